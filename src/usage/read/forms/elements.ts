// The notation of a usage line: words, brackets, bars and dots. What the words mean is for form-reader.ts.
import { isAlphanumeric, isLower } from "../../../bytes/characters.ts";
import { isSpace, skipSpaces, trimmed, wordEnd, wordsOf } from "../../../bytes/spacing.ts";
import { bracketedWordEnd, closingBracket, isCapitalized, isGapAt, isOptionAt, quotedEnd } from "../lines/notation.ts";
import { isSmallWord } from "../lines/vocabulary.ts";

export enum Shape {
  Word,
  Bar,
  /** A comma or a slash before an option. */
  Comma,
  /** `[...]` */
  Optional,
  /** `(...)` or `{...}` */
  Group,
}

export class Element {
  inner: Element[] = [];
  repeated: boolean = false;
  /** Its dots end the line after a space, where they may as well mean "and so on". */
  trailsOff: boolean = false;
  /** A bar with no space on either side. */
  tight: boolean = false;

  constructor(
    readonly shape: Shape,
    readonly word: string,
  ) {}
}

const DEEPEST = 128;
const LONGEST_PARENTHESIS = 80;
/** Where a word may end, or go on with a parenthesis or a quotation. */
const WORD_MARKS = `|])}.,/('"`;

export class ElementReader {
  elements: Element[] = [];
  fault: string = "";
  isVague: boolean = false;
  private at: number = 0;

  constructor(
    private readonly text: string,
    /** Whether `man(1)` and `"two words"` are one word each. */
    private readonly joinsWords: boolean,
    private readonly strict: boolean,
  ) {}

  /** Reads up to and past `closer`, which is empty for the whole line. */
  readSequence(closer: string, depth: number): Element[] {
    if (depth > DEEPEST) this.fault = `the usage line's brackets are nested too deeply; the limit is ${DEEPEST} levels`;
    const text = this.text;
    const elements: Element[] = [];
    while (this.fault === "") {
      const before = this.at;
      this.at = skipSpaces(text, before);
      if (depth === 0 && this.isAtRemark(isGapAt(text, before) && elements.length > 0)) break;
      const character = text.charAt(this.at);
      if (character === "" || "])}".includes(character)) {
        if (character !== closer) this.mismatch(closer === "" ? `remove a ${character}` : `add a ${closer}`);
        this.at++;
        break;
      }
      if (text.slice(this.at, this.at + 3) === "...") {
        // A bare `...` means that anything may follow.
        if (elements.length === 0) elements.push(new Element(Shape.Word, "..."));
        const last = elements[elements.length - 1]!;
        last.trailsOff = !last.repeated && this.at > before && depth === 0 && this.at + 3 === text.length;
        last.repeated = true;
        this.at += 3;
      } else {
        elements.push(this.readElement(character, depth));
      }
    }
    return elements;
  }

  private mismatch(mend: string): void {
    if (this.fault === "") this.fault = `the usage line's brackets do not match; ${mend}`;
  }

  private readElement(character: string, depth: number): Element {
    const text = this.text;
    const from = this.at;
    if (character === "|" || this.isCommaAt(from)) {
      const mark = new Element(character === "|" ? Shape.Bar : Shape.Comma, character);
      mark.tight = !isSpace(text.charCodeAt(from - 1)) && !isSpace(text.charCodeAt(from + 1));
      this.at++;
      return mark;
    }
    const kind = "[({".indexOf(character);
    if (kind > 0 || (kind === 0 && !this.isAtBracketedPrefix())) {
      const group = new Element(kind === 0 ? Shape.Optional : Shape.Group, "");
      this.at++;
      group.inner = this.readSequence("])}".charAt(kind), depth + 1);
      return group;
    }
    this.at = this.endOfWord(from, character === "-");
    const word = text.slice(from, this.at);
    const inside = character === "<" && word.endsWith(">") ? trimmed(word.slice(1, -1)) : "";
    if ((inside.startsWith("-") || inside.startsWith("[-")) && word.includes(" ")) {
      // `<-h HOST | -H FILE>`, `< -l leaf | -a >`
      const inner = new ElementReader(inside, this.joinsWords, this.strict);
      const group = new Element(Shape.Group, "");
      group.inner = inner.readSequence("", depth + 1);
      if (inner.fault === "") return group;
    }
    if (word.lastIndexOf("<") > word.lastIndexOf(">") && word.length > 1 && !word.startsWith("< ")) {
      this.mismatch("add a >");
    }
    const plural = character === "-" ? 0 : pluralMarkLength(word);
    const element = new Element(Shape.Word, word.slice(0, word.length - plural));
    element.repeated = plural > 0;
    return element;
  }

