// Declares the options of a command's rows, with what its usage lines add to them.

import { isDigit, isUpper, lowerCased } from "../../../bytes/characters.ts";
import { characterOf } from "../../../bytes/text.ts";
import { Arity } from "../../../scan/arity.ts";
import { Part } from "../../spec/page.ts";
import { isAction, OptionName, type Parameter, Role } from "../../spec/parameter.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { keyOfTerm } from "../forms/placeholders.ts";
import { Evidence, type ShownValue, type UsageHints } from "../forms/usage-hints.ts";
import { isPlainName, isUpperWord, variableKey } from "../lines/notation.ts";
import { isCommonPlaceholder } from "../lines/vocabulary.ts";
import { annotate } from "./annotations.ts";
import { Guess, type OptionHead, WrittenName } from "./option-head.ts";
import { applyDots, areOpposites, type OptionDeclarer } from "./options.ts";
import { mergeRepeatedRow, repeatsParent } from "./repeated-rows.ts";
import type { Row } from "./row.ts";

export class OptionRows {
  private readonly declarer: OptionDeclarer;
  private readonly diagnostics: Diagnostics;
  private readonly hints: UsageHints;
  private readonly rows: Row[];
  /** By the number of their line. */
  private readonly declaredRows: Map<number, Row> = new Map<number, Row>();
  private readonly describedOperands: Set<string> = new Set<string>();
  private readonly plainNames: Set<string> = new Set<string>();
  private rowsShowValues: boolean = false;

  constructor(declarer: OptionDeclarer, rows: Row[], hints: UsageHints) {
    this.declarer = declarer;
    this.diagnostics = declarer.reading.diagnostics;
    this.rows = rows;
    this.hints = hints;
    if (hints.values.size === 0) return;
    for (const row of rows) {
      if (row.part === Part.Term && row.term.startsWith("<")) this.describedOperands.add(keyOfTerm(row.term));
      if (row.part === Part.Option && showsValue(row.head!)) this.rowsShowValues = true;
    }
  }

  declareAll(): void {
    for (const row of this.rows) {
      if (row.part !== Part.Option || (row.isBehindHeading && this.hasPlainRow(row))) continue;
      const head = row.head!;
      this.diagnostics.lenient = row.wasProse;
      if (head.fault !== "") this.diagnostics.fault(row.line.number, head.fault);
      else if (head.isDigitRange) this.declareDigits(head.names, row);
      else if (head.isFamily || isFamily(head.names[0]!.text, row)) this.leaveOutFamily(row);
      else this.declare(row, head);
    }
    this.diagnostics.lenient = false;
  }

  /** Whether an ordinary row describes one of its names, and so takes precedence. */
  private hasPlainRow(row: Row): boolean {
    if (this.plainNames.size === 0) {
      this.plainNames.add("");
      for (const each of this.rows) {
        if (each.part === Part.Option && !each.isBehindHeading)
          for (const name of each.head!.names) this.plainNames.add(name.text);
      }
    }
    return row.head!.names.some((name: WrittenName): boolean => this.plainNames.has(name.text));
  }

  private declare(row: Row, head: OptionHead): void {
    const line = row.line.number;
    const adopted = this.hints.values.size > 0 && this.adoptValue(row, head);
    if (head.guess !== Guess.None && !adopted) this.settleGuess(row, head);
    if (head.doubt !== "") this.diagnostics.warn(line, head.doubt);
    this.diagnostics.lenient = row.isLoose || adopted;
    const names = this.withTwoDashes(head, line);
    if (names.length === 0 || this.declareShorthand(names)) return;
    let first = 0;
    for (let at = 1; at <= names.length; at++) {
      if (at < names.length && !startsAnotherOption(names, at)) continue;
      if (at < names.length)
        this.diagnostics.warn(
          line,
          `${names[at - 1]!.text} and ${names[at]!.text} are read as two options; if they are one, put a comma between them`,
        );
      this.declareNames(first === 0 && at === names.length ? names : names.slice(first, at), row, adopted);
      first = at;
    }
  }

