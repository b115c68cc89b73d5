// What a rule's function is given: the script, what is known about it, and the ways to report.

import type { Node, Script } from "../../script/syntax/tree.ts";
import type { Command } from "../../usage/spec/spec.ts";
import type { Survey } from "../survey.ts";
import type { CheckedText } from "./checked-text.ts";
import { Collector } from "./collector.ts";
import { Finding, locationIn, Severity } from "./finding.ts";
import { IgnoreComments } from "./ignore-comments.ts";

export class Inspection {
  /** Empty when only a help text is checked. */
  readonly script: Script;
  /** Whether the script has a getopt line with --usage or --usage-file. */
  isUsageMode: boolean = false;
  /** The help texts that getopt parses by: those that it accepts, and those that have errors. */
  readonly texts: CheckedText[] = [];
  readonly rejectedTexts: CheckedText[] = [];
  /** Whether every getopt line has its help text in `texts`. Otherwise the script may get variables that we don't know. */
  hasAllTexts: boolean = true;
  /** The kinds of all the rules. */
  kinds: string[] = [];
  readonly collector: Collector = new Collector();
  readonly comments: IgnoreComments;

  constructor(
    readonly path: string,
    readonly survey: Survey,
  ) {
    this.script = survey.script;
    this.comments = new IgnoreComments(path, survey.script);
  }

  /** Reports a bug at the start of a node. Set `example` or `formerKind` on the result if it has them. */
  warn(node: Node, message: string): Finding {
    return this.warnAt(node, node.start, message);
  }

  /** The same for an offset within the node, or in a here-document of it. */
  warnAt(node: Node, offset: number, message: string): Finding {
    return this.report(Severity.Warning, this.collector.kind, node, offset, message);
  }

  report(severity: Severity, kind: string, node: Node, offset: number, message: string): Finding {
    return this.collector.add(new Finding(locationIn(this.path, this.script, offset), severity, kind, message), node);
  }

  /** For a rule about help texts. A text without subcommands has one command, the program. */
  forEachCommand(check: (text: CheckedText, command: Command) => void): void {
    for (const text of this.texts) {
      for (const command of text.spec.commands) check(text, command);
    }
  }
}
