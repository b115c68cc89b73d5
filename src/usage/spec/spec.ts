// What a help text declares, as plain data. Commands refer to each other by index:
// the static builds do not collect cycles of references.
import type { Piece } from "./page.ts";
import type { Parameter } from "./parameter.ts";
import type { Form } from "./pattern.ts";

/** How a command's operands get their names, and whether they are checked. */
export enum Matching {
  /** Neither named nor counted. */
  Free,
  /** `operands` is a plain row, filled by counting. */
  Row,
  /** Named by the form that matches, if one does. */
  Loose,
  /** The operands must match the form, whatever the options. */
  Counted,
  /** Operands and options must match a form. */
  Strict,
}

/** The program itself, or a subcommand. */
export class Command {
  /** The words that select it, such as `image rm`. */
  readonly path: string;
  /** Negative for the program. */
  readonly parent: number;
  readonly depth: number;
  /** Without a block of its own, a command that has no subcommands takes the rest of the line untouched. */
  hasBlock: boolean = false;
  /** Though it has no block, the words after it are parsed, by its parent's usage line. */
  followsParent: boolean = false;
  /** What --help prints; if empty, a parent's serves. */
  help: string[] = [];
  /** The same, taken apart. Only filled when the text is read thoroughly. */
  page: Piece[] = [];
  /** From its row in a list of commands. */
  description: string = "";
  hidden: boolean = false;
  deprecation: string | undefined = undefined;
  readonly options: Parameter[] = [];
  readonly optionsByName: Map<string, Parameter> = new Map<string, Parameter>();
  forms: Form[] = [];
  matching: Matching = Matching.Free;
  /** Where there are subcommands, these come before the subcommand's word. */
  operands: Parameter[] = [];
  /** What the usage line shows after `<command>`: the words of a subcommand that has no block. */
  handedOn: Parameter[] = [];
  /** One of its operands, or of those handed on, has `[type: command]`. */
  wraps: boolean = false;
  /** Its rows below `Environment:` that have annotations. */
  readonly variables: Parameter[] = [];
  /** Under --dispatch, the shell function that it stands above; else empty. */
  handler: string = "";
  /** Under --strict, the literal words of its forms. */
  readonly literals: Literal[] = [];
  /** By name and by alias. */
  readonly subcommands: Map<string, number> = new Map<string, number>();
  listsSubcommands: boolean = false;
  needsSubcommand: boolean = true;
  /** The subcommand that is meant when none is given, or -1. */
  defaultSubcommand: number = -1;

  constructor(path: string, parent: number, depth: number) {
    this.path = path;
    this.parent = parent;
    this.depth = depth;
  }
}

/** A word that a form wants as it stands, as `add` in `shelf add <title>`. */
export class Literal {
  /** Its name, then any aliases. */
  readonly words: string[];
  description: string = "";

  constructor(word: string) {
    this.words = [word];
  }
}

export class Spec {
  /** For messages and pages. */
  name: string = "";
  /** For pages: what the script's comments say that it does, and the program in its usage lines if that is another. */
  summary: string = "";
  calledAs: string = "";
  /** For pages: the options, as a row would show them, that the script accepts and its help does not describe. */
  otherOptions: string[] = [];
  /** For pages: the lines of the comment at the top of such a script that add to its help. */
  introduction: string[] = [];
  /** The `Version:` line; empty if there is none. */
  version: string = "";
  /** These three may be false for a script that parses for itself. The first is for help and version without a row. */
  hasBuiltIns: boolean = true;
  hasClusters: boolean = true;
  inheritsOptions: boolean = true;
  /** Some command has a `[dotenv]` option. */
  hasDotenv: boolean = false;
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

/** The options of the command and its parents, the program's first. */
export function optionsInForce(spec: Spec, command: Command): Parameter[] {
  if (command.parent < 0) return command.options;
  return optionsInForce(spec, spec.commands[command.parent]!).concat(command.options);
}

/** The options, operands and variables that its own block declares. */
export function declaredParameters(command: Command): Parameter[] {
  const parameters = command.options.concat(command.operands);
  const hasMore = command.handedOn.length + command.variables.length > 0;
  return hasMore ? parameters.concat(command.handedOn).concat(command.variables) : parameters;
}

/** The `[dotenv]` option of the command or of a parent. */
export function dotenvOption(spec: Spec, command: Command): Parameter | undefined {
  return optionsInForce(spec, command).find((option: Parameter): boolean => option.isDotenv);
}

/** The variables that a dotenv file may stand in for. */
export function environmentNames(spec: Spec): string[] {
  const names = new Set<string>();
  for (const command of spec.commands) {
    for (const each of declaredParameters(command)) {
      if (each.environment !== "" && !each.isDotenv) names.add(each.environment);
    }
  }
  return [...names];
}

/** Whether the text only names it, in a list of commands. Never the program, which always has a block. */
export function isOnlyListed(command: Command): boolean {
  return !command.hasBlock && command.subcommands.size === 0;
}

export function handsOn(command: Command): boolean {
  return isOnlyListed(command) && !command.followsParent;
}

/** Those that the words after the command's own are given to. */
export function ownOperands(spec: Spec, command: Command): Parameter[] {
  return isOnlyListed(command) ? spec.commands[command.parent]!.handedOn : command.operands;
}

/** The command whose help serves for this one. */
export function nearestWithHelp(spec: Spec, command: Command): Command {
  return command.help.length > 0 || command.parent < 0
    ? command
    : nearestWithHelp(spec, spec.commands[command.parent]!);
}

/** The names and aliases of its subcommands that are not hidden. */
export function shownSubcommands(spec: Spec, command: Command): string[] {
  const words: string[] = [];
  for (const [word, index] of command.subcommands) {
    if (!spec.commands[index]!.hidden) words.push(word);
  }
  return words;
}

/** Whether the variable `cmd` is assigned. */
export function hasCommands(spec: Spec): boolean {
  return spec.commands.length > 1 || spec.commands[0]!.literals.length > 0;
}

/** The program's name and the command's words. */
export function fullName(spec: Spec, command: Command): string {
  return command.path === "" ? spec.name : `${spec.name} ${command.path}`;
}

/** The line that follows a message about the command line. */
export function helpHint(spec: Spec, command: Command): string {
  return `Try '${fullName(spec, nearestWithHelp(spec, command))} --help' for more information.`;
}
