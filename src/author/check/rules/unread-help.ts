import type { Script } from "../../../script/syntax/tree.ts";
import { isUsageLine } from "../../../usage/read/lines/labels.ts";
import { Line } from "../../../usage/read/lines/line.ts";
import { findGap, isOptionAt } from "../../../usage/read/lines/notation.ts";
import { uncommented } from "../../../usage/read/lines/source.ts";
import type { CheckedText } from "../checked-text.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "unread-help",
    summary: "Some `##` comments look like part of the help text, but getopt does not read them.",
    explanation: `The help text is one block of \`##\` comments, and ends at the first line that
does not start with \`##\`. So an empty line in the help must be written as \`##\`.
getopt reads further blocks only with --dispatch, where each is the help of a
command.`,
    bad: `#!/bin/sh
## Usage: backup <file>

##   -v  Say more
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup <file>
##
##   -v  Say more
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const text of inspection.texts) {
    const holder = text.holder;
    if (holder === undefined) continue;
    if (text.request.dispatch) checkEveryBlock(text, holder);
    else checkLaterComments(text);
  }
}

function checkLaterComments(text: CheckedText): void {
  const lines = text.linesOfHolder();
  const lastLine = text.lines[text.lines.length - 1]!.number;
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
    const fix = isAfterCode
      ? "if it is the help of a command, add --dispatch; if it is a function's, give it to a getopt line there with --usage"
      : "start the empty lines before it with ##";
    text.warn(lastLine, `the help text ends here, so line ${line.number} is not read; ${fix}`);
    return;
  }
}

/** --dispatch only glances at the code, and may take a `<<` in a string for the start of a here-document. */
function checkEveryBlock(text: CheckedText, holder: Script): void {
  const read = new Set<number>();
  for (const line of text.lines) read.add(line.number);
  for (const comment of holder.comments) {
    const number = holder.lineAt(comment.start);
    const content = read.has(number) ? undefined : uncommented(text.linesOfHolder()[number - 1]!);
    if (content === undefined || !isUsageLine(new Line(number, content, content))) continue;
    text.warn(
      number,
      "--dispatch skips this command, because it takes a << above for the start of a here-document; move the command above that <<",
    );
  }
}
