// no-arm and undeclared-arm: where a parser's arms disagree with what it declares.
import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Arm } from "../../script/find/arms.ts";
import type { Declared } from "../../script/find/declarations.ts";
import { speaksOfHelp } from "../../script/find/help.ts";
import { getoptsWords, holdsArguments } from "../../script/find/loops.ts";
import type { Names } from "../../script/find/names.ts";
import { Method, type Parser } from "../../script/find/parsers.ts";
import { complains, handlesUnnamed } from "../../script/find/refusals.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName, variableIn } from "../../script/syntax/words.ts";
import type { Survey } from "../survey.ts";
import type { Findings } from "./findings.ts";

const MOST_PASSES = 10;
const HELP_NAMES = "-h --help -? --usage";

export function checkArms(survey: Survey, parser: Parser, findings: Findings): void {
  if (!parser.arms.some((arm: Arm): boolean => arm.names.length > 0 || arm.isDefault)) return;
  if (parser.method === Method.ByHand || rewritesOption(survey.names, parser)) return;
  checkDeclared(survey, parser, findings);
  for (const arm of parser.declared.isPartial ? [] : parser.arms) checkNamed(parser, arm, findings);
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

/** As in `opt=${OPTARG%%=*}`: the case then sees other words than those that were declared. */
function rewritesOption(names: Names, parser: Parser): boolean {
  const loop = parser.loop!;
  return names.script
    .all(Syntax.Assignment, loop.node)
    .some(
      (each: Node): boolean =>
        loop.selected.has(each.text) && (loop.getopts !== undefined || variableIn(each.last()) === ""),
    );
}

/** Not if it only leaves the loop, or prints a short complaint. */
function mayGiveHelp(survey: Survey, arm: Arm): boolean {
  const body = arm.branch.body;
  const printed = survey.printing.printed(body);
  const source = survey.script.source(body);
  if (speaksOfHelp(source + printed) || printed.split("\n").length > 3) return true;
  return !arm.breaks && !complains(source);
}

function checkDeclared(survey: Survey, parser: Parser, findings: Findings): void {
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
  for (const option of unhandled) {
    const name = option.seenAs;
    if (passes.some((other: Parser): boolean => other.armsFor(name).length > 0)) continue;
    const effect = !hasDefault ? "it is ignored" : "it falls to the default arm";
    const mend = name.slice(2).includes(":")
      ? "a comma seems to be missing in its declaration"
      : "give it one, or take it out of the declaration";
    findings.warn(parser.node, "no-arm", `${option.name} is declared but has no arm, so ${effect}; ${mend}`);
  }
}

function checkNamed(parser: Parser, arm: Arm, findings: Findings): void {
  const declared = parser.declared;
  const isGetopts = parser.method === Method.Getopts;
  // An unknown option may reach the loop of a getopt that is told to let it through.
  if (arm.isDefault || arm.branch.hasSets || arm.open.length > 0 || declared.keepsUnknown) return;
  if (arm.branch.patterns.includes("-\\?") && isGetopts) return;
  const reached = arm.names.filter((name: string): boolean => declared.byName.has(name));
  for (const name of arm.names) {
    if (reached.includes(name) || name === "-?") continue;
    // getopt writes out an abbreviation, and puts two dashes for one. In `v|verbose)` the word is a mere reminder.
    const isSpelling = reached.some(
      (other: string): boolean => name.length > 2 && (other.startsWith(name) || other === `-${name}` || isGetopts),
    );
    if (isSpelling || (isGetopts && name.length > 2 && declared.hasDash)) continue;
    // Without a message, the arm for mistakes may print the same help.
    if (isAmong(HELP_NAMES, name) && declared.isQuiet && parser.defaultArms.length + parser.armsFor("-?").length > 0)
      continue;
    const shown = isGetopts && name.startsWith("---") ? name.slice(2) : name;
    const mend =
      name !== shown
        ? "getopts gives only a letter, without its dash"
        : `add it to ${isGetopts ? "the optstring" : name.length > 2 ? "the list after -l" : "the letters after -o"}, or remove it`;
    findings.warn(
      arm.branch.node,
      "undeclared-arm",
      `${shown} has an arm but is not declared, so it is refused; ${mend}`,
    );
  }
}
