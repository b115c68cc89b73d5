// Words: quotes and expansions.
import { Byte } from "../../bytes/byte.ts";
import { isDigit } from "../../bytes/characters.ts";
import { IntList } from "../../bytes/int-list.ts";
import { Cursor, Trait } from "./cursor.ts";
import { unescaped } from "./escapes.ts";
import { type Node, Syntax, walk } from "./tree.ts";

const SPECIAL_PARAMETERS = "@*#?-$!";
const PARAMETER_OPERATORS = ":- := :+ :? - = + ? ## # %% % // /# /% / ^^ ^ ,, , : @";

/** Where a word stands, which decides what ends it. */
export enum Position {
  Argument,
  /** After the `=` of an assignment, where zsh takes a last `}` for text. */
  Value,
  /** A parenthesis starts a part of the word: in an array, and after `eval` and `let`. */
  AmongGroups,
  /** So it does after `=~`, where a bar is text too. */
  Regex,
}

export function isAtWord(cursor: Cursor): boolean {
  const byte = cursor.peek();
  if (!cursor.has(cursor.at, Trait.EndsWord)) return byte !== Byte.Hash;
  if (byte !== Byte.Less && byte !== Byte.Greater) return false;
  return cursor.ahead(1) === Byte.OpenParen || isAtNumberRange(cursor);
}

/** zsh's `<1-9>`. */
function isAtNumberRange(cursor: Cursor): boolean {
  if (!cursor.isZsh || cursor.peek() !== Byte.Less) return false;
  let at = cursor.at + 1;
  while (isDigit(cursor.bytes[at])) at++;
  if (cursor.bytes[at++] !== Byte.Dash) return false;
  while (isDigit(cursor.bytes[at])) at++;
  return cursor.bytes[at] === Byte.Greater;
}

export function readWord(cursor: Cursor, position: Position): Node {
  if (cursor.isSkimming) return skimWord(cursor, position);
  const word = cursor.node(Syntax.Word);
  const end = cursor.find(cursor.at, Trait.EndsText);
  if (end > cursor.at) word.children.push(cursor.takeText(cursor.code.slice(cursor.at, end), end, false));
  // Most words are no more than that.
  if (cursor.bytes[end] !== Byte.Space && cursor.bytes[end] !== Byte.Newline) extendWord(cursor, word, position);
  else word.end = end;
  cursor.checkSize();
  return word;
}

function skimWord(cursor: Cursor, position: Position): Node {
  const word = cursor.language.skimmedWord;
  const start = cursor.at;
  word.start = start;
  cursor.at = cursor.find(start, Trait.EndsText);
  if (cursor.peek() !== Byte.Space && cursor.peek() !== Byte.Newline) extendWord(cursor, word, position);
  word.start = start;
  word.end = cursor.at;
  return word;
}

/** Adds parts up to the word's end. */
export function extendWord(cursor: Cursor, word: Node, position: Position): void {
  let openBraces = 0;
  for (;;) {
    const byte = cursor.bytes[cursor.at];
    const traits = cursor.traits[byte];
    if ((traits & Trait.EndsText) === 0) {
      addText(cursor, word, cursor.find(cursor.at + 1, Trait.EndsText), false);
    } else if (byte === Byte.Space || byte === Byte.Newline) {
      break;
    } else if ((traits & Trait.EndsWord) !== 0) {
      if (!readOperatorPart(cursor, word, position)) break;
    } else if (byte === Byte.OpenBrace || byte === Byte.CloseBrace) {
      // In zsh, the last brace of `{echo a}` closes the group.
      openBraces += byte === Byte.OpenBrace ? 1 : -1;
      if (
        openBraces < 0 &&
        position === Position.Argument &&
        cursor.at > word.start &&
        cursor.has(cursor.at + 1, Trait.EndsWord)
      )
        break;
      addText(cursor, word, cursor.at + 1, false);
    } else {
      readPart(cursor, word);
    }
  }
  word.end = cursor.at;
  cursor.checkSize();
}

