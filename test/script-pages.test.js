// Pages, JSON and completions are true to a script that parses for itself.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { GETOPT, run, scratchFile } from "./support/programs.js";
import { COMPLETING_SHELLS, needsTerminal, typeLines } from "./support/terminal.js";

function emit(kind, code, name = "t") {
  scratchFile(name, code);
  const { status, stdout, stderr } = run(GETOPT, ["--emit", kind, name]);
  assert.deepEqual([status, stderr], [0, ""], code);
  return stdout;
}

const loop = (branches) => `while [ $# -gt 0 ]; do case $1 in ${branches} esac; shift; done\n`;
const withHelp = (help, branches) => `usage() { cat <<E\n${help}\nE\n}\n${loop(branches)}`;
const VERBOSE = loop("-v) v=1 ;;");

/** As `-o|--output=`, with `?` for an optional value. */
function optionsOf(code) {
  const marks = { none: "", required: "=", optional: "?" };
  const { options } = JSON.parse(emit("json", code)).program;
  return options.map(({ names }) => names.map((each) => each.name).join("|") + marks[names[0].value]).join(" ");
}

function summaryOf(code) {
  const name = emit("man", code)
    .match(/\.SH NAME\nt \\- (.*?)\n\.SH/s)[1]
    .replaceAll("\n", " ");
  return name === "manual page for t" ? "" : name;
}

/** As `term: description`. */
const rowsOf = (code) =>
  [...emit("markdown", code).matchAll(/^- `(.*)`\n(?:\n {2}(.*)\n)?/gm)].map(([, term, text]) =>
    text ? `${term}: ${text}` : term,
  );
const synopsisOf = (code, name) => emit("markdown", code, name).match(/```text\n(.*?)\n```/s)[1];

