import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import { patternOf } from "../../../script/find/globs.ts";
import { getoptsWords } from "../../../script/find/loops.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { textOfWord, UNKNOWN, variableIn } from "../../../script/syntax/words.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { isSeparateWord } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "unreachable-branch",
    summary: "A `case` branch never runs for its option.",
    explanation: `\`case\` takes the first branch that matches, so an earlier pattern can hide a
later one. Give the option another name, or move its branch up. This kind is
also for a \`case\` that tests another variable than the one that getopts sets.`,
    bad: `#!/bin/sh
while [ $# -gt 0 ]; do
  case $1 in
    -a | --all) all=1 ;;
    -a | --append) append=1 ;;
    *) exit 2 ;;
  esac
  shift
done
echo "$all $append"`,
    good: `#!/bin/sh
while [ $# -gt 0 ]; do
  case $1 in
    -a | --all) all=1 ;;
    -p | --append) append=1 ;;
    *) exit 2 ;;
  esac
  shift
done
echo "$all $append"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (tracer.parser.callsGetopts() && tracer.parser.branches.length === 0) checkVariable(inspection, tracer);
    else checkOrder(inspection, tracer);
  }
}

class Hiding {
  readonly names: string[] = [];

  constructor(
    readonly earlier: Node,
    /** The first branch that it hides, and a command line for that. */
    readonly branch: Branch,
    readonly words: string[],
  ) {}
}

function checkOrder(inspection: Inspection, tracer: Tracer): void {
  const byEarlier = new Map<number, Hiding>();
  for (const branch of tracer.parser.branches) {
    for (const name of branch.selector.kind === Syntax.Case ? branch.names : []) {
      const isSeparate = isSeparateWord(tracer, branch, name);
      if (!isSeparate && (tracer.parser.declaresOptions() || !branch.open.includes(`${name}=`))) continue;
      const earlier = tracer.earlierArm(branch, isSeparate ? name : `${name}=${VALUE}`);
      if (earlier === undefined) continue;
      const arity = tracer.parser.declared.byName.get(name)?.arity ?? Arity.Flag;
      const hiding =
        byEarlier.get(earlier.index) ??
        new Hiding(earlier, branch, isSeparate ? tracer.wordsFor(name, arity, VALUE) : [`${name}=${VALUE}`]);
      byEarlier.set(earlier.index, hiding);
      hiding.names.push(name);
    }
  }
  for (const hiding of byEarlier.values()) {
    const example = exampleOf(inspection.survey, tracer.parser, hiding.words);
    const line = inspection.script.lineAt(hiding.earlier.start);
    const hasBareQuestionMark = hiding.earlier
      .patterns()
      .some((word: Node): boolean => isAmong("? -?", patternOf(word)));
    const advice = hasBareQuestionMark
      ? "a bare ? matches any letter, so write \\?"
      : "change one of the patterns, or their order";
    inspection.warn(
      hiding.branch.node,
      `${example.text} never gets to this branch: the one at line ${line} matches ${listed(hiding.names)} first; ${advice}`,
    ).example = example.args;
  }
}

function checkVariable(inspection: Inspection, tracer: Tracer): void {
  const script = inspection.script;
  const names = inspection.survey.names;
  const loop = tracer.loop.node;
  const variable = textOfWord(getoptsWords(tracer.parser.node)[1]!);
  const selector = loop.body().children.find((command: Node): boolean => command.kind === Syntax.Case);
  if (selector === undefined) return;
  const tested = variableIn(selector.subject());
  const isInLoop = (node: Node): boolean => loop.holds(node) && node.index < selector.index;
  if (
    names.assignments.near(tested, loop).some(isInLoop) ||
    (tested === "" && textOfWord(selector.subject()).includes(UNKNOWN))
  )
    return;
  const letters = selector
    .arms()
    .flatMap((arm: Node): string[] => arm.patterns().map((word: Node): string => `-${textOfWord(word)}`));
  const option = tracer.parser.declared.options.find((each: Declared): boolean => letters.includes(each.name));
  if (option === undefined) return;
  const example = exampleOf(inspection.survey, tracer.parser, tracer.wordsFor(option.name, option.arity, VALUE));
  inspection.warn(
    selector,
    `in ${example.text}, the branch for ${option.name} does not run: getopts sets $${variable}, but this case tests ${script.source(selector.subject())}; write \`case $${variable} in\``,
  ).example = example.args;
}
