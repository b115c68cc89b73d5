// Usage: main.ts GETOPT REFERENCE OTHER_BUILD... Prints the tables of docs/performance.md.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { cpus, release } from "node:os";
import { resolve } from "node:path";
import { benchBuilds, benchClassic } from "./classic.ts";
import { outputOf, WORK } from "./measure.ts";
import { benchScripts } from "./scripts.ts";
import { benchEmbedded, benchFunction, benchGetopts } from "./shell.ts";
import { benchUsage } from "./usage.ts";

function locate(command: string): string | undefined {
  return spawnSync("sh", ["-c", `command -v ${command}`], { encoding: "utf8" }).stdout.trim() || undefined;
}

const ours: string = resolve(process.argv[2]);
const reference: string = process.argv[3];
const referenceVersion: string = outputOf([reference, "--version"]).trim();
if (!referenceVersion.startsWith("getopt from util-linux")) {
  throw new Error(`${reference} is not util-linux's getopt; name one with REFERENCE=`);
}

mkdirSync(WORK, { recursive: true });
execFileSync("gcc", ["-O2", "tools/bench/runner.c", "-o", `${WORK}/runner`]);
execFileSync(locate("musl-gcc") ?? "gcc", ["-O2", "-s", "-static", "-xc", "-", "-o", `${WORK}/empty`], {
  input: "int main(void) { return 0; }",
});

console.log(`${cpus().length} x ${cpus()[0].model}, Linux ${release()}; ${referenceVersion}`);
console.log(`getopt-ts is ${Math.round(statSync(ours).size / 1000)} kB`);
benchClassic(ours, reference, locate("busybox"));
benchGetopts();
benchEmbedded(ours);
benchFunction(reference);
benchUsage(ours, reference);
benchScripts(ours, locate("shellcheck"));
benchBuilds(reference, process.argv.slice(4));
