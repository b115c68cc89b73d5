import { isAmong } from "../../bytes/spacing.ts";
import { endsWord, isOneOf } from "./cursor.ts";
import { LineParser, literalWord } from "./line-parser.ts";
import { Node, Syntax } from "./tree.ts";

const LONGEST_KEYWORD = 8;
const CLOSERS = "then elif else fi do done esac }";
const OPENERS = "{ if while until for select case [[";
/** Their arguments may be assignments. */
export const DECLARERS: string = "local declare typeset export readonly alias";

function wrapped(kind: Syntax, child: Node): Node {
  const node = new Node(kind, child.start);
  node.children.push(child);
  node.end = child.end;
  return node;
}

function add(node: Node, child: Node): void {
  node.children.push(child);
  node.end = child.end;
}

export class CommandParser extends LineParser {
  readScript(): Node {
    const list = this.readList();
    if (!this.isAtEnd()) this.failHere("nothing is open that it could belong to");
    return list;
  }

  readInnerList(): Node {
    const outer = this.awaited;
    const wasInSubstitution = this.isInSubstitution;
    this.awaited = [];
    this.isInSubstitution = true;
    const list = this.readList();
    for (const redirect of this.awaited) outer.push(redirect);
    this.awaited = outer;
    this.isInSubstitution = wasInSubstitution;
    return list;
  }

  readApart(text: string, isDocument: boolean): Node {
    const inner = new CommandParser();
    inner.code = text;
    inner.isZsh = this.isZsh;
    inner.depth = this.depth;
    const node = isDocument ? new Node(Syntax.Word, 0) : inner.readScript();
    while (!inner.isAtEnd()) inner.readQuotedPart(node, "$`\\");
    if (inner.fault === "") return isDocument ? inner.ended(node) : node;
    return isDocument ? literalWord(text) : new Node(Syntax.List, 0);
  }

  /** The word here, if it is short enough for a keyword. */
  private keyword(): string {
    let end = this.at;
    while (end <= this.at + LONGEST_KEYWORD && !endsWord(this.code.charAt(end))) end++;
    const word = this.code.slice(this.at, end);
    // `}` may end ksh's `"${ cmd; }"`, and a keyword its line with a backslash.
    return word.startsWith("}")
      ? "}"
      : word.endsWith("\\") && this.code.charAt(end) === "\n"
        ? word.slice(0, -1)
        : word;
  }

  private takeKeyword(keyword: string): boolean {
    return this.keyword() === keyword && this.take(keyword);
  }

  private isAtListEnd(): boolean {
    if (this.peek() === ";") return isOneOf(";&|", this.ahead(1));
    return this.isAtEnd() || this.peek() === ")" || isAmong(CLOSERS, this.keyword());
  }

  private readList(): Node {
    this.enter();
    this.skipLines();
    const list = new Node(Syntax.List, this.at);
    while (!this.isAtListEnd()) {
      const command = this.readChain();
      this.skipComment();
      const isBackground = this.takeAny(this.isZsh ? "&! &| &" : "& |&") !== "";
      add(list, isBackground ? wrapped(Syntax.Background, command) : command);
      if (!isBackground && !this.isAtListEnd() && this.peek() !== "\n" && !this.take(";")) {
        // zsh has `if [[ x ]] { ... }`.
        if (this.isZsh && this.keyword() === "{") break;
        this.failHere("a command cannot go on with it");
      }
      this.skipLines();
    }
    this.depth--;
    return list;
  }

  /** A list that must have a command. */
  private readBody(): Node {
    const list = this.readList();
    if (list.children.length === 0 && !this.isZsh && !this.isAtEnd()) this.failHere("a command must come before it");
    return list;
  }

  private readChain(): Node {
    let node = this.readPipeline();
    for (this.skipBlanks(); this.isAt("&&") || this.isAt("||"); this.skipBlanks()) {
      const operator = this.takeAny("&& ||");
      this.skipLines();
      const next = this.readPipeline();
      next.operator = operator;
      if (node.kind !== Syntax.Chain) node = wrapped(Syntax.Chain, node);
      add(node, next);
    }
    return node;
  }

  private readPipeline(): Node {
    const start = this.at;
    let isNegated = false;
    for (; ; this.skipBlanks()) {
      if (this.takeKeyword("!")) isNegated = !isNegated;
      else if (!this.takeTime()) break;
    }
    let node = this.readCommand();
    for (this.skipBlanks(); this.isAtPipe(); this.skipBlanks()) {
      this.takeAny("|& |");
      this.skipLines();
      if (node.kind !== Syntax.Pipeline) node = wrapped(Syntax.Pipeline, node);
      add(node, this.readCommand());
    }
    if (!isNegated) return node;
    const negation = wrapped(Syntax.Not, node);
    negation.start = start;
    return negation;
  }

  /** Before a simple command, `time` is read as its first word. */
  private takeTime(): boolean {
    const start = this.at;
    if (!this.takeKeyword("time")) return false;
    this.skipBlanks();
    if (this.takeKeyword("-p")) this.skipBlanks();
    if (this.isAtCompound()) return true;
    this.at = start;
    return false;
  }