  private declareNames(names: WrittenName[], row: Row, adopted: boolean): void {
    const declarer = this.declarer;
    const head = row.head!;
    const option = declarer.build(names, row.line.number);
    if (names.length === 1 && option.label === "-h" && isAction(option) && !describesHelp(row)) option.role = Role.Flag;
    if (option.role === Role.Value) option.valueCount = head.valueCount;
    applyDots(option, head.greedy, head.repeats);
    // A note that was never read must not refuse a text, but one on a row that was refused may.
    const lenient = this.diagnostics.lenient;
    this.diagnostics.lenient =
      row.isLoose && (row.wasProse || head.guess !== Guess.None || row.description.includes("[count]"));
    annotate(option, row.description, this.diagnostics);
    this.diagnostics.lenient = lenient;
    // Version 1 of the format knew such an option only from the usage line, by its letter.
    const letter = names[0]!.text;
    if (
      row.isBehindHeading &&
      letter !== option.label &&
      (this.hints.bare.has(letter) || this.hints.values.has(letter))
    ) {
      option.secondKey = variableKey(letter.slice(1));
    }
    if (adopted || row.isLoose) declarer.reading.reconciled.add(option.label);
    row.hidden = option.hidden;
    row.parameter = repeatsParent(declarer, option) ?? mergeRepeatedRow(declarer, option, row, this.declaredRows);
    if (row.parameter !== undefined || !declarer.add(option)) return;
    row.parameter = option;
    this.declaredRows.set(row.line.number, row);
  }

  /** Gives a row that shows no value the one that a usage line shows. */
  private adoptValue(row: Row, head: OptionHead): boolean {
    if (showsValue(head) || head.repeats || row.description.includes("[count]")) return false;
    let shown: ShownValue | undefined;
    for (const name of head.names) {
      const each = this.hints.values.get(name.text);
      if (name.negation !== "" || name.text === "--help") return false;
      if (each !== undefined && (shown === undefined || each.evidence > shown.evidence)) shown = each;
    }
    if (shown === undefined) return false;
    const value = shown;
    const label = head.lastName().text;
    const isEchoed = head.names.some((name: WrittenName): boolean => value.echoes(name.text));
    const isConvincing =
      value.evidence === Evidence.Certain ||
      value.written === head.guessedWord ||
      (!this.describedOperands.has(keyOfTerm(value.written)) &&
        (value.evidence === Evidence.Strong ||
          ((!this.rowsShowValues || this.hints.isOnlyForm) && (value.evidence === Evidence.Fair || isEchoed))));
    const line = row.line.number;
    if (!isConvincing) {
      this.diagnostics.warn(
        line,
        `${label} is read as a flag, and ${value.written} after it in the usage line as an operand; if that is its value, show it in this row`,
      );
      return false;
    }
    if (
      value.written !== head.guessedWord &&
      (value.evidence < Evidence.Strong || (value.evidence === Evidence.Strong && this.rowsShowValues))
    ) {
      this.diagnostics.warn(
        line,
        `${label} takes ${value.written} by the usage line, but this row shows no value; show it here too`,
      );
    }
    for (const name of head.names) name.setValue(value.written);
    return true;
  }

  private settleGuess(row: Row, head: OptionHead): void {
    const line = row.line.number;
    const word = head.guessedWord;
    const label = head.lastName().text;
    if (head.names.some((name: WrittenName): boolean => this.hints.bare.has(name.text))) {
      if (head.guess !== Guess.Value) return;
      for (const name of head.names) name.arity = Arity.Undeclared;
      row.description = row.description === "" ? word : `${word} ${row.description}`;
      row.term = row.term.slice(0, -word.length - 1);
      row.isLoose = true;
      row.wasProse = true;
    } else if (head.guess === Guess.Open) {
      this.diagnostics.fault(line, `cannot tell whether '${word}' is a value; put two spaces before the description`);
    } else if (head.guess === Guess.Value) {
      this.diagnostics.warn(
        line,
        `'${word}' is read as the value of ${label}; write it as <value>, or put two spaces before the description`,
      );
    } else {
      this.diagnostics.warn(
        line,
        `'${word}' is read as the description of ${label}; if it is a value write <${word}>, and else put only the description after the gap`,
      );
    }
  }

