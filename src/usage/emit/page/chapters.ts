// One command's help, cut at its headings.

import { isAlphanumeric, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, trimmed, wordsOf } from "../../../bytes/spacing.ts";
import { findGap, isCapitalized, isUpperWord } from "../../read/lines/notation.ts";
import { Part, Piece } from "../../spec/page.ts";
import type { Spec } from "../../spec/spec.ts";
import { printable } from "../display.ts";

/** In words. */
const LONGEST_HEADING = 5;
const LONGEST_TABLE_HEADING = 12;
/** In bytes. */
const LONGEST_TITLE = 40;
const OPTION_WORDS = "options option(s) flags arguments args parameters switches";
/** These add nothing to one of the OPTION_WORDS, as in `The following options are available`. */
const IDLE_WORDS =
  "the following these are is/are available valid supported possible allowed can be one or more of where and command line list option use below";
const USUAL_HEADINGS =
  "name description about summary purpose overview options flags arguments parameters command commands environment files example examples notes bugs author authors copyright license";

export class Chapter {
  /** Without its colon. Empty where the text has none. */
  readonly heading: string;
  readonly pieces: Piece[] = [];
  /** Option, Operand or Command, by the first such row; else Prose. */
  topic: Part = Part.Prose;

  constructor(heading: string) {
    this.heading = heading;
  }

  isEmpty(): boolean {
    return this.pieces.every((piece: Piece): boolean => piece.part === Part.Blank);
  }
}

function isTableRow(piece: Piece): boolean {
  return piece.part === Part.Option || piece.part === Part.Operand || piece.part === Part.Command;
}

export function isUsualHeading(heading: string): boolean {
  return isAmong(USUAL_HEADINGS, lowerCased(heading));
}

function wordsOfHeading(text: string): string[] {
  return wordsOf(lowerCased(withoutColon(text)).split("[").join("").split("]").join(""));
}

/** The one word that says something in `Valid options are:`; else empty. */
function topicOfHeading(text: string): string {
  const words = wordsOfHeading(text).filter((word: string): boolean => !isAmong(IDLE_WORDS, word));
  return words.length === 1 ? words[0]! : "";
}

export function isOptionsHeading(text: string): boolean {
  return isAmong(OPTION_WORDS, topicOfHeading(text)) || wordsOfHeading(text).join(" ") === "where";
}

export function isCommandsHeading(text: string): boolean {
  return isAmong("commands subcommands sub-commands", topicOfHeading(text));
}

/** Right above options, `General options` needs no colon. */
function isTitleOfOptions(text: string): boolean {
  const words = wordsOfHeading(text);
  return (
    isOptionsHeading(text) ||
    (text.length <= LONGEST_TITLE && words.length < 4 && isAmong(OPTION_WORDS, words.pop() ?? ""))
  );
}

/** `margin` is where headings start. One that is further in must have a table below it. */
function isHeading(pieces: Piece[], at: number, margin: number): boolean {
  const piece = pieces[at]!;
  const text = piece.text;
  if (piece.part !== Part.Prose || findGap(text, 0) >= 0 || !isAlphanumeric(text.charCodeAt(0))) return false;
  let next = at + 1;
  while (next < pieces.length && pieces[next]!.part === Part.Blank) next++;
  if (next === pieces.length || pieces[next]!.part === Part.Usage)
    return text.endsWith(":") && isUsualHeading(withoutColon(text));
  if (pieces[next]!.part === Part.Option && isTitleOfOptions(text)) return true;
  if (pieces[next]!.part === Part.Term && text.endsWith(":") && isCommandsHeading(text)) return true;
  const isOverTable = isTableRow(pieces[next]!);
  const isOverText = pieces[next]!.indent > piece.indent || next > at + 1;
  // One of these may be indented, or lack both its colon and its capitals.
  const isUsual = isUpper(text.charCodeAt(0)) && isUsualHeading(withoutColon(text));
  if (isOverTable && text.endsWith(":") && isUsualHeading(withoutColon(text))) return true;
  if (isUsual && (isOverTable || pieces[next]!.indent > piece.indent || (isOverText && piece.indent <= margin)))
    return true;
  const words = wordsOf(text);
  const standsAlone = at > 0 && pieces[at - 1]!.part === Part.Blank && text.endsWith(":");
  const longest = !isOverTable ? LONGEST_HEADING : standsAlone ? LONGEST_TABLE_HEADING : LONGEST_HEADING + 2;
  if (words.length > longest || (piece.indent > margin && !isOverTable)) return false;
  const above = pieces[Math.max(at - 1, 0)]!;
  const isInSentence =
    at > 0 && above.part === Part.Prose && above.indent <= piece.indent && !isUpper(text.charCodeAt(0));
  if (text.endsWith(":")) {
    return !isInSentence && !text.includes(". ") && !text.includes(": ") && (isOverTable || !isLeadIn(words));
  }
  if (isOverText && isOverTable && lowerCased(text) === "options") return true;
  return isOverText && isUpperWord(text) && isAlphanumeric(text.charCodeAt(text.length - 1)) && !text.includes("=");
}

