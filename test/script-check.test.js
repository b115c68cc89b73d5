// --check SCRIPT: the snippets that must and must not give each finding.
import assert from "node:assert/strict";
import { test } from "node:test";
import { OLD_SCRIPTS } from "./support/old-scripts.js";
import { GETOPT, run, scratchFile } from "./support/programs.js";

const CALL = 'p=$(getopt -o ab: -l all,bee: -- "$@")';
const LOOP = (arms, after = "") =>
  `eval set -- "$p"\nwhile :; do case $1 in\n${arms}\n--) shift; break ;; esac; ${after}\ndone`;
const ARMS = "-a|--all) a=1; shift ;; -b|--bee) b=$2; shift 2 ;;";
const getopt = (arms, after) => `${CALL} || exit\n${LOOP(arms, after)}`;
const called = (call) => `${call}\n${LOOP(ARMS)}`;
const getopts = (letters, arms) => `while getopts ${letters} o; do case $o in\n${arms}\nesac; done`;
const byHand = (arms) => `while [ $# -gt 0 ]; do case $1 in\n${arms}\nesac; shift; done`;
const helped = (rows, call = getopt(ARMS)) =>
  `usage() { cat <<E; }\nUsage: t [options]\n -a, --all  All\n -b B  Bee\n${rows}\nE\n${call}`;
const usageMode = (flags, code) =>
  `## Usage: t [--verbose] [-o <f>] <file>...\neval "$(getopt --usage-file "$0" ${flags} -- "$@")"\n${code}`;

const HANGS = "never ends";

