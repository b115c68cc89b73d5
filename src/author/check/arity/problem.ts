// What the rule arity finds, and the tests that it makes of more than one kind of loop.

import type { Branch } from "../../../script/find/branch.ts";
import { FILE, VALUE } from "../../../script/trace/marks.ts";
import { type Outcome, reaches } from "../../../script/trace/outcome.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { anotherOption, readsPlainly } from "../branch-values.ts";

/** In a Problem's text, the options that have it. */
export const NAMES: string = "<names>";

/** What goes wrong with one option. */
export class Problem {
  constructor(
    /** The command line that shows it. */
    readonly words: string[],
    /** What follows the command line in the message. */
    readonly text: string,
  ) {}
}

export function dropping(tracer: Tracer, words: string[], fact: string): Problem {
  const name = words[0]!.split("=")[0]!;
  const other = anotherOption(tracer, name);
  const next = other.length > 0 ? other : [FILE];
  const dropped = tracer.parser.callsGetopt() && next[0]! === FILE ? "the -- before FILE" : next[0]!;
  return new Problem(
    words.concat(next),
    `${dropped} is dropped: ${name} ${fact}, but the next word is shifted too; shift once less for ${NAMES}`,
  );
}

/** Where the branch itself stores a word. */
export function storing(branch: Branch, outcome: Outcome, word: string): Use | undefined {
  return outcome.takings(word).find((use: Use): boolean => use.role === Role.Stored && branch.body.holds(use.node));
}

/** Outside getopts, where it is empty. */
export function storesOptarg(outcome: Outcome): boolean {
  return outcome
    .uses("", outcome.option)
    .some((use: Use): boolean => readsPlainly(use, "OPTARG") && use.role === Role.Stored);
}

/** Whether the loop takes a value for the next argument, though the option's turn has not ended the loop. */
export function leavesValue(outcome: Outcome, value: string): boolean {
  const hasGoneOn = (path: Path): boolean =>
    reaches(path, value) || !path.uses.some((use: Use): boolean => use.role === Role.Left);
  const before = value === VALUE ? 0 : 1;
  return outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) === before && hasGoneOn(path));
}

/** Whether the loop then fails, hangs, stops early, or keeps the word as an operand. It may also just pass over it. */
export function strayValueMatters(outcome: Outcome, value: string): boolean {
  const stopsThere = (path: Path): boolean =>
    path.word === value || (path.leaves(value) && !path.leaves(outcome.option));
  const isUsed = outcome.uses(value, value).some((use: Use): boolean => use.role > Role.Tested);
  return isUsed || outcome.alwaysOnward(stopsThere);
}
