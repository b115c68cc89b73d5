// Real and random scripts, each damaged in a few places.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { LOOP_BUGS } from "./loop-bugs.js";
import { OLD_SCRIPTS } from "./old-scripts.js";
import { ROOT } from "./programs.js";
import { randomLoop } from "./random-loops.js";
import { randomScript } from "./random-scripts.js";

const PIECES = [
  ..."\n \t'\"`$\\(){}[]<>|&;#=-*?:,1\xff",
  "$(",
  "${",
  "$1",
  "$@",
  "<<E\n",
  "\nE\n",
  ";;",
  "--",
  "shift;",
  '""',
  "Usage: ",
];
const EXAMPLES = ["classic.sh", "deploy.sh", "function.bash", "getopts-loop.sh"].map((name) =>
  readFileSync(join(ROOT, "examples", name), "latin1"),
);

/** Each takes a script, two places in it, and a piece. Those on whole words and lines mostly leave it valid. */
const DAMAGE = [
  (code, at, _, piece) => code.slice(0, at) + piece + code.slice(at),
  (code, at, other) => code.slice(0, at) + code.slice(at + 1 + (other % 8)),
  (code, at, _, piece) => code.slice(0, at) + code.slice(at).replace(/\w+/, () => piece),
  (code, at) => code.slice(0, at) + code.slice(at).replace(/[\w-]+/, ""),
  (code, at, other) => code.slice(0, at) + code.slice(at).replace(/[\w-]+/, code.slice(other).match(/[\w-]*/)[0]),
  (code, at, other) => code.slice(0, at) + code.slice(at).replace("\n", () => code.slice(other).match(/\n.*\n|$/)[0]),
];
const damage = fc.tuple(fc.constantFrom(...DAMAGE), fc.nat(), fc.nat(), fc.constantFrom(...PIECES));
const own = fc.constantFrom(...Object.values(OLD_SCRIPTS), ...EXAMPLES);
const loop = fc.oneof(
  fc.constantFrom(...LOOP_BUGS.map(({ bad, good }) => bad ?? good)),
  randomLoop.map(({ code }) => code),
);
export const mutatedScript = fc
  .tuple(fc.oneof(own, own, loop, loop, randomScript), fc.array(damage, { minLength: 1, maxLength: 4 }))
  .map(([script, changes]) =>
    changes.reduce(
      (code, [change, at, other, piece]) => change(code, at % (code.length + 1), other % (code.length + 1), piece),
      script,
    ),
  );
