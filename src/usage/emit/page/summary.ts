// The line that says what a program is for.

import { isAllDigits, isAlphanumeric, isDigit, isLower, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, trimmed, wordAt, wordsOf } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { isCapitalized, isOptionAt } from "../../read/lines/notation.ts";
import { isSmallWord } from "../../read/lines/vocabulary.ts";
import { firstSentence } from "../display.ts";
import { type Passage, Shape } from "./document.ts";

/** In bytes. */
const LONGEST = 200;
const LONGEST_WHOLE = 110;
const SHORTEST_CLAUSE = 30;
const CLAUSE_STARTS = ", which |, where | where |; |, so ";
/** In words. */
const LONGEST_LEAD = 4;
const SUBJECTS = "script program tool command utility file test testcase wrapper plugin";
const FILLERS =
  "is used to ,is designed to ,is meant to ,is intended to ,can be used to ,will help us to ,will help to ,contains the logic to ,will ";
/** How many passages may come before the one that has the summary. */
const MOST_BANNERS = 2;
const LONGEST_BANNER = 5;
const DASHES = "- -- --- : \xe2\x80\x93 \xe2\x80\x94";
const LABELS =
  "description short-description desc purpose summary about abstract brief @brief @desc @describe @description";
const LEGAL_PHRASES =
  "copyright,(c) ,\xc2\xa9,licensed,licenced, license ,license.,the license,/licenses/,licence,spdx-,warrant,free software,redistribut,rights reserved,restricted rights,permission is,public domain,is part of,is a part of,distributed ,gpl,cddl,liability,infringement,licensee,merchantab,following conditions,permission notice";
/** After `This script`, these start a remark about it, and do not say what it does. */
const REMARK_VERBS =
  "should must can may cannot needs requires assumes expects depends has was comes works contains means";
const COMPLAINT_STARTS = "error invalid unknown missing you";
/** A condition or a remark starts so. */
const OTHER_STARTS =
  "usage example examples use where not no see e.g. e.g eg cd copied please try if when to by with in one we i mostly based inspired adapted derived originally developed expects expected need needs ensure requires required optional options supported recognized internal";
/** A sentence with one of these has a subject of its own, as in `The limit must be in bytes`. */
const MAIN_VERBS = "is are was were must should will can may";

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
      const summary = summaryIn(lines[line]!, name);
      if (summary !== "" && lead > 0 && sentence.length + 1 >= text.length && at + line === 0) {
        lines.shift();
        if (lines.length === 0) passages.shift();
      }
      return summary;
    }
  }
  return "";
}

/** Anywhere in a help text, `This script builds it` is a summary. */
export function statedSummary(passages: Passage[], name: string): string {
  const stated = passages.find(
    (passage: Passage): boolean => passage.shape === Shape.Paragraph && hasSubject(wordsOf(passage.lines[0]!), name),
  );
  return stated === undefined ? "" : summaryIn(stated.lines[0]!, name);
}

/** The first sentence of a paragraph, if it can be a summary; else empty. */
export function summaryIn(text: string, name: string): string {
  const all = wordsOf(text);
  const lead = leadLength(all, name);
  const sentence = shortened(firstSentence(all.slice(lead).join(" ")));
  const words = wordsOf(sentence);
  if (isBanner(words, lead > 0) || !isSummary(sentence) || isComplaint(words)) return "";
  const end = subjectLength(words, name);
  if (end > 0 && end + 1 < words.length) return withoutSubject(sentence, words.slice(end));
  return lead > 0 || (end === 0 && isAboutProgram(words)) ? sentence : "";
}

/** Without a reference or a version at its end, and if it is long without its further clauses. */
function shortened(sentence: string): string {
  let end = sentence.includes(" see http") ? sentence.indexOf(" see http") : sentence.length;
  for (const mark of CLAUSE_STARTS.split("|")) {
    const at = sentence.indexOf(mark, SHORTEST_CLAUSE);
    if (end > LONGEST_WHOLE && at >= 0 && at < end) end = at;
  }
  const aside = sentence.indexOf(" (", SHORTEST_CLAUSE);
  if (end > LONGEST_WHOLE && aside >= 0 && sentence.indexOf(")", aside) === end - 1) end = aside;
  // `stops it by sending a signal`, but not `made by another`.
  const by = sentence.indexOf(" by ", SHORTEST_CLAUSE);
  if (end > LONGEST_WHOLE && by >= 0 && by < end && wordAt(sentence, by + " by ".length).endsWith("ing")) end = by;
  // `A tool to sort mail, v1.2`
  const last = sentence.slice(sentence.lastIndexOf(", ") + ", ".length, end);
  if (sentence.includes(", ") && !last.includes(" ") && (isVersion(last) || isCode(last)))
    end = sentence.lastIndexOf(", ");
  const kept = trimmed(sentence.slice(0, end));
  return (kept.endsWith(".") && !isAlphanumeric(kept.charCodeAt(kept.length - 3))) ||
    (end < sentence.length && kept.endsWith(","))
    ? trimmed(kept.slice(0, -1))
    : kept;
}

