import { isProgram, stagesOf } from "../../../usage/match/wrapping.ts";
import { type Parameter, ValueType } from "../../../usage/spec/parameter.ts";
import { contains, type Form, formsToMatch, Kind, leavesOf, type Pattern } from "../../../usage/spec/pattern.ts";
import type { Command, Spec } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { looksLikeWrapper, namesProgram, passesOnUnknown, wordsAmong } from "../usage-lines.ts";

/** --emit usage follows this advice by itself. */
export const ADD_THE_FLAG = "add --stop-at-operand";

export function rule(): Rule {
  return {
    kind: "wrapped-command",
    summary: "The script runs another command, but getopt would parse that command's options too.",
    explanation: `In \`retry -n 3 ls -l\`, the -l is meant for ls. getopt looks for options in the
whole command line, so it would reject -l as unknown. Tell it where to stop:
with --stop-at-operand, with [type: command] in the row of the operand, or with
a -- in the usage line.`,
    bad: `#!/bin/sh
## Usage: retry [-n <times>] <program> [<arg>...]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: retry [-n <times>] <program> [<arg>...]
parsed=$(getopt --stop-at-operand --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  if (text.request.stopAtOperand || passesOnUnknown(text.request) || command.subcommands.size > 0) return;
  for (const form of command.forms) {
    if (leavesOf(form.pattern).some(isProgramLeaf) || contains(form.pattern, Kind.Divider) || !looksLikeWrapper(form))
      continue;
    // The flag would hold for the other commands and usage lines too.
    const isAlone = text.spec.commands.length === 1 && formsToMatch(command.forms).length === 1;
    const fix = isAlone ? ADD_THE_FLAG : markProgram(text.spec, command, form);
    text.warn(
      form.line,
      `this seems to run another command, whose options would be parsed as the script's own; ${fix}`,
    );
  }
}

function isProgramLeaf(leaf: Pattern): boolean {
  return leaf.kind === Kind.Operand && isProgram(leaf.parameter!);
}

/** How to say where the form's program starts: at an operand named so, else at the one before the last. */
function markProgram(spec: Spec, command: Command, form: Form): string {
  const words = wordsAmong(leavesOf(form.pattern)).filter((leaf: Pattern): boolean => leaf.kind !== Kind.Literal);
  if (words.length === 0) return "show a -- before it";
  const named = words.find((leaf: Pattern): boolean => namesProgram(leaf));
  const leaf = named ?? words[Math.max(words.length - 2, 0)]!;
  const operand = leaf.parameter;
  if (operand === undefined || !command.operands.includes(operand) || !wouldStart(spec, command, operand))
    return `show a -- before ${leaf.text}`;
  const row = `an indented row '${operand.label}  What to run [type: command]'`;
  return command.help.length === 0 ? `give it a 'Usage:' block of its own, with ${row}` : `give it ${row}`;
}

/** Whether options could end at the operand. It is tried, and put back. */
function wouldStart(spec: Spec, command: Command, operand: Parameter): boolean {
  const type = operand.type;
  const wraps = command.wraps;
  operand.type = ValueType.Command;
  command.wraps = true;
  const starts = stagesOf(spec, command).length > 0;
  operand.type = type;
  command.wraps = wraps;
  return starts;
}
