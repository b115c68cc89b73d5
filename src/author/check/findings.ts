// What --check has to say of one script.
import { isAmong, skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import type { Output } from "../../shell/output.ts";
import { printable } from "../../usage/emit/display.ts";

const DIRECTIVE = "getopt: ignore ";

class Finding {
  constructor(
    readonly line: number,
    readonly text: string,
  ) {}
}

export class Findings {
  hasWarnings: boolean = false;
  private readonly all: Finding[] = [];
  /** By a line's number, the kinds that the comments directly above it silence. */
  private readonly ignored: Map<number, string> = new Map<number, string>();

  constructor(
    private readonly script: Script,
    private readonly path: string,
  ) {
    for (const comment of script.comments) {
      const line = script.lineAt(comment.start);
      const text = trimmed(comment.text.slice(1));
      const startsLine = skipSpaces(script.code, script.lineStart(comment.start)) === comment.start;
      const own = text.startsWith(DIRECTIVE) ? tokensIn(text.slice(DIRECTIVE.length)).join(" ") : "";
      const kinds = trimmed(`${this.ignored.get(line) ?? ""} ${own}`.slice(0, 200));
      if (kinds !== "") this.ignored.set(startsLine ? line + 1 : line, kinds);
    }
  }

  /** `offset` is within the node, or in a here-document of it. */
  warnAt(node: Node, offset: number, kind: string, message: string): void {
    const script = this.script;
    // No comment can stand inside a here-document, so one above anything around the place serves too.
    for (let outer = node; outer.index > 0; outer = script.parentOf(outer)) {
      if (outer.kind !== Syntax.List && isAmong(this.ignored.get(script.lineAt(outer.start)) ?? "", kind)) return;
    }
    this.hasWarnings = true;
    this.all.push(new Finding(script.lineAt(offset), `warning: ${printable(message)} [${kind}]`));
  }

  warn(node: Node, kind: string, message: string): void {
    this.warnAt(node, node.start, kind, message);
  }

  /** Of something that was left alone. */
  note(line: number, message: string): void {
    this.all.push(new Finding(line, `note: ${printable(message)}`));
  }

  report(err: Output): void {
    const said = new Set<string>();
    for (const finding of this.all.sort((one: Finding, other: Finding): number => one.line - other.line)) {
      const text = `${this.path}:${finding.line}: ${finding.text}\n`;
      if (!said.has(text)) err.text(text);
      said.add(text);
    }
  }
}
