// A statement of the old loop, with getopt's variables in the place of `$2`, `$OPTARG` and the like.
import { decimalValue, isAllDigits, isAlphanumeric } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isOneOf, isVariableCharacter } from "../../script/syntax/cursor.ts";
import { isHereDocument } from "../../script/syntax/line-parser.ts";
import { Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN, variableIn } from "../../script/syntax/words.ts";
import { hasMark, VALUE, VALUE2 } from "../../script/trace/marks.ts";
import type { Path } from "../../script/trace/path.ts";
import type { Tracer } from "../../script/trace/tracer.ts";

/** These stand for the option's values until the help text is settled, and their variables have names. */
export const FIRST_VALUE: string = "getopt_first_value";
export const SECOND_VALUE: string = "getopt_second_value";
/** A value that shows whether `${1#*=}` or `${1##*=}` gives all of it. */
const AWKWARD_VALUE = "a=B --c/d.e,f:g=";

export class Rewriter {
  /** Why the code cannot be carried over; else empty. */
  obstacle: string = "";
  /** The line that sets `option_word`, if some code needs `$1` in a variable. */
  prelude: string = "";
  /** `"$@"` was given to a function, which now gets only the option and its value. */
  hasCutArguments: boolean = false;
  private readonly script: Script;

  /** Unless `hasWords`, the loop does not shift, and `$1` is not the option. */
  constructor(
    private readonly tracer: Tracer,
    readonly hasWords: boolean,
  ) {
    this.script = tracer.facts.names.script;
  }

  refuse(reason: string): void {
    if (this.obstacle === "") this.obstacle = reason;
  }

  /** The word of the command line, or the copy of one, that a Parameter is about; else UNKNOWN. */
  held(use: Node, path: Path): string {
    if (!isAllDigits(use.text)) return path.variables.has(use.text) ? path.itemsOf(use.text).join(" ") : UNKNOWN;
    const number = decimalValue(use.text) | 0;
    return this.hasWords && number > 0 && number <= path.args.length ? path.args[number - 1]! : UNKNOWN;
  }

  /** What a word gives, if that holds for every value of the option; else UNKNOWN. */
  valueOf(word: Node, path: Path): string {
    const uses = this.script.all(Syntax.Parameter, word.index > 0 ? word : word.first());
    if (uses.length === 0 || uses.some((use: Node): boolean => use.prefix !== "" || this.held(use, path) === UNKNOWN))
      return UNKNOWN;
    const awkward = (text: string): string => text.split(VALUE).join(AWKWARD_VALUE);
    const other = path.copy();
    other.args = path.args.map(awkward);
    for (const [name, items] of path.variables) other.variables.set(name, items.map(awkward));
    const value = this.tracer.textOf(word, path.copy());
    return !value.includes(UNKNOWN) && awkward(value) === this.tracer.textOf(word, other) ? value : UNKNOWN;
  }

  rewritten(node: Node, path: Path): string {
    const code = this.script.code;
    let text = "";
    let from = node.start;
    for (let at = node.index; at < node.after; at++) {
      const use = this.script.nodes[at]!;
      this.checkCommand(use);
      if (use.kind !== Syntax.Parameter || use.start < from) continue;
      const edit = this.editOf(use, path);
      if (edit === undefined) continue;
      // Escapes within backquotes move the offsets.
      if (code.charAt(use.start) !== "$") this.refuse("it has backquotes with escapes");
      text += code.slice(from, edit.start) + edit.text;
      from = edit.end;
    }
    return text + code.slice(from, node.end);
  }

  private checkCommand(node: Node): void {
    const name = commandName(node);
    const source = name === "eval" || name === "set" ? this.script.source(node) : "";
    if (isHereDocument(node)) this.refuse("it has a here-document");
    if (name === "set" && (source.includes(" -- ") || source.includes("$"))) this.refuse('it changes "$@"');
    const words = name === "eval" ? node.childrenOf(Syntax.Word).map((word: Node): string => textOfWord(word)) : [];
    const code = words.join(" ").split("{").join("");
    if (["$1", "$2", "$@", `$${UNKNOWN}`, "shift", "set "].some((each: string): boolean => code.includes(each)))
      this.refuse("it has an eval that may read the arguments");
  }

