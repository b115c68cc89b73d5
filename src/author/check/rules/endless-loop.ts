import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { FILE, shown, UNKNOWN_OPTION, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import type { Outcome } from "../../../script/trace/outcome.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import { isSeparateWord, takesNextWord } from "../../../script/trace/taking.ts";
import { Feeding, type Tracer } from "../../../script/trace/tracer.ts";
import { HELP_NAMES } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "endless-loop",
    summary: "The option loop never ends for some command line.",
    explanation: `Each turn of the loop must shift or leave it. The usual cause is \`shift 2\` when
the value is missing: bash then shifts nothing, and the script hangs. Others are
a branch without a \`shift\`, and no \`*)\` or \`--)\` branch for the remaining words.`,
    bad: `#!/bin/bash
while [ $# -gt 0 ]; do
  case $1 in
    --keep) keep=$2; shift 2 ;;
    *) exit 2 ;;
  esac
done
echo "$keep"`,
    good: `#!/bin/bash
while [ $# -gt 0 ]; do
  case $1 in
    --keep) keep=\${2:?needs a value}; shift 2 ;;
    *) exit 2 ;;
  esac
done
echo "$keep"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (tracer.loop.node.kind !== Syntax.While || !shiftsSomewhere(tracer)) continue;
    // A function that only the script itself calls is never given a user's mistakes.
    const hasUsers = inspection.survey.commandOf(tracer.parser) !== undefined;
    if (reportStuckBranches(inspection, tracer) || reportStrayWord(inspection, tracer, hasUsers)) continue;
    if (hasUsers && !tracer.parser.callsGetopt()) reportMissingValues(inspection, tracer);
  }
}

/** Otherwise the loop may be one that is meant to go on, with a test of `$1` in it. */
function shiftsSomewhere(tracer: Tracer): boolean {
  const commands = tracer.facts.names.script.all(Syntax.Simple, tracer.loop.node);
  return tracer.parser.callsGetopt() || commands.some((command: Node): boolean => commandName(command) === "shift");
}

class Hang {
  constructor(
    readonly branch: Branch,
    readonly name: string,
    readonly words: string[],
  ) {}
}

/** The branches that never get past their option when it is given as `lineOf` says, but for those that a comment silences. */
function hangs(inspection: Inspection, tracer: Tracer, lineOf: (branch: Branch, name: string) => string[]): Hang[] {
  const found: Hang[] = [];
  for (const branch of tracer.parser.branches) {
    const name = branch.names.find((each: string): boolean => lineOf(branch, each).length > 0);
    if (name === undefined) continue;
    const outcome = tracer.trace(lineOf(branch, name));
    const isStuck = outcome.neverEnds() && outcome.stuckAt() === name && outcome.chosen().includes(branch.node);
    if (
      isStuck &&
      !inspection.comments.cover(branch.node, "endless-loop") &&
      !inspection.comments.cover(branch.node, "arity")
    )
      found.push(new Hang(branch, name, outcome.words));
  }
  return found;
}

function reportStuckBranches(inspection: Inspection, tracer: Tracer): boolean {
  const found = hangs(inspection, tracer, (branch: Branch, name: string): string[] => {
    if (isSeparateWord(tracer, branch, name)) return tracer.traceOption(name).words;
    return !tracer.parser.declaresOptions() && branch.open.includes(`${name}=`) ? [`${name}=${VALUE}`, VALUE2] : [];
  });
  if (found.length === 0) return false;
  const first = found[0]!;
  const needsValue =
    tracer.trace(first.words).takings(VALUE).length > 0 ||
    (tracer.parser.declared.byName.get(first.name)?.arity ?? Arity.Flag) !== Arity.Flag;
  const words = first.words.slice(0, needsValue && first.words[0]! === first.name ? 2 : 1);
  const isInnerLoop = (use: Use): boolean => use.role === Role.Failed && use.node.kind === Syntax.While;
  if (tracer.trace(first.words).allUses().some(isInnerLoop)) {
    report(
      inspection,
      tracer,
      first.branch.node,
      words,
      "the loop in this branch goes on when no argument is left; test $# in its condition",
    );
    return true;
  }
  const names = listed(found.flatMap((each: Hang): string[] => each.branch.names));
  const cause =
    found.length === 1 ? `the branch for ${names} does not shift` : `the branches for ${names} do not shift`;
  const command = isAmong(HELP_NAMES, first.name) ? "exit" : words.length > 1 ? "shift 2" : "shift";
  report(inspection, tracer, first.branch.node, words, `${cause}; add \`${command}\``);
  return true;
}

