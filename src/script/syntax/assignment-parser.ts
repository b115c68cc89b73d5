// Assignments and arrays.
import { Byte } from "../../bytes/byte.ts";
import { isDigit } from "../../bytes/characters.ts";
import type { Cursor } from "./cursor.ts";
import { skipLines } from "./line-parser.ts";
import { type Node, Syntax } from "./tree.ts";
import { extendWord, isAtWord, Position, readBracketed, readSubscript, readWord } from "./word-parser.ts";

/** ksh has `point.x`. */
export function variableEnd(cursor: Cursor): number {
  let end = cursor.nameEnd(cursor.at);
  while (cursor.isKsh && cursor.bytes[end] === Byte.Dot) end = cursor.nameEnd(end + 1);
  return end;
}

/** At `=` or `+=`, perhaps after a subscript. */
function assignsAt(cursor: Cursor, from: number): boolean {
  const at =
    cursor.bytes[from] === Byte.OpenBracket ? Math.max(cursor.closerOf(from, Byte.CloseBracket) + 1, from) : from;
  return cursor.bytes[at] === Byte.Equals || (cursor.bytes[at] === Byte.Plus && cursor.bytes[at + 1] === Byte.Equals);
}

/** `name=`, `name+=` or `name[i]=`. */
export function isAtAssignment(cursor: Cursor): boolean {
  const end = variableEnd(cursor);
  return end > cursor.at && assignsAt(cursor, end) && (cursor.isZsh || !isDigit(cursor.peek()));
}

export function readAssignment(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Assignment);
  node.text = cursor.takeTo(variableEnd(cursor));
  if (cursor.peek() === Byte.OpenBracket) node.children.push(readSubscript(cursor));
  node.operator = cursor.takeByte(Byte.Equals) ? "=" : cursor.take("+=") ? "+=" : "";
  if (cursor.peek() === Byte.Backslash) cursor.take("\\\n");
  node.children.push(cursor.peek() === Byte.OpenParen ? readArray(cursor) : readWord(cursor, Position.Value));
  node.end = cursor.at;
  return node;
}

/** At its parenthesis. ksh nests them, and parts the members of a compound variable with `;`. */
export function readArray(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Array);
  cursor.at++;
  for (skipLines(cursor); isAtWord(cursor) || cursor.isOneOf(cursor.at, "(;"); skipLines(cursor)) {
    if (cursor.takeByte(Byte.Semicolon)) continue;
    const word = cursor.node(Syntax.Word);
    // A key may hold what would end a word, as in `([<]=lt [a b]=c)`.
    if (cursor.peek() === Byte.OpenBracket && assignsAt(cursor, cursor.at))
      readBracketed(cursor, word, Byte.OpenBracket, Byte.CloseBracket);
    extendWord(cursor, word, Position.AmongGroups);
    node.children.push(word);
  }
  cursor.close(node.start, "(", ")");
  return cursor.ended(node);
}
