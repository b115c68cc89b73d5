// Declares the options of a command's rows, with what its usage lines add to them.
import { isDigit, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { characterOf } from "../../../bytes/text.ts";
import { Arity } from "../../../scan/arity.ts";
import { Part } from "../../spec/page.ts";
import { isAction, OptionName, type Parameter, Role } from "../../spec/parameter.ts";
import { type Diagnostics, Doubt } from "../diagnostics.ts";
import type { UsageHints } from "../forms/usage-hints.ts";
import { isPlainName, isUpperWord, variableKey } from "../lines/notation.ts";
import { isCommonPlaceholder } from "../lines/vocabulary.ts";
import type { Reading } from "../reading.ts";
import { annotate } from "./annotations.ts";
import { type OptionHead, WrittenName } from "./option-head.ts";
import { applyDots, areOpposites, type OptionDeclarer } from "./options.ts";
import { mergeRepeatedRow, repeatsParent } from "./repeated-rows.ts";
import type { Row } from "./row.ts";
import { RowValues } from "./row-values.ts";

export class OptionRows {
  private readonly reading: Reading;
  private readonly diagnostics: Diagnostics;
  private readonly values: RowValues;
  /** The table of each declared row, by the number of its line. */
  private readonly tables: Map<number, number> = new Map<number, number>();

  constructor(
    private readonly declarer: OptionDeclarer,
    private readonly rows: Row[],
    private readonly hints: UsageHints,
  ) {
    this.reading = declarer.reading;
    this.diagnostics = declarer.reading.diagnostics;
    this.values = new RowValues(rows, hints, this.diagnostics);
  }

  declareAll(): void {
    for (const row of withoutPreviews(this.rows)) {
      if (row.part !== Part.Option) continue;
      const head = row.head!;
      const line = row.line.number;
      if (head.fault !== "") this.diagnostics.malformed(line, head.fault);
      else if (head.isDigitRange) this.declareDigits(head.names, row);
      else if (head.isFamily || isFamily(head.names[0]!.text, row))
        this.diagnostics.warn(
          line,
          "unclear-option",
          "this line describes a family of options, so none of them is accepted; list each one on a line of its own",
        );
      else this.declareRow(row, head);
    }
  }

  private declareRow(row: Row, head: OptionHead): void {
    const line = row.line.number;
    const sharing = this.hints.values.size > 1 ? this.values.optionsSharing(row, head) : undefined;
    const subject = sharing ?? this.values.settle(row, head);
    if (head.doubt !== "") this.diagnostics.warn(line, "unclear-value", head.doubt);
    const names: WrittenName[] = [];
    let repeats = head.repeats;
    for (const name of subject.names) {
      if (name.isLetter() || name.text.startsWith("--")) names.push(name);
      else if (this.isRepeatOf(name, head.names[0]!.text)) repeats = true;
      else if (!this.countsEarlierFlag(name, head)) names.push(this.unbundled(name, line));
    }
    if (names.length === 0 || this.declareShorthand(names)) return;
    let first = 0;
    for (let at = 1; at <= names.length; at++) {
      if (at < names.length && sharing === undefined) {
        if (!startsAnotherOption(names, at)) continue;
        const both = `${names[at - 1]!.text} and ${names[at]!.text}`;
        this.diagnostics.warn(
          line,
          "unclear-option",
          `${both} are read as two options; if they are one, put a comma between them`,
        );
      }
      const option = this.declarer.build(at - first === names.length ? names : names.slice(first, at), line);
      if (at - first === 1 && isHelpLetterClaimed(option, row)) option.role = Role.Flag;
      if (option.role === Role.Value) option.valueCount = head.valueCount;
      applyDots(option, head.greedy, repeats);
      annotate(option, subject.description, this.diagnostics);
      subject.hidden = option.hidden;
      subject.parameter = this.add(option, row);
      first = at;
    }
    if (subject.hidden || this.reading.thorough) this.reading.subjects.set(row.id, subject);
  }

  /** Gives the option that the row stands for, which may be an earlier one. */
  private add(option: Parameter, row: Row): Parameter | undefined {
    const declarer = this.declarer;
    // `Options: -q, --quiet  Hush`, below `Usage: t [-q]`, sets the letter's variable too.
    const letter = option.names[0]!.text;
    const isShown = row.isBehindHeading && (this.hints.bare.has(letter) || this.hints.values.has(letter));
    if (isShown && letter !== option.label) option.secondKey = variableKey(letter.slice(1));
    if (this.diagnostics.doubtOf(option.line) !== Doubt.None) this.reading.completed.add(option.label);
    const earlier = repeatsParent(declarer, option) ?? mergeRepeatedRow(declarer, option, row.table, this.tables);
    if (earlier !== undefined || !declarer.add(option)) return earlier;
    this.tables.set(option.line, row.table);
    return option;
  }

  /** `-vv` in `-v, -vv  Say more` */
  private isRepeatOf(name: WrittenName, letter: string): boolean {
    if (this.reading.oneDashLong || letter.length !== 2) return false;
    return name.text === `-${letter.charAt(1).repeat(name.text.length - 1)}`;
  }

  /** `-vv  Say still more`, below `-v  Say more`. */
  private countsEarlierFlag(name: WrittenName, head: OptionHead): boolean {
    const letter = name.text.slice(0, 2);
    const flag = this.isRepeatOf(name, letter) ? this.declarer.command.optionsByName.get(letter) : undefined;
    if (flag === undefined || flag.role !== Role.Flag || head.lastName().text.startsWith("--")) return false;
    flag.counts = true;
    return true;
  }

  /** A name with one dash and several characters is a long name, or a letter and its value. */
  private unbundled(name: WrittenName, line: number): WrittenName {
    const letter = name.text.slice(0, 2);
    const rest = name.text.slice(2);
    if (!this.reading.oneDashLong && isLetterAndValue(name)) {
      this.diagnostics.warn(
        line,
        "unclear-value",
        `${name.text} is read as ${letter} with a value; if that is what you mean, write ${letter}<${rest}>`,
      );
      const short = name.withValue(rest);
      short.text = letter;
      return short;
    }
    this.reading.hasOneDashNames = true;
    return name.asLongName(!this.reading.oneDashLong);
  }

  private declareDigits(ends: WrittenName[], row: Row): void {
    const line = row.line.number;
    const isDigitName = (name: WrittenName): boolean => name.isLetter() && isDigit(name.text.charCodeAt(1));
    if (ends.length !== 2 || !isDigitName(ends[0]!) || !isDigitName(ends[1]!)) {
      this.diagnostics.malformed(line, "a range of options must run from one digit to another, as in -1 ... -9");
      return;
    }
    for (let digit = ends[0]!.text.charCodeAt(1); digit <= ends[1]!.text.charCodeAt(1); digit++) {
      const option = this.declarer.build([new WrittenName(`-${characterOf(digit)}`)], line);
      option.description = row.description;
      if (this.declarer.find(option.label) === undefined) this.declarer.add(option);
    }
  }

  /** ls's `-p, --indicator-style=slash`: a letter for one value of an option that has been declared. */
  private declareShorthand(written: WrittenName[]): boolean {
    if (written.length < 2 || !written[0]!.isLetter() || written[0]!.arity !== Arity.Undeclared) return false;
    const long = written[1]!;
    if (long.arity !== Arity.Required || !this.declarer.owns(long.text) || this.declarer.owns(written[0]!.text))
      return false;
    const option: Parameter = this.declarer.find(long.text)!;
    const value = long.placeholder;
    const isLiteral =
      option.role === Role.Value && isPlainName(value) && !isUpperWord(value) && value !== option.placeholder;
    if (!isLiteral || !written.slice(1).every((name: WrittenName): boolean => name.text === long.text)) return false;
    const shorthand = new OptionName(written[0]!.text, Arity.Flag);
    shorthand.preset = value;
    this.declarer.addName(option, shorthand);
    return true;
  }
}

/** Less each row behind a heading, such as `Options: -v  Loud`, whose option has an ordinary row too. */
function withoutPreviews(rows: Row[]): Row[] {
  if (!rows.some((row: Row): boolean => row.isBehindHeading)) return rows;
  const plainNames = new Set<string>();
  for (const row of rows) {
    if (row.part === Part.Option && !row.isBehindHeading) for (const name of row.head!.names) plainNames.add(name.text);
  }
  const isPlain = (name: WrittenName): boolean => plainNames.has(name.text);
  return rows.filter((row: Row): boolean => !row.isBehindHeading || !row.head!.names.some(isPlain));
}

/** `-lLIBRARY`, `-jN`, `-Olevel`, `-DNAME=VALUE`; not `-name`. */
function isLetterAndValue(name: WrittenName): boolean {
  const rest = name.text.slice(2);
  if (name.arity !== Arity.Undeclared) return rest === "NAME" && isUpperWord(name.placeholder);
  if (isUpperWord(rest)) return rest.length > 2 || rest === "N";
  return isUpper(name.text.charCodeAt(1)) && isCommonPlaceholder(rest);
}

/** `--gzip/--bzip2` is two options; `--hot/-H` and `--milk/--no-milk` are one. */
function startsAnotherOption(names: WrittenName[], at: number): boolean {
  const name = names[at]!;
  const before = names[at - 1]!;
  if (!name.afterSlash || name.oneDash || before.oneDash || name.isLetter() !== before.isLetter()) return false;
  if (name.isLetter()) return names.every((each: WrittenName): boolean => each.isLetter()) && name.text !== "-?";
  return !areOpposites(before.text, name.text) && names.every((each: WrittenName): boolean => !each.isLetter());
}

/** `-h  human-readable sizes` is a flag, since it does not speak of help. */
function isHelpLetterClaimed(option: Parameter, row: Row): boolean {
  if (option.label !== "-h" || !isAction(option) || row.column < 0) return false;
  const text = lowerCased(`${row.line.text} ${row.description.split("\n").join(" ")}`);
  for (const sign of ["help", "usage", "show this", "print this", "display this", "this message", "this text"]) {
    if (text.includes(sign)) return false;
  }
  return true;
}

/** diff's `--GTYPE-group-format  format GTYPE ...` */
function isFamily(name: string, row: Row): boolean {
  if (!isUpper(name.charCodeAt(2))) return false;
  const end = name.indexOf("-", 2);
  const part = end < 0 ? "" : name.slice(2, end);
  return part.length > 1 && isUpperWord(part) && row.line.text.includes(` ${part} `);
}
