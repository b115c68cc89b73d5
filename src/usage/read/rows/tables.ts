// Cuts every line that starts like an option into head and description, using all the rows of its table as evidence.
import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong, isSpace, skipSpaces, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { isUsageLine } from "../lines/labels.ts";
import type { Line } from "../lines/line.ts";
import { closingBracket, columnOf, findGap, isGapAt, isOptionAt } from "../lines/notation.ts";
import { isSmallWord } from "../lines/vocabulary.ts";
import { readHead, readLoneHead } from "./head-reader.ts";
import { Guess, OptionHead } from "./option-head.ts";
import { Columns, RowText } from "./row-text.ts";

const HEADINGS_WITH_ROW = "options option where flags switches parameters arguments";
const LONGEST_HEADING = 30;

/** A line that may be an option's row. Whether it is one is for the outline to say. */
export class Cut {
  readonly head: OptionHead;

  constructor(
    readonly line: Line,
    /** Its text has spaces in place of the brackets of `[-v]`. */
    readonly row: RowText,
    readonly from: number,
    /** The number of its table. Tables end at headings. */
    readonly table: number,
    readonly columns: Columns,
  ) {
    this.head = readHead(new OptionHead(), row, from);
  }
}

/** By the number of their line. The rows that leave no doubt give the columns, by which the others are read again. */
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
    const nextIndent = at + 1 < lines.length ? descriptionIndent(lines[at + 1]!, columnOf(line.text, from)) : -1;
    const row = new RowText(from === line.start + 1 ? unbracketed(line) : line.text, unknown, nextIndent);
    const cut = new Cut(line, row, from, table, columns);
    cuts.set(line.number, cut);
    if (row.usedColumns) doubtful.push(cut);
    if (cut.head.descriptionAt >= 0 && !cut.head.isSetOff && cut.head.guess === Guess.None) {
      columns.hasCrampedRows = true;
      everywhere.hasCrampedRows = true;
    }
    const column = sureColumn(cut.head, row);
    if (column < 0) continue;
    columns.vote(column);
    everywhere.vote(column);
  }
  for (const cut of doubtful) {
    const known = cut.columns.usual < 0 ? everywhere : cut.columns;
    const row = new RowText(cut.row.text, known, cut.row.nextIndent);
    cuts.set(cut.line.number, new Cut(cut.line, row, cut.from, cut.table, known));
  }
  return cuts;
}

/** Where an option starts in the line, or -1. */
function headStart(line: Line): number {
  const text = line.text;
  const start = line.start;
  if (isOptionAt(text, start)) return start;
  if (text.charAt(start) === "[") return isOptionAt(text, start + 1) && isBracketedRow(text, start) ? start + 1 : -1;
  if (text.charAt(start) === "(" && isOptionAt(text, start + 1)) {
    // `(-o | --out)  Where`
    const close = text.indexOf(")");
    return close >= 0 && text.slice(start, close).includes("|") && findGap(text, close) >= 0 ? start + 1 : -1;
  }
  // `* -v  Say more`
  const afterBullet = text.slice(start, start + 2) === "* " ? skipSpaces(text, start + 1) : start;
  return isOptionAt(text, afterBullet) && findGap(text, afterBullet) >= 0 ? afterBullet : afterHeading(line);
}

/** `[-v]  Say more`, `[-v]: loud`, `[-v] say all that is done`; not `[-v] [-q]`, which is part of a usage line. */
function isBracketedRow(text: string, open: number): boolean {
  const close = closingBracket(text, open);
  const next = skipSpaces(text, close + 1);
  if (close < 0 || next === text.length || text.charAt(next) === "[") return false;
  if (isGapAt(text, close + 1) || ":-".includes(text.charAt(next))) return true;
  return next > close + 1 && wordsOf(text.slice(next)).some((word: string): boolean => isSmallWord(word));
}

/** `Options:  -q  Hush`, and `Options: -b BOWL`; not `Options: -a -b`. */
function afterHeading(line: Line): number {
  const text = line.text;
  const colon = text.indexOf(":");
  if (colon < 0 || colon - line.start > LONGEST_HEADING) return -1;
  const from = skipSpaces(text, colon + 1);
  if (!isOptionAt(text, from) || (findGap(text, from) < 0 && !isOneOption(readLoneHead(text, from)))) return -1;
  const heading = lowerCased(text.slice(line.start, colon));
  return isAmong(HEADINGS_WITH_ROW, heading.slice(heading.lastIndexOf(" ") + 1)) ? from : -1;
}

function isOneOption(head: OptionHead): boolean {
  const names = head.names;
  return (
    head.descriptionAt < 0 &&
    (names.length === 1 || (names.length === 2 && names[0]!.isLetter() !== names[1]!.isLetter()))
  );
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
function sureColumn(head: OptionHead, row: RowText): number {
  const from = head.descriptionAt;
  if (head.fault !== "") return -1;
  if (from < 0) return head.isUnusual || row.usedColumns ? -1 : row.nextIndent;
  if (!head.isSetOff || !isSpace(row.text.charCodeAt(from - 1))) return -1;
  return row.usedColumns && mayBeMiddleCell(row.text, from) ? -1 : columnOf(row.text, from);
}

/** `package` in `-L   package   List it` or `-L   package : List it`, and `--all` in `-a   --all`. */
function mayBeMiddleCell(text: string, from: number): boolean {
  const next = text.slice(wordEnd(text, from), wordEnd(text, from) + 3);
  return findGap(text, from) >= 0 || next === " : " || next === " - " || isOptionAt(text, from);
}
