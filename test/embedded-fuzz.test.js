// The parser that --emit prints does what getopt does, in every shell.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { ALL_SHELLS, ARRAY_STYLES, throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { familyOf, randomPrelude } from "./support/preludes.js";
import { hostileWord, needs, rounds, run, SCRATCH, SEED, scratchFile } from "./support/programs.js";
import { randomCall, randomFlags, randomScript, randomText } from "./support/random-texts.js";

const TEXTS = rounds(40);
const CALLS = 12;

const opens = ([text, flags]) => interpreted(["getopt", "--usage", text, ...flags, "--emit", "json"]).status === 0;
const ordinary = fc.tuple(randomText, randomFlags).filter(opens);
const dispatching = fc
  .tuple(
    randomScript,
    randomFlags.map((flags) => [...flags, "--dispatch"]),
  )
  .filter(opens);
const randomSpecs = (seed, numRuns) =>
  fc.sample(fc.oneof({ arbitrary: ordinary, weight: 4 }, { arbitrary: dispatching, weight: 1 }), { seed, numRuns });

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

/** A script may declare an integer what getopt has checked to be one. */
function preludeFor(shell, text, flags) {
  const { program } = JSON.parse(interpreted(["getopt", "--usage", text, ...flags, "--emit", "json"]).stdout);
  const parametersOf = (each) => [
    ...each.options,
    ...each.operands,
    ...each.environment,
    ...each.commands.flatMap(parametersOf),
  ];
  const all = parametersOf(program).filter(({ variable }) => variable);
  const isSingle = ({ list, split }) => !list && split === null;
  const isInteger = ({ kind, type }) => kind === "flag" || type === "int";
  const prefix = flags.includes("--prefix=my_") ? "my_" : "";
  const named = (fits) =>
    [...new Set(all.map(({ variable }) => variable))]
      .filter((name) => all.every((each) => each.variable !== name || (isSingle(each) && fits(each))))
      .map((name) => prefix + name);
  return randomPrelude(shell, { integers: named(isInteger), texts: named((each) => !isInteger(each)) });
}

for (const [index, shell] of ALL_SHELLS.entries()) {
  test(`random texts, preludes and command lines in ${shell}`, needs(shell), () => {
    // yash cannot hold a byte that its locale has no character for.
    const odd = shell === "yash" ? hostileWord.map((word) => word.replace(/[\x80-\xff]/g, "")) : hostileWord;
    const jobs = randomSpecs(SEED + index, TEXTS).map(([text, given], at) => {
      const style = ARRAY_STYLES[familyOf(shell)];
      const flags = style && at % 2 ? [...given, "-s", style] : given;
      const preludes = fc.sample(preludeFor(shell, text, flags), { seed: SEED + at, numRuns: CALLS, unbiased: true });
      const calls = callsFor(text, flags, odd, SEED + at).map((call, each) => ({ ...call, prelude: preludes[each] }));
      return { text, flags, calls };
    });
    const results = throughBoth(shell, jobs);
    const passed = results.filter((result) => result.endsWith("status=0\n")).length;
    assert.ok(passed > results.length / 4 && passed < results.length, `${passed} of ${results.length} passed`);
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });
}

test("random parsers pass ShellCheck, with its optional checks", needs("shellcheck"), () => {
  const scripts = randomSpecs(SEED, rounds(6)).map(([text, flags], at) => {
    const shell = ["sh", "bash", "ksh"][at % 3];
    const { stdout } = interpreted(["getopt", "--usage", text, ...flags, "-s", shell, "--emit", "parser"]);
    return scratchFile(
      `checked-${at}`,
      `#!/bin/${shell}\n${flags.includes("--local") ? `f() {\n${stdout}}\nf "$@"\n` : stdout}`,
    );
  });
  assert.equal(run("shellcheck", ["-o", "all", "-f", "gcc", ...scripts]).stdout, "");
});
