// --emit KIND SCRIPT, for scripts that parse for themselves.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { describe, test } from "node:test";
import { OLD_SCRIPTS } from "./support/old-scripts.js";
import { GETOPT, run, scratchFile } from "./support/programs.js";
import { COMPLETING_SHELLS, needsTerminal, typeLines } from "./support/terminal.js";

function emit(kind, name, code = OLD_SCRIPTS[name]) {
  scratchFile(name, code);
  const { status, stdout, stderr } = run(GETOPT, ["--emit", kind, name]);
  assert.deepEqual([status, kind === "usage" ? "" : stderr], [0, ""], code);
  return stdout;
}

/** As `-o|--output=`, `--color?` and `add:-f`. */
function optionsOf(name, code) {
  const marks = { none: "", required: "=", optional: "?" };
  const listed = ({ path, options, commands }) => [
    ...options.map(
      ({ names }) => `${path && `${path}:`}${names.map((each) => each.name).join("|")}${marks[names[0].value]}`,
    ),
    ...commands.flatMap(listed),
  ];
  return listed(JSON.parse(emit("json", name, code)).program).join(" ");
}

const loop = (arms, head = "while [ $# -gt 0 ]; do") => `${head} case $1 in ${arms} esac; shift; done`;
const STYLES = [
  [OLD_SCRIPTS.backup, "-o|--output= -l= -v|--verbose --color? -h|--help --secret"],
  [OLD_SCRIPTS.convert, "-f|--format= -q -name= --prefix= -x -h"],
  [OLD_SCRIPTS.vault, "add:-f add:-t="],
  [loop("-a) x=$2; shift ;; -b) shift; x=$1 ;; -c) shift ;; -d) ;;"), "-a= -b= -c= -d"],
  [loop("--in) x=$2; shift ;; --in=*) x=${1#*=} ;; --on|--on=*) y=${1#*=} ;; -k*) k=${1#-k} ;;"), "--in= --on? -k="],
  [loop("--he|--hel|--help) exit ;; -[12]) ;; -a|--all|-b|--bee) rest+=($1) ;;"), "--help -1 -2 -a|--all -b|--bee"],
  [loop("-all|--all) a=1 ;; -m) shift; case $1 in -x) ;; esac ;;"), "-all|--all -m="],
  [
    'for a; do if [ "$prev" ]; then x=$a prev=; continue; fi; case $a in -o) prev=out ;; -v) v=1 ;; esac; done',
    "-o= -v",
  ],
  ['while [ "$1" ]; do if [ "$1" = -o ]; then o=$2; shift; elif [[ $1 == -v ]]; then v=1; fi; shift; done', "-o= -v"],
  ["for ((i = 1; i <= $#; i++)); do case ${!i} in -o) ((i++)); o=${!i} ;; -v) v=1 ;; esac; done", "-o= -v"],
  [
    "while getopts v-: o; do case $o in -) case $OPTARG in all) a=1 ;; out=*) o=${OPTARG#*=} ;; esac ;; esac; done",
    "-v --all --out=",
  ],
  [
    'for a; do shift; case $a in --out) set -- "$@" -o ;; esac; done; while getopts o: x; do case $x in o) ;; esac; done',
    "-o|--out=",
  ],
  [`while getopts_long 'f:(file) (dry-run)' o "$@"; do case $o in f) f=$OPTARG ;; esac; done`, "-f|--file= --dry-run"],
  [`die() { ${loop("-s) shift ;;")}; }; die -s 1 no; main() { ${loop("-v) v=1 ;;")}; }; main "$@"`, "-v"],
  [`for f in $CFLAGS; do case $f in -g) ;; esac; done; ${loop("-v) v=1 ;;")}`, "-v"],
  [`cmd_up() { ${loop("-f) f=1 ;;")}; }; "cmd_$1" "$@"`, "up:-f"],
  [`up() { ${loop("-f) f=1 ;;")}; }; "$command" "$@"`, "up:-f"],
  [loop('-a) a=1 ;; -b) b=1 ;; -a*|-b*) set -- "${1%?}" "-${1#??}" "$@" ;;'), "-a -b"],
  ["case $1 in --soft) count=${2:-1} ;; esac", "--soft"],
  ['case $1 in -a) add "$2" ;; -f) force=1 file=$2 ;; -l) [ "$2" ] && exit ;; esac', "-a= -f -l"],
  [
    "for a; do key=${a%%=*} value=${a#*=}; case $key in --env) env=$value ;; --all) all=1 ;; esac; done",
    "--env= --all",
  ],
  ['while [ "$1" ]; do case "$1"x in "-m"x) m=$2; shift ;; -vx) v=1 ;; esac; shift; done', "-m= -v"],
  ['while [ "$1" ]; do case ${1#--} in all) a=1 ;; out) o=$2; shift ;; esac; shift; done', "--all --out="],
  [
    "for a; do if [[ $a =~ ^(-v|--verbose)$ ]]; then v=1; elif [[ $a =~ ^--out=(.*) ]]; then o=1; elif [[ $a =~ ^-x+ ]]; then x=1; fi; done",
    "-v|--verbose --out=",
  ],
  ["while [ $OPTIND -le $# ]; do if getopts ab: o; then :; else ((OPTIND++)); fi; done", "-a -b="],
  [
    `up() { ${loop('-h) echo "Syntax: t [global options] upload [local options] [file]"; exit ;; -f) f=1 ;;')}; }; case $1 in up|upload) shift; up "$@" ;; esac`,
    "up:-h up:-f",
  ],
  [loop("-[1-9]) ;; -a) a=1 ;;"), "-1 -2 -3 -4 -5 -6 -7 -8 -9 -a"],
  // The help has a fault, a flag with a value, and an option that is refused.
  [
    `usage() { echo 'Usage: t [-z] (-a\n -a N  All [defualt: 1]\n -b  Bee'; }; while getopts ab: o; do :; done`,
    "-a -b=",
  ],
  ['# Usage: t [-v] FILE\n#   -v  Say more\nexec other "$@"', "-v"],
];

