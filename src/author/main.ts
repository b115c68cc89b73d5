// The jobs that are for a script's author, not for its user: --check, --emit and --embed.
import { isAmong } from "../bytes/spacing.ts";
import { textOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { parseScript } from "../script/syntax/parse.ts";
import { checkTable } from "../usage/emit/check-table.ts";
import { emit, KINDS } from "../usage/emit/kinds.ts";
import { TextError } from "../usage/errors.ts";
import { LARGEST_TEXT } from "../usage/read/lines/source.ts";
import { readScriptFile } from "../usage/script-file.ts";
import { HelpText, reportTextError, Status } from "../usage/text.ts";
import { embed } from "./embed.ts";
import { findGetoptLines, type GetoptLine } from "./getopt-line.ts";
import { lint } from "./lint.ts";
import { lintLaterComments } from "./lint-script.ts";
import { agrees, fileOfLine, readsOwnText, requestOfLine } from "./script-request.ts";

export function runAuthorsJob(call: Invocation, given: Request): number {
  if (given.embed) {
    let status = 0;
    for (const path of given.scripts ?? []) status = Math.max(status, embedOrSay(call, given, path));
    return status;
  }
  if (given.usage === undefined) {
    call.complain(`${given.check ? "--check" : "--emit"} needs --usage or --usage-file`);
    return Status.BadArguments;
  }
  try {
    return checkOrEmit(call, given);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    reportTextError(call.err, given, error.message);
    return Status.BadText;
  }
}

function checkOrEmit(call: Invocation, given: Request): number {
  const kind = given.emit;
  if (kind !== undefined && !isAmong(KINDS, kind)) {
    call.complain(`unknown kind '${kind}' after --emit; the kinds are ${KINDS.split(" ").join(", ")}`);
    return Status.BadArguments;
  }
  const path = given.usage ?? "";
  let file = given.usageIsFile ? readScriptFile(call.host, path, LARGEST_TEXT) : undefined;
  let request = given;
  const line = file === undefined ? undefined : ownLine(textOf(file, 0, file.length));
  if (line !== undefined) {
    request = requestOfLine(call, line, path);
    if (!agrees(call, given, request, line, path)) return Status.BadArguments;
    file = fileOfLine(call, line, request, textOf(file!, 0, file!.length));
  }
  const text = new HelpText(request, file, true);
  const hasFaults = text.reportFaults(call.err);
  if (kind !== undefined) {
    if (!hasFaults) call.out.text(emit(kind, text.spec, request, call.host));
    return hasFaults ? Status.BadText : Status.Ok;
  }
  if (!hasFaults) {
    lint(text.spec, request, text.diagnostics);
    if (text.isFromComments)
      lintLaterComments(textOf(file!, 0, file!.length), text.lines[text.lines.length - 1]!.number, text.diagnostics);
    call.out.text(checkTable(text.spec, request));
  }
  const hasWarnings = text.reportWarnings(call.err);
  return hasFaults ? Status.BadText : hasWarnings ? Status.Noted : Status.Ok;
}

/** The getopt line of a script's `##` text, or if it has none its first. */
function ownLine(script: string): GetoptLine | undefined {
  const isScript = script.startsWith("#!") || script.includes("\n##") || script.startsWith("##");
  const lines = isScript
    ? findGetoptLines(parseScript(script, "")).filter((line: GetoptLine): boolean => line.words.length > 0)
    : [];
  const own = lines.find((line: GetoptLine): boolean => readsOwnText(line));
  return own !== undefined || lines.length === 0 || script.includes("## Usage") ? own : lines[0]!;
}

function embedOrSay(call: Invocation, given: Request, path: string): number {
  try {
    return embed(call, given, path);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    call.err.text(`getopt: ${path}: ${error.message}\n`);
    return Status.BadText;
  }
}
