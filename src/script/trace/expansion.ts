// What words expand to on one path, and which words of the probe they read.
import { decimalValue, isAllDigits } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { literalPattern } from "../find/globs.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { hasUnquoted, textOfWord, UNKNOWN } from "../syntax/words.ts";
import { calculate, UNKNOWN_NUMBER, Variables } from "./arithmetic.ts";
import { hasMark, marksIn, unknownFrom } from "./marks.ts";
import { edited } from "./operators.ts";
import { Flow, Path, type Role, UNKNOWN_STATUS } from "./path.ts";
import { Shell, type Surroundings } from "./surroundings.ts";

/** A script can double a value in each turn of a loop. A longer one is unknown. */
const LONGEST_VALUE = 4000;
const BYTES_PER_STEP = 16;

class Read {
  constructor(
    readonly word: string,
    readonly parameter: Node,
  ) {}
}

export abstract class Expansion extends Variables {
  /** The path whose command is being run. */
  path: Path = new Path([]);
  shell: Shell = Shell.Bash;
  /** What the loop is given. */
  words: string[] = [];
  /** The options of the probe, without their values. */
  options: string[] = [];
  /** The words of the probe that have been read since the last `noteReads`. */
  private reads: Read[] = [];
  /** The `eval` whose code is running. Its nodes are not the script's. */
  evaluating: Node | undefined = undefined;
  /** The Arithmetic that is being worked out. */
  private calculated: Node;

  constructor(readonly surroundings: Surroundings) {
    super();
    this.calculated = surroundings.facts.names.script.root;
  }

  /** What `$(...)` gives. It sets the path's status. */
  abstract captured(list: Node): string;

  /** The node of the script that stands for this one. */
  placeOf(node: Node): Node {
    return this.evaluating ?? node;
  }

  spend(steps: number): void {
    if (!this.surroundings.facts.spend(steps)) this.path.flow = Flow.Lost;
  }

  /** The word of the probe that a value is or was cut from, as `--size` for `size`; else empty. */
  optionIn(text: string): string {
    if (text === "--" || text === "") return text;
    for (const option of this.options) {
      const bare = option.slice(option.startsWith("--") ? 2 : 1);
      const at = text.indexOf(bare);
      if (at < 0) continue;
      const rest = text.slice(at + bare.length);
      const isWhole = rest === "" || rest.startsWith("=") || rest.startsWith(UNKNOWN) || hasMark(rest.charAt(0));
      if (isWhole && (option.startsWith(text.slice(0, at)) || text.startsWith(UNKNOWN))) return option;
    }
    return "";
  }

  /** Says what was done with the words that have been read. */
  noteReads(role: Role, name: string, text: string): void {
    if (this.reads.length === 0) return;
    for (const read of this.reads) this.path.note(read.word, role, read.parameter, name, text);
    this.reads = [];
  }

  forgetReads(): void {
    if (this.reads.length > 0) this.reads = [];
  }

  /** For a value that a part was cut from. */
  forgetMarksNotIn(part: string): void {
    this.reads = this.reads.filter((read: Read): boolean => !hasMark(read.word) || part.includes(read.word));
  }

  /** The value of the first expansion in a word, without the text around it. It does not count as read. */
  peek(word: Node): string {
    const part = word.children.find((each: Node): boolean => each.kind !== Syntax.Text);
    const value = part === undefined ? "" : this.expand(part).join(" ");
    this.forgetReads();
    return value;
  }

  /** An unknown value that is made from all the words that have been read. */
  unknownFromReads(): string {
    let text = UNKNOWN;
    for (const read of this.reads) {
      if (!text.includes(read.word)) text += read.word + UNKNOWN;
    }
    return text;
  }

  /** Finds the reads in code that is not run. Only what the trace has set can hold a word of the probe. */
  skim(node: Node): void {
    this.spend(1);
    if (node.kind === Syntax.Parameter) {
      const isSet = this.path.variables.has(node.text);
      if (isSet || isAllDigits(node.text) || isAmong("@ * OPTARG", node.text)) {
        const items = this.itemsOf(node.prefix === "!" ? this.itemsOf(node.text).join("") : node.text);
        this.noteRead(node, items, items);
      }
    }
    for (let at = 0; at < node.children.length; at++) {
      if (node.children[at]!.kind !== Syntax.Text) this.skim(node.children[at]!);
    }
  }

  /** As in an assignment, where nothing is split. */
  text(word: Node): string {
    const parts = word.children;
    let text = "";
    for (let at = 0; at < parts.length; at++)
      text += parts[at]!.kind === Syntax.Text ? parts[at]!.text : this.expand(parts[at]!).join(" ");
    return text;
  }

