// Finding one's way along a line of help text: gaps, columns, brackets and the look of a word.
import { Byte } from "../../../bytes/byte.ts";
import { isAlphanumeric, isLower, isUpper } from "../../../bytes/characters.ts";
import { isSpace } from "../../../bytes/spacing.ts";
import { bytesOf, textOf } from "../../../bytes/text.ts";

export const TAB_WIDTH = 8;

/** A gap is two spaces or a tab: what sets a description off. */
export function isGapAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === Byte.Tab || (code === Byte.Space && isSpace(text.charCodeAt(at + 1)));
}

/** The first gap from here on, or -1. */
export function findGap(text: string, from: number): number {
  const spaces = text.indexOf("  ", from);
  if (spaces === from) return from;
  const tab = text.indexOf("\t", from);
  if (tab < 0 || (spaces >= 0 && spaces < tab)) return spaces;
  return tab > from && text.charAt(tab - 1) === " " ? tab - 1 : tab;
}

export function columnOf(text: string, index: number): number {
  if (index === 0 || !text.includes("\t")) return index;
  let column = 0;
  for (let at = 0; at < index; at++) {
    column += text.charCodeAt(at) === Byte.Tab ? TAB_WIDTH - (column % TAB_WIDTH) : 1;
  }
  return column;
}

/** `FILE`, `LINK_NAME`, `FILE2`. */
export function isUpperWord(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    if (isLower(word.charCodeAt(at))) return false;
  }
  return isUpper(word.charCodeAt(0));
}

/** The start of a sentence, as opposed to a placeholder. */
export function isCapitalized(word: string): boolean {
  return isUpper(word.charCodeAt(0)) && !isUpperWord(word);
}

export function isNameCharacter(code: number): boolean {
  return isAlphanumeric(code) || code === Byte.Dash || code === Byte.Underscore || code === Byte.Dot;
}

export function isPlainName(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    if (!isNameCharacter(word.charCodeAt(at))) return false;
  }
  return isAlphanumeric(word.charCodeAt(0));
}

/**
 * Where a word ends that may hold bracketed parts with spaces in them, such as `<file name>[, ...]`.
 * Outside brackets, any of the `marks` ends it too.
 */
export function bracketedWordEnd(text: string, from: number, marks: string): number {
  const length = text.length;
  let depth = 0;
  for (let at = from; at < length; at++) {
    const code = text.charCodeAt(at);
    if (isAlphanumeric(code)) continue;
    if (depth === 0 ? isSpace(code) || marks.includes(text.charAt(at)) : isGapAt(text, at)) return at;
    if ("<[{".includes(text.charAt(at))) depth++;
    else if (depth > 0 && ">]}".includes(text.charAt(at))) depth--;
  }
  return length;
}

/** The `]` that closes the `[` here, or -1. */
export function closingBracket(text: string, open: number): number {
  const length = text.length;
  let depth = 0;
  for (let at = open; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code === Byte.OpenBracket) depth++;
    else if (code === Byte.CloseBracket && --depth === 0) return at;
  }
  return -1;
}

/** Whether an option starts here, rather than a bullet, a rule or a dash in prose. */
export function isOptionAt(text: string, at: number): boolean {
  if (text.charCodeAt(at) !== Byte.Dash || at + 1 >= text.length) return false;
  const second = text.charCodeAt(at + 1);
  if (second !== Byte.Dash) return !isSpace(second) && second !== Byte.Greater && second !== Byte.Equals;
  const third = text.charCodeAt(at + 2);
  return isAlphanumeric(third) || third === Byte.OpenBracket || text.slice(at + 2, at + 5) === "(no";
}

/** Past the quote that closes one here, or -1 if there is none before a gap. */
export function quotedEnd(text: string, from: number): number {
  const quote = text.charAt(from);
  if (quote !== "'" && quote !== '"') return -1;
  const close = text.indexOf(quote, from + 1);
  return close < 0 || findGap(text.slice(from, close), 0) >= 0 ? -1 : close + 1;
}

/** A name as part of a variable's. */
export function variableKey(name: string): string {
  const bytes = bytesOf(name);
  for (let at = 0; at < bytes.length; at++) {
    if (!isAlphanumeric(bytes[at])) bytes[at] = Byte.Underscore;
  }
  return textOf(bytes, 0, bytes.length);
}

/** `file` of the variable's key `input_file`. */
export function lastWordOfKey(key: string): string {
  return key.slice(key.lastIndexOf("_") + 1);
}

/** Task runners have names like `db:migrate`. */
export function isCommandName(word: string): boolean {
  return !word.endsWith(":") && !word.endsWith(".") && isPlainName(word.split(":").join("-"));
}
