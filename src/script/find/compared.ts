// The words that a script looks for anywhere, as in `case " $* " in *" --debug "*)`.
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { commandName, textOfWord, tokensIn } from "../syntax/words.ts";
import { patternOf, spellingsOf } from "./globs.ts";
import { isTest } from "./names.ts";
import type { Parser } from "./parser.ts";

/** Those of patterns and comparisons. An arm that getopt or getopts feeds sees only what they let through, and does not count. */
export function addComparedWords(words: Set<string>, script: Script, parsers: Parser[]): void {
  const fed = new Set<number>();
  for (const parser of parsers) {
    for (const branch of parser.declaresOptions() ? parser.branches : []) fed.add(branch.node.index);
  }
  // So that a script with none is not searched again.
  words.add("");
  for (const word of script.all(Syntax.Word, script.root)) {
    const parent = script.parentOf(word);
    const isCompared =
      parent.kind === Syntax.Arm
        ? !fed.has(parent.index)
        : isBesideComparison(parent, word.rank) || isSought(parent, word);
    for (const spelling of isCompared ? spellingsOf(patternOf(word)) : []) {
      for (const name of tokensIn(spelling)) words.add(name);
    }
  }
}

function isBesideComparison(command: Node, rank: number): boolean {
  const isOperator = (at: number): boolean =>
    at >= 0 && at < command.children.length && isAmong("= == != =~", textOfWord(command.children[at]!));
  return isTest(command) && (isOperator(rank - 1) || isOperator(rank + 1));
}

/** A word of grep's that is not one of its own letters. */
function isSought(command: Node, word: Node): boolean {
  if (commandName(command) !== "grep") return false;
  const text = textOfWord(word);
  return (
    !text.startsWith("-") ||
    text.startsWith("--") ||
    (word.rank > 0 && isAmong("-- -e", textOfWord(command.children[word.rank - 1]!)))
  );
}
