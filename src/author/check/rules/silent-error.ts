import { Arity } from "../../../scan/arity.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import { isTest } from "../../../script/find/names.ts";
import type { Parser } from "../../../script/find/parser.ts";
import type { Node } from "../../../script/syntax/tree.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import type { Survey } from "../../survey.ts";
import { matchesDeclaredNames, onlyPicks } from "../declared-arms.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "silent-error",
    summary: "A mistake goes unnoticed, because getopts was told to be silent.",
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
    if (onlyPicks(inspection.survey.names, parser) || hasLaterPass(inspection.survey, parser)) continue;
    const option = parser.declared.options.find(
      (each: Declared): boolean => each.arity === Arity.Required && isTrusted(tracer, each.name),
    );
    if (option !== undefined && tracer.trace([option.name]).always(goesUnnoticed)) {
      report(inspection, parser, option.name, `the value of ${option.name} is missing`, ":)");
    } else if (parser.branches.some((branch: Branch): boolean => branch.patterns.includes("-:"))) {
      // A script that reports a missing value does not mean to ignore unknown options.
      const unknown = ["-Z", "-Y", "-X"].find((name: string): boolean => !parser.declared.byName.has(name));
      if (unknown !== undefined && !parser.declared.isPartial && tracer.trace([unknown]).always(goesUnnoticed))
        report(inspection, parser, unknown, `${unknown} is unknown`, "\\?)");
    }
  }
}

/** Whether the option's value is used without a later test, such as `[ -n "$file" ] || usage`. */
function isTrusted(tracer: Tracer, name: string): boolean {
  const names = tracer.facts.names;
  const script = names.script;
  const takings = tracer.traceOption(name).takings(VALUE);
  const isTested = (use: Node): boolean =>
    use.index >= tracer.loop.node.after &&
    (use.operator.endsWith("?") || isTest(script.parentOf(script.parentOf(use))));
  return takings.length > 0 && !names.uses.near(takings[0]!.name, tracer.loop.node).some(isTested);
}

function report(inspection: Inspection, parser: Parser, word: string, mistake: string, pattern: string): void {
  const example = exampleOf(inspection.survey, parser, [word]);
  inspection.warn(
    parser.node,
    `in ${example.text}, nothing says that ${mistake}: the optstring starts with a colon, and there is no \`${pattern}\` branch; add one`,
  ).example = example.args;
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
