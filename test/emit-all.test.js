// --emit all --into DIR
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { OLD_SCRIPTS } from "./support/old-scripts.js";
import { GETOPT, run, SCRATCH, scratchFile } from "./support/programs.js";

const placesOf = (name) => ({
  man: `share/man/man1/${name}.1`,
  "bash-completion": `share/bash-completion/completions/${name}`,
  "zsh-completion": `share/zsh/site-functions/_${name}`,
  "fish-completion": `share/fish/vendor_completions.d/${name}.fish`,
});
const install = (directory, ...words) => run(GETOPT, ["--emit", "all", "--into", directory, ...words]);
const read = (...parts) => readFileSync(join(SCRATCH, ...parts), "latin1");
const pagesIn = (directory) => readdirSync(join(SCRATCH, directory, "share/man/man1")).sort();

for (const name of ["backup", "vault"]) scratchFile(name, OLD_SCRIPTS[name]);
scratchFile("pour.sh", '#!/bin/sh\n## Usage: pour [-q] <cup>\neval "$(getopt --usage-file "$0" -- "$@")"\n');

test("each file is what its own kind prints, and the directories are made", () => {
  const { status, stdout, stderr } = install("new/usr/", "backup", "vault", "pour.sh");
  assert.deepEqual([status, stdout, stderr], [0, "", ""]);
  for (const script of ["backup", "vault", "pour.sh"]) {
    for (const [kind, place] of Object.entries(placesOf(script.split(".")[0])))
      assert.equal(read("new/usr", place), run(GETOPT, ["--emit", kind, script]).stdout, place);
  }
});

test("it takes a help text too", () => {
  assert.equal(install("text", "--usage", "Usage: cup [-q]").status, 0);
  assert.deepEqual(pagesIn("text"), ["cup.1"]);
});

test("a bad script does not stop the others", () => {
  scratchFile("broken", "if a");
  const { status, stderr } = install("some", "broken", "backup", "absent", "vault");
  assert.equal(status, 70);
  assert.match(stderr, /^getopt: broken: line 1: .*\ngetopt: absent: cannot be read: .*\n$/);
  assert.deepEqual(pagesIn("some"), ["backup.1", "vault.1"]);
});

test("a second script of the same name does not overwrite the first", () => {
  mkdirSync(join(SCRATCH, "other"));
  scratchFile("other/backup", OLD_SCRIPTS.vault);
  const { status, stderr } = install("twice", "backup", "other/backup");
  assert.equal(status, 70);
  assert.match(stderr, /other\/backup: an earlier script is also called backup/);
  assert.match(read("twice", placesOf("backup").man), /copy files/);
});

test("a link in a file's place is replaced, and what it led to is kept", () => {
  mkdirSync(join(SCRATCH, "linked/share/man/man1"), { recursive: true });
  symlinkSync(scratchFile("kept", "kept"), join(SCRATCH, "linked", placesOf("backup").man));
  assert.equal(install("linked", "backup").status, 0);
  assert.equal(read("kept"), "kept");
  assert.match(read("linked", placesOf("backup").man), /^\.TH/m);
});

test("a file that cannot be written is named", () => {
  const { status, stderr } = install("vault", "backup");
  assert.equal(status, 70);
  assert.equal(
    stderr,
    `getopt: backup: cannot write vault/${placesOf("backup")["bash-completion"]}: Not a directory\n`,
  );
});

test("a name with a slash writes nothing", () => {
  const { status, stderr } = install("slash", "-n", "a /../b", "backup");
  assert.deepEqual([status, existsSync(join(SCRATCH, "slash"))], [70, false]);
  assert.match(stderr, /cannot be the name of a file/);
});

describe("a wrong call is refused", () => {
  for (const [words, message] of [
    ["--emit all backup", /--emit all needs --into/],
    ["--emit all --into= backup", /--emit all needs --into/],
    ["--emit man --into d backup", /--into needs --emit all/],
    ["--into d -o a", /--into needs --emit all/],
    ["--emit all --into d", /needs .* a script/],
    ["--emit all --int d backup", /unrecognized option '--int'/],
  ]) {
    test(words, () => {
      const { status, stderr } = run(GETOPT, words.split(" "));
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }
});
