import { Byte } from "../../bytes/byte.ts";
import { isAlphanumeric } from "../../bytes/characters.ts";
import { type Node, Syntax } from "./tree.ts";

/** Stands for a piece of a value that only running the script would tell. No script has this byte. */
export const UNKNOWN: string = "\0";

/** Without its quotes, and with UNKNOWN for each expansion. */
export function textOfWord(word: Node): string {
  const parts = word.children;
  if (parts.length === 1) return parts[0]!.kind === Syntax.Text ? parts[0]!.text : UNKNOWN;
  let text = "";
  for (let at = 0; at < parts.length; at++) text += parts[at]!.kind === Syntax.Text ? parts[at]!.text : UNKNOWN;
  return text;
}

export function hasUnquoted(word: Node, characters: string): boolean {
  for (const part of word.children) {
    for (let at = 0; part.kind === Syntax.Text && !part.isQuoted && at < characters.length; at++) {
      if (part.text.includes(characters.charAt(at))) return true;
    }
  }
  return false;
}

/** The shell would expand nothing in it. */
export function isPlain(word: Node): boolean {
  const text = textOfWord(word);
  return !text.includes(UNKNOWN) && !hasUnquoted(word, "*?[{") && !(text.startsWith("~") && !word.first().isQuoted);
}

/** The word's one part, if that is an expansion of this kind: `$x` or `"$x"`, but not `a$x`. */
export function solePart(word: Node, kind: Syntax): Node | undefined {
  return word.kind === Syntax.Word && word.children.length === 1 && word.first().kind === kind
    ? word.first()
    : undefined;
}

/** The name in `$x`, `"${x}"` and `${x:-}`; else empty. */
export function variableIn(word: Node): string {
  const part = solePart(word, Syntax.Parameter);
  if (part === undefined || part.prefix !== "" || part.subscript() !== undefined) return "";
  return part.operator === "" || part.operator.endsWith("-") ? part.text : "";
}

/** The first word of a simple command; else empty. */
export function commandName(command: Node): string {
  return command.kind === Syntax.Simple ? command.text : "";
}

/** The words after the first. */
export function argumentsOf(command: Node): Node[] {
  return command.childrenOf(Syntax.Word).slice(1);
}

/** The runs of letters, digits, dashes and underscores in a text. */
export function tokensIn(text: string): string[] {
  const names: string[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = text.charCodeAt(at);
    if (isAlphanumeric(code) || code === Byte.Underscore || code === Byte.Dash) continue;
    if (at > start) names.push(text.slice(start, at));
    start = at + 1;
  }
  return names;
}
