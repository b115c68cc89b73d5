import { isAction, type Parameter, variableOf } from "../spec/parameter.ts";
import { Kind, leavesOf, type Pattern } from "../spec/pattern.ts";

/** A set of options. A class, since natively a Set cannot be in an array or be undefined. */
export class Mentions {
  private readonly variables: Set<string> = new Set<string>();
  readonly options: Parameter[] = [];
  /** Its place among an automaton's `groups`, or -1. */
  number: number = -1;

  add(option: Parameter): void {
    if (isAction(option) || this.has(option)) return;
    this.variables.add(variableOf(option));
    this.options.push(option);
  }

  has(option: Parameter): boolean {
    return this.variables.has(variableOf(option));
  }

  size(): number {
    return this.options.length;
  }

  /** Those that are in `other`, or with `wanted` false those that are not. */
  sifted(other: Mentions, wanted: boolean): Mentions {
    const kept = new Mentions();
    for (const option of this.options) {
      if (other.has(option) === wanted) kept.add(option);
    }
    return kept;
  }
}

export function mentionsOf(pattern: Pattern): Mentions {
  const mentions = new Mentions();
  for (const leaf of leavesOf(pattern)) {
    if (leaf.kind === Kind.Option) mentions.add(leaf.parameter!);
  }
  return mentions;
}
