// The states that say which operands may come next, and which options may still be given.
import { type Automaton, Side, type State, Step } from "../../match/automaton.ts";
import { type Parameter, variableOf } from "../../spec/parameter.ts";
import { type Command, type Literal, Matching } from "../../spec/spec.ts";
import { list, type Tables } from "./table.ts";
import { valueOfParameter, valueOfWords } from "./values.ts";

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
    for (const state of automaton.states) {
      const next = state.targets.map((target: number): number => first + target);
      if (state.step === Step.Accept) this.fork([this.end], []);
      else if (state.step === Step.Take) this.copyTake(state, next[0]!, command, automaton.needsDivider);
      else this.fork(next, state.step === Step.Forbid && command.matching === Matching.Strict ? bansOf(state) : []);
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
    return this.fork([this.fork([this.end], [one]), this.fork([this.end], [other])], []);
  }

  fork(next: number[], bans: Parameter[]): number {
    const numbers = bans.map((option: Parameter): number => this.optionNumber(option));
    for (const number of numbers) this.banned.push(number);
    return this.tables.state.add(["fork", list(next), "0", "any", list(numbers)]);
  }

  private take(operand: Parameter, next: number): number {
    return this.tables.state.add(["take", `${next}`, `${this.operandValue(operand)}`, "any", ""]);
  }

  private operandValue(operand: Parameter | undefined): number {
    return valueOfParameter(this.tables, operand?.hidden === true ? undefined : operand);
  }

  private copyTake(state: State, next: number, command: Command, needsDivider: boolean): void {
    const isLiteral = state.words.length > 0;
    const literal = command.literals.find((each: Literal): boolean => each.words[0]! === state.text);
    const value = isLiteral
      ? valueOfWords(this.tables, state.words, literal?.description ?? "")
      : this.operandValue(state.parameter);
    const after = needsDivider ? "after" : "later";
    const side = state.side === Side.Any ? "any" : state.side === Side.Before ? "before" : after;
    this.tables.state.add([isLiteral ? "literal" : "take", `${next}`, `${value}`, side, ""]);
  }
}

/** With an option that may stand alone, no form is demanded. */
function bansOf(state: State): Parameter[] {
  return state.among!.sifted(state.allowed!, false).options.filter((option: Parameter): boolean => !option.alone);
}
