// The bracketed notes in a description, such as [default: 22].
import { isLower, isUpper, lowerCased } from "../../bytes/characters.ts";
import { Arity } from "../../scan/arity.ts";
import { isVariableName } from "../../shell/variable.ts";
import { ArgumentError, faultAt } from "../errors.ts";
import { isFloat, isInteger, plainInteger } from "../spec/numbers.ts";
import { type OptionName, type Parameter, Role, ValueType } from "../spec/spec.ts";
import { checkedItems, isBelow } from "../spec/values.ts";
import { nearest } from "../suggest.ts";
import { trimmedRaw, withPlainSpaces } from "./line.ts";
import { closingBracket, isSpace, skipSpaces, trimmed } from "./spacing.ts";

// Strings, not arrays: an array would be built at the start of every classic call too.
const BARE_KEYS = "required repeat count";
const VALUE_KEYS = "default env requires conflicts choices range type split implied";

function isAmong(keys: string, key: string): boolean {
  return keys.includes(key) && ` ${keys} `.includes(` ${key} `);
}

function keyEnd(text: string, from: number): number {
  let at = from;
  while (isLower(text.charCodeAt(at)) || isUpper(text.charCodeAt(at))) at++;
  return at;
}

/** For a word that starts with `[`: an annotation, rather than an optional value. */
export function looksLikeAnnotation(word: string): boolean {
  const end = keyEnd(word, 1);
  const key = word.slice(1, end);
  if (word.charAt(end) === "]") return isAmong(BARE_KEYS, key);
  return word.charAt(end) === ":" && (isAmong(VALUE_KEYS, key) || word.charAt(end + 1) === " ");
}

/** Applies the annotations in a description, and checks that they make sense together. False if it has none. */
export function annotate(parameter: Parameter, description: string): boolean {
  const seen: string[] = [];
  for (let open = description.indexOf("["); open >= 0; open = description.indexOf("[", open + 1)) {
    const start = skipSpaces(description, open + 1);
    const end = keyEnd(description, start);
    const written = description.slice(start, end);
    const markAt = skipSpaces(description, end);
    const mark = description.charAt(markAt);
    const key = lowerCased(written);
    // In capitals it is a placeholder, as in `[COUNT]`.
    if (mark !== ":" && isUpper(description.charCodeAt(start + 1))) continue;
    if (!(mark === ":" ? isAmong(VALUE_KEYS, key) : mark === "]" && isAmong(BARE_KEYS, key))) {
      refuseNearMiss(parameter, key, mark, isSpace(description.charCodeAt(end)));
      continue;
    }
    const close = closingBracket(description, open);
    if (close < 0) throw faultAt(parameter.line, `[${key}: has no closing ]`);
    if (seen.includes(key)) throw faultAt(parameter.line, `[${key}] appears twice`);
    seen.push(key);
    apply(parameter, key, mark === ":" ? trimmedRaw(description.slice(markAt + 1, close)) : "");
    open = close;
  }
  if (seen.length > 0) checkTogether(parameter);
  return seen.length > 0;
}

function refuseNearMiss(parameter: Parameter, key: string, mark: string, spaced: boolean): void {
  let meant = "";
  if (mark === ":") meant = nearest(key, `${VALUE_KEYS} ${BARE_KEYS}`.split(" "));
  else if (mark === "]") meant = nearest(key, BARE_KEYS.split(" "));
  else if (isAmong(VALUE_KEYS, key) && (mark === "=" || (spaced && key === "default"))) meant = key;
  // `[mount]` and `[change: x]` are words of their own.
  if (meant === "" || (meant.charAt(0) !== key.charAt(0) && meant.charAt(1) !== key.charAt(0))) return;
  const correct = isAmong(BARE_KEYS, meant) ? `[${meant}]` : `[${meant}: ...]`;
  throw faultAt(
    parameter.line,
    `'[${key}${mark === ":" || mark === "]" ? mark : ""}' is not an annotation; did you mean ${correct}?`,
  );
}

