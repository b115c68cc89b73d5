import { isDigit } from "../../../bytes/characters.ts";
import { skipSpaces, trimmedEnd, wordAt } from "../../../bytes/spacing.ts";
import { withPlainSpaces } from "../../../bytes/unicode.ts";
import { columnOf } from "./notation.ts";

const ELLIPSIS = "\xe2\x80\xa6";
const COLOUR_START = "\x1b[";

/** One line of help text. */
export class Line {
  /** For taking values from: without colour codes. */
  readonly raw: string;
  /** For reading the layout: without no-break spaces or trailing spaces. */
  readonly text: string;
  /** The index and the column of the first character that is not a space. */
  readonly start: number;
  readonly indent: number;

  constructor(
    /** In the file that it came from. */
    readonly number: number,
    /** For printing; `read` is the part of it that counts. */
    readonly written: string,
    read: string,
  ) {
    const raw = read.includes(COLOUR_START) ? withoutColours(read) : read;
    const plain = withPlainSpaces(raw.includes(ELLIPSIS) ? raw.split(ELLIPSIS).join("...") : raw);
    const end = trimmedEnd(plain);
    this.raw = raw;
    this.start = end === 0 ? 0 : skipSpaces(plain, 0);
    this.text = plain.slice(0, end);
    this.indent = columnOf(plain, this.start);
  }

  content(): string {
    return this.text.slice(this.start);
  }

  /** From this index of `text` to the end, but raw from the first `[` on, so that a default keeps its bytes. */
  describedFrom(index: number): string {
    const open = this.raw === this.text ? -1 : this.text.indexOf("[", index);
    if (open < 0) return this.text.slice(index);
    let rawAt = this.raw.indexOf("[");
    for (let at = this.text.indexOf("["); at < open; at = this.text.indexOf("[", at + 1)) {
      rawAt = this.raw.indexOf("[", rawAt + 1);
    }
    return this.text.slice(index, open) + this.raw.slice(rawAt);
  }

  firstWord(): string {
    return wordAt(this.text, this.start);
  }
}

function withoutColours(text: string): string {
  const pieces: string[] = [];
  for (const piece of text.split(COLOUR_START)) {
    let end = 0;
    while (isDigit(piece.charCodeAt(end)) || piece.charAt(end) === ";") end++;
    if (pieces.length === 0) pieces.push(piece);
    else pieces.push(piece.charAt(end) === "m" ? piece.slice(end + 1) : COLOUR_START + piece);
  }
  return pieces.join("");
}
