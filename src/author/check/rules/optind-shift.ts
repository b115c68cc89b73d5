import { getoptsWords, holdsArguments } from "../../../script/find/loops.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { variableIn } from "../../../script/syntax/words.ts";
import { FILE, FILE2 } from "../../../script/trace/marks.ts";
import type { Outcome } from "../../../script/trace/outcome.ts";
import { Flow, type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { describeRead, readAsOperand } from "../after-loop.ts";
import { anotherOption } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "optind-shift",
    summary: "The operands are read after getopts without `shift $((OPTIND - 1))`.",
    explanation: `getopts leaves the options in "$@". Until they are shifted away, \`$1\` is the
first option, not the first operand. \`shift $OPTIND\` shifts one word too many.`,
    bad: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
file=$1
echo "$verbose $file"`,
    good: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
file=$1
echo "$verbose $file"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    const node = tracer.parser.node;
    if (!tracer.parser.callsGetopts()) continue;
    // getopts may be given words of its own.
    if (getoptsWords(node).length > 2 && !holdsArguments(inspection.survey.names, node, 0)) continue;
    const option = anotherOption(tracer, "");
    if (option.length > 0 && !checkOperands(inspection, tracer, option)) checkShift(inspection, tracer, option);
  }
}

/** True if the options are taken for operands. */
function checkOperands(inspection: Inspection, tracer: Tracer, option: string[]): boolean {
  const names = inspection.survey.names;
  const loop = tracer.loop.node;
  const outcome = tracer.traceBeyond(option.concat([FILE]));
  const read = readAsOperand(tracer, outcome, outcome.option);
  const count =
    read === undefined && stopsAfterLoop(tracer, outcome)
      ? names.uses.near("#", loop).find((use: Node): boolean => use.index >= loop.after)
      : undefined;
  const place = read === undefined ? count : read.node;
  if (place === undefined) return false;
  const scope = names.scopeOf(place);
  const isBetween = (use: Node): boolean =>
    use.index >= loop.after && use.index < place.after && names.scopeOf(use) === scope;
  if (names.uses.near("OPTIND", place).some(isBetween) || names.commands.near("shift", place).some(isBetween))
    return false;
  const effect =
    read === undefined ? "the script stops, since $# still counts the options" : describeRead(inspection.script, read);
  const isOutside = scope !== names.scopeOf(loop);
  const where = isOutside
    ? `after the call of ${names.scopeOf(loop).text}, since a function shifts only its own arguments`
    : "after the getopts loop";
  report(inspection, tracer, place, option, `${effect}; add \`shift $((OPTIND - 1))\` ${where}`);
  return true;
}

/** Whether the code after the loop refuses an operand with an option, though it takes one alone. */
function stopsAfterLoop(tracer: Tracer, outcome: Outcome): boolean {
  const isRefusal = (path: Path): boolean => path.flow === Flow.Exited && path.left !== undefined && path.status !== 0;
  const readsOperand = (path: Path): boolean =>
    path.isRunning() && path.uses.some((use: Use): boolean => use.word === FILE && use.role > Role.Tested);
  return outcome.always(isRefusal) && tracer.traceBeyond([FILE]).paths.some(readsOperand);
}

/** `shift $OPTIND` */
function checkShift(inspection: Inspection, tracer: Tracer, option: string[]): void {
  const shift = inspection.survey.names.commands
    .near("shift", tracer.loop.node)
    .find((each: Node): boolean => each.index >= tracer.loop.node.after);
  if (shift === undefined || variableIn(shift.last()) !== "OPTIND") return;
  const leavesOperand = tracer.traceOption(option[0]!).always((path: Path): boolean => path.leaves(FILE));
  if (leavesOperand && dropsOperand(tracer.traceBeyond(option.concat([FILE, FILE2]))))
    report(inspection, tracer, shift, option, "FILE is dropped; write `shift $((OPTIND - 1))`");
}

function dropsOperand(outcome: Outcome): boolean {
  const isUsed = (use: Use): boolean => use.word === FILE;
  return (
    outcome.isSure() &&
    !outcome.allUses().some(isUsed) &&
    outcome.allUses().some((use: Use): boolean => use.word === FILE2)
  );
}

function report(inspection: Inspection, tracer: Tracer, place: Node, option: string[], text: string): void {
  const example = exampleOf(inspection.survey, tracer.parser, option.concat([FILE]));
  inspection.warn(place, `in ${example.text}, ${text}`).example = example.args;
}