function apply(parameter: Parameter, key: string, value: string): void {
  const isFlag = parameter.role === Role.Flag;
  if (isFlag ? isAmong("choices range type split implied repeat", key) : key === "count") {
    throw faultAt(
      parameter.line,
      `[${key}] does not suit ${parameter.label}, which takes ${isFlag ? "no" : "a"} value`,
    );
  }
  if (value === "" && isAmong(VALUE_KEYS, key) && key !== "default" && key !== "implied") {
    throw faultAt(parameter.line, `[${key}:] is empty`);
  }
  if (key === "default") parameter.fallback = value;
  else if (key === "implied") parameter.implied = value;
  else if (key === "required") parameter.required = true;
  else if (key === "count") parameter.counts = true;
  else if (key === "choices") parameter.choices = listed(parameter, value);
  else if (key === "requires") parameter.requires = listed(parameter, value);
  else if (key === "conflicts") parameter.conflicts = listed(parameter, value);
  else if (key === "env") parameter.environment = readVariable(parameter, value);
  else if (key === "type") parameter.type = readType(parameter, value);
  else if (key === "range") readRange(parameter, value);
  else if (key === "split") parameter.separator = value;
  else if (parameter.role === Role.Operand && !parameter.isList) {
    throw faultAt(parameter.line, `to repeat an operand, write ${parameter.label}... in the usage line`);
  } else parameter.isList = true;
}

function listed(parameter: Parameter, value: string): string[] {
  const items = value.split(",").map((item: string): string => trimmedRaw(item));
  if (items.includes("")) throw faultAt(parameter.line, `the list '${value}' has an empty item`);
  return items;
}

function readVariable(parameter: Parameter, value: string): string {
  // clap prints `[env: NAME=]`.
  const name = value.endsWith("=") ? value.slice(0, -1) : value;
  if (!isVariableName(name)) throw faultAt(parameter.line, `'${value}' is not a variable's name`);
  return name;
}

function readType(parameter: Parameter, value: string): ValueType {
  const index = ["int", "float", "file", "dir"].indexOf(value);
  if (index < 0) throw faultAt(parameter.line, `unknown type '${value}'; the types are int, float, file and dir`);
  return ValueType.Int + index;
}

function readRange(parameter: Parameter, value: string): void {
  const bounds = withPlainSpaces(value)
    .split("..")
    .map((bound: string): string => trimmed(bound));
  const wellFormed = bounds.every((bound: string): boolean => bound === "" || isFloat(bound));
  if (bounds.length !== 2 || !wellFormed || bounds.join("") === "" || value.includes("...")) {
    throw faultAt(parameter.line, `'${value}' is not a range; write 1..9, 1.. or ..9`);
  }
  parameter.least = bounds[0]!;
  parameter.most = bounds[1]!;
}

function checkTogether(parameter: Parameter): void {
  if (parameter.least !== "" || parameter.most !== "") checkRange(parameter);
  const canBeBare = parameter.names.some((name: OptionName): boolean => name.arity !== Arity.Required);
  if (parameter.implied !== undefined && !canBeBare) {
    throw faultAt(parameter.line, `[implied] needs an optional value, as in ${parameter.label}[=<value>]`);
  }
  const choices = parameter.choices;
  parameter.choices = [];
  parameter.choices = choices.map((choice: string): string => checkedInText(parameter, choice, "choice"));
  if (parameter.fallback !== undefined) checkedInText(parameter, parameter.fallback, "default");
  if (parameter.implied !== undefined) checkedInText(parameter, parameter.implied, "implied value");
}

/** A range makes its option a number, of the type that its bounds have. */
function checkRange(parameter: Parameter): void {
  const whole = [parameter.least, parameter.most].every((bound: string): boolean => bound === "" || isInteger(bound));
  if (parameter.type === ValueType.Text) parameter.type = whole ? ValueType.Int : ValueType.Float;
  if (parameter.type === ValueType.Int && whole) {
    if (parameter.least !== "") parameter.least = plainInteger(parameter.least);
    if (parameter.most !== "") parameter.most = plainInteger(parameter.most);
  } else if (parameter.type !== ValueType.Float) {
    throw faultAt(parameter.line, "the range does not suit the type");
  }
  if (parameter.least !== "" && parameter.most !== "" && isBelow(parameter.type, parameter.most, parameter.least)) {
    throw faultAt(parameter.line, `the range ${parameter.least}..${parameter.most} is empty`);
  }
}

function checkedInText(parameter: Parameter, value: string, what: string): string {
  try {
    return checkedItems(parameter, value, "").join(parameter.separator);
  } catch (error) {
    if (error instanceof ArgumentError) throw faultAt(parameter.line, `bad ${what}: ${error.message}`);
    throw error;
  }
}