  /** In ksh, `|&` before `;` or a closer starts a coprocess. */
  private isAtPipe(): boolean {
    return this.peek() === "|" && this.ahead(1) !== "|" && !this.isAt("|&;");
  }

  private isAtCompound(): boolean {
    return this.peek() === "(" || isAmong(OPENERS, this.keyword());
  }

  private readCommand(): Node {
    if (this.keyword() === "function" || (this.isZsh && this.isAt("()"))) return this.readKshFunction();
    if (this.takeKeyword("coproc")) return this.readCoprocess();
    if (!this.isAtCompound() && !(this.isZsh && this.peek() === "{")) return this.readSimple();
    let node = this.readCompound();
    for (this.skipBlanks(); this.isAtRedirect(); this.skipBlanks()) {
      if (node.kind !== Syntax.Redirected) node = wrapped(Syntax.Redirected, node);
      add(node, this.readRedirect());
    }
    return node;
  }

  private readCompound(): Node {
    if (this.isAtArithmetic()) return this.readArithmetic(this.at);
    if (this.peek() === "(") return this.readEnclosed(Syntax.Subshell, "(", ")");
    const keyword = this.keyword();
    if (keyword === "if") return this.readIf();
    if (keyword === "case") return this.readCase();
    if (keyword === "[[") return this.readTest();
    if (keyword === "while" || keyword === "until") return this.readWhile(keyword);
    if (keyword === "for" || keyword === "select") return this.readFor(keyword);
    const group = this.readEnclosed(Syntax.Group, "{", "}");
    this.skipBlanks();
    if (!this.isZsh || !this.takeKeyword("always")) return group;
    this.skipLines();
    add(group.first(), this.readEnclosed(Syntax.Group, "{", "}"));
    return this.ended(group);
  }

  private readEnclosed(kind: Syntax, opener: string, closer: string): Node {
    const node = new Node(kind, this.at);
    this.take(opener);
    node.children.push(this.readBody());
    this.close(node.start, opener, closer);
    return this.ended(node);
  }

  private closeBy(node: Node, opener: string, keyword: string): void {
    if (this.keyword() !== keyword && this.isAt(keyword)) this.failHere(`${keyword} must be a word of its own`);
    this.close(node.start, opener, keyword);
  }

  private readIf(): Node {
    const node = new Node(Syntax.If, this.at);
    this.take("if");
    let hasBraces = false;
    do {
      node.children.push(this.readBody());
      hasBraces = this.peek() === "{";
      if (!hasBraces) this.closeBy(node, "if", "then");
      node.children.push(this.readBranch(hasBraces));
    } while (this.takeKeyword("elif"));
    if (this.takeKeyword("else")) node.children.push(this.readBranch(hasBraces));
    if (!hasBraces) this.closeBy(node, "if", "fi");
    return this.ended(node);
  }

  private readBranch(hasBraces: boolean): Node {
    if (!hasBraces) return this.readBody();
    this.skipBlanks();
    const list = this.readEnclosed(Syntax.Group, "{", "}").first();
    this.skipBlanks();
    return list;
  }

  private readWhile(keyword: string): Node {
    const node = new Node(Syntax.While, this.at);
    node.text = keyword;
    this.take(keyword);
    node.children.push(this.readBody());
    return this.withLoopBody(node, keyword);
  }

  private readFor(keyword: string): Node {
    const node = new Node(Syntax.For, this.at);
    this.take(keyword);
    this.skipBlanks();
    if (this.isAt("((")) {
      node.children.push(this.readArithmetic(this.at));
    } else {
      if (this.nameEnd(this.at) === this.at) this.failHere(`${keyword} needs a variable's name`);
      node.text = this.takeName();
      while (this.isZsh && this.nameEnd(this.at) > this.at && !isAmong("in do", this.keyword())) this.takeName();
      this.skipLines();
      if (this.isZsh && this.peek() === "(") node.children.push(this.readArray());
      else if (this.takeKeyword("in")) node.children.push(this.readWords());
    }
    this.skipBlanks();
    this.take(";");
    this.skipLines();
    return this.withLoopBody(node, keyword);
  }

  private takeName(): string {
    const start = this.at;
    this.at = this.nameEnd(start);
    const name = this.code.slice(start, this.at);
    this.skipBlanks();
    return name;
  }

  private readWords(): Node {
    const words = new Node(Syntax.Array, this.at);
    for (this.skipBlanks(); this.isAtArgument(); this.skipBlanks()) add(words, this.readWord(false));
    return words;
  }

  private withLoopBody(node: Node, keyword: string): Node {
    if (this.keyword() === "{") {
      node.children.push(this.readEnclosed(Syntax.Group, "{", "}").first());
    } else if (this.isZsh && this.keyword() !== "do") {
      this.enter();
      node.children.push(wrapped(Syntax.List, this.readChain()));
      this.depth--;
    } else {
      this.closeBy(node, keyword, "do");
      node.children.push(this.readBody());
      this.closeBy(node, keyword, "done");
    }
    return this.ended(node);
  }

