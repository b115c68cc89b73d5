import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { tokensIn } from "../../../script/syntax/words.ts";
import { didYouMean } from "../../../usage/suggest.ts";
import { GivenVariables, sourcesFiles } from "../given-variables.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** Each guess looks at every variable. */
const MOST_GUESSES = 50;

export function rule(): Rule {
  return {
    kind: "unknown-variable",
    summary: "The script reads a variable that its help text does not set.",
    explanation: `In usage mode, getopt sets a variable for each option and operand in the help
text. This name looks like one of those, but it is not, so it is always empty.
\`getopt --check SCRIPT\` lists the variables that are set.`,
    bad: `#!/bin/sh
## Usage: backup [--verbose]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
echo "$opt_verbos"`,
    good: `#!/bin/sh
## Usage: backup [--verbose]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
echo "$opt_verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (!inspection.isUsageMode || !inspection.hasAllTexts) return;
  const given = new GivenVariables(inspection);
  const seen = new Set<string>();
  for (const node of inspection.script.nodes) {
    for (const name of variablesReadBy(inspection.script, node)) {
      if (given.all.has(name) || given.isOwn(name) || seen.has(name)) continue;
      if (!given.stems.some((stem: string): boolean => name.startsWith(stem) && name !== stem)) continue;
      seen.add(name);
      const guess = seen.size > MOST_GUESSES ? "" : didYouMean(name, [...given.all], "$");
      if (guess === "" && sourcesFiles(inspection.survey.names)) continue;
      const fix = guess === "" ? "; add its option or operand to the help text" : guess;
      inspection.warn(node, `the help text does not set $${name}${fix}`);
    }
  }
}

function variablesReadBy(script: Script, node: Node): string[] {
  if (node.kind === Syntax.Parameter) return node.prefix === "!" || node.operator.endsWith("=") ? [] : [node.text];
  const isBare =
    node.kind === Syntax.Text && script.parentOf(node).kind === Syntax.Arithmetic && !node.text.includes("=");
  return isBare ? tokensIn(node.text.split("-").join(" ")) : [];
}
