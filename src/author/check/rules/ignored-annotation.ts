import { hasDivider } from "../../../usage/match/automaton.ts";
import { isProgram, stagesOf } from "../../../usage/match/wrapping.ts";
import { keyOfTerm, standsForSubcommand } from "../../../usage/read/forms/placeholders.ts";
import { isAnnotationKey, takesValue } from "../../../usage/spec/annotations.ts";
import { Part, type Piece } from "../../../usage/spec/page.ts";
import type { Parameter } from "../../../usage/spec/parameter.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "ignored-annotation",
    summary: "An annotation has no effect where it is.",
    explanation: `Most annotations work only in the row of an option that takes a value, or of an
operand. This one is in another kind of row, or repeats one that came before, or
cannot work for some other reason that the message gives.`,
    bad: `#!/bin/sh
## Usage: backup [options]
##   -o  Save a copy [matches: *.tar]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [options]
##   -o <file>  Save a copy [matches: *.tar]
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
    const isVariable = piece.parameter !== undefined;
    if (piece.part === Part.Command || (piece.part === Part.Term && !isVariable)) checkOtherRow(text, command, piece);
  }
  checkProgramStart(text, command);
}

/** On the row of a command, or of something that is neither an option nor an operand. */
function checkOtherRow(text: CheckedText, command: Command, piece: Piece): void {
  const choosesCommand = command.subcommands.size > 0 && standsForSubcommand(keyOfTerm(piece.text));
  const effective = choosesCommand ? "default" : piece.command >= 0 ? "deprecated" : "";
  for (const part of piece.written.split("[").slice(1)) {
    const key = part.split("]")[0]!.split(":")[0]!;
    const isAnnotation = isAnnotationKey(key) && (part.charAt(key.length) === ":" || !takesValue(key));
    if (!isAnnotation || key === effective) continue;
    const what =
      piece.part === Part.Command ? "a command's row" : `${piece.text}, which is not an option or an operand`;
    text.warn(piece.line, `[${key}] has no effect on ${what}; move it to an option or an operand, or remove it`);
  }
}

/** After a list, there is no telling which word is the program while options are still being read. */
function checkProgramStart(text: CheckedText, command: Command): void {
  const operand = command.operands.find((each: Parameter): boolean => isProgram(each));
  if (operand === undefined || hasDivider(command) || stagesOf(text.spec, command).length > 0) return;
  const reasonAndFix =
    command.subcommands.size > 0
      ? "it comes before a command; remove [type: command]"
      : "a list comes before it; put a -- between them in the usage line";
  text.warn(operand.line, `options cannot end at ${operand.label}, because ${reasonAndFix}`);
}
