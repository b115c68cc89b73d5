import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { Syntax } from "../../../script/syntax/tree.ts";
import { UNKNOWN_OPTION } from "../../../script/trace/marks.ts";
import { reaches } from "../../../script/trace/outcome.ts";
import type { Path } from "../../../script/trace/path.ts";
import { arityOf } from "../../../script/trace/taking.ts";
import { namesToTrace } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "last-argument",
    summary: "The loop stops before the last argument, so a flag there is ignored.",
    explanation: `\`while [ $# -gt 1 ]\` is right only if every option has a value, or if the last
argument is an operand that the script reads after the loop. Write \`-gt 0\`.`,
    bad: `#!/bin/sh
while [ $# -gt 1 ]; do
  case $1 in
    -n) name=$2; shift ;;
    -v) verbose=1 ;;
  esac
  shift
done
echo "$name $verbose"`,
    good: `#!/bin/sh
while [ $# -gt 0 ]; do
  case $1 in
    -n) name=$2; shift ;;
    -v) verbose=1 ;;
  esac
  shift
done
echo "$name $verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    const parser = tracer.parser;
    const command = inspection.survey.commandOf(parser);
    if (command === undefined || parser.declaresOptions() || tracer.loop.node.kind !== Syntax.While) continue;
    if (tracer.trace([UNKNOWN_OPTION]).paths.some((path: Path): boolean => reaches(path, UNKNOWN_OPTION))) continue;
    const names = parser.branches.flatMap((branch: Branch): string[] => namesToTrace(tracer, branch));
    const flag = names.find(
      (name: string): boolean => arityOf(tracer, name) === Arity.Flag && tracer.traceOption(name).chosen().length > 0,
    );
    if (flag === undefined || inspection.survey.takesOperands(command)) continue;
    const isIgnored = (path: Path): boolean => path.isRunning() && !reaches(path, flag);
    const example = exampleOf(inspection.survey, parser, [flag]);
    if (!tracer.trace([flag]).always(isIgnored) || example.args === undefined) continue;
    inspection.warn(
      tracer.loop.node,
      `in ${example.text}, ${flag} is ignored: the loop stops while one argument is left; write \`while [ $# -gt 0 ]\``,
    ).example = example.args;
  }
}
