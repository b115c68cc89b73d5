// A command's help: as it is printed, and taken apart for pages.
import { isAlphanumeric } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces } from "../../../bytes/spacing.ts";
import { Part, Piece } from "../../spec/page.ts";
import { Role } from "../../spec/parameter.ts";
import { type Command, declaredParameters } from "../../spec/spec.ts";
import { Subject } from "../reading.ts";
import type { Row } from "../rows/row.ts";
import type { Block } from "./outline.ts";

export class HelpWriter {
  constructor(
    private readonly subjects: Map<number, Subject>,
    /** How the text spells `$0`, or empty; and the name to put for it. */
    private readonly spelling: string,
    private readonly name: string,
    private readonly withPage: boolean,
  ) {}

  write(command: Command, blocks: Block[]): void {
    for (const block of blocks) this.addBlock(command, block);
    if (!this.withPage) return;
    command.description = this.renamed(withoutMark(command.description));
    for (const each of declaredParameters(command)) each.description = this.renamed(withoutMark(each.description));
  }

  /** Less blank ends and hidden rows. */
  private addBlock(command: Command, block: Block): void {
    const lines = block.lines;
    const rows = block.rows;
    const usageLines = new Set<number>();
    if (this.withPage) for (const number of block.usageLines) usageLines.add(number);
    let first = 0;
    let end = lines.length;
    while (first < end && lines[first]!.text === "") first++;
    while (end > first && lines[end - 1]!.text === "") end--;
    let nextRow = 0;
    for (let at = first; at < end; at++) {
      const line = lines[at]!;
      while (nextRow < rows.length && rows[nextRow]!.lastLine < line.number) nextRow++;
      const isInRow = nextRow < rows.length && rows[nextRow]!.line.number <= line.number;
      if (isInRow && this.subjects.size > 0 && this.subjects.get(rows[nextRow]!.id)?.hidden) continue;
      command.help.push(this.renamed(line.written));
      if (!this.withPage) continue;
      if (isInRow) {
        for (let each = nextRow; each < rows.length && rows[each]!.line === line; each++)
          this.addRow(command, rows[each]!);
      } else {
        const part = line.text === "" ? Part.Blank : usageLines.has(line.number) ? Part.Usage : Part.Prose;
        command.page.push(new Piece(part, line.indent, this.renamed(line.content())));
      }
    }
  }

  private addRow(command: Command, row: Row): void {
    const line = row.line;
    // `Options:  -q  Hush`
    if (row.indent > line.indent)
      command.page.push(new Piece(Part.Prose, line.indent, line.text.slice(line.start, line.text.indexOf(":") + 1)));
    const subject = this.subjects.get(row.id) ?? new Subject(row.term, row.description);
    const parameter = subject.parameter;
    const piece = new Piece(
      parameter?.role === Role.Operand ? Part.Operand : row.part,
      row.indent,
      this.renamed(subject.term),
    );
    const isFirstRow = parameter !== undefined && parameter.line === line.number;
    piece.description = this.renamed(withoutMark(isFirstRow ? parameter!.description : subject.description));
    piece.line = line.number;
    piece.written = row.isAmongVariables ? "" : row.description;
    piece.parameter = parameter;
    piece.command = subject.command;
    command.page.push(piece);
  }

  /** Only where `$0` is a word of its own: not in awk's `{print $0}`, or in `$0.50`. */
  private renamed(text: string): string {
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

/** Without the ` : ` or ` - ` that sets it off. */
export function withoutMark(description: string): string {
  let end = 0;
  while (end < 2 && ":-=#".includes(description.charAt(end)) && end < description.length) end++;
  const isMarked =
    isAmong(": - = # --", description.slice(0, end)) && end > 0 && " \t\n".includes(description.charAt(end));
  return isMarked ? description.slice(skipSpaces(description, end + 1)) : description;
}
