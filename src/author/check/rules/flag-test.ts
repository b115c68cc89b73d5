import { isAllDigits } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { isTest, type Names } from "../../../script/find/names.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { hasUnquoted, isPlain, textOfWord, variableIn } from "../../../script/syntax/words.ts";
import { GivenVariables } from "../given-variables.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const JOINERS = "&& || -a -o";
const EQUALITIES = "= == !=";

export function rule(): Rule {
  return {
    kind: "flag-test",
    summary: 'A flag is tested as if it could be empty or "true", but it is always a number.',
    explanation: `In usage mode, a flag's variable is 0 when the flag is not given, and 1 (or a
count) when it is. The same goes for the has_ variables. So a test with -n, -z
or against a word such as "true" gives the same answer whatever the user typed.
Compare with 0 or 1 instead.`,
    bad: `#!/bin/sh
## Usage: backup [--dry-run]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
if [ "$opt_dry_run" = true ]; then echo "doing nothing"; fi`,
    good: `#!/bin/sh
## Usage: backup [--dry-run]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
if [ "$opt_dry_run" = 1 ]; then echo "doing nothing"; fi`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (!inspection.isUsageMode || !inspection.hasAllTexts) return;
  const given = new GivenVariables(inspection);
  const names = inspection.survey.names;
  const parsedAt = inspection.texts[0]!.caller!.line.place.start;
  for (const name of given.all) {
    if (!given.isFlag(name) || given.isOwn(name)) continue;
    for (const use of names.uses.of(name)) {
      const isBeforeParsing = use.start < parsedAt && names.scopeOf(use).index === 0;
      const mistake = isBeforeParsing || use.prefix !== "" ? "" : mistakeAt(names, use);
      if (mistake !== "")
        inspection.warn(use, `$${name} is always a number, 0 if the option is not given, so ${mistake}`);
    }
  }
}

/** What goes wrong and the fix; else empty. */
function mistakeAt(names: Names, use: Node): string {
  const script = names.script;
  const word = script.parentOf(use);
  const command = script.parentOf(word);
  const isGiven = `[ "$${use.text}" != 0 ]`;
  if (isAmong("+ :+", use.operator)) {
    // `${opt_v+set}` in a test may ask whether the getopt line has run.
    return use.operator === "+" && isTest(command)
      ? ""
      : `\${${use.text}${use.operator}...} always expands; test ${isGiven} instead`;
  }
  if (variableIn(word) !== use.text) return "";
  if (command.kind === Syntax.Simple && word.rank === 0) return `it cannot be run like true or false; write ${isGiven}`;
  if (command.kind === Syntax.Arithmetic || !isTest(command) || isTestedAgain(names, use, command)) return "";
  const before = textBeside(command, word, -1);
  const after = textBeside(command, word, 1);
  if (before === "-z") return `it is never empty; write [ "$${use.text}" = 0 ]`;
  const isAlone =
    (before === "" || isAmong(`[ test ( ! ${JOINERS}`, before)) && (after === "" || isAmong(`] ) ${JOINERS}`, after));
  if (before === "-n" || isAlone) return `it is never empty; write ${isGiven}`;
  const side = isAmong(EQUALITIES, after) ? 2 : isAmong(EQUALITIES, before) ? -2 : 0;
  const other = side === 0 ? undefined : wordBeside(command, word, side);
  if (other === undefined || !isPlain(other) || hasUnquoted(other, "(") || isAllDigits(textOfWord(other))) return "";
  const value = textOfWord(other);
  return `it is never ${value === "" ? "empty" : `'${value}'`}; compare it with 0 or 1`;
}

function wordBeside(command: Node, word: Node, distance: number): Node | undefined {
  const rank = word.rank + distance;
  const isWord = rank >= 0 && rank < command.children.length && command.children[rank]!.kind === Syntax.Word;
  return isWord ? command.children[rank]! : undefined;
}

function textBeside(command: Node, word: Node, distance: number): string {
  const other = wordBeside(command, word, distance);
  return other === undefined ? "" : textOfWord(other);
}

/** `[ -n "$opt_v" ] && [ "$opt_v" -gt 0 ]` is only too careful. */
function isTestedAgain(names: Names, use: Node, test: Node): boolean {
  const script = names.script;
  const outer = script.parentOf(test).kind === Syntax.Chain ? script.parentOf(test) : test;
  return names.uses
    .near(use.text, use)
    .some(
      (other: Node): boolean => other !== use && outer.holds(other) && isTest(script.parentOf(script.parentOf(other))),
    );
}
