// The comment at the top of a script, as the description on its page.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { hasColumns, indentOf, isBullet, laidOut, leastIndent } from "../../usage/emit/page/lines.ts";
import { isBanner, isLegal, leadLength, summaryIn } from "../../usage/emit/page/summary.ts";
import { isCapitalized, isOptionAt } from "../../usage/read/lines/notation.ts";
import type { Survey } from "../survey.ts";
import { firstToken, remarksFromSummary } from "./comments.ts";

/** From a paragraph that starts with one of these, the comment is for the maintainer. */
const MAINTAINER_WORDS = "todo fixme xxx history changelog changes revision revisions modified maintenance";
/** In bytes, for a start such as `This script is used to`. */
const LONGEST_SUBJECT = 30;
/** In words. */
const LONGEST_SIGNATURE = 5;

/**
 * Its lines, from the summary up to the licence, without the paragraphs that the help has too.
 * If the help `describesItself`, the paragraph with the summary would only say that again.
 */
export function introductionOf(survey: Survey, describesItself: boolean): string[] {
  const name = survey.name;
  const written = lowerCased(survey.helpOf("")?.text ?? "");
  const help = wordsOf(written.split("\n").join(" ")).join(" ");
  const remarks = remarksFromSummary(survey.script, name);
  const paragraphs: string[][] = [];
  for (let at = 0; at < remarks.length; at++) {
    const text = remarks[at]!.text;
    if (isLegal(text) || isAmong(MAINTAINER_WORDS, firstToken(wordsOf(text)))) break;
    const lines = withoutLead(
      remarks[at]!.lines.map((line: string): string => laidOut(0, line)),
      name,
    );
    const isOnlySummary = lines.join(" ").length < summaryIn(remarks[0]!.start(), name).length + LONGEST_SUBJECT;
    const isSaid = at === 0 && (describesItself || isOnlySummary);
    if (isSaid || lines.some((line: string): boolean => belongsToHelp(line, name, help))) continue;
    paragraphs.push(unwrapped(lines.filter((line: string): boolean => !isSignature(line))));
  }
  // A heading may have lost all that was below it.
  while (paragraphs.length > 0 && paragraphs[paragraphs.length - 1]!.join(" ").endsWith(":")) paragraphs.pop();
  return paragraphs.flatMap((lines: string[]): string[] => lines.concat([""]));
}

/** Without `Description:` or `name -`. */
function withoutLead(lines: string[], name: string): string[] {
  const words = wordsOf(lines[0]!);
  const lead = leadLength(words.concat(["..."]), name);
  if (lead === 0) return lines;
  const rest = lines.slice(1);
  const margin = lead < words.length && rest.length > 0 ? indentOf(rest[0]!) : leastIndent(rest);
  const below = rest.map((line: string): string => line.slice(Math.min(margin, indentOf(line))));
  return lead < words.length ? [words.slice(lead).join(" ")].concat(below) : below;
}

/** A usage line, an example, an option, a tag, or a line that `help` has. */
function belongsToHelp(line: string, name: string, help: string): boolean {
  const words = wordsOf(lowerCased(line));
  const first = words.length === 0 ? "" : words[0]!;
  const isName = (word: string): boolean => baseName(word) === lowerCased(name);
  const isCall =
    words.length > 1 && (isName(first) ? !words[1]!.endsWith("s") : words[1]!.startsWith("./") && isName(words[1]!));
  return (
    first.startsWith("usage") ||
    first.startsWith("@") ||
    isOptionAt(first, 0) ||
    (isCall && help !== "") ||
    (words.length > 2 && help.includes(words.join(" ")))
  );
}

/** `Kim Lee <kim@example.org>`, `2020` */
function isSignature(line: string): boolean {
  const words = wordsOf(line);
  return words.length <= LONGEST_SIGNATURE && isBanner(words, true) && !line.includes("://") && !line.includes("$");
}

/** At the margin, with the lines that hang below `Note: ...` too. */
function unwrapped(lines: string[]): string[] {
  if (lines.length === 0) return lines;
  const first = trimmed(lines[0]!);
  const colon = first.indexOf(": ");
  const label = wordsOf(first.slice(0, Math.max(colon, 0)));
  const isLabelled = label.length === 1 && isCapitalized(label[0]!);
  const text = first.slice(skipSpaces(first, colon + 1));
  if (isLabelled && isBullet(text)) return [`${label[0]!}:`, text].concat(lines.slice(1).map(trimmed));
  const hangs = isLabelled && !lines.slice(1).some((line: string): boolean => hasColumns(line) || isBullet(line));
  if (hangs) return [`${label[0]!}: ${text}`].concat(lines.slice(1).map(trimmed));
  const margin = Math.min(leastIndent(lines), 1);
  return lines.map((line: string): string => line.slice(margin));
}
