// Ways to list options that scripts use and the reader does not know. Each is rewritten as an ordinary row.
import { isAlphanumeric, isLower, lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed, wordsOf } from "../../bytes/spacing.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { firstWord, indentOf, isRowOfOption } from "../../usage/emit/page/lines.ts";
import { withoutMark } from "../../usage/read/commands/help.ts";
import {
  closingBracket,
  columnOf,
  findGap,
  isCapitalized,
  isGapAt,
  isOptionAt,
  isUpperWord,
} from "../../usage/read/lines/notation.ts";
import { isSmallWord } from "../../usage/read/lines/vocabulary.ts";

/** A row is indented no further than this below the usage line. */
const ROW_INDENT = 4;
/** In bytes. No more is joined to a line of this length, which keeps the time linear. */
const LONGEST_JOINED = 2000;

export function withPlainRows(given: string[], name: string): string[] {
  const lines: string[] = [];
  // Below one such row, or below `Options:`, even a bare `[--libs]` is a row.
  let expectsRow = false;
  let flushIndent = -1;
  for (const written of given) {
    const row = bracketedRow(written, expectsRow);
    const line = withTightPlaceholder(row === "" ? written : row);
    if (resumesUsage(lines, line, name)) lines.pop();
    const last = lines.length === 0 ? "" : lines[lines.length - 1]!;
    const above = last.length > LONGEST_JOINED ? "" : last;
    const isText = line !== "" && !isRowOfOption(line);
    expectsRow = row !== "" || (expectsRow && line !== "") || lowerCased(trimmed(line)) === "options:";
    // A description may stand right below its option, with the same indent.
    if (!isText || indentOf(line) !== flushIndent) flushIndent = -1;
    if (isText && isBareRow(above) && indentOf(line) === indentOf(above) && isDescription(line))
      flushIndent = indentOf(line);
    // So may what a description announces with a colon.
    if (isText && isRowOfOption(above) && !isBareRow(above) && above.endsWith(":") && indentOf(line) <= indentOf(above))
      flushIndent = indentOf(line);
    if (lowerCased(trimmed(above)) === "usage:" && isRowOfOption(line) && !isBareRow(line))
      lines[lines.length - 1] = `${above} ${name} [options]\n`;
    if (continuesUsage(above, line, name)) lines[lines.length - 1] = `${above} ${trimmed(line)}`;
    else if (isVariantOf(above, line)) lines[lines.length - 1] = withVariant(above, line);
    else lines.push(flushIndent < 0 ? withoutRepeatedName(above, line) : `    ${line}`);
  }
  return lines;
}

/** `-o, --output FILE`, and nothing more. */
function isBareRow(line: string): boolean {
  const others = wordsOf(line).filter((word: string): boolean => !word.startsWith("-") && word !== "|");
  return isRowOfOption(line) && others.length < 2 && findGap(line, indentOf(line)) < 0;
}

function isDescription(text: string): boolean {
  const words = wordsOf(text);
  return (
    words.length > 1 &&
    isAlphanumeric(words[0]!.charCodeAt(0)) &&
    !text.endsWith(":") &&
    !text.includes("[-") &&
    (isCapitalized(words[0]!) || words.some((word: string): boolean => isSmallWord(word)))
  );
}

/** `-o -` beside `-o FILE`, or `-vv` below `-v`. */
function isVariantOf(above: string, line: string): boolean {
  if (
    !isRowOfOption(line) ||
    !isRowOfOption(above) ||
    findGap(line, indentOf(line)) < 0 ||
    findGap(above, indentOf(above)) < 0
  )
    return false;
  const name = firstWord(above);
  const other = firstWord(line);
  return other === name
    ? headOf(above) !== headOf(line)
    : name.length === 2 && other.length > 2 && other === `-${name.charAt(1).repeat(other.length - 1)}`;
}

function headOf(row: string): string {
  return row.slice(indentOf(row), findGap(row, indentOf(row)));
}

/** One row for both, since an option can have only one. That with a placeholder gives the head. */
function withVariant(above: string, line: string): string {
  const value = wordsOf(headOf(line)).concat([""])[1]!;
  const isGeneral = isUpperWord(value) || value.startsWith("<");
  const row = isGeneral ? line : above;
  const variant = isGeneral ? above : line;
  const column = columnOf(row, skipSpaces(row, findGap(row, indentOf(row))));
  const description = trimmed(variant.slice(findGap(variant, indentOf(variant))));
  return `${row}${row.endsWith(".") ? "" : "."}\n${" ".repeat(column)}With ${headOf(variant)}: ${description}`;
}

