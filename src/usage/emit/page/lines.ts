// What a line of prose looks like.
import { isAllDigits, isLower, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordAt, wordsOf } from "../../../bytes/spacing.ts";
import { findGap, isCapitalized, isOptionAt, isUpperWord, TAB_WIDTH } from "../../read/lines/notation.ts";
import { isSmallWord } from "../../read/lines/vocabulary.ts";
import { printable } from "../display.ts";

/** In words. */
const LONGEST_TERM = 3;
/** A shorter line was ended on purpose. */
const SHORTEST_WRAPPED = 45;
const BULLET = "\xe2\x80\xa2";

/** A line with its indent, printable and without tabs. */
export function laidOut(indent: number, text: string): string {
  let line = " ".repeat(indent);
  const cells = text.split("\t");
  for (let at = 0; at < cells.length; at++) {
    if (at > 0) line += " ".repeat(TAB_WIDTH - (line.length % TAB_WIDTH));
    line += printable(cells[at]!);
  }
  return trimmed(line) === "" ? "" : line.slice(0, indentOf(line)) + trimmed(line);
}

export function indentOf(line: string): number {
  return skipSpaces(line, 0);
}

export function leastIndent(lines: string[]): number {
  let least = -1;
  for (const line of lines) {
    if (line !== "" && (least < 0 || indentOf(line) < least)) least = indentOf(line);
  }
  return Math.max(least, 0);
}

/** Two spaces, other than those that some put after a sentence, or by a slip in the middle of one. */
export function hasColumns(line: string): boolean {
  const firstCellEnd = indentOf(line) + wordsOf(line).slice(0, LONGEST_TERM).join(" ").length + 1;
  for (let gap = findGap(line, indentOf(line)); gap >= 0; gap = findGap(line, skipSpaces(line, gap))) {
    const before = line.charAt(")\"'".includes(line.charAt(gap - 1)) ? gap - 2 : gap - 1);
    if (skipSpaces(line, gap) > gap + 2) return true;
    const isSlip = isLower(before.charCodeAt(0)) && isLower(line.charCodeAt(gap + 2)) && gap >= firstCellEnd;
    if (!".!?,;".includes(before) && !isSlip) return true;
  }
  return false;
}

export function firstWord(line: string): string {
  return wordAt(line, indentOf(line));
}

export function isBullet(line: string): boolean {
  return ["-", "*", BULLET].includes(firstWord(line)) && trimmed(line) !== firstWord(line);
}

/** `Note: ...`, `2. ...` */
export function startsAfresh(line: string): boolean {
  const word = firstWord(line);
  if (word.endsWith(":") && isUpper(word.charCodeAt(0))) return true;
  return ".):".includes(word.slice(-1)) && word.length < 4 && isAllDigits(word.slice(0, -1));
}

/** `fast: skip the checks`, `Step 1: ...`, `JOBS - how many`, `[all] do both`, `$ t -v`, `./t -v` */
export function isItem(line: string): boolean {
  const words = wordsOf(line);
  if (words.length < 2) return false;
  const isLabelled =
    words[0]!.endsWith(":") || (words[1]!.endsWith(":") && words.length > 2 && isUpper(words[0]!.charCodeAt(0)));
  return (
    isLabelled ||
    isAmong("- -- = : => ->", words[1]!) ||
    isAmong("$ % # +", words[0]!) ||
    words[0]!.startsWith("./") ||
    (words[0]!.startsWith("[") && words[0]!.endsWith("]"))
  );
}

export function isRowOfOption(line: string): boolean {
  return isOptionAt(line, indentOf(line));
}

/** `BUILD_DIR is where to build` */
export function startsWithVariable(line: string): boolean {
  return isUpperWord(firstWord(line)) && firstWord(line).includes("_");
}

/** Whether a line stops in the middle of a sentence. */
export function breaksOff(line: string): boolean {
  return isSmallWord(line.slice(line.lastIndexOf(" ") + 1)) || line.endsWith(" or") || line.endsWith("e.g.");
}

/** A word that would have no capital in the middle of a sentence. */
export function opensSentence(word: string): boolean {
  return isAmong("It This These The If Can Use Useful Need For", word) || word.startsWith("https://");
}

/** Whether the next line seems to start a sentence, though this one has no full stop. */
export function lacksFullStop(line: string, next: string): boolean {
  const first = firstWord(next);
  if (line === "" || ".!?,".includes(line.slice(-1))) return false;
  if (opensSentence(first)) return !breaksOff(line) || isCapitalized(first);
  const isWord = isCapitalized(first) && lowerCased(first.slice(1)) === first.slice(1);
  // `Red` above `Hat` is one name.
  const isName = isCapitalized(line.slice(line.lastIndexOf(" ") + 1)) && line.length > SHORTEST_WRAPPED;
  return isWord && !isName && !breaksOff(line);
}

/** `Reads the table and prints it`, as opposed to a command or a row. */
export function isSentence(line: string): boolean {
  const words = wordsOf(line);
  const hasSmallWord = words.some((word: string): boolean => isSmallWord(word));
  return words.length > LONGEST_TERM && isCapitalized(words[0]!) && hasSmallWord && !hasColumns(line);
}

/** `input_file`, if its description is below it. */
export function isTerm(line: string): boolean {
  return line !== "" && wordsOf(line).length <= LONGEST_TERM && !hasColumns(line) && !".:".includes(line.slice(-1));
}

/** Whether a long line breaks off in a sentence that the next one goes on with, at whatever indent. */
export function isWrapped(line: string, next: string): boolean {
  const isOpen = line.endsWith(",") || isLower(line.charCodeAt(line.length - 1));
  return isOpen && line.length > SHORTEST_WRAPPED && isLower(next.charCodeAt(indentOf(next))) && !hasColumns(next);
}
