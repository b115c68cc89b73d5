import assert from "node:assert/strict";
import { test } from "node:test";
import { BUNDLE, GETOPT, needs, run } from "./support/programs.js";

const OPERANDS = Array.from({ length: 30_000 }, (_, index) => (index % 1000 ? `word-${index}` : "it's"));
const EXPECTED = ` --${OPERANDS.map((word) => (word === "it's" ? " 'it'\\''s'" : ` '${word}'`)).join("")}\n`;
// The pipe is full long before its reader starts, and dd then empties it in small bites.
const SLOW_PIPE = `perl -MFcntl -e 'fcntl STDOUT, F_SETFL, O_NONBLOCK or die; exec @ARGV' "$@" |
  { sleep 0.4; dd bs=999 2>/dev/null; }`;

for (const build of [GETOPT, BUNDLE]) {
  test(`${build.split("/").at(-1)} loses nothing to a full non-blocking pipe`, needs("perl"), () => {
    const { status, stdout } = run("bash", [
      "-o",
      "pipefail",
      "-c",
      SLOW_PIPE,
      "-",
      build,
      "-o",
      "",
      "--",
      ...OPERANDS,
    ]);
    assert.equal(status, 0);
    assert.ok(stdout === EXPECTED, `got ${stdout.length} bytes of ${EXPECTED.length}`);
  });
}
