// The jobs that are for a script's author, not for its user: --check, --emit and --embed.
import { isAmong } from "../bytes/spacing.ts";
import { textOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { parseScript } from "../script/syntax/parse.ts";
import { emit, KINDS } from "../usage/emit/kinds.ts";
import { TextError } from "../usage/errors.ts";
import { LARGEST_TEXT } from "../usage/read/lines/source.ts";
import { readScriptFile } from "../usage/script-file.ts";
import { HelpText, Status } from "../usage/text.ts";
import { checkScript } from "./check/script.ts";
import { checkText } from "./check/text.ts";
import { emitScript } from "./describe/emit.ts";
import { embed } from "./embed/embed.ts";
import { findGetoptLines, type GetoptLine } from "./getopt-line.ts";
import { agrees, fileOfLine, readsOwnText, requestOfLine } from "./script-request.ts";

export function runAuthorsJob(call: Invocation, given: Request): number {
  const kind = given.emit;
  if (kind !== undefined && !isAmong(`${KINDS} usage`, kind)) {
    call.complain(`unknown kind '${kind}' after --emit; the kinds are ${KINDS.split(" ").join(", ")}, usage`);
    return Status.BadArguments;
  }
  if (kind === "usage" && given.usage !== undefined) {
    call.complain("--emit usage reads a script's code; write getopt --emit usage SCRIPT");
    return Status.BadArguments;
  }
  const scripts = given.scripts ?? [given.usage ?? ""];
  let status: number = Status.Ok;
  for (const path of scripts) status = Math.max(status, runOne(call, given, path, scripts.length === 1));
  return status;
}

/** One bad file does not stop the others. */
function runOne(call: Invocation, given: Request, path: string, isAlone: boolean): number {
  const kind = given.emit;
  try {
    if (given.usage !== undefined) return runOnText(call, given, path);
    if (given.embed) return embed(call, given, path, isAlone);
    return kind === undefined ? checkScript(call, given, path, isAlone) : emitScript(call, given, path, kind);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    call.err.text(`getopt: ${given.usage === undefined || given.usageIsFile ? `${path}: ` : ""}${error.message}\n`);
    return Status.BadText;
  }
}

/** With --usage or --usage-file. */
function runOnText(call: Invocation, given: Request, path: string): number {
  let file = given.usageIsFile ? readScriptFile(call.host, path, LARGEST_TEXT) : undefined;
  let request = given;
  const code = file === undefined ? "" : textOf(file, 0, file.length);
  const line = ownLine(code, path);
  if (line !== undefined) {
    request = requestOfLine(call, line, path);
    if (!agrees(call, given, request, line, path)) return Status.BadArguments;
    file = fileOfLine(call, line, request, code);
  }
  const text = new HelpText(request, file, true);
  const kind = given.emit;
  if (kind === undefined) return checkText(call, request, text, file, true);
  if (text.reportFaults(call.err)) return Status.BadText;
  call.out.text(emit(kind, text.spec, request, call.host));
  return Status.Ok;
}

/** The getopt line of a script's `##` text, or if it has none its first. */
function ownLine(code: string, path: string): GetoptLine | undefined {
  const isScript = code.startsWith("#!") || code.includes("\n##") || code.startsWith("##");
  const lines = isScript
    ? findGetoptLines(parseScript(code, path)).filter((line: GetoptLine): boolean => line.words.length > 0)
    : [];
  const own = lines.find((line: GetoptLine): boolean => readsOwnText(line));
  return own !== undefined || lines.length === 0 || code.includes("## Usage") ? own : lines[0]!;
}
