// What a script's comments say of it and of its options, for where its help says nothing.
import { isAlphanumeric, isLower, lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordsOf } from "../../bytes/spacing.ts";
import type { Names } from "../../script/find/names.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../script/syntax/words.ts";
import { firstSentence } from "../../usage/emit/display.ts";
import { breaksOff, firstWord, isBullet, isItem, lacksFullStop, startsAfresh } from "../../usage/emit/page/lines.ts";
import {
  hasSubject,
  isBanner,
  isCredit,
  isLegal,
  isSummaryLabel,
  leadLength,
  summaryIn,
} from "../../usage/emit/page/summary.ts";
import { isCapitalized } from "../../usage/read/lines/notation.ts";

const MOST_COMMENTS = 200;
const LONGEST_LINE = 200;
/** A line that starts with one of these is complete in itself. */
const FIELDS =
  "author authors maintainer contact email date since version license licence spdx-license-identifier copyright source url file filename name script shellcheck vim ex chkconfig provides -";
/** A comment that starts with one of these is a note or a title. */
const NOTE_WORDS =
  "example examples todo fixme xxx note notes warning dependencies global globals default defaults variables constants configuration include includes source thanks";

/** A paragraph of comments. */
class Remark {
  /** It has a newline where a new sentence seems to start without a full stop. */
  text: string = "";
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
  let mayBeUnlabelled = true;
  let unlabelled = "";
  for (const remark of openingRemarks(script, name)) {
    const words = wordsOf(remark.start());
    const summary = summaryIn(remark.start(), name);
    const isLabelled = leadLength(words, name) > 0;
    // `Description: ...` above a function is about the function.
    const isOfScript = remark.isBeforeCode || !remark.isAboveCommand || words[0]!.startsWith(name.split(".")[0]!);
    if (summary !== "" && isLabelled && isOfScript) return summary;
    const isStated = hasSubject(words, name);
    if ((isLegal(remark.start()) && !isStated) || isBanner(wordsOf(firstSentence(remark.start())), false)) continue;
    // Without a label, only the first remark after the notices counts, or one that starts like `This script`.
    // Above a command, `Sorts the mail` is about the script, and `Sort the mail` about the command.
    const isApart = !remark.isAboveCommand || isThirdPerson(words);
    const isFirst = mayBeUnlabelled && remark.isBeforeCode && isApart && !isLegal(remark.text);
    const isNote = words.length < 3 || isAmong(NOTE_WORDS, firstToken(words));
    if (unlabelled === "" && ((isFirst && !isNote) || isStated)) unlabelled = summary;
    mayBeUnlabelled = false;
  }
  return unlabelled;
}

function isThirdPerson(words: string[]): boolean {
  return (
    isCapitalized(words[0]!) &&
    words[0]!.endsWith("s") &&
    !words[0]!.endsWith("ss") &&
    words.length > 2 &&
    !isAmong("of for to used and that in are", words[1]!)
  );
}

function firstToken(words: string[]): string {
  return tokensIn(lowerCased(words[0]!)).concat([""])[0]!;
}

/** `Author: Kim`, `Created by Kim`, `Copyright 2020`, `vim:ts=4`, `-*- sh -*-`, `Test No. 12` */
function isField(words: string[]): boolean {
  if (words.length > 1 && words[words.length - 2]! === "No.") return true;
  if (isAmong("(c) (C) -*-", words[0]!) || words.join(" ") === "BEGIN INIT INFO") return true;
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
  for (const comment of script.comments.slice(0, MOST_COMMENTS)) {
    if (compound !== undefined && comment.start > compound.start) break;
    const isOwnLine = script.lineStart(comment.start) === comment.start && !comment.text.startsWith("#!");
    const text = isOwnLine ? textOf(comment) : "";
    const line = isSummaryLabel(text) ? `${text}:` : text;
    const words = wordsOf(line);
    // Further authors may stand below the first.
    isInField =
      words.length > 0 &&
      (isField(words) ||
        (isInField &&
          leadLength(words.concat(["..."]), name) === 0 &&
          words.every((word: string): boolean => !isLower(word.charCodeAt(0)))));
    const isFileName = line === name || (words.length === 1 && line.endsWith(".sh"));
    if (words.length === 0 || isInField || (isFileName && !isOpen)) {
      isOpen = false;
      continue;
    }
    const hasLabel = line.startsWith("@") || leadLength(words.concat(["..."]), name) > 0;
    if (!isOpen || hasLabel) remarks.push(new Remark());
    const remark = remarks[remarks.length - 1]!;
    const next = script.code.charAt(comment.end + 1);
    remark.add(line);
    remark.isBeforeCode = firstWork === undefined || comment.start < firstWork.start;
    remark.isAboveCommand = next !== "" && !isOneOf("#\n\r", next);
    isOpen = next === "#";
  }
  return remarks;
}

/** Without its marks, and without the frame that it may stand in. Empty for a rule. */
function textOf(comment: Node): string {
  const text = comment.text;
  let start = 0;
  let end = text.length;
  while (start < end && isOneOf("#/%+*=| \t", text.charAt(start))) start++;
  while (end > start && isOneOf("#*=| \t\r", text.charAt(end - 1))) end--;
  const line = text.slice(start, end);
  const hasWords = line.split("").some((each: string): boolean => isAlphanumeric(each.charCodeAt(0)) || each > "\x7f");
  return hasWords ? line : "";
}

/** `-v) # be verbose`, or the same with the comment on a line of its own below the pattern. */
export function commentOfBranch(script: Script, branch: Node): string {
  const end = script.lineEnd(branch.start);
  const line = script.code.slice(branch.start, end);
  if (!trimmed(line).endsWith(")") || end >= branch.end) return commentIn(line);
  const below = script.code.slice(end + 1, script.lineEnd(end + 1));
  const next = skipSpaces(script.code, end + below.length + 2);
  return trimmed(below).startsWith("#") && script.code.charAt(next) !== "#" ? commentIn(` ${trimmed(below)}`) : "";
}

/** `jobs=4  # how many run at once` */
export function commentOfVariable(names: Names, variable: string): string {
  const assignments = names.assignments.of(variable);
  if (assignments.length < 2 || names.scopeOf(assignments[0]!).index > 0) return "";
  const start = assignments[0]!.start;
  return commentIn(names.script.code.slice(start, Math.min(names.script.lineEnd(start), start + LONGEST_LINE)));
}

function commentIn(line: string): string {
  const mark = line.split("\t").join(" ").indexOf(" # ");
  if (mark < 0 || line.slice(0, mark).split('"').length % 2 === 0 || line.includes("shellcheck")) return "";
  const comment = trimmed(line.slice(mark + 3));
  // `# default port`, `# 90M is enough` and `# -m MODE` are notes for the maintainer.
  return lowerCased(comment).startsWith("default") || isOneOf("-0123456789", comment.charAt(0)) ? "" : comment;
}
