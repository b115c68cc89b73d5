// Tells running text from lists, tables and code by its layout.

import { isAllDigits, isUpper } from "../../../bytes/characters.ts";
import { skipSpaces, trimmed, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { findGap } from "../../read/lines/notation.ts";
import { printable } from "../display.ts";
import { Passage, Shape } from "./document.ts";

const TAB_WIDTH = 8;
/** No text is wrapped to fewer columns than the one, and the width of any is counted as at most the other. */
const NARROWEST = 30;
const WIDEST = 76;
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

function indentOf(line: string): number {
  return skipSpaces(line, 0);
}

export function leastIndent(lines: string[]): number {
  let least = -1;
  for (const line of lines) {
    if (line !== "" && (least < 0 || indentOf(line) < least)) least = indentOf(line);
  }
  return Math.max(least, 0);
}

/** Two spaces, other than those that some put after a sentence. */
function hasColumns(line: string): boolean {
  for (let gap = findGap(line, indentOf(line)); gap >= 0; gap = findGap(line, skipSpaces(line, gap))) {
    const before = line.charAt(")\"'".includes(line.charAt(gap - 1)) ? gap - 2 : gap - 1);
    if (!".!?,;".includes(before) || skipSpaces(line, gap) > gap + 2) return true;
  }
  return false;
}

function firstWord(line: string): string {
  return line.slice(indentOf(line), wordEnd(line, indentOf(line)));
}

function isBullet(line: string): boolean {
  return ["-", "*", BULLET].includes(firstWord(line)) && trimmed(line) !== firstWord(line);
}

/** `Note: ...`, `2. ...` */
function startsAfresh(line: string): boolean {
  const word = firstWord(line);
  if (word.endsWith(":")) return isUpper(word.charCodeAt(0));
  return (word.endsWith(".") || word.endsWith(")")) && word.length < 4 && isAllDigits(word.slice(0, -1));
}

/** Lines stay apart unless the next one's first word would hardly have fitted. */
function paragraph(lines: string[]): Passage {
  let width = NARROWEST;
  for (const line of lines) width = Math.max(width, Math.min(line.length, WIDEST));
  const joined: string[] = [];
  let words: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    for (const word of wordsOf(lines[at]!)) words.push(word);
    const next = at + 1 < lines.length ? lines[at + 1]! : "";
    const isFull = (lines[at]!.length + 1 + firstWord(next).length) * 3 > width * 2;
    if (next !== "" && isFull && !startsAfresh(next)) continue;
    joined.push(words.join(" "));
    words = [];
  }
  return new Passage(Shape.Paragraph, joined);
}

/** Lines from `laidOut`. Those indented beyond `margin` keep their layout. */
export function passagesOf(lines: string[], margin: number): Passage[] {
  const passages: Passage[] = [];
  const isVerbatim = (line: string): boolean => line !== "" && (indentOf(line) > margin || hasColumns(line));
  const isItem = (line: string): boolean => margin >= 0 && isBullet(line) && !hasColumns(line);
  for (let at = 0; at < lines.length; ) {
    const line = lines[at]!;
    let end = at + 1;
    const goesOn = (test: (next: string) => boolean): boolean =>
      end < lines.length && lines[end]! !== "" && !isItem(lines[end]!) && test(lines[end]!);
    if (isItem(line)) {
      while (goesOn((next: string): boolean => indentOf(next) > indentOf(line) && !hasColumns(next))) end++;
      const item = new Passage(Shape.Bullet, []);
      item.passages.push(paragraph([line.slice(wordEnd(line, indentOf(line)))].concat(lines.slice(at + 1, end))));
      passages.push(item);
    } else if (isVerbatim(line) && !isFirstLineIndent(lines, at, margin)) {
      for (let next = end; next < lines.length && !isItem(lines[next]!); next++) {
        if (isVerbatim(lines[next]!)) end = next + 1;
        else if (lines[next]! !== "") break;
      }
      const kept = lines.slice(at, end);
      const indent = leastIndent(kept);
      const shifted = kept.map((each: string): string => each.slice(indent));
      passages.push(new Passage(Shape.Verbatim, shifted));
    } else if (line !== "") {
      // `Note: text` may hang its further lines under the text.
      const hang = startsAfresh(line) ? skipSpaces(line, wordEnd(line, indentOf(line))) : -1;
      while (goesOn((next: string): boolean => !isVerbatim(next) || (indentOf(next) === hang && !hasColumns(next))))
        end++;
      passages.push(paragraph(lines.slice(at, end)));
    }
    at = end;
  }
  return passages;
}

/** A paragraph whose first line is pushed in, and runs on into the next. */
function isFirstLineIndent(lines: string[], at: number, margin: number): boolean {
  const line = lines[at]!;
  const next = at + 1 < lines.length ? lines[at + 1]! : "";
  const startsParagraph = (at === 0 || lines[at - 1]! === "") && isUpper(line.charCodeAt(indentOf(line)));
  return startsParagraph && !hasColumns(line) && line.length > 2 * NARROWEST && next !== "" && indentOf(next) <= margin;
}

export function descriptionPassages(description: string): Passage[] {
  return passagesOf(
    description.split("\n").map((line: string): string => laidOut(0, trimmed(line))),
    0,
  );
}
