// A command's forms as a graph, with a state for each leaf and branch. Choices are never multiplied out, so matching
// takes time in proportion to states times words.
//
// Options have no order, so the graph only asks about them: a leaf needs its option, and a way past an option's only
// mention forbids it. An option that a form mentions twice in a row is never forbidden there; to be exact about that
// would be NP-hard.
import { isAction, type Parameter, ValueType } from "../spec/parameter.ts";
import {
  branch,
  contains,
  demandsWord,
  type Form,
  formsToMatch,
  Kind,
  Pattern,
  showPattern,
  takesWords,
} from "../spec/pattern.ts";
import { type Command, type Literal, Matching } from "../spec/spec.ts";
import { Mentions, mentionsOf } from "./mentions.ts";

export enum Step {
  Accept,
  /** Goes on to all `targets`; the earlier ones are preferred. */
  Fork,
  /** Passes if `parameter` has a value. */
  Need,
  /** Passes if no option is given that is in `among` but not in `allowed`. */
  Forbid,
  /** Takes a word: one of `words`, or any if there are none. */
  Take,
}

/** Which words a state may take, in a form that has `--`. */
export enum Side {
  Any,
  Before,
  After,
}

/** To find the nearest form, matching is tried again with the Forbid states of one more level ignored. */
export enum Level {
  Exact,
  WithinForm,
  AcrossForms,
}

export class State {
  readonly step: Step;
  readonly targets: number[];
  /** For messages: what is wanted here, or what is wrong with a forbidden option. */
  text: string = "";
  /** What starts an optional part is never said to be missing. */
  isOptional: boolean = false;
  parameter: Parameter | undefined = undefined;
  words: string[] = [];
  side: Side = Side.Any;
  level: Level = Level.Exact;
  among: Mentions | undefined = undefined;
  allowed: Mentions | undefined = undefined;

  constructor(step: Step, targets: number[]) {
    this.step = step;
    this.targets = targets;
  }
}

export class Automaton {
  /** The first one accepts. */
  readonly states: State[] = [new State(Step.Accept, [])];
  start: number = 0;
  /** Each `among` of its states, once. */
  readonly groups: Mentions[] = [];
  /** Words after `--` cannot be had without it. */
  needsDivider: boolean = false;
}

/** What a command line is matched against. `takesSurplus`: words beyond those that a form has are no mistake. */
export function automatonOf(command: Command, name: string, takesSurplus: boolean): Automaton {
  return new Builder(command, name, false).build(takesSurplus, false);
}

/** For a command that has subcommands: only its options are matched, against no words. */
export function optionAutomatonOf(command: Command, name: string, hasSubcommand: boolean): Automaton {
  return new Builder(command, name, true).build(false, hasSubcommand);
}

export function hasDivider(command: Command): boolean {
  const isMatched = command.matching >= Matching.Loose && command.subcommands.size === 0;
  return isMatched && command.forms.some((form: Form): boolean => contains(form.pattern, Kind.Divider));
}

/** So that `t list` is not hidden by `t <file>`. */
function literalsFirst(patterns: Pattern[]): Pattern[] {
  const literal = patterns.filter((pattern: Pattern): boolean => contains(pattern, Kind.Literal));
  return literal.concat(patterns.filter((pattern: Pattern): boolean => !contains(pattern, Kind.Literal)));
}

/** Builds from right to left: each method is given the state that follows, and gives the one that starts. */
class Builder {
  private readonly automaton: Automaton = new Automaton();
  private readonly command: Command;
  private readonly name: string;
  private readonly onlyOptions: boolean;
  private readonly asksOptions: boolean;
  private readonly literals: Map<string, Literal> = new Map<string, Literal>();
  private side: Side = Side.Any;
  /** A form's last list takes as few words as it can, so that optional operands are filled first. */
  private hasLaterList: boolean = false;

  constructor(command: Command, name: string, onlyOptions: boolean) {
    this.command = command;
    this.name = command.path === "" ? name : `${name} ${command.path}`;
    this.onlyOptions = onlyOptions;
    this.asksOptions = command.matching !== Matching.Counted;
    for (const literal of command.literals) this.literals.set(literal.words[0]!, literal);
    this.automaton.needsDivider = command.matching === Matching.Strict;
  }

  build(takesSurplus: boolean, hasSubcommand: boolean): Automaton {
    let patterns = formsToMatch(this.command.forms).map((form: Form): Pattern => form.pattern);
    const mentioned = mentionsOf(branch(Kind.Choice, patterns));
    // Where a form shows `[options]`, the forms that do not take none but their own.
    const all = mentioned.sifted(new Mentions(), false);
    if (patterns.some((pattern: Pattern): boolean => contains(pattern, Kind.AnyOptions))) {
      for (const option of this.command.options) {
        all.add(option);
      }
    }
    if (this.onlyOptions) {
      const fitting = patterns.filter((pattern: Pattern): boolean =>
        hasSubcommand ? takesWords(pattern) : !demandsWord(pattern),
      );
      if (fitting.length > 0) patterns = fitting;
    }
    const starts: number[] = [];
    for (const pattern of literalsFirst(patterns)) {
      const own = mentionsOf(pattern);
      this.side = contains(pattern, Kind.Divider) ? Side.After : Side.Any;
      this.hasLaterList = false;
      const hasSurplus = takesSurplus && !contains(pattern, Kind.Repeat);
      const end = hasSurplus ? this.surplus() : 0;
      const start = this.node(pattern, end, own, false);
      const among = contains(pattern, Kind.AnyOptions) ? mentioned : all;
      const text = `cannot be used in '${this.name}${pattern.children.length === 0 ? "" : " "}${showPattern(pattern)}'`;
      starts.push(this.forbid(among, own, Level.AcrossForms, text, start));
    }
    this.automaton.start = this.fork(starts);
    return this.automaton;
  }

