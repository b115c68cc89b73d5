// Lists, chains, pipelines, functions and simple commands.

import { Byte } from "../../bytes/byte.ts";
import { isAmong, skipSpaces } from "../../bytes/spacing.ts";
import { isAtAssignment, readAssignment } from "./assignment-parser.ts";
import { isAtArgument, isAtCompound, isAtListEnd, readCompound, readWords, takeName } from "./compound-parser.ts";
import { add, type Cursor, isOneOf, Language, Trait } from "./cursor.ts";
import { isCloser, isOpener, Keyword, keywordHere, passKeyword, takeKeyword } from "./keywords.ts";
import { isAtRedirect, readRedirect, skipComment, skipSeparators } from "./line-parser.ts";
import { type Node, Syntax } from "./tree.ts";
import { isAtWord, Position, readWord } from "./word-parser.ts";
import { textOfWord } from "./words.ts";

/** Their arguments may be assignments. */
export const DECLARERS: string = "local declare typeset export readonly alias";
/** Those that only ksh or zsh has. */
const OTHER_DECLARERS = "integer float compound nameref private";
const LONGEST_DECLARER = 8;

export class Grammar extends Language {
  readList(cursor: Cursor): Node {
    return readList(cursor);
  }

  readChain(cursor: Cursor): Node {
    return readChain(cursor);
  }
}

function readList(cursor: Cursor): Node {
  cursor.enter();
  skipSeparators(cursor);
  const list = cursor.node(Syntax.List);
  while (!isAtListEnd(cursor)) {
    const command = readChain(cursor);
    skipComment(cursor);
    const isOnItsLine = cursor.bytes[cursor.at] === Byte.Newline;
    const isBackground = !isOnItsLine && takeAmpersand(cursor);
    if (!cursor.isSkimming || list.children.length === 0)
      add(list, isBackground ? cursor.around(Syntax.Background, command) : command);
    if (!isOnItsLine && !isBackground && !isAtListEnd(cursor) && !cursor.takeByte(Byte.Semicolon)) {
      // The condition of zsh's `if [[ a ]] echo y` ends here.
      if (cursor.isZsh && cursor.depth > 0) break;
      cursor.failHere("a command cannot go on with it");
    }
    skipSeparators(cursor);
    cursor.checkSize();
  }
  cursor.depth--;
  return list;
}

/** Also zsh's `&!` and `&|`, and the `|&` of a coprocess in ksh. */
function takeAmpersand(cursor: Cursor): boolean {
  if (!cursor.takeByte(Byte.Ampersand)) return cursor.peek() === Byte.Bar && cursor.take("|&");
  if (cursor.isZsh) cursor.takeOperator("! |");
  return true;
}

function readChain(cursor: Cursor): Node {
  let node = readPipeline(cursor);
  for (;;) {
    const byte = cursor.bytes[cursor.at];
    if ((byte !== Byte.Ampersand && byte !== Byte.Bar) || cursor.ahead(1) !== byte) return node;
    cursor.at += 2;
    skipSeparators(cursor);
    // zsh lets a list end in `&&`.
    if (cursor.isZsh && isAtListEnd(cursor)) return node;
    const next = readPipeline(cursor);
    next.operator = byte === Byte.Bar ? "||" : "&&";
    if (node.kind !== Syntax.Chain) node = cursor.around(Syntax.Chain, node);
    add(node, next);
  }
}

/** With the blanks after it. */
function readPipeline(cursor: Cursor): Node {
  const start = cursor.at;
  let isNegated = false;
  for (
    let keyword = keywordHere(cursor);
    keyword === Keyword.Not || keyword === Keyword.Time;
    keyword = keywordHere(cursor)
  ) {
    if (keyword === Keyword.Not) passKeyword(cursor);
    else if (!takeTime(cursor)) break;
    isNegated = isNegated !== (keyword === Keyword.Not);
    cursor.skipBlanks();
  }
  // bash and zsh let `!` stand alone.
  const isBare = cursor.at > start && (cursor.isOneOf(cursor.at, "\n;#") || isAtListEnd(cursor));
  let node = isBare ? cursor.around(Syntax.Group, cursor.node(Syntax.List)) : readCommand(cursor);
  for (cursor.skipBlanks(); cursor.bytes[cursor.at] === Byte.Bar && takePipe(cursor); cursor.skipBlanks()) {
    skipSeparators(cursor);
    if (node.kind !== Syntax.Pipeline) node = cursor.around(Syntax.Pipeline, node);
    add(node, readCommand(cursor));
  }
  if (!isNegated) return node;
  const negation = cursor.around(Syntax.Not, node);
  negation.start = start;
  return negation;
}