  private readCase(): Node {
    const node = new Node(Syntax.Case, this.at);
    this.take("case");
    this.skipBlanks();
    node.children.push(this.readWord(false));
    this.skipLines();
    const closer = this.takeKeyword("{") ? "}" : "esac";
    if (closer === "esac") this.closeBy(node, "case", "in");
    for (this.skipLines(); !this.isAtEnd() && this.keyword() !== closer; this.skipLines()) {
      const arm = this.readArm();
      node.children.push(arm);
      const terminator = this.takeAny(";;& ;; ;& ;|");
      arm.operator = terminator === "" ? ";;" : terminator;
      if (terminator === "") break;
      this.ended(arm);
    }
    this.closeBy(node, "case", closer);
    return this.ended(node);
  }

  private readArm(): Node {
    const arm = new Node(Syntax.Arm, this.at);
    // In zsh's `(a|b)c)` the parenthesis is the pattern's own.
    const after = this.isZsh && this.peek() === "(" ? this.code.charAt(this.closerOf(this.at, ")") + 1) : "";
    if (" \t\n;".includes(after)) this.take("(");
    do {
      this.skipBlanks();
      if (!this.isAtWord() && !this.isZsh) this.failHere("a pattern of the case must come here");
      arm.children.push(this.readWord(false));
      this.skipBlanks();
    } while (this.take("|"));
    if (!this.take(")") && !this.isAtEnd()) this.failHere("the pattern before it needs its ), or the case its esac");
    add(arm, this.readList());
    return arm;
  }

  /** Its operators are kept as words: nothing here needs their grammar. */
  private readTest(): Node {
    const node = new Node(Syntax.Test, this.at);
    this.take("[[");
    let isPattern = false;
    for (this.skipLines(); !this.isAtEnd() && this.keyword() !== "]]" && this.peek() !== ";"; this.skipLines()) {
      const word = this.isAtWord() || isPattern ? this.readWord(isPattern) : new Node(Syntax.Word, this.at);
      const isOperator = word.start === this.at;
      if (isOperator) this.addText(word, this.at + (this.isAt("&&") || this.isAt("||") ? 2 : 1), false);
      node.children.push(this.ended(word));
      const written = this.code.slice(word.start, word.end);
      isPattern =
        isAmong(this.isZsh ? "=~ = == !=" : "=~", written) || (isPattern && (this.peek() === "|" || written === "|"));
    }
    this.close(node.start, "[[", "]]");
    return this.ended(node);
  }

  private readCoprocess(): Node {
    this.skipBlanks();
    const start = this.at;
    if (!this.isAtCompound()) this.takeName();
    if (!this.isAtCompound()) this.at = start;
    return wrapped(Syntax.Background, this.isAtCompound() ? this.readCommand() : this.readSimple());
  }

  /** zsh's may have several names, or none. */
  private readKshFunction(): Node {
    const start = this.at;
    this.take("function");
    let name = "";
    for (this.skipBlanks(); this.isAtWord() && (name === "" || !this.isAtCompound()); this.skipBlanks()) {
      if (this.peek() === "{") break;
      const word = this.readWord(false);
      name = this.code.slice(word.start, word.end);
    }
    this.takeParentheses();
    return this.readFunction(start, name);
  }

  private takeParentheses(): boolean {
    const start = this.at;
    if (!this.take("(")) return false;
    this.skipBlanks();
    if (this.take(")")) return true;
    this.at = start;
    return false;
  }

  private readFunction(start: number, name: string): Node {
    const node = new Node(Syntax.Function, start);
    node.text = name;
    this.skipLines();
    this.enter();
    add(node, this.readCommand());
    this.depth--;
    if (name === "") this.readWords();
    return node;
  }

  /** In zsh a `}` closes its group wherever it stands, and a word may start with a parenthesis. */
  private isAtArgument(): boolean {
    if (!this.isZsh) return this.isAtWord();
    return this.peek() === "(" ? this.ahead(1) !== ")" : this.isAtWord() && this.peek() !== "}";
  }

  private readSimple(): Node {
    const node = new Node(Syntax.Simple, this.at);
    if (this.isAtListEnd() || !(this.isAtWord() || this.isAtRedirect())) this.failHere("a command must come here");
    let name = "";
    for (; this.isAtArgument() || this.isAtRedirect(); this.skipBlanks()) {
      if (this.isAtRedirect()) {
        add(node, this.readRedirect());
      } else if ((name === "" || isAmong(DECLARERS, name)) && this.isAtAssignment()) {
        add(node, this.readAssignment());
      } else {
        // bash lets these two have `a=(1 2)` for an argument.
        add(node, this.readWord(name === "eval" || name === "let"));
        if (name === "") name = this.code.slice(node.last().start, node.end);
      }
    }
    const mayBeFunction = name !== "" && (node.children.length === 1 || this.isZsh);
    return mayBeFunction && this.takeParentheses() ? this.readFunction(node.start, name) : node;
  }
}
