import { Part } from "../../spec/page.ts";
import { type Diagnostics, Doubt } from "../diagnostics.ts";
import { keyOfTerm } from "../forms/placeholders.ts";
import { Evidence, type ShownValue, type UsageHints } from "../forms/usage-hints.ts";
import { Guess, type OptionHead, type WrittenName } from "./option-head.ts";
import type { Row } from "./row.ts";

/** An option's row, with its value decided. */
export class SettledRow {
  constructor(
    readonly names: WrittenName[],
    readonly term: string,
    readonly description: string,
  ) {}
}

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

  settle(row: Row, head: OptionHead): SettledRow {
    const line = row.line.number;
    const value = this.hints.values.size === 0 ? "" : this.valueFromUsageLine(row, head);
    const isBare =
      head.guess !== Guess.None && head.names.some((name: WrittenName): boolean => this.hints.bare.has(name.text));
    const isOpen = head.guess === Guess.Open && value === "" && !isBare;
    const isOverturned = value === "" && isBare && head.guess === Guess.Value;
    // An annotation may not suit a row that was guessed at, as in `-v level of talk [count]`.
    const isGuessed = head.guess !== Guess.None || row.description.includes("[count]");
    if (isOverturned || (head.isUnusual && isGuessed && !isOpen)) this.diagnostics.doubt(line, Doubt.Role);
    if (value !== "") this.diagnostics.doubt(line, Doubt.Meaning);
    else if (head.guess !== Guess.None && !isBare) this.reportGuess(head, line);
    if (value === "" && !isOverturned) return new SettledRow(head.names, row.term, row.description);

    const names = head.names.map((name: WrittenName): WrittenName => name.withValue(value));
    if (value !== "") return new SettledRow(names, row.term, row.description);
    // `-q hush`, below `Usage: t [-q]`.
    const word = head.guessedWord;
    const description = row.description === "" ? word : `${word} ${row.description}`;
    return new SettledRow(names, row.term.slice(0, -word.length - 1), description);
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
      ? `${label} takes ${value} by the usage line, but this row shows no value; show it here too`
      : `${label} is read as a flag, and ${value} after it in the usage line as an operand; if that is its value, show it in this row`;
    if (!isConvincing || best.evidence < Evidence.Strong || this.rowsShowValues)
      this.diagnostics.warn(row.line.number, warning);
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
        : `'${word}' is read as the description of ${label}; if it is a value write <${word}>, and else put only the description after the gap`;
    if (head.guess !== Guess.Open) this.diagnostics.warn(line, warning);
    else
      this.diagnostics.malformed(
        line,
        `cannot tell whether '${word}' is a value; put two spaces before the description`,
      );
  }
}
