// Puts a native build in the launchers' place, which saves starting a shell on each call. Where none fits, it
// compiles one. It is only a speed-up: without it, or if it fails, the launchers do the job.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { machine, type } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ENHANCED_GETOPT = 4;
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const source = join(root, "dist", "source");
const native = join(root, "dist", "native", `${type()}-${machine()}`, "getopt");

function succeeds(program, words) {
  return spawnSync(program, words, { cwd: source, stdio: "ignore" }).status === 0;
}

/** Leaves an executable only if it passes the source release's self-test. */
function compile() {
  if (!existsSync(source)) return false;
  const compiler = (process.env.CC || "cc").trim().split(/\s+/);
  const flags = readFileSync(join(source, "c", "flags"), "utf8")
    .trim()
    .split(" ");
  const built = `${native}.new`;
  const words = [...compiler.slice(1), "-O2", ...flags, "c/getopt.c", "c/system.c", "-lm", "-o", built];
  mkdirSync(dirname(native), { recursive: true });
  // A static executable starts sooner, but not every system can link one.
  const links = type() === "Darwin" ? [[]] : [["-static"], []];
  const works = links.some((link) => succeeds(compiler[0], [...words, ...link]) && succeeds("sh", ["check.sh", built]));
  if (works) renameSync(built, native);
  else rmSync(built, { force: true });
  return works;
}

function install() {
  if (spawnSync(native, ["-T"], { env: {} }).status !== ENHANCED_GETOPT) {
    // The launcher would run it.
    rmSync(native, { force: true });
    if (!compile()) throw new Error(`no executable for ${type()}-${machine()} could be built, so it runs on Node`);
  }
  for (const name of ["getopt", "getopts"]) {
    const launcher = join(root, "bin", name);
    copyFileSync(native, `${launcher}.new`);
    renameSync(`${launcher}.new`, launcher);
  }
}

try {
  if (basename(dirname(root)) === "node_modules") install();
} catch (error) {
  console.error(`getopt-ts: keeping the launchers: ${error.message}`);
}
