// The code that gives operands their names; it follows match/resolve.ts.

import { type Automaton, automatonOf, optionAutomatonOf, Side, type State, Step } from "../../match/automaton.ts";
import { describeAllowed, operandsReached, parametersReached } from "../../match/resolve.ts";
import { isAction, type Parameter, Role } from "../../spec/parameter.ts";
import { isSign } from "../../spec/pattern.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import { wordsBeforeList } from "./commands.ts";
import type { Plan, Slot } from "./plan.ts";
import { store } from "./storing.ts";
import { arm, block, cases, when, word } from "./template.ts";

const SET_WORDS = 'eval "set -- $_g_old$_g_words"';

export function fail(message: string): string {
  return `_g_fail ${word(message)}`;
}

/** Reports a mistake that an [alone] option excuses. */
export function demand(plan: Plan, failing: string): string {
  return plan.features.has("alone") ? `[ -n "$_g_alone" ] || ${failing}` : failing;
}

export function environmentOf(parameter: Parameter): string {
  return `"\${${parameter.environment}-}"`;
}

export class OperandNaming {
  private readonly plan: Plan;
  /** The arms of _g_state, for all automata. */
  private states: string[] = [];
  private stateCount: number = 0;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** For a command without subcommands. */
  name(command: Command): string[] {
    if (command.matching >= Matching.Loose) return this.byForms(command);
    return this.byRow(
      operandsReached(this.plan.spec, command),
      command.matching === Matching.Row && !this.plan.manner.takesSurplus,
    );
  }

  /** For a command with them, when `reached` is the one that the command line ends in. */
  matchOptions(command: Command, reached: Command): string[] {
    const start = this.addStates(optionAutomatonOf(command, this.plan.spec.name, command !== reached), reached);
    return [`_g_match ${start}`, `[ -z "$_g_mistake" ] || ${demand(this.plan, '_g_fail "$_g_mistake"')}`];
  }

  finish(): void {
    this.plan.library.add("_g_state", "The usage lines, as a graph.", cases("$_g_here", this.states));
  }

