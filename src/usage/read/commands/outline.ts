// Sorts the lines of a help text into blocks, and those into usage lines, rows and prose.
import { lowerCased } from "../../../bytes/characters.ts";
import { wordEnd } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { Doubt } from "../diagnostics.ts";
import { readSynopsis, type Synopsis } from "../forms/synopsis.ts";
import {
  formAt,
  furtherFormAt,
  isOptionsInBrackets,
  readAdjacentForms,
  readLabelledForms,
  readUnlabelledForms,
  type WrittenForm,
} from "../forms/written-forms.ts";
import { afterLabel, isUsageLine } from "../lines/labels.ts";
import type { Line } from "../lines/line.ts";
import { columnOf, findGap, isGapAt, isOptionAt, isUpperWord } from "../lines/notation.ts";
import type { Reading } from "../reading.ts";
import { continuesOtherTable, isSentence, mayBeSentence } from "../rows/false-rows.ts";
import { readHead } from "../rows/head-reader.ts";
import { commandRow, optionRow, type Row, rightNeighbour, termRow } from "../rows/row.ts";
import { RowText } from "../rows/row-text.ts";
import type { Cut } from "../rows/tables.ts";
import { readCommandNames } from "./command-row.ts";

/** How far `-x, ` pushes a long name in, which is no sign of a description. */
const LETTER_WIDTH = 4;

/** A usage line and all that follows it up to the next. */
export class Block {
  readonly lines: Line[] = [];
  readonly forms: Synopsis[] = [];
  readonly rows: Row[] = [];
  /** Lines such as `[--libs] [--prefix=DIR]` below a heading: more of a usage line's options. */
  readonly fragments: Synopsis[] = [];
  /** The numbers of the lines that its forms and their label take up. */
  readonly usageLines: number[] = [];
}

enum Section {
  Plain,
  Commands,
  Examples,
}

class Heading {
  /** Plain again once a line has ended the section. */
  section: Section = Section.Plain;
  /** False again in the next block. */
  listsVariables: boolean = false;

  constructor(
    /** In lower case, with a colon. */
    readonly text: string,
    readonly indent: number,
  ) {
    if (text.endsWith("commands:")) this.section = Section.Commands;
    else if (text === "examples:" || text === "example:") this.section = Section.Examples;
    else this.listsVariables = text.includes("environment") && !text.includes("environments");
  }
}

export class Outline {
  private readonly blocks: Block[] = [new Block()];
  private block: Block;
  private heading: Heading = new Heading("", 0);
  /** The line above, if it is prose. */
  private prose: Line | undefined = undefined;
  /** The row that the next line may continue. */
  private openRow: Row | undefined = undefined;
  /** That of the descriptions in the block's latest table, or -1. */
  private usualColumn: number = -1;
  private expectsForms: boolean = false;
  /** Without a `Usage:` line, other labels count, and so does a line that is plainly a synopsis. */
  private readonly anyLabel: boolean;
  private lastOption: Row | undefined = undefined;
  /** Only then are `describedNames` needed. */
  private readonly hasFlushOptions: boolean;
  private readonly describedNames: Set<string> = new Set<string>();

  constructor(
    private readonly lines: Line[],
    private readonly cuts: Map<number, Cut>,
    private readonly reading: Reading,
  ) {
    this.block = this.blocks[0]!;
    this.hasFlushOptions = lines.some((line: Line): boolean => line.indent === 0 && cuts.has(line.number));
    this.anyLabel = !lines.some((line: Line): boolean => isUsageLine(line));
  }

  read(): Block[] {
    const lines = this.lines;
    const diagnostics = this.reading.diagnostics;
    let isInDoubt = false;
    for (let at = 0; at < lines.length; ) {
      for (const next = this.readAt(at); at < next; at++) {
        const line = lines[at]!;
        this.block.lines.push(line);
        // After a line that may be prose, the rest of its paragraph may be too.
        isInDoubt = line.text !== "" && (isInDoubt || diagnostics.doubtOf(line.number) === Doubt.Role);
        if (isInDoubt) diagnostics.doubt(line.number, Doubt.Role);
      }
    }
    return this.blocks;
  }

