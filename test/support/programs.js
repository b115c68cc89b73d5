// The builds under test, and ways to run them with raw bytes. Strings here are byte strings.
import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import fc from "fast-check";

export const ROOT = resolve(import.meta.dirname, "../..");
export const NATIVE = join(ROOT, "dist/getopt");
export const BUNDLE = join(ROOT, "dist/getopt.cjs");
export const CHECKED = join(ROOT, "build/checked/getopt");
export const REFERENCE = process.env.REFERENCE ?? "/usr/bin/getopt";
/** The paths of further shells to test in, such as an old bash. The variable has spaces between them. */
export const MORE_SHELLS = (process.env.MORE_SHELLS ?? "").split(" ").filter((path) => path !== "");
export const SHELLS = ["bash", "dash", "zsh", "ksh", "mksh", "busybox sh", ...MORE_SHELLS];
/** yash cannot hold bytes that are invalid in its locale, so give these only what `wordFor` makes. */
export const SHELLS_WITH_YASH = [...SHELLS, "yash"];

/** `make fuzz` sets these for a longer, different run. */
export const SEED = Number(process.env.FUZZ_SEED ?? 20261219);
export const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** `make test-all` sets this, so that nothing is sampled. */
export const TEST_ALL = process.env.TEST_ALL === "1";

export const SCRATCH = mkdtempSync(join(tmpdir(), "getopt-test-"));
chmodSync(SCRATCH, 0o755);
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

export function run(program, words, options = {}) {
  const defaults = { encoding: "latin1", cwd: SCRATCH, timeout: 300_000, maxBuffer: 2 ** 28 };
  return spawnSync(program, words, { stdio: ["ignore", "pipe", "pipe"], ...defaults, ...options });
}

/** The options that make a test say that it is skipped when a program is missing. */
export function needs(command) {
  const [program] = command.split(" ");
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
