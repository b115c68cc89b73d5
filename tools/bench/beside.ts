// The same calls on other builds of getopt-ts, such as an earlier release.
import { spawnSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { type Call, FLOOR, measure, printHeading, printRow, ratio, type Timing, time, WORK } from "./measure.ts";

/** A file that the linker wrote and one that was copied are cached differently, and start at different speeds. */
function freshCopy(build: string, index: number): string {
  copyFileSync(build, `${WORK}/build-${index}`);
  return `${WORK}/build-${index}`;
}

/** An earlier release may not have the call's flags, and then ends with status 2. */
function canRun(build: string, { words }: Call): boolean {
  return spawnSync(build, words, { stdio: "ignore" }).status !== 2;
}

function aboveFloor(timing: Timing, floor: Timing): Timing {
  return { ...timing, milliseconds: timing.milliseconds - floor.milliseconds };
}

export function benchBeside(ours: string, builds: string[], calls: Call[]): void {
  if (builds.length === 0) return;
  const [ourCopy, ...copies] = [ours, ...builds].map(freshCopy);
  printHeading("Call", "getopt-ts", "floor", "compared with", "which takes", "ratio", "ratio above the floor");
  for (const call of calls) {
    const able = copies.filter((copy) => call.findsProblems || canRun(copy, call));
    const commands = [ourCopy, FLOOR, ...able].map((program) => [program, ...call.words]);
    const [us, floor, ...others] = measure(call.rounds, commands, call.findsProblems);
    for (const [index, build] of builds.entries()) {
      const them: Timing | undefined = others[able.indexOf(copies[index])];
      const figures = them
        ? [time(them), ratio(us, them), ratio(aboveFloor(us, floor), aboveFloor(them, floor))]
        : ["skipped: it refuses the call", "", ""];
      printRow(call.title, time(us), time(floor), build, ...figures);
    }
  }
}