  pattern(word: Node): string {
    let pattern = "";
    for (const part of word.children) {
      const text = part.kind === Syntax.Text ? part.text : this.expand(part).join(" ");
      pattern += part.isQuoted ? literalPattern(text) : text;
    }
    return pattern;
  }

  fields(words: Node[]): string[] {
    const fields: string[] = [];
    for (let at = 0; at < words.length; at++) {
      const word = words[at]!;
      if (word.children.length === 1 && word.first().kind === Syntax.Text && !hasUnquoted(word, "*{"))
        fields.push(textOfWord(word));
      else this.addFields(fields, word);
    }
    this.spend(words.length);
    return fields;
  }

  private addFields(fields: string[], word: Node): void {
    const first = fields.length;
    let isOpen = false;
    for (const part of word.children) {
      const isText = part.kind === Syntax.Text;
      const items = isText ? [part.text] : this.expand(part);
      const pieces = isText || part.isQuoted ? items : this.split(items);
      for (let at = 0; at < pieces.length; at++) {
        if (at > 0) isOpen = false;
        if (pieces[at]! === "" && !isText && !part.isQuoted) continue;
        if (isOpen) fields[fields.length - 1] = fields[fields.length - 1]! + pieces[at]!;
        else fields.push(pieces[at]!);
        isOpen = true;
      }
    }
    // The names of files, or a list in braces.
    if (fields.length > first && hasUnquoted(word, "*{")) fields[first] = unknownFrom(fields[first]!);
  }

  /** An empty piece at either end stands for white space there. */
  private split(items: string[]): string[] {
    if (this.shell === Shell.Zsh) return items;
    const text = items.join(" ").split("\n").join(" ");
    if (this.path.variables.has("IFS")) return [unknownFrom(text)];
    return (text.startsWith(" ") ? [""] : []).concat(wordsOf(text)).concat(text.endsWith(" ") ? [""] : []);
  }

  /** One item, but for `$@` and `${array[@]}`. */
  private expand(part: Node): string[] {
    if (part.kind === Syntax.Substitution) return [this.captured(part.body())];
    if (part.kind === Syntax.Arithmetic) {
      const value = this.calculate(this.text(part), part);
      return [value === UNKNOWN_NUMBER ? this.unknownFromReads() : `${value}`];
    }
    const items = this.selectedItems(part);
    const result = this.operated(part, items);
    this.noteRead(part, items, result);
    const joined = result.length === 1 ? result[0]! : result.join(" ");
    const size = joined.length;
    this.spend(1 + ((size / BYTES_PER_STEP) | 0));
    if (size > LONGEST_VALUE) return [unknownFrom(result.join(""))];
    return this.isList(part) || (part.operator.endsWith("+") && !part.isQuoted) ? result : [joined];
  }

  private isList(part: Node): boolean {
    const subscript = part.subscript();
    if (subscript !== undefined) return textOfWord(subscript) === "@";
    return part.text === "@" || (this.shell === Shell.Zsh && !part.isQuoted);
  }

  /** A mark is read if it is in the result. An option is read even if only a piece of it is. */
  private noteRead(parameter: Node, items: string[], result: string[]): void {
    if (parameter.text === "OPTARG" && items.join("") === "") this.reads.push(new Read("", this.placeOf(parameter)));
    for (const item of items) {
      const option = this.optionIn(item);
      if (option !== "") this.reads.push(new Read(option, this.placeOf(parameter)));
    }
    for (const item of result) {
      if (!hasMark(item)) continue;
      for (const mark of marksIn(item)) this.reads.push(new Read(mark, this.placeOf(parameter)));
    }
  }

  /** What the name, the prefix and the subscript give. */
  private selectedItems(part: Node): string[] {
    const subscript = part.subscript();
    const name = part.prefix === "!" && subscript === undefined ? this.get(part.text) : part.text;
    if (name.includes(UNKNOWN) || (part.prefix !== "" && part.prefix !== "#" && name === part.text))
      return [unknownFrom(this.itemsOf(part.text).join("") + this.path.args.join(""))];
    const items = this.itemsOf(name);
    const isWhole =
      subscript === undefined ? isOneOf("@*", name) || this.shell === Shell.Zsh : isOneOf("@*", textOfWord(subscript));
    if (isWhole) return items;
    // Keys are not followed, whether of `declare -A` or of `list=([3]=x)`.
    const hasKeys =
      subscript !== undefined &&
      (this.surroundings.facts.isAssociative(name) ||
        items.some((item: string): boolean => item.startsWith("[") && item.includes("]=")));
    if (hasKeys) return [unknownFrom(items.join("") + this.text(subscript!))];
    const index =
      subscript === undefined ? 0 : this.calculate(this.text(subscript), part) - (this.shell === Shell.Zsh ? 1 : 0);
    const isKnown =
      subscript === undefined ||
      (index >= 0 && index < LONGEST_VALUE && this.shell !== Shell.Zsh && !items.join("").includes(UNKNOWN));
    if (!isKnown) return [unknownFrom(items.join(""))];
    if (index >= items.length && !isOneOf("-=+?", part.operator.slice(-1))) this.readUnset(name);
    return items.slice(index, index + 1);
  }

