import { statSync } from "node:fs";
import { type Call, FLOOR, measure, outputOf, printHeading, printRow, ratio, repeat, time } from "./measure.ts";

/** For a call that takes util-linux over a second. */
const SLOW_ROUNDS = 5;

export const CLASSIC_CALLS: Call[] = [
  {
    title: "typical: 4 long options, 6 arguments",
    rounds: 3000,
    words: [
      ...["--options", "vho:n:", "--long", "verbose,help,output:,count:", "--name", "demo", "--"],
      ...["-v", "--output", "out.txt", "--count=3", "one", "two"],
    ],
  },
  {
    title: "10,000 operands",
    rounds: 300,
    words: ["-o", "v", "--", ...repeat(10_000, (index) => `file-${index}.txt`)],
  },
  {
    title: "100,000 options and operands alternating",
    rounds: 100,
    words: ["-o", "v", "--", ...repeat(100_000, (index) => (index % 2 ? `f${index}` : "-v"))],
  },
  {
    title: "1,000 long options declared, 10,000 used",
    rounds: 300,
    words: [
      ...["-o", "", "-l", repeat(1000, (index) => `option-${index}`).join(","), "--"],
      ...repeat(10_000, (index) => `--option-${(index * 7) % 1000}`),
    ],
  },
];

export function benchBuilds(reference: string, builds: string[]): void {
  const [them, ...timings] = measure(
    100,
    [reference, ...builds].map((program) => [program, ...CLASSIC_CALLS[0].words]),
  );
  printHeading("Build", "size", "typical call", "of util-linux");
  for (const [index, build] of builds.entries()) {
    printRow(build, `${Math.round(statSync(build).size / 1000)} kB`, time(timings[index]), ratio(timings[index], them));
  }
}

export function benchClassic(ours: string, reference: string, busybox: string | undefined): void {
  printHeading("Call", "getopt-ts", "util-linux", "BusyBox", "floor", "of util-linux", "of floor", "peak memory");
  for (const { title, rounds, words } of CLASSIC_CALLS) {
    if (outputOf([ours, ...words]) !== outputOf([reference, ...words])) throw new Error(`${title}: outputs differ`);
    const programs = [[ours], [reference], [FLOOR], ...(busybox ? [[busybox, "getopt"]] : [])];
    const [us, them, floor, box] = measure(
      words.length > 100_000 ? SLOW_ROUNDS : rounds,
      programs.map((program) => [...program, ...words]),
    );
    const times = [time(us), time(them), box ? time(box) : "skipped: not installed", time(floor)];
    printRow(title, ...times, ratio(us, them), ratio(us, floor), `${us.peakMegabytes.toFixed(1)} MB`);
  }
}
