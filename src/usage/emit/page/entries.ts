// A chapter's rows and prose as passages.

import { trimmed, wordsOf } from "../../../bytes/spacing.ts";
import { isPlainName } from "../../read/lines/notation.ts";
import { Part, type Piece } from "../../spec/page.ts";
import { type Parameter, Role } from "../../spec/parameter.ts";
import type { Spec } from "../../spec/spec.ts";
import { optionAsWritten } from "../check-table.ts";
import { printable } from "../display.ts";
import { type Chapter, isExamples } from "./chapters.ts";
import { Passage, Shape } from "./document.ts";
import { deprecationFact, factsOf, literal } from "./facts.ts";
import { laidOut, leastIndent } from "./lines.ts";
import { descriptionPassages, passagesOf, rowsOf } from "./prose.ts";

export function entry(term: string, description: string, facts: string[]): Passage {
  const passage = new Passage(Shape.Entry, [wordsOf(printable(term)).join(" ")]);
  passage.passages = descriptionPassages(description);
  if (facts.length > 0) passage.passages.push(new Passage(Shape.Facts, facts));
  return passage;
}

/** One sentence for rows such as `-n, --dry-run` and `--size <n>`. */
export function otherOptions(terms: string[]): Passage {
  const shown = terms.map((term: string): string =>
    wordsOf(term.split(", -").join("|-"))
      .map((word: string): string => (word.startsWith("-") ? literal(word) : printable(word)))
      .join(" "),
  );
  const last = shown.pop()!;
  return new Passage(Shape.Facts, [
    `The script also accepts ${shown.length === 0 ? last : `${shown.join(", ")} and ${last}`}.`,
  ]);
}

export function passagesOfChapter(spec: Spec, chapter: Chapter): Passage[] {
  const lineOf = (piece: Piece): string => (piece.part === Part.Prose ? laidOut(piece.indent, piece.text) : "");
  let margin = leastIndent(chapter.pieces.map((piece: Piece): string => lineOf(piece)));
  // Examples are code, but for sentences that stand out from it.
  const hasDeeper = chapter.pieces.some((piece: Piece): boolean => piece.part === Part.Prose && piece.indent > margin);
  if (isExamples(chapter) && (margin > 0 || !hasDeeper)) margin = -1;
  const passages: Passage[] = [];
  let lines: string[] = [];
  for (const piece of chapter.pieces) {
    if (piece.part === Part.Prose || piece.part === Part.Blank) {
      lines.push(lineOf(piece));
      continue;
    }
    for (const passage of passagesOf(lines, margin)) passages.push(passage);
    lines = [];
    passages.push(entryOfRow(spec, piece));
  }
  const all = passages.concat(passagesOf(lines, margin));
  // A row that the reader did not know, such as `git, jq   always needed`, is shown like its neighbours.
  const isEntry = (at: number): boolean => at >= 0 && at < all.length && all[at]!.shape === Shape.Entry;
  return all.flatMap((passage: Passage, at: number): Passage[] => {
    const isAmongRows = passage.shape === Shape.Verbatim && margin >= 0 && (isEntry(at - 1) || isEntry(at + 1));
    const rows = isAmongRows ? rowsOf(passage.lines) : [];
    return rows.length > 0 ? rows : [passage];
  });
}

function entryOfRow(spec: Spec, row: Piece): Passage {
  const parameter = row.parameter;
  if (parameter !== undefined) {
    // A later row for the same option only adds its own words.
    const facts = row.description === parameter.description ? factsOf(parameter) : [];
    const described = entry(row.part === Part.Option ? termOf(row, parameter) : row.text, row.description, facts);
    if (parameter.role === Role.Variable) described.keywords = [row.text];
    return described;
  }
  const passage = entry(row.text, row.description, row.command < 0 ? [] : commandFacts(spec, row.command));
  if (row.part !== Part.Option) passage.keywords = wordsOf(passage.lines[0]!.split(",").join(" "));
  return passage;
}

/** As it is written, unless its names go on on the next line, or only the usage line shows its value. */
function termOf(row: Piece, option: Parameter): string {
  if (row.text.endsWith(",")) return optionAsWritten(option);
  const mark = [":", " -", " =", " --", " #"].find((each: string): boolean => row.text.endsWith(each));
  const term = mark === undefined || row.text === "-:" ? row.text : trimmed(row.text.slice(0, -mark.length));
  return option.role === Role.Value && hasOnlyNames(term, option) ? optionAsWritten(option) : term;
}

/** `-j`, `-j, --jobs`, `-j|--jobs`, `-j or --jobs` */
function hasOnlyNames(term: string, option: Parameter): boolean {
  const words = wordsOf(term.split(",").join(" ").split("|").join(" ").split("/").join(" "));
  const names = words.filter((word: string): boolean => word !== "or");
  return (
    names.length === option.names.length &&
    names.every((word: string): boolean => word.startsWith("-") && isPlainName(`x${word}`))
  );
}

function commandFacts(spec: Spec, index: number): string[] {
  const command = spec.commands[index]!;
  const facts = command.deprecation === undefined ? [] : [deprecationFact(command.deprecation)];
  if (spec.commands[command.parent]!.defaultSubcommand === index) facts.push("This is the default command.");
  return facts;
}
