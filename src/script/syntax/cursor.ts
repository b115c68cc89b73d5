// A place in a script's text, and the first fault. After a fault the cursor is at the end, so each reader returns soon,
// with a node of its usual shape, and none needs to test for failure.
import { isAlphanumeric } from "../../bytes/characters.ts";
import type { Node } from "./tree.ts";

export const DEEPEST_NESTING = 200;
/** How far the text is searched to tell `((` from `( (`, and `a[i]=` from a pattern. It keeps the parser linear. */
const LONGEST_ARITHMETIC = 2000;
const LONGEST_SUBSCRIPT = 300;

export function isVariableCharacter(character: string): boolean {
  return character === "_" || isAlphanumeric(character.charCodeAt(0));
}

export function isOneOf(characters: string, character: string): boolean {
  return character !== "" && characters.includes(character);
}

/** The end of the text ends a word too. */
export function endsWord(character: string): boolean {
  return " \t\n;&|()<>".includes(character);
}

export class Cursor {
  code: string = "";
  at: number = 0;
  isZsh: boolean = false;
  fault: string = "";
  faultAt: number = 0;
  depth: number = 0;

  peek(): string {
    return this.code.charAt(this.at);
  }

  ahead(count: number): string {
    return this.code.charAt(this.at + count);
  }

  isAtEnd(): boolean {
    return this.at >= this.code.length;
  }

  isAt(text: string): boolean {
    for (let at = 0; at < text.length; at++) {
      if (this.ahead(at) !== text.charAt(at)) return false;
    }
    return true;
  }

  take(text: string): boolean {
    const isThere = this.isAt(text);
    if (isThere) this.at += text.length;
    return isThere;
  }

  /** Takes the first of these that is here, and gives it; else empty. Spaces part them. */
  takeAny(texts: string): string {
    if (!isOneOf(texts, this.peek())) return "";
    for (const text of texts.split(" ")) {
      if (this.take(text)) return text;
    }
    return "";
  }

  skipBlanks(): void {
    while (this.peek() === " " || this.peek() === "\t" || this.isAt("\\\n")) this.at += this.peek() === "\\" ? 2 : 1;
  }

  nameEnd(from: number): number {
    let at = from;
    while (isVariableCharacter(this.code.charAt(at))) at++;
    return at;
  }

  lineEnd(from: number): number {
    const end = this.code.indexOf("\n", from);
    return end < 0 ? this.code.length : end;
  }

  /** Where the bracket at `from` is closed, or -1 if that is not near. */
  closerOf(from: number, closer: string): number {
    const opener = this.code.charAt(from);
    const end = Math.min(this.code.length, from + (closer === "]" ? LONGEST_SUBSCRIPT : LONGEST_ARITHMETIC));
    let depth = 0;
    let quote = "";
    for (let at = from; at < end; at++) {
      const character = this.code.charAt(at);
      if (character === "\\" && quote !== "'") at++;
      else if (quote !== "") quote = character === quote ? "" : quote;
      else if (character === "'" || character === '"') quote = character;
      else if (character === opener) depth++;
      else if (character === closer && --depth === 0) return at;
    }
    return -1;
  }

  /** `((a) | b)` is two subshells. */
  isAtArithmetic(): boolean {
    if (!this.isAt("((")) return false;
    const closer = this.closerOf(this.at + 1, ")");
    return closer < 0 || this.code.charAt(closer + 1) === ")";
  }

  /** Goes one level deeper; the caller takes one off `depth` again. */
  enter(): void {
    this.depth++;
    if (this.depth > DEEPEST_NESTING) this.fail(this.at, `the code is nested more than ${DEEPEST_NESTING} deep`);
  }

  ended(node: Node): Node {
    node.end = this.at;
    return node;
  }

  fail(at: number, message: string): void {
    if (this.fault === "") {
      this.fault = message;
      this.faultAt = at;
    }
    this.at = this.code.length;
  }

  /** Takes the closer of what was opened at `start`. */
  close(start: number, opener: string, closer: string): void {
    if (this.take(closer)) return;
    if (this.isAtEnd()) this.failUnclosed(start, opener, closer);
    else
      this.failHere(`the ${opener} of line ${this.code.slice(0, start).split("\n").length} needs its ${closer} first`);
  }

  failUnclosed(start: number, opener: string, closer: string): void {
    this.fail(start, `syntax error: this ${opener} has no ${opener === closer ? "closing " : ""}${closer}`);
  }

  /** Names what stands here. */
  failHere(reason: string): void {
    let end = this.at + 1;
    const isOperator = endsWord(this.peek());
    while (
      end < this.at + 20 &&
      (isOperator ? this.code.charAt(end) === this.peek() : !endsWord(this.code.charAt(end)))
    )
      end++;
    const found = this.isAtEnd() || this.peek() === "\n" ? "the end of the line" : `'${this.code.slice(this.at, end)}'`;
    this.fail(Math.min(this.at, this.code.length - 1), `syntax error at ${found}: ${reason}`);
  }
}
