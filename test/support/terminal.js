// Presses Tab in real interactive shells.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { MORE_SHELLS, needs, ROOT, run, SCRATCH } from "./programs.js";

/** `file` is where a completion is installed below `home`, and `install` what the user's start-up file then has. */
const SHELLS = {
  bash: {
    flags: "--norc -i",
    file: (name) => `completions/${name}`,
    // As bash-completion does, which the completion must not need.
    install: 'load() { . ~/completions/"${1##*/}" && return 124; }; complete -D -F load',
    setUp: "set -u; shopt -s nocasematch failglob",
  },
  zsh: {
    flags: "-fi",
    file: (name) => `completions/_${name}`,
    install: "fpath=(~/completions $fpath); autoload -Uz compinit; compinit -uD",
    setUp: "setopt no_unset no_auto_menu",
  },
  fish: {
    flags: "-i",
    file: (name) => `.config/fish/completions/${name}.fish`,
    install: "true",
    setUp: "set fish_autosuggestion_enabled 0",
  },
};

export const COMPLETING_SHELLS = Object.keys(SHELLS);

export const BASHES = ["bash", ...MORE_SHELLS.filter((path) => basename(path).startsWith("bash"))];

export function needsTerminal(shell) {
  return { skip: needs("zsh").skip || needs(shell).skip };
}

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { encoding: "latin1", mode: 0o755 });
}

/**
 * `completions` maps a program's name to its file. Each program only records its arguments.
 * Gives the words that each line ran with, and all that the screen showed. `program` is the shell's executable.
 * `before` runs before the completions are loaded, and `setUp` after.
 */
export function typeLines(shell, setting, lines) {
  const { completions, isInstalled, files = [], before = "true", setUp = "true", program = shell } = setting;
  const home = mkdtempSync(join(SCRATCH, "home-"));
  const { flags, file, install } = SHELLS[shell];
  const recorder = "#!/bin/sh\nprintf '%s\\0' \"${0##*/}\" \"$@\" '<end>' >>~/calls; echo '<ran>'\n";
  const start = [before, isInstalled ? install : "true"];
  for (const [name, code] of Object.entries(completions)) {
    write(join(home, "bin", name), recorder);
    write(join(home, isInstalled ? file(name) : `sourced/${name}`), code);
    if (!isInstalled) start.push(`source ~/sourced/${name}`);
  }
  write(join(home, "bin/ready"), "#!/bin/sh\necho '<ran>'\n");
  // Or fish starts to make completions from every man page.
  mkdirSync(join(home, ".local/share/fish/generated_completions"), { recursive: true });
  mkdirSync(join(home, "work"));
  for (const each of files) write(join(home, "work", each), "");
  const first = [...start, SHELLS[shell].setUp, setUp, "ready"].join("; ");
  const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}`, TERM: "xterm", LC_ALL: "C.UTF-8" };
  const driver = ["-f", join(ROOT, "test/support/press-keys.zsh"), `${program} ${flags}`, first, ...lines];
  const result = run("zsh", driver, { cwd: join(home, "work"), env, timeout: 120_000, encoding: "utf8" });
  assert.equal(result.status, 0, result.stdout.slice(-2000) + result.stderr);
  const calls = readFileSync(join(home, "calls"), "utf8").split("\0<end>\0").slice(0, -1);
  return { calls: calls.map((call) => call.split("\0")), screen: result.stdout, home };
}
