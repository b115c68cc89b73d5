import { isAmong } from "../../../bytes/spacing.ts";
import type { Names } from "../../../script/find/names.ts";
import { interpreterOf } from "../../../script/syntax/parse.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { argumentsOf, commandName, variableIn } from "../../../script/syntax/words.ts";
import { shown } from "../../../script/trace/marks.ts";
import { Role, type Use } from "../../../script/trace/path.ts";
import { anotherOption } from "../branch-values.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const DEEPEST_CALL = 3;

export function rule(): Rule {
  return {
    kind: "no-arguments",
    summary: 'The function that parses the options is called without "$@".',
    explanation: `Inside a function, \`$1\` and getopts see the function's own arguments, not those
of the script. If it is called with none, every option is ignored.`,
    bad: `#!/bin/sh
parse() {
  while getopts n: option; do
    case $option in
      n) name=$OPTARG ;;
      *) exit 2 ;;
    esac
  done
}
parse
echo "$name"`,
    good: `#!/bin/sh
parse() {
  while getopts n: option; do
    case $option in
      n) name=$OPTARG ;;
      *) exit 2 ;;
    esac
  done
}
parse "$@"
echo "$name"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  const survey = inspection.survey;
  const names = survey.names;
  // A library's functions are called from other files. A script that reads its arguments has some other plan for them.
  if (survey.tracers.length === 0 || interpreterOf(inspection.script.code) === "" || readsArguments(names)) return;
  for (const tracer of survey.tracers) {
    const scope = names.scopeOf(tracer.parser.node);
    const call = scope.index === 0 || tracer.parser.isLooseTest() ? undefined : callWithoutArguments(names, scope, 0);
    const option = call === undefined ? [] : anotherOption(tracer, "");
    if (call === undefined || option.length === 0 || (!tracer.leadsTo([], []) && !tracer.leadsTo(option, option)))
      continue;
    // The loop may read an array, and not "$@".
    const isChosen = (use: Use): boolean => use.role === Role.Chosen && use.word !== "--" && use.word !== "";
    if (tracer.trace([]).allUses().some(isChosen) || !tracer.trace([]).isSure()) continue;
    const words = option.map((word: string): string => shown(word));
    const name = commandName(call);
    inspection.warn(
      call,
      `in \`${[survey.name].concat(words).join(" ")}\`, ${option[0]!} is ignored: ${name} is called without the script's arguments; write \`${name} "$@"\``,
    ).example = words;
    return;
  }
}

/** Other than to count them. */
function readsArguments(names: Names): boolean {
  return ["@", "*", "1"].some((name: string): boolean =>
    names.uses.of(name).some((use: Node): boolean => names.scopeOf(use).index === 0),
  );
}

/** The function's one call, or the call of the function that hands it `"$@"`, if that has no arguments. */
function callWithoutArguments(names: Names, scope: Node, depth: number): Node | undefined {
  const calls = names.commands.of(scope.text);
  if (calls.length !== 1 || depth > DEEPEST_CALL) return undefined;
  const call = calls[0]!;
  const words = argumentsOf(call);
  const caller = names.scopeOf(call);
  if (words.length === 0) return caller.index === 0 || isAmong("main _main", caller.text) ? call : undefined;
  const handsOn = words.length === 1 && variableIn(words[0]!) === "@" && caller.index > 0;
  return handsOn ? callWithoutArguments(names, caller, depth + 1) : undefined;
}