/** `This script builds it` and `This script will build it` need no subject. `words` are those after it. */
function withoutSubject(sentence: string, words: string[]): string {
  const rest = words.join(" ");
  const filler = FILLERS.split(",").find((each: string): boolean => rest.startsWith(each));
  if (filler !== undefined) {
    const deed = rest.slice(filler.length);
    if (deed.startsWith("be a ") || deed.startsWith("be an ")) return deed.slice(3);
    return deed.startsWith("be ") || deed.startsWith("not ") ? "" : deed;
  }
  if (
    isAmong(REMARK_VERBS, words[0]!) ||
    words[1]! === "not" ||
    !isLower(rest.charCodeAt(rest.startsWith('"') ? 1 : 0))
  )
    return "";
  if (words[0]! !== "is") return isSmallWord(words[0]!) && words[0]! !== "does" ? "" : rest;
  if (isAmong("a an the", words[1]!)) return rest.slice("is ".length);
  return words[1]! === "for" || (words.length > 2 && isAmong("used intended meant", words[1]!) && words[2]! === "for")
    ? sentence
    : "";
}

export function isComplaint(words: string[]): boolean {
  return words.length > 0 && isAmong(COMPLAINT_STARTS, lowerCased(words[0]!));
}

/** Not `Example: t -v`, `The levels are:` or `file - what to read`, nor a sentence that is cut off. */
function isSummary(sentence: string): boolean {
  const words = wordsOf(sentence);
  const first = sentence.charCodeAt(0);
  const isNumbered = isDigit(first) && !isAlphanumeric(sentence.charCodeAt(1));
  const isLabelled = words.slice(0, 2).some((word: string): boolean => word.endsWith(":") || isAmong(DASHES, word));
  const isCutOff = ":,".includes(sentence.slice(-1)) || isAmong("a an the and or", words[words.length - 1]!);
  const startsWell = (isAlphanumeric(first) || first > 127) && !isNumbered && !isLabelled;
  const isDrawing = words.length > 2 && words.every((word: string): boolean => word.length === 1 || word === words[0]!);
  const isCommandLine = words.length > 1 && words[1]!.startsWith("[");
  return (
    startsWell && !isCutOff && !isDrawing && !isCommandLine && !sentence.includes("---") && sentence.length <= LONGEST
  );
}

/** For a sentence that does not say what it is about: not a command line, a message, or a rule about an option. */
function isAboutProgram(words: string[]): boolean {
  const isHeading =
    words.length > 1 && words[1]! === "options" && isAmong("main other common available valid", lowerCased(words[0]!));
  if (isHeading || words.slice(0, 2).join(" ") === "Make sure" || isAmong(OTHER_STARTS, lowerCased(words[0]!)))
    return false;
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    const isNotation = word === "=" || isOptionAt(word, 0) || word.startsWith("[-") || word.startsWith("'--");
    if (
      isAmong("that which who where if when so and as until while unless", word) ||
      (word.endsWith(",") && !isNotation)
    )
      break;
    const isClause = (isAmong(MAIN_VERBS, word) && words[0]! !== "This") || word === "not";
    if (
      isNotation ||
      isClause ||
      (at < 4 && word.endsWith(":")) ||
      (word === "usage" && isAmong("see for", words[Math.max(at - 1, 0)]!))
    )
      return false;
  }
  return true;
}

/** A heading such as `Description`, alone on its line. */
export function isSummaryLabel(line: string): boolean {
  return isAmong(LABELS, lowerCased(line));
}

/** How many words are `name -`, `name:`, `Description:` or a comment's `#`. */
export function leadLength(words: string[], name: string): number {
  if (words.length < 2) return 0;
  const first = words[0]!;
  const hasMark = first.endsWith(":") || first.endsWith(",");
  const word = hasMark ? first.slice(0, -1) : first;
  const isLabel = isAmong(LABELS, lowerCased(word));
  if (first === "#" || (isLabel && (word.startsWith("@") || word === "DESCRIPTION") && words[1]! !== ":")) return 1;
  if (isLabel || isName(word, name)) return hasMark ? 1 : words.length > 2 && isAmong(DASHES, words[1]!) ? 2 : 0;
  if (first === `[${name}]`) return 1;
  // The name may be spelt out, as in `Mail setup: ...` for mail_setup.sh, or be part of a longer one.
  const last = words
    .slice(0, LONGEST_LEAD)
    .findIndex((each: string): boolean => each.endsWith(":") || isAmong(DASHES, each));
  const spelt = lettersOf(words.slice(0, last + 1).join(""));
  const own = lettersOf(name.split(".")[0]!);
  const isSpelt =
    spelt.length > LONGEST_LEAD &&
    (own === spelt || ((own.endsWith(spelt) || own.startsWith(spelt)) && !words[last]!.endsWith(":")));
  return isSpelt && last + 1 < words.length ? last + 1 : 0;
}

function lettersOf(text: string): string {
  return lowerCased(text)
    .split("")
    .filter((each: string): boolean => isAlphanumeric(each.charCodeAt(0)))
    .join("");
}

/** With any directory, and with or without its extension. */
function isName(word: string, name: string): boolean {
  return name !== "" && lowerCased(baseName(word).split(".")[0]!) === lowerCased(name.split(".")[0]!);
}

