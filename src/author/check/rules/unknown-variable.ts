import { isAmong } from "../../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../../script/syntax/words.ts";
import { variablesOf } from "../../../usage/emit/variables.ts";
import type { Command } from "../../../usage/spec/spec.ts";
import { didYouMean } from "../../../usage/suggest.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const SETTERS = "read readarray mapfile getopts getopts_long eval let local declare typeset export readonly";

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
  const given = new Set<string>();
  const stems: string[] = [];
  for (const used of inspection.texts) {
    const spec = used.text.spec;
    const prefix = used.request.prefix;
    const hasVariables = spec.commands.some((command: Command): boolean => command.variables.length > 0);
    for (const stem of hasVariables ? ["opt_", "has_", "arg_", "env_"] : ["opt_", "has_", "arg_"]) {
      if (!stems.includes(prefix + stem)) stems.push(prefix + stem);
    }
    for (const variable of variablesOf(spec)) {
      given.add(prefix + variable.name);
      if (variable.presence !== "") given.add(prefix + variable.presence);
    }
  }
  const script = inspection.script;
  const commands = inspection.survey.names.commands;
  const own = ownVariables(script);
  for (const node of script.nodes) {
    for (const name of variablesReadBy(script, node)) {
      if (given.has(name) || own.has(name)) continue;
      if (!stems.some((stem: string): boolean => name.startsWith(stem) && name !== stem)) continue;
      const guess = didYouMean(name, [...given], "$");
      // Another file may set it.
      if (guess === "" && commands.of(".").length + commands.of("source").length > 0) continue;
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

/** Those that the script may set: by an assignment or a loop, or by naming them to a command such as `read` or `eval`. */
function ownVariables(script: Script): Set<string> {
  const own = new Set<string>();
  for (const node of script.nodes) {
    if (
      node.kind === Syntax.Assignment ||
      node.kind === Syntax.For ||
      (node.kind === Syntax.Parameter && node.operator.endsWith("="))
    )
      own.add(node.text);
    if (node.kind !== Syntax.Text) continue;
    const word = script.parentOf(node);
    const command = commandName(script.parentOf(word));
    const sets =
      word.kind === Syntax.Arithmetic
        ? node.text.includes("=")
        : isAmong(SETTERS, command) || (command === "printf" && word.rank === 2);
    for (const name of sets ? tokensIn(node.text.split("-").join(" ")) : []) own.add(name);
  }
  return own;
}
