// The line that says what a program is for.

import { isAlphanumeric, isDigit, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { firstSentence } from "../display.ts";
import { type Passage, Shape } from "./document.ts";

const LONGEST = 200;
/** How many passages may come before the one that has the summary. */
const MOST_BANNERS = 2;
const LONGEST_BANNER = 5;
const DASHES = "- -- : \xe2\x80\x93 \xe2\x80\x94";

/** The first sentence that is no banner, or nothing. A line such as `name - what it does` is taken out of the passages. */
export function takeSummary(passages: Passage[], name: string): string {
  for (let at = 0; at < passages.length && at <= MOST_BANNERS && passages[at]!.shape === Shape.Paragraph; at++) {
    const lines = passages[at]!.lines;
    for (let line = 0; line < lines.length; line++) {
      const words = wordsOf(lines[line]!);
      const lead = leadLength(words, name);
      const text = words.slice(lead).join(" ");
      const sentence = firstSentence(text);
      if (isBanner(wordsOf(sentence), lead > 0)) continue;
      if (!isSummary(sentence)) return "";
      if (lead > 0 && sentence.length + 1 >= text.length && at + line === 0) {
        lines.shift();
        if (lines.length === 0) passages.shift();
      }
      return withoutSubject(wordsOf(sentence), name).join(" ");
    }
  }
  return "";
}

/** Not `Example: t -v`, `The levels are:` or `file - what to read`, nor a sentence that is cut off. */
function isSummary(sentence: string): boolean {
  const words = wordsOf(sentence);
  const startsWithLetter = isAlphanumeric(sentence.charCodeAt(0)) || sentence.charCodeAt(0) > 127;
  const isLabelled = words.slice(0, 2).some((word: string): boolean => word.endsWith(":") || isAmong(DASHES, word));
  const isCutOff = ":,".includes(sentence.slice(-1)) || isAmong("a an the and or", words[words.length - 1]!);
  return startsWithLetter && !isLabelled && !isCutOff && sentence.length <= LONGEST;
}

/** How many words are `name -`, `name:`, `Description:` or a comment's `#`. */
function leadLength(words: string[], name: string): number {
  const first = baseName(words[0]!);
  if (first === `${name}:` || first === `${name},` || isAmong("description: purpose: summary: #", lowerCased(first)))
    return 1;
  return words.length > 2 && first === name && isAmong(DASHES, words[1]!) ? 2 : 0;
}

/** `This script builds it`, `This is a bash script that builds it` and `name builds it` all say `builds it`. */
function withoutSubject(words: string[], name: string): string[] {
  let end = words[0]! === name ? 1 : 0;
  if (words[0]! === "This") {
    end =
      words.slice(0, 5).findIndex((word: string): boolean => isAmong("script program tool command utility", word)) + 1;
    if (end > 0 && end < words.length && isAmong("that which", words[end]!)) end++;
  }
  const isVerbNext = end + 1 < words.length && words[end]!.endsWith("s") && !isAmong("is has was", words[end]!);
  return isVerbNext ? words.slice(end) : words;
}

/** `tool 1.2 by Kim`, `Copyright ...`, or what is no sentence: a lone word or address, or `echo "\`. */
function isBanner(words: string[], hasLead: boolean): boolean {
  if (words.length === 0 || words.includes("Copyright") || words[0]!.includes("://")) return true;
  if (isAmong("(c) author: license: note: version: written", lowerCased(words[0]!))) return true;
  if (words.length === 1 && !hasLead && words[0]!.charCodeAt(0) < 128) return true;
  return words.length <= LONGEST_BANNER && words.some((word: string): boolean => isVersion(word) || isCode(word));
}

function isVersion(word: string): boolean {
  return isDigit(word.charCodeAt(word.startsWith("v") ? 1 : 0)) && word.includes(".");
}

function isCode(word: string): boolean {
  return word.startsWith("$(") || word.startsWith("${") || word.endsWith("\\");
}
