// fast-check, by way of the harness, against the system's util-linux. `make fuzz` runs many more.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BUNDLE,
  GETOPT,
  harness,
  needsExecutable,
  needsReference,
  REFERENCE,
  SEED,
  TEST_ALL,
} from "./support/programs.js";

for (const [title, build, calls, { skip }] of [
  ["the native build", GETOPT, TEST_ALL ? 20_000 : 1000, needsExecutable],
  ["the bundle", BUNDLE, TEST_ALL ? 500 : 25, {}],
]) {
  test(`${title} agrees with util-linux on ${calls} random calls`, { skip: skip || needsReference.skip }, () => {
    const { report } = harness("--no-builtin", "--fuzz", calls, "--seed", SEED, "--reference", REFERENCE, build);
    assert.deepEqual(
      report.results.map(({ verdict, command, details }) => [verdict, command, ...details]),
      [["passed", ""]],
    );
  });
}
