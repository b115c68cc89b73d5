import { isDigit } from "../../../bytes/characters.ts";
import { skipSpaces, trimmed, trimmedEnd, wordAt } from "../../../bytes/spacing.ts";
import { bytesOf, textOf } from "../../../bytes/text.ts";
import { characterSize } from "../../../bytes/unicode.ts";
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

/** Replaces the no-break spaces of UTF-8 and of Latin-1. Byte 0xA0 inside another character, as in à, stays. */
export function withPlainSpaces(text: string): string {
  if (!text.includes("\xa0")) return text;
  const bytes = bytesOf(text);
  const plain = Buffer.alloc(bytes.length);
  let used = 0;
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    if (bytes[at] === 0xa0 || (size === 2 && bytes[at] === 0xc2 && bytes[at + 1] === 0xa0)) plain[used++] = 0x20;
    else used += bytes.copy(plain, used, at, at + size);
    at += size;
  }
  return textOf(plain, 0, used);
}

/** Takes spaces of any kind off both ends, and leaves the bytes between them alone. */
export function trimmedRaw(raw: string): string {
  if (!raw.includes("\xa0")) return trimmed(raw);
  const plain = withPlainSpaces(raw);
  const leading = skipSpaces(plain, 0);
  let trailing = plain.length - leading - trimmed(plain).length;
  let from = 0;
  let to = raw.length;
  for (let count = 0; count < leading; count++) from += raw.charAt(from) === "\xc2" ? 2 : 1;
  for (; trailing > 0; trailing--) to -= raw.slice(Math.max(to - 2, 0), to) === "\xc2\xa0" ? 2 : 1;
  return raw.slice(from, to);
}
