// The line that says what a program is for.

import { isAlphanumeric, isDigit, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { firstSentence } from "../display.ts";
import { type Passage, Shape } from "./document.ts";

const LONGEST = 120;
/** How many lines of a paragraph, and how many paragraphs, may be a banner. */
const MOST_BANNERS = 2;
const LONGEST_BANNER = 5;

/** The first sentence that is no banner, or nothing. A line such as `name - what it does` is taken out of the passages. */
export function takeSummary(passages: Passage[], name: string): string {
  for (let at = 0; at < passages.length && at <= MOST_BANNERS && passages[at]!.shape === Shape.Paragraph; at++) {
    const lines = passages[at]!.lines;
    for (let line = 0; line < lines.length; line++) {
      const words = wordsOf(lines[line]!);
      if (isBanner(words)) continue;
      const lead = leadLength(words, name);
      const text = words.slice(lead).join(" ");
      const sentence = firstSentence(text);
      if (sentence.length > LONGEST || `${sentence} `.includes(": ") || !startsWithLetter(sentence)) return "";
      if (lead > 0 && sentence.length + 1 >= text.length && at + line === 0) {
        lines.shift();
        if (lines.length === 0) passages.shift();
      }
      return sentence;
    }
  }
  return "";
}

function startsWithLetter(text: string): boolean {
  return isAlphanumeric(text.charCodeAt(0)) || text.charCodeAt(0) > 127;
}

/** How many words are `name -`, `name:` or `Description:`. */
function leadLength(words: string[], name: string): number {
  const first = baseName(words[0]!);
  if (first === `${name}:` || first === `${name},` || lowerCased(first) === "description:") return 1;
  return words.length > 2 && first === name && isAmong("- -- : \xe2\x80\x93 \xe2\x80\x94", words[1]!) ? 2 : 0;
}

/** `tool 1.2 by Kim`, `Copyright ...` */
function isBanner(words: string[]): boolean {
  if (words.includes("Copyright") || isAmong("(c) author: license: note: written", lowerCased(words[0]!))) return true;
  return (
    words.length <= LONGEST_BANNER &&
    words.some((word: string): boolean => isDigit(word.charCodeAt(word.startsWith("v") ? 1 : 0)) && word.includes("."))
  );
}
