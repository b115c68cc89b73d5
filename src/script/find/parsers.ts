// The parsers of a script: each a declaration, a loop or both, with the command that it is for.
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, textOfWord, UNKNOWN, variableIn } from "../syntax/words.ts";
import { type Arm, armsOf } from "./arms.ts";
import { findGetoptCalls, type GetoptCall } from "./calls.ts";
import { Declarations, type Declared, declaredByGetopt, declaredByGetopts } from "./declarations.ts";
import { wildcardIn } from "./globs.ts";
import { commandWords, findLoops, getoptsWords, holdsArguments, type Loop, startOf } from "./loops.ts";
import type { Names } from "./names.ts";
import type { Values } from "./values.ts";

export enum Method {
  Getopt,
  Getopts,
  ByHand,
}

/** Calls that pass the arguments on are followed this far, and this many of them for each function. */
const LONGEST_ROUTE = 6;
export const MOST_CALLERS = 20;

export class Parser {
  declared: Declarations = new Declarations();
  /** More than one where the script falls back on another getopt, or checks its arguments first. */
  calls: GetoptCall[] = [];
  loop: Loop | undefined = undefined;
  arms: Arm[] = [];
  readonly defaultArms: Arm[] = [];
  /** Those with other wildcards than that of `--name=*` are under the empty name. */
  private readonly armsByName: Map<string, Arm[]> = new Map<string, Arm[]>();
  /** The arms that choose its command, outermost first; none for the program itself. */
  route: Node[] = [];
  /** The script's arguments are seen to reach it. If not, it may be a function's own. */
  isReached: boolean = false;

  /** `node` is the call, or else the loop or its first test. */
  constructor(
    readonly method: Method,
    public node: Node,
  ) {}

  setLoop(loop: Loop, arms: Arm[]): void {
    this.loop = loop;
    this.arms = arms;
    for (const arm of arms) {
      if (arm.isDefault) this.defaultArms.push(arm);
      for (const pattern of arm.branch.patterns) {
        const isWild =
          wildcardIn(pattern) < pattern.length &&
          !(pattern.endsWith("=*") && wildcardIn(pattern) === pattern.length - 1);
        const key = isWild ? "" : pattern.split("\\").join("").split("=")[0]!;
        const known = this.armsByName.get(key) ?? [];
        if (known.length === 0 || known[known.length - 1]! !== arm) known.push(arm);
        this.armsByName.set(key, known);
      }
    }
  }

  /** The arms that are chosen for an option, alone or with a value attached. */
  armsFor(name: string): Arm[] {
    const named = this.armsByName.get(name) ?? [];
    const wild = this.armsByName.get("") ?? [];
    const matched = wild.filter(
      (arm: Arm): boolean => (arm.matches(name) || arm.matches(`${name}=x`)) && !named.includes(arm),
    );
    return matched.length === 0 ? named : named.concat(matched);
  }
}

/** In the order of the script. */
export function findParsers(names: Names, values: Values): Parser[] {
  const parsers = parsersOfCalls(names, values);
  const byHand: Parser[] = [];
  for (const loop of findLoops(names)) {
    const getopts = loop.getopts;
    const parser =
      getopts === undefined
        ? new Parser(Method.ByHand, names.script.nodes[startOf(loop)]!)
        : new Parser(Method.Getopts, getopts);
    parser.setLoop(loop, armsOf(names, loop));
    if (getopts !== undefined) parser.declared = declaredByGetopts(values.text(getoptsWords(getopts)[0]!));
    byHand.push(parser);
  }
  const all = paired(
    names,
    parsers.concat(byHand).sort((one: Parser, other: Parser): number => one.node.index - other.node.index),
  );
  for (const parser of all) parser.isReached = findRoute(names, parser, parser.node, 0);
  return all;
}

function parsersOfCalls(names: Names, values: Values): Parser[] {
  const parsers: Parser[] = [];
  for (const call of findGetoptCalls(names.script)) {
    if (call.hasHelpText() || call.words.length === 0) continue;
    const parser = new Parser(Method.Getopt, call.command);
    parser.calls = [call];
    parser.declared = declaredByGetopt(values.fields(call.words));
    // Not `getopt -T`, nor a trial on words of the script's own.
    const parses = call.words.some((word: Node): boolean => textOfWord(word).includes(UNKNOWN));
    if (parses && (parser.declared.options.length > 0 || !parser.declared.printsNothing)) parsers.push(parser);
  }
  return parsers;
}

