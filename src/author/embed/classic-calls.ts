// A script's classic calls, and whether the function of getopt.sh can answer each.
import { lowerCased } from "../../bytes/characters.ts";
import { baseName } from "../../bytes/text.ts";
import { Flag } from "../../cli/flags.ts";
import { Spelling, Token } from "../../scan/scanner.ts";
import { becomesParser, callOf, findGetoptCalls, type GetoptCall, programOf } from "../../script/find/calls.ts";
import { flagScanner } from "../../script/find/declarations.ts";
import type { Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, solePart, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";
import { IndirectCalls } from "./indirect-calls.ts";
import type { Notes } from "./notes.ts";

export class ClassicCalls {
  /** The commands that would reach the function, and be answered by it. */
  readonly served: Node[] = [];
  /** The function would break something that works. */
  forbidFunction: boolean = false;
  /** The script runs getopt in some way, classic or not. */
  isAny: boolean = false;
  private readonly script: Script;
  private readonly indirect: IndirectCalls;
  /** By the variable's name: 1 if the script sets it to `getopt` and to nothing else, 0 if not. */
  private readonly bareVariables: Map<string, number> = new Map<string, number>();

  /** `replaced` are the statements that --embed takes away. */
  constructor(
    private readonly names: Names,
    replaced: Node[],
    private readonly notes: Notes,
  ) {
    this.script = names.script;
    this.indirect = new IndirectCalls(names);
    const calls = this.callsOutside(replaced);
    const hidden = this.indirect.commandsWithCode();
    this.isAny = calls.length > 0 || hidden.length > 0;
    if (hidden.length === 0 && calls.every((call: GetoptCall): boolean => call.hasHelpText())) return;
    for (const call of calls) this.judge(call);
    for (const command of hidden)
      notes.addUnserved(
        this.script,
        command,
        `getopt is run through ${commandName(command).split(UNKNOWN).join("a variable")}, which may bypass the embedded function; call getopt directly`,
      );
    for (const node of this.script.nodes) {
      if (node.kind === Syntax.Function && node.text === "getopt" && !this.script.source(node).includes("_go_any")) {
        this.forbidFunction = true;
        notes.addUnserved(
          this.script,
          node,
          "the script has a function getopt of its own; remove or rename it, so that getopt can be embedded",
        );
      } else if (node.kind === Syntax.Assignment && isAlias(this.script, node)) {
        this.forbidFunction = true;
        notes.addUnserved(
          this.script,
          node,
          "the script has an alias named getopt; remove it, so that getopt can be embedded",
        );
      } else if (node.kind === Syntax.Assignment && holdsPath(node)) {
        notes.addUnserved(
          this.script,
          node,
          `a call through ${this.script.source(node)} would bypass the embedded function; call getopt by its plain name`,
        );
      }
    }
    if (this.forbidFunction && this.served.length > 0) notes.needsGnuGetopt = true;
  }

  /** Those that name getopt, then those through a variable whose name does not tell. */
  private callsOutside(replaced: Node[]): GetoptCall[] {
    const calls = findGetoptCalls(this.script);
    const isKnown = new Uint8Array(this.script.nodes.length);
    for (const call of calls) isKnown[call.command.index] = 1;
    for (const command of this.script.nodes) {
      const program = isKnown[command.index] === 1 ? undefined : programOf(command);
      if (program !== undefined && this.indirect.expandsToCall(program)) calls.push(callOf(command, program));
    }
    for (const command of replaced) isKnown[command.index] = 2;
    return calls.filter(
      (call: GetoptCall): boolean => isKnown[this.script.around(call.command, Syntax.Simple).index] !== 2,
    );
  }

  private judge(call: GetoptCall): void {
    const first = call.command.childrenOf(Syntax.Word)[0]!;
    const flag = ownFlagOf(call);
    if (first !== call.program || !this.isBareGetopt(call.program)) {
      if (flag !== "") return;
      const written = this.script.code.slice(first.start, call.program.end);
      const verb = commandName(call.command) === UNKNOWN ? "may" : "would";
      const setter = this.indirect.setterOf(call.program);
      const origin = setter === undefined ? "" : ` (${setter.text} is set on line ${this.script.lineAt(setter.start)})`;
      this.notes.addUnserved(
        this.script,
        first,
        `${written} ${verb} bypass the embedded function${origin}; call getopt by its plain name`,
      );
    } else if (flag === "") {
      this.served.push(call.command);
    } else if (!becomesParser(this.script, call)) {
      this.forbidFunction = true;
      this.notes.add(
        this.script,
        first,
        `the embedded function would not support ${flag}; remove that flag, or write 'command getopt' to keep calling the program`,
      );
    }
  }

  /** `getopt`, `${GETOPT:-getopt}`, or a variable that the script sets to nothing else. */
  private isBareGetopt(word: Node): boolean {
    const parameter = solePart(word, Syntax.Parameter);
    if (parameter === undefined) return isGetoptOrDefault(word);
    const assignments = this.names.assignments.of(parameter.text);
    if (assignments.length === 0) return isGetoptOrDefault(word);
    if (!this.bareVariables.has(parameter.text)) {
      const isBare = assignments.every((each: Node): boolean => isGetoptOrDefault(each.value()));
      this.bareVariables.set(parameter.text, isBare ? 1 : 0);
    }
    return this.bareVariables.get(parameter.text) === 1;
  }
}

function isGetoptOrDefault(word: Node): boolean {
  const parameter = solePart(word, Syntax.Parameter);
  if (parameter === undefined) return textOfWord(word) === "getopt";
  return parameter.operator !== "" && textOfWord(parameter.operand()) === "getopt";
}

function isAlias(script: Script, assignment: Node): boolean {
  return (
    assignment.text === "getopt" &&
    commandName(script.parentOf(assignment)) === "alias" &&
    // getopt.sh, where it was pasted in, has `alias getopt=: && unalias getopt`.
    textOfWord(assignment.value()) !== ":"
  );
}

/** As `cmd=/usr/bin/getopt`. A variable with getopt in its name is judged where it is called. */
function holdsPath(assignment: Node): boolean {
  const value = textOfWord(assignment.value());
  return value !== "getopt" && baseName(value) === "getopt" && !lowerCased(assignment.text).includes("getopt");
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
