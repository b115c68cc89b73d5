import { isAmong } from "../../../bytes/spacing.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { HELP_NAMES, matchesDeclaredNames } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "undeclared-arm",
    summary: "An option has a `case` branch, but is not declared.",
    explanation: `getopt or getopts rejects the option as unknown, so its branch never runs. Add
the option to the declaration, or remove the branch.`,
    bad: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    q) verbose=0 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    good: `#!/bin/sh
while getopts vq option; do
  case $option in
    v) verbose=1 ;;
    q) verbose=0 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    const parser = tracer.parser;
    // An unknown option may reach the loop of a getopt that is told to let it through.
    if (parser.declared.isPartial || parser.declared.keepsUnknown || !matchesDeclaredNames(tracer)) continue;
    for (const branch of parser.branches) {
      const names = branch.names.filter((name: string): boolean => isUndeclared(parser, branch, name));
      if (names.length > 0) report(inspection, parser, branch, names);
    }
  }
}

function isUndeclared(parser: Parser, branch: Branch, name: string): boolean {
  const declared = parser.declared;
  const isGetopts = parser.callsGetopts();
  if (declared.byName.has(name) || name === "-?" || branch.isDefault || branch.hasSets || branch.open.length > 0)
    return false;
  if (isGetopts && (branch.patterns.includes("-\\?") || (name.length > 2 && declared.hasDash))) return false;
  // getopt writes out an abbreviation, and puts two dashes for one. In `v|verbose)` the word is a mere reminder.
  const isSpelling = branch.names.some(
    (other: string): boolean =>
      declared.byName.has(other) && name.length > 2 && (other.startsWith(name) || other === `-${name}` || isGetopts),
  );
  // Without a message, the branch for mistakes may print the same help.
  const hasErrorBranch = parser.defaultBranches.length + parser.branchesFor("-?").length > 0;
  return !isSpelling && !(isAmong(HELP_NAMES, name) && declared.isQuiet && hasErrorBranch);
}

function report(inspection: Inspection, parser: Parser, branch: Branch, names: string[]): void {
  const isGetopts = parser.callsGetopts();
  const hasDash = isGetopts && names[0]!.startsWith("---");
  const shown = names.map((name: string): string => (isGetopts && name.startsWith("---") ? name.slice(2) : name));
  const isOne = names.length === 1;
  const lists = shown.every((name: string): boolean => name.length > 2)
    ? "the list after -l"
    : isOne
      ? "the letters after -o"
      : "the call of getopt";
  const advice = hasDash
    ? "remove the dash from the pattern, since getopts gives only the letter"
    : `add ${isOne ? "it" : "them"} to ${isGetopts ? "the optstring" : lists}`;
  const problem = hasDash
    ? `the branch for ${listed(shown)} never runs`
    : `${listed(shown)} ${isOne ? "has" : "have"} a case branch but ${isOne ? "is" : "are"} not declared, so ${parser.methodName()} rejects ${isOne ? "it" : "them"}`;
  inspection.warn(branch.node, `${problem}; ${advice}`).example = exampleOf(inspection.survey, parser, [
    shown[0]!,
  ]).args;
}
