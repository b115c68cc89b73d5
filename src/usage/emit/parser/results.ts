// How an embedded parser ends: with the script's variables, with help, or with a message.
import { holdsList, type Parameter } from "../../spec/parameter.ts";
import { type Command, hasCommands, helpHint, isOnlyListed, nearestWithHelp } from "../../spec/spec.ts";
import { callOf } from "../assignments.ts";
import type { Variable } from "../variables.ts";
import type { Plan, Slot } from "./plan.ts";
import { idsOf, type Scope } from "./scope.ts";
import { append, arm, cases, word, wrapped } from "./template.ts";

/** The variables that are assigned while words are read. */
function directVariables(plan: Plan): string[] {
  const names: string[] = [];
  for (const slot of plan.slots) {
    if (slot.variable !== "") names.push(slot.variable);
    if (slot.presence !== "") names.push(slot.presence);
  }
  return names;
}

export function declareLocals(plan: Plan): string[] {
  return plan.style.local ? directVariables(plan).map((name: string): string => plan.style.declare(name, false)) : [];
}

export function assignResults(plan: Plan): string[] {
  const lines: string[] = [];
  for (const variable of plan.variables) {
    for (const line of assignVariable(plan, variable)) lines.push(line);
  }
  if (hasCommands(plan.spec)) lines.push(assignment(plan, "cmd", "$_g_cmd"));
  const words = plan.features.has("leading") ? "$_g_all_old$_g_all" : "$_g_old$_g_words";
  return plan.hasPositions ? lines : lines.concat([`eval "set -- ${words}"`]);
}

/** Where sibling commands share a variable, the command reached decides what kind it is. */
function assignVariable(plan: Plan, variable: Variable): string[] {
  const first = variable.parameters[0]!;
  if (plan.slotOf(first).variable === plan.style.prefix + variable.name) return [];
  const arms: string[] = [];
  for (const parameter of variable.parameters) {
    const places = parameter === first ? [] : placesOf(plan.slotOf(parameter));
    if (places.length > 0) append(arms, arm(places.join(" | "), [assignFrom(plan, variable, parameter)]));
  }
  if (arms.length === 0) return [assignFrom(plan, variable, first)];
  return cases("$_g_at", arms.concat(arm("*", [assignFrom(plan, variable, first)])));
}

/** The patterns for `_g_at` in the commands that reach it. */
function placesOf(slot: Slot): string[] {
  const scope = slot.scope;
  if (!scope.command.handedOn.includes(slot.parameter)) return scope.subtree();
  return idsOf(scope.children.filter((child: Scope): boolean => isOnlyListed(child.command)));
}

function assignFrom(plan: Plan, variable: Variable, parameter: Parameter): string {
  const slot = plan.slotOf(parameter);
  const style = plan.style;
  let code = assignment(plan, variable.name, `$${slot.value()}`);
  if (holdsList(parameter) && style.hasArrays()) {
    const name = style.prefix + variable.name;
    // ShellCheck cannot see an assignment inside eval.
    const shown = style.local ? style.declare(name, true) : style.shell === "ksh" ? `${name}[0]=` : `${name}=()`;
    const filling = style.shell === "bash" ? `_g_array ${name} ${slot.items()}` : style.assignArray(name, slot.items());
    code = `${shown}; eval "${filling}"`;
  } else if (holdsList(parameter)) {
    code = `_g_word=${slot.items()}; ${assignment(plan, variable.name, "${_g_word# }")}`;
  }
  if (variable.presence === "" || slot.presence === style.prefix + variable.presence) return code;
  return `${code}; ${assignment(plan, variable.presence, `$${slot.given()}`)}`;
}

function assignment(plan: Plan, variable: string, code: string): string {
  const name = plan.style.prefix + variable;
  return `${plan.style.local ? `${plan.style.declare(name, false)}; ` : ""}${name}=${code}`;
}

/** Under --dispatch. It comes after the clean-up, which leaves `_g_at` to it. */
export function callHandler(plan: Plan): string[] {
  const handled = plan.scopes.filter((scope: Scope): boolean => scope.command.handler !== "");
  if (!plan.hasCommands() || handled.length === 0) return handled.map((scope: Scope): string => callOf(scope.command));
  const arms = handled.map((scope: Scope): string => `${scope.id}) unset _g_at; ${callOf(scope.command)} ;;`);
  return cases("${_g_at}", arms.concat(["*) unset _g_at ;;"]));
}

/** Code for each command that has help of its own, which also serves those that have none. */
function byHelp(plan: Plan, code: (command: Command) => string): string[] {
  const commands = plan.spec.commands;
  const served = new Map<string, Scope[]>();
  for (const scope of plan.scopes) {
    const path = nearestWithHelp(plan.spec, scope.command).path;
    const group = served.get(path) ?? [];
    group.push(scope);
    served.set(path, group);
  }
  const arms: string[] = [];
  for (const group of served.values()) {
    if (!group[0]!.isProgram()) append(arms, arm(idsOf(group).join(" | "), [code(group[0]!.command)]));
  }
  return arms.length === 0 ? [code(commands[0]!)] : cases("$_g_at", arms.concat(arm("*", [code(commands[0]!)])));
}

/** Prints the help, the version or the message, and leaves. `cleanUp` is for a shell that goes on after that. */
export function failure(plan: Plan, cleanUp: string[], onMistake: string): string[] {
  const help = byHelp(plan, (command: Command): string => `_g_say ${word(command.help.join("\n"))}`);
  const start = word(`${plan.spec.name}: `);
  const mistake = byHelp(
    plan,
    (command: Command): string => `_g_say ${start}"$_g_error"${word(`\n${helpHint(plan.spec, command)}`)} >&2`,
  );
  const ending = (status: number): string[] => [`set -- ${status}`];
  let arms = arm("--help", help.concat(ending(0)));
  if (plan.spec.version !== "")
    arms = arms.concat(arm("--version", [`_g_say ${word(plan.spec.version)}`].concat(ending(0))));
  const saying = cases("$_g_error", arms.concat(arm("*", mistake.concat(ending(2))))).concat(['eval "$_g_undo"']);
  const lines = (plan.style.local ? [] : wrapped("unset ", directVariables(plan))).concat(saying);
  if (plan.style.local || onMistake !== "") append(lines, cleanUp);
  if (onMistake !== "") lines.push(`[ "$1" = 0 ] || ${onMistake}`);
  return lines.concat([plan.style.local ? 'return "$1"' : 'exit "$1"']);
}
