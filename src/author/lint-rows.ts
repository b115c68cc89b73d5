// The warnings about rows: descriptions that say more than their heads and annotations do.
import { isAlphanumeric, isDigit, lowerCased } from "../bytes/characters.ts";
import { isAmong, wordsOf } from "../bytes/spacing.ts";
import { Arity } from "../scan/arity.ts";
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import { keyOfTerm } from "../usage/read/forms/placeholders.ts";
import { isUpperWord } from "../usage/read/lines/notation.ts";
import { isCommonPlaceholder, startsSentence } from "../usage/read/lines/vocabulary.ts";
import { Part } from "../usage/spec/page.ts";
import { holdsList, isNegatable, type OptionName, type Parameter, Role } from "../usage/spec/parameter.ts";
import type { Command } from "../usage/spec/spec.ts";

const VALUE_NOUNS =
  "name path file filename directory dir folder number port host url size value list pattern level method type format key branch region tag user username address id prefix timeout token";
const FLAG_OPENERS =
  "list keep remove delete check overwrite follow preserve long short verify update sort hide clean open read write copy include touch";
export const LONGEST_READ = 1000;

export function lintRows(command: Command, diagnostics: Diagnostics): void {
  const required = command.operands.concat(command.options).filter((each: Parameter): boolean => each.required);
  const operandKeys = new Set<string>();
  for (const operand of command.operands) operandKeys.add(operand.key);
  for (const option of command.options) {
    if (option.role === Role.Flag) {
      lintFlag(operandKeys, option, diagnostics);
      lintSharedRow(option, diagnostics);
      lintExit(required, option, diagnostics);
    } else if (option.role === Role.Value) {
      lintRepeats(option, diagnostics);
    }
  }
  for (const piece of command.page) {
    const option = piece.parameter;
    if (piece.part !== Part.Option || option === undefined || option.role !== Role.Value) continue;
    if (
      !(piece.text.includes(" [") || piece.text.includes("\t[")) ||
      !option.names.some((name: OptionName): boolean => name.arity === Arity.Optional)
    )
      continue;
    warnOfOptionalValue(option, option.line, diagnostics);
  }
}

export function warnOfOptionalValue(option: Parameter, line: number, diagnostics: Diagnostics): void {
  const label = option.label;
  const attached = label.length > 2 ? `${label}=VALUE` : `${label}VALUE`;
  diagnostics.warn(
    line,
    `${label} takes its optional value only attached, as ${attached}; write ${label}[${label.length > 2 ? "=" : ""}<value>] to say so, or ${label} <value> if it is needed`,
  );
}

/** The description's words in lower case, without punctuation. */
function plainWords(description: string): string[] {
  let text = "";
  for (let at = 0; at < description.length; at++) {
    text +=
      isAlphanumeric(description.charCodeAt(at)) || "'-".includes(description.charAt(at))
        ? description.charAt(at)
        : " ";
  }
  return wordsOf(lowerCased(text));
}

/** `File to read`, `The port`, `Login name`; not `Name the pots` or `Remove directory`. */
function startsWithValueNoun(words: string[]): boolean {
  const phrase = words.length > 1 && isAmong("the a an", words[0]!) ? words.slice(1) : words;
  for (let at = 0; at < Math.min(phrase.length, 2); at++) {
    const endsPhrase = at + 1 === phrase.length || isAmong("of to for where that", phrase[at + 1]!);
    if (isAmong(VALUE_NOUNS, phrase[at]!) && endsPhrase) return phrase[at]! !== "list" || phrase.length > at + 1;
    if (startsSentence(phrase[at]!) || isAmong(FLAG_OPENERS, phrase[at]!)) break;
  }
  return false;
}

function speaksOfValue(operandKeys: Set<string>, description: string): boolean {
  const words = plainWords(description);
  const opening = `${words.slice(0, 3).join(" ")} `;
  // `Show the ID`, `Output comma-separated values`
  if (words.length > 1 && isAmong("show print display output", words[0]!) && !isAmong(VALUE_NOUNS, words[1]!))
    return false;
  if (startsWithValueNoun(words) || words.includes("comma-separated") || words.includes("colon-separated")) return true;
  if (
    words.length > 0 &&
    description.startsWith(`${words[0]!}:`) &&
    (words[0]!.endsWith("name") || words[0]!.endsWith("file"))
  )
    return true;
  if (opening.startsWith("specif")) return !isAmong("if whether that", opening.split(" ")[1]!);
  for (const sign of "set the ,sets the ,use the specified ,use the given ,use specified ,use a specific ,which ,how many ,where to ".split(
    ",",
  )) {
    if (opening.startsWith(sign)) return true;
  }
  return wordsOf(description).some((word: string): boolean => {
    const isPlaceholder = word.startsWith("<") ? word.endsWith(">") : isUpperWord(word) && isCommonPlaceholder(word);
    return isPlaceholder && !operandKeys.has(keyOfTerm(word));
  });
}

