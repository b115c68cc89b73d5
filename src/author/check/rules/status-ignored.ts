import { isAmong } from "../../../bytes/spacing.ts";
import { type GetoptCall, substitutionOf } from "../../../script/find/calls.ts";
import type { Names } from "../../../script/find/names.ts";
import type { Parser } from "../../../script/find/parser.ts";
import { DECLARERS } from "../../../script/syntax/command-parser.ts";
import { interpreterOf } from "../../../script/syntax/parse.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../../script/syntax/words.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** In nodes. Further off, only `$name` counts as reading a saved status. */
const FARTHEST_READ = 3000;

enum Fate {
  Heeded,
  /** Nothing looks at the status. */
  Dropped,
  /** Another command's status takes its place, so that not even `set -e` sees it. */
  Hidden,
}

export function rule(): Rule {
  return {
    kind: "status-ignored",
    summary: "The script goes on after getopt has rejected its arguments.",
    explanation: `getopt prints an error and fails, but nothing tests its exit status, so the
script runs without the option that the user mistyped. \`eval\`, \`set\` and \`local\`
hide that status even from \`set -e\`. Assign the output to a variable first.`,
    bad: `#!/bin/sh
eval set -- "$(getopt -o v -- "$@")"
while true; do
  case $1 in
    -v) verbose=1; shift ;;
    --) shift; break ;;
  esac
done
echo "$verbose"`,
    good: `#!/bin/sh
parsed=$(getopt -o v -- "$@") || exit
eval set -- "$parsed"
while true; do
  case $1 in
    -v) verbose=1; shift ;;
    --) shift; break ;;
  esac
done
echo "$verbose"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const parser of inspection.survey.parsers) checkStatus(inspection.survey.names, parser, inspection);
}

function checkStatus(names: Names, parser: Parser, inspection: Inspection): void {
  const script = names.script;
  const isHushed =
    parser.declared.isQuiet || parser.declared.keepsUnknown || parser.node.childrenOf(Syntax.Redirect).length > 0;
  if (!parser.callsGetopt() || parser.declared.argumentCount === 0 || isHushed) return;
  if (parser.calls.some((call: GetoptCall): boolean => fateOf(names, call) === Fate.Heeded)) return;
  const call = parser.calls.find((each: GetoptCall): boolean => each.command === parser.node)!;
  const isHidden = fateOf(names, call) === Fate.Hidden;
  // A file without `#!` runs under the settings of whoever sources it, which nobody here knows.
  const mayStop = interpreterOf(script.code) === "" || inspection.survey.facts.stopsOnFailure(call.command);
  if (!isHidden && mayStop) return;
  const statement = script.around(call.command, Syntax.Simple);
  const cause = isHidden ? `${commandName(statement)} hides getopt's status` : "getopt's status is not tested";
  inspection.warn(
    call.command,
    `${cause}, so the script goes on after a bad option; write parsed=$(getopt ...) || exit${isAmong(DECLARERS, commandName(statement)) ? `, and put \`${commandName(statement)} parsed\` on a line of its own` : ""}`,
  );
}

function fateOf(names: Names, call: GetoptCall): Fate {
  const script = names.script;
  const substitution = substitutionOf(script, call.command);
  if (substitution === undefined || script.parentOf(call.command).kind === Syntax.Chain) return Fate.Heeded;
  const statement = script.around(substitution, Syntax.Simple);
  const name = commandName(statement);
  if (statement.index === 0) return Fate.Heeded;
  if (name !== "") return isAmong(`eval set ${DECLARERS}`, name) ? Fate.Hidden : Fate.Heeded;
  return isHeeded(names, statement) ? Fate.Heeded : Fate.Dropped;
}

/** Follows a command's status to the next thing that runs. */
function isHeeded(names: Names, command: Node): boolean {
  const script = names.script;
  const parent = script.parentOf(command);
  if (command.index === 0) return false;
  if (parent.kind === Syntax.Not || parent.kind === Syntax.Function) return true;
  if (parent.kind === Syntax.Chain && command !== parent.last()) return true;
  if (script.isCondition(command)) return true;
  const next = parent.kind === Syntax.List ? script.next(command) : undefined;
  if (next === undefined) return isHeeded(names, parent);
  const first = next.kind === Syntax.If ? next.condition() : next.kind === Syntax.Case ? next.subject() : next;
  const use = script
    .all(Syntax.Parameter, first)
    .find((each: Node): boolean => each.text === "?" || each.text === "PIPESTATUS");
  if (use === undefined) return false;
  // `err=$?` only helps if something reads it.
  const copy = script.around(use, Syntax.Assignment);
  return copy.index === 0 || isReadAfter(names, copy);
}

function isReadAfter(names: Names, assignment: Node): boolean {
  const script = names.script;
  const scope = names.scopeOf(assignment);
  const isLocal = commandName(script.parentOf(assignment)) === "local";
  for (let at = assignment.after; at < Math.min(scope.after, assignment.after + FARTHEST_READ); at++) {
    const node = script.nodes[at]!;
    const isBare =
      node.kind === Syntax.Text &&
      (script.parentOf(node).kind === Syntax.Arithmetic || script.around(node, Syntax.Test).index > 0);
    if (
      node.kind === Syntax.Parameter
        ? node.text === assignment.text
        : isBare && tokensIn(node.text).includes(assignment.text)
    )
      return true;
  }
  const mayBeFar = !isLocal || scope.after > assignment.after + FARTHEST_READ;
  return mayBeFar && names.uses.of(assignment.text).length > 0;
}
