// A script's classic calls, and whether the function of getopt.sh can answer each.
import { lowerCased } from "../../bytes/characters.ts";
import { baseName } from "../../bytes/text.ts";
import { Flag } from "../../cli/flags.ts";
import { Spelling, Token } from "../../scan/scanner.ts";
import { becomesParser, findGetoptCalls, type GetoptCall } from "../../script/find/calls.ts";
import { flagScanner } from "../../script/find/declarations.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, solePart, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";

export class ClassicCalls {
  /** Some call would reach the function, and be answered by it. */
  wantFunction: boolean = false;
  /** The function would break something that works. */
  forbidFunction: boolean = false;
  /** Each starts with its line. */
  readonly notes: string[] = [];

  /** `replaced` are the statements that --embed takes away. */
  constructor(script: Script, replaced: Node[]) {
    const calls = findGetoptCalls(script).filter(
      (call: GetoptCall): boolean => !replaced.some((statement: Node): boolean => statement.holds(call.command)),
    );
    if (calls.every((call: GetoptCall): boolean => call.hasHelpText())) return;
    for (const call of calls) this.judge(script, call);
    for (const node of script.nodes) {
      if (node.kind === Syntax.Function && node.text === "getopt" && !script.source(node).includes("_go_any")) {
        this.forbidFunction = true;
        this.note(script, node, "the script has a function getopt of its own; remove it");
      } else if (node.kind === Syntax.Assignment && holdsPath(node)) {
        this.note(script, node, `a call through ${script.source(node)} would bypass the function; write getopt`);
      }
    }
  }

  private judge(script: Script, call: GetoptCall): void {
    const first = call.command.childrenOf(Syntax.Word)[0]!;
    const flag = ownFlagOf(call);
    if (first !== call.program || !isBareGetopt(script, call.program, true)) {
      const written = script.code.slice(first.start, call.program.end);
      const verb = commandName(call.command) === UNKNOWN ? "may" : "would";
      if (flag === "") this.note(script, first, `${written} ${verb} bypass the function; write getopt`);
    } else if (flag === "") {
      this.wantFunction = true;
    } else if (!becomesParser(script, call)) {
      this.forbidFunction = true;
      this.note(script, first, `the function lacks ${flag}; do without it, or write command getopt`);
    }
  }

  private note(script: Script, node: Node, text: string): void {
    this.notes.push(`line ${script.lineAt(node.start)}: ${text}`);
  }
}

/** As `cmd=/usr/bin/getopt`. A variable with getopt in its name is judged where it is called. */
function holdsPath(assignment: Node): boolean {
  const value = textOfWord(assignment.last());
  return value !== "getopt" && baseName(value) === "getopt" && !lowerCased(assignment.text).includes("getopt");
}

/** `getopt`, `${GETOPT:-getopt}`, or a variable that the script sets to nothing else. */
function isBareGetopt(script: Script, word: Node, followsVariable: boolean): boolean {
  const parameter = solePart(word, Syntax.Parameter);
  if (parameter === undefined) return textOfWord(word) === "getopt";
  const hasDefault = parameter.operator !== "" && textOfWord(parameter.last()) === "getopt";
  if (!followsVariable) return hasDefault;
  const assignments = script
    .all(Syntax.Assignment, script.root)
    .filter((each: Node): boolean => each.text === parameter.text);
  return (
    (hasDefault || assignments.length > 0) &&
    assignments.every((each: Node): boolean => isBareGetopt(script, each.last(), false))
  );
}

/** The first flag that util-linux lacks; else empty. */
function ownFlagOf(call: GetoptCall): string {
  const texts = call.words.map((word: Node): string => textOfWord(word).split(UNKNOWN).join("x"));
  const scanner = flagScanner(["getopt"].concat(texts));
  while (scanner.next() === Token.Option) {
    if (scanner.spelling !== Spelling.Letter && scanner.table.longs.meaning(scanner.long) >= Flag.NoAbbrev)
      return `--${scanner.typedName()}`;
  }
  return "";
}
