// How an embedded parser ends: with the script's variables, with help, or with a message.
import { parametersReached } from "../../match/resolve.ts";
import { holdsList, type Parameter } from "../../spec/parameter.ts";
import { type Command, hasCommands, helpHint, nearestWithHelp } from "../../spec/spec.ts";
import type { Variable } from "../variables.ts";
import type { Plan } from "./plan.ts";
import { arm, block, word } from "./template.ts";

export function assignResults(plan: Plan): string[] {
  const lines: string[] = [];
  for (const variable of plan.variables) {
    for (const line of assignVariable(plan, variable)) lines.push(line);
  }
  if (hasCommands(plan.spec)) lines.push(assignment(plan, "cmd", "$_gto_cmd"));
  const words = plan.features.has("leading") ? "$_gto_all_old$_gto_all" : "$_gto_words_old$_gto_words";
  lines.push(`eval "set -- '' ${words}"`);
  return lines;
}

/** Where sibling commands share a variable, the command reached decides what kind it is. */
function assignVariable(plan: Plan, variable: Variable): string[] {
  const first = variable.parameters[0]!;
  let arms: string[] = [];
  for (const parameter of variable.parameters) {
    const reaching: number[] = [];
    for (let at = 0; parameter !== first && at < plan.spec.commands.length; at++) {
      if (parametersReached(plan.spec, plan.spec.commands[at]!).includes(parameter)) reaching.push(at);
    }
    if (reaching.length > 0) arms = arms.concat(arm(reaching.join(" | "), [assignFrom(plan, variable, parameter)]));
  }
  if (arms.length === 0) return [assignFrom(plan, variable, first)];
  return block("case $_gto_at in", arms.concat(arm("*", [assignFrom(plan, variable, first)])), "esac");
}

function assignFrom(plan: Plan, variable: Variable, parameter: Parameter): string {
  const slot = plan.slotOf(parameter);
  const style = plan.style;
  let code = assignment(plan, variable.name, `$${slot.value()}`);
  if (holdsList(parameter) && style.hasArrays()) {
    const name = style.prefix + variable.name;
    // ShellCheck cannot see an assignment inside eval.
    const shown = style.local ? style.declare(name, true) : style.shell === "ksh" ? `${name}[0]=` : `${name}=()`;
    code = `${shown}; eval "${style.assignArray(name, slot.items())}"`;
  } else if (holdsList(parameter)) {
    code = `${slot.value()}=${slot.items()}; ${assignment(plan, variable.name, `\${${slot.value()}# }`)}`;
  }
  if (variable.presence === "") return code;
  return `${code}; ${assignment(plan, variable.presence, `$${slot.given()}`)}`;
}

function assignment(plan: Plan, variable: string, code: string): string {
  const name = plan.style.prefix + variable;
  return `${plan.style.local ? `${plan.style.declare(name, false)}; ` : ""}${name}=${code}`;
}

/** Code for each command that has help of its own, which also serves those that have none. */
function byHelp(plan: Plan, code: (command: Command) => string): string[] {
  const commands = plan.spec.commands;
  let arms: string[] = [];
  for (const command of commands.slice(1)) {
    const served: number[] = [];
    for (let at = 0; command.help.length > 0 && at < commands.length; at++) {
      if (nearestWithHelp(plan.spec, commands[at]!) === command) served.push(at);
    }
    if (served.length > 0) arms = arms.concat(arm(served.join(" | "), [code(command)]));
  }
  return arms.length === 0
    ? [code(commands[0]!)]
    : block("case $_gto_at in", arms.concat(arm("*", [code(commands[0]!)])), "esac");
}

export function sayHelp(plan: Plan): string[] {
  return byHelp(plan, (command: Command): string => `_gto_say ${word(command.help.join("\n"))}`);
}

export function sayMistake(plan: Plan): string[] {
  const hints = byHelp(plan, (command: Command): string => `_gto_say ${word(helpHint(plan.spec, command))} >&2`);
  return [`_gto_say ${word(`${plan.spec.name}: `)}"$_gto_error" >&2`].concat(hints);
}
