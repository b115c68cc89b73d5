// The comments that silence findings: `# getopt: ignore KIND`.
import { isAmong, skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";

const DIRECTIVE = "getopt: ignore ";

export class IgnoreComments {
  /** By a line's number, the kinds that the comments directly above it silence. */
  private readonly byLine: Map<number, string> = new Map<number, string>();

  constructor(private readonly script: Script) {
    for (const comment of script.comments) {
      const line = script.lineAt(comment.start);
      const text = trimmed(comment.text.slice(1));
      const startsLine = skipSpaces(script.code, script.lineStart(comment.start)) === comment.start;
      const own = text.startsWith(DIRECTIVE) ? tokensIn(text.slice(DIRECTIVE.length)).join(" ") : "";
      const kinds = trimmed(`${this.byLine.get(line) ?? ""} ${own}`.slice(0, 200));
      if (kinds !== "") this.byLine.set(startsLine ? line + 1 : line, kinds);
    }
  }

  /** No comment can stand inside a here-document, so one above anything around the node serves too. */
  silence(node: Node, kind: string): boolean {
    const script = this.script;
    for (let outer = node; outer.index > 0; outer = script.parentOf(outer)) {
      if (outer.kind !== Syntax.List && isAmong(this.byLine.get(script.lineAt(outer.start)) ?? "", kind)) return true;
    }
    return false;
  }
}
