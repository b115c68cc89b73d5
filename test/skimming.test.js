// --check builds no tree for a valid script that cannot have a parser. Neither of those two tests may ever be wrong.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import fc from "fast-check";
import { Survey } from "../src/author/survey.ts";
import { mayParseOptions } from "../src/script/find/signs.ts";
import { isSurelyValid, parseScript } from "../src/script/syntax/parse.ts";
import { mutatedScript } from "./support/mutated-scripts.js";
import { GETOPT, rounds, run, SEED, scratchFile } from "./support/programs.js";

function hasParser(code) {
  const script = parseScript(code, "");
  // A name with quotes inside, as in `get""opts`, is not looked for.
  const isNamed = (parser) => !parser.declaresOptions() || code.includes("getopt");
  return script.fault === "" && new Survey(script, "t").parsers.some(isNamed);
}

test("skimming and parsing agree on which scripts are valid", () => {
  let validCount = 0;
  const agree = (script, shell) => {
    const code = `#!/bin/${shell}\n${script}`;
    const isValid = parseScript(code, "").fault === "";
    // Only parsing lets a fault pass after the last exit, or tries another shell's reading.
    const mayDiffer = isValid && /exit|exec|\r|\$\{[^}]*'/.test(code);
    if (isSurelyValid(code, "")) validCount++;
    assert.ok(isSurelyValid(code, "") === isValid || mayDiffer, code);
  };
  fc.assert(fc.property(mutatedScript, fc.constantFrom("bash", "ksh"), agree), { seed: SEED, numRuns: rounds(3000) });
  assert.ok(validCount > 100);
});

test("a script with a parser always shows a sign of it", () => {
  const gap = fc.constantFrom(" ", "  ", "\t", " \\\n  ");
  const option = fc.constantFrom(
    ...[
      "-v",
      '"-v"',
      "'--all'",
      "\\-v",
      "-[vw]",
      "--size=*",
      "@(-v|-w)",
      "[-]v",
      '"-"v',
      "go|-v",
      "go | -v",
      "go|\\\n-v",
    ],
  );
  const before = fc.constantFrom(" ", "\n", "\n  (", "\n  ( ", " a) b;;", " a) b ;; ", "\na) b;&\n", "\n# no\n");
  const selector = fc.oneof(
    fc
      .tuple(before, option, fc.constantFrom(")", " )", "|go)", " | go)"))
      .map((parts) => `case $1 in${parts.join("")} v=1 ;; esac`),
    fc.tuple(gap, fc.constantFrom("=", "=="), gap, option).map((parts) => `if [[ $1${parts.join("")} ]]; then v=1; fi`),
    fc.tuple(option, gap, fc.constantFrom("=", "=="), gap).map((parts) => `[ ${parts.join("")}"$1" ] && v=1`),
    fc.constantFrom("^-v$", "^(-v|--all)$", "-v").map((regex) => `[[ $1 =~ ${regex} ]] && v=1`),
    fc.constantFrom("x", "word_", ":").map((prefix) => `case ${prefix}"$1" in\n${prefix}-v) v=1 ;; esac`),
    fc.constantFrom("x", "word_").map((prefix) => `test "${prefix}$1" = "${prefix}-v" && v=1`),
    fc.constantFrom("${1#--}", '"${1#-}"', '${1#"--"}', '"${1##--}"').map((cut) => `case ${cut} in all) v=1 ;; esac`),
    fc.constantFrom('[ "${1#--}" = all ] && v=1', '[ all = "${1#--}" ] && v=1'),
  );
  const loop = selector.map((code) => `while [ $# -gt 0 ]; do\n${code}\nshift; done\n`);
  let count = 0;
  const shows = (code) => {
    if (!hasParser(code)) return;
    count++;
    assert.ok(mayParseOptions(code), code);
  };
  fc.assert(fc.property(fc.oneof(loop, mutatedScript), shows), { seed: SEED, numRuns: rounds(4000) });
  assert.ok(count > 100);
});

describe("an ordinary script shows no sign of a parser", () => {
  for (const code of [
    "ls -l | grep -v x\nname=$(uname -s)\n",
    '[ "$(id -u)" = 0 ] || exit\n[ "$host" = web-1 ] && [ "${DEBUG:-}" != -x ]\n',
    "case $1 in\nstart|force-reload) run -q ;;\nesac\n",
  ]) {
    test(JSON.stringify(code), () => assert.equal(mayParseOptions(code), false));
  }
});

test("among several scripts, one without a parser still gets its syntax error", () => {
  scratchFile("good", "echo done\n");
  scratchFile("bad", 'echo "done\n');
  const { status, stderr } = run(GETOPT, ["--check", "good", "bad"]);
  assert.notEqual(status, 0);
  assert.match(stderr, /^bad:1: .*\[syntax-error\]\n$/);
});
