// The records in src/author/check/rules: their examples, and the page that is made from them.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { allRules } from "../src/author/check/rule-list.ts";
import { GETOPT, ROOT, run, scratchFile } from "./support/programs.js";

function check(code, kind) {
  scratchFile("example", `${code}\n`);
  return run(GETOPT, ["--check", "--enable", kind, "example"]);
}

for (const rule of allRules()) {
  test(`${rule.kind}: the bad example gets this kind of finding and no other`, () => {
    const { stderr } = check(rule.bad, rule.kind);
    assert.deepEqual([...new Set(stderr.match(/(?<=\[)[a-z-]+(?=\]$)/gm))], [rule.kind], stderr);
  });

  test(`${rule.kind}: the good example gets no finding`, () => {
    const { status, stderr } = check(rule.good, rule.kind);
    assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  });

  test(`${rule.kind}: --explain prints the record`, () => {
    const { status, stdout } = run(GETOPT, ["--explain", rule.kind]);
    const unindented = stdout.replace(/^ {4}/gm, "");
    assert.equal(status, 0);
    assert.ok(stdout.startsWith(`${rule.kind}: ${rule.summary}\n\n${rule.explanation}\n`), stdout);
    assert.ok(unindented.endsWith(`Bad:\n\n${rule.bad}\n\nGood:\n\n${rule.good}\n`), stdout);
  });

  test(`${rule.kind}: the summary is one line, and the explanation fits a terminal`, () => {
    assert.match(rule.summary, /^[^\n]+\.$/);
    assert.doesNotMatch(rule.explanation, /^.{81}/m);
  });
}

test("each rule is in the file that is named for its kind", () => {
  const files = allRules().map((rule) => `${rule.kind}.ts`);
  assert.deepEqual(files.sort(), readdirSync(join(ROOT, "src/author/check/rules")).sort());
});

test("docs/rules.md is up to date (if not, run make rules-page)", () => {
  const { stdout } = run(process.execPath, ["--experimental-transform-types", join(ROOT, "tools/rules-page.ts")]);
  assert.equal(readFileSync(join(ROOT, "docs/rules.md"), "latin1"), stdout);
});
