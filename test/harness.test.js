// The harness must be able to fail, and to survive what it runs.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import {
  GETOPT,
  harness,
  needs,
  needsReference,
  REFERENCE,
  SCRATCH,
  scratchFile,
  TEST_ALL,
} from "./support/programs.js";

// A copy that the sandbox's user can reach wherever the checkout is.
const GOOD = join(SCRATCH, "getopt");
copyFileSync(GETOPT, GOOD);

const wrapper = (name, code) => scratchFile(name, `#!/bin/bash\nset -o pipefail\n${code.replaceAll("GOOD", GOOD)}\n`);
const failedFeatures = ({ features }) => Object.keys(features).filter((feature) => features[feature].failed > 0);
const onlyScript = (code, ...words) => harness("--no-builtin", "--script", scratchFile("script", code), ...words);

test("util-linux passes", needsReference, () => {
  const { status, report } = harness(...(TEST_ALL ? [] : ["--sample", 3]), REFERENCE);
  assert.deepEqual([status, report.total.failed], [0, 0]);
  assert.ok(report.total.passed >= (TEST_ALL ? 200 : 30));
});

test("BusyBox does not", needs("busybox"), () => {
  const { status, report } = harness("--filter", "^(own-flags|short-options):", "busybox");
  assert.equal(status, 1);
  assert.ok(failedFeatures(report).includes("own-flags"));
  assert.ok(report.features["short-options"].passed > 20);
});

for (const [fault, code, feature] of [
  ["drops the escape of a quote", String.raw`GOOD "$@" | sed "s/'\\\\''/'/g"`, "quoting-sh"],
  ["always succeeds", 'GOOD "$@"; exit 0', "errors"],
  ["says nothing", 'GOOD "$@" 2>/dev/null', "abbreviations"],
  ["does not permute", 'POSIXLY_CORRECT=1 GOOD "$@"', "ordering"],
  ["loses high bytes", String.raw`GOOD "$@" | tr -d '\200-\377'`, "bytes"],
  ["has a getopts_long that keeps OPTARG", `GOOD "$@" | sed 's/OPTARG+_gl_unset_optarg/OPTARG+:/'`, "getopts in bash"],
]) {
  test(`it catches a getopt that ${fault}`, () => {
    const { status, report } = harness("--filter", `^${feature}:`, wrapper("broken", code));
    assert.equal(status, 1);
    assert.ok(report.total.failed > 0 && report.total.passed > 0);
  });
}

test("a work-alike is not taken for util-linux, whatever its version starts with", () => {
  const line = "getopt from util-linux 2.1 work-alike (enhanced), getopt-ts 1";
  const alike = wrapper("alike", `[ "$1" != --version ] || exec echo '${line}'; GOOD "$@"`);
  const { report } = harness("--filter", "^unknown-options", alike);
  assert.deepEqual([report.candidate.version, report.total.failed, report.total.skipped], [line, 0, 0]);
});

test("a script that is sent into a loop is stopped, whether or not it prints", needsReference, () => {
  const mute = wrapper("mute", "echo");
  const loop = (step) => `eval set -- "$(getopt -o a -- "$@")"; until [ "$1" = -- ]; do ${step}; done`;
  assert.deepEqual(onlyScript(loop(":"), "--timeout", "1", mute).report.results[0].details, [
    "stopped: still running after 1 s",
  ]);
  assert.deepEqual(onlyScript(loop("echo again"), "--max-output", "999", mute).report.results[0].details, [
    "stopped: more than 999 bytes on stdout",
  ]);
});

test("a script that never calls getopt is broken", needsReference, () => {
  const { status, report } = onlyScript("echo hello", GOOD);
  assert.deepEqual([status, report.results[0].verdict], [1, "broken"]);
});

test("a command runs unprivileged in an empty directory, and may reopen /dev/stderr", () => {
  const command = 'ls -A; touch mine; [ "$(id -u)" != 0 ] && echo 1 >/dev/stderr && echo 2 >/dev/stderr';
  const cases = scratchFile("box.cases", `case: box\nrun: ${command}\nstderr: "1\\n2\\n"\n`);
  assert.equal(harness("--no-builtin", "--cases", cases, GOOD).status, 0);
  assert.ok(!existsSync(join(SCRATCH, "mine")));
});

test("output that comes after a command has ended belongs to that command", () => {
  const late = 'case: late\nrun: { sleep 0.1; echo late; } & kill $$\nstatus: 143\nstdout: "late\\n"\n';
  const cases = scratchFile("late.cases", `${late}case: next\nrun: sleep 0.2\nstatus: 0\n`);
  assert.equal(harness("--no-builtin", "-j1", "--cases", cases, GOOD).report.total.passed, 2);
});

