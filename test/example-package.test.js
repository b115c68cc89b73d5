// examples/notes, from its help text to an installed program with completions and a man page.
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { GETOPT, needs, ROOT, run, SCRATCH, scratchFile } from "./support/programs.js";
import { COMPLETING_SHELLS, needsTerminal, typeLines } from "./support/terminal.js";

const PREFIX = join(SCRATCH, "stage/usr");
const COMPLETIONS = {
  bash: "bash-completion/completions/notes",
  zsh: "zsh/site-functions/_notes",
  fish: "fish/vendor_completions.d/notes.fish",
};

before(() => {
  cpSync(join(ROOT, "examples/notes"), join(SCRATCH, "notes"), { recursive: true });
  const words = ["-C", "notes", "clean", "install", `GETOPT=${GETOPT}`, `DESTDIR=${SCRATCH}/stage`, "PREFIX=/usr"];
  const { status, stderr } = run("make", words, { env: { PATH: process.env.PATH } });
  assert.deepEqual([status, stderr], [0, ""]);
});

test("the installed program calls no getopt", () => {
  scratchFile("getopt", "#!/bin/sh\necho getopt was run >&2; exit 1\n");
  const env = { HOME: SCRATCH, PATH: `${SCRATCH}:${process.env.PATH}` };
  const notes = (...words) => {
    const { stdout, stderr } = run(join(PREFIX, "bin/notes"), words, { env });
    return stdout + stderr;
  };
  assert.equal(notes("add", "--tag", "home", "Water", "the ferns") + notes("add", "-twork", "Call"), "");
  assert.equal(notes("list", "--tag=home"), "Water the ferns\n");
  assert.equal(notes("list", "-n1"), "Call\n");
  assert.equal(notes("export", "tsv"), "home\tWater the ferns\nwork\tCall\n");
  assert.match(notes("export", "tsv", "--last", "1"), /^notes: --last cannot be used in /);
});

test("its man page is clean", needs("mandoc"), () => {
  const page = join(PREFIX, "share/man/man1/notes.1");
  assert.equal(run("mandoc", ["-T", "lint", page]).stdout, "");
  assert.match(run("mandoc", ["-T", "ascii", page]).stdout, /notes - Keep short notes in a file/);
});

for (const shell of COMPLETING_SHELLS) {
  test(`${shell} completes it`, needsTerminal(shell), () => {
    const completions = { notes: readFileSync(join(PREFIX, "share", COMPLETIONS[shell]), "latin1") };
    const { calls } = typeLines(shell, { completions, isInstalled: true }, ["notes li\t--ta\tw\t", "notes ex\tts\t"]);
    assert.deepEqual(calls, [
      ["notes", "list", "--tag", "work"],
      ["notes", "export", "tsv"],
    ]);
  });
}
