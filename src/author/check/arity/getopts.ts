// The rule arity, for the branches of a getopts loop.
import { isAmong } from "../../../bytes/spacing.ts";

import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import { FILE, VALUE } from "../../../script/trace/marks.ts";
import type { Outcome } from "../../../script/trace/outcome.ts";
import { Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { anotherOption, readsPlainly, wrongSource } from "../branch-values.ts";
import { NAMES, Problem } from "./problem.ts";

export function flagOfGetopts(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
  const reads = outcome
    .uses("", outcome.option)
    .filter((use: Use): boolean => readsPlainly(use, "OPTARG") && branch.body.holds(use.node));
  // A branch for several options may read the value of those that have one.
  const isShared = branch.patterns.some(
    (name: string): boolean =>
      name === "*" ||
      isAmong("-: -\\?", name) ||
      (tracer.parser.declared.byName.get(name)?.arity ?? Arity.Flag) !== Arity.Flag,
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

export function valueOfGetopts(tracer: Tracer, branch: Branch, outcome: Outcome): Problem | undefined {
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
