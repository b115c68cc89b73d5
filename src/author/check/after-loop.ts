// For the rules that ask what the code after a loop takes for its operands.

import { isAllDigits } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isTest } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { textOfWord, tokensIn } from "../../script/syntax/words.ts";
import type { Outcome } from "../../script/trace/outcome.ts";
import { Role, type Use } from "../../script/trace/path.ts";
import type { Tracer } from "../../script/trace/tracer.ts";

const MOST_WORDS = 300;

/** The loop, or for a place outside its function the one call of that. */
function anchorOf(tracer: Tracer, place: Node): Node {
  const names = tracer.facts.names;
  return names.scopeOf(place) === names.scopeOf(tracer.loop.node)
    ? tracer.loop.node
    : (tracer.soleCaller() ?? tracer.loop.node);
}

/**
 * Where the code after the loop treats a word as an operand. `outcome` is from `traceBeyond`. A script that only looks
 * whether there is a `$1`, or hands on all of `"$@"`, may want that word to be there.
 */
export function readAsOperand(tracer: Tracer, outcome: Outcome, word: string): Use | undefined {
  const names = tracer.facts.names;
  const script = names.script;
  return outcome.allUses().find((use: Use): boolean => {
    if (use.word !== word || use.owner !== "" || tracer.loop.node.holds(use.node)) return false;
    const anchor = anchorOf(tracer, use.node);
    if (names.scopeOf(use.node) !== names.scopeOf(anchor) || isFallback(script, use.node, anchor)) return false;
    if (use.name === "for") {
      const loop = use.node.kind === Syntax.For ? use.node : script.around(use.node, Syntax.For);
      return (use.node === loop || use.node.text === "@") && !looksForOptions(script, loop);
    }
    if (use.node.kind !== Syntax.Parameter || !isAllDigits(use.node.text)) return false;
    const holder = script.parentOf(script.parentOf(use.node));
    if (holder.kind === Syntax.Case) return !looksForOptions(script, holder);
    return (
      use.role >= Role.Printed ||
      isFileTest(script, use.node) ||
      (script.parentOf(holder).kind === Syntax.List && names.functions.has(use.name))
    );
  });
}

function looksForOptions(script: Script, code: Node): boolean {
  return script
    .all(Syntax.Word, code)
    .slice(0, MOST_WORDS)
    .some((word: Node): boolean => {
      const holder = script.parentOf(word);
      const isCompared =
        holder.kind === Syntax.Arm ||
        (word.rank > 0 && isAmong("= == != =~", textOfWord(holder.children[word.rank - 1]!)));
      return isCompared && tokensIn(textOfWord(word)).some((token: string): boolean => token.startsWith("-"));
    });
}

/** `[ -f "$1" ]` */
function isFileTest(script: Script, parameter: Node): boolean {
  const word = script.parentOf(parameter);
  const test = script.parentOf(word);
  return isTest(test) && word.rank > 0 && isAmong("-d -e -f -r", textOfWord(test.children[word.rank - 1]!));
}

/** As in `${file:-$1}` and `[ -z "$file" ] && file=$1`, where the script falls back on another way to call it. */
function isFallback(script: Script, read: Node, anchor: Node): boolean {
  const isNamed = (use: Node): boolean => !isAllDigits(use.text) && use.text !== "#";
  for (let outer = script.parentOf(read); !outer.holds(anchor); outer = script.parentOf(outer)) {
    const chooses = outer.kind === Syntax.If || outer.kind === Syntax.Chain || outer.kind === Syntax.Case;
    if (outer.kind === Syntax.Parameter || outer.kind === Syntax.While) return true;
    if (!chooses || outer.first().holds(read)) continue;
    const uses = script.all(Syntax.Parameter, outer.first());
    if (uses.length === 0 || uses.some(isNamed) || looksForOptions(script, outer) || outer.kind === Syntax.Case)
      return true;
  }
  return false;
}

/** As the start of a message: "$1 is -v, not an operand". */
export function describeRead(script: Script, read: Use): string {
  if (read.name === "for") return `the \`for\` loop takes ${read.word} for an operand`;
  return `${script.source(read.node)} is ${read.word}, not an operand`;
}
