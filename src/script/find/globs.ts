// The patterns of a case. Here a pattern is a text in which a backslash stands before each quoted character that is special.
import { isDigit } from "../../bytes/characters.ts";
import { characterOf } from "../../bytes/text.ts";
import { isOneOf, isVariableCharacter } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { UNKNOWN } from "../syntax/words.ts";

export const LONGEST_PATTERN = 200;
const MOST_SPELLINGS = 64;

export function patternOf(word: Node): string {
  let pattern = "";
  for (const part of word.children) {
    if (part.kind !== Syntax.Text) pattern += UNKNOWN;
    for (let at = 0; part.kind === Syntax.Text && at < part.text.length; at++) {
      const character = part.text.charAt(at);
      pattern += part.isQuoted && "*?[(|\\".includes(character) ? `\\${character}` : character;
    }
  }
  return pattern;
}

/** For a regular expression as plain as `^(-v|--verbose)$` or `^--out=(.*)`; else none. */
export function patternsOfRegex(regex: string): string[] {
  let pattern = regex.split("^").join("").split("$").join("");
  for (const any of ["(.*)", "(.+)", ".*", ".+"]) pattern = pattern.split(`=${any}`).join("=");
  const isPlain = pattern
    .split("")
    .every((each: string): boolean => isVariableCharacter(each) || isOneOf("-=(|)", each));
  if (!isPlain || pattern.endsWith("-")) return [];
  pattern = pattern.split("=").join("=*");
  return pattern.includes("(") ? [pattern.split("(").join("@(")] : pattern.split("|");
}

/** The patterns that `-[ab]`, `--@(on|off)` and `--colo?(u)r` stand for. Any other is its own only spelling. */
export function spellingsOf(pattern: string): string[] {
  if (pattern.length > LONGEST_PATTERN) return [pattern];
  let spellings = [""];
  for (let at = 0; at < pattern.length; ) {
    const character = pattern.charAt(at);
    const isGroup = isOneOf("@?+", character) && pattern.charAt(at + 1) === "(";
    const close = isGroup ? pattern.indexOf(")", at) : character === "[" ? pattern.indexOf("]", at + 2) : -1;
    const end = close >= 0 ? close + 1 : at + (character === "\\" ? 2 : 1);
    let choices = [pattern.slice(at, end)];
    if (close >= 0 && isGroup)
      choices = pattern
        .slice(at + 2, close)
        .split("|")
        .concat(character === "?" ? [""] : []);
    else if (close >= 0 && !isOneOf("!^[", pattern.charAt(at + 1))) choices = membersOf(pattern.slice(at + 1, close));
    if (spellings.length * choices.length > MOST_SPELLINGS) return [pattern];
    const longer: string[] = [];
    for (const start of spellings) {
      for (const choice of choices) longer.push(start + choice);
    }
    spellings = longer;
    at = end;
  }
  return spellings;
}

/** A range of letters stays a pattern: it means "any option", where `[1-9]` means nine of them. */
function membersOf(set: string): string[] {
  const members: string[] = [];
  for (let at = 0; at < set.length; at++) {
    const isRange = set.charAt(at + 1) === "-" && at + 2 < set.length;
    if (isRange && !isDigit(set.charCodeAt(at))) return [`[${set}]`];
    for (let code = set.charCodeAt(at); code <= set.charCodeAt(isRange ? at + 2 : at); code++)
      members.push(isOneOf("*?", characterOf(code)) ? `\\${characterOf(code)}` : characterOf(code));
    if (isRange) at += 2;
  }
  return members;
}

/** Where the first wildcard is, or the pattern's length. */
export function wildcardIn(pattern: string): number {
  let at = 0;
  while (at < pattern.length && !`*?[(${UNKNOWN}`.includes(pattern.charAt(at)))
    at += pattern.charAt(at) === "\\" ? 2 : 1;
  return Math.min(at, pattern.length);
}

/** A set that `spellingsOf` has left is taken for any character. */
export function matchesGlob(pattern: string, text: string): boolean {
  let at = 0;
  let star = -1;
  let starred = 0;
  for (let index = 0; index < text.length; ) {
    const character = pattern.charAt(at);
    const close = character === "[" ? pattern.indexOf("]", at + 2) : -1;
    const isBarred =
      close >= 0 && isOneOf("!^", pattern.charAt(at + 1)) && pattern.slice(at + 2, close).includes(text.charAt(index));
    if (character === "*") {
      star = ++at;
      starred = index;
    } else if (
      close >= 0
        ? !isBarred
        : character === "?" || pattern.charAt(character === "\\" ? at + 1 : at) === text.charAt(index)
    ) {
      at = close >= 0 ? close + 1 : at + (character === "\\" ? 2 : 1);
      index++;
    } else if (star < 0) {
      return false;
    } else {
      at = star;
      index = ++starred;
    }
  }
  while (pattern.charAt(at) === "*") at++;
  return at >= pattern.length;
}
