// The parser that --emit prints does what getopt does, in every shell.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { ALL_SHELLS, ARRAY_STYLES, throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { hostileWord, needs, run, SCALE, SCRATCH, SEED, scratchFile } from "./support/programs.js";
import { randomCall, randomFlags, randomText } from "./support/random-texts.js";

const TEXTS = 40 * SCALE;
const CALLS = 12;

const opens = ([text, flags]) => interpreted(["getopt", "--usage", text, ...flags, "--emit", "json"]).status === 0;
const randomSpecs = (seed, numRuns) => fc.sample(fc.tuple(randomText, randomFlags).filter(opens), { seed, numRuns });

/** Most random command lines are refused, so those that pass are sought out. */
function callsFor(text, flags, odd, seed) {
  const passes = ({ words, env }) =>
    interpreted(["getopt", "--usage", text, ...flags, "--", ...words], env).stdout.includes("set --");
  const calls = fc.sample(randomCall(text, odd), { seed, numRuns: CALLS * 4 });
  return [
    ...calls.slice(0, CALLS / 2),
    ...calls
      .slice(CALLS / 2)
      .filter(passes)
      .slice(0, CALLS / 2),
  ];
}

for (const [index, shell] of ALL_SHELLS.entries()) {
  test(`random texts and command lines in ${shell}`, needs(shell), () => {
    // yash cannot hold a byte that its locale has no character for.
    const odd = shell === "yash" ? hostileWord.map((word) => word.replace(/[\x80-\xff]/g, "")) : hostileWord;
    const jobs = randomSpecs(SEED + index, TEXTS).map(([text, given], at) => {
      const flags = shell in ARRAY_STYLES && at % 2 ? [...given, "-s", ARRAY_STYLES[shell]] : given;
      return { text, flags, calls: callsFor(text, flags, odd, SEED + at) };
    });
    const results = throughBoth(shell, jobs);
    const passed = results.filter((result) => result.endsWith("status=0\n")).length;
    assert.ok(passed > results.length / 4 && passed < results.length, `${passed} of ${results.length} passed`);
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });
}

test("random parsers pass ShellCheck", needs("shellcheck"), () => {
  const scripts = randomSpecs(SEED, 6 * SCALE).map(([text, flags], at) => {
    const shell = ["sh", "bash", "ksh"][at % 3];
    const { stdout } = interpreted(["getopt", "--usage", text, ...flags, "-s", shell, "--emit", "parser"]);
    return scratchFile(
      `checked-${at}`,
      `#!/bin/${shell}\n${flags.includes("--local") ? `f() {\n${stdout}}\nf "$@"\n` : stdout}`,
    );
  });
  assert.equal(run("shellcheck", ["-f", "gcc", ...scripts]).stdout, "");
});
