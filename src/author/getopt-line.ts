// The places in a script where it parses by a help text: its getopt lines, and the parsers embedded in their stead.
import { skipSpaces, trimmed } from "../bytes/spacing.ts";
import { baseName } from "../bytes/text.ts";
import { isVariableName } from "../shell/variable.ts";
import { type ShellWord, ShellWords } from "./shell-words.ts";

export const BEGIN_MARK = "# BEGIN getopt --embed: ";
export const MORE_MARK = "# | ";
export const END_MARK = "# END getopt --embed";

export class GetoptLine {
  /** The number of its first line. */
  line: number = 0;
  /** getopt's flags, then the script's arguments. */
  words: ShellWord[] = [];
  /** The whole lines that it takes up in the script, less the last newline. */
  start: number = 0;
  end: number = 0;
  indent: string = "";
  /** The `eval` as its author wrote it. */
  statement: string = "";
  /** Why no parser can be put in its place; else empty. */
  obstacle: string = "";
}

export function findGetoptLines(script: string): GetoptLine[] {
  const found: GetoptLine[] = [];
  let line = 1;
  for (let start = 0; start < script.length; line++) {
    let end = lineEnd(script, start);
    const text = script.slice(start, end);
    const indent = text.slice(0, skipSpaces(text, 0));
    const isEmbedded = text.slice(indent.length).startsWith(BEGIN_MARK);
    const mayBeCall = text.includes("$(") && text.charAt(indent.length) !== "#";
    const each = isEmbedded
      ? readEmbedded(script, start, indent)
      : mayBeCall
        ? readStatement(script, start + indent.length)
        : undefined;
    if (each !== undefined) {
      each.line = line;
      each.start = start;
      each.indent = indent;
      end = each.end;
      line += script.slice(start, end).split("\n").length - 1;
      found.push(each);
    }
    start = end + 1;
  }
  return found;
}

function lineEnd(script: string, from: number): number {
  const end = script.indexOf("\n", from);
  return end < 0 ? script.length : end;
}

function readEmbedded(script: string, start: number, indent: string): GetoptLine {
  let end = lineEnd(script, start);
  let statement = script.slice(start + indent.length + BEGIN_MARK.length, end);
  let isInMarker = true;
  let isClosed = false;
  while (end < script.length && !isClosed) {
    const next = lineEnd(script, end + 1);
    const text = script.slice(end + 1, next);
    const content = text.slice(skipSpaces(text, 0));
    if (content.startsWith(BEGIN_MARK)) break;
    isInMarker = isInMarker && `${content} `.startsWith(MORE_MARK);
    if (isInMarker) statement += `\n${content.slice(MORE_MARK.length)}`;
    isClosed = trimmed(content) === END_MARK;
    end = next;
  }
  const embedded = readStatement(statement, 0) ?? new GetoptLine();
  if (embedded.words.length === 0)
    embedded.obstacle = "the marker does not hold a getopt line; put the line back after its colon";
  if (!isClosed) embedded.obstacle = `the parser has no end; put the line '${END_MARK}' back`;
  embedded.end = end;
  return embedded;
}

/** The call of getopt with a help text on the line that starts here, if there is one. */
function readStatement(code: string, start: number): GetoptLine | undefined {
  const first = code.slice(start, lineEnd(code, start));
  for (let open = first.indexOf("$("); open >= 0; open = first.indexOf("$(", open + 1)) {
    if (!first.includes("getopt", open) && !first.includes("GETOPT", open)) break;
    const command = new ShellWords(code, start + open + 2);
    command.read();
    const program = command.words.findIndex(
      (word: ShellWord): boolean =>
        baseName(word.value) === "getopt" || (!word.isPlain && word.raw.includes("GETOPT") && !word.raw.includes("=")),
    );
    const words = command.words.slice(program + 1);
    if (program < 0 || !words.some((word: ShellWord): boolean => isTextFlag(word.value))) continue;
    const found = new GetoptLine();
    const end = statementEnd(code, first.slice(0, open), command.at);
    const rest = trimmed(code.slice(Math.max(end, 0), lineEnd(code, Math.max(end, 0))));
    found.words = words;
    found.end = lineEnd(code, end < 0 ? command.at : end);
    found.statement = code.slice(start, found.end);
    if (rest.endsWith("\r")) {
      found.obstacle = "the script's lines end in CR, which no shell can run; save it with LF";
    } else if (end < 0 || !(rest === "" || rest === ";" || rest.startsWith("#"))) {
      found.obstacle = `give the call a line of its own, as in: parsed=$(getopt ... -- "$@") || exit; eval "$parsed"`;
    }
    return found;
  }
  return undefined;
}

export function isTextFlag(word: string): boolean {
  const name = word.split("=")[0]!;
  return name === "--usage" || name === "--usage-file";
}

/** Reads what must follow the command, given what stands before its `$(`. -1 if it is none of the usual forms. */
function statementEnd(code: string, before: string, from: number): number {
  const rest = new Cursor(code, from);
  if (rest.skip("|| echo ")) rest.skipCommand();
  if (trimmed(before.slice(0, -1)) === "eval" && before.endsWith('"')) return rest.skip(') "') ? rest.at : -1;

  const isQuoted = before.endsWith('"');
  const name = before.slice(0, isQuoted ? -2 : -1);
  if (!isVariableName(name) || before.charAt(name.length) !== "=" || !rest.skip(isQuoted ? ') "' : ")")) return -1;
  if (rest.skip("|| exit") || rest.skip("|| return")) rest.skipCommand();
  if (!rest.skip(";") && !rest.skip("&&") && !rest.skip("\n")) return -1;
  return rest.skip(`eval "$${name}"`) || rest.skip(`eval "\${${name}}"`) ? rest.at : -1;
}

class Cursor {
  at: number;
  private readonly code: string;

  constructor(code: string, at: number) {
    this.code = code;
    this.at = at;
  }

  /** Passes these words, with any blanks before each. */
  skip(words: string): boolean {
    let at = this.at;
    for (const word of words.split(" ")) {
      at = skipSpaces(this.code, at);
      if (this.code.slice(at, at + word.length) !== word) return false;
      at += word.length;
    }
    this.at = at;
    return true;
  }

  skipCommand(): void {
    const command = new ShellWords(this.code, this.at);
    command.read();
    this.at = command.at;
  }
}
