import { writeFileSync } from "node:fs";
import { measure, printHeading, printRow, ratio, repeat, time, WORK } from "./measure.ts";

const ARGUMENTS: string[] = ["-a", "--setting-1", "8080", "--setting-3=safe", "example.org", "file.txt"];
const LETTERS = "abcdefgijklmnopqrstu";

function optionLine(index: number): string {
  const letter = index < LETTERS.length ? `-${LETTERS[index]},` : "   ";
  const notes = ["", " [type: int] [range: 1..65535] [default: 22]", "", " [choices: fast, safe]"][index % 4];
  return `  ${letter} ${`--setting-${index}${index % 2 ? " <value>" : ""}`.padEnd(24)}  What this setting does${notes}`;
}

/** A script whose help text has this many options, half of them with checked values. */
function usageCall(ours: string, options: number): string[] {
  const text = ["Usage: bench [options] <host> [<file>...]", "", "Options:", ...repeat(options, optionLine)];
  const path = `${WORK}/usage-${options}.sh`;
  writeFileSync(path, `#!/bin/sh\n${text.map((line) => `## ${line}\n`).join("")}:\n`);
  return [ours, "--usage-file", path, "--", ...ARGUMENTS];
}

/** A script with this many commands, each of four options and above a function of ten lines. */
function dispatchCall(ours: string, commands: number): string[] {
  const command = (index: number): string => {
    const help = [`Usage: bench job-${index} [options] <host> [<file>...]`, "Do the job.", ...repeat(4, optionLine)];
    return `${help.map((line) => `## ${line}\n`).join("")}job_${index}() {\n${'  echo "$arg_host"\n'.repeat(10)}}\n`;
  };
  const path = `${WORK}/dispatch-${commands}.sh`;
  writeFileSync(path, `#!/bin/sh\n${repeat(commands, command).join("\n")}`);
  return [ours, "--dispatch", "--usage-file", path, "--", "job-0", ...ARGUMENTS];
}

export function benchUsage(ours: string, reference: string): void {
  const colon = (index: number): string => (index % 2 ? ":" : "");
  const optstring = repeat(20, (index) => LETTERS[index] + colon(index)).join("");
  const longs = repeat(20, (index) => `setting-${index}${colon(index)}`).join(",");
  const plain = [reference, "-o", optstring, "-l", longs, "--", ...ARGUMENTS];
  const empty = [`${WORK}/empty`, ...usageCall(ours, 20).slice(1)];
  const [them, floor, twenty, twoHundred] = measure(1000, [plain, empty, usageCall(ours, 20), usageCall(ours, 200)]);
  const [five, fifty] = measure(300, [dispatchCall(ours, 5), dispatchCall(ours, 50)]);
  const [thousand, tenThousand] = measure(30, [usageCall(ours, 1000), usageCall(ours, 10_000)]);

  printHeading("Help text", "getopt-ts", "compared with", "which takes", "ratio");
  printRow("20 options", time(twenty), "util-linux's plain call", time(them), ratio(twenty, them));
  printRow("20 options", time(twenty), "the floor", time(floor), ratio(twenty, floor));
  printRow("200 options", time(twoHundred), "20 options", time(twenty), ratio(twoHundred, twenty));
  printRow("--dispatch, 5 commands", time(five), "20 options", time(twenty), ratio(five, twenty));
  printRow("--dispatch, 50 commands", time(fifty), "5 commands", time(five), ratio(fifty, five));
  printRow("10,000 options", time(tenThousand), "1,000 options", time(thousand), ratio(tenThousand, thousand));
}
