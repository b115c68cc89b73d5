// A place in a script's text, and the first fault. After a fault the cursor is at the end, so each reader returns soon,
// with a node of its usual shape, and none needs to test for failure.
// The readers are functions of a cursor, not its subclasses: natively, each call of an inherited method counts a reference.
import { Byte } from "../../bytes/byte.ts";
import { isAlphanumeric } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { bytesOf } from "../../bytes/text.ts";
import { Node, Syntax } from "./tree.ts";

export const DEEPEST_NESTING = 200;
/** A node takes about 170 bytes. 4 MiB of ordinary code has 600,000 of them, and 4 MiB of `:;` would have six million. */
export const MOST_NODES = 2000000;
/** So that a look ahead from the end stays within the bytes. */
const PADDING = "\0\0\0\0";

export function isVariableCharacter(character: string): boolean {
  return character === "_" || isAlphanumeric(character.charCodeAt(0));
}

export function isOneOf(characters: string, character: string): boolean {
  return character !== "" && characters.includes(character);
}

export enum Dialect {
  /** Also for a script that does not say, with the forms of ksh that mean nothing else. */
  Bash,
  Ksh,
  Zsh,
  /** To dash, `[[`, `((`, `$[` and `function` are nothing special. */
  Posix,
}

/** Bits for what a byte can do. NUL stands for the end of the text, and ends everything. */
export enum Trait {
  EndsWord = 1,
  /** It ends a stretch of text outside quotes, */
  EndsText = 2,
  /** the same between brackets or in `${...}`, */
  EndsInnerText = 4,
  /** or in double quotes. */
  EndsQuotedText = 8,
  InName = 16,
  StartsRedirect = 32,
  StartsKeyword = 64,
  StartsDeclarer = 128,
}

/** What holds for a whole script. Words hold commands and commands hold words, so one of the two is reached through this. */
export abstract class Language {
  readonly traits: Uint8Array = new Uint8Array(256);
  readonly noChildren: Node[] = [];
  /** While a cursor skims, this one node is every word. */
  readonly skimmedWord: Node = new Node(Syntax.Word, 0, []);

  /** With `pairsQuotes`, the apostrophes in `"${x:-'}'}"` hide what is between them, as they do in bash. */
  constructor(
    readonly dialect: Dialect,
    readonly pairsQuotes: boolean,
  ) {
    const endsText = Trait.EndsText | Trait.EndsInnerText;
    this.mark("\0 \t\n;&|()<>", Trait.EndsWord | endsText);
    this.mark('\0"\\$`', Trait.EndsQuotedText | endsText);
    this.mark("'", endsText);
    this.mark("[]{}", dialect === Dialect.Zsh ? endsText : Trait.EndsInnerText);
    this.mark("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_", Trait.InName);
    this.mark("0123456789{<>&", Trait.StartsRedirect);
    this.mark("acdefinrstuw![]{}", Trait.StartsKeyword);
    this.mark("acdefilnprt", Trait.StartsDeclarer);
  }

  /** Commands, up to a closer. */
  abstract readList(cursor: Cursor): Node;
  /** One command, with those that `&&`, `||` and `|` join to it. */
  abstract readChain(cursor: Cursor): Node;

  private mark(characters: string, traits: number): void {
    const bytes = bytesOf(characters);
    for (let at = 0; at < bytes.length; at++) this.traits[bytes[at]] |= traits;
  }
}

export class Cursor {
  readonly bytes: Buffer;
  readonly traits: Uint8Array;
  readonly isZsh: boolean;
  readonly isKsh: boolean;
  readonly isPosix: boolean;
  at: number = 0;
  fault: string = "";
  faultAt: number = 0;
  /** The script's own list is no nesting. */
  depth: number = -1;
  nodeCount: number = 0;
  /** How many more bytes may be searched for closing brackets. It keeps the parser linear. */
  private searchBudget: number;

  readonly comments: Node[] = [];
  /** The here-documents whose bodies follow this line. Until then, each holds its delimiter. */
  awaited: Node[] = [];
  isInSubstitution: boolean = false;
  /** Within a `${...}` that is in double quotes, also if another is between. */
  isInQuotedBraces: boolean = false;
  /** Where a here-document starts that the end of the file has ended; else -1. It explains whatever is then left open. */
  unendedAt: number = -1;
  /** `pairsQuotes` has mattered. */
  hasSeenOperandQuote: boolean = false;
  /** Only the syntax is checked. Words then have no parts, and other nodes only the children that the grammar asks about. */
  isSkimming: boolean = false;
  /** The last Keyword that was looked for, and where. */
  keyword: number = 0;
  keywordAt: number = -1;

  /** `code` has no NUL. */
  constructor(
    readonly code: string,
    readonly language: Language,
  ) {
    this.bytes = bytesOf(code + PADDING);
    this.traits = language.traits;
    this.isZsh = language.dialect === Dialect.Zsh;
    this.isKsh = language.dialect === Dialect.Ksh;
    this.isPosix = language.dialect === Dialect.Posix;
    this.searchBudget = code.length * 7 + 1000000;
  }

  peek(): number {
    return this.bytes[this.at];
  }

  ahead(count: number): number {
    return this.bytes[this.at + count];
  }

  has(at: number, trait: Trait): boolean {
    return (this.traits[this.bytes[at]] & trait) !== 0;
  }

  isOneOf(at: number, characters: string): boolean {
    return isOneOf(characters, this.code.charAt(at));
  }

  isAtEnd(): boolean {
    return this.at >= this.code.length;
  }

