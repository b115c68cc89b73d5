// The compound commands: groups, `if`, loops, `case` and `[[ ]]`, with the short forms that zsh has for them.
import { Byte } from "../../bytes/byte.ts";
import { readArray, variableEnd } from "./assignment-parser.ts";
import { add, type Cursor, Trait } from "./cursor.ts";
import { isCloser, isOpener, Keyword, keywordHere, passKeyword, takeKeyword } from "./keywords.ts";
import { isAtTerminator, skipLines, skipSeparators } from "./line-parser.ts";
import { type Node, Syntax } from "./tree.ts";
import { addText, extendWord, isAtWord, Position, readArithmetic, readWord } from "./word-parser.ts";

export function isAtListEnd(cursor: Cursor): boolean {
  const byte = cursor.bytes[cursor.at];
  if (byte === Byte.Semicolon) return isAtTerminator(cursor);
  return byte === Byte.Nul || byte === Byte.CloseParen || isCloser(keywordHere(cursor));
}

export function isAtCompound(cursor: Cursor): boolean {
  return cursor.bytes[cursor.at] === Byte.OpenParen || isOpener(keywordHere(cursor));
}

/** In zsh a `}` closes its group wherever it stands, and a word may start with a parenthesis. */
export function isAtArgument(cursor: Cursor): boolean {
  if (!cursor.isZsh) return isAtWord(cursor);
  if (cursor.peek() === Byte.OpenParen) return cursor.ahead(1) !== Byte.CloseParen;
  return isAtWord(cursor) && !(cursor.peek() === Byte.CloseBrace && cursor.has(cursor.at + 1, Trait.EndsWord));
}

export function readCompound(cursor: Cursor): Node {
  if (!cursor.isPosix && cursor.isArithmeticAt(cursor.at)) return readArithmetic(cursor, cursor.at);
  if (cursor.peek() === Byte.OpenParen) return readEnclosed(cursor, Syntax.Subshell, "(", ")");
  switch (keywordHere(cursor)) {
    case Keyword.If:
      return readIf(cursor);
    case Keyword.Case:
      return readCase(cursor);
    case Keyword.OpenTest:
      return readTest(cursor);
    case Keyword.While:
      return readWhile(cursor, "while");
    case Keyword.Until:
      return readWhile(cursor, "until");
    case Keyword.For:
      return readFor(cursor, "for");
    case Keyword.Select:
      return readFor(cursor, "select");
    case Keyword.Foreach:
      return readFor(cursor, "foreach");
    case Keyword.Repeat:
      return readRepeat(cursor);
    case Keyword.Namespace:
      return readNamespace(cursor);
    default:
      return readGroup(cursor);
  }
}

/** A list that must have a command, but in zsh and ksh. */
function readBody(cursor: Cursor): Node {
  const start = cursor.at;
  const list = cursor.language.readList(cursor);
  if (list.children.length > 0 || cursor.isZsh || cursor.isAtEnd()) return list;
  if (!cursor.isKsh || !cursor.code.slice(start, cursor.at).includes(";"))
    cursor.failHere("a command must come before it");
  return list;
}

function readEnclosed(cursor: Cursor, kind: Syntax, opener: string, closer: string): Node {
  const node = cursor.node(kind);
  if (!cursor.take(opener)) cursor.failHere(`${opener} must come here`);
  node.children.push(readBody(cursor));
  cursor.close(node.start, opener, closer);
  return cursor.ended(node);
}

function readBraces(cursor: Cursor): Node {
  return readEnclosed(cursor, Syntax.Group, "{", "}");
}

function readGroup(cursor: Cursor): Node {
  const group = readBraces(cursor);
  cursor.skipBlanks();
  if (!cursor.isZsh || !takeKeyword(cursor, Keyword.Always)) return group;
  skipSeparators(cursor);
  add(group.body(), readBraces(cursor));
  return cursor.ended(group);
}

function readNamespace(cursor: Cursor): Node {
  const start = cursor.at;
  passKeyword(cursor);
  cursor.skipBlanks();
  readWord(cursor, Position.Argument);
  skipLines(cursor);
  const group = readBraces(cursor);
  group.start = start;
  return group;
}

function closeBy(cursor: Cursor, node: Node, opener: string, keyword: Keyword, written: string): void {
  if (takeKeyword(cursor, keyword)) return;
  if (cursor.isAt(written)) cursor.failHere(`${written} must be a word of its own`);
  cursor.close(node.start, opener, written);
}

/** The one command of zsh's `if [[ a ]] echo y` and `for x (a b) echo $x`. */
function readShortBody(cursor: Cursor): Node {
  if (isAtListEnd(cursor)) return cursor.node(Syntax.List);
  cursor.enter();
  const list = cursor.around(Syntax.List, cursor.language.readChain(cursor));
  cursor.depth--;
  return list;
}

