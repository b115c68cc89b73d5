// Help texts are stored in scripts, so they must keep working. data/format-1.jsonl has random texts that the first
// release (commit 9595ca0) opened. Those in the layouts that it documented come with calls, each with the status and the
// output that it gave. Never edit it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { interpreted } from "./support/interpreted.js";
import { ROOT } from "./support/programs.js";

const TEXTS = readFileSync(join(ROOT, "test/data/format-1.jsonl"), "latin1").trim().split("\n").map(JSON.parse);
const parse = (text, words) => interpreted(["getopt", "--usage", text, "--", ...words]);

test(`all ${TEXTS.length} texts still open`, () => {
  const refused = TEXTS.map(({ text }) => [text, parse(text, ["--help"])]).filter(([, { status }]) => status !== 0);
  assert.deepEqual(refused, []);
});

test("every call has its status, and every variable its value", () => {
  const changed = TEXTS.flatMap(({ text, calls }) =>
    calls.flatMap(([words, status, stdout]) => {
      const now = parse(text, words);
      const lost = stdout.split("\n").filter((line) => !now.stdout.split("\n").includes(line));
      return now.status === status && lost.length === 0 ? [] : [JSON.stringify({ text, words, lost, now })];
    }),
  );
  assert.deepEqual(changed, []);
});
