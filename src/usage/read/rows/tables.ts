// Cuts every line that starts like an option into head and description, using all the rows of its table as evidence.

import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong, isSpace, skipSpaces, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { isUsageLine } from "../lines/labels.ts";
import type { Line } from "../lines/line.ts";
import { closingBracket, columnOf, findGap, isGapAt, isOptionAt } from "../lines/notation.ts";
import { isSmallWord } from "../lines/vocabulary.ts";
import { Columns } from "./columns.ts";
import { readHead } from "./head-reader.ts";
import { Guess, OptionHead } from "./option-head.ts";

const HEADINGS_WITH_ROW = "options option where flags switches parameters arguments";
const LONGEST_HEADING = 30;

/** A line that may be an option's row. Whether it is one is for the outline to say. */
export class Cut {
  readonly line: Line;
  /** The line, with spaces in place of the brackets of `[-v]`. */
  readonly text: string;
  readonly from: number;
  /** The number of its table. Tables end at headings. */
  readonly table: number;
  /** That of a description below, or -1. */
  nextIndent: number = -1;
  columns: Columns;
  head: OptionHead = new OptionHead();

  constructor(line: Line, text: string, from: number, table: number, columns: Columns) {
    this.line = line;
    this.text = text;
    this.from = from;
    this.table = table;
    this.columns = columns;
  }
}

/** By the number of their line. */
export function cutRows(lines: Line[]): Map<number, Cut> {
  const cuts = new Map<number, Cut>();
  const doubtful: Cut[] = [];
  const unknown = new Columns();
  const everywhere = new Columns();
  let columns = new Columns();
  let table = 0;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    const from = headStart(line);
    if (from < 0) {
      if (columns.usual >= 0 && (line.text.endsWith(":") || isUsageLine(line))) columns = new Columns();
      if (line.text.endsWith(":") || line.text === "") table++;
      continue;
    }
    const cut = new Cut(line, from === line.start + 1 ? unbracketed(line) : line.text, from, table, columns);
    if (at + 1 < lines.length) cut.nextIndent = descriptionIndent(lines[at + 1]!, columnOf(line.text, from));
    readHead(cut.head, cut.text, from, unknown, cut.nextIndent);
    cuts.set(line.number, cut);
    if (cut.head.usedColumns) doubtful.push(cut);
    if (cut.head.descriptionAt >= 0 && !cut.head.isSetOff && cut.head.guess === Guess.None) {
      columns.hasCrampedRows = true;
      everywhere.hasCrampedRows = true;
    }
    const column = sureColumn(cut);
    if (column < 0) continue;
    columns.vote(column);
    everywhere.vote(column);
  }
  for (const cut of doubtful) {
    if (cut.columns.usual < 0) cut.columns = everywhere;
    cut.head = new OptionHead();
    readHead(cut.head, cut.text, cut.from, cut.columns, cut.nextIndent);
  }
  return cuts;
}

/** Where an option starts: first on the line, in `[-v]` or `(-o | --out)`, or after `*` or `Options:`. Else -1. */
function headStart(line: Line): number {
  const text = line.text;
  if (isOptionAt(text, line.start)) return line.start;
  if (text.charAt(line.start) === "[") {
    const close = closingBracket(text, line.start);
    const next = skipSpaces(text, close + 1);
    const isDescribed =
      close >= 0 &&
      (isGapAt(text, close + 1) ||
        ":-".includes(text.charAt(next)) ||
        (next > close + 1 && wordsOf(text.slice(next)).some((word: string): boolean => isSmallWord(word))));
    return isDescribed && next < text.length && text.charAt(next) !== "[" && isOptionAt(text, line.start + 1)
      ? line.start + 1
      : -1;
  }
  if (text.charAt(line.start) === "(" && isOptionAt(text, line.start + 1)) {
    const close = text.indexOf(")");
    const isNames = close >= 0 && text.slice(line.start, close).includes("|") && findGap(text, close) >= 0;
    return isNames ? line.start + 1 : -1;
  }
  if (text.charAt(line.start) === "*" && text.charAt(line.start + 1) === " ") {
    const first = skipSpaces(text, line.start + 1);
    if (isOptionAt(text, first) && findGap(text, first) >= 0) return first;
  }
  const colon = text.indexOf(":");
  if (colon < 0 || colon - line.start > LONGEST_HEADING) return -1;
  const from = skipSpaces(text, colon + 1);
  if (!isOptionAt(text, from) || findGap(text, from) < 0) return -1;
  const heading = lowerCased(text.slice(line.start, colon));
  return isAmong(HEADINGS_WITH_ROW, heading.slice(heading.lastIndexOf(" ") + 1)) ? from : -1;
}

function unbracketed(line: Line): string {
  const text = line.text;
  if (text.charAt(line.start) === "(") {
    // A value stays one space from its name, and the description in its column.
    const end = text.indexOf(")");
    const gap = findGap(text, end);
    return `${text.slice(0, line.start)} ${text.slice(line.start + 1, end)}${text.slice(end + 1, gap)} ${text.slice(gap)}`;
  }
  const close = closingBracket(text, line.start);
  return `${text.slice(0, line.start)} ${text.slice(line.start + 1, close)} ${text.slice(close + 1)}`;
}

function descriptionIndent(next: Line, headColumn: number): number {
  return next.text !== "" && next.indent > headColumn && !isOptionAt(next.text, next.start) ? next.indent : -1;
}

/** Where the description starts if the row alone tells, else -1. */
function sureColumn(cut: Cut): number {
  const head = cut.head;
  if (head.fault !== "") return -1;
  if (head.descriptionAt < 0) return head.isLoose || head.usedColumns ? -1 : cut.nextIndent;
  if (!head.isSetOff || !isSpace(cut.text.charCodeAt(head.descriptionAt - 1))) return -1;
  // With a second gap, the first cell may yet be a value or a name.
  const hasThirdCell =
    head.usedColumns && (findGap(cut.text, head.descriptionAt) >= 0 || isMarkAfterWord(cut.text, head.descriptionAt));
  if (hasThirdCell || (head.usedColumns && isOptionAt(cut.text, head.descriptionAt))) return -1;
  return columnOf(cut.text, head.descriptionAt);
}

function isMarkAfterWord(text: string, from: number): boolean {
  const next = text.slice(wordEnd(text, from), wordEnd(text, from) + 3);
  return next === " : " || next === " - ";
}
