import { type Parameter, Role } from "../../../usage/spec/parameter.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import { descriptionOf, parametersWithValues, statedDefault, statesFlagDefault } from "../descriptions.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "missing-default",
    summary: "A description mentions a default, but getopt does not set it.",
    explanation: `Only [default: VALUE], in square brackets, sets a default. Anything else is just
words for the reader, so the variable is empty when the option is not given.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -p <port>  Port (default: 22)
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -p <port>  Port [default: 22]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const parameter of parametersWithValues(command)) {
    if (parameter.fallback === undefined && statedDefault(descriptionOf(parameter)) !== "")
      warn(text, parameter, "[default: VALUE]");
  }
  for (const option of command.options) {
    if (option.role === Role.Flag && statesFlagDefault(option)) warn(text, option, "[default: on] or [default: off]");
  }
}

function warn(text: CheckedText, parameter: Parameter, annotation: string): void {
  text.warn(parameter.line, `the default of ${parameter.label} is only described, not set; write ${annotation}`);
}
