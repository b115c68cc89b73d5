// The bracketed notes in a description, such as [default: 22].
import { isLower, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, isSpace, skipSpaces, trimmed, wordAt } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import { isVariableName } from "../../../shell/variable.ts";
import { ArgumentError } from "../../errors.ts";
import { isFloat, isInteger, plainInteger } from "../../spec/numbers.ts";
import { isAction, isNegatable, type OptionName, type Parameter, Role, ValueType } from "../../spec/parameter.ts";
import { checkedItems, defaultValues, isBelow } from "../../spec/values.ts";
import { nearest } from "../../suggest.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { trimmedRaw, withPlainSpaces } from "../lines/line.ts";
import { closingBracket } from "../lines/notation.ts";
import { startsSentence } from "../lines/vocabulary.ts";

// Strings, not arrays: an array would be built at the start of every classic call too.
const BARE_KEYS = "required repeat count";
const VALUE_KEYS = "default env requires conflicts choices range type split implied";
/** These are ordinary words of prose too, so no slip in them is a fault. They suit commands and help as well. */
const STATUS_KEYS = "alone hidden deprecated";

class AnnotationError extends Error {}

function keyEnd(text: string, from: number): number {
  let at = from;
  while (isLower(text.charCodeAt(at)) || isUpper(text.charCodeAt(at))) at++;
  return at;
}

/** For a word that starts with `[`: an annotation, rather than an optional value. */
export function looksLikeAnnotation(word: string): boolean {
  const end = keyEnd(word, 1);
  const key = word.slice(1, end);
  if (word.charAt(end) === "]") return isAmong(BARE_KEYS, key) || isAmong(STATUS_KEYS, key);
  if (key === "default" && " =".includes(word.charAt(end))) return true;
  return word.charAt(end) === ":" && (isAmong(VALUE_KEYS, key) || word.charAt(end + 1) === " ");
}

/** Applies a description's annotations, and leaves the rest of it in the parameter. True if any sets a value or a check. */
export function annotate(parameter: Parameter, description: string, diagnostics: Diagnostics): boolean {
  parameter.description = description;
  return description.includes("[") && new Annotator(parameter, description, diagnostics).read();
}

class Annotator {
  /** `written` on one line. */
  private readonly text: string;
  private readonly seen: string[] = [];
  /** `[default X]` may be prose, as in `[default is the last]`. */
  private hasBareDefault: boolean = false;

  constructor(
    private readonly parameter: Parameter,
    private readonly written: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.text = written.includes("\n") ? written.split("\n").join(" ") : written;
  }

  read(): boolean {
    const text = this.text;
    let prose = "";
    let copied = 0;
    for (let open = text.indexOf("["); open >= 0; open = text.indexOf("[", open + 1)) {
      let close = -1;
      try {
        close = this.readAt(open);
      } catch (error) {
        if (!(error instanceof AnnotationError)) throw error;
        this.diagnostics.malformed(this.parameter.line, error.message);
        open = closingBracket(text, open);
        if (open < 0) break;
      }
      if (close < 0) continue;
      let end = open;
      while (end > copied && isSpace(text.charCodeAt(end - 1))) end--;
      prose += this.written.slice(copied, end);
      copied = close + 1;
      open = close;
    }
    if (copied > 0) this.parameter.description = trimmed(prose + this.written.slice(copied));
    if (this.seen.length > 0) this.checkTogether();
    return this.seen.length > 0;
  }

  /** Gives the index of the annotation's `]`, or -1 if this is prose. */
  private readAt(open: number): number {
    const text = this.text;
    const start = skipSpaces(text, open + 1);
    const end = keyEnd(text, start);
    const markAt = skipSpaces(text, end);
    const mark = text.charAt(markAt);
    // In capitals it is a placeholder, as in `[COUNT]`.
    if (mark !== ":" && isUpper(text.charCodeAt(start + 1))) return -1;
    const key = lowerCased(text.slice(start, end));
    const isBareDefault = key === "default" && mark !== ":" && mark !== "]" && (mark === "=" || markAt > end);
    if (!(isBareDefault || (mark === ":" ? isAmong(VALUE_KEYS, key) : mark === "]" && isAmong(BARE_KEYS, key)))) {
      return this.readStatus(open, key, markAt);
    }
    if (isAction(this.parameter)) return -1;
    const close = closingBracket(text, open);
    if (close < 0) throw new AnnotationError(`[${key}: has no closing ]; add one`);
    const value = mark === "]" ? "" : trimmedRaw(text.slice(mark === ":" || mark === "=" ? markAt + 1 : markAt, close));
    if (isBareDefault && value.includes(" ") && startsSentence(wordAt(value, 0))) {
      this.diagnostics.warn(
        this.parameter.line,
        `[default ${value}] is read as prose; write [default: VALUE] to give one`,
      );
      return -1;
    }
    if (this.seen.includes(key)) throw new AnnotationError(`[${key}] appears twice; remove one`);
    this.seen.push(key);
    this.hasBareDefault = this.hasBareDefault || isBareDefault;
    apply(this.parameter, key, value);
    return close;
  }

