// What several rules ask about a usage line.

import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { type Request, UnknownPolicy } from "../../cli/request.ts";
import {
  contains,
  type Form,
  formsToMatch,
  isOnlyForAction,
  Kind,
  leavesOf,
  type Pattern,
} from "../../usage/spec/pattern.ts";
import type { Command } from "../../usage/spec/spec.ts";

const WRAPPED = "command cmd program prog utility script";

export function passesOnUnknown(request: Request): boolean {
  return request.unknown === UnknownPolicy.Stop || request.unknown === UnknownPolicy.Keep;
}

/** The leaves that are not options. */
export function wordsAmong(leaves: Pattern[]): Pattern[] {
  return leaves.filter((leaf: Pattern): boolean => leaf.kind >= Kind.Operand && leaf.kind <= Kind.Word);
}

/** `<command>`, `PROG` and their like. */
export function namesProgram(leaf: Pattern): boolean {
  return isAmong(WRAPPED, lowerCased(leaf.parameter?.key ?? ""));
}

/** `<program> [<arg>...]`, `[options] COMMAND`, `[options] <file> [options]` */
export function looksLikeWrapper(form: Form): boolean {
  const leaves = leavesOf(form.pattern);
  const words = wordsAmong(leaves);
  if (words.length === 0) return false;
  const last = lowerCased(words[words.length - 1]!.text);
  if (words.length > 1 && (last.includes("args") || last.includes("arguments") || isAmong("<arg> arg", last)))
    return true;
  if (leaves[leaves.length - 1]!.kind === Kind.AnyOptions && leaves[0]!.kind === Kind.AnyOptions) return true;
  const wrapped = words.findIndex((leaf: Pattern): boolean => namesProgram(leaf));
  if (wrapped === words.length - 1) return !last.includes("script");
  return wrapped >= 0 && wrapped === words.length - 2 && words[wrapped + 1]!.kind === Kind.Word;
}

/** Whether the usage lines show alternatives, which only --strict would enforce. */
export function needsStrict(command: Command, request: Request): boolean {
  if (request.strict) return false;
  const forms = formsToMatch(command.forms);
  // --strict would take what it does not understand for one word.
  if (forms.some((form: Form): boolean => contains(form.pattern, Kind.Word) || repeatsLiterals(form))) return false;
  return command.forms.length > 1 || forms.some((form: Form): boolean => hasChoice(form.pattern));
}

/** Not counting that of `t [-f] | -h`. */
function hasChoice(pattern: Pattern): boolean {
  const live = pattern.children.filter((child: Pattern): boolean => !isOnlyForAction(child));
  return (pattern.kind === Kind.Choice && live.length > 1) || live.some((child: Pattern): boolean => hasChoice(child));
}

/** `{a | b} ...`, where the dots mean "and so on". */
function repeatsLiterals(form: Form): boolean {
  return form.pattern.children.some(
    (child: Pattern): boolean => child.kind === Kind.Repeat && contains(child, Kind.Literal),
  );
}
