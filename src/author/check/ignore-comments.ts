// The comments that silence findings: `# getopt: ignore KIND` and `# getopt: ignore-file KIND`.
import { isAmong, skipSpaces, trimmed, wordAt } from "../../bytes/spacing.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import type { Reported } from "./collector.ts";

const MARK = "getopt:";
/** In bytes. It keeps a long block of such comments from taking quadratic time. */
const LONGEST_LIST = 1000;

export class Directive {
  constructor(
    /** The word after `getopt:`. */
    readonly verb: string,
    /** The kinds, and perhaps a reason after them. */
    readonly rest: string,
  ) {}
}

export function directiveIn(comment: Node): Directive | undefined {
  const text = comment.text;
  const start = skipSpaces(text, 1);
  if (text.slice(start, start + MARK.length) !== MARK) return undefined;
  const verbStart = skipSpaces(text, start + MARK.length);
  const verb = wordAt(text, verbStart);
  return new Directive(verb, trimmed(text.slice(verbStart + verb.length)));
}

export class IgnoreComments {
  private readonly inWholeFile: Set<string> = new Set<string>();
  /** By a line's number, the kinds that the comments directly above it silence. */
  private readonly byLine: Map<number, string> = new Map<number, string>();

  constructor(
    private readonly path: string,
    private readonly script: Script,
  ) {
    for (const comment of script.comments) {
      const directive = directiveIn(comment);
      if (directive === undefined && this.byLine.size === 0) continue;
      const verb = directive === undefined ? "" : directive.verb;
      const kinds = tokensIn(directive === undefined ? "" : directive.rest);
      if (verb === "ignore-file") for (const kind of kinds) this.inWholeFile.add(kind);
      const line = script.lineAt(comment.start);
      const startsLine = skipSpaces(script.code, script.lineStart(comment.start)) === comment.start;
      const own = verb === "ignore" ? kinds.join(" ") : "";
      const all = trimmed(`${this.byLine.get(line) ?? ""} ${own}`.slice(0, LONGEST_LIST));
      if (all !== "") this.byLine.set(startsLine ? line + 1 : line, all);
    }
  }

  silence(reported: Reported): boolean {
    const finding = reported.finding;
    if (this.inWholeFile.has(finding.kind)) return true;
    const place = reported.node ?? this.script.root;
    const line = finding.location.file === this.path ? finding.location.line : 0;
    return [finding.kind, finding.formerKind].some(
      (kind: string): boolean => this.coversLine(line, kind) || this.cover(place, kind),
    );
  }

  /** No comment can stand inside a here-document, so one above anything around the node serves too. */
  cover(node: Node, kind: string): boolean {
    const script = this.script;
    for (let outer = node; outer.index > 0; outer = script.parentOf(outer)) {
      if (outer.kind !== Syntax.List && this.coversLine(script.lineAt(outer.start), kind)) return true;
    }
    return false;
  }

  private coversLine(line: number, kind: string): boolean {
    return isAmong(this.byLine.get(line) ?? "", kind);
  }
}
