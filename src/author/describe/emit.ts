// --emit KIND SCRIPT

import { baseName } from "../../bytes/text.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { Arity } from "../../scan/arity.ts";
import type { Parser } from "../../script/find/parser.ts";
import { interpreterOf } from "../../script/syntax/parse.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { programName } from "../../usage/emit/display.ts";
import { TextError } from "../../usage/errors.ts";
import type { Line } from "../../usage/read/lines/line.ts";
import { Part } from "../../usage/spec/page.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import { HelpText, Status } from "../../usage/text.ts";
import { isShell, readScript, refuseFault } from "../files.ts";
import { findGetoptLines, type GetoptLine } from "../getopt-line.ts";
import type { Installer } from "../install.ts";
import { migrate, withGetoptLine } from "../migrate/migrate.ts";
import { readHelp } from "../read-help.ts";
import { agrees, fileOfLine, readsOwnText } from "../script-request.ts";
import { Survey } from "../survey.ts";
import { UsageScript } from "../usage-script.ts";
import { summaryOfComments } from "./comments.ts";
import { Description, isPage } from "./description.ts";
import { mergedSheet } from "./merge.ts";
import { arrangeForPage } from "./page.ts";
import { requestForScript } from "./request.ts";
import { keyOfName, type Sheet } from "./sheet.ts";
import { tidiedHelp } from "./tidy.ts";
import { Topics } from "./topics.ts";

/** `-vv` and `-xvf` may be short options that are written together. */
const LONGEST_CLUSTER = 4;

/** With an installer the output goes to files. */
export function emitScript(call: Invocation, given: Request, path: string, installer: Installer | undefined): number {
  const kind = given.emit ?? "";
  const script = readScript(call.host, path);
  if (!isShell(script.code))
    throw new TextError(`it is run by ${interpreterOf(script.code)}, not by a shell of the sh family`);
  refuseFault(script);
  const survey = new Survey(script, given.name ?? installedName(path));
  const lines = findGetoptLines(script);
  const isUsageMode =
    lines.some((line: GetoptLine): boolean => readsOwnText(line)) ||
    (lines.length > 0 && survey.parsersOf("").length === 0);
  if (isUsageMode) return emitUsageMode(call, given, new UsageScript(survey, path, lines), installer);
  const status =
    kind === "usage" ? migrate(call, given, survey, path) : emitOwnParser(call, given, survey, path, installer);
  if (survey.facts.isSpent())
    call.err.text(
      `${path}: note: its option loops are too large to follow, so the output may be wrong about which options take a value\n`,
    );
  return status;
}

/** A build makes `backup` of the template `backup.in`. */
function installedName(path: string): string {
  const name = baseName(path);
  return name.length > ".in".length && name.endsWith(".in") ? name.slice(0, -".in".length) : name;
}

function emitOwnParser(
  call: Invocation,
  given: Request,
  survey: Survey,
  path: string,
  installer: Installer | undefined,
): number {
  const kind = given.emit ?? "";
  const parsers = survey.parsersOf("");
  const request = requestOf(survey, given);
  const help = tidiedHelp(survey, survey.helpOf(""));
  const hasOneDashLongs = request.dialect.oneDashLong || showsOneDashLong(help, survey);
  const topics = new Topics(survey, readHelp(help, survey.name, hasOneDashLongs));
  for (const parser of parsers) {
    if (parser.declared.isPartial)
      call.err.text(
        `${path}:${survey.script.lineAt(parser.node.start)}: note: some options are only known when the script runs; those are taken from its case branches and its help\n`,
      );
  }
  const sheet = mergedSheet(survey, topics);
  request.strict = true;
  const newSpec = (): Spec => {
    const spec = sheet.settle(request, false);
    spec.name = survey.name;
    if (kind !== "parser") followScript(spec, survey, sheet);
    return spec;
  };
  const description = new Description(newSpec(), request);
  if (installer !== undefined) description.pageSpec = newSpec();
  if (installer !== undefined || isPage(kind)) arrangeForPage(description.pageSpec, topics.help, survey);
  return deliver(call, kind, description, installer);
}

