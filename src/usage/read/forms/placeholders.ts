// What a word of a usage line stands for, going by its look.
import { lowerCased } from "../../../bytes/characters.ts";
import { isPlainName, isUpperWord, variableKey } from "../lines/notation.ts";
import { meansOptions } from "../lines/vocabulary.ts";
import { type Element, Shape } from "./elements.ts";

/** The name in `<host>`, `HOST` or `host`; empty for a word such as `+FORMAT`. */
export function operandName(word: string): string {
  const isAngled = word.startsWith("<") && word.indexOf(">") === word.length - 1;
  if (!isAngled && !isPlainName(word)) return "";
  const name = isAngled ? word.slice(1, word.endsWith("...>") ? -4 : -1) : word;
  return isUpperWord(name) ? lowerCased(name) : name;
}

/** `<host>` or `HOST`, which cannot be meant literally. */
export function isStyled(word: string): boolean {
  return word.startsWith("<") || isUpperWord(word);
}

/** `[options]`, `[OPTION]...`, `OPTION...`, `[global flags]`, `[-options]`. */
export function isForShow(element: Element): boolean {
  const inner = element.inner;
  const isOptional = element.shape === Shape.Optional && inner.length > 0;
  if (isOptional && !inner.every((each: Element): boolean => each.shape === Shape.Word)) return false;
  const word = isOptional ? inner[inner.length - 1]!.word : element.word;
  if (isOptional && inner[0]!.word.startsWith("-")) {
    return inner.length === 1 && (word === "-options" || word === "-option" || word === "-flags" || word === "-opts");
  }
  const words = lowerCased(operandName(word));
  const last = words.slice(Math.max(words.lastIndexOf(" "), words.lastIndexOf("-"), words.lastIndexOf("_")) + 1);
  if (inner.length > 1 && inner[0]!.word.startsWith("<")) return false;
  if (last === "options" || (isOptional && (last === "opts" || last === "flags" || meansOptions(word)))) return true;
  return last === "option" && (isOptional || element.repeated);
}

export function standsForSubcommand(key: string): boolean {
  return key === "command" || key === "subcommand" || key === "cmd";
}

/** The key of the operand that a row such as `[<file>...]` describes. */
export function keyOfTerm(term: string): string {
  return variableKey(operandName(bareTerm(term)));
}

export function bareTerm(term: string): string {
  const bare = withoutDots(term);
  return bare.startsWith("[") && bare.endsWith("]") ? withoutDots(bare.slice(1, -1)) : bare;
}

function withoutDots(word: string): string {
  return word.endsWith("...") ? word.slice(0, -3) : word;
}

/** An element as it was written, more or less. */
export function showElement(element: Element): string {
  if (element.shape !== Shape.Optional && element.shape !== Shape.Group) return element.word;
  const inner = element.inner
    .map((each: Element): string => showElement(each))
    .join(" ")
    .split(" | ")
    .join("|");
  return element.shape === Shape.Optional ? `[${inner}]` : `{${inner}}`;
}
