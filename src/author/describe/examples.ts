// Puts a help's examples under the usual heading, where the reader does not look for options in them.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordsOf } from "../../bytes/spacing.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { indentOf, isRowOfOption } from "../../usage/emit/page/lines.ts";

const LABELS = "example examples eg e.g e.g.";
/** A line that is indented further belongs to an option. */
const DEEPEST_LABEL = 4;

/** `eg,` and `EXAMPLE` become a heading, and the lines like `Example: t -v` are collected under one at the end. */
export function withPlainExamples(given: string[], name: string): string[] {
  const lines: string[] = [];
  const collected: string[] = [];
  let labelIndent = -1;
  let isInExamples = false;
  let deepestLabel = DEEPEST_LABEL;
  for (let at = 0; at < given.length; at++) {
    const line = given[at]!;
    const isRow = isRowOfOption(line);
    const from = indentOf(line) > deepestLabel ? -1 : afterLabel(line);
    if (from === line.length) {
      lines.push("", "Examples:");
      isInExamples = true;
    } else if (from >= 0 && isExample(line.slice(from), given[at + 1 < given.length ? at + 1 : at]!, name)) {
      collected.push(`  ${line.slice(from)}`);
      labelIndent = indentOf(line);
    } else if (labelIndent >= 0 && indentOf(line) > labelIndent && !isRow) {
      collected.push(`  ${trimmed(line)}`);
    } else {
      // Options may follow the examples without a heading.
      if (isInExamples && isRow && lines[lines.length - 1]! === "") lines.push("Options:");
      if (lines.length > 0 && (lines[lines.length - 1]! === "Options:" || line.endsWith(":"))) isInExamples = false;
      lines.push(line);
      labelIndent = -1;
      if (line === "" || isRow) deepestLabel = isRow ? indentOf(line) : DEEPEST_LABEL;
    }
  }
  return collected.length === 0 ? lines : lines.concat(["", "Examples:"]).concat(collected);
}

/** The text, or the line below it, calls the program. */
function isExample(text: string, below: string, name: string): boolean {
  const words = tokensIn(name.split(".")[0]!.split("-").join(" "));
  if (text.startsWith("'") || text.startsWith("$ ")) return true;
  return words.length > 0 && `${text} ${trimmed(below).split(" ")[0]!}`.includes(words[words.length - 1]!);
}

/** Where the text after a label such as `Example:`, `Example 2:` or `eg,` starts; else -1. */
function afterLabel(line: string): number {
  const marked = line.split(",").join(":");
  const end = marked.includes(":") ? marked.indexOf(":") : line.length;
  const label = wordsOf(lowerCased(line.slice(0, end)).split("-").join(" "));
  const isLabel = label.length > 0 && isAmong(LABELS, label[0]!);
  const isAlone = label.length === 1 || (label.length === 2 && label[1]!.length === 1);
  return isLabel && isAlone ? Math.min(skipSpaces(line, end + 1), line.length) : -1;
}
