// Ten times the text may cost about ten times as much: in bytes printed, and in instructions as valgrind counts them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { GETOPT, needs, run, scratchFile, TEST_ALL } from "./support/programs.js";

const SMALL = TEST_ALL ? 300 : 60;
const MOST_GROWTH = 14;
const ALL_KINDS = [
  "check",
  "parser",
  "json",
  "bash-completion",
  "zsh-completion",
  "fish-completion",
  "man",
  "markdown",
];

const each = (count, line, between = "\n") => Array.from({ length: count }, (_, at) => line(at)).join(between);
const commands = (count) => `Commands:\n${each(count, (at) => `  c${at}  A command`)}\n`;

const TEXTS = {
  "options and commands": (count) => [
    `Usage: t [options] <command>
${each(count, (at) => `  --o${at} <v>  An option [conflicts: --o${(at + 1) % count}]`)}
${commands(count)}${each(count, (at) => `Usage: t c${at} [options] <f>\n  --own${at}  Its own`)}`,
  ],
  "operands and listed commands": (count) => [
    `Usage: t <command> ${each(count, (at) => `<a${at}>`, " ")}\n${commands(count)}`,
  ],
  "words of a value": (count) => [`Usage: t [options]\n  --m ${each(count * 5, (at) => `w${at}`, "|")}  Mode`],
  "words of a value in a usage line": (count) => [`Usage: t --m ${each(count * 25, (at) => `w${at}`, "|")}`],
  "flags that end the script": (count) => [`Usage: t\n${each(count, (at) => `  --o${at}  List <x> and exit`)}`],
  "strict forms": (count) => [`Usage:\n${each(count, (at) => `  t c${at} [--o${at}] <f>`)}`, "--strict"],
};

/** The three completions share their tables, and the two pages their layout. */
const KINDS = {
  "options and commands": ["parser", "json", "zsh-completion", "man"],
  "operands and listed commands": ["bash-completion"],
  "words of a value": ["markdown"],
  "words of a value in a usage line": ["json"],
  "flags that end the script": ["check"],
  "strict forms": ["fish-completion", "man"],
};

function cost([text, ...flags], kind) {
  const words = [
    "--usage-file",
    scratchFile("large.txt", text),
    ...flags,
    ...(kind === "check" ? ["--check"] : ["--emit", kind]),
  ];
  return costOf(words, kind);
}

function costOf(words, kind) {
  const counter = ["--tool=cachegrind", "--cache-sim=no", "--cachegrind-out-file=/dev/null"];
  const { status, stdout, stderr } = run("valgrind", [...counter, GETOPT, ...words]);
  assert.ok(status === 0 || (status === 1 && kind === "check"), stderr);
  return { bytes: stdout.length, instructions: Number(stderr.match(/I +refs: +([\d,]+)/)[1].replaceAll(",", "")) };
}

for (const [name, text] of Object.entries(TEXTS)) {
  for (const kind of TEST_ALL ? ALL_KINDS : KINDS[name]) {
    test(`${kind}: ten times the ${name}`, needs("valgrind"), () => {
      const [small, large] = [cost(text(SMALL), kind), cost(text(SMALL * 10), kind)];
      for (const measure of ["bytes", "instructions"]) {
        const growth = large[measure] / small[measure];
        assert.ok(growth < MOST_GROWTH, `${growth.toFixed(1)} times the ${measure}`);
      }
    });
  }
}

test("man: ten times the commands of a script that parses for itself", needs("valgrind"), () => {
  const instructions = (count) => {
    const code = `usage() { cat <<E\nUsage: t <command>\n${commands(count)}E\n}
case $1 in -h) usage ;;\n${each(count, (at) => `c${at}) shift; f${at} "$@" ;;`)}\nesac
${each(count, (at) => `f${at}() { case $1 in -a) a=1 ;; esac; }`)}`;
    return costOf(["--emit", "man", scratchFile("large.sh", code)], "man").instructions;
  };
  const growth = instructions(SMALL * 20) / instructions(SMALL * 2);
  assert.ok(growth < MOST_GROWTH, `${growth.toFixed(1)} times the instructions`);
});
