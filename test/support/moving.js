// Replaces a script's loop as --emit usage says, and runs the script before and after.
import assert from "node:assert/strict";
import { dirname } from "node:path";
import { GETOPT, run, scratchFile } from "./programs.js";

/** `notes` is standard error with each item on one line. `code` is undefined if the loop cannot be replaced. */
export function move(old, name = "t") {
  scratchFile(name, old);
  const { status, stdout, stderr } = run(GETOPT, ["--emit", "usage", name]);
  assert.equal(status, 0, stderr);
  const [, first, last = first] = stderr.match(/^Replace lines? (\d+)(?: to (\d+))? of /) ?? [];
  const lines = old.split("\n");
  const code = first && [...lines.slice(0, first - 1), stdout.slice(0, -1), ...lines.slice(last)].join("\n");
  return { output: stdout, notes: stderr.replaceAll("\n  ", " "), code };
}

/** Its status and what it prints. The shell is the one in its #! line. */
export function outcomeOf(code, words, variables = {}) {
  const env = { PATH: `${dirname(GETOPT)}:${process.env.PATH}`, ...variables };
  const shell = code.match(/^#!\/bin\/(\w+)/)[1];
  const { status, stdout } = run(shell, [scratchFile("t", code), ...words], { env, timeout: 20_000 });
  return `${status} ${stdout}`;
}
