// Matching stays polynomial. An exponential matcher would need years for these; the time limit only ends such a run.
import assert from "node:assert/strict";
import { test } from "node:test";
import { throughBoth } from "./support/both-parsers.js";
import { GETOPT, needs, run, scratchFile } from "./support/programs.js";

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const strictly = (text, words) =>
  run(GETOPT, ["--strict", "--usage-file", scratchFile("text", text), "--", ...words], { timeout: 60_000 });

const NESTED = `Usage: t ${numbered(50, (index) => `(--o${index} | [<a${index}>] `).join("")}end${")".repeat(50)}`;
const IN_A_ROW = `Usage: t ${numbered(50, (index) => `(<a${index}> | <b${index}> | [x])`).join(" ")} end`;

test("50 nested choices", () => {
  assert.match(strictly(NESTED, ["x", "y", "end"]).stdout, /^arg_a1='y'$[\s\S]*^cmd='end'$/m);
  assert.match(strictly(NESTED, ["--o49"]).stdout, /^opt_o49=1$/m);
  assert.match(strictly(NESTED, ["--o7", "--o49"]).stderr, /^t: --o\d+ cannot be used with /);
});

test("50 choices in a row that all fit, and then a word that does not", () => {
  assert.match(
    strictly(
      IN_A_ROW,
      numbered(52, () => "x"),
    ).stderr,
    /^t: unknown command 'x': expected end/,
  );
  assert.match(strictly(IN_A_ROW, [...numbered(50, () => "y"), "end"]).stdout, /^arg_a49='y'$/m);
});

test("10,000 arguments against lists within lists", () => {
  const text = "Usage: t ((<k> <v>)... | [<w>...])... end";
  const words = numbered(10_000, (index) => `w${index}`);
  assert.match(strictly(text, words).stderr, /^t: missing command: expected one of .*end/);
  assert.ok(strictly(text, [...words, "end"]).stdout.endsWith("'w9998' 'w9999'\n"));
});

test("thousands of forms and of alternatives", () => {
  const forms = `Usage:\n${numbered(5000, (index) => `  t c${index} [--o${index}]\n`).join("")}`;
  assert.match(strictly(forms, ["c4999", "--o4999"]).stdout, /^cmd='c4999'$/m);
  const choice = `Usage: t (${numbered(5000, (index) => `--o${index}`).join(" | ")})`;
  assert.match(strictly(choice, ["--o4998", "--o4999"]).stderr, /^t: --o4999 cannot be used with --o4998/);
});

test("the embedded parser does the same", needs("dash"), () => {
  const pairs = { words: numbered(10_000, (index) => `w${index}`) };
  const results = throughBoth("dash", [
    { text: NESTED, flags: ["--strict"], calls: [{ words: ["x", "y", "end"] }, { words: ["--o7", "--o49"] }] },
    { text: IN_A_ROW, flags: ["--strict"], calls: [{ words: numbered(52, () => "x") }] },
    { text: "Usage: t (<k> <v>)...", flags: ["--strict"], calls: [pairs] },
    {
      text: "Usage: t [-x X]... <a> <f>...",
      flags: [],
      calls: [{ words: pairs.words.flatMap((word, at) => (at % 2 ? word : `-x${word}`)) }],
    },
    { text: "Usage: t <f>... <z>\n  <f>  F [split: 0]", flags: [], calls: [pairs] },
  ]);
  assert.deepEqual(
    results.map((result) => result.at(-2)),
    ["0", "2", "2", "0", "0", "0"],
  );
});
