// The statements before and after a loop that have to do with the arguments. A trace runs only those.
import { isAllDigits } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord } from "../syntax/words.ts";

/** In nodes. */
const FARTHEST = 3000;

/** Those that run before a node in its function, in their order. */
export function statementsBefore(script: Script, node: Node): Node[] {
  const found: Node[] = [];
  for (let inner = node; inner.index > 0 && inner.kind !== Syntax.Function; inner = script.parentOf(inner)) {
    const list = script.parentOf(inner);
    for (let rank = list.kind === Syntax.List ? inner.rank - 1 : -1; rank >= 0; rank--) {
      const statement = list.children[rank]!;
      if (statement.kind !== Syntax.Function && statement.index < node.index - FARTHEST) break;
      if (concernsArguments(script, statement)) found.push(statement);
      if (inner.rank - rank > FARTHEST) break;
    }
  }
  return found.reverse();
}

export function statementsAfter(script: Script, node: Node): Node[] {
  const found: Node[] = [];
  for (let inner = node; inner.index > 0 && inner.kind !== Syntax.Function; inner = script.parentOf(inner)) {
    const list = script.parentOf(inner);
    if (inner !== node && (inner.kind === Syntax.While || inner.kind === Syntax.For)) break;
    for (const statement of list.kind === Syntax.List
      ? list.children.slice(inner.rank + 1, inner.rank + FARTHEST)
      : []) {
      if (commandName(statement) === "exit") return found;
      if (concernsArguments(script, statement)) found.push(statement);
    }
  }
  return found;
}

/** The outermost part of its statement that does not hold a later one: the whole `if` for `if ! p=$(getopt ...)`. */
export function statementOf(script: Script, command: Node): Node {
  let statement = command;
  for (let list = script.parentOf(statement); statement.index > 0; list = script.parentOf(statement)) {
    const isWithin = script.isCondition(list) || script.parentOf(list).kind === Syntax.Substitution;
    if (list.kind === Syntax.List && (list.index === 0 || !isWithin)) break;
    statement = list;
  }
  return statement;
}

/** Each of a script's loops asks about the same statements. */
function concernsArguments(script: Script, statement: Node): boolean {
  const known = script.argumentConcerns;
  if (!known.has(statement.index)) known.set(statement.index, mentionsArguments(script, statement) ? 1 : 0);
  return known.get(statement.index)! === 1;
}

function mentionsArguments(script: Script, statement: Node): boolean {
  for (let at = statement.index; at < Math.min(statement.after, statement.index + FARTHEST); at++) {
    const node = script.nodes[at]!;
    if (node.kind === Syntax.Function) at = node.after - 1;
    else if (node.kind === Syntax.Parameter ? namesArgument(node) : changesArguments(node)) return true;
    else if (node.kind === Syntax.For && node.items() === undefined) return true;
  }
  return false;
}

function namesArgument(parameter: Node): boolean {
  return isAmong("@ * # OPTIND", parameter.text) || (isAllDigits(parameter.text) && parameter.text !== "0");
}

/** `shift`, or a `set` that is not for the shell's options, also after `eval`. */
export function changesArguments(command: Node): boolean {
  const name = commandName(command);
  if (name !== "set" && name !== "eval") return name === "shift";
  const line = [name].concat(argumentsOf(command).map((word: Node): string => textOfWord(word))).join(" ");
  const start = name === "eval" ? line.slice(5) : line;
  return (
    start.startsWith("set --") ||
    start.startsWith("set - ") ||
    (start.startsWith("set ") && !"-+".includes(start.charAt(4)))
  );
}
