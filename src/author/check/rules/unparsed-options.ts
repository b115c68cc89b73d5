import {
  isCommandLeaf,
  leavesRestToCommand,
  showsOptionsAfterCommand,
} from "../../../usage/read/forms/after-command.ts";
import { isAction, type Parameter } from "../../../usage/spec/parameter.ts";
import { type Form, Kind, leavesOf, type Pattern } from "../../../usage/spec/pattern.ts";
import { type Command, handsOn, hasCommands, lineage } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { looksLikeWrapper } from "../usage-lines.ts";

export function rule(): Rule {
  return {
    kind: "unparsed-options",
    summary: "The usage line shows options in a place where getopt does not parse them.",
    explanation: `With --stop-at-operand, everything after the first operand is an operand too.
Likewise, everything after a command that has no usage line of its own is left
in "$@". An option that the user types there is not parsed, and its variable is
not set.`,
    bad: `#!/bin/sh
## Usage: backup <file> [-v]
parsed=$(getopt --stop-at-operand --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup <file> [-v]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  if (text.request.stopAtOperand) for (const form of command.forms) checkAfterOperand(text, command, form);
  checkAfterCommand(text, command);
}

/** --stop-at-operand is for the command that wraps a program, but holds for the others too. */
function checkAfterOperand(text: CheckedText, command: Command, form: Form): void {
  const leaves = leavesOf(form.pattern);
  const first = leaves.findIndex((leaf: Pattern): boolean => leaf.kind === Kind.Operand);
  if (first < 0 || command.subcommands.size > 0) return;
  // Those that it shows after an operand; or, if it is one of several commands and no wrapper, all its own.
  const isOneOfSeveral = command.parent >= 0 || (hasCommands(text.spec) && command.forms.length > 1);
  const isAnywhere = isOneOfSeveral && !looksLikeWrapper(form);
  const shown = leaves.slice(isAnywhere ? 0 : first).filter((leaf: Pattern): boolean => leaf.kind === Kind.Option);
  const options = shown
    .map((leaf: Pattern): Parameter => leaf.parameter!)
    .concat(isAnywhere && command.parent >= 0 ? command.options.slice(0, 2) : []);
  const option = options.find((each: Parameter): boolean => !isAction(each));
  if (option === undefined) return;
  text.warn(
    form.line,
    `with --stop-at-operand, ${option.label} after ${leaves[first]!.text} is read as an operand; remove that flag, and put [type: command] in the row of any operand that starts another command`,
  );
}

/** Options after a command that has no block may be meant as the listed ones, or as the command's own. */
function checkAfterCommand(text: CheckedText, command: Command): void {
  const spec = text.spec;
  const words = [...command.subcommands.keys()].filter((name: string): boolean =>
    handsOn(spec.commands[command.subcommands.get(name)!]!),
  );
  const noneHasBlock = words.length === command.subcommands.size;
  const form = command.forms.find(
    (each: Form): boolean => showsOptionsAfterCommand(each) || (noneHasBlock && endsInCommand(each)),
  );
  if (
    form === undefined ||
    words.length === 0 ||
    lineage(spec, command).every((each: Command): boolean =>
      each.options.every((option: Parameter): boolean => isAction(option)),
    )
  )
    return;
  text.warn(
    form.line,
    `options after '${words[0]!}' stay in "$@", because it has no usage line of its own; give each command a usage line, or write <command> [<args>...] if that is what you want`,
  );
}

function endsInCommand(form: Form): boolean {
  const leaves = leavesOf(form.pattern);
  return leaves.length > 0 && isCommandLeaf(leaves[leaves.length - 1]!) && !leavesRestToCommand(form);
}
