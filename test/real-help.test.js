// The --help of programs on this machine: text that nobody wrote for us.
// The program itself is the judge of what was read, since it says which options it has and which need a value.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Arity } from "../src/scan/arity.ts";
import { GETOPT, needs, run, sampled, scratchFile } from "./support/programs.js";
import { showName, specOf } from "./support/spec.js";

const ENGLISH = { env: { PATH: process.env.PATH, LC_ALL: "C" } };
const GNU_PROGRAMS =
  "basename cat cmp comm cp cut date df diff du env grep gzip head id ln ls mkdir mktemp mv nl od readlink rm sed seq sort split stat tail tar tee touch tr uniq wc xargs";
/** Model-labelled from the texts: each was read as a person would. */
const LANDMARKS = {
  ls: "-1 -p -T: --color:: --group-directories-first",
  grep: "-e: -I --colour:: --silent",
  sort: "-c -C --check:: -k:",
  tar: "-f: -? --exclude-caches-under --occurrence:: --xform:",
  sed: "-E -r -i:: --expression:",
  "make --help": "-j:: -m --recon --file:",
  "curl --help all": "-o: --data-binary: --http1.1 --proxy: --disallow-username-in-url -#",
  "git --help": "-C: --exec-path:: --git-dir: -P",
  "bash --help": "--debugger --login -c:",
  "dpkg --help": "-i: --admindir: --compare-versions:",
  "find --help": "-H -O: -D:",
  "gcc --help": "--dumpversion --Xlinker: -o: -c",
  "valgrind --help": "--tool: -q --smc-check:",
  "shellcheck --help": "-a --color:: --list-optional -W:",
};

/** The first three act at once, env splits the value of the fourth, and xargs's text is wrong about the last. */
const UNASKABLE = ["--help", "--version", "--usage", "--split-string", "--max-lines"];

function helpOf(command) {
  const [program, ...words] = command.split(" ");
  return run(program, words.length > 0 ? words : ["--help"], ENGLISH).stdout;
}

function namesIn(text) {
  return specOf(text).commands[0].options.flatMap(({ names }) => names);
}

function runNative(text, ...words) {
  return run(GETOPT, ["--usage-file", scratchFile("help.txt", text), "--", ...words]);
}

/** Asks without letting it act: each of these calls stops at a mistake in the command line. */
function arityAccordingTo(program, name) {
  if (/doesn't allow an argument/.test(run(program, [`${name}=x`, "--no-such-option"], ENGLISH).stderr))
    return Arity.Flag;
  const { stderr } = run(program, [name, "--no-such-option", "--nor-this"], ENGLISH);
  if (stderr.includes(`unrecognized option '${name}'`)) return Arity.Undeclared;
  return stderr.includes("unrecognized option '--no-such-option'") ? Arity.Optional : Arity.Required;
}

for (const program of GNU_PROGRAMS.split(" ")) {
  test(`${program} --help gives the options that ${program} has`, needs(program), () => {
    const text = helpOf(program);
    const names = namesIn(text);
    const listed = [...text.matchAll(/^ {1,6}(?:(-[^-\s]),? )?(--[a-z][\w-]*)/gm)].flatMap(([, letter, long]) => [
      letter ?? long,
      long,
    ]);
    assert.deepEqual(
      listed.filter((name) => !names.some(({ text }) => text === name)),
      [],
    );

    const longs = sampled(names.filter(({ text }) => text.length > 2 && !UNASKABLE.includes(text)));
    assert.ok(longs.length > 0);
    assert.deepEqual(
      longs.map(showName),
      longs.map(({ text }) => showName({ text, arity: arityAccordingTo(program, text) })),
    );
    assert.equal(
      run("sh", ["-c", 'eval "$(cat "$0")"', scratchFile("code", runNative(text, "--help").stdout)]).stdout.trim(),
      text.trim(),
    );
  });
}

for (const [command, landmarks] of Object.entries(LANDMARKS)) {
  test(`${command}: landmarks`, needs(command), () => {
    const names = namesIn(helpOf(command)).map(showName);
    assert.deepEqual(
      landmarks.split(" ").filter((name) => !names.includes(name)),
      [],
    );
  });
}