function readIf(cursor: Cursor): Node {
  const node = cursor.node(Syntax.If);
  passKeyword(cursor);
  let hasBraces = false;
  do {
    node.children.push(readBody(cursor));
    hasBraces = cursor.isZsh && cursor.peek() === Byte.OpenBrace;
    if (hasBraces) {
      add(node, readBraces(cursor).body());
      node.end = cursor.at;
      cursor.skipBlanks();
    } else if (cursor.isZsh && !isAtListEnd(cursor)) {
      add(node, readShortBody(cursor));
      return node;
    } else {
      closeBy(cursor, node, "if", Keyword.Then, "then");
      node.children.push(readBody(cursor));
    }
  } while (takeKeyword(cursor, Keyword.Elif));
  if (takeKeyword(cursor, Keyword.Else)) {
    if (hasBraces) skipSeparators(cursor);
    hasBraces = hasBraces && cursor.peek() === Byte.OpenBrace;
    node.children.push(hasBraces ? readBraces(cursor).body() : readBody(cursor));
  } else if (hasBraces && !takeKeyword(cursor, Keyword.Fi)) {
    return node;
  }
  if (!hasBraces) closeBy(cursor, node, "if", Keyword.Fi, "fi");
  return cursor.ended(node);
}

function readWhile(cursor: Cursor, keyword: string): Node {
  const node = cursor.node(Syntax.While);
  node.text = keyword;
  passKeyword(cursor);
  node.children.push(readBody(cursor));
  return withLoopBody(cursor, node, keyword);
}

function readFor(cursor: Cursor, keyword: string): Node {
  const node = cursor.node(Syntax.For);
  passKeyword(cursor);
  cursor.skipBlanks();
  if (cursor.isAt("((")) {
    node.children.push(readArithmetic(cursor, cursor.at));
  } else {
    if (!cursor.has(cursor.at, Trait.InName)) cursor.failHere(`${keyword} needs a variable's name`);
    node.text = takeName(cursor);
    while (cursor.isZsh && cursor.has(cursor.at, Trait.InName) && keywordHere(cursor) === Keyword.None)
      takeName(cursor);
    skipLines(cursor);
    if (cursor.isZsh && cursor.peek() === Byte.OpenParen) node.children.push(readArray(cursor));
    else if (takeKeyword(cursor, Keyword.In)) node.children.push(readWords(cursor));
  }
  cursor.skipBlanks();
  if (!isAtTerminator(cursor)) cursor.takeByte(Byte.Semicolon);
  skipSeparators(cursor);
  return withLoopBody(cursor, node, keyword);
}

/** A loop without a variable, over an expansion that only running it would tell. */
function readRepeat(cursor: Cursor): Node {
  const node = cursor.node(Syntax.For);
  passKeyword(cursor);
  cursor.skipBlanks();
  if (!isAtArgument(cursor)) cursor.failHere("repeat needs a count");
  const turns = cursor.around(Syntax.Parameter, readWord(cursor, Position.Argument));
  turns.operator = " ";
  node.children.push(cursor.around(Syntax.Array, cursor.around(Syntax.Word, turns)));
  skipSeparators(cursor);
  return withLoopBody(cursor, node, "repeat");
}

/** With the blanks after it. */
export function takeName(cursor: Cursor): string {
  const name = cursor.takeTo(variableEnd(cursor));
  cursor.skipBlanks();
  return name;
}

export function readWords(cursor: Cursor): Node {
  const words = cursor.node(Syntax.Array);
  for (cursor.skipBlanks(); isAtArgument(cursor); cursor.skipBlanks()) add(words, readWord(cursor, Position.Argument));
  return words;
}

function withLoopBody(cursor: Cursor, node: Node, keyword: string): Node {
  const opener = keywordHere(cursor);
  if (opener === Keyword.OpenBrace) {
    node.children.push(readBraces(cursor).body());
  } else if (opener === Keyword.Do || !cursor.isZsh) {
    closeBy(cursor, node, keyword, Keyword.Do, "do");
    node.children.push(readBody(cursor));
    closeBy(cursor, node, keyword, Keyword.Done, "done");
  } else if (keyword === "foreach") {
    node.children.push(readBody(cursor));
    closeBy(cursor, node, keyword, Keyword.End, "end");
  } else {
    node.children.push(readShortBody(cursor));
  }
  return cursor.ended(node);
}

