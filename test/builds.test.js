import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { harness, ROOT } from "./support/programs.js";

const BUILDS = ["dist/getopt", "build/system/getopt", "dist/getopt.cjs", "dist/getopt-portable", "bin/getopt"];

for (const build of BUILDS) {
  test(`${build} passes the conformance checks and our own cases`, (context) => {
    // The launcher refuses --getopts, as npm.bats shows.
    const filter = build === "bin/getopt" ? "^(?!getopts-step)" : "";
    const { report, stderr } = harness("--filter", filter, "--cases", join(ROOT, "test/cases"), join(ROOT, build));
    assert.ok(report, stderr);
    assert.deepEqual(
      report.results.filter(({ verdict }) => verdict === "failed" || verdict === "broken"),
      [],
    );
    assert.ok(report.total.passed > 400);
    const skipped = report.results.filter(({ verdict }) => verdict === "skipped");
    for (const reason of new Set(skipped.map(({ details }) => details[0]))) context.diagnostic(`skipped: ${reason}`);
  });
}
