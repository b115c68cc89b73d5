// The shell patterns of `[matches: ...]`. They are taken apart here, so that every shell is given one that it reads alike.
import { isAlphanumeric, isDigit, isLower, isUpper } from "../../bytes/characters.ts";
import { isSpace, skipSpaces } from "../../bytes/spacing.ts";
import { bytesOf, characterOf } from "../../bytes/text.ts";
import { characterSize } from "../../bytes/unicode.ts";

/** A `*`, or what stands for one character. `?` is the negation of no members. */
export class Atom {
  isStar: boolean = false;
  isNegated: boolean = false;
  /** One byte, or the ASCII characters of a bracket with its ranges spelt out. */
  members: string = "";
}

export class Glob {
  text: string = "";
  readonly atoms: Atom[] = [];
  /** Why it cannot be used; else empty. */
  fault: string = "";
}

/** Commas part them, but for one in brackets or after a backslash. One with a fault is the last. */
export function readGlobs(written: string): Glob[] {
  const globs: Glob[] = [];
  for (let from = 0; from <= written.length; ) {
    const glob = new Glob();
    const start = skipSpaces(written, from);
    let at = start;
    while (glob.fault === "" && !endsGlob(written, at)) at = readAtom(glob, written, at);
    glob.text = written.slice(start, at);
    if (glob.text === "") glob.fault = "a pattern is empty";
    globs.push(glob);
    if (glob.fault !== "") break;
    from = skipSpaces(written, at) + 1;
  }
  return globs;
}

function endsGlob(text: string, at: number): boolean {
  const next = isSpace(text.charCodeAt(at)) ? skipSpaces(text, at) : at;
  return next >= text.length || text.charAt(next) === ",";
}

/** Gives the index after it. */
function readAtom(glob: Glob, text: string, at: number): number {
  const atom = new Atom();
  const character = text.charAt(at);
  const isEscape = character === "\\" && at + 1 < text.length;
  glob.atoms.push(atom);
  if (character === "[") return readBracket(glob, atom, text, at + 1);
  if (character === "*") atom.isStar = true;
  else if (character === "?") atom.isNegated = true;
  else atom.members = text.charAt(isEscape ? at + 1 : at);
  if ("|{ \t".includes(character))
    glob.fault = `put commas between patterns, and a backslash before a '${character}' that is part of one`;
  return at + (isEscape ? 2 : 1);
}

function readBracket(glob: Glob, atom: Atom, text: string, from: number): number {
  const held = new Uint8Array(256);
  atom.isNegated = text.charAt(from) === "!" || text.charAt(from) === "^";
  let at = atom.isNegated ? from + 1 : from;
  for (; at < text.length && text.charAt(at) !== "]"; at++) {
    const classEnd = text.slice(at, at + 2) === "[:" ? text.slice(at, at + 10).indexOf(":]") : -1;
    if (classEnd > 0) {
      if (!addClass(held, text.slice(at + 2, at + classEnd)))
        glob.fault = "this character class is not supported; list its characters";
      at += classEnd + 1;
      continue;
    }
    if (text.charAt(at) === "\\" && at + 1 < text.length) at++;
    const least = text.charCodeAt(at);
    if (text.charAt(at + 1) === "-" && at + 2 < text.length && text.charAt(at + 2) !== "]") at += 2;
    for (let code = least; code <= text.charCodeAt(at); code++) held[code] = 1;
  }
  for (let code = 0; code < held.length; code++) {
    if (held[code] === 1) atom.members += characterOf(code);
    if (held[code] === 1 && code > 126) glob.fault = "brackets in a pattern can only hold ASCII characters";
  }
  if (atom.members === "" || at >= text.length) glob.fault = "a pattern has empty brackets, or a [ with no closing ]";
  return Math.min(at + 1, text.length);
}

/** False if there is none of this name. */
function addClass(held: Uint8Array, name: string): boolean {
  const index = ["digit", "lower", "upper", "alpha", "alnum", "xdigit"].indexOf(name);
  for (let code = 0; index >= 0 && code < 127; code++) {
    const isHex = "0123456789abcdefABCDEF".includes(characterOf(code));
    const fits = [
      isDigit(code),
      isLower(code),
      isUpper(code),
      isLower(code) || isUpper(code),
      isAlphanumeric(code),
      isHex,
    ];
    if (fits[index]!) held[code] = 1;
  }
  return index >= 0;
}

export function globTexts(written: string): string[] {
  return written === "" ? [] : readGlobs(written).map((glob: Glob): string => glob.text);
}

export function matchesAny(written: string, value: string): boolean {
  return readGlobs(written).some((glob: Glob): boolean => matches(glob.atoms, value));
}

/** After a mismatch only the latest star takes more, so the time is at most the product of the lengths. */
function matches(atoms: Atom[], value: string): boolean {
  const bytes = bytesOf(value);
  let next = 0;
  let star = -1;
  let resume = 0;
  for (let at = 0; at < bytes.length; ) {
    if (next < atoms.length && atoms[next]!.isStar) {
      star = next++;
      resume = at;
    } else if (next < atoms.length && atoms[next]!.members.includes(value.charAt(at)) !== atoms[next]!.isNegated) {
      at += atoms[next++]!.isNegated ? characterSize(bytes, at) : 1;
    } else if (star < 0) {
      return false;
    } else {
      resume += characterSize(bytes, resume);
      at = resume;
      next = star + 1;
    }
  }
  return atoms.slice(next).every((atom: Atom): boolean => atom.isStar);
}