test("a random failure is shrunk", needsReference, () => {
  const { report } = harness(
    "--no-builtin",
    "--fuzz",
    "500",
    "--seed",
    "7",
    wrapper("shy", `GOOD "$@" | sed 's/ -b/ -B/'`),
  );
  const [{ verdict, command }] = report.results;
  assert.equal(verdict, "failed");
  assert.match(command, /^getopt .*b/);
  assert.ok(command.length <= 36, command);
});

test(
  "the first random failure is found whatever the jobs, and when limits cut the batches short",
  needsReference,
  () => {
    const rare = wrapper("rare", '[[ $* != *--quiet-o*baz* ]] || echo >&2; exec -a getopt GOOD "$@"');
    const [one, ...others] = [["-j1"], ["-j7"], ["--max-output", "600"]].map(
      (words) => harness("--no-builtin", "--fuzz", "600", ...words, rare).report.results[0],
    );
    assert.match(one.details.at(-1), /^shrunk from call \d\d+ of seed 1$/);
    assert.deepEqual(others, [one, one]);
  },
);

test("every random call is made, and a failure that does not repeat still counts", needsReference, () => {
  const counting = wrapper("count", 'echo >>calls; [ "$(wc -l <calls)" != 40 ] || exit 9; exec -a getopt GOOD "$@"');
  // A batch that runs out of time is split, and the count would start again.
  const result = (calls) =>
    harness("--no-builtin", "--fuzz", calls, "-j1", "--timeout", 60, counting).report.results[0];
  assert.equal(result(39).verdict, "passed");
  assert.equal(result(40).verdict, "failed");
  assert.equal(result(40).details.at(-1), "call 40 of seed 1; it passed when it was run again");
});

test("a random call that never ends is stopped", needsReference, () => {
  const endless = wrapper("endless", '[ "$1" = --version ] || yes');
  const [{ details }] = harness("--no-builtin", "--fuzz", "50", "--max-output", "999", endless).report.results;
  assert.equal(details[0], "stopped: more than 999 bytes on stdout");
});

test("--sample takes the same checks of every feature for the same seed", () => {
  const sample = (seed) => harness("--filter", "^(bytes|errors):", "--sample", 3, "--seed", seed, GOOD).report;
  const { features, results } = sample(1);
  assert.deepEqual([features.bytes.passed, features.errors.passed], [3, 3]);
  assert.deepEqual(sample(1).results, results);
  assert.notDeepEqual(sample(2).results, results);
});

test("--record fills in a user's cases, notes the version and keeps comments", needsReference, () => {
  const cases = scratchFile("mine.cases", "# top\ncase: one\nrun: getopt -o a -- -a $'\\xff\"' -x\n");
  assert.equal(harness("--no-builtin", "--cases", cases, GOOD).report.results[0].verdict, "broken");
  assert.equal(harness("--record", "--cases", cases, REFERENCE).status, 0);
  const recorded = readFileSync(cases, "utf8");
  assert.match(recorded, /^format: 1\nrecorded-with: getopt from util-linux \d.*\n\n# top\n/);
  assert.ok(recorded.includes(String.raw`stdout: " -a -- '\xff\"'\n"`));
  assert.equal(harness("--no-builtin", "--cases", cases, GOOD).status, 0);
});

test("what cannot run is skipped with its reason", needsReference, () => {
  const { report } = harness("--offline", "--cache", join(SCRATCH, "empty"), "--filter", "lsb_release -a|^bytes", GOOD);
  assert.deepEqual(report.results.at(-1).details, ["package lsb-release is not in the cache, and --offline was given"]);
  assert.equal(report.total.skipped, 1);
});

describe("a mistake in the call gets a clear error and status 2", () => {
  writeFileSync(join(SCRATCH, "plain"), "");
  for (const [words, message] of [
    [["./none"], "./none: no such file"],
    [["./plain"], "./plain: not an executable file"],
    [["no-such-getopt"], "not found on PATH"],
    [[scratchFile("orphan", "#!/no/such/shell\n")], "cannot be run"],
    [["--filter", "nothing matches this", GOOD], "no check matches"],
    [["--scripts", scratchFile("q.tsv", "package\tscript\n"), GOOD], "q.tsv:1: the heading must name"],
    [["--fuzz", "many", GOOD], "Expected a whole number"],
    [
      ["--cases", scratchFile("bad.cases", "case: a\nrun: true\nstdout: bare\n"), GOOD],
      "bad.cases:3: output goes in double quotes",
    ],
    [["--cases", scratchFile("new.cases", "format: 2\n"), GOOD], "format 2 needs a newer"],
  ]) {
    test(message, () => {
      const { status, stderr } = harness(...words);
      assert.ok(status === 2 && stderr.includes(message), `${words}: ${status}, ${stderr}`);
    });
  }
});