  private endOfWord(from: number, isOption: boolean): number {
    const text = this.text;
    for (let at = from; ; ) {
      const end = bracketedWordEnd(text, at, WORD_MARKS);
      const joined = this.joinedEnd(end, from);
      const character = text.charAt(end);
      const isComma = end > from && (isOption || character === ",") && this.isCommaAt(end);
      if (joined >= 0) at = joined;
      else if (" \t|])}".includes(character) || text.slice(end, end + 3) === "..." || isComma) return end;
      else at = end + 1;
    }
  }

  /** Past a parenthesis or a quotation that starts here and belongs to the word; else -1. */
  private joinedEnd(at: number, wordStart: number): number {
    const text = this.text;
    if (!this.joinsWords) return -1;
    if (text.charAt(at) !== "(") return at === wordStart || text.charAt(at - 1) === "=" ? quotedEnd(text, at) : -1;
    const close = text.slice(at, at + LONGEST_PARENTHESIS).indexOf(")");
    return close < 0 || text.slice(at, at + close).includes(" ") ? -1 : at + close + 1;
  }

  private isCommaAt(at: number): boolean {
    const character = this.text.charAt(at);
    return (character === "," || character === "/") && isOptionAt(this.text, skipSpaces(this.text, at + 1));
  }

  /** `[user@]host` is one word. */
  private isAtBracketedPrefix(): boolean {
    const close = closingBracket(this.text, this.at);
    if (close < 0 || !(isAlphanumeric(this.text.charCodeAt(close + 1)) || this.text.charAt(close + 1) === "<"))
      return false;
    return !isOptionAt(this.text, this.at + 1);
  }

  /** A comment, or prose set off from the form. */
  private isAtRemark(afterGap: boolean): boolean {
    const text = this.text;
    const first = text.charAt(this.at);
    if (first === "#") return true;
    // `t <x> - copies it`
    const isMark = (first === "-" || first === ":") && isSpace(text.charCodeAt(this.at + 1));
    if (isMark && isAlphanumeric(text.charCodeAt(this.at + 2)) && text.includes(" ", this.at + 2)) {
      this.isVague = true;
      return true;
    }
    if (!afterGap || (this.strict && !isAlphanumeric(text.charCodeAt(this.at)) && first !== "(")) return false;
    const end = wordEnd(text, this.at);
    const word = text.slice(this.at, end);
    // A docopt text may line its forms up, as in `ship  (new | move)  <name>`.
    if (this.strict)
      return isCapitalized(word) || wordsOf(text.slice(this.at)).some((each: string): boolean => isSmallWord(each));
    return word.startsWith("(") || isCapitalized(word) || (isLower(word.charCodeAt(0)) && end < text.length);
  }
}

/** `file(s)`, `address(es)`, `<device>+`. */
function pluralMarkLength(word: string): number {
  if (word.endsWith(">+")) return 1;
  return word.length > 3 && word.endsWith("(s)") ? 3 : word.length > 4 && word.endsWith("(es)") ? 4 : 0;
}

export function hasBar(elements: Element[]): boolean {
  return elements.some((element: Element): boolean => element.shape === Shape.Bar);
}

export function isOption(element: Element): boolean {
  return element.shape === Shape.Word && isOptionAt(element.word, 0);
}

export function isBareWord(element: Element): boolean {
  return element.shape === Shape.Word && isLower(element.word.charCodeAt(0));
}

export function readElements(text: string, joinsWords: boolean, strict: boolean): ElementReader {
  const reader = new ElementReader(text, joinsWords, strict);
  reader.elements = reader.readSequence("", 0);
  return reader;
}
