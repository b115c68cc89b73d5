// --emit usage: the lines that replace a loop, and what standard error says of them.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { move, outcomeOf } from "./support/moving.js";
import { GETOPT, needs, run, scratchFile } from "./support/programs.js";

const REPORT = 'echo "a=${a-} b=${b-} [$*]"';
const script = (code, shell = "bash") => `#!/bin/${shell}\ndie() { echo "$1"; exit 1; }\n${code}\n${REPORT}\n`;
const loop = (branches, rest = "-*) die unknown ;; *) break ;;") =>
  `while [ $# -gt 0 ]; do\ncase $1 in\n${branches}\n${rest}\nesac\nshift\ndone`;

const DUMP = `#!/bin/sh
HOST=\${PGHOST:-localhost}
PORT=5432
DRY=false
usage() {
  echo "Usage: dump [options] <database>
  -H, --host NAME  Server (default: localhost)
  -p, --port N     Port (default: 5432)
  -n, --dry-run    Only say what would be done"
}
while [ $# -gt 0 ]; do
  case $1 in
    -H | --host) [ $# -ge 2 ] || exit 1; HOST=$2; shift 2 ;;
    -p | --port) PORT=$2; [ "$PORT" -gt 0 ] || exit 1; shift 2 ;;
    -n | --dry-run) DRY=true; shift ;;
    -*) usage; exit 1 ;;
    *) break ;;
  esac
done
echo "$HOST $PORT $DRY $1"
`;

test("the output sets the script's own variables, and standard error names the lines", () => {
  const { output, notes, code } = move(DUMP, "dump");
  assert.equal(
    output,
    `## Usage: $0 [options] <database>
##   -H, --host NAME  Server (the default value: localhost)
##   -p, --port <N>   Port [default: 5432]
##   -n, --dry-run    Only say what would be done
parsed=$(getopt --strict --stop-at-operand --usage-file "$0" -- "$@") || exit; eval "$parsed"
# shellcheck disable=SC2154
{
  if [ "$has_host" = 1 ]; then HOST=$opt_host; fi
  if [ "$has_port" = 1 ]; then PORT=$opt_port; [ "$PORT" -gt 0 ] || exit 1; fi
  if [ "$opt_dry_run" = 1 ]; then DRY=true; fi
}
`,
  );
  assert.match(notes, /^Replace lines 11 to 19 of dump with the output\.\n/);
  assert.match(notes, /status 2, in place of the branch at line 16\. The status used to be 1\./);
  assert.equal(outcomeOf(code, ["-n", "shop"], { PGHOST: "db" }), "0 db 5432 true shop\n");
  assert.equal(outcomeOf(code, ["-p", "0", "shop"]), "1 ");
});

test("neither ShellCheck nor --check objects to the moved script", needs("shellcheck"), () => {
  const path = scratchFile("moved", move(DUMP, "dump").code);
  assert.equal(run("shellcheck", ["--exclude=SC2317", path]).stdout, "");
  assert.equal(run(GETOPT, ["--check", "-q", path]).stderr, "");
});

describe("[default: X] is written only if the code's default is that literal", () => {
  for (const [start, isWritten] of [
    ["a=22", true],
    ["PORT=22; a=$PORT", true],
    ["a=; echo ${a:-22}", true],
    ["a=${PORT:-22}", false],
    [": ${a:=22}", false],
    ["a=22; a=${PORT:-$a}", false],
    ["if [ -d /srv ]; then a=22; fi", false],
    ["a=80", false],
  ]) {
    for (const words of ["(default: 22)", "[default: 22]"]) {
      test(`${start} ${words}`, () => {
        const help = `usage() { echo 'Usage: t [options]\n  -p PORT  Port ${words}'; }`;
        const { output } = move(script(`${start}\n${help}\n${loop("-p) a=$2; shift ;;")}`));
        assert.equal(output.includes("[default: 22]"), isWritten, output);
      });
    }
  }
});