function readCase(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Case);
  passKeyword(cursor);
  cursor.skipBlanks();
  node.children.push(readWord(cursor, Position.Argument));
  skipSeparators(cursor);
  const hasBraces = takeKeyword(cursor, Keyword.OpenBrace);
  if (!hasBraces) closeBy(cursor, node, "case", Keyword.In, "in");
  for (skipSeparators(cursor); !cursor.isAtEnd() && !isAtCaseEnd(cursor, hasBraces); skipSeparators(cursor)) {
    const arm = readArm(cursor);
    node.children.push(arm);
    const terminator = cursor.takeOperator(";;& ;; ;& ;|");
    arm.operator = terminator === "" ? ";;" : terminator;
    if (terminator === "") break;
    arm.end = cursor.at;
  }
  if (isAtCaseEnd(cursor, hasBraces)) passKeyword(cursor);
  else closeBy(cursor, node, "case", hasBraces ? Keyword.CloseBrace : Keyword.Esac, hasBraces ? "}" : "esac");
  return cursor.ended(node);
}

/** zsh takes either closer. */
function isAtCaseEnd(cursor: Cursor, hasBraces: boolean): boolean {
  const keyword = keywordHere(cursor);
  if (keyword === Keyword.Esac) return !hasBraces || cursor.isZsh;
  return keyword === Keyword.CloseBrace && (hasBraces || (cursor.isZsh && cursor.has(cursor.at + 1, Trait.EndsWord)));
}

function readArm(cursor: Cursor): Node {
  const arm = cursor.node(Syntax.Arm);
  const isEnclosed = !(cursor.isZsh && isAtPatternGroup(cursor)) && cursor.takeByte(Byte.OpenParen);
  do {
    cursor.skipBlanks();
    if (!isAtWord(cursor) && !cursor.isZsh) cursor.failHere("a pattern of the case must come here");
    const pattern = readWord(cursor, cursor.isZsh ? Position.AmongGroups : Position.Argument);
    while (cursor.isZsh && isEnclosed && takeInnerSpaces(cursor, pattern))
      extendWord(cursor, pattern, Position.AmongGroups);
    arm.children.push(pattern);
    cursor.skipBlanks();
  } while (cursor.takeByte(Byte.Bar));
  if (!cursor.takeByte(Byte.CloseParen) && !cursor.isAtEnd())
    cursor.failHere("the pattern before it needs its ), or the case its esac");
  add(arm, cursor.language.readList(cursor));
  return arm;
}

/** In zsh's `(a|b)c)` and `(a) | b)` the parenthesis is the pattern's own. */
function isAtPatternGroup(cursor: Cursor): boolean {
  const closer = cursor.peek() === Byte.OpenParen ? cursor.closerOf(cursor.at, Byte.CloseParen) : -1;
  if (closer < 0) return false;
  let at = closer + 1;
  while (cursor.isOneOf(at, " \t")) at++;
  return cursor.isOneOf(at, ")|") || (at === closer + 1 && !cursor.isOneOf(at, "\n;"));
}

/** zsh lets the pattern `(a b)` have spaces. */
function takeInnerSpaces(cursor: Cursor, pattern: Node): boolean {
  let end = cursor.at;
  while (cursor.isOneOf(end, " \t")) end++;
  const goesOn = end > cursor.at && !cursor.isOneOf(end, "|)\\");
  if (goesOn) addText(cursor, pattern, end, false);
  return goesOn;
}

/** Its operators are kept as words: nothing here needs their grammar. */
function readTest(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Test);
  passKeyword(cursor);
  let position = Position.Value;
  for (skipLines(cursor); !isAtTestEnd(cursor); skipLines(cursor)) {
    const word = cursor.node(Syntax.Word);
    const isWord = position === Position.Regex || (isAtWord(cursor) && !isAtNegatedGroup(cursor, node));
    if (isWord) extendWord(cursor, word, position);
    if (word.start === cursor.at)
      addText(cursor, word, cursor.at + (cursor.isAt("&&") || cursor.isAt("||") ? 2 : 1), false);
    add(node, cursor.ended(word));
    position = isBeforeRegex(cursor, word) ? Position.Regex : Position.Value;
    cursor.checkSize();
  }
  cursor.close(node.start, "[[", "]]");
  return cursor.ended(node);
}

/** `!(a || b)` is a pattern only after `=`, `==` or `!=`. */
function isAtNegatedGroup(cursor: Cursor, test: Node): boolean {
  if (!cursor.isAt("!(")) return false;
  const count = test.children.length;
  return count === 0 || cursor.code[test.children[count - 1]!.end - 1] !== "=";
}

function isAtTestEnd(cursor: Cursor): boolean {
  const byte = cursor.peek();
  return byte === Byte.CloseBracket
    ? keywordHere(cursor) === Keyword.CloseTest
    : byte === Byte.Nul || byte === Byte.Semicolon;
}

/** zsh's patterns have bare parentheses too. */
function isBeforeRegex(cursor: Cursor, operator: Node): boolean {
  if (operator.end - operator.start > 2) return false;
  const written = cursor.code.slice(operator.start, operator.end);
  return written === "=~" || (cursor.isZsh && (written === "=" || written === "==" || written === "!="));
}
