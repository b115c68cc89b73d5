// The jobs that are for a script's author, not for its user: --check, --emit and --embed.
import { isAmong } from "../bytes/spacing.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { emit, KINDS } from "../usage/emit/kinds.ts";
import { TextError } from "../usage/errors.ts";
import { HelpText, reportTextError, Status } from "../usage/text.ts";
import { runCheck } from "./check/main.ts";
import { Search, Target } from "./check/search.ts";
import { emitScript } from "./describe/emit.ts";
import { embed } from "./embed/embed.ts";
import { readScript, reportFileError } from "./files.ts";
import { textSourceOf } from "./script-request.ts";

export function runAuthorsJob(call: Invocation, given: Request): number {
  const kind = given.emit;
  if (kind !== undefined) return runEmit(call, given, kind);
  return given.embed ? runEmbed(call, given) : runCheck(call, given);
}

function runEmit(call: Invocation, given: Request, kind: string): number {
  if (!isAmong(`${KINDS} usage`, kind)) {
    call.complain(`unknown kind '${kind}' after --emit; the kinds are ${KINDS.split(" ").join(", ")}, usage`);
    return Status.BadArguments;
  }
  if (kind === "usage" && given.usage !== undefined) {
    call.complain("--emit usage reads a script's code; write getopt --emit usage SCRIPT");
    return Status.BadArguments;
  }
  const scripts = given.scripts ?? [];
  try {
    return scripts.length === 0 ? emitText(call, given, kind) : emitScript(call, given, scripts[0]!, kind);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    if (scripts.length > 0) return reportFileError(call, scripts[0]!, error.message);
    reportTextError(call.err, given, error.message);
    return Status.BadText;
  }
}

/** With --usage or --usage-file. */
function emitText(call: Invocation, given: Request, kind: string): number {
  const source = textSourceOf(call, given);
  if (source === undefined) return Status.BadArguments;
  const text = new HelpText(source.request, source.file, true);
  if (text.reportFaults(call.err)) return Status.BadText;
  call.out.text(emit(kind, text.spec, source.request, call.host));
  return Status.Ok;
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