describe("the summary comes from the comment at the top", () => {
  const licence = "# Copyright 2020 Kim\n#\n# This program is free software; you may pass it on\n# as you like.\n";
  for (const [name, head, expected] of [
    ["after Description:", "# Author: Kim\n# Description: Sort the mail\n# Date: 2020\n", "Sort the mail"],
    ["below Description:", "# Description:\n#   Sort the mail\n\n", "Sort the mail"],
    ["below Description without a colon", "# Description\n#  This script sorts the mail.\n\n", "sorts the mail"],
    ["after @Desc", "# Author: Kim\n# @Desc  Sort the mail\n\n", "Sort the mail"],
    ["without the next tag", "# @desc Sort the mail\n# @returns 1 if there is none\n\n", "Sort the mail"],
    ["above (c)", "# Sort the mail\n# (c) 2002 Kim Lee\n\n", "Sort the mail"],
    ["below a line for the editor", "# -*- mode: sh -*-\n# ex: ts=8 sw=4\n#\n# Sort the mail\n\n", "Sort the mail"],
    ["above an init block", "# description: sort the mail\n### BEGIN INIT INFO\n\n", "sort the mail"],
    ["after other remarks", "# Needs bash 4 or so\n\n# script to sort the mail\n\n", "script to sort the mail"],
    ["what it is meant to be", "# This script is meant to be a mail sorter\n\n", "a mail sorter"],
    ["never how it is meant to be run", "# This script is meant to be run by cron\n\n", ""],
    ["never a revision", "# t revision 1 (Nov 2013)\n\n", ""],
    ["never a drawing", "# x x x x x\n\n", ""],
    ["after the script's name", "# t.sh -- sort the mail\n", "sort the mail"],
    ["over two lines", "# Sort the mail of a\n# whole year. Slowly.\n\n", "Sort the mail of a whole year"],
    ["without the next sentence", "# Sort all mail\n# Run it daily\n\n", "Sort all mail"],
    ["below a licence", `${licence}\n# Sort the mail.\n\n`, "Sort the mail"],
    ["below an author", "# Created by Kim Lee\n# Sort the mail\n\n", "Sort the mail"],
    ["below further authors", "# Copyright 2012 Kim Lee\n#   2019 Sam Roe\n\n# Sort the mail\n\n", "Sort the mail"],
    ["below a number", "# Mail Test No. 12\n# Sort the mail\n\n", "Sort the mail"],
    ["never where it came from", "# Copied from the old tools\n\n", ""],
    ["in a frame", "#########\n# Sort the mail #\n#########\n\n", "Sort the mail"],
    ["without its subject", "set -e\n# This script is used to sort the mail\nx=1\n", "sort the mail"],
    ["with Windows line ends", "# Sort the mail\r\n\r\n", "Sort the mail"],
    ["after set -e", "set -e\n\n# Sort all the mail\n\n", "Sort all the mail"],
    ["below the file's name", "# sorter.sh\n# Sort the mail\n\n", "Sort the mail"],
    ["above a command, in the third person", "# Sorts the mail\nx=1\n", "Sorts the mail"],
    ["without `This is a script to`", "# This is a script to sort the mail\n\n", "sort the mail"],
    ["without `This`", "# This sorts the mail\n\n", "sorts the mail"],
    ["without a reference", "# Sort all the mail, see https://example.org/mail\n\n", "Sort all the mail"],
    ["without a list below it", "# sort the mail\n# $1 - the folder\n\n", "sort the mail"],
    [
      "without the further clauses of a long sentence",
      `# Sort the mail of all the users of this host, which ${"takes very long and ".repeat(4)}is dull\n\n`,
      "Sort the mail of all the users of this host",
    ],
    ["above an address", "# sort all the mail\n# kim@example.org May 2020\n\n", "sort all the mail"],
    ["below a line of code in a comment", "# set -x\n\n# Sort the mail\n\n", "Sort the mail"],
    ["below Purpose and an empty comment", "# Purpose\n#\n# To sort the mail.\n\n", "To sort the mail"],
    ["without its version", "# A tool for the mail, v1.2\n\n", "A tool for the mail"],
    ["never a check", "# Make sure that bash is new enough\n\n", ""],
    ["never a usage line", "# sorter [folder ...]\n\n", ""],
    [
      "below a licence with a list of clauses",
      "# - Redistributions must show the\n#   copyright notice, this list and the\n#   disclaimer in the manual.\n\n# Sort the mail\n\n",
      "Sort the mail",
    ],
    ["never what the line below returns", "# Returns the directory of the script\ndir=$(pwd)\n", ""],
    ["never a licence", `${licence}\n`, ""],
    ["never a clause of a licence", "# 3. Neither the name of the author may be used\n\n", ""],
    ["never an author", "# Updated by Kim Lee, Example Inc\n\n", ""],
    ["never an address", "# Kim Lee and others <kim@example.org>\n\n", ""],
    ["never a banner", "# Mail tools 1.2\n\n", ""],
    ["never a directive", "# shellcheck disable=SC2086 # on purpose\n# vim: set ts=4 sw=4\n\n", ""],
    ["never a list of things to do", "# TODO\n# Add a way to sort the mail\n\n", ""],
    ["never a remark about the next command", "# Stop at the first error\nset -e\n", ""],
    ["never a remark after the code has begun", "x=1\n\n# Check all the tools\n\n", ""],
    ["never a function's description", "x=1\n# Description: print a line\nsay() { :; }\n", ""],
    ["never a condition of use", "# This script must be run as root\n\n", ""],
  ]) {
    test(name, () => assert.equal(summaryOf(`#!/bin/sh\n${head}${VERBOSE}`), expected));
  }

  test("in usage mode too", () => {
    const line = 'parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"';
    assert.equal(summaryOf(`#!/bin/sh\n# Sort the mail\n\n## Usage: t [-v]\n${line}\n`), "Sort the mail");
  });
});

describe("the help's own summary comes first, if it is one", () => {
  for (const [prose, expected] of [
    ["Count the mail", "Count the mail"],
    ["  -v  More\n\nThis tool counts the mail.", "counts the mail"],
    ["The limit must be given in bytes", "Sort the mail"],
    ["t -v inbox", "Sort the mail"],
    ["t.sh (c) Kim Lee 2008", "Sort the mail"],
    ["Main options (see the top for others)", "Sort the mail"],
    ["t: you gave a wrong option", "Sort the mail"],
    ["Not enough arguments", "Sort the mail"],
  ]) {
    test(JSON.stringify(prose), () => {
      assert.equal(summaryOf(`# t - Sort the mail\n${withHelp(`Usage: t [-v]\n${prose}`, "-v) v=1 ;;")}`), expected);
    });
  }
});

test("a line drawn across the help is left out", () => {
  const page = emit("markdown", withHelp("__________\nCount the mail.\n\nUsage: t [-v]", "-v) v=1 ;;"));
  assert.match(page, /Count the mail/);
  assert.doesNotMatch(page, /_/);
});