  private editOf(use: Node, path: Path): Edit | undefined {
    const name = use.text;
    const held = this.held(use, path);
    if (name === "#" && this.hasWords) return this.editOfCount(use, path.args.length);
    if (name === "@" && this.hasWords) return this.editOfArguments(use, path.args);
    if (held === UNKNOWN) {
      if (isAmong("# @ * OPTIND", name) || (isAllDigits(name) && name !== "0"))
        this.refuse(`it reads $${name}, which is about other arguments`);
      return undefined;
    }
    if (held === VALUE || held === VALUE2) return this.renamed(use, held === VALUE ? FIRST_VALUE : SECOND_VALUE);
    const value = this.valueOf(new Node(Syntax.Word, 0, [use]), path);
    const followsName = this.script.nodes[use.index - 1]!.kind === Syntax.Parameter;
    const needsValue = hasMark(value) && isOneOf("-=?+", use.operator.slice(-1));
    if (isSafe(value) && !followsName && !needsValue)
      return new Edit(use.start, use.end, inlined(value, this.isGlued(use)));
    if (!isAllDigits(name)) return undefined;
    this.prelude = `option_word=${inlined(held, false)}`;
    return this.renamed(use, "option_word");
  }

  /** Whether the text after it would run into a name. */
  private isGlued(use: Node): boolean {
    const next = this.script.code.charAt(use.end);
    return isVariableCharacter(next) || next === "[";
  }

  private renamed(use: Node, variable: string): Edit {
    if (this.script.code.charAt(use.start + 1) !== "{")
      return new Edit(use.start, use.end, this.isGlued(use) ? `\${${variable}}` : `$${variable}`);
    const start = this.script.code.indexOf(use.text, use.start);
    return new Edit(start, start + use.text.length, variable);
  }

  /** In `[[ $# -lt 2 || -z $2 ]]`, the first test can go. */
  private editOfCount(use: Node, count: number): Edit | undefined {
    const word = this.script.parentOf(use);
    const test = this.script.parentOf(word);
    const after = test.children.slice(word.rank + 1);
    const texts = after.map((each: Node): string => textOfWord(each)).concat(["", "", ""]);
    const least = isAllDigits(texts[1]!) ? decimalValue(texts[1]!) + (isAmong("-lt -ge", texts[0]!) ? 0 : 1) : -1;
    if (least < 0 || count < least || !isAmong("-lt -le -eq -gt -ge -ne", texts[0]!)) {
      this.refuse("it counts the other arguments");
      return undefined;
    }
    const isIdle = isAmong(isAmong("-gt -ge -ne", texts[0]!) ? "&& -a" : "|| -o", texts[2]!) && after.length > 3;
    const isFirst = word.rank === (test.kind === Syntax.Test ? 0 : 1);
    return isIdle && isFirst ? new Edit(word.start, after[3]!.start, "") : new Edit(use.start, use.end, `${count}`);
  }

  /** `need_value "$@"` */
  private editOfArguments(use: Node, words: string[]): Edit | undefined {
    const word = this.script.parentOf(use);
    const isChecked = this.tracer.facts.names.functions.has(commandName(this.script.parentOf(word)));
    if (!isChecked || variableIn(word) !== "@" || !hasMark(words.join(""))) {
      this.refuse('it reads the other arguments in "$@"');
      return undefined;
    }
    this.hasCutArguments = true;
    return new Edit(word.start, word.end, words.map((each: string): string => `"${inlined(each, false)}"`).join(" "));
  }
}

class Edit {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly text: string,
  ) {}
}

/** Whether it means the same in and outside quotes. */
export function isSafe(value: string): boolean {
  const text = value.split(VALUE).join("x");
  for (let at = 0; at < text.length; at++) {
    if (!isAlphanumeric(text.charCodeAt(at)) && !isOneOf("-_=.", text.charAt(at))) return false;
  }
  return text !== "";
}

/** A word that may have marks, as shell code. */
export function inlined(word: string, needsBraces: boolean): string {
  const first = needsBraces || !word.endsWith(VALUE) ? `\${${FIRST_VALUE}}` : `$${FIRST_VALUE}`;
  return word.split(VALUE).join(first).split(VALUE2).join(`\${${SECOND_VALUE}}`);
}
