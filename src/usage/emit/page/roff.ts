// Text as roff.

import { wordsOf } from "../../../bytes/spacing.ts";
import { bytesOf } from "../../../bytes/text.ts";
import { characterSize } from "../../../bytes/unicode.ts";

/** A longer word may be broken: under an option, a line has little more room. */
const LONGEST_WORD = 48;
const SEPARATORS = "/|,;&=";
const HEX_DIGITS = "0123456789ABCDEF";
/** The characters that roff would read as markup or change into others, and the escape for each. */
const SPECIAL = "\\-'`\"^~";
const ESCAPES = "\\e \\- \\(aq \\(ga \\(dq \\(ha \\(ti";

/** Leaves all other characters in UTF-8. */
export function escapedAscii(text: string): string {
  const escapes = ESCAPES.split(" ");
  const parts: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const special = SPECIAL.indexOf(text.charAt(at));
    parts.push(special < 0 ? text.charAt(at) : escapes[special]!);
  }
  return parts.join("");
}

/** In ASCII, which every formatter reads alike. */
export function escaped(text: string): string {
  const roff = escapedAscii(text);
  const bytes = bytesOf(roff);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    parts.push(size > 1 ? unicodeEscape(bytes, at, size) : roff.charAt(at));
    at += size;
  }
  return parts.join("");
}

function unicodeEscape(bytes: Buffer, at: number, size: number): string {
  let code = bytes[at] & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) code = (code << 6) | (bytes[next] & 0x3f);
  let digits = "";
  for (; code > 0 || digits.length < 4; code >>= 4) digits = HEX_DIGITS.charAt(code & 15) + digits;
  return `\\[u${digits}]`;
}

export function breakableWords(roff: string): string[] {
  return wordsOf(roff).map((word: string): string => breakable(word, "\\:"));
}

/** Puts `mark` where a long word may be broken: after a separator, and wherever there is none for too long. */
export function breakable(word: string, mark: string): string {
  if (word.length <= LONGEST_WORD) return word;
  const bytes = bytesOf(word);
  const parts: string[] = [];
  let width = 0;
  let unbroken = 0;
  for (let at = 0; at < word.length; ) {
    const end = word.charAt(at) === "\\" ? escapeEnd(word, at) : at + characterSize(bytes, at);
    const sign = word.slice(at, end);
    if (!sign.startsWith("\\f")) {
      const isAfterSeparator = at > 0 && SEPARATORS.includes(word.charAt(at - 1)) && !SEPARATORS.includes(sign);
      if (isAfterSeparator || unbroken >= LONGEST_WORD >> 1) {
        parts.push(mark);
        unbroken = 0;
      }
      // Any character beyond ASCII may be a wide one.
      const columns = sign.startsWith("\\[") || bytes[at] > 127 ? 2 : 1;
      width += columns;
      unbroken += columns;
    }
    parts.push(sign);
    at = end;
  }
  return width <= LONGEST_WORD ? word : parts.join("");
}

function escapeEnd(roff: string, at: number): number {
  const kind = roff.charAt(at + 1);
  return kind === "[" ? roff.indexOf("]", at) + 1 : at + (kind === "(" ? 4 : kind === "f" ? 3 : 2);
}
