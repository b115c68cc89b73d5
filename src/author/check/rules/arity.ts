import { isAlphanumeric, lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN, variableIn } from "../../../script/syntax/words.ts";
import { keeps } from "../../../script/trace/conduct.ts";
import { FILE, FILE2, shown, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import { changesArguments } from "../../../script/trace/nearby.ts";
import { isOfAllArguments, type Outcome, reaches } from "../../../script/trace/outcome.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import { setsFlag } from "../../../script/trace/taking.ts";
import { Feeding, type Tracer } from "../../../script/trace/tracer.ts";
import { Role as HelpRole } from "../../../usage/spec/parameter.ts";
import type { Survey } from "../../survey.ts";
import { anotherOption, hasStrayColon, namesToTrace, readsPlainly, roleInHelp, wrongSource } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

const NAMES = "<names>";
const MOST_BRANCHES = 30;
const SIGNS_OF_IGNORING =
  "ignor,deprecat,obsolete,compat,unused,no longer,not used,unsupported,not supported,skip,discard,value";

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

/** What goes wrong with one option. */
class Problem {
  constructor(
    /** The command line that shows it. */
    readonly words: string[],
    /** What follows the command line in the message. NAMES stands for the options that have the problem. */
    readonly text: string,
  ) {}
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (tracer.parser.isLooseTest()) continue;
    for (const branch of tracer.parser.branches) checkBranch(inspection, tracer, branch);
  }
}

function checkBranch(inspection: Inspection, tracer: Tracer, branch: Branch): void {
  let first: Problem | undefined =
    tracer.loop.node.kind === Syntax.While ? problemOfOtherWords(inspection.survey, tracer, branch) : undefined;
  const names: string[] = [];
  for (const name of namesToTrace(tracer, branch)) {
    const problem = problemOf(inspection.survey, tracer, branch, name);
    first = first ?? problem;
    if (problem !== undefined && adviceOf(problem) === adviceOf(first!)) names.push(name);
  }
  if (first === undefined) return;
  const example = exampleOf(inspection.survey, tracer.parser, first.words);
  const text = shown(first.text)
    .split(NAMES)
    .join(listed(tracer.parser.declaresOptions() ? names : branch.names));
  inspection.warn(branch.node, `in ${example.text}, ${text}`).example = example.args;
}

/** Two options have the same problem if the fix is the same. */
function adviceOf(problem: Problem): string {
  return problem.text.slice(problem.text.lastIndexOf(";") + 1);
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
    return tracer.loop.node.kind === Syntax.While ? problemByHand(survey, tracer, branch, outcome) : undefined;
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

function flagOfGetopts(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const reads = outcome
    .uses("", outcome.option)
    .filter((use: Use): boolean => readsPlainly(use, "OPTARG") && branch.body.holds(use.node));
  // A branch for several options may read the value of those that have one.
  const isShared = branch.patterns.some(
    (name: string): boolean => tracer.parser.declared.byName.get(name)?.arity !== Arity.Flag,
  );
  if (reads.length === 0 || isShared || tracer.parser.declared.isPartial) return undefined;
  // It finds a value without the help of getopts.
  if (outcome.takings(FILE).length > 0 && outcome.endsAtOption()) return undefined;
  if (outcome.endsAtOption() && reads.every((use: Use): boolean => use.role <= Role.Printed)) return undefined;
  return new Problem(
    [outcome.option, VALUE],
    `$OPTARG is empty: ${outcome.option} is declared without a value; put a colon after ${NAMES}`,
  );
}

function valueOfGetopts(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const words = outcome.words.slice(0, -1);
  const uses = outcome.uses(VALUE, outcome.option);
  const numbered = uses.find(
    (use: Use): boolean => readsPlainly(use, "2") && use.role > Role.Tested && branch.body.holds(use.node),
  );
  const other = numbered === undefined ? [] : anotherOption(tracer, outcome.option);
  if (other.length > 0) {
    const isStillValue = (use: Use): boolean => use.node === numbered!.node && use.word === VALUE;
    if (!tracer.trace(other.concat(words)).allUses().some(isStillValue))
      return new Problem(other.concat(words), `$2 is not VALUE: the branch for ${NAMES} must read $OPTARG`);
  }
  const source = uses.length > 0 ? "" : wrongSource(tracer, branch, outcome);
  return source === ""
    ? undefined
    : new Problem(words, `VALUE is lost: the branch for ${NAMES} reads ${source}, but the value is in $OPTARG`);
}

function flagOfGetopt(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const name = outcome.option;
  const isStored = outcome
    .takings("--")
    .some((use: Use): boolean => use.role === Role.Stored && branch.body.holds(use.node));
  const skips = outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) > 0);
  const handsOn = outcome.takings(name).length > 0;
  if ((isStored && (skips || !handsOn)) || (skips && outcome.takings("--").length > 0))
    return new Problem(
      [name, VALUE],
      `the branch gets -- in place of VALUE: ${name} is declared without a value; put a colon after ${NAMES}, or do not read $2`,
    );
  const readsOptarg = outcome
    .uses("", name)
    .some((use: Use): boolean => readsPlainly(use, "OPTARG") && use.role === Role.Stored);
  if (readsOptarg)
    return new Problem(
      [name, VALUE],
      `VALUE is lost: only getopts sets $OPTARG; put a colon after ${NAMES}, and read $2`,
    );
  return skips ? dropping(tracer, [name], "has no value") : undefined;
}

