// After --embed a script does what it did. Otherwise the file is unchanged, or the line that still needs getopt is named.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { Regex } from "../src/author/embed/regex.ts";
import { GETOPT, needs, needsReference, rounds, run, SCRATCH, SEED, scratchFile } from "./support/programs.js";

const CALL = 'parsed=$(getopt -o v -l verbose -- "$@") || exit; echo "$parsed"';
const LINE = 'parsed=$(getopt --usage "Usage: t [-v]" -- "$@") || exit; eval "$parsed"';
const PATH_TEST = '[ -x "$(command -v getopt)" ] || exit 9';

mkdirSync(join(SCRATCH, "failing"));
scratchFile("failing/getopt", "#!/bin/sh\nexit 99\n");

const content = () => readFileSync(join(SCRATCH, "tool"), "latin1");
const write = (code) => scratchFile("tool", `#!/bin/bash\n${code}\n`);
const embed = (...flags) => run(GETOPT, ["--embed", ...flags, "tool"]);

function behaviour(env) {
  const { status, stdout, stderr } = run("bash", ["./tool", "--verb"], { env: { ...process.env, ...env } });
  return { status, stdout, stderr };
}

/** It is embedded, and then does the same, also where the getopt on PATH always fails. */
function keepsBehaviour(code) {
  write(code);
  const before = behaviour();
  assert.equal(before.status, 0);
  const { status, stderr } = embed();
  assert.deepEqual([status, stderr], [0, ""]);
  assert.deepEqual(behaviour(), before);
  assert.equal(behaviour({ PATH: `${SCRATCH}/failing:${process.env.PATH}` }).status, 0);
  assert.equal(embed("--check").status, 0);
}

function names(code, line, message, expectedStatus = 1) {
  write(code);
  const { status, stderr } = embed();
  assert.match(stderr, new RegExp(`tool: line ${line}: .*${message}`));
  assert.equal(status, expectedStatus);
}

function leavesUnchanged(code, line, message, status) {
  names(code, line, message, status);
  assert.equal(content(), `#!/bin/bash\n${code}\n`);
}

for (const [name, code] of Object.entries({
  "a test of the path that command -v gives": `${PATH_TEST}\n${CALL}`,
  "a test of what type -p gives": `[ -n "$(type -p getopt)" ] || exit 9\n${CALL}`,
  "a test on the line of the call": `${PATH_TEST}; ${CALL}`,
  "a loop over needed programs": `for p in sed getopt; do [ -x "$(command -v "$p")" ] || exit 9; done\n${CALL}`,
  "needed programs in a string": `all="sed getopt"\nfor p in $all; do [ "$(type -t $p)" = file ] || exit 9; done\n${CALL}`,
  "a function that tests for a program": `parse() { ${CALL}; }\nneed() { local p=$1; [ -x "$(command -v "$p")" ] || exit 9; }\nneed getopt\nparse "$@"\nneed sed`,
  "a main function that tests and then parses": `check() { ${PATH_TEST}; }\nparse() { ${CALL}; }\nmain() {\n  check\n  parse "$@"\n}\nmain "$@"`,
  "a call in the branch of the test": `if [ -x "$(command -v getopt)" ]; then ${CALL}; else exit 9; fi`,
  "a test that a function passes too, after the call": `${CALL}\ncommand -v getopt >/dev/null && [ -n "$(command -v getopt)" ]`,
  "the status of the command before": `false\nif [ $? = 1 ]; then ${CALL}; fi`,
  "a list of the script's functions": `f() { :; }\ndeclare -F\n${CALL}`,
  "a variable that holds only the name": 'G=getopt\n$G -o v -l verbose -- "$@"',
  "a test of getopt -T that mentions gnu-getopt": `getopt -T >/dev/null\n[ $? = 4 ] || { echo "brew install gnu-getopt"; exit 1; }\n${CALL}`,
  "a directory of gnu-getopt on PATH": `PATH=/usr/local/opt/gnu-getopt/bin:$PATH\n${CALL}`,
}))
  test(`--embed keeps ${name} working`, needsReference, () => keepsBehaviour(code));

for (const [name, [code, line]] of Object.entries({
  "after the call": [`${CALL}\n${PATH_TEST}`, 3],
  "in the chain of the call": ['[ -x "$(command -v getopt)" ] && getopt -o v -- "$@"', 2],
  "in a loop with the call": [`for i in 1 2; do\n${PATH_TEST}\n${CALL}\ndone`, 3],
  "in a function that only others call": [`check() { ${PATH_TEST}; }\n${CALL}`, 2],
}))
  test(`--embed refuses a test of getopt's path ${name}`, () =>
    leavesUnchanged(code, line, "would find the embedded function"));

