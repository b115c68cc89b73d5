import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { BUILDS, harness, ROOT, SEED, TEST_ALL } from "./support/programs.js";

/** These run the same code as another build, and most are slow to start, so `make test` samples their checks. */
const SAMPLED = ["bin/getopt", "dist/getopt.cjs", "dist/getopt-portable"];

for (const [index, build] of BUILDS.entries()) {
  const sampled = SAMPLED.includes(build) && !TEST_ALL;
  test(`${build} passes ${sampled ? "a sample of " : ""}the conformance checks and our own cases`, (context) => {
    const sample = sampled ? ["--sample", 1, "--seed", SEED + index] : [];
    const words = [...sample, "--cases", join(ROOT, "test/cases")];
    const { report, stderr } = harness(...words, join(ROOT, build));
    assert.ok(report, stderr);
    const failures = report.results.filter(({ verdict }) => verdict === "failed" || verdict === "broken");
    // The launcher refuses --getopts, as npm.bats shows.
    const isExcused = ({ command }) => build === "bin/getopt" && command.includes("getopt --getopts");
    assert.deepEqual(
      failures.filter((failure) => !isExcused(failure)),
      [],
    );
    assert.ok(report.total.passed > (sampled ? 15 : 400));
    const skipped = report.results.filter(({ verdict }) => verdict === "skipped");
    for (const reason of new Set(skipped.map(({ details }) => details[0]))) context.diagnostic(`skipped: ${reason}`);
  });
}