describe("the synopsis shows a command line and nothing else", () => {
  for (const [help, expected] of [
    ["Usage:\n  WARNING: when you give -v, the log grows", "t [options]"],
    ["Usage:\n  -v [ LEVEL ] default 0", "t [options]"],
    ["script usage: t [-v]", "t [-v]"],
    ["Usage: t [-v] <name of the box>", "t [-v] <name of the box>"],
  ]) {
    test(JSON.stringify(help), () => assert.equal(synopsisOf(withHelp(help, "-v) v=1 ;;")), expected));
  }
});

test("a complaint is not a description, and neither is a heading", () => {
  assert.doesNotMatch(emit("markdown", `usage="Invalid command line usage"\necho $usage\n${VERBOSE}`), /Invalid/);
  const help = "Usage: t [-v]\n\nDESCRIPTION\n  -v  More";
  assert.doesNotMatch(emit("markdown", withHelp(help, "-v) v=1 ;;")), /description/i);
});

/** Without the title and the synopsis. */
const bodyOf = (code) => emit("markdown", code).replace(/^.*?\n```\n\n?/s, "");

describe("the page", () => {
  const options = "## Options\n\n- `-v`\n\n  More\n";
  const described = (text) => `## Description\n\n${text}\n\n${options}`;
  const top = (comment) => `#!/bin/sh\n${comment}\n\n${withHelp("Usage: t [-v]\n  -v  More", "-v) v=1 ;;")}`;
  const help = (text) => withHelp(text, "-v) v=1 ;;");
  for (const [name, code, expected] of [
    [
      "has the rest of the comment at the top",
      top("# Sort the mail\n#\n# It needs a lock."),
      described("It needs a lock."),
    ],
    [
      "has that comment's lists",
      top("# Sort the mail\n#\n# Limits: - no links\n#         - no pipes"),
      described("Limits:\n\n- no links\n\n- no pipes"),
    ],
    [
      "keeps a star at the end of a command",
      top("# Sort the mail\n#\n# To start over:\n#     rm tmp/*"),
      described("To start over:\n\n```text\nrm tmp/*\n```"),
    ],
    [
      "ends that comment at the licence",
      top("# Sort the mail\n#\n# This is free software.\n#\n# Ask for a copy."),
      options,
    ],
    ["ends it at a note on the first command", top("# Sort the mail\n#\n# Stop at errors\nset -e"), options],
    ["ends it at what is to do", top("# Sort the mail\n#\n# TODO: make it faster"), options],
    ["has nothing twice", top("# Sort the mail\n#\n# Usage: t [-v]\n#   -v  More"), options],
    ["has no error message", help("ERROR: no mail\nUsage: t [-v]\n  -v  More"), options],
    ["has no label of an error message", help("Error: $1\nUsage: t [-v]\n  -v  More"), options],
    ["has no brackets below Options:", help("Usage: t [-v]\nOptions:\n  [-v]"), ""],
    [
      "has a comment that says how the script is used",
      top("# This script is run by cron every night."),
      described("This script is run by cron every night."),
    ],
    ["has no hint at the help", help("Usage: t [-v]\n  -v  More\n\nTry -h for more information."), options],
    ["has no frame", help("#########\n# Usage: t [-v]  #\n#   -v  More     #\n#########"), options],
    ["has no idle heading", help("Usage: t [-v]\n\nThe following flags are available:\n  -v  More"), options],
    ["has no empty heading", help("Usage: t [-v]\n\nCommands:\n\nOptions:\n  -v  More\n\nSettings:"), options],
    ["has no version banner", help("t @VERSION@\nUsage: t [-v]\n  -v  More"), options],
    [
      "has the examples under their heading",
      help("Usage: t [-v]\nExample: t -v\n  -v  More"),
      `${options}\n## Examples\n\n\`\`\`text\nt -v\n\`\`\`\n`,
    ],
    [
      "keeps sentences apart that lack a full stop",
      help("Usage: t [-v]\n  -v  Show the size of each of the folders\n      Cannot be used with the quiet mode"),
      "## Options\n\n- `-v`\n\n  Show the size of each of the folders\\\n  Cannot be used with the quiet mode\n",
    ],
    [
      "keeps a second row for an option",
      help("Usage: t [-v]\n  -v   More\n  -vv  Even more"),
      "## Options\n\n- `-v`\n\n  More.\\\n  With -vv: Even more\n",
    ],
    [
      "keeps with an option what its colon announces",
      help("Usage: t [-v]\n-v  Show these:\nsize, date"),
      "## Options\n\n- `-v`\n\n  Show these:\\\n  size, date\n",
    ],
    ["has no row for what only the synopsis shows", help("Usage: t [-v]"), ""],
    [
      "names the options without a description in a sentence",
      withHelp("Usage: t\n  -v  More", "-v) v=1 ;; -n|--dry) n=1 ;; -j) jobs=$2; shift ;;"),
      `${options}\nThe script also accepts \`-n|--dry\` and \`-j\` \\<jobs\\>.\n`,
    ],
    [
      "has no messages of a long function that the help calls",
      `setup() { ${"a=1; mkdir b; ".repeat(30)}echo "Usage: setup is done"; }\n` +
        `usage() { setup; echo "Usage: t [-v]"; echo "  -v  More"; }\n${VERBOSE}`,
      options,
    ],
  ]) {
    test(name, () => assert.equal(bodyOf(code), expected));
  }

  test("does not take a helper's usage message for the script's", () => {
    assert.equal(
      synopsisOf(`get() { [ "$2" ] || echo "Usage: get <url> <file>"; }\nget a b\n${VERBOSE}`),
      "t [options]",
    );
  });

  test("has a usage line that goes on after an empty line", () => {
    assert.equal(synopsisOf(withHelp("Usage: t [-v]\n\n   [-q]", "-v) v=1 ;; -q) q=1 ;;")), "t [-v] [-q]");
  });

  test("does not take the value of -name for an operand", () => {
    const code = withHelp("Usage: t [-name service] class", "-name) name=$2; shift ;; *) break ;;");
    assert.equal(synopsisOf(code), "t [-name service] class");
  });

  test("does not describe an option with a comment that announces its code", () => {
    assert.doesNotMatch(emit("markdown", loop("-v)\n# Fetch these:\nfetch a b ;;")), /Fetch/);
  });

  test("does not say that values add up where the last one wins", () => {
    const branch = '-n) if [[ $2 =~ $number ]]; then n=$2; else echo "keeping $n"; fi; shift ;;';
    assert.doesNotMatch(emit("markdown", loop(branch)), /repeated/);
    assert.match(emit("markdown", loop('-n) n="$n $2"; shift ;;')), /May be repeated/);
  });

  test("shows a command with its operands", () => {
    const help = "Usage: t COMMAND\nCommands:\n  run <job>  Run it\n  stop       Stop it";
    assert.deepEqual(rowsOf(withHelp(help, "-v) v=1 ;; # more\n")), ["-v: more", "run <job>: Run it", "stop: Stop it"]);
  });
});

