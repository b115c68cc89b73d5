// Finds the usage lines of a block, each with the lines that it runs over.
import { isLower, lowerCased } from "../../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmedEnd, wordAt, wordEnd } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import {
  afterLabel,
  afterLauncher,
  afterOtherLabel,
  afterPipe,
  afterTranslatedLabel,
  bareWordCount,
  isPlainlySynopsis,
  isProgramName,
  scriptNameEnd,
} from "../lines/labels.ts";
import type { Line } from "../lines/line.ts";
import { closingBracket, columnOf, findGap, isCapitalized, isOptionAt } from "../lines/notation.ts";

const MOST_BARE_WORDS = 4;

/** One way to call a command, as it is written. */
export class WrittenForm {
  /** The rest, on one line. */
  text: string = "";
  /** It has no label, and does not stand right below the form before it with the same name. */
  isApart: boolean = false;
  /** One of its further lines might be prose. */
  wrapsOddly: boolean = false;
  /** That of its latest further line, or -1. */
  wrapIndent: number = -1;
  private openBrackets: number = 0;

  constructor(
    readonly line: number,
    /** Empty if the line starts with the options. */
    readonly program: string,
    readonly column: number,
  ) {}

  /** Itself, or each of those in `t [-a] or t <file>` and `t -l  OR  t <file>`. */
  split(): WrittenForm[] {
    const text = this.text;
    if (this.program === "" || !text.includes(baseName(this.program))) return [this];
    const forms: WrittenForm[] = [];
    let start = 0;
    for (let at = skipSpaces(text, 0); at < text.length; at = skipSpaces(text, wordEnd(text, at))) {
      const joint = wordAt(text, at);
      const next = skipSpaces(text, wordEnd(text, at));
      if (!(isOr(joint) || isAmong("| ||", joint)) || !this.isNamedAt(text, next)) continue;
      const end = programEnd(text, afterLauncher(text, next));
      // In `test build | test | clean` the name is one of the choices.
      if (!isOr(joint) && !isAmong("- [ <", text.charAt(skipSpaces(text, end)))) continue;
      forms.push(this.part(text.slice(start, at)));
      start = end;
    }
    if (forms.length === 0) return [this];
    forms.push(this.part(text.slice(start)));
    return forms;
  }

  private part(written: string): WrittenForm {
    const form = new WrittenForm(this.line, this.program, this.column);
    const text = written.slice(0, trimmedEnd(written));
    form.text = text.endsWith(",") || text.endsWith(";") ? text.slice(0, -1) : text;
    return form;
  }

  add(piece: string): void {
    this.text += piece.endsWith(" \\") ? piece.slice(0, -2) : piece;
    this.openBrackets += piece.split("[").length - piece.split("]").length;
  }

  /** Indented, and starting with a bracket, or with a placeholder to the right of the name. */
  isPlainlyContinuedBy(line: Line): boolean {
    const firstWord = line.firstWord();
    if (line.indent === 0 || findGap(line.text, line.start) >= 0 || line.text.endsWith(":")) return false;
    if ("[{(|".includes(firstWord.charAt(0))) return true;
    const isProse = isLower(firstWord.charCodeAt(0)) || isCapitalized(firstWord) || firstWord === "A";
    return line.indent > this.column + this.program.length && !isProse;
  }

  isContinuedBy(line: Line): boolean {
    if (this.isPlainlyContinuedBy(line)) return true;
    const firstWord = line.firstWord();
    const first = firstWord.charAt(0);
    const gap = findGap(line.text, line.start);
    if (line.text.endsWith(":")) return false;
    if (this.openBrackets > 0 && (gap < 0 || "[]|".includes(first) || this.text.endsWith("|"))) return true;
    if (gap >= 0 || line.indent === 0) return isOptionsInBrackets(line);
    // `-n NAME [-k]`
    if (first === "-") return line.text.includes(" [-") && bareWordCount(line.text, line.start) >= 0;
    return isLower(firstWord.charCodeAt(0)) && this.continuesWithOperands(line);
  }

