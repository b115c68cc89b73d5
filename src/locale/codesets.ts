// Conversion between the codesets that need no table: UTF-8, Latin-1, and what Latin-9 shares with it.
import { bytesOf, characterOf } from "../bytes/text.ts";
import { characterSize } from "../bytes/unicode.ts";

const NOT_IN_LATIN_9 = "\xa4\xa6\xa8\xb4\xb8\xbc\xbd\xbe";

/** Whether this character of Unicode, from 128 on, is the byte of the same number. */
function isOwnByte(codeset: string, code: number): boolean {
  if (code > 0xff) return false;
  return codeset === "iso88591" || (codeset === "iso885915" && !NOT_IN_LATIN_9.includes(characterOf(code)));
}

/** Empty if the text is damaged, or if we cannot write it so. Every locale's codeset has ASCII. */
export function converted(text: string, from: string, to: string): string {
  if (from === to && from !== "utf8") return text;
  const bytes = bytesOf(text);
  let result = "";
  for (let at = 0; at < bytes.length; ) {
    const size = from === "utf8" ? characterSize(bytes, at) : 1;
    const code = size === 1 ? bytes[at] : size === 2 ? ((bytes[at] & 0x1f) << 6) | (bytes[at + 1] & 0x3f) : 0xffff;
    if (code < 0x80 || (size > 1 && to === "utf8")) result += text.slice(at, at + size);
    else if (size === 1 && !isOwnByte(from, code)) return "";
    else if (to === "utf8") result += characterOf(0xc0 | (code >> 6)) + characterOf(0x80 | (code & 0x3f));
    else if (isOwnByte(to, code)) result += characterOf(code);
    else return "";
    at += size;
  }
  return result;
}
