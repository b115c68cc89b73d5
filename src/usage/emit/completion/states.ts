// The states that say which operands may come next, and which options may still be given.
import { type Automaton, Side, type State, Step } from "../../match/automaton.ts";
import type { Mentions } from "../../match/mentions.ts";
import { type Parameter, variableOf } from "../../spec/parameter.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import { list, type Tables } from "./table.ts";
import { valueOfParameter, valueOfWords } from "./values.ts";

/** Options that many states ban, each but for a few. */
class Group {
  readonly mentions: Mentions;
  readonly row: number;

  constructor(mentions: Mentions, row: number) {
    this.mentions = mentions;
    this.row = row;
  }
}

export class StateWriter {
  readonly end: number;
  /** The options that states have banned since this was last emptied. */
  banned: number[] = [];
  private readonly tables: Tables;
  private readonly optionNumbers: Map<string, number> = new Map<string, number>();

  constructor(tables: Tables) {
    this.tables = tables;
    this.end = tables.state.add(["end", "", "0", "any", ""]);
  }

  optionNumber(option: Parameter): number {
    const key = variableOf(option);
    if (!this.optionNumbers.has(key)) this.optionNumbers.set(key, this.optionNumbers.size + 1);
    return this.optionNumbers.get(key)!;
  }

  /** The parser's own automaton, except that a missing option may yet be typed. */
  copy(automaton: Automaton, command: Command): number {
    const first = this.tables.state.rows.length + 1;
    const descriptions = new Map<string, string>();
    for (const literal of command.literals) descriptions.set(literal.words[0]!, literal.description);
    const groups = new Map<string, Group>();
    for (const state of automaton.states) {
      const next = state.targets.map((target: number): number => first + target);
      if (state.step === Step.Accept) this.fork([this.end], []);
      else if (state.step === Step.Take) this.copyTake(state, next[0]!, descriptions, automaton.needsDivider);
      else if (state.step === Step.Forbid && command.matching === Matching.Strict)
        this.fork(next, this.bansOf(state, groups));
      else this.fork(next, []);
    }
    return first + automaton.start;
  }

  /** Optional operands are filled from the left: once one is left out, only the required ones follow. */
  row(operands: Parameter[]): number {
    let all = this.end;
    let required = this.end;
    for (let at = operands.length - 1; at >= 0; at--) {
      const operand = operands[at]!;
      const isNeeded = operand.required && operand.fallback === undefined;
      const again = this.tables.state.rows.length + 2;
      const taken = this.take(operand, operand.greedy ? again : all);
      if (operand.greedy) this.fork([taken, all], []);
      if (isNeeded) required = this.take(operand, required);
      all = isNeeded ? taken : this.fork([taken, operand.greedy ? all : required], []);
    }
    return all;
  }

  /** A way to the end that is barred if both options are given. */
  conflict(one: Parameter, other: Parameter): number {
    return this.fork([this.fork([this.end], [this.group([one])]), this.fork([this.end], [this.group([other])])], []);
  }

  fork(next: number[], bans: number[]): number {
    return this.tables.state.add(["fork", list(next), "0", "any", list(bans)]);
  }

  /** `groups` has those that the automaton has needed so far. */
  private bansOf(state: State, groups: Map<string, Group>): number[] {
    const among = state.among!;
    const key = `${among.size()} ${among.size() === 0 ? "" : variableOf(among.options[0]!)}`;
    if (!groups.has(key) || groups.get(key)!.mentions !== among) {
      // With an option that may stand alone, no form is demanded.
      groups.set(
        key,
        new Group(among, this.group(among.options.filter((option: Parameter): boolean => !option.alone))),
      );
    }
    return [groups.get(key)!.row].concat(this.optionNumbersOf(state.allowed!.options));
  }

  private group(options: Parameter[]): number {
    const numbers = this.optionNumbersOf(options);
    for (const number of numbers) this.banned.push(number);
    return this.tables.group.share([list(numbers)]);
  }

  private optionNumbersOf(options: Parameter[]): number[] {
    return options.map((option: Parameter): number => this.optionNumber(option));
  }

  private take(operand: Parameter, next: number): number {
    return this.tables.state.add(["take", `${next}`, `${this.operandValue(operand)}`, "any", ""]);
  }

  private operandValue(operand: Parameter | undefined): number {
    return valueOfParameter(this.tables, operand?.hidden === true ? undefined : operand);
  }

  private copyTake(state: State, next: number, descriptions: Map<string, string>, needsDivider: boolean): void {
    const isLiteral = state.words.length > 0;
    const value = isLiteral
      ? valueOfWords(this.tables, state.words, descriptions.get(state.text) ?? "")
      : this.operandValue(state.parameter);
    const after = needsDivider ? "after" : "later";
    const side = state.side === Side.Any ? "any" : state.side === Side.Before ? "before" : after;
    this.tables.state.add([isLiteral ? "literal" : "take", `${next}`, `${value}`, side, ""]);
  }
}
