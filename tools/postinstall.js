// Puts the native build in the launchers' place, which saves starting a shell on each call.
// It is only a speed-up: without it, or if it fails, the launchers do the job.
import { spawnSync } from "node:child_process";
import { copyFileSync, renameSync } from "node:fs";
import { machine, type } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const ENHANCED_GETOPT = 4;
const root = dirname(dirname(fileURLToPath(import.meta.url)));
const native = join(root, "dist", "native", `${type()}-${machine()}`, "getopt");
const isInstalled = basename(dirname(root)) === "node_modules";

if (isInstalled && spawnSync(native, ["-T"], { env: {} }).status === ENHANCED_GETOPT) {
  for (const name of ["getopt", "getopts"]) {
    const launcher = join(root, "bin", name);
    try {
      copyFileSync(native, `${launcher}.new`);
      renameSync(`${launcher}.new`, launcher);
    } catch (error) {
      console.error(`getopt-ts: keeping the launcher for ${name}: ${error.message}`);
    }
  }
}