describe("the options are those of the code", () => {
  const stale = (rest) => withHelp("Usage: t [-v] [--old FILE] [-x]", `-v) v=1 ;; ${rest}`);
  for (const [name, code, expected] of [
    ["a name with one dash and with two", loop("--zone|-zn|--zn) z=$2; shift ;;"), "--zone|-zn|--zn="],
    ["the same with two dashes first", loop("--zn|-zn) z=$2; shift ;;"), "-zn|--zn="],
    [
      "a value is needed if the bare name only complains",
      loop("--dir=?*) d=${1#*=} ;; --dir|--dir=) exit 2 ;;"),
      "--dir=",
    ],
    ["a flag is one if a value only gets a complaint", loop("--force) f=1 ;; --force=*) exit 2 ;;"), "--force"],
    [
      "a flag is one though an unknown test may take it for an operand",
      "while [ $# -gt 0 ]; do name=${1%%=*}; if is_operand; then rest=$1; shift; continue; fi\n" +
        "case $name in --fast) f=1 ;; --size) s=${1#*=} ;; esac; shift; done",
      "--fast --size=",
    ],
    [
      "also those that it looks up in an associative array",
      `declare -A table\ntable=([-a]=x [-b]=y)\n${withHelp(
        "Usage: t\n  -v  More\n  -b  Both",
        '-v) v=1 ;; -*) [ -n "${table[$1]}" ] || exit 2 ;; *) break ;;',
      )}cat "$@"`,
      "-v -b",
    ],
    [
      "also those that a general branch takes if they have a value",
      `${withHelp("Usage: t\n  -v  More\n  -b N  Both", '-v) v=1 ;; -*) [ $# -gt 1 ] || exit 2; keep "$1" "$2"; shift ;; *) break ;;')}cat "$@"`,
      "-v -b=",
    ],
    ["not those that a substitution looks for in other words", `f() { x=$(set -- $flags; ${VERBOSE}); }\n`, ""],
    ["not those of another program", "# Usage: docker run [--rm] image\nmake", ""],
    ["not one that only the usage line has", stale(""), "-v"],
    ["nor where the loop stops at it", stale("*) break ;;"), "-v"],
    ["not one with a row that the loop drops", withHelp("Usage: t\n  -v  More\n  -x  Gone", "-v) v=1 ;;"), "-v"],
    [
      "but one with a row that the loop passes on",
      `${withHelp("Usage: t\n  -v  More\n  -x  For make", "-v) v=1 ;; *) break ;;")}make "$@"`,
      "-v -x",
    ],
  ]) {
    test(name, () => assert.equal(optionsOf(code), expected));
  }
});

