// The grammar of a row's head:  head = name [value] { separator name [value] } [mark]

import { Byte } from "../../../bytes/byte.ts";
import { isAlphanumeric, isDigit } from "../../../bytes/characters.ts";
import { skipSpaces, wordEnd } from "../../../bytes/spacing.ts";
import { findGap, isCapitalized, isGapAt, isNameCharacter, isOptionAt, isUpperWord } from "../lines/notation.ts";
import type { Columns } from "./columns.ts";
import { HeadValues } from "./head-values.ts";
import { Guess, type OptionHead, WrittenName } from "./option-head.ts";

/** Reads names and values from `from` on into `head`. `nextIndent` is that of a description below, or -1. */
export function readHead(head: OptionHead, text: string, from: number, columns: Columns, nextIndent: number): void {
  new HeadReader(head, text, from, columns, nextIndent).read();
}

class HeadReader extends HeadValues {
  read(): void {
    const head = this.head;
    head.isOpen = false;
    do {
      const afterSlash = this.at > 0 && this.text.charAt(this.at - 1) === "/";
      const name = this.readName();
      name.afterSlash = afterSlash;
      if (head.fault !== "" || head.isFamily) return;
      this.readValue(name);
      if (this.inParentheses && this.text.charAt(this.at) === ")") {
        this.inParentheses = false;
        this.at++;
        if (name.placeholder === "") this.readValue(name);
      }
    } while (this.readSeparator());
  }

  private readName(): WrittenName {
    const text = this.text;
    const start = this.at;
    const isLong = text.charCodeAt(start + 1) === Byte.Dash;
    const negation = isLong && !isAlphanumeric(text.charCodeAt(start + 2)) ? this.negationAt(start + 2) : "";
    const first = start + (isLong ? 2 : 1) + (negation === "" ? 0 : negation.length + 2);
    let end = first;
    for (let code = text.charCodeAt(end); isNameCharacter(code); code = text.charCodeAt(++end)) {
      if (code === Byte.Dot && text.charCodeAt(end + 1) === Byte.Dot) break;
    }
    if (end === start + 1) end++;
    // `--has-c++`
    for (
      ;
      end > start + 2 &&
      (text.charAt(end) === "+" || (text.charAt(end - 1) === "+" && isAlphanumeric(text.charCodeAt(end))));
      end++
    )
      this.head.isLoose = true;
    const name = new WrittenName(negation === "" ? text.slice(start, end) : `--${text.slice(first, end)}`);
    name.negation = negation;
    this.head.names.push(name);
    const last = text.charCodeAt(end - 1);
    if (text.charCodeAt(end) === Byte.Dot && text.slice(end, end + 3) === "...") {
      this.head.repeats = true;
      end += 3;
    }
    this.at = end;
    const next = text.charAt(end);
    // gcc has `-###`, which gives no name.
    if ((last === Byte.Dash && next === "<") || (end === start + 2 && next === "#" && text.charAt(start + 1) === "#")) {
      this.head.isFamily = true;
      this.head.isLoose = true;
    } else if (end === first || last === Byte.Dash || last === Byte.Dot || !this.mayFollowName(next)) {
      this.head.fault = `cannot read '${text.slice(start, wordEnd(text, start))}' as an option; write -x or --name, or start the line with a word`;
    }
    return name;
  }

  /** `[no-]`, `[no]` or `(no-)`, without its brackets. */
  private negationAt(at: number): string {
    const start = this.text.slice(at, at + 5);
    if (start === "[no-]") return "no-";
    const negation = start === "(no-)" ? "no-" : start.startsWith("[no]") || start.startsWith("(no)") ? "no" : "";
    if (negation !== "") this.head.isLoose = true;
    return negation;
  }

  private mayFollowName(next: string): boolean {
    if (" \t,|=[<:".includes(next)) return true;
    this.head.isLoose = true;
    return next === "{" || (next === ")" && this.inParentheses) || (next === "/" && isOptionAt(this.text, this.at + 1));
  }