describe("the moved script does the same", () => {
  const getopts = "while getopts a: o; do case $o in a) a=$OPTARG ;; esac; done";
  for (const [name, code, words, expected, shell] of [
    [
      "a check with the shift inside",
      loop('-a) if [ -n "$2" ]; then a=$2; shift; else die empty; fi ;;'),
      ["-a", ""],
      "1 empty",
    ],
    [
      "a test of $# beside another",
      loop("-a) [[ $# -lt 2 || $2 == x* ]] && die bad; a=$2; shift ;;"),
      ["-a", "xy"],
      "1 bad",
    ],
    ["a cut that loses part of the value", loop("--a=*) a=${1##*=} ;;"), ["--a=x=y"], "0 a=y b= []"],
    ["a value cut out by sed", loop("--a=*) a=$(echo \"$1\" | sed 's/--a=//') ;;"), ["--a=x=y"], "0 a=x=y b= []"],
    ["text that follows $2", loop('-a) a="$2x$2"; shift ;;'), ["-a", "1"], "0 a=1x1 b= []"],
    ["branches for single values", loop("--a=on) a=1 ;; --a=off) a=0 ;;"), ["--a=off"], "0 a=0 b= []"],
    ["an optional value", loop("--a) a=auto ;; --a=*) a=${1#*=} ;;"), ["--a"], "0 a=auto b= []"],
    ["two values", loop("--at) a=$2 b=$3; shift 2 ;;"), ["--at", "1 1", "2", "x"], "0 a=1 1 b=2 [x]", "dash"],
    [
      "a variable for each value",
      loop("-w) case $2 in a) a=1 ;; b) b=1 ;; esac; shift ;;"),
      ["-w", "a", "-w", "b"],
      "0 a=1 b=1 []",
    ],
    [
      "a command for each value",
      `say() { echo "$1"; }\n${loop('-s) say "$2"; shift ;;')}`,
      ["-s", "1", "-s", "2"],
      "0 1\n2\na= b= []",
    ],
    [
      "a copy of $2 for every option",
      "while [ $# -gt 0 ]; do\nnext=$2\ncase $1 in -a) a=$next; shift ;; -b) b=1 ;; esac\nshift\ndone",
      ["-a", "1", "-b"],
      "0 a=1 b=1 []",
    ],
    [
      "a function that reads OPTARG",
      "take() { a=$OPTARG; }\nwhile getopts a: o; do case $o in a) take ;; esac; done",
      ["-a", "1"],
      "0 a=1 b= [-a 1]",
    ],
    [
      "a test of OPTIND",
      `${getopts}\n[ "$OPTIND" = 1 ] && die none\nshift $((OPTIND - 1))`,
      ["-a", "1", "x"],
      "0 a=1 b= [x]",
    ],
    [
      "a shift by the function's caller",
      `parse() {\n${getopts}\n}\nparse "$@"\nshift $((OPTIND - 1))`,
      ["-a", "1", "x"],
      "0 a=1 b= [x]",
    ],
    [
      "long names through getopts",
      "while getopts v-: o; do\ncase $o in -) case $OPTARG in a=*) a=${OPTARG#*=} ;; b) b=1 ;; esac ;; esac\ndone\nshift $((OPTIND - 1))",
      ["--a=1", "--b"],
      "0 a=1 b=1 []",
    ],
    [
      "options for another program",
      loop("--all) a=1 ;;", '*) b="$b $1" ;;'),
      ["--al", "x", "--all"],
      "0 a=1 b= --al x []",
    ],
    [
      "getopt's status, tested later",
      'o=$(getopt -o a -- "$@")\nb=$?\neval set -- "$o"\nwhile :; do case $1 in -a) a=1; shift ;; --) shift; break ;; esac; done',
      ["-a"],
      "0 a=1 b=0 []",
    ],
    [
      "a case on the letter and its value",
      "while getopts a:b o; do case $o$OPTARG in a*) a=$OPTARG ;; b) b=1 ;; esac; done",
      ["-ab"],
      "0 a=b b= [-ab]",
    ],
    ["-h that is not the help", loop("-h) a=1 ;;"), ["-h"], "0 a=1 b= []"],
    [
      "one row for two branches",
      `usage() { echo "Usage: t [options]\n  -a, --all  All"; }\n${loop("-a) a=1 ;; --all) b=1 ;;")}`,
      ["-a"],
      "0 a=1 b= []",
    ],
    [
      "--version without the operand",
      `usage() { echo "Usage: t [options] <file>"; }\n${loop("--version) echo 1; exit ;;")}`,
      ["--version"],
      "0 1",
    ],
    [
      "a command before the options",
      `usage() { echo "Usage: t [options] <what>"; }\nb=$1; shift\n${loop("-a) a=1 ;;")}`,
      ["go", "-a"],
      "0 a=1 b=go []",
    ],
    [
      "a command with its own loop",
      `${loop("-a) a=1 ;;")}\ncase $1 in add) shift\n${loop("-a) b=1 ;;")} ;; esac`,
      ["add", "-a", "x"],
      "0 a= b=1 [x]",
    ],
    [
      "a command that the help does not list",
      `usage() { echo 'Usage: t <command>\nCommands:\n  add  Add'; }\n${loop("-a) a=1 ;;")}`,
      ["-a", "other", "-x"],
      "0 a=1 b= [other -x]",
    ],
    [
      "other code on the loop's line",
      "b=1; for w; do case $w in -a) a=1 ;; esac; done; b=$b$b",
      ["-a"],
      "0 a=1 b=11 [-a]",
    ],
    ["an earlier ## help", `## Usage: t [-x]\n##   -a  All\n${loop("-a) a=1 ;; -b) b=1 ;;")}`, ["-b"], "0 a= b=1 []"],
    [
      "a test at the end of a function",
      `set -e\nparse() {\n${loop("-a) [ -d /nowhere ] && a=1 ;;")}\n}\nparse "$@"`,
      ["-a"],
      "0 a= b= [-a]",
    ],
  ]) {
    test(name, () => {
      const old = script(code, shell);
      const moved = move(old);
      assert.equal(outcomeOf(old, words), `${expected}\n`);
      assert.equal(outcomeOf(moved.code, words), `${expected}\n`, moved.code);
    });
  }
});

