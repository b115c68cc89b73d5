// Usage lines that hold more than one call of the program.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { GETOPT, run } from "./support/programs.js";

const parse = (text, ...words) => run(GETOPT, ["--usage", text, "--", ...words]).stdout;

describe("both ways to call the program are accepted", () => {
  for (const joint of [
    "  OR  ",
    " OR ",
    "  or  ",
    ", or ",
    "  |  ",
    " || ",
    " OR ./",
    "\n  OR\n  ",
    "  OR\n       ",
    " or\n  ",
  ]) {
    test(`with ${JSON.stringify(joint)} between them`, () => {
      const text = `usage: pour -l${joint}pour [-q] <cup>`;
      assert.match(parse(text, "tall"), /^arg_cup='tall'$/m);
      assert.match(parse(text, "-l"), /^opt_l=1$/m);
    });
  }
});

test("the program's name may be one of its own choices", () => {
  const { status } = run(GETOPT, ["--strict", "--usage", "usage: test build | test | clean", "--", "test"]);
  assert.equal(status, 0);
});

test("a command that feeds the program is not the program", () => {
  assert.match(parse("Usage: cat notes | pour [-q] <cup>", "tall"), /^arg_cup='tall'$/m);
});

test("-out, --out FILE needs its value under both names", () => {
  const text = "Usage: t [options]\n  -out, --out FILE  Write here";
  for (const name of ["-out", "--out"]) assert.match(parse(text, name, "f"), /^opt_out='f'$/m);
});
