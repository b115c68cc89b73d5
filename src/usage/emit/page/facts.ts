// What annotations say, in sentences.
import { globTexts } from "../../spec/glob.ts";
import { isNumeric, type Parameter, Role, spelling, ValueType } from "../../spec/parameter.ts";
import { checkedItems } from "../../spec/values.ts";
import { printable } from "../display.ts";
import { LITERAL } from "./document.ts";

export function literal(text: string): string {
  return text === "" ? "empty" : LITERAL + printable(text) + LITERAL;
}

/** `a, b or c` */
export function enumerated(texts: string[], conjunction: string): string {
  const shown = texts.map((text: string): string => literal(text));
  const last = shown.pop()!;
  return shown.length === 0 ? last : `${shown.join(", ")} ${conjunction} ${last}`;
}

export function deprecationFact(reason: string): string {
  return reason === "" ? "Deprecated." : `Deprecated: ${printable(reason)}${reason.endsWith(".") ? "" : "."}`;
}

export function factsOf(parameter: Parameter): string[] {
  const facts: string[] = [];
  const isOption = parameter.role !== Role.Operand;
  if (parameter.deprecation !== undefined) facts.push(deprecationFact(parameter.deprecation));
  if (parameter.required && isOption) facts.push("Required.");
  const count = parameter.choices.length;
  if (count > 0)
    facts.push(`${count > 2 ? "One of" : count > 1 ? "Either" : "Only"} ${enumerated(parameter.choices, "or")}.`);
  else if (parameter.type !== ValueType.Text) facts.push(`${describeType(parameter)}.`);
  if (parameter.globs !== "") facts.push(`Must match ${enumerated(globTexts(parameter.globs), "or")}.`);
  if (parameter.lister !== "") facts.push(`Tab offers what ${literal(parameter.lister)} prints.`);
  if (parameter.separator !== "") facts.push(`Several may be given with ${literal(parameter.separator)} between them.`);
  if (parameter.counts) facts.push("Each use counts.");
  // Of `<x>...` or `x(s)` the text has only said that several words may follow.
  else if (isOption && parameter.accumulates && !parameter.greedy) facts.push("May be repeated.");
  if (parameter.implied !== undefined) facts.push(`Without a value it is ${literal(parameter.implied)}.`);
  for (const name of parameter.names) {
    if (name.preset !== undefined) facts.push(`${literal(spelling(name))} stands for ${literal(name.preset)}.`);
  }
  if (parameter.environment !== "" && parameter.role !== Role.Variable)
    facts.push(`If not given, it is taken from ${literal(parameter.environment)}.`);
  if (parameter.fallback !== undefined) facts.push(`The default is ${describeDefault(parameter, parameter.fallback)}.`);
  if (parameter.requires.length > 0) facts.push(`Requires ${enumerated(parameter.requires, "and")}.`);
  if (parameter.conflicts.length > 0) facts.push(`Cannot be used with ${enumerated(parameter.conflicts, "or")}.`);
  if (parameter.alone && parameter.label !== "--version") facts.push("With it, nothing else is required.");
  return facts;
}

function describeDefault(parameter: Parameter, fallback: string): string {
  if (parameter.role !== Role.Flag || parameter.counts) return literal(fallback);
  return checkedItems(parameter, fallback, "")[0]! === "0" ? "off" : "on";
}

function describeType(parameter: Parameter): string {
  if (parameter.isDotenv) return `A file whose ${literal("NAME=value")} lines stand in for variables that are not set`;
  if (parameter.type === ValueType.Command)
    return "Another program's command line starts here, and is passed on untouched";
  if (parameter.type === ValueType.Path) return "A path";
  if (!isNumeric(parameter)) return parameter.type === ValueType.Dir ? "An existing directory" : "An existing file";
  const kind = parameter.type === ValueType.Int ? "An integer" : "A number";
  if (parameter.least === "") return parameter.most === "" ? kind : `${kind} of at most ${parameter.most}`;
  if (parameter.most === "") return `${kind} of at least ${parameter.least}`;
  return `${kind} from ${parameter.least} to ${parameter.most}`;
}
