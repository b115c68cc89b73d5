// The part of an option line before its description: `-o, --output <file>`.
import { Byte } from "../../bytes/byte.ts";
import { isAlphanumeric, isDigit } from "../../bytes/characters.ts";
import { Arity } from "../../scan/arity.ts";
import { looksLikeAnnotation } from "./annotations.ts";
import {
  bracketedWordEnd,
  closingBracket,
  columnOf,
  findGap,
  isCapitalized,
  isGapAt,
  isNameCharacter,
  isPlainName,
  isSpace,
  isUpperWord,
  skipSpaces,
  wordEnd,
} from "./spacing.ts";

/** A name as the text writes it. */
export class WrittenName {
  /** With its dashes, and without `[no-]`. */
  readonly text: string;
  negatable: boolean = false;
  /** Undeclared when no value is written beside this name. */
  arity: Arity = Arity.Undeclared;
  placeholder: string = "";

  constructor(text: string) {
    this.text = text;
  }

  renamed(text: string): WrittenName {
    const name = new WrittenName(text);
    name.arity = this.arity;
    name.placeholder = this.placeholder;
    return name;
  }

  setValue(written: string): void {
    const isOptional = written.startsWith("[") && closingBracket(written, 0) === written.length - 1;
    const inner = isOptional ? written.slice(1, -1) : written;
    this.arity = isOptional ? Arity.Optional : Arity.Required;
    this.placeholder = inner.startsWith("=") ? inner.slice(1) : inner;
  }
}

/** Whether an option starts here, rather than a bullet, a rule or a dash in prose. */
export function isOptionAt(text: string, at: number): boolean {
  if (text.charAt(at) !== "-") return false;
  const second = text.charAt(at + 1);
  if (second === "-") return isAlphanumeric(text.charCodeAt(at + 2)) || text.charAt(at + 2) === "[";
  return second !== "" && !isSpace(second.charCodeAt(0)) && second !== ">" && second !== "=";
}

/** `<tag>...`, `TAG...`, `TAG ...`; not `A[,B]...`, which is one word. */
export function isListPlaceholder(placeholder: string): boolean {
  if (!placeholder.endsWith("...")) return false;
  const item = placeholder.slice(0, placeholder.endsWith(" ...") ? -4 : -3);
  return isPlainName(item) || (item.startsWith("<") && item.indexOf(">") === item.length - 1);
}

export class OptionHead {
  readonly names: WrittenName[] = [];
  greedy: boolean = false;
  /** `--verbose...` */
  repeats: boolean = false;
  /** `-0 ... -9`: each digit is an option of its own. */
  isDigitRange: boolean = false;
  /** Ends in a comma: the next line has more names. */
  isOpen: boolean = false;
  /** An index into the line, or -1. */
  descriptionAt: number = -1;
  /** Why the line cannot be read; empty if it can. */
  fault: string = "";
  private text: string = "";
  private at: number = 0;
  private usualColumn: number = -1;

  /** `usualColumn` is where the description of the option before starts. */
  read(text: string, from: number, usualColumn: number): void {
    this.text = text;
    this.at = from;
    this.usualColumn = usualColumn;
    this.isOpen = false;
    do {
      const name = this.readName();
      if (this.fault === "") this.readValue(name);
    } while (this.fault === "" && this.readSeparator());
  }

  private readName(): WrittenName {
    const text = this.text;
    const start = this.at;
    const negatable = text.slice(start, start + 7) === "--[no-]";
    const first = start + (negatable ? 7 : text.charAt(start + 1) === "-" ? 2 : 1);
    let end = first;
    while (
      isNameCharacter(text.charCodeAt(end)) &&
      !(text.charCodeAt(end) === Byte.Dot && text.charAt(end + 1) === ".")
    )
      end++;
    if (end === start + 1) end++;
    const name = new WrittenName(negatable ? `--${text.slice(first, end)}` : text.slice(start, end));
    name.negatable = negatable;
    this.names.push(name);
    if (text.slice(end, end + 3) === "...") {
      this.repeats = true;
      end += 3;
    }
    const next = text.charAt(end);
    const isCut = end === first || name.text.endsWith("-") || name.text.endsWith(".");
    if (isCut || !(next === "" || " \t,|=[<:".includes(next))) {
      this.fault = `cannot read '${text.slice(start, wordEnd(text, start))}' as an option`;
    }
    this.at = end;
    return name;
  }

  private readValue(name: WrittenName): void {
    const text = this.text;
    const next = text.charAt(this.at);
    if (next === "=" || next === "[" || next === "<") this.takeValue(name, this.at);
    else if (this.isAtSingleSpace() && this.isValueAt(this.at + 1)) this.takeValue(name, this.at + 1);
  }