/** Before a simple command, `time` is read as its first word. */
function takeTime(cursor: Cursor): boolean {
  const start = cursor.at;
  passKeyword(cursor);
  cursor.skipBlanks();
  while (cursor.take("-p ") || cursor.take("-- ")) cursor.skipBlanks();
  const keyword = keywordHere(cursor);
  if (isAtCompound(cursor) || keyword === Keyword.Not || keyword === Keyword.Function || isAtAssignment(cursor))
    return true;
  cursor.at = start;
  return false;
}

/** In ksh, and before `;`, `|&` starts a coprocess. */
function takePipe(cursor: Cursor): boolean {
  const next = cursor.ahead(1);
  if (next === Byte.Bar || (next === Byte.Ampersand && (cursor.isKsh || cursor.ahead(2) === Byte.Semicolon)))
    return false;
  cursor.at += next === Byte.Ampersand ? 2 : 1;
  return true;
}

function readCommand(cursor: Cursor): Node {
  const keyword = keywordHere(cursor);
  if (keyword === Keyword.Function || (cursor.isZsh && cursor.isAt("()"))) return readKshFunction(cursor);
  if (keyword === Keyword.Coproc) return readCoprocess(cursor);
  if (isOpener(keyword) || cursor.peek() === Byte.OpenParen) return withRedirects(cursor, readCompound(cursor));
  if (isCloser(keyword) || !(isAtWord(cursor) || isAtRedirect(cursor))) cursor.failHere("a command must come here");
  return readSimple(cursor);
}

function withRedirects(cursor: Cursor, command: Node): Node {
  let node = command;
  for (cursor.skipBlanks(); isAtRedirect(cursor); cursor.skipBlanks()) {
    if (node.kind !== Syntax.Redirected) node = cursor.around(Syntax.Redirected, node);
    add(node, readRedirect(cursor));
  }
  return node;
}

/** zsh has `<file while read line; do ...; done`. */
function afterRedirects(cursor: Cursor, redirects: Node): Node {
  const node = cursor.around(Syntax.Redirected, readCompound(cursor));
  node.start = redirects.start;
  for (const redirect of redirects.children) node.children.push(redirect);
  return withRedirects(cursor, node);
}

function readCoprocess(cursor: Cursor): Node {
  passKeyword(cursor);
  cursor.skipBlanks();
  const start = cursor.at;
  if (!isAtCompound(cursor)) takeName(cursor);
  if (!isAtCompound(cursor)) cursor.at = start;
  if (keywordHere(cursor) === Keyword.Coproc) cursor.failHere("a command must come here");
  return cursor.around(Syntax.Background, readCommand(cursor));
}

/** zsh's may have several names, or none. */
function readKshFunction(cursor: Cursor): Node {
  const start = cursor.at;
  takeKeyword(cursor, Keyword.Function);
  let name = "";
  for (cursor.skipBlanks(); isAtWord(cursor) && !isAtFunctionBody(cursor, name); cursor.skipBlanks()) {
    const word = readWord(cursor, Position.Argument);
    name = cursor.code.slice(word.start, word.end);
  }
  takeParentheses(cursor);
  return readFunction(cursor, start, withoutParentheses(name));
}

/** In zsh, `function {a,b}_x { ... }` has two names. */
function isAtFunctionBody(cursor: Cursor, name: string): boolean {
  if (cursor.peek() !== Byte.OpenBrace) return name !== "" && isAtCompound(cursor);
  const end = cursor.find(cursor.at, Trait.EndsWord);
  return !cursor.code.slice(cursor.at, end).includes(",");
}

