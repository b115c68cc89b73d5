// --embed: puts a parser in the place of each getopt line of a script, or refreshes the one that is there.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, trimmed, wordsOf } from "../../bytes/spacing.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { Names } from "../../script/find/names.ts";
import { parseScript, refuseConflict } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { textOfWord } from "../../script/syntax/words.ts";
import { parserLines } from "../../usage/emit/parser/parser.ts";
import { TextError } from "../../usage/errors.ts";
import { HelpText, Status } from "../../usage/text.ts";
import { readWhole, refuseFault, writeWhole } from "../files.ts";
import { findGetoptLines, GETOPT_LINE, type GetoptLine } from "../getopt-line.ts";
import { agrees, fileOfLine, parsesOwnArguments, requestOfLine } from "../script-request.ts";
import { BEGIN_MARK, Filling, filled, findBlocks, withoutBlocks } from "./blocks.ts";
import { Libraries } from "./libraries.ts";
import { Notes, WAIVER } from "./notes.ts";
import { notesOnOwnFile } from "./own-file.ts";

/** What the first step finds. Each step parses anew and keeps no tree, so that the largest script fits in memory. */
class Draft {
  /** Set where that step has ended the job. */
  status: number = -1;
  /** The file, with its parsers. */
  text: string = "";
  parserCount: number = 0;
  firstLine: number = 0;
  hasLibraries: boolean = false;
  notes: Notes = new Notes();
}

export function embed(call: Invocation, given: Request, path: string, isAlone: boolean): number {
  const file = readWhole(call.host, path);
  const draft = withParsers(call, given, path, file);
  if (draft.status >= 0) return draft.status;
  const hasParsers = draft.parserCount > 0;
  if (!hasParsers && !draft.hasLibraries) {
    if (!isAlone) return Status.Ok;
    throw new TextError(
      `there is nothing to embed: this script has no getopt line and does not call getopt (files that it sources are not read). To make a parser from its help, run getopt --emit usage, which writes a getopt line such as:\n    ${GETOPT_LINE}`,
    );
  }
  const result = draft.hasLibraries ? withLibraries(draft.text, path) : draft.text;
  if (result === file) return report(call, path, draft.notes, hasParsers);

  const readers = notesOnOwnFile(new Names(withoutBlocks(parseScript(file, path), path)), path, file, result);
  if (readers.texts.length > 0) {
    report(call, path, readers, false);
    report(call, path, draft.notes, false);
    call.complain(
      `${path}: the file was not changed; if you are sure that a line is harmless, put the comment '${WAIVER}' above it`,
    );
    return Status.Noted;
  }
  if (given.check) {
    report(call, path, draft.notes, false);
    call.complain(
      `${path}: the embedded ${draft.text === file ? "function" : "parser"} is missing or stale; run getopt --embed on it`,
    );
    return Status.Noted;
  }
  // As when a here-document starts on the call's line, or the call is in backquotes.
  const after = parseScript(result, path);
  if (after.fault !== "" || findBlocks(after).length < draft.parserCount)
    throw new TextError(
      hasParsers
        ? `line ${draft.firstLine}: a parser cannot be inserted here without breaking the script; give the getopt call a line of its own, outside any backquotes`
        : "the getopt function cannot be inserted without breaking the script; give the first getopt call a line of its own",
    );
  writeWhole(call.host, path, result);
  return report(call, path, new Libraries(after, path).notes, hasParsers);
}

function withParsers(call: Invocation, given: Request, path: string, file: string): Draft {
  const draft = new Draft();
  const script = parseScript(file, path);
  if (given.skipUnrelated && !isRelated(script, file)) return ended(Status.Ok);
  if (script.fault === "") refuseConflict(script);
  refuseFault(script);
  const libraries = new Libraries(script, path);
  const fillings: Filling[] = [];
  for (const line of findGetoptLines(script)) {
    if (line.obstacle !== "") throw new TextError(`line ${line.place.line}: ${line.obstacle}`);
    const request = requestOfLine(call, line, path);
    const obstacle = obstacleToParser(libraries.names, line, request);
    if (obstacle !== "") throw new TextError(`line ${line.place.line}: ${obstacle}`);
    if (!agrees(call, given, request, line, path)) return ended(Status.BadArguments);
    const text = new HelpText(request, fileOfLine(call, line, request, file), false);
    if (text.reportFaults(call.err)) return ended(Status.BadText);
    fillings.push(new Filling(line.place, inStead(line, parserLines(text.spec, request, onMistake(line, request)))));
  }
  draft.text = filled(file, fillings);
  draft.parserCount = fillings.length;
  draft.firstLine = fillings.length > 0 ? fillings[0]!.place.line : 0;
  draft.hasLibraries = !libraries.isEmpty();
  draft.notes = libraries.notes;
  return draft;
}

function ended(status: number): Draft {
  const draft = new Draft();
  draft.status = status;
  return draft;
}

function withLibraries(file: string, path: string): string {
  const cleared = new Libraries(parseScript(file, path), path).withoutMisplacedFunction(file);
  return new Libraries(parseScript(cleared, path), path).embeddedIn(cleared);
}

/** It has a getopt line or a block. Where it cannot be parsed, its text must tell. */
function isRelated(script: Script, file: string): boolean {
  if (script.fault === "") return findBlocks(script).length > 0 || findGetoptLines(script).length > 0;
  return file.split("\n").some((line: string): boolean => {
    const code = lowerCased(line.split("#")[0]!);
    return trimmed(line).startsWith(BEGIN_MARK) || (code.includes("getopt") && code.includes(" --usage"));
  });
}

/** A script with a parser may go on using other parts of getopt-ts, as for its completion. */
function report(call: Invocation, path: string, notes: Notes, hasParsers: boolean): number {
  for (const text of notes.texts) call.complain(`${path}: ${text}`);
  return notes.needsGnuGetopt || (notes.texts.length > 0 && !hasParsers) ? Status.Noted : Status.Ok;
}

/** Why a parser would not do what the line does; else empty. */
function obstacleToParser(names: Names, line: GetoptLine, request: Request): string {
  if (!parsesOwnArguments(line)) return 'an embedded parser can only replace a call that ends in -- "$@"';
  // The parser would stand before `||`, where `set -e` does not hold for the function that it calls.
  if (request.dispatch && line.isConditional && line.handler !== "" && !line.isHandlerLast)
    return "with --dispatch, put the getopt line in an if, not after && or ||";
  const call = line.call;
  if (call === undefined || line.place.isBlock) return "";
  const handler = line.handlerCommand;
  if (line.skipsEval && !request.local && (handler === undefined || !names.ends(handler, 0)))
    return "the script now carries on when getopt rejects its arguments, but an embedded parser would exit; end the line with || exit";
  const setting = call.command.children.find(
    (each: Node): boolean => each.start < call.program.start && setsEnvironment(each),
  );
  if (setting !== undefined)
    return `an embedded parser would not see ${names.script.source(setting)}; export the variable on a line above`;
  const uses = names.uses.of(line.variable);
  if (line.variable !== "" && uses.length > 1 && names.assignments.of(line.variable).length === 1)
    return `an embedded parser would not set $${line.variable}, which is also used on line ${names.script.lineAt(uses[uses.length - 1]!.start)}; remove that use`;
  return "";
}

/** A parser is the same in every locale, and needs no PATH. */
function setsEnvironment(word: Node): boolean {
  const text = word.kind === Syntax.Assignment ? `${word.text}=` : textOfWord(word);
  return text.includes("=") && !isAmong("PATH LANG LC_ALL LC_CTYPE LC_MESSAGES", text.split("=")[0]!);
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
