// What the harness reads from people, and what it writes for other programs.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { readTable } from "../compat/src/table.ts";
import { GETOPT, harness, needs, needsReference, ROOT, run, SCRATCH, scratchFile } from "./support/programs.js";

const HEADING = "package\tscript\targuments\n";
const cellsOf = (text) =>
  readTable(scratchFile("t.tsv", text), ["package", "script"], ["arguments"]).map(({ cells }) => cells);

for (const [form, text] of Object.entries({
  "columns in another order": 'Arguments\tPackage\tScript\n-a "b c",d\t-\ts\n',
  "extra columns": 'id\tpackage\tscript\targuments\tnote\n1\t-\ts\t-a "b c",d\twhy\n',
  "every cell quoted": '"package"\t"script"\t"arguments"\n"# note"\t""\n"-"\t"s"\t"-a ""b c"",d"\n""\t""\t""\n',
  "cells quoted where needed": `${HEADING}-\ts\t"-a ""b c"",d"\n`,
  "a note of several lines": 'note\tpackage\tscript\targuments\n"one\n#\ttwo"\t-\ts\t"-a ""b c"",d"\n',
  "a title, and an empty first column": '\tOur scripts\n\n\tscript\tpackage\targuments\n\ts\t-\t-a "b c",d\n',
  commas: 'package,script,arguments\n-,s,"-a ""b c"",d"\n',
  semicolons: 'sep=;\npackage;script;arguments;\n-;s;"-a ""b c"",d";\n',
})) {
  test(`a table with ${form} reads as a plain one`, () => assert.deepEqual(cellsOf(text), [["-", "s", '-a "b c",d']]));
}

test("in a table written by hand, quotes and tabs among the arguments are bash's", () => {
  const words = ['"a b"', '""', '"a" "" "b"', '-a\t"b\tc"\td', '"a\\""', 'x\\"', ""];
  for (const heading of [HEADING, "Package script Arguments\t\t\n"]) {
    assert.deepEqual(cellsOf(`# "a\n${heading}${words.map((each) => `\ts\t${each}\n`).join("")} - \ts\n`), [
      ...words.map((each) => ["", "s", each]),
      ["-", "s", ""],
    ]);
  }
});

describe("a table that cannot be read is refused at the line at fault", () => {
  for (const [text, message] of [
    ["", /t.tsv: the heading must name the columns package, script, arguments/],
    ["# c\npackage\tscript\n", /:2: the heading must name/],
    [`-\ts\t-a\n${HEADING}`, /:1: the heading must name/],
    ["script\tpackage\tscript\targuments\n", /:1: the heading has two columns named script/],
    [`${HEADING}- s -a\n`, /:2: no script/],
    ['note,package,script,arguments\n"a\nb",-,s,x\nc,-,s,-h,d\n', /:4: more cells than the heading has/],
  ]) {
    test(JSON.stringify(text), () => {
      assert.throws(() => cellsOf(text), message);
    });
  }
});

test("a list of scripts saved on Windows reads as a clean one", needsReference, () => {
  scratchFile("listed.sh", 'getopt -o a -- "$@"');
  const list = join(SCRATCH, "list.tsv");
  writeFileSync(list, "\ufeffPackage\tScript\tArguments\r\n-\tlisted.sh\t-a 'x y'\r\n", "utf16le");
  const [{ verdict, title }] = harness("--no-builtin", "--scripts", list, GETOPT).report.results;
  assert.deepEqual([verdict, title], ["passed", "listed.sh -a 'x y'"]);
});

const CASES = `case: good
run: true
status: 0
case: bad <&> #1
run: echo x
stdout: "y\\n"
case: endless # TODO \x01
run: key: 2>&-; yes
status: 0
case: other
needs: argv0
run: true
status: 0
`;

/** The file of a report on a pass, a failure, a stopped run and a skip. */
function reportIn(format) {
  const script = scratchFile("script", "#!/bin/sh\n");
  const words = ["--no-builtin", "--cases", scratchFile("f.cases", CASES), "--max-output", 99, "--format", format];
  assert.match(harness(...words, "--output", format, script).stdout, /\n1 passed, 2 failed, 1 skipped\n$/);
  return join(SCRATCH, format);
}

test("the text report gives scores, commands and differences", () => {
  assert.match(
    readFileSync(reportIn("text"), "utf8"),
    /f +1\/3 +2 FAILED, 1 skipped\n\nFAILED f: bad <&> #1\n {2}echo x\n.*"y\\n"\n.*"x\\n"\n/,
  );
});

test("prove reads every result and detail of the TAP report", needs("prove"), () => {
  const path = reportIn("tap");
  const { status, stdout } = run("prove", ["--norc", "--exec", "cat", path]);
  assert.equal(status, 1);
  assert.match(stdout, /less 1 skipped subtest[\s\S]*Tests: 4 Failed: 2\)\n {2}Failed tests: {2}2-3\nFiles=1/);
  const printDetails = String.raw`$tap = TAP::Parser->new({ exec => ["cat", shift] });
    while ($_ = $tap->next) { print join("|", $_->data->{command}, @{ $_->data->{details} }), "\n" if $_->is_yaml }`;
  assert.equal(
    run("perl", ["-MTAP::Parser", "-e", printDetails, path]).stdout,
    'echo x|stdout expected "y\\n"|stdout got      "x\\n"\nkey: 2>&-; yes|stopped: more than 99 bytes on stdout\n',
  );
});

test("the JUnit report is valid, and counts right", needs("xmllint"), () => {
  const summary = "concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@skipped, //testcase[failure]/@name)";
  const words = ["--schema", join(ROOT, "test/support/junit.xsd"), "--xpath", summary, reportIn("junit")];
  const { status, stdout, stderr } = run("xmllint", words);
  assert.deepEqual([status, stdout.trim()], [0, "421bad <&> #1"], stderr);
});
