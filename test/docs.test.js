// Every `$ getopt ...` in the docs and the man pages prints what is shown below it.
import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, run } from "./support/programs.js";

const EXAMPLE = /^\$ ((?:getopt|examples\/).*)\n((?:(?!\$ |```|\.Ed).*\n)*)/gm;
const examples = globSync(["README.md", "docs/*.md", "man/*"], { cwd: ROOT }).flatMap((file) => {
  const text = readFileSync(join(ROOT, file), "utf8");
  const plain = file.startsWith("man/") ? text.replaceAll("\\(aq", "'").replaceAll("\\e", "\\") : text;
  return [...plain.matchAll(EXAMPLE)].map(([, command, output]) => ({ file, command, output }));
});

for (const { file, command, output } of examples) {
  test(`${file}: ${command}`, () => {
    const env = { PATH: `${ROOT}/dist:${process.env.PATH}` };
    assert.equal(run("bash", ["-c", `exec 2>&1; ${command}`], { cwd: ROOT, env }).stdout, output);
  });
}

test("each flag for wrappers has an example in the docs and in the man page", () => {
  for (const flag of [
    "--no-abbrev",
    "--keep-unknown",
    "--stop-at-unknown",
    "--stop-at-operand",
    "--joined",
    "--dashless",
  ]) {
    for (const page of ["docs/getopt.md", "man/getopt.1"]) {
      assert.ok(
        examples.some(({ file, command }) => file === page && command.includes(flag)),
        `${flag} in ${page}`,
      );
    }
  }
});
