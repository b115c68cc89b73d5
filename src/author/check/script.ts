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
import { checkArity, checkDroppedWords } from "./arity.ts";
import { checkArms } from "./arms.ts";
import { Findings } from "./findings.ts";
import { checkHelp } from "./help.ts";
import { checkStatus } from "./status.ts";
import { surveyTable } from "./table.ts";
import { checkText } from "./text.ts";
import { checkShell, GivenVariables } from "./variables.ts";

export function checkScript(call: Invocation, given: Request, path: string, isAlone: boolean): number {
  const script = readScript(call.host, path);
  const findings = new Findings(script, path);
  let status: number = Status.Ok;
  if (!isShell(script)) {
    findings.note(1, `left alone: it is run by ${interpreterOf(script.code)}, not by a shell of the sh family`);
  } else if (script.fault !== "") {
    call.err.text(`${path}:${script.faultLine}: error: ${printable(script.fault)}\n`);
    return Status.BadText;
  } else {
    const survey = new Survey(script, baseName(path));
    const lines = findGetoptLines(script);
    if (lines.length > 0) status = checkUsageMode(call, given, new UsageScript(survey, path, lines), isAlone, findings);
    else if (isAlone) call.out.text(surveyTable(survey));
    checkParsers(survey, findings);
    if (lines.length === 0) checkHelp(survey, findings);
  }
  findings.report(call.err);
  return Math.max(status, findings.hasWarnings ? Status.Noted : Status.Ok);
}

function checkParsers(survey: Survey, findings: Findings): void {
  for (const parser of survey.parsers) {
    const line = survey.script.lineAt(parser.node.start);
    if (parser.declared.isPartial)
      findings.note(line, "left alone: the options that only running the script would tell");
    else if (parser.loop === undefined && !parser.declared.printsNothing)
      findings.note(line, "left alone: no loop was found for these options");
    checkArms(survey, parser, findings);
    checkArity(survey.names, parser, findings);
    checkStatus(survey.names, parser, findings);
  }
  checkDroppedWords(survey, findings);
}

function checkUsageMode(
  call: Invocation,
  given: Request,
  usage: UsageScript,
  isAlone: boolean,
  findings: Findings,
): number {
  const variables = new GivenVariables();
  let status: number = Status.Ok;
  let isComplete = true;
  for (const line of usage.lines) {
    const request = usage.requestOf(call, line);
    isComplete = isComplete && request !== undefined;
    if (request === undefined) {
      findings.note(line.place.line, "left alone: a help text that only running the script would tell");
      continue;
    }
    if (!agrees(call, given, request, line, usage.path)) return Status.BadArguments;
    const file = fileOfLine(call, line, request, usage.survey.script.code);
    const text = new HelpText(request, file, true);
    if (file === undefined) text.place = `${usage.path}: the text of line ${line.place.line}: `;
    const own = checkText(call, request, text, file, isAlone);
    status = Math.max(status, own);
    isComplete = isComplete && own !== Status.BadText;
    variables.add(text.spec, request);
    checkShell(usage.survey.script, line, request, findings);
  }
  variables.check(usage.survey.names, isComplete, findings);
  return status;
}
