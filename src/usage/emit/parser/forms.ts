// The code that matches usage lines: their automata as the arms of `_g_state`, which forms.sh runs.
import { type Automaton, automatonOf, optionAutomatonOf, Side, type State, Step } from "../../match/automaton.ts";
import type { Mentions } from "../../match/mentions.ts";
import { holdsList, isAction, type Parameter, Role } from "../../spec/parameter.ts";
import { isSign } from "../../spec/pattern.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import { environmentOf } from "./environment.ts";
import { demand, SET_WORDS } from "./operands.ts";
import type { Plan, Slot } from "./plan.ts";
import type { Scope } from "./scope.ts";
import { store } from "./storing.ts";
import { append, arm, block, cases, indented, when, word } from "./template.ts";

export class FormMatching {
  private readonly plan: Plan;
  /** For all automata. They share state 0, which accepts. */
  private readonly arms: string[] = [];

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** For a command with subcommands. */
  matchOptions(scope: Scope): string[] {
    const command = scope.command;
    const name = this.plan.spec.name;
    const below = this.match(optionAutomatonOf(command, name, true), "");
    if (command.needsSubcommand) return below.concat([this.reportMistake()]);
    return [`if [ "$_g_at" = ${scope.id} ]; then`]
      .concat(indented(this.match(optionAutomatonOf(command, name, false), "")))
      .concat(block("else", below, "fi"))
      .concat([this.reportMistake()]);
  }

  /** For one without: also gives the operands their names. */
  matchWords(command: Command): string[] {
    const automaton = automatonOf(command, this.plan.spec.name, this.plan.manner.takesSurplus);
    const takers = this.takers(command, automaton);
    const lines = [SET_WORDS].concat(this.match(automaton, ' "$@"'));
    if (command.matching !== Matching.Loose) lines.push(this.reportMistake());
    return takers.length === 0 ? lines : lines.concat(when('[ -n "$_g_matched" ]', this.handOut(command, takers)));
  }

  finish(): void {
    this.plan.library.add("_g_state", "The usage lines, as a graph.", cases("$_g_here", this.arms));
  }

  private reportMistake(): string {
    return `[ -z "$_g_mistake" ] || ${demand(this.plan, '_g_fail "$_g_mistake"')}`;
  }

  /** What becomes of a word, by the state that took it. The automaton is the next to be added. */
  private takers(command: Command, automaton: Automaton): string[] {
    const byOperand = new Map<string, number[]>();
    const literalArms: string[] = [];
    for (let at = 1; at < automaton.states.length; at++) {
      const state = automaton.states[at]!;
      const number = this.arms.length + at;
      if (state.step !== Step.Take) continue;
      if (state.parameter !== undefined) {
        const numbers = byOperand.get(state.parameter!.key) ?? [];
        numbers.push(number);
        byOperand.set(state.parameter!.key, numbers);
      } else if (command.literals.length > 0 && state.words.length > 0 && !isSign(state.text)) {
        literalArms.push(`${number}) _g_cmd=\${_g_cmd:+"$_g_cmd "}${word(state.text)} && continue ;;`);
      }
    }
    const arms: string[] = [];
    for (const operand of command.operands) {
      const numbers = byOperand.get(operand.key) ?? [];
      if (numbers.length > 0) append(arms, arm(numbers.join(" | "), store(this.plan.slotOf(operand), "")));
    }
    return arms.concat(literalArms);
  }

  /** Literal words leave "$@", so where there are any the other words are collected anew. */
  private handOut(command: Command, takers: string[]): string[] {
    const plan = this.plan;
    const slots = command.operands.map((operand: Parameter): Slot => plan.slotOf(operand));
    const body = ["_g_taker"].concat(cases("$_g_here", takers));
    if (command.literals.length === 0) {
      if (slots.some((slot: Slot): boolean => holdsList(slot.parameter))) append(body, plan.flush(slots, []));
      return block("for _g_value; do", body, "done");
    }
    const hasLeaders = plan.features.has("leading");
    const kept = hasLeaders ? "_g_all" : "_g_words";
    // Splitting leaves only the last item in _g_value.
    const splits = command.operands.some((operand: Parameter): boolean => operand.separator !== "");
    body.push(`_g_quote "${splits ? "$_g_arg" : "$_g_value"}" && ${kept}=$${kept}$_g_word`);
    append(body, plan.flush(slots, [kept]));
    const start = hasLeaders ? "_g_all_old= _g_all=$_g_leaders" : "_g_old= _g_words=";
    return [start].concat(block(splits ? "for _g_arg; do _g_value=$_g_arg" : "for _g_value; do", body, "done"));
  }

  /** Adds the automaton's states, and gives the code that runs it. */
  private match(automaton: Automaton, words: string): string[] {
    const offset = this.arms.length;
    const numberOf = (state: number): number => (state === 0 ? 0 : offset + state);
    for (let at = 1; at < automaton.states.length; at++) {
      const state = automaton.states[at]!;
      const targets = state.targets.map((target: number): number => numberOf(target)).reverse();
      this.arms.push(`${numberOf(at)}) ${this.step(state, targets.join(" "), automaton.needsDivider)} ;;`);
    }
    const lines = automaton.groups.map((group: Mentions): string => this.listGiven(group));
    return lines.concat([`_g_match ${numberOf(automaton.start)}${words}`]);
  }

  /** Many states ask about one group of options, so those of it that were given are listed once. */
  private listGiven(group: Mentions): string {
    const slots = group.options.map((option: Parameter): Slot => this.plan.slotOf(option));
    slots.sort((one: Slot, other: Slot): number => one.rank - other.rank);
    const marked = slots.map((slot: Slot): string => `"$${slot.given()}"${word(slot.parameter.label)}`);
    return `_g_given ${marked.join(" ")}; _g_group${group.number}=$_g_text`;
  }

  private step(state: State, targets: string, needsDivider: boolean): string {
    const text = word(state.text);
    if (state.step === Step.Fork) return `_g_goto ${targets}`;
    if (state.step === Step.Need) {
      const otherwise = state.isOptional ? "" : `else _g_want ${text}; `;
      return `if ${this.hasValue(state.parameter!)}; then _g_goto ${targets}; ${otherwise}fi`;
    }
    if (state.step === Step.Forbid) {
      this.plan.features.names.add("forbids");
      const allowed = state.allowed!.options.map((option: Parameter): string => option.label).join(" ");
      return `_g_forbid ${targets} ${state.level} ${text} "$_g_group${state.among!.number}" ${word(allowed)}`;
    }
    const optional = state.isOptional ? 1 : 0;
    const words = state.words.map((each: string): string => ` ${word(each)}`).join("");
    const expect = `_g_expect ${targets} ${optional} ${text}${words}`;
    if (state.side === Side.Any) return expect;
    return `if _g_side ${sideName(state.side, needsDivider)} ${optional} ${text}; then ${expect}; fi`;
  }

  private hasValue(parameter: Parameter): string {
    if (isAction(parameter)) return "! :";
    if (parameter.role !== Role.Flag && parameter.fallback !== undefined) return ":";
    const tests = parameter.role === Role.Operand ? [] : [`[ "$${this.plan.slotOf(parameter).given()}" = 1 ]`];
    if (parameter.role !== Role.Flag && parameter.environment !== "")
      tests.push(`[ -n ${environmentOf(this.plan, parameter)} ]`);
    return tests.join(" || ");
  }
}

function sideName(side: Side, needsDivider: boolean): string {
  if (side === Side.Before) return "before";
  return needsDivider ? "after" : "either";
}
