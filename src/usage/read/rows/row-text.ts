// What can be seen of a row before it is read: where its words end, and how they stand to the table's columns.
import { Byte } from "../../../bytes/byte.ts";
import { wordAt, wordEnd } from "../../../bytes/spacing.ts";
import { bracketedWordEnd, columnOf, isGapAt, isOptionAt, quotedEnd } from "../lines/notation.ts";

/** No column lies further right. The bound keeps a hostile line from taking quadratic time. */
const WIDEST_HEAD = 200;
const TOKEN_MARKS = ")/,|";

/** The columns in which a table's descriptions start, going by the rows that leave no doubt. */
export class Columns {
  /** The one that most rows use, or -1. */
  usual: number = -1;
  /** Some row has only one space before its description. */
  hasCrampedRows: boolean = false;
  private usualVotes: number = 0;
  /** That of the usual column is only brought up to date when another takes its place. */
  private readonly votes: Map<number, number> = new Map<number, number>();

  vote(column: number): void {
    if (column === this.usual) {
      this.usualVotes++;
      return;
    }
    const votes = (this.votes.get(column) ?? 0) + 1;
    this.votes.set(column, votes);
    if (votes < this.usualVotes || (votes === this.usualVotes && column > this.usual)) return;
    if (this.usual >= 0) this.votes.set(this.usual, this.usualVotes);
    this.usual = column;
    this.usualVotes = votes;
  }

  isUsed(column: number): boolean {
    return this.votes.has(column);
  }

  /** One overlong row does not make a column. */
  isCommon(column: number): boolean {
    return column === this.usual || (this.votes.get(column) ?? 0) > 1;
  }
}

export class RowText {
  /** Whether the columns were asked, so that the row may read otherwise once they are known. */
  usedColumns: boolean = false;
  /** Within `(-o)`. */
  inParentheses: boolean = false;

  constructor(
    readonly text: string,
    readonly columns: Columns,
    /** That of a description below, or -1. */
    readonly nextIndent: number,
  ) {}

  /** A comma, a bar or a slash belongs to a placeholder unless an option, a space or the end follows. */
  tokenEnd(from: number): number {
    const text = this.text;
    const quoted = quotedEnd(text, text.charCodeAt(from) === Byte.Equals ? from + 1 : from);
    let end = bracketedWordEnd(text, quoted < 0 ? from : quoted, TOKEN_MARKS);
    while (this.continuesToken(end)) end = bracketedWordEnd(text, end + 1, TOKEN_MARKS);
    return end;
  }

  private continuesToken(at: number): boolean {
    const character = this.text.charAt(at);
    if (character === ")") return !this.inParentheses;
    if (character === "/") return !isOptionAt(this.text, at + 1);
    return (character === "," || character === "|") && !" -".includes(this.text.charAt(at + 1));
  }

  /** Whether what comes after a token that ends here is no further word of it. */
  endsHead(at: number): boolean {
    const text = this.text;
    if (text.charAt(at) !== " " || isGapAt(text, at) || this.isMarkAt(at + 1) || isOptionAt(text, at + 1)) return true;
    const word = wordAt(text, at + 1);
    return (word === "|" || word === "or" || word === "/") && isOptionAt(text, at + word.length + 2);
  }

  /** A lone `:`, `-`, `=`, `#` or `--` before a description. */
  isMarkAt(at: number): boolean {
    const size = wordEnd(this.text, at) - at;
    return size === 1 ? ":-=#".includes(this.text.charAt(at)) : size === 2 && this.text.slice(at, at + 2) === "--";
  }

  isInDescriptionColumn(index: number): boolean {
    this.usedColumns = true;
    return index <= WIDEST_HEAD && this.columns.isCommon(columnOf(this.text, index));
  }

  isInAnyColumn(index: number): boolean {
    this.usedColumns = true;
    return index <= WIDEST_HEAD && this.columns.isUsed(columnOf(this.text, index));
  }
}
