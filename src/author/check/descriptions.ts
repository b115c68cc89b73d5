// What the description in a row of a help text says, for the rules that compare it with the row's annotations.

import { isAlphanumeric, isDigit, lowerCased } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { startsSentence } from "../../usage/read/lines/vocabulary.ts";
import { isAction, isNegatable, type Parameter, Role } from "../../usage/spec/parameter.ts";
import { type Command, declaredParameters } from "../../usage/spec/spec.ts";

const LONGEST_READ = 1000;

/** Its start, so that a huge one costs no more than an ordinary one. */
export function descriptionOf(parameter: Parameter): string {
  return parameter.description.slice(0, LONGEST_READ);
}

/** The description's words in lower case, without punctuation. */
export function plainWords(description: string): string[] {
  let text = "";
  for (let at = 0; at < description.length; at++) {
    text +=
      isAlphanumeric(description.charCodeAt(at)) || "'-".includes(description.charAt(at))
        ? description.charAt(at)
        : " ";
  }
  return wordsOf(lowerCased(text));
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

/** Whether a flag's description gives a default that only a flag could have, as in `(default: on)`. */
export function statesFlagDefault(flag: Parameter): boolean {
  const stated = statedDefault(descriptionOf(flag));
  if (stated === "" || flag.fallback !== undefined || isDigit(flag.label.charCodeAt(1))) return false;
  return isNegatable(flag) || isAmong("on yes true enabled", lowerCased(stated));
}

/** The options, operands and variables that take a value, without --help and --version. */
export function parametersWithValues(command: Command): Parameter[] {
  return declaredParameters(command).filter((each: Parameter): boolean => !isAction(each) && each.role !== Role.Flag);
}
