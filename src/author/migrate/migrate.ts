// --emit usage SCRIPT, for a script that parses for itself: the code to put in the place of its loop, and what changes.

import type { Invocation } from "../../cli/invocation.ts";
import type { Request } from "../../cli/request.ts";
import type { Parser } from "../../script/find/parser.ts";
import { Status } from "../../usage/text.ts";
import { mergedSheet } from "../describe/merge.ts";
import { requestForScript } from "../describe/request.ts";
import type { Sheet } from "../describe/sheet.ts";
import { Topics } from "../describe/topics.ts";
import { readHelp } from "../read-help.ts";
import type { Survey } from "../survey.ts";
import { differencesOf } from "./differences.ts";
import { paragraph } from "./notes.ts";
import { Region } from "./region.ts";
import { asComments, getoptLineOf, Replacement } from "./replacement.ts";

const STARTER = `Usage: $0 [options] [<file>...]

Say here in one sentence what the script does.

Options:
  -o, --output <file>  Write to this file
  -v, --verbose        Say what is being done`;

export function migrate(call: Invocation, given: Request, survey: Survey, path: string): number {
  const request = requestForScript(survey, given);
  if (survey.helpOf("") === undefined && survey.parsers.length === 0) {
    call.out.text(withGetoptLine(STARTER.split("\n"), request));
    call.err.text(`${path} parses no options, so this is a help text to start from. Put it below the #! line.\n`);
    return Status.Ok;
  }
  request.strict = true;
  const help = readHelp(survey.helpOf("")?.text ?? "", survey.name, request.dialect.oneDashLong);
  const sheet = mergedSheet(survey, new Topics(survey, help));
  const parser = mainLoopOf(survey);
  if (parser === undefined) {
    const hasCommands = survey.byCommand.size > 1;
    return printTextOnly(
      call,
      sheet,
      request,
      `${path} has no option loop${hasCommands ? " besides those of its commands" : ""}`,
    );
  }
  const tracer = survey.tracerOf(parser)!;
  const region = new Region(tracer);
  if (region.obstacle !== "") {
    request.stopAtOperand = request.stopAtOperand || (survey.byCommand.size === 1 && parser.declared.stopsAtOperand);
    return printTextOnly(
      call,
      sheet,
      request,
      `The loop at line ${region.firstLine()} of ${path} cannot be replaced, because ${region.obstacle}`,
    );
  }
  const replacement = new Replacement(survey, tracer, region, sheet, request);

  const first = region.firstLine();
  const last = region.lastLine();
  call.out.text(replacement.code);
  call.err.text(
    `Replace ${first === last ? `line ${first}` : `lines ${first} to ${last}`} of ${path} with the output.\n`,
  );
  call.err.text(differencesOf(survey, replacement));
  return Status.Ok;
}

/** Of the loops for the program's own options, the one with most branches. */
function mainLoopOf(survey: Survey): Parser | undefined {
  let best: Parser | undefined;
  for (const parser of survey.parsersOf("")) {
    const weight = (each: Parser): number => each.branches.length + each.declared.options.length;
    if (parser.loop !== undefined && !parser.isLooseTest() && (best === undefined || weight(parser) >= weight(best)))
      best = parser;
  }
  return best;
}

function printTextOnly(call: Invocation, sheet: Sheet, request: Request, reason: string): number {
  sheet.settle(request, true);
  call.out.text(withGetoptLine(sheet.lines, request));
  const advice =
    "The output is only a help text and a getopt line, which set none of the script's own variables. Put it below the #! line, and change the script to use the variables that getopt --check then lists.";
  call.err.text(`${reason}.\n${paragraph(advice, "")}`);
  return Status.Ok;
}

export function withGetoptLine(text: string[], request: Request): string {
  return `${asComments(text).join("\n")}\n${getoptLineOf(request)}\n`;
}
