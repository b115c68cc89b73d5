// Takes out of a script's help what only makes sense on a terminal, or only while the script runs.
import { isAlphanumeric, isDigit, lowerCased } from "../../bytes/characters.ts";
import { isAmong, trimmed, trimmedEnd, wordAt, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import type { HelpFound } from "../../script/find/help.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { isUsualHeading } from "../../usage/emit/page/chapters.ts";
import { indentOf, isRowOfOption } from "../../usage/emit/page/lines.ts";
import { isLegal } from "../../usage/emit/page/summary.ts";
import type { Line } from "../../usage/read/lines/line.ts";
import { isUpperWord } from "../../usage/read/lines/notation.ts";
import { linesOf } from "../read-help.ts";
import type { Survey } from "../survey.ts";
import { withPlainExamples } from "./examples.ts";
import { withPlainRows } from "./loose-rows.ts";

/** In words. */
const LONGEST_HINT = 9;
const LONGEST_CALL = 4;

export function tidiedHelp(survey: Survey, help: HelpFound | undefined): string {
  if (help === undefined) return "";
  const name = survey.name;
  const text = help.isPrinted ? help.text : withoutLicence(help.text);
  const written = linesOf(text.split("\n")).map((line: Line): string =>
    unframed(line.raw.slice(0, trimmedEnd(line.raw))),
  );
  const lines = withUsageLabel(withoutMessages(written, name), name).map((line: string): string =>
    withSummaryApart(withoutUnknownValue(survey, withPlainHeading(line)), name),
  );
  const hasCommands = lines.filter(isUsage).length > 1 && lines.some(isRowOfOption);
  return withPlainRows(hasCommands ? lines : withPlainExamples(lines, name), name).join("\n");
}

/** Also without an `or` between two usage lines, and a last heading below which only the running script puts a text. */
function withoutMessages(lines: string[], name: string): string[] {
  const firstRow = lines.some(isRowOfOption) ? lines.findIndex(isRowOfOption) : lines.length;
  let last = lines.length - 1;
  while (last > 0 && lines[last]! === "") last--;
  return lines.filter((line: string, at: number): boolean => {
    if (at === last && at > 0 && line.endsWith(":")) return isRowOfOption(line);
    const isOr = trimmed(line) === "or" && at < last && isUsage(lines[at + 1]!);
    return !isOr && !isHint(line) && !isVersionBanner(line, name) && !(at < firstRow && isError(line));
  });
}

/** `ERROR: no such file`, `[W] an argument is missing` */
function isError(line: string): boolean {
  return isAmong("error: [e] [w] [error]", lowerCased(wordAt(line, 0)));
}

function isUsage(line: string): boolean {
  return lowerCased(trimmed(line)).startsWith("usage");
}

/** `usage t -v`, or `t disk partition` with its description indented below it. */
function withUsageLabel(lines: string[], name: string): string[] {
  const first = lines.findIndex((line: string): boolean => line !== "");
  return lines.map((line: string, at: number): string => {
    const words = wordsOf(line);
    if (
      words.length > 1 &&
      lowerCased(words[0]!) === "usage" &&
      baseName(words[1]!).split(".")[0]! === name.split(".")[0]!
    )
      return `${line.slice(0, indentOf(line))}Usage:${line.slice(indentOf(line) + "usage".length)}`;
    const isCall = at === first && words[0]! === name && words.length <= LONGEST_CALL && at + 1 < lines.length;
    const isDescribed = isCall && indentOf(lines[at + 1]!) > indentOf(line) && !isRowOfOption(lines[at + 1]!);
    return isDescribed && !lines.some(isUsage) ? `Usage: ${trimmed(line)}\n` : line;
  });
}

/** Without its colon, an indented `OPTIONS` would be read as an operand. At the end of a sentence it needs a line. */
function withPlainHeading(line: string): string {
  const words = wordsOf(line);
  // `t version: 1.2`
  if (words.length === 3 && isAmong("version version:", words[1]!) && isDigit(words[2]!.charCodeAt(0)))
    return `Version: ${words[2]!}`;
  if (line.endsWith(". Options:")) return `${line.slice(0, -" Options:".length)}\n\nOptions:`;
  return isUpperWord(trimmed(line)) && isUsualHeading(trimmed(line)) ? `${line}:` : line;
}

/** `t @VERSION@`, `t: ($version)` */
function isVersionBanner(line: string, name: string): boolean {
  const words = wordsOf(line.split("(").join("").split(":").join(""));
  return words.length === 2 && words[0]! === name.split(".")[0]! && isOneOf("@$", words[1]!.charAt(0));
}

/** The comments that serve as a help may start with one. */
function withoutLicence(text: string): string {
  const isKept = (paragraph: string): boolean =>
    !isLegal(paragraph) || paragraph.split("\n").some((line: string): boolean => isUsage(line) || isRowOfOption(line));
  return text.split("\n\n").filter(isKept).join("\n\n");
}

/** `#  text   #` loses its frame, `--- Title ---` becomes a heading, and a line that is only drawn is left empty. */
function unframed(line: string): string {
  const text = trimmed(line);
  const mark = text.charAt(0);
  if (text === "-") return "";
  if (text.length < 4 || !isOneOf("#*=-_~|", mark) || !text.endsWith(mark)) return line;
  let start = 0;
  let end = text.length;
  while (start < end && text.charAt(start) === mark) start++;
  while (end > start && text.charAt(end - 1) === mark) end--;
  const inner = text.slice(start, end);
  if (trimmed(inner) === "" || lowerCased(trimmed(inner)) === "help") return "";
  if (start > 2)
    return trimmed(inner).endsWith(":") || wordsOf(inner).length > 2 ? trimmed(inner) : `${trimmed(inner)}:`;
  return mark !== "-" && inner.startsWith(" ") && inner.endsWith(" ") ? inner.slice(0, trimmedEnd(inner)) : line;
}

/** `Try -h for more information.` The page has it all. */
function isHint(line: string): boolean {
  const words = tokensIn(lowerCased(line));
  return (
    words.length > 2 &&
    words.length <= LONGEST_HINT &&
    isAmong("try use run type see for", words[0]!) &&
    words.includes("for") &&
    (words.includes("-h") || words.includes("--help")) &&
    !line.includes("<") &&
    !words.some((word: string): boolean => word.includes("command"))
  );
}

/** Leaves out a default that only running the script would tell, as in `Where to build (default: $build_dir)`. */
function withoutUnknownValue(survey: Survey, line: string): string {
  if (isUnknown(survey, trimmed(line))) return "";
  const start = lowerCased(line).lastIndexOf("default");
  const before = line.slice(0, trimmedEnd(line.slice(0, Math.max(start, 0))));
  const isEnclosed = isOneOf("([", before.slice(-1));
  const close = isEnclosed ? line.indexOf(before.endsWith("(") ? ")" : "]", start) : line.length;
  if (start < 0 || close < 0) return line;
  const words = wordsOf(line.slice(start, close).split("=").join(" ")).filter(
    (word: string): boolean => !isAmong("is to value :", word),
  );
  const value = words.length === 2 ? words[1]!.split('"').join("").split("'").join("") : "";
  const standsApart = isEnclosed || before === "" || isOneOf(".,;", before.slice(-1)) || line.charAt(start) === "D";
  const isEmpty = words.length === 1 && isEnclosed && isOneOf(":= ", line.charAt(close - 1));
  if (!standsApart || !(isEmpty || isUnknown(survey, value) || value.startsWith("..."))) return line;
  const kept = isEnclosed || isOneOf(",;", before.slice(-1)) ? before.slice(0, -1) : before;
  return kept.slice(0, trimmedEnd(kept)) + line.slice(close + 1);
}

/** A variable of the script's own, whose value we could not tell. `$HOME` means something to the reader, and stays. */
function isUnknown(survey: Survey, word: string): boolean {
  const name = word.slice(1, word.endsWith(".") ? -1 : word.length);
  return (
    word.startsWith("$") &&
    survey.printing.unknownNames.has(name) &&
    (!isUpperWord(name) || survey.names.assignments.of(name).length > 0)
  );
}

/** `t [-v] -- stop all the servers` */
function withSummaryApart(line: string, name: string): string {
  const dash = Math.max(line.lastIndexOf(" -- "), line.lastIndexOf(" - "));
  if (dash < 0 || !(isUsage(line) || line.startsWith(`${name} [`))) return line;
  const summary = trimmed(line.slice(dash + 3));
  const isSentence =
    wordsOf(summary).length > 3 &&
    isAlphanumeric(summary.charCodeAt(0)) &&
    !summary.split("").some((each: string): boolean => isOneOf("[]<>", each));
  return isSentence ? `${line.slice(0, dash)}\n\n${summary}\n` : line;
}
