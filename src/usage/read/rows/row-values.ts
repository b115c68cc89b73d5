import { lowerCased } from "../../../bytes/characters.ts";
import { Part } from "../../spec/page.ts";
import { type Diagnostics, Doubt } from "../diagnostics.ts";
import { keyOfTerm } from "../forms/placeholders.ts";
import { Evidence, type ShownValue, type UsageHints } from "../forms/usage-hints.ts";
import { namesValue } from "../lines/vocabulary.ts";
import { Subject } from "../reading.ts";
import { Guess, type OptionHead, type WrittenName } from "./option-head.ts";
import type { Row } from "./row.ts";

export class RowValues {
  private readonly describedOperands: Set<string> = new Set<string>();
  private rowsShowValues: boolean = false;

  constructor(
    rows: Row[],
    private readonly hints: UsageHints,
    private readonly diagnostics: Diagnostics,
  ) {
    if (hints.values.size === 0) return;
    for (const row of rows) {
      if (row.part === Part.Term && row.term.startsWith("<")) this.describedOperands.add(keyOfTerm(row.term));
      if (row.part === Part.Option && row.head!.showsValue()) this.rowsShowValues = true;
    }
  }

  settle(row: Row, head: OptionHead): Subject {
    const line = row.line.number;
    const value = this.hints.values.size === 0 ? "" : this.valueFromUsageLine(row, head);
    const isGuess = head.guess !== Guess.None && value === "";
    const isBare = isGuess && head.names.some((name: WrittenName): boolean => this.hints.bare.has(name.text));
    // `-q hush`, below `Usage: t [-q]`.
    const isOverturned = isBare && head.guess === Guess.Value;
    const isUnreadable = isGuess && !isBare && head.guess === Guess.Open;
    // An annotation may not suit a row that was guessed at, as in `-v level of talk [count]`.
    const mayNotSuit = head.isUnusual && (head.guess !== Guess.None || row.description.includes("[count]"));
    if (isOverturned || (mayNotSuit && !isUnreadable)) this.diagnostics.doubt(line, Doubt.Role);
    else if (value !== "") this.diagnostics.doubt(line, Doubt.Meaning);
    if (isGuess && !isBare && !this.isPlainlyValue(head)) this.reportGuess(head, line);

    const word = head.guessedWord;
    const subject = isOverturned
      ? new Subject(row.term.slice(0, -word.length - 1), row.description === "" ? word : `${word} ${row.description}`)
      : new Subject(row.term, row.description);
    const isChanged = value !== "" || isOverturned;
    subject.names = isChanged ? head.names.map((name: WrittenName): WrittenName => name.withValue(value)) : head.names;
    return subject;
  }

  /** `-s -e: First and last`, below `Usage: t [-s start -e end]`, is two options. Undefined for any other row. */
  optionsSharing(row: Row, head: OptionHead): Subject | undefined {
    const names = head.names;
    if (names.length < 2 || names[0]!.isLetter() !== names[1]!.isLetter() || head.showsValue()) return undefined;
    const subject = new Subject(row.term, row.description);
    const seen = new Set<string>();
    for (const name of names) {
      const value = this.hints.values.get(name.text);
      if (value === undefined || value.evidence === Evidence.Weak || seen.has(lowerCased(value.written)))
        return undefined;
      seen.add(lowerCased(value.written));
      subject.names.push(name.withValue(value.written));
    }
    this.diagnostics.doubt(row.line.number, Doubt.Role);
    return subject;
  }

  /** A guess that needs no warning: `-c cutfile`, `-i in.mp4`, and any word where a usage line shows a value too. */
  private isPlainlyValue(head: OptionHead): boolean {
    if (head.guess !== Guess.Value) return false;
    if (head.names.some((name: WrittenName): boolean => this.hints.values.has(name.text))) return true;
    return head.descriptionAt < 0 && namesValue(head.guessedWord);
  }

  /** `USER` for `-u  Login name`, below `Usage: t [-u USER]`. Else empty. */
  private valueFromUsageLine(row: Row, head: OptionHead): string {
    if (head.showsValue() || head.repeats || row.description.includes("[count]")) return "";
    let best: ShownValue | undefined;
    for (const name of head.names) {
      const each = this.hints.values.get(name.text);
      if (name.negation !== "" || name.text === "--help") return "";
      if (each !== undefined && (best === undefined || each.evidence > best.evidence)) best = each;
    }
    if (best === undefined) return "";
    const value = best.written;
    if (best.evidence === Evidence.Certain || value === head.guessedWord) return value;
    const label = head.lastName().text;
    const isConvincing = this.isConvincing(best, head);
    const warning = isConvincing
      ? `${label} takes ${value} in the usage line, but this line shows no value; add ${value} here too`
      : `${label} is read as a flag, so the ${value} after it in the usage line is an operand; if that is its value, add it here too`;
    if (!isConvincing || best.evidence < Evidence.Strong || this.rowsShowValues)
      this.diagnostics.warn(row.line.number, "unclear-value", warning);
    return isConvincing ? value : "";
  }

  /** `[-u USER]`, `-u USER -p PORT` and `--branch branch`; not `-d FILE`, or `[-v <f>]` where `<f>` has a row. */
  private isConvincing(value: ShownValue, head: OptionHead): boolean {
    if (this.describedOperands.has(keyOfTerm(value.written))) return false;
    if (value.evidence === Evidence.Strong) return true;
    if (this.rowsShowValues && !this.hints.isOnlyForm) return false;
    return value.evidence === Evidence.Fair || head.names.some((name: WrittenName): boolean => value.echoes(name.text));
  }

  private reportGuess(head: OptionHead, line: number): void {
    const word = head.guessedWord;
    const label = head.lastName().text;
    const warning =
      head.guess === Guess.Value
        ? `'${word}' is read as the value of ${label}; write it as <value>, or put two spaces before the description`
        : `'${word}' is read as the description of ${label}; if it is a value, write <${word}>, and otherwise put two spaces before it and one after it`;
    if (head.guess !== Guess.Open) this.diagnostics.warn(line, "unclear-value", warning);
    else
      this.diagnostics.malformed(
        line,
        `cannot tell whether '${word}' is a value; put two spaces before the description`,
      );
  }
}
