// What belongs to a line rather than to a command: comments, and redirections with their here-documents.
import { isDigit } from "../../bytes/characters.ts";
import { isOneOf } from "./cursor.ts";
import { Node, Syntax, walk } from "./tree.ts";
import { WordParser } from "./word-parser.ts";

const REDIRECTIONS = "<<< <<- << <> <& < >> >& >| > &>> &>";

export abstract class LineParser extends WordParser {
  readonly comments: Node[] = [];
  /** The here-documents whose bodies follow this line. Until then, each holds its delimiter. */
  awaited: Node[] = [];
  isInSubstitution: boolean = false;
  /** Where a here-document starts that the end of the file has ended; else -1. It explains whatever is then left open. */
  unendedAt: number = -1;

  /** Passes blanks and a comment, but not the newline. */
  skipComment(): void {
    this.skipBlanks();
    if (this.peek() !== "#") return;
    const comment = new Node(Syntax.Comment, this.at);
    this.at = this.lineEnd(this.at);
    comment.text = this.code.slice(comment.start, this.at);
    this.comments.push(this.ended(comment));
  }

  skipLines(): void {
    for (this.skipComment(); this.take("\n"); this.skipComment()) {
      if (this.awaited.length === 0) continue;
      const awaited = this.awaited;
      this.awaited = [];
      for (const redirect of awaited) redirect.children[0] = this.readDocument(redirect);
    }
  }

  /** After the `2` of `2>` or the `{fd}` of `{fd}>`; else here. */
  private descriptorEnd(): number {
    let end = this.at;
    while (isDigit(this.code.charCodeAt(end))) end++;
    if (this.peek() !== "{") return end;
    end = this.nameEnd(this.at + 1);
    return end > this.at + 1 && this.code.charAt(end) === "}" ? end + 1 : this.at;
  }

  isAtRedirect(): boolean {
    const end = this.descriptorEnd();
    if (end === this.at && this.isAtWord()) return false;
    return this.isAt("&>") || (isOneOf("<>", this.code.charAt(end)) && this.code.charAt(end + 1) !== "(");
  }

  readRedirect(): Node {
    const node = new Node(Syntax.Redirect, this.at);
    this.at = this.descriptorEnd();
    node.text = this.code.slice(node.start, this.at);
    node.operator = this.takeAny(REDIRECTIONS);
    if (this.isZsh) this.takeAny("| !");
    this.skipBlanks();
    if (!this.isAtWord()) this.failHere(`${node.operator} needs a word after it`);
    node.children.push(this.readWord(false));
    if (isHereDocument(node)) this.awaited.push(node);
    return this.ended(node);
  }

  private readDocument(redirect: Node): Node {
    const parts = redirect.first().children;
    let delimiter = "";
    for (const part of parts)
      delimiter += part.kind === Syntax.Text ? part.text : this.code.slice(part.start, part.end);
    const isLiteral = parts.some((part: Node): boolean => part.isQuoted);
    const start = this.at;
    const end = this.passDocument(delimiter, redirect.operator === "<<-", isLiteral);
    if (end === this.code.length) this.unendedAt = redirect.start;
    const text = this.code.slice(start, end);
    const body = isLiteral ? literalWord(text) : this.readApart(text, true);
    for (const node of walk(body)) {
      node.start += start;
      node.end += start;
    }
    return body;
  }

  /** Goes past the delimiter's line, and gives where that starts. Shells let the end of the file stand for it. */
  private passDocument(delimiter: string, stripsTabs: boolean, isLiteral: boolean): number {
    let isContinued = false;
    while (!this.isAtEnd()) {
      const start = this.at;
      const end = this.lineEnd(start);
      while (stripsTabs && this.peek() === "\t") this.at++;
      const isDelimiter = !isContinued && this.take(delimiter);
      if (isDelimiter && this.isInSubstitution && this.peek() === ")") return start;
      const isLast = isDelimiter && this.at === end;
      this.at = Math.min(end + 1, this.code.length);
      if (isLast) return start;
      isContinued = false;
      for (let at = end - 1; !isLiteral && at >= start && this.code.charAt(at) === "\\"; at--)
        isContinued = !isContinued;
    }
    return this.at;
  }
}

export function isHereDocument(node: Node): boolean {
  return node.kind === Syntax.Redirect && (node.operator === "<<" || node.operator === "<<-");
}

export function literalWord(text: string): Node {
  const word = new Node(Syntax.Word, 0);
  const part = new Node(Syntax.Text, 0);
  part.text = text;
  part.isQuoted = true;
  part.end = text.length;
  word.end = text.length;
  word.children.push(part);
  return word;
}
