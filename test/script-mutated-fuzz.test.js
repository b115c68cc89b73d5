// Damaged scripts and large ones. The executable must end as the source does on Node, and cost what its input does.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { interpreted } from "./support/interpreted.js";
import { mutatedScript } from "./support/mutated-scripts.js";
import { OLD_SCRIPTS } from "./support/old-scripts.js";
import { GETOPT, needs, ROOT, rounds, run, SEED, scratchFile, TEST_ALL } from "./support/programs.js";

const SANITIZED = join(ROOT, "build/sanitized/getopt");
const MODES = [
  ["--check"],
  ["--emit", "usage"],
  ["--emit", "man"],
  ["--emit", "zsh-completion"],
  ["--embed", "--check"],
];

function holdToNode(program, numRuns) {
  const same = (code, mode) => {
    const path = scratchFile("mutated", code);
    // A throw leaks what the unwound functions held.
    const { status, stdout, stderr } = run(program, [...mode, path], { env: { ASAN_OPTIONS: "detect_leaks=0" } });
    assert.deepEqual({ status, stdout, stderr }, interpreted([program, ...mode, path]));
  };
  fc.assert(fc.property(mutatedScript, fc.constantFrom(...MODES), same), { seed: SEED, numRuns });
}

test("mutated scripts", () => holdToNode(GETOPT, rounds(600)));

test("the same under the sanitizers", { skip: !TEST_ALL && "slow to build; make test-all runs it" }, () => {
  assert.equal(run("make", ["-s", "-C", ROOT, "build/sanitized/getopt"], { timeout: 0 }).status, 0);
  holdToNode(SANITIZED, rounds(2000));
});

const each = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");
const SMALL = TEST_ALL ? 20 : 8;
const byHand = (arms) => `while [ $# -gt 0 ]; do case $1 in\n${arms}\n*) exit 2 ;;\nesac; shift; done`;
const LARGE = {
  parsers: (count) => each(count, (at) => `f${at}() {\n${OLD_SCRIPTS.backup}}; f${at} "$@"`),
  "scripts in one": (count) => each(count, () => OLD_SCRIPTS.backup + OLD_SCRIPTS.convert),
  options: (count) => `usage() { cat <<E; }
Usage: t [options]
${each(count * 5, (at) => `  --o${at} X  An option (default: ${at})`)}
E
p=$(getopt -o '' -l '${each(count * 5, (at) => `o${at}:`)}' -- "$@") || exit
eval set -- "$p"
while :; do case $1 in\n--) break ;;\n${each(count * 5, (at) => `--o${at}) o=$2; shift 2 ;;`)}\nesac; done`,
  "branches of a loop by hand": (count) =>
    byHand(each(count * 10, (at) => `--o${at}) o=\${2:?}; shift ;;\n--o${at}=*) o=\${1#*=} ;;\n--f${at}) f=1 ;;`)),
  "tests in a chain": (count) =>
    `while [ $# -gt 0 ]; do if false; then :\n${each(count * 10, (at) => `elif [ "$1" = --o${at} ]; then o=1`)}\nfi; shift; done`,
  "unknown conditions": (count) =>
    byHand(
      `-a) ${each(count, () => `${each(8, (at) => `if [ -f f${at} ]; then v${at}=$1`)}\n${"else w=1; fi; ".repeat(8)}`)} ;;`,
    ),
  "functions that call each other": (count) =>
    `${each(count * 5, (at) => `f${at}() { if [ -f x ]; then f${at + 1} "$@"; else f${at >> 1} "$@"; f${at} "$1"; fi; }`)}
${byHand(each(count * 5, (at) => `--o${at}) f${at} "$2"; shift ;;`))}`,
  "a usage line that goes on": (count) =>
    `usage() { cat <<E; }\nUsage: large [-v]\n${each(count * 20, (at) => `[word${at}]`)}\nE\n${byHand("-v) v=1 ;;")}`,
  commands: (count) =>
    `case $1 in\n${each(count * 2, (at) => `c${at}) while getopts a o; do case $o in a) echo "Usage: t c${at}" ;; esac; done ;;`)}\nesac`,
};

function instructions(words, code) {
  const counter = ["--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"];
  const { status, stderr } = run("valgrind", [
    ...counter,
    GETOPT,
    ...words,
    scratchFile("large", `#!/bin/sh\n${code}\n`),
  ]);
  assert.equal(status, 0, stderr);
  return Number(stderr.match(/I +refs: +([\d,]+)/)[1].replaceAll(",", ""));
}

for (const [name, script] of Object.entries(LARGE)) {
  test(`ten times the ${name}`, needs("valgrind"), () => {
    for (const words of [["--check"], ["--emit", "usage"]]) {
      const growth = instructions(words, script(10 * SMALL)) / instructions(words, script(SMALL));
      assert.ok(growth < 14, `${words.join(" ")}: ${growth.toFixed(1)} times the instructions`);
    }
  });
}
