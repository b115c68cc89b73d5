// Sorts the lines of a help text into blocks, and those into rows and prose.
import { lowerCased } from "../../bytes/characters.ts";
import { faultAt } from "../errors.ts";
import { readCommandNames } from "./command-row.ts";
import { afterLabel, type Form, isUsageLine, readForms } from "./forms.ts";
import type { Line } from "./line.ts";
import { isOptionAt, OptionHead } from "./option-head.ts";
import { bracketedWordEnd, columnOf, findGap, isGapAt, isUpperWord, skipSpaces, wordEnd } from "./spacing.ts";

/** Something described, with its description. */
export class Row {
  readonly line: Line;
  /** For a row that may be an operand's, its first word. */
  term: string = "";
  readonly head: OptionHead = new OptionHead();
  /** Where the description starts, or -1 until it has. */
  column: number = -1;
  /** The description's lines, less what comes before any bracket on the first. */
  readonly description: string[] = [];

  constructor(line: Line) {
    this.line = line;
  }

  describeFrom(line: Line, index: number): void {
    this.column = columnOf(line.text, index);
    this.description.push(line.rawBracketsFrom(index));
  }
}

/** A usage line and all that follows it up to the next. */
export class Block {
  readonly lines: Line[] = [];
  readonly forms: Form[] = [];
  readonly options: Row[] = [];
  readonly terms: Row[] = [];
  readonly commands: Line[] = [];
}

enum Section {
  Plain,
  Commands,
  Examples,
}

/** How far `-x, ` pushes a long name in, which is no sign of a description. */
const LETTER_WIDTH = 4;

export class Layout {
  readonly blocks: Block[] = [new Block()];
  version: string = "";
  private readonly lines: Line[];
  private readonly oneDashLong: boolean;
  private readonly seenNames: Set<string> = new Set<string>();
  /** The row that the next line may continue. */
  private row: Row | undefined = undefined;
  private usualColumn: number = -1;
  private section: Section = Section.Plain;
  private headingIndent: number = 0;
  private previousWasProse: boolean = false;

  constructor(lines: Line[], oneDashLong: boolean) {
    this.lines = lines;
    this.oneDashLong = oneDashLong;
  }

  read(): void {
    const lines = this.lines;
    for (let at = 0; at < lines.length; ) {
      const next = this.readAt(at);
      for (; at < next; at++) this.block().lines.push(lines[at]!);
    }
    if (this.block().forms.length === 0) throw faultAt(1, "the text has no 'Usage:' line");
  }

  private block(): Block {
    return this.blocks[this.blocks.length - 1]!;
  }

  /** Gives the index of the next line to read. */
  private readAt(at: number): number {
    const line = this.lines[at]!;
    let isProse = false;
    if (line.text !== "" && !this.continueRow(line, at)) {
      if (isUsageLine(line)) return this.startBlock(at);
      isProse = !this.readRow(line, at);
      if (isProse) this.readProse(line);
    }
    this.previousWasProse = isProse;
    return at + 1;
  }

  private startBlock(at: number): number {
    if (this.block().forms.length > 0) this.blocks.push(new Block());
    this.section = Section.Plain;
    this.usualColumn = -1;
    this.previousWasProse = false;
    return readForms(this.lines, at, this.block().forms);
  }

  private continueRow(line: Line, at: number): boolean {
    const row = this.row;
    if (row === undefined) return false;
    const startsWithOption = isOptionAt(line.text, line.start);
    if (row.head.isOpen && startsWithOption) {
      this.readHead(row, line);
      if (row.head.fault !== "") throw faultAt(line.number, row.head.fault);
      return true;
    }
    if (this.isDescription(row, line, startsWithOption, this.lines[at - 1]!.text === "")) {
      if (row.column < 0 || line.indent < row.column) row.column = line.indent;
      row.description.push(line.raw.slice(skipSpaces(line.raw, 0)));
      return true;
    }
    if (row.column >= 0 && row.head.names.length > 0) this.noteColumn(row);
    this.row = undefined;
    return false;
  }