function valueOfGetopt(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const words = outcome.words.slice(0, -1);
  const isRead = outcome.uses(VALUE, outcome.option).some((use: Use): boolean => !isOfAllArguments(use));
  const source = isRead ? "" : wrongSource(tracer, branch, outcome);
  if (source !== "")
    return new Problem(words, `VALUE is lost: the branch for ${NAMES} reads ${source}, but the value is in $2`);
  if (outcome.drops("--")) return dropping(tracer, words, "has one value");
  // A flag with a stray colon is for unused-value.
  if (!isRead && hasStrayColon(tracer, branch, outcome)) return undefined;
  if (
    !leavesValue(outcome) ||
    !(isRead || strayValueMatters(outcome)) ||
    (keeps(outcome, outcome.option) && keeps(outcome, VALUE) && !isRead)
  )
    return undefined;
  const isOptional = words.length === 1;
  const even = isOptional ? " (getopt gives an empty value if there is none)" : "";
  const advice = `the branch for ${NAMES} does not shift it${even}; shift once more`;
  if (strayValueMatters(outcome)) return new Problem(words, `VALUE is read as an option: ${advice}`);
  // The loop passes over a plain value, so it takes one that looks like an option to show the bug.
  const other = anotherOption(tracer, outcome.option);
  if (other.length === 0) return undefined;
  const line = tracer.wordsFor(outcome.option, isOptional ? Arity.Optional : Arity.Required, other[0]!);
  return new Problem(line, `the value ${other[0]!} is also read as an option: ${advice}`);
}

function problemByHand(survey: Survey, tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const name = outcome.option;
  const takesValue = outcome.takings(VALUE).some((use: Use): boolean => use.role === Role.Stored);
  if (takesValue && leavesValue(outcome) && strayValueMatters(outcome))
    return new Problem(
      [name, VALUE],
      `VALUE is also read as an argument of its own: the branch for ${NAMES} does not shift it; shift once more`,
    );
  if (outcome.takings(VALUE).length > 0 && outcome.drops(VALUE2))
    return dropping(tracer, [name, VALUE], "has one value");
  const dropsValue = outcome.drops(VALUE);
  const ownName = storedName(branch, outcome);
  const isValueUsed = outcome.uses(VALUE, name).some((use: Use): boolean => use.role > Role.Tested);
  if (isValueUsed || (!dropsValue && ownName === undefined)) return undefined;
  const skipsValue = outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) > 0);
  const role = roleInHelp(survey, tracer.parser, branch);
  if (
    ownName !== undefined &&
    role !== HelpRole.Flag &&
    (skipsValue || role === HelpRole.Value || isMeantAsValue(tracer, branch, ownName))
  )
    return new Problem(
      [name, VALUE],
      `${ownName.name} is set to ${name}, not to VALUE: the branch for ${NAMES} reads the option itself; ${skipsValue ? "read $2" : "shift first"}`,
    );
  const isFlag = role === HelpRole.Flag || (role === undefined && !mayIgnoreValue(survey, branch));
  return dropsValue && isFlag && (setsFlag(tracer, outcome) || branch.body.children.some(setsShellOption))
    ? dropping(tracer, [name], "has no value")
    : undefined;
}

/** The branches for `--name=value`, for `--` and for operands use one word each. */
function problemOfOtherWords(survey: Survey, tracer: Tracer, branch: Branch): Problem | undefined {
  if (tracer.parser.callsGetopts()) return undefined;
  const attached = tracer.parser.declaresOptions()
    ? undefined
    : branch.open.find((name: string): boolean => name.endsWith("="));
  if (attached !== undefined) {
    const outcome = tracer.trace([attached + VALUE, VALUE2]);
    const isWrong =
      outcome.chosen().includes(branch.node) && outcome.takings(VALUE).length > 0 && outcome.drops(VALUE2);
    return isWrong ? dropping(tracer, [attached + VALUE], "has its value in the same word") : undefined;
  }
  const isEnd = branch.patterns.includes("--");
  if (!isEnd && (!branch.patterns.includes("*") || tracer.parser.declaresOptions())) return undefined;
  const words = isEnd ? ["--", FILE, FILE2] : [FILE, FILE2];
  const outcome = tracer.trace(words);
  const lost = isEnd ? FILE : FILE2;
  const isLost = (path: Path): boolean =>
    path.isRunning() &&
    !(path.left ?? []).includes(lost) &&
    !path.uses.some((use: Use): boolean => use.word === lost || use.role === Role.Unseen);
  const isKept = isEnd
    ? outcome.always((path: Path): boolean => (path.left ?? []).includes(FILE2)) &&
      survey.takesOperands(survey.commandOf(tracer.parser) ?? "")
    : keeps(outcome, FILE);
  const isOwn = outcome.allUses().some((use: Use): boolean => use.role === Role.Chosen && use.node === branch.node);
  if (!isOwn || !isKept || !outcome.always(isLost)) return undefined;
  return new Problem(
    words,
    `${lost} is dropped: the loop shifts twice for ${isEnd ? "--" : "an operand"}; shift once less`,
  );
}

