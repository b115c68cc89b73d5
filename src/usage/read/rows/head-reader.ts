// The grammar of a row's head:  head = name [value] { separator name [value] } [mark]
import { Byte } from "../../../bytes/byte.ts";
import { isAlphanumeric, isDigit, isLower } from "../../../bytes/characters.ts";
import { skipSpaces, wordAt, wordEnd } from "../../../bytes/spacing.ts";
import { findGap, isCapitalized, isGapAt, isNameCharacter, isOptionAt, isUpperWord } from "../lines/notation.ts";
import { furtherValuesEnd, phraseEnd, WordAfterName } from "./head-values.ts";
import { Guess, isListPlaceholder, OptionHead, WrittenName } from "./option-head.ts";
import { Columns, RowText } from "./row-text.ts";

/** Reads names and values from `from` on into `head`, and gives it. */
export function readHead(head: OptionHead, row: RowText, from: number): OptionHead {
  new HeadReader(head, row, from).read();
  return head;
}

/** For an option that stands in no table. */
export function readLoneHead(text: string, from: number): OptionHead {
  return readHead(new OptionHead(), new RowText(text, new Columns(), -1), from);
}

class HeadReader {
  private readonly text: string;
  private hasValueColumn: boolean = false;

  constructor(
    private readonly head: OptionHead,
    private readonly row: RowText,
    private at: number,
  ) {
    this.text = row.text;
  }

