import { trimmed } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { Parameter, Role } from "../../spec/parameter.ts";
import type { Line } from "../lines/line.ts";
import { findGap, isCapitalized, isCommandName, isUpperWord } from "../lines/notation.ts";
import { type Reading, Subject } from "../reading.ts";
import { annotate } from "../rows/annotations.ts";
import type { Row } from "../rows/row.ts";

/**
 * The names on a row below `Commands:`: the command's and then its aliases. One with a space in it
 * is a nested command. None if the row is prose.
 */
export function readCommandNames(line: Line, program: string): string[] {
  const gap = findGap(line.text, line.start);
  const cell = line.text.slice(line.start, gap < 0 ? line.text.length : gap);
  const words = cell.split(" ");
  if (words.length > 1 && baseName(words[0]!) === program && !endsNames(words[1]!)) words.shift();
  // What follows the names: their operands, or a description set off by one space.
  let count = 1;
  while (count < words.length && !endsNames(words[count]!)) count++;
  const isShouted = words.every((word: string): boolean => isUpperWord(word));
  const isSentence = gap < 0 && words.length > 1 && (isCapitalized(words[0]!) || isShouted);
  const written = words.slice(0, count).join(" ");
  const names = written
    .split("|")
    .join(",")
    .split(",")
    // docker marks a plug-in with a star.
    .map((name: string): string => trimmed(name.endsWith("*") ? name.slice(0, -1) : name));
  for (const name of names) {
    const parts = name.split(" ");
    if (parts.length > 1 && (gap < 0 || names.length > 1)) return [];
    if (!parts.every((part: string): boolean => isCommandName(part))) return [];
  }
  return isSentence ? [] : names;
}

function endsNames(word: string): boolean {
  return (
    word === "-" ||
    word === ":" ||
    word.startsWith("<") ||
    word.startsWith("[") ||
    isUpperWord(word) ||
    isCapitalized(word)
  );
}

/** A command's row takes the annotations that help does. `command` is its index, or -1 for a literal word. */
export function describeCommand(reading: Reading, row: Row, command: number): Parameter {
  const notes = new Parameter(Role.Help, row.line.number, row.term, "");
  annotate(notes, row.description, reading.diagnostics);
  const subject = new Subject(row.term, notes.description);
  subject.hidden = notes.hidden;
  subject.command = command;
  reading.subjects.set(row.id, subject);
  return notes;
}
