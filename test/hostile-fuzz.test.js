// The native program never crashes, hangs or misuses memory, and does as the same source does on Node.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { interpreted } from "./support/interpreted.js";
import { CHECKED, GETOPT, hostileWord, needs, rounds, run, runRaw, SEED, scratchFile } from "./support/programs.js";

const pick = (text) => fc.constantFrom(...text.split("¦"));
const strung = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(""));
const noise = fc.oneof(hostileWord, pick("[¦]¦<¦>¦(¦)¦{¦}¦|¦...¦,¦=¦:¦-¦--¦ ¦  ¦\t¦\xc2\xa0¦\r¦\n"));
const rarelyNoise = (usual) => fc.oneof({ arbitrary: usual, weight: 12 }, { arbitrary: noise, weight: 1 });
const line = (...parts) => fc.tuple(...parts.map(rarelyNoise)).map((texts) => `${texts.join("")}\n`);

const synopsis = strung(
  rarelyNoise(pick(" [options]¦ <a>¦ [B]¦ [<c>...]¦ <command>¦ [-v]¦ [-o F]¦ [-p|--pp]¦ (a|b)¦ [X Y]")),
  3,
);
const annotations = strung(
  rarelyNoise(
    pick(
      " text¦ [default: 1]¦ [env: E]¦ [required]¦ [repeat]¦ [count]¦ [split: ,]¦ [type: int]¦ [type: float]¦ [range: 1..9]¦ [choices: 1, b]¦ [implied: 2]¦ [requires: -v]¦ [conflicts: -a]",
    ),
  ),
  2,
);
const body = fc.oneof(
  line(
    pick("  ¦\t¦"),
    pick("-a¦-b, --bee¦--[no-]c¦-d --dd¦-v¦-h¦-0 ... -3¦-e,"),
    pick("¦ <n>¦=N¦[=W]¦ <t>...¦ str"),
    pick("  ¦\n      "),
    annotations,
  ),
  line(pick("  <a>  ¦  B  ¦  run, r  ¦  one two  "), annotations),
  line(pick("Commands:\n  run  R¦Version: 1¦Examples:¦Some prose.¦")),
  line(pick("Usage: t run¦Usage: t one two¦  or: t"), synopsis),
);
const helpText = fc.tuple(line(pick("Usage: t¦usage:\n  t"), synopsis), strung(body, 5)).map((parts) => parts.join(""));
const given = fc.array(rarelyNoise(pick("-a¦-b¦--bee=2¦--no-c¦--d¦-v¦-h¦1¦3,4¦run¦one¦two¦--¦-av")), { maxLength: 4 });
const modeFlags = fc.subarray(["-a", "--local", "--keep-unknown", "--dashless", "--shell=bash"], { maxLength: 2 });

const CALLS = {
  "usage mode": fc
    .tuple(helpText, modeFlags, given)
    .map(([text, flags, words]) => ["--usage", text, ...flags, "--", ...words]),
  getopts: fc
    .tuple(strung(rarelyNoise(pick("a¦b:¦v::¦(bee)¦(d)¦ ¦:")), 5), given)
    .map(([optstring, words]) => ["--getopts", optstring, "opt", ...words]),
  "the classic mode": fc
    .tuple(pick("-U¦-a¦--joined¦--dashless¦--keep-unknown¦-stcsh"), hostileWord, hostileWord, hostileWord, given)
    .map(([flag, letters, longs, name, words]) => [
      flag,
      "-o",
      `${letters}ab:W;`,
      "-l",
      `${longs},bee:`,
      "-n",
      name,
      "--",
      `--${longs}`,
      `-${letters}`,
      ...words,
    ]),
};

function agreesWithSource(calls, launcher, runs) {
  const statuses = new Set();
  const property = (words, value, optind) => {
    const variables = { E: value, OPTIND: `${optind}`, GETOPTS_STATE: value };
    const command = ["env", `OPTIND=${optind}`, ...launcher, ...words];
    const { status, stdout, stderr } = runRaw(command, variables, { timeout: 30_000 });
    assert.deepEqual({ status, stdout, stderr }, interpreted([launcher.at(-1), ...words], variables));
    statuses.add(status);
  };
  fc.assert(fc.property(calls, hostileWord, fc.nat(3), property), { seed: SEED, numRuns: rounds(runs) });
  assert.ok(statuses.size > 1, "the calls all ended alike, so they test little");
}

// Debian's `valgrind` is a shell script, and a shell resets OPTIND.
const VALGRIND = needs("valgrind.bin").skip ? "valgrind" : "valgrind.bin";

for (const [mode, calls] of Object.entries(CALLS)) {
  const isUsage = mode === "usage mode";
  test(`${mode}: hostile calls`, () => agreesWithSource(calls, [GETOPT], isUsage ? 1500 : 300));
  test(`${mode}: hostile calls under valgrind`, needs("valgrind"), () =>
    agreesWithSource(
      calls,
      [VALGRIND, "-q", "--read-inline-info=no", "--error-exitcode=99", CHECKED],
      isUsage ? 20 : 12,
    ),
  );
}

const LIMIT = 1_000_000;
const filled = (unit) => unit.repeat(Math.floor(LIMIT / unit.length));
const numbered = (make) => Array.from({ length: 25_000 }, (_, index) => make(index)).join("");
// A quadratic reader would need hours for any of these; the time limit only ends such a run.
for (const [title, text] of Object.entries({
  "open brackets in a description": `\n -a  ${filled("[")}`,
  "nested annotations": `\n -a N  ${filled("[default: ")}`,
  "bracketed prose": `\n -a  ${filled("[x] ")}`,
  "open brackets in the usage line": ` ${filled("[")}`,
  "brackets in a value": `\n -a ${filled("[")}`,
  "one long line that is not ASCII": `\n -a  ${filled("\xe9\xa0[")}`,
  "a long name": `\n --${filled("a")}  A`,
  "a long cluster": ` [-${filled("a")}]`,
  "many names on a line": `\n ${numbered((index) => `--a${index}, `)}-z  Z`,
  "many names after tabs": `\n ${numbered((index) => `--a${index}\t`)}`,
  "many names over many lines": `\n${numbered((index) => ` --a${index},\n`)}`,
  "many operands": numbered((index) => ` [<a${index}>]`),
  "many options in the usage line": numbered((index) => ` [--a${index} X]`),
  "many commands": `\nCommands:\n${numbered((index) => `  c${index}  C\n`)}`,
  "many blocks": `\n${numbered((index) => `Usage: t c${index} [-v]\n`)}`,
  "a deep command": `\nUsage: t${filled(" a")}`,
  "many choices": `\n -a N  [choices: ${numbered((index) => `${index},`)}x] [split: ,] [default: x]`,
  "a long description": `\n -a  A${filled("\n     more")}`,
  "blank lines": filled("\n"),
})) {
  test(`usage mode: a text of ${title}`, () => {
    const file = scratchFile("large.txt", `Usage: t${text}`);
    const { status } = run(GETOPT, ["--usage-file", file, "--"], { timeout: 60_000 });
    assert.ok([0, 2, 70].includes(status), `status ${status}`);
  });
}
