// Words: quotes, expansions and assignments. The commands within a substitution are the subclass's to read.
import { isDigit } from "../../bytes/characters.ts";
import { IntList } from "../../bytes/int-list.ts";
import { Cursor, endsWord, isOneOf, isVariableCharacter } from "./cursor.ts";
import { unescaped } from "./escapes.ts";
import { Node, Syntax, walk } from "./tree.ts";

const SPECIAL_PARAMETERS = "@*#?-$!";
const PARAMETER_OPERATORS = ":- := :+ :? - = + ? ## # %% % // /# /% / ^^ ^ ,, , : @";

export abstract class WordParser extends Cursor {
  /** The commands of a substitution, up to their closer. */
  abstract readInnerList(): Node;
  /** Passes blanks, comments and newlines. */
  abstract skipLines(): void;

  /** With `hasGroups`, a parenthesis starts a part of the word, as it does in a regular expression and in zsh. */
  readWord(hasGroups: boolean): Node {
    const word = new Node(Syntax.Word, this.at);
    for (;;) {
      const character = this.peek();
      if ((character === "<" || character === ">") && this.ahead(1) === "(") {
        word.children.push(this.readSubstitution("(", ")"));
      } else if (character === "(" && this.startsGroup(word, hasGroups)) {
        this.readBracketed(word, "(", ")");
      } else if (character === "<" && this.isZsh && this.isAtNumberRange()) {
        this.addText(word, this.code.indexOf(">", this.at) + 1, false);
      } else if (endsWord(character)) {
        return this.ended(word);
      } else {
        this.readPart(word);
      }
    }
  }

  /** `@(a|b)`, but not the `()` of a function. */
  private startsGroup(word: Node, hasGroups: boolean): boolean {
    if (this.at > word.start && isOneOf("?*+@!", this.ahead(-1))) return true;
    return hasGroups || (this.isZsh && this.ahead(1) !== ")");
  }

  /** zsh's `<1-9>`. */
  isAtNumberRange(): boolean {
    const dash = this.nameEnd(this.at + 1);
    return this.code.charAt(dash) === "-" && this.code.charAt(this.nameEnd(dash + 1)) === ">";
  }

  /** One part, outside double quotes. */
  private readPart(word: Node): void {
    const start = this.at;
    const character = this.peek();
    if (character === "'") {
      const end = this.code.indexOf("'", start + 1);
      if (end < 0) this.failUnclosed(start, "'", "'");
      else this.addValue(word, this.code.slice(start + 1, end), end + 1, true);
    } else if (this.isAt("$'")) {
      let end = start + 2;
      while (end < this.code.length && this.code.charAt(end) !== "'") end += this.code.charAt(end) === "\\" ? 2 : 1;
      if (end >= this.code.length) this.failUnclosed(start, "'", "'");
      else this.addValue(word, unescaped(this.code.slice(start + 2, end), false), end + 1, true);
    } else if (character === '"' || this.isAt('$"')) {
      this.readDoubleQuoted(word);
    } else if (character === "\\") {
      if (!this.take("\\\n")) this.addValue(word, this.ahead(1), Math.min(start + 2, this.code.length), true);
    } else if (!this.readExpansion(word, false)) {
      let end = start + 1;
      while (!" \t\n;&|()<>'\"\\$`[]}".includes(this.code.charAt(end))) end++;
      this.addText(word, end, false);
    }
  }

  private readDoubleQuoted(word: Node): void {
    const start = this.at;
    this.at += this.peek() === "$" ? 2 : 1;
    if (this.peek() === '"') this.addText(word, this.at, true);
    while (!this.isAtEnd() && this.peek() !== '"') this.readQuotedPart(word, '$`\\"');
    this.close(start, '"', '"');
  }

  /** One part, in double quotes or a here-document. A backslash stays, but before one of `escapable`. */
  readQuotedPart(word: Node, escapable: string): void {
    if (this.take("\\\n")) return;
    if (this.peek() === "\\" && isOneOf(escapable, this.ahead(1))) {
      this.addValue(word, this.ahead(1), this.at + 2, true);
    } else if (!this.readExpansion(word, true)) {
      let end = this.at + 1;
      while (!'$`\\"}'.includes(this.code.charAt(end))) end++;
      this.addText(word, end, true);
    }
  }

