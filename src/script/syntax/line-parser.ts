// What belongs to a line rather than to a command: comments, and redirections with their here-documents.
import { Byte } from "../../bytes/byte.ts";
import { isDigit } from "../../bytes/characters.ts";
import { type Cursor, Trait } from "./cursor.ts";
import { type Node, Syntax } from "./tree.ts";
import { isAtWord, Position, readArithmetic, readDocument, readWord } from "./word-parser.ts";

const REDIRECTIONS = "<<< <<- << <> <& < >> >& >| > &>> &>";
const ZSH_REDIRECTIONS = "<<< <<- << <> <& < >>& >> >& >| > &>> &>";
/** `<#` and `>#` seek, and `>;` writes only if the command succeeds. */
const KSH_REDIRECTIONS = "<<< <<- << <>; <> <& <## <# < >> >& >| ># >; > &>> &>";

/** Passes blanks and a comment, but not the newline. */
export function skipComment(cursor: Cursor): void {
  cursor.skipBlanks();
  if (cursor.bytes[cursor.at] !== Byte.Hash) return;
  if (cursor.isSkimming) {
    cursor.at = cursor.lineEnd(cursor.at);
    return;
  }
  const comment = cursor.leaf(Syntax.Comment);
  comment.text = cursor.takeTo(cursor.lineEnd(cursor.at));
  comment.end = cursor.at;
  cursor.comments.push(comment);
  cursor.checkSize();
}

/** Passes blanks, comments and newlines. */
export function skipLines(cursor: Cursor): void {
  for (skipComment(cursor); cursor.bytes[cursor.at] === Byte.Newline; skipComment(cursor)) {
    cursor.at++;
    if (cursor.awaited.length > 0) readAwaited(cursor);
  }
}

/** To zsh and ksh, a `;` is as good as a newline. */
export function skipSeparators(cursor: Cursor): void {
  skipLines(cursor);
  while ((cursor.isZsh || cursor.isKsh) && cursor.peek() === Byte.Semicolon && !isAtTerminator(cursor)) {
    cursor.at++;
    skipLines(cursor);
  }
}

/** Of a branch of `case`. */
export function isAtTerminator(cursor: Cursor): boolean {
  const next = cursor.ahead(1);
  return cursor.peek() === Byte.Semicolon && (next === Byte.Semicolon || next === Byte.Ampersand || next === Byte.Bar);
}

/** After the `2` of `2>` or the `{fd}` of `{fd}>`; else here. */
function descriptorEnd(cursor: Cursor): number {
  let end = cursor.at;
  while (isDigit(cursor.bytes[end])) end++;
  if (cursor.peek() !== Byte.OpenBrace) return end;
  end = cursor.nameEnd(cursor.at + 1);
  return end > cursor.at + 1 && cursor.bytes[end] === Byte.CloseBrace ? end + 1 : cursor.at;
}

export function isAtRedirect(cursor: Cursor): boolean {
  if ((cursor.traits[cursor.bytes[cursor.at]] & Trait.StartsRedirect) === 0) return false;
  if (cursor.peek() === Byte.Ampersand) return cursor.ahead(1) === Byte.Greater;
  const start = cursor.at;
  cursor.at = descriptorEnd(cursor);
  const isThere = (cursor.peek() === Byte.Less || cursor.peek() === Byte.Greater) && !isAtWord(cursor);
  cursor.at = start;
  return isThere;
}

export function readRedirect(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Redirect);
  node.text = cursor.takeTo(descriptorEnd(cursor));
  node.operator = cursor.takeOperator(cursor.isZsh ? ZSH_REDIRECTIONS : cursor.isKsh ? KSH_REDIRECTIONS : REDIRECTIONS);
  if (cursor.isZsh && node.operator.includes(">")) cursor.takeOperator("| !");
  cursor.skipBlanks();
  if (node.operator.endsWith("#") && cursor.isAt("((")) {
    node.children.push(cursor.around(Syntax.Word, readArithmetic(cursor, cursor.at)));
  } else {
    if (!isAtWord(cursor) && !(cursor.isZsh && cursor.peek() === Byte.OpenParen))
      cursor.failHere(`${node.operator} needs a word after it`);
    // The end of a here-document can only be found by its delimiter.
    const isSkimming = cursor.isSkimming;
    cursor.isSkimming = isSkimming && !isHereDocument(node);
    node.children.push(readWord(cursor, Position.Argument));
    cursor.isSkimming = isSkimming;
  }
  if (isHereDocument(node)) cursor.awaited.push(node);
  return cursor.ended(node);
}

export function isHereDocument(node: Node): boolean {
  return node.kind === Syntax.Redirect && (node.operator === "<<" || node.operator === "<<-");
}

function readAwaited(cursor: Cursor): void {
  const awaited = cursor.awaited;
  cursor.awaited = [];
  for (const redirect of awaited) {
    const parts = redirect.operand().children;
    let delimiter = "";
    for (const part of parts)
      delimiter += part.kind === Syntax.Text ? part.text : cursor.code.slice(part.start, part.end);
    const isLiteral = parts.some((part: Node): boolean => part.isQuoted);
    const start = cursor.at;
    const end = passDocument(cursor, delimiter, redirect.operator === "<<-", isLiteral);
    if (end === cursor.code.length) cursor.unendedAt = redirect.start;
    if (!cursor.isSkimming) redirect.children[0] = readDocument(cursor, start, end, isLiteral);
    cursor.checkSize();
  }
}

/** Goes past the delimiter's line, and gives where that starts. Shells let the end of the file stand for it. */
function passDocument(cursor: Cursor, delimiter: string, stripsTabs: boolean, isLiteral: boolean): number {
  let isContinued = false;
  while (!cursor.isAtEnd()) {
    const start = cursor.at;
    const end = cursor.lineEnd(start);
    while (stripsTabs && cursor.peek() === Byte.Tab) cursor.at++;
    const isDelimiter = !isContinued && cursor.take(delimiter);
    if (isDelimiter && cursor.isInSubstitution && cursor.peek() === Byte.CloseParen) return start;
    const isLast = isDelimiter && cursor.at === end;
    cursor.at = Math.min(end + 1, cursor.code.length);
    if (isLast) return start;
    isContinued = false;
    for (let at = end - 1; !isLiteral && at >= start && cursor.bytes[at] === Byte.Backslash; at--)
      isContinued = !isContinued;
  }
  return cursor.at;
}
