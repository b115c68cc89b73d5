// Code that would go wrong if tools/c or the lean runtime took a liberty too many. It must print what it does on Node.
import { bytesOf, characterOf, textOf } from "../../src/bytes/text.ts";
import { arrays, maps, replacedElements, searches } from "./collections.ts";
import { Random } from "./random.ts";
import { traps } from "./traps.ts";
import { trees } from "./trees.ts";

class Holder {
  text: string;
  total: number = 0;
  share: number = 0;

  constructor(text: string) {
    this.text = text;
  }

  replace(text: string): string {
    this.text = `${text}!`;
    return text;
  }

  append(more: string): string {
    this.text += "<";
    this.text += more;
    this.text += this.text;
    return more;
  }

  /** The caller may have passed the field that this overwrites. */
  replaceThenRead(old: string): string {
    this.text = `${this.text.length}?`;
    return old;
  }
}

class Shelf {
  holder: Holder = new Holder("first");

  swap(text: string): string {
    this.holder = new Holder(`${text}.`);
    return text;
  }
}

function pair(left: string, right: string): string {
  return `${left}|${right}`;
}

function extended(text: string): string {
  return `${text}+`;
}

function failUnless(passes: boolean, text: string): string {
  if (!passes) throw new Error(`${text}~`);
  return text;
}

/** Values that lose their last other reference while they are in use. */
function lifetimes(random: Random): string[] {
  const holder = new Holder(`${random.text()}<>`);
  const shelf = new Shelf();
  const viaClosure = (): string => holder.replace(random.text());
  let local = `${random.text()}()`;
  const results = [pair(holder.text, holder.replace("x")), pair(holder.text, viaClosure())];
  results.push(holder.replaceThenRead(holder.text));
  results.push(pair(holder.text, holder.append(holder.text)), holder.append("z"), holder.text);
  shelf.swap(random.text());
  results.push(pair(shelf.holder.text, shelf.swap(random.text())));
  // biome-ignore lint/suspicious/noAssignInExpressions: that is the hazard
  results.push(pair(local, random.below(4) > 0 ? (local = `${random.text()}[]`) : ""));
  local += "grown";
  results.push(extended(local), `${local}-`, local);
  try {
    results.push(pair(extended(local), failUnless(random.below(2) === 0, local)));
  } catch (error) {
    if (error instanceof Error) results.push(error.message, local);
  }
  return results;
}

class Journal {
  entries: string[] = [];

  note(text: string): string {
    this.entries.push(failUnless(text.length % 5 !== 0, text));
    return text;
  }
}

/** Throws that pass through methods, callbacks and `finally`, and elements that scriptc takes to be maybe undefined. */
function unwinding(random: Random): string[] {
  const journal = new Journal();
  const holders = [new Holder(random.text()), new Holder(random.text())];
  try {
    try {
      for (const holder of holders) {
        holders[0] = new Holder(random.text());
        journal.note(pair(holder.text, holder.replace(random.text())));
      }
      journal.entries.push(holders.map((holder) => journal.note(holder.text)).join("&"));
    } finally {
      journal.entries.push("finally");
    }
    journal.entries.push("no throw");
  } catch (error) {
    if (error instanceof Error) journal.entries.push(error.message);
  }
  return journal.entries;
}

function half(value: number): number {
  return value / 2;
}

function sum(left: number, right: number): number {
  return left + right;
}

function numbers(random: Random): number[] {
  const [small, other] = [random.below(9), random.below(9)];
  const whole = random.below(9) - 4;
  const holder = new Holder("");
  holder.total += whole;
  holder.share = half(whole);
  holder.share++;
  const big = random.below(2147483647) + 2147483647;
  const zero = whole - whole;
  return [
    ...[holder.total, holder.share, sum(whole, 1), sum(half(small), other), whole / 3, whole % 3, whole * 6],
    ...[1 / -zero, 1 / (zero * whole), big * big * big, big | 0, big & 255, big >>> 3, Math.min(whole, 0.5)],
    ...[Math.max(whole, zero), "ab".charCodeAt(whole), "ab".charCodeAt(whole) + 1, "ab".charCodeAt(half(whole))],
  ];
}

function strings(random: Random): string[] {
  const text = random.text();
  const needle = random.text().slice(0, random.below(3));
  const from = random.below(30) - 8;
  const to = random.below(30) - 8;
  const places = [text.length, text.indexOf(needle), text.indexOf(needle, from), text.lastIndexOf(needle)];
  return [
    ...[text.slice(from, to), text.slice(from), text.slice(half(from), half(to)), text.substring(from, to)],
    ...[text.charAt(from), text.charAt(half(from)), `${text.charCodeAt(from)}`, characterOf(random.below(224) + 32)],
    ...[text.split(needle).join("/"), needle.repeat(random.below(4)), text.padEnd(to, "\xff."), text.padStart(to)],
    `${places.join(" ")} ${text.startsWith(needle)} ${text.endsWith(needle)} ${text.includes(needle)}`,
    `${text < needle} ${text === needle} ${"\\302\xa0".length}`,
  ];
}

function buffers(random: Random): string[] {
  const bytes = bytesOf(random.text() + random.text());
  const from = random.below(bytes.length + 1);
  const copied = bytes.copy(bytes, random.below(50), from, random.below(50));
  const found = [bytes.indexOf(0xff), bytes.indexOf(97, random.below(60) - 10), bytes.lastIndexOf(0xa0), copied];
  return [textOf(bytes, 0, bytes.length), textOf(bytes.subarray(from), 0, 3), found.join(" ")];
}

export function exercise(seed: number): string {
  const random = new Random(seed);
  let report = "";
  for (let round = 0; round < 500; round++) {
    const results = [...lifetimes(random), numbers(random).join(" "), ...strings(random), ...buffers(random)];
    report += `${[...arrays(random), ...replacedElements(random), ...maps(random), ...searches(random)].join("\t")}\t`;
    report += `${results.join("\t")}\t${unwinding(random).join("\t")}\t${[...traps(random), ...trees(random)].join("\t")}\n`;
  }
  return report;
}