  /** Adds what is written from here to `end`. */
  addText(word: Node, end: number, isQuoted: boolean): void {
    this.addValue(word, this.code.slice(this.at, end), end, isQuoted);
  }

  private addValue(word: Node, value: string, end: number, isQuoted: boolean): void {
    if (word.children.length === 0 || word.last().kind !== Syntax.Text || word.last().isQuoted !== isQuoted)
      word.children.push(new Node(Syntax.Text, this.at));
    const part = word.last();
    part.text += value;
    part.isQuoted = isQuoted;
    part.end = end;
    this.at = end;
  }

  /** Adds the brackets that start here, with all that is between them. */
  private readBracketed(word: Node, opener: string, closer: string): void {
    const start = this.at;
    this.addText(word, start + 1, false);
    this.readUpTo(word, opener, closer);
    if (this.isAtEnd()) this.failUnclosed(start, opener, closer);
    else this.addText(word, this.at + 1, false);
  }

  /** Adds parts, up to a closer that has no opener among them. */
  private readUpTo(node: Node, opener: string, closer: string): void {
    let depth = 0;
    while (!this.isAtEnd() && (depth > 0 || this.peek() !== closer)) {
      if (this.peek() === opener) depth++;
      else if (this.peek() === closer) depth--;
      this.readPart(node);
    }
  }

  /** False if none starts here. */
  private readExpansion(word: Node, isQuoted: boolean): boolean {
    const next = this.ahead(1);
    const isDollar = this.peek() === "$" && (isVariableCharacter(next) || isOneOf(`({[${SPECIAL_PARAMETERS}`, next));
    if (!isDollar && this.peek() !== "`") return false;
    this.enter();
    const part = isDollar ? this.readDollar(isQuoted) : this.readBackquoted(isQuoted);
    this.depth--;
    part.isQuoted = isQuoted;
    word.children.push(part);
    return true;
  }

  private readDollar(isQuoted: boolean): Node {
    const start = this.at;
    this.at++;
    if (this.isAtArithmetic() || this.peek() === "[") return this.readArithmetic(start);
    this.at = start;
    if (this.isAt("$(")) return this.readSubstitution("(", ")");
    if (this.isAt("${"))
      return isOneOf(" \t\n|", this.ahead(2)) ? this.readSubstitution("{", "}") : this.readBraced(isQuoted);
    const parameter = new Node(Syntax.Parameter, start);
    const next = this.ahead(1);
    this.at = isVariableCharacter(next) && !isDigit(next.charCodeAt(0)) ? this.nameEnd(start + 1) : start + 2;
    parameter.text = this.code.slice(start + 1, this.at);
    return this.ended(parameter);
  }

  /** At its `((`, or the `[` of the old `$[...]`. */
  readArithmetic(start: number): Node {
    const node = new Node(Syntax.Arithmetic, start);
    const isOld = this.peek() === "[";
    this.at += isOld ? 1 : 2;
    this.readUpTo(node, isOld ? "[" : "(", isOld ? "]" : ")");
    this.close(start, isOld ? "$[" : "((", isOld ? "]" : "))");
    return this.ended(node);
  }

  /** `$(...)`, `<(...)`, or ksh's `${ ...; }`. */
  private readSubstitution(opener: string, closer: string): Node {
    const node = new Node(Syntax.Substitution, this.at);
    node.text = this.peek();
    this.at += opener === "{" && this.ahead(2) === "|" ? 3 : 2;
    node.children.push(this.readInnerList());
    this.close(node.start, node.text + opener, closer);
    return this.ended(node);
  }