test("a function that stands above a test of getopt's path is moved below it", needsReference, () => {
  write(`:\n${CALL}`);
  embed();
  scratchFile(
    "tool",
    content().replace(CALL, () => `${PATH_TEST}\n${CALL}`),
  );
  assert.equal(behaviour().status, 9);
  assert.deepEqual([embed("--check").status, embed().status, behaviour().status], [1, 0, 0]);
});

const HEADING = '# Usage: tool [-v]\n## Help\n\nme=$(readlink -f "$0") here=$(dirname "$0")';
const reading = (reader) => `${HEADING}\n${reader}\n${CALL}\nexit\n__DATA__\npayload`;

for (const reader of [
  'tail -n +10 "$0"',
  "grep '^# ' \"$0\"",
  "sed -n 's/^# //p' \"$me\"",
  "sed '1,9d' \"${BASH_SOURCE[0]}\"",
  'head -n 8 "$here/${0##*/}"',
  'cat "$0" | grep -v "^__" | cut -c3-',
  "awk 'NR > 9' \"$0\"",
  'while read -r line; do echo "$line"; done <"$0"',
  'show() { grep -i "^# begin" "$1"; }; show "$0"',
  "dd if=tool bs=1 skip=200",
  'sha256sum <"$0"',
])
  test(`--embed refuses a script with ${reader}`, () =>
    leavesUnchanged(reading(reader), 6, "reads the script's own file"));

for (const reader of [
  "sed -n 's/^## \\?//p' \"$0\"",
  "sed -n '2,/^$/{s/^# //;p;}' \"$me\"",
  "sed -ne '/^#/!q;s/.\\{1,2\\}//;1d;p' \"$0\"",
  "sed '1,/^__DATA__$/d' \"$0\"",
  'head -n 3 "$0" | cut -c3-',
  'tail -1 "$0"',
  "grep -E '^#[#/]' <\"$0\"",
  "cat \"$0\" | grep '^#' | head -3",
  'start=$(awk \'/^__DATA__/ { print NR + 1; exit }\' "$0"); tail -n +$start "$0"',
  'tail -n +$(($(grep -an "^__DATA__" "$0" | cut -d: -f1) + 1)) "$0"',
  'echo "$0" | grep "$0"; head -n 99 "$here/other" >/dev/null 2>&1 || :',
])
  test(`--embed accepts a script with ${reader}`, needsReference, () => keepsBehaviour(reading(reader)));

test("a parser is not embedded either where the script reads its own file", () =>
  leavesUnchanged(`${LINE}\ntail -n +5 "$0"; exit\n\npayload`, 3, "reads the script's own file"));

test("a comment tells --embed that a line does no harm", needsReference, () =>
  keepsBehaviour(reading("# getopt --embed: ignore\nawk 'NR == 2' \"$0\"")),
);

test("our regular expressions match the lines that grep's do", needs("grep"), () => {
  const pieces = [
    "#",
    "a",
    " ",
    ".",
    "[a#]",
    "[^a]",
    "[ -#]",
    "[[:space:]]",
    "\\s",
    "\\.",
    "^",
    "$",
    ..."*?+|()",
    "\\?",
    "\\|",
  ];
  const lines = ["", "#", "##", "# a", "#a", "a", " a#", "a.a", "a?", "aa  ", "(a)", "a|#", "\t#", "!+"];
  scratchFile("lines", `${lines.join("\n")}\n`);
  const patterns = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((all) => all.join(""));
  const agrees = (pattern, isExtended) => {
    const regex = new Regex(pattern, isExtended);
    fc.pre(regex.isKnown);
    const { stdout, status } = run("grep", [isExtended ? "-E" : "-G", "-e", pattern, "lines"], {
      env: { PATH: process.env.PATH },
    });
    fc.pre(status !== 2);
    assert.deepEqual(
      lines.filter((line) => regex.isIn(line)),
      stdout.split("\n").slice(0, -1),
    );
  };
  fc.assert(fc.property(patterns, fc.boolean(), agrees), { seed: SEED, numRuns: rounds(400) });
});

