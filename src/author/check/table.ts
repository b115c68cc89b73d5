// What --check shows of a script that parses for itself.
import { trimmed, trimmedEnd } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import { groupedOptions, type ScriptOption } from "../../script/find/options.ts";
import { Method, type Parser } from "../../script/find/parsers.ts";
import { aligned } from "../../usage/emit/check-table.ts";
import { printable } from "../../usage/emit/display.ts";
import type { Survey } from "../survey.ts";

export function surveyTable(survey: Survey): string {
  const lines: string[] = [];
  for (const [command, parsers] of survey.byCommand) {
    const name = printable(trimmed(`${survey.name} ${command}`));
    const help = survey.helpOf(command);
    const sources = parsers.map(
      (parser: Parser): string => `${methodName(parser)} at line ${survey.script.lineAt(parser.node.start)}`,
    );
    if (help !== undefined) sources.push(`help at line ${survey.script.lineAt(help.node.start)}`);
    lines.push(
      `${name}: ${parsers.length === 0 ? ["no options are parsed"].concat(sources).join(", ") : sources.join(", ")}`,
    );
    const rows = groupedOptions(survey.optionsOf(command)).map((group: ScriptOption[]): string[] => [
      "option",
      printable(group.map((option: ScriptOption): string => option.name).join(", ")),
      describeArity(group[0]!),
    ]);
    for (const line of aligned(rows)) lines.push(line.slice(0, trimmedEnd(line)));
  }
  return `${lines.join("\n")}\n`;
}

function methodName(parser: Parser): string {
  if (parser.method !== Method.ByHand) return parser.method === Method.Getopt ? "getopt" : "getopts";
  return parser.loop!.isLoop() ? "a loop" : "a test";
}

function describeArity(option: ScriptOption): string {
  if (option.arity !== Arity.Required) return option.arity === Arity.Flag ? "flag" : "optional value";
  return option.isAttached ? "value, attached" : "value";
}
