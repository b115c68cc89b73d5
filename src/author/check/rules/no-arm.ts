import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { speaksOfHelp } from "../../../script/find/printing.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { doesWork, endsWithError, keeps } from "../../../script/trace/conduct.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import type { Survey } from "../../survey.ts";
import { HELP_NAMES, hasDash, matchesDeclaredNames, onlyPicks } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

const COMPLAINTS = ">&2 usage error unknown invalid unrecogni illegal unexpected unsupported";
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
  for (const tracer of survey.tracers) {
    if (!matchesDeclaredNames(tracer)) continue;
    const parser = tracer.parser;
    const missing = parser.declared.options.filter(
      (option: Declared): boolean => hasNoBranch(survey, parser, option) && !isHandledAnyway(survey, tracer, option),
    );
    if (missing.length === 0 || onlyPicks(survey.names, parser)) continue;
    const lacksComma = (option: Declared): boolean => option.name.slice(2).includes(":");
    for (const option of missing.filter(lacksComma))
      report(inspection, tracer, [option], "a comma seems to be missing in its declaration");
    const others = missing.filter((option: Declared): boolean => !lacksComma(option));
    if (others.length > 0 && parser.branches.some((branch: Branch): boolean => hasDash(parser, branch)))
      report(inspection, tracer, others, "getopts gives only the letter, so remove the dashes from the patterns");
    else if (others.length === 1) report(inspection, tracer, others, "add a branch, or remove it from the declaration");
    else if (others.length > 1) report(inspection, tracer, others, "add branches, or remove them from the declaration");
  }
}

function hasNoBranch(survey: Survey, parser: Parser, option: Declared): boolean {
  const name = option.seenAs;
  // A backslash at the end of a quoted line declares a name that nobody will type.
  if (name === "-?" || name.endsWith("\\") || parser.branchesFor(name).length > 0 || survey.comparedWords().has(name))
    return false;
  // A first pass may look for one option only, such as the name of a file of settings.
  const command = survey.commandOf(parser);
  const passes =
    command === undefined
      ? survey.parsers.filter((other: Parser): boolean => other.node === parser.node)
      : survey.parsersOf(command);
  return !passes.slice(0, MOST_PASSES).some((other: Parser): boolean => other.branchesFor(name).length > 0);
}

/** Whether the loop may deal with an option that no branch names, or drop it on purpose. */
function isHandledAnyway(survey: Survey, tracer: Tracer, option: Declared): boolean {
  const parser = tracer.parser;
  const outcome = tracer.traceOption(option.name);
  const chosen = outcome.chosen();
  const branch = parser.defaultBranches.find((each: Branch): boolean => chosen.includes(each.node));
  if (chosen.some((node: Node): boolean => branch === undefined || node !== branch.node)) return true;
  if (!outcome.endsAtOption() && (keeps(outcome, option.name) || outcome.takings(VALUE).length > 0)) return true;
  if (branch === undefined) return hasElse(parser);
  if (option.arity === Arity.Flag && isAmong(HELP_NAMES, option.seenAs) && mayGiveHelp(survey, branch)) return true;
  if (outcome.endsAtOption()) return !endsWithError(outcome) && !complains(survey, branch);
  // After getopt, this makes an operand of the option.
  if (onlyBreaks(branch)) return !parser.callsGetopt();
  // An empty branch is for the unknown options, which have had their message.
  return doesWork(branch) ? !complains(survey, branch) : parser.declared.isQuiet || parser.declared.keepsUnknown;
}

function hasElse(parser: Parser): boolean {
  return parser.branches.some(
    (branch: Branch): boolean => branch.selector.kind === Syntax.If && branch.selector.otherwise() !== undefined,
  );
}

function onlyBreaks(branch: Branch): boolean {
  return branch.body.children.length === 1 && commandName(branch.body.first()) === "break";
}

function complains(survey: Survey, branch: Branch): boolean {
  const chooses = branch.body.children.some(
    (command: Node): boolean => command.kind === Syntax.If || command.kind === Syntax.Case,
  );
  const source = lowerCased(survey.script.source(branch.body));
  return !chooses && COMPLAINTS.split(" ").some((sign: string): boolean => source.includes(sign));
}

/** Not if it only leaves the loop, or prints a short complaint. */
function mayGiveHelp(survey: Survey, branch: Branch): boolean {
  const printed = survey.printing.printed(branch.body);
  if (speaksOfHelp(survey.script.source(branch.body) + printed) || printed.split("\n").length > 3) return true;
  const breaks = branch.body.children.some((command: Node): boolean => commandName(command) === "break");
  return !breaks && !complains(survey, branch);
}

function report(inspection: Inspection, tracer: Tracer, options: Declared[], advice: string): void {
  const parser = tracer.parser;
  const words = tracer.wordsFor(options[0]!.name, options[0]!.arity, VALUE);
  const names = listed(options.map((option: Declared): string => option.name));
  const isOne = options.length === 1;
  const treatment = parser.defaultBranches.length > 0 ? "handled by the default branch" : "ignored";
  const effect = tracer.trace(words).neverEnds()
    ? "the loop never ends"
    : `${isOne ? "it is" : "they are"} ${treatment}`;
  const problem = isOne
    ? `${names} is declared but has no case branch`
    : `${names} are declared but have no case branch`;
  inspection.warn(parser.node, `${problem}, so ${effect}; ${advice}`).example = exampleOf(
    inspection.survey,
    parser,
    words,
  ).args;
}