describe("an option's entry", () => {
  const debug = withHelp("Usage: t\n  -d  Debug. Default: '${debug}'", "-d) debug=true ;;");
  const bold = (on, off) => withHelp(`Usage: t\n  ${on}-v${off}  Say more`, "-v) v=1 ;;");
  const valued = (row) => withHelp(`Usage: t [options]\n  ${row}`, "-f) f=$2; shift ;;");
  const point = "--at) x=$2 y=$3; shift 2 ;;";
  for (const [name, code, ...expected] of [
    ["shows the default, not what the option sets", `debug=false\n${debug}`, "-d: Debug. Default: 'false'"],
    ["shows an empty default for a variable that only the option sets", debug, "-d: Debug. Default: ''"],
    ["shows a default that is set after the loop", `${debug}: "\${debug:=no}"`, "-d: Debug. Default: 'no'"],
    ["keeps the = after a letter", loop("-w=*) width=${1#*=} ;;"), "-w=<width>"],
    ["has no = that the code does not want", loop("-w*) width=${1#-w} ;;"), "-w<value>"],
    [
      "has no colours from an array",
      `declare -A C=([B]='\\033[1m' [N]='\\033[0m')\n${bold("${C[B]}", "${C[N]}")}`,
      "-v: Say more",
    ],
    [
      "has no colours from elements",
      `C[1]=$(tput bold) C[2]=$(tput sgr0)\n${bold("${C[1]}", "${C[2]}")}`,
      "-v: Say more",
    ],
    ["has no colours from another file", `. ./colours\n${bold("${BOLD}", "${COLOR_RESET}")}`, "-v: Say more"],
    [
      "may stand on the Usage: line",
      withHelp("Usage: -a  Show all\n       -b  Be brief", "-a) a=1 ;; -b) b=1 ;;"),
      "-a: Show all",
      "-b: Be brief",
    ],
    ["may stand there after the name", withHelp("Usage: t -a   Show them all", "-a) a=1 ;;"), "-a: Show them all"],
    ["has its placeholder once", valued("-f <file> <file>  Read it"), "-f <file>: Read it"],
    ["does not repeat it in the description", valued("-f FILE  FILE: what to read"), "-f FILE: what to read"],
    ["has a placeholder for each word", withHelp("Usage: t\n  --at <x> <y>  Where", point), "--at <x> <y>: Where"],
    ["numbers the words that the help does not name", loop(point), "--at <value1> <value2>"],
    ["has a value in parentheses", valued("-f (a.pl|b.pl <opts>) # how to run it"), "-f <value>: how to run it"],
    [
      "goes on at the margin",
      valued("-f FILE  Read the list of all the hosts from this file and\nthen sort it"),
      "-f FILE: Read the list of all the hosts from this file and then sort it",
    ],
    ["takes the comment below the pattern", loop("\n-q)\n  # say less\n  q=1 ;;"), "-q: say less"],
    [
      "takes the comment of its variable",
      `jobs=4  # how many at once\n${loop("\n-j) jobs=$2; shift ;;")}`,
      "-j <jobs>: how many at once",
    ],
    ["keeps an unusual placeholder", valued("-f <src[:dst]>  Copy it"), "-f <src[:dst]>: Copy it"],
    [
      "does not take the prose below the table",
      withHelp("Usage: t\n     -v  More\n   See the manual", "-v) v=1 ;; -q) q=1 ;; # say less\n"),
      "-v: More",
      "-q: say less",
    ],
    ["may stand in brackets", valued("[-f <file>] the list to read"), "-f <file>: the list to read"],
    ["may have its value after them", valued("[-f] <file> the list to read"), "-f <file>: the list to read"],
    ["may have spaces around its value", valued("-f [ LIST ]: what to read"), "-f <LIST>: what to read"],
    ["may have its words right below it", valued("-f FILE\n  Read the list"), "-f FILE: Read the list"],
    ["does not take Required for its value", valued("-f [Required]  Read it"), "-f <value>: (Required) Read it"],
    ["keeps the first word of its description", valued("-f name of the list"), "-f <value>: name of the list"],
    [
      "goes on beside its other spelling",
      withHelp(
        "Usage: t\n  -f, --file F  Read the list that is in\n      --file=F  the file F",
        "-f|--file) f=$2; shift ;;",
      ),
      "-f, --file <F>: Read the list that is in the file F",
    ],
    [
      "leaves out a default that only the running script knows",
      `. ./settings\n${valued("-f FILE  Read it (default: $list_file)")}`,
      "-f FILE: Read it",
    ],
    [
      "keeps one from the environment",
      valued("-f FILE  Read it (default: $HOME)"),
      "-f FILE: Read it (default: \\$HOME)",
    ],
    [
      "takes its value from the usage line",
      withHelp("Usage: t [-f <list>]\n  -f  -- what to read", "-f) input=$2; shift ;;"),
      "-f <list>: what to read",
    ],
    ["is not named for a list of other options", loop('--jobs) make_args+=(-j "$2"); shift ;;'), "--jobs <jobs>"],
    [
      "keeps the first letter of a name with one dash",
      loop('-prefix=*) args="$args $1 ${1#*=}" ;;'),
      "-prefix=<prefix>",
    ],
    [
      "joins a word that is broken at its hyphen",
      valued("-f FILE  Open all that is in the list as read-\n           only files"),
      "-f FILE: Open all that is in the list as read-only files",
    ],
    ["is not named for a flag of read", loop('--tags) read -r tags <<<"$2"; shift ;;'), "--tags <tags>"],
    [
      "takes its words from the comment at the top",
      `# Options:\n#   -v  Say more\n#   -q  Say less\n\n${withHelp("Usage: t [-v] [-q]", "-v) v=1 ;; -q) q=1 ;;")}`,
      "-v: Say more",
      "-q: Say less",
    ],
    [
      "is one for all ways to ask for help",
      loop("-h) usage; exit ;; --usage) usage; exit ;;"),
      "-h, --usage: Print the help and exit",
    ],
    [
      "is found after the examples",
      withHelp("Usage: t\n  e.g.\n    t -v\n\n  -v  Say more", "-v) v=1 ;;"),
      "-v: Say more",
    ],
    [
      "is found in a help that a loop prints",
      `usage() { while read -r; do echo "$REPLY"; done <<E\nUsage: t\n  -v  Say more\nE\n}\n${VERBOSE}`,
      "-v: Say more",
    ],
    [
      "is found in a help that is read into a variable",
      `usage() { read -r -d '' text <<E\nUsage: t\n  -v  Say more\nE\necho "$text"; }\n${VERBOSE}`,
      "-v: Say more",
    ],
  ]) {
    test(name, () => assert.deepEqual(rowsOf(code), expected));
  }
});

