import { isFailure, type Result } from "./check.ts";

export interface Report {
  candidate: { path: string; version: string; shell?: string };
  reference: { path: string; version: string } | null;
  results: Result[];
}

export interface Score {
  passed: number;
  /** Of those passed. */
  deliberate: number;
  failed: number;
  skipped: number;
}

export function score(results: Result[]): Score {
  const count = (test: (result: Result) => boolean): number => results.filter(test).length;
  const deliberate = count(({ verdict }) => verdict === "deliberate");
  return {
    passed: count(({ verdict }) => verdict === "passed") + deliberate,
    deliberate,
    failed: count(isFailure),
    skipped: count(({ verdict }) => verdict === "skipped"),
  };
}

export function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const keys = [...new Set(items.map(keyOf))];
  return keys.map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}

export function byFeature<Item extends { feature: string }>(items: Item[]): [string, Item[]][] {
  return groupBy(items, ({ feature }) => feature);
}
