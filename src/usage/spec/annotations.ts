// What each annotation does to its option or operand.
import { isAmong, trimmed } from "../../bytes/spacing.ts";
import { trimmedRaw, withPlainSpaces } from "../../bytes/unicode.ts";
import { Arity } from "../../scan/arity.ts";
import { isVariableName } from "../../shell/variable.ts";
import { ArgumentError } from "../errors.ts";
import { readGlobs } from "./glob.ts";
import { isFloat, isInteger, plainInteger } from "./numbers.ts";
import { isNegatable, isNumeric, type OptionName, type Parameter, Role, ValueType } from "./parameter.ts";
import { type Command, dotenvOption, type Spec } from "./spec.ts";
import { checkedItems, defaultValues, isBelow } from "./values.ts";

// Strings, not arrays: an array would be built at the start of every classic call too.
export const BARE_KEYS = "required repeat count";
export const VALUE_KEYS = "default env requires conflicts choices range type split implied";
/** These are ordinary words of prose too, so no slip in them is a fault. They suit commands and help as well. */
export const STATUS_KEYS = "alone hidden deprecated";
/** Texts that have these as prose must still open, so a slip in one only leaves it without effect. */
export const LENIENT_VALUE_KEYS = "matches complete";
export const LENIENT_BARE_KEYS = "dotenv";
export const BAD_DEFAULT = "bad default";

export class AnnotationError extends Error {}

export function isAnnotationKey(word: string): boolean {
  return takesValue(word) || isAmong(BARE_KEYS, word) || isAmong(STATUS_KEYS, word) || isAmong(LENIENT_BARE_KEYS, word);
}

export function takesValue(key: string): boolean {
  return isAmong(VALUE_KEYS, key) || isAmong(LENIENT_VALUE_KEYS, key);
}

export function applyAnnotation(parameter: Parameter, key: string, value: string): void {
  const isFlag = parameter.role === Role.Flag;
  if (isFlag ? isAmong("choices range type split implied repeat", key) : key === "count") {
    throw new AnnotationError(
      `[${key}] cannot be used on ${parameter.label}, which takes ${isFlag ? `no value; write ${parameter.label} <value>` : "a value; write [repeat]"}`,
    );
  }
  if (parameter.role === Role.Variable && isAmong("env requires conflicts implied repeat", key))
    throw new AnnotationError(`[${key}] cannot be used on the environment variable ${parameter.label}; remove it`);
  if (value === "" && isAmong(VALUE_KEYS, key) && key !== "default" && key !== "implied") {
    throw new AnnotationError(`[${key}:] is empty; fill it in or remove it`);
  }
  if (key === "default") parameter.fallback = isFlag ? flagDefault(parameter, value) : value;
  else if (key === "implied") parameter.implied = value;
  else if (key === "required") parameter.required = true;
  else if (key === "count") parameter.counts = true;
  else if (key === "choices") parameter.choices = listed(value);
  else if (key === "requires") parameter.requires = listed(value);
  else if (key === "conflicts") parameter.conflicts = listed(value);
  else if (key === "env") parameter.environment = readVariable(value);
  else if (key === "type") parameter.type = readType(parameter, value);
  else if (key === "range") readRange(parameter, value);
  else if (key === "split") parameter.separator = value;
  else if (parameter.role === Role.Operand && !parameter.isList) {
    throw new AnnotationError(`to repeat an operand, write ${parameter.label}... in the usage line`);
  } else {
    parameter.isList = true;
    parameter.accumulates = true;
  }
}

/** `red` of `[default (if any): red]` and `[default value: red]`. */
export function withoutQualifier(value: string): string {
  const colon = value.indexOf(": ");
  const before = colon < 0 ? "" : value.slice(0, colon);
  const isQualifier = (before.startsWith("(") && before.endsWith(")")) || isAmong("value is", before);
  return isQualifier ? trimmedRaw(value.slice(colon + 1)) : value;
}

/** click names the form that holds: `[default: no-shout]`. */
function flagDefault(flag: Parameter, value: string): string {
  const name = flag.names.find((each: OptionName): boolean => each.text === `--${value}`);
  if (name === undefined || !isNegatable(flag) || isAmong("on off yes no true false", value)) return value;
  return name.negates ? "off" : "on";
}

function listed(value: string): string[] {
  const items = value.split(",").map((item: string): string => trimmedRaw(item));
  if (items.includes("")) throw new AnnotationError(`the list '${value}' has an empty item; remove a comma`);
  return items;
}

function readVariable(value: string): string {
  // clap prints `[env: NAME=]`.
  const name = value.endsWith("=") ? value.slice(0, -1) : value;
  if (!isVariableName(name))
    throw new AnnotationError(`'${value}' is not a variable's name; write one as in [env: PORT]`);
  return name;
}

function readType(parameter: Parameter, value: string): ValueType {
  if (value === "int") return ValueType.Int;
  if (value === "float") return ValueType.Float;
  if (value === "file") return ValueType.File;
  if (value === "dir") return ValueType.Dir;
  if (value === "path") return ValueType.Path;
  const isOperand = parameter.role === Role.Operand;
  if (value === "command" && isOperand) return ValueType.Command;
  if (value === "command")
    throw new AnnotationError(`[type: command] can only be used on an operand; remove it from ${parameter.label}`);
  throw new AnnotationError(
    `unknown type '${value}'; the types are ${isOperand ? "command, " : ""}int, float, file, dir and path`,
  );
}

