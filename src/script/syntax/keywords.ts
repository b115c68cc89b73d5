// The reserved words. They count only where a command may start, so the readers ask for them there.
import { Byte } from "../../bytes/byte.ts";
import { type Cursor, Trait } from "./cursor.ts";

const LONGEST_KEYWORD = 9;

export enum Keyword {
  None,
  Not,
  Time,
  Function,
  Coproc,
  In,
  Always,
  CloseTest,
  // They open a compound command.
  OpenBrace,
  If,
  While,
  Until,
  For,
  Select,
  Foreach,
  Repeat,
  Namespace,
  Case,
  OpenTest,
  // They end a list.
  Then,
  Elif,
  Else,
  Fi,
  Do,
  Done,
  End,
  Esac,
  CloseBrace,
}

export function isOpener(keyword: Keyword): boolean {
  return keyword >= Keyword.OpenBrace && keyword < Keyword.Then;
}

export function isCloser(keyword: Keyword): boolean {
  return keyword >= Keyword.Then;
}

export function keywordHere(cursor: Cursor): Keyword {
  if (cursor.keywordAt !== cursor.at) {
    cursor.keywordAt = cursor.at;
    cursor.keyword = cursor.has(cursor.at, Trait.StartsKeyword) ? findKeyword(cursor) : Keyword.None;
  }
  return cursor.keyword;
}

export function takeKeyword(cursor: Cursor, keyword: Keyword): boolean {
  const isThere = keywordHere(cursor) === keyword;
  if (isThere) passKeyword(cursor);
  return isThere;
}

export function passKeyword(cursor: Cursor): void {
  const isBrace = cursor.keyword === Keyword.OpenBrace || cursor.keyword === Keyword.CloseBrace;
  cursor.at = isBrace ? cursor.at + 1 : keywordEnd(cursor);
}

function keywordEnd(cursor: Cursor): number {
  return cursor.has(cursor.at, Trait.InName)
    ? cursor.nameEnd(cursor.at)
    : cursor.at + (cursor.peek() === cursor.ahead(1) ? 2 : 1);
}

function findKeyword(cursor: Cursor): Keyword {
  const first = cursor.peek();
  // `}` may end ksh's `"${ cmd; }"`, and zsh needs no space in `{cmd}`.
  if (first === Byte.CloseBrace) return Keyword.CloseBrace;
  if (first === Byte.OpenBrace && cursor.isZsh) return Keyword.OpenBrace;
  const end = keywordEnd(cursor);
  const next = cursor.bytes[end];
  const isWhole =
    cursor.has(end, Trait.EndsWord) ||
    (next === Byte.Backslash && cursor.bytes[end + 1] === Byte.Newline) ||
    (next === Byte.CloseBrace && cursor.isZsh);
  if (!isWhole || end > cursor.at + LONGEST_KEYWORD) return Keyword.None;
  const word = cursor.code.slice(cursor.at, end);
  const keyword = posixKeyword(word);
  return keyword !== Keyword.None || cursor.isPosix ? keyword : otherKeyword(cursor, word);
}

function posixKeyword(word: string): Keyword {
  switch (word.length) {
    case 1:
      return word === "{" ? Keyword.OpenBrace : word === "!" ? Keyword.Not : Keyword.None;
    case 2:
      if (word === "if") return Keyword.If;
      if (word === "fi") return Keyword.Fi;
      return word === "do" ? Keyword.Do : word === "in" ? Keyword.In : Keyword.None;
    case 3:
      return word === "for" ? Keyword.For : Keyword.None;
    case 4:
      if (word === "then") return Keyword.Then;
      if (word === "else") return Keyword.Else;
      if (word === "done") return Keyword.Done;
      if (word === "elif") return Keyword.Elif;
      return word === "case" ? Keyword.Case : word === "esac" ? Keyword.Esac : Keyword.None;
    default:
      return word === "while" ? Keyword.While : word === "until" ? Keyword.Until : Keyword.None;
  }
}

function otherKeyword(cursor: Cursor, word: string): Keyword {
  if (word.length === 2) return word === "[[" ? Keyword.OpenTest : word === "]]" ? Keyword.CloseTest : Keyword.None;
  if (word === "time") return Keyword.Time;
  if (word.length > 5) {
    if (word === "function") return Keyword.Function;
    if (word === "select") return Keyword.Select;
    if (word === "coproc" && !cursor.isKsh) return Keyword.Coproc;
  }
  if (cursor.isKsh && word === "namespace") return Keyword.Namespace;
  if (!cursor.isZsh) return Keyword.None;
  if (word === "repeat") return Keyword.Repeat;
  if (word === "foreach") return Keyword.Foreach;
  return word === "always" ? Keyword.Always : word === "end" ? Keyword.End : Keyword.None;
}
