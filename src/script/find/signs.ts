// Tells from a script's bytes that it cannot have a parser, which is so for most scripts. In doubt, it may have one.
import { Byte } from "../../bytes/byte.ts";
import { bytesOf } from "../../bytes/text.ts";
import { isOneOf } from "../syntax/cursor.ts";

const MOST_PREFIXES = 20;

/** A loop written by hand compares a word with a pattern such as `-v`, or with `x-v` if that word is `x$1`. */
export function mayParseOptions(code: string): boolean {
  if (namesLibrary(code)) return true;
  const text = `\n${code}\n\0`;
  const bytes = bytesOf(text);
  const prefixes = new Set<string>();
  let end = 0;
  for (let dash = text.indexOf("-"); dash >= 0; dash = text.indexOf("-", end)) {
    let start = dash;
    while (bytes[start - 1] > Byte.Space) start--;
    end = dash;
    while (bytes[end] > Byte.Space) end++;
    if (!isCompared(text, start, end, lastBefore(bytes, start), bytes[firstAfter(bytes, end)])) continue;
    for (const prefix of prefixesIn(text.slice(start, end))) prefixes.add(prefix);
    // `${1#-}` makes an option of any pattern.
    if (prefixes.has("") || prefixes.has("#") || prefixes.size > MOST_PREFIXES) return true;
  }
  return [...prefixes].some((prefix: string): boolean => code.includes(`${prefix}$`) || code.includes(`${prefix}"$`));
}

/** getopt, getopts, `$GETOPT` and our own comments, zsh's zparseopts, and shflags. */
function namesLibrary(code: string): boolean {
  return ["getopt", "Getopt", "etOpt", "GETOPT", "zparseopts", "DEFINE_"].some((name: string): boolean =>
    code.includes(name),
  );
}

/** Whether a word may stand beside `=`, or be the subject or a pattern of `case`. `before` is the end of the word before it. */
function isCompared(text: string, start: number, end: number, before: number, next: number): boolean {
  const last = text.charCodeAt(before);
  if (last === Byte.Equals || last === Byte.Tilde || endsInKeyword(text, before, "case")) return true;
  const startsBranch =
    last === Byte.Newline ||
    isSeparator(last) ||
    last === Byte.OpenParen ||
    text.charCodeAt(start) === Byte.Bar ||
    endsInKeyword(text, before, "in");
  if (!startsBranch && next !== Byte.Equals) return false;
  const word = text.slice(start, end);
  // Not the end of `$(id -u) = 0`.
  if (next === Byte.Equals) return word.includes("#") || !word.includes(")");
  return word.includes(")") || word.includes("|") || next === Byte.CloseParen || next === Byte.Bar;
}

function isSeparator(byte: number): boolean {
  return byte === Byte.Bar || byte === Byte.Semicolon || byte === Byte.Ampersand;
}

function endsInKeyword(text: string, last: number, keyword: string): boolean {
  const start = last + 1 - keyword.length;
  return text.charCodeAt(start) === keyword.charCodeAt(0) && text.slice(start, last + 1) === keyword;
}

/** The last byte before this place that is no blank. A backslash makes one of a newline. */
function lastBefore(bytes: Buffer, from: number): number {
  let at = from - 1;
  for (; at > 0; at--) {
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