/** `e.g. -c /etc/app.conf` */
function showsUseWithValue(flag: Parameter, description: string): boolean {
  return flag.names.some((name: OptionName): boolean => {
    const at = description.indexOf(`${name.text} `);
    const next = description.charAt(at + name.text.length + 1);
    return description.includes(`${name.text}=`) || (at >= 0 && next !== "" && "/\"'<0123456789".includes(next));
  });
}

function lintFlag(operandKeys: Set<string>, flag: Parameter, diagnostics: Diagnostics): void {
  // `-1 .. -9  Level (default: 6)`
  if (isDigit(flag.label.charCodeAt(1))) return;
  const description = flag.description.slice(0, LONGEST_READ);
  const hasValue =
    !flag.label.startsWith("--no-") &&
    (speaksOfValue(operandKeys, description) || showsUseWithValue(flag, description));
  const stated = statedDefault(description);
  if (
    stated !== "" &&
    flag.fallback === undefined &&
    (isNegatable(flag) || isAmong("on yes true enabled", lowerCased(stated)))
  ) {
    diagnostics.warn(flag.line, `the default of ${flag.label} is read as prose; write [default: on] or [default: off]`);
  } else if ((stated !== "" && !isAmong("off no false disabled", lowerCased(stated))) || hasValue) {
    diagnostics.warn(
      flag.line,
      `${flag.label} is a flag, but its description speaks of ${hasValue ? "a value" : "a default"}; if it takes one, write ${flag.label} <value>`,
    );
  }
}

/** The word after `default:`, `defaults to` and the like; empty if there is none. */
export function statedDefault(description: string): string {
  const oneLine = description.split("\n").join(" ");
  const text = lowerCased(oneLine);
  for (const sign of ["default:", "default=", "default is ", "defaults to ", "(default "]) {
    const at = text.indexOf(sign);
    if (at < 0) continue;
    const words = wordsOf(oneLine.slice(at + sign.length).split(")")[0]!);
    if (
      words.length > 0 &&
      (sign.length < 9 || !startsSentence(words[0]!)) &&
      !isAmong("behavior behaviour", words[0]!)
    )
      return words[0]!;
  }
  // `Default 10`, `8080 by default`
  const words = plainWords(description);
  const at = words.indexOf("default");
  if (at >= 0 && at + 1 < words.length && isDigit(words[at + 1]!.charCodeAt(0))) return words[at + 1]!;
  return at >= 2 && words[at - 1]! === "by" && isDigit(words[at - 2]!.charCodeAt(0)) ? words[at - 2]! : "";
}

/** `--start, --stop  Start or stop it`, `-4, -6  Use IPv4 or IPv6` */
function lintSharedRow(flag: Parameter, diagnostics: Diagnostics): void {
  const description = lowerCased(flag.description.slice(0, LONGEST_READ));
  if (isNegatable(flag) || !(description.includes(" or ") || description.includes("/"))) return;
  const spoken = flag.names.filter((name: OptionName): boolean => {
    const word = name.text.slice(name.text.length === 2 ? 1 : 2);
    return (word.length > 1 || isDigit(word.charCodeAt(0))) && description.includes(word);
  });
  if (spoken.length < 2 || spoken[0]!.text.startsWith(spoken[1]!.text) || spoken[1]!.text.startsWith(spoken[0]!.text))
    return;
  diagnostics.warn(
    flag.line,
    `${spoken[0]!.text} and ${spoken[1]!.text} are read as one option; if they are two, give each a row`,
  );
}

function lintExit(required: Parameter[], flag: Parameter, diagnostics: Diagnostics): void {
  const ending = plainWords(flag.description.slice(-20)).slice(-2).join(" ");
  if (flag.alone || (ending !== "and exit" && ending !== "then exit")) return;
  const needed = required.find((each: Parameter): boolean => each !== flag);
  if (needed !== undefined)
    diagnostics.warn(
      flag.line,
      `${needed.label} is demanded even with ${flag.label}; if it should not be, write [alone]`,
    );
}

function lintRepeats(option: Parameter, diagnostics: Diagnostics): void {
  if (holdsList(option)) return;
  const prose = plainWords(option.description.slice(0, LONGEST_READ)).join(" ");
  const isSaid = "multiple times,several times,more than once,be repeated"
    .split(",")
    .some((sign: string): boolean => prose.includes(sign));
  if (isSaid || isAmong("strings stringArray", option.placeholder))
    diagnostics.warn(option.line, `only the last value of ${option.label} is kept; for a list, write [repeat]`);
}
