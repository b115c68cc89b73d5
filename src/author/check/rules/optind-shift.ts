import { isAllDigits } from "../../../bytes/characters.ts";
import { getoptsWords, holdsArguments } from "../../../script/find/loops.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { variableIn } from "../../../script/syntax/words.ts";
import { FILE, FILE2 } from "../../../script/trace/marks.ts";
import { statementOf } from "../../../script/trace/nearby.ts";
import type { Outcome } from "../../../script/trace/outcome.ts";
import { type Path, Role, type Use } from "../../../script/trace/path.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { anotherOption } from "../branch-values.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "optind-shift",
    summary: "The operands are read after getopts without `shift $((OPTIND - 1))`.",
    explanation: `getopts leaves the options in "$@". Until they are shifted away, \`$1\` is the
first option, not the first operand. \`shift $OPTIND\` shifts one word too many.`,
    bad: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
file=$1
echo "$verbose $file"`,
    good: `#!/bin/sh
while getopts v option; do
  case $option in
    v) verbose=1 ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
file=$1
echo "$verbose $file"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const tracer of inspection.survey.tracers) {
    const parser = tracer.parser;
    if (
      !parser.callsGetopts() ||
      (getoptsWords(parser.node).length > 2 && !holdsArguments(inspection.survey.names, parser.node, 0))
    )
      continue;
    const option = anotherOption(tracer, "");
    if (option.length === 0) continue;
    const outcome = tracer.traceBeyond(option.concat([FILE, FILE2]));
    const read = outcome.allUses().find((use: Use): boolean => takesOptionForOperand(inspection, tracer, outcome, use));
    if (read !== undefined) {
      const source = inspection.script.source(read.node);
      const effect =
        read.node.text === "@" ? `${source} still has ${read.word} in it` : `${source} is ${read.word}, not an operand`;
      report(inspection, tracer, read.node, option, `${effect}; add \`shift $((OPTIND - 1))\` after the getopts loop`);
    } else if (
      dropsOperand(outcome) &&
      tracer.traceOption(option[0]!).always((path: Path): boolean => (path.left ?? []).includes(FILE))
    ) {
      const shift = inspection.survey.names.commands
        .near("shift", tracer.loop.node)
        .find((each: Node): boolean => each.index >= tracer.loop.node.after);
      if (shift !== undefined && variableIn(shift.last()) === "OPTIND")
        report(inspection, tracer, shift, option, "FILE is dropped; write `shift $((OPTIND - 1))`");
    }
  }
}

/** A script that only tests `$1`, or hands on all of `"$@"`, may want the options to be there. */
function takesOptionForOperand(inspection: Inspection, tracer: Tracer, outcome: Outcome, use: Use): boolean {
  const script = inspection.script;
  const names = inspection.survey.names;
  const isAfter = use.owner === "" && !tracer.loop.node.holds(use.node);
  if (!isAfter || use.word !== outcome.option || use.node.kind !== Syntax.Parameter) return false;
  const scope = names.scopeOf(use.node);
  if (scope !== names.scopeOf(tracer.loop.node) && scope !== names.scopeOf(tracer.soleCaller() ?? tracer.loop.node))
    return false;
  const readsOptind = (node: Node): boolean =>
    node.index > tracer.loop.node.index && node.index < use.node.index && !tracer.loop.node.holds(node);
  if (names.uses.near("OPTIND", use.node).some(readsOptind)) return false;
  const statement = statementOf(script, use.node);
  if (statement.kind === Syntax.For)
    return use.node.text === "@" && use.name === "for" && !script.source(statement).includes("-*");
  // Under a condition, the script may be falling back on an older way to call it.
  const list = script.parentOf(statement);
  const isConditional =
    statement.kind !== Syntax.Simple ||
    !(list.holds(tracer.loop.node) || list.holds(tracer.soleCaller() ?? tracer.loop.node));
  return isAllDigits(use.node.text) && use.role >= Role.Printed && !isConditional && !isFallback(script, use.node);
}

/** `${name:-$1}` */
function isFallback(script: Script, parameter: Node): boolean {
  return script.around(parameter, Syntax.Parameter).index > 0;
}

function dropsOperand(outcome: Outcome): boolean {
  const isUsed = (use: Use): boolean => use.word === FILE;
  return (
    outcome.isSure() &&
    !outcome.allUses().some(isUsed) &&
    outcome.allUses().some((use: Use): boolean => use.word === FILE2)
  );
}

function report(inspection: Inspection, tracer: Tracer, place: Node, option: string[], text: string): void {
  const example = exampleOf(inspection.survey, tracer.parser, option.concat([FILE]));
  inspection.warn(place, `in ${example.text}, ${text}`).example = example.args;
}
