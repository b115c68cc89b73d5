import { isDigit, lowerCased } from "../../../bytes/characters.ts";
import { isNegatable, type OptionName, type Parameter, Role } from "../../../usage/spec/parameter.ts";
import { contains, type Form, Kind } from "../../../usage/spec/pattern.ts";
import { type Command, lineage } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import { descriptionOf } from "../descriptions.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { passesOnUnknown } from "../usage-lines.ts";

export function rule(): Rule {
  return {
    kind: "unclear-option",
    summary: "The help text may not declare the options that it seems to.",
    explanation: `Each option needs a row that starts with a dash. Names in one row, with commas
between them, are one option and set one variable. Here getopt may have joined
two options, split one, or found none where you meant one. \`getopt --check
SCRIPT\` lists the options that it has read.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   --start, --stop  Start or stop the server
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   --start  Start the server
##   --stop   Stop the server
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const option of command.options) {
    if (option.role === Role.Flag) checkSharedRow(text, option);
  }
  checkNoneRead(text, command);
}

/** `--start, --stop  Start or stop it`, `-4, -6  Use IPv4 or IPv6` */
function checkSharedRow(text: CheckedText, flag: Parameter): void {
  const description = lowerCased(descriptionOf(flag));
  if (isNegatable(flag) || !(description.includes(" or ") || description.includes("/"))) return;
  const spoken = flag.names.filter((name: OptionName): boolean => {
    const word = name.text.slice(name.text.length === 2 ? 1 : 2);
    return (word.length > 1 || isDigit(word.charCodeAt(0))) && description.includes(word);
  });
  if (spoken.length < 2 || spoken[0]!.text.startsWith(spoken[1]!.text) || spoken[1]!.text.startsWith(spoken[0]!.text))
    return;
  text.warn(
    flag.line,
    `${spoken[0]!.text} and ${spoken[1]!.text} are read as one option; if they are two, give each a row`,
  );
}

function checkNoneRead(text: CheckedText, command: Command): void {
  const form = command.forms.find((each: Form): boolean => contains(each.pattern, Kind.AnyOptions));
  if (
    form === undefined ||
    passesOnUnknown(text.request) ||
    command.subcommands.size > 0 ||
    lineage(text.spec, command).some((each: Command): boolean => each.options.length > 0)
  )
    return;
  text.warn(
    form.line,
    "this usage line mentions options, but none was found; give each option a line of its own that starts with a dash",
  );
}
