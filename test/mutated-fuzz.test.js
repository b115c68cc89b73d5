// Damaged help texts in every mode. The executable must end as the source does on Node, which must not throw.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { KINDS } from "../src/usage/emit/kinds.ts";
import { interpreted } from "./support/interpreted.js";
import { GETOPT, needsExecutable, ROOT, rounds, run, SEED } from "./support/programs.js";
import { randomFlags, randomScript, randomText } from "./support/random-texts.js";

const MODES = [
  ["--check"],
  ["--", "-v", "add", "x"],
  ["--", "--help"],
  ...KINDS.split(" ").map((kind) => ["--emit", kind]),
];
const PIECES = [
  ..."\n\t []<>(){}|,/-:=.#$*'\"",
  "  ",
  "--",
  "...",
  " or ",
  "Commands:\n",
  "Options: ",
  "Usage: ",
  "/ r  t\n",
  "t ",
];
const STORED = ["format-1", "usage-cases"].flatMap((name) =>
  readFileSync(join(ROOT, `test/data/${name}.jsonl`), "latin1")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).text),
);

/** Each takes the text, two places in it, and a piece. */
const DAMAGE = [
  (text, at, _, piece) => text.slice(0, at) + piece + text.slice(at),
  (text, at, other) => text.slice(0, at) + text.slice(at + 1 + (other % 8)),
  (text, at, other) => text.slice(0, at) + text.slice(other, other + 20) + text.slice(at),
  (text, at) => text.slice(text.indexOf("\n", at) + 1) + text.slice(0, text.indexOf("\n", at) + 1),
];

const damage = fc.tuple(fc.constantFrom(...DAMAGE), fc.nat(), fc.nat(), fc.constantFrom(...PIECES));
const mutated = (texts, maxLength) =>
  fc.tuple(texts, fc.array(damage, { minLength: 1, maxLength })).map(([text, changes]) =>
    changes
      .reduce(
        (each, [change, at, other, piece]) => change(each, at % (each.length + 1), other % (each.length + 1), piece),
        text,
      )
      // Node can only pass UTF-8.
      .replace(/[^\t\n -~]/g, "?"),
  );
const mutatedText = mutated(fc.oneof(randomText, fc.constantFrom(...STORED)), 8);

function assertSameInEveryMode(text, flags) {
  for (const mode of MODES) {
    const words = ["--usage", text, ...flags, ...mode];
    const { status, stdout, stderr } = run(GETOPT, words, { env: {} });
    assert.deepEqual({ status, stdout, stderr }, interpreted(["getopt", ...words]));
    if (status === 70) break;
  }
}

test("a list of commands above the usage line", () => {
  assertSameInEveryMode("Commands:\n/ r  t\nUsage: t", []);
});

test("mutated texts", needsExecutable, () => {
  fc.assert(fc.property(mutatedText, randomFlags, assertSameInEveryMode), { seed: SEED, numRuns: rounds(150) });
});

test("mutated scripts, under --dispatch", needsExecutable, () => {
  const flags = randomFlags.map((each) => [...each, "--dispatch"]);
  fc.assert(fc.property(mutated(randomScript, 3), flags, assertSameInEveryMode), { seed: SEED, numRuns: rounds(60) });
});

test("more of them, on Node alone", () => {
  const ends = (text, flags, mode) =>
    [0, 1, 2, 70].includes(interpreted(["getopt", "--usage", text, ...flags, ...mode]).status);
  fc.assert(fc.property(mutatedText, randomFlags, fc.constantFrom(...MODES), ends), {
    seed: SEED,
    numRuns: rounds(3000),
  });
});
