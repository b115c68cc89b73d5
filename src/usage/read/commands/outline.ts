// Sorts the lines of a help text into blocks, and those into usage lines, rows and prose.

import { lowerCased } from "../../../bytes/characters.ts";
import { skipSpaces, trimmed, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { Part } from "../../spec/page.ts";
import {
  furtherFormAt,
  isBlankOrRule,
  isOptionsInBrackets,
  readForms,
  readLabelledForms,
  WrittenForm,
} from "../forms/written-forms.ts";
import { afterLabel, afterOtherLabel, bareWordCount, isPlainlySynopsis, isUsageLine } from "../lines/labels.ts";
import type { Line } from "../lines/line.ts";
import { bracketedWordEnd, columnOf, findGap, isGapAt, isOptionAt, isUpperWord } from "../lines/notation.ts";
import { Columns } from "../rows/columns.ts";
import { readHead } from "../rows/head-reader.ts";
import { OptionHead } from "../rows/option-head.ts";
import { Row } from "../rows/row.ts";
import { type Cut, cutRows } from "../rows/tables.ts";
import { readCommandNames } from "./command-row.ts";

/** A usage line and all that follows it up to the next. */
export class Block {
  readonly lines: Line[] = [];
  readonly forms: WrittenForm[] = [];
  readonly rows: Row[] = [];
  /** Lines such as `[--libs] [--prefix=DIR]` below a heading: more of a usage line's options. */
  readonly fragments: WrittenForm[] = [];
  /** The numbers of the lines that its forms and their label take up. */
  readonly usageLines: number[] = [];
}

enum Section {
  Plain,
  Commands,
  Examples,
}

/** How far `-x, ` pushes a long name in, which is no sign of a description. */
const LETTER_WIDTH = 4;
const FEWEST_SENTENCE_WORDS = 3;

export class Outline {
  readonly blocks: Block[] = [new Block()];
  version: string = "";
  private block: Block;
  private readonly lines: Line[];
  private readonly cuts: Map<number, Cut>;
  /** Without a `Usage:` line, other labels count, and so does a line that is plainly a synopsis. */
  private readonly anyLabel: boolean;
  private readonly oneDashLong: boolean;
  private readonly options: Row[] = [];
  /** The names in the first `indexedOptions` of those rows. Few texts need them. */
  private readonly describedNames: Set<string> = new Set<string>();
  private indexedOptions: number = 0;
  /** The row that the next line may continue. */
  private row: Row | undefined = undefined;
  private usualColumn: number = -1;
  private section: Section = Section.Plain;
  /** The latest, in lower case. */
  private heading: string = "";
  private headingIndent: number = 0;
  private previousWasProse: boolean = false;
  /** Version 1 of the format took an earlier line of this paragraph for prose, and so may have sorted the rest otherwise. */
  private isLooseParagraph: boolean = false;
  private expectsForms: boolean = false;

  constructor(lines: Line[], oneDashLong: boolean) {
    this.lines = lines;
    this.oneDashLong = oneDashLong;
    this.block = this.blocks[0]!;
    this.cuts = cutRows(lines);
    this.anyLabel = !lines.some((line: Line): boolean => isUsageLine(line));
  }

  read(): void {
    const lines = this.lines;
    for (let at = 0; at < lines.length; ) {
      const next = this.readAt(at);
      for (; at < next; at++) this.block.lines.push(lines[at]!);
    }
  }

  /** Gives the index of the next line to read. */
  private readAt(at: number): number {
    const line = this.lines[at]!;
    let isProse = false;
    if (line.text !== "" && !this.continueRow(line, at)) {
      const afterForms = this.readUsage(line, at);
      if (afterForms > at) {
        for (let each = at; each < afterForms; each++) this.block.usageLines.push(this.lines[each]!.number);
        this.section = Section.Plain;
        this.previousWasProse = false;
        this.isLooseParagraph = !this.anyLabel && (this.isLooseParagraph || this.hasLooseFormFrom(line.number));
        return afterForms;
      }
      isProse = !this.readRow(line, at);
      if (isProse) this.readProse(line);
    }
    this.previousWasProse = isProse;
    if (line.text === "") this.isLooseParagraph = false;
    return at + 1;
  }

  private hasLooseFormFrom(line: number): boolean {
    return this.block.forms.some(
      (form: WrittenForm): boolean => (form.isLoose || form.hasLoosePiece) && form.line >= line,
    );
  }

  /** Gives the index of the line after the forms that start here; `at` if none do. */
  private readUsage(line: Line, at: number): number {
    if (isOptionAt(line.text, line.start)) return at;
    if (isUsageLine(line)) {
      const forms: WrittenForm[] = [];
      const next = readLabelledForms(this.lines, at, afterLabel(line, "usage:"), forms);
      if (this.block.forms.length > 0 && forms.length > 0) {
        this.block = new Block();
        this.blocks.push(this.block);
      }
      for (const form of forms) this.block.forms.push(form);
      this.expectsForms = forms.length > 0;
      this.usualColumn = -1;
      return next;
    }
    const forms = this.block.forms;
    if (this.section !== Section.Plain && line.indent > this.headingIndent) return at;
    if (forms.length === 0) return this.anyLabel && this.options.length === 0 ? this.readFirstForm(line, at) : at;
    const from = this.expectsForms ? furtherFormAt(line, forms, this.anyLabel) : -1;
    if (from < 0) return at;
    const first = forms.length;
    const next = readForms(this.lines, at, from, forms);
    for (let each = first; each < forms.length; each++) forms[each]!.isLoose = true;
    return next;
  }

  private readFirstForm(line: Line, at: number): number {
    let formAt = at;
    let from = afterOtherLabel(line);
    const isLabelled = from >= 0;
    if (from === line.text.length) {
      do formAt++;
      while (formAt < this.lines.length && isBlankOrRule(this.lines[formAt]!));
      if (formAt === this.lines.length) return at;
      from = this.lines[formAt]!.start;
    }
    const text = this.lines[formAt]!.text;
    if (!isLabelled) from = line.start;
    const isTerse = isLabelled && !isOptionAt(text, from) && !text.endsWith(":") && !text.endsWith(".");
    const isLoneName =
      !text.includes(" ", from) &&
      formAt + 1 < this.lines.length &&
      isOptionsInBrackets(this.lines[formAt + 1]!) &&
      !text.endsWith(":");
    if (!isLoneName && !isPlainlySynopsis(text, from) && !(isTerse && bareWordCount(text, from) >= 0)) return at;
    this.expectsForms = true;
    return readForms(this.lines, formAt, from, this.block.forms);
  }

  private continueRow(line: Line, at: number): boolean {
    const row = this.row;
    if (row === undefined) return false;
    const head = row.head;
    const startsWithOption = isOptionAt(line.text, line.start);
    if (head?.isOpen && startsWithOption) {
      const cut = this.cuts.get(line.number)!;
      readHead(head, line.text, line.start, cut.columns, cut.nextIndent);
      row.lastLine = line.number;
      row.isLoose = row.isLoose || head.isLoose;
      if (head.descriptionAt >= 0) row.describeFrom(line, head.descriptionAt);
      return true;
    }
    if (this.isDescription(row, line, startsWithOption, this.lines[at - 1]!.text === "")) {
      if (row.column < 0 || line.indent < row.column) row.column = line.indent;
      row.addDescription(line, line.start);
      return true;
    }
    if (head !== undefined && row.column >= 0) this.usualColumn = this.cuts.get(row.line.number)!.columns.usual;
    this.row = undefined;
    return false;
  }

  private isDescription(row: Row, line: Line, startsWithOption: boolean, afterBlank: boolean): boolean {
    if (row.column >= 0 && line.indent >= row.column) return true;
    if (line.indent <= row.indent) return false;
    // Long names push a description to the right of the column that its next lines return to.
    if (startsWithOption) return line.indent >= this.usualColumn && this.usualColumn > row.indent + LETTER_WIDTH;
    if (row.column < 0) return !afterBlank;
    return !afterBlank && !isGapAt(line.text, wordEnd(line.text, line.start));
  }

  private readRow(line: Line, at: number): boolean {
    const hasGap = findGap(line.text, line.start) >= 0;
    if (line.indent <= this.headingIndent && !hasGap) this.section = Section.Plain;
    if (this.section === Section.Examples && line.indent > this.headingIndent) return false;
    if (isOptionsInBrackets(line)) {
      this.isLooseParagraph = !this.anyLabel;
      this.block.fragments.push(new WrittenForm(line, line.start));
      return false;
    }
    const cut = this.cuts.get(line.number);
    if (cut !== undefined) return this.readOption(cut, at);
    if (line.text.endsWith(":") && !hasGap) return false;
    const names = this.section === Section.Commands ? readCommandNames(line, this.programName()) : [];
    const row = new Row(names.length > 0 ? Part.Command : Part.Term, line);
    const end = bracketedWordEnd(line.text, line.start, "");
    const gap = findGap(line.text, end);
    if (names.length > 0) {
      row.term = line.text.slice(line.start, gap < 0 ? line.text.length : gap);
      if (gap >= 0) row.describeFrom(line, skipSpaces(line.text, gap));
    } else {
      row.term = line.text.slice(line.start, end);
      const isPlaceholder = row.term.startsWith("<") || row.term.startsWith("[") || isUpperWord(row.term);
      const standsAlone = gap === end || (isPlaceholder && (end === line.text.length || row.term.startsWith("<")));
      if (line.indent === 0 || !standsAlone) return false;
      if (end < line.text.length) row.describeFrom(line, skipSpaces(line.text, end));
    }
    this.add(row);
    return true;
  }

  private add(row: Row): void {
    row.wasProse = this.isLooseParagraph;
    row.isLoose = row.isLoose || row.wasProse;
    this.block.rows.push(row);
    this.row = row;
    if (this.expectsForms && !this.anyLabel && row.indent <= this.block.forms[0]!.column) this.expectsForms = false;
  }

  programName(): string {
    const forms = this.blocks[0]!.forms;
    return forms.length === 0 ? "" : baseName(forms[0]!.program);
  }

  private readOption(cut: Cut, at: number): boolean {
    const line = cut.line;
    const head = cut.head;
    if (this.onlyLooksLikeOption(cut, at)) return false;
    const isMoved = cut.from > line.start;
    if (head.fault !== "" && isMoved) return false;
    const row = new Row(Part.Option, line);
    row.head = head;
    row.table = cut.table;
    row.heading = this.heading;
    row.isLoose = head.isLoose;
    const above = this.options.length === 0 ? row : this.options[this.options.length - 1]!;
    if (cut.from > line.start + 1) row.indent = columnOf(line.text, cut.from);
    row.isBehindHeading = isMoved || (above.isBehindHeading && above.line.indent > 0 && above.indent === row.indent);
    const isBelowProse =
      this.previousWasProse && this.lines[at - 1]!.indent === line.indent && !this.lines[at - 1]!.text.endsWith(":");
    if (!this.anyLabel && (row.isBehindHeading || (head.isLoose && (isBelowProse || head.descriptionAt < 0))))
      this.isLooseParagraph = true;
    row.term = trimmed(cut.text.slice(cut.from, head.descriptionAt < 0 ? cut.text.length : head.descriptionAt));
    if (head.descriptionAt >= 0) row.describeFrom(line, head.descriptionAt);
    this.options.push(row);
    this.add(row);
    if (head.neighbourAt >= 0) this.readNeighbour(cut, row);
    return true;
  }

  /** The right one of two rows that stand side by side. */
  private readNeighbour(cut: Cut, left: Row): void {
    const from = cut.head.neighbourAt;
    const head = new OptionHead();
    readHead(head, cut.text, from, new Columns(), -1);
    left.description = trimmed(cut.text.slice(cut.head.descriptionAt, from));
    const row = new Row(Part.Option, cut.line);
    row.head = head;
    row.table = cut.table;
    row.isLoose = true;
    row.term = trimmed(cut.text.slice(from, head.descriptionAt < 0 ? cut.text.length : head.descriptionAt));
    if (head.descriptionAt >= 0) row.describeFrom(cut.line, head.descriptionAt);
    if (head.neighbourAt >= 0) head.fault = "three options side by side; give each a line of its own";
    this.add(row);
  }

  private onlyLooksLikeOption(cut: Cut, at: number): boolean {
    const line = cut.line;
    const head = cut.head;
    const name = head.names[0]!.text;
    // grep's `-NUM`: a number in the place of a letter.
    if (name === "-NUM" && !this.oneDashLong) return true;
    if (at === 0) return false;
    const previous = this.lines[at - 1]!;
    const isInLine = previous.text !== "" && previous.indent === line.indent;
    // cut's `-M` below `N-M`: a row of some other table.
    const rows = this.block.rows;
    if (isInLine && rows.length > 0) {
      const above = rows[rows.length - 1]!;
      if (above.part === Part.Term && above.line.number === previous.number && above.term.endsWith(name)) return true;
    }
    if (head.descriptionAt >= 0 && findGap(line.text.slice(0, head.descriptionAt), line.start) >= 0) return false;
    // A sentence that wraps before an option, or that starts with one that has been described.
    const isRepeat = line.indent === 0 && this.usualColumn >= 0 && this.isDescribed(name);
    if (head.fault === "" && !head.isLoose) return isRepeat && this.previousWasProse;
    if (isRepeat) return true;
    if (!isInLine || !this.previousWasProse || previous.text.endsWith(":")) return false;
    const isAligned = head.descriptionAt >= 0 && cut.columns.isCommon(columnOf(line.text, head.descriptionAt));
    const followsHeading = wordsOf(previous.text).length < FEWEST_SENTENCE_WORDS && !previous.text.endsWith(".");
    return head.fault !== "" || !(isAligned || head.isSetOff || followsHeading);
  }

  private isDescribed(name: string): boolean {
    for (; this.indexedOptions < this.options.length; this.indexedOptions++) {
      for (const each of this.options[this.indexedOptions]!.head!.names) this.describedNames.add(each.text);
    }
    return this.describedNames.has(name);
  }

  private readProse(line: Line): void {
    if (this.version === "" && afterLabel(line, "version:") >= 0) this.version = line.content();
    const word = lowerCased(line.firstWord());
    const isExamples = word.startsWith("example") || word.startsWith("eg") || word.startsWith("e.g");
    const isBetweenForms =
      this.expectsForms && (this.anyLabel || word === "or" || line.indent > this.block.forms[0]!.column);
    if (isExamples || !isBetweenForms) this.expectsForms = false;
    const isBareHeading = this.anyLabel && isUpperWord(line.content());
    if (!line.text.endsWith(":") && !isBareHeading) return;
    const heading = lowerCased(line.content()) + (line.text.endsWith(":") ? "" : ":");
    if (heading.endsWith("commands:")) this.section = Section.Commands;
    else this.section = heading === "examples:" || heading === "example:" ? Section.Examples : Section.Plain;
    this.heading = heading;
    this.headingIndent = line.indent;
  }
}
