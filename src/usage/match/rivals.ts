// What a usage line offers in the place of a parameter. If the command line gives one of those, it has made the choice,
// and the parameter's variable in the environment is not read.
import { type Parameter, Role } from "../spec/parameter.ts";
import { branch, type Form, Kind, leavesOf, type Pattern } from "../spec/pattern.ts";
import { type Command, Matching } from "../spec/spec.ts";
import { Mentions } from "./mentions.ts";

/** The options and operands that the command's usage lines have a say in. */
export function contestants(command: Command): Parameter[] {
  if (command.matching !== Matching.Strict) return [];
  const all = new Mentions();
  for (const form of command.forms) addLeaves(all, form.pattern);
  return all.options.filter((each: Parameter): boolean => each.role !== Role.Operand || command.subcommands.size === 0);
}

/** In `(--url <u> | --stdin)` each is the other's rival, unless another usage line lets both be given. */
export function rivalsOf(command: Command, parameter: Parameter): Mentions {
  const rivals = new Mentions();
  const companions = new Mentions();
  const patterns = command.forms.map((form: Form): Pattern => form.pattern);
  sortOut(branch(Kind.Choice, holdersOf(patterns, parameter)), parameter, rivals, companions);

  // `t get --url <u>` and `t get --stdin` are a choice too, but `t get` and `t put` are different jobs.
  const jobs = new Set<string>();
  for (const pattern of patterns) {
    if (pattern.children.some((child: Pattern): boolean => demands(child, parameter))) jobs.add(literalsOf(pattern));
  }
  for (const pattern of patterns) {
    if (jobs.has(literalsOf(pattern)) && !holds(pattern, parameter)) addLeaves(rivals, pattern);
  }
  return rivals.sifted(companions, false);
}

/** Sorts the rest of a pattern that holds the parameter. */
function sortOut(pattern: Pattern, parameter: Parameter, rivals: Mentions, companions: Mentions): void {
  const isChoice = pattern.kind === Kind.Choice;
  if (pattern.kind === Kind.Repeat || (!isChoice && holdersOf(pattern.children, parameter).length > 1)) {
    addLeaves(companions, pattern);
    return;
  }
  for (const child of pattern.children) {
    if (holds(child, parameter)) sortOut(child, parameter, rivals, companions);
    else addLeaves(isChoice ? rivals : companions, child);
  }
}

function holdersOf(patterns: Pattern[], parameter: Parameter): Pattern[] {
  return patterns.filter((pattern: Pattern): boolean => holds(pattern, parameter));
}

function holds(pattern: Pattern, parameter: Parameter): boolean {
  return pattern.parameter === parameter || pattern.children.some((child: Pattern): boolean => holds(child, parameter));
}

function demands(part: Pattern, parameter: Parameter): boolean {
  return part.kind !== Kind.Optional && holds(part, parameter);
}

function literalsOf(pattern: Pattern): string {
  return leavesOf(pattern)
    .filter((leaf: Pattern): boolean => leaf.kind === Kind.Literal)
    .map((leaf: Pattern): string => leaf.text)
    .join(" ");
}

function addLeaves(mentions: Mentions, pattern: Pattern): void {
  for (const leaf of leavesOf(pattern)) {
    if (leaf.parameter !== undefined) mentions.add(leaf.parameter!);
  }
}
