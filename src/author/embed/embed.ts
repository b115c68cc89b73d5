// --embed: puts a parser in the place of each getopt line of a script, or refreshes the one that is there.
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { parseScript, refuseConflict } from "../../script/syntax/parse.ts";
import { parserLines } from "../../usage/emit/parser/parser.ts";
import { TextError } from "../../usage/errors.ts";
import { HelpText, Status } from "../../usage/text.ts";
import { readWhole, refuseFault, writeWhole } from "../files.ts";
import { findGetoptLines, GETOPT_LINE, type GetoptLine } from "../getopt-line.ts";
import { agrees, fileOfLine, parsesOwnArguments, requestOfLine } from "../script-request.ts";
import { Filling, filled, findBlocks } from "./blocks.ts";
import { Libraries } from "./libraries.ts";

export function embed(call: Invocation, given: Request, path: string, isAlone: boolean): number {
  const file = readWhole(call.host, path);
  const script = parseScript(file, path);
  if (script.fault === "") refuseConflict(script);
  refuseFault(script);
  const lines = findGetoptLines(script);
  const libraries = new Libraries(script);
  if (lines.length === 0 && libraries.isEmpty()) {
    if (!isAlone) return Status.Ok;
    throw new TextError(
      `this script has no getopt line to replace, so it needs no getopt as it is. For a parser made from its help, getopt --emit usage gives it a line such as:\n    ${GETOPT_LINE}`,
    );
  }
  const fillings: Filling[] = [];
  for (const line of lines) {
    if (line.obstacle !== "") throw new TextError(`line ${line.place.line}: ${line.obstacle}`);
    const request = requestOfLine(call, line, path);
    if (!parsesOwnArguments(line))
      throw new TextError(`line ${line.place.line}: a parser can only stand for a call that ends in -- "$@"`);
    // The parser would stand before `||`, where `set -e` does not hold for the function that it calls.
    if (request.dispatch && line.isConditional && line.handler !== "" && !line.isHandlerLast)
      throw new TextError(`line ${line.place.line}: with --dispatch, put the getopt line in an if, not after && or ||`);
    if (!agrees(call, given, request, line, path)) return Status.BadArguments;
    const text = new HelpText(request, fileOfLine(call, line, request, file), false);
    if (text.reportFaults(call.err)) return Status.BadText;
    fillings.push(new Filling(line.place, inStead(line, parserLines(text.spec, request, onMistake(line, request)))));
  }
  const withParsers = filled(file, fillings);
  const result = libraries.isEmpty()
    ? withParsers
    : (withParsers === file ? libraries : new Libraries(parseScript(withParsers, path))).embeddedIn(withParsers, path);
  if (result === file) return reportNotes(call, path, libraries, lines.length > 0);
  if (given.check) {
    reportNotes(call, path, libraries, lines.length > 0);
    call.complain(
      `${path}: the embedded ${withParsers === file ? "function" : "parser"} is missing or stale; run getopt --embed on it`,
    );
    return Status.Noted;
  }
  // As when a here-document starts on the call's line, or the call is in backquotes.
  const after = parseScript(result, path);
  if (after.fault !== "" || findBlocks(after).length < fillings.length)
    throw new TextError(
      lines.length === 0
        ? "the code around the call leaves no room for a function"
        : `line ${lines[0]!.place.line}: the code around the call leaves no room for a parser`,
    );
  writeWhole(call.host, path, result);
  return reportNotes(call, path, new Libraries(after), lines.length > 0);
}

/** Where there are parsers, the status speaks of those alone. */
function reportNotes(call: Invocation, path: string, libraries: Libraries, hasParsers: boolean): number {
  for (const note of libraries.notes) call.complain(`${path}: ${note}`);
  return libraries.notes.length === 0 || hasParsers ? Status.Ok : Status.Noted;
}

/** What the line's `||` did when getopt had failed, unless the parser does the same anyway. */
function onMistake(line: GetoptLine, request: Request): string {
  const words = wordsOf(line.handler);
  if (words.length === 0) return "";
  const passesStatus = words.length === 1 || (words.length === 2 && isAmong('$? "$?"', words[1]!));
  if (isAmong("exit return", words[0]!)) {
    if (passesStatus) return (words[0]! === "return") === request.local ? "" : `${words[0]!} ${Status.BadArguments}`;
    if (!line.handler.includes("?")) return line.handler;
  }
  return `(exit ${Status.BadArguments}) || ${line.handler}`;
}

/** In a chain the parser must be one command. The handler of `a && parsed=$(...) || exit` also runs when `a` fails. */
function inStead(line: GetoptLine, parser: string[]): string[] {
  if (!line.isConditional && line.sequel === "") return parser;
  const handler = line.isConditional && line.handler !== "" && !line.isHandlerLast ? ` || ${line.handler}` : "";
  return ["{"].concat(parser).concat([`}${handler}${line.sequel}`]);
}
