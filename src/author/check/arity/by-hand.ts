// The rule arity, for a loop in which only the branches and the help say which options have a value.
import { decimalValue, isAllDigits, isAlphanumeric, lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN, variableIn } from "../../../script/syntax/words.ts";
import { VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import { changesArguments } from "../../../script/trace/nearby.ts";
import type { Outcome } from "../../../script/trace/outcome.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import { setsFlag } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { Role as HelpRole } from "../../../usage/spec/parameter.ts";
import type { Survey } from "../../survey.ts";
import { mayIgnoreValue, roleInHelp } from "../branch-values.ts";
import { dropping, leavesValue, NAMES, Problem, storesOptarg, storing, strayValueMatters } from "./problem.ts";

const MOST_BRANCHES = 30;

export function problemByHand(survey: Survey, tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const name = outcome.option;
  const isUsed = outcome.uses(VALUE, name).some((use: Use): boolean => use.role > Role.Tested);
  const second = storing(branch, outcome, VALUE2);
  if (second !== undefined && !isUsed && outcome.takings(name).length === 0 && isAllDigits(second.node.text))
    return new Problem(
      [name, VALUE],
      `${second.name} is left empty: the branch for ${NAMES} reads one word too far; read $${decimalValue(second.node.text) - 1}`,
    );
  if (!isUsed && storesOptarg(outcome))
    return new Problem(
      [name, VALUE],
      `VALUE is lost: only getopts sets $OPTARG; read the next argument in the branch for ${NAMES}`,
    );
  const last = second === undefined ? VALUE : VALUE2;
  const isStored = outcome.takings(last).some((use: Use): boolean => use.role === Role.Stored);
  if (isStored && leavesValue(outcome, last) && strayValueMatters(outcome, last)) {
    const counter = tracer.loop.counter;
    const advice =
      counter === "" ? "does not shift it; shift once more" : `does not step over it; add one to ${counter}`;
    return new Problem(
      last === VALUE ? [name, VALUE] : [name, VALUE, VALUE2],
      `${last} is also read as an argument of its own: the branch for ${NAMES} ${advice}`,
    );
  }
  if (tracer.loop.counter !== "") return undefined;
  if (outcome.takings(VALUE).length > 0 && outcome.drops(VALUE2))
    return dropping(tracer, [name, VALUE], "has one value");
  const dropsValue = outcome.drops(VALUE);
  const ownName = storedName(branch, outcome);

  if (isUsed || (!dropsValue && ownName === undefined)) return undefined;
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
  const isFlag = role === HelpRole.Flag || (role === undefined && !mayIgnoreValue(survey.script, branch));
  return dropsValue && isFlag && (setsFlag(tracer, outcome) || branch.body.children.some(setsShellOption))
    ? dropping(tracer, [name], "has no value")
    : undefined;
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
