import { skipSpaces, trimmed } from "./spacing.ts";
import { bytesOf, textOf } from "./text.ts";

export const BYTE_ORDER_MARK: string = "\xef\xbb\xbf";
const REPLACEMENT_CHARACTER = 0xfffd;

/** The same text as UTF-8, less the byte-order mark that it starts with. The native build has no decoder of its own. */
export function utf8Of(utf16: Buffer): Buffer {
  const high = utf16[0] === 0xff ? 1 : 0;
  const unitAt = (at: number): number => (at + 1 < utf16.length ? utf16[at + high] * 256 + utf16[at + 1 - high] : 0);
  const utf8 = Buffer.alloc(utf16.length * 2);
  let used = 0;
  for (let at = 2; at + 1 < utf16.length; at += 2) {
    let code = unitAt(at);
    if (code >> 10 === 0x36 && unitAt(at + 2) >> 10 === 0x37) {
      at += 2;
      code = 0x10000 + ((code & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
    } else if (code >> 11 === 0x1b) {
      code = REPLACEMENT_CHARACTER;
    }
    const trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    utf8[used++] = trailing === 0 ? code : ((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing));
    for (let shift = 6 * trailing - 6; shift >= 0; shift -= 6) utf8[used++] = 0x80 | ((code >> shift) & 0x3f);
  }
  return utf8.subarray(0, used);
}

/** How many bytes the UTF-8 character here has; 1 if it is not one. */
export function characterSize(bytes: Buffer, at: number): number {
  const lead = bytes[at];
  const size = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (size === 1 || at + size > bytes.length) return 1;
  // Overlong forms, surrogates, and what lies beyond Unicode.
  const second = bytes[at + 1];
  if (
    second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0) ||
    second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xff)
  )
    return 1;
  for (let next = at + 1; next < at + size; next++) {
    if (bytes[next] < 0x80 || bytes[next] > 0xbf) return 1;
  }
  return size;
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
