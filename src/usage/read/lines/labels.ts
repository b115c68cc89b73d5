// What tells that a line is a usage line.
import { isAlphanumeric, isDigit, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import type { Line } from "./line.ts";
import { findGap, isCapitalized, isOptionAt, isUpperWord } from "./notation.ts";
import { isCommonPlaceholder, isSmallWord, meansUsage } from "./vocabulary.ts";

const LONGEST_LABEL = 60;
const MOST_LABEL_WORDS = 6;
const LAUNCHERS = "bash sh zsh ksh dash sudo source . $ % #";
const FEEDERS = "cat echo printf ls find grep curl";
const WIDE_COLON = "\xef\xbc\x9a";

/** Where the text after a label such as `usage:` starts, or -1 if the line has another start. */
export function afterLabel(line: Line, label: string): number {
  const end = line.start + label.length;
  if (line.text.charAt(end - 1) !== ":" || lowerCased(line.text.slice(line.start, end)) !== label) return -1;
  return skipSpaces(line.text, end);
}

/** `Usage:`, or `USAGE` alone. Only these start a command's block, and a text that has one needs no other label. */
export function isUsageLine(line: Line): boolean {
  if (line.text.length - line.start === 5) return lowerCased(line.content()) === "usage";
  return afterLabel(line, "usage:") >= 0;
}

/** Where the text after `SYNOPSIS`, `Syntax2 :`, `Usage for x:`, `Program usage:` or `x: Usage` starts; else -1. */
export function afterOtherLabel(line: Line): number {
  const text = line.text;
  const start = lowerCased(text.slice(0, line.start + LONGEST_LABEL));
  const at = Math.max(start.indexOf("usage"), Math.max(start.indexOf("syntax"), start.indexOf("synopsis")));
  if (at < 0 || isOptionAt(text, line.start) || isAlphanumeric(text.charCodeAt(at - 1))) return -1;
  const colon = start.indexOf(":", at);
  const end = wordEnd(text, at);
  const label = text.slice(0, colon < 0 ? end : colon);
  if (wordsOf(label).length > MOST_LABEL_WORDS || label.includes("[") || label.includes("<")) return -1;
  if (colon >= 0) return skipSpaces(text, colon + 1);
  return at === line.start || trimmed(text.slice(0, at)).endsWith(":") ? skipSpaces(text, end) : -1;
}

/** Where the form starts in `Use: t [-q]` or `Uso: t <archivo>`; else -1. Prose may start so too. */
export function afterTranslatedLabel(line: Line): number {
  const start = line.text.slice(line.start, line.start + LONGEST_LABEL);
  const colon = start.includes(WIDE_COLON) ? WIDE_COLON : ":";
  const end = start.indexOf(colon);
  const from = skipSpaces(line.text, line.start + end + colon.length);
  return end > 0 && meansUsage(trimmed(start.slice(0, end))) && isPlainlySynopsis(line.text, from) ? from : -1;
}

/** Past `$0`, `${0}`, `$(basename "$0")` and their like, which a text has where no shell expands them; else -1. */
export function scriptNameEnd(text: string, from: number): number {
  const first = text.charAt(from);
  if (first !== "$" && first !== "`") return -1;
  const start = text.slice(from, from + LONGEST_LABEL);
  const isCall = start.startsWith(first === "$" ? "$(basename " : "`basename ");
  const size = isCall
    ? start.indexOf(first === "$" ? ")" : "`", 1) + 1
    : start.startsWith("${")
      ? start.indexOf("}") + 1
      : 2;
  const variable = isCall
    ? wordsOf(
        start
          .slice(0, Math.max(size - 1, 1))
          .split('"')
          .join(""),
      ).pop()!
    : start.slice(0, size);
  return isAmong("$0 ${0} ${0##*/}", variable) && !isAlphanumeric(text.charCodeAt(from + size)) ? from + size : -1;
}

/** Past `bash`, `sh`, `sudo` or `.` where the program's name follows. */
export function afterLauncher(text: string, from: number): number {
  const end = wordEnd(text, from);
  if (!isAmong(LAUNCHERS, text.slice(from, end))) return from;
  const next = skipSpaces(text, end);
  const word = text.slice(next, wordEnd(text, next));
  return isProgramName(word) && !isUpperWord(word) && !isCommonPlaceholder(word) ? afterLauncher(text, next) : from;
}

/** Past `cat notes |`, which shows what the program reads. */
export function afterPipe(text: string, from: number): number {
  const bar = text.indexOf(" | ", from);
  if (bar < 0) return from;
  const next = skipSpaces(text, bar + 2);
  const feeder = text.slice(from, wordEnd(text, from));
  const word = text.slice(next, wordEnd(text, next));
  const isFed =
    scriptNameEnd(text, next) >= 0
      ? scriptNameEnd(text, afterLauncher(text, from)) < 0
      : isAmong(FEEDERS, feeder) && isProgramName(word) && !isUpperWord(word) && word !== feeder;
  const isChoice = text.slice(from, bar).includes("[") || text.slice(from, bar).includes("(");
  return isFed && !isChoice ? next : from;
}

export function isProgramName(word: string): boolean {
  const first = word.charAt(0);
  const isNumbering = isDigit(word.charCodeAt(0)) && (word.endsWith(")") || word.endsWith("."));
  return word !== "" && !isNumbering && (isAlphanumeric(word.charCodeAt(0)) || "./$_~'\"`".includes(first));
}

/** How many words outside brackets a line has before any gap, or -1 if they make a sentence. */
export function bareWordCount(text: string, from: number): number {
  const gap = findGap(text, skipSpaces(text, wordEnd(text, from)));
  const words = wordsOf(text.slice(from, gap < 0 ? text.length : gap));
  let depth = 0;
  let count = 0;
  for (let at = 1; at < words.length; at++) {
    const word = words[at]!;
    if (depth === 0 && !"[<{(|".includes(word.charAt(0))) {
      const endsClause = ".,:".includes(word.slice(-1)) && !word.endsWith("..") && !word.startsWith("-");
      if (isSmallWord(word) || word === "-" || endsClause || (at === 1 && isCapitalized(word))) return -1;
      count++;
    }
    for (let index = 0; index < word.length; index++) {
      if ("[<{(".includes(word.charAt(index))) depth++;
      else if (depth > 0 && "]>})".includes(word.charAt(index))) depth--;
    }
  }
  return count;
}

/** A name, then brackets, placeholders or options, and no sentence. */
export function isPlainlySynopsis(text: string, from: number): boolean {
  const start = afterLauncher(text, from);
  const end = wordEnd(text, start);
  const name = text.slice(start, end);
  // `Note: [see below]`, but not `/bin/t: [-a] <x>`.
  const isLabel = name.endsWith(":") && text.slice(end, end + 3) !== " [-";
  if (!isProgramName(name) || isLabel || name.endsWith(",") || isCapitalized(name)) return false;
  const gap = findGap(text, skipSpaces(text, end));
  const rest = `${text.slice(end, gap < 0 ? text.length : gap)} `;
  const angle = rest.indexOf(" <");
  const hasPlaceholder = angle >= 0 && !rest.slice(angle).includes("@");
  const hasBrackets = rest.includes(" [") || rest.includes(" {") || (rest.includes(" (") && rest.includes("|"));
  return (hasPlaceholder || hasBrackets || rest.includes(" OPTION")) && bareWordCount(text, start) >= 0;
}
