import { isAllDigits, lowerCased } from "../../bytes/characters.ts";
import { ArgumentError } from "../errors.ts";
import { didYouMean } from "../suggest.ts";
import { globTexts, matchesAny } from "./glob.ts";
import { fitsShellArithmetic, isFloat, isFloatBelow, isInteger, isIntegerBelow, plainInteger } from "./numbers.ts";
import { isNumeric, type Parameter, Role, ValueType } from "./parameter.ts";

/** Ends the origin of a value from a dotenv file. No path has it. */
export const SECRET: string = "\0";

/** What comes from a dotenv file, or is a variable with its own row, may be a secret. */
function isSecret(parameter: Parameter, origin: string): boolean {
  return origin.endsWith(SECRET) || parameter.role === Role.Variable;
}

/** `origin` is empty for the command line, else like ` (from $PORT)`. */
export function invalidValue(parameter: Parameter, given: string, origin: string, expected: string): ArgumentError {
  const shown = isSecret(parameter, origin) ? "" : ` '${given}'`;
  return new ArgumentError(
    `invalid value${shown} for ${parameter.label}${origin.split(SECRET)[0]!}: expected ${expected}`,
  );
}

/** The items that one given value holds, checked and in their final form. Files are looked for later. */
export function checkedItems(parameter: Parameter, given: string, origin: string): string[] {
  if (parameter.role === Role.Flag) return [checkedFlag(parameter, given, origin)];
  if (parameter.separator === "") return [checkedItem(parameter, given, origin)];
  const items: string[] = [];
  if (given !== "")
    for (const item of given.split(parameter.separator)) items.push(checkedItem(parameter, item, origin));
  return items;
}

export function isBelow(type: ValueType, one: string, other: string): boolean {
  return type === ValueType.Int ? isIntegerBelow(one, other) : isFloatBelow(one, other);
}

function checkedFlag(flag: Parameter, given: string, origin: string): string {
  const word = lowerCased(given);
  if (["1", "on", "true", "yes"].includes(word)) return "1";
  if (["0", "off", "false", "no"].includes(word)) return "0";
  if (flag.counts && isAllDigits(given) && fitsShellArithmetic(plainInteger(given))) return plainInteger(given);
  throw invalidValue(flag, given, origin, describeFlagValue(flag));
}

function checkedItem(parameter: Parameter, given: string, origin: string): string {
  let item = given;
  if (isNumeric(parameter)) {
    const isInt = parameter.type === ValueType.Int;
    const wellFormed = isInt ? isInteger(given) : isFloat(given);
    if (wellFormed && isInt) item = plainInteger(given);
    if (!wellFormed || !isInRange(parameter, item)) {
      throw invalidValue(parameter, given, origin, describeNumber(parameter));
    }
    if (isInt && !fitsShellArithmetic(item))
      throw invalidValue(parameter, given, origin, "an integer that fits 64 bits");
  }
  const choices = parameter.choices;
  if (choices.length > 0 && !choices.includes(item)) {
    const guess = isSecret(parameter, origin) ? "" : didYouMean(given, choices, "");
    throw invalidValue(parameter, given, origin, `one of ${choices.join(", ")}${guess}`);
  }
  if (parameter.globs !== "" && !matchesAny(parameter.globs, item))
    throw invalidValue(parameter, given, origin, describeGlobs(parameter));
  return item;
}

export function describeGlobs(parameter: Parameter): string {
  return `a match for ${globTexts(parameter.globs).join(" or ")}`;
}

function isInRange(parameter: Parameter, item: string): boolean {
  if (parameter.least !== "" && isBelow(parameter.type, item, parameter.least)) return false;
  return parameter.most === "" || !isBelow(parameter.type, parameter.most, item);
}

/** As in "an integer in 1..9". */
export function describeNumber(parameter: Parameter): string {
  return (parameter.type === ValueType.Int ? "an integer" : "a number") + describeRange(parameter);
}

export function describeFlagValue(flag: Parameter): string {
  return flag.counts ? "a count" : "on or off, yes or no, true or false, 1 or 0";
}

function describeRange(parameter: Parameter): string {
  if (parameter.least === "") return parameter.most === "" ? "" : ` of at most ${parameter.most}`;
  return parameter.most === "" ? ` of at least ${parameter.least}` : ` in ${parameter.least}..${parameter.most}`;
}

/** What the default stands for: one value, or a word for each that the option takes. `[default: ]` on a list is none. */
export function defaultValues(parameter: Parameter): string[] {
  return valuesIn(parameter, parameter.fallback ?? "");
}

/** The same for any one text, such as that of a variable. */
export function valuesIn(parameter: Parameter, text: string): string[] {
  if (parameter.valueCount > 1) return text.split(" ").filter((word: string): boolean => word !== "");
  return text === "" && parameter.isList ? [] : [text];
}