/** Gives each call the loop after it that has its options. Calls with no loop between them are one parser. */
function paired(names: Names, found: Parser[]): Parser[] {
  const parsers: Parser[] = [];
  let open: Parser | undefined;
  for (const parser of found) {
    const isNear = open !== undefined && names.scopeOf(open.node) === names.scopeOf(parser.node);
    if (open !== undefined && parser.method === Method.Getopt && isNear && isSameCall(open, parser)) {
      open.calls.push(parser.calls[0]!);
      if (parser.declared.options.length <= open.declared.options.length) continue;
      open.declared = parser.declared;
      open.node = parser.node;
    } else if (open !== undefined && parser.method === Method.ByHand && isLoopOf(open, parser, isNear)) {
      open.setLoop(parser.loop!, parser.arms);
      open = undefined;
    } else {
      parsers.push(parser);
      if (parser.method === Method.Getopt) open = parser;
    }
  }
  return parsers;
}

function isSameCall(one: Parser, other: Parser): boolean {
  const declared = one.declared;
  return (
    declared.isPartial ||
    other.declared.isPartial ||
    other.declared.options.some((option: Declared): boolean => declared.byName.has(option.name))
  );
}

/** In another function, only if most of its options are the call's. */
function isLoopOf(call: Parser, parser: Parser, isNear: boolean): boolean {
  if (!parser.loop!.isLoop()) return false;
  const named = parser.arms.filter((arm: Arm): boolean => arm.names.length > 0);
  const shared = named.filter((arm: Arm): boolean =>
    arm.names.some((name: string): boolean => call.declared.byName.has(name)),
  );
  return isNear
    ? shared.length > 0 || call.declared.isPartial || call.declared.options.length === 0
    : shared.length * 2 > named.length;
}

/** Follows the arguments back from a node to the top of the script, and notes the arms that choose a command on the way. */
function findRoute(names: Names, parser: Parser, node: Node, depth: number): boolean {
  const script = names.script;
  const scope = names.scopeOf(node);
  let isReached = scope.index === 0;
  if (!isReached && depth < LONGEST_ROUTE) {
    const callers = names.commands
      .of(scope.text)
      .slice(0, MOST_CALLERS)
      .filter((call: Node): boolean => !scope.holds(call) && passesArguments(names, call));
    const caller =
      callers.find((call: Node): boolean => names.scopeOf(call).index === 0) ??
      (callers.length > 0 ? callers[0]! : undefined);
    isReached = caller === undefined ? isAmong("main _main", scope.text) : findRoute(names, parser, caller, depth + 1);
  }
  const arms: Node[] = [];
  for (let arm = script.around(node, Syntax.Arm); arm.index > scope.index; arm = script.around(arm, Syntax.Arm)) {
    if (commandWords(arm).length > 0 && choosesCommand(names, script.parentOf(arm))) arms.push(arm);
  }
  while (arms.length > 0) parser.route.push(arms.pop()!);
  return isReached;
}

/** All of them, or in a loop the next. */
function passesArguments(names: Names, call: Node): boolean {
  const words = argumentsOf(call);
  const isInLoop = names.script.around(call, Syntax.While).index > names.scopeOf(call).index;
  return holdsArguments(names, call, 0) || (isInLoop && words.length > 0 && variableIn(words[0]!) === "1");
}

/** Whether a case is on an argument, or on a variable that is set from one. */
export function choosesCommand(names: Names, selector: Node): boolean {
  const name = variableIn(selector.first());
  const isFromArgument = (assignment: Node): boolean => isAmong("1 2", variableIn(assignment.last()));
  return isAmong("1 2", name) || names.assignments.of(name).slice(0, MOST_CALLERS).some(isFromArgument);
}

/** Whether it surely reads no option after a command's name. */
export function stopsAtCommand(parser: Parser): boolean {
  if (parser.method !== Method.ByHand) return parser.declared.stopsAtOperand;
  if (!parser.loop!.isLoop()) return true;
  return (
    parser.defaultArms.some((arm: Arm): boolean => arm.breaks && arm.branch.patterns.includes("*")) &&
    parser.arms.every((arm: Arm): boolean => arm.breaks || commandWords(arm.branch.node).length === 0)
  );
}

/** Whether the script may use words besides its options. */
export function takesOperands(names: Names, parsers: Parser[]): boolean {
  if (parsers.length === 0)
    return ["1", "@", "*"].some((name: string): boolean =>
      names.uses.of(name).some((use: Node): boolean => names.scopeOf(use).index === 0),
    );
  const parser = parsers[parsers.length - 1]!;
  if (
    parser.defaultArms.some(
      (arm: Arm): boolean =>
        arm.branch.patterns.includes("*") &&
        parser.method === Method.ByHand &&
        !arm.ends &&
        (arm.usesWord || arm.breaks),
    )
  )
    return true;
  const scope = names.scopeOf(parser.node);
  const loop = parser.loop;
  const end = loop === undefined || !loop.isLoop() ? parser.node.after : loop.node.after;
  const isLater = (use: Node): boolean => use.index >= end && use.index < scope.after && names.scopeOf(use) === scope;
  return ["1", "@", "*"].some((name: string): boolean => names.uses.of(name).some(isLater));
}
