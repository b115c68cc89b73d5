// Tells from a script's bytes that it cannot have a parser, which is so for most scripts. In doubt, it may have one.
import { Byte } from "../../bytes/byte.ts";
import { trimmed } from "../../bytes/spacing.ts";
import { bytesOf } from "../../bytes/text.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { getoptMentions } from "./calls.ts";

const MOST_PREFIXES = 20;
/** In bytes. */
const LONGEST_LINE = 500;
/** So that a look beyond a word stays within the bytes. */
const MARGIN = "\n\n\n";

/** A loop written by hand compares a word with a pattern such as `-v`, or with `x-v` if that word is `x$1`. */
export function mayParseOptions(code: string): boolean {
  if (getoptMentions(code).length > 0 || code.includes("zparseopts") || code.includes("DEFINE_")) return true;
  const text = `${MARGIN}${code}${MARGIN}\0`;
  const bytes = bytesOf(text);
  const prefixes = new Set<string>();
  let end = 0;
  for (let dash = text.indexOf("-"); dash >= 0; dash = text.indexOf("-", end)) {
    let start = dash;
    while (bytes[start - 1] > Byte.Space) start--;
    end = dash;
    while (bytes[end] > Byte.Space) end++;
    if (!isCompared(text, bytes, start, end) || lineBefore(text, start).startsWith("#")) continue;
    for (const prefix of prefixesIn(text.slice(start, end))) prefixes.add(prefix);
    // `${1#-}` makes an option of any pattern.
    if (prefixes.has("") || prefixes.has("#") || prefixes.size > MOST_PREFIXES) return true;
  }
  return [...prefixes].some((prefix: string): boolean => code.includes(`${prefix}$`) || code.includes(`${prefix}"$`));
}

/** Whether a word may stand beside `=`, `==` or `=~`, or be the subject or a pattern of `case`. */
function isCompared(text: string, bytes: Buffer, start: number, end: number): boolean {
  const before = lastBefore(bytes, start);
  const after = firstAfter(bytes, end);
  if (isOperator(bytes, bytes[before - 1] <= Byte.Space ? before : before - 1) || endsIn(text, before, "case"))
    return true;
  let isClosed = false;
  let isOpened = false;
  let endsBranch = false;
  for (let at = start; at < end; at++) {
    if (bytes[at] === Byte.CloseParen || bytes[at] === Byte.Bar) isClosed = true;
    else if (bytes[at] === Byte.OpenParen || bytes[at] === Byte.Hash) isOpened = true;
    else if (bytes[at] === Byte.Semicolon && isSeparator(bytes[at + 1])) endsBranch = true;
  }
  // Not the end of `$(id -u) = 0`.
  if (isOperator(bytes, after) && (isOpened || !isClosed)) return true;
  if (!isClosed && bytes[after] !== Byte.CloseParen && bytes[after] !== Byte.Bar) return false;
  const last = bytes[before];
  const startsBranch = last === Byte.Newline || last === Byte.OpenParen || isSeparator(last) || endsBranch;
  return startsBranch || bytes[start] === Byte.Bar || endsIn(text, before, "in");
}

/** Whether a word of one or two bytes starts here, with `=`. */
function isOperator(bytes: Buffer, at: number): boolean {
  return (
    bytes[at] === Byte.Equals &&
    bytes[at - 1] <= Byte.Space &&
    (bytes[at + 1] <= Byte.Space || bytes[at + 2] <= Byte.Space)
  );
}

/** From the line's first word up to this place. Empty if the line is very long. */
function lineBefore(text: string, at: number): string {
  const above = text.slice(Math.max(at - LONGEST_LINE, 0), at + 1);
  return above.includes("\n") ? trimmed(above.slice(above.lastIndexOf("\n") + 1)) : "";
}

function isSeparator(byte: number): boolean {
  return byte === Byte.Bar || byte === Byte.Semicolon || byte === Byte.Ampersand;
}

function endsIn(text: string, last: number, keyword: string): boolean {
  const start = last + 1 - keyword.length;
  return text.charCodeAt(start) === keyword.charCodeAt(0) && text.slice(start, last + 1) === keyword;
}

/** The last byte before this place that is no blank. A backslash makes one of a newline. */
function lastBefore(bytes: Buffer, from: number): number {
  let at = from - 1;
  for (; at > MARGIN.length - 1; at--) {
    if (bytes[at] === Byte.Newline && bytes[at - 1] === Byte.Backslash) at--;
    else if (bytes[at] !== Byte.Space && bytes[at] !== Byte.Tab) break;
  }
  return at;
}

/** Inside `[[ ]]`, any newline is a blank. */
function firstAfter(bytes: Buffer, from: number): number {
  let at = from;
  while (
    bytes[at] === Byte.Space ||
    bytes[at] === Byte.Tab ||
    bytes[at] === Byte.Backslash ||
    bytes[at] === Byte.Newline
  )
    at++;
  return at;
}

/** What stands before the first dash of each pattern in the word, without quotes and the marks of a regex. */
function prefixesIn(word: string): string[] {
  const prefixes: string[] = [];
  let prefix = "";
  let hasDash = false;
  for (let at = 0; at < word.length; at++) {
    const character = word.charAt(at);
    if (character === "-" && (!hasDash || prefix.endsWith("#"))) prefixes.push(prefix.endsWith("#") ? "#" : prefix);
    if (isOneOf("(|;&", character)) prefix = "";
    else if (!isOneOf("\"'\\^[", character)) prefix += character;
    hasDash = character === "-" || (hasDash && !isOneOf("(|;&", character));
  }
  return prefixes.filter((each: string): boolean => !each.startsWith("*"));
}
