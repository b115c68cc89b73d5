// What a usage line offers in the place of a parameter. If the command line gives one of those, it has made the choice,
// and the parameter's variable in the environment is not read.
import { type Parameter, Role } from "../spec/parameter.ts";
import { Kind, leavesOf, type Pattern } from "../spec/pattern.ts";
import { type Command, Matching } from "../spec/spec.ts";
import { Mentions } from "./mentions.ts";

export class Contest {
  /** The options and operands that the command's usage lines have a say in. */
  readonly entrants: Parameter[] = [];
  private readonly formsByVariable: Map<string, Pattern[]> = new Map<string, Pattern[]>();
  /** `t get --url <u>` and `t get --stdin` are a choice too, but `t get` and `t put` are different jobs. */
  private readonly leavesByJob: Map<string, Mentions> = new Map<string, Mentions>();

  constructor(command: Command) {
    if (command.matching !== Matching.Strict) return;
    for (const form of command.forms) {
      const job = this.leavesByJob.get(jobOf(form.pattern)) ?? new Mentions();
      addLeaves(job, form.pattern);
      this.leavesByJob.set(jobOf(form.pattern), job);
      const own = new Mentions();
      addLeaves(own, form.pattern);
      for (const parameter of own.options) {
        if (parameter.role === Role.Operand && command.subcommands.size > 0) continue;
        const forms = this.formsByVariable.get(parameter.variable) ?? [];
        if (forms.length === 0) this.entrants.push(parameter);
        forms.push(form.pattern);
        this.formsByVariable.set(parameter.variable, forms);
      }
    }
  }

  /**
   * The entrant itself, among its rivals. In `(--url <u> | --stdin)` each is the other's, unless another usage line
   * lets both be given.
   */
  fieldOf(entrant: Parameter): Parameter[] {
    const field = new Mentions();
    const companions = new Mentions();
    for (const form of this.formsByVariable.get(entrant.variable)!) {
      const isDemanded = form.children.some((part: Pattern): boolean => demands(part, entrant));
      if (isDemanded) {
        for (const each of this.leavesByJob.get(jobOf(form))!.options) field.add(each);
      }
      sortOut(form, entrant, field, companions);
    }
    const isRival = (each: Parameter): boolean => this.formsByVariable.has(each.variable) && !companions.has(each);
    return field.options.filter((each: Parameter): boolean => each === entrant || isRival(each));
  }
}

/** Sorts the leaves of a pattern that holds the parameter. */
function sortOut(pattern: Pattern, parameter: Parameter, field: Mentions, companions: Mentions): void {
  const isChoice = pattern.kind === Kind.Choice;
  if (pattern.kind === Kind.Repeat || (!isChoice && holdersOf(pattern.children, parameter).length > 1)) {
    addLeaves(companions, pattern);
    return;
  }
  if (pattern.parameter === parameter) field.add(parameter);
  for (const child of pattern.children) {
    if (holds(child, parameter)) sortOut(child, parameter, field, companions);
    else addLeaves(isChoice ? field : companions, child);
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

function jobOf(pattern: Pattern): string {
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
