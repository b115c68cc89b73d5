// The function of getopt.sh, in what random calls do not reach.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import {
  GETOPT,
  harness,
  needs,
  needsReference,
  quote,
  REFERENCE,
  ROOT,
  run,
  SEED,
  SHELLS_WITH_YASH,
  scratchFile,
  TEST_ALL,
} from "./support/programs.js";

const FILE = join(ROOT, "share/getopt-ts/getopt.sh");
const SOURCE = join(ROOT, "src/getopt/getopt.sh");
const LOAD = `. ${quote(FILE)}`;
const MANY = Array.from({ length: 350 }, (_, at) => ["-v", `'file ${at}'`, "-f"][at % 3]).join(" ");

const SCRIPTS = [
  `POSIXLY_CORRECT=1; GETOPT_COMPATIBLE=1; getopt -o a -- x -a`,
  `POSIXLY_CORRECT=1 getopt -o a -- x -a`,
  `readonly IFS=, LC_ALL=C; getopt -o a: -l b -- -a "1'2,'" "''" --c`,
  `getopt -o a= -- -a; getopt -o a=: -- -a x; getopt -o 1+a -- -1+ x -a; getopt -o '' -l 1unk -- --1unk`,
  `getopt --options=a: --longoptions=b:,c --long=d --name=n -s bash -- -a 1 --b 2 x --d`,
  `getopt -o '' -l a:,a,b,b: -- --a 1 --b 2; getopt -o '' -l a,b -- --a,b; getopt -o '' -l a,: -- --a`,
  `getopt -o vf: -- ${MANY} x`,
  `getopt -o v -- -vvvv; getopt -u -o v -- -vvvv`,
  `getopt -o f: -- -f${"a".repeat(3000)} "-fb${"'".repeat(3000)}"`,
  `getopt -T; echo "$?"; getopt --version | grep -c 'getopt from util-linux .*getopt (enhanced)'`,
];

function outcome(shell, code) {
  const [program, ...words] = shell.split(" ");
  const { status, stdout, stderr } = run(program, [...words, scratchFile("script", code)]);
  return { status, stdout, stderr };
}

for (const shell of SHELLS_WITH_YASH) {
  test(`scripts in ${shell} cannot tell the function from the executable`, needs(shell), () => {
    for (const script of SCRIPTS) {
      const expected = outcome("dash", `PATH=${quote(join(GETOPT, ".."))}:$PATH\n${script}`);
      assert.deepEqual(outcome(shell, `alias getopt=false\n${LOAD}\n${script}`), expected, script);
    }
  });

  test(`the source of getopt.sh works in ${shell} before it is packed`, needs(shell), () => {
    const script = SCRIPTS.map((each) => `(${each})`).join("\n");
    assert.deepEqual(outcome(shell, `. ${quote(SOURCE)}\n${script}`), outcome(shell, `${LOAD}\n${script}`));
  });

  test(`a hundred words of flags do not double the operands in ${shell}`, needs(shell), () => {
    const numbers = Array.from({ length: 120 }, (_, at) => at);
    const flags = numbers.map((number) => `-l name${number}`).join(" ");
    assert.equal(
      outcome(shell, `${LOAD}\ngetopt -u ${flags} -o v -- ${numbers.join(" ")}`).stdout,
      ` -- ${numbers.join(" ")}\n`,
    );
  });

  test(`the function passes the harness in ${shell}`, { skip: needs(shell).skip || needsReference.skip }, () => {
    const amount = TEST_ALL ? ["--fuzz", 3000] : ["--fuzz", 60, "--sample", 1];
    // yash needs seconds for the longest word, and other tests run beside this one.
    const cases = ["--no-builtin", "--cases", join(ROOT, "compat/cases"), "--timeout", 60];
    const { status, report } = harness("--shell", shell, ...cases, ...amount, "--seed", SEED, "-r", REFERENCE, FILE);
    assert.deepEqual(
      report.results.filter(({ verdict }) => verdict === "failed"),
      [],
    );
    assert.equal(report.results.at(-1).verdict, "passed");
    assert.equal(status, 0);
  });
}

test("the harness finds a wrong function, and a file that defines none", () => {
  const cases = ["--shell", "bash", "--no-builtin", "--cases", join(ROOT, "compat/cases/ordering.cases")];
  assert.equal(harness(...cases, scratchFile("wrong.sh", "getopt() { echo ' --'; }")).status, 1);
  assert.match(harness(...cases, scratchFile("empty.sh", "")).stderr, /empty.sh: cannot be run/);
});

test("under set -a, bash does not hand the function to other scripts", () => {
  assert.equal(outcome("bash", `set -a\n${LOAD}\ngetopt -o a --; env | grep -c _go_`).stdout, " --\n0\n");
});

test("ShellCheck has nothing to say of getopt.sh, packed or not", needs("shellcheck"), () => {
  assert.equal(run("shellcheck", ["-s", "sh", "-o", "all", FILE, SOURCE]).stdout, "");
});
