import { isAmong } from "../../../bytes/spacing.ts";
import type { Arm } from "../../../script/find/arms.ts";
import { Method, type Parser } from "../../../script/find/parsers.ts";
import { HELP_NAMES, matchesDeclaredNames } from "../declared-arms.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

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
  for (const parser of inspection.survey.parsers) {
    if (parser.declared.isPartial || !matchesDeclaredNames(inspection.survey.names, parser)) continue;
    for (const arm of parser.arms) checkNamed(parser, arm, inspection);
  }
}

function checkNamed(parser: Parser, arm: Arm, inspection: Inspection): void {
  const declared = parser.declared;
  const isGetopts = parser.method === Method.Getopts;
  // An unknown option may reach the loop of a getopt that is told to let it through.
  if (arm.isDefault || arm.branch.hasSets || arm.open.length > 0 || declared.keepsUnknown) return;
  if (arm.branch.patterns.includes("-\\?") && isGetopts) return;
  const reached = arm.names.filter((name: string): boolean => declared.byName.has(name));
  for (const name of arm.names) {
    if (reached.includes(name) || name === "-?") continue;
    // getopt writes out an abbreviation, and puts two dashes for one. In `v|verbose)` the word is a mere reminder.
    const isSpelling = reached.some(
      (other: string): boolean => name.length > 2 && (other.startsWith(name) || other === `-${name}` || isGetopts),
    );
    if (isSpelling || (isGetopts && name.length > 2 && declared.hasDash)) continue;
    // Without a message, the arm for mistakes may print the same help.
    if (isAmong(HELP_NAMES, name) && declared.isQuiet && parser.defaultArms.length + parser.armsFor("-?").length > 0)
      continue;
    const shown = isGetopts && name.startsWith("---") ? name.slice(2) : name;
    const mend =
      name !== shown
        ? "getopts gives only a letter, without its dash"
        : `add it to ${isGetopts ? "the optstring" : name.length > 2 ? "the list after -l" : "the letters after -o"}, or remove it`;
    inspection.warn(arm.branch.node, `${shown} has an arm but is not declared, so it is refused; ${mend}`);
  }
}
