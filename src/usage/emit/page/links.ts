// Finds the web addresses in a text, as GitHub would link them.
import { isAlphanumeric, lowerCased } from "../../../bytes/characters.ts";

const STARTS = "http:// https:// ftp:// www.";
const STOPS = ' <>"`\\';
/** At an address's end these are the sentence's. */
const PUNCTUATION = ".,:;!?*_~'";

/** Text and addresses by turns, with text first and last. */
export function cutAtAddresses(text: string): string[] {
  const starts = STARTS.split(" ");
  const lower = lowerCased(text);
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (!"hfw".includes(lower.charAt(at)) || (at > 0 && !mayPrecede(text.charCodeAt(at - 1)))) continue;
    const ahead = lower.slice(at, at + 8);
    const start = starts.find((each: string): boolean => ahead.startsWith(each)) ?? "";
    if (start === "" || !isAlphanumeric(text.charCodeAt(at + start.length))) continue;
    const end = addressEnd(text, at);
    parts.push(text.slice(from, at), text.slice(at, end));
    from = end;
    at = end - 1;
  }
  parts.push(text.slice(from));
  return parts;
}

/** Not in the middle of a word, a mail address or a path. */
function mayPrecede(code: number): boolean {
  return !isAlphanumeric(code) && code !== 0x40 && (code < 0x2d || code > 0x2f);
}

/** A bracket that the address has not opened ends it. */
function addressEnd(text: string, start: number): number {
  let end = start;
  for (let depth = 0; end < text.length && !STOPS.includes(text.charAt(end)); end++) {
    if ("([".includes(text.charAt(end))) depth++;
    else if (")]".includes(text.charAt(end))) depth--;
    if (depth < 0) break;
  }
  while (PUNCTUATION.includes(text.charAt(end - 1))) end--;
  return end;
}
