// A help text as the rules see it: what getopt made of it, and where its lines are.
import type { Request } from "../../cli/request.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import type { Diagnostics } from "../../usage/read/diagnostics.ts";
import type { Line } from "../../usage/read/lines/line.ts";
import type { Spec } from "../../usage/spec/spec.ts";
import type { GetoptLine } from "../getopt-line.ts";
import type { Collector } from "./collector.ts";
import { Finding, LONGEST_SOURCE, Location, locationIn, Severity } from "./finding.ts";

/** The getopt line that uses a help text, and its script. */
export class Caller {
  constructor(
    readonly path: string,
    readonly script: Script,
    readonly line: GetoptLine,
  ) {}

  /** A node of the getopt line, or of the embedded parser that has replaced it. */
  node(): Node {
    const place = this.line.place;
    if (!place.isBlock) return this.line.words[0]!;
    const first = this.script.nodes.find(
      (node: Node): boolean => node.kind !== Syntax.List && node.start >= place.start,
    );
    return first ?? this.script.root;
  }
}

export class CheckedText {
  /** The file that the lines are numbered in. Empty for the value of --usage in a script. */
  file: string = "";
  /** The script whose `##` comments it is, if it is. */
  holder: Script | undefined = undefined;
  /** Undefined when only the help text is checked. */
  caller: Caller | undefined = undefined;
  private readonly linesByNumber: Map<number, Line> = new Map<number, Line>();
  private holderLines: string[] = [];

  constructor(
    readonly spec: Spec,
    readonly lines: Line[],
    /** What the reader of help texts has found. */
    readonly diagnostics: Diagnostics,
    /** The flags of its getopt line. */
    readonly request: Request,
    private readonly collector: Collector,
  ) {
    for (const line of lines) this.linesByNumber.set(line.number, line);
  }

  /** `line` is the number that the spec gives, as in `option.line`. */
  warn(line: number, message: string): void {
    this.report(Severity.Warning, this.collector.kind, line, message);
  }

  report(severity: Severity, kind: string, line: number, message: string): void {
    const caller = this.caller;
    if (caller === undefined || this.file !== "") {
      const node = caller === undefined ? undefined : caller.node();
      this.collector.add(new Finding(this.locationInFile(line), severity, kind, message), node);
      return;
    }
    const place = caller.line.place;
    const offset = this.offsetIn(caller, line);
    const isElsewhere = offset >= 0 && (offset < place.start || offset >= place.end);
    const location = locationIn(caller.path, caller.script, offset < 0 ? place.start : offset);
    const said = offset < 0 ? `in line ${line} of the help text, ${message}` : message;
    const node = isElsewhere ? nodeAt(caller.script, offset) : caller.node();
    this.collector.add(new Finding(location, severity, kind, said), node);
  }

  /** The lines of `holder`, as they are written. */
  linesOfHolder(): string[] {
    const holder = this.holder;
    if (holder !== undefined && this.holderLines.length === 0) this.holderLines = holder.code.split("\n");
    return this.holderLines;
  }

  private locationInFile(number: number): Location {
    const line = this.linesByNumber.get(number);
    const holderLines = this.linesOfHolder();
    const isInHolder = number >= 1 && number <= holderLines.length;
    const source = isInHolder ? holderLines[number - 1]! : line === undefined ? "" : line.written;
    const start = line === undefined ? 0 : Math.max(source.indexOf(line.firstWord()), 0);
    return new Location(this.file, number, start + 1, source.slice(0, LONGEST_SOURCE));
  }

  /** Where the script has a line of the text, in a string or a here-document. -1 if it does not have it word for word. */
  private offsetIn(caller: Caller, number: number): number {
    const line = this.linesByNumber.get(number);
    if (line === undefined || !this.collector.maySearch()) return -1;
    const code = caller.script.code;
    const place = caller.line.place;
    const inGetoptLine = code.slice(place.start, place.end).indexOf(line.content());
    if (inGetoptLine >= 0) return place.start + inGetoptLine;
    // Another function's help text may have the same row.
    const first = this.lines.find((each: Line): boolean => each.content() !== "") ?? line;
    return code.indexOf(line.content(), Math.max(code.indexOf(first.content()), 0));
  }
}

/** The innermost node. */
function nodeAt(script: Script, offset: number): Node {
  let found = script.root;
  for (const node of script.nodes) {
    if (node.start <= offset && offset < node.end) found = node;
  }
  return found;
}
