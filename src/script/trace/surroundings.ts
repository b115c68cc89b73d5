// What is so before a trace starts: the shell, its options, and the values of variables.
import { isAmong } from "../../bytes/spacing.ts";
import type { Names } from "../find/names.ts";
import { GAP, type Values } from "../find/values.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { interpreterOf, interpreterWords } from "../syntax/parse.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, textOfWord, tokensIn, UNKNOWN } from "../syntax/words.ts";

const FIRST_SETTINGS = 10;
const MOST_USES = 30;
/** The traces of one file may take so many steps, and so many more for each node of its tree. */
const FIRST_STEPS = 1000000;
const STEPS_PER_NODE = 20;

export enum Shell {
  Bash,
  Dash,
  Ksh,
  Zsh,
}

/** What all the traces of one file share. */
export class ScriptFacts {
  /** The shells that may run it. `/bin/sh` is dash on some systems and bash on others. */
  readonly shells: Shell[];

  private stepsLeft: number;
  /** The names declared with -A. It is filled when first needed, and then has "" too. */
  private readonly associative: Set<string> = new Set<string>();

  constructor(
    readonly names: Names,
    readonly values: Values,
  ) {
    const script = names.script;
    const interpreter = interpreterOf(script.code);
    if (script.isZsh) this.shells = [Shell.Zsh];
    else if (interpreter.includes("bash")) this.shells = [Shell.Bash];
    else if (interpreter.includes("ksh")) this.shells = [Shell.Ksh];
    else this.shells = isAmong("dash ash", interpreter) ? [Shell.Dash] : [Shell.Bash, Shell.Dash];

    this.stepsLeft = FIRST_STEPS + script.nodes.length * STEPS_PER_NODE;
  }

  /** False once the file's steps are used up. */
  spend(steps: number): boolean {
    if (this.stepsLeft >= 0) this.stepsLeft -= steps;
    return this.stepsLeft >= 0;
  }

  giveUp(): void {
    this.stepsLeft = -1;
  }

  isSpent(): boolean {
    return this.stepsLeft < 0;
  }

  isAssociative(name: string): boolean {
    if (this.associative.size === 0) {
      this.associative.add("");
      for (const declarer of ["declare", "typeset", "local", "readonly"]) {
        for (const command of this.names.commands.of(declarer)) {
          const tokens = tokensIn(this.names.script.source(command));
          if (!tokens.some((token: string): boolean => token.startsWith("-") && token.includes("A"))) continue;
          for (const token of tokens) this.associative.add(token);
        }
      }
    }
    return this.associative.has(name);
  }

  /** By `set -e`, or a trap that may exit. */
  stopsOnFailure(place: Node): boolean {
    const script = this.names.script;
    const traps = this.names.commands.near("trap", place);
    return traps.some((trap: Node): boolean => script.source(trap).includes("ERR")) || this.isOn("e", "errexit", place);
  }

  /** Whether the script has turned an option of `set` on when it comes to a place. */
  isOn(letter: string, longName: string, place: Node): boolean {
    const names = this.names;
    const isLetters = (word: string): boolean =>
      isOneOf("-+", word.charAt(0)) && !word.startsWith("--") && word.includes(letter);
    let isOn = interpreterWords(names.script.code).some(isLetters);
    const settings = names.commands
      .of("set")
      .slice(0, FIRST_SETTINGS)
      .concat(names.commands.near("set", place))
      .concat(names.commands.near("shopt", place))
      .concat(names.commands.near("setopt", place));
    const scope = names.scopeOf(place);
    for (const command of settings) {
      // A function may run before a place that is above it.
      if (command.index > place.index && scope.index === 0 && names.scopeOf(command).index === 0) continue;
      const words = argumentsOf(command).map((word: Node): string => textOfWord(word));
      const namesIt = words.some((word: string): boolean => word.split("_").join("") === longName || isLetters(word));
      if (!namesIt || words[0]! === "--") continue;
      const turnsOn = !words[0]!.startsWith("+");
      if (turnsOn || (command.index < place.index && names.scopeOf(command) === scope)) isOn = turnsOn;
    }
    return isOn;
  }
}

/** The same for the traces of one loop. */
export class Surroundings {
  readonly stopsOnFailure: boolean;
  readonly stopsOnUnset: boolean;
  /** The script loads another file, or is loaded by one. So it may have functions and options that are not seen. */
  readonly hasUnseenCode: boolean;
  private readonly initialValues: Map<string, string[]> = new Map<string, string[]>();

  constructor(
    readonly facts: ScriptFacts,
    private readonly loop: Node,
  ) {
    this.stopsOnFailure = facts.stopsOnFailure(loop);
    this.hasUnseenCode = interpreterOf(facts.names.script.code) === "" || facts.names.sourcesFiles();
    this.stopsOnUnset = facts.isOn("u", "nounset", loop);
  }

  /** The items of a variable that the trace has not set. */
  initial(name: string): string[] {
    const items = this.initialValues.get(name) ?? this.findInitial(name);
    this.initialValues.set(name, items);
    return items;
  }

  private findInitial(name: string): string[] {
    const names = this.facts.names;
    if (name === "OPTIND") return ["1"];
    if (name === "OPTARG") return [];
    const assignments = names.assignments.of(name);
    if (assignments.length === 0) return [UNKNOWN];
    const scope = names.scopeOf(this.loop);
    const isLater = (node: Node): boolean => node.index >= this.loop.index && names.scopeOf(node) === scope;
    if (assignments.slice(0, MOST_USES).every(isLater)) {
      const hasDefault = names.uses
        .of(name)
        .slice(0, MOST_USES)
        .some((use: Node): boolean => use.operator.endsWith("="));
      return hasDefault ? [UNKNOWN] : [];
    }
    const value = this.facts.values.variable(name, this.loop);
    // What is known of such a value may hold only for some runs.
    if (value.includes(UNKNOWN)) return [UNKNOWN];
    const source = names.assignmentBefore(name, scope, this.loop.index);
    const isArray = source !== undefined && source.kind === Syntax.Assignment && source.value().kind === Syntax.Array;
    return isArray && value === "" ? [] : value.split(GAP);
  }
}
