import { writeFileSync } from "node:fs";
import { type Call, FLOOR, measure, printHeading, printRow, ratio, repeat, time, WORK } from "./measure.ts";

const ARGUMENTS: string[] = ["-a", "--setting-1", "8080", "--setting-3=safe", "example.org", "file.txt"];
const LETTERS = "abcdefgijklmnopqrstu";

function optionLine(index: number): string {
  const letter = index < LETTERS.length ? `-${LETTERS[index]},` : "   ";
  const notes = ["", " [type: int] [range: 1..65535] [default: 22]", "", " [choices: fast, safe]"][index % 4];
  return `  ${letter} ${`--setting-${index}${index % 2 ? " <value>" : ""}`.padEnd(24)}  What this setting does${notes}`;
}

/** A script whose help text has this many options, half of them with checked values. */
function usageWords(options: number): string[] {
  const text = ["Usage: bench [options] <host> [<file>...]", "", "Options:", ...repeat(options, optionLine)];
  const path = `${WORK}/usage-${options}.sh`;
  writeFileSync(path, `#!/bin/sh\n${text.map((line) => `## ${line}\n`).join("")}:\n`);
  return ["--usage-file", path, "--", ...ARGUMENTS];
}

/** A script with this many commands, each of four options and above a function of ten lines. */
function dispatchWords(commands: number): string[] {
  const command = (index: number): string => {
    const help = [`Usage: bench job-${index} [options] <host> [<file>...]`, "Do the job.", ...repeat(4, optionLine)];
    return `${help.map((line) => `## ${line}\n`).join("")}job_${index}() {\n${'  echo "$arg_host"\n'.repeat(10)}}\n`;
  };
  const path = `${WORK}/dispatch-${commands}.sh`;
  writeFileSync(path, `#!/bin/sh\n${repeat(commands, command).join("\n")}`);
  return ["--dispatch", "--usage-file", path, "--", "job-0", ...ARGUMENTS];
}

export function usageCalls(): Call[] {
  return [
    { title: "20 options", rounds: 2000, words: usageWords(20) },
    { title: "200 options", rounds: 1000, words: usageWords(200) },
    { title: "1,000 options", rounds: 300, words: usageWords(1000) },
    { title: "10,000 options", rounds: 50, words: usageWords(10_000) },
    { title: "--dispatch, 5 commands", rounds: 1000, words: dispatchWords(5) },
    { title: "--dispatch, 50 commands", rounds: 500, words: dispatchWords(50) },
  ];
}

export function benchUsage(ours: string, reference: string): void {
  const usageCall = (options: number): string[] => [ours, ...usageWords(options)];
  const dispatchCall = (commands: number): string[] => [ours, ...dispatchWords(commands)];
  const colon = (index: number): string => (index % 2 ? ":" : "");
  const optstring = repeat(20, (index) => LETTERS[index] + colon(index)).join("");
  const longs = repeat(20, (index) => `setting-${index}${colon(index)}`).join(",");
  const plain = [reference, "-o", optstring, "-l", longs, "--", ...ARGUMENTS];
  const empty = [FLOOR, ...usageWords(20)];
  const [them, floor, twenty, twoHundred] = measure(1000, [plain, empty, usageCall(20), usageCall(200)]);
  const [five, fifty] = measure(300, [dispatchCall(5), dispatchCall(50)]);
  const [thousand, tenThousand] = measure(30, [usageCall(1000), usageCall(10_000)]);

  printHeading("Help text", "getopt-ts", "compared with", "which takes", "ratio");
  printRow("20 options", time(twenty), "util-linux's plain call", time(them), ratio(twenty, them));
  printRow("20 options", time(twenty), "the floor", time(floor), ratio(twenty, floor));
  printRow("200 options", time(twoHundred), "20 options", time(twenty), ratio(twoHundred, twenty));
  printRow("--dispatch, 5 commands", time(five), "20 options", time(twenty), ratio(five, twenty));
  printRow("--dispatch, 50 commands", time(fifty), "5 commands", time(five), ratio(fifty, five));
  printRow("10,000 options", time(tenThousand), "1,000 options", time(thousand), ratio(tenThousand, thousand));
}
