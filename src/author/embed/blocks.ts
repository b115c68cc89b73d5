// The code that --embed puts into a script, between two markers. The first keeps the statement that was replaced.
// Nothing here knows what the statement or the code is for.
import { isAmong, skipSpaces, trimmed, trimmedEnd } from "../../bytes/spacing.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { parseScript } from "../../script/syntax/parse.ts";
import { shapeOf } from "../../script/syntax/shape.ts";
import { type Script, Syntax } from "../../script/syntax/tree.ts";

export const BEGIN_MARK = "# BEGIN getopt --embed: ";
const MORE_MARK = "# | ";
export const END_MARK = "# END getopt --embed";

/** A stretch of a script that a block is to fill: a statement, or the block that stands for it already. */
export class Place {
  isBlock: boolean = false;
  /** False for a block that has lost its last marker. */
  isClosed: boolean = true;
  /** As its author wrote it. */
  statement: string = "";
  readonly line: number;
  indent: string;
  /** It has its first line to itself. */
  startsLine: boolean;
  /** It has its last line to itself. */
  endsLine: boolean = true;

  constructor(
    script: Script,
    readonly start: number,
    public end: number,
  ) {
    const lineStart = script.lineStart(start);
    this.line = script.lineAt(start);
    this.indent = script.code.slice(lineStart, skipSpaces(script.code, lineStart));
    this.startsLine = lineStart + this.indent.length === start;
  }
}

/** With the `;` after the statement, and the comment if that is all that its line has left. */
export function placeOfStatement(script: Script, start: number, end: number): Place {
  const code = script.code;
  let rest = skipSpaces(code, end);
  if (code.charAt(rest) === ";" && !isOneOf(";&|", code.charAt(rest + 1))) rest = skipSpaces(code, rest + 1);
  const endsLine = "#\n".includes(code.charAt(rest));
  const place = new Place(script, start, endsLine ? script.lineEnd(rest) : rest);
  place.endsLine = endsLine;
  place.statement = code.slice(start, endsLine ? place.end : end);
  return place;
}

/** A marker in a string or a here-document is text. */
export function findBlocks(script: Script): Place[] {
  const blocks: Place[] = [];
  for (const comment of script.comments) {
    if (comment.text.startsWith(BEGIN_MARK)) {
      const block = new Place(script, comment.start, comment.end);
      block.isBlock = true;
      block.isClosed = false;
      block.statement = comment.text.slice(BEGIN_MARK.length);
      blocks.push(block);
    } else if (blocks.length > 0 && !blocks[blocks.length - 1]!.isClosed) {
      const block = blocks[blocks.length - 1]!;
      const isNext = skipSpaces(script.code, block.end + 1) === comment.start;
      const isMore = isNext && `${comment.text} `.startsWith(MORE_MARK);
      if (isMore) block.statement += `\n${comment.text.slice(MORE_MARK.length)}`;
      block.isClosed = trimmed(comment.text) === END_MARK;
      if (isMore || block.isClosed) block.end = comment.end;
    }
  }
  return blocks;
}

/** The code that a place is to have. An item may hold a quoted text of several lines. */
export class Filling {
  constructor(
    readonly place: Place,
    readonly lines: string[],
  ) {}
}

/** `file` with each place filled. A block that has the same code in another layout stays as it is. */
export function filled(file: string, fillings: Filling[]): string {
  let result = "";
  let copied = 0;
  for (const filling of fillings) {
    const place = filling.place;
    const block = blockOf(filling);
    if (place.isBlock && isSameCode(file.slice(place.start, place.end), block)) continue;
    const before = file.slice(copied, place.start);
    result += place.startsLine ? before : `${before.slice(0, trimmedEnd(before))}\n${place.indent}`;
    result += place.endsLine ? block : `${block}\n${place.indent}`;
    copied = place.end;
  }
  return result + file.slice(copied);
}