  /** Gives the index of the next line to read. */
  private readAt(at: number): number {
    const line = this.lines[at]!;
    const prose = this.prose;
    this.prose = undefined;
    if (line.text === "" || this.continueRow(line, at)) return at + 1;
    const afterForms = this.readUsage(line, at);
    if (afterForms > at) return afterForms;
    if (!this.readRow(line, prose)) this.readProse(line);
    return at + 1;
  }

  /** Gives the index of the line after the forms that start here; `at` if none do. */
  private readUsage(line: Line, at: number): number {
    if (isOptionAt(line.text, line.start)) return at;
    const forms: WrittenForm[] = [];
    let next = at;
    const isLabelled = isUsageLine(line);
    if (isLabelled) {
      next = readLabelledForms(this.lines, at, afterLabel(line, "usage:"), forms);
      if (this.block.forms.length > 0 && forms.length > 0) {
        this.block = new Block();
        this.blocks.push(this.block);
        this.heading.listsVariables = false;
      }
      this.usualColumn = -1;
    } else if (this.heading.section !== Section.Plain && line.indent > this.heading.indent) {
      return at;
    } else if (this.block.forms.length === 0) {
      if (this.anyLabel && this.lastOption === undefined) next = readUnlabelledForms(this.lines, at, forms);
    } else if (this.expectsForms) {
      const from = furtherFormAt(line, this.block.forms[0]!.written, this.block.forms.length, this.anyLabel);
      if (from >= 0) next = readAdjacentForms(this.lines, at, from, forms);
      for (const form of forms) form.isApart = true;
    }
    if (next === at) return at;
    for (const form of forms) {
      const parts = form.split();
      const isCertain = isLabelled && !form.isApart && !form.wrapsOddly && parts.length === 1;
      for (const part of parts) this.block.forms.push(this.synopsisOf(part, !isCertain));
    }
    for (let each = at; each < next; each++) this.block.usageLines.push(this.lines[each]!.number);
    this.expectsForms = forms.length > 0;
    this.heading.section = Section.Plain;
    return next;
  }

  private synopsisOf(form: WrittenForm, mayBeProse: boolean): Synopsis {
    if (mayBeProse) this.reading.diagnostics.doubt(form.line, Doubt.Role);
    return readSynopsis(form, this.reading.strict, this.reading.diagnostics);
  }

  private continueRow(line: Line, at: number): boolean {
    const row = this.openRow;
    if (row === undefined) return false;
    const head = row.head;
    if (head?.isOpen && isOptionAt(line.text, line.start)) {
      const cut = this.cuts.get(line.number)!;
      readHead(head, new RowText(line.text, cut.columns, cut.row.nextIndent), line.start);
      row.lastLine = line.number;
      if (head.isUnusual) this.reading.diagnostics.doubt(row.line.number, Doubt.Meaning);
      if (head.descriptionAt >= 0) row.describeFrom(line, head.descriptionAt);
      return true;
    }
    if (this.isDescription(row, line, this.lines[at - 1]!.text === "")) {
      if (row.column < 0 || line.indent < row.column) row.column = line.indent;
      row.addDescription(line, line.start);
      return true;
    }
    if (head !== undefined && this.hasFlushOptions) for (const name of head.names) this.describedNames.add(name.text);
    if (head !== undefined && row.column >= 0) this.usualColumn = this.cuts.get(row.line.number)!.columns.usual;
    this.openRow = undefined;
    return false;
  }

  /** A line that is indented as far as the row's description, or that hangs below the row and is no row itself. */
  private isDescription(row: Row, line: Line, afterBlank: boolean): boolean {
    if (row.column >= 0 && line.indent >= row.column) return true;
    if (line.indent <= row.indent) return false;
    // Long names push a description to the right of the column that its next lines return to.
    if (isOptionAt(line.text, line.start))
      return line.indent >= this.usualColumn && this.usualColumn > row.indent + LETTER_WIDTH;
    return !afterBlank && (row.column < 0 || !isGapAt(line.text, wordEnd(line.text, line.start)));
  }

