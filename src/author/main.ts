// The jobs that are for a script's author, not for its user: --check, --emit and --embed.
import { isAmong } from "../bytes/spacing.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { programName } from "../usage/emit/display.ts";
import { KINDS } from "../usage/emit/kinds.ts";
import { TextError } from "../usage/errors.ts";
import { HelpText, reportTextError, Status } from "../usage/text.ts";
import { runCheck } from "./check/main.ts";
import { Search, Target } from "./check/search.ts";
import { summaryOfComments } from "./describe/comments.ts";
import { Description } from "./describe/description.ts";
import { deliver, emitScript } from "./describe/emit.ts";
import { embed } from "./embed/embed.ts";
import { readScript, reportFileError } from "./files.ts";
import { Installer } from "./install.ts";
import { textSourceOf } from "./script-request.ts";

export function runAuthorsJob(call: Invocation, given: Request): number {
  const kind = given.emit;
  if (kind !== undefined) return runEmit(call, given, kind);
  return given.embed ? runEmbed(call, given) : runCheck(call, given);
}

function runEmit(call: Invocation, given: Request, kind: string): number {
  if (!isAmong(`${KINDS} usage all`, kind)) {
    call.complain(`unknown kind '${kind}' after --emit; the kinds are ${KINDS.split(" ").join(", ")}, usage, all`);
    return Status.BadArguments;
  }
  if (kind === "usage" && given.usage !== undefined) {
    call.complain("--emit usage reads a script's code; write getopt --emit usage SCRIPT");
    return Status.BadArguments;
  }
  const scripts = given.scripts ?? [];
  const into = given.into;
  const installer = into === undefined ? undefined : new Installer(call.host, into);
  let status = scripts.length === 0 ? emitOne(call, given, undefined, installer) : 0;
  for (const path of scripts) status = Math.max(status, emitOne(call, given, path, installer));
  return status;
}

/** For a script, or else for the help text. One bad script does not stop the others. */
function emitOne(call: Invocation, given: Request, path: string | undefined, installer: Installer | undefined): number {
  try {
    return path === undefined ? emitText(call, given, installer) : emitScript(call, given, path, installer);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (path !== undefined) return reportFileError(call, path, error.message);
    reportTextError(call.err, given, error.message);
    return Status.BadText;
  }
}

/** With --usage or --usage-file. */
function emitText(call: Invocation, given: Request, installer: Installer | undefined): number {
  const source = textSourceOf(call, given);
  if (source === undefined) return Status.BadArguments;
  const text = new HelpText(source.request, source.file, true);
  if (text.reportFaults(call.err)) return Status.BadText;
  const script = source.script;
  if (script !== undefined) text.spec.summary = summaryOfComments(script, programName(text.spec));
  return deliver(call, given.emit ?? "", new Description(text.spec, source.request), installer);
}

/** Only --embed --check searches directories: what is written must be named. */
function runEmbed(call: Invocation, given: Request): number {
  const scripts = given.scripts ?? [];
  const search = new Search(call, given.check ? scripts : []);
  const targets = given.check ? search.targets : scripts.map((path: string): Target => new Target(path, true));
  const isAlone = given.check ? search.isOneFile() : scripts.length === 1;
  let status = search.status;
  for (const target of targets) status = Math.max(status, embedInOne(call, given, target, isAlone));
  return status;
}

/** One bad file does not stop the others. */
function embedInOne(call: Invocation, given: Request, target: Target, isAlone: boolean): number {
  try {
    if (!target.isNamed && target.isPassedOver(readScript(call.host, target.path))) return Status.Ok;
    return embed(call, given, given.check ? target.pathToRead() : target.path, isAlone);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return reportFileError(call, target.path, error.message);
  }
}
