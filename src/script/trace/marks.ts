// The words of a probe that are not options. Each is made of a byte that no script has, so it can be followed into any
// variable. A mark stands for an ordinary word: it is not empty, and has no leading dash, no space and no `=`.
import { UNKNOWN } from "../syntax/words.ts";

export const VALUE: string = "\x03\x03\x03";
export const VALUE2: string = "\x04\x04\x04";
export const FILE: string = "\x05\x05\x05";
export const FILE2: string = "\x06\x06\x06";
/** An option that no script has. */
export const UNKNOWN_OPTION: string = "--no-such-option";

const FIRST_BYTE = 3;
const LAST_BYTE = 6;

/** Where the first mark is, or -1. */
export function firstMark(text: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) >= FIRST_BYTE && text.charCodeAt(at) <= LAST_BYTE) return at;
  }
  return -1;
}

export function hasMark(text: string): boolean {
  return firstMark(text) >= 0;
}

/** A piece of a mark counts too. */
export function marksIn(text: string): string[] {
  const marks: string[] = [];
  for (const mark of [VALUE, VALUE2, FILE, FILE2]) {
    if (text.includes(mark.charAt(0))) marks.push(mark);
  }
  return marks;
}

/** An unknown value that was made from this text, and so still has its marks. */
export function unknownFrom(text: string): string {
  return UNKNOWN + marksIn(text).join("");
}

/** As a user would type it. */
export function shown(word: string): string {
  return word
    .split(VALUE)
    .join("VALUE")
    .split(VALUE2)
    .join("VALUE2")
    .split(FILE)
    .join("FILE")
    .split(FILE2)
    .join("FILE2");
}
