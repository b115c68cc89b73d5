// Small texts with their right results: on every build, in every shell, and through the embedded parser too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ALL_SHELLS, ARRAY_STYLES, runBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { needs, needsExecutable, quote, ROOT, runRaw } from "./support/programs.js";

const CASES = readFileSync(join(ROOT, "test/data/usage-cases.jsonl"), "latin1").trim().split("\n").map(JSON.parse);

function assertRight({ status, vars = {}, operands, says = "" }, shell, result) {
  const lines = result.split("\n");
  const valuesOf = (start) => lines.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length));
  const context = `in ${shell}:\n${result}`;
  assert.deepEqual(valuesOf("status="), [`${status}`], context);
  assert.ok(result.includes(says), context);
  if (operands) assert.deepEqual(valuesOf("operand="), operands, context);
  for (const [name, value] of Object.entries(vars)) {
    if (!Array.isArray(value)) assert.deepEqual(valuesOf(`${name}=`), [value], context);
    else if (shell in ARRAY_STYLES) assert.deepEqual(valuesOf(`${name}+=`), value, context);
    else assert.deepEqual(valuesOf(`${name}=`), [value.map(quote).join(" ")], context);
  }
}

function runAllCases(shell) {
  const style = shell in ARRAY_STYLES ? ["-s", ARRAY_STYLES[shell]] : [];
  return runBoth(
    shell,
    CASES.map(({ text, flags, args, env }) => ({ text, flags: [...flags, ...style], calls: [{ words: args, env }] })),
  );
}

const installed = ALL_SHELLS.filter((shell) => !needs(shell).skip);
for (const shell of ALL_SHELLS.filter((each) => !installed.includes(each))) test(`the cases in ${shell}`, needs(shell));

const resultsIn = {};
for (const [at, each] of CASES.entries()) {
  test(`line ${at + 1}, ${each.kind}: ${JSON.stringify(each.args)}`, () => {
    for (const shell of installed) {
      resultsIn[shell] ??= runAllCases(shell);
      assertRight(each, shell, resultsIn[shell][at]());
    }
  });
}

// The shells above ran the source. A build that starts Node takes every eighth case, unless TEST_ALL is set.
for (const build of ["dist/getopt", "build/system/getopt", "bin/getopt", "dist/getopt.cjs", "dist/getopt-portable"]) {
  const step = /cjs|portable/.test(build) && !process.env.TEST_ALL ? 8 : 1;
  const chosen = CASES.filter((_, at) => at % step === 0);
  test(`${build} prints the same for ${chosen.length} of the cases`, needsExecutable, () => {
    for (const [at, { text, flags, args, env }] of chosen.entries()) {
      const job = [["--emit", "parser"], ["--check"], ["--emit", "json"]][at % 3];
      for (const words of [["--", ...args], job].map((end) => ["--usage", text, ...flags, ...end])) {
        const { status, stdout, stderr } = runRaw([join(ROOT, build), ...words], env, {
          env: { PATH: process.env.PATH },
        });
        assert.deepEqual({ status, stdout, stderr }, interpreted(["getopt", ...words], env));
      }
    }
  });
}