  private isDescription(row: Row, line: Line, startsWithOption: boolean, afterBlank: boolean): boolean {
    if (row.column >= 0 && line.indent >= row.column) return true;
    if (line.indent <= row.line.indent) return false;
    // Long names push a description to the right of the column that its next lines return to.
    if (startsWithOption) return line.indent >= this.usualColumn && this.usualColumn > row.line.indent + LETTER_WIDTH;
    if (row.column < 0) return !afterBlank;
    return !afterBlank && !isGapAt(line.text, wordEnd(line.text, line.start));
  }

  /** One overlong row does not move the column. */
  private noteColumn(row: Row): void {
    const overran = this.usualColumn >= 0 && row.column > this.usualColumn && row.head.descriptionAt >= 0;
    const padded = overran && row.line.text.slice(row.head.descriptionAt - 4, row.head.descriptionAt) === "    ";
    if (!overran || padded) this.usualColumn = row.column;
  }

  private readRow(line: Line, at: number): boolean {
    const hasGap = findGap(line.text, line.start) >= 0;
    if (line.indent <= this.headingIndent && !hasGap) this.section = Section.Plain;
    if (this.section === Section.Examples && line.indent > this.headingIndent) return false;
    if (isOptionAt(line.text, line.start)) return this.readOption(line, at);
    if (line.text.endsWith(":") && !hasGap) return false;
    const row = new Row(line);
    const end = bracketedWordEnd(line.text, line.start, (): boolean => false);
    const gap = findGap(line.text, end);
    if (this.section === Section.Commands && readCommandNames(line).length > 0) {
      this.block().commands.push(line);
      if (gap >= 0) row.describeFrom(line, skipSpaces(line.text, gap));
    } else {
      row.term = line.text.slice(line.start, end);
      const isPlaceholder = row.term.startsWith("<") || row.term.startsWith("[") || isUpperWord(row.term);
      const standsAlone = gap === end || (isPlaceholder && (end === line.text.length || row.term.startsWith("<")));
      if (line.indent === 0 || !standsAlone) return false;
      this.block().terms.push(row);
      if (end < line.text.length) row.describeFrom(line, skipSpaces(line.text, end));
    }
    this.row = row;
    return true;
  }

  private readOption(line: Line, at: number): boolean {
    const row = new Row(line);
    this.readHead(row, line);
    if (this.onlyLooksLikeOption(row, at)) return false;
    if (row.head.fault !== "") throw faultAt(line.number, row.head.fault);
    for (const name of row.head.names) this.seenNames.add(name.text);
    this.block().options.push(row);
    this.row = row;
    return true;
  }

  private readHead(row: Row, line: Line): void {
    row.head.read(line.text, line.start, this.usualColumn);
    if (row.head.descriptionAt >= 0) row.describeFrom(line, row.head.descriptionAt);
  }

  private onlyLooksLikeOption(row: Row, at: number): boolean {
    const line = row.line;
    const name = row.head.names[0]!.text;
    // grep's `-NUM`: a number in the place of a letter.
    if (name === "-NUM" && !this.oneDashLong) return true;
    if (at === 0) return false;
    const previous = this.lines[at - 1]!;
    const isInLine = previous.text !== "" && previous.indent === line.indent;
    // cut's `-M` below `N-M`: a row of some other table.
    const terms = this.block().terms;
    if (isInLine && terms.length > 0) {
      const above = terms[terms.length - 1]!;
      if (above.line.number === previous.number && above.term.endsWith(name)) return true;
    }
    if (row.head.descriptionAt >= 0 && findGap(line.text.slice(0, row.head.descriptionAt), line.start) >= 0)
      return false;
    // A sentence that wraps before an option, or that starts with one that has been described.
    const inParagraph = isInLine && this.previousWasProse && !previous.text.endsWith(":");
    const repeatsName = line.indent === 0 && this.seenNames.has(name) && this.usualColumn >= 0;
    return row.head.fault === "" ? repeatsName && this.previousWasProse : inParagraph || repeatsName;
  }

  private readProse(line: Line): void {
    if (this.version === "" && afterLabel(line, "version:") >= 0) this.version = line.content();
    if (!line.text.endsWith(":")) return;
    const heading = lowerCased(line.content());
    const isExamples = heading === "examples:" || heading === "example:";
    this.section = heading.endsWith("commands:") ? Section.Commands : isExamples ? Section.Examples : Section.Plain;
    this.headingIndent = line.indent;
  }
}