function blockOf(filling: Filling): string {
  const indent = tidyIndent(filling.place.indent);
  const marker = laidOut(filling.place.statement, "")
    .split("\n")
    .map((text: string, at: number): string => trimmed((at === 0 ? BEGIN_MARK : MORE_MARK) + text));
  const code = laidOut(filling.lines.join("\n"), indent);
  return marker.concat([code, END_MARK]).join(`\n${indent}`);
}

function isSameCode(one: string, other: string): boolean {
  return shapeOf(parseScript(one, "").root) === shapeOf(parseScript(other, "").root);
}

/**
 * Indents the lines after the first, but not those of a quoted text. Where `git diff --check` would object to one of
 * those, it gets an empty pair of quotes.
 */
function laidOut(code: string, indent: string): string {
  const script = parseScript(code, "");
  const indented = (text: string): string =>
    text
      .split("\n")
      .map((line: string, at: number): string => (at === 0 ? line : withIndent(line, indent)))
      .join("\n");
  let result = "";
  let copied = 0;
  for (const part of script.all(Syntax.Text, script.root)) {
    for (let at = Math.max(part.start, copied); part.isQuoted && at < part.end; at++) {
      if (code.charAt(at) !== "\n") continue;
      const endsBadly = isOneOf(" \t\r", code.charAt(at - 1));
      const startsBadly = looksWrong(code.slice(at + 1, script.lineEnd(at + 1)));
      const quotes = endsBadly || startsBadly ? quotesAt(code, script.parentOf(part).start, at) : "";
      result += `${indented(code.slice(copied, at))}${endsBadly ? quotes : ""}\n${startsBadly ? quotes : ""}`;
      copied = at + 1;
    }
  }
  return result + indented(code.slice(copied));
}

function withIndent(line: string, indent: string): string {
  const start = skipSpaces(line, 0);
  return line === "" ? "" : tidyIndent(indent + line.slice(0, start)) + line.slice(start);
}

/** `git diff --check` objects to a tab after a space. */
function tidyIndent(indent: string): string {
  const space = indent.indexOf(" ");
  return space < 0 ? indent : indent.slice(0, space) + indent.slice(space).split("\t").join("  ");
}

/** A space before a tab in the indent, or what might be a conflict marker, as the underline of a heading is. */
function looksWrong(line: string): boolean {
  return (
    line.slice(0, skipSpaces(line, 0)).includes(" \t") || isAmong("<<<<<<< ======= >>>>>>> |||||||", line.slice(0, 7))
  );
}

/** The pair that closes and reopens the quote that a word has open at `end`; empty in `$'...'`, which none would. */
function quotesAt(code: string, wordStart: number, end: number): string {
  let quote = "";
  for (let at = wordStart; at < end; at++) {
    const character = code.charAt(at);
    if (character === "\\" && quote !== "'") at++;
    else if (quote === "" && isOneOf("'\"", character)) quote = code.slice(at - 1, at + 1) === "$'" ? "$'" : character;
    else if (quote.endsWith(character)) quote = "";
  }
  return quote === "$'" ? "" : quote + quote;
}

/** The script with `:` for the code of each block, which is ours and not its author's. All else keeps its place. */
export function withoutBlocks(script: Script, path: string): Script {
  let code = "";
  let copied = 0;
  for (const block of findBlocks(script)) {
    if (!block.isClosed) continue;
    const lines = script.code.slice(block.start, block.end).split("\n");
    const first = block.statement.split("\n").length;
    const blanked = lines.map((line: string, at: number): string =>
      at < first || at === lines.length - 1
        ? line
        : `${at === first ? ":" : ""}${" ".repeat(line.length)}`.slice(0, line.length),
    );
    code += script.code.slice(copied, block.start) + blanked.join("\n");
    copied = block.end;
  }
  if (code === "" || script.fault !== "") return script;
  const own = parseScript(code + script.code.slice(copied), path);
  return own.fault === "" ? own : script;
}
