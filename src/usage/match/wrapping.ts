// Where another program's command line starts. That must be known while options are still being read, before any form
// is matched, so the forms become a tree of stages, and each operand leads from one stage to the next.
import { type Parameter, ValueType } from "../spec/parameter.ts";
import { branch, type Form, formsToMatch, Kind, Pattern, takesWords } from "../spec/pattern.ts";
import { type Command, isOnlyListed, type Literal, Matching, ownOperands, type Spec } from "../spec/spec.ts";
import { Mentions, mentionsOf } from "./mentions.ts";

/** Choices in a row multiply. */
const MOST_WAYS = 64;

/** Stages are numbered from 1, and after 0 no program starts. */
export class Stage {
  /** The stage after each literal word, and after any other. */
  readonly afterWords: Map<string, number> = new Map<string, number>();
  afterOther: number = 0;
  /** Any other word is the program, unless one of `rivals`, which only other forms have, has been given. */
  startsProgram: boolean = false;
  rivals: Parameter[] = [];
  /** The latest form that has an operand of its own here. */
  claimedBy: number = -1;
}

export function isProgram(operand: Parameter): boolean {
  return operand.type === ValueType.Command;
}

/** The program's arguments need no name of their own. */
export function endsInProgram(operands: Parameter[]): boolean {
  return operands.length > 0 && isProgram(operands[operands.length - 1]!);
}

export function wrapsProgram(spec: Spec, command: Command): boolean {
  return isOnlyListed(command) ? spec.commands[command.parent]!.wraps : command.wraps && command.subcommands.size === 0;
}

/** Stage 1 first; none if no program can start. */
export function stagesOf(spec: Spec, command: Command): Stage[] {
  if (!wrapsProgram(spec, command)) return [];
  const isMatched = command.matching >= Matching.Loose;
  const forms = isMatched
    ? formsToMatch(command.forms).map((form: Form): Pattern => form.pattern)
    : [rowOf(ownOperands(spec, command))];
  return new StageBuilder(command.literals).build(forms);
}

function rowOf(operands: Parameter[]): Pattern {
  const leaves = operands.map((operand: Parameter): Pattern => {
    const leaf = new Pattern(Kind.Operand, operand.label);
    leaf.parameter = operand;
    return operand.greedy ? branch(Kind.Repeat, [leaf]) : leaf;
  });
  return branch(Kind.Sequence, leaves);
}

class StageBuilder {
  private readonly stages: Stage[] = [new Stage()];
  private form: number = 0;
  private rivals: Mentions = new Mentions();

  constructor(private readonly literals: Literal[]) {}

  build(forms: Pattern[]): Stage[] {
    const mentioned = mentionsOf(branch(Kind.Choice, forms));
    for (; this.form < forms.length; this.form++) {
      this.rivals = mentioned.sifted(mentionsOf(forms[this.form]!), false);
      this.walk(forms[this.form]!, [1]);
    }
    const stages = this.stages;
    // A later stage has the higher number.
    const isLive = new Uint8Array(stages.length + 1);
    for (let number = stages.length; number > 0; number--) {
      const stage = stages[number - 1]!;
      if (isLive[stage.afterOther] === 0) stage.afterOther = 0;
      if (stage.startsProgram || stage.afterOther > 0) isLive[number] = 1;
      for (const word of [...stage.afterWords.keys()]) {
        if (isLive[stage.afterWords.get(word)!] === 1) isLive[number] = 1;
        else stage.afterWords.set(word, 0);
      }
    }
    return isLive[1] === 1 ? stages : [];
  }

  /** Gives the stages in which the pattern can end. After a list or a `--` there are none to count on. */
  private walk(pattern: Pattern, from: number[]): number[] {
    if (from.length > MOST_WAYS || pattern.kind === Kind.Divider) return [];
    if (pattern.kind === Kind.Option || pattern.kind === Kind.AnyOptions) return from;
    if (pattern.kind > Kind.Repeat) return from.flatMap((number: number): number[] => this.take(pattern, number));
    let reached = from;
    if (pattern.kind === Kind.Sequence) {
      for (const child of pattern.children) reached = this.walk(child, reached);
      return reached;
    }
    const ends = new Set<number>();
    if (pattern.kind === Kind.Optional) for (const number of from) ends.add(number);
    for (const child of pattern.children) for (const number of this.walk(child, from)) ends.add(number);
    return pattern.kind === Kind.Repeat && takesWords(pattern) ? [] : [...ends];
  }

  private take(leaf: Pattern, number: number): number[] {
    const stage = this.stages[number - 1]!;
    if (leaf.kind === Kind.Literal) {
      const next = stage.afterWords.get(leaf.text) ?? this.addStage();
      const literal = this.literals.find((each: Literal): boolean => each.words[0]! === leaf.text);
      for (const word of literal === undefined ? [leaf.text] : literal.words) stage.afterWords.set(word, next);
      return [next];
    }
    if (leaf.kind === Kind.Word || !isProgram(leaf.parameter!)) {
      if (stage.afterOther === 0) stage.afterOther = this.addStage();
      stage.claimedBy = this.form;
      return [stage.afterOther];
    }
    // An optional operand before the program is filled first.
    if (stage.claimedBy === this.form) return [];
    const rivals = this.rivals;
    stage.rivals = stage.startsProgram
      ? stage.rivals.filter((each: Parameter): boolean => rivals.has(each))
      : rivals.options;
    stage.startsProgram = true;
    return [];
  }

  private addStage(): number {
    this.stages.push(new Stage());
    return this.stages.length;
  }
}
