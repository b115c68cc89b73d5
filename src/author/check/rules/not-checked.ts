import type { Parser } from "../../../script/find/parser.ts";
import { Severity } from "../finding.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "not-checked",
    summary: "Some of the script could not be checked.",
    explanation: `getopt never runs a script, so it cannot check options or a help text that are
only known when the script runs. It also cannot check a loop that is in another
file, or a script in another language. This is a note and not a warning: the
script may well be right, and the exit status does not change.`,
    bad: `#!/bin/sh
while getopts "$(cat letters.txt)" option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$verbose"`,
    good: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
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
    if (parser.declared.isPartial) note(inspection, parser, "some of them are only known when the script runs");
    else if (parser.callsGetopt() && parser.loop === undefined && !parser.declared.printsNothing)
      note(inspection, parser, "no loop that reads them was found");
  }
}

function note(inspection: Inspection, parser: Parser, reason: string): void {
  const message = `these options were not fully checked: ${reason}`;
  inspection.report(Severity.Note, inspection.collector.kind, parser.node, parser.node.start, message);
}
