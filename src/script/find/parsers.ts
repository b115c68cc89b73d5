// Finds the parsers of a script, and the command that each is for.
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, variableIn } from "../syntax/words.ts";
import { commandWords, findLoops, holdsArguments } from "./loops.ts";
import { handWrittenParser } from "./methods/by-hand.ts";
import { getoptParsers, withLoopsOfGetopt } from "./methods/getopt.ts";
import { getoptsParser } from "./methods/getopts.ts";
import { shflagsParsers } from "./methods/shflags.ts";
import { zparseoptsParsers } from "./methods/zparseopts.ts";
import type { Names } from "./names.ts";
import type { Parser } from "./parser.ts";
import type { Values } from "./values.ts";

/** Calls that pass the arguments on are followed this far, and this many of them for each function. */
const LONGEST_ROUTE = 6;
export const MOST_CALLERS = 20;

/** In the order of the script. */
export function findParsers(names: Names, values: Values): Parser[] {
  const found = getoptParsers(names, values)
    .concat(shflagsParsers(names, values))
    .concat(zparseoptsParsers(names, values));
  for (const loop of findLoops(names)) {
    const getopts = loop.getopts;
    found.push(getopts === undefined ? handWrittenParser(names.script, loop) : getoptsParser(values, loop, getopts));
  }
  const parsers = withLoopsOfGetopt(
    names,
    found.sort((one: Parser, other: Parser): number => one.node.index - other.node.index),
  );
  for (const parser of parsers) parser.isReached = findRoute(names, parser, parser.node, 0);
  return parsers;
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
  const name = variableIn(selector.subject());
  const isFromArgument = (assignment: Node): boolean => isAmong("1 2", variableIn(assignment.value()));
  return isAmong("1 2", name) || names.assignments.of(name).slice(0, MOST_CALLERS).some(isFromArgument);
}