  private readStatus(open: number, key: string, markAt: number): number {
    const parameter = this.parameter;
    const mark = this.text.charAt(markAt);
    if (!(mark === "]" ? isAmong(STATUS_KEYS, key) : mark === ":" && key === "deprecated")) {
      this.noteNearMiss(key, mark);
      return -1;
    }
    // Only the first: a hostile text must not send us to its end again and again.
    const close = mark === "]" ? markAt : parameter.deprecation === undefined ? closingBracket(this.text, open) : -1;
    if (key === "hidden") parameter.hidden = true;
    else if (key === "alone") parameter.alone = parameter.role !== Role.Operand;
    else if (close < 0) parameter.deprecation = parameter.deprecation ?? "";
    else parameter.deprecation = trimmedRaw(this.text.slice(markAt + 1, Math.max(close, markAt + 1)));
    return close;
  }

  private noteNearMiss(key: string, mark: string): void {
    if (mark !== ":" && mark !== "]" && mark !== "=") return;
    const keys = mark === "]" ? BARE_KEYS : `${VALUE_KEYS} ${BARE_KEYS}`;
    const meant = mark === "=" ? (isAmong(VALUE_KEYS, key) ? key : "") : likelyKey(key, keys);
    const status = meant === "" && mark !== "=" ? likelyKey(key, STATUS_KEYS) : "";
    if (meant === "" && status === "") return;
    const correct = isAmong(VALUE_KEYS, meant) ? `[${meant}: ...]` : `[${meant}${status}]`;
    const message = `'[${key}${mark === "=" ? "" : mark}' is not an annotation; did you mean ${correct}?`;
    if (meant === "" || isAction(this.parameter)) this.diagnostics.warn(this.parameter.line, message);
    else this.diagnostics.malformed(this.parameter.line, message);
  }

  private checkTogether(): void {
    const parameter = this.parameter;
    const fault = rangeFault(parameter);
    if (fault !== "") this.diagnostics.malformed(parameter.line, fault);
    const mayStandBare = (name: OptionName): boolean => name.arity !== Arity.Required;
    if (parameter.implied !== undefined && !parameter.names.some(mayStandBare))
      this.diagnostics.malformed(
        parameter.line,
        `[implied] needs an optional value, as in ${parameter.label}[=<value>]`,
      );
    if (parameter.choices.length > 0) this.checkChoices();
    if (parameter.implied !== undefined && this.checked(parameter.implied, "implied value") === undefined)
      parameter.implied = undefined;
    if (parameter.fallback !== undefined && this.checked(parameter.fallback, "default") === undefined)
      parameter.fallback = undefined;
  }

  private checkChoices(): void {
    const written = this.parameter.choices;
    const choices: string[] = [];
    this.parameter.choices = [];
    for (const choice of written) choices.push(this.checked(choice, "choice") ?? choice);
    this.parameter.choices = choices;
  }

  /** The value in its final form, if it passes the parameter's checks. */
  private checked(value: string, what: string): string | undefined {
    const parameter = this.parameter;
    try {
      if (what !== "default" || parameter.valueCount <= 1) return finalForm(parameter, value);
      const words: string[] = [];
      const values = defaultValues(parameter);
      if (values.length !== parameter.valueCount && value !== "") {
        throw new ArgumentError(`${parameter.label} takes ${parameter.valueCount} words`);
      }
      for (const each of values) words.push(finalForm(parameter, each));
      return words.join(" ");
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      const mend = parameter.role === Role.Flag ? `; if it takes a value, write ${parameter.label} <value>` : "";
      const message = `bad ${what}: ${error.message}${mend}`;
      if (what === "default" && this.hasBareDefault) this.diagnostics.warn(parameter.line, message);
      else this.diagnostics.malformed(parameter.line, message);
      return undefined;
    }
  }
}

function finalForm(parameter: Parameter, value: string): string {
  return checkedItems(parameter, value, "").join(parameter.separator);
}

/** `[mount]` and `[change: x]` are words of their own. */
function likelyKey(written: string, keys: string): string {
  const meant = nearest(written, keys.split(" "));
  return meant.charAt(0) === written.charAt(0) || meant.charAt(1) === written.charAt(0) ? meant : "";
}

function apply(parameter: Parameter, key: string, value: string): void {
  const isFlag = parameter.role === Role.Flag;
  if (isFlag ? isAmong("choices range type split implied repeat", key) : key === "count") {
    throw new AnnotationError(
      `[${key}] does not suit ${parameter.label}, which takes ${isFlag ? `no value; write ${parameter.label} <value>` : "a value; write [repeat]"}`,
    );
  }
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
  else if (key === "type") parameter.type = readType(value);
  else if (key === "range") readRange(parameter, value);
  else if (key === "split") parameter.separator = value;
  else if (parameter.role === Role.Operand && !parameter.isList) {
    throw new AnnotationError(`to repeat an operand, write ${parameter.label}... in the usage line`);
  } else {
    parameter.isList = true;
    parameter.accumulates = true;
  }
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

function readType(value: string): ValueType {
  const index = ["int", "float", "file", "dir", "path"].indexOf(value);
  if (index < 0) throw new AnnotationError(`unknown type '${value}'; the types are int, float, file, dir and path`);
  return ValueType.Int + index;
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
    fault = "the range does not suit the type; use [type: float], or no type";
  else if (least !== "" && most !== "" && isBelow(parameter.type, parameter.most, parameter.least)) {
    fault = `the range ${parameter.least}..${parameter.most} is empty; write ${most}..${least}`;
  }
  if (fault !== "") parameter.least = "";
  if (fault !== "") parameter.most = "";
  return fault;
}