  read(): void {
    const head = this.head;
    head.isOpen = false;
    do {
      const afterSlash = this.at > 0 && this.text.charAt(this.at - 1) === "/";
      const name = this.readName();
      name.afterSlash = afterSlash;
      if (head.fault !== "" || head.isFamily) return;
      this.readValue(name);
      if (this.row.inParentheses && this.text.charAt(this.at) === ")") {
        this.row.inParentheses = false;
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
    const plainEnd = end;
    // `--has-c++`
    while (
      end > start + 2 &&
      (text.charAt(end) === "+" || (text.charAt(end - 1) === "+" && isAlphanumeric(text.charCodeAt(end))))
    )
      end++;
    if (end > plainEnd) this.head.isUnusual = true;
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
      this.head.isUnusual = true;
    } else if (end === first || last === Byte.Dash || last === Byte.Dot || !this.mayFollowName(next)) {
      this.head.fault = `cannot read '${wordAt(text, start)}' as an option; write -x or --name, or start the line with a word`;
    }
    return name;
  }

  /** `[no-]`, `[no]` or `(no-)`, without its brackets. */
  private negationAt(at: number): string {
    const start = this.text.slice(at, at + 5);
    if (start === "[no-]") return "no-";
    const negation = start === "(no-)" ? "no-" : start.startsWith("[no]") || start.startsWith("(no)") ? "no" : "";
    if (negation !== "") this.head.isUnusual = true;
    return negation;
  }

  private mayFollowName(next: string): boolean {
    if (" \t,|=[<:".includes(next)) return true;
    this.head.isUnusual = true;
    return (
      next === "{" || (next === ")" && this.row.inParentheses) || (next === "/" && isOptionAt(this.text, this.at + 1))
    );
  }

  private readValue(name: WrittenName): void {
    const text = this.text;
    const code = text.charCodeAt(this.at);
    const from = skipSpaces(text, this.at);
    if (code === Byte.Comma || from === text.length) return;
    let end = -1;
    if (from === this.at) {
      if ("=[<{".includes(text.charAt(from))) end = this.row.tokenEnd(from);
    } else if (isGapAt(text, this.at)) {
      end = new WordAfterName(this.head, this.row, from).afterGap();
      this.hasValueColumn = this.hasValueColumn || end >= 0;
    } else {
      end = new WordAfterName(this.head, this.row, from).afterSpace();
    }
    if (end < 0) return;
    this.at = text.charCodeAt(end - 1) === Byte.Colon && end > from + 2 ? end - 1 : end;
    name.setValue(text.slice(from, this.at));
    if (isListPlaceholder(name.placeholder)) this.head.greedy = true;
    if (text.charCodeAt(this.at) === Byte.Space && !isGapAt(text, this.at))
      this.readMoreOfValue(name, code === Byte.Equals);
  }

  private readMoreOfValue(name: WrittenName, isAttached: boolean): void {
    const text = this.text;
    const head = this.head;
    const from = this.at + 1;
    const more = text.slice(from, this.row.tokenEnd(from));
    // `--tag T ...`, `--tag T [T ...]`
    const isList =
      more === "..." || (more.startsWith(`[${name.placeholder}`) && (more.endsWith("...]") || more.endsWith("]...")));
    // `--out= <dir>`
    if (isList || (name.placeholder === "" && more.startsWith("<"))) {
      if (isList) head.greedy = true;
      else name.placeholder = more;
      this.at = from + more.length;
      return;
    }
    let end = furtherValuesEnd(this.row, this.at);
    if (end > this.at && !isAttached) {
      // `--at <x> <y>`, `--run <program> <arg>...`
      head.greedy = text.slice(end - 3, end) === "...";
      head.valueCount = 1;
      for (let at = this.at; at < end && !head.greedy; at = this.row.tokenEnd(at + 1)) head.valueCount++;
      if (!head.greedy && !more.startsWith("<"))
        head.doubt = `${name.text} is read as taking ${head.valueCount} words; write <two words> for one value, or <a> <b> for several`;
    } else if (end === this.at && isLower(more.charCodeAt(0)) && more !== "or" && !this.row.isInAnyColumn(from)) {
      // `-c CERT file  Where it is`
      end = Math.max(phraseEnd(this.row, from), this.at);
    }
    if (end === this.at) return;
    head.isUnusual = true;
    name.placeholder += text.slice(this.at, end);
    this.at = end;
  }

  /** True if another name follows. */
  private readSeparator(): boolean {
    const text = this.text;
    const head = this.head;
    const afterGap = isGapAt(text, this.at);
    const from = skipSpaces(text, this.at);
    if (from === text.length) return false;
    const first = text.charAt(from);
    const word = wordAt(text, from);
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
      this.row.inParentheses = first === "(";
      this.at = skipSpaces(text, from + 1);
      head.isUnusual = true;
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
    const isName = isOptionAt(this.text, from + 3) && this.row.endsHead(this.row.tokenEnd(from + 3));
    this.head.isUnusual = this.head.isUnusual || isName;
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
    this.head.isUnusual = true;
    // gcc's `-Wa,<options>`.
    if (next === mark + 1 && text.charAt(next) === "<") {
      this.head.isFamily = true;
      return false;
    }
    // `-h, --help, ?`: a word that is no option, and is left to the script. Not `-h,   Help`.
    const end = this.row.tokenEnd(next);
    if (!this.row.endsHead(end) || (isGapAt(text, mark + 1) && end === text.length && isCapitalized(text.slice(next))))
      return this.describeFrom(next, false);
    this.at = end;
    return this.readSeparator();
  }

  /** `-p NUM  --strip=NUM  Strip ...`, but not a description that starts with an option. */
  private isColumnOfNames(from: number): boolean {
    const text = this.text;
    const row = this.row;
    const isLong = text.charAt(from + 1) === "-";
    const end = row.tokenEnd(from);
    if (this.head.lastName().text.startsWith("--") === isLong || (!isLong && end > from + 2)) return false;
    const nextEnd = row.tokenEnd(end + 1);
    if (isLong && (end === text.length || isGapAt(text, end) || isGapAt(text, nextEnd))) return true;
    if (row.isInDescriptionColumn(from)) return false;
    const isName = (end < text.length && row.endsHead(end)) || (isLong && this.isValueOrDescription(end + 1, nextEnd));
    if (isName) this.head.isUnusual = true;
    return isName;
  }

  /** What follows `--out` in `-o   --out DIR Where` or `-o   --out dir - Where`; not in `-a   --all is implied`. */
  private isValueOrDescription(from: number, end: number): boolean {
    const row = this.row;
    const word = this.text.slice(from, end);
    if (row.isInAnyColumn(from) || row.isInAnyColumn(end + 1)) return true;
    if ("<[$'\"".includes(word.charAt(0)) || isUpperWord(word)) return true;
    return row.endsHead(end) && (end < this.text.length || row.nextIndent >= 0);
  }

  /** Always false: the head ends here. */
  private describeFrom(from: number, afterGap: boolean): boolean {
    const text = this.text;
    const head = this.head;
    head.descriptionAt = from;
    head.isSetOff = afterGap || this.row.isMarkAt(from) || text.charAt(from) === ":";
    const gap = findGap(text, from);
    // `-p  one thing    -l  another`
    const second = gap < 0 ? -1 : skipSpaces(text, gap);
    if (second >= 0 && isOptionAt(text, second) && isGapAt(text, wordEnd(text, second))) {
      head.neighbourAt = second;
      head.isUnusual = true;
    }
    if (head.isSetOff || head.lastName().placeholder !== "") return false;
    const word = wordAt(text, from);
    // `-q Say less`, and `-q say less` in the description's column. Not `-o SSH over there`.
    const isClear =
      isCapitalized(word) || word.startsWith("[") || (!isUpperWord(word) && this.row.isInDescriptionColumn(from));
    if (isClear) return false;
    head.isUnusual = true;
    if (isAlphanumeric(word.charCodeAt(0)))
      head.guessAt(isUpperWord(word) && word !== "A" ? Guess.Open : Guess.Description, word);
    return false;
  }
}