/** `ok?()` was read as a pattern. */
function withoutParentheses(word: string): string {
  const opener = word.lastIndexOf("(");
  const hasThem =
    opener > 0 && isOneOf("?*+@!", word.charAt(opener - 1)) && skipSpaces(word, opener + 1) === word.length - 1;
  return hasThem && word.endsWith(")") ? word.slice(0, opener) : word;
}

function takeParentheses(cursor: Cursor): boolean {
  const start = cursor.at;
  if (!cursor.takeByte(Byte.OpenParen)) return false;
  cursor.skipBlanks();
  if (cursor.takeByte(Byte.CloseParen)) return true;
  cursor.at = start;
  return false;
}

function readFunction(cursor: Cursor, start: number, name: string): Node {
  const node = cursor.node(Syntax.Function);
  node.start = start;
  node.text = name;
  skipSeparators(cursor);
  // A compound command counts its own level.
  const depth = cursor.depth;
  if (!isAtCompound(cursor)) cursor.enter();
  add(node, readCommand(cursor));
  cursor.depth = depth;
  if (name === "") readWords(cursor);
  return name === "" ? withRedirects(cursor, node) : node;
}

function readSimple(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Simple);
  let nameAt = -1;
  let takesAssignments = true;
  let position = Position.Argument;
  for (; cursor.bytes[cursor.at] !== Byte.Newline; cursor.skipBlanks()) {
    if (isAtRedirect(cursor)) {
      add(node, readRedirect(cursor));
      if (cursor.isZsh && nameAt < 0 && isBeforeCompound(cursor, node)) return afterRedirects(cursor, node);
    } else if (!isAtArgument(cursor)) {
      break;
    } else if (takesAssignments && isAtAssignment(cursor)) {
      add(node, readAssignment(cursor));
    } else if (nameAt >= 0) {
      const word = readWord(cursor, position);
      if (!cursor.isSkimming || node.children.length < 2) add(node, word);
      if (cursor.isSkimming) cursor.skipPlainWords();
    } else {
      nameAt = node.children.length;
      const word = readWord(cursor, position);
      add(node, word);
      if (!cursor.isSkimming) node.text = textOfWord(word);
      if (nameAt === 0 && cursor.bytes[word.end - 1] === Byte.CloseParen && isFunctionName(cursor, word))
        return readFunction(cursor, node.start, withoutParentheses(cursor.code.slice(word.start, word.end)));
      const name = specialName(cursor, word);
      takesAssignments = isDeclarer(cursor, name);
      // bash lets these two have `a=(1 2)` for an argument.
      if (name === "eval" || name === "let") position = Position.AmongGroups;
    }
  }
  const mayBeFunction = nameAt >= 0 && (node.children.length === 1 || cursor.isZsh);
  if (!mayBeFunction || !takeParentheses(cursor)) return node;
  const name = node.children[nameAt]!;
  return readFunction(cursor, node.start, cursor.code.slice(name.start, name.end));
}

function isBeforeCompound(cursor: Cursor, command: Node): boolean {
  cursor.skipBlanks();
  return isAtCompound(cursor) && command.children.every((child: Node): boolean => child.kind === Syntax.Redirect);
}

/** As `ok?()`, which no one would write for a command. */
function isFunctionName(cursor: Cursor, word: Node): boolean {
  const written = cursor.code.slice(word.start, word.end);
  return withoutParentheses(written) !== written;
}

/** As it is written, if it may be a declarer, `eval` or `let`; else empty. */
function specialName(cursor: Cursor, word: Node): string {
  const mayBe = word.end - word.start <= LONGEST_DECLARER && cursor.has(word.start, Trait.StartsDeclarer);
  return mayBe ? cursor.code.slice(word.start, word.end) : "";
}

function isDeclarer(cursor: Cursor, name: string): boolean {
  return (
    name.length > 4 && (isAmong(DECLARERS, name) || ((cursor.isKsh || cursor.isZsh) && isAmong(OTHER_DECLARERS, name)))
  );
}
