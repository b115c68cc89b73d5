import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./programs.js";

/** Each has a `good` script, and most a `bad` one with its `findings`. test/loop-bugs.test.js says more. */
export const LOOP_BUGS = readFileSync(join(ROOT, "test/data/loop-bugs.jsonl"), "latin1")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
