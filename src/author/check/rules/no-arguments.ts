import { isAmong } from "../../../bytes/spacing.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import type { Names } from "../../../script/find/names.ts";
import { interpreterOf } from "../../../script/syntax/parse.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { Syntax } from "../../../script/syntax/tree.ts";
import { argumentsOf, commandName, variableIn } from "../../../script/syntax/words.ts";
import { shown, VALUE } from "../../../script/trace/marks.ts";
import { Role, type Use } from "../../../script/trace/path.ts";
import { soundOptions } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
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
  // A library's functions are called from other files.
  if (survey.tracers.length === 0 || interpreterOf(inspection.script.code) === "") return;
  for (const tracer of survey.tracers) {
    const scope = survey.names.scopeOf(tracer.parser.node);
    const call = scope.index === 0 || tracer.parser.isLooseTest() ? undefined : outermostCall(survey.names, scope, 0);
    if (call === undefined || readsArgumentsElsewhere(survey.names, call) || !readsOwnArguments(tracer)) continue;
    const given = argumentsOf(call)
      .map((word: Node): string => inspection.script.source(word))
      .join(" ");
    const words = lineThatFails(tracer, given);
    if (words.length === 0 || (!tracer.leadsTo([], []) && !tracer.leadsTo(words, words))) continue;
    const name = commandName(call);
    const line = words.map((word: string): string => shown(word));
    const effect =
      given === ""
        ? `${line[0]!} is ignored: ${name} is called without the script's arguments`
        : `${name} gets ${given.includes("*") ? "all the arguments as one word" : "only the first argument"}`;
    inspection.warn(call, `in \`${[survey.name].concat(line).join(" ")}\`, ${effect}; write \`${name} "$@"\``).example =
      line;
    return;
  }
}

/** None if the function may well be meant to get just these words. */
function lineThatFails(tracer: Tracer, given: string): string[] {
  const options = soundOptions(tracer, "");
  const lines = options.map((option: Declared): string[] => tracer.wordsFor(option.name, option.arity, VALUE));
  if (lines.length === 0 || given === "") return lines.length === 0 ? [] : lines[0]!;
  const withValue = lines.filter((line: string[]): boolean => line.length > 1);
  if (withValue.length > 0 && isAmong('$1 "$1" "${1}" "$*" "${*}"', given)) return withValue[0]!;
  return lines.length > 1 && isAmong('"$*" "${*}"', given) ? lines[0]!.concat(lines[1]!) : [];
}

/** The loop may read an array, and not "$@". */
function readsOwnArguments(tracer: Tracer): boolean {
  const isChosen = (use: Use): boolean => use.role === Role.Chosen && use.word !== "--" && use.word !== "";
  return tracer.trace([]).isSure() && !tracer.trace([]).allUses().some(isChosen);
}

/** A script that does has some other plan for them. To count them is no reading. */
function readsArgumentsElsewhere(names: Names, call: Node): boolean {
  return ["@", "*", "1", "2"].some((name: string): boolean =>
    names.uses.of(name).some((use: Node): boolean => names.scopeOf(use).index === 0 && !call.holds(use)),
  );
}

/** The function's one call, or else the call of the function that hands it `"$@"`. */
function outermostCall(names: Names, scope: Node, depth: number): Node | undefined {
  const calls = names.commands.of(scope.text);
  if (calls.length !== 1 || depth > DEEPEST_CALL) return undefined;
  const call = calls[0]!;
  const words = argumentsOf(call);
  const caller = names.scopeOf(call);
  if (words.length === 1 && variableIn(words[0]!) === "@")
    return caller.index > 0 ? outermostCall(names, caller, depth + 1) : undefined;
  const isInLoop = names.script.around(call, Syntax.While).index + names.script.around(call, Syntax.For).index > 0;
  return !isInLoop && (caller.index === 0 || (words.length === 0 && isAmong("main _main", caller.text)))
    ? call
    : undefined;
}
