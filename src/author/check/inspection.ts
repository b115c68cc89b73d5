// What a rule's function is given: the script, what is known about it, and the ways to report.
import type { Request } from "../../cli/request.ts";
import type { Node, Script } from "../../script/syntax/tree.ts";
import type { HelpText } from "../../usage/text.ts";
import type { GetoptLine } from "../getopt-line.ts";
import type { Survey } from "../survey.ts";
import { Finding, Severity } from "./finding.ts";

/** A help text that a script in usage mode parses by. */
export class UsedText {
  constructor(
    readonly text: HelpText,
    /** The flags of its getopt line. */
    readonly request: Request,
    readonly line: GetoptLine,
  ) {}
}

/** A finding, and the node whose ignore comments apply to it. */
export class Reported {
  constructor(
    readonly finding: Finding,
    readonly node: Node,
  ) {}
}

export class Inspection {
  readonly script: Script;
  /** Whether the script has a getopt line with --usage or --usage-file. */
  isUsageMode: boolean = false;
  /** The help texts of those lines, unless only running the script would tell what they are. */
  readonly texts: UsedText[] = [];
  /** Whether every such line has its help text in `texts`, free of errors. */
  hasAllTexts: boolean = true;
  /** The kind of the rule that is running. */
  kind: string = "";
  readonly reported: Reported[] = [];

  constructor(
    readonly path: string,
    readonly survey: Survey,
  ) {
    this.script = survey.script;
  }

  /** Reports a bug at the start of a node. Set `example` or `formerKind` on the result if it has them. */
  warn(node: Node, message: string): Finding {
    return this.report(Severity.Warning, node, node.start, message);
  }

  /** The same for an offset within the node, or in a here-document of it. */
  warnAt(node: Node, offset: number, message: string): Finding {
    return this.report(Severity.Warning, node, offset, message);
  }

  report(severity: Severity, node: Node, offset: number, message: string): Finding {
    const column = offset - this.script.lineStart(offset) + 1;
    const finding = new Finding(this.path, this.script.lineAt(offset), column, severity, this.kind, message);
    this.reported.push(new Reported(finding, node));
    return finding;
  }
}
