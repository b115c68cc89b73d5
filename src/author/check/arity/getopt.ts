// The rule arity, for the branches of a loop that reads the output of getopt.

import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { keeps } from "../../../script/trace/conduct.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { isOfAllArguments, type Outcome } from "../../../script/trace/outcome.ts";
import type { Path, Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { anotherOption, hasStrayColon, wrongSource } from "../branch-values.ts";
import { dropping, leavesValue, NAMES, Problem, storesOptarg, storing, strayValueMatters } from "./problem.ts";

export function flagOfGetopt(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const name = outcome.option;
  const isStored = storing(branch, outcome, "--") !== undefined;
  const skips = outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) > 0);
  const handsOn = outcome.takings(name).length > 0;
  if ((isStored && (skips || !handsOn)) || (skips && outcome.takings("--").length > 0))
    return new Problem(
      [name, VALUE],
      `the branch gets -- in place of VALUE: ${name} is declared without a value; put a colon after ${NAMES}, or do not read $2`,
    );
  if (storesOptarg(outcome))
    return new Problem(
      [name, VALUE],
      `VALUE is lost: only getopts sets $OPTARG; put a colon after ${NAMES}, and read $2`,
    );
  return skips ? dropping(tracer, [name], "has no value") : undefined;
}

export function valueOfGetopt(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const words = outcome.words.slice(0, -1);
  const isRead = outcome.uses(VALUE, outcome.option).some((use: Use): boolean => !isOfAllArguments(use));
  const source = isRead ? "" : wrongSource(tracer, branch, outcome);
  if (source !== "")
    return new Problem(words, `VALUE is lost: the branch for ${NAMES} reads ${source}, but the value is in $2`);
  const beyond = isRead ? undefined : storing(branch, outcome, "--");
  if (beyond !== undefined)
    return new Problem(
      words,
      `${beyond.name} is set to --, not to VALUE: the branch for ${NAMES} reads one word too far; read the one before it`,
    );
  if (outcome.drops("--")) return dropping(tracer, words, "has one value");
  // A flag with a stray colon is for unused-value.
  if (!isRead && hasStrayColon(tracer, branch, outcome)) return undefined;
  if (
    !leavesValue(outcome, VALUE) ||
    !(isRead || strayValueMatters(outcome, VALUE)) ||
    (keeps(outcome, outcome.option) && keeps(outcome, VALUE) && !isRead)
  )
    return undefined;
  const isOptional = words.length === 1;
  const even = isOptional ? " (getopt gives an empty value if there is none)" : "";
  const advice = `the branch for ${NAMES} does not shift it${even}; shift once more`;
  if (strayValueMatters(outcome, VALUE)) return new Problem(words, `VALUE is read as an option: ${advice}`);
  // The loop passes over a plain value, so it takes one that looks like an option to show the bug.
  const other = anotherOption(tracer, outcome.option);
  if (other.length === 0) return undefined;
  const line = tracer.wordsFor(outcome.option, isOptional ? Arity.Optional : Arity.Required, other[0]!);
  return new Problem(line, `the value ${other[0]!} is also read as an option: ${advice}`);
}
