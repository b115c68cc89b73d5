// The usage lines at the top of a block.
import { isLower, lowerCased } from "../../bytes/characters.ts";
import { faultAt } from "../errors.ts";
import type { Line } from "./line.ts";
import { columnOf, findGap, isCapitalized, skipSpaces, wordEnd } from "./spacing.ts";

/** One way to call a command. */
export class Form {
  readonly line: number;
  readonly program: string;
  /** The rest, a piece for each line that it runs over. */
  readonly pieces: string[];
  readonly column: number;

  constructor(line: Line, from: number) {
    const end = wordEnd(line.text, from);
    this.line = line.number;
    this.program = line.text.slice(from, end);
    this.pieces = [line.text.slice(end)];
    this.column = columnOf(line.text, from);
  }
}

/** Where the text after a label such as `usage:` starts, or -1 if the line has another start. */
export function afterLabel(line: Line, label: string): number {
  const end = line.start + label.length;
  if (line.text.charAt(end - 1) !== ":" || lowerCased(line.text.slice(line.start, end)) !== label) return -1;
  return skipSpaces(line.text, end);
}

export function isUsageLine(line: Line): boolean {
  if (line.text.length - line.start === 5) return lowerCased(line.content()) === "usage";
  return afterLabel(line, "usage:") >= 0;
}

/** Reads the forms that start at a usage line into `forms`, and gives the index of the line after them. */
export function readForms(lines: Line[], usageAt: number, forms: Form[]): number {
  let at = usageAt;
  let from = afterLabel(lines[at]!, "usage:");
  if (from < 0 || from === lines[at]!.text.length) {
    do at++;
    while (at < lines.length && lines[at]!.text === "");
    from = at < lines.length ? lines[at]!.start : -1;
  }
  if (from < 0 || "-[<".includes(lines[at]!.text.charAt(from)) || (at > usageAt && lines[at]!.text.endsWith(":"))) {
    throw faultAt(lines[usageAt]!.number, "'Usage:' must be followed by the program's name");
  }
  let form = new Form(lines[at]!, from);
  forms.push(form);

  for (at++; at < lines.length && lines[at]!.text !== ""; at++) {
    const line = lines[at]!;
    const afterOr = afterLabel(line, "or:");
    const firstWord = line.text.slice(line.start, wordEnd(line.text, line.start));
    if (afterOr >= 0 || (firstWord === form.program && line.indent > 0 && line.indent >= form.column - 1)) {
      form = new Form(line, afterOr >= 0 ? afterOr : line.start);
      forms.push(form);
    } else if (continuesForm(line, firstWord, form)) {
      form.pieces.push(line.content());
    } else {
      break;
    }
  }
  return at;
}

function continuesForm(line: Line, firstWord: string, form: Form): boolean {
  if (line.indent === 0 || findGap(line.text, line.start) >= 0 || line.text.endsWith(":")) return false;
  if ("[{(|".includes(firstWord.charAt(0))) return true;
  const isProse = isLower(firstWord.charCodeAt(0)) || isCapitalized(firstWord) || firstWord === "A";
  return line.indent > form.column + form.program.length && !isProse;
}
