// The rules that are turned on, and what they find in one file.
import type { CheckOptions } from "../../cli/request.ts";
import type { Finding } from "./finding.ts";
import type { IgnoreComments } from "./ignore-comments.ts";
import type { Inspection } from "./inspection.ts";
import type { Rule } from "./rule.ts";

export class RuleSet {
  readonly kinds: string[] = [];
  private readonly turnedOff: Set<string> = new Set<string>();

  constructor(
    readonly all: Rule[],
    options: CheckOptions,
  ) {
    for (const rule of this.all) {
      this.kinds.push(rule.kind);
      if (options.ignored.includes(rule.kind) || (rule.isOptional && !options.enabled.includes(rule.kind)))
        this.turnedOff.add(rule.kind);
    }
  }

  run(inspection: Inspection): void {
    inspection.kinds = this.kinds;
    for (const rule of this.all) {
      inspection.collector.kind = rule.kind;
      if (!this.turnedOff.has(rule.kind)) rule.check(inspection);
    }
  }

  /** The findings that nothing silences, each once, in the order of their lines. */
  findingsOf(inspection: Inspection, comments: IgnoreComments): Finding[] {
    const findings: Finding[] = [];
    const seen = new Set<string>();
    for (const reported of inspection.collector.reported) {
      const finding = reported.finding;
      const key = `${finding.location.file}:${finding.location.line}:${finding.kind}:${finding.message}`;
      if (this.turnedOff.has(finding.kind) || seen.has(key) || comments.silence(reported)) continue;
      seen.add(key);
      findings.push(finding);
    }
    return findings.sort((one: Finding, other: Finding): number => {
      if (one.location.file !== other.location.file) return one.location.file < other.location.file ? -1 : 1;
      return one.location.line - other.location.line || one.location.column - other.location.column;
    });
  }
}
