// A command's help: as it is printed, and taken apart for pages.

import { isAlphanumeric } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces } from "../../../bytes/spacing.ts";
import { Part, Piece } from "../../spec/page.ts";
import { Role } from "../../spec/parameter.ts";
import type { Command } from "../../spec/spec.ts";
import type { Row } from "../rows/row.ts";
import type { Block } from "./outline.ts";

/** The script's name for `$0`. */
export class Renaming {
  private readonly spelling: string;
  private readonly name: string;

  /** With an empty `spelling` it changes nothing. */
  constructor(spelling: string, name: string) {
    this.spelling = spelling;
    this.name = name;
  }

  /** Only where it is a word of its own: not in awk's `{print $0}`, or in `$0.50`. */
  apply(text: string): string {
    if (this.spelling === "" || !text.includes(this.spelling)) return text;
    const parts = text.split(this.spelling);
    let result = parts[0]!;
    for (const part of parts.slice(1)) {
      const isWord = !isAlphanumeric(part.charCodeAt(".,".includes(part.charAt(0)) ? 1 : 0)) && !part.startsWith("}");
      result += (isWord ? this.name : this.spelling) + part;
    }
    return result;
  }
}

/** Adds the block's lines to the command's help, less blank ends and hidden rows. */
export function addHelp(command: Command, block: Block, renaming: Renaming, withPage: boolean): void {
  const lines = block.lines;
  const rows = block.rows;
  const usageLines = new Set<number>();
  if (withPage) for (const number of block.usageLines) usageLines.add(number);
  let first = 0;
  let end = lines.length;
  while (first < end && lines[first]!.text === "") first++;
  while (end > first && lines[end - 1]!.text === "") end--;
  let nextRow = 0;
  for (let at = first; at < end; at++) {
    const line = lines[at]!;
    while (nextRow < rows.length && rows[nextRow]!.lastLine < line.number) nextRow++;
    const isInRow = nextRow < rows.length && rows[nextRow]!.line.number <= line.number;
    if (isInRow && rows[nextRow]!.hidden) continue;
    command.help.push(renaming.apply(line.written));
    if (!withPage) continue;
    if (isInRow) {
      for (let each = nextRow; each < rows.length && rows[each]!.line === line; each++)
        addRow(command, rows[each]!, renaming);
    } else {
      const part = line.text === "" ? Part.Blank : usageLines.has(line.number) ? Part.Usage : Part.Prose;
      command.page.push(new Piece(part, line.indent, renaming.apply(line.content())));
    }
  }
}

function addRow(command: Command, row: Row, renaming: Renaming): void {
  const line = row.line;
  // `Options:  -q  Hush`
  if (row.indent > line.indent)
    command.page.push(new Piece(Part.Prose, line.indent, line.text.slice(line.start, line.text.indexOf(":") + 1)));
  const parameter = row.parameter;
  const piece = new Piece(
    parameter?.role === Role.Operand ? Part.Operand : row.part,
    row.indent,
    renaming.apply(row.term),
  );
  const isFirstRow = parameter !== undefined && parameter.line === line.number;
  piece.description = renaming.apply(withoutMark(isFirstRow ? parameter!.description : row.description));
  piece.parameter = parameter;
  piece.command = row.command;
  command.page.push(piece);
}

/** Without the ` : ` or ` - ` that sets it off. */
export function withoutMark(description: string): string {
  let end = 0;
  while (end < 2 && ":-=#".includes(description.charAt(end)) && end < description.length) end++;
  const isMarked =
    isAmong(": - = # --", description.slice(0, end)) && end > 0 && " \t\n".includes(description.charAt(end));
  return isMarked ? description.slice(skipSpaces(description, end + 1)) : description;
}
