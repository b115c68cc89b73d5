// What --embed has to say about lines of a script.
import type { Node, Script } from "../../script/syntax/tree.ts";

/** The author's word that a line which --embed cannot judge does no harm. */
export const WAIVER: string = "# getopt --embed: ignore";

/** The comment is on the node's first line, or above it. */
export function isWaived(script: Script, node: Node): boolean {
  const lineAbove = script.lineStart(Math.max(script.lineStart(node.start) - 1, 0));
  return script.code.slice(lineAbove, script.lineEnd(node.start)).includes(WAIVER);
}

export class Notes {
  /** Each starts with its line. */
  readonly texts: string[] = [];
  needsGnuGetopt: boolean = false;
  private readonly namedLines: Set<string> = new Set<string>();

  /** A line is named once. */
  add(script: Script, node: Node, text: string): void {
    const line = `line ${script.lineAt(node.start)}`;
    if (!this.namedLines.has(line)) this.texts.push(`${line}: ${text}`);
    this.namedLines.add(line);
  }

  /** For a line that still needs GNU getopt. */
  addUnserved(script: Script, node: Node, text: string): void {
    this.needsGnuGetopt = true;
    this.add(script, node, text);
  }
}
