import type { Arity } from "../../scan/arity.ts";

export enum Role {
  Flag,
  Value,
  Operand,
  Help,
  Version,
  /** A variable of the environment that belongs to no option. */
  Variable,
}

export enum ValueType {
  Text,
  Int,
  Float,
  /** Another program's command line starts with this operand. */
  Command,
  File,
  Dir,
  Path,
}

/** One way to write an option. */
export class OptionName {
  /** With its dashes; a long name always has two. */
  readonly text: string;
  arity: Arity;
  negates: boolean = false;
  /** The text writes this long name with one dash, so that is accepted too. */
  oneDash: boolean = false;
  /** It writes it with two as well. */
  isWrittenBothWays: boolean = false;
  /** In a script that parses for itself: its value must be in the same word. */
  isAttached: boolean = false;
  /** And after `=`, though the name may be a letter. */
  needsEquals: boolean = false;
  /** The value that this name stands for, as `-p` does in `-p, --indicator-style=slash`. */
  preset: string | undefined = undefined;

  constructor(text: string, arity: Arity) {
    this.text = text;
    this.arity = arity;
  }
}

/** An option, a named operand, or a variable with a row of its own. */
export class Parameter {
  role: Role;
  /** The line that describes it. */
  line: number;
  /** What messages call it: `--port`, `<host>`. */
  readonly label: string;
  /** Its variable, less `opt_`, `arg_` or `env_`. */
  readonly key: string;
  /** The whole name, less any --prefix. */
  readonly variable: string;
  /** A second key with the same value, where only the usage line joins two names. Else empty. */
  secondKey: string = "";
  readonly names: OptionName[] = [];
  placeholder: string = "";
  /** Without its annotations; a newline stands where the text has one. */
  description: string = "";
  isList: boolean = false;
  /** Each use adds to the list, where otherwise it would replace it. */
  accumulates: boolean = false;
  /** Takes every word up to the next option. */
  greedy: boolean = false;
  /** How many words one use takes, as 2 for `--at <x> <y>`. */
  valueCount: number = 1;
  counts: boolean = false;
  required: boolean = false;
  /** An operand that must follow if the one before it is given, as B in `[A B]`. */
  tied: boolean = false;
  /** When it is given, nothing else is demanded. */
  alone: boolean = false;
  hidden: boolean = false;
  /** Why it is deprecated, which may be empty. */
  deprecation: string | undefined = undefined;
  fallback: string | undefined = undefined;
  implied: string | undefined = undefined;
  environment: string = "";
  separator: string = "";
  type: ValueType = ValueType.Text;
  choices: string[] = [];
  /** The shell patterns that a value must match one of, as written; else empty. */
  globs: string = "";
  /** The sh command whose lines Tab offers; else empty. */
  lister: string = "";
  /** Its value is a file whose lines stand in for variables. */
  isDotenv: boolean = false;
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
    this.variable = (role === Role.Operand ? "arg_" : role === Role.Variable ? "env_" : "opt_") + key;
  }
}

/** Whether it prints something instead of setting a variable. */
export function isAction(option: Parameter): boolean {
  return option.role === Role.Help || option.role === Role.Version;
}

export function variableOf(parameter: Parameter): string {
  return parameter.variable;
}

/** Its line and its label, as a key: a Map cannot have objects for keys. */
export function declarationOf(parameter: Parameter): string {
  return `${parameter.line} ${parameter.label}`;
}

/** Whether its variable is a list. */
export function holdsList(parameter: Parameter): boolean {
  return parameter.isList || parameter.separator !== "";
}

export function isNumeric(parameter: Parameter): boolean {
  return parameter.type === ValueType.Int || parameter.type === ValueType.Float;
}

export function isPath(parameter: Parameter): boolean {
  return parameter.type >= ValueType.File;
}

export function isNegatable(option: Parameter): boolean {
  return option.names.some((name: OptionName): boolean => name.negates);
}

/** As the text writes it. */
export function spelling(name: OptionName): string {
  return name.oneDash ? name.text.slice(1) : name.text;
}

export function typeName(type: ValueType): string {
  return ["text", "int", "float", "command", "file", "dir", "path"][type]!;
}