describe("the synopsis", () => {
  for (const [line, expected, name] of [
    ["cat notes | x.sh [-v]", "cat notes | x.sh [-v]", "x.sh"],
    ["sort notes | x.sh [-v]", "sort notes | x.sh [-v]", "x.sh"],
    ["t -v  OR  t <file>", "t -v\nt <file>", "t"],
    ["jail start [-v] <name>", "jail start [-v] <name>", "start.sh"],
    ["git ${0#*-} [-v] <id>", "git stamp [-v] <id>", "git-stamp"],
    ["t [-v] [--old] <file>", "t [-v] <file>", "t"],
    ["t [-v LEVEL] <file>", "t [options] <file>", "t"],
    ["t [-vx] <file>", "t [options] <file>", "t"],
    ["t [-v]\n<file>", "t [-v] <file>", "t"],
    ["t [-v] -- sort all of the mail", "t [-v]", "t"],
    ["t -v\nor\nUsage: t <file>", "t -v\nt <file>", "t"],
    ["$0 [-v]", "t [-v]", "t.in"],
  ]) {
    test(line, () => assert.equal(synopsisOf(withHelp(`Usage: ${line}`, "-v) v=1 ;;"), name), expected));
  }
});

const SHFLAGS = `#!/bin/sh
# Description: greet somebody
. ./shflags
DEFINE_string 'name' 'world' 'Who to greet' 'n'
DEFINE_boolean 'loud' false 'Shout it' 'l'
DEFINE_integer 'times' 1 'How often'
FLAGS_HELP="USAGE: $0 [flags] file"
FLAGS "$@" || exit
`;
const ZPARSEOPTS = `#!/bin/zsh
DOC='Usage: t [-v] [-o FILE] <dir>
  -v, --verbose      Say more
  -o, --output FILE  Write here'
zparseopts -D -F -- {v,-verbose}=verbose {o,-output}:=output -level::=level || exit
`;

