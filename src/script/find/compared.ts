// The words that a script looks for anywhere, as in `case " $* " in *" --debug "*)`.
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { textOfWord, tokensIn } from "../syntax/words.ts";
import { patternOf, spellingsOf } from "./globs.ts";
import type { Names } from "./names.ts";
import type { Parser } from "./parser.ts";

/** Those of patterns and comparisons. An arm that getopt or getopts feeds sees only what they let through, and does not count. */
export function addComparedWords(words: Set<string>, names: Names, parsers: Parser[]): void {
  const fed = new Set<number>();
  for (const parser of parsers) {
    for (const branch of parser.declaresOptions() ? parser.branches : []) fed.add(branch.node.index);
  }
  // So that a script with none is not searched again.
  words.add("");
  const script = names.script;
  const arms = script.all(Syntax.Arm, script.root).filter((arm: Node): boolean => !fed.has(arm.index));
  for (const arm of arms) addWordsOf(words, arm, (_arm: Node, _word: Node): boolean => true);
  const tests = script.all(Syntax.Test, script.root).concat(names.commands.of("[")).concat(names.commands.of("test"));
  for (const test of tests) addWordsOf(words, test, isBesideComparison);
  for (const grep of names.commands.of("grep")) addWordsOf(words, grep, isSought);
}

function addWordsOf(words: Set<string>, parent: Node, isCompared: (parent: Node, word: Node) => boolean): void {
  for (const word of parent.children) {
    if (word.kind !== Syntax.Word || !isCompared(parent, word)) continue;
    for (const spelling of spellingsOf(patternOf(word))) {
      for (const name of tokensIn(spelling)) words.add(name);
    }
  }
}

function isBesideComparison(command: Node, word: Node): boolean {
  const isOperator = (at: number): boolean =>
    at >= 0 && at < command.children.length && isAmong("= == != =~", textOfWord(command.children[at]!));
  return isOperator(word.rank - 1) || isOperator(word.rank + 1);
}

/** A word of grep's that is not one of its own letters. */
function isSought(command: Node, word: Node): boolean {
  const text = textOfWord(word);
  return (
    !text.startsWith("-") ||
    text.startsWith("--") ||
    (word.rank > 0 && isAmong("-- -e", textOfWord(command.children[word.rank - 1]!)))
  );
}
