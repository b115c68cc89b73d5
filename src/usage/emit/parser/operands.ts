// The code that gives operands their names; it follows match/resolve.ts.
import { type Automaton, automatonOf, optionAutomatonOf, Side, type State, Step } from "../../match/automaton.ts";
import { describeAllowed, operandsReached, parametersReached } from "../../match/resolve.ts";
import { isAction, type Parameter, Role } from "../../spec/parameter.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import type { Plan, Slot } from "./plan.ts";
import { store } from "./storing.ts";
import { arm, block, when, word } from "./template.ts";

const SET_WORDS = 'eval "set -- $_gto_words_old$_gto_words"';

export function fail(message: string): string {
  return `_gto_fail ${word(message)}`;
}

/** Reports a mistake that an [alone] option excuses. */
export function demand(plan: Plan, failing: string): string {
  return plan.features.has("alone") ? `[ -n "$_gto_alone" ] || ${failing}` : failing;
}

export function environmentOf(parameter: Parameter): string {
  return `"\${${parameter.environment}-}"`;
}

export class OperandNaming {
  private readonly plan: Plan;
  /** The arms of _gto_state, for all automata. */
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
    return [`_gto_match ${start}`, `[ -z "$_gto_mistake" ] || ${demand(this.plan, '_gto_fail "$_gto_mistake"')}`];
  }

  finish(): void {
    this.plan.library.add(
      "_gto_state",
      "The usage lines, as a graph.",
      block("case $_gto_here in", this.states, "esac"),
    );
  }

  private byRow(operands: Parameter[], isCounted: boolean): string[] {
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
      lines.push(`_gto_spare=$(($# - ${fixed.length}))`);
      for (const operand of fixed) {
        if (operand.environment !== "")
          lines.push(`[ -z ${environmentOf(operand)} ] || _gto_spare=$((_gto_spare + 1))`);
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
      lines.push(`[ "$#" = 0 ] || _gto_fail "unexpected operand '$1': expected "${word(describeAllowed(operands))}`);
    return lines;
  }

  /** `needs` is a command that tells whether it must have a word. */
  private takeOne(slot: Slot, needs: string): string[] {
    const spare = '[ "$((_gto_spare -= 1))" -ge 0 ]';
    const condition =
      needs === "true" ? '[ "$#" != 0 ]' : needs === "false" ? spare : `[ "$#" != 0 ] && { ${needs} || ${spare}; }`;
    return when(condition, ["_gto_value=$1 && shift"].concat(store(this.plan, slot, "")));
  }

  private takeList(slot: Slot, needs: string, later: Parameter[]): string[] {
    const body = store(this.plan, slot, "").concat(this.plan.flush([slot], []));
    if (later.length === 0) return block("for _gto_value; do", body, "done");
    // The optional operands after it have the first claim on spare words.
    const optional = later.filter((operand: Parameter): boolean => !operand.required || operand.fallback !== undefined);
    const lines = [`_gto_share=$((_gto_spare - ${optional.length}))`];
    for (const operand of later) {
      if (operand.environment !== "" && !optional.includes(operand))
        lines.push(`[ -z ${environmentOf(operand)} ] || _gto_share=$((_gto_share - 1))`);
    }
    lines.push('if [ "$_gto_share" -gt 0 ]; then _gto_spare=$((_gto_spare - _gto_share)); else _gto_share=0; fi');
    if (needs !== "false")
      lines.push(`if ${needs === "true" ? "" : `${needs} && `}[ "$#" != 0 ]; then _gto_share=$((_gto_share + 1)); fi`);
    const loop = block(
      "for _gto_value; do",
      ['[ "$((_gto_taken += 1))" -le "$_gto_share" ] || break'].concat(body),
      "done",
    );
    return lines.concat(["_gto_taken=0"]).concat(loop).concat(['shift "$_gto_share"']);
  }

  private byForms(command: Command): string[] {
    const plan = this.plan;
    const automaton = automatonOf(command, plan.spec.name, plan.manner.takesSurplus);
    const offset = this.stateCount;
    const lines = [SET_WORDS, `_gto_match ${this.addStates(automaton, command)} "$@"`];
    if (command.matching !== Matching.Loose)
      lines.push(`[ -z "$_gto_mistake" ] || ${demand(plan, '_gto_fail "$_gto_mistake"')}`);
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
      if (state.words.length > 0 && state.text !== "-")
        arms.push(`${offset + at}) _gto_cmd=\${_gto_cmd:+"$_gto_cmd "}${word(state.text)} && continue ;;`);
    }
    if (arms.length === 0) return lines;
    const slots = command.operands.map((operand: Parameter): Slot => plan.slotOf(operand));
    let body = ["_gto_taker"].concat(block("case $_gto_here in", arms, "esac"));
    const kept = plan.features.has("leading") ? "_gto_all" : "_gto_words";
    if (removesWords) body.push(`_gto_quote "$_gto_value" && ${kept}=$${kept}$_gto_word`);
    if (
      removesWords ||
      command.operands.some((operand: Parameter): boolean => operand.isList || operand.separator !== "")
    ) {
      body = body.concat(plan.flush(slots, removesWords ? [kept] : []));
    }
    if (removesWords && !plan.hasCommands()) plan.use("literals", "_gto_cmd=''");
    const start = removesWords ? [`${kept}_old='' ${kept}=${kept === "_gto_all" ? "$_gto_leaders" : "''"}`] : [];
    return lines.concat(when('[ -n "$_gto_matched" ]', start.concat(block("for _gto_value; do", body, "done"))));
  }

  /** Gives the number of the starting state. */
  private addStates(automaton: Automaton, reached: Command): number {
    const offset = this.stateCount;
    const numberOf = (state: number): number => (state === 0 ? 0 : offset + state);
    const options = parametersReached(this.plan.spec, reached).filter(
      (each: Parameter): boolean => each.role !== Role.Operand,
    );
    this.plan.use("forms", "_gto_runs=0");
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
    if (state.step === Step.Fork) return `_gto_goto ${targets}`;
    if (state.step === Step.Need) {
      return `if ${this.hasValue(state.parameter!)}; then _gto_goto ${targets}; ${state.isOptional ? "" : `else _gto_want ${text}; `}fi`;
    }
    if (state.step === Step.Forbid) {
      const barred = options.filter(
        (option: Parameter): boolean => state.among!.has(option) && !state.allowed!.has(option),
      );
      const pairs = barred.map(
        (option: Parameter): string => ` "$${this.plan.slotOf(option).given()}" ${word(option.label)}`,
      );
      return `_gto_forbid ${targets} ${state.level} ${text}${pairs.join("")}`;
    }
    const optional = state.isOptional ? 1 : 0;
    const expect = `_gto_expect ${targets} ${optional} ${text}${state.words.map((each: string): string => ` ${word(each)}`).join("")}`;
    if (state.side === Side.Any) return expect;
    const side = state.side === Side.Before ? "before" : needsDivider ? "after" : "either";
    return `if _gto_side ${side} ${optional} ${text}; then ${expect}; fi`;
  }

  private hasValue(parameter: Parameter): string {
    if (isAction(parameter)) return "false";
    if (parameter.role !== Role.Flag && parameter.fallback !== undefined) return "true";
    const tests = parameter.role === Role.Operand ? [] : [`[ "$${this.plan.slotOf(parameter).given()}" = 1 ]`];
    if (parameter.role !== Role.Flag && parameter.environment !== "") tests.push(`[ -n ${environmentOf(parameter)} ]`);
    return tests.join(" || ");
  }
}
