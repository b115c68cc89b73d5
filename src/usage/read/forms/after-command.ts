// What a usage line shows after `<command>`, which decides what becomes of the words after a command that has no block.
import { lowerCased } from "../../../bytes/characters.ts";
import { isAmong } from "../../../bytes/spacing.ts";
import { type Form, Kind, leavesOf, type Pattern } from "../../spec/pattern.ts";
import { type Command, isOnlyListed, Matching, type Spec } from "../../spec/spec.ts";
import { lastWordOfKey } from "../lines/notation.ts";
import { standsForSubcommand } from "./placeholders.ts";

export function isCommandLeaf(leaf: Pattern): boolean {
  return leaf.kind === Kind.Operand && standsForSubcommand(leaf.parameter!.key);
}

function leavesAfterCommand(form: Form): Pattern[] {
  const leaves = leavesOf(form.pattern);
  const at = leaves.findIndex((leaf: Pattern): boolean => isCommandLeaf(leaf));
  return at < 0 ? [] : leaves.slice(at + 1);
}

/** `<command> [options]` */
export function showsOptionsAfterCommand(form: Form): boolean {
  return leavesAfterCommand(form).some(
    (leaf: Pattern): boolean => leaf.kind === Kind.Option || leaf.kind === Kind.AnyOptions,
  );
}

/** `<command> [<args>...]` and `<command> ...` */
export function leavesRestToCommand(form: Form): boolean {
  const isRest = (leaf: Pattern): boolean =>
    leaf.kind === Kind.Operand &&
    isAmong("arg args argument arguments", lowerCased(lastWordOfKey(leaf.parameter!.key)));
  const trailsOff = form.pattern.children.some(
    (child: Pattern): boolean => child.kind === Kind.Repeat && isCommandLeaf(child.children[0]!),
  );
  return trailsOff || (leavesAfterCommand(form).some(isRest) && !showsOptionsAfterCommand(form));
}

/** Under --strict the usage line holds for the words after such a command too, unless it leaves them to the command. */
export function holdSubcommandsToForms(spec: Spec, command: Command, areOperandsCounted: boolean): void {
  if (command.forms.some((form: Form): boolean => leavesRestToCommand(form))) return;
  for (const index of command.subcommands.values()) {
    const subcommand = spec.commands[index]!;
    if (!isOnlyListed(subcommand)) continue;
    subcommand.followsParent = true;
    if (areOperandsCounted) subcommand.matching = Matching.Row;
  }
}
