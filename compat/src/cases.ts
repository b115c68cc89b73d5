import { readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Case, formatCaseFile, readCaseFile } from "./case-file.ts";
import { broken, type Check, compare, differences, type Finding, skipped } from "./check.ts";
import { UsageError } from "./errors.ts";
import type { Getopt } from "./getopt.ts";

/** The file itself, or the .cases files of a directory. */
export function caseFilesAt(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith(".cases"));
  if (names.length === 0) throw new UsageError(`${path}: no .cases files`);
  return names.sort().map((name) => join(path, name));
}

function unmetNeed({ needs }: Case, getopt: Getopt): string | undefined {
  if (needs === "argv0") return getopt.isScript ? "this getopt is a script, so it cannot see its argv[0]" : undefined;
  if (needs === "errno") return getopt.shell && "a shell function cannot find out why a write failed";
  const version = getopt.utilLinuxVersion();
  const tooOld = needs && version && `util-linux ${version}`.localeCompare(needs, "en", { numeric: true }) < 0;
  return tooOld ? `needs ${needs} or later, but this getopt is version ${version}` : undefined;
}

async function runCase(each: Case, candidate: Getopt): Promise<Finding> {
  const { command, recorded, differs, instead } = each;
  const unmet = unmetNeed(each, candidate) ?? candidate.cannotHold(command);
  if (unmet) return skipped(command, unmet);
  const expected = recorded ?? instead;
  if (expected === undefined) return broken(command, "no result is recorded; run with --record");
  if (recorded === undefined && candidate.utilLinuxVersion()) return skipped(command, "util-linux is known to differ");

  const actual = await candidate.run(command);
  const matchesRecord = recorded !== undefined && differences(recorded, actual).length === 0;
  if (!matchesRecord && differs && instead && differences(instead, actual).length === 0) {
    return { verdict: "deliberate", command, details: [differs] };
  }
  return compare(command, expected, actual);
}

export function caseChecks(path: string, candidate: Getopt): Check[] {
  const feature = basename(path, ".cases");
  return readCaseFile(path).cases.map((each) => ({ feature, title: each.title, run: () => runCase(each, candidate) }));
}

/** Rewrites the file with what the reference gives, and says what was done. */
export async function recordCases(path: string, reference: Getopt): Promise<string> {
  const file = readCaseFile(path);
  const runnable = file.cases.filter((each) => !unmetNeed(each, reference));
  for (const each of runnable) {
    each.recorded = await reference.run(each.command);
    if (each.recorded.stopped) throw new UsageError(`${path}: case '${each.title}': ${each.recorded.stopped}`);
  }
  if (runnable.length > 0) writeFileSync(path, formatCaseFile({ ...file, recordedWith: reference.version }));
  const kept = file.cases.length - runnable.length;
  return `${path}: recorded ${runnable.length}${kept > 0 ? `, kept ${kept} that this getopt cannot run` : ""}`;
}