  /** `destination [args]`, in line with the rest of the form. */
  private continuesWithOperands(line: Line): boolean {
    const isAligned = line.indent === this.wrapIndent || line.indent === this.column + this.program.length + 1;
    const count = isAligned ? bareWordCount(`x ${line.content()}`, 0) : -1;
    const hasNotation = line.text.endsWith("]") || line.text.endsWith(">") || line.text.endsWith("...");
    return count >= 0 && count <= MOST_BARE_WORDS && (hasNotation || (this.wrapIndent >= 0 && count <= 2));
  }

  isNamedBy(line: Line): boolean {
    return this.program !== "" && this.isNamedAt(line.text, afterPipe(line.text, line.start));
  }

  /** Whether the program's name stands here, under any path. */
  isNamedAt(text: string, at: number): boolean {
    const from = afterLauncher(text, at);
    return baseName(text.slice(from, programEnd(text, from))) === baseName(this.program);
  }
}

function isOr(word: string): boolean {
  return word.length <= 4 && isAmong("or or: -or-", lowerCased(word));
}

export function formAt(line: Line, start: number): WrittenForm {
  const text = line.text;
  const from = afterLauncher(text, afterPipe(text, start));
  const end = "-[<".includes(text.charAt(from)) ? from : programEnd(text, from);
  const name = text.slice(from, end);
  const isQuoted = name.length > 2 && "'\"".includes(name.charAt(0)) && name.endsWith(name.charAt(0));
  const program = isQuoted ? name.slice(1, -1) : name.length > 1 && name.endsWith(":") ? name.slice(0, -1) : name;
  const form = new WrittenForm(line.number, program, columnOf(text, start));
  form.add(text.slice(end));
  return form;
}

function programEnd(text: string, from: number): number {
  const spelled = scriptNameEnd(text, from);
  return spelled >= 0 ? spelled : wordEnd(text, from);
}

/** `[-a]  [-b N]`, with nothing outside the brackets. */
function isOnlyBrackets(text: string): boolean {
  let at = 0;
  while (text.charAt(at) === "[" && closingBracket(text, at) >= 0) at = skipSpaces(text, closingBracket(text, at) + 1);
  return at === text.length && !text.includes(": ");
}

export function isOptionsInBrackets(line: Line): boolean {
  if (line.text.charAt(line.start) !== "[") return false;
  const start = line.text.slice(line.start, line.start + 4);
  if (!start.startsWith("[-") && !start.startsWith("[ -") && !start.startsWith("[[-")) return false;
  return isOnlyBrackets(line.content().split("...").join(""));
}

/** Reads the forms that follow a label into `forms`, and gives the index of the line after them. There may be none. */
export function readLabelledForms(lines: Line[], labelAt: number, afterIt: number, forms: WrittenForm[]): number {
  let at = labelAt;
  let from = afterIt;
  if (from < 0 || from === lines[at]!.text.length) {
    at = nextWritten(lines, at);
    if (at === lines.length) return labelAt + 1;
    at = pastLeadIn(lines, at);
    const line = lines[at]!;
    from = afterCaption(line);
    const isRow = isOptionAt(line.text, from) && !line.text.includes(" [");
    const isNumbered = !isProgramName(line.firstWord()) && line.firstWord().endsWith(")");
    if (isRow || isNumbered || line.text.endsWith(":") || line.text.slice(from, from + 2) === "- ") return labelAt + 1;
  }
  return readAdjacentForms(lines, at, from, forms);
}

/** The same in a text that has no `Usage:`. Gives `at` if no form starts there or below a label there. */
export function readUnlabelledForms(lines: Line[], at: number, forms: WrittenForm[]): number {
  const translated = afterTranslatedLabel(lines[at]!);
  if (translated >= 0) return readAdjacentForms(lines, at, translated, forms);
  const afterIt = afterOtherLabel(lines[at]!);
  const first = afterIt === lines[at]!.text.length ? nextWritten(lines, at) : at;
  if (first === lines.length) return at;
  const text = lines[first]!.text;
  const from = afterIt >= 0 && first === at ? afterIt : lines[first]!.start;
  // `SYNOPSIS t file`
  const isTerse =
    afterIt >= 0 && !isOptionAt(text, from) && !":.".includes(text.slice(-1)) && bareWordCount(text, from) >= 0;
  // `t`, with `[-a] [-b N]` below it.
  const isLoneName =
    !text.includes(" ", from) &&
    !text.endsWith(":") &&
    first + 1 < lines.length &&
    isOptionsInBrackets(lines[first + 1]!);
  return isTerse || isLoneName || isPlainlySynopsis(text, from) ? readAdjacentForms(lines, first, from, forms) : at;
}

