// What completions and pages share: names and prose made fit to show.

import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { baseName, bytesOf, characterOf, textOf } from "../../bytes/text.ts";
import { characterSize } from "../../bytes/unicode.ts";
import type { Spec } from "../spec/spec.ts";

/** The name of the program's file: `git remote add` is git-remote-add. */
export function programName(spec: Spec): string {
  const words = wordsOf(spec.name.split("\n").join(" "));
  const name = words.length === 0 ? "" : [baseName(words[0]!)].concat(words.slice(1)).join("-");
  return name === "" ? "script" : name;
}

/** Valid UTF-8 with spaces for control characters. A byte that is no part of a character is taken for Latin-1. */
export function printable(text: string): string {
  const bytes = bytesOf(text);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; ) {
    const size = characterSize(bytes, at);
    const isLatin1 = size === 1 || bytes[at] === 0xc2;
    const code = bytes[at + size - 1];
    if (!isLatin1) parts.push(textOf(bytes, at, at + size));
    else if (code < 0x20 || (code >= 0x7f && code < 0xa0)) parts.push(" ");
    else if (code < 0x7f) parts.push(characterOf(code));
    else parts.push(characterOf(0xc0 | (code >> 6)) + characterOf(0x80 | (code & 0x3f)));
    at += size;
  }
  return parts.join("");
}

/** On one line, and without its full stop. */
export function firstSentence(text: string): string {
  const words = wordsOf(printable(text));
  const last = words.findIndex((word: string): boolean => endsSentence(word));
  return last < 0
    ? words.join(" ")
    : words
        .slice(0, last + 1)
        .join(" ")
        .slice(0, -1);
}

/** Not `e.g.`, `...` or an initial. */
function endsSentence(word: string): boolean {
  return (
    word.length > 2 && word.endsWith(".") && !word.slice(-3, -1).includes(".") && !isAmong("etc. vs. ver. Dr.", word)
  );
}

/** Joins words into lines of at most this width, where they are short enough. */
export function wrapped(words: string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of words) {
    if (line !== "" && line.length + 1 + word.length > width) {
      lines.push(line);
      line = "";
    }
    line += line === "" ? word : ` ${word}`;
  }
  if (line !== "") lines.push(line);
  return lines;
}
