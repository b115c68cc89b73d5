// Whether a value matches a pattern, where either may be partly unknown.
import { LONGEST_PATTERN, literalPattern, matchesGlob, spellingsOf, wildcardIn } from "../find/globs.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { UNKNOWN } from "../syntax/words.ts";
import { firstMark } from "./marks.ts";

/** In this order, "and" is the least of two and "or" the greatest. */
export enum Truth {
  No,
  Maybe,
  Yes,
}

export function truthOf(isTrue: boolean): Truth {
  return isTrue ? Truth.Yes : Truth.No;
}

export function negated(truth: Truth): Truth {
  return truth === Truth.Maybe ? truth : truthOf(truth === Truth.No);
}

/**
 * A mark may be any ordinary word, so `case $2 in fast)` may match it. But where the option loop `isSelecting`, a mark
 * is none of the words that the loop looks for.
 */
export function matchOf(pattern: string, text: string, isSelecting: boolean): Truth {
  if (pattern === "*") return Truth.Yes;

  if (pattern.length > LONGEST_PATTERN || text.length > LONGEST_PATTERN) return Truth.Maybe;
  if (!pattern.includes("(") && !pattern.includes("[")) return matchOfSpelling(pattern, text, isSelecting);
  let best = Truth.No;
  for (const spelling of spellingsOf(withoutRepetition(pattern))) {
    const truth = matchOfSpelling(spelling, text, isSelecting);
    if (truth > best) best = truth;
  }
  return best;
}

/** From `+(...)`, `*(...)` or `!(...)` on, a pattern is taken to be unknown. So is zsh's `(a|b)`. */
function withoutRepetition(pattern: string): string {
  for (let at = pattern.indexOf("("); at >= 0; at = pattern.indexOf("(", at + 1)) {
    const sign = pattern.charAt(at - 1);
    if (!isOneOf("@?\\", sign)) return pattern.slice(0, isOneOf("+*!", sign) ? at - 1 : at) + UNKNOWN;
  }
  return pattern;
}

function matchOfSpelling(pattern: string, text: string, isSelecting: boolean): Truth {
  if (text.includes(UNKNOWN)) return startAlike(pattern, text.split(UNKNOWN)[0]!) ? Truth.Maybe : Truth.No;
  const isExact = !pattern.includes(UNKNOWN);
  const mark = firstMark(text);
  // As `*[!0-9]*`, which a number does not match.
  const isPicky = mark >= 0 && (pattern.includes("[!") || pattern.includes("[^")) && !pattern.includes("-]");
  if (matchesGlob(isExact ? pattern : pattern.split(UNKNOWN).join("*"), text))
    return isExact && !isPicky ? Truth.Yes : Truth.Maybe;
  if (mark < 0 || !startAlike(pattern, text.slice(0, mark))) return Truth.No;
  // What the mark would have to be.
  const rest = wildcardIn(pattern) < mark ? pattern : pattern.slice(mark);
  const isOrdinary = rest !== "" && !rest.startsWith("-") && !rest.includes("=") && !rest.includes(" ");
  if (!isOrdinary || rest.startsWith("*-") || rest.startsWith("[-") || text.endsWith(rest)) return Truth.No;
  return isSelecting && !rest.startsWith("[") ? Truth.No : Truth.Maybe;
}

/** Whether a text with this start could match, for all that the pattern's literal start says. */
function startAlike(pattern: string, start: string): boolean {
  const wildcard = wildcardIn(pattern);
  const literal = pattern.slice(0, wildcard).split("\\").join("");
  return literal.startsWith(start) || (wildcard < pattern.length && start.startsWith(literal));
}

/** The same for `=~`. A regular expression is read as far as it is as plain as a pattern. */
export function matchOfRegex(regex: string, text: string, isSelecting: boolean): Truth {
  if (regex.length > LONGEST_PATTERN) return Truth.Maybe;
  const alternatives = regex.includes("(") ? [regex] : regex.split("|");
  let best = Truth.No;
  for (const alternative of alternatives) {
    const truth = matchOf(patternOfRegex(alternative), text, isSelecting);
    if (truth > best) best = truth;
  }
  return best;
}

function patternOfRegex(regex: string): string {
  let pattern = regex.startsWith("^") ? "" : "*";
  let depth = 0;
  /** Where the outermost open group starts in the pattern. */
  let groupStart = 0;
  for (let at = regex.startsWith("^") ? 1 : 0; at < regex.length; ) {
    const character = regex.charAt(at);
    if (character === "$" && at === regex.length - 1) return pattern;
    if (character === "|" && depth === 0) return UNKNOWN;
    const end = character === "[" ? setEnd(regex, at) : at + (character === "\\" ? 2 : 1);
    const repeat = regex.charAt(end);
    const isAnyText = character === "." && isOneOf("*+", repeat);
    const isOptional = repeat === "?" && !isOneOf("()[.\\", character) && depth === 0;
    const isRepeated = isOneOf("*+?{", repeat) && !isAnyText && !isOptional;
    if (isRepeated || isOneOf("^$", character) || (character === "(" && depth > 0)) {
      if (regex.includes("|", at) && depth === 0 && !regex.includes("(", at)) return UNKNOWN;
      const isThere = depth === 0 && (repeat === "+" || regex.slice(end, end + 2) === "{1");
      return (depth > 0 ? pattern.slice(0, groupStart) : pattern + (isThere ? regex.slice(at, end) : "")) + UNKNOWN;
    }
    if (character === "(") groupStart = pattern.length;
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (character === ".") pattern += repeat === "*" ? "*" : repeat === "+" ? "?*" : "?";
    else if (character === "\\") pattern += literalPattern(regex.charAt(at + 1));
    else if (isOptional) pattern += `?(${character})`;
    else pattern += character === "(" ? "@(" : regex.slice(at, end);
    at = isAnyText || isOptional ? end + 1 : end;
  }
  return `${pattern}*`;
}

/** After the `]` of `[a-z]` or `[[:digit:]]`. */
function setEnd(regex: string, start: number): number {
  let at = start + 2;
  while (at < regex.length && (regex.charAt(at) !== "]" || regex.charAt(at - 1) === ":")) at++;
  return at + 1;
}
