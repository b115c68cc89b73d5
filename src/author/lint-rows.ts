// The warnings about rows: descriptions that say more than their heads and annotations do.
import { isAlphanumeric, isDigit, lowerCased } from "../bytes/characters.ts";
import { isAmong, wordsOf } from "../bytes/spacing.ts";
import { Arity } from "../scan/arity.ts";
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import { keyOfTerm } from "../usage/read/forms/placeholders.ts";
import { isPlainName, isUpperWord } from "../usage/read/lines/notation.ts";
import { isCommonPlaceholder, startsSentence } from "../usage/read/lines/vocabulary.ts";
import { Part } from "../usage/spec/page.ts";
import { holdsList, isNegatable, isPath, type OptionName, type Parameter, Role } from "../usage/spec/parameter.ts";
import type { Command } from "../usage/spec/spec.ts";

const VALUE_NOUNS =
  "name path file filename directory dir folder number port host url size value list pattern level method type format key branch region tag user username address id prefix timeout token";
const FLAG_OPENERS =
  "list keep remove delete check overwrite follow preserve long short verify update sort hide clean open read write copy include";
const LONGEST_READ = 1000;

export function lintRows(command: Command, diagnostics: Diagnostics): void {
  for (const option of command.options) {
    if (option.role === Role.Flag) {
      lintFlag(command, option, diagnostics);
      lintSharedRow(option, diagnostics);
      lintExit(command, option, diagnostics);
    } else if (option.role === Role.Value) {
      lintNotes(option, diagnostics);
      lintRepeats(option, diagnostics);
      lintChoices(option, option.placeholder, diagnostics);
    }
  }
  for (const operand of command.operands) {
    lintNotes(operand, diagnostics);
    lintChoices(operand, operand.label, diagnostics);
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

function speaksOfValue(command: Command, description: string): boolean {
  const words = plainWords(description);
  const opening = `${words.slice(0, 3).join(" ")} `;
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
    return isPlaceholder && !command.operands.some((operand: Parameter): boolean => operand.key === keyOfTerm(word));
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

function lintFlag(command: Command, flag: Parameter, diagnostics: Diagnostics): void {
  const description = flag.description.slice(0, LONGEST_READ);
  const hasValue =
    !flag.label.startsWith("--no-") && (speaksOfValue(command, description) || showsUseWithValue(flag, description));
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
function statedDefault(description: string): string {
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

/** Prose that looks like an annotation, and an annotation that looks like shell. */
function lintNotes(parameter: Parameter, diagnostics: Diagnostics): void {
  const description = parameter.description.slice(0, LONGEST_READ);
  const line = parameter.line;
  const fallback = parameter.fallback;
  if (fallback === undefined && statedDefault(description) !== "") {
    diagnostics.warn(
      line,
      `the default of ${parameter.label} is read as prose, so it has none; write [default: VALUE]`,
    );
  }
  const lowered = lowerCased(description);
  for (const sign of [
    "(required)",
    "(env:",
    "(choices:",
    "(range:",
    "(type:",
    "(repeat)",
    "(repeatable)",
    "(count)",
    "[possible values:",
  ]) {
    if (!lowered.includes(sign) || (sign === "(required)" && parameter.required)) continue;
    const key = sign.startsWith("[") ? "choices:" : sign.startsWith("(repeat") ? "repeat)" : sign.slice(1);
    diagnostics.warn(
      line,
      `${sign}${sign.endsWith(":") ? " ..." : ""} is read as prose; write [${key.endsWith(":") ? `${key} ...` : key.slice(0, -1)}]`,
    );
  }
  if (
    !parameter.required &&
    (lowered.startsWith("required.") || lowered.startsWith("required:") || lowered.endsWith(". required."))
  )
    diagnostics.warn(line, "'required' is read as prose; write [required]");
  if (fallback === undefined) return;
  if (fallback.length > 1 && "'\"`".includes(fallback.charAt(0)) && "'\"`".includes(fallback.slice(-1))) {
    diagnostics.warn(
      line,
      `the quotes are part of the default of ${parameter.label}; write [default: ${fallback.slice(1, -1)}]`,
    );
  } else if (fallback.startsWith("$") || (fallback.startsWith("~/") && !isPath(parameter))) {
    diagnostics.warn(
      line,
      `the default of ${parameter.label} is taken as it stands; for the home directory write [type: path] and ~/, and for a variable [env: NAME]`,
    );
  }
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

function lintExit(command: Command, flag: Parameter, diagnostics: Diagnostics): void {
  const ending = plainWords(flag.description.slice(-20)).slice(-2).join(" ");
  if (flag.alone || (ending !== "and exit" && ending !== "then exit")) return;
  const needed = command.operands
    .concat(command.options)
    .find((each: Parameter): boolean => each.required && each !== flag);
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

/** `{fast,safe}`, `<fast|safe>`, `fast|safe` */
function lintChoices(parameter: Parameter, placeholder: string, diagnostics: Diagnostics): void {
  if (parameter.choices.length > 0 || placeholder.length > LONGEST_READ) return;
  const inner = "<{(".includes(placeholder.charAt(0)) ? placeholder.slice(1, -1) : placeholder;
  const words = inner.split(placeholder.startsWith("{") && !inner.includes("|") ? "," : "|");
  const isLiteral = (word: string): boolean => isPlainName(word) && !isUpperWord(word) && !isCommonPlaceholder(word);
  if (words.length > 1 && words.every(isLiteral))
    diagnostics.warn(parameter.line, `${placeholder} is not enforced; write [choices: ${words.join(", ")}] in its row`);
}