/** A script, and the options or words that its findings must name. */
const CASES = {
  "no-arm": {
    "letters without branches": [getopt("--all) shift ;; --bee) b=$2; shift 2 ;;"), "-a and -b"],
    "a default branch that reports a bug": [
      getopt("-b|--bee) b=$2; shift 2 ;; -a) shift ;; *) echo bug; exit 1 ;;"),
      "--all",
    ],
    "-h with only a branch for mistakes": [getopts("abh", "a) a=1 ;; b) b=1 ;; \\?) exit 2 ;;"), "-h"],
    "a declaration in an array": [
      `s=(-o ab); s+=(-l all); p=$(getopt "\${s[@]}" -- "$@") || exit\n${LOOP("-a|-b) shift ;;")}`,
      "--all",
    ],
    "the old form through a variable": [`p=\`$GETOPT ab "$@"\` || exit\n${LOOP("-a) shift ;;")}`, "-b"],
    "a long name of getopts_long": [
      `while getopts_long 'a(all) (dry-run)' o "$@"; do case $o in a) a=1 ;; esac; done`,
      "--dry-run",
    ],
    "an empty default branch": [getopts("ab", "a) a=1 ;; *) ;;"), "-b"],
    "an empty default branch of a silent getopts": [getopts(":ab", "a) a=1 ;; *) ;;")],
    "a default branch that fails": [getopts("ab", "a) a=1 ;; *) return 2 ;;"), "-b"],
    "a default branch that just returns": [getopts("ab", "a) a=1 ;; *) return ;;")],
    "an else that does the work": ['while getopts ab o; do if [ "$o" = a ]; then a=1; else b=1; fi; done'],
    "a loop that collects every word": [getopt("-a) ;; --) shift; break ;; *) ;;", 'rest+=("$1"); shift')],
    "only a default branch": [getopts("a", "*) exit 2 ;;"), "-a"],
    "-h goes to a short complaint": [getopts("ah", "a) a=1 ;; *) echo internal error; exit 1 ;;"), "-h"],
    "a default branch that leaves the loop": [
      'p=$(getopt ab "$@") || exit\nset -- $p\nwhile :; do case $1 in -a) a=1 ;; *) break ;; esac; shift; done',
      "-b",
    ],
    "names that are joined by IFS": [
      `l=(all bee: cee); p=$(getopt -o ab: -l "$(IFS=, && echo "\${l[*]}")" -- "$@") || exit\n${LOOP(ARMS)}`,
      "--cee",
    ],
    "patterns with wildcards": [getopt("-a|--a*) shift ;; -[b]|--bee) b=$2; shift 2 ;;")],
    "-h goes to the help": [getopts("ah", "a) a=1 ;; *) usage ;;")],
    "a default branch that keeps the option": [getopts("ab", "a) a=1 ;; *) command=$o ;;")],
    "an option that is looked for elsewhere": [`case " $* " in *" -b "*) b=1 ;; esac\n${getopts("ab", "a) a=1 ;;")}`],
    "stray commas": [`p=$(getopt -o a,b:, -l all,bee:, -- "$@") || exit\n${LOOP(ARMS)}`],
    "all the arguments are handed on": [`${getopts("ab", "a) a=1 ;;")}\nexec other "$@"`],
    "a second pass": [`${getopts("ab", "a) a=1 ;;")}\nOPTIND=1\n${getopts("ab", "b) b=1 ;;")}`],
    "another program's arguments": ["while getopts ab o $other; do case $o in a) a=1 ;; esac; done"],
    "an ignore comment": [`# getopt: ignore no-arm\n${getopts("ab", "a) a=1 ;;")}`],
    "an ignore comment for another kind": [`# getopt: ignore arity\n${getopts("ab", "a) a=1 ;;")}`, "-b"],
  },
  "undeclared-arm": {
    "a long name": [getopt(`${ARMS} --debug) shift ;;`), "--debug"],
    "no letters at all": [`p=$(getopt -o '' -- "$@") || exit\n${LOOP("-a) shift ;;")}`, "-a"],
    "a letter of getopts": [getopts("a", "a) a=1 ;; z) z=1 ;;"), "-z"],
    "an abbreviation": [getopt("-a|--al|--all) shift ;; -b|--bee) b=$2; shift 2 ;;")],
    "a name in the default branch": [getopts("a", "a) a=1 ;; h|*) usage ;;")],
    "long names through -:": [getopts("a-:", "a) a=1 ;; -) case $OPTARG in all) a=1 ;; esac ;;")],
    "a list that a command prints": [called('p=$(getopt -o a -l "$(cat list)" -- "$@") || exit')],
    "a list that depends on a test": [
      called('l=all; [ "$x" ] && l=all,bee:; p=$(getopt -o ab: -l $l -- "$@") || exit'),
    ],
  },
  arity: {
    "a flag of the help that shifts twice": [helped(" -p  Pin it", byHand("-p) pin=1; shift ;;")), "-p"],
    "a value of the help that is ignored": [helped(" -p N  Ignored", byHand("-p) pin=1; shift ;;"))],
    "an option that does nothing": [helped(" -p  Ignored", byHand("-p) shift ;;"))],
    "a value that is not shifted": [getopt("-a|--all) a=1 ;; -b) b=$2 ;; --bee) shift; b=$1 ;;", "shift"), "-b"],
    "a flag that reads a value": [getopt("-a) a=$2; shift 2 ;; --all) shift ;; -b|--bee) shift 2 ;;"), "-a"],
    "$OPTIND for $OPTARG": [getopts("x:", "x) x=$OPTIND ;;"), "-x"],
    "$OPTIND in a list": [getopts("x:", 'x) list+=("-x $OPTIND") ;;'), "-x"],
    "$OPTIND as an index": [getopts("x:", "x) x=${!OPTIND} y=${@:$OPTIND} z=$(($OPTIND - 1)); eval w=\\$$OPTIND ;;")],
    "a flag that passes $OPTARG on": [getopts("x", 'x) add "$OPTARG" ;;'), "-x"],
    "$OPTARG with a default": [getopts("x", "x) x=${OPTARG:-1} ;;")],
    "a branch that never shifts": [getopt("-a|--all) a=1 ;; -b|--bee) b=$2; shift 2 ;;"), HANGS],
    "a branch that calls an unknown command": [getopt("-a|--all) about ;; -b|--bee) b=$2; shift 2 ;;")],
    "a branch of a loop by hand that never shifts": [
      "while [ $# -gt 0 ]; do case $1 in -a) a=1 ;; -b) shift ;; esac; done",
      HANGS,
    ],
    "a loop that a variable ends": [
      'while [ "$more" ]; do more=; case $1 in -a) a=1 ;; -b) more=1; shift ;; esac; done',
    ],
    "a loop that a failed shift ends": [
      "while :; do case $1 in -a) a=1 ;; -b) shift ;; esac; if ! shift; then exit; fi; done",
    ],
    "an ignored value that is not shifted": [getopt("-a|--all) shift ;; -b) shift ;; --bee) shift 2 ;;"), "-b"],
    "$1 for $2": [getopt("-a|--all) ;; -b) b=$1 ;; --bee) shift; b=$1 ;;", "shift"), "-b"],
    "one shift too many": [getopt("-a|--all) ;; -b) b=$2; shift 2 ;; --bee) b=$2$3; shift 2 ;;", "shift"), "-b"],
    "words that are all collected": [
      getopt("-a|--all) ;; -b) r+=($1) ;; --bee) shift; b=$1 ;; --) shift; break ;; *) r+=($1) ;;", "shift"),
    ],
    "a flag that stores $OPTARG": [getopts("x", "x) x=$OPTARG ;;"), "-x"],
    "a value that ends the loop": [byHand("-o) out=$2 ;; *) break ;;"), "-o"],
    "a value that the loop passes over": [byHand("-o) out=$2 ;;")],
    "a value that is ignored on purpose": [getopts("x:", "x) ;;")],
    "a shift in the branch and one after it": [getopt("-a|--all) a=1 ;; -b|--bee) b=$2; shift ;;", "shift")],
    "a shift before the case": [
      `${CALL} || exit\neval set -- "$p"\nwhile :; do o=$1; shift; case $o in -a|--all) ;; -b|--bee) b=$1; shift ;; --) break ;; esac; done`,
    ],
    "a copy of $2": [
      `${CALL} || exit\neval set -- "$p"\nwhile :; do next=$2; case $1 in -a|--all) ;; -b|--bee) b=$next; shift ;; --) break ;; esac; shift; done`,
    ],
    "a case on the value": [
      getopt('-a|--all) shift ;; -b|--bee) case $2 in "") shift 2 ;; *) b=$2; shift 2 ;; esac ;;'),
    ],
  },
  "help-only": {
    "an unknown letter": [helped(" -z  Zed"), "-z"],
    "a misspelt name": [helped(" --alll  Typo"), "--alll"],
    "a loop by hand that rejects it": [helped(" -z  Zed", byHand("-a|--all) ;; -b) shift ;; *) exit 1 ;;")), "-z"],
    "a loop by hand that keeps it": [helped(" -z  Zed", byHand("-a|--all) ;; -b) shift ;; *) rest=$1 ;;"))],
    "an abbreviation and -h": [helped(" --be B  Abbreviated\n -h  Help")],
    "one dash for a long name": [
      helped(" -bee B  One dash", called('p=$(getopt -a -o ab: -l all,bee: -- "$@") || exit')),
    ],
    "the options of another program": [helped("Options of ssh:\n -p PORT  Port\n -l USER  User")],
    "an option that is taken before the loop": [
      helped(" --no-conf  Must be first", `[ "$1" = --no-conf ] && shift\n${getopt(ARMS)}`),
    ],
    "an ignore comment": [`# getopt: ignore help-only\n${helped(" -z  Zed")}`],
  },
  "status-ignored": {
    "nothing tests it": [called(CALL), "not tested"],
    "set -e is turned off again": [called(`set -e; set +e\n${CALL}`), "not tested"],
    "a copy that nothing reads": [called(`${CALL}; status=$?`), "not tested"],
    "local hides it": [`set -e\nf() { local ${CALL}; }`, "local"],
    "set hides it": ['set -- $(getopt ab: "$@") || exit', "set"],
    "set -e": [called(`set -eu\n${CALL}`)],
    "-e in the first line": [called(`#!/bin/sh -e\n${CALL}`)],
    "an if": [called(`if ! ${CALL}; then exit; fi`)],
    "a test of $?": [called(`${CALL}\n[ $? = 0 ] || exit`)],
    "a copy that is read later": [`${called(`${CALL}; status=$?`)}\n((status)) && exit`],
    "a test after an if": [
      called(`if new; then ${CALL}; else p=$(getopt ab: "$@"); fi\nif [ $? != 0 ]; then exit; fi`),
    ],
    "a first call that only checks": [called(`getopt -Q -o ab: -l all,bee: -- "$@" || exit\n${CALL}`)],
    "calls that parse nothing": ["getopt -T; x=$(getopt --test); echo 'p=$(getopt ab \"$@\")'"],
  },
  "unknown-variable": {
    "misspelt and missing names": [
      usageMode("", "echo $opt_verbos ${has_verbose} $((opt_x + 1))"),
      "did you mean '$opt_verbose'",
      "has_verbose",
      "opt_x",
    ],
    "a prefix": [usageMode("--prefix my_", "echo $my_opt_o $my_opt_x $opt_y"), "my_opt_x"],
    "a help text from a function": [
      'u() { echo "Usage: t [-v]"; }\neval "$(getopt --usage "$(u)" -- "$@")"; echo $opt_v $opt_w',
      "opt_w",
    ],
    "the script's own variables": [
      usageMode("", "opt_mine=1; read arg_line; echo $opt_mine $arg_line $opt_o $has_o $arg_file '$opt_x'"),
    ],
    "a help text that is not known": ['eval "$(getopt --usage "$(cat "$1")" -- "$@")"; echo $opt_w'],
  },
  "list-style": {
    "a string used as an array": [usageMode("", 'echo "${arg_file[@]}"'), "arg_file"],
    "-s bash under sh": [`#!/bin/sh\n${usageMode("-s bash", "")}`, "-s bash"],
    "an array under -s bash": [usageMode("-s bash", 'echo "${arg_file[@]}"')],
    "eval set": [usageMode("", 'eval "set -- $arg_file"')],
  },
};

