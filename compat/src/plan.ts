import { basename, join, resolve } from "node:path";
import { caseChecks, caseFilesAt } from "./cases.ts";
import type { Check } from "./check.ts";
import type { Options } from "./command-line.ts";
import { PackageCache } from "./debian.ts";
import { UsageError } from "./errors.ts";
import { fuzzCheck } from "./fuzz.ts";
import { getoptsChecks } from "./getopts.ts";
import { localCall, readScriptList, type ScriptCall, type ScriptContext, scriptChecks } from "./scripts.ts";

/** The harness runs as a bundle in dist/, beside compat/. */
const DATA: string = join(__dirname, "..", "compat");
export const BUILTIN_CASES: string = join(DATA, "cases");

function parseScriptCall(command: string): ScriptCall {
  const [, singleQuoted, doubleQuoted, bare, words] = /^\s*(?:'([^']*)'|"([^"]*)"|(\S*))(.*)$/s.exec(command) ?? [];
  return localCall(singleQuoted ?? doubleQuoted ?? bare, words.trim(), "--script");
}

/** The checks that the options ask for. */
export function planChecks(options: Options, parties: Omit<ScriptContext, "cache">, onRandomCall: () => void): Check[] {
  const { candidate, reference } = parties;
  const context = { ...parties, cache: new PackageCache(resolve(options.cache), options.offline ?? false) };
  const casesAt = (path: string): Check[] => caseFilesAt(path).flatMap((file) => caseChecks(file, candidate));
  const scriptsAt = (feature: string, path: string): Check[] => scriptChecks(feature, readScriptList(path), context);

  const builtin = (): Check[] => [
    ...casesAt(BUILTIN_CASES),
    ...getoptsChecks(join(DATA, "getopts.tsv"), candidate),
    ...scriptsAt("script idioms", join(DATA, "scripts", "idioms.tsv")),
    ...scriptsAt("debian scripts", join(DATA, "scripts", "debian.tsv")),
  ];
  const checks = [
    ...(options.builtin ? builtin() : []),
    ...(options.cases ?? []).flatMap(casesAt),
    ...(options.scripts ?? []).flatMap((path) => scriptsAt(basename(path, ".tsv"), path)),
    ...scriptChecks("your scripts", (options.script ?? []).map(parseScriptCall), context),
  ].filter(({ feature, title }) => options.filter?.test(`${feature}: ${title}`) ?? true);

  if (options.fuzz) {
    checks.push(fuzzCheck({ runs: options.fuzz, seed: options.seed, onCall: onRandomCall }, candidate, reference));
  }
  if (checks.length === 0) throw new UsageError(options.filter ? "no check matches the filter" : "nothing to check");
  return checks;
}
