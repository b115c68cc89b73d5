// The grammar of a usage line: words, brackets, bars and dots.
import { isAlphanumeric, isLower } from "../../bytes/characters.ts";
import { faultAt } from "../errors.ts";
import type { Form } from "./forms.ts";
import { bracketedWordEnd, closingBracket, isCapitalized, isGapAt, skipSpaces, wordEnd } from "./spacing.ts";

export enum Shape {
  Word,
  Bar,
  /** `[...]` */
  Optional,
  /** `(...)` or `{...}` */
  Group,
}

export class Element {
  readonly shape: Shape;
  readonly word: string;
  inner: Element[] = [];
  repeated: boolean = false;

  constructor(shape: Shape, word: string) {
    this.shape = shape;
    this.word = word;
  }
}

const DEEPEST = 32;

class SynopsisReader {
  private at: number = 0;
  private readonly text: string;
  private readonly line: number;

  constructor(text: string, line: number) {
    this.text = text;
    this.line = line;
  }

  /** Reads up to and past `closer`, which is empty for the whole line. */
  readSequence(closer: string, depth: number): Element[] {
    if (depth > DEEPEST) throw faultAt(this.line, "the usage line's brackets are nested too deeply");
    const text = this.text;
    const elements: Element[] = [];
    for (;;) {
      const afterGap = isGapAt(text, this.at);
      this.at = skipSpaces(text, this.at);
      if (depth === 0 && this.isAtRemark(afterGap && elements.length > 0)) return elements;
      const character = text.charAt(this.at);
      if (character === "" || "])}".includes(character)) {
        if (character !== closer) throw faultAt(this.line, "the usage line's brackets do not match");
        this.at++;
        return elements;
      }
      if (text.slice(this.at, this.at + 3) === "...") {
        // A bare `...` means that anything may follow.
        if (elements.length === 0) elements.push(new Element(Shape.Word, "..."));
        elements[elements.length - 1]!.repeated = true;
        this.at += 3;
      } else {
        elements.push(this.readElement(character, depth));
      }
    }
  }

  private readElement(character: string, depth: number): Element {
    const text = this.text;
    if (character === "|") {
      this.at++;
      return new Element(Shape.Bar, "|");
    }
    const kind = "[({".indexOf(character);
    if (kind > 0 || (kind === 0 && !this.isAtBracketedPrefix())) {
      const group = new Element(kind === 0 ? Shape.Optional : Shape.Group, "");
      this.at++;
      group.inner = this.readSequence("])}".charAt(kind), depth + 1);
      return group;
    }
    const from = this.at;
    const stopsAt = (at: number): boolean => "|])}".includes(text.charAt(at)) || text.slice(at, at + 3) === "...";
    this.at = bracketedWordEnd(text, from, stopsAt);
    const word = text.slice(from, this.at);
    if (word.lastIndexOf("<") > word.lastIndexOf(">") && word.length > 1 && !word.startsWith("< ")) {
      throw faultAt(this.line, "the usage line's brackets do not match");
    }
    return new Element(Shape.Word, word);
  }

  /** `[user@]host` is one word. */
  private isAtBracketedPrefix(): boolean {
    const close = closingBracket(this.text, this.at);
    return close >= 0 && (isAlphanumeric(this.text.charCodeAt(close + 1)) || this.text.charAt(close + 1) === "<");
  }

  /** A comment, or prose set off from the form. */
  private isAtRemark(afterGap: boolean): boolean {
    if (this.text.charAt(this.at) === "#") return true;
    if (!afterGap) return false;
    const end = wordEnd(this.text, this.at);
    const word = this.text.slice(this.at, end);
    return word.startsWith("(") || isCapitalized(word) || (isLower(word.charCodeAt(0)) && end < this.text.length);
  }
}

export function readSynopsis(form: Form): Element[] {
  return new SynopsisReader(form.pieces.join(" "), form.line).readSequence("", 0);
}

export function hasBar(elements: Element[]): boolean {
  return elements.some((element: Element): boolean => element.shape === Shape.Bar);
}