  private byRow(operands: Parameter[], isCounted: boolean): string[] {
    if (this.plan.hasPositions) return this.byPosition(operands, isCounted);
    if (operands.length === 0 && !isCounted) return [];
    let lines = [SET_WORDS];
    const isFixed = (operand: Parameter): boolean => operand.required && operand.fallback === undefined;
    const lastGreedy = operands.length > 0 && operands[operands.length - 1]!.greedy;
    const usesSpare = operands.some(
      (operand: Parameter, at: number): boolean =>
        (operand.greedy || !isFixed(operand) || operand.environment !== "") &&
        !(lastGreedy && at === operands.length - 1),
    );
    if (usesSpare) {
      const fixed = operands.filter((operand: Parameter): boolean => isFixed(operand));
      lines.push(`_g_spare=$(($# - ${fixed.length}))`);
      for (const operand of fixed) {
        if (operand.environment !== "") lines.push(`[ -z ${environmentOf(operand)} ] || _g_spare=$((_g_spare + 1))`);
      }
    }
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at]!;
      const slot = this.plan.slotOf(operand);
      const needs = !isFixed(operand)
        ? "false"
        : operand.environment === ""
          ? "true"
          : `[ -z ${environmentOf(operand)} ]`;
      lines = lines.concat(
        operand.greedy ? this.takeList(slot, needs, operands.slice(at + 1)) : this.takeOne(slot, needs),
      );
      if (!operand.tied || at === 0) continue;
      const given = `"$${this.plan.slotOf(operands[at - 1]!).given()}$${slot.given()}"`;
      lines.push(`[ ${given} != 10 ] || ${demand(this.plan, fail(`missing operand ${operand.label}`))}`);
    }
    if (isCounted && !lastGreedy)
      lines.push(`[ "$#" = 0 ] || _g_fail "unexpected operand '$1': expected "${word(describeAllowed(operands))}`);
    return lines;
  }

  /** Leaves "$@" as the script gets it. */
  private byPosition(operands: Parameter[], isCounted: boolean): string[] {
    const singles = operands.filter((operand: Parameter): boolean => !operand.greedy);
    const hasList = singles.length < operands.length;
    const lines = [wordsBeforeList(this.plan) > 0 ? 'eval "set -- $_g_head$_g_old$_g_words"' : SET_WORDS];
    for (let at = 0; at < singles.length; at++) lines.push(`${this.plan.slotOf(singles[at]!).value()}=\${${at + 1}-}`);
    if (!isCounted || hasList) return lines;
    const surplus = `"unexpected operand '\${${singles.length + 1}}': expected "${word(describeAllowed(operands))}`;
    return lines.concat([`[ "$#" -le ${singles.length} ] || _g_fail ${surplus}`]);
  }

  /** `needs` is a command that tells whether it must have a word. */
  private takeOne(slot: Slot, needs: string): string[] {
    const spare = '[ "$((_g_spare -= 1))" -ge 0 ]';
    const condition =
      needs === "true" ? '[ "$#" != 0 ]' : needs === "false" ? spare : `[ "$#" != 0 ] && { ${needs} || ${spare}; }`;
    return when(condition, ["_g_value=$1 && shift"].concat(store(this.plan, slot, "")));
  }

  private takeList(slot: Slot, needs: string, later: Parameter[]): string[] {
    const body = store(this.plan, slot, "").concat(this.plan.flush([slot], []));
    if (later.length === 0) return block("for _g_value; do", body, "done");
    // The optional operands after it have the first claim on spare words.
    const optional = later.filter((operand: Parameter): boolean => !operand.required || operand.fallback !== undefined);
    const lines = [`_g_share=$((_g_spare - ${optional.length}))`];
    for (const operand of later) {
      if (operand.environment !== "" && !optional.includes(operand))
        lines.push(`[ -z ${environmentOf(operand)} ] || _g_share=$((_g_share - 1))`);
    }
    lines.push('if [ "$_g_share" -gt 0 ]; then _g_spare=$((_g_spare - _g_share)); else _g_share=0; fi');
    if (needs !== "false")
      lines.push(`if ${needs === "true" ? "" : `${needs} && `}[ "$#" != 0 ]; then _g_share=$((_g_share + 1)); fi`);
    const loop = block("for _g_value; do", ['[ "$((_g_taken += 1))" -le "$_g_share" ] || break'].concat(body), "done");
    return lines.concat(["_g_taken=0"]).concat(loop).concat(['shift "$_g_share"']);
  }

  private byForms(command: Command): string[] {
    const plan = this.plan;
    const automaton = automatonOf(command, plan.spec.name, plan.manner.takesSurplus);
    const offset = this.stateCount;
    const lines = [SET_WORDS, `_g_match ${this.addStates(automaton, command)} "$@"`];
    if (command.matching !== Matching.Loose)
      lines.push(`[ -z "$_g_mistake" ] || ${demand(plan, '_g_fail "$_g_mistake"')}`);
    const removesWords = command.literals.length > 0;
    let arms: string[] = [];
    for (const operand of command.operands) {
      const takers: number[] = [];
      for (let at = 1; at < automaton.states.length; at++) {
        if (automaton.states[at]!.step === Step.Take && automaton.states[at]!.parameter === operand)
          takers.push(offset + at);
      }
      if (takers.length > 0) arms = arms.concat(arm(takers.join(" | "), store(plan, plan.slotOf(operand), "")));
    }
    for (let at = 1; at < automaton.states.length && removesWords; at++) {
      const state = automaton.states[at]!;
      if (state.words.length > 0 && !isSign(state.text))
        arms.push(`${offset + at}) _g_cmd=\${_g_cmd:+"$_g_cmd "}${word(state.text)} && continue ;;`);
    }
    if (arms.length === 0) return lines;
    const slots = command.operands.map((operand: Parameter): Slot => plan.slotOf(operand));
    let body = ["_g_taker"].concat(cases("$_g_here", arms));
    const kept = plan.features.has("leading") ? "_g_all" : "_g_words";
    if (removesWords) body.push(`_g_quote "$_g_value" && ${kept}=$${kept}$_g_word`);
    if (
      removesWords ||
      command.operands.some((operand: Parameter): boolean => operand.isList || operand.separator !== "")
    ) {
      body = body.concat(plan.flush(slots, removesWords ? [kept] : []));
    }
    if (removesWords && !plan.hasCommands()) plan.use("literals", "_g_cmd=''");
    const start = removesWords
      ? [`${kept === "_g_all" ? "_g_all_old" : "_g_old"}= ${kept}=${kept === "_g_all" ? "$_g_leaders" : "''"}`]
      : [];
    return lines.concat(when('[ -n "$_g_matched" ]', start.concat(block("for _g_value; do", body, "done"))));
  }

  /** Gives the number of the starting state. */
  private addStates(automaton: Automaton, reached: Command): number {
    const offset = this.stateCount;
    const numberOf = (state: number): number => (state === 0 ? 0 : offset + state);
    const options = parametersReached(this.plan.spec, reached).filter(
      (each: Parameter): boolean => each.role !== Role.Operand,
    );
    this.plan.use("forms", "_g_runs=0");
    for (let at = 1; at < automaton.states.length; at++) {
      const state = automaton.states[at]!;
      const targets = state.targets.map((target: number): number => numberOf(target)).reverse();
      this.states.push(`${numberOf(at)}) ${this.step(state, targets.join(" "), options, automaton.needsDivider)} ;;`);
    }
    this.stateCount += automaton.states.length - 1;
    return numberOf(automaton.start);
  }

  private step(state: State, targets: string, options: Parameter[], needsDivider: boolean): string {
    const text = word(state.text);
    if (state.step === Step.Fork) return `_g_goto ${targets}`;
    if (state.step === Step.Need) {
      return `if ${this.hasValue(state.parameter!)}; then _g_goto ${targets}; ${state.isOptional ? "" : `else _g_want ${text}; `}fi`;
    }
    if (state.step === Step.Forbid) {
      this.plan.use("forbids", "");
      const barred = options.filter(
        (option: Parameter): boolean => state.among!.has(option) && !state.allowed!.has(option),
      );
      const pairs = barred.map(
        (option: Parameter): string => ` "$${this.plan.slotOf(option).given()}" ${word(option.label)}`,
      );
      return `_g_forbid ${targets} ${state.level} ${text}${pairs.join("")}`;
    }
    const optional = state.isOptional ? 1 : 0;
    const expect = `_g_expect ${targets} ${optional} ${text}${state.words.map((each: string): string => ` ${word(each)}`).join("")}`;
    if (state.side === Side.Any) return expect;
    const side = state.side === Side.Before ? "before" : needsDivider ? "after" : "either";
    return `if _g_side ${side} ${optional} ${text}; then ${expect}; fi`;
  }

  private hasValue(parameter: Parameter): string {
    if (isAction(parameter)) return "false";
    if (parameter.role !== Role.Flag && parameter.fallback !== undefined) return "true";
    const tests = parameter.role === Role.Operand ? [] : [`[ "$${this.plan.slotOf(parameter).given()}" = 1 ]`];
    if (parameter.role !== Role.Flag && parameter.environment !== "") tests.push(`[ -n ${environmentOf(parameter)} ]`);
    return tests.join(" || ");
  }
}
