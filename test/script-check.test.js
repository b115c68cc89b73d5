// --check SCRIPT: the snippets that must and must not give each finding.
import assert from "node:assert/strict";
import { test } from "node:test";
import { OLD_SCRIPTS } from "./support/old-scripts.js";
import { NATIVE, run, scratchFile } from "./support/programs.js";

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

/** A script, and the options or words that its findings must name. */
const CASES = {
  "no-arm": [
    [getopt("--all) shift ;; --bee) b=$2; shift 2 ;;"), "-a and -b"],
    [getopt("-b|--bee) b=$2; shift 2 ;; -a) shift ;; *) echo bug; exit 1 ;;"), "--all"],
    [getopts("abh", "a) a=1 ;; b) b=1 ;; \\?) exit 2 ;;"), "-h"],
    [`s=(-o ab); s+=(-l all); p=$(getopt "\${s[@]}" -- "$@") || exit\n${LOOP("-a|-b) shift ;;")}`, "--all"],
    [`p=\`$GETOPT ab "$@"\` || exit\n${LOOP("-a) shift ;;")}`, "-b"],
    [`while getopts_long 'a(all) (dry-run)' o "$@"; do case $o in a) a=1 ;; esac; done`, "--dry-run"],
    [getopts("ab", "a) a=1 ;; *) ;;"), "-b"],
    [getopts(":ab", "a) a=1 ;; *) ;;")],
    [getopts("ab", "a) a=1 ;; *) return 2 ;;"), "-b"],
    [getopts("ab", "a) a=1 ;; *) return ;;")],
    ['while getopts ab o; do if [ "$o" = a ]; then a=1; else b=1; fi; done'],
    [getopt("-a) ;; *) ;;", 'rest+=("$1"); shift')],
    [getopts("a", "*) exit 2 ;;"), "-a"],
    [getopts("ah", "a) a=1 ;; *) echo internal error; exit 1 ;;"), "-h"],
    ['p=$(getopt ab "$@") || exit\nwhile :; do case $1 in -a) a=1 ;; *) break ;; esac; shift; done', "-b"],
    [`l=(all bee: cee); p=$(getopt -o ab: -l "$(IFS=, && echo "\${l[*]}")" -- "$@") || exit\n${LOOP(ARMS)}`, "--cee"],
    [getopt("-a|--a*) shift ;; -[b]|--bee) b=$2; shift 2 ;;")],
    [getopts("ah", "a) a=1 ;; *) usage ;;")],
    [getopts("ab", "a) a=1 ;; *) command=$o ;;")],
    [`case " $* " in *" -b "*) b=1 ;; esac\n${getopts("ab", "a) a=1 ;;")}`],
    [`p=$(getopt -o a,b:, -l all,bee:, -- "$@") || exit\n${LOOP(ARMS)}`],
    [`${getopts("ab", "a) a=1 ;;")}\nexec other "$@"`],
    [`${getopts("ab", "a) a=1 ;;")}\nOPTIND=1\n${getopts("ab", "b) b=1 ;;")}`],
    ["while getopts ab o $other; do case $o in a) a=1 ;; esac; done"],
    [`# getopt: ignore no-arm\n${getopts("ab", "a) a=1 ;;")}`],
    [`# getopt: ignore arity\n${getopts("ab", "a) a=1 ;;")}`, "-b"],
  ],
  "undeclared-arm": [
    [getopt(`${ARMS} --debug) shift ;;`), "--debug"],
    [`p=$(getopt -o '' -- "$@") || exit\n${LOOP("-a) shift ;;")}`, "-a"],
    [getopts("a", "a) a=1 ;; z) z=1 ;;"), "-z"],
    [getopt("-a|--al|--all) shift ;; -b|--bee) b=$2; shift 2 ;;")],
    [getopts("a", "a) a=1 ;; h|*) usage ;;")],
    [getopts("a-:", "a) a=1 ;; -) case $OPTARG in all) a=1 ;; esac ;;")],
    [called('p=$(getopt -o a -l "$(cat list)" -- "$@") || exit')],
    [called('l=all; [ "$x" ] && l=all,bee:; p=$(getopt -o ab: -l $l -- "$@") || exit')],
  ],
  arity: [
    [helped(" -p  Pin it", byHand("-p) pin=1; shift ;;")), "-p"],
    [helped(" -p N  Ignored", byHand("-p) pin=1; shift ;;"))],
    [helped(" -p  Ignored", byHand("-p) shift ;;"))],
    [getopt("-a|--all) a=1 ;; -b) b=$2 ;; --bee) shift; b=$1 ;;", "shift"), "-b"],
    [getopt("-a) a=$2; shift 2 ;; --all) shift ;; -b|--bee) shift 2 ;;"), "-a"],
    [getopts("x:", "x) x=$OPTIND ;;"), "-x"],
    [getopts("x:", 'x) list+=("-x $OPTIND") ;;'), "-x"],
    [getopts("x:", "x) x=${!OPTIND} y=${@:$OPTIND} z=$(($OPTIND - 1)); eval w=\\$$OPTIND ;;")],
    [getopts("x", 'x) add "$OPTARG" ;;'), "-x"],
    [getopts("x", "x) x=${OPTARG:-1} ;;")],
    [getopt("-a|--all) a=1 ;; -b|--bee) b=$2; shift 2 ;;"), "never ends"],
    [getopt("-a|--all) about ;; -b|--bee) b=$2; shift 2 ;;")],
    ["while [ $# -gt 0 ]; do case $1 in -a) a=1 ;; -b) shift ;; esac; done", "never ends"],
    ['while [ "$more" ]; do more=; case $1 in -a) a=1 ;; -b) more=1; shift ;; esac; done'],
    ["while :; do case $1 in -a) a=1 ;; -b) shift ;; esac; if ! shift; then exit; fi; done"],
    [getopt("-a|--all) shift ;; -b) shift ;; --bee) shift 2 ;;"), "-b"],
    [getopt("-a|--all) ;; -b) b=$1 ;; --bee) shift; b=$1 ;;", "shift"), "-b"],
    [getopt("-a|--all) ;; -b) b=$2; shift 2 ;; --bee) b=$2$3; shift 2 ;;", "shift"), "-b"],
    [getopt("-a|--all) ;; -b) r+=($1) ;; --bee) shift; b=$1 ;; *) r+=($1) ;;", "shift")],
    [getopts("x", "x) x=$OPTARG ;;"), "-x"],
    [byHand("-o) out=$2 ;; *) break ;;"), "-o"],
    [byHand("-o) out=$2 ;;")],
    [getopts("x:", "x) ;;")],
    [getopt("-a|--all) a=1 ;; -b|--bee) b=$2; shift ;;", "shift")],
    [
      `${CALL} || exit\nwhile :; do o=$1; shift; case $o in -a|--all) ;; -b|--bee) b=$1; shift ;; --) break ;; esac; done`,
    ],
    [
      `${CALL} || exit\nwhile :; do next=$2; case $1 in -a|--all) ;; -b|--bee) b=$next; shift ;; --) break ;; esac; shift; done`,
    ],
    [getopt('-a|--all) shift ;; -b|--bee) case $2 in "") shift 2 ;; *) b=$2; shift 2 ;; esac ;;')],
  ],
  "help-only": [
    [helped(" -z  Zed"), "-z"],
    [helped(" --alll  Typo"), "--alll"],
    [helped(" -z  Zed", byHand("-a|--all) ;; -b) shift ;; *) exit 1 ;;")), "-z"],
    [helped(" -z  Zed", byHand("-a|--all) ;; -b) shift ;; *) rest=$1 ;;"))],
    [helped(" --be B  Abbreviated\n -h  Help")],
    [helped(" -bee B  One dash", called('p=$(getopt -a -o ab: -l all,bee: -- "$@") || exit'))],
    [helped("Options of ssh:\n -p PORT  Port\n -l USER  User")],
    [helped(" --no-conf  Must be first", `[ "$1" = --no-conf ] && shift\n${getopt(ARMS)}`)],
    [`# getopt: ignore help-only\n${helped(" -z  Zed")}`],
  ],
  "status-ignored": [
    [called(CALL), "not tested"],
    [called(`set -e; set +e\n${CALL}`), "not tested"],
    [called(`${CALL}; status=$?`), "not tested"],
    [`set -e\nf() { local ${CALL}; }`, "local"],
    ['set -- $(getopt ab: "$@") || exit', "set"],
    [called(`set -eu\n${CALL}`)],
    [called(`#!/bin/sh -e\n${CALL}`)],
    [called(`if ! ${CALL}; then exit; fi`)],
    [called(`${CALL}\n[ $? = 0 ] || exit`)],
    [`${called(`${CALL}; status=$?`)}\n((status)) && exit`],
    [called(`if new; then ${CALL}; else p=$(getopt ab: "$@"); fi\nif [ $? != 0 ]; then exit; fi`)],
    [called(`getopt -Q -o ab: -l all,bee: -- "$@" || exit\n${CALL}`)],
    ["getopt -T; x=$(getopt --test); echo 'p=$(getopt ab \"$@\")'"],
  ],
  "unknown-variable": [
    [
      usageMode("", "echo $opt_verbos ${has_verbose} $((opt_x + 1))"),
      "did you mean '$opt_verbose'",
      "has_verbose",
      "opt_x",
    ],
    [usageMode("--prefix my_", "echo $my_opt_o $my_opt_x $opt_y"), "my_opt_x"],
    ['u() { echo "Usage: t [-v]"; }\neval "$(getopt --usage "$(u)" -- "$@")"; echo $opt_v $opt_w', "opt_w"],
    [usageMode("", "opt_mine=1; read arg_line; echo $opt_mine $arg_line $opt_o $has_o $arg_file '$opt_x'")],
    ['eval "$(getopt --usage "$(cat "$1")" -- "$@")"; echo $opt_w'],
  ],
  "list-style": [
    [usageMode("", 'echo "${arg_file[@]}"'), "arg_file"],
    [`#!/bin/sh\n${usageMode("-s bash", "")}`, "-s bash"],
    [usageMode("-s bash", 'echo "${arg_file[@]}"')],
    [usageMode("", 'eval "set -- $arg_file"')],
  ],
};

