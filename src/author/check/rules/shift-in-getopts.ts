import type { Declared } from "../../../script/find/declarations.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName } from "../../../script/syntax/words.ts";
import { FILE, VALUE, VALUE2 } from "../../../script/trace/marks.ts";
import type { Path, Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

export function rule(): Rule {
  return {
    kind: "shift-in-getopts",
    summary: "A `shift` inside a getopts loop makes it skip an option.",
    explanation: `getopts keeps its own place in the arguments, in OPTIND. A \`shift\` moves the
arguments under it, so the next option is passed over. Shift only once, after
the loop, with \`shift $((OPTIND - 1))\`.`,
    bad: `#!/bin/bash
while getopts fv option; do
  case $option in
    f) force=1; shift ;;
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
echo "$force $verbose $*"`,
    good: `#!/bin/bash
while getopts fv option; do
  case $option in
    f) force=1 ;;
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$force $verbose $*"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    if (!tracer.parser.callsGetopts()) continue;
    const commands = inspection.script.all(Syntax.Simple, tracer.loop.node);
    const shifts = commands.filter((command: Node): boolean => commandName(command) === "shift");
    if (shifts.length > 0) checkLoop(inspection, tracer, shifts);
  }
}

function checkLoop(inspection: Inspection, tracer: Tracer, shifts: Node[]): void {
  const parser = tracer.parser;
  const options = parser.declared.options.filter(
    (option: Declared): boolean =>
      parser.branchesFor(option.name).length > 0 && !tracer.traceOption(option.name).endsAtOption(),
  );
  let words: string[] = [];
  const skipping: string[] = [];
  for (const option of options) {
    const next = options.find((other: Declared): boolean => other !== option);
    if (next === undefined) return;
    const line = tracer
      .wordsFor(option.name, option.arity, VALUE)
      .concat(tracer.wordsFor(next.name, next.arity, VALUE2));
    // A branch may take the next word as a second value.
    const isUnseen = (path: Path): boolean => !path.uses.some((use: Use): boolean => use.word === next.name);
    if (!tracer.trace(line).alwaysOnward(isUnseen) || tracer.traceOption(option.name).takings(FILE).length > 0)
      continue;
    if (skipping.length === 0) words = line;
    skipping.push(option.name);
  }
  if (skipping.length === 0) return;
  const branch = parser.branchesFor(skipping[0]!)[0]!;
  const place = shifts.find((shift: Node): boolean => branch.body.holds(shift)) ?? shifts[shifts.length - 1]!;
  const lost = words.slice(1).find((word: string): boolean => word.startsWith("-"))!;
  const example = exampleOf(inspection.survey, parser, words);
  inspection.warn(
    place,
    `in ${example.text}, ${lost} is not read as an option: the loop shifts after ${listed(skipping)}, and getopts loses its place; shift only after the loop, with \`shift $((OPTIND - 1))\``,
  ).example = example.args;
}