  private readRow(line: Line, prose: Line | undefined): boolean {
    const heading = this.heading;
    const hasGap = findGap(line.text, line.start) >= 0;
    if (line.indent <= heading.indent && !hasGap) heading.section = Section.Plain;
    if (heading.section === Section.Examples && line.indent > heading.indent) return false;
    if (isOptionsInBrackets(line)) {
      this.block.fragments.push(this.synopsisOf(formAt(line, line.start), true));
      return false;
    }
    const cut = this.cuts.get(line.number);
    if (cut !== undefined) return !this.onlyLooksLikeOption(cut, prose) && this.readOption(cut, prose);
    if (line.text.endsWith(":") && !hasGap) return false;
    const forms = this.blocks[0]!.forms;
    const program = forms.length === 0 ? "" : baseName(forms[0]!.written.program);
    const isCommand = heading.section === Section.Commands && readCommandNames(line, program).length > 0;
    const row = isCommand ? commandRow(line) : termRow(line);
    if (isCommand && !hasGap && line.text.includes(" ", line.start))
      this.reading.diagnostics.doubt(line.number, Doubt.Meaning);
    if (row !== undefined) this.add(row);
    return row !== undefined;
  }

  private onlyLooksLikeOption(cut: Cut, prose: Line | undefined): boolean {
    const name = cut.head.names[0]!.text;
    const rows = this.block.rows;
    // grep's `-NUM`: a number in the place of a letter.
    if (name === "-NUM" && !this.reading.oneDashLong) return true;
    if (cut.head.fault !== "" && cut.from > cut.line.start) return true;
    if (rows.length > 0 && continuesOtherTable(cut, rows[rows.length - 1]!)) return true;
    return isSentence(cut, prose, cut.line.indent === 0 && this.usualColumn >= 0 && this.describedNames.has(name));
  }

  /** Always true. */
  private readOption(cut: Cut, prose: Line | undefined): boolean {
    const line = cut.line;
    const row = optionRow(cut, cut.head, cut.from);
    if (cut.from > line.start + 1) row.indent = columnOf(line.text, cut.from);
    const above = this.lastOption ?? row;
    row.isBehindHeading =
      cut.from > line.start || (above.isBehindHeading && above.line.indent > 0 && above.indent === row.indent);
    if (row.isBehindHeading || mayBeSentence(cut, prose)) this.reading.diagnostics.doubt(line.number, Doubt.Role);
    else if (cut.head.isUnusual) this.reading.diagnostics.doubt(line.number, Doubt.Meaning);
    this.lastOption = row;
    this.add(row);
    if (cut.head.neighbourAt >= 0) this.add(rightNeighbour(cut, row));
    return true;
  }

  private add(row: Row): void {
    row.heading = this.heading.text;
    row.isAmongVariables = this.heading.listsVariables;
    this.block.rows.push(row);
    this.openRow = row;
    if (this.expectsForms && !this.anyLabel && row.indent <= this.block.forms[0]!.written.column)
      this.expectsForms = false;
  }

  private readProse(line: Line): void {
    this.prose = line;
    const spec = this.reading.spec;
    if (spec.version === "" && afterLabel(line, "version:") >= 0) spec.version = line.content();
    const word = lowerCased(line.firstWord());
    const isExamples = word.startsWith("example") || word.startsWith("eg") || word.startsWith("e.g");
    // A further form may follow `or`, or an indented sentence about the one before.
    if (this.expectsForms)
      this.expectsForms =
        !isExamples && (this.anyLabel || word === "or" || line.indent > this.block.forms[0]!.written.column);
    const hasColon = line.text.endsWith(":");
    if (hasColon || ((this.anyLabel || word === "environment") && isUpperWord(line.content())))
      this.heading = new Heading(lowerCased(line.content()) + (hasColon ? "" : ":"), line.indent);
  }
}