describe("a difference that remains is listed", () => {
  for (const [name, code, expected] of [
    [
      "two options for one variable",
      loop("--on) a=1 ;; --off) a=0 ;;"),
      /order of --on and --off mattered, since they share a\./,
    ],
    ["an option that reads another's variable", loop("-a) a=1 ;; -b) b=$a ;;"), /order of -a and -b mattered/],
    [
      "an option that operands read",
      loop("-a) a=1 ;;", '-*) die x ;; *) b="$b$a$1" ;;'),
      /order of -a and the operands/,
    ],
    ["a branch that ends the loop", loop("-a) a=1; shift; break ;;"), /loop stopped at -a \(line 5\)/],
    ["a value that may be left out", loop("-a) if [[ $2 != -* ]]; then a=$2; shift; fi ;;"), /Now it must have one/],
    ["the option's name as data", loop("-a | --all) a=$1 ;;"), /gets --all when the user types -a/],
    ["a pattern", loop("-a) a=1 ;; -[0-9][0-9]*) b=$1 ;;"), /\(line 5\) is left out/],
    [
      "options that a for loop left behind",
      'eval set -- "$(getopt -o a -- "$@")"\nfor w; do case $w in -a) a=1 ;; esac; done',
      /left options in "\$@"/,
    ],
    ["the help branch", loop("-h) echo help; exit 1 ;; -a) a=1 ;;"), /status 0, in place of the branch at line 5/],
    [
      "help from the script's own file",
      `usage() { grep '^#' "$0"; }\n${loop("-a) a=1 ;;")}`,
      /reads its own file \(line 3\)/,
    ],
    [
      "a usage line",
      `usage() { echo "Usage: t [-a] <file>"; }\n${loop("-a) a=1 ;;")}`,
      /against the usage line: <file>/,
    ],
    ["an error that did not stop the script", "while getopts a o; do case $o in a) a=1 ;; esac; done", /used to go on/],
    [
      "a test of getopt's output",
      'o=$(getopt -o a -- "$@")\n[ "$o" = " --" ] && die none\neval set -- "$o"\nfor w; do case $w in -a) a=1 ;; esac; done',
      /old getopt call is gone: line 4/,
    ],
  ]) {
    test(name, () => assert.match(move(script(code)).notes, expected));
  }

  test("a lone -, if the loop took it for an unknown option", () => {
    const refusing = move(script(loop("-a) a=1 ;;")));
    assert.match(refusing.notes, /refused a lone -/);
    assert.equal(outcomeOf(refusing.code, ["-"]), "0 a= b= [-]\n");
    assert.doesNotMatch(move(script(loop("-a) a=1 ;;", "-?*) die unknown ;; *) break ;;"))).notes, /lone -/);
  });

  test("no order for two options that set the same value", () => {
    assert.doesNotMatch(move(script(loop("-a) a=1 ;; -b) a=1; b=1 ;;"))).notes, /order/);
  });
});

describe("a branch that cannot be carried over stops the script", () => {
  for (const branch of [
    'shift; b="$*"; break',
    'while [ -n "$2" ]; do b=$2; shift; done',
    "cat <<E\nx\nE\n",
    'eval "b=\\$2"; shift',
    'set -- -a -a "${@:2}"',
  ]) {
    test(JSON.stringify(branch), () => {
      const { code, notes } = move(script(loop(`-a) a=1 ;;\n-b) ${branch} ;;`)));
      assert.match(notes, /finish this by hand:\n- The branch for -b \(line 6\) is not carried over/);
      assert.equal(outcomeOf(code, ["-b", "x"]), "70 ");
      assert.equal(outcomeOf(code, ["-a"]), "0 a=1 b= []\n");
    });
  }
});

describe("where no loop can be replaced, the output is only a help text, and says so", () => {
  for (const code of [
    "for ((i = 1; i <= $#; i++)); do case ${!i} in -a) a=1 ;; esac; done",
    'while getopts a o "${words[@]}"; do case $o in a) a=1 ;; esac; done',
    "case $1 in -a) a=1 ;; esac",
    "OPTIND=2; while getopts a o; do case $o in a) a=1 ;; esac; done",
    "while shift; do case $1 in -a) a=1 ;; esac; done",
  ]) {
    test(code, () => {
      const moved = move(script(code));
      assert.equal(moved.code, undefined);
      assert.match(moved.notes, /only a help text and a getopt line/);
      assert.match(moved.output, /## +-a\n.*eval "\$parsed"\n$/);
    });
  }
});
