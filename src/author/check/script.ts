// --check SCRIPT
import { baseName } from "../../bytes/text.ts";
import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import { interpreterOf } from "../../script/syntax/parse.ts";
import { printable } from "../../usage/emit/display.ts";
import { HelpText, Status } from "../../usage/text.ts";
import { isShell, readScript } from "../files.ts";
import { findGetoptLines } from "../getopt-line.ts";
import { agrees, fileOfLine } from "../script-request.ts";
import { Survey } from "../survey.ts";
import { UsageScript } from "../usage-script.ts";
import { type Finding, Severity, severityName } from "./finding.ts";
import { IgnoreComments } from "./ignore-comments.ts";
import { Inspection, UsedText } from "./inspection.ts";
import { allRules } from "./rule-list.ts";
import { surveyTable } from "./table.ts";
import { checkText } from "./text.ts";

export function checkScript(call: Invocation, given: Request, path: string, isAlone: boolean): number {
  const script = readScript(call.host, path);
  if (!isShell(script)) {
    const interpreter = printable(interpreterOf(script.code));
    call.err.text(`${path}:1: note: left alone: it is run by ${interpreter}, not by a shell of the sh family\n`);
    return Status.Ok;
  }
  if (script.fault !== "") {
    call.err.text(`${path}:${script.faultLine}: error: ${printable(script.fault)}\n`);
    return Status.BadText;
  }
  const survey = new Survey(script, baseName(path));
  const inspection = new Inspection(path, survey);
  const lines = findGetoptLines(script);
  let status: number = Status.Ok;
  if (lines.length > 0) status = readTexts(call, given, new UsageScript(survey, path, lines), isAlone, inspection);
  else if (isAlone) call.out.text(surveyTable(survey));
  noteUnread(inspection);
  const said = new Set<string>();
  for (const finding of runRules(inspection)) {
    const kind = finding.kind === "" ? "" : ` [${finding.kind}]`;
    const text = `${path}:${finding.line}: ${severityName(finding.severity)}: ${printable(finding.message)}${kind}\n`;
    if (!said.has(text)) call.err.text(text);
    said.add(text);
    if (finding.severity === Severity.Warning) status = Math.max(status, Status.Noted);
  }
  return status;
}

/** The findings that no comment silences, in the order of the script. */
function runRules(inspection: Inspection): Finding[] {
  for (const rule of allRules()) {
    inspection.kind = rule.kind;
    if (!rule.isOptional) rule.check(inspection);
  }
  const comments = new IgnoreComments(inspection.script);
  const findings: Finding[] = [];
  for (const each of inspection.reported) {
    if (!comments.silence(each.node, each.finding.kind) && !comments.silence(each.node, each.finding.formerKind))
      findings.push(each.finding);
  }
  return findings.sort((one: Finding, other: Finding): number => one.line - other.line);
}

function noteUnread(inspection: Inspection): void {
  for (const parser of inspection.survey.parsers) {
    const node = parser.node;
    if (parser.declared.isPartial)
      inspection.report(
        Severity.Note,
        node,
        node.start,
        "left alone: the options that only running the script would tell",
      );
    else if (parser.loop === undefined && !parser.declared.printsNothing)
      inspection.report(Severity.Note, node, node.start, "left alone: no loop was found for these options");
  }
}

function readTexts(
  call: Invocation,
  given: Request,
  usage: UsageScript,
  isAlone: boolean,
  inspection: Inspection,
): number {
  let status: number = Status.Ok;
  inspection.isUsageMode = true;
  for (const line of usage.lines) {
    const request = usage.requestOf(call, line);
    if (request === undefined) {
      inspection.hasAllTexts = false;
      const message = "left alone: a help text that only running the script would tell";
      inspection.report(Severity.Note, inspection.script.root, line.place.start, message);
      continue;
    }
    if (!agrees(call, given, request, line, usage.path)) {
      inspection.hasAllTexts = false;
      return Status.BadArguments;
    }
    const file = fileOfLine(call, line, request, usage.survey.script.code);
    const text = new HelpText(request, file, true);
    if (file === undefined) text.place = `${usage.path}: the text of line ${line.place.line}: `;
    const own = checkText(call, request, text, file, isAlone);
    status = Math.max(status, own);
    if (own === Status.BadText) inspection.hasAllTexts = false;
    inspection.texts.push(new UsedText(text, request, line));
  }
  return status;
}
