// The patterns of `[matches: ...]` for a shell. A range is spelt out, since its meaning would depend on the locale.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { quoted } from "../../shell/quote.ts";
import { type Atom, type Glob, readGlobs } from "../spec/glob.ts";

function isLiteral(atom: Atom): boolean {
  return atom.members.length === 1 && !atom.isNegated;
}

/** For an arm of a `case`. */
export function globsAsPattern(written: string): string {
  return readGlobs(written)
    .map((glob: Glob): string => asPattern(glob.atoms))
    .join(" | ");
}

function asPattern(atoms: Atom[]): string {
  let pattern = "";
  let text = "";
  for (const atom of atoms) {
    if (isLiteral(atom)) {
      text += atom.members;
      continue;
    }
    pattern += text === "" ? "" : quoted(text);
    pattern += atom.isStar
      ? "*"
      : atom.members === ""
        ? "?"
        : `[${atom.isNegated ? "!" : ""}${escapedMembers(atom.members)}]`;
    text = "";
  }
  return text === "" ? pattern : pattern + quoted(text);
}

/** Not every shell takes a dash literally for being escaped. */
function escapedMembers(members: string): string {
  let escaped = "";
  for (let at = 0; at < members.length; at++) {
    const member = members.charAt(at);
    if (member !== "-")
      escaped += isAlphanumeric(members.charCodeAt(at)) || "_.:,/+@%=".includes(member) ? member : `\\${member}`;
  }
  return members.includes("-") ? `${escaped}-` : escaped;
}

/** One that POSIX and PCRE read alike: fish has no brackets in its patterns. Empty for no patterns. */
export function globsAsRegex(written: string): string {
  if (written === "") return "";
  const shown = (glob: Glob): string => glob.atoms.map((atom: Atom): string => asRegex(atom)).join("");
  return `^(${readGlobs(written).map(shown).join("|")})$`;
}

function asRegex(atom: Atom): string {
  const members = atom.members;
  if (atom.isStar || members === "") return atom.isStar ? ".*" : ".";
  if (isLiteral(atom)) return ".[()*+?{|^$\\".includes(members) ? `\\${members}` : members;
  const held = (character: string): string => (members.includes(character) ? character : "");
  let plain = "";
  for (let at = 0; at < members.length; at++) {
    if (!"][^-\\".includes(members.charAt(at))) plain += members.charAt(at);
  }
  // These only stand for themselves in certain places.
  const inside = held("]") + plain + held("\\") + held("\\") + held("[") + held("^") + held("-");
  return `[${atom.isNegated ? "^" : ""}${inside === "^-" ? "-^" : inside}]`;
}