/** A part that starts with what would otherwise end the word. False if it does end it. */
function readOperatorPart(cursor: Cursor, word: Node, position: Position): boolean {
  const byte = cursor.peek();
  if (byte === Byte.Less || byte === Byte.Greater) {
    if (cursor.ahead(1) === Byte.OpenParen) addPart(cursor, word, readSubstitution(cursor, Byte.CloseParen));
    else if (isAtNumberRange(cursor)) addText(cursor, word, cursor.code.indexOf(">", cursor.at) + 1, false);
    else return false;
  } else if (
    byte === Byte.OpenParen &&
    cursor.isZsh &&
    cursor.at === word.start + 1 &&
    cursor.ahead(-1) === Byte.Equals
  ) {
    cursor.at--;
    word.children[0] = readSubstitution(cursor, Byte.CloseParen);
  } else if (byte === Byte.OpenParen && startsGroup(cursor, word, position)) {
    readBracketed(cursor, word, Byte.OpenParen, Byte.CloseParen);
  } else if (byte === Byte.Bar && position === Position.Regex && !(cursor.isZsh && cursor.ahead(1) === Byte.Bar)) {
    addText(cursor, word, cursor.at + 1, false);
  } else {
    return false;
  }
  return true;
}

/** `@(a|b)` and ksh's `~(i)a`, but not the `()` of a function. */
function startsGroup(cursor: Cursor, word: Node, position: Position): boolean {
  if (position >= Position.AmongGroups) return true;
  if (cursor.isZsh) return cursor.ahead(1) !== Byte.CloseParen;
  return cursor.at > word.start && cursor.isOneOf(cursor.at - 1, cursor.isKsh ? "?*+@!~%}-=" : "?*+@!");
}

/** One part, outside double quotes. */
function readPart(cursor: Cursor, word: Node): void {
  const start = cursor.at;
  const byte = cursor.bytes[start];
  const next = cursor.bytes[start + 1];
  if (byte === Byte.DoubleQuote || (byte === Byte.Dollar && next === Byte.DoubleQuote)) {
    readDoubleQuoted(cursor, word);
  } else if (byte === Byte.Quote) {
    const end = cursor.code.indexOf("'", start + 1);
    if (end < 0) cursor.failUnclosed(start, "'", "'");
    else addValue(cursor, word, cursor.code.slice(start + 1, end), end + 1, true);
  } else if (byte === Byte.Dollar && next === Byte.Quote && !cursor.isPosix) {
    let end = start + 2;
    while (end < cursor.code.length && cursor.bytes[end] !== Byte.Quote)
      end += cursor.bytes[end] === Byte.Backslash ? 2 : 1;
    if (end >= cursor.code.length) cursor.failUnclosed(start, "'", "'");
    else addValue(cursor, word, unescaped(cursor.code.slice(start + 2, end), false), end + 1, true);
  } else if (byte === Byte.Backslash) {
    if (next === Byte.Newline) cursor.at += 2;
    else addValue(cursor, word, cursor.code.charAt(start + 1), Math.min(start + 2, cursor.code.length), true);
  } else if (!readExpansion(cursor, word, false)) {
    addText(cursor, word, cursor.find(start + 1, Trait.EndsInnerText), false);
  }
}

function readDoubleQuoted(cursor: Cursor, word: Node): void {
  const start = cursor.at;
  cursor.at += cursor.peek() === Byte.Dollar ? 2 : 1;
  if (cursor.peek() === Byte.DoubleQuote) addText(cursor, word, cursor.at, true);
  for (let byte = cursor.peek(); byte !== Byte.DoubleQuote; byte = cursor.peek()) {
    if (byte === Byte.Nul) {
      cursor.failUnclosed(start, '"', '"');
      return;
    }
    if (!readQuotedSpecial(cursor, word, '$`\\"'))
      addText(cursor, word, cursor.find(cursor.at + 1, Trait.EndsQuotedText), true);
  }
  cursor.at++;
}