function withoutColon(text: string): string {
  return text.endsWith(":") ? text.slice(0, -1) : text;
}

/** `The levels are:` goes on into what follows. */
function isLeadIn(words: string[]): boolean {
  const verbs = "is are be of to as with from include includes following follows where use try see run or and";
  const last = lowerCased(words[words.length - 1]!.slice(0, -1));
  const isSentence =
    words.length > 3 &&
    !isUpperWord(words.join(" ")) &&
    !words.slice(1).some((word: string): boolean => isCapitalized(word));
  return isSentence || isAmong(verbs, last) || isAmong("for where e.g. eg", lowerCased(words[0]!));
}

/** A usage line that a sentence leads to stays below it too. An `or` between two goes with them. */
function withoutSynopsis(spec: Spec, page: Piece[]): Piece[] {
  const pieces: Piece[] = [];
  let isLedTo = false;
  for (let at = 0; at < page.length; at++) {
    const piece = page[at]!;
    const isOr = piece.text === "or" && at + 1 < page.length && page[at + 1]!.part === Part.Usage;
    if (isOr || (piece.part === Part.Prose && piece.text === spec.version)) continue;
    isLedTo = isLedTo && !lowerCased(piece.text).startsWith("usage");
    pieces.push(piece.part === Part.Usage && isLedTo ? new Piece(Part.Prose, piece.indent, piece.text) : piece);
    if (piece.part !== Part.Usage && piece.part !== Part.Blank)
      isLedTo = piece.part === Part.Prose && piece.text.endsWith(":");
  }
  return pieces;
}

/** Without the usage lines and the version, which a page shows in their own places. */
export function chaptersOf(spec: Spec, page: Piece[]): Chapter[] {
  const pieces = withoutSynopsis(spec, page);
  const usage = page.find((piece: Piece): boolean => piece.part === Part.Usage);
  let margin = usage === undefined ? 0 : usage.indent;
  const chapters = [new Chapter("")];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at]!;
    const chapter = chapters[chapters.length - 1]!;
    if (isHeading(pieces, at, margin)) {
      margin = Math.min(margin, piece.indent);
      chapters.push(new Chapter(trimmed(printable(withoutColon(piece.text)))));
    } else if (piece.part === Part.Usage) {
      if (!chapter.isEmpty()) chapters.push(new Chapter(""));
    } else {
      const mayEndAtTable = chapter.heading === "" || lowerCased(chapter.heading) === "description";
      const isNewTable = isTableRow(piece) && mayEndAtTable && chapter.topic !== piece.part;
      if (isNewTable) chapters.push(takeLeadIn(chapter));
      const holder = chapters[chapters.length - 1]!;
      if (isTableRow(piece) && holder.topic === Part.Prose) holder.topic = piece.part;
      holder.pieces.push(piece);
    }
  }
  const cut: Chapter[] = [];
  for (const chapter of chapters) {
    const afterword = takeAfterword(chapter);
    if (chapter.heading !== "" || !chapter.isEmpty()) cut.push(chapter);
    if (!afterword.isEmpty()) cut.push(afterword);
  }
  return cut;
}

/** A line such as `These options need root:` goes with the table below it. */
function takeLeadIn(chapter: Chapter): Chapter {
  const pieces = chapter.pieces;
  const next = new Chapter("");
  let last = pieces.length - 1;
  while (last >= 0 && pieces[last]!.part === Part.Blank) last--;
  const isLeadIn = last >= 0 && pieces[last]!.part === Part.Prose && pieces[last]!.text.endsWith(":");
  if (!isLeadIn || (last > 0 && pieces[last - 1]!.part !== Part.Blank)) return next;
  next.pieces.push(pieces[last]!);
  while (pieces.length > last) pieces.pop();
  return next;
}

/** Prose that returns to the margin after a chapter's last row is not about that table. */
function takeAfterword(chapter: Chapter): Chapter {
  const pieces = chapter.pieces;
  const afterword = new Chapter("");
  let from = pieces.length;
  for (let at = pieces.length - 1; at > 0 && !isTableRow(pieces[at]!); at--) {
    if (pieces[at]!.part === Part.Prose && pieces[at]!.indent === 0 && pieces[at - 1]!.part === Part.Blank) from = at;
  }
  const first = pieces.find((piece: Piece): boolean => piece.part !== Part.Blank);
  const isSetOff = chapter.topic !== Part.Prose || (chapter.heading !== "" && first !== undefined && first.indent > 0);
  if (!isSetOff || (isExamples(chapter) && from < pieces.length && pieces[pieces.length - 1]!.indent > 0))
    return afterword;
  for (const piece of pieces.slice(from)) afterword.pieces.push(piece);
  while (pieces.length > from) pieces.pop();
  return afterword;
}

export function isExamples(chapter: Chapter): boolean {
  const heading = lowerCased(chapter.heading);
  return heading.includes("example") || isAmong("typical sample common", heading.split(" usage")[0]!);
}
