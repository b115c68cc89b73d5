// Calls of getopt that do not stand as commands: those in variables, arrays and strings, and behind another program.
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { findGetoptCalls, isGetoptProgram, programOf } from "../../script/find/calls.ts";
import type { Names } from "../../script/find/names.ts";
import { parseScript } from "../../script/syntax/parse.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";
import { isLookup, valuesOf } from "./lookups.ts";

/** They run one of their arguments as a program. */
const RUNNERS = "sudo doas env exec time nice nohup timeout xargs stdbuf setsid chroot";
/** They run their arguments as shell code. */
const EVALUATORS = "eval trap sh bash dash ksh zsh su";
const DEEPEST_CHAIN = 20;

export class IndirectCalls {
  /** By a variable's name: the index of the first assignment that puts a call of getopt into it, or 0. */
  private readonly setters: Map<string, number> = new Map<string, number>();
  private depth: number = 0;

  constructor(private readonly names: Names) {}

  /** As `$G` after `G=$(which getopt)`, or `"${call[@]}"` after `call=(getopt -o a)`. */
  expandsToCall(word: Node): boolean {
    return textOfWord(word) === UNKNOWN && this.runsGetopt([word]);
  }

  /** The assignment that a word has its call from. */
  setterOf(word: Node): Node | undefined {
    const index = word.children.length === 1 && word.first().kind === Syntax.Parameter ? this.setter(word.first()) : 0;
    return index === 0 ? undefined : this.names.script.nodes[index]!;
  }

  /** As `eval "getopt ..."`, `sh -c "$call"` or `sudo getopt ...`. */
  commandsWithCode(): Node[] {
    return this.names.script.nodes.filter((node: Node): boolean => node.kind === Syntax.Simple && this.hasCode(node));
  }

  private hasCode(command: Node): boolean {
    const name = baseName(commandName(command));
    const isRunner = isAmong(RUNNERS, name) || name === UNKNOWN;
    if (!isRunner && !isAmong(EVALUATORS, name)) return false;
    const words = argumentsOf(command);
    if (name === "eval") return this.runsGetopt(words);
    const code = words.findIndex((word: Node): boolean => isAmong("-c -ec -lc", textOfWord(word))) + 1;
    if ((code > 0 || name === "trap") && this.runsGetopt(words.slice(code, code + 1))) return true;
    // What follows the program's name is a flag or an optstring, never nothing.
    const at = words.slice(0, -1).findIndex((word: Node): boolean => isGetoptProgram(textOfWord(word)));
    return isRunner && at >= 0 && programOf(command) !== words[at]! && textOfWord(words[at + 1]!).startsWith("-");
  }

  /** Whether these words, once expanded, are code that calls getopt. */
  private runsGetopt(words: Node[]): boolean {
    let code = "";
    for (const word of words) {
      for (const part of word.children)
        code += part.kind === Syntax.Text ? part.text : this.givesCall(part) ? "getopt" : "x";
      code += " ";
    }
    return code.includes("getopt") && findGetoptCalls(parseScript(code, "")).length > 0;
  }

  private givesCall(part: Node): boolean {
    if (part.kind === Syntax.Parameter)
      return this.setter(part) > 0 || (isAmong("- :- = :=", part.operator) && this.runsGetopt([part.operand()]));
    return this.names.script
      .all(Syntax.Simple, part)
      .some(
        (command: Node): boolean =>
          isLookup(command) && argumentsOf(command).some((word: Node): boolean => this.runsGetopt([word])),
      );
  }

  private setter(parameter: Node): number {
    const name = parameter.text;
    if (!this.setters.has(name) && this.depth < DEEPEST_CHAIN) {
      // First, so that `x="$x -v"` ends.
      this.setters.set(name, 0);
      this.depth++;
      const found = this.names.assignments.of(name).find((setting: Node): boolean => this.setsCall(setting));
      this.depth--;
      if (found !== undefined) this.setters.set(name, found.index);
    }
    return this.setters.get(name) ?? 0;
  }

  private setsCall(setting: Node): boolean {
    const words = valuesOf(setting);
    if (setting.kind === Syntax.For) return words.some((word: Node): boolean => this.runsGetopt([word]));
    return this.runsGetopt(words);
  }
}
