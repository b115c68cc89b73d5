import { wordsOf } from "../../../bytes/spacing.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import { getoptsWords, holdsArguments } from "../../../script/find/loops.ts";
import type { Names } from "../../../script/find/names.ts";
import { MOST_CALLERS } from "../../../script/find/parsers.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../../../script/syntax/words.ts";
import { doesWork } from "../../../script/trace/conduct.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { changesArguments } from "../../../script/trace/nearby.ts";
import { Shell } from "../../../script/trace/surroundings.ts";
import { soundOptions } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import type { Survey } from "../../survey.ts";
import { anotherOption } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const MOST_LOOPS = 40;

export function rule(): Rule {
  return {
    kind: "stale-optind",
    summary: "A getopts loop starts where an earlier one stopped.",
    explanation: `getopts keeps its place in OPTIND, and bash does not reset that for a new loop
or a new call of a function. The second loop then skips its first options. Put
\`local OPTIND=1\` or \`OPTIND=1\` before it.`,
    bad: `#!/bin/bash
add() {
  while getopts f option; do
    case $option in
      f) force=1 ;;
      *) exit 2 ;;
    esac
  done
}
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
case $1 in
  add) shift; add "$@" ;;
esac
echo "$verbose $force"`,
    good: `#!/bin/bash
add() {
  local OPTIND=1
  while getopts f option; do
    case $option in
      f) force=1 ;;
      *) exit 2 ;;
    esac
  done
}
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
case $1 in
  add) shift; add "$@" ;;
esac
echo "$verbose $force"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  const loops = inspection.survey.tracers
    .filter((tracer: Tracer): boolean => tracer.parser.callsGetopts())
    .slice(0, MOST_LOOPS);
  if (loops.length === 0) return;
  const resets = findResets(inspection.script);
  for (const tracer of loops) {
    if (
      commandName(tracer.parser.node) !== "getopts" ||
      resets.some(
        (node: Node): boolean => inspection.survey.names.scopeOf(node) === scopeOf(tracer) && scopeOf(tracer).index > 0,
      )
    )
      continue;
    const earlier = loops.find(
      (other: Tracer): boolean => other !== tracer && runsBefore(inspection.survey, other, tracer, resets),
    );
    if (earlier !== undefined) reportAfter(inspection, earlier, tracer);
    else if (isBash(tracer) && !isInSubshell(tracer)) checkCalls(inspection, tracer, resets);
  }
}

function scopeOf(tracer: Tracer): Node {
  return tracer.facts.names.scopeOf(tracer.loop.node);
}

/** dash and zsh start afresh in each function, and dash also after a `shift`. ksh does in some functions. */
function isBash(tracer: Tracer): boolean {
  return tracer.facts.shells.every((shell: Shell): boolean => shell === Shell.Bash);
}

/** As in `f() ( ... )`. */
function isInSubshell(tracer: Tracer): boolean {
  return tracer.facts.names.script.around(tracer.loop.node, Syntax.Subshell).index > 0;
}

/** Where OPTIND is assigned, declared or unset. */
function findResets(script: Script): Node[] {
  return script.nodes.filter(
    (node: Node): boolean =>
      (node.kind === Syntax.Assignment && node.text === "OPTIND") ||
      (node.kind === Syntax.Text &&
        (node.text === "OPTIND" || node.text.startsWith("OPTIND=")) &&
        commandName(script.around(node, Syntax.Simple)) !== "shift"),
  );
}

/** The loop, or the calls of its function in a scope. A call in a subshell leaves OPTIND alone, but does see it. */
function placesIn(tracer: Tracer, scope: Node): Node[] {
  const names = tracer.facts.names;
  if (scopeOf(tracer) === scope) return [tracer.loop.node];
  if (scopeOf(tracer).index === 0) return [];
  return names.commands
    .of(scopeOf(tracer).text)
    .slice(0, MOST_CALLERS)
    .filter((call: Node): boolean => names.scopeOf(call) === scope);
}

/** Whether one place has always run, in this shell, by the time that a later one does, with no reset between them. */
function precedes(script: Script, first: Node, second: Node, resets: Node[]): boolean {
  const list = script.parentOf(first);
  const isReset = resets.some((node: Node): boolean => node.index >= first.after && node.index < second.index);
  return list.kind === Syntax.List && list.holds(second) && first.after <= second.index && !isReset;
}

/** The later loop must start over: on other arguments, or on the same ones after a `shift`. */
function runsBefore(survey: Survey, earlier: Tracer, later: Tracer, resets: Node[]): boolean {
  const names = later.facts.names;
  const script = names.script;
  const isLocal = resets.some(
    (node: Node): boolean =>
      scopeOf(earlier).index > 0 &&
      names.scopeOf(node) === scopeOf(earlier) &&
      (node.index > earlier.loop.node.index || commandName(script.around(node, Syntax.Simple)) !== ""),
  );
  if (isLocal || isInSubshell(earlier) || earlier.loop.node.holds(later.loop.node)) return false;
  if (isSecondPass(earlier, later, resets)) return true;
  if (!isBash(later)) return false;
  // A command's function may be called as `"cmd_$1" "$@"`, where no call of it is to be seen.
  const isDispatched =
    (survey.commandOf(later.parser) ?? "") !== "" &&
    survey.commandOf(earlier.parser) === "" &&
    names.commands.of(scopeOf(later).text).length === 0;
  if (isDispatched)
    return !resets.some(
      (node: Node): boolean => node.index > earlier.loop.node.index && names.scopeOf(node) === scopeOf(earlier),
    );
  return [scopeOf(earlier), script.root].some((scope: Node): boolean =>
    placesIn(earlier, scope).some((first: Node): boolean =>
      placesIn(later, scope).some(
        (second: Node): boolean =>
          precedes(script, first, second, resets) &&
          (second === later.loop.node
            ? isShiftedBetween(names, first, second)
            : holdsArguments(names, second, 0) || hasOption(second)),
      ),
    ),
  );
}

/** In any shell, a loop that goes over the same arguments again finds none, if the first went to their end. */
function isSecondPass(earlier: Tracer, later: Tracer, resets: Node[]): boolean {
  const names = later.facts.names;
  const first = earlier.loop.node;
  const second = later.loop.node;
  if (scopeOf(earlier) !== scopeOf(later) || !precedes(names.script, first, second, resets)) return false;
  const moves = (node: Node): boolean =>
    commandName(node) === "break" ||
    changesArguments(node) ||
    (node.kind === Syntax.Text && node.text.includes("OPTIND"));
  const hasOwnWords = getoptsWords(earlier.parser.node).length + getoptsWords(later.parser.node).length > 4;
  return !hasOwnWords && !names.script.nodes.slice(first.index, second.index).some(moves);
}

function isShiftedBetween(names: Names, first: Node, second: Node): boolean {
  return names.commands
    .near("shift", second)
    .some((shift: Node): boolean => shift.index >= first.after && shift.index < second.index);
}

function hasOption(call: Node): boolean {
  return argumentsOf(call)
    .slice(0, 1)
    .some((word: Node): boolean => textOfWord(word).startsWith("-"));
}

/** One whose branch does something. */
function workingOption(tracer: Tracer): string[] {
  const option = soundOptions(tracer, "").find((each: Declared): boolean =>
    tracer.parser.branchesFor(each.name).some((branch: Branch): boolean => doesWork(branch)),
  );
  return option === undefined ? [] : tracer.wordsFor(option.name, option.arity, VALUE);
}

function reportAfter(inspection: Inspection, earlier: Tracer, later: Tracer): void {
  const first = anotherOption(earlier, "");
  const second = workingOption(later);
  if (first.length === 0 || second.length === 0) return;
  const survey = inspection.survey;
  const command = wordsOf(survey.commandOf(later.parser) ?? "");
  const isSamePlace =
    scopeOf(earlier) === scopeOf(later) && !isShiftedBetween(survey.names, earlier.loop.node, later.loop.node);
  const isShown = isSamePlace || (command.length > 0 && survey.commandOf(earlier.parser) === "");
  const example = exampleOf(survey, earlier.parser, isSamePlace ? second : first.concat(command).concat(second));
  const line = inspection.script.lineAt(earlier.loop.node.start);
  const effect = isShown ? `in ${example.text}, ${second[0]!} is skipped` : `${second[0]!} can be skipped`;
  const finding = inspection.warn(
    later.parser.node,
    `${effect}: OPTIND is still where the getopts loop of line ${line} left it; ${advice(later)}`,
  );
  if (isShown) finding.example = example.args;
}

/** A function that the script calls twice with options. */
function checkCalls(inspection: Inspection, tracer: Tracer, resets: Node[]): void {
  const script = inspection.script;
  const scope = scopeOf(tracer);
  const calls =
    scope.index === 0 ? [] : inspection.survey.names.commands.of(scope.text).slice(0, MOST_CALLERS).filter(hasOption);
  const second = calls.find((later: Node): boolean =>
    calls.some((first: Node): boolean => precedes(script, first, later, resets)),
  );
  if (second === undefined) return;
  const option = textOfWord(argumentsOf(second)[0]!).split(UNKNOWN).join("...");
  inspection.warn(
    tracer.parser.node,
    `${option} is skipped when line ${script.lineAt(second.start)} calls ${scope.text} again: OPTIND is still where the earlier call left it; ${advice(tracer)}`,
  );
}

function advice(tracer: Tracer): string {
  return `put \`${scopeOf(tracer).index > 0 ? "local " : ""}OPTIND=1\` before this loop`;
}
