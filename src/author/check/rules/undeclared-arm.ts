import type { Branch } from "../../../script/find/branch.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { matchesDeclaredNames, undeclaredNames } from "../declared-arms.ts";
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
    const lacking = parser.branches.filter(
      (branch: Branch): boolean =>
        undeclaredNames(tracer, branch).length > 0 && !inspection.comments.cover(branch.node, "undeclared-arm"),
    );
    if (lacking.length === 0 || !matchesDeclaredNames(tracer)) continue;
    const names = lacking.flatMap((branch: Branch): string[] => undeclaredNames(tracer, branch));
    const them = names.length === 1 ? "it" : "them";
    const problem =
      names.length === 1 ? "has a case branch but is not declared" : "have case branches but are not declared";
    inspection.warn(
      lacking[0]!.node,
      `${listed(names)} ${problem}, so ${parser.methodName()} rejects ${them}; add ${them} to ${placeFor(parser, names)}`,
    ).example = exampleOf(inspection.survey, parser, [names[0]!]).args;
  }
}

function placeFor(parser: Parser, names: string[]): string {
  if (parser.callsGetopts()) return "the optstring";
  if (names.every((name: string): boolean => name.length > 2)) return "the list after -l";
  return names.every((name: string): boolean => name.length === 2) ? "the letters after -o" : "the call of getopt";
}
