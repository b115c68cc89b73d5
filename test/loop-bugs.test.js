// Small scripts with a bug in their option loop, and the same scripts fixed. Each finding's example is run in the real
// shell: `shows` is what the bad script then does, and the fixed one must do something else, unless the fix is to
// rename the option or to correct the help (`fixKeepsResult`).
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import { LOOP_BUGS } from "./support/loop-bugs.js";
import { GETOPT, needsReference, REFERENCE, run, scratchFile } from "./support/programs.js";

function findingsIn(code, enable) {
  scratchFile("t", code);
  return JSON.parse(run(GETOPT, ["--check", ...(enable ? ["--enable", enable] : []), "--format", "json", "t"]).stdout);
}

/** The status and the first line of the output. A loop that takes a hundred turns is stopped, with status 99. */
function behaviour(code, words) {
  const counted = code.replace(
    /(; |\n\s*)do\b/g,
    () => '; do turns=$((${turns:-0} + 1)); [ "$turns" -lt 100 ] || exit 99;',
  );
  const shell = code.startsWith("#!/bin/sh") ? "dash" : "bash";
  const env = { PATH: `${dirname(REFERENCE)}:/usr/bin:/bin`, LC_ALL: "C" };
  const { status, stdout } = run(shell, [scratchFile("t", counted), ...words], { env });
  return status === 99 ? "never ends" : `${status}: ${stdout.split("\n")[0]}`;
}

for (const { name, bad, good, findings, shows, fixKeepsResult, enable } of LOOP_BUGS) {
  test(`${name}: the good script gets no finding`, () => assert.deepEqual(findingsIn(good, enable), []));
  if (bad === undefined) continue;

  test(`${name}: the finding's example shows the bug`, needsReference, () => {
    const found = findingsIn(bad, enable);
    assert.deepEqual(
      found.map(({ kind, message }) => `${message} [${kind}]`),
      findings,
    );
    assert.equal(behaviour(bad, found[0].example), shows);
    if (!fixKeepsResult) assert.notEqual(behaviour(good, found[0].example), shows);
  });
}
