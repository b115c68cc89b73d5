import { isDigit, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../../bytes/spacing.ts";
import { keyOfTerm } from "../../../usage/read/forms/placeholders.ts";
import { isUpperWord } from "../../../usage/read/lines/notation.ts";
import { isCommonPlaceholder, startsSentence } from "../../../usage/read/lines/vocabulary.ts";
import { type OptionName, type Parameter, Role } from "../../../usage/spec/parameter.ts";
import { type Form, Kind, leavesOf } from "../../../usage/spec/pattern.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import { descriptionOf, plainWords, statedDefault, statesFlagDefault } from "../descriptions.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { wordsAmong } from "../usage-lines.ts";

const VALUE_NOUNS =
  "name path file filename directory dir folder number port host url size value list pattern level method type format key branch region tag user username address id prefix timeout token";
const FLAG_OPENERS =
  "list keep remove delete check overwrite follow preserve long short verify update sort hide clean open read write copy include touch";

export function rule(): Rule {
  return {
    kind: "unclear-value",
    summary: "It is not clear from the help text whether an option takes a value.",
    explanation: `An option takes a value if its row shows one, as in \`-o <file>\` or
\`--output=FILE\`, with two spaces before the description. Here getopt had to
guess, or the description speaks of a value that the row does not show. If the
guess is wrong, the value is taken for an operand, or a flag swallows the next
argument.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -o  File to write
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -o <file>  File to write
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  const operandKeys = new Set<string>();
  for (const operand of command.operands) operandKeys.add(operand.key);
  for (const option of command.options) {
    if (option.role === Role.Flag) checkFlag(text, operandKeys, option);
  }
  for (const form of command.forms) {
    checkLastWord(text, form);
    checkEchoes(text, form);
  }
}

function checkFlag(text: CheckedText, operandKeys: Set<string>, flag: Parameter): void {
  // `-1 .. -9  Level (default: 6)`
  if (isDigit(flag.label.charCodeAt(1)) || statesFlagDefault(flag)) return;
  const description = descriptionOf(flag);
  const hasValue =
    !flag.label.startsWith("--no-") &&
    (speaksOfValue(operandKeys, description) || showsUseWithValue(flag, description));
  const stated = statedDefault(description);
  if (!hasValue && (stated === "" || isAmong("off no false disabled", lowerCased(stated)))) return;
  text.warn(
    flag.line,
    `${flag.label} is a flag, but its description mentions ${hasValue ? "a value" : "a default"}; if it takes a value, write ${flag.label} <value>`,
  );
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

/** `e.g. -c /etc/app.conf` */
function showsUseWithValue(flag: Parameter, description: string): boolean {
  return flag.names.some((name: OptionName): boolean => {
    const at = description.indexOf(`${name.text} `);
    const next = description.charAt(at + name.text.length + 1);
    return description.includes(`${name.text}=`) || (at >= 0 && next !== "" && "/\"'<0123456789".includes(next));
  });
}

/** `Usage: t -d FILE`, where no row says what -d is. */
function checkLastWord(text: CheckedText, form: Form): void {
  const leaves = leavesOf(form.pattern);
  if (wordsAmong(leaves).length > 0) return;
  for (const leaf of leaves) {
    if (leaf.kind !== Kind.Option) continue;
    const option = leaf.parameter!;
    if (option.line !== form.line || option.role !== Role.Value || !option.required) continue;
    if (option.placeholder.startsWith("=") || !form.text.endsWith(`${option.label} ${option.placeholder}`)) continue;
    text.warn(
      form.line,
      `${option.placeholder} is read as the value of ${option.label}, but it could be an operand; give ${option.label} a row that shows whether it takes a value`,
    );
  }
}

/** `[--name] NAME` */
function checkEchoes(text: CheckedText, form: Form): void {
  const leaves = leavesOf(form.pattern);
  for (let at = 1; at < leaves.length; at++) {
    if (leaves[at - 1]!.kind !== Kind.Option || leaves[at]!.kind !== Kind.Operand) continue;
    const option = leaves[at - 1]!.parameter!;
    const operand = leaves[at]!.parameter!;
    if (option.role !== Role.Flag || option.key !== operand.key || option.key.length < 2 || option.line !== form.line)
      continue;
    text.warn(
      form.line,
      `${option.label} is read as a flag, and ${operand.label} as an operand; if that is its value, write [${option.label} ${operand.label}]`,
    );
  }
}