/** Whether it starts like `This script builds`, `Script to build`, `This is a bash script that builds` or `name builds`. */
export function hasSubject(words: string[], name: string): boolean {
  const end = subjectLength(words, name);
  const noun = words
    .slice(0, 3)
    .findIndex((word: string): boolean => isAmong("script program tool utility", lowerCased(word)));
  const isTitle = noun >= 0 && noun + 2 < words.length && isAmong("to that for which", words[noun + 1]!);
  if (isTitle && !words.slice(0, noun).some((word: string): boolean => isAmong("the this", lowerCased(word))))
    return true;
  // A bare `This` or `It` may be about anything.
  const isVague = end === 1 && isAmong("This It", words[0]!);
  return end > 0 && !isVague && end + 2 < words.length && (words[end]!.endsWith("s") || words[end]! === "will");
}

/** How many words are `This script`, `This is a script that`, `This`, `It` or the name. */
function subjectLength(words: string[], name: string): number {
  if (words.length < 2) return 0;
  const first = words[0]!;
  const hasVerb = words[1]! === "will" || (isLower(words[1]!.charCodeAt(0)) && words[1]!.endsWith("s"));
  if (!isAmong("This this The", first)) {
    const isNamed =
      isName(first, name) && (words[1]! === "is" || (hasVerb && words.length > 3 && !isCapitalized(first)));
    return first === "It" || isNamed ? 1 : 0;
  }
  if (words.slice(0, 5).join(" ") === "This is a script to") return 5;
  const isNoun = (at: number): boolean => at < words.length && isAmong(SUBJECTS, lowerCased(words[at]!));
  let end = words.slice(0, 5).findIndex((word: string): boolean => isAmong(SUBJECTS, lowerCased(word))) + 1;
  if (end > 0 && isNoun(end)) end++;
  // `The script` and `The tidy command`, but not `The last command` or `The file`.
  const isOwn =
    end < 2 ||
    words[1]! === "following" ||
    isName(words[end - 2]!, name) ||
    (end === 2 && !isAmong("file test", words[1]!));
  if (first === "The" && !isOwn) return 0;
  const next = end > 0 && end < words.length ? words[end]! : "";
  if (isAmong("that which", next)) return end + 1;
  return first === "This" && hasVerb && !(words[1]! === "is" && next.endsWith("s")) ? 1 : end;
}

export function isLegal(text: string): boolean {
  const lowered = ` ${lowerCased(text)} `;
  return LEGAL_PHRASES.split(",").some((phrase: string): boolean => lowered.includes(phrase));
}

/** `tool 1.2 by Kim`, `Copyright ...`, or what is no sentence: a lone word or address, or `echo "\`. */
export function isBanner(words: string[], hasLead: boolean): boolean {
  if (words.length === 0 || isLegal(words.join(" ")) || words[0]!.includes("://")) return true;
  if (words.length <= LONGEST_BANNER && words[words.length - 1]!.includes("://")) return true;
  if (isAmong("author: author license: note: version: written", lowerCased(words[0]!))) return true;
  if (words.length === 1 && !hasLead && words[0]!.charCodeAt(0) < 128) return true;
  if (words.some((word: string): boolean => isAddress(word)) || isCredit(words)) return true;
  if (words.length > 1 && words[1]!.startsWith("v") && isVersion(words[1]!)) return true;
  if (words.length > 2 && isAmong("version revision", words[1]!) && isDigit(words[2]!.charCodeAt(0))) return true;
  const isNumber =
    isAllDigits(words[words.length - 1]!) && (words.length <= 3 || words[words.length - 1]!.length === 4);
  return (
    words.length <= LONGEST_BANNER &&
    (isNumber || words.some((word: string): boolean => isVersion(word) || isCode(word)))
  );
}

/** `Created by Kim`, `tool by kim`, `A script by Kim Lee`; not `Sort by Name`. */
export function isCredit(words: string[]): boolean {
  const by = words.findIndex((word: string): boolean => word === "by" || word === "by:" || word === "By");
  if (by < 0 || by > LONGEST_BANNER || by + 1 === words.length) return false;
  const before = by === 0 ? "" : lowerCased(words[by - 1]!);
  const isPerson = isCapitalized(words[by + 1]!);
  if (isAmong("written created added modified updated maintained contributed developed script", before))
    return by === 1 || isPerson;
  if (by === 1 && words.length === 3) return !isCapitalized(words[0]!);
  return by <= 1 && isPerson && by + 2 < words.length && isCapitalized(words[by + 2]!);
}

export function isAddress(word: string): boolean {
  return word.indexOf("@") > 0 && word.lastIndexOf(".") > word.indexOf("@");
}

function isVersion(word: string): boolean {
  return isDigit(word.charCodeAt(word.startsWith("v") ? 1 : 0)) && word.includes(".");
}

function isCode(word: string): boolean {
  return (
    word.startsWith("$(") ||
    word.startsWith("${") ||
    lowerCased(word).startsWith("$ver") ||
    word.includes("VERSION") ||
    word.endsWith("\\")
  );
}
