import { isAmong } from "../../../bytes/spacing.ts";
import { interpreterOf, interpreterWords } from "../../../script/syntax/parse.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord } from "../../../script/syntax/words.ts";
import { type Variable, variablesOf } from "../../../usage/emit/variables.ts";
import { type Parameter, Role } from "../../../usage/spec/parameter.ts";
import type { CheckedText } from "../checked-text.ts";
import { GivenVariables, sourcesFiles } from "../given-variables.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "unused-options",
    summary: "The script never reads any variable that its help text sets.",
    explanation: `In usage mode, --verbose sets $opt_verbose, and <file> sets $arg_file. This
script accepts its options and then ignores them all. Usually it still reads the
variables of the loop that it had before, or leaves out the --prefix. \`getopt
--check SCRIPT\` lists the variables that are set.`,
    bad: `#!/bin/sh
## Usage: backup [--verbose]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
if [ "$verbose" = 1 ]; then echo starting; fi`,
    good: `#!/bin/sh
## Usage: backup [--verbose]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
if [ "$opt_verbose" = 1 ]; then echo starting; fi`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (!inspection.isUsageMode || !inspection.hasAllTexts) return;
  const text = inspection.texts[0]!;
  const caller = text.caller!;
  const option = variablesOf(text.spec).find((each: Variable): boolean => isForScript(each.parameters[0]!));
  if (option === undefined || !hasWorkToDo(inspection, text) || mayReadVariables(inspection)) return;
  const example = `${option.parameters[0]!.label} is in $${text.request.prefix}${option.name}`;
  inspection.warnAt(
    caller.node(),
    caller.line.place.start,
    `the script reads none of the variables that getopt sets, so its options have no effect; for example, ${example}`,
  );
}

/** Not an operand, which is also in "$@", and not an option that is there only to be accepted or is for getopt itself. */
function isForScript(parameter: Parameter): boolean {
  const isOption = parameter.role === Role.Flag || parameter.role === Role.Value;
  return isOption && !parameter.hidden && parameter.deprecation === undefined && !parameter.isDotenv;
}

/** Not a skeleton, a library whose user reads the variables, or a script that only validates its arguments. */
function hasWorkToDo(inspection: Inspection, text: CheckedText): boolean {
  const script = inspection.script;
  const names = inspection.survey.names;
  const caller = text.caller!;
  const place = caller.line.place;
  const node = caller.node();
  const scope = names.scopeOf(node);
  if (interpreterOf(script.code) === "" || place.statement.includes("BASH_SOURCE")) return false;
  if (scope.index > 0 && names.commands.of(scope.text).length === 0) return false;
  if (caller.line.obstacle !== "" || script.around(node, Syntax.Subshell).index > 0) return false;
  const keepsArguments = (use: Node): boolean => use.start < place.start && names.scopeOf(use) === scope;
  if (names.uses.of("@").some(keepsArguments) || names.uses.of("*").some(keepsArguments)) return false;
  const isWork = (command: Node): boolean =>
    command.start >= place.end && !isAmong(": true exit", commandName(command));
  return text.request.dispatch || script.all(Syntax.Simple, script.root).some(isWork);
}

/** By name, anywhere outside comments, or in a way that has no name in it. */
function mayReadVariables(inspection: Inspection): boolean {
  const script = inspection.script;
  const stems = new GivenVariables(inspection).stems;
  const commandVariable = `${inspection.texts[0]!.request.prefix}cmd`;
  if (sourcesFiles(inspection.survey.names)) return true;
  return (
    script.nodes.some((node: Node): boolean => {
      if (node.text === commandVariable || stems.some((stem: string): boolean => node.text.includes(stem))) return true;
      if (node.kind === Syntax.Parameter) return node.prefix !== "" && node.prefix !== "#";
      return node.kind === Syntax.Simple && reachesAnyVariable(node) && !isInGetoptLine(inspection, node);
    }) || interpreterWords(script.code).some(exportsAll)
  );
}

/** `eval`, `set -a`, a bare `set`, `declare -p` or `declare -n` */
function reachesAnyVariable(command: Node): boolean {
  const name = commandName(command);
  const words = argumentsOf(command).map((word: Node): string => textOfWord(word));
  if (isAmong("set setopt", name)) return words.length === 0 || words.some(exportsAll);
  if (isAmong("declare typeset local", name)) return words.length === 0 || isAmong("-p -n", words[0]!);
  return isAmong("eval compgen", name);
}

function exportsAll(word: string): boolean {
  return word === "allexport" || (word.startsWith("-") && word.includes("a"));
}

function isInGetoptLine(inspection: Inspection, node: Node): boolean {
  const place = inspection.texts[0]!.caller!.line.place;
  return node.start >= place.start && node.start < place.end;
}
