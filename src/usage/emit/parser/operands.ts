// The code that gives a plain row of operands their names; it follows match/resolve.ts.
import { describeAllowed, operandsReached } from "../../match/resolve.ts";
import { endsInProgram } from "../../match/wrapping.ts";
import type { Parameter } from "../../spec/parameter.ts";
import { type Command, Matching } from "../../spec/spec.ts";
import { wordsBeforeList } from "./commands.ts";
import { environmentOf } from "./environment.ts";
import type { Plan, Slot } from "./plan.ts";
import { store } from "./storing.ts";
import { append, block, when, word } from "./template.ts";

export const SET_WORDS = 'eval "set -- $_g_old$_g_words"';

export function fail(message: string): string {
  return `_g_fail ${word(message)}`;
}

/** Reports a mistake that an [alone] option excuses. */
export function demand(plan: Plan, failing: string): string {
  return plan.features.has("alone") ? `[ -n "$_g_alone" ] || ${failing}` : failing;
}

function isFixed(operand: Parameter): boolean {
  return operand.required && operand.fallback === undefined;
}

export class OperandNaming {
  private readonly plan: Plan;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** For a command without subcommands. */
  name(command: Command): string[] {
    const operands = operandsReached(this.plan.spec, command);
    const isCounted = command.matching === Matching.Row && !this.plan.manner.takesSurplus && !endsInProgram(operands);
    if (this.plan.hasPositions) return this.byPosition(operands, isCounted);
    if (operands.length === 0 && !isCounted) return [];
    const lines = [SET_WORDS];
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
        if (operand.environment !== "")
          lines.push(`[ -z ${environmentOf(this.plan, operand)} ] || _g_spare=$((_g_spare + 1))`);
      }
    }
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at]!;
      const slot = this.plan.slotOf(operand);
      const needs = !isFixed(operand)
        ? "false"
        : operand.environment === ""
          ? "true"
          : `[ -z ${environmentOf(this.plan, operand)} ]`;
      append(lines, operand.greedy ? this.takeList(slot, needs, operands.slice(at + 1)) : this.takeOne(slot, needs));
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
    return when(condition, ["_g_value=$1 && shift"].concat(store(slot, "")));
  }

  private takeList(slot: Slot, needs: string, later: Parameter[]): string[] {
    const body = store(slot, "").concat(this.plan.flush([slot], []));
    if (later.length === 0) return block("for _g_value; do", body, "done");
    // The optional operands after it have the first claim on spare words.
    const optional = later.filter((operand: Parameter): boolean => !isFixed(operand));
    const lines = [`_g_share=$((_g_spare - ${optional.length}))`];
    for (const operand of later) {
      if (operand.environment !== "" && isFixed(operand))
        lines.push(`[ -z ${environmentOf(this.plan, operand)} ] || _g_share=$((_g_share - 1))`);
    }
    lines.push('if [ "$_g_share" -gt 0 ]; then _g_spare=$((_g_spare - _g_share)); else _g_share=0; fi');
    if (needs !== "false")
      lines.push(`if ${needs === "true" ? "" : `${needs} && `}[ "$#" != 0 ]; then _g_share=$((_g_share + 1)); fi`);
    const loop = block("for _g_value; do", ['[ "$((_g_taken += 1))" -le "$_g_share" ] || break'].concat(body), "done");
    return lines.concat(["_g_taken=0"]).concat(loop).concat(['shift "$_g_share"']);
  }
}