export function deliver(
  call: Invocation,
  kind: string,
  description: Description,
  installer: Installer | undefined,
): number {
  if (installer === undefined) call.out.text(description.text(kind, call.host));
  else installer.install(description);
  return Status.Ok;
}

function emitUsageMode(call: Invocation, given: Request, usage: UsageScript, installer: Installer | undefined): number {
  const kind = given.emit ?? "";
  const line = usage.mainLine();
  const request = usage.requestOf(call, line);
  if (request === undefined)
    throw new TextError(
      `line ${line.place.line}: only running the script would tell its help text; give that to getopt --usage`,
    );
  if (!agrees(call, given, request, line, usage.path)) return Status.BadArguments;
  const text = new HelpText(request, fileOfLine(call, line, request, usage.survey.script.code), true);
  if (text.reportFaults(call.err)) return Status.BadText;
  text.spec.summary = summaryOfComments(usage.survey.script, programName(text.spec));
  if (kind !== "usage") return deliver(call, kind, new Description(text.spec, request), installer);
  const lines = text.lines.map((each: Line): string => each.written);
  call.out.text(withGetoptLine(lines, request));
  return Status.Ok;
}

/** The flags of getopt that come nearest to the script's own parser, and those given for the code to be printed. */
function requestOf(survey: Survey, given: Request): Request {
  const request = requestForScript(survey, given);
  const stops = survey.parsersOf("").some((parser: Parser): boolean => parser.declared.stopsAtOperand);
  if (stops && survey.byCommand.size === 1) request.stopAtOperand = true;
  request.dialect.abbreviations = ownParsers(survey).some(
    (parser: Parser): boolean => parser.declaresOptions() && !parser.callsGetopts() && parser.declared.hasAbbreviations,
  );
  return request;
}

/** A help that is only a usage line has no row to show that `-name` is one option, and not `-n -a -m -e`. */
function showsOneDashLong(help: string, survey: Survey): boolean {
  if (help.split("\n").filter((line: string): boolean => line !== "").length > 1) return false;
  const names = survey.optionNames("");
  return tokensIn(help).some(
    (word: string): boolean => word.length > LONGEST_CLUSTER && !word.startsWith("--") && names.has(word),
  );
}

/** Those of the program and its commands, and no helper's. */
function ownParsers(survey: Survey): Parser[] {
  const own: Parser[] = [];
  for (const parsers of survey.byCommand.values()) {
    for (const parser of parsers) own.push(parser);
  }
  return own;
}

/** What no help text can say: that the script's parser is not ours. */
function followScript(spec: Spec, survey: Survey, sheet: Sheet): void {
  spec.hasBuiltIns = false;
  const parsers = ownParsers(survey);
  spec.hasClusters = parsers.length === 0 || parsers.some((parser: Parser): boolean => parser.declaresOptions());
  spec.inheritsOptions = !survey.parsersOf("").every((parser: Parser): boolean => survey.stopsAtCommand(parser));
  const commands = new Map<string, Command>();
  for (const command of spec.commands) commands.set(command.path, command);
  for (const entry of sheet.entries) {
    for (const option of entry.options) {
      const key = keyOfName(option.name);
      for (const name of commands.get(entry.command)?.optionsByName.get(key)?.names ?? []) {
        if (name.text !== key) continue;
        name.isAttached = option.isAttached && option.arity === Arity.Required;
        name.needsEquals = name.isAttached && option.hasEquals;
      }
    }
  }
  for (const command of spec.commands) {
    for (const piece of command.page) {
      const term =
        piece.part === Part.Option || piece.part === Part.Command ? sheet.entryAt(piece.line).termOnPage : "";
      if (term !== "") piece.text = term;
    }
  }
}
