// --emit usage SCRIPT, for a script that parses for itself.
import type { Invocation } from "../../cli/invocation.ts";
import { Request } from "../../cli/request.ts";
import type { Parser } from "../../script/find/parser.ts";
import { Status } from "../../usage/text.ts";
import { mergedSheet } from "../describe/merge.ts";
import { Topics } from "../describe/topics.ts";
import { GETOPT_LINE } from "../getopt-line.ts";
import { parsingFlags } from "../script-request.ts";
import { readHelp, type Survey } from "../survey.ts";

const STARTER = `Usage: $0 [options] [<file>...]

Say here in one sentence what the script does.

Options:
  -o, --output <file>  Write to this file
  -v, --verbose        Say what is being done`;

export function migrate(call: Invocation, given: Request, survey: Survey): number {
  const request = requestOf(survey, given);
  const found = survey.helpOf("");
  if (found === undefined && survey.parsers.length === 0) {
    call.out.text(asComments(STARTER.split("\n"), request));
    return Status.Ok;
  }
  const sheet = mergedSheet(survey, new Topics(survey, readHelp(found, survey.name, request.dialect.oneDashLong)));
  request.strict = true;
  sheet.settle(request, true);
  call.out.text(asComments(sheet.lines, request));
  return Status.Ok;
}

function requestOf(survey: Survey, given: Request): Request {
  const request = new Request();
  const parsers = survey.parsersOf("");
  request.name = survey.name;
  request.shell = given.shell;
  request.prefix = given.prefix;
  request.local = given.local;
  request.dialect.oneDashLong = parsers.some((parser: Parser): boolean => parser.declared.hasOneDashLongs);
  // getopts stops there because it must. Only a `+` says that the author wants it.
  const stops = (parser: Parser): boolean => parser.declared.stopsAtOperand && !parser.callsGetopts();
  request.stopAtOperand = given.stopAtOperand || (survey.byCommand.size === 1 && parsers.some(stops));
  return request;
}

export function asComments(lines: string[], request: Request): string {
  const comments = lines.map((line: string): string => (line === "" ? "##" : `## ${line}`));
  const flags = parsingFlags(request).filter((flag: string): boolean => !flag.startsWith("-n "));
  return `${comments.join("\n")}\n${GETOPT_LINE.split("--usage-file").join(flags.concat(["--usage-file"]).join(" "))}\n`;
}