function check(...scripts) {
  const names = scripts.map((code, at) => {
    scratchFile(`t${at || ""}`, code.startsWith("#!") ? code : `#!/bin/bash\n${code}\n`);
    return `t${at || ""}`;
  });
  return run(GETOPT, ["--check", ...names]);
}

for (const [kind, cases] of Object.entries(CASES)) {
  for (const [name, [code, ...named]] of Object.entries(cases)) {
    test(`${kind}: ${name}`, () => {
      const { status, stderr } = check(code);
      const warnings = stderr.split("\n").filter((line) => line.includes("warning"));
      assert.equal(warnings.length, named.length, `${code}\n${stderr}`);
      for (const [at, warning] of warnings.entries()) {
        assert.match(warning, new RegExp(`^t:\\d+: warning: .* \\[${named[at] === HANGS ? "endless-loop" : kind}\\]$`));
        assert.ok(warning.includes(named[at]), warning);
      }
      assert.equal(status, named.length > 0 ? 1 : 0, `${code}\n${stderr}`);
    });
  }
}

test("a comment that ignores arity silences a branch that never shifts, and no other branch", () => {
  const loop = (comment) => getopt(`# getopt: ignore arity\n-a|--all) a=1 ;;\n${comment}\n-b|--bee) b=$2 ;;`);
  assert.match(check(loop("")).stderr, /^t:8: warning: `t -b VALUE` never ends[^\n]*\n$/);
  assert.equal(check(loop("# getopt: ignore arity")).stderr, "");
});

