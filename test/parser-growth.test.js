// An embedded parser is about ten times as long for ten times the text, and a large one still does what getopt does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { needs } from "./support/programs.js";

const SMALL = 60;
const MOST_GROWTH = 12;

const each = (count, make, between = "\n") => Array.from({ length: count }, (_, at) => make(at)).join(between);
const options = (count, row = "<v>  O [default: x] [env: E]") => each(count, (at) => `  --o${at} ${row}`);
const listed = (count) => `Commands:\n${each(count, (at) => `  c${at}  C`)}`;
const blocks = (count) => each(count, (at) => `Usage: t c${at} [-v] <a>\n  -h, --help  H\n`);

/** A text, a command line that it takes, and flags. */
const SHAPES = {
  forms: (count) => [`Usage:\n${each(count, (at) => `  t c${at} [--o${at}]`)}`, "c7 --o7"],
  "alternatives with variables": (count) => [
    `Usage: t (${each(count, (at) => `--o${at} <v>`, " | ")})\n${options(count, "<v>  O [env: E]")}`,
    "--o7 x",
  ],
  "options and listed commands": (count) => [
    `Usage: t [options] <command>\n${options(count)}\n${listed(count)}`,
    "c7 --o7 y",
  ],
  "options and commands with blocks": (count) => [
    `Usage: t [options] <command>\n${options(count)}\n  -one  O\n  --at <x> <y>  A\n\n${blocks(count)}`,
    "c7 -one --o7 y -v z",
    "--keep-unknown",
  ],
  "lists and commands": (count) => [
    `Usage: t [options] <command>\n${each(count, (at) => `  --o${at}[=<w>...]  O [implied: x]`)}\n\n${blocks(count)}`,
    "c7 z --o7",
  ],
  "alternatives before commands": (count) => [
    `Usage: t (${each(count, (at) => `--o${at}`, " | ")}) <command>\n${listed(count)}`,
    "--o7 c7",
  ],
  "operands after listed commands": (count) => [
    `Usage: t <command> ${each(count, (at) => `[<a${at}>]`, " ")}\n${listed(count)}`,
    "c7 x y",
  ],
  "words of a value": (count) => [`Usage: t [options]\n  --m ${each(count * 5, (at) => `w${at}`, "|")}  M`, "--m w7"],
};

function sizeOf([text, , ...flags]) {
  const { status, stdout, stderr } = interpreted(["getopt", "--usage", text, "--strict", ...flags, "--emit", "parser"]);
  assert.equal(status, 0, stderr);
  return stdout.length;
}

for (const [name, shape] of Object.entries(SHAPES)) {
  test(`ten times the ${name}`, () => {
    const growth = sizeOf(shape(SMALL * 10)) / sizeOf(shape(SMALL));
    assert.ok(growth < MOST_GROWTH, `${growth.toFixed(1)} times the bytes`);
  });
}

test("large parsers do what getopt does", needs("dash"), () => {
  const jobs = Object.values(SHAPES).map((shape) => {
    const [text, line, ...flags] = shape(SMALL);
    const calls = ["", " --o8", " --o", " --hel"].map((more) => ({ words: (line + more).split(" ") }));
    return { text, flags: ["--strict", ...flags], calls };
  });
  for (const [at, result] of throughBoth("dash", jobs).entries()) {
    if (at % 4 === 0) assert.ok(result.endsWith("status=0\n"), result);
  }
});
