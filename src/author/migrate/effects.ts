// The variables that some lines of shell code read and set, with those of the script's functions that they call.
import { isAmong } from "../../bytes/spacing.ts";
import { isTest, type Names } from "../../script/find/names.ts";
import { parseScript } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, tokensIn } from "../../script/syntax/words.ts";
import { isVariableName } from "../../shell/variable.ts";

const HARMLESS = "echo printf : true false shift break continue exit return let local declare typeset export readonly";
const MOST_FUNCTIONS = 30;

export class Effects {
  readonly script: Script;
  readonly reads: string[] = [];
  /** Those that are read before they are set. */
  readonly inputs: string[] = [];
  readonly writes: string[] = [];
  readonly assignments: Node[] = [];
  /** The other commands: neither tests nor messages, and none that ends the script. */
  readonly calls: Node[] = [];
  /** It sets something that it chooses as it runs, as with `eval` or `seen[$2]=1`. */
  isIndirect: boolean = false;
  private readonly followed: string[] = [];

  constructor(
    private readonly names: Names,
    lines: string[],
  ) {
    const code = names.script.code;
    const shebang = code.startsWith("#!") ? code.slice(0, names.script.lineEnd(0)) : "";
    this.script = parseScript([shebang].concat(lines).join("\n"), names.script.isZsh ? ".zsh" : "");
    this.visit(this.script.root, []);
  }

  /** Whether a second run adds to what the first did. */
  accumulates(): boolean {
    return this.inputs.some((name: string): boolean => this.writes.includes(name));
  }

  private visit(node: Node, locals: string[]): void {
    const command = commandName(node);
    if (isAmong("local typeset", command) && this.followed.length > 0) {
      for (const each of node.children) locals.push(each.kind === Syntax.Word ? textOfWord(each) : each.text);
    }
    for (const child of node.children) this.visit(child, locals);
    if (node.kind === Syntax.Parameter) {
      this.note(node.text, true, node.operator.endsWith("="), locals);
    } else if (node.kind === Syntax.Assignment) {
      this.note(node.text, node.operator === "+=", true, locals);
      if (!locals.includes(node.text)) this.assignments.push(node);
      this.isIndirect = this.isIndirect || node.subscript() !== undefined;
    } else if (node.kind === Syntax.Arithmetic) {
      const text = textOfWord(node);
      this.noteWords(
        text,
        ["=", "++", "--"].some((sign: string): boolean => text.includes(sign)),
        locals,
      );
    } else if (command !== "") {
      this.visitCommand(node, command, locals);
    }
  }

  private visitCommand(node: Node, command: string, locals: string[]): void {
    const words = argumentsOf(node).map((word: Node): string => textOfWord(word));
    const setsByName = isAmong("eval read export declare", command) || (command === "printf" && words.includes("-v"));
    this.isIndirect = this.isIndirect || (setsByName && words.some((word: string): boolean => word.includes("\0")));
    if (isAmong("let eval", command)) this.noteWords(words.join(" "), true, locals);
    for (const word of isAmong("unset read", command) ? words : []) this.note(word, false, true, locals);
    const ends = this.names.callEnds(command, 0);
    const isMessage = !node.children.some(
      (each: Node): boolean => each.kind === Syntax.Redirect && each.operator === ">>",
    );
    if (!ends && !isTest(node) && command !== "unset" && !(isAmong(HARMLESS, command) && isMessage))
      this.calls.push(node);
    const called = this.names.functions.get(command);
    if (called === undefined || this.followed.includes(command) || this.followed.length > MOST_FUNCTIONS) return;
    this.followed.push(command);
    // What a function such as `die` sets, nothing will read; and what it shows is no input.
    const counts = [this.inputs.length, this.writes.length, this.assignments.length, this.calls.length];
    this.visit(called.body(), locals.slice(0));
    while (ends && this.inputs.length > counts[0]!) this.inputs.pop();
    while (ends && this.writes.length > counts[1]!) this.writes.pop();
    while (ends && this.assignments.length > counts[2]!) this.assignments.pop();
    while (this.calls.length > counts[3]!) this.calls.pop();
  }

  private noteWords(text: string, isSet: boolean, locals: string[]): void {
    for (const word of tokensIn(text.split("-").join(" "))) this.note(word, true, isSet, locals);
  }

  private note(name: string, isRead: boolean, isSet: boolean, locals: string[]): void {
    if (locals.includes(name) || !isVariableName(name)) return;
    if (isRead) this.reads.push(name);
    if (isRead && !this.writes.includes(name)) this.inputs.push(name);
    if (isSet && !this.writes.includes(name)) this.writes.push(name);
  }
}

/** `copies` are lines such as `key=$1` that only serve the lines after them. They go if none of those reads them. */
export function withoutIdleCopies(names: Names, lines: string[], copies: string[]): string[] {
  const kept = lines.slice(0);
  for (let at = kept.length - 1; at >= 0; at--) {
    if (!copies.includes(kept[at]!)) continue;
    const name = kept[at]!.split("=")[0]!;
    const later = kept.slice(at + 1);
    const next = later.findIndex((line: string): boolean => line.startsWith(`${name}=`));
    if (!new Effects(names, next < 0 ? later : later.slice(0, next + 1)).reads.includes(name)) kept.splice(at, 1);
  }
  return kept;
}
