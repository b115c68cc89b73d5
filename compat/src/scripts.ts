import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { broken, type Check, compare, type Finding, skipped } from "./check.ts";
import type { PackageCache } from "./debian.ts";
import { UsageError } from "./errors.ts";
import { bashText, showBytes } from "./escapes.ts";
import { findOnPath, type Getopt, NO_REFERENCE } from "./getopt.ts";
import type { Sandbox } from "./sandbox.ts";
import { readTable } from "./table.ts";

/** One run of a real script. */
export interface ScriptCall {
  /** The Debian package that `script` is inside, if it is not a local file. */
  debianPackage?: string;
  script: string;
  /** Words of bash. */
  words: string;
}

export interface ScriptContext {
  sandbox: Sandbox;
  cache: PackageCache;
  candidate: Getopt;
  reference: Getopt | undefined;
}

export function localCall(script: string, words: string, place: string): ScriptCall {
  if (!statSync(script, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`${place}: no script ${script}`);
  return { script: resolve(script), words };
}

export function readScriptList(path: string): ScriptCall[] {
  return readTable(path, ["package", "script"], ["arguments"]).map(({ place, cells: [name, script, words] }) => {
    if (name === "-" || name === "") return localCall(resolve(dirname(path), script), words, place);
    if (!/^[a-z0-9][a-z0-9.+-]+$/.test(name)) throw new UsageError(`${place}: '${name}' is not a package name`);
    return { debianPackage: name, script, words };
  });
}

/** The words of the `#!` line, so that a script needs no execute bit. Without one it is taken for bash. */
function interpreterOf(script: string): string[] {
  const line = /^#![ \t]*(\S.*)/.exec(readFileSync(script, "utf8"))?.[1] ?? "bash";
  return line
    .replace(/^\/usr\/bin\/env\s+(-S\s+)?/, "")
    .trim()
    .split(/\s+/);
}

async function runScript(call: ScriptCall, { sandbox, cache, candidate, reference }: ScriptContext): Promise<Finding> {
  const described = `${call.script} ${call.words}`;
  if (reference === undefined) return skipped(described, NO_REFERENCE);
  const lost = candidate.cannotHold(call.words);
  if (lost) return skipped(described, lost);
  let root = call.script;
  if (call.debianPackage) {
    const unpacked = await cache.unpacked(call.debianPackage);
    if ("unavailable" in unpacked) return skipped(described, unpacked.unavailable);
    root = unpacked.directory;
  }
  const script = call.debianPackage ? join(root, call.script) : call.script;
  if (!existsSync(script)) return skipped(described, `this release of ${call.debianPackage} has no ${call.script}`);
  const interpreter = interpreterOf(script);
  if (findOnPath(interpreter[0]).length === 0) return skipped(described, `${interpreter[0]} is not installed`);

  const commandFor = (path: string): string => `${[...interpreter, path].map(bashText).join(" ")} ${call.words}`.trim();
  const command = commandFor(script);
  // Both runs use one path, since scripts print $0.
  const inSandbox = commandFor(join(sandbox.reachable(root), relative(root, script)));
  const expected = await reference.runWatched(inSandbox);
  if (!expected.reached) {
    const evidence = `status ${expected.status}, stderr ${showBytes(expected.stderr.slice(0, 200))}`;
    return broken(command, "the script never ran the getopt on PATH", evidence);
  }
  return compare(command, expected, await candidate.runWatched(inSandbox));
}

export function scriptChecks(feature: string, calls: ScriptCall[], context: ScriptContext): Check[] {
  return calls.map((call) => ({
    feature,
    title: `${basename(call.script)} ${call.words}`.trim(),
    run: () => runScript(call, context),
  }));
}
