import { Byte } from "./byte.ts";

export function isSpace(code: number): boolean {
  return code === Byte.Space || code === Byte.Tab;
}

export function skipSpaces(text: string, from: number): number {
  let at = from;
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}

export function wordEnd(text: string, from: number): number {
  const length = text.length;
  let at = from;
  while (at < length && !isSpace(text.charCodeAt(at))) at++;
  return at;
}

export function wordAt(text: string, from: number): string {
  return text.slice(from, wordEnd(text, from));
}

export function trimmedEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** Not `trim`, which takes byte 0xA0 off the end of a UTF-8 character. */
export function trimmed(text: string): string {
  const end = trimmedEnd(text);
  return text.slice(Math.min(skipSpaces(text, 0), end), end);
}

export function wordsOf(text: string): string[] {
  const words: string[] = [];
  for (let at = skipSpaces(text, 0); at < text.length; ) {
    const end = wordEnd(text, at);
    words.push(text.slice(at, end));
    at = skipSpaces(text, end);
  }
  return words;
}

/** Whether a list with spaces between its words has this one. */
export function isAmong(words: string, word: string): boolean {
  if (word === "") return false;
  for (let at = words.indexOf(word); at >= 0; at = words.indexOf(word, at + 1)) {
    const end = at + word.length;
    const isWhole = (at === 0 || words.charAt(at - 1) === " ") && (end === words.length || words.charAt(end) === " ");
    if (isWhole) return !word.includes(" ");
  }
  return false;
}
