// getopts_long, which is shell code, must do what the getopts executable does.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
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
  wordFor,
} from "./support/programs.js";

const SESSIONS = rounds(120);
const oneOf = fc.constantFrom;
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(""));
const concatenated = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const mostly = (usual, odd, weight = 6) => fc.oneof({ arbitrary: usual, weight }, odd);

/** A few loops, and calls that go from one to another as nested and abandoned loops do. */
function sessionFor(shell) {
  const hostile = wordFor(shell);
  const highBytes = shell === "yash" ? [] : ["\xc3\xa9", "\xff"];
  const letter = mostly(oneOf(..."abcAt"), oneOf(..."-+:;?*[]\\/=' \n)1.", ...highBytes), 4);
  const name = mostly(oneOf("a", "ab", "abc", "abd", "Ab", "b-c"), concatenated(oneOf("a"), joined(letter, 2)), 20);
  const colons = oneOf("", "", ":", ":", "::");
  const names = joined(concatenated(oneOf("("), name, oneOf(")")), 2);
  const declaration = fc.oneof(
    { arbitrary: concatenated(mostly(letter, oneOf("", " ", "\n\t")), colons, names), weight: 6 },
    concatenated(mostly(letter, oneOf(" ")), names, colons),
  );
  const optstring = concatenated(
    oneOf("", ":"),
    fc.oneof(
      { arbitrary: fc.array(declaration, { minLength: 1, maxLength: 5 }).map((each) => each.join("")), weight: 8 },
      { arbitrary: joined(concatenated(letter, colons), 5), weight: 2 },
      joined(oneOf("a", "(", ")", ":", " ", "-", "(a)"), 6),
    ),
  );
  const word = fc.oneof(
    { arbitrary: concatenated(oneOf("-"), letter), weight: 4 },
    { arbitrary: concatenated(oneOf("-"), letter, joined(letter, 3), mostly(oneOf(""), hostile)), weight: 4 },
    {
      arbitrary: concatenated(oneOf("--"), name, mostly(oneOf(""), concatenated(oneOf("="), hostile), 2)),
      weight: 8,
    },
    fc.oneof(hostile, oneOf("--", "-", "", "--=", "--a)(ab", "--a)b(a"), concatenated(oneOf("--"), hostile)),
  );
  const loop = fc
    .tuple(
      mostly(oneOf([]), oneOf(["--"]), 20),
      optstring,
      mostly(oneOf("opt", "opt", "opt", "optind"), oneOf("", "1x", "a[$(touch ran)]", "OPTIND", "GETOPTS_X"), 40),
      fc.array(word, { minLength: 1, maxLength: 6 }),
    )
    .map((parts) => parts.flat());
  const turn = fc.record({
    loop: fc.nat(2),
    steps: fc.integer({ min: 1, max: 6 }),
    // Where the loop was left, where the last one was, or somewhere else.
    optind: mostly(oneOf("own", "own", "last", 1), oneOf(2, 3, 9)),
    setup: mostly(oneOf(":"), oneOf("IFS=", "IFS=a-1", "IFS=*", "unset IFS", "OPTERR=0", "OPTERR=-01", "OPTERR=x"), 3),
  });
  return fc.record({
    prelude: randomPrelude(shell),
    loops: fc.array(loop, { minLength: 1, maxLength: 3 }),
    turns: fc.array(turn, { minLength: 1, maxLength: 5 }),
  });
}

/** `loading` defines getopts_long. */
function sessionCode({ loops, turns }, prelude, loading) {
  const lines = turns.flatMap(({ loop, steps, optind, setup }) => {
    const which = loop % loops.length;
    const start = { own: `\${left${which}-1}`, last: "$OPTIND" }[optind] ?? optind;
    const call = `getopts_long ${loops[which].map(quote).join(" ")} && result=0 || result=$?`;
    const step = `${call}; say "$result <$opt$optind> <\${OPTARG-unset}> $OPTIND"`;
    return [`${setup}; OPTIND=${start}`, REPORT, ...Array(steps).fill(step), REPORT, `left${which}=$OPTIND`];
  });
  // bash takes the quick way into a first loop only outside subshells.
  const start = `opt= optind=${turns.length % 2 ? " BASH_SUBSHELL=0" : ""}; unset OPTARG`;
  return `(\n${start}\n${prelude}\n${REPORT}\n${loading}\n${REPORT}\neval ${quote(lines.join("\n"))}\n) 2>&1\necho "${END}"\n`;
}

const END = "end of session";

/** The function as the manual of the executable describes it. */
const byExecutable = (inherits) => `getopts_long() {
  code=$(export OPTIND OPTERR GETOPTS_STATE GETOPTS_NAME="$0" GETOPTS_LOCAL_INHERITS=${Number(inherits)}
    exec ${quote(GETOPT)} --getopts "$@") && set -- 0 || set -- "$?"
  eval "$code"; return "$1"
}
`;

function outputs(shell, locale, codes) {
  const { stdout, stderr } = runScript(shell, scratchFile("sessions", codes.join("")), locale);
  assert.equal(stderr, "");
  // Of several faults in an optstring, the two may name different ones.
  return stdout.replace(/bad optstring: (?:'[^()]*' cannot)?.*/g, "bad optstring").split(END);
}

for (const [index, shell] of SHELLS_WITH_YASH.entries()) {
  test(`getopts_long in ${shell} does what the executable does`, needs(shell), () => {
    const sessions = fc.sample(sessionFor(shell), { seed: SEED + index, numRuns: SESSIONS });
    const executable = byExecutable(shell === "dash" || shell === "mksh");
    const plain = plainPrelude("dash", "set -euf");
    const expected = outputs(
      "dash",
      "C",
      sessions.map((session) => sessionCode(session, plain, executable)),
    );
    assert.equal(expected.length, SESSIONS + 1);
    const loading = `. ${quote(join(ROOT, "share/getopt-ts/getopts.sh"))}`;
    const codes = sessions.map((session) => sessionCode(session, session.prelude, loading));
    for (const locale of ["C", "C.UTF-8"]) {
      for (const [at, output] of outputs(shell, locale, codes).slice(0, SESSIONS).entries()) {
        const context = `In ${locale}:\n${codes[at]}`;
        const [actual, wanted] = [output, expected[at]].map((text) => withoutReports(text, context));
        assert.equal(actual, wanted, `${context}gave${actual}and not${wanted}`);
      }
    }
    assert.ok(!existsSync(join(SCRATCH, "ran")));
  });
}
