import { showBytes } from "./escapes.ts";

/** What a command did. */
export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
  /** Why the sandbox killed it, if it did. */
  stopped?: string;
}

/** `deliberate` is a documented difference; `broken` is a check that proves nothing either way. */
export type Verdict = "passed" | "deliberate" | "failed" | "broken" | "skipped";

export interface Finding {
  verdict: Verdict;
  /** A line of bash that repeats the check with the `getopt` on PATH. */
  command: string;
  /** The difference or the reason, in lines. */
  details: string[];
}

export interface Check {
  feature: string;
  title: string;
  run(): Promise<Finding>;
}

export interface Result extends Finding {
  feature: string;
  title: string;
}

export function isFailure({ verdict }: Finding): boolean {
  return verdict === "failed" || verdict === "broken";
}

const SHOWN_BYTES = 300;

/** Long output is cut to the part around its first difference. */
function excerpt(text: string, other: string): string {
  if (text.length <= SHOWN_BYTES) return showBytes(text);
  let common = 0;
  while (common < text.length && text[common] === other[common]) common++;
  const from = Math.max(0, common - SHOWN_BYTES / 3);
  const to = from + SHOWN_BYTES;
  return `${from > 0 ? "..." : ""}${showBytes(text.slice(from, to))}${to < text.length ? "..." : ""}`;
}

/** Empty when the two agree. */
export function differences(expected: Outcome, actual: Outcome): string[] {
  if (actual.stopped) return [`stopped: ${actual.stopped}`];
  const lines: string[] = [];
  if (expected.status !== actual.status) lines.push(`status expected ${expected.status}, got ${actual.status}`);
  for (const stream of ["stdout", "stderr"] as const) {
    if (expected[stream] === actual[stream]) continue;
    lines.push(`${stream} expected ${excerpt(expected[stream], actual[stream])}`);
    lines.push(`${stream} got      ${excerpt(actual[stream], expected[stream])}`);
  }
  return lines;
}

export function compare(command: string, expected: Outcome, actual: Outcome): Finding {
  if (expected.stopped) return broken(command, `the reference was stopped: ${expected.stopped}`);
  const details = differences(expected, actual);
  return { verdict: details.length === 0 ? "passed" : "failed", command, details };
}

export function skipped(command: string, reason: string): Finding {
  return { verdict: "skipped", command, details: [reason] };
}

export function broken(command: string, ...details: string[]): Finding {
  return { verdict: "broken", command, details };
}

/** Runs the checks, several at once, and gives their results in order. */
export async function runChecks(checks: Check[], jobs: number, onResult: (result: Result) => void): Promise<Result[]> {
  const results: Result[] = [];
  const queue = checks.entries();
  const work = async (): Promise<void> => {
    for (const [index, { feature, title, run }] of queue) {
      results[index] = { feature, title, ...(await run()) };
      onResult(results[index]);
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, checks.length) }, work));
  return results;
}
