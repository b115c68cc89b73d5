// What the comments at the top of a script say of it.
import { isAlphanumeric, isLower, lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, wordsOf } from "../../bytes/spacing.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../script/syntax/words.ts";
import { firstSentence } from "../../usage/emit/display.ts";
import { breaksOff, firstWord, isBullet, isItem, lacksFullStop, startsAfresh } from "../../usage/emit/page/lines.ts";
import {
  hasSubject,
  isAddress,
  isBanner,
  isCredit,
  isLegal,
  isSummaryLabel,
  leadLength,
  summaryIn,
} from "../../usage/emit/page/summary.ts";
import { isCapitalized } from "../../usage/read/lines/notation.ts";

const MOST_COMMENTS = 200;
/** In bytes. */
const SHORTEST_APART = 40;
/** A line that starts with one of these is complete in itself. */
const FIELDS =
  "author authors maintainer contact email date since version license licence spdx-license-identifier copyright source url file filename name script shellcheck vim ex chkconfig provides id last created modified updated -";
/** A comment that starts with one of these is a note or a title. */
const NOTE_WORDS =
  "example examples todo fixme xxx note notes warning dependencies global globals default defaults variables constants configuration include includes source thanks";

/** `Returns the script's directory` is about the line below it. */
const VERBS_OF_VALUES = "Returns Gets Holds Defines";

/** A paragraph of comments. */
export class Remark {
  /** It has a newline where a new sentence seems to start without a full stop. */
  text: string = "";
  /** As they are written, but for their `#`. */
  readonly lines: string[] = [];
  /** No empty line or code stands between it and the remark above. */
  isInSameBlock: boolean = false;
  isBeforeCode: boolean = true;
  /** A command stands right below it, and it may be about only that. */
  isAboveCommand: boolean = false;

  add(line: string): void {
    const startsAnew = lacksFullStop(this.text, line) || startsAfresh(line) || isBullet(line) || line.includes(" [");
    const isNextItem = (isItem(line) || isAmong("this e.g.", firstWord(line))) && !breaksOff(this.text);
    const goesOn = !(startsAnew || isNextItem) || leadLength([this.text, "..."], "") > 0;
    this.text += this.text === "" ? line : goesOn ? ` ${line}` : `\n${line}`;
  }

  start(): string {
    return this.text.split("\n")[0]!;
  }
}

/** What the comments at the top say that the script does; else empty. */
export function summaryOfComments(script: Script, name: string): string {
  const remark = summaryRemark(openingRemarks(script, name), name);
  return remark === undefined ? "" : summaryIn(remark.start(), name);
}

/** The paragraphs of the comment that has the summary, from that one on. `This script is run by cron` may stand in for it. */
export function remarksFromSummary(script: Script, name: string): Remark[] {
  const remarks = openingRemarks(script, name);
  const first =
    summaryRemark(remarks, name) ??
    remarks.find((remark: Remark): boolean => remark.text.startsWith("This script is ") && !isLegal(remark.text));
  const rest = first === undefined ? [] : remarks.slice(remarks.indexOf(first));
  const end = rest.findIndex((remark: Remark): boolean => remark !== first && !addsToIntroduction(remark));
  return end < 0 ? rest : rest.slice(0, end);
}

/** Not a note on the command below it, nor a title such as `# Global settings` that stands by itself. */
function addsToIntroduction(remark: Remark): boolean {
  const isShort = remark.text.length < SHORTEST_APART;
  return isShort
    ? remark.isInSameBlock && !remark.isAboveCommand
    : remark.isInSameBlock || (remark.isBeforeCode && !remark.isAboveCommand);
}

function summaryRemark(remarks: Remark[], name: string): Remark | undefined {
  let mayBeUnlabelled = true;
  let unlabelled: Remark | undefined;
  for (const remark of remarks) {
    const words = wordsOf(remark.start());
    const summary = summaryIn(remark.start(), name);
    const isLabelled = leadLength(words, name) > 0;
    // `Description: ...` above a function is about the function.
    const isOfScript = remark.isBeforeCode || !remark.isAboveCommand || words[0]!.startsWith(name.split(".")[0]!);
    if (summary !== "" && isLabelled && isOfScript) return remark;
    const isStated = hasSubject(words, name);
    if ((isLegal(remark.start()) && !isStated) || isBanner(wordsOf(firstSentence(remark.start())), false)) continue;
    // Without a label, only the first remark after the notices counts, or one that starts like `This script`.
    // Above a command, `Sorts the mail` is about the script, and `Sort the mail` about the command.
    const isApart = !remark.isAboveCommand || isThirdPerson(words);
    const isFirst = mayBeUnlabelled && remark.isBeforeCode && isApart && !isLegal(remark.text);
    const isNote = words.length < 3 || isAmong(NOTE_WORDS, firstToken(words));
    if (unlabelled === undefined && summary !== "" && ((isFirst && !isNote) || isStated)) unlabelled = remark;
    mayBeUnlabelled = false;
  }
  return unlabelled;
}

