import { lowerCased } from "../../../bytes/characters.ts";
import type { Branch } from "../../../script/find/branch.ts";
import type { Names } from "../../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../../script/syntax/words.ts";
import { VALUE } from "../../../script/trace/marks.ts";
import { arityOf, isSeparateWord } from "../../../script/trace/taking.ts";
import type { Tracer } from "../../../script/trace/tracer.ts";
import { exampleOf } from "../example.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";
import { listed } from "../wording.ts";

const SHORTEST_NAME = 3;
/** Each goes through the whole script. */
const MOST_SEARCHES = 20;

export function rule(): Rule {
  return {
    kind: "misspelt-variable",
    summary: "A branch sets a variable that nothing reads, and a similar one is read.",
    explanation: `The option has no effect, because its branch spells the variable differently
from the rest of the script.`,
    bad: `#!/bin/sh
dry_run=0
while getopts n option; do
  case $option in
    n) dryrun=1 ;;
    *) exit 2 ;;
  esac
done
echo "$dry_run"`,
    good: `#!/bin/sh
dry_run=0
while getopts n option; do
  case $option in
    n) dry_run=1 ;;
    *) exit 2 ;;
  esac
done
echo "$dry_run"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  const names = inspection.survey.names;
  const read = new Map<string, string>();
  let searches = 0;
  for (const tracer of inspection.survey.tracers) {
    for (const branch of tracer.parser.branches) {
      for (const assignment of branch.names.length === 0 ? [] : branch.body.children.flatMap(assignmentsOf)) {
        const name = assignment.text;
        if (names.uses.of(name).length > 0) continue;
        if (read.size === 0) addReadVariables(names, read);
        const other = read.get(essence(name)) ?? "";
        // It may have a default. A variable that gets any other value has a purpose of its own.
        const isDefault = (node: Node): boolean =>
          node.index < tracer.loop.node.index && node.kind === Syntax.Assignment;
        if (
          other === "" ||
          !names.assignments.near(other, assignment).every(isDefault) ||
          ++searches > MOST_SEARCHES ||
          isMentioned(inspection.script, names, name)
        )
          continue;
        inspection.warn(
          assignment,
          `${listed(branch.names)} sets ${name}, which nothing reads; did you mean ${other}?`,
        ).example = exampleOf(inspection.survey, tracer.parser, lineFor(tracer, branch)).args;
      }
    }
  }
}

function lineFor(tracer: Tracer, branch: Branch): string[] {
  const name = branch.names[0]!;
  if (!isSeparateWord(tracer, branch, name)) return [`${name}=${VALUE}`];
  return tracer.wordsFor(name, arityOf(tracer, name), VALUE);
}

/** Not those of `export`, which other programs read. */
function assignmentsOf(command: Node): Node[] {
  return command.kind === Syntax.Simple && commandName(command) === "" ? command.childrenOf(Syntax.Assignment) : [];
}

/** Names that differ only in case and underscores have the same. */
function essence(name: string): string {
  return lowerCased(name).split("_").join("");
}

/** By their essence. */
function addReadVariables(names: Names, read: Map<string, string>): void {
  // So that a script with none is not searched again.
  read.set("", "");
  for (const name of names.uses.names()) {
    if (name.length >= SHORTEST_NAME) read.set(essence(name), name);
  }
}

/** As a bare word, the name may be read by arithmetic, `eval` or `${!name}`, or be exported. */
function isMentioned(script: Script, names: Names, name: string): boolean {
  const isWord = (node: Node): boolean =>
    node.kind === Syntax.Text && node.text.includes(name) && mentions(script, node, name);
  return (
    names.commands.of("set").some((command: Node): boolean => script.source(command).includes("-a")) ||
    script.nodes.some(isWord)
  );
}

function mentions(script: Script, text: Node, name: string): boolean {
  const isProse =
    text.isQuoted && text.text.includes(" ") && !text.text.includes(`$${name}`) && !text.text.includes(`{${name}`);
  const isPattern = script.parentOf(script.parentOf(text)).kind === Syntax.Arm;
  return !isProse && !isPattern && tokensIn(text.text).includes(name);
}
