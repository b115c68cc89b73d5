// The warning about `##` lines that look like help and are not read.
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import { isUsageLine } from "../usage/read/lines/labels.ts";
import { Line } from "../usage/read/lines/line.ts";
import { findGap, isOptionAt } from "../usage/read/lines/notation.ts";
import { uncommented } from "../usage/read/lines/source.ts";

/** `lastLine` is the number of the help text's last line in the script. */
export function lintLaterComments(script: string, lastLine: number, diagnostics: Diagnostics): void {
  const lines = script.split("\n");
  let isAfterCode = false;
  for (let at = lastLine; at < lines.length; at++) {
    const comment = uncommented(lines[at]!);
    const line = new Line(at + 1, lines[at]!, comment ?? lines[at]!);
    if (comment === undefined) {
      isAfterCode = isAfterCode || line.content() !== "";
      continue;
    }
    const isRow = isOptionAt(line.text, line.start) && findGap(line.text, line.start) >= 0;
    if (!isUsageLine(line) && (isAfterCode || !isRow)) continue;
    const mend = isAfterCode
      ? "give that text to its own call, with --usage, or if it is a command's add --dispatch"
      : "start the empty lines before it with ##";
    diagnostics.warn(lastLine, `the help text ends here, so line ${line.number} is not read; ${mend}`);
    return;
  }
}