/** An expansion or an escape, in double quotes or a here-document. A backslash is text, but before one of `escapable`. */
function readQuotedSpecial(cursor: Cursor, word: Node, escapable: string): boolean {
  if (cursor.bytes[cursor.at] !== Byte.Backslash) return readExpansion(cursor, word, true);
  if (cursor.ahead(1) === Byte.Newline) cursor.at += 2;
  else if (cursor.isOneOf(cursor.at + 1, escapable))
    addValue(cursor, word, cursor.code.charAt(cursor.at + 1), cursor.at + 2, true);
  else return false;
  return true;
}

/** Adds what is written from here to `end`. */
export function addText(cursor: Cursor, word: Node, end: number, isQuoted: boolean): void {
  if (cursor.isSkimming) cursor.at = end;
  else addValue(cursor, word, cursor.code.slice(cursor.at, end), end, isQuoted);
}

function addPart(cursor: Cursor, word: Node, part: Node): void {
  if (!cursor.isSkimming) word.children.push(part);
}

/** It joins the text before it, if that is quoted alike. */
function addValue(cursor: Cursor, word: Node, value: string, end: number, isQuoted: boolean): void {
  const count = word.children.length;
  if (cursor.isSkimming) {
    cursor.at = end;
  } else if (
    count > 0 &&
    word.children[count - 1]!.kind === Syntax.Text &&
    word.children[count - 1]!.isQuoted === isQuoted
  ) {
    const last = word.last();
    last.text += value;
    last.end = end;
    cursor.at = end;
  } else {
    word.children.push(cursor.takeText(value, end, isQuoted));
    if (count > 0) cursor.checkSize();
  }
}

/** Adds the brackets that start here, with all that is between them. */
export function readBracketed(cursor: Cursor, word: Node, opener: Byte, closer: Byte): void {
  const start = cursor.at;
  addText(cursor, word, start + 1, false);
  readUpTo(cursor, word, opener, closer);
  if (!cursor.isAtEnd()) addText(cursor, word, cursor.at + 1, false);
  else cursor.failUnclosed(start, cursor.code.charAt(start), closer === Byte.CloseParen ? ")" : "]");
}

/** Adds parts, up to a closer that has no opener among them. */
function readUpTo(cursor: Cursor, node: Node, opener: Byte, closer: Byte): void {
  let depth = 0;
  for (let byte = cursor.peek(); byte !== Byte.Nul && (depth > 0 || byte !== closer); byte = cursor.peek()) {
    if (byte === opener) depth++;
    else if (byte === closer) depth--;
    readPart(cursor, node);
  }
}

/** False if none starts here. */
function readExpansion(cursor: Cursor, word: Node, isQuoted: boolean): boolean {
  const byte = cursor.bytes[cursor.at];
  if (byte !== Byte.Backquote && (byte !== Byte.Dollar || !startsExpansion(cursor))) return false;
  const end = byte === Byte.Dollar ? plainParameterEnd(cursor) : -1;
  if (end >= 0 && cursor.isSkimming) {
    cursor.at = end;
    return true;
  }
  const part =
    end >= 0
      ? readPlainParameter(cursor, end)
      : byte === Byte.Dollar
        ? readDollar(cursor, isQuoted)
        : readBackquoted(cursor, isQuoted);
  part.isQuoted = isQuoted;
  addPart(cursor, word, part);
  cursor.checkSize();
  return true;
}

/** After `$name` or `${name}`, which most expansions are; else -1. */
function plainParameterEnd(cursor: Cursor): number {
  const hasBraces = cursor.ahead(1) === Byte.OpenBrace;
  const start = cursor.at + (hasBraces ? 2 : 1);
  const end = cursor.nameEnd(start);
  if (end === start) return -1;
  if (hasBraces) return cursor.bytes[end] === Byte.CloseBrace ? end + 1 : -1;
  return cursor.isZsh || isDigit(cursor.bytes[start]) ? -1 : end;
}