/** A word that is none of the options: the `--` of getopt, an operand, or an unknown option. */
function reportStrayWord(inspection: Inspection, tracer: Tracer, hasUsers: boolean): boolean {
  const isFed = tracer.parser.callsGetopt();
  // An output that is never set is for getopt-output.
  if (isFed && tracer.feeding !== Feeding.Intact && tracer.feeding !== Feeding.Quoted) return false;
  const lines: string[][] = isFed ? [[], [FILE]] : hasUsers ? [[], [UNKNOWN_OPTION], [FILE], ["--"]] : [];
  const words = lines.find((line: string[]): boolean => tracer.trace(line).neverEnds());
  if (words === undefined) return false;
  const outcome = tracer.trace(words);
  const word = outcome.stuckAt();
  const branch = outcome.allUses().find((use: Use): boolean => use.role === Role.Chosen && use.word === word);
  report(
    inspection,
    tracer,
    branch === undefined || word === "" ? tracer.loop.node : branch.node,
    words,
    causeOfStay(tracer, outcome, branch !== undefined),
  );
  return true;
}

function causeOfStay(tracer: Tracer, outcome: Outcome, hasBranch: boolean): string {
  const word = shown(outcome.stuckAt());
  if (word === "") return "the loop goes on when no argument is left; write `while [ $# -gt 0 ]`";
  if (hasBranch)
    return `the branch that ${word} goes to neither shifts nor leaves the loop; add \`shift\`, \`break\` or \`exit\``;
  const selector = tracer.parser.branches[0]!.selector;
  const isSelected = outcome.paths.some((path: Path): boolean => path.turnStart < 0);
  if (!isSelected || (selector.kind === Syntax.If && selector.otherwise() !== undefined))
    return `${word} is never shifted; add a \`shift\` where it is handled`;
  const missing =
    selector.kind !== Syntax.Case
      ? "an `else`"
      : word === "--" && tracer.parser.callsGetopt()
        ? "a `--) shift; break`"
        : "a `*)`";
  return `no branch matches ${word}, so it is never shifted; add ${missing} branch`;
}

function reportMissingValues(inspection: Inspection, tracer: Tracer): void {
  const found = hangs(inspection, tracer, (branch: Branch, name: string): string[] =>
    isSeparateWord(tracer, branch, name) && takesNextWord(tracer, tracer.traceOption(name)) ? [name] : [],
  );
  if (found.length === 0) return;
  const first = found[0]!;
  // The code before the loop may make sure that there is a value.
  if (exampleOf(inspection.survey, tracer.parser, first.words).args === undefined) return;
  const failure = tracer
    .trace(first.words)
    .allUses()
    .find((use: Use): boolean => use.role === Role.Failed);
  const what =
    failure === undefined
      ? "this branch shifts nothing"
      : `\`${inspection.script.source(failure.node)}\` fails and shifts nothing`;
  const others =
    found.length === 1
      ? ""
      : found.length === 2
        ? ", here and in 1 more branch"
        : `, here and in ${found.length - 1} more branches`;
  report(inspection, tracer, first.branch.node, first.words, `with no value left, ${what}; check $# first${others}`);
}

function report(inspection: Inspection, tracer: Tracer, place: Node, words: string[], cause: string): void {
  const example = exampleOf(inspection.survey, tracer.parser, words);
  const finding = inspection.warn(place, `${example.text} never ends: ${cause}`);
  finding.example = example.args;
  finding.formerKind = "arity";
}
