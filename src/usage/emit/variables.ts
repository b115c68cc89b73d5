// The variables that a spec sets, and how a shell is told to set one.
import { isAction, type Parameter, Role, variableOf } from "../spec/parameter.ts";
import { declaredParameters, type Spec } from "../spec/spec.ts";

/** One variable, with its declarations: sibling commands may each have their own. */
export class Variable {
  /** Without any --prefix. */
  readonly name: string;
  readonly parameters: Parameter[] = [];
  /** The name of its `has_` variable, or empty. */
  presence: string = "";

  constructor(name: string) {
    this.name = name;
  }
}

/** Those of all commands, in the order in which they are assigned. */
export function variablesOf(spec: Spec): Variable[] {
  const variables = new Map<string, Variable>();
  const twiceNamed: Parameter[] = [];
  for (const command of spec.commands) {
    for (const parameter of declaredParameters(command)) {
      if (isAction(parameter)) continue;
      note(variables, variableOf(parameter), parameter);
      if (parameter.secondKey !== "") twiceNamed.push(parameter);
    }
  }
  for (const parameter of twiceNamed) {
    if (!variables.has(`opt_${parameter.secondKey}`)) note(variables, `opt_${parameter.secondKey}`, parameter);
  }
  return [...variables.values()];
}

function note(variables: Map<string, Variable>, name: string, parameter: Parameter): void {
  const variable = variables.get(name) ?? new Variable(name);
  if (variable.parameters.length === 0) variables.set(name, variable);
  variable.parameters.push(parameter);
  if (parameter.role === Role.Value) variable.presence = `has_${name.slice(4)}`;
}

/** What -s, --local and --prefix ask of the code. */
export class Style {
  readonly shell: string;
  readonly local: boolean;
  readonly prefix: string;

  constructor(shell: string, local: boolean, prefix: string) {
    this.shell = shell;
    this.local = local;
    this.prefix = prefix;
  }

  hasArrays(): boolean {
    return this.shell !== "sh" && this.shell !== "dash";
  }

  leave(status: number): string {
    return `${this.local ? "return" : "exit"} ${status}`;
  }

  /** `words` is shell code. In ksh93, `name=()` makes a compound variable, not an empty array. */
  assignArray(name: string, words: string): string {
    return this.shell === "ksh" ? `set -A ${name} -- ${words}` : `${name}=(${words})`;
  }

  /** With a value, or zsh would print a variable that is local already. */
  declare(name: string, isArray: boolean): string {
    if (this.shell === "ksh") return `typeset ${name}=`;
    if (this.shell === "sh") return `local ${name}= 2>/dev/null || typeset ${name}=`;
    return isArray ? `local -a ${name}=()` : `local ${name}=`;
  }
}