function readPlainParameter(cursor: Cursor, end: number): Node {
  const parameter = cursor.leaf(Syntax.Parameter);
  const braces = cursor.ahead(1) === Byte.OpenBrace ? 1 : 0;
  parameter.text = cursor.code.slice(cursor.at + 1 + braces, end - braces);
  parameter.end = end;
  cursor.at = end;
  return parameter;
}

/** At a `$`. */
function startsExpansion(cursor: Cursor): boolean {
  const next = cursor.ahead(1);
  if (cursor.has(cursor.at + 1, Trait.InName) || next === Byte.OpenBrace || next === Byte.OpenParen) return true;
  if (next !== Byte.OpenBracket) return cursor.isOneOf(cursor.at + 1, SPECIAL_PARAMETERS) || hasZshPrefix(cursor);
  // To dash and ksh, `"$["` is text. Over several lines, only the old arithmetic is likely.
  if (cursor.isPosix || cursor.isKsh) return false;
  return cursor.closerOf(cursor.at + 1, Byte.CloseBracket) >= 0 || !cursor.isOneOf(cursor.at + 2, "\"'");
}

/** `$#name` is its length, and `$=name` its words. */
function hasZshPrefix(cursor: Cursor): boolean {
  return cursor.isZsh && cursor.isOneOf(cursor.at + 1, "#+=~^") && cursor.has(cursor.at + 2, Trait.InName);
}

function readDollar(cursor: Cursor, isQuoted: boolean): Node {
  const start = cursor.at;
  const next = cursor.bytes[start + 1];
  if (next === Byte.OpenBrace) {
    const holdsCommands =
      cursor.has(start + 2, Trait.EndsWord) && cursor.isOneOf(start + 2, " \t\n|") && !cursor.isPosix;
    return holdsCommands ? readSubstitution(cursor, Byte.CloseBrace) : readBraced(cursor, isQuoted);
  }
  if (next === Byte.OpenParen && !cursor.isArithmeticAt(start + 1)) return readSubstitution(cursor, Byte.CloseParen);
  if (next === Byte.OpenParen || next === Byte.OpenBracket) {
    cursor.at++;
    return readArithmetic(cursor, start);
  }
  const parameter = cursor.isZsh ? cursor.node(Syntax.Parameter) : cursor.leaf(Syntax.Parameter);
  const hasPrefix = cursor.isZsh && hasZshPrefix(cursor);
  cursor.at++;
  if (hasPrefix) parameter.prefix = cursor.takeTo(start + 2);
  parameter.text = cursor.takeTo(
    isDigit(cursor.peek()) ? cursor.at + 1 : Math.max(cursor.nameEnd(cursor.at), cursor.at + 1),
  );
  if (cursor.isZsh && isAtBareSubscript(cursor)) parameter.children.push(readSubscript(cursor));
  parameter.end = cursor.at;
  return parameter;
}

/** zsh needs no braces in `$words[2]`. One that might not end within its word or quotes is left as text. */
function isAtBareSubscript(cursor: Cursor): boolean {
  const closer = cursor.peek() === Byte.OpenBracket ? cursor.closerOf(cursor.at, Byte.CloseBracket) : -1;
  for (let at = cursor.at; at < closer; at++) {
    if (cursor.isOneOf(at, " \t;\"'`")) return false;
  }
  return closer >= 0;
}

/** At its `((`, or the `[` of the old `$[...]`. */
export function readArithmetic(cursor: Cursor, start: number): Node {
  const node = cursor.node(Syntax.Arithmetic);
  node.start = start;
  const isOld = cursor.peek() === Byte.OpenBracket;
  cursor.at += isOld ? 1 : 2;
  cursor.enter();
  readUpTo(cursor, node, isOld ? Byte.OpenBracket : Byte.OpenParen, isOld ? Byte.CloseBracket : Byte.CloseParen);
  cursor.depth--;
  cursor.close(start, isOld ? "$[" : "((", isOld ? "]" : "))");
  return cursor.ended(node);
}