  private readBraced(isQuoted: boolean): Node {
    const node = new Node(Syntax.Parameter, this.at);
    this.at += 2;
    if (this.peek() === "(") this.at = Math.max(this.closerOf(this.at, ")") + 1, this.at);
    while (isOneOf("#!=~^+", this.peek()) && (isVariableCharacter(this.ahead(1)) || isOneOf("@*", this.ahead(1))))
      this.at++;
    node.prefix = this.code.slice(node.start + 2, this.at);
    const name = this.at;
    // zsh has `${${x}#y}`.
    const isSpecial = isOneOf(SPECIAL_PARAMETERS, this.peek()) && !this.isAt("${") && !this.isAt("$(");
    this.at = isSpecial ? name + 1 : this.nameEnd(name);
    node.text = this.code.slice(name, this.at);
    if (this.peek() === "[") node.children.push(this.readSubscript());
    if (this.peek() !== "}") {
      // Whatever another shell has here is an operand of the operator " ".
      const operator = this.takeAny(PARAMETER_OPERATORS);
      node.operator = operator === "" ? " " : operator;
      node.children.push(this.readOperand(isQuoted && isOneOf("-=+?", operator.slice(-1))));
    }
    this.close(node.start, "${", "}");
    return this.ended(node);
  }

  /** In `"${x:-it's}"` the apostrophe is text; in `"${x#'a'}"` it quotes. */
  private readOperand(isQuoted: boolean): Node {
    const word = new Node(Syntax.Word, this.at);
    while (!this.isAtEnd() && this.peek() !== "}") {
      if (isQuoted && this.peek() !== '"' && !this.isAt("'\"'")) this.readQuotedPart(word, '$`\\"}');
      else this.readPart(word);
    }
    return this.ended(word);
  }

  private readSubscript(): Node {
    const node = new Node(Syntax.Subscript, this.at);
    this.at++;
    this.readUpTo(node, "[", "]");
    this.close(node.start, "[", "]");
    return this.ended(node);
  }

  /** A shell takes the backslashes out first, and parses the rest only when it runs it: a fault there is none here. */
  private readBackquoted(isQuoted: boolean): Node {
    const node = new Node(Syntax.Substitution, this.at);
    node.text = "$";
    const places = new IntList();
    let inner = "";
    for (this.at++; !this.isAtEnd() && this.peek() !== "`"; this.at++) {
      places.push(this.at);
      if (this.peek() === "\\" && isOneOf(isQuoted ? '$`\\"' : "$`\\", this.ahead(1))) this.at++;
      inner += this.peek();
    }
    places.push(this.at);
    const list = this.readApart(inner, false);
    for (const each of walk(list)) {
      each.start = places.at(each.start);
      each.end = places.at(each.end);
    }
    node.children.push(list);
    this.close(node.start, "`", "`");
    return this.ended(node);
  }

  /** Reads another text, as commands or as the body of a here-document. Its places count from its own start. */
  abstract readApart(text: string, isDocument: boolean): Node;

  /** `name=`, `name+=` or `name[i]=`. */
  isAtAssignment(): boolean {
    let end = this.nameEnd(this.at);
    if (end === this.at || (isDigit(this.code.charCodeAt(this.at)) && !this.isZsh)) return false;
    if (this.code.charAt(end) === "[") end = Math.max(this.closerOf(end, "]") + 1, end);
    return this.code.charAt(end) === "=" || this.code.slice(end, end + 2) === "+=";
  }

  readAssignment(): Node {
    const node = new Node(Syntax.Assignment, this.at);
    this.at = this.nameEnd(this.at);
    node.text = this.code.slice(node.start, this.at);
    if (this.peek() === "[") node.children.push(this.readSubscript());
    node.operator = this.takeAny("= +=");
    this.take("\\\n");
    node.children.push(this.peek() === "(" ? this.readArray() : this.readWord(false));
    return this.ended(node);
  }

  /** At its parenthesis. ksh nests them, and parts the members of a compound variable with `;`. */
  readArray(): Node {
    const node = new Node(Syntax.Array, this.at);
    this.at++;
    for (this.skipLines(); this.isAtWord() || isOneOf("(;", this.peek()); this.skipLines()) {
      if (!this.take(";")) node.children.push(this.readWord(true));
    }
    this.close(node.start, "(", ")");
    return this.ended(node);
  }

  isAtWord(): boolean {
    const character = this.peek();
    if (character === "<" || character === ">") return this.ahead(1) === "(" || (this.isZsh && this.isAtNumberRange());
    return !endsWord(character) && character !== "#";
  }
}
