// The operands in a usage line, and the rows that describe them.
import { isLower, lowerCased } from "../../bytes/characters.ts";
import { faultAt } from "../errors.ts";
import { type Command, Parameter, Role } from "../spec/spec.ts";
import { annotate } from "./annotations.ts";
import type { Row } from "./layout.ts";
import { variableKey } from "./options.ts";
import { isPlainName, isUpperWord } from "./spacing.ts";
import { type Element, Shape } from "./synopsis.ts";

/** The name in `<host>`, `HOST` or `host`; empty for a word such as `+FORMAT`. */
function operandName(word: string): string {
  const isAngled = word.startsWith("<") && word.indexOf(">") === word.length - 1;
  if (!isAngled && !isPlainName(word)) return "";
  const name = isAngled ? word.slice(1, word.endsWith("...>") ? -4 : -1) : word;
  return isUpperWord(name) ? lowerCased(name) : name;
}

export function isBareWord(element: Element): boolean {
  return element.shape === Shape.Word && isLower(element.word.charCodeAt(0));
}

/** `[options]`, `[OPTION]...`, `OPTION...`, `[global flags]`. */
export function isForShow(element: Element): boolean {
  const inner = element.inner;
  const isOptional = element.shape === Shape.Optional && inner.length > 0;
  if (isOptional && !inner.every((each: Element): boolean => each.shape === Shape.Word)) return false;
  const words = lowerCased(operandName(isOptional ? inner[inner.length - 1]!.word : element.word));
  const last = words.slice(Math.max(words.lastIndexOf(" "), words.lastIndexOf("-"), words.lastIndexOf("_")) + 1);
  if (inner.length > 1 && inner[0]!.word.startsWith("<")) return false;
  if (last === "options" || (isOptional && ["opts", "flags"].includes(last))) return true;
  return last === "option" && (isOptional || element.repeated);
}

/** Adds the operands to `into`. False if they are not a plain row of names, so that they cannot be counted. */
function flatten(elements: Element[], optional: boolean, line: number, into: Parameter[]): boolean {
  const shown = elements.filter((element: Element): boolean => !isForShow(element));
  if (optional && shown.filter((element: Element): boolean => isBareWord(element)).length > 1) return false;
  let tied = false;
  for (const element of shown) {
    const first = into.length;
    if (element.shape === Shape.Optional) {
      if (!flatten(element.inner, true, line, into)) return false;
    } else {
      const name = element.shape === Shape.Word ? operandName(element.word) : "";
      if (name === "") return false;
      const operand = new Parameter(Role.Operand, line, element.word, variableKey(name));
      operand.required = !optional;
      operand.tied = tied;
      // git's `[<args>]` is a list, though it has no dots.
      operand.greedy = element.word.endsWith("...>") || (optional && (name === "args" || name === "arguments"));
      into.push(operand);
      tied = optional;
    }
    if (element.repeated && into.length > first) {
      if (into.length > first + 1) return false;
      into[first]!.greedy = true;
    }
  }
  return true;
}

/** `FILE [FILE...]` is one list. */
function mergeRepeats(operands: Parameter[]): Parameter[] {
  const merged: Parameter[] = [];
  for (const operand of operands) {
    const last = merged.length - 1;
    if (last >= 0 && operand.greedy && !operand.required && merged[last]!.key === operand.key)
      merged[last]!.greedy = true;
    else merged.push(operand);
  }
  for (const operand of merged) operand.isList = operand.greedy;
  return merged;
}

function standsForSubcommand(operand: Parameter): boolean {
  return ["command", "subcommand", "cmd"].includes(operand.key);
}

/** Gives the command the operands of its only form. */
export function declareOperands(command: Command, elements: Element[], line: number): void {
  const flat: Parameter[] = [];
  if (!flatten(elements, false, line, flat)) return;
  const operands = mergeRepeats(flat);
  if (command.subcommands.size > 0) {
    const choice = operands.findIndex((operand: Parameter): boolean => standsForSubcommand(operand));
    if (choice >= 0) command.needsSubcommand = operands[choice]!.required;
    command.operands = operands.slice(0, Math.max(choice, 0));
    command.handedOn = operands.slice(choice + 1);
    for (const operand of command.operands) {
      if (operand.greedy || !operand.required)
        throw faultAt(line, `${operand.label} comes before the command, so it must be one required word`);
    }
  } else {
    command.operands = operands;
  }
  const lists = operands.filter((operand: Parameter): boolean => operand.greedy);
  if (lists.length > 1)
    throw faultAt(line, `two lists, ${lists[0]!.label} and ${lists[1]!.label}; a command can have one`);
  command.countsOperands = true;
}

/** Applies the annotations of the rows that describe operands. Other rows are prose. */
export function describeOperands(command: Command, rows: Row[]): void {
  const byKey = new Map<string, Parameter>();
  for (const operand of command.operands.concat(command.handedOn)) byKey.set(operand.key, operand);
  for (const row of rows) {
    const bare = withoutDots(row.term);
    const word = bare.startsWith("[") && bare.endsWith("]") ? withoutDots(bare.slice(1, -1)) : bare;
    const description = row.description.join(" ");
    const operand = byKey.get(variableKey(operandName(word)));
    if (operand !== undefined) {
      operand.line = row.line.number;
      annotate(operand, description);
    } else if (word.startsWith("<")) {
      // A check that would never be made is worse than an error.
      const stray = new Parameter(Role.Operand, row.line.number, word, "");
      if (annotate(stray, description) && !word.includes("command")) {
        throw faultAt(stray.line, `${word} has annotations, but is not a named operand of the usage line`);
      }
    }
  }
}

function withoutDots(word: string): string {
  return word.endsWith("...") ? word.slice(0, -3) : word;
}
