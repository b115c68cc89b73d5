// The patterns of a case. Here a pattern is a text in which a backslash stands before each quoted character that is special.
import { isAlphanumeric, isDigit, isLower, isUpper } from "../../bytes/characters.ts";
import { isSpace } from "../../bytes/spacing.ts";
import { characterOf } from "../../bytes/text.ts";
import { isOneOf, isVariableCharacter } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { UNKNOWN } from "../syntax/words.ts";

export const LONGEST_PATTERN = 200;
const MOST_SPELLINGS = 64;

export function patternOf(word: Node): string {
  let pattern = "";
  for (const part of word.children)
    pattern += part.kind !== Syntax.Text ? UNKNOWN : part.isQuoted ? literalPattern(part.text) : part.text;
  return pattern;
}

/** The pattern that matches only this text. */
export function literalPattern(text: string): string {
  let pattern = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (!"*?[(|\\".includes(text.charAt(at))) continue;
    pattern += `${text.slice(copied, at)}\\`;
    copied = at;
  }
  return pattern + text.slice(copied);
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
  if (pattern.length > LONGEST_PATTERN || !(pattern.includes("(") || pattern.includes("["))) return [pattern];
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
  while (at < pattern.length && !isWildcard(pattern.charAt(at))) at += pattern.charAt(at) === "\\" ? 2 : 1;
  return Math.min(at, pattern.length);
}

function isWildcard(character: string): boolean {
  return character === "*" || character === "?" || character === "[" || character === "(" || character === UNKNOWN;
}

/** A group such as `@(a|b)` is mere text here: `spellingsOf` takes those apart. */
export function matchesGlob(pattern: string, text: string): boolean {
  let at = 0;
  let star = -1;
  let starred = 0;
  for (let index = 0; index < text.length; ) {
    const isStar = pattern.charAt(at) === "*";
    const next = isStar ? -1 : afterMatch(pattern, at, text.charAt(index));
    if (isStar) {
      star = ++at;
      starred = index;
    } else if (next >= 0) {
      at = next;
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

/** Where the pattern goes on, if what it has at `at` matches the character; else -1. */
function afterMatch(pattern: string, at: number, character: string): number {
  const written = pattern.charAt(at);
  if (written === "\\") return pattern.charAt(at + 1) === character ? at + 2 : -1;
  if (written !== "[" || pattern.indexOf("]", at + 2) < 0)
    return written === "?" || written === character ? at + 1 : -1;
  const isNegated = isOneOf("!^", pattern.charAt(at + 1));
  const first = at + (isNegated ? 2 : 1);
  const code = character.charCodeAt(0);
  let isMember = false;
  let end = first;
  for (; end < pattern.length && (end === first || pattern.charAt(end) !== "]"); end++) {
    const classEnd = pattern.slice(end, end + 2) === "[:" ? pattern.indexOf(":]", end) : -1;
    const least = pattern.charCodeAt(end);
    if (classEnd >= 0) {
      isMember = isMember || isInClass(pattern.slice(end + 2, classEnd), code);
      end = classEnd + 1;
    } else {
      if (pattern.charAt(end + 1) === "-" && pattern.charAt(end + 2) !== "]") end += 2;
      isMember = isMember || (code >= least && code <= pattern.charCodeAt(end));
    }
  }
  return isMember === isNegated ? -1 : end + 1;
}

function isInClass(name: string, code: number): boolean {
  if (name === "digit" || name === "xdigit") return isDigit(code);
  if (name === "space" || name === "blank") return isSpace(code);
  if (name === "lower" || name === "upper") return name === "lower" ? isLower(code) : isUpper(code);
  return name === "punct" ? !isAlphanumeric(code) : isAlphanumeric(code) && (name !== "alpha" || !isDigit(code));
}
