// What --check shows: how the text was read.
import type { Request } from "../../cli/request.ts";
import { Arity } from "../../scan/arity.ts";
import { endsInProgram, isProgram } from "../match/wrapping.ts";
import {
  holdsList,
  isNumeric,
  isPath,
  type OptionName,
  type Parameter,
  Role,
  spelling,
  typeName,
  ValueType,
  variableOf,
} from "../spec/parameter.ts";
import { showPattern } from "../spec/pattern.ts";
import { type Command, fullName, handsOn, isOnlyListed, type Literal, Matching, type Spec } from "../spec/spec.ts";
import { describeGlobs, describeNumber } from "../spec/values.ts";

const WIDEST_CELL = 36;

export function checkTable(spec: Spec, request: Request): string {
  const blocks: string[] = [];
  for (const command of spec.commands) {
    if (isOnlyListed(command)) continue;
    const rows: string[][] = [];
    for (const option of command.options)
      rows.push(parameterRow("option", optionAsWritten(option), option, request.prefix));
    for (const operand of command.operands.concat(command.handedOn))
      rows.push(parameterRow("operand", operand.label, operand, request.prefix));
    for (const variable of command.variables)
      rows.push(parameterRow("variable", variable.label, variable, request.prefix));
    for (const literal of command.literals) rows.push(literalRow(literal, request.prefix));
    for (const row of commandRows(spec, command, request.prefix)) rows.push(row);
    const name = fullName(spec, command);
    const lines = command.forms.length === 0 ? [name] : [];
    for (const form of command.forms)
      lines.push(`${name}${form.pattern.children.length === 0 ? "" : " "}${showPattern(form.pattern)}`);
    blocks.push(
      `${lines
        .concat(aligned(rows))
        .concat([
          `  ${describeMatching(command, request)}${command.handler === "" ? "" : ` It calls ${command.handler}.`}`,
        ])
        .join("\n")}\n`,
    );
  }
  return blocks.join("\n");
}

export function aligned(rows: string[][]): string[] {
  const widths = [0, 0, 0, 0];
  for (const row of rows) {
    for (let at = 0; at < 3; at++) {
      if (row[at]!.length <= WIDEST_CELL) widths[at] = Math.max(widths[at]!, row[at]!.length);
    }
  }
  return rows.map((row: string[]): string => {
    let line = "";
    for (let at = 0; at < row.length; at++)
      line += `  ${row[at]!}${" ".repeat(Math.max(widths[at]! - row[at]!.length, 0))}`;
    return line;
  });
}

/** `-o, --out <f>`, with each name's own arity where they differ. */
export function optionAsWritten(option: Parameter): string {
  const value =
    (option.placeholder === "" ? "VALUE" : option.placeholder) +
    (option.greedy && !option.placeholder.endsWith("...") ? "..." : "");
  const isUniform = option.names.every((name: OptionName): boolean => name.arity === option.names[0]!.arity);
  const names = option.names.map((name: OptionName, at: number): string => {
    if (name.arity === Arity.Flag || (isUniform && at < option.names.length - 1)) return spelling(name);
    return (
      spelling(name) +
      (name.arity === Arity.Required ? ` ${value}` : name.text.length > 2 ? `[=${value}]` : `[${value}]`)
    );
  });
  return names.join(", ");
}

function parameterRow(kind: string, written: string, parameter: Parameter, prefix: string): string[] {
  if (parameter.role === Role.Help || parameter.role === Role.Version) {
    return [kind, written, "", parameter.role === Role.Help ? "prints the help" : "prints the version"];
  }
  const second = parameter.secondKey === "" ? "" : `, ${prefix}opt_${parameter.secondKey}`;
  return [kind, written, prefix + variableOf(parameter) + second, describe(parameter).join("; ")];
}

