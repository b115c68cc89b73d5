// Usage: main.ts --reference PATH [--section NAME]... [--scripts DIRECTORY] [--beside PATH]... GETOPT OTHER_BUILD...
// Prints the tables of docs/performance.md, which describes the options as `make bench` takes them.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { cpus, release } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchBeside } from "./beside.ts";
import { benchBuilds, benchClassic, CLASSIC_CALLS } from "./classic.ts";
import { benchDirectory, checkCall, scriptsIn } from "./directory.ts";
import { FLOOR, outputOf, WORK } from "./measure.ts";
import { benchScripts } from "./scripts.ts";
import { benchEmbedded, benchFunction, benchGetopts } from "./shell.ts";
import { benchUsage, usageCalls } from "./usage.ts";

function locate(command: string): string | undefined {
  return spawnSync("sh", ["-c", `command -v ${command}`], { encoding: "utf8" }).stdout.trim() || undefined;
}

function refuse(message: string): never {
  console.error(`make bench: ${message}`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    reference: { type: "string" },
    section: { type: "string", multiple: true },
    scripts: { type: "string" },
    beside: { type: "string", multiple: true },
  },
});
const ours: string = resolve(positionals[0]);
const reference: string = values.reference ?? "/usr/bin/getopt";
const beside: string[] = values.beside ?? [];
const referenceVersion: string = outputOf([reference, "--version"]).trim();
if (!referenceVersion.startsWith("getopt from util-linux")) {
  refuse(`${reference} is not util-linux's getopt; name one with REFERENCE=`);
}
for (const build of beside) if (spawnSync(build, ["--version"]).status !== 0) refuse(`${build} cannot be run`);
const scripts: string[] = values.scripts === undefined ? [] : scriptsIn(values.scripts);
if (values.scripts !== undefined && scripts.length === 0) refuse(`there are no shell scripts in ${values.scripts}`);

const SECTIONS: Record<string, () => void> = {
  classic() {
    benchClassic(ours, reference, locate("busybox"));
    benchBeside(ours, beside, CLASSIC_CALLS);
  },
  usage() {
    benchUsage(ours, reference);
    benchBeside(ours, beside, usageCalls());
  },
  check() {
    benchScripts(ours, scripts.length > 0 ? undefined : locate("shellcheck"));
    if (scripts.length === 0) return;
    benchDirectory(ours, scripts, locate("shfmt"), locate("shellcheck"));
    benchBeside(ours, beside, [checkCall(scripts)]);
  },
  getopts: benchGetopts,
  parser: () => benchEmbedded(ours),
  function: () => benchFunction(reference),
  builds: () => benchBuilds(reference, positionals.slice(1)),
};
const names: string[] = Object.keys(SECTIONS);
const sections: string[] = values.section ?? names;
for (const name of sections) if (!names.includes(name)) refuse(`${name} is none of the sections ${names.join(", ")}`);

mkdirSync(WORK, { recursive: true });
execFileSync("gcc", ["-O2", "tools/bench/runner.c", "-o", `${WORK}/runner`]);
execFileSync(locate("musl-gcc") ?? "gcc", ["-O2", "-s", "-static", "-xc", "-", "-o", FLOOR], {
  input: "int main(void) { return 0; }",
});

console.log(`${cpus().length} x ${cpus()[0].model}, Linux ${release()}; ${referenceVersion}`);
console.log(`getopt-ts is ${Math.round(statSync(ours).size / 1000)} kB`);
for (const name of sections) SECTIONS[name]();
