import { isAmong } from "../../../bytes/spacing.ts";
import type { Names } from "../../../script/find/names.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, tokensIn, variableIn } from "../../../script/syntax/words.ts";
import { GivenVariables } from "../given-variables.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** They take their operands as they are. */
const FILE_COMMANDS = "cat chmod chown cp du find grep gzip head ln ls mkdir mv rm rmdir sort stat tail tar touch wc";
/** They read their arguments as shell code. */
const SHELLS = "eval sh bash ssh su xargs";
const LONGEST_BODY = 10000;

export function rule(): Rule {
  return {
    kind: "list-needs-eval",
    summary: "A list of quoted words is used without eval, so its items keep their quotes.",
    explanation: `In usage mode, a list is one string in which each item is quoted, as in 'a b'
'c'. That keeps items with spaces apart, but only eval removes the quotes. Write
eval "set -- $list" and then use "$@". In bash, ksh or zsh you can instead add
-s bash, -s ksh or -s zsh to the getopt line, and get an array.`,
    bad: `#!/bin/sh
## Usage: backup [--tag <name>]...
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
for tag in $opt_tag; do echo "$tag"; done`,
    good: `#!/bin/sh
## Usage: backup [--tag <name>]...
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
eval "set -- $opt_tag"
for tag in "$@"; do echo "$tag"; done`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (!inspection.isUsageMode || !inspection.hasAllTexts) return;
  const given = new GivenVariables(inspection);
  const names = inspection.survey.names;
  for (const name of given.all) {
    if (!given.isAlwaysQuotedList(name) || given.isOwn(name)) continue;
    for (const use of names.uses.of(name)) {
      if (!needsItems(names, use)) continue;
      const fix = `write eval "set -- $${name}" and then use "$@"`;
      inspection.warn(use, `$${name} is a list of quoted words, so here its items keep their quotes; ${fix}`);
    }
  }
}

/** Only where that is certain. To print the list, or to hand it to ssh or `sh -c`, is right. */
function needsItems(names: Names, use: Node): boolean {
  const script = names.script;
  const word = script.parentOf(use);
  if (variableIn(word) !== use.text) return false;
  const parent = script.parentOf(word);
  if (parent.kind !== Syntax.Array) {
    const command = commandName(parent);
    if (command === "printf" && !use.isQuoted && parent.kind === Syntax.Simple)
      return script.parentOf(parent).kind !== Syntax.Pipeline;
    return (command === "set" || isAmong(FILE_COMMANDS, command)) && !names.functions.has(command);
  }
  const holder = script.parentOf(parent);
  if (holder.kind === Syntax.For) return !mayRemoveQuotes(script.source(holder.body()).slice(0, LONGEST_BODY));
  // `eval list=($opt_tag)` and `cmd=(ssh host rm $arg_file)` are read by a shell again.
  return parent.children.length === 1 && commandName(script.parentOf(holder)) !== "eval" && holder.operator === "=";
}

function mayRemoveQuotes(code: string): boolean {
  return (
    code.includes("\\'") ||
    code.includes(`"'"`) ||
    tokensIn(code).some((word: string): boolean => isAmong(SHELLS, word))
  );
}
