// What an embedded parser does once it has read the words; it follows match/resolve.ts, step for step.
import { describeCommands } from "../../match/arguments.ts";
import { describeDeprecation, describeMissing, negates, parametersReached } from "../../match/resolve.ts";
import { startsAtHome } from "../../match/setting.ts";
import { holdsList, isAction, isPath, type Parameter, Role, ValueType } from "../../spec/parameter.ts";
import { type Command, findOption, handsOn, lineage, Matching } from "../../spec/spec.ts";
import { checkedItems, defaultValues } from "../../spec/values.ts";
import { demand, environmentOf, fail, OperandNaming } from "./operands.ts";
import type { Plan, Slot } from "./plan.ts";
import { store, storeItem, storeKnown, tracksNegation, tracksOrigin } from "./storing.ts";
import { arm, block, cases, indented, when, word } from "./template.ts";

export class Checks {
  private readonly plan: Plan;
  private readonly naming: OperandNaming;

  constructor(plan: Plan) {
    this.plan = plan;
    this.naming = new OperandNaming(plan);
  }

  write(): string[] {
    const plan = this.plan;
    const commands = plan.spec.commands;
    let lines = this.noteAlone();
    if (!plan.hasCommands()) {
      lines = lines.concat(this.forCommand(commands[0]!));
    } else {
      let arms: string[] = [];
      for (let at = 0; at < commands.length; at++) {
        const command = commands[at]!;
        if (command.defaultSubcommand >= 0)
          lines.push(`[ "$_g_at:$_g_leading" != ${at}:0 ] || _g_enter ${command.defaultSubcommand}`);
        const body = this.forCommand(command);
        if (body.length > 0) arms = arms.concat(at === 0 ? [] : [`# ${command.path}`]).concat(arm(`${at}`, body));
      }
      if (arms.length > 0) lines = lines.concat(cases("$_g_at", arms));
    }
    this.naming.finish();
    // With no commands to go into, an earlier mistake simply stays the first.
    return plan.hasCommands() ? when('[ -z "$_g_error" ]', lines) : lines;
  }

  private noteAlone(): string[] {
    const lines: string[] = [];
    for (const slot of this.plan.slots) {
      if (!slot.parameter.alone) continue;
      this.plan.use("alone", "_g_alone=''");
      lines.push(`if ${this.isOn(slot, false)}; then _g_alone=1; fi`);
    }
    return lines;
  }

  private forCommand(command: Command): string[] {
    const plan = this.plan;
    const spec = plan.spec;
    let lines = command.subcommands.size === 0 ? [] : this.demandSubcommand(command);
    // Only an [alone] option gets past the lack of a command.
    if (command.subcommands.size > 0 && command.needsSubcommand && !plan.features.has("alone")) return lines;
    for (const each of lineage(spec, command).reverse()) {
      if (each.deprecation !== undefined) lines.push(this.note(each.path, each.deprecation));
      if (each.matching === Matching.Strict && each.subcommands.size > 0)
        lines = lines.concat(this.naming.matchOptions(each, command));
    }
    if (command.subcommands.size === 0) lines = lines.concat(this.naming.name(command));
    const slots = parametersReached(spec, command).map((parameter: Parameter): Slot => plan.slotOf(parameter));
    for (const slot of slots) {
      for (const line of this.complete(slot)) lines.push(line);
    }
    for (const slot of slots) {
      for (const line of this.constrain(command, slot)) lines.push(line);
    }
    return lines;
  }

  private demandSubcommand(command: Command): string[] {
    const lines: string[] = [];
    for (let at = 0; at < command.operands.length; at++) {
      const missing = demand(this.plan, fail(`missing operand ${command.operands[at]!.label}`));
      lines.push(`[ "$_g_leading" != ${command.operands.length - at} ] || ${missing}`);
    }
    if (command.needsSubcommand)
      lines.push(demand(this.plan, fail(`missing command: expected ${describeCommands(this.plan.spec, command)}`)));
    return lines;
  }

  private note(label: string, reason: string): string {
    this.plan.use("notes", "_g_notes=''");
    return `_g_notes=$_g_notes${word(`${this.plan.spec.name}: ${describeDeprecation(label, reason)}\n`)}`;
  }

  private complete(slot: Slot): string[] {
    const parameter = slot.parameter;
    const isMissing = `[ "$${slot.given()}" = 0 ]`;
    let lines =
      parameter.deprecation === undefined
        ? []
        : [`${isMissing} || ${this.note(parameter.label, parameter.deprecation)}`];
    if (parameter.environment !== "") {
      lines = lines.concat(when(`${isMissing} && [ -n ${environmentOf(parameter)} ]`, this.fromEnvironment(slot)));
    }
    return parameter.fallback === undefined || slot.isPreset
      ? lines
      : lines.concat(when(isMissing, this.fromDefault(slot)));
  }

