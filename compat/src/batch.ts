// Plain calls of getopt need no directory or shell of their own, which would cost several times the call.
import type { Outcome } from "./check.ts";
import type { Getopt } from "./getopt.ts";

/** Ends each call's part of both streams. No argument can hold a NUL, so no call prints this by chance. */
const PRINT_MARKS = String.raw`printf '\0call ended\0\n%s\0call ended\0\n' $?; printf '\0call ended\0\n' >&2`;
const MARK = "\0call ended\0\n";

/** The outcomes of as many of the calls as ended within the limits of one run. */
async function runTogether(getopt: Getopt, calls: string[]): Promise<Outcome[]> {
  const { stdout, stderr } = await getopt.run(
    [`m() { ${PRINT_MARKS}; }`, ...calls.map((call) => `${call}; m`)].join("\n"),
  );
  const outputsAndStatuses = stdout.split(MARK).slice(0, -1);
  const messages = stderr.split(MARK).slice(0, -1);
  return messages.slice(0, outputsAndStatuses.length >> 1).map((message, index) => ({
    status: Number(outputsAndStatuses[2 * index + 1]),
    stdout: outputsAndStatuses[2 * index],
    stderr: message,
  }));
}

/** The outcomes of the calls in order, up to the first that had to be stopped. */
export async function runBatch(getopt: Getopt, calls: string[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  while (outcomes.length < calls.length && !outcomes.at(-1)?.stopped) {
    outcomes.push(...(await runTogether(getopt, calls.slice(outcomes.length))));
    // The limits are for each call, so the one that was cut short gets them to itself.
    if (outcomes.length < calls.length) outcomes.push(await getopt.run(calls[outcomes.length]));
  }
  return outcomes;
}
