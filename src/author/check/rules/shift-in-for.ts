import { isAllDigits } from "../../../bytes/characters.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { keeps } from "../../../script/trace/conduct.ts";
import { FILE, shown, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import type { Path, Use } from "../../../script/trace/path.ts";
import { Role } from "../../../script/trace/path.ts";
import { arityOf, isSeparateWord } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { readAsOperand } from "../after-loop.ts";
import { anotherOption, namesToTrace } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** A loop that keeps in step for so many options is taken to do so for all. */
const MOST_BRANCHES = 8;

export function rule(): Rule {
  return {
    kind: "shift-in-for",
    summary: "A `for` loop over the arguments uses `shift` or `$2`.",
    explanation: `\`for\` goes through a list that was made before the loop started, and \`shift\`
does not change that list. So \`$2\` is only the option's value by luck, and the
value gets a turn of its own. Use \`while [ $# -gt 0 ]\` and \`case $1\`.`,
    bad: `#!/bin/bash
for word in "$@"; do
  case $word in
    -v) verbose=1 ;;
    -o) output=$2; shift ;;
  esac
done
echo "$verbose $output"`,
    good: `#!/bin/bash
while [ $# -gt 0 ]; do
  case $1 in
    -v) verbose=1 ;;
    -o) output=$2; shift ;;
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
    if (tracer.loop.node.kind !== Syntax.For || tracer.loop.counter !== "") continue;
    const readsByNumber = (branch: Branch): boolean =>
      branch.names.length > 0 &&
      inspection.script.all(Syntax.Parameter, branch.body).some((use: Node): boolean => isAllDigits(use.text));
    // One finding is enough, since the fix is to the loop.
    const readers = tracer.parser.branches.filter(readsByNumber).slice(0, MOST_BRANCHES);
    if (!readers.some((branch: Branch): boolean => checkBranch(inspection, tracer, branch)))
      checkShifts(inspection, tracer);
  }
}

function checkBranch(inspection: Inspection, tracer: Tracer, branch: Branch): boolean {
  const name = namesToTrace(tracer, branch).slice(0, 1).join("");
  if (name === "") return false;
  const outcome = tracer.traceOption(name);
  const read = outcome
    .takings(VALUE)
    .find((use: Use): boolean => isAllDigits(use.node.text) && branch.body.holds(use.node));
  if (read === undefined || outcome.endsAtOption()) return false;
  for (const before of linesBefore(tracer, name)) {
    const words = before.concat([name, VALUE]);
    const later = tracer.trace(words);
    const reads = later.allUses().filter((use: Use): boolean => use.node === read.node && use.owner === name);
    const isWrong = reads.length > 0 && reads.every((use: Use): boolean => use.word !== VALUE);
    if (!isWrong || !later.isSure()) continue;
    report(inspection, tracer, branch, words, `${name} gets ${shown(reads[0]!.word)} in place of VALUE`);
    return true;
  }
  const alone = tracer.trace([name, VALUE]);
  if (alone.alwaysOnward((path: Path): boolean => path.word === "" && path.hasEnded())) {
    report(inspection, tracer, branch, [name, VALUE], "the loop takes one turn too many, and fails with an empty $1");
    return true;
  }
  const isRefused = alone.alwaysOnward((path: Path): boolean => path.word === VALUE && path.hasEnded());
  const next = anotherOption(tracer, name);
  if (
    next.length > 0 &&
    alone.alwaysOnward((path: Path): boolean =>
      path.uses.some((use: Use): boolean => use.role === Role.Left && use.owner === VALUE),
    )
  ) {
    report(
      inspection,
      tracer,
      branch,
      [name, VALUE].concat(next),
      `the loop stops at VALUE, and ${next[0]!} is ignored`,
    );
    return true;
  }
  if (!isRefused && !(alone.isSure() && keeps(alone, VALUE))) return false;
  report(inspection, tracer, branch, [name, VALUE], "VALUE is also read as an argument of its own");
  return true;
}

/** `shift` always removes the first argument, which is the option only if no operand comes before it. */
function checkShifts(inspection: Inspection, tracer: Tracer): void {
  const shifts = (branch: Branch): boolean =>
    branch.names.length > 0 && branch.body.children.some((command: Node): boolean => commandName(command) === "shift");
  const branch = tracer.parser.branches.find(shifts);
  if (branch === undefined || tracer.parser.declaresOptions()) return;
  const name = branch.names[0]!;
  const words = [FILE, isSeparateWord(tracer, branch, name) ? name : `${name}=${VALUE}`];
  const outcome = tracer.traceBeyond(words);
  const isLost = !outcome.allUses().some((use: Use): boolean => use.word === FILE && use.role > Role.Tested);
  const read = isLost && outcome.chosen().includes(branch.node) ? readAsOperand(tracer, outcome, name) : undefined;
  if (read !== undefined) report(inspection, tracer, branch, words, `FILE is shifted away in place of ${name}`);
}

/** Other options, each with its value if it has one. Of those that shift alike, one is enough. */
function linesBefore(tracer: Tracer, name: string): string[][] {
  const lines: string[][] = [];
  const kinds = new Set<string>();
  for (const branch of tracer.parser.branches.slice(0, MOST_BRANCHES)) {
    const other = namesToTrace(tracer, branch).slice(0, 1).join("");
    if (other === "" || branch.names.includes(name)) continue;
    const arity = arityOf(tracer, other);
    const ends = tracer.traceOption(other).paths.map((path: Path): string => `${path.flow} ${path.args.length}`);
    const kind = `${arity} ${ends.join(" ")}`;
    if (!kinds.has(kind)) lines.push(tracer.wordsFor(other, arity, VALUE2));
    kinds.add(kind);
  }
  return lines;
}

function report(inspection: Inspection, tracer: Tracer, branch: Branch, words: string[], effect: string): void {
  const example = exampleOf(inspection.survey, tracer.parser, words);
  const cause = "`for` does not keep in step with $1 and $2; write `while [ $# -gt 0 ]` and `case $1`";
  inspection.warn(branch.node, `in ${example.text}, ${effect}: ${cause}`).example = example.args;
}
