import { createHash } from "node:crypto";
import { basename, join, resolve } from "node:path";
import { caseChecks, caseFilesAt } from "./cases.ts";
import { type Check, skipped } from "./check.ts";
import type { Options } from "./command-line.ts";
import { PackageCache } from "./debian.ts";
import { UsageError } from "./errors.ts";
import type { FuzzPlan } from "./fuzz.ts";
import { NO_REFERENCE } from "./getopt.ts";
import { getoptsChecks } from "./getopts.ts";
import { byFeature } from "./report.ts";
import { localCall, readScriptList, type ScriptCall, type ScriptContext, scriptChecks } from "./scripts.ts";

/** The harness runs as a bundle in dist/, beside compat/. */
const DATA: string = join(__dirname, "..", "compat");
export const BUILTIN_CASES: string = join(DATA, "cases");

function parseScriptCall(command: string): ScriptCall {
  const [, singleQuoted, doubleQuoted, bare, words] = /^\s*(?:'([^']*)'|"([^"]*)"|(\S*))(.*)$/s.exec(command) ?? [];
  return localCall(singleQuoted ?? doubleQuoted ?? bare, words.trim(), "--script");
}

type Parties = Omit<ScriptContext, "cache">;

function fuzzCheck(plan: FuzzPlan, { candidate, reference }: Parties): Check {
  return {
    feature: "random calls",
    title: `${plan.runs} calls from seed ${plan.seed}`,
    // Loaded late: setting up fast-check takes as long as a short run.
    run: async () =>
      reference ? (await import("./fuzz.ts")).fuzz(plan, { candidate, reference }) : skipped("", NO_REFERENCE),
  };
}

/** So many checks of each feature. They are ranked by a hash, so that a new check displaces at most one. */
function sampleOf(checks: Check[], count: number, seed: number): Check[] {
  const rank = ({ title }: Check): number => createHash("sha256").update(`${seed} ${title}`).digest().readUInt32BE();
  const chosen = byFeature(checks).flatMap(([, members]) =>
    members.sort((one, other) => rank(one) - rank(other)).slice(0, count),
  );
  return checks.filter((check) => chosen.includes(check));
}

/** The checks that the options ask for. */
export function planChecks(options: Options, parties: Parties, onCalls: FuzzPlan["onCalls"]): Check[] {
  const { candidate } = parties;
  const context = { ...parties, cache: new PackageCache(resolve(options.cache), options.offline ?? false) };
  const casesAt = (path: string): Check[] => caseFilesAt(path).flatMap((file) => caseChecks(file, candidate));
  const scriptsAt = (feature: string, path: string): Check[] => scriptChecks(feature, readScriptList(path), context);

  const builtin = (): Check[] => [
    ...casesAt(BUILTIN_CASES),
    ...getoptsChecks(join(DATA, "getopts.tsv"), candidate),
    ...scriptsAt("script idioms", join(DATA, "scripts", "idioms.tsv")),
    ...scriptsAt("debian scripts", join(DATA, "scripts", "debian.tsv")),
  ];
  const matching = [
    ...(options.builtin ? builtin() : []),
    ...(options.cases ?? []).flatMap(casesAt),
    ...(options.scripts ?? []).flatMap((path) => scriptsAt(basename(path, ".tsv"), path)),
    ...scriptChecks("your scripts", (options.script ?? []).map(parseScriptCall), context),
  ].filter(({ feature, title }) => options.filter?.test(`${feature}: ${title}`) ?? true);

  const { sample, fuzz: runs, seed, jobs } = options;
  const checks = sample ? sampleOf(matching, sample, seed) : matching;
  if (runs) checks.push(fuzzCheck({ runs, seed, jobs, onCalls }, parties));
  if (checks.length === 0) throw new UsageError(options.filter ? "no check matches the filter" : "nothing to check");
  return checks;
}
