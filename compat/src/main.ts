import { writeFileSync } from "node:fs";
import { constants } from "node:os";
import { caseFilesAt, recordCases } from "./cases.ts";
import { isFailure, runChecks } from "./check.ts";
import { type Options, readCommandLine } from "./command-line.ts";
import { UsageError } from "./errors.ts";
import { Getopt } from "./getopt.ts";
import { BUILTIN_CASES, planChecks } from "./plan.ts";
import { Progress } from "./progress.ts";
import type { Report } from "./report.ts";
import { formatJson, formatJunit, formatTap } from "./report-ci.ts";
import { formatText } from "./report-text.ts";
import { Sandbox } from "./sandbox.ts";

const FORMATTERS: Record<Options["format"], (report: Report) => string> = {
  text: formatText,
  tap: formatTap,
  junit: formatJunit,
  json: formatJson,
};

async function check(sandbox: Sandbox, candidate: Getopt, options: Options): Promise<number> {
  const reference = await (options.reference ? Getopt.open(sandbox, options.reference) : Getopt.findReference(sandbox));
  const progress = new Progress();
  const checks = planChecks(options, { sandbox, candidate, reference }, (count) => progress.addRandomCalls(count));
  progress.total = checks.length;
  const results = await runChecks(checks, options.jobs, (result) => progress.addResult(result));
  progress.clear();

  const report: Report = {
    candidate: { path: candidate.path, version: candidate.version, shell: candidate.shell },
    reference: reference ? { path: reference.path, version: reference.version } : null,
    results,
  };
  process.stdout.write(FORMATTERS[options.output ? "text" : options.format](report));
  if (options.output) writeFileSync(options.output, FORMATTERS[options.format](report));
  if (results.every(({ verdict }) => verdict === "skipped")) throw new UsageError("every check was skipped");
  return results.some(isFailure) ? 1 : 0;
}

async function main(): Promise<number> {
  const { candidate, options } = readCommandLine();
  const sandbox = new Sandbox({ seconds: options.timeout, outputBytes: options.maxOutput });
  process.on("exit", () => sandbox.close());
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  process.stdout.on("error", () => process.exit(2));

  const getopt = await (options.shell === undefined
    ? Getopt.open(sandbox, candidate)
    : Getopt.openFunction(sandbox, candidate, options.shell));
  if (!options.record) return check(sandbox, getopt, options);
  for (const path of (options.cases ?? [BUILTIN_CASES]).flatMap(caseFilesAt)) {
    console.log(await recordCases(path, getopt));
  }
  return 0;
}

main().then(
  (status) => {
    process.exitCode = status;
  },
  (error: Error) => {
    const foreseen = error instanceof UsageError || "syscall" in error;
    console.error(`getopt-conformance: ${foreseen ? error.message : error.stack}`);
    process.exitCode = 2;
  },
);
