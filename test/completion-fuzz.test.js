// Lines built only from what is offered: the parser never refuses a word of them, and bash and fish offer the same.
import assert from "node:assert/strict";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { completionsFor, PROGRAMS } from "./support/completions.js";
import { GETOPT, needs, quote, rounds, run, SCRATCH, SEED, scratchFile } from "./support/programs.js";

const LINES = rounds(12);
const DEPTH = 5;
const EMPTY = mkdtempSync(join(SCRATCH, "empty-"));
const UNFINISHED = /^$|: missing |requires (an|\d) argument/;

/** For each line, what is offered for its last word. */
function offers(shell, name, code, lines) {
  const ask = {
    bash: (line) =>
      `COMP_LINE=${quote(line)} COMP_POINT=${line.length} COMP_WORDS=(${line}) COMP_CWORD=${line.split(" ").length - 1} COMP_TYPE=63; _getopt_${name}__complete; printf '%s\\n' "\${COMPREPLY[@]}"`,
    fish: (line) => `complete -C "${line.replace(/["$\\]/g, "\\$&")}" | string split -f 1 \\t`,
  }[shell];
  const script = scratchFile("ask", `${code}\n${lines.map((line) => `${ask(line)}; echo '<end>'`).join("\n")}\n`);
  const { stdout, stderr } = run(shell, [script], { cwd: EMPTY, env: { PATH: process.env.PATH, HOME: SCRATCH } });
  assert.equal(stderr, "");
  const answers = stdout.split("<end>\n").slice(0, -1);
  // Each shell has its own idea of all programs.
  const wordsIn = (answer) => (answer.includes("\nmkdir\n") ? ["mkdir-like"] : answer.split("\n"));
  return answers.map((answer) => [...new Set(wordsIn(answer).filter((word) => word !== ""))].sort());
}

const [bash, fish] = [completionsFor("bash"), completionsFor("fish")];

test("a name that a command takes for itself is not offered for its parent's option", needs("fish"), () => {
  for (const [shell, code] of Object.entries({ bash, fish })) {
    const answers = offers(shell, "box", code.box, ["box image -", "box run -"]);
    assert.deepEqual(
      answers.map((words) => words.includes("-h")),
      [true, false],
    );
  }
});

for (const [name, [text, ...flags]] of Object.entries(PROGRAMS)) {
  test(`${name}: the parser takes what is offered`, needs("fish"), () => {
    const dice = fc.sample(fc.nat(), { seed: SEED, numRuns: LINES * DEPTH * 2, unbiased: true });
    let paths = Array.from({ length: LINES }, () => []);
    let checked = 0;
    for (let depth = 0; depth < DEPTH; depth++) {
      const lines = paths.map((words) => [name, ...words.map(quote), dice.pop() % 3 === 0 ? "-" : ""].join(" "));
      const offered = offers("bash", name, bash[name], lines);
      const byLine = (answers) => Object.fromEntries(lines.map((line, at) => [line, answers[at]]));
      assert.deepEqual(byLine(offers("fish", name, fish[name], lines)), byLine(offered));
      paths = paths.map((words, at) => {
        // These would end the parse, or are not whole words.
        const choices = offered[at].filter((word) => !/^(-h|--?help|help|.*=)$/.test(word));
        if (choices.length === 0) return words;
        const longer = [...words, choices[dice.pop() % choices.length]];
        assert.match(run(GETOPT, ["--usage", text, ...flags, "--", ...longer]).stderr, UNFINISHED, longer.join(" "));
        checked++;
        return longer;
      });
    }
    assert.ok(checked > 0);
  });
}
