// Tells running text from lists, tables and code by its layout.
import { isLower, isUpper } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { findGap } from "../../read/lines/notation.ts";
import { Passage, Shape } from "./document.ts";
import {
  breaksOff,
  firstWord,
  hasColumns,
  indentOf,
  isBullet,
  isItem,
  isSentence,
  isTerm,
  isWrapped,
  lacksFullStop,
  laidOut,
  leastIndent,
  opensSentence,
  startsAfresh,
  startsWithVariable,
} from "./lines.ts";

/** No text is wrapped to fewer columns than the one, and the width of any is counted as at most the other. */
const NARROWEST = 30;
const WIDEST = 76;

/** Lines stay apart unless the next one's first word would hardly have fitted. */
function paragraph(lines: string[]): Passage {
  const wrapping = new Wrapping(lines);
  const joined: string[] = [];
  let words: string[] = [];
  for (let at = 0; at < lines.length; at++) {
    // `read-` above `only` is one word.
    const head = words.length > 0 && isBrokenAtHyphen(words[words.length - 1]!, lines[at]!) ? words.pop()! : "";
    for (const word of wordsOf(head + trimmed(lines[at]!))) words.push(word);
    if (at + 1 < lines.length && wrapping.runsOn(lines[at]!, lines[at + 1]!)) continue;
    joined.push(words.join(" "));
    words = [];
  }
  return new Passage(Shape.Paragraph, joined);
}

function isBrokenAtHyphen(word: string, next: string): boolean {
  const goesOn = isLower(firstWord(next).charCodeAt(0)) && !isAmong("and or", firstWord(next));
  return word.endsWith("-") && isLower(word.charCodeAt(word.length - 2)) && goesOn;
}

class Wrapping {
  private readonly width: number;
  private readonly hasFullStops: boolean;
  private readonly isList: boolean;
  private readonly listsVariables: boolean;

  constructor(lines: string[]) {
    let width = NARROWEST;
    for (const line of lines) width = Math.max(width, Math.min(line.length, WIDEST));
    this.width = width;
    this.hasFullStops = lines.length > 2 && lines[lines.length - 1]!.endsWith(".");
    this.isList = lines.filter((line: string): boolean => isItem(line)).length > 1;
    this.listsVariables = lines.filter((line: string): boolean => startsWithVariable(line)).length > 1;
  }

  runsOn(line: string, next: string): boolean {
    const first = firstWord(next);
    if (first === "" || startsAfresh(next)) return false;
    if (breaksOff(line) || (line.endsWith(",") && isLower(first.charCodeAt(0)))) return true;
    if (this.listsVariables && startsWithVariable(next)) return false;
    const length = line.length + 1 + first.length;
    // In a text with full stops, a capital or a colon after a full line is more likely in the middle of a sentence.
    const isProse =
      this.hasFullStops && length >= this.width && !opensSentence(first) && !(this.isList && isItem(next));
    return isProse || (length * 3 > this.width * 2 && !lacksFullStop(line, next) && !isItem(next));
  }
}

