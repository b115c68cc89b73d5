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
  const length = end - cursor.at;
  const keyword = posixKeyword(cursor, length);
  return keyword !== Keyword.None || cursor.isPosix ? keyword : otherKeyword(cursor, length);
}

/** Every command's name comes by here, so none is copied out to be compared. */
function posixKeyword(cursor: Cursor, length: number): Keyword {
  switch (length) {
    case 1:
      return cursor.isAt("{") ? Keyword.OpenBrace : cursor.isAt("!") ? Keyword.Not : Keyword.None;
    case 2:
      if (cursor.isAt("if")) return Keyword.If;
      if (cursor.isAt("fi")) return Keyword.Fi;
      return cursor.isAt("do") ? Keyword.Do : cursor.isAt("in") ? Keyword.In : Keyword.None;
    case 3:
      return cursor.isAt("for") ? Keyword.For : Keyword.None;
    case 4:
      if (cursor.isAt("then")) return Keyword.Then;
      if (cursor.isAt("else")) return Keyword.Else;
      if (cursor.isAt("done")) return Keyword.Done;
      if (cursor.isAt("elif")) return Keyword.Elif;
      return cursor.isAt("case") ? Keyword.Case : cursor.isAt("esac") ? Keyword.Esac : Keyword.None;
    case 5:
      return cursor.isAt("while") ? Keyword.While : cursor.isAt("until") ? Keyword.Until : Keyword.None;
    default:
      return Keyword.None;
  }
}

function otherKeyword(cursor: Cursor, length: number): Keyword {
  if (length === 2) return cursor.isAt("[[") ? Keyword.OpenTest : cursor.isAt("]]") ? Keyword.CloseTest : Keyword.None;
  if (length === 4 && cursor.isAt("time")) return Keyword.Time;
  if (length === 8 && cursor.isAt("function")) return Keyword.Function;
  if (length === 6 && cursor.isAt("select")) return Keyword.Select;
  if (length === 6 && cursor.isAt("coproc") && !cursor.isKsh) return Keyword.Coproc;
  if (!cursor.isKsh && !cursor.isZsh) return Keyword.None;
  const word = cursor.code.slice(cursor.at, cursor.at + length);
  if (cursor.isKsh) return word === "namespace" ? Keyword.Namespace : Keyword.None;
  if (word === "repeat") return Keyword.Repeat;
  if (word === "foreach") return Keyword.Foreach;
  return word === "always" ? Keyword.Always : word === "end" ? Keyword.End : Keyword.None;
}
