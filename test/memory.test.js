import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { NATIVE_BUILDS, needs, needsReference, REFERENCE, ROOT, run } from "./support/programs.js";

const SKIP = { skip: needs("prlimit").skip || needsReference.skip };
const PAGE = 4096;
/** Our heap grows 256 kB at a time, and util-linux's has 132 kB to spare from the start. */
const ALLOWANCE = 512 * 1024;
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const large = (letter) => letter.repeat(100_000);
const longNames = (list) => ["-l", repeat(10_000, (index) => `name-${list}-${index}`.slice(2)).join(",")];

const CALLS = {
  "a short call": ["-o", "a", "--", "-a"],
  "three 100 kB operands": ["-o", "a", "--", large("x"), large("y"), large("'")],
  "100,000 words": ["-o", "v", "--", ...repeat(100_000, (index) => (index < 50_000 ? "-v" : "f"))],
  "100 kB names": ["-o", "", ...[..."abcdefgh"].flatMap((letter) => ["-l", large(letter)]), "--", "--a"],
  "30,000 long options": ["-o", "", ...repeat(3, longNames).flat(), "--", "--me-1-7"],
  "a 100 kB unknown option": ["-n", "tool", "-o", "", "-l", "a", "--", `--${large("x")}`],
};

function runWithin(bytes, program, words) {
  return run("prlimit", [`--as=${bytes}`, program, ...words], { env: { PATH: process.env.PATH, LC_ALL: "C" } });
}

/** The least address space, to a page, in which the outcome is acceptable. */
function leastSpace(program, words, isAcceptable) {
  let [low, high] = [0, 2 ** 26];
  while (high - low > PAGE) {
    const middle = (low + high) / 2;
    if (isAcceptable(runWithin(middle, program, words))) high = middle;
    else low = middle;
  }
  return high;
}

/** `-T` does no work, so this is the room that the executable, its libraries and the arguments take. */
function spaceToStart(program, words) {
  return leastSpace(program, ["-T", ...words], ({ status }) => status === 4);
}

for (const name of NATIVE_BUILDS) {
  const build = join(ROOT, name);

  for (const [title, words] of Object.entries(CALLS)) {
    test(`${name} needs about as much memory beyond -T as util-linux for ${title}`, SKIP, () => {
      const expected = run(REFERENCE, words);
      const isRight = ({ status, stdout, stderr }) =>
        status === expected.status && stdout === expected.stdout && stderr === expected.stderr;
      const theirs = leastSpace(REFERENCE, words, isRight) - spaceToStart(REFERENCE, words);
      const limit = spaceToStart(build, words) + theirs + ALLOWANCE;
      assert.ok(isRight(runWithin(limit, build, words)), `util-linux needs ${theirs} bytes beyond -T`);
    });
  }

  test(`${name} says so and exits with 3 wherever memory runs out`, SKIP, () => {
    const text = `Usage: t [options]\n${repeat(3000, (index) => `  --option-${index} <n>  Sets it\n`).join("")}`;
    for (const words of [CALLS["30,000 long options"], ["--usage", text, "--", "--option-7", "x"]]) {
      // Below this the kernel or libc fails before the program starts.
      const floor = spaceToStart(build, words) + 4 * PAGE;
      const enough = leastSpace(build, words, ({ status }) => status === 0);
      for (let step = 0; step < 8; step++) {
        const { status, stderr } = runWithin(Math.floor(floor + ((enough - floor) * step) / 12), build, words);
        assert.match(stderr, /^getopt: cannot allocate \d+ bytes: Cannot allocate memory\n$/);
        assert.equal(status, 3);
      }
    }
  });
}
