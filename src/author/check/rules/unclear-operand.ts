import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { isProgram } from "../../../usage/match/wrapping.ts";
import { lastWordOfKey } from "../../../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../../../usage/read/lines/vocabulary.ts";
import { holdsList, isNumeric } from "../../../usage/spec/parameter.ts";
import { type Form, Kind, leavesOf, type Pattern } from "../../../usage/spec/pattern.ts";
import { type Command, Matching } from "../../../usage/spec/spec.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { needsStrict } from "../usage-lines.ts";

const SINGULARS = "address status alias class process pass basis canvas this series dns os tls https bus";

export function rule(): Rule {
  return {
    kind: "unclear-operand",
    summary: "The usage line may not give an operand the meaning that it seems to.",
    explanation: `Write an operand as <file>, an optional one as [<file>], and a list as <file>...
Then getopt counts the operands, and sets a variable for each. With --strict, a
plain lower-case word is one that the user must type as it is.`,
    bad: `#!/bin/sh
## Usage: backup <files>
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup <file>...
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  inspection.forEachCommand(checkCommand);
}

function checkCommand(text: CheckedText, command: Command): void {
  for (const form of command.forms) {
    for (const leaf of leavesOf(form.pattern)) checkWord(text, command, form, leaf);
  }
  const isUnnamed = command.forms.length > 0 && command.matching === Matching.Free && command.subcommands.size === 0;
  if (isUnnamed && !needsStrict(command, text.request))
    text.warn(
      command.forms[0]!.line,
      `these operands get no variables and are not counted; write them as in ${text.spec.name} <host> [<file>...]`,
    );
}

function checkWord(text: CheckedText, command: Command, form: Form, leaf: Pattern): void {
  const word = leaf.text;
  if (leaf.kind === Kind.Literal && text.request.strict) {
    if (isCommonPlaceholder(word) && !isAmong("list format count", word))
      text.warn(
        form.line,
        `with --strict, the user must type the word '${word}' itself; for an operand, write <${word}>`,
      );
  } else if (leaf.kind === Kind.Operand && command.matching !== Matching.Free) {
    const operand = leaf.parameter!;
    if (isPlural(lowerCased(operand.key)) && !isNumeric(operand) && !isProgram(operand) && !holdsList(operand))
      text.warn(form.line, `${word} is read as one operand; write ${word}... for several, or use the singular`);
  }
}

function isPlural(key: string): boolean {
  if (key.length <= 3 || !key.endsWith("s") || key.endsWith("ss") || key.endsWith("fs")) return false;
  return !isAmong(SINGULARS, lastWordOfKey(key));
}
