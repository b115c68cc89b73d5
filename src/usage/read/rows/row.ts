import { isAmong, skipSpaces, trimmed, wordAt } from "../../../bytes/spacing.ts";
import { Part } from "../../spec/page.ts";
import type { Line } from "../lines/line.ts";
import { bracketedWordEnd, columnOf, findGap, isUpperWord } from "../lines/notation.ts";
import { readLoneHead } from "./head-reader.ts";
import type { OptionHead } from "./option-head.ts";
import type { Cut } from "./tables.ts";

/** Something described, with its description. */
export class Row {
  /** Two rows may share a line. */
  id: number;
  /** The number of its last line. */
  lastLine: number;
  /** The column in which it starts. */
  indent: number;
  /** What stands before the description. For an operand's row, the first word. */
  term: string = "";
  /** For an option's row. */
  head: OptionHead | undefined = undefined;
  table: number = 0;
  /** The latest above it, in lower case. */
  heading: string = "";
  /** Where the description starts, or -1 until it has. */
  column: number = -1;
  /** With a newline between its lines. */
  description: string = "";
  /** It is below `Environment:`, in the block of that heading. */
  isAmongVariables: boolean = false;
  /** It is in brackets, or in a table that starts on the line of its heading. */
  isBehindHeading: boolean = false;

  constructor(
    readonly part: Part,
    readonly line: Line,
  ) {
    this.id = line.number * 2;
    this.lastLine = line.number;
    this.indent = line.indent;
  }

  describeFrom(line: Line, index: number): void {
    this.column = columnOf(line.text, index);
    this.addDescription(line, index);
  }

  addDescription(line: Line, index: number): void {
    if (this.description !== "") this.description += line.number > this.lastLine + 1 ? "\n\n" : "\n";
    this.description += line.describedFrom(index);
    this.lastLine = line.number;
  }
}

export function optionRow(cut: Cut, head: OptionHead, from: number): Row {
  const row = new Row(Part.Option, cut.line);
  row.head = head;
  row.table = cut.table;
  row.term = trimmed(cut.row.text.slice(from, head.descriptionAt < 0 ? cut.row.text.length : head.descriptionAt));
  if (head.descriptionAt >= 0) row.describeFrom(cut.line, head.descriptionAt);
  return row;
}

/** Splits `-l  another` off `-p  one thing    -l  another`. */
export function rightNeighbour(cut: Cut, left: Row): Row {
  const from = cut.head.neighbourAt;
  const head = readLoneHead(cut.row.text, from);
  if (head.neighbourAt >= 0) head.fault = "this line has three options side by side; give each a line of its own";
  left.description = trimmed(cut.row.text.slice(cut.head.descriptionAt, from));
  const row = optionRow(cut, head, from);
  row.id++;
  return row;
}

export function commandRow(line: Line): Row {
  const row = new Row(Part.Command, line);
  const end = bracketedWordEnd(line.text, line.start, "");
  // `install-system : Install it`
  const gap = isAmong(": -", wordAt(line.text, end + 1)) ? end : findGap(line.text, end);
  row.term = line.text.slice(line.start, gap < 0 ? line.text.length : gap);
  if (gap >= 0) row.describeFrom(line, skipSpaces(line.text, gap));
  return row;
}

/** An indented `word  Description`, `<host> Description` or `HOST`. Undefined for any other line. */
export function termRow(line: Line): Row | undefined {
  const text = line.text;
  const end = bracketedWordEnd(text, line.start, "");
  const term = text.slice(line.start, end);
  const isLonePlaceholder = end === text.length && (term.startsWith("[") || isUpperWord(term));
  if (line.indent === 0 || !(findGap(text, end) === end || term.startsWith("<") || isLonePlaceholder)) return undefined;
  const row = new Row(Part.Term, line);
  row.term = term;
  if (end < text.length) row.describeFrom(line, skipSpaces(text, end));
  return row;
}
