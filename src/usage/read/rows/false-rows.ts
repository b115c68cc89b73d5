// Lines that start like an option's row, and are none.
import { wordsOf } from "../../../bytes/spacing.ts";
import { Part } from "../../spec/page.ts";
import type { Line } from "../lines/line.ts";
import { columnOf, findGap } from "../lines/notation.ts";
import type { Row } from "./row.ts";
import type { Cut } from "./tables.ts";

const FEWEST_SENTENCE_WORDS = 3;

/** cut's `-M` below `N-M`: a row of some other table. */
export function continuesOtherTable(cut: Cut, above: Row): boolean {
  const isNext = above.line.number === cut.line.number - 1 && above.line.indent === cut.line.indent;
  return isNext && above.part === Part.Term && above.term.endsWith(cut.head.names[0]!.text);
}

/**
 * A sentence that wraps before an option, as `--other option, and so on.` below `See also the`; or that starts with one
 * that `isDescribed`, as `-a is the default`. `prose` is the line above, if that is prose.
 */
export function isSentence(cut: Cut, prose: Line | undefined, isDescribed: boolean): boolean {
  const line = cut.line;
  const head = cut.head;
  if (head.descriptionAt >= 0 && findGap(line.text.slice(0, head.descriptionAt), line.start) >= 0) return false;
  if (head.fault === "" && !head.isUnusual) return isDescribed && prose !== undefined;
  if (isDescribed) return true;
  if (prose === undefined || !runsOnTo(prose, line)) return false;
  const isAligned = head.descriptionAt >= 0 && cut.columns.isCommon(columnOf(line.text, head.descriptionAt));
  const followsHeading = wordsOf(prose.text).length < FEWEST_SENTENCE_WORDS && !prose.text.endsWith(".");
  return head.fault !== "" || !(isAligned || head.isSetOff || followsHeading);
}

/** Whether a line that has been taken for a row might yet be such a sentence. */
export function mayBeSentence(cut: Cut, prose: Line | undefined): boolean {
  const from = cut.head.descriptionAt;
  if (!cut.head.isUnusual) return false;
  const isOneWordAfterComma = from >= 0 && !cut.row.text.includes(" ", from) && cut.row.text.includes(",");
  return from < 0 || isOneWordAfterComma || (prose !== undefined && runsOnTo(prose, cut.line));
}

function runsOnTo(prose: Line, line: Line): boolean {
  return prose.indent === line.indent && !prose.text.endsWith(":");
}
