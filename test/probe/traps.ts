// Innocent code that a pass would get wrong if it trusted what it had not understood.
import type { Random } from "./random.ts";

function pair(left: string, right: string): string {
  return `${left}|${right}`;
}

/** scriptc stores by a computed key in a helper of its own. */
function clear(record: { a: string; b: string }, key: "a" | "b", n: number): string {
  record[key] = "";
  return `got${n}`;
}

function halve(record: { x: number; y: number }, key: "x" | "y"): void {
  record[key] = record.x / 2;
}

function storesInHelpers(n: number): string[] {
  const texts = { a: `old${n}`, b: "" };
  const numbers = { x: n, y: 1 };
  halve(numbers, n % 2 === 0 ? "x" : "y");
  return [pair(texts.a, clear(texts, "a", n)), `${numbers.x} ${numbers.y}`];
}

function describe(value: string | number | boolean | null | undefined): string {
  if (value === undefined) return "undefined";
  if (value === null) return "null";
  return typeof value === "string" ? value : typeof value === "number" ? `${value}` : "boolean";
}

/** A union with nothing in it is still a value, wherever it is kept. */
function emptyUnions(n: number): string[] {
  const map = new Map<string, string | null>();
  map.set("k", null);
  map.set("text", `${n}`);
  const list: (string | null)[] = [null, `${n}`];
  let captured: string | null = null;
  const read = (): string => captured ?? "none";
  const before = read();
  captured = `${n}`;
  const found = ["k", "text", "missing"].map((key: string): string => {
    const value = map.get(key);
    return value === undefined ? "undefined" : (value ?? "null");
  });
  const kinds = [describe(undefined), describe(null), describe(`${n}`), describe(n), describe(n > 1)];
  return [...found, list[0] ?? "null", list[1] ?? "null", before, read(), ...kinds];
}

function twice(value: number): number {
  return value + value;
}

function growingNumbers(n: number): string {
  let ways = 1;
  let paths = 1;
  let calls = 1;
  let older = 0;
  let newer = 1;
  for (let step = 0; step < n * 64; step++) {
    ways = ways * 2;
    paths += paths;
    calls = twice(calls);
    const next = older + newer;
    older = newer;
    newer = next;
  }
  return `${ways} ${paths} ${calls} ${newer}`;
}

/** It grows too slowly to be seen at build time, and passes 2^53 after about 3,400 rounds. */
export function sumOfSums(rounds: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  for (let round = 0; round < rounds; round++) {
    first += round;
    second += first;
    third += second;
    fourth += third;
  }
  return -fourth;
}

function literalsLikeCode(): string[] {
  return [
    "see node->tag here",
    "(ScrUnion *)&sc_unit_0 sc_lit_1 sc_f__x25_main() sc_g_m0_x",
    "/* no comment */ // nor this */",
    '"; scr_str_release(sc_t1); "\\',
    "if (o && o->rc != SIZE_MAX) {\r} #line 1",
    "double sc_fld_x; ??/ \\303\\251 \xe9\x001",
  ];
}

/** scriptc releases its variable for `[word]` in every turn, also in those that did not make one. */
function listsOnOneSide(n: number): string[] {
  const found: string[] = [];
  for (const word of [`a${n}`, `bb${n}`, `cc${n}`, `d${n}`]) {
    for (const piece of word.length > 2 ? word.split("") : [word]) found.push(piece);
  }
  return found;
}

function isLong(word: string): boolean {
  return word.length > 2;
}

/** Items are read as present, but not those of a union, and `isLong` is also given one that may be missing. */
function itemsOfArrays(n: number): string[] {
  const words = [`a${n}`, `bb${n}`];
  const some: (string | undefined)[] = [undefined, `${n}`];
  const found = some.map((word: string | undefined): string => word ?? "missing");
  for (const word of some) found.push(word ?? "missing");
  return [...found, ...words.filter(isLong), `${isLong(words[n % 2])} ${words.every(isLong)}`];
}

function refuse(word: string): string[] {
  if (word.length > 2) throw new Error(`refused ${word}`);
  return [word];
}

/** A throw must get past a callback of each type, and past the `finally` that scriptc gives a loop over a Set. */
function throwsFromCallbacks(n: number): string[] {
  const words = [`a${n}`, `bb${n}`];
  const found: string[] = [];
  const inSet = (): void => {
    const set = new Set<string>();
    set.add(`cc${n}`);
    for (const word of set) found.push(...refuse(word));
  };
  for (let way = 0; way < 4; way++) {
    try {
      if (way === 0) found.push(...words.filter((word: string): boolean => refuse(word).length > 0));
      if (way === 1) found.push(...words.map((word: string): string => refuse(word).join("")));
      if (way === 2) found.push(...words.flatMap(refuse));
      if (way === 3) inSet();
      found.push("not thrown");
    } catch (error) {
      if (error instanceof Error) found.push(error.message);
    }
  }
  return found;
}

export function traps(random: Random): string[] {
  const n = random.below(3);
  return [
    ...storesInHelpers(n),
    ...emptyUnions(n),
    growingNumbers(n),
    `${sumOfSums(n * 1000)}`,
    ...literalsLikeCode(),
    ...listsOnOneSide(n),
    ...itemsOfArrays(n),
    ...throwsFromCallbacks(n),
  ];
}
