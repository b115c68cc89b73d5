import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { speaksOfHelp } from "../../../script/find/printing.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { Role as HelpRole } from "../../../usage/spec/parameter.ts";
import type { Survey } from "../../survey.ts";
import { anotherOption, hasStrayColon, namesLike, namesToTrace, roleInHelp } from "../branch-values.ts";
import { matchesDeclaredNames, onlyPicks } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

const MOST_PASSES = 10;

export function rule(): Rule {
  return {
    kind: "unused-value",
    summary: "An option is declared with a value that its branch never uses.",
    explanation: `A colon after an option means that it takes a value. If the option is really a
flag, it swallows the next argument, or fails when it comes last. Remove the
colon. A branch that is empty, or only prints a message, is taken to ignore its
value on purpose.`,
    bad: `#!/bin/sh
while getopts f:v option; do
  case $option in
    f) force=1 ;;
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
echo "$force $verbose"`,
    good: `#!/bin/sh
while getopts fv option; do
  case $option in
    f) force=1 ;;
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
echo "$force $verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (!matchesDeclaredNames(tracer)) continue;
    for (const branch of tracer.parser.branches) {
      const name = namesToTrace(tracer, branch).find((each: string): boolean =>
        isFlag(inspection.survey, tracer, branch, each),
      );
      if (name !== undefined) report(inspection, tracer, branch, namesLike(tracer, branch.names, name));
    }
  }
}

function isFlag(survey: Survey, tracer: Tracer, branch: Branch, name: string): boolean {
  if (tracer.parser.declared.byName.get(name)!.arity !== Arity.Required) return false;
  const outcome = tracer.traceOption(name);
  if (!outcome.chosen().includes(branch.node) || !hasStrayColon(tracer, branch, outcome)) return false;
  if (tracer.parser.callsGetopts() && !outcome.endsAtOption() && isReadAfterLoop(tracer, name)) return false;
  if (outcome.endsAtOption() && givesHelpAnyway(survey, tracer, name)) return false;
  // Another pass over the arguments may take the value.
  const passes = survey.parsersOf(survey.commandOf(tracer.parser) ?? "").slice(0, MOST_PASSES);
  const isTakenBy = (other: Parser): boolean => other !== tracer.parser && other.branchesFor(name).length > 0;
  return !passes.some(isTakenBy) && !onlyPicks(survey.names, tracer.parser);
}

/** As `$2`, by a script that never shifts its options away. */
function isReadAfterLoop(tracer: Tracer, name: string): boolean {
  return tracer
    .traceBeyond([name, VALUE])
    .allUses()
    .some((use: Use): boolean => use.word === VALUE && use.owner === "" && use.role > Role.Tested);
}

/** A silent getopts may send `-h` without a value to a branch that prints the help too. */
function givesHelpAnyway(survey: Survey, tracer: Tracer, name: string): boolean {
  const printsHelp = (node: Node): boolean =>
    speaksOfHelp(survey.script.source(node)) && !survey.script.source(node).includes("OPTARG");
  return (
    tracer.parser.callsGetopts() && tracer.parser.declared.isQuiet && tracer.trace([name]).chosen().some(printsHelp)
  );
}

function report(inspection: Inspection, tracer: Tracer, branch: Branch, names: string[]): void {
  const name = names[0]!;
  // A branch that does not shift the swallowed option lets the loop see it after all.
  const outcome = tracer.traceOption(name);
  const swallows = outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) > 0);
  const next = swallows ? anotherOption(tracer, name) : [];
  const example = exampleOf(inspection.survey, tracer.parser, [name].concat(next));
  const effect =
    next.length === 0
      ? `in ${example.text}, ${name} lacks the value that its colon asks for`
      : `in ${example.text}, ${next[0]!} is taken for the value of ${name}`;
  const isShownWithValue = roleInHelp(inspection.survey, tracer.parser, branch) === HelpRole.Value;
  const source = tracer.parser.callsGetopts() ? "$OPTARG" : "$2";
  const advice = isShownWithValue
    ? `use ${source}, or remove the colon after ${listed(names)}`
    : `remove the colon after ${listed(names)}`;
  const finding = inspection.warn(branch.node, `${effect}, and the branch never uses one; ${advice}`);
  finding.example = example.args;
  finding.formerKind = "arity";
}
