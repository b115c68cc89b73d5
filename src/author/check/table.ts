// What --check shows of a script that parses for itself.

import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, trimmed, trimmedEnd } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName, UNKNOWN } from "../../script/syntax/words.ts";
import { groupedOptions, type ScriptOption } from "../../script/trace/options.ts";
import { aligned } from "../../usage/emit/check-table.ts";
import { printable } from "../../usage/emit/display.ts";
import type { Survey } from "../survey.ts";

export function surveyTable(survey: Survey): string {
  const lines: string[] = [];
  for (const [command, parsers] of survey.byCommand) {
    const name = printable(trimmed(`${survey.name} ${command}`));
    const help = survey.helpOf(command);
    const sources: string[] = [];
    for (const parser of parsers) {
      const source = `${parser.methodName()} at line ${survey.script.lineAt(parser.node.start)}`;
      // One call of getopt may feed two loops.
      if (sources.length === 0 || sources[sources.length - 1]! !== source) sources.push(source);
    }
    if (help !== undefined) sources.push(`help at line ${survey.script.lineAt(help.node.start)}`);
    lines.push(
      `${name}: ${parsers.length === 0 ? [withoutParser(survey)].concat(sources).join(", ") : sources.join(", ")}`,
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

/** A script may hand its arguments to a function that one of the files that it sources defines. */
function withoutParser(survey: Survey): string {
  const names = survey.names;
  const isHandedOn = (use: Node): boolean => {
    const command = survey.script.around(use, Syntax.Simple);
    const name = commandName(command);
    // A program's name seldom has an underscore or a colon.
    const isLikeFunction =
      name.includes("_") || name.includes(":") || lowerCased(name).includes("parse") || isAmong("main FLAGS", name);
    const scope = names.scopeOf(use);
    return (
      isLikeFunction &&
      !name.includes("/") &&
      !name.includes(UNKNOWN) &&
      !names.functions.has(name) &&
      (scope.index === 0 || scope.text === "main")
    );
  };
  const use = names.sourcesFiles() ? names.uses.of("@").find(isHandedOn) : undefined;
  if (use === undefined) return "no options are parsed";
  const name = printable(commandName(survey.script.around(use, Syntax.Simple)));
  return `line ${survey.script.lineAt(use.start)} hands the arguments to ${name}, which is not in this file (sourced files are not read)`;
}

function describeArity(option: ScriptOption): string {
  if (option.arity !== Arity.Required) return option.arity === Arity.Flag ? "flag" : "optional value";
  return option.isAttached ? "value, attached" : "value";
}
