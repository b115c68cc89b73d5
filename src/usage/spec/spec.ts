// What a help text declares, as plain data. Commands refer to each other by index:
// the static builds do not collect cycles of references.
import type { Arity } from "../../scan/arity.ts";

export enum Role {
  Flag,
  Value,
  Operand,
  Help,
  Version,
}

export enum ValueType {
  Text,
  Int,
  Float,
  File,
  Dir,
}

/** One way to write an option. */
export class OptionName {
  /** With its dashes; a long name always has two. */
  readonly text: string;
  readonly arity: Arity;
  negates: boolean = false;
  /** The value that this name stands for, as `-p` does in `-p, --indicator-style=slash`. */
  preset: string | undefined = undefined;

  constructor(text: string, arity: Arity) {
    this.text = text;
    this.arity = arity;
  }
}

/** An option or a named operand. */
export class Parameter {
  role: Role;
  /** The line that describes it. */
  line: number;
  /** What messages call it: `--port`, `<host>`. */
  readonly label: string;
  /** Its variable, less `opt_` or `arg_`. */
  readonly key: string;
  readonly names: OptionName[] = [];
  placeholder: string = "";
  isList: boolean = false;
  /** Takes every word up to the next option. */
  greedy: boolean = false;
  counts: boolean = false;
  required: boolean = false;
  /** An operand that must follow if the one before it is given, as B in `[A B]`. */
  tied: boolean = false;
  fallback: string | undefined = undefined;
  implied: string | undefined = undefined;
  environment: string = "";
  separator: string = "";
  type: ValueType = ValueType.Text;
  choices: string[] = [];
  /** Empty for no bound. */
  least: string = "";
  most: string = "";
  /** Option names, with their dashes. */
  requires: string[] = [];
  conflicts: string[] = [];

  constructor(role: Role, line: number, label: string, key: string) {
    this.role = role;
    this.line = line;
    this.label = label;
    this.key = key;
  }
}

/** The program itself, or a subcommand. */
export class Command {
  /** The words that select it, such as `image rm`. */
  readonly path: string;
  /** Negative for the program. */
  readonly parent: number;
  readonly depth: number;
  /** Its block as written; empty if it has none. */
  readonly help: string[] = [];
  readonly options: Parameter[] = [];
  readonly optionsByName: Map<string, Parameter> = new Map<string, Parameter>();
  /** Where there are subcommands, these come before the subcommand's word. */
  operands: Parameter[] = [];
  /** What the usage line shows after `<command>`: the words of a subcommand that has no block. */
  handedOn: Parameter[] = [];
  countsOperands: boolean = false;
  /** By name and by alias. */
  readonly subcommands: Map<string, number> = new Map<string, number>();
  listsSubcommands: boolean = false;
  needsSubcommand: boolean = true;

  constructor(path: string, parent: number, depth: number) {
    this.path = path;
    this.parent = parent;
    this.depth = depth;
  }
}

export class Spec {
  name: string = "";
  /** The `Version:` line; empty if there is none. */
  version: string = "";
  /** The program first, and every parent before its children. */
  readonly commands: Command[] = [new Command("", -1, 0)];
}

/** The command and its parents, nearest first. */
export function lineage(spec: Spec, command: Command): Command[] {
  const commands: Command[] = [command];
  for (let at = command.parent; at >= 0; at = spec.commands[at]!.parent) commands.push(spec.commands[at]!);
  return commands;
}

/** The option that a name means in this command, its own or a parent's. */
export function findOption(spec: Spec, command: Command, name: string): Parameter | undefined {
  const own = command.optionsByName.get(name);
  return own !== undefined || command.parent < 0 ? own : findOption(spec, spec.commands[command.parent]!, name);
}

/** Whether it prints something instead of setting a variable. */
export function isAction(option: Parameter): boolean {
  return option.role === Role.Help || option.role === Role.Version;
}

export function variableOf(parameter: Parameter): string {
  return (parameter.role === Role.Operand ? "arg_" : "opt_") + parameter.key;
}
