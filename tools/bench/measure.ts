import { type ExecFileSyncOptionsWithStringEncoding, execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";

export const WORK = "build/bench";
/** A program that does nothing. */
export const FLOOR = `${WORK}/empty`;

const RUN_OPTIONS: ExecFileSyncOptionsWithStringEncoding = {
  // The C locale is util-linux's fastest: it loads no locale files.
  env: { PATH: process.env.PATH, LC_ALL: "C" },
  // With a socket for its input, bash would read ~/.bashrc.
  stdio: ["ignore", "pipe", "inherit"],
  encoding: "latin1",
  maxBuffer: 2 ** 26,
};

/** Arguments for getopt, and how often to time them. */
export interface Call {
  title: string;
  rounds: number;
  words: string[];
  findsProblems?: boolean;
}

export interface Timing {
  milliseconds: number;
  peakMegabytes: number;
}

/** Whole-process medians of the commands, run interleaved. They must succeed, unless they are linters that find problems. */
export function measure(rounds: number, commands: string[][], findsProblems: boolean = false): Timing[] {
  const files = commands.map((words, index) => {
    writeFileSync(`${WORK}/command-${index}`, `${words.join("\0")}\0`);
    return `${WORK}/command-${index}`;
  });
  const lines = execFileSync(`${WORK}/runner`, [...(findsProblems ? ["-p"] : []), `${rounds}`, ...files], RUN_OPTIONS);
  return lines
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number))
    .map(([microseconds, kilobytes]) => ({ milliseconds: microseconds / 1000, peakMegabytes: kilobytes / 1024 }));
}

export function outputOf([program, ...words]: string[]): string {
  return execFileSync(program, words, RUN_OPTIONS);
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeading(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}

export function time({ milliseconds }: Timing): string {
  return `${milliseconds.toFixed(milliseconds < 10 ? 3 : 1)} ms`;
}

export function ratio(timing: Timing, base: Timing): string {
  return `${(timing.milliseconds / base.milliseconds).toPrecision(3)}x`;
}

export function repeat<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
