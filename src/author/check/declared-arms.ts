// For the rules that compare a parser's branches with what it declares.
import { isAmong } from "../../bytes/spacing.ts";
import type { Branch } from "../../script/find/branch.ts";
import { getoptsWords, holdsArguments } from "../../script/find/loops.ts";
import type { Names } from "../../script/find/names.ts";
import type { Parser } from "../../script/find/parser.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName, variableIn } from "../../script/syntax/words.ts";
import type { Tracer } from "../../script/trace/tracer.ts";

export const HELP_NAMES = "-h --help -? --usage";

/** Whether the parser declares its options, and has a `case` that sees them as they were declared. */
export function matchesDeclaredNames(tracer: Tracer): boolean {
  const parser = tracer.parser;
  if (
    !parser.branches.some(
      (branch: Branch): boolean => branch.names.length > 0 || branch.isDefault || hasDash(tracer.parser, branch),
    )
  )
    return false;
  return parser.declaresOptions() && parser.declared.hasOptstring && !rewritesOption(tracer);
}

/** `-v)` in a getopts loop, which is given only the letter. */
export function hasDash(parser: Parser, branch: Branch): boolean {
  return (
    parser.callsGetopts() &&
    branch.patterns.some((pattern: string): boolean => pattern.startsWith("---") && pattern.length === 4)
  );
}

/** As in `opt=${OPTARG%%=*}`: the case then sees other words than those that were declared. */
function rewritesOption(tracer: Tracer): boolean {
  const loop = tracer.loop;
  return tracer.facts.names.script
    .all(Syntax.Assignment, loop.node)
    .some(
      (each: Node): boolean =>
        loop.selected.has(each.text) && (loop.getopts !== undefined || variableIn(each.value()) === ""),
    );
}

/** getopts may take a few options from a command line that is another program's, or that goes on whole to one. */
export function onlyPicks(names: Names, parser: Parser): boolean {
  if (!parser.callsGetopts()) return false;
  if (getoptsWords(parser.node).length > 2 && !holdsArguments(names, parser.node, 0)) return true;
  const loop = parser.loop!.node;
  const isBeside = (node: Node): boolean => !loop.holds(node) && names.scopeOf(node) === names.scopeOf(loop);
  const shift = names.commands
    .near("shift", loop)
    .find((command: Node): boolean => command.index > loop.index && isBeside(command));
  const keepsAll = (use: Node): boolean =>
    use.index < loop.index
      ? names.script.around(use, Syntax.Assignment).index > 0
      : (shift === undefined || use.index < shift.index) &&
        commandName(names.script.around(use, Syntax.Simple)) !== "set";
  return names.uses.near("@", loop).some((use: Node): boolean => use.operator === "" && isBeside(use) && keepsAll(use));
}

/** The names of a branch that never get to it, since the parser does not declare them. */
export function undeclaredNames(tracer: Tracer, branch: Branch): string[] {
  const parser = tracer.parser;
  const declared = parser.declared;
  // An unknown option may reach the loop of a getopt that is told to let it through.
  if (!parser.declaresOptions() || declared.isPartial || declared.keepsUnknown) return [];
  if (branch.isDefault || branch.hasSets || branch.open.length > 0) return [];
  return branch.names.filter(
    (name: string): boolean => !declared.byName.has(name) && !isHarmless(parser, branch, name),
  );
}

function isHarmless(parser: Parser, branch: Branch, name: string): boolean {
  const declared = parser.declared;
  const isGetopts = parser.callsGetopts();
  if (name === "-?" || (isGetopts && (branch.patterns.includes("-\\?") || (name.length > 2 && declared.hasDash))))
    return true;
  // getopt writes out an abbreviation, and puts two dashes for one. In `v|verbose)` the word is a mere reminder.
  const isSpelling = branch.names.some(
    (other: string): boolean =>
      declared.byName.has(other) && name.length > 2 && (other.startsWith(name) || other === `-${name}` || isGetopts),
  );
  // Without a message, the branch for mistakes may print the same help.
  const hasErrorBranch = parser.defaultBranches.length + parser.branchesFor("-?").length > 0;
  return isSpelling || (isAmong(HELP_NAMES, name) && declared.isQuiet && hasErrorBranch);
}
