// Small texts with their right results: on every build, in every shell, and through the embedded parser too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ALL_SHELLS, ARRAY_STYLES, runBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { BUILDS, needs, needsExecutable, quote, ROOT, runRaw, sampled } from "./support/programs.js";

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

// The shells above ran the source. Starting Node is slow, so those builds take a sample of the others' sample.
for (const [index, build] of BUILDS.entries()) {
  const sample = build === "dist/getopt" ? CASES : sampled(CASES, index);
  const chosen = /cjs|portable/.test(build) ? sampled(sample) : sample;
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
