// What an embedded parser does once it has read the words; it follows match/resolve.ts, step for step.
import { describeCommands } from "../../match/arguments.ts";
import { describeDeprecation, describeMissing, negates, operandsReached } from "../../match/resolve.ts";
import { Contest } from "../../match/rivals.ts";
import { startsAtHome } from "../../match/setting.ts";
import { holdsList, isAction, isPath, type Parameter, Role, ValueType } from "../../spec/parameter.ts";
import { type Command, findOption, handsOn, Matching } from "../../spec/spec.ts";
import { checkedItems, defaultValues } from "../../spec/values.ts";
import { environmentOf, fromEnvironment, hideUnexported, pathAtHome, readDotenv } from "./environment.ts";
import { FormMatching } from "./forms.ts";
import { demand, fail, OperandNaming } from "./operands.ts";
import type { Plan, Slot } from "./plan.ts";
import { alongTheWay, atTheEnd, type Scope } from "./scope.ts";
import { storeItem, storeKnown, tracksNegation, tracksOrigin } from "./storing.ts";
import { append, arm, cases, indented, when, word } from "./template.ts";

export class Checks {
  private readonly plan: Plan;
  private readonly forms: FormMatching;
  /** By an option's name, the commands that declare it. */
  private readonly declarers: Map<string, Scope[]> = new Map<string, Scope[]>();

  constructor(plan: Plan) {
    this.plan = plan;
    this.forms = new FormMatching(plan);
    for (const scope of plan.scopes) {
      for (const name of scope.command.optionsByName.keys()) {
        const scopes = this.declarers.get(name) ?? [];
        scopes.push(scope);
        this.declarers.set(name, scopes);
      }
    }
  }

  /** Every step is taken, even after a mistake: the first one stays. */
  write(): string[] {
    const scopes = this.plan.scopes;
    const program = scopes[0]!;
    const lines = this.noteAlone().concat(hideUnexported(this.plan));
    for (const scope of scopes) {
      const fallback = scope.command.defaultSubcommand;
      if (fallback >= 0) lines.push(`[ "$_g_at:$_g_leading" != ${scope.id}:0 ] || _g_enter ${scopes[fallback]!.id}`);
    }
    const steps = [
      atTheEnd(scopes, (scope: Scope): string[] => this.demandSubcommand(scope.command)),
      alongTheWay(program, (scope: Scope): string[] => readDotenv(this.plan, scope.command)),
      alongTheWay(program, (scope: Scope): string[] => this.passThrough(scope)),
      atTheEnd(scopes, (scope: Scope): string[] => this.nameOperands(scope.command)),
      alongTheWay(program, (scope: Scope): string[] => this.settleChoices(scope.command)),
      this.forEachReached((slot: Slot, _: Command): string[] => this.complete(slot)),
      this.forEachReached((slot: Slot, command: Command): string[] => this.constrain(command, slot)),
    ];
    for (const step of steps) append(lines, step);
    this.forms.finish();
    // A mistake may have stopped the reading short of a command.
    return this.plan.hasCommands() ? when('[ -z "$_g_error" ]', lines) : lines;
  }

  /** In the order of `parametersReached`. */
  private forEachReached(code: (slot: Slot, command: Command) => string[]): string[] {
    const plan = this.plan;
    const program = plan.scopes[0]!;
    const forAll = (scope: Scope, parameters: Parameter[]): string[] => {
      const lines: string[] = [];
      for (const parameter of parameters) {
        if (!isAction(parameter)) append(lines, code(plan.slotOf(parameter), scope.command));
      }
      return lines;
    };
    return alongTheWay(program, (scope: Scope): string[] => forAll(scope, scope.command.options))
      .concat(
        alongTheWay(program, (scope: Scope): string[] =>
          forAll(scope, scope.command.variables.concat(leadingOperands(scope.command))),
        ),
      )
      .concat(
        atTheEnd(plan.scopes, (scope: Scope): string[] => forAll(scope, operandsReached(plan.spec, scope.command))),
      );
  }

  private noteAlone(): string[] {
    const lines: string[] = [];
    for (const slot of this.plan.slots) {
      if (!slot.parameter.alone) continue;
      lines.push(`if ${this.isOn(slot, false)}; then _g_alone=1; fi`);
    }
    return lines;
  }

  private passThrough(scope: Scope): string[] {
    const command = scope.command;
    const lines = command.deprecation === undefined ? [] : [this.note(command.path, command.deprecation)];
    const asksOptions = command.matching === Matching.Strict && command.subcommands.size > 0;
    return asksOptions ? lines.concat(this.forms.matchOptions(scope)) : lines;
  }

  private nameOperands(command: Command): string[] {
    if (command.subcommands.size > 0) return [];
    return command.matching >= Matching.Loose
      ? this.forms.matchWords(command)
      : new OperandNaming(this.plan).name(command);
  }

