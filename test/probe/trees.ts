// What a parser is made of: classes with virtual methods, unions of records, and jumps out of nested statements.
import type { Random } from "./random.ts";

abstract class Node {
  size: number = 1;

  abstract show(): string;
  abstract rename(text: string): string;
}

class Leaf extends Node {
  constructor(public text: string) {
    super();
  }

  show(): string {
    return this.text;
  }

  rename(text: string): string {
    this.text = `${text}'`;
    this.size /= 2;
    return text;
  }
}

class Branch extends Node {
  children: Node[] = [];

  show(): string {
    return `(${this.children.map((child: Node): string => child.show()).join(" ")})`;
  }

  rename(text: string): string {
    this.children = [new Leaf(text)];
    return text;
  }
}

function grow(random: Random, depth: number): Node {
  if (depth === 0 || random.below(3) === 0) return new Leaf(random.text());
  const branch = new Branch();
  for (let left = random.below(4); left > 0; left--) {
    const child = grow(random, depth - 1);
    branch.children.push(child);
    branch.size += child.size;
  }
  return branch;
}

type Part =
  | { kind: "text"; text: string }
  | { kind: "count"; count: number }
  | { kind: "pair"; left: string; right: string }
  | { kind: "nothing" };

function partOf(random: Random): Part {
  const choice = random.below(4);
  if (choice === 0) return { kind: "text", text: random.text() };
  if (choice === 1) return { kind: "count", count: random.below(9) / 2 };
  return choice === 2 ? { kind: "pair", left: random.text(), right: random.text() } : { kind: "nothing" };
}

function showPart(part: Part): string {
  switch (part.kind) {
    case "text":
      return part.text;
    case "count":
      return `${part.count}`;
    case "pair":
      return `${part.right}<${part.left}`;
    default:
      return "nothing";
  }
}

function firstLong(rows: string[], log: string[]): string {
  search: for (const row of rows) {
    let at = 0;
    do {
      try {
        const cell = row.slice(at);
        if (cell.length % 5 === 0) continue search;
        if (cell.length > 15) return `${cell}!`;
      } finally {
        log.push(`${at++}`);
      }
    } while (at < row.length);
  }
  return "none";
}

function joined(one: string, other: string): string {
  return `${one}+${other}`;
}

export function trees(random: Random): string[] {
  const tree = grow(random, 3);
  const results = [
    tree.show(),
    tree instanceof Leaf ? joined(tree.text, (tree as Node).rename("x")) : tree.rename("y"),
  ];
  const parts = [partOf(random), partOf(random), partOf(random)];
  const texts = parts.map(showPart);
  results.push(firstLong([...texts, random.text()], results), tree.show(), `${tree.size}`);
  return [...results, ...texts.sort((one: string, other: string): number => one.length - other.length)];
}
