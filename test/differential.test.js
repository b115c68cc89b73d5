// fast-check, by way of the harness, against the system's util-linux. `make fuzz` runs many more.
import assert from "node:assert/strict";
import { test } from "node:test";
import { BUNDLE, harness, NATIVE, needsReference, REFERENCE, SEED, TEST_ALL } from "./support/programs.js";

for (const [title, build, calls] of [
  ["the native build", NATIVE, TEST_ALL ? 20_000 : 2000],
  ["the bundle", BUNDLE, TEST_ALL ? 500 : 100],
]) {
  test(`${title} agrees with util-linux on ${calls} random calls`, needsReference, () => {
    const { report } = harness("--no-builtin", "--fuzz", calls, "--seed", SEED, "--reference", REFERENCE, build);
    assert.deepEqual(
      report.results.map(({ verdict, command, details }) => [verdict, command, ...details]),
      [["passed", ""]],
    );
  });
}
