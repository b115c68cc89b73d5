import { Arity } from "../../../scan/arity.ts";
import { Part } from "../../../usage/spec/page.ts";
import { type OptionName, type Parameter, Role } from "../../../usage/spec/parameter.ts";
import { Kind, leavesOf } from "../../../usage/spec/pattern.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "optional-value",
    summary: "The help text shows an optional value in a way that users cannot type.",
    explanation: `An optional value must be attached to its option, as in --color=red or -cred.
With a space, as the help text suggests, the value is taken for an operand. Show
it attached, or make the value required.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   --color [<when>]  Use colours
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   --color[=<when>]  Use colours
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const piece of command.page) {
    const option = piece.parameter;
    if (piece.part !== Part.Option || option === undefined) continue;
    if (piece.text.includes(" [") || piece.text.includes("\t[")) checkOption(text, option);
  }
  for (const form of command.forms) {
    for (const leaf of leavesOf(form.pattern)) {
      if (leaf.kind !== Kind.Option) continue;
      const option = leaf.parameter!;
      if (option.line === form.line && form.text.includes(` [${option.placeholder}]`)) checkOption(text, option);
    }
  }
}

function checkOption(text: CheckedText, option: Parameter): void {
  if (option.role !== Role.Value || !option.names.some((name: OptionName): boolean => name.arity === Arity.Optional))
    return;
  const label = option.label;
  const joint = label.length > 2 ? "=" : "";
  text.warn(
    option.line,
    `the optional value of ${label} only works when it is attached, as in ${label}${joint}VALUE; write ${label}[${joint}<value>], or ${label} <value> if it is required`,
  );
}
