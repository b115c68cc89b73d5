// Finds a script's runs of `##` lines, and the function below each. This is done on every call, so it only glances at
// the code.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { TextError } from "../errors.ts";
import { isUsageLine } from "../read/lines/labels.ts";
import type { Line } from "../read/lines/line.ts";
import { checkedLine, LARGEST_TEXT, LineReader, uncommented } from "../read/lines/source.ts";

export class Run {
  readonly lines: Line[] = [];
  /** The function that it stands above, with nothing but comments in between; else empty. */
  handler: string = "";
  /** One of those comments is not a directive for ShellCheck or for --check. */
  isBelowComment: boolean = false;
  /** The number of a getopt line that would call the function before the shell has read it; else 0. */
  earlierCall: number = 0;
}

/** Those that have a usage line. */
export function findRuns(script: Buffer): Run[] {
  if (script.length > LARGEST_TEXT)
    throw new TextError("--dispatch reads the whole script, which is larger than 1 MiB");
  const reader = new LineReader(script);
  const lines: string[] = [];
  while (reader.hasMore()) lines.push(reader.next());
  return new RunFinder(lines).find();
}

class RunFinder {
  /** Where each line stands last, less its indent. Only filled for a script that has a `<<`. */
  private readonly lastPlaces: Map<string, number> = new Map<string, number>();

  constructor(private readonly lines: string[]) {}

  find(): Run[] {
    const lines = this.lines;
    const runs: Run[] = [];
    let call = 0;
    for (let at = 0; at < lines.length; ) {
      if (uncommented(lines[at]!) === undefined) {
        if (call === 0 && lines[at]!.includes("--dispatch") && this.callsAtOnce(at)) call = at + 1;
        at = (lines[at]!.includes("<<") ? this.endOfHereDocuments(at) : at) + 1;
        continue;
      }
      const run = new Run();
      for (; at < lines.length; at++) {
        const comment = uncommented(lines[at]!);
        if (comment === undefined) break;
        run.lines.push(checkedLine(at + 1, comment));
      }
      if (!run.lines.some((line: Line): boolean => isUsageLine(line))) continue;
      for (; at < lines.length && isPlainComment(lines[at]!); at++) {
        const comment = trimmed(lines[at]!);
        if (!comment.startsWith("# shellcheck ") && !comment.startsWith("# getopt: ")) run.isBelowComment = true;
      }
      run.handler = at < lines.length ? functionName(lines[at]!) : "";
      run.earlierCall = call;
      runs.push(run);
    }
    return runs;
  }

  /** A getopt line at the margin and in no function, or the marker of a parser in its place. */
  private callsAtOnce(at: number): boolean {
    const line = this.lines[at]!;
    const isCode = !" \t#".includes(line.charAt(0)) || line.startsWith("# BEGIN getopt");
    if (!isCode || !line.includes("$(getopt ") || !line.includes("eval ") || functionName(line) !== "") return false;
    for (let above = at - 1; above >= 0; above--) {
      const code = trimmed(this.lines[above]!);
      if (code.endsWith("}") || code === ")") return true;
      if (functionName(code) !== "") return code.endsWith(")") && !code.endsWith("()");
    }
    return true;
  }

  /** The last line of those that start on this one. A `<<` whose word ends none is a shift, or text. */
  private endOfHereDocuments(start: number): number {
    const lines = this.lines;
    if (this.lastPlaces.size === 0)
      for (let at = 0; at < lines.length; at++) this.lastPlaces.set(trimmed(lines[at]!), at);
    let end = start;
    for (const word of delimitersIn(lines[start]!)) {
      if ((this.lastPlaces.get(word) ?? -1) <= end) continue;
      end++;
      while (trimmed(lines[end]!) !== word) end++;
    }
    return end;
  }
}

/** Not a line of help, and not the marker of an embedded parser, which stands for code. */
function isPlainComment(line: string): boolean {
  const text = trimmed(line);
  return text.startsWith("#") && uncommented(line) === undefined && !text.startsWith("# BEGIN getopt");
}

/** The word after each `<<` that is in no comment and no quoted text. */
function delimitersIn(line: string): string[] {
  const words: string[] = [];
  let quote = "";
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at);
    if (character === "\\" && quote !== "'") at++;
    else if (character === quote || (quote === '"' && line.slice(at, at + 2) === "$(")) quote = "";
    else if (quote !== "") continue;
    else if (character === "'" || character === '"') quote = character;
    else if (character === "#" && (at === 0 || " \t".includes(line.charAt(at - 1)))) break;
    else if (line.slice(at, at + 3) === "<<<") at += 2;
    else if (line.slice(at, at + 2) === "<<") {
      let word = "";
      const first = skipSpaces(line, at + (line.charAt(at + 2) === "-" ? 3 : 2));
      for (at = first; at < line.length && !" \t;&|<>()".includes(line.charAt(at)); at++)
        word += "'\"\\".includes(line.charAt(at)) ? "" : line.charAt(at);
      if (word !== "") words.push(word);
      at--;
    }
  }
  return words;
}

/** Of `name() {`, `name ( )` or `function name`; empty for any other line. */
function functionName(line: string): string {
  const start = skipSpaces(line, 0);
  const afterKeyword = line.slice(start, start + 8) === "function" ? skipSpaces(line, start + 8) : 0;
  const hasKeyword = afterKeyword > start + 8;
  const from = hasKeyword ? afterKeyword : start;
  let end = from;
  while (end < line.length && isInName(line, end)) end++;
  const open = skipSpaces(line, end);
  const hasParentheses = line.charAt(open) === "(" && line.charAt(skipSpaces(line, open + 1)) === ")";
  return hasParentheses || (hasKeyword && " \t{".includes(line.charAt(end))) ? line.slice(from, end) : "";
}

function isInName(line: string, at: number): boolean {
  return isAlphanumeric(line.charCodeAt(at)) || line.charCodeAt(at) > 127 || "_-:.+@/,".includes(line.charAt(at));
}