/** `$(...)`, `<(...)`, zsh's `=(...)`, or ksh's `${ ...; }`. */
function readSubstitution(cursor: Cursor, closer: Byte): Node {
  const node = cursor.node(Syntax.Substitution);
  node.text = cursor.peek() === Byte.Equals ? "<" : cursor.code.charAt(cursor.at);
  cursor.at += closer === Byte.CloseBrace && cursor.ahead(2) === Byte.Bar ? 3 : 2;
  const outer = cursor.awaited;
  const wasInSubstitution = cursor.isInSubstitution;
  cursor.awaited = [];
  cursor.isInSubstitution = true;
  node.children.push(cursor.language.readList(cursor));
  for (const redirect of cursor.awaited) outer.push(redirect);
  cursor.awaited = outer;
  cursor.isInSubstitution = wasInSubstitution;
  if (!cursor.takeByte(closer))
    cursor.close(node.start, cursor.code.slice(node.start, node.start + 2), closer === Byte.CloseBrace ? "}" : ")");
  return cursor.ended(node);
}

function readBraced(cursor: Cursor, isQuoted: boolean): Node {
  const node = cursor.node(Syntax.Parameter);
  cursor.at += 2;
  if (cursor.has(cursor.at, Trait.InName)) {
    node.text = cursor.takeTo(cursor.nameEnd(cursor.at));
  } else {
    node.prefix = cursor.takeTo(prefixEnd(cursor));
    // zsh has `${${x}#y}`.
    const isSpecial = cursor.isOneOf(cursor.at, SPECIAL_PARAMETERS) && !cursor.isAt("${") && !cursor.isAt("$(");
    node.text = cursor.takeTo(isSpecial ? cursor.at + 1 : cursor.nameEnd(cursor.at));
  }
  if (cursor.peek() === Byte.OpenBracket) node.children.push(readSubscript(cursor));
  if (cursor.peek() !== Byte.CloseBrace) {
    // Whatever another shell has here is an operand of the operator " ".
    const operator = cursor.takeOperator(PARAMETER_OPERATORS);
    node.operator = operator === "" ? " " : operator;
    const givesText = operator !== "" && cursor.isOneOf(cursor.at - 1, "-=+?");
    const wasInQuotedBraces = cursor.isInQuotedBraces;
    cursor.isInQuotedBraces = wasInQuotedBraces || isQuoted;
    cursor.enter();
    node.children.push(isQuoted && givesText ? readQuotedOperand(cursor) : readOperand(cursor));
    cursor.isInQuotedBraces = wasInQuotedBraces;
    cursor.depth--;
  }
  if (!cursor.takeByte(Byte.CloseBrace)) cursor.close(node.start, "${", "}");
  return cursor.ended(node);
}

function prefixEnd(cursor: Cursor): number {
  let at = cursor.at;
  if (cursor.peek() === Byte.OpenParen) at = Math.max(cursor.closerOf(at, Byte.CloseParen) + 1, at);
  while (cursor.isOneOf(at, "#!=~^+") && (cursor.has(at + 1, Trait.InName) || cursor.isOneOf(at + 1, "@*"))) at++;
  return at;
}

/** In `"${x#'a'}"` the apostrophes quote. Outside quotes in zsh, the first `}` of `${x:-{a}}` is text. */
function readOperand(cursor: Cursor): Node {
  const nestsBraces = cursor.isZsh && !cursor.isInQuotedBraces;
  const word = cursor.node(Syntax.Word);
  readUpTo(cursor, word, nestsBraces ? Byte.OpenBrace : Byte.Nul, Byte.CloseBrace);
  return cursor.ended(word);
}

