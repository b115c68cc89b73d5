import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { holdsList, type Parameter, Role } from "../../../usage/spec/parameter.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import { descriptionOf, parametersWithValues, plainWords } from "../descriptions.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const LOOKALIKES = "(required),(env:,(choices:,(range:,(type:,(repeat),(repeatable),(count),[possible values:";

export function rule(): Rule {
  return {
    kind: "missing-annotation",
    summary: "A description states a rule that getopt does not enforce.",
    explanation: `getopt acts only on annotations in square brackets, such as [required], [repeat]
and [env: NAME]. The same words in parentheses or in a sentence have no effect,
so the script does not do what its help says.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -u <user>  Who to log in as (required)
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -u <user>  Who to log in as [required]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const parameter of parametersWithValues(command)) checkLookalikes(text, parameter);
  const required = command.operands.concat(command.options).filter((each: Parameter): boolean => each.required);
  for (const option of command.options) {
    if (option.role === Role.Flag) checkExit(text, required, option);
    else if (option.role === Role.Value) checkRepeats(text, option);
  }
}

/** `(required)`, `(env: X)`, `Required. Who` */
function checkLookalikes(text: CheckedText, parameter: Parameter): void {
  const lowered = lowerCased(descriptionOf(parameter));
  for (const sign of LOOKALIKES.split(",")) {
    if (!lowered.includes(sign) || (sign === "(required)" && parameter.required)) continue;
    const key = sign.startsWith("[") ? "choices:" : sign.startsWith("(repeat") ? "repeat)" : sign.slice(1);
    const written = sign.endsWith(":") ? `${sign} ...${sign.startsWith("[") ? "]" : ")"}` : sign;
    const annotation = key.endsWith(":") ? `${key} ...` : key.slice(0, -1);
    text.warn(parameter.line, `${written} is only a description, and has no effect; write [${annotation}]`);
  }
  const saysRequired =
    lowered.startsWith("required.") || lowered.startsWith("required:") || lowered.endsWith(". required.");
  if (saysRequired && !parameter.required)
    text.warn(parameter.line, "'required' is only a description, and has no effect; write [required]");
}

/** `--list  List them and exit` */
function checkExit(text: CheckedText, required: Parameter[], flag: Parameter): void {
  const ending = plainWords(flag.description.slice(-20)).slice(-2).join(" ");
  if (flag.alone || (ending !== "and exit" && ending !== "then exit")) return;
  const needed = required.find((each: Parameter): boolean => each !== flag);
  if (needed !== undefined)
    text.warn(
      flag.line,
      `${needed.label} is required even with ${flag.label}; to allow ${flag.label} by itself, write [alone]`,
    );
}

function checkRepeats(text: CheckedText, option: Parameter): void {
  if (holdsList(option)) return;
  const prose = plainWords(descriptionOf(option)).join(" ");
  const isSaid = "multiple times,several times,more than once,be repeated"
    .split(",")
    .some((sign: string): boolean => prose.includes(sign));
  if (isSaid || isAmong("strings stringArray", option.placeholder))
    text.warn(option.line, `only the last value of ${option.label} is kept; to keep them all, write [repeat]`);
}
