// The builds under test, and ways to run them with raw bytes. Strings here are byte strings.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import fc from "fast-check";
import { runInProcess } from "./in-process.js";

/** `make quick` and `make test-one` set this: nothing is compiled, and the TypeScript stands in for the executable. */
export const ON_SOURCE = process.env.TEST_ON_SOURCE === "1";
/** `make quick` sets this, for fewer shells and fewer random rounds. */
const QUICK = process.env.TEST_QUICK === "1";
/** `make test-all` sets this, so that nothing is sampled. */
export const TEST_ALL = process.env.TEST_ALL === "1";

export const ROOT = resolve(import.meta.dirname, "../..");
/** The getopt under test, in a directory that can go on PATH. */
export const GETOPT = join(ROOT, ON_SOURCE ? "build/node/getopt" : "dist/getopt");
export const BUNDLE = join(ROOT, "dist/getopt.cjs");
export const CHECKED = join(ROOT, "build/checked/getopt");
/** The executables. `make test` leaves out the second, since source.bats compiles the same C for the system's libc. */
export const NATIVE_BUILDS = TEST_ALL ? ["dist/getopt", "build/system/getopt"] : ["dist/getopt"];
export const BUILDS = [...NATIVE_BUILDS, "bin/getopt", "dist/getopt.cjs", "dist/getopt-portable"];
export const REFERENCE = process.env.REFERENCE ?? "/usr/bin/getopt";
/** The paths of further shells to test in, such as an old bash. The variable has spaces between them. */
export const MORE_SHELLS = (process.env.MORE_SHELLS ?? "").split(" ").filter((path) => path !== "");
export const SHELLS = ["bash", "dash", ...(QUICK ? [] : ["zsh", "ksh", "mksh", "busybox sh"]), ...MORE_SHELLS];
/** yash cannot hold bytes that are invalid in its locale, so give these only what `wordFor` makes. */
export const SHELLS_WITH_YASH = QUICK ? SHELLS : [...SHELLS, "yash"];

/** `make fuzz` sets these for a longer, different run. */
export const SEED = Number(process.env.FUZZ_SEED ?? 20261219);
export const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** The part of its cases and random rounds that a slow test takes. */
const SHARE = TEST_ALL || SCALE > 1 ? 1 : QUICK ? 1 / 8 : 1 / 4;

/** How many random rounds to run, given the number for `make test-all`. */
export function rounds(count) {
  return Math.ceil(count * SHARE * SCALE);
}

/** Evenly spaced items of a list, or all of them in `make test-all`. Another `offset` gives other items. */
export function sampled(items, offset = 0) {
  return items.filter((_, at) => (at + offset) % (1 / SHARE) === 0);
}

export const SCRATCH = mkdtempSync(join(tmpdir(), "getopt-test-"));
chmodSync(SCRATCH, 0o755);
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

const toBytes = (text) => Buffer.from(text).toString("latin1");

/** What `run` would give for the executable. */
function runSource(words, { env = process.env, cwd = SCRATCH, encoding = "latin1" }) {
  const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, toBytes(`${value}`)]));
  const { status, stdout, stderr } = runInProcess([GETOPT, ...words].map(toBytes), variables, cwd);
  const decoded = (bytes) => Buffer.from(bytes, "latin1").toString(encoding);
  return { status, stdout: decoded(stdout), stderr: decoded(stderr) };
}

export function run(program, words, options = {}) {
  const needsProcess = Object.keys(options).some((name) => !["env", "cwd", "encoding", "timeout"].includes(name));
  if (ON_SOURCE && program === GETOPT && !needsProcess) return runSource(words, options);
  const defaults = { encoding: "latin1", cwd: SCRATCH, timeout: 300_000, maxBuffer: 2 ** 28 };
  return spawnSync(program, words, { stdio: ["ignore", "pipe", "pipe"], ...defaults, ...options });
}

export const needsExecutable = { skip: ON_SOURCE && "needs the executable; make test runs it" };

/** The options that make a test say that it is skipped when a program is missing. */
export function needs(command) {
  const [program] = command.split(" ");
  if (program === "valgrind" && ON_SOURCE) return needsExecutable;
  return { skip: run("sh", ["-c", `command -v ${program}`]).status !== 0 && `${program} is not installed` };
}

export const needsReference = {
  // Our own line starts the same way.
  skip: !/^getopt from util-linux \S+\n/.test(run(REFERENCE, ["-V"]).stdout) && "util-linux's getopt is not installed",
};

export function scratchFile(name, content) {
  const path = join(SCRATCH, name);
  writeFileSync(path, content, { encoding: "latin1", mode: 0o755 });
  return path;
}

export function quote(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Through a script, because Node can only pass UTF-8. */
export function runRaw(words, variables = {}, options = {}) {
  const exports = Object.entries(variables).map(([name, value]) => `export ${name}=${quote(value)}\n`);
  return run("sh", [scratchFile("raw.sh", `${exports.join("")}exec ${words.map(quote).join(" ")}\n`)], options);
}

export function harness(...words) {
  const result = run(join(ROOT, "bin/getopt-conformance"), ["--format", "json", ...words]);
  return { ...result, report: result.stdout.startsWith("{") ? JSON.parse(result.stdout) : undefined };
}

const anyByte = fc.integer({ min: 1, max: 255 }).map((code) => String.fromCharCode(code));
const SHELL_TRAPS = ["'", '"', "\\", "\n", " ", "$(touch ran)", "`touch ran`", "';touch ran;'", "${x}", "*", "!", "~"];
const ENCODING_TRAPS = ["\xff", "\xc3", "\xc3\xa0", "\xa0", "\xed\xa0\x80", "\xef\xbf\xbd", "\xf0\x9f", "\x81", "\x01"];

/** Any bytes but NUL, rich in those that shells and decoders trip over. */
export const hostileWord = fc
  .array(fc.oneof(anyByte, fc.constantFrom(...SHELL_TRAPS, ...ENCODING_TRAPS)), { maxLength: 8 })
  .map((parts) => parts.join(""));

/** Hostile words that this shell can hold in the C locale. */
export function wordFor(shell) {
  return shell === "yash" ? hostileWord.map((word) => word.replace(/[\x80-\xff]/g, "")) : hostileWord;
}
