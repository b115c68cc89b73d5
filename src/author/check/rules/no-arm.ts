import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Arm } from "../../../script/find/arms.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import { speaksOfHelp } from "../../../script/find/help.ts";
import { getoptsWords, holdsArguments } from "../../../script/find/loops.ts";
import type { Names } from "../../../script/find/names.ts";
import { Method, type Parser } from "../../../script/find/parsers.ts";
import { complains, handlesUnnamed } from "../../../script/find/refusals.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import type { Survey } from "../../survey.ts";
import { HELP_NAMES, matchesDeclaredNames } from "../declared-arms.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

const MOST_PASSES = 10;

export function rule(): Rule {
  return {
    kind: "no-arm",
    summary: "An option is declared, but has no `case` branch.",
    explanation: `getopt or getopts accepts the option, and then the loop ignores it or treats it
as a mistake. Add a branch for it, or remove it from the declaration.`,
    bad: `#!/bin/sh
while getopts vq option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    good: `#!/bin/sh
while getopts vq option; do
  case $option in
    v) verbose=1 ;;
    q) verbose=0 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  const survey = inspection.survey;
  for (const parser of survey.parsers) {
    if (matchesDeclaredNames(survey.names, parser)) checkDeclared(survey, parser, inspection);
  }
}

/** getopts may take a few options from a command line that is another program's, or that goes on whole to one. */
function onlyPicks(names: Names, parser: Parser): boolean {
  if (parser.method !== Method.Getopts) return false;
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

/** Not if it only leaves the loop, or prints a short complaint. */
function mayGiveHelp(survey: Survey, arm: Arm): boolean {
  const body = arm.branch.body;
  const printed = survey.printing.printed(body);
  const source = survey.script.source(body);
  if (speaksOfHelp(source + printed) || printed.split("\n").length > 3) return true;
  return !arm.breaks && !complains(source);
}

function checkDeclared(survey: Survey, parser: Parser, inspection: Inspection): void {
  const hasDefault = parser.defaultArms.length > 0;
  const givesHelp = parser.defaultArms.some((arm: Arm): boolean => mayGiveHelp(survey, arm));
  const unhandled = parser.declared.options.filter((option: Declared): boolean => {
    const name = option.seenAs;
    // A backslash at the end of a quoted line declares a name that nobody will type.
    if (name === "-?" || name.endsWith("\\") || (givesHelp && option.arity === Arity.Flag && isAmong(HELP_NAMES, name)))
      return false;
    return parser.armsFor(name).length === 0 && !survey.compared.has(name);
  });
  if (unhandled.length === 0 || onlyPicks(survey.names, parser) || handlesUnnamed(survey.names, parser)) return;
  // A first pass may look for one option only, such as the name of a file of settings.
  const passes = parser.isReached && parser.route.length === 0 ? survey.parsersOf("").slice(0, MOST_PASSES) : [];
  const effect = hasDefault ? "handled by the default branch" : "ignored";
  const missing: string[] = [];
  for (const option of unhandled) {
    const name = option.seenAs;
    if (passes.some((other: Parser): boolean => other.armsFor(name).length > 0)) continue;
    if (!name.slice(2).includes(":")) missing.push(option.name);
    else
      inspection.warn(
        parser.node,
        `${option.name} is declared but has no case branch, so it is ${effect}; a comma seems to be missing in its declaration`,
      );
  }
  if (missing.length === 0) return;
  inspection.warn(
    parser.node,
    missing.length === 1
      ? `${missing[0]!} is declared but has no case branch, so it is ${effect}; add a branch, or remove it from the declaration`
      : `${listed(missing)} are declared but have no case branch, so they are ${effect}; add branches, or remove them from the declaration`,
  );
}
