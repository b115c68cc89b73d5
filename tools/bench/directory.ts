// `--check` on a directory of real scripts, beside other tools that read them.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Call, measure, printHeading, printRow, ratio, time } from "./measure.ts";

const SHEBANG = /^#!.*[/ ](ba|da|k)?sh\b/;
/** ShellCheck would take an hour for a large directory, and minutes for one large script. */
const [SAMPLE_SIZE, LARGEST_SAMPLED] = [50, 50_000];

/** The files below a directory that are named as shell scripts or start as one. Links and .git are left out. */
export function scriptsIn(directory: string): string[] {
  const entries = readdirSync(directory, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry): string[] => {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) return entry.name === ".git" ? [] : scriptsIn(path);
    const isScript = (): boolean =>
      /\.(ba)?sh$/.test(entry.name) || SHEBANG.test(readFileSync(path).toString("latin1", 0, 100));
    return entry.isFile() && isScript() ? [path] : [];
  });
}

export function checkCall(scripts: string[]): Call {
  const bytes = scripts.reduce((sum, path) => sum + statSync(path).size, 0);
  return {
    title: `${scripts.length.toLocaleString("en")} scripts, ${(bytes / 1e6).toFixed(1)} MB`,
    rounds: 9,
    words: ["--check", ...scripts],
    findsProblems: true,
  };
}

function sampleOf(scripts: string[]): string[] {
  const small = scripts.filter((path) => statSync(path).size <= LARGEST_SAMPLED);
  const step = Math.ceil(small.length / SAMPLE_SIZE);
  return small.filter((_, index) => index % step === 0);
}

export function benchDirectory(ours: string, scripts: string[], shfmt?: string, shellcheck?: string): void {
  const compare = (paths: string[], name: string, program: string | undefined, flags: string[]): void => {
    const { title, rounds, words } = checkCall(paths);
    if (program === undefined) {
      printRow(title, "", name, "skipped: not installed", "");
      return;
    }
    const [us, them] = measure(
      rounds,
      [
        [ours, ...words],
        [program, ...flags, ...paths],
      ],
      true,
    );
    printRow(title, time(us), name, time(them), ratio(us, them));
  };
  printHeading("`--check`", "getopt-ts", "compared with", "which takes", "ratio");
  compare(scripts, "`shfmt -l`", shfmt, ["-l"]);
  compare(sampleOf(scripts), "ShellCheck", shellcheck, []);
}