function isThirdPerson(words: string[]): boolean {
  return (
    isCapitalized(words[0]!) &&
    words[0]!.endsWith("s") &&
    !words[0]!.endsWith("ss") &&
    !isAmong(VERBS_OF_VALUES, words[0]!) &&
    words.length > 2 &&
    !isAmong("of for to used and that in are", words[1]!)
  );
}

export function firstToken(words: string[]): string {
  return tokensIn(lowerCased(words[0]!)).concat([""])[0]!;
}

/** `Author: Kim`, `Created by Kim`, `Copyright 2020`, `kim@example.org 2020`, `vim:ts=4`, `-*- sh -*-`, `Test No. 12`, `set -x` */
function isField(words: string[]): boolean {
  if (isAddress(words[0]!) || (words.length === 2 && words[0]! === "set")) return true;
  if (words.length > 1 && words[words.length - 2]! === "No.") return true;
  if (isAmong("(c) (C) -*-", words[0]!) || words.join(" ") === "BEGIN INIT INFO") return true;
  // The rest of a licence's clause would seem to be a remark of its own.
  if (words.length > 1 && (words[1]!.startsWith("notice") || (words[0]! === "-" && isLegal(words[1]!)))) return false;
  const first = firstToken(words);
  const isMarked = words.slice(0, 2).join("").includes(":") || isAmong("copyright version shellcheck -", first);
  return (isAmong(FIELDS, first) && isMarked) || isCredit(words) || lowerCased(words.join(" ")).endsWith("reserved.");
}

/** Those before the script's first function or compound command. */
function openingRemarks(script: Script, name: string): Remark[] {
  const commands = script.root.children;
  const compound = commands.find((command: Node): boolean => command.kind > Syntax.Simple);
  const firstWork = commands.find((command: Node): boolean => commandName(command) !== "set");
  const remarks: Remark[] = [];
  let isOpen = false;
  let isInField = false;
  let isInSameBlock = false;
  let lastEnd = 0;
  for (const comment of script.comments.slice(0, MOST_COMMENTS)) {
    if (compound !== undefined && comment.start > compound.start) break;
    isInSameBlock = isInSameBlock && comment.start === lastEnd + 1;
    lastEnd = comment.end;
    const isOwnLine = script.lineStart(comment.start) === comment.start && !comment.text.startsWith("#!");
    const text = isOwnLine ? textOf(comment) : "";
    const line = isSummaryLabel(text) ? `${text}:` : text;
    const words = wordsOf(line);
    // Further authors may stand below the first.
    isInField =
      words.length > 0 &&
      !(isOpen && isBullet(line)) &&
      (isField(words) ||
        (isInField &&
          leadLength(words.concat(["..."]), name) === 0 &&
          words.every((word: string): boolean => !isLower(word.charCodeAt(0)))));
    const isFileName = line === name || (words.length === 1 && line.endsWith(".sh"));
    if (words.length === 0 || isInField || (isFileName && !isOpen)) {
      // An empty comment may stand between `Purpose` and its text.
      isOpen = isOpen && words.length === 0 && isSummaryLabel(remarks[remarks.length - 1]!.text.slice(0, -1));
      continue;
    }
    const hasLabel = line.startsWith("@") || leadLength(words.concat(["..."]), name) > 0;
    if (!isOpen || hasLabel) remarks.push(new Remark());
    const remark = remarks[remarks.length - 1]!;
    const next = script.code.charAt(comment.end + 1);
    if (remark.lines.length === 0) remark.isInSameBlock = isInSameBlock;
    isInSameBlock = true;
    remark.add(line);
    remark.lines.push(indentOf(comment) + line);
    remark.isBeforeCode = firstWork === undefined || comment.start < firstWork.start;
    remark.isAboveCommand = next !== "" && !isOneOf("#\n\r", next);
    isOpen = next === "#";
  }
  return remarks;
}

/** The spaces between a comment's marks and its text. */
function indentOf(comment: Node): string {
  let start = 0;
  while (isOneOf("#/%+", comment.text.charAt(start))) start++;
  return comment.text.slice(start, skipSpaces(comment.text, start));
}

/** Without its marks, and without the frame that it may stand in. Empty for a rule. */
function textOf(comment: Node): string {
  const text = comment.text;
  let start = 0;
  let end = text.length;
  while (start < end && isOneOf("#/%+*=| \t", text.charAt(start))) start++;
  while (end > start && isOneOf("#*=| \t\r", text.charAt(end - 1))) end--;
  // The star of `rm tmp/*` is no frame.
  if (text.charAt(end) === "*" && text.charAt(end + 1) !== "*") end++;
  const line = text.slice(start, end);
  const hasWords = line.split("").some((each: string): boolean => isAlphanumeric(each.charCodeAt(0)) || each > "\x7f");
  return hasWords ? line : "";
}