for (const [name, code] of Object.entries({
  "a path from which": 'G=$(which getopt)\n$G -o v -- "$@"',
  "a path from command -v": 'G="$(command -v gnu-getopt || command -v getopt)"\nx=$("$G" -o v -- "$@")',
  "a variable that copies another": 'a=$(type -P getopt) b=$a\n$b -o v -- "$@"',
  "a string": 'call="getopt -o v"\n$call -- "$@"',
  "an array": 'call=(getopt -o v)\n"${call[@]}" -- "$@"',
  "a loop's variable": "for g in ggetopt getopt; do\n$g -T; done",
  "a string for eval": ':\neval "set -- \\$(getopt -o v -- $*)"',
  "a variable for eval": 'call="getopt -o v"\neval "x=\\$($call)"',
  "a string for sh -c": ":\nsh -c 'getopt -o v -- x'",
  sudo: ':\nsudo -u me getopt -o v -- "$@"',
  "command -p": ':\ncommand -p getopt -o v -- "$@"',
}))
  test(`--embed names a call through ${name}`, () => leavesUnchanged(code, 3, "bypass the embedded function"));

for (const guard of [
  '[ "$(uname)" != Darwin ] || brew list gnu-getopt || exit',
  "[ -x /usr/local/opt/gnu-getopt/bin/getopt ] || exit",
  "[[ -f /opt/local/bin/getopt ]] || exit",
  'PATH="$(brew --prefix gnu-getopt)/bin:$PATH"',
  "command -v ggetopt >/dev/null || exit",
  'if [[ $OSTYPE == darwin* ]]; then echo "this needs GNU getopt"; exit 1; fi',
  'case $(uname) in Darwin) echo "install gnu-getopt" >&2; exit 1 ;; esac',
])
  for (const [kind, call] of Object.entries({ function: CALL, parser: LINE }))
    test(`--embed puts in a ${kind}, and names ${guard}`, () => {
      names(`${guard}\n${call}`, 2, "still asks for GNU getopt");
      assert.match(content(), /# END getopt --embed/);
      assert.equal(embed("--check").status, 1);
    });

test("a call that needs GNU getopt gives status 1 beside a parser too", () =>
  names(`/usr/bin/getopt -o v -- "$@"\n${LINE}`, 2, "would bypass"));

test("a call for getopt-ts itself gives status 0 beside a parser", () =>
  names(`getopt --emit man "$0"\n${LINE}`, 2, "would not support --emit", 0));

test("an alias getopt is not removed", () => leavesUnchanged(`alias getopt='getopt -a'\n${CALL}`, 2, "an alias"));

for (const [name, [code, message]] of Object.entries({
  "goes on after a mistake": [LINE.replace("|| exit;", "&&"), "end the line with \\|\\| exit"],
  "has a handler that goes on": [`${LINE.replace("|| exit;", "&&")} || echo oh`, "an embedded parser would exit"],
  "sets a variable for getopt": [LINE.replace("getopt", "PORT=1 getopt"), "would not see PORT=1"],
  "has its output used again": [`${LINE}\necho "$parsed"`, "also used on line 3"],
}))
  test(`--embed refuses a getopt line that ${name}`, () => leavesUnchanged(code, 2, message, 70));

for (const [name, indent] of Object.entries({ spaces: "    ", tabs: "\t", "a tab and spaces": "\t  " }))
  test(`git diff --check accepts blocks that are indented with ${name}`, needs("git"), () => {
    const line = LINE.replace("[-v]", "[-v] [-o F]... (a | b) <x>").replace("exit", "{\n\techo oh\n\n\texit 3\n}");
    write(["f() {", line, ". /usr/share/getopt-ts/getopt.sh", 'eval "$(getopt --init)"\n}'].join(`\n${indent}`));
    assert.equal(embed().status, 0);
    assert.equal(run("git", ["diff", "--no-index", "--check", "/dev/null", "tool"]).stdout, "");
    assert.equal(embed("--check").status, 0);
  });

for (const [name, [code, status]] of Object.entries({
  "passes over a script with no getopt": ["echo hello", 0],
  "passes over classic calls that were never embedded": [CALL, 0],
  "passes over a file that it cannot parse": ['@test "x" {\n  true\n}', 0],
  "passes over a getopt line in a comment": [`# ${LINE}`, 0],
  "sees a getopt line that is continued": [LINE.replace("getopt", "getopt \\\n"), 1],
  "sees a getopt line after $#": [`[ $# = 0 ] || { ${LINE}; }`, 1],
  "sees a stale function": [`# BEGIN getopt --embed: the function getopt\n:\n# END getopt --embed\n${CALL}`, 1],
  "reports a syntax error beside a getopt line": [`${LINE}\nfi`, 70],
}))
  test(`--skip-unrelated ${name}`, () => {
    write(code);
    const result = embed("--check", "--skip-unrelated", "--");
    assert.deepEqual([result.status, result.stderr === ""], [status, status === 0]);
  });
