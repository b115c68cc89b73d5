// What a script's comments say of an option, for where its help says nothing.
import { lowerCased } from "../../bytes/characters.ts";
import { skipSpaces, trimmed } from "../../bytes/spacing.ts";
import type { Names } from "../../script/find/names.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import type { Node, Script } from "../../script/syntax/tree.ts";
import { breaksOff } from "../../usage/emit/page/lines.ts";

const LONGEST_LINE = 200;

/** `-v) # be verbose`, or the same with the comment on a line of its own below the pattern. */
export function commentOfBranch(script: Script, branch: Node): string {
  const end = script.lineEnd(branch.start);
  const line = script.code.slice(branch.start, end);
  if (!trimmed(line).endsWith(")") || end >= branch.end) {
    // One that goes on in the next line would be cut off.
    return breaksOff(commentIn(line)) ? "" : commentIn(line);
  }
  const below = script.code.slice(end + 1, script.lineEnd(end + 1));
  const next = skipSpaces(script.code, end + below.length + 2);
  return trimmed(below).startsWith("#") && script.code.charAt(next) !== "#" ? commentIn(` ${trimmed(below)}`) : "";
}

/** `jobs=4  # how many run at once` */
export function commentOfVariable(names: Names, variable: string): string {
  const assignments = names.assignments.of(variable);
  if (assignments.length < 2 || names.scopeOf(assignments[0]!).index > 0) return "";
  const start = assignments[0]!.start;
  return commentIn(names.script.code.slice(start, Math.min(names.script.lineEnd(start), start + LONGEST_LINE)));
}

function commentIn(line: string): string {
  const mark = line.split("\t").join(" ").indexOf(" # ");
  if (mark < 0 || line.slice(0, mark).split('"').length % 2 === 0 || line.includes("shellcheck")) return "";
  const comment = trimmed(line.slice(mark + 3));
  // `# default port`, `# 90M is enough`, `# -m MODE` and `# Fetch these:` are notes for the maintainer.
  const isNote =
    lowerCased(comment).startsWith("default") || isOneOf("-0123456789", comment.charAt(0)) || comment.endsWith(":");
  return isNote ? "" : comment;
}
