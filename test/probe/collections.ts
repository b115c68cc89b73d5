// Arrays, Maps and Sets, for which the native build has code of its own.
// biome-ignore-all lint/style/noNonNullAssertion: an element that is read with `!` is compiled differently
import type { Random } from "./random.ts";

export function arrays(random: Random): string[] {
  const texts: string[] = [];
  const numbers: number[] = [];
  for (let count = random.below(12); count > 0; count--) {
    texts.push(random.text());
    numbers.push(random.below(9) / 2 - 2);
  }
  const from = random.below(20) - 8;
  const to = random.below(20) - 8;
  const copy: string[] = [];
  for (const text of texts) copy.push(text);
  copy.push(...copy);
  const removed = copy.splice(from, to);
  const ends = `${copy.pop() ?? "none"} ${copy.shift() ?? "none"} ${texts[from] ?? "none"} ${numbers[to] ?? 9}`;
  if (copy.length > 0) copy[random.below(copy.length + 1)] = ends;
  const signs = numbers.map((number: number): boolean => number < 0);
  return [
    ...[ends, removed.join(""), copy.reverse().join(", "), texts.concat(texts.slice(from, to)).join("/")],
    ...[numbers.slice(from).join(" "), signs.slice(0, to).join(" "), `${copy.indexOf(texts[0] ?? "")}`],
  ];
}

/** An element must outlive its place in the array, for as long as an expression needs it. */
export function replacedElements(random: Random): string[] {
  const texts = [`${random.text()}one`, `${random.text()}two`, `${random.text()}three`];
  const overwritten = joined(texts[0]!, overwrite(texts, random));
  return [overwritten, joined(texts[2]!, `${texts.pop()!.length}${random.text()}`), ...texts];
}

function overwrite(texts: string[], random: Random): string {
  texts[0] = random.text();
  return random.text();
}

function joined(one: string, other: string): string {
  return `${one.length} ${one}+${other}`;
}

export function maps(random: Random): string[] {
  const byText = new Map<string, string>();
  const byNumber = new Map<number, number>();
  const seen = new Set<string>();
  let answers = "";
  for (let count = random.below(60); count > 0; count--) {
    const key = random.text().slice(0, random.below(3) * random.below(10));
    const number = (random.below(9) - 4) * (random.below(3) / 2);
    answers += `${byText.get(key) ?? "none"} ${byNumber.get(number) ?? -1} ${seen.has(key)} `;
    if (random.below(3) === 0) answers += `${byText.delete(key)} ${seen.delete(key)} `;
    else byText.set(key, random.text());
    if (random.below(2) === 0) seen.add(key);
    byNumber.set(number, count);
  }
  for (const [key, value] of byText) {
    if (key.length < 2) byText.set(`${key}..`, value);
  }
  const sizes = `${byText.size} ${byNumber.size} ${seen.size}`;
  return [answers, sizes, [...byText.keys()].join("/"), [...byText.values()].join("/"), [...seen].join("/")];
}

/** In a text long enough for the search that takes several places at a step. */
export function searches(random: Random): string[] {
  const text = random.text() + random.text() + random.text() + random.text();
  const from = random.below(text.length + 1);
  const needle = text.slice(from, from + random.below(12)) + random.text().slice(0, random.below(2));
  const character = text.charAt(from);
  return [
    `${text.indexOf(needle)} ${text.indexOf(needle, random.below(60))} ${text.split(needle).length}`,
    `${text.includes(needle)} ${character === "a"} ${character === "\xff"} ${character === ""} ${needle.startsWith("a")}`,
  ];
}