  /** True if another name follows. */
  private readSeparator(): boolean {
    const text = this.text;
    const head = this.head;
    const afterGap = isGapAt(text, this.at);
    const from = skipSpaces(text, this.at);
    if (from === text.length) return false;
    const first = text.charAt(from);
    const word = text.slice(from, wordEnd(text, from));
    const isMark = first === "," || first === "|";
    const isRange = (word === ".." || word === "...") && isDigit(text.charCodeAt(this.at - 1));
    // dpkg's `--remove   <package>... | --pending` goes on with another option, not with another name.
    const isComplete = this.hasValueColumn && !head.lastName().isLetter();
    if (!isComplete && (isMark || isRange || (word === "or" && (!afterGap || this.isOptionAfterOr(from))))) {
      const next = skipSpaces(text, from + (isMark ? 1 : word.length));
      if (!isOptionAt(text, next)) return isMark ? this.readAfterMark(from, next) : this.describeFrom(from, false);
      head.isDigitRange = isRange;
      this.at = next;
      return true;
    }
    if ((first === "/" || first === "(") && this.isNameAfter(first, from, afterGap)) {
      this.inParentheses = first === "(";
      this.at = skipSpaces(text, from + 1);
      head.isLoose = true;
      return true;
    }
    if (isOptionAt(text, from) && (!afterGap || this.isColumnOfNames(from))) {
      this.at = from;
      return true;
    }
    return this.describeFrom(from, afterGap);
  }

  /** `-n   or --dry-run` */
  private isOptionAfterOr(from: number): boolean {
    const isName = isOptionAt(this.text, from + 3) && this.endsHead(this.tokenEnd(from + 3));
    this.head.isLoose = this.head.isLoose || isName;
    return isName;
  }

  /** `--hot/-H`, `--hot (-H)`; not `--null  (-T is implied)`. */
  private isNameAfter(mark: string, from: number, afterGap: boolean): boolean {
    const next = skipSpaces(this.text, from + 1);
    if (afterGap || !isOptionAt(this.text, next)) return false;
    const close = this.text.indexOf(")", next);
    return mark === "/" || (close >= 0 && this.text.slice(next, close).split(" ").length <= 2);
  }

  /** After a comma or a bar that no option follows. */
  private readAfterMark(mark: number, next: number): boolean {
    const text = this.text;
    this.head.isOpen = next === text.length;
    if (this.head.isOpen) return false;
    this.head.isLoose = true;
    // gcc's `-Wa,<options>`.
    if (next === mark + 1 && text.charAt(next) === "<") {
      this.head.isFamily = true;
      return false;
    }
    // `-h, --help, ?`: a word that is no option, and is left to the script.
    const end = this.tokenEnd(next);
    if (!this.endsHead(end)) return this.describeFrom(next, false);
    this.at = end;
    return this.readSeparator();
  }

  /** `-p NUM  --strip=NUM  Strip ...`, but not a description that starts with an option. */
  private isColumnOfNames(from: number): boolean {
    const text = this.text;
    const isLong = text.charAt(from + 1) === "-";
    const end = this.tokenEnd(from);
    if (this.head.lastName().text.startsWith("--") === isLong || (!isLong && end > from + 2)) return false;
    const nextEnd = this.tokenEnd(end + 1);
    if (isLong && (end === text.length || isGapAt(text, end) || isGapAt(text, nextEnd))) return true;
    if (this.isInDescriptionColumn(from)) return false;
    const next = text.slice(end + 1, nextEnd);
    const isHead =
      (end < text.length && this.endsHead(end)) ||
      (isLong &&
        (this.isInAnyColumn(end + 1) ||
          this.isInAnyColumn(nextEnd + 1) ||
          "<[$'\"".includes(next.charAt(0)) ||
          isUpperWord(next) ||
          (this.endsHead(nextEnd) && (nextEnd < text.length || this.nextIndent >= 0))));
    this.head.isLoose = this.head.isLoose || isHead;
    return isHead;
  }

  /** Always false: the head ends here. */
  private describeFrom(from: number, afterGap: boolean): boolean {
    const text = this.text;
    const head = this.head;
    head.descriptionAt = from;
    head.isSetOff = afterGap || this.isMarkAt(from) || text.charAt(from) === ":";
    const gap = findGap(text, from);
    const second = gap < 0 ? -1 : skipSpaces(text, gap);
    if (second >= 0 && isOptionAt(text, second) && isGapAt(text, wordEnd(text, second))) {
      head.neighbourAt = second;
      head.isLoose = true;
    }
    if (head.isSetOff || head.lastName().placeholder !== "") return false;
    const word = text.slice(from, wordEnd(text, from));
    const isClear =
      isCapitalized(word) || word.startsWith("[") || (!isUpperWord(word) && this.isInDescriptionColumn(from));
    if (isClear) return false;
    head.isLoose = true;
    if (isAlphanumeric(word.charCodeAt(0)))
      this.guessAt(isUpperWord(word) && word !== "A" ? Guess.Open : Guess.Description, word);
    return false;
  }
}