describe("a default in prose becomes an annotation only if the option's variable has it", () => {
  for (const [prose, expected] of [
    ["Port (default: 22)", "Port [default: 22]"],
    ["Port. Defaults to 22.", "Port. [default: 22]"],
    ["Port, default is 22", "Port [default: 22]"],
    ["Port (default: 80)", "Port (the default value: 80)"],
    ["Port. Defaults to 80.", "Port. Will default to 80."],
    ["Port, if not the default one", "Port, if not the default one"],
  ]) {
    test(prose, () => {
      const code = `port=22 web=80; usage() { echo 'Usage: t [options]\n -p PORT  ${prose}'; }\n${loop("-p) port=$2; shift ;;")}`;
      assert.equal(emit("usage", "t", code).match(/-p PORT +(.*)/)[1], expected);
    });
  }
});

describe("the code says which options there are, and --emit usage gives the same", () => {
  for (const [code, expected] of STYLES) {
    test(JSON.stringify(code), () => {
      assert.equal(optionsOf("t", code), expected, code);
      const lines = emit("usage", "t", `#!/bin/bash\n${code}`).split("\n");
      const moved = ["#!/bin/bash", ...lines.filter((line) => /^\s*(##|parsed=)/.test(line)), ""].join("\n");
      assert.equal(optionsOf("t", moved), expected, moved);
      const { status, stderr } = run(GETOPT, ["--check", "t"]);
      assert.deepEqual([status, stderr], [0, ""], moved);
    });
  }
});

test("--emit usage keeps the help's words, and runs as it is", () => {
  const text = emit("usage", "backup");
  assert.equal(
    text,
    `## backup - copy files to a safe place
##
## Usage: $0 [options] <source>...
##   -o, --output DIR  Where to put them
##   -l <N>            How hard to compress [default: 6]
##   -v, --verbose     Say more
##   --color[=WHEN]    Use colours
##   -h, --help        Print the help and exit
##   --secret          Tell nobody
parsed=$(getopt --strict --usage-file "$0" -- "$@") || exit; eval "$parsed"
# shellcheck disable=SC2154
{
  if [ "$has_output" = 1 ]; then dir=$opt_output; fi
  if [ "$has_l" = 1 ]; then level=$opt_l; fi
  if [ "$opt_verbose" = 1 ]; then verbose=1; fi
  if [ "$has_color" = 1 ]; then color=$opt_color; fi
  if [ "$opt_secret" = 1 ]; then secret=1; fi
}
`,
  );
  assert.match(run(GETOPT, ["--emit", "usage", "-s", "bash", "backup"]).stdout, /getopt -s bash --strict --usage-file/);
  const moved = scratchFile("moved", `#!/bin/sh\n${text}echo "$opt_output $opt_l $*"`);
  assert.equal(
    run(moved, ["a", "-o", "d"], { env: { PATH: `${dirname(GETOPT)}:${process.env.PATH}` } }).stdout,
    "d 6 a\n",
  );
});

describe("--emit usage keeps counters and lists", () => {
  for (const [arm, note] of [
    ["v=$((v + 1))", "[count]"],
    ["((v++))", "[count]"],
    ["on=1; ((tests++))", "[count]"],
    ["on=1", ""],
    ["dir=$2; dir=${dir%/}; shift", ""],
    ['dirs+=("$2"); shift', "[repeat]"],
    ['dirs="${dirs:+$dirs }$2"; shift', "[repeat]"],
    ['flags="$flags -x $2"; shift', "[repeat]"],
    ['flags+=("$1" "$2"); shift', "[repeat]"],
    ['all+=("x:$2"); shift ;; -y) all+=(y) ;; -z) all+=(z)', "[repeat]"],
  ]) {
    test(arm, () => {
      assert.equal(emit("usage", "t", loop(`-x) ${arm} ;;`)).match(/-x.*?(\[\w+\])?$/m)[1] ?? "", note);
    });
  }
});

const NOTES = `usage() { cat <<E; }
Usage: notes [--debug] <command>
Commands:
  rm [-f] ID   Remove a note
  list         List them
E
remove() { ${loop("-f) f=1 ;; *) break ;;")}; }
${loop("--debug) d=1 ;; *) break ;;")}
case $1 in del | rm) shift; remove "$@" ;; list | ls) ls ;; secret) ;; esac`;

test("a listed command has the aliases of its arm and the operands of its row", () => {
  const text = emit("markdown", "notes", NOTES);
  for (const expected of [/rm.*, .*del/, /list.*, .*ls/, /notes rm \[options\] <id>/]) assert.match(text, expected);
  assert.doesNotMatch(text, /secret/);
});

test("a script that parses nothing gets a starter", () => {
  assert.equal(optionsOf("t", `#!/bin/sh\n${emit("usage", "t", "echo hello")}`), "-o|--output= -v|--verbose");
  assert.equal(run(GETOPT, ["--check", "t"]).status, 0);
});

test("a page has the script's summary, synopsis and commands, and no option that it lacks", () => {
  assert.match(emit("markdown", "backup"), /copy files to a safe place.*backup \[-v\] \[-o DIR\] source\.\.\./s);
  const page = emit("markdown", "vault");
  assert.match(page, /Put a secret in\..*vault add \[options\] <name>.*-t <tag>/s);
  assert.doesNotMatch(page, /--help/);
});

test("a script with a fault is refused, as are two scripts", () => {
  scratchFile("t", "\nif a");
  assert.deepEqual(
    run(GETOPT, ["--emit", "man", "t"]).stderr,
    "getopt: t: line 2: syntax error: this if has no then\n",
  );
  assert.match(run(GETOPT, ["--emit", "man", "t", "t"]).stderr, /takes one script/);
});

const TYPED = [
  ["backup --ou\tno\t--sec\t", "--output notes.txt --secret"],
  ["backup -vono\t", "-vonotes.txt"],
  ["backup --out=no\t", "--out=notes.txt"],
  ["convert --fo\tno\t-na\t", "--format notes.txt -name"],
  ["convert --pre\tno\t", "--prefix=notes.txt"],
  ["convert -qfno\t", "-qfno"],
  ["convert --form=no\t", "--form=no"],
  ["convert --na\t --hel\t", "--na --hel"],
  ["vault ad\t-t no\t", "add -t notes.txt"],
  ["vault hel\t", "hel"],
  ["notes --deb\trm --deb\t", "--debug rm --deb"],
  ["notes del -\t", "del -f"],
];

for (const shell of COMPLETING_SHELLS) {
  test(`Tab in ${shell} follows the script's own parser`, needsTerminal(shell), () => {
    const completions = Object.fromEntries(
      Object.entries({ ...OLD_SCRIPTS, notes: NOTES }).map(([name, code]) => [
        name,
        emit(`${shell}-completion`, name, code),
      ]),
    );
    const { calls } = typeLines(
      shell,
      { completions, files: ["notes.txt"] },
      TYPED.map(([keys]) => keys),
    );
    assert.deepEqual(
      calls.map((words) => words.slice(1).join(" ")),
      TYPED.map(([, expected]) => expected),
    );
  });
}

describe("a loop that is too large to follow gets a note", () => {
  const branches = Array.from({ length: 1500 }, (_, at) => `--o${at}) v${at}=$2; shift ;;\n`).join("");
  const code = `while [ $# -gt 0 ]; do\n${"a=$b\n".repeat(1500)}case $1 in\n${branches}esac\nshift\ndone\n`;
  for (const flags of ["--check -q", "--emit json", "--emit usage"]) {
    test(flags, () => {
      assert.match(run(GETOPT, [...flags.split(" "), scratchFile("huge", code)]).stderr, /note: .*too large to follow/);
    });
  }
});