  isAt(text: string): boolean {
    // The NUL at the end is in no text.
    for (let at = 0; at < text.length; at++) {
      if (this.bytes[this.at + at] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  take(text: string): boolean {
    const isThere = this.isAt(text);
    if (isThere) this.at += text.length;
    return isThere;
  }

  takeByte(byte: Byte): boolean {
    const isThere = this.bytes[this.at] === byte;
    if (isThere) this.at++;
    return isThere;
  }

  /** Takes the longest of these that is here, and gives it; else empty. Spaces part them. None has over three bytes. */
  takeOperator(operators: string): string {
    let end = this.at;
    while (end < this.at + 3 && this.bytes[end] !== Byte.Space && this.isOneOf(end, operators)) end++;
    while (end > this.at && !isAmong(operators, this.code.slice(this.at, end))) end--;
    return this.takeTo(end);
  }

  takeTo(end: number): string {
    const text = this.code.slice(this.at, end);
    this.at = end;
    return text;
  }

  skipBlanks(): void {
    let at = this.at;
    for (; ; at++) {
      const byte = this.bytes[at];
      if (byte === Byte.Space || byte === Byte.Tab) continue;
      if (byte !== Byte.Backslash || this.bytes[at + 1] !== Byte.Newline) break;
      at++;
    }
    this.at = at;
  }

  /** From the end of a word, passes the blanks and the further words that are mere text. */
  skipPlainWords(): void {
    for (let at = this.at; ; at++) {
      const byte = this.bytes[at];
      if (byte === Byte.Space || byte === Byte.Newline) this.at = at;
      if (byte !== Byte.Space && ((this.traits[byte] & Trait.EndsText) !== 0 || byte === Byte.Hash)) return;
    }
  }

  /** The first byte from `from` on that has the trait. */
  find(from: number, trait: Trait): number {
    let at = from;
    while ((this.traits[this.bytes[at]] & trait) === 0) at++;
    return at;
  }

  nameEnd(from: number): number {
    let at = from;
    while ((this.traits[this.bytes[at]] & Trait.InName) !== 0) at++;
    return at;
  }

  lineEnd(from: number): number {
    const end = this.code.indexOf("\n", from);
    return end < 0 ? this.code.length : end;
  }

  /** Where the bracket at `from` is closed, or -1 if it is not. A square bracket must be closed on its line. */
  closerOf(from: number, closer: Byte): number {
    const opener = this.bytes[from];
    const end = Math.min(this.code.length, from + Math.max(this.searchBudget, 100));
    let depth = 0;
    let quote = 0;
    let at = from;
    for (; at < end; at++) {
      const byte = this.bytes[at];
      if (byte === Byte.Backslash && quote !== Byte.Quote) at++;
      else if (byte === Byte.Newline && closer === Byte.CloseBracket) break;
      else if (quote !== 0) quote = byte === quote ? 0 : quote;
      else if (byte === Byte.Quote || byte === Byte.DoubleQuote) quote = byte;
      else if (byte === opener) depth++;
      else if (byte === closer && --depth === 0) break;
    }
    this.searchBudget -= at - from;
    return depth === 0 ? at : -1;
  }

  /** `((a) | b)` is two subshells. */
  isArithmeticAt(at: number): boolean {
    if (this.bytes[at] !== Byte.OpenParen || this.bytes[at + 1] !== Byte.OpenParen) return false;
    const closer = this.closerOf(at + 1, Byte.CloseParen);
    return closer < 0 || this.bytes[closer + 1] === Byte.CloseParen;
  }

  /** A node that starts here. */
  node(kind: Syntax): Node {
    this.nodeCount++;
    return new Node(kind, this.at, []);
  }

  /** The same, for one that will have no children. */
  leaf(kind: Syntax): Node {
    this.nodeCount++;
    return new Node(kind, this.at, this.language.noChildren);
  }

  /** A Text for what is written from here to `end`. */
  takeText(value: string, end: number, isQuoted: boolean): Node {
    this.nodeCount++;
    const part = new Node(Syntax.Text, this.at, this.language.noChildren);
    part.text = value;
    part.isQuoted = isQuoted;
    part.end = end;
    this.at = end;
    return part;
  }

  /** A node around its first child. */
  around(kind: Syntax, child: Node): Node {
    this.nodeCount++;
    const node = new Node(kind, child.start, [child]);
    node.end = child.end;
    return node;
  }

  ended(node: Node): Node {
    node.end = this.at;
    return node;
  }

  /** For each loop that may add nodes without end. */
  checkSize(): void {
    if (this.nodeCount > MOST_NODES)
      this.fail(this.at, "the script has more than 2 million commands, words and parts of words");
  }

  /** Goes one level deeper; the caller takes one off `depth` again. */
  enter(): void {
    this.depth++;
    if (this.depth > DEEPEST_NESTING) this.fail(this.at, `the code is nested more than ${DEEPEST_NESTING} deep`);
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
    const isOperator = this.has(this.at, Trait.EndsWord);
    while (
      end < Math.min(this.at + 20, this.code.length) &&
      (isOperator ? this.bytes[end] === this.peek() : !this.has(end, Trait.EndsWord))
    )
      end++;
    const found =
      this.isAtEnd() || this.peek() === Byte.Newline ? "the end of the line" : `'${this.code.slice(this.at, end)}'`;
    this.fail(Math.min(this.at, this.code.length - 1), `syntax error at ${found}: ${reason}`);
  }
}

export function add(node: Node, child: Node): void {
  node.children.push(child);
  node.end = child.end;
}
