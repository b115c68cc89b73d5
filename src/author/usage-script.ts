// A script in usage mode, for the jobs that only read it. Unlike --embed, they may work out `--usage "$(usage)"`.
import { isAmong } from "../bytes/spacing.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { Printing } from "../script/find/printing.ts";
import type { Node } from "../script/syntax/tree.ts";
import { UNKNOWN } from "../script/syntax/words.ts";
import { TextError } from "../usage/errors.ts";
import type { GetoptLine } from "./getopt-line.ts";
import { flagsOf, readsOwnText, requestOfFlags } from "./script-request.ts";
import type { Survey } from "./survey.ts";

export class UsageScript {
  private readonly exact: Printing;

  constructor(
    readonly survey: Survey,
    readonly path: string,
    readonly lines: GetoptLine[],
  ) {
    this.exact = new Printing(survey.names, survey.name, false);
  }

  /** The line of its `##` text, or if it has none its first. */
  mainLine(): GetoptLine {
    return this.lines.find((line: GetoptLine): boolean => readsOwnText(line)) ?? this.lines[0]!;
  }

  /** Undefined if only running the script would tell. */
  requestOf(call: Invocation, line: GetoptLine): Request | undefined {
    if (line.words.length === 0) throw new TextError(`line ${line.place.line}: ${line.obstacle}`);
    const flags = flagsOf(line, this.path);
    for (let at = 0; at < flags.length; at++) {
      // The words in a marker are no part of the script's tree.
      if (flags[at]!.includes(UNKNOWN) && !line.place.isBlock) {
        const isText = at > 0 && flags[at - 1]! === "--usage";
        const isName = at > 0 && isAmong("-n --name", flags[at - 1]!);
        const value = this.exact.text(line.words[at]!);
        const isLikely = isName || (isText && value.split(UNKNOWN).join("").includes("\n"));
        flags[at] = isLikely && value.includes(UNKNOWN) ? this.survey.printing.text(line.words[at]!) : value;
        const isSplit =
          flags[at]!.includes(" ") && !line.words[at]!.children.some((part: Node): boolean => part.isQuoted);
        if (isSplit) return undefined;
      }
      if (flags[at]!.includes(UNKNOWN)) return undefined;
    }
    return requestOfFlags(call, line, flags);
  }
}