  private fromEnvironment(slot: Slot): string[] {
    const parameter = slot.parameter;
    const origin = ` (from $${parameter.environment})`;
    const start = [`_g_value=$${parameter.environment} ${slot.origin()}=${word(origin)}`];
    const storing = store(this.plan, slot, origin);
    if (parameter.valueCount === 1) return start.concat(storing);
    const count = parameter.valueCount;
    return start
      .concat([
        "_g_list=+$_g_value && set --",
        `while _g_split ' '; do [ -z "$_g_value" ] || set -- "$@" "$_g_value"; done`,
        `_g_value=$${parameter.environment}`,
        `[ "$#" = ${count} ] || _g_invalid ${word(parameter.label + origin)} '${count} words'`,
      ])
      .concat(block("for _g_value; do", storing, "done"));
  }

  private fromDefault(slot: Slot): string[] {
    const parameter = slot.parameter;
    let items: string[] = [];
    for (const value of defaultValues(parameter)) items = items.concat(checkedItems(parameter, value, ""));
    const isLookedFor = parameter.type === ValueType.File || parameter.type === ValueType.Dir;
    if (!isLookedFor && !(isPath(parameter) && items.some((item: string): boolean => startsAtHome(item)))) {
      return items.length === 0 ? [] : [storeKnown(slot, items, "")];
    }
    let lines: string[] = [];
    for (const item of items) {
      lines.push(
        `_g_value=${startsAtHome(item) ? `\${HOME:-"~"}${item === "~" ? "" : word(item.slice(1))}` : word(item)}`,
      );
      lines = lines.concat(storeItem(slot, word(`${parameter.label} (its default)`), "", false));
    }
    return lines;
  }

  /** A command that tells whether it has a value, or as a flag is on. */
  private isOn(slot: Slot, hasDefaults: boolean): string {
    const parameter = slot.parameter;
    if (parameter.role === Role.Flag) return `[ "$${slot.value()}" != 0 ]`;
    if (holdsList(parameter)) return `[ -n "${slot.items()}" ]`;
    const tests = hasDefaults && parameter.fallback !== undefined ? [] : [`[ "$${slot.given()}" = 1 ]`];
    if (tracksNegation(parameter)) tests.push(`[ "$${slot.negated()}" = 0 ]`);
    return tests.length === 0 ? "true" : tests.length === 1 ? tests[0]! : `{ ${tests.join(" && ")}; }`;
  }

  private constrain(command: Command, slot: Slot): string[] {
    const parameter = slot.parameter;
    const lines: string[] = [];
    if (
      parameter.required &&
      parameter.fallback === undefined &&
      (parameter.role !== Role.Operand || !handsOn(command))
    ) {
      const isGiven = slot.position > 0 ? `[ "$#" -ge ${slot.position} ]` : `[ "$${slot.given()}" = 1 ]`;
      lines.push(`${isGiven} || ${demand(this.plan, fail(describeMissing(parameter)))}`);
    }
    const label = word(parameter.label) + originOf(slot);
    const rules: string[] = [];
    for (const name of parameter.requires) {
      const option = findOption(this.plan.spec, command, name);
      if (option === undefined || isAction(option)) continue;
      const holds = `${negates(option, name) ? "! " : ""}${this.isOn(this.plan.slotOf(option), true)}`;
      rules.push(`${holds} || _g_fail ${label}${word(` requires ${name}`)}`);
    }
    for (const name of parameter.conflicts) {
      const option = findOption(this.plan.spec, command, name);
      if (option === undefined || isAction(option)) continue;
      const other = this.plan.slotOf(option);
      const clashes = `[ "$${other.given()}" = 1 ] && ${negates(option, name) ? "! " : ""}${this.isOn(other, true)}`;
      rules.push(`if ${clashes}; then _g_fail ${label}${word(` conflicts with ${name}`)}${originOf(other)}; fi`);
    }
    if (rules.length === 0) return lines;
    return lines
      .concat([`if [ "$${slot.given()}" = 1 ] && ${this.isOn(slot, true)}; then`])
      .concat(indented(rules))
      .concat(["fi"]);
  }
}

function originOf(slot: Slot): string {
  return tracksOrigin(slot.parameter) ? `"$${slot.origin()}"` : "";
}