/** Past a sentence that introduces a form which is indented below it. */
function pastLeadIn(lines: Line[], at: number): number {
  const line = lines[at]!;
  const hasNotation = line.text.includes(" [") || line.text.includes(" <");
  if (at + 1 === lines.length || lines[at + 1]!.indent <= line.indent || hasNotation) return at;
  const next = lines[at + 1]!;
  const isSentence = bareWordCount(line.text, line.start) < 0 && !isOptionAt(line.text, line.start);
  const isForm =
    isPlainlySynopsis(next.text, next.start) ||
    (isProgramName(next.firstWord()) && next.text.includes(" -") && bareWordCount(next.text, next.start) >= 0);
  return isSentence && isForm ? at + 1 : at;
}

/** The index of the next line that is neither blank nor a rule. */
function nextWritten(lines: Line[], after: number): number {
  let at = after + 1;
  while (at < lines.length && (lines[at]!.text === "" || isAmong("--- ===", lines[at]!.content().slice(0, 3)))) at++;
  return at;
}

/** Past the caption in `Live mode:   prog [options]`, if there is one. */
function afterCaption(line: Line): number {
  const colon = line.text.indexOf(": ");
  const caption = colon < 0 ? "[" : line.text.slice(0, colon);
  if (caption.includes("[") || caption.includes("<")) return line.start;
  const from = skipSpaces(line.text, colon + 1);
  return isPlainlySynopsis(line.text, from) ? from : line.start;
}

/** Reads a form and those right below it, and gives the index of the line after them. */
export function readAdjacentForms(lines: Line[], firstAt: number, from: number, forms: WrittenForm[]): number {
  let form = formAt(lines[firstAt]!, from);
  forms.push(form);
  let at = firstAt + 1;
  for (; at < lines.length && lines[at]!.text !== ""; at++) {
    const line = lines[at]!;
    const afterOr = afterLabel(line, "or:");
    const isAligned = line.indent > 0 && line.indent >= form.column - 1;
    // `OR` may have a line of its own between two forms, or end the first.
    const isBelowOr = at > firstAt + 1 && lines[at - 1]!.content() === "OR";
    if (line.content() === "OR" && at + 1 < lines.length && form.isNamedBy(lines[at + 1]!)) continue;
    const lastSpace = form.text.lastIndexOf(" ");
    const isAfterOr = isOr(form.text.slice(lastSpace + 1)) && form.isNamedBy(line);
    if (isAfterOr) form.text = form.text.slice(0, trimmedEnd(form.text.slice(0, lastSpace + 1)));
    if (afterOr >= 0 || isAfterOr || ((isAligned || isBelowOr) && form.isNamedBy(line))) {
      const isApart = afterOr < 0 && (line.firstWord() !== form.program || isBelowOr || !isAligned);
      form = formAt(line, afterOr >= 0 ? afterOr : line.start);
      form.isApart = isApart;
      forms.push(form);
    } else if (form.isContinuedBy(line)) {
      form.wrapsOddly = form.wrapsOddly || !form.isPlainlyContinuedBy(line);
      form.add(` ${line.content()}`);
      form.wrapIndent = line.indent;
    } else {
      break;
    }
  }
  return at;
}

/** Where a further form starts on a line that prose or a blank parts from the others, or -1. */
export function furtherFormAt(line: Line, first: WrittenForm, formCount: number, anyLabel: boolean): number {
  const text = line.text;
  let from = anyLabel ? afterOtherLabel(line) : -1;
  if (from < 0 && lowerCased(line.firstWord()) === "or") from = skipSpaces(text, line.start + 2);
  if (from < 0) from = anyLabel || line.indent > 0 ? afterCaption(line) : line.start;
  // Further in, it is an example.
  if (from === line.start && line.indent > first.column && !anyLabel) return -1;
  if (first.program === "" || !first.isNamedAt(text, from)) return -1;
  if (isPlainlySynopsis(text, from)) return from;
  const count = formCount > 1 || (anyLabel && line.indent === first.column) ? bareWordCount(text, from) : -1;
  return count >= 0 && count <= MOST_BARE_WORDS ? from : -1;
}