  /** Takes any further words. */
  private surplus(): number {
    const words = branch(Kind.Optional, [branch(Kind.Repeat, [new Pattern(Kind.Word, "WORD")])]);
    return this.node(words, 0, new Mentions(), false);
  }

  /** `owned` are the options that, if given, nothing outside the pattern accounts for. */
  private node(pattern: Pattern, next: number, owned: Mentions, isOptional: boolean): number {
    switch (pattern.kind) {
      case Kind.Sequence:
        return this.sequence(pattern.children, next, owned, isOptional);
      case Kind.Choice:
        return this.choice(pattern, next, owned, isOptional);
      case Kind.Optional:
        return this.optional(pattern.children[0]!, next, owned);
      case Kind.Repeat:
        return this.repeat(pattern.children[0]!, next, isOptional);
      case Kind.Option:
        return this.asksOptions ? this.need(pattern, next, isOptional || isAction(pattern.parameter!)) : next;
      case Kind.Divider:
        this.side = Side.Before;
        return next;
      case Kind.AnyOptions:
        return next;
      default:
        return this.onlyOptions ? next : this.take(pattern, next, isOptional);
    }
  }

  private sequence(children: Pattern[], next: number, owned: Mentions, isOptional: boolean): number {
    const mentions = children.map((child: Pattern): Mentions => mentionsOf(child).sifted(owned, true));
    const seen = new Mentions();
    const shared = new Mentions();
    for (const each of mentions) {
      for (const option of each.options) (seen.has(option) ? shared : seen).add(option);
    }
    const firstDemanded = children.findIndex(
      (child: Pattern): boolean => child.kind !== Kind.Optional && child.kind < Kind.Divider,
    );
    let start = next;
    for (let at = children.length - 1; at >= 0; at--) {
      const own = mentions[at]!.sifted(shared, false);
      start = this.node(children[at]!, start, own, isOptional && at <= firstDemanded);
    }
    return start;
  }

  private choice(pattern: Pattern, next: number, owned: Mentions, isOptional: boolean): number {
    const starts: number[] = [];
    for (const child of literalsFirst(pattern.children)) {
      const own = mentionsOf(child).sifted(owned, true);
      const start = this.node(child, next, own, isOptional);
      const text = owned.size() > own.size() ? `cannot be used with ${showPattern(child)}` : "";
      starts.push(this.forbid(owned, own, Level.WithinForm, text, start));
    }
    return this.fork(starts);
  }

  private optional(child: Pattern, next: number, owned: Mentions): number {
    if (child.kind === Kind.Option) return next;
    const isLazy = child.kind === Kind.Repeat && !this.hasLaterList;
    const enter = this.node(child, next, owned, true);
    const text = owned.size() > 0 ? `must be used as in '${showPattern(child)}'` : "";
    const skip = this.forbid(owned, new Mentions(), Level.WithinForm, text, next);
    return this.fork(isLazy && owned.size() === 0 ? [skip, enter] : [enter, skip]);
  }

  private repeat(child: Pattern, next: number, isOptional: boolean): number {
    const isLazy = !this.hasLaterList;
    this.hasLaterList = this.hasLaterList || takesWords(child);
    const again = new State(Step.Fork, []);
    const start = this.node(child, this.add(again), new Mentions(), isOptional);
    again.targets.push(isLazy ? next : start);
    again.targets.push(isLazy ? start : next);
    return start;
  }

  private need(leaf: Pattern, next: number, isOptional: boolean): number {
    const state = new State(Step.Need, [next]);
    state.parameter = leaf.parameter;
    state.text = leaf.text;
    state.isOptional = isOptional;
    return this.add(state);
  }

  private take(leaf: Pattern, next: number, isOptional: boolean): number {
    const operand = leaf.parameter;
    const endsInProgram = next === 0 && operand !== undefined && operand.type === ValueType.Command;
    const state = new State(Step.Take, [endsInProgram ? this.surplus() : next]);
    state.parameter = operand;
    state.text = leaf.text;
    state.isOptional = isOptional;
    state.side = this.side;
    if (leaf.kind === Kind.Literal) state.words = this.literals.get(leaf.text)?.words ?? [leaf.text];
    const start = this.add(state);
    const hasOtherSource = operand !== undefined && (operand.fallback !== undefined || operand.environment !== "");
    return hasOtherSource && !isOptional ? this.fork([start, this.need(leaf, next, true)]) : start;
  }

  private forbid(among: Mentions, allowed: Mentions, level: Level, text: string, next: number): number {
    if (!this.asksOptions || among.size() === allowed.size()) return next;
    const state = new State(Step.Forbid, [next]);
    if (among.number < 0) {
      among.number = this.automaton.groups.length;
      this.automaton.groups.push(among);
    }
    state.among = among;
    state.allowed = allowed;
    state.level = level;
    state.text = text;
    return this.add(state);
  }

  private fork(targets: number[]): number {
    return targets.length === 1 ? targets[0]! | 0 : this.add(new State(Step.Fork, targets));
  }

  private add(state: State): number {
    this.automaton.states.push(state);
    return this.automaton.states.length - 1;
  }
}
