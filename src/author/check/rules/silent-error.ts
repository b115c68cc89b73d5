import { Arity } from "../../../scan/arity.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Survey } from "../../survey.ts";
import { matchesDeclaredNames, onlyPicks } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "silent-error",
    summary: "A missing value goes unnoticed, because getopts was told to be silent.",
    explanation: `With a colon at the start of the optstring, getopts prints no errors. When a
value is missing, it sets the variable to \`:\` and leaves the rest to the script.
Add a \`:)\` branch, or remove the leading colon.`,
    bad: `#!/bin/sh
while getopts :s: option; do
  case $option in
    s) size=$OPTARG ;;
    \\?) exit 2 ;;
  esac
done
echo "$size"`,
    good: `#!/bin/sh
while getopts :s: option; do
  case $option in
    s) size=$OPTARG ;;
    :) echo "-$OPTARG needs a value" >&2; exit 2 ;;
    \\?) exit 2 ;;
  esac
done
echo "$size"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    const parser = tracer.parser;
    const hasUsers = inspection.survey.commandOf(parser) !== undefined;
    if (!parser.callsGetopts() || !parser.declared.isQuiet || !hasUsers || !matchesDeclaredNames(tracer)) continue;
    const option = parser.declared.options.find(
      (each: Declared): boolean =>
        each.arity === Arity.Required && tracer.traceOption(each.name).takings(VALUE).length > 0,
    );
    if (option === undefined || !tracer.trace([option.name]).always(goesUnnoticed)) continue;
    if (onlyPicks(inspection.survey.names, parser) || hasLaterPass(inspection.survey, parser)) continue;
    const example = exampleOf(inspection.survey, parser, [option.name]);
    inspection.warn(
      parser.node,
      `in ${example.text}, nothing says that the value of ${option.name} is missing: the optstring starts with a colon, and there is no \`:)\` branch; add one`,
    ).example = example.args;
  }
}

function goesUnnoticed(path: Path): boolean {
  return (
    path.isRunning() && path.uses.every((use: Use): boolean => use.role === Role.Reached || use.role === Role.Tested)
  );
}

function hasLaterPass(survey: Survey, parser: Parser): boolean {
  const passes = survey.parsersOf(survey.commandOf(parser) ?? "");
  return passes[passes.length - 1]! !== parser && !passes[passes.length - 1]!.isLooseTest();
}