/** `--size=N` may stand below `-s, --size N`, beside the second line of their description. */
function withoutRepeatedName(above: string, line: string): string {
  const gap = isRowOfOption(line) && isRowOfOption(above) ? findGap(line, indentOf(line)) : -1;
  const head = gap < 0 ? [] : line.slice(indentOf(line), gap).split("=");
  const name = head.length === 2 && above.includes(` ${head[1]!}`) ? head[0]! : "";
  const isRepeated =
    name.startsWith("--") &&
    tokensIn(above.slice(0, gap)).includes(name) &&
    isLower(line.charCodeAt(skipSpaces(line, gap)));
  return isRepeated ? " ".repeat(gap) + line.slice(gap) : line;
}

/** Whether the line has more of the options of a usage line that stands above an empty line. */
function resumesUsage(lines: string[], line: string, name: string): boolean {
  if (lines.length < 2 || lines[lines.length - 1]! !== "" || !trimmed(line).startsWith("[-")) return false;
  const usage = lines[lines.length - 2]!;
  return usage.length <= LONGEST_JOINED && line.endsWith("]") && continuesUsage(usage, line, name);
}

/** A long usage line may go on with brackets or an operand at any indent, or further in with one option on each line. */
function continuesUsage(above: string, line: string, name: string): boolean {
  const words = wordsOf(above);
  const program = words.length > 0 && lowerCased(words[0]!) === "usage:" ? 1 : 0;
  if (words.length < program + 2 || !words[program]!.endsWith(name)) return false;
  const text = trimmed(line);
  if (text.startsWith("<")) return text.endsWith(">") && !text.includes(" ");
  if (text.startsWith("[") && above.endsWith("]"))
    return findGap(text, 0) < 0 && !isDescription(text.slice(text.lastIndexOf("]") + 1));
  const isPart = above.endsWith("|") || (isBareRow(line) && words[program + 1]!.startsWith("-"));
  return isPart && indentOf(line) > indentOf(above) + ROW_INDENT;
}

/** `[-C <card>] the card to test`, `[-C] <card> the card to test` or `[--file   the file to read]`; else empty. */
function bracketedRow(line: string, expectsRow: boolean): string {
  const open = skipSpaces(line, indentOf(line) + (trimmed(line).startsWith("* [") ? 1 : 0));
  const close = line.charAt(open) === "[" ? closingBracket(line, open) : -1;
  let head = close < 0 ? "" : trimmed(line.slice(open + 1, close));
  // `[clean|-clean]`
  if (!head.startsWith("-") && !head.includes(" ")) head = head.slice(head.indexOf("|") + 1);
  if (!isOptionAt(head, 0)) return "";
  const indent = line.slice(0, indentOf(line));
  let rest = line.slice(close + 1);
  const gap = findGap(head, 0);
  if (gap >= 0 && isDescription(head.slice(gap))) return indent + head + rest;
  if (rest === "") return expectsRow ? indent + head : "";
  const valueEnd = rest.startsWith(" <") ? rest.indexOf(">") + 1 : 0;
  head += rest.slice(0, valueEnd);
  rest = rest.slice(valueEnd);
  const description = withoutMark(trimmed(rest));
  const isSetOff = expectsRow || isGapAt(rest, 0) || description !== trimmed(rest);
  const isProse =
    isDescription(description) ||
    (isSetOff &&
      wordsOf(description).length > 1 &&
      !description.includes("[-") &&
      isAlphanumeric(description.charCodeAt(0)));
  return isProse ? `${indent}${head}  ${description}` : "";
}

/** `--path [ DIR ]: where to look` */
function withTightPlaceholder(line: string): string {
  const words = isRowOfOption(line) ? wordsOf(line) : [];
  if (words.length < 4 || !isAmong("[ <", words[1]!) || !isAmong("] ]: > >:", words[3]!)) return line;
  const rest = line.slice(line.indexOf(words[3]!) + words[3]!.length);
  return `${line.slice(0, indentOf(line))}${words[0]!} <${words[2]!}>  ${trimmed(rest)}`;
}
