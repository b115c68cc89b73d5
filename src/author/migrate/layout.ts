// Shell code as a list of lines, indented with tabs. An item that holds a newline is one word's, and is never re-indented.
import { isAmong, skipSpaces } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName } from "../../script/syntax/words.ts";
import { indented } from "../../usage/emit/parser/template.ts";

const WIDEST_LINE = 96;

/** The white space at the start of the line that has this offset. */
export function marginAt(script: Script, offset: number): string {
  const start = script.lineStart(offset);
  return script.code.slice(start, skipSpaces(script.code, start));
}

/** `text` is the statement's source, perhaps rewritten. */
export function linesOfStatement(script: Script, statement: Node, text: string): string[] {
  if (script.all(Syntax.Word, statement).some((word: Node): boolean => script.source(word).includes("\n")))
    return [text];
  // After `-o)` on the same line, only its `fi` or `esac` shows how far it is indented.
  const margin = marginAt(script, statement.kind === Syntax.Simple ? statement.start : statement.end - 1);
  return text.split("\n").map((line: string): string => (line.startsWith(margin) ? line.slice(margin.length) : line));
}

/** `head` ends in `then`, `do` or `{`. It is all one line if that is short. */
export function block(head: string, body: string[], end: string): string[] {
  const lines = body.length === 0 ? [":"] : body;
  const line = `${head} ${lines.join("; ")}; ${end}`;
  const isSimple = (each: string): boolean =>
    skipSpaces(each, 0) === 0 && !each.endsWith("&") && !each.includes(" #") && !each.includes("; ");
  const fits = line.length <= WIDEST_LINE && !line.includes("\n") && lines.length < 4 && lines.every(isSimple);
  return fits && !line.includes("\\;") && !line.includes("|;") ? [line] : [head].concat(indented(lines)).concat([end]);
}

/** With one body more than conditions, the last is the `else`. */
export function ifLines(conditions: string[], bodies: string[][]): string[] {
  const hasElse = bodies.length > conditions.length && bodies[conditions.length]!.length > 0;
  if (conditions.length === 0) return hasElse ? bodies[0]! : [];
  if (conditions.length === 1 && !hasElse) return block(`if ${conditions[0]!}; then`, bodies[0]!, "fi");
  let lines: string[] = [];
  for (let at = 0; at < conditions.length + (hasElse ? 1 : 0); at++) {
    lines.push(at === conditions.length ? "else" : `${at === 0 ? "if" : "elif"} ${conditions[at]!}; then`);
    lines = lines.concat(indented(bodies[at]!.length === 0 ? [":"] : bodies[at]!));
  }
  return lines.concat(["fi"]);
}

export function caseLines(script: Script, subject: string, arms: Node[], bodies: string[][]): string[] {
  let lines: string[] = [];
  for (let at = 0; at < arms.length; at++) {
    const arm = arms[at]!;
    const body = bodies[at]!;
    const patterns = arm.patterns().map((word: Node): string => script.source(word));
    const head = `${patterns.join(" | ")})`;
    if (body.length < 2) lines.push([head].concat(body).concat([arm.operator]).join(" "));
    else lines = lines.concat([head]).concat(indented(body.concat([arm.operator])));
  }
  return [`case ${subject} in`].concat(indented(lines)).concat(["esac"]);
}

/** Whether a node has one of these commands, given with spaces between them. */
export function hasCommand(script: Script, node: Node, names: string): boolean {
  return script.all(Syntax.Simple, node).some((command: Node): boolean => isAmong(names, commandName(command)));
}