  /** The alternatives of one choice share a line. */
  private settleChoices(command: Command): string[] {
    const contest = new Contest(command);
    const losses = new Map<string, string>();
    for (const entrant of contest.entrants) {
      const slot = this.plan.slotOf(entrant);
      const field = slot.canLose ? contest.fieldOf(entrant) : [];
      if (field.every((each: Parameter): boolean => each === entrant)) continue;
      const given = field.map((each: Parameter): string => `$${this.plan.slotOf(each).given()}`).join("");
      losses.set(given, `${losses.get(given) ?? ""} ${slot.lost()}=1`);
    }
    const lines: string[] = [];
    for (const [given, assignments] of losses) lines.push(`case ${given} in *1*)${assignments}; esac`);
    return lines;
  }

  private demandSubcommand(command: Command): string[] {
    const lines: string[] = [];
    if (command.subcommands.size === 0) return lines;
    for (let at = 0; at < command.operands.length; at++) {
      const missing = demand(this.plan, fail(`missing operand ${command.operands[at]!.label}`));
      lines.push(`[ "$_g_leading" != ${command.operands.length - at} ] || ${missing}`);
    }
    if (command.needsSubcommand)
      lines.push(demand(this.plan, fail(`missing command: expected ${describeCommands(this.plan.spec, command)}`)));
    return lines;
  }

  private note(label: string, reason: string): string {
    return `_g_notes=$_g_notes${word(`${this.plan.spec.name}: ${describeDeprecation(label, reason)}\n`)}`;
  }

  private complete(slot: Slot): string[] {
    const parameter = slot.parameter;
    const isMissing = `[ "$${slot.given()}" = 0 ]`;
    const isVariable = parameter.role === Role.Variable;
    const notes = parameter.deprecation === undefined ? [] : [this.note(parameter.label, parameter.deprecation)];
    let lines = isVariable ? [] : notes.map((note: string): string => `${isMissing} || ${note}`);
    if (parameter.environment !== "") {
      const isOpen = slot.canLose ? `[ "$${slot.given()}$${slot.lost()}" = 00 ]` : isMissing;
      const body = fromEnvironment(this.plan, slot).concat(isVariable ? notes : []);
      lines = lines.concat(when(`${isOpen} && [ -n ${environmentOf(this.plan, parameter)} ]`, body));
    }
    return parameter.fallback === undefined || slot.isPreset
      ? lines
      : lines.concat(when(isMissing, this.fromDefault(slot)));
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
      lines.push(`_g_value=${pathAtHome(item)}`);
      lines = lines.concat(storeItem(slot, word(`${parameter.label} (its default)`), "", false, []));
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
    return tests.length === 0 ? ":" : tests.length === 1 ? tests[0]! : `{ ${tests.join(" && ")}; }`;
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
    const rules: string[] = [];
    for (const name of parameter.requires) {
      append(
        rules,
        this.aboutOption(
          slot,
          name,
          (other: Slot): string => `${this.isAsNamed(other, name)} || _g_fail ${message(slot, ` requires ${name}`)}`,
        ),
      );
    }
    for (const name of parameter.conflicts) {
      append(
        rules,
        this.aboutOption(slot, name, (other: Slot): string => this.conflict(slot, other, name)),
      );
    }
    if (rules.length === 0) return lines;
    return lines
      .concat([`if [ "$${slot.given()}" = 1 ] && ${this.isOn(slot, true)}; then`])
      .concat(indented(rules))
      .concat(["fi"]);
  }

  private conflict(slot: Slot, other: Slot, name: string): string {
    const clashes = `[ "$${other.given()}" = 1 ] && ${this.isAsNamed(other, name)}`;
    return `if ${clashes}; then _g_fail ${message(slot, ` conflicts with ${name}`)}${originOf(other)}; fi`;
  }

  private isAsNamed(slot: Slot, name: string): string {
    return `${negates(slot.parameter, name) ? "! " : ""}${this.isOn(slot, true)}`;
  }

  /** A slot's rule about the option that a name means in the command reached, which may have claimed the name. */
  private aboutOption(slot: Slot, name: string, rule: (other: Slot) => string): string[] {
    const ruleIn = (scope: Scope): string[] => {
      const option = findOption(this.plan.spec, scope.command, name);
      return option === undefined || isAction(option) ? [] : [rule(this.plan.slotOf(option))];
    };
    const claimants = (this.declarers.get(name) ?? []).filter((scope: Scope): boolean => slot.scope.isAbove(scope));
    if (claimants.length === 0) return ruleIn(slot.scope);
    const arms: string[] = [];
    for (const scope of claimants.reverse()) append(arms, arm(scope.subtree().join(" | "), ruleIn(scope)));
    return cases("$_g_at", arms.concat(arm("*", ruleIn(slot.scope))));
  }
}

function leadingOperands(command: Command): Parameter[] {
  return command.subcommands.size > 0 ? command.operands : [];
}

/** The slot's label, where its value came from, and the rest. */
function message(slot: Slot, rest: string): string {
  const label = slot.parameter.label;
  return tracksOrigin(slot.parameter) ? word(label) + originOf(slot) + word(rest) : word(label + rest);
}

function originOf(slot: Slot): string {
  return tracksOrigin(slot.parameter) ? `"$${slot.origin()}"` : "";
}
