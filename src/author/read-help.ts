// Reads the help that a script prints, which was written for people and may have any layout.
import { lowerCased } from "../bytes/characters.ts";
import { skipSpaces, trimmed, wordEnd, wordsOf } from "../bytes/spacing.ts";
import { isOneOf } from "../script/syntax/cursor.ts";
import { indentOf, isWrapped } from "../usage/emit/page/lines.ts";
import { Line } from "../usage/read/lines/line.ts";
import { columnOf, findGap, isOptionAt } from "../usage/read/lines/notation.ts";
import { readSpec } from "../usage/read/read-spec.ts";
import { Reading } from "../usage/read/reading.ts";
import type { Spec } from "../usage/spec/spec.ts";

/** In lines. */
const LONGEST_INTRODUCTION = 4;

/** A help text as the reader takes it, whatever its faults. */
export function readHelp(help: string, name: string, hasOneDashLongs: boolean): Spec {
  const text = inCommonLayout(help, name);
  const spec = readLines(text, name, hasOneDashLongs);
  // The reader makes nothing of mere prose.
  return spec.name !== "" || text === "" ? spec : readLines(`Usage: ${name}\n\n${text}`, name, hasOneDashLongs);
}

/** Habits of scripts that the reader would misread: a usage line without its label, and rows in odd places. */
function inCommonLayout(text: string, name: string): string {
  const lines = text
    .split("\n")
    .map((line: string): string => withPlainValue(withoutRowBrackets(withPlainUsage(line, name))));
  // A long description may be wrapped to the margin.
  for (let at = lines.length - 1; at > 0; at--) {
    const above = lines[at - 1]!;
    const isRow = isOptionAt(above, skipSpaces(above, above.startsWith("[") ? 1 : 0));
    if (
      isRow &&
      indentOf(lines[at]!) === 0 &&
      isWrapped(above, lines[at]!) &&
      !lines[at]!.startsWith(`${name} `) &&
      !lines[at]!.endsWith(":")
    ) {
      lines[at - 1] = `${above} ${lines[at]!}`;
      lines[at] = "";
    }
  }
  const first = lines.findIndex((line: string): boolean => trimmed(line) !== "");
  const isUsage = (line: string, at: number): boolean => {
    const words = wordsOf(line);
    const options = words.findIndex((word: string): boolean => word.startsWith("[-"));
    if (words.length > 1 && line.startsWith(`${name} `) && isOptionAt(words[1]!, 0)) return true;
    return at === first && options > 0 && options < 3 && !words[0]!.endsWith(":");
  };
  const usage = lowerCased(text).includes("usage")
    ? -1
    : lines.slice(0, first + LONGEST_INTRODUCTION).findIndex(isUsage);
  if (usage >= 0) lines[usage] = `Usage: ${trimmed(lines[usage]!)}`;
  return lines.join("\n");
}

/** `Usage: t -a  Show all` is a row, and in `Usage: ls | t` only `$0` tells the reader which word is the script. */
function withPlainUsage(line: string, name: string): string {
  const label = lowerCased(line).indexOf("usage:");
  if (label < 0 || skipSpaces(line, 0) < label) return line;
  let from = skipSpaces(line, label + 6);
  if (!isOptionAt(line, from)) from = skipSpaces(line, wordEnd(line, from));
  const gap = findGap(line, from);
  const words = gap < 0 ? [] : wordsOf(line.slice(gap));
  const isProse = words.length > 1 && !isOneOf("[<({|", words[0]!.charAt(0)) && !isOptionAt(words[0]!, 0);
  if (isOptionAt(line, from) && isProse && lowerCased(words[0]!) !== "or" && !line.slice(from, gap).includes("["))
    return `${line.slice(0, label)}Usage: ${name} [options]\n${" ".repeat(columnOf(line, from))}${line.slice(from)}`;
  return line.indexOf(name) < line.indexOf(" | ") ? line : line.split(` | ${name}`).join(" | $0");
}

/** `--cmd (run.pl|queue.pl <opts>) # how to run jobs` */
function withPlainValue(line: string): string {
  const start = skipSpaces(line, 0);
  const open = wordEnd(line, start) + 1;
  const close = line.indexOf(") ", open);
  const isValue =
    isOptionAt(line, start) &&
    line.charAt(open) === "(" &&
    close > 0 &&
    line.charAt(skipSpaces(line, close + 1)) === "#";
  if (!isValue) return line;
  const value = line.slice(open + 1, close);
  return `${line.slice(0, open)}<${value.includes(" ") || value.includes(".") ? "value" : value}>  ${line.slice(close + 1)}`;
}

/** `[ -k | --key <id> ]: the key` */
function withoutRowBrackets(line: string): string {
  const row = trimmed(line);
  const close = row.indexOf("]:");
  const head = trimmed(row.slice(1, Math.max(close, 1)));
  return row.startsWith("[") && head.startsWith("-") && !head.includes("[")
    ? `  ${head}  ${trimmed(row.slice(close + 2))}`
    : line;
}

function readLines(text: string, name: string, hasOneDashLongs: boolean): Spec {
  const reading = new Reading();
  reading.knownName = name;
  reading.thorough = true;
  reading.oneDashLong = hasOneDashLongs;
  return readSpec(linesOf(text.split("\n")), reading);
}

export function linesOf(texts: string[]): Line[] {
  return texts.map((text: string, at: number): Line => new Line((at + 1) | 0, text, text));
}
