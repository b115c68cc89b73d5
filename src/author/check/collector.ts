// The findings of one file, as the rules report them and before any is silenced.
import type { Node } from "../../script/syntax/tree.ts";
import { type Finding, Severity } from "./finding.ts";

const MOST_SEARCHES = 200;

export class Reported {
  constructor(
    readonly finding: Finding,
    /** An ignore comment above this node, or above anything around it, applies to the finding. */
    readonly node: Node | undefined,
  ) {}
}

export class Collector {
  /** The kind of the rule that is running. */
  kind: string = "";
  reported: Reported[] = [];
  private searches: number = 0;

  add(finding: Finding, node: Node | undefined): Finding {
    this.reported.push(new Reported(finding, node));
    return finding;
  }

  /** To find the exact place of a finding may mean reading the whole script. A limit keeps the time linear. */
  maySearch(): boolean {
    return ++this.searches <= MOST_SEARCHES;
  }

  /** Takes back the errors on these lines, for a rule that knows their cause. Gives the lines that had one. */
  withdrawErrors(lines: Set<number>): Set<number> {
    const withdrawn = new Set<number>();
    const kept: Reported[] = [];
    for (const each of this.reported) {
      const line = each.finding.location.line;
      if (each.finding.severity === Severity.Error && lines.has(line)) withdrawn.add(line);
      else kept.push(each);
    }
    this.reported = kept;
    return withdrawn;
  }
}