function check(...scripts) {
  const names = scripts.map((code, at) => {
    scratchFile(`t${at || ""}`, code.startsWith("#!") ? code : `#!/bin/bash\n${code}\n`);
    return `t${at || ""}`;
  });
  return run(NATIVE, ["--check", ...names]);
}

for (const [kind, cases] of Object.entries(CASES)) {
  test(kind, () => {
    for (const [code, ...named] of cases) {
      const { status, stderr } = check(code);
      const warnings = stderr.split("\n").filter((line) => line.includes("warning"));
      assert.equal(warnings.length, named.length, `${code}\n${stderr}`);
      for (const [at, warning] of warnings.entries()) {
        assert.match(warning, new RegExp(`^t:\\d+: warning: .* \\[${kind}\\]$`));
        assert.ok(warning.includes(named[at]), warning);
      }
      assert.equal(status, named.length > 0 ? 1 : 0, `${code}\n${stderr}`);
    }
  });
}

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
  const { status, stderr } = run(NATIVE, ["--check", "missing", "t", "t1", "t2", "t3"]);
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
    const old = run(NATIVE, ["--usage-file", "t", "--check"]);
    assert.deepEqual([status, stdout, stderr], [old.status, old.stdout, old.stderr]);
    assert.notEqual(status, 0);
  }
});

test("embedded code is not the script's own", () => {
  const parser = usageMode("", "echo $opt_verbos");
  for (const code of [OLD_SCRIPTS.backup, parser, `. getopt-ts/getopts.sh\n${getopts("ab", "a) ;;")}`]) {
    const said = ({ status, stdout, stderr }) => `${status} ${stdout} ${stderr}`.replace(/(line |t:)\d+/g, "");
    const before = said(check(code));
    assert.equal(run(NATIVE, ["--embed", "t"]).status, 0);
    assert.equal(said(run(NATIVE, ["--check", "t"])), before);
  }
});

test("the script is never run", () => {
  check('touch ran; p=$(getopt -o "$(touch ran)" -- "$@"); usage() { echo "Usage: `touch ran`"; }');
  assert.equal(run("test", ["-e", "ran"]).status, 1);
});