test("shflags: JSON has each flag, the negation of a boolean, and --help", () => {
  assert.equal(optionsOf(SHFLAGS), "-n|--name= -l|--loud --noloud --times= -h|--help");
});

test("shflags: the page has the descriptions of the definitions, and the usage line of FLAGS_HELP", () => {
  assert.deepEqual(rowsOf(SHFLAGS), [
    "-n, --name <name>: Who to greet",
    "-l, --loud: Shout it",
    "--noloud: Turn --loud off",
    "--times <times>: How often",
    "-h, --help: Print the help and exit",
  ]);
  assert.equal(synopsisOf(SHFLAGS), "t [flags] file");
});

test("shflags: completion has the descriptions", () => {
  assert.match(emit("fish-completion", SHFLAGS), /'Who to greet'.*'Shout it'/s);
});

test("zparseopts: JSON pairs the names that fill one array", () => {
  assert.equal(optionsOf(ZPARSEOPTS), "-v|--verbose -o|--output= --level?");
});

test("zparseopts: the page has the descriptions of the help", () => {
  assert.deepEqual(rowsOf(ZPARSEOPTS), ["-v, --verbose: Say more", "-o, --output FILE: Write here"]);
  assert.match(emit("markdown", ZPARSEOPTS), /^The script also accepts `--level\[=<level>\]`\.$/m);
});

describe("the table of --check says where the arguments go", () => {
  const handed =
    "t: line 2 hands the arguments to parse_args, which is not in this file (sourced files are not read)\n";
  for (const [name, code, expected] of [
    ["to a function of a sourced file", '. ./lib.sh\nparse_args "$@"', handed],
    ["the same from main", '. ./lib.sh\nmain() { parse_args "$@"; }\nmain "$@"', handed],
    ["not if nothing is sourced", 'x=1\nparse_args "$@"', "t: no options are parsed\n"],
    ["not to a program", '. ./lib.sh\nmake "$@"', "t: no options are parsed\n"],
    ["not to a function of its own", '. ./lib.sh\nrun_it() { :; }\nrun_it "$@"', "t: no options are parsed\n"],
  ]) {
    test(name, () => {
      scratchFile("t", code);
      assert.equal(run(GETOPT, ["--check", "t"]).stdout, expected);
    });
  }
});

const SCRIPTS = {
  zone: loop("--zone|-zn|--zn) z=$2; shift ;; -w=*) w=${1#*=} ;;"),
  greet: SHFLAGS,
  zp: ZPARSEOPTS.replace("Usage: t", "Usage: zp"),
};
const TYPED = [
  ["zone --zo\tno\t", "--zone notes.txt"],
  ["zone -z\tno\t", "-zn notes.txt"],
  ["zone -w\tno\t", "-w=notes.txt"],
  ["greet --na\tno\t--nol\t", "--name notes.txt --noloud"],
  ["zp --verb\t--ou\tno\t", "--verbose --output notes.txt"],
];

for (const shell of COMPLETING_SHELLS) {
  test(`Tab in ${shell} knows -zn, -w=, shflags and zparseopts`, needsTerminal(shell), () => {
    const completions = Object.fromEntries(
      Object.entries(SCRIPTS).map(([name, code]) => [name, emit(`${shell}-completion`, code, name)]),
    );
    const keys = TYPED.map(([typed]) => typed);
    const { calls } = typeLines(shell, { completions, files: ["notes.txt"] }, keys);
    assert.deepEqual(
      calls.map((words) => words.slice(1).join(" ")),
      TYPED.map(([, expected]) => expected),
    );
  });
}