  /** Only of the arguments is it sure that they are unset. */
  private readUnset(name: string): void {
    if (this.surroundings.stopsOnUnset && isAllDigits(name)) this.path.stop(Flow.Exited);
    else if (this.surroundings.stopsOnUnset || this.surroundings.hasUnseenCode) this.path.mayHaveEnded = true;
  }

  itemsOf(name: string): string[] {
    const path = this.path;
    if (isAllDigits(name)) {
      const number = decimalValue(name.slice(0, 4)) | 0;
      return number === 0 ? [UNKNOWN] : path.args.slice(number - 1, number);
    }
    if (name === "@" || name === "*" || (name === "argv" && this.shell === Shell.Zsh)) return path.args;
    if (name === "#") return [`${path.args.length}`];
    if (name === "?") return [path.status === UNKNOWN_STATUS ? UNKNOWN : `${path.status}`];
    return path.variables.get(name) ?? this.surroundings.initial(name);
  }

  private operated(part: Node, items: string[]): string[] {
    const operator = part.operator;
    if (operator === "" && part.prefix === "") return items;
    const value = items.join(" ");
    if (part.prefix === "#") {
      const isCount = this.isList(part) || part.text === "*" || items.length > 1;
      return [
        value.includes(UNKNOWN) || (!isCount && hasMark(value)) ? UNKNOWN : `${isCount ? items.length : value.length}`,
      ];
    }
    if (operator === "") return items;
    if (operator === ":") return this.sliced(part, items);
    if (!isOneOf("-=+?", operator.slice(-1))) {
      const pattern = this.pattern(part.operand());
      const results: string[] = [];
      for (const item of items) results.push(edited(item, operator, pattern));
      return results;
    }
    if (value === UNKNOWN) {
      this.skim(part.operand());
      return [this.unknownFromReads()];
    }
    const isMissing = operator.startsWith(":") ? value === "" : items.length === 0;
    if (operator.endsWith("+")) {
      if (isMissing) return [];
      return part.isQuoted || part.operand().children.length > 1
        ? [this.text(part.operand())]
        : this.fields([part.operand()]);
    }
    if (!isMissing) return items;
    if (operator.endsWith("?")) this.path.stop(Flow.Exited);
    const fallback = this.text(part.operand());
    if (operator.endsWith("=")) this.set(part.text, fallback);
    return [fallback];
  }

  /** `${1:0:2}`, `${@:2}` */
  private sliced(part: Node, items: string[]): string[] {
    const value = items.join(" ");
    const bounds = this.text(part.operand()).split(":");
    const isArguments = isOneOf("@*", part.text);
    const isList = isArguments || (part.subscript() !== undefined && this.isList(part));
    const size = isList ? items.length : value.length;
    const offset = bounds[0]! === "" ? 0 : this.calculate(bounds[0]!, part);
    const length = bounds.length > 1 ? this.calculate(bounds[1]!, part) : size;
    if (
      offset === UNKNOWN_NUMBER ||
      length === UNKNOWN_NUMBER ||
      value.includes(UNKNOWN) ||
      (isArguments && offset === 0)
    )
      return [unknownFrom(value)];
    const start = offset < 0 ? Math.max(size + offset, 0) : offset - (isArguments ? 1 : 0);
    const end = length < 0 ? size + length : start + length;
    return isList ? items.slice(start, end) : [value.slice(start, end)];
  }

  calculate(expression: string, node: Node): number {
    this.spend(1 + ((expression.length / BYTES_PER_STEP) | 0));
    this.calculated = node;
    return calculate(expression, this);
  }

  /** As arithmetic reads a bare name. */
  get(name: string): string {
    const items = this.itemsOf(name).slice(0, 1);
    for (const mark of marksIn(items.join(""))) this.reads.push(new Read(mark, this.placeOf(this.calculated)));
    return items.join("");
  }

  set(name: string, value: string): void {
    this.path.variables.set(name, [value]);
  }
}
