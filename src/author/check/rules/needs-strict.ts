import { isLower } from "../../../bytes/characters.ts";
import { standsForSubcommand } from "../../../usage/read/forms/placeholders.ts";
import { formsToMatch, leavesOf } from "../../../usage/spec/pattern.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { needsStrict, wordsAmong } from "../usage-lines.ts";

export function rule(): Rule {
  return {
    kind: "needs-strict",
    summary: "The usage lines show alternatives that getopt does not enforce.",
    explanation: `Without --strict, getopt accepts any mix of the options in the help text. With
it, a command line must match one of the usage lines, so that -c and -x cannot
be given together here.`,
    bad: `#!/bin/sh
## Usage: backup (-c | -x) <file>
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup (-c | -x) <file>
parsed=$(getopt --strict --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  if (!needsStrict(command, text.request)) return;
  const what = command.forms.length > 1 ? "the different usage lines" : "these alternatives";
  text.warn(
    command.forms[0]!.line,
    `${what} are not enforced; add --strict to reject a command line that matches none of them${costOfStrict(command)}`,
  );
}

/** With --strict, a lower-case word must be typed as it is, and is taken out of "$@". */
function costOfStrict(command: Command): string {
  const words = new Set<string>();
  for (const form of formsToMatch(command.forms)) {
    for (const leaf of wordsAmong(leavesOf(form.pattern))) {
      const choosesCommand = command.subcommands.size > 0 && standsForSubcommand(leaf.text);
      if (isLower(leaf.text.charCodeAt(0)) && !choosesCommand) words.add(leaf.text);
    }
  }
  if (words.size === 0) return "";
  return `. First put <> around each operand in '${[...words].join(" ")}': the user must then type the other words as they are, and they go to $cmd`;
}
