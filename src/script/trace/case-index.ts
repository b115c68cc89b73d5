// Finds the arms of a `case` that a word can match without trying them all, so that a long case is cheap for each probe.
import { patternOf, wildcardIn } from "../find/globs.ts";
import type { Node } from "../syntax/tree.ts";

export class CaseIndex {
  /** The arms by each word that they name, and by `--name=` for `--name=*`. */
  private readonly byWord: Map<string, Node[]> = new Map<string, Node[]>();
  private readonly withWildcards: Node[] = [];

  constructor(selector: Node) {
    for (const arm of selector.arms()) {
      for (const word of arm.patterns()) {
        const pattern = patternOf(word);
        const key = pattern.endsWith("=*") ? pattern.slice(0, -1) : pattern;
        const isPlain = wildcardIn(key) === key.length && !key.includes("\\") && !key.slice(0, -1).includes("=");
        const arms = isPlain ? (this.byWord.get(key) ?? []) : this.withWildcards;
        if (arms.length === 0 || arms[arms.length - 1]! !== arm) arms.push(arm);
        if (isPlain) this.byWord.set(key, arms);
      }
    }
  }

  names(word: string): boolean {
    return this.byWord.has(word);
  }

  /** In the order of the script. The word has no UNKNOWN in it. */
  candidates(word: string): Node[] {
    const key = word.includes("=") ? word.slice(0, word.indexOf("=") + 1) : word;
    const named = this.byWord.get(key) ?? [];
    if (named.length === 0) return this.withWildcards;
    const others = this.withWildcards.filter((arm: Node): boolean => !named.includes(arm));
    return named.concat(others).sort((one: Node, other: Node): number => one.rank - other.rank);
  }
}