function readRange(parameter: Parameter, value: string): void {
  const bounds = withPlainSpaces(value).split("..");
  const least = trimmed(bounds[0]!);
  const most = bounds.length === 2 ? trimmed(bounds[1]!) : "";
  const wellFormed = (least === "" || isFloat(least)) && (most === "" || isFloat(most));
  if (bounds.length !== 2 || !wellFormed || (least === "" && most === "") || value.includes("...")) {
    throw new AnnotationError(`'${value}' is not a range; write 1..9, 1.. or ..9`);
  }
  parameter.least = least;
  parameter.most = most;
}

/** A range makes its option a number, of the type that its bounds have. A range with a fault is taken away. */
function rangeFault(parameter: Parameter): string {
  const least = parameter.least;
  const most = parameter.most;
  if (least === "" && most === "") return "";
  const whole = (least === "" || isInteger(least)) && (most === "" || isInteger(most));
  if (parameter.type === ValueType.Text) parameter.type = whole ? ValueType.Int : ValueType.Float;
  const isInt = parameter.type === ValueType.Int && whole;
  if (isInt && least !== "") parameter.least = plainInteger(least);
  if (isInt && most !== "") parameter.most = plainInteger(most);
  let fault = "";
  if (!isInt && parameter.type !== ValueType.Float)
    fault = "the range does not match the type; use [type: float], or no type";
  else if (least !== "" && most !== "" && isBelow(parameter.type, parameter.most, parameter.least)) {
    fault = `the range ${parameter.least}..${parameter.most} is empty; write ${most}..${least}`;
  }
  if (fault !== "") parameter.least = "";
  if (fault !== "") parameter.most = "";
  return fault;
}

/** Once all are applied: puts the values in their final form, takes away those that fail, and gives the faults. */
export function settleAnnotations(parameter: Parameter): string[] {
  const range = rangeFault(parameter);
  const faults: string[] = range === "" ? [] : [range];
  const mayStandBare = (name: OptionName): boolean => name.arity !== Arity.Required;
  if (parameter.implied !== undefined && !parameter.names.some(mayStandBare))
    faults.push(`[implied] needs an optional value, as in ${parameter.label}[=<value>]`);
  if (parameter.choices.length > 0) settleChoices(parameter, faults);
  const implied = parameter.implied;
  if (implied !== undefined && checked(parameter, [implied], "bad implied value", faults) === undefined)
    parameter.implied = undefined;
  const fallback = parameter.fallback;
  if (fallback !== undefined) {
    const words = parameter.valueCount > 1 ? defaultValues(parameter) : [fallback];
    const isMiscounted = words.length !== parameter.valueCount && fallback !== "";
    if (isMiscounted) faults.push(`${BAD_DEFAULT}: ${parameter.label} takes ${parameter.valueCount} words`);
    if (isMiscounted || checked(parameter, words, BAD_DEFAULT, faults) === undefined) parameter.fallback = undefined;
  }
  return faults;
}

/** For a lenient key, once the others are settled. Gives why it has no effect, if it has none. */
export function applyLenient(parameter: Parameter, key: string, value: string): string {
  if (parameter.role === Role.Flag) return `${parameter.label} takes no value; write ${parameter.label} <value>`;
  if (key === "dotenv") return applyDotenv(parameter);
  if (value === "") return "it is empty; fill it in or remove it";
  if ((key === "matches" ? parameter.globs : parameter.lister) !== "") return "it appears twice; remove one";
  if (key === "matches") return applyGlobs(parameter, value);
  if (parameter.role === Role.Variable) return "Tab does not complete environment variables; remove it";
  parameter.lister = value;
  return "";
}

function applyDotenv(option: Parameter): string {
  const isFile = option.type === ValueType.Text || option.type === ValueType.File || option.type === ValueType.Path;
  if (option.role !== Role.Value || !isFile) return "put it on an option whose value is a file";
  option.isDotenv = true;
  // The file is looked for when it is read, and the default one may be missing.
  option.type = ValueType.Path;
  return "";
}

/** Once all commands are read: only the first such option of a command and its parents holds. Gives a warning, or nothing. */
export function settleDotenv(spec: Spec, command: Command, option: Parameter): string {
  const first = dotenvOption(spec, command)!;
  spec.hasDotenv = true;
  option.isDotenv = first === option;
  return option.isDotenv ? "" : `[dotenv] has no effect: ${first.label} already has it; remove one`;
}

function applyGlobs(parameter: Parameter, written: string): string {
  for (const glob of readGlobs(written)) {
    if (glob.fault !== "") return glob.fault;
  }
  parameter.globs = written;
  const faults: string[] = [];
  if (parameter.fallback !== undefined) checked(parameter, defaultValues(parameter), BAD_DEFAULT, faults);
  if (parameter.implied !== undefined) checked(parameter, [parameter.implied!], "bad implied value", faults);
  if (faults.length === 0) return "";
  parameter.globs = "";
  return faults[0]!;
}

/** A choice of text is as final as it will be. */
function settleChoices(parameter: Parameter, faults: string[]): void {
  if (!isNumeric(parameter)) return;
  const written = parameter.choices;
  parameter.choices = [];
  parameter.choices = written.map(
    (choice: string): string => checked(parameter, [choice], "bad choice", faults) ?? choice,
  );
}

/** The words in their final form, if they pass the parameter's checks. */
function checked(parameter: Parameter, words: string[], what: string, faults: string[]): string | undefined {
  try {
    const settled: string[] = [];
    for (const word of words) settled.push(checkedItems(parameter, word, "").join(parameter.separator));
    return settled.join(" ");
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const mend = parameter.role === Role.Flag ? `; if it takes a value, write ${parameter.label} <value>` : "";
    faults.push(`${what}: ${error.message}${mend}`);
    return undefined;
  }
}
