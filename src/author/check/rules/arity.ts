import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { keeps } from "../../../script/trace/conduct.ts";
import { FILE, FILE2, shown, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import { Feeding, type Tracer } from "../../../script/trace/tracer.ts";
import type { Survey } from "../../survey.ts";
import { describeRead, readAsOperand } from "../after-loop.ts";
import { problemByHand } from "../arity/by-hand.ts";
import { flagOfGetopt, valueOfGetopt } from "../arity/getopt.ts";
import { flagOfGetopts, valueOfGetopts } from "../arity/getopts.ts";
import { dropping, NAMES, Problem, storing } from "../arity/problem.ts";
import { namesLike, namesToTrace } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "arity",
    summary: "A branch takes too many words or too few, or takes the wrong one.",
    explanation: `An option with a value uses two words, and a flag uses one. If the branch shifts
more, the next argument is lost. If it shifts fewer, the value is read again as
an argument. This kind also covers a branch that reads a value although its
option is declared without a colon, and one that reads the value from the wrong
place, such as \`$1\` for \`$2\`, or \`$OPTARG\` after getopt.`,
    bad: `#!/bin/bash
while [ $# -gt 0 ]; do
  case $1 in
    -v) verbose=1 ;;
    -o) output=\${2:?}; shift 2 ;;
    *) exit 2 ;;
  esac
  shift
done
echo "$verbose $output"`,
    good: `#!/bin/bash
while [ $# -gt 0 ]; do
  case $1 in
    -v) verbose=1 ;;
    -o) output=\${2:?}; shift ;;
    *) exit 2 ;;
  esac
  shift
done
echo "$verbose $output"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (tracer.parser.isLooseTest()) continue;
    for (const branch of tracer.parser.branches) checkBranch(inspection, tracer, branch);
  }
}

function checkBranch(inspection: Inspection, tracer: Tracer, branch: Branch): void {
  const other =
    tracer.loop.node.kind === Syntax.While ? problemOfOtherWords(inspection.survey, tracer, branch) : undefined;
  if (other !== undefined) report(inspection, tracer, branch, other, branch.names);
  for (const name of other === undefined ? namesToTrace(tracer, branch) : []) {
    const problem = problemOf(inspection.survey, tracer, branch, name);
    if (problem === undefined) continue;
    report(inspection, tracer, branch, problem, namesLike(tracer, branch.names, name));
    return;
  }
}

function report(inspection: Inspection, tracer: Tracer, branch: Branch, problem: Problem, names: string[]): void {
  const example = exampleOf(inspection.survey, tracer.parser, problem.words);
  const text = shown(problem.text).split(NAMES).join(listed(names));
  inspection.warn(branch.node, `in ${example.text}, ${text}`).example = example.args;
}

function problemOf(survey: Survey, tracer: Tracer, branch: Branch, name: string): Problem | undefined {
  const outcome = tracer.traceOption(name);
  if (!outcome.chosen().includes(branch.node)) return undefined;
  const prefix = assignmentBeforeShift(branch);
  if (prefix !== undefined && outcome.drops(VALUE))
    return new Problem(
      [name, VALUE],
      `VALUE is lost: the branch for ${NAMES} sets ${prefix.text} only for its \`shift\`; put a semicolon between them`,
    );
  const declared = tracer.parser.declared.byName.get(name);
  if (declared === undefined)
    return tracer.loop.node.kind === Syntax.While || tracer.loop.counter !== ""
      ? problemByHand(survey, tracer, branch, outcome)
      : undefined;
  if (tracer.parser.callsGetopts())
    return declared.arity === Arity.Flag
      ? flagOfGetopts(tracer, branch, outcome)
      : valueOfGetopts(tracer, branch, outcome);
  if (tracer.feeding === Feeding.None || tracer.loop.node.kind !== Syntax.While) return undefined;
  return declared.arity === Arity.Flag ? flagOfGetopt(tracer, branch, outcome) : valueOfGetopt(tracer, branch, outcome);
}

/** `size=$2 shift` */
function assignmentBeforeShift(branch: Branch): Node | undefined {
  const command = branch.body.children.find(
    (each: Node): boolean => commandName(each) === "shift" && each.first().kind === Syntax.Assignment,
  );
  return command === undefined ? undefined : command.first();
}

/** The branches for `--name=value`, for `--` and for operands use one word each. */
function problemOfOtherWords(survey: Survey, tracer: Tracer, branch: Branch): Problem | undefined {
  if (tracer.parser.callsGetopts()) return undefined;
  const attached = tracer.parser.declaresOptions()
    ? undefined
    : branch.open.find((name: string): boolean => name.endsWith("="));
  if (attached !== undefined) {
    const outcome = tracer.trace([attached + VALUE, VALUE2]);
    if (!outcome.chosen().includes(branch.node)) return undefined;
    const isUsed = outcome.uses(VALUE, outcome.option).some((use: Use): boolean => use.role > Role.Tested);
    const wrong = isUsed ? undefined : storing(branch, outcome, VALUE2);
    if (wrong !== undefined)
      return new Problem(
        [attached + VALUE],
        `VALUE is lost: the branch for ${attached}* reads the next argument; write ${wrong.name}=\${1#*=}`,
      );
    const isWrong = outcome.takings(VALUE).length > 0 && outcome.drops(VALUE2);
    return isWrong ? dropping(tracer, [attached + VALUE], "has its value in the same word") : undefined;
  }
  const isEnd = branch.patterns.includes("--");
  if (!isEnd && (!branch.patterns.includes("*") || tracer.parser.declaresOptions())) return undefined;
  const kept =
    isEnd && tracer.feeding === Feeding.Intact ? readAsOperand(tracer, tracer.traceBeyond([FILE]), "--") : undefined;
  if (kept !== undefined)
    return new Problem(
      [FILE],
      `${describeRead(survey.script, kept)}: nothing shifts the -- that getopt adds; write \`--) shift; break\``,
    );
  const words = isEnd ? ["--", FILE, FILE2] : [FILE, FILE2];
  const outcome = tracer.trace(words);
  const lost = isEnd ? FILE : FILE2;
  const isLost = (path: Path): boolean =>
    path.isRunning() &&
    !path.leaves(lost) &&
    !path.uses.some((use: Use): boolean => use.word === lost || use.role === Role.Unseen);
  const isKept = isEnd
    ? outcome.always((path: Path): boolean => path.leaves(FILE2)) &&
      survey.takesOperands(survey.commandOf(tracer.parser) ?? "")
    : keeps(outcome, FILE);
  const isOwn = outcome.allUses().some((use: Use): boolean => use.role === Role.Chosen && use.node === branch.node);
  if (!isOwn || !isKept || !outcome.always(isLost)) return undefined;
  return new Problem(
    words,
    `${lost} is dropped: the loop shifts twice for ${isEnd ? "--" : "an operand"}; shift once less`,
  );
}
