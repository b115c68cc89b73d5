// What words expand to, as far as literal assignments tell. What commands print is the subclass's to say.
import { isAllDigits, lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { hasUnquoted, textOfWord, UNKNOWN } from "../syntax/words.ts";
import { matchesGlob, patternOf } from "./globs.ts";
import type { Names } from "./names.ts";

/** Parts the items of an array, and the fields of an unquoted value. */
export const GAP: string = "\x01";
/** A script can double a value on every line, and refer back without end. Past these, all is unknown. */
const MOST_BYTES = 16777216;
const DEEPEST_REFERENCE = 300;
const MOST_ALTERNATIVES = 10;
const LONGEST_TRIMMED = 256;
const NAME_WORDS =
  "prog progname program programname prg prgname pgm script scriptname me self this name myname basename cmd cmdname command app appname bin exe 0";
const COLOUR_WORDS =
  "bold dim underline reset normal nc red green yellow blue magenta cyan white fg bg color colors colour";
const COLOUR_SIGNS = "\\033[,\\e[,\\E[,\\x1b[,\x1b[,tput setaf,tput bold,tput sgr0";

export abstract class Values {
  private readonly known: Map<number, string> = new Map<number, string>();
  private spent: number = 0;
  depth: number = 0;
  /** The variables that stand as `$name` in a text that `isShown`. */
  readonly unknownNames: Set<string> = new Set<string>();

  /** For a help text, an unknown value `isShown` as it is written, and a likely value is as good as a sure one. */
  constructor(
    readonly names: Names,
    readonly scriptName: string,
    readonly isShown: boolean,
  ) {}

  /** What `$(...)` gives for these commands. */
  abstract captured(list: Node): string;

  /** With UNKNOWN for what cannot be told, and after a value that only some runs have. */
  text(word: Node): string {
    return this.expand(word, false).split(GAP).join(" ");
  }

  fields(words: Node[]): string[] {
    const fields: string[] = [];
    for (const word of words) {
      const isQuoted = word.children.some((part: Node): boolean => part.isQuoted);
      const value = this.expand(word, true);
      for (const field of value.split(GAP)) {
        if (field !== "" || (isQuoted && value === "")) fields.push(field);
      }
    }
    return fields;
  }

  /** Counts a result against the limit. */
  paid(text: string): string {
    this.spent += text.length + 1;
    return this.isSpent() ? UNKNOWN : text;
  }

  isSpent(): boolean {
    return this.spent > MOST_BYTES || this.depth > DEEPEST_REFERENCE;
  }

  private expand(word: Node, splits: boolean): string {
    let text = "";
    this.depth++;
    for (const part of word.children) {
      const value = this.paid(part.kind === Syntax.Text ? part.text : this.isSpent() ? UNKNOWN : this.expansion(part));
      const isSplit = splits && !part.isQuoted && part.kind !== Syntax.Text;
      text += isSplit ? value.split("\n").join(GAP).split("\t").join(GAP).split(" ").join(GAP) : value;
    }
    this.depth--;
    return text;
  }

  private expansion(part: Node): string {
    const value =
      part.kind === Syntax.Parameter
        ? this.parameter(part)
        : part.kind === Syntax.Substitution
          ? this.captured(part.body())
          : UNKNOWN;
    if (this.isShown && part.kind === Syntax.Parameter && this.isColour(part, value)) return "";
    if (!this.isShown || !value.includes(UNKNOWN)) return value;
    if (part.kind !== Syntax.Parameter)
      return this.names.script.source(part).includes(" ") ? "..." : this.names.script.source(part);
    if (part.subscript() !== undefined) return this.names.script.source(part);
    if (isAmong(NAME_WORDS, lowerCased(part.text).split("_").join(""))) return this.scriptName;
    this.unknownNames.add(part.text);
    return `$${part.text}`;
  }

  /** `${BOLD}`, `${C[B]}`, `$fg[red]`: by its value, by how it is first set, or if another file sets it by its name. */
  private isColour(part: Node, value: string): boolean {
    if (!value.includes(UNKNOWN))
      return (
        isAmong("\\033[ \\e[ \\x1b[", value.slice(0, value.indexOf("[") + 1)) &&
        value.endsWith("m") &&
        !value.includes(" ")
      );
    const sources = this.names.assignments
      .of(part.text)
      .slice(0, MOST_ALTERNATIVES)
      .map((assignment: Node): string => this.names.script.source(assignment).slice(0, LONGEST_TRIMMED));
    if (sources.length === 0)
      return (
        isAmong(COLOUR_WORDS, lowerCased(part.text).split("_").pop()!) && !lowerCased(part.text).includes("default")
      );
    return COLOUR_SIGNS.split(",").some((sign: string): boolean => sources.join(" ").includes(sign));
  }

  private parameter(part: Node): string {
    const name = part.text;
    if (isAmong("0 BASH_SOURCE ZSH_ARGZERO", name))
      return isAmong("% %% # ##", part.operator) ? this.trimmed(this.scriptName, part) : this.scriptName;
    // A function that prints the help may take a message, or the script's name.
    if (name === "1" && this.isShown && this.names.script.nodes[part.index - 1]!.text.endsWith("sage: "))
      return this.scriptName;
    if (isAllDigits(name) || name === "@" || name === "*") return this.isShown ? "" : UNKNOWN;
    if (part.prefix !== "") return UNKNOWN;
    const whole = this.variable(name, part);
    const index = part.subscript();
    // In zsh, `$array` is all its elements.
    const subscript = index !== undefined ? textOfWord(index) : this.names.script.isZsh ? "@" : "0";
    const value =
      subscript === "@"
        ? whole
        : subscript === "*"
          ? whole.split(GAP).join(" ")
          : subscript === "0"
            ? whole.split(GAP)[0]!
            : UNKNOWN;
    const operator = part.operator;
    if (operator === "" || operator.endsWith("?")) return value;
    if (operator.endsWith("-") || operator.endsWith("="))
      return value === "" || value === UNKNOWN ? this.text(part.operand()) + (this.isShown ? "" : value) : value;
    if (value === UNKNOWN) return value;
    if (operator.endsWith("+")) return value === "" ? "" : this.expand(part.operand(), false);
    if (operator === "//" && !hasUnquoted(part.operand(), "*?[")) {
      const sides = `${this.text(part.operand())}/`.split("/");
      return sides[0]! === "" || sides[1]!.length > 1 ? UNKNOWN : value.split(sides[0]!).join(sides[1]!);
    }
    return isOneOf("#%", operator.charAt(0)) ? this.trimmed(value, part) : UNKNOWN;
  }

  /** `${value#pattern}` and the other three. */
  private trimmed(value: string, part: Node): string {
    const pattern = patternOf(part.operand());
    const isWild = pattern.includes("*");
    if (pattern.includes(UNKNOWN) || pattern.length > LONGEST_TRIMMED || (isWild && value.length > LONGEST_TRIMMED))
      return UNKNOWN;
    const most = Math.min(value.length, isWild ? value.length : pattern.length);
    const isAtStart = part.operator.startsWith("#");
    for (let step = 0; step <= most; step++) {
      const size = part.operator.length === 1 ? step : most - step;
      const cut = isAtStart ? size : value.length - size;
      if (matchesGlob(pattern, this.paid(isAtStart ? value.slice(0, cut) : value.slice(cut))))
        return isAtStart ? value.slice(cut) : value.slice(0, cut);
    }
    return value;
  }

  /** The value that a variable has where `use` stands. */
  variable(name: string, use: Node): string {
    const names = this.names;
    const root = names.script.root;
    const scope = names.scopeOf(use);
    const all = names.assignments.of(name);
    if (all.length === 0) return UNKNOWN;
    let source = names.assignmentBefore(name, scope, use.index);
    if (source === undefined && scope !== root) source = names.assignmentBefore(name, root, root.after);
    // A help text shows the default, not what an option makes of it.
    for (
      let step = 0;
      this.isShown && source !== undefined && !this.alwaysRuns(source, use) && step < MOST_ALTERNATIVES;
      step++
    ) {
      const earlier: Node | undefined = names.assignmentBefore(name, names.scopeOf(source), source.index);
      if (earlier === undefined) break;
      source = earlier;
    }
    if (this.isShown && (source === undefined || this.isSetByOption(source, use))) {
      const start = all.slice(0, MOST_ALTERNATIVES).find((each: Node): boolean => !this.isSetByOption(each, use));
      if (start === undefined) return this.fallbackOf(name, use);
      if (source !== undefined) return UNKNOWN;
      if (start === all[0]! && names.scopeOf(start) !== scope) return this.assigned(start);
    }
    if (source === undefined)
      return all.length === 1 && names.scopeOf(all[0]!) !== scope ? this.assigned(all[0]!) : UNKNOWN;
    const isSure = this.alwaysRuns(source, use) && (names.scopeOf(source) === scope || source === all[all.length - 1]!);
    return this.assigned(source) + (isSure || this.isShown ? "" : UNKNOWN);
  }

  /** For a variable that only options set: the `x` of `${name:=x}`, or else nothing, unless another file may set it. */
  private fallbackOf(name: string, use: Node): string {
    const uses = this.names.uses.of(name).slice(0, MOST_ALTERNATIVES);
    const setter = uses.find((each: Node): boolean => each.operator.endsWith("=") && !each.holds(use));
    if (setter !== undefined) return this.text(setter.operand());
    return this.names.sourcesFiles() ? UNKNOWN : "";
  }

  /** In a case branch within a loop. */
  private isSetByOption(assignment: Node, use: Node): boolean {
    const script = this.names.script;
    const arm = script.around(assignment, Syntax.Arm);
    const isInLoop = script.around(arm, Syntax.While).index > 0 || script.around(arm, Syntax.For).index > 0;
    return isInLoop && !arm.holds(use);
  }

  /** Whether the assignment has run whenever the use does. */
  private alwaysRuns(assignment: Node, use: Node): boolean {
    const script = this.names.script;
    const list = script.around(assignment, Syntax.List);
    return script.parentOf(assignment).operator === "" && list.holds(use);
  }

  assigned(assignment: Node): string {
    const known = this.known.get(assignment.index);
    if (known !== undefined) return known;
    if (assignment.kind === Syntax.For || assignment.children.length > 1 || this.isSpent()) return UNKNOWN;
    this.known.set(assignment.index, UNKNOWN);
    this.depth++;
    const right = assignment.value();
    const isArray = right.kind === Syntax.Array;
    let value = isArray ? this.fields(right.children).join(GAP) : this.text(right);
    if (assignment.operator === "+=")
      value = this.paid(this.variable(assignment.text, assignment)) + (isArray ? GAP : "") + value;
    this.depth--;
    this.known.set(assignment.index, value);
    return value;
  }
}
