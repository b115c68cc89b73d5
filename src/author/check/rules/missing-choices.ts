import { isAmong } from "../../../bytes/spacing.ts";
import { isPlainName, isUpperWord } from "../../../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../../../usage/read/lines/vocabulary.ts";
import { type Parameter, Role } from "../../../usage/spec/parameter.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import { parametersWithValues } from "../descriptions.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const LONGEST_PLACEHOLDER = 1000;

export function rule(): Rule {
  return {
    kind: "missing-choices",
    summary: "A placeholder lists the allowed values, but getopt accepts any value.",
    explanation: `A placeholder such as {text,xml} or <start|stop> is only a name. To have getopt
reject other values, and offer these when the user presses Tab, add [choices:
...] to the row.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   --as <text|xml>  Output format
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   --as <format>  Output format [choices: text, xml]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const parameter of parametersWithValues(command))
    checkPlaceholder(text, parameter, parameter.role === Role.Operand ? parameter.label : parameter.placeholder);
}

/** `{text,xml}`, `<fast|safe>`, `text|xml`; not `<file|url>`. */
function checkPlaceholder(text: CheckedText, parameter: Parameter, placeholder: string): void {
  if (parameter.choices.length > 0 || placeholder.length > LONGEST_PLACEHOLDER) return;
  const inner = "<{(".includes(placeholder.charAt(0)) ? placeholder.slice(1, -1) : placeholder;
  const words = inner.split(placeholder.startsWith("{") && !inner.includes("|") ? "," : "|");
  if (words.length < 2 || !words.every((word: string): boolean => isPlainName(word) && !isUpperWord(word))) return;
  const namesValues = words.some((word: string): boolean => isCommonPlaceholder(word) && !isAmong("text list", word));
  if (placeholder.startsWith("{") || !namesValues)
    text.warn(
      parameter.line,
      `${placeholder} accepts any value; to allow only these, write [choices: ${words.join(", ")}] in its row`,
    );
}