/** Lines from `laidOut`. Those indented beyond `margin` keep their layout, unless they are sentences. -1 is for code. */
export function passagesOf(lines: string[], margin: number): Passage[] {
  const passages: Passage[] = [];
  const isVerbatim = (line: string): boolean => line !== "" && (indentOf(line) > margin || hasColumns(line));
  const isListed = (line: string): boolean => margin >= 0 && isBullet(line) && !hasColumns(line);
  for (let at = 0; at < lines.length; ) {
    const line = lines[at]!;
    let end = at + 1;
    const goesOn = (test: (next: string) => boolean): boolean =>
      end < lines.length && lines[end]! !== "" && !isListed(lines[end]!) && test(lines[end]!);
    const isBelow = (next: string): boolean => indentOf(next) > indentOf(line) && !hasColumns(next);
    if (isListed(line)) {
      while (goesOn((next: string): boolean => isBelow(next) || isWrapped(lines[end - 1]!, next))) end++;
      const item = new Passage(Shape.Bullet, []);
      item.passages.push(paragraph([line.slice(wordEnd(line, indentOf(line)))].concat(lines.slice(at + 1, end))));
      passages.push(item);
    } else if (margin >= 0 && isTerm(line) && goesOn((next: string): boolean => isBelow(next) && isSentence(next))) {
      while (goesOn(isBelow)) end++;
      passages.push(described(trimmed(line), lines.slice(at + 1, end)));
    } else if (margin < 0 && proseEnd(lines, at) > at) {
      end = proseEnd(lines, at);
      passages.push(paragraph(lines.slice(at, end)));
    } else if (isVerbatim(line) && !isFirstLineIndent(lines, at, margin) && !(margin >= 0 && isSentence(line))) {
      for (let next = end; next < lines.length && !isListed(lines[next]!); next++) {
        const isTermOver = isTerm(lines[next]!) && next + 1 < lines.length && isSentence(lines[next + 1]!);
        if (margin >= 0 && lines[next - 1]! === "" && (isSentence(lines[next]!) || isTermOver)) break;
        if (margin < 0 && proseEnd(lines, next) > next) break;
        if (isVerbatim(lines[next]!)) end = next + 1;
        else if (lines[next]! !== "") break;
      }
      const kept = lines.slice(at, end);
      const rows = rowsOf(margin >= 0 ? kept : []);
      // A table keeps its columns, unless its second is wrapped.
      const entries = rows.length < kept.filter((each: string): boolean => each !== "").length ? rows : [];
      for (const each of entries) passages.push(each);
      const indent = leastIndent(kept);
      if (entries.length === 0)
        passages.push(
          new Passage(
            Shape.Verbatim,
            kept.map((each: string): string => each.slice(indent)),
          ),
        );
    } else if (line !== "") {
      // `Note: text` may hang its further lines under the text.
      const hang = startsAfresh(line) ? skipSpaces(line, wordEnd(line, indentOf(line))) : indentOf(line);
      const isAligned = (next: string): boolean => indentOf(next) === hang && !hasColumns(next);
      while (
        goesOn((next: string): boolean => !isVerbatim(next) || isAligned(next) || isWrapped(lines[end - 1]!, next))
      )
        end++;
      passages.push(paragraph(lines.slice(at, end)));
    }
    at = end;
  }
  return passages;
}

/** Among examples, the end of a paragraph that starts here and is made of whole sentences; else `at`. */
function proseEnd(lines: string[], at: number): number {
  if (!isSentence(lines[at]!) || (at > 0 && lines[at - 1]! !== "")) return at;
  let end = at + 1;
  while (end < lines.length && lines[end]! !== "") end++;
  return lines[end - 1]!.endsWith(".") && !lines[end - 1]!.endsWith(" .") ? end : at;
}

function described(term: string, lines: string[]): Passage {
  const passage = new Passage(Shape.Entry, [term]);
  passage.passages.push(paragraph(lines));
  return passage;
}

/** An entry for each row, if the lines are a table of two columns. Else none. */
export function rowsOf(table: string[]): Passage[] {
  const lines = table.filter((line: string): boolean => line !== "");
  const entries: Passage[] = [];
  for (let at = 0; at < lines.length; ) {
    const row = lines[at]!;
    const gap = findGap(row, indentOf(row));
    if (gap < 0 || hasColumns(row.slice(gap))) return [];
    const column = skipSpaces(row, gap);
    const text = [" ".repeat(column) + row.slice(column)];
    for (at++; at < lines.length && indentOf(lines[at]!) >= column && !hasColumns(lines[at]!); at++)
      text.push(lines[at]!);
    entries.push(described(trimmed(row.slice(0, gap)), text));
  }
  return entries;
}

/** A paragraph whose first line is pushed in, and runs on into the next. */
function isFirstLineIndent(lines: string[], at: number, margin: number): boolean {
  const line = lines[at]!;
  const next = at + 1 < lines.length ? lines[at + 1]! : "";
  const startsParagraph = (at === 0 || lines[at - 1]! === "") && isUpper(line.charCodeAt(indentOf(line)));
  return startsParagraph && !hasColumns(line) && line.length > 2 * NARROWEST && next !== "" && indentOf(next) <= margin;
}

/** A description's lines have lost their indents, so a list is told by its marks, and a table needs two rows. */
export function descriptionPassages(description: string): Passage[] {
  const written = description.split("\n").map((line: string): string => laidOut(0, trimmed(line)));
  const isTable = written.filter((line: string): boolean => hasColumns(line) && !isBullet(line)).length > 1;
  const lines: string[] = [];
  let isInItem = false;
  for (const line of written) {
    const goesOn: boolean = isInItem && isLower(line.charCodeAt(0));
    isInItem = goesOn || isBullet(line);
    lines.push((goesOn ? "  " : "") + (isTable && !isInItem ? line : wordsOf(line).join(" ")));
  }
  return passagesOf(lines, 0);
}
