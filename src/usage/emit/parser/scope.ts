// The commands as an embedded parser knows them. A scope holds only what its command adds to the parent's, and code for
// it is written once for all commands below it, so that a parser grows as its text does.
import { takesNegativeNumbers } from "../../match/arguments.ts";
import { OptionSet } from "../../match/option-set.ts";
import type { OptionName } from "../../spec/parameter.ts";
import { type Command, handsOn, isOnlyListed, type Spec } from "../../spec/spec.ts";
import { append, arm, cases } from "./template.ts";

export class Scope {
  readonly command: Command;
  /** The value of `_g_at` here: 0 for the program, and else the parent's with one more number, as in 2.7. */
  readonly id: string;
  /** Without those that it inherits. */
  readonly options: OptionSet;
  /** These two take in what it inherits. */
  readonly letters: OptionName[];
  readonly hasDigits: boolean;
  takesNegatives: boolean = false;
  /** The value of `_g_stage` on entering; 0 if no program can start here. */
  firstStage: number = 0;
  readonly children: Scope[] = [];

  constructor(command: Command, id: string, options: OptionSet, inherited: OptionName[], inheritsDigits: boolean) {
    this.command = command;
    this.id = id;
    this.options = options;
    this.letters = options.names
      .filter((name: OptionName): boolean => name.text.length === 2)
      .concat(inherited.filter((name: OptionName): boolean => !options.has(name.text)));
    this.hasDigits = options.hasDigits || inheritsDigits;
  }

  isProgram(): boolean {
    return this.command.parent < 0;
  }

  /** The patterns for `_g_at` in this command or any below it. */
  subtree(): string[] {
    if (this.isProgram()) return ["*"];
    return this.children.length === 0 ? [this.id] : [this.id, `${this.id}.*`];
  }

  isAbove(other: Scope): boolean {
    return this.isProgram() ? !other.isProgram() : other.id.startsWith(`${this.id}.`);
  }
}

/** In step with `spec.commands`. */
export function scopesOf(spec: Spec): Scope[] {
  const program = spec.commands[0]!;
  const scopes = [new Scope(program, "0", new OptionSet(spec, program), [], false)];
  for (const command of spec.commands.slice(1)) {
    const parent = scopes[command.parent]!;
    const id = `${parent.isProgram() ? "" : `${parent.id}.`}${parent.children.length + 1}`;
    const scope = new Scope(command, id, new OptionSet(spec, command, false), parent.letters, parent.hasDigits);
    parent.children.push(scope);
    scopes.push(scope);
  }
  const twins = new Map<string, Scope>();
  for (const scope of scopes) {
    const twin = twins.get(kindOf(scope));
    scope.takesNegatives =
      twin === undefined ? takesNegativeNumbers(spec, scope.command, scope.hasDigits) : twin.takesNegatives;
    twins.set(kindOf(scope), scope);
  }
  return scopes;
}

/** Siblings without a block take their words alike, so they are of one kind. */
function kindOf(scope: Scope): string {
  const command = scope.command;
  return isOnlyListed(command) ? `${command.parent} ${command.matching} ${handsOn(command) ? 1 : 0}` : scope.id;
}

/** Runs the code of each command that the command line went through, from this one down. */
export function alongTheWay(scope: Scope, code: (each: Scope) => string[]): string[] {
  const own = code(scope);
  const arms: string[] = [];
  for (const child of scope.children) addArm(arms, child, child.subtree(), alongTheWay(child, code));
  return arms.length === 0 ? own : own.concat(cases("$_g_at", arms));
}

/** Runs the code of the command reached. One stands for all of its kind. */
export function atTheEnd(scopes: Scope[], code: (each: Scope) => string[]): string[] {
  if (scopes.length === 1) return code(scopes[0]!);
  const alike = new Map<string, Scope[]>();
  for (const scope of scopes) {
    const key = kindOf(scope);
    const group = alike.get(key) ?? [];
    group.push(scope);
    alike.set(key, group);
  }
  const arms: string[] = [];
  for (const group of alike.values()) addArm(arms, group[0]!, idsOf(group), code(group[0]!));
  return arms.length === 0 ? [] : cases("$_g_at", arms);
}

export function idsOf(scopes: Scope[]): string[] {
  return scopes.map((scope: Scope): string => scope.id);
}

export function addArm(arms: string[], scope: Scope, patterns: string[], body: string[]): void {
  if (body.length === 0) return;
  if (!scope.isProgram()) arms.push(`# ${scope.command.path}`);
  append(arms, arm(patterns.join(" | "), body));
}