/** In `"${x:-it's}"` the apostrophe is text. */
function readQuotedOperand(cursor: Cursor): Node {
  const word = cursor.node(Syntax.Word);
  let isHidden = false;
  for (let byte = cursor.peek(); byte !== Byte.Nul && (isHidden || byte !== Byte.CloseBrace); byte = cursor.peek()) {
    if (byte === Byte.Quote) {
      cursor.hasSeenOperandQuote = true;
      isHidden = !isHidden && cursor.language.pairsQuotes;
    }
    if (byte === Byte.DoubleQuote && isHidden) cursor.at++;
    else if (byte === Byte.DoubleQuote) readDoubleQuoted(cursor, word);
    else if (!readQuotedSpecial(cursor, word, '$`\\"}'))
      addText(cursor, word, cursor.find(cursor.at + 1, Trait.EndsInnerText), true);
  }
  return cursor.ended(word);
}

export function readSubscript(cursor: Cursor): Node {
  const node = cursor.node(Syntax.Subscript);
  cursor.at++;
  cursor.enter();
  readUpTo(cursor, node, Byte.OpenBracket, Byte.CloseBracket);
  cursor.depth--;
  cursor.close(node.start, "[", "]");
  return cursor.ended(node);
}

/** A shell takes the backslashes out first, and parses the rest only when it runs it: a fault there is none here. */
function readBackquoted(cursor: Cursor, isQuoted: boolean): Node {
  const node = cursor.node(Syntax.Substitution);
  node.text = "$";
  const places = new IntList();
  let text = "";
  let copied = cursor.at + 1;
  let at = copied;
  for (; cursor.bytes[at] !== Byte.Nul && cursor.bytes[at] !== Byte.Backquote; at++) {
    places.push(at);
    if (cursor.bytes[at] !== Byte.Backslash || !cursor.isOneOf(at + 1, isQuoted ? '$`\\"' : "$`\\")) continue;
    text += cursor.code.slice(copied, at);
    copied = ++at;
  }
  places.push(at);
  if (!cursor.isSkimming) node.children.push(readApart(cursor, text + cursor.code.slice(copied, at), places));
  cursor.at = at;
  cursor.close(node.start, "`", "`");
  return cursor.ended(node);
}

/** `places` has, for each byte of the text, where it is in the script. */
function readApart(cursor: Cursor, text: string, places: IntList): Node {
  const inner = cursorApart(cursor, text);
  const read = readAll(inner);
  cursor.nodeCount = inner.nodeCount;
  const list = inner.fault === "" ? read : emptyAtStart(cursor, Syntax.List);
  for (const each of walk(list)) {
    each.start = places.at(each.start);
    each.end = places.at(each.end);
  }
  return list;
}

/** All of the cursor's text, as commands. */
export function readAll(cursor: Cursor): Node {
  const list = cursor.language.readList(cursor);
  if (!cursor.isAtEnd()) cursor.failHere("nothing is open that it could belong to");
  return list;
}

/** The body of a here-document. One whose expansions cannot be read is text, as it is to a shell until it is used. */
export function readDocument(cursor: Cursor, start: number, end: number, isLiteral: boolean): Node {
  const text = cursor.code.slice(start, end);
  const inner = cursorApart(cursor, isLiteral ? "" : text);
  let body = inner.node(Syntax.Word);
  while (!inner.isAtEnd()) {
    if (!readQuotedSpecial(inner, body, "$`\\"))
      addText(inner, body, inner.find(inner.at + 1, Trait.EndsQuotedText), true);
  }
  cursor.nodeCount = inner.nodeCount;
  if (isLiteral || inner.fault !== "") {
    const part = emptyAtStart(cursor, Syntax.Text);
    part.text = text;
    part.isQuoted = true;
    part.end = text.length;
    body = cursor.around(Syntax.Word, part);
  }
  body.end = text.length;
  for (const node of walk(body)) {
    node.start += start;
    node.end += start;
  }
  return body;
}

/** For another text, whose places count from its own start. */
function cursorApart(cursor: Cursor, text: string): Cursor {
  const inner = new Cursor(text, cursor.language);
  inner.depth = cursor.depth;
  inner.nodeCount = cursor.nodeCount;
  return inner;
}

function emptyAtStart(cursor: Cursor, kind: Syntax): Node {
  const node = cursor.leaf(kind);
  node.start = 0;
  node.end = 0;
  return node;
}