function dropping(tracer: Tracer, words: string[], fact: string): Problem {
  const name = words[0]!.split("=")[0]!;
  const other = anotherOption(tracer, name);
  const next = other.length > 0 ? other : [FILE];
  const dropped = tracer.parser.callsGetopt() && next[0]! === FILE ? "the -- before FILE" : next[0]!;
  return new Problem(
    words.concat(next),
    `${dropped} is dropped: ${name} ${fact}, but the next word is shifted too; shift once less for ${NAMES}`,
  );
}

/** Whether the loop takes VALUE for the next argument, though the option's turn has not ended the loop. */
function leavesValue(outcome: Outcome): boolean {
  const hasGoneOn = (path: Path): boolean =>
    reaches(path, VALUE) || !path.uses.some((use: Use): boolean => use.role === Role.Left);
  return outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) === 0 && hasGoneOn(path));
}

/** Whether the loop then fails, hangs, stops early, or keeps the word as an operand. It may also just pass over it. */
function strayValueMatters(outcome: Outcome): boolean {
  const isUsed = outcome.uses(VALUE, VALUE).some((use: Use): boolean => use.role > Role.Tested);
  return (
    isUsed ||
    outcome.alwaysOnward(
      (path: Path): boolean => path.word === VALUE || (!reaches(path, VALUE2) && !reaches(path, "--")),
    )
  );
}

/** Where a branch for one option keeps that option's own word in a variable of its own. */
function storedName(branch: Branch, outcome: Outcome): Use | undefined {
  const isAssigned = (use: Use): boolean =>
    use.role === Role.Stored && use.text === outcome.option && branch.body.holds(use.node);
  const longNames = branch.names.filter((name: string): boolean => name.length > 2);
  return longNames.length < 2 && branch.names.length < 3 && !branch.hasSets
    ? outcome.takings(outcome.option).find(isAssigned)
    : undefined;
}

/** `--verbose) verbose=$1` is a common way to hand a flag on. It is only a slip where other branches have `shift; x=$1`. */
function isMeantAsValue(tracer: Tracer, branch: Branch, stored: Use): boolean {
  const names = tracer.facts.names;
  const script = names.script;
  const shiftsFirst = (other: Branch): boolean =>
    other !== branch &&
    other.names.length > 0 &&
    tracer
      .traceOption(other.names[0]!)
      .takings(VALUE)
      .some((use: Use): boolean => use.node.text === "1");
  const assignments = names.assignments
    .near(stored.name, stored.node)
    .filter((each: Node): boolean => each.kind === Syntax.Assignment);
  const inLoop = assignments.filter(
    (each: Node): boolean => tracer.loop.node.holds(each) && textOfWord(each.value()).includes(UNKNOWN),
  );
  if (
    inLoop.length !== 1 ||
    inLoop[0]!.operator !== "=" ||
    !tracer.parser.branches.slice(0, MOST_BRANCHES).some(shiftsFirst)
  )
    return false;
  // A default such as `small` is no flag.
  const isValue = (text: string): boolean =>
    isAlphanumeric(text.charCodeAt(0)) && !isAmong("0 1 no yes false true off on", lowerCased(text));
  if (assignments.some((each: Node): boolean => isValue(textOfWord(each.value())))) return true;
  // A flag would be tested, or given to a command as a word of its own.
  const isLikeFlag = (use: Node): boolean => {
    const word = script.parentOf(use);
    return !use.isQuoted || (variableIn(word) !== "" && !isAmong("echo printf", commandName(script.parentOf(word))));
  };
  return !names.uses.near(stored.name, stored.node).some(isLikeFlag);
}

function setsShellOption(command: Node): boolean {
  return commandName(command) === "set" && !changesArguments(command);
}

/** A comment or a message may say that the option's value is no longer used. */
function mayIgnoreValue(survey: Survey, branch: Branch): boolean {
  const script = survey.script;
  const source = lowerCased(script.code.slice(branch.node.start, script.lineEnd(branch.node.end)));
  return SIGNS_OF_IGNORING.split(",").some((sign: string): boolean => source.includes(sign));
}