  private takeValue(name: WrittenName, from: number): void {
    this.at = this.tokenEnd(from);
    name.setValue(this.text.slice(from, this.at));
    if (isListPlaceholder(name.placeholder)) this.greedy = true;
    if (!this.isAtSingleSpace()) return;
    const end = this.tokenEnd(this.at + 1);
    const more = this.text.slice(this.at + 1, end);
    if (
      more === "..." ||
      (more.startsWith(`[${name.placeholder}`) && (more.endsWith("...]") || more.endsWith("]...")))
    ) {
      this.greedy = true;
      this.at = end;
    } else if (more.startsWith("<") || (this.isValueAt(this.at + 1) && !isCapitalized(more))) {
      this.fault = `'${name.text}' seems to take several values; write one, or a list such as <value>...`;
    }
  }

  /** After one space: is this a placeholder, or does the description begin? */
  private isValueAt(from: number): boolean {
    const text = this.text;
    const end = this.tokenEnd(from);
    const token = text.slice(from, end);
    if (token === "" || "-:=(".includes(token.charAt(0)) || token.startsWith("..") || token === "or") return false;
    if (token.startsWith("[")) return !looksLikeAnnotation(token);
    if (token.startsWith("<") || token.startsWith("{")) return true;
    if (end === text.length) return isUpperWord(token) || !this.isAtUsualColumn(from);
    // argparse's `NAME [NAME ...]`, and `NAME ...`.
    if (text.slice(end, end + token.length + 2) === ` [${token}` || text.slice(end, end + 4) === " ...") return true;
    if (isCapitalized(token) && !isGapAt(text, end)) return false;
    return text.charAt(end) !== " " || isGapAt(text, end) || isOptionAt(text, end + 1) || text.charAt(end + 1) === ":";
  }

  /** True if another name follows. */
  private readSeparator(): boolean {
    const text = this.text;
    const afterGap = isGapAt(text, this.at);
    const from = skipSpaces(text, this.at);
    if (from === text.length) return false;
    const word = text.slice(from, wordEnd(text, from));
    const isMark = word.startsWith(",") || word.startsWith("|");
    const isRange = (word === ".." || word === "...") && isDigit(text.charCodeAt(this.at - 1));
    if (isMark || isRange || (word === "or" && !afterGap)) {
      const next = skipSpaces(text, from + (isMark ? 1 : word.length));
      if (isOptionAt(text, next)) {
        this.isDigitRange = isRange;
        this.at = next;
        return true;
      }
      this.isOpen = isMark && next === text.length;
      if (!this.isOpen) this.fault = `expected another option after '${isMark ? word.charAt(0) : word}'`;
      return false;
    }
    if (isOptionAt(text, from) && (!afterGap || this.isColumnOfLongNames(from))) {
      this.at = from;
      return true;
    }
    this.descriptionAt = from;
    const gap = findGap(text, from);
    const second = gap < 0 ? -1 : skipSpaces(text, gap);
    if (second >= 0 && isOptionAt(text, second) && isGapAt(text, wordEnd(text, second))) {
      this.fault = "two options side by side; give each a line of its own";
    }
    if (!afterGap && !this.isClearlyDescription(word, from)) {
      this.fault = `cannot tell whether '${word}' is a value; put two spaces before the description`;
    }
    return false;
  }

  /** `-p NUM  --strip=NUM  Strip ...`, but not a description that starts with an option. */
  private isColumnOfLongNames(from: number): boolean {
    if (this.text.charAt(from + 1) !== "-" || this.names[this.names.length - 1]!.text.length > 2) return false;
    const end = this.tokenEnd(from);
    return end === this.text.length || isGapAt(this.text, end) || isGapAt(this.text, this.tokenEnd(end + 1));
  }

  private isClearlyDescription(word: string, from: number): boolean {
    const placeholder = this.names[this.names.length - 1]!.placeholder;
    if (placeholder !== "" || isCapitalized(word) || word.startsWith("[")) return true;
    return word === ":" || word === "=" || word === "-" || (!isUpperWord(word) && this.isAtUsualColumn(from));
  }

  private isAtSingleSpace(): boolean {
    return this.text.charAt(this.at) === " " && !isGapAt(this.text, this.at);
  }

  private isAtUsualColumn(index: number): boolean {
    return index <= this.usualColumn && columnOf(this.text, index) === this.usualColumn;
  }

  /** A comma or a bar belongs to a placeholder unless an option, a space or the end follows. */
  private tokenEnd(from: number): number {
    const text = this.text;
    return bracketedWordEnd(
      text,
      from,
      (at: number): boolean => ",|".includes(text.charAt(at)) && " -".includes(text.charAt(at + 1)),
    );
  }
}
