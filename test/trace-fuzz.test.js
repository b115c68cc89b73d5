// The tracer beside real bash and dash, on random option loops with and without a planted bug.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { Survey } from "../src/author/survey.ts";
import { parseScript } from "../src/script/syntax/parse.ts";
import { UNKNOWN } from "../src/script/syntax/words.ts";
import { FILE, FILE2, UNKNOWN_OPTION, VALUE, VALUE2 } from "../src/script/trace/marks.ts";
import { Flow } from "../src/script/trace/path.ts";
import { interpreted } from "./support/interpreted.js";
import { needsReference, quote, REFERENCE, rounds, run, SEED, scratchFile } from "./support/programs.js";
import { randomLoop, VARIABLES } from "./support/random-loops.js";

/** What the script prints for each command line: its variables and operands, `endless`, or nothing if it exits. */
function reallyRun(shell, code, lines) {
  const runs = lines.map((words) => `(set -- ${words.map(quote).join(" ")}; . ./loop) 2>/dev/null; echo`);
  scratchFile("loop", code);
  const driver = scratchFile("driver", `getopt() { ${REFERENCE} "$@"; }\n${runs.join("\n")}\n`);
  return run(shell, [driver], { cwd: dirname(driver) }).stdout.split("\n");
}

function printedBy(path) {
  if (path.flow !== Flow.Running) return path.flow === Flow.Endless ? "endless" : "";
  return [...VARIABLES.map((name) => path.itemsOf(name).join(" ")), path.args.join(" "), ""].join("|");
}

function probesOf({ options, style }) {
  const words = options.map(({ letter, hasValue }) => (hasValue ? [`-${letter}`, VALUE] : [`-${letter}`]));
  const valid = [[], [FILE, FILE2], ["--", FILE], [...words.flat(), FILE], [words[0][0], `${VALUE} ${VALUE2}`]];
  valid.push(...words.map((own, at) => [...own, ...words.at(at - 1), FILE]));
  if (!style.startsWith("getopts")) valid.push(...options.map(({ name }) => [`--${name}`, VALUE]), [`--out=${VALUE}`]);
  return [
    ...valid,
    ...words.map((own) => own.slice(0, 1)),
    [UNKNOWN_OPTION],
    [`-${options[0].letter}${options[1].letter}`, VALUE],
  ];
}

test("each word goes where the real shell puts it", needsReference, () => {
  let compared = 0;
  let single = 0;
  const agrees = (loop) => {
    const [tracer] = new Survey(parseScript(loop.code, "t"), "t").tracers;
    const lines = probesOf(loop);
    for (const [at, real] of reallyRun(loop.shell, loop.runnable, lines).slice(0, -1).entries()) {
      // What getopt refuses never gets to the loop.
      if (loop.style === "getopt" && tracer.fedWords(lines[at]) === undefined) {
        assert.equal(real, "");
        continue;
      }
      const outcome = tracer.traceBeyond(lines[at]);
      const traced = [...new Set(outcome.paths.map(printedBy))];
      const where = `${JSON.stringify({ words: lines[at], real, traced })}\n${loop.code}`;
      assert.ok(outcome.isSure(), where);
      assert.ok(!traced.join("").includes(UNKNOWN), where);
      // Under `set -u`, a trace only marks it as possible that an unset variable ends the script.
      const mayExit = loop.settings === "set -u" && outcome.paths.some((path) => path.mayHaveEnded);
      assert.ok(traced.includes(real) || (real === "" && mayExit), where);
      compared++;
      if (traced.length === 1 && traced[0] === real) single++;
    }
  };
  fc.assert(fc.property(randomLoop, agrees), { seed: SEED, numRuns: rounds(150) });
  assert.ok(single > compared * 0.95, `only ${single} of ${compared} traces had just the real outcome`);
});

test("a sound loop gets no finding, and the example of a finding shows the planted bug", needsReference, () => {
  let planted = 0;
  let found = 0;
  const shows = (loop) => {
    fc.pre(!loop.isForTracingOnly);
    const findings = JSON.parse(
      interpreted(["getopt", "--check", "--format", "json", scratchFile("t", loop.code)]).stdout,
    );
    const lines = [...findings.map(({ example }) => example), ...probesOf(loop)];
    const buggy = reallyRun(loop.shell, loop.runnable, lines);
    const sound = reallyRun(loop.shell, loop.withoutBug, lines);
    for (const [at, { message }] of findings.entries()) {
      const where = `${message}\n${buggy[at]}\n${loop.code}`;
      assert.notEqual(buggy[at], sound[at], where);
      if (message.includes("never ends")) assert.equal(buggy[at], "endless", where);
    }
    // Without a guard, only a hang is a bug: the script may check its variables later.
    const isWrong = (printed, at) => printed !== sound[at] && (loop.bug !== "no guard" || printed === "endless");
    if (!buggy.some(isWrong)) return;
    planted++;
    if (findings.length > 0) found++;
  };
  fc.assert(fc.property(randomLoop, shows), { seed: SEED, numRuns: rounds(150) });
  assert.ok(found > planted * 0.9, `only ${found} of ${planted} planted bugs were found`);
});
