// Dotenv files and variables with rows of their own, through getopt and through the embedded parser.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { ALL_SHELLS, throughBoth } from "./support/both-parsers.js";
import { interpreted } from "./support/interpreted.js";
import { randomPrelude } from "./support/preludes.js";
import { NATIVE, needs, rounds, run, SCRATCH, SEED, scratchFile } from "./support/programs.js";

const TEXT = `Usage: t [options]
  -e, --env <f>  E [dotenv] [default: absent]
  -p, --port <n>  P [env: PORT] [type: int] [default: 1]
Environment:
  A  A [default: none]
  B  B [choices: open]`;

/** A file, and the value of A or the message. */
const FILES = [
  ["A=1", "1"],
  ["\xef\xbb\xbfA=1\r\n\r\n# c\r\n", "1"],
  ["  export\tA = a b  # c", "a b"],
  ["A=#1#2", "#1#2"],
  ["A=1\nA= # c", "none"],
  ["A=1\nexport A\nx.y-z='a'b\n", "1"],
  ["A=$(touch ran) `touch ran` ${B} ~ *", "$(touch ran) `touch ran` ${B} ~ *"],
  ["A=' a\\\"# ' # c", ' a\\"# '],
  ['A="\\"\\\\\\$\\`\\n\'"', "\"\\$`\\n'"],
  ['C="x\nA=1\n"\n', "none"],
  ['A="x \r\n\r\n\ty\t\n"', "x \n\n\ty\t\n"],
  ["A=it's", "it's"],
  ["A=caf\xc3\xa9\n", "caf\xc3\xa9"],
  ["\nhunter2\n", "t: f, line 2: expected NAME=value"],
  ["A B=hunter2", "t: f, line 1: expected NAME=value"],
  ["=hunter2", "t: f, line 1: expected NAME=value"],
  ["\nA='hunter2\n\n", "t: f, line 2: expected a closing quote"],
  ["A='hunter'2", "t: f, line 1: expected nothing after the closing quote"],
  ["# c\rA=1\r", "t: f, line 1: expected UTF-8 text with LF or CRLF line ends"],
  ["\n\nPORT=hunter2", "t: invalid value for --port (from f, line 3): expected an integer"],
  ["B=opne", "t: invalid value for $B (from f, line 1): expected one of open"],
];

const piece = fc.constantFrom(
  ..."A=¦A=¦\nA=¦\nB=open¦\nPORT=0¦export ¦\n¦\r\n¦\r¦ ¦\t¦#¦'¦'¦\"¦\"¦\\¦$¦`¦x¦1¦=¦*¦[¦\xc3\xa9".split("¦"),
);
const randomFile = fc.array(piece, { maxLength: 8 }).map((pieces) => `A=${pieces.join("")}`);

for (const [index, shell] of ALL_SHELLS.entries()) {
  test(`dotenv files in ${shell}`, needs(shell), () => {
    const drawn = fc.sample(randomFile, { seed: SEED + index, numRuns: rounds(60) });
    const files = [...FILES.map(([content]) => content), ...drawn];
    const preludes = fc.sample(randomPrelude(shell, { integers: ["opt_port"] }), { seed: SEED, numRuns: files.length });
    const calls = files.map((content, at) => {
      scratchFile(`f${at}`, content);
      return { words: ["-e", `f${at}`], prelude: preludes[at], content };
    });
    const results = throughBoth(shell, [{ text: TEXT, flags: [], calls }]);
    for (const [at, [content, expected]] of FILES.entries()) {
      const shown = results[at].match(/env_A=(.*)\nenv_B/s)?.[1] ?? results[at].split("\n")[0].replace(`f${at}`, "f");
      assert.equal(shown, expected, content);
    }
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });
}

test("the executable reads a file as the source does on Node", () => {
  for (const content of [
    ...FILES.map(([each]) => each),
    "",
    "A=\0",
    ...fc.sample(randomFile, { seed: SEED, numRuns: rounds(100) }),
  ]) {
    const words = ["--usage", TEXT, "--", "-e", scratchFile("native", content)];
    const { status, stdout, stderr } = run(NATIVE, words, { env: {} });
    assert.deepEqual({ status, stdout, stderr }, interpreted(["getopt", ...words]));
  }
});

test("the command line wins over the environment, that over the file, and that over the default", () => {
  scratchFile("port", "PORT=2\n");
  const calls = [
    { words: [] },
    { words: ["-e", "port"], env: { PORT: "" } },
    { words: ["-e", "port"], env: { PORT: "3" } },
    { words: ["-p4", "-e", "port"], env: { PORT: "3" } },
  ];
  const results = throughBoth("dash", [{ text: TEXT, flags: [], calls }]);
  assert.deepEqual(
    results.map((result) =>
      result
        .match(/opt_port=(.*)\nhas_port=(.)/)
        .slice(1)
        .join(" "),
    ),
    ["1 0", "2 1", "3 1", "4 1"],
  );
});

test("a file that was asked for must be there, and a variable's value is not shown", () => {
  const calls = [{ words: ["-e", "absent"] }, { words: ["-e", "."] }, { words: [], env: { B: "opne" } }];
  assert.deepEqual(
    throughBoth("dash", [{ text: TEXT, flags: [], calls }]).map((result) => result.split("\n")[0]),
    [
      "t: invalid value 'absent' for --env: expected a file that can be read",
      "t: invalid value '.' for --env: expected a file that can be read",
      "t: invalid value for $B: expected one of open",
    ],
  );
});

test("a pipe is read once, and the variable itself is left alone", () => {
  const parser = run(NATIVE, ["--usage", TEXT, "--emit", "parser"]).stdout;
  for (const code of ['eval "$("$0" --usage "$TEXT" -- "$@")"', parser]) {
    const script = `f() { PATH=; ${code}\necho "$env_A \${A-unset}"; }; f -e <(echo A=1)`;
    assert.equal(run("bash", ["-c", script, NATIVE], { env: { TEXT } }).stdout, "1 unset\n");
  }
});