  /** Sorts out the names that have one dash and several characters: `-name`, `-lLIBRARY`, `-vv`. */
  private withTwoDashes(head: OptionHead, line: number): WrittenName[] {
    const kept: WrittenName[] = [];
    for (const name of head.names) {
      if (name.isLetter() || name.text.startsWith("--")) kept.push(name);
      else if (this.declarer.reading.oneDashLong || !this.isSpeltOutRepeat(name, head))
        kept.push(this.unbundled(name, line));
    }
    return kept;
  }

  private isSpeltOutRepeat(name: WrittenName, head: OptionHead): boolean {
    const letter = name.text.slice(0, 2);
    if (name.text !== `-${name.text.charAt(1).repeat(name.text.length - 1)}`) return false;
    if (head.names[0]!.text === letter) {
      head.repeats = true;
      return true;
    }
    const flag = this.declarer.command.optionsByName.get(letter);
    if (flag === undefined || flag.role !== Role.Flag || head.lastName().text.startsWith("--")) return false;
    flag.counts = true;
    return true;
  }

  private unbundled(name: WrittenName, line: number): WrittenName {
    const rest = name.text.slice(2);
    const isValue =
      (name.arity === Arity.Undeclared || (isUpperWord(name.placeholder) && rest === "NAME")) &&
      (isUpperWord(rest)
        ? rest.length > 2 || rest === "N"
        : isUpper(name.text.charCodeAt(1)) && isCommonPlaceholder(rest));
    if (isValue && !this.declarer.reading.oneDashLong) {
      this.diagnostics.warn(
        line,
        `${name.text} is read as ${name.text.slice(0, 2)} with a value; write ${name.text.slice(0, 2)}<${rest}> to say so`,
      );
      name.text = name.text.slice(0, 2);
      name.setValue(rest);
    } else {
      name.text = `-${name.text}`;
      name.oneDash = !this.declarer.reading.oneDashLong;
      this.declarer.reading.hasOneDashNames = true;
    }
    return name;
  }

  private declareDigits(ends: WrittenName[], row: Row): void {
    const line = row.line.number;
    const isDigitName = (name: WrittenName): boolean => name.isLetter() && isDigit(name.text.charCodeAt(1));
    if (ends.length !== 2 || !isDigitName(ends[0]!) || !isDigitName(ends[1]!)) {
      this.diagnostics.fault(line, "a range of options must run from one digit to another, as in -1 ... -9");
      return;
    }
    for (let digit = ends[0]!.text.charCodeAt(1); digit <= ends[1]!.text.charCodeAt(1); digit++) {
      const option = this.declarer.build([new WrittenName(`-${characterOf(digit)}`)], line);
      option.description = row.description;
      if (this.declarer.find(option.label) === undefined) this.declarer.add(option);
    }
  }

  private leaveOutFamily(row: Row): void {
    this.diagnostics.warn(
      row.line.number,
      "this row is a pattern, and declares no option; list each one that it stands for",
    );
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

function showsValue(head: OptionHead): boolean {
  return head.names.some((name: WrittenName): boolean => name.arity !== Arity.Undeclared);
}

/** `--gzip/--bzip2` is two options; `--hot/-H` and `--milk/--no-milk` are one. */
function startsAnotherOption(names: WrittenName[], at: number): boolean {
  const name = names[at]!;
  const before = names[at - 1]!;
  if (!name.afterSlash || name.oneDash || before.oneDash || name.isLetter() !== before.isLetter()) return false;
  if (name.isLetter()) return names.every((each: WrittenName): boolean => each.isLetter()) && name.text !== "-?";
  return !areOpposites(before.text, name.text) && names.every((each: WrittenName): boolean => !each.isLetter());
}

/** Whether a lone `-h` is the help option, or has been claimed, as in `-h  human-readable sizes`. */
function describesHelp(row: Row): boolean {
  const text = lowerCased(`${row.line.text} ${row.description.split("\n").join(" ")}`);
  for (const sign of ["help", "usage", "show this", "print this", "display this", "this message", "this text"]) {
    if (text.includes(sign)) return true;
  }
  return row.column < 0;
}

/** diff's `--GTYPE-group-format  format GTYPE ...` */
function isFamily(name: string, row: Row): boolean {
  if (!isUpper(name.charCodeAt(2))) return false;
  const end = name.indexOf("-", 2);
  const part = end < 0 ? "" : name.slice(2, end);
  return part.length > 1 && isUpperWord(part) && row.line.text.includes(` ${part} `);
}
