// The shell files of this directory as templates. A line that ends in `#? a !b` is kept if feature a is on and b is off,
// and a line `: @name` is a slot for generated lines.

import { isAlphanumeric, isDigit } from "../../../bytes/characters.ts";
import { skipSpaces } from "../../../bytes/spacing.ts";
import { quoted } from "../../../shell/quote.ts";

const WIDEST_LINE = 120;
const CONDITION = " #? ";

/** The lines after the file's own heading, indented by tabs, which are fewer to read. `@name` is the option as typed. */
export function selectLines(file: string, features: Set<string>): string[] {
  const lines: string[] = [];
  for (const line of file.slice(file.indexOf("\n\n") + 2, -1).split("\n")) {
    const at = line.indexOf(CONDITION);
    const conditions = at < 0 ? [] : line.slice(at + CONDITION.length).split(" ");
    const holds = (each: string): boolean => (each.startsWith("!") ? !features.has(each.slice(1)) : features.has(each));
    if (!conditions.every((each: string): boolean => holds(each))) continue;
    const indent = skipSpaces(line, 0);
    const code = "\t".repeat(indent >> 1) + line.slice(indent, at < 0 ? line.length : at);
    lines.push(code.split("@name").join(features.has("onedash") ? '${_g_name#"$_g_cut"}' : "$_g_name"));
  }
  return lines;
}

export function fillSlot(lines: string[], name: string, content: string[]): string[] {
  const at = lines.findIndex((line: string): boolean => line.slice(skipSpaces(line, 0)) === `: @${name}`);
  const indent = lines[at]!.slice(0, skipSpaces(lines[at]!, 0));
  return lines
    .slice(0, at)
    .concat(content.map((line: string): string => indent + line))
    .concat(lines.slice(at + 1));
}

/** In place, where `concat` in a loop would be quadratic. */
export function append(lines: string[], more: string[]): void {
  for (const line of more) lines.push(line);
}

/** A line may hold a quoted text of several, which is not indented. */
export function indented(lines: string[]): string[] {
  return lines.map((line: string): string => `\t${line}`);
}

export function block(opening: string, body: string[], closing: string): string[] {
  return [opening].concat(indented(body)).concat([closing]);
}

/** The arms stand in line with the `case`. */
export function cases(subject: string, arms: string[]): string[] {
  return [`case ${subject} in`].concat(arms).concat(["esac"]);
}

/** One arm of a `case`, on one line if that is short. */
export function arm(pattern: string, body: string[]): string[] {
  const isShort = body.length < 2 && pattern.length + body.join("").length < 110;
  return isShort
    ? [`${pattern}) ${body.join("")}${body.length === 0 ? "" : " "};;`]
    : [`${pattern})`].concat(indented(body.slice(0, -1).concat([`${body[body.length - 1]!} ;;`])));
}

/** Runs the body if the condition holds. */
export function when(condition: string, body: string[]): string[] {
  if (body.length === 0) return [];
  return body.length === 1 ? [`if ${condition}; then ${body[0]!}; fi`] : block(`if ${condition}; then`, body, "fi");
}

/**
 * Any bytes as one word of sh, without quotes if they mean nothing to any shell. Never put two side by side: under
 * zsh's RC_QUOTES, `'a''b'` has a quote in it.
 */
export function word(text: string): string {
  for (let at = 0; at < text.length; at++) {
    if (!isAlphanumeric(text.charCodeAt(at)) && !"-_./,:".includes(text.charAt(at))) return quotedLines(text);
  }
  return text === "" || text === "esac" || text === "in" ? quoted(text) : text;
}

/** No line of it starts with `#`, to be mistaken for a help text or for our end marker. */
function quotedLines(text: string): string {
  const lines = quoted(text).split("\n");
  return lines
    .map((line: string): string => (line.charAt(skipSpaces(line, 0)) === "#" ? `'""'${line}` : line))
    .join("\n");
}

/** Every name of ours in the code, in order of first use. */
export function namesIn(code: string): string[] {
  const names = new Set<string>();
  for (let at = code.indexOf("_g"); at >= 0; at = code.indexOf("_g", at + 1)) {
    const isOurs = code.charAt(at + 2) === "_" || isDigit(code.charCodeAt(at + 2));
    if (!isOurs || isAlphanumeric(code.charCodeAt(at - 1)) || code.charAt(at - 1) === "_") continue;
    let end = at;
    while (isAlphanumeric(code.charCodeAt(end)) || code.charAt(end) === "_") end++;
    names.add(code.slice(at, end));
  }
  return [...names];
}

/** Shell functions by name, of which a parser gets those that it reaches. */
export class Library {
  private readonly functions: Map<string, string[]> = new Map<string, string[]>();

  /** A blank line parts the functions of a file. */
  addFile(lines: string[]): void {
    for (const text of lines.join("\n").split("\n\n")) {
      const open = text.indexOf("() {");
      this.functions.set(text.slice(text.lastIndexOf("\n", open) + 1, open), text.split("\n"));
    }
  }

  add(name: string, comment: string, body: string[]): void {
    this.functions.set(name, [`# ${comment}`].concat(block(`${name}() {`, body, "}")));
  }

  has(name: string): boolean {
    return this.functions.has(name);
  }

  definition(name: string): string[] {
    return this.functions.get(name)!;
  }

  /** The functions and variables that the code uses, by itself or through functions. */
  reachedFrom(code: string[]): string[] {
    const reached = namesIn(withoutComments(code));
    const seen = new Set<string>();
    for (const name of reached) seen.add(name);
    for (let at = 0; at < reached.length; at++) {
      for (const name of namesIn(withoutComments(this.functions.get(reached[at]!) ?? []))) {
        if (!seen.has(name)) reached.push(name);
        seen.add(name);
      }
    }
    return reached;
  }
}

function withoutComments(lines: string[]): string {
  return lines.filter((line: string): boolean => !line.startsWith("#")).join("\n");
}

/** As many words to a line as fit, each line after `start`. */
export function wrapped(start: string, words: string[]): string[] {
  const lines: string[] = [];
  for (const each of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last]!.length + each.length < WIDEST_LINE) lines[last] = `${lines[last]!} ${each}`;
    else lines.push(start + each);
  }
  return lines;
}
