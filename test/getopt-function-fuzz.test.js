// The function of getopt.sh, called inside a script with random settings, against the executable.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { plainPrelude, REPORT, randomPrelude, runScript, withoutReports } from "./support/preludes.js";
import {
  GETOPT,
  needs,
  quote,
  ROOT,
  rounds,
  SCRATCH,
  SEED,
  SHELLS_WITH_YASH,
  scratchFile,
  TEST_ALL,
  wordFor,
} from "./support/programs.js";

const SESSIONS = rounds(TEST_ALL ? 200 : 48);
const FILE = join(ROOT, "share/getopt-ts/getopt.sh");
const END = "END OF SESSION\n";
/** Every name in the file, as the expansions that would show one that a call has left behind. */
const OWN_VARIABLES = [...new Set(readFileSync(FILE, "latin1").match(/_go_\w+/g))]
  .map((name) => `\${${name}+${name}}`)
  .join("");
const oneOf = fc.constantFrom;
const joined = (part, maxLength, between = "") => fc.array(part, { maxLength }).map((parts) => parts.join(between));
const together = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const mostly = (usual, odd, weight) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: odd, weight: 1 });

/** With few oddities most calls are correct, and so are read without a subshell. */
function callFor(shell, weight) {
  const text = mostly(oneOf("x", "a b", "", "*", "~", "=", "\\n", "-v", "{a,b}", "-"), wordFor(shell), weight);
  const oddLetter = oneOf(..."W?:;-+*[]\\!A=", ...(shell === "yash" ? [] : ["\xff", "\xc3\xa9"]));
  const letter = mostly(oneOf(..."vVtfc"), oddLetter, weight);
  const oddName = oneOf("", "v", "ver", "VERB", "file:", "verb,file", "*", "f?le", "[f]ile", "a=b", "a b");
  const name = mostly(oneOf("verb", "verbose", "file", "color"), oddName, weight);
  const colons = oneOf("", ":", "::");
  const optstring = together(
    mostly(oneOf("", "", "+", ":"), oneOf("-", "+:", "W;", "?:"), weight),
    mostly(oneOf(""), joined(together(letter, colons), 3), weight),
    oneOf("vVtf:c::"),
  );
  const longs = together(
    mostly(oneOf(""), together(name, colons, oneOf(",", " ", "\n")), weight / 4),
    oneOf("verb,verbose,file:,color::", "color::,file:,verbose,verb,"),
  );
  const oddFlag = oneOf("-U", "-U", "-U", "-a", "-u", "-Q", "-stcsh", "-T", "--unk", "-x");
  const flag = mostly(oneOf([], ["-n", "my tool"], ["--name", "-o"], ["-q"]), fc.tuple(oddFlag), weight);
  const argument = fc.oneof(
    text,
    together(oneOf("-"), letter, joined(letter, 2)),
    together(oneOf("--"), name),
    together(oneOf("--"), mostly(oneOf("file", "color"), name, weight), oneOf("="), text),
    mostly(oneOf("--", "-f", "-v"), together(oneOf("-", "-W"), name), weight),
  );
  const variable = mostly(oneOf(""), oneOf("POSIXLY_CORRECT", "GETOPT_COMPATIBLE"), weight * 4);
  return fc
    .tuple(
      variable,
      flag,
      oneOf("-o", "--options"),
      optstring,
      oneOf("-l", "--long"),
      longs,
      flag,
      fc.array(argument, { maxLength: 6 }),
    )
    .map(([exported, ...parts]) => ({ exported, words: [...parts.slice(0, -1), "--", parts.at(-1)].flat() }));
}

let filesWritten = 0;

/** Each call twice: as scripts make it, and in the script's own process. */
function sessionCode({ calls }, prelude, loading) {
  const lines = calls.flatMap(({ exported, words }) => {
    const call = `getopt ${words.map(quote).join(" ")}`;
    const both = `out=$(${call} 2>&1 || say "$?"); say "$out"; ${call} 2>&1 || say "$?"`;
    return exported === "" ? both : `(export ${exported}=1; ${both})`;
  });
  const leftovers = `say "${OWN_VARIABLES} $# $1"`;
  const code = [REPORT, loading, `eval ${quote(lines.join("\n"))}`, leftovers, REPORT].join("\n");
  return `(set -- one two\n${prelude}\n. ${scratchFile(`session-${filesWritten++}`, code)}\n); echo ${END}`;
}

function outputs(shell, codes) {
  const { stdout, stderr } = runScript(shell, scratchFile("sessions", codes.join("")));
  assert.equal(stderr, "");
  return stdout.split(END);
}

for (const [index, shell] of SHELLS_WITH_YASH.entries()) {
  test(`the function getopt in ${shell} does what the executable does`, needs(shell), () => {
    const session = fc.record({
      prelude: randomPrelude(shell),
      calls: fc.array(fc.oneof(callFor(shell, 40), callFor(shell, 4)), { minLength: 6, maxLength: 6 }),
    });
    const sessions = fc.sample(session, { seed: SEED + index, numRuns: SESSIONS, unbiased: true });
    const expected = outputs(
      "dash",
      sessions.map((each) => sessionCode(each, plainPrelude("dash"), `PATH=${quote(join(GETOPT, ".."))}:$PATH`)),
    );
    assert.equal(expected.length, SESSIONS + 1);
    const loading = `PATH=/nonexistent\n. ${quote(FILE)}`;
    const actual = outputs(
      shell,
      sessions.map((each) => sessionCode(each, each.prelude, loading)),
    );
    for (const [at, each] of sessions.entries()) {
      const context = `${each.prelude}\n${JSON.stringify(each.calls)}`;
      const [got, wanted] = [actual[at], expected[at]].map((text) => withoutReports(text, context));
      assert.equal(got, wanted, `${context}\ngave\n${got}and not\n${wanted}`);
    }
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });
}