function describe(parameter: Parameter): string[] {
  const notes = [describeContent(parameter)];
  if (parameter.required) notes.push("required");
  if (isNumeric(parameter)) notes.push(describeNumber(parameter));
  else if (isProgram(parameter)) notes.push("starts another program's command line");
  else if (parameter.isDotenv) notes.push("a dotenv file");
  else if (isPath(parameter))
    notes.push(parameter.type === ValueType.Path ? "a path" : `an existing ${typeName(parameter.type)}`);
  if (parameter.choices.length > 0) notes.push(`one of ${parameter.choices.join(", ")}`);
  if (parameter.globs !== "") notes.push(describeGlobs(parameter));
  if (parameter.lister !== "") notes.push(`Tab runs '${parameter.lister}'`);
  if (parameter.separator !== "") notes.push(`split at '${parameter.separator}'`);
  if (parameter.environment !== "" && parameter.role !== Role.Variable) notes.push(`or $${parameter.environment}`);
  if (parameter.fallback !== undefined) notes.push(`default '${parameter.fallback}'`);
  if (parameter.implied !== undefined) notes.push(`'${parameter.implied}' if given without a value`);
  for (const name of parameter.names) {
    if (name.preset !== undefined) notes.push(`${name.text} is '${name.preset}'`);
    if (name.negates) notes.push(`${name.text} turns it off`);
  }
  if (parameter.requires.length > 0) notes.push(`requires ${parameter.requires.join(", ")}`);
  if (parameter.conflicts.length > 0) notes.push(`conflicts with ${parameter.conflicts.join(", ")}`);
  if (parameter.alone) notes.push("may stand alone");
  if (parameter.hidden) notes.push("hidden");
  if (parameter.deprecation !== undefined) notes.push("deprecated");
  return notes;
}

function describeContent(parameter: Parameter): string {
  if (parameter.role === Role.Flag) return parameter.counts ? "count" : "flag";
  if (parameter.valueCount > 1) return `list, ${parameter.valueCount} words at a time`;
  if (parameter.role === Role.Value && parameter.greedy) return "list, up to the next option";
  return holdsList(parameter) ? "list" : "value";
}

function literalRow(literal: Literal, prefix: string): string[] {
  return ["command", literal.words.join(", "), `${prefix}cmd`, "a literal word"];
}

function commandRows(spec: Spec, parent: Command, prefix: string): string[][] {
  const names = new Map<number, string>();
  for (const [word, index] of parent.subcommands)
    names.set(index, names.has(index) ? `${names.get(index)!}, ${word}` : word);
  const rows: string[][] = [];
  for (const [index, written] of names) {
    const command = spec.commands[index]!;
    const notes = [
      handsOn(command)
        ? "takes the rest of the line untouched"
        : command.followsParent
          ? "takes the operands in the usage line above"
          : "see below",
    ];
    if (index === parent.defaultSubcommand) notes.push("the default");
    if (command.hidden) notes.push("hidden");
    if (command.deprecation !== undefined) notes.push("deprecated");
    rows.push(["command", written, `${prefix}cmd='${command.path}'`, notes.join("; ")]);
  }
  return rows;
}

function describeMatching(command: Command, request: Request): string {
  if (command.subcommands.size > 0) {
    return command.needsSubcommand && command.defaultSubcommand < 0
      ? "A command is required."
      : "The command may be left out.";
  }
  const ending = request.stopAtOperand ? " The first one ends the options." : "";
  if (command.matching === Matching.Free) return `Operands are neither named nor counted; they are in "$@".${ending}`;
  if (command.matching === Matching.Loose)
    return `Operands get variables if a usage line matches, but are never refused; all are in "$@".${ending}`;
  if (command.matching === Matching.Strict)
    return `The command line must match a usage line.${request.stopAtOperand ? " The first operand ends the options." : ""}`;
  const takesRest = endsInProgram(command.operands) && !command.operands[command.operands.length - 1]!.greedy;
  if (request.stopAtOperand || takesRest) return `Too few operands is an error. Any extra ones stay in "$@".${ending}`;
  return command.operands.length === 0 ? "No operands are allowed." : "Operands are counted.";
}