test("a finding has the line of its call, its arm or its row", () => {
  const { stderr } = check(helped(" -z  Zed", getopt("-b|--bee) b=$2; shift 2 ;; -a) shift ;;\n-x) shift ;;")));
  assert.deepEqual(stderr.match(/^t:\d+|\[.*\]$/gm), [
    "t:6",
    "[help-only]",
    "t:8",
    "[no-arm]",
    "t:12",
    "[undeclared-arm]",
  ]);
});

test("one script gets a table, and several do not", () => {
  const { status, stdout, stderr } = check(OLD_SCRIPTS.vault);
  assert.deepEqual([status, stderr], [0, ""]);
  assert.equal(
    stdout,
    "t: no options are parsed, help at line 2\nt add: getopts at line 10\n  option  -f  flag\n  option  -t  value\n",
  );
  const all = check(...Object.values(OLD_SCRIPTS), "echo nothing");
  assert.deepEqual([all.status, all.stdout, all.stderr], [0, "", ""]);
});

test("what was left alone is said, with status 0", () => {
  const { status, stderr } = check('p=$(getopt -o "$1" -- "$@") || exit', "#!/usr/bin/env python3\nprint(1)");
  assert.match(stderr, /^t:2: note: .* \[not-checked\]\nt1:1: note: this file was not checked: it is run by python3/);
  assert.equal(status, 0);
});

test("a bad file does not stop the others", () => {
  check("#!/bin/sh\r\n", "#!\0", "if a", getopts("ab", "a) ;;"));
  const { status, stderr } = run(GETOPT, ["--check", "missing", "t", "t1", "t2", "t3"]);
  const expected = ["No such file", "CRLF", "binary", "t2:2: error: syntax error", "[no-arm]", ""];
  assert.deepEqual(
    stderr.split("\n").map((line, at) => line.includes(expected[at])),
    expected.map(() => true),
    stderr,
  );
  assert.equal(status, 70);
});

test("in usage mode it gives all that --usage-file does", () => {
  for (const row of ["-p <n>  Port (default: 22)", "-p <n>  Port [defualt: 22]"]) {
    const { status, stdout, stderr } = check(
      `## Usage: t [options]\n##  ${row}\neval "$(getopt --usage-file "$0" -- "$@")"`,
    );
    const old = run(GETOPT, ["--usage-file", "t", "--check"]);
    assert.deepEqual([status, stdout, stderr], [old.status, old.stdout, old.stderr]);
    assert.notEqual(status, 0);
  }
});

test("embedded code is not the script's own", () => {
  const parser = usageMode("", "echo $opt_verbos");
  for (const code of [OLD_SCRIPTS.backup, parser, `. getopt-ts/getopts.sh\n${getopts("ab", "a) ;;")}`]) {
    const said = ({ status, stdout, stderr }) => `${status} ${stdout} ${stderr}`.replace(/(line |t:)\d+/g, "");
    const before = said(check(code));
    assert.equal(run(GETOPT, ["--embed", "t"]).status, 0);
    assert.equal(said(run(GETOPT, ["--check", "t"])), before);
  }
});

test("the script is never run", () => {
  check('touch ran; p=$(getopt -o "$(touch ran)" -- "$@"); usage() { echo "Usage: `touch ran`"; }');
  assert.equal(run("test", ["-e", "ran"]).status, 1);
});
