import { skipSpaces, trimmed, wordAt, wordsOf } from "../../../bytes/spacing.ts";
import { isAnnotationKey } from "../../../usage/spec/annotations.ts";
import { isAction, isPath, type Parameter, Role } from "../../../usage/spec/parameter.ts";
import { type Command, declaredParameters } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "annotation-value",
    summary: "The value in an annotation is not read the way it was probably meant.",
    explanation: `getopt takes the value in [default: ...] or [choices: ...] literally, up to the
closing bracket. Quotes become part of it, and variables and commands are not
expanded. Choices need commas between them, and each annotation needs its own
pair of brackets.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -b <name>  Branch [default: "main"]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -b <name>  Branch [default: main]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const parameter of declaredParameters(command)) {
    if (isAction(parameter)) continue;
    for (const value of [parameter.fallback ?? "", parameter.implied ?? "", parameter.choices.join(", ")]) {
      const key = swallowedKey(value);
      if (key !== "") text.warn(parameter.line, `'${key}' is read as part of '${value}'; give it brackets of its own`);
    }
    if (parameter.choices.length > 0) checkChoices(text, parameter.line, parameter.choices);
    if (parameter.role !== Role.Flag) checkDefault(text, parameter, parameter.fallback ?? "");
  }
}

/** `env` in `[default: 3, env: X]`, and `required` in `[choices: a, b; required]`. Else empty. */
function swallowedKey(value: string): string {
  for (const part of value.split(";").join(",").split(",").slice(1)) {
    const word = wordAt(part, skipSpaces(part, 0));
    const key = word.split(":")[0]!;
    if (word.includes(":") ? isAnnotationKey(key) : word === "required" && trimmed(part) === word) return key;
  }
  return "";
}

function checkChoices(text: CheckedText, line: number, choices: string[]): void {
  const first = choices[0]!;
  const words = wordsOf(first.split("|").join(" ").split(" or ").join(" "));
  if (first.startsWith("`") || (first.startsWith("$") && first.length > 1)) {
    text.warn(line, `the choice ${first} is taken literally, and never run or expanded; list the values themselves`);
  } else if (choices.length === 1 && words.length > 1) {
    text.warn(line, `'${first}' is read as one choice; write [choices: ${words.join(", ")}]`);
  } else if (choices.every((choice: string): boolean => isQuoted(choice))) {
    const bare = choices.map((choice: string): string => choice.slice(1, -1));
    text.warn(line, `the quotes are part of the choices; write [choices: ${bare.join(", ")}]`);
  }
}

function checkDefault(text: CheckedText, parameter: Parameter, value: string): void {
  const subject = `the default of ${parameter.label}`;
  if (isQuoted(value))
    text.warn(parameter.line, `the quotes are part of ${subject}; write [default: ${value.slice(1, -1)}]`);
  else if (value.startsWith("~/") && !isPath(parameter))
    text.warn(parameter.line, `the ~ in ${subject} is not expanded; to expand it, write [type: path] too`);
  else if (value.startsWith("$"))
    text.warn(
      parameter.line,
      `${subject} is taken literally, and not expanded; write [env: NAME] for a variable, or ~/ and [type: path] for the home directory`,
    );
}

function isQuoted(value: string): boolean {
  return value.length > 1 && "'\"`".includes(value.charAt(0)) && "'\"`".includes(value.slice(-1));
}
