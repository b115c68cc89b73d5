// `[type: command]`, `[matches: ...]` and their like, and the slips that must not keep a text from opening.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import fc from "fast-check";
import { ALL_SHELLS, throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { randomPrelude } from "./support/preludes.js";
import { needs, rounds, SEED } from "./support/programs.js";

const PROGRAM = "\n  <p>  P [type: command]\n";
const getopt = (text, ...words) => interpreted(["getopt", "--usage", text, ...words]);

/** Usage lines, a command line, and what then becomes of -v and "$@". */
const WRAPPERS = [
  ["t [-v] <p>", "ls -v -- x", "0 ls -v -- x"],
  ["t [-v] <h> <p>...", "h -v ls -v", "1 h ls -v"],
  ["t [-v] [<h>] <p> [<a>...]", "h -v ls -l", "1 h ls -l"],
  ["t [-v] <h> <p>...\n       t [-v] add <x>...", "add x -v", "1 x"],
  ["t [-v] run <p>\n       t [-v] list", "run list -v", "0 list -v"],
  ["t [-v] (run | go) <p>\n       t [-v] cp <x> -- <y>", "go git log -- -v", "0 git log -- -v"],
  ["t [-v] <p>\n       t [-v] --find <x>...\n\n  --find  F\n  <x>  X", "--find x -v", "1 x"],
  ["t [-v] <x>... -- <p>", "x y -v -- ls -v", "1 x y ls -v"],
];

describe("options end where the program starts, in its form only", () => {
  for (const [forms, line, expected] of WRAPPERS) {
    test(`${JSON.stringify(forms)} with "${line}"`, () => {
      const job = { text: `Usage: ${forms}\n${PROGRAM}`, flags: ["--strict"], calls: [{ words: line.split(" ") }] };
      const values = [...throughBoth("dash", [job])[0].matchAll(/^(?:opt_v|operand)=(.*)/gm)];
      assert.equal(values.map(([, value]) => value).join(" "), expected);
    });
  }
});

test("an operand that is split stays whole among the others", () => {
  const job = {
    text: "Usage: t go <d>\n\n  <d>  D [split: ,]",
    flags: ["--strict"],
    calls: [{ words: ["go", "a,b"] }],
  };
  assert.match(throughBoth("dash", [job])[0], /^operand=a,b$/m);
});

describe("the advice for a wrapper works", () => {
  const row = "an indented row '<program>  What to run [type: command]'";
  const texts = [
    ["Usage: t run <program> [<arg>...]\n  t list [-a]\n", `give it ${row}`, (text) => text],
    ["Usage: t <command>\nUsage: t run <program> [<arg>...]\n", `give it ${row}`, (text) => text],
    [
      "Usage: t <command>\n  t run <program> [<arg>...]\nCommands:\n  run  R\n",
      `give it a 'Usage:' block of its own, with ${row}`,
      (text) => `${text}Usage: t run <program> [<arg>...]\n`,
    ],
  ];
  for (const [text, advice, withBlock] of texts) {
    test(JSON.stringify(text), () => {
      assert.ok(getopt(text, "--strict", "--check").stderr.includes(advice), text);
      const mended = `${withBlock(text)}  <program>  What to run [type: command]\n`;
      assert.equal(getopt(mended, "--strict", "--check").stderr, "");
      assert.match(getopt(mended, "--strict", "--", "run", "ls", "-a").stdout, /set -- 'ls' '-a'\n$/);
    });
  }
  test("a program after a list", () => {
    const afterList = "Usage: t run <x>... <program>\n       t list [-a]\n";
    assert.match(getopt(afterList, "--strict", "--check").stderr, /show a -- before <program>/);
    assert.match(getopt(`Usage: t <x>... <p>${PROGRAM}`, "--check").stderr, /options cannot end at <p>/);
  });
});

describe("a slip in what was prose is only a warning", () => {
  const rows = [
    ...[
      "matches: ",
      "matches: any word",
      "matches: *.{a,b}",
      "matches: a|b",
      "matches: a,,b",
      "matches: [é]",
      "matchs: a",
      "complete: ",
      "compete: ls",
      "dotnev",
    ].map((note) => `  -a <a>  A [${note}]`),
    "  -a <a>  A [matches: a] [matches: b]",
    "  -a <a>  A [matches: *.c] [default: x]",
    "  -a <a>  A [complete: ls",
    "  -a  A [complete: ls]",
    "  -a <a>  A [dotenv] [type: int]",
    "  -a <a>  A [dotenv]\n  -b <b>  B [dotenv]",
    "  <unknown>  U [matches: *]",
    "Environment:\n  A  A [type: colour]",
    "Environment:\n  A  A [defualt: 1]",
    "Environment:\n  A  A [default: x] [type: int]",
    "Environment:\n  A  A [default: 1]\n  A  A [required]",
  ];
  for (const row of rows) {
    test(JSON.stringify(row.trim()), () => {
      const text = `Usage: t [-z] [options]\n${row}\n`;
      assert.equal(getopt(text, "--").status, 0);
      const { status, stderr } = getopt(text, "--check");
      assert.equal(status, 1);
      assert.doesNotMatch(stderr, /no effect on A\b/);
    });
  }
});

test("only a row with annotations, in the block of its heading, is a variable", () => {
  const text = "Usage: t <command>\nEnvironment:\n  A  A [default: 1]\n  B  B\nUsage: t go [C]\n  C  C [default: 2]";
  assert.deepEqual(getopt(text, "--", "go").stdout.match(/^env_.*/gm), ["env_A='1'"]);
  assert.equal(getopt(text.split("Usage: t go")[0].replace(" <command>", ""), "--check").stderr, "");
});

/** Patterns, values that match, and values that do not. */
const GLOBS = [
  ["*.jpg, *.png", [".jpg", "a/b\nc.png"], ["a.JPG", "a.jpg "]],
  ["[a-z]?", ["z.", "t1"], ["T1", "a", "abc"]],
  ["[![:digit:],-]*", ["a", "."], ["", "1", ",", "-"]],
  ["a\\ \\*\\,, $(x)", ["a *,", "$(x)"], ["a b,"]],
];
const piece = fc.constantFrom(
  ..."* * ? a b - ! ^ $ ' \" ( ~ # \\\\ \\* [ab] [!a] [^-] [a-] [!\\\\] [$'\"] [*?] [^^] [!!] [(-.] [#~`]".split(" "),
);
const randomGlob = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
const randomValue = fc.array(fc.constantFrom(..."ab-!^$'\"(~#\\*.`"), { maxLength: 2 }).map((each) => each.join(""));

for (const [index, shell] of ALL_SHELLS.entries()) {
  test(`patterns in ${shell}`, needs(shell), () => {
    const seed = SEED + index;
    const values = fc.sample(randomValue, { seed, numRuns: 8 });
    const preludes = fc.sample(randomPrelude(shell), { seed, numRuns: 8 });
    const drawn = fc.sample(randomGlob, { seed, numRuns: rounds(12) }).map((glob) => [`${glob}*, ${glob}`, values, []]);
    const jobs = [...GLOBS, ...drawn].map(([globs, good, bad]) => ({
      text: `Usage: t <v>\n  <v>  V [matches: ${globs}]`,
      flags: [],
      calls: [...good, ...bad].map((value, at) => ({ words: ["--", value], prelude: preludes[at] })),
    }));
    const expected = GLOBS.flatMap(([, good, bad]) => [...good.map(() => true), ...bad.map(() => false)]);
    const passed = throughBoth(shell, jobs).map((result) => result.endsWith("status=0\n"));
    assert.deepEqual(passed.slice(0, expected.length), expected);
  });
}
