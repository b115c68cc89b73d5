import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { shown, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import { changesArguments } from "../../../script/trace/nearby.ts";
import { Role, type Use } from "../../../script/trace/path.ts";
import { Feeding, type Tracer } from "../../../script/trace/tracer.ts";
import { isVariableName } from "../../../shell/variable.ts";
import { anotherOption } from "../branch-values.ts";
import { HELP_NAMES } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "getopt-output",
    summary: "The output of getopt does not get to the loop as it should.",
    explanation: `getopt prints the arguments in quotes, and only \`eval set -- "$parsed"\` turns
them back into "$@". Without \`eval\`, each value keeps its quotes. With \`-u\`, or
in the old form without \`-o\`, there are no quotes, so \`eval\` splits a value at
its spaces and runs any command in it.`,
    bad: `#!/bin/sh
parsed=$(getopt -o s: -- "$@") || exit
set -- $parsed
while true; do
  case $1 in
    -s) size=$2; shift 2 ;;
    *) break ;;
  esac
done
echo "$size"`,
    good: `#!/bin/sh
parsed=$(getopt -o s: -- "$@") || exit
eval set -- "$parsed"
while true; do
  case $1 in
    -s) size=$2; shift 2 ;;
    *) break ;;
  esac
done
echo "$size"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (!tracer.parser.callsGetopt()) continue;
    const options = tracer.parser.declared.options;
    const valued = options.find(
      (each: Declared): boolean =>
        each.arity === Arity.Required && tracer.traceOption(each.name).takings(VALUE).length > 0,
    );
    if (tracer.feeding === Feeding.WithoutDashes) checkDashes(inspection, tracer);
    else if (tracer.feeding === Feeding.None || tracer.feeding === Feeding.Unknown)
      checkUnused(inspection, tracer, valued);
    else if (valued !== undefined && tracer.feeding === Feeding.Quoted) checkQuotes(inspection, tracer, valued.name);
    else if (valued !== undefined && tracer.parser.declared.isUnquoted) checkEval(inspection, tracer, valued.name);
  }
}

/** Where the output goes nowhere at all, the script only wants getopt's verdict. */
function checkUnused(inspection: Inspection, tracer: Tracer, valued: Declared | undefined): void {
  const assignment = inspection.script.around(tracer.parser.node, Syntax.Assignment);
  if (assignment.index === 0 || inspection.survey.names.uses.of(assignment.text).length > 0) return;
  const advice = `the output of getopt is never used; add \`eval set -- "$${assignment.text}"\``;
  const options = tracer.parser.declared.options;
  if (tracer.feeding === Feeding.Unknown) {
    // Another variable is set in its place. One that the script never gives a value is empty.
    const isUnset = (use: Node): boolean =>
      inspection.survey.names.assignments.of(use.text).length === 0 && isVariableName(use.text);
    const sets = (command: Node): boolean =>
      changesArguments(command) && inspection.script.all(Syntax.Parameter, command).some(isUnset);
    if (
      options.length > 0 &&
      !inspection.survey.names.sourcesFiles() &&
      inspection.survey.names.commands.near("eval", assignment).some(sets)
    )
      report(
        inspection,
        tracer,
        tracer.wordsFor(options[0]!.name, options[0]!.arity, VALUE),
        `${options[0]!.name} is ignored: ${advice}`,
      );
    return;
  }
  if (tracer.trace([]).neverEnds()) {
    report(inspection, tracer, [], `the loop never ends: ${advice}`);
    return;
  }
  // Only getopt's output has these words taken apart.
  const letters = options.filter(
    (option: Declared): boolean =>
      option.name.length === 2 && option.arity === Arity.Flag && !isAmong(HELP_NAMES, option.name),
  );
  let word = letters.length < 2 ? "" : letters[0]!.name + letters[1]!.name.slice(1);
  if (valued !== undefined) word = valued.name.length === 2 ? valued.name + VALUE : `${valued.name}=${VALUE}`;
  if (word !== "" && !tracer.parser.branches.some((branch: Branch): boolean => branch.matches(word)))
    report(inspection, tracer, [word], `the loop does not understand ${shown(word)}: ${advice}`);
}

function checkDashes(inspection: Inspection, tracer: Tracer): void {
  const option = anotherOption(tracer, "");
  if (option.length > 0)
    report(
      inspection,
      tracer,
      option,
      `\`set\` takes ${option[0]!} for an option of the shell; write \`eval set -- "..."\``,
    );
}

function checkQuotes(inspection: Inspection, tracer: Tracer, name: string): void {
  const words = [name, VALUE];
  const outcome = tracer.traceStream(words, tracer.fedWords(words) ?? [], []);
  const stored = outcome.takings(VALUE).find((use: Use): boolean => use.role === Role.Stored);
  if (stored === undefined || stored.text !== `'${VALUE}'`) return;
  // The script may take the quotes off later.
  const script = inspection.script;
  const isCleaned = (use: Node): boolean =>
    use.operator.includes("/") ||
    use.operator.includes("#") ||
    commandName(script.around(use, Syntax.Simple)) === "eval" ||
    script.around(use, Syntax.Assignment).text === stored.name;
  if (inspection.survey.names.uses.near(stored.name, stored.node).some(isCleaned)) return;
  report(
    inspection,
    tracer,
    words,
    `${stored.name} is set to 'VALUE', with the quotes that getopt adds; write \`eval set -- "..."\``,
  );
}

function checkEval(inspection: Inspection, tracer: Tracer, name: string): void {
  // `set -- $parsed` splits too, but it is the way that the old getopt was meant to be used, and it runs nothing.
  const fed = tracer.fedWords([name, `"${VALUE}"`]);
  if (fed === undefined || !fed.includes(VALUE)) return;
  report(
    inspection,
    tracer,
    [name, `${VALUE} ${VALUE2}`],
    "the value is split in two, and could run as code: this call of getopt prints no quotes, and its output goes to eval; use -o, without -u",
  );
}

function report(inspection: Inspection, tracer: Tracer, words: string[], text: string): void {
  const example = exampleOf(inspection.survey, tracer.parser, words);
  inspection.warn(tracer.parser.node, `in ${example.text}, ${text}`).example = example.args;
}
