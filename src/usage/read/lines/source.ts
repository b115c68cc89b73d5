// From the bytes of a help text or a script to its lines.
import { Byte } from "../../../bytes/byte.ts";
import { lowerCased } from "../../../bytes/characters.ts";
import { skipSpaces } from "../../../bytes/spacing.ts";
import { textOf } from "../../../bytes/text.ts";
import { BYTE_ORDER_MARK, utf8Of } from "../../../bytes/unicode.ts";
import { TextError } from "../../errors.ts";
import { afterOtherLabel, afterTranslatedLabel, isPlainlySynopsis, isUsageLine } from "./labels.ts";
import { Line } from "./line.ts";
import { findGap, isOptionAt } from "./notation.ts";

export const LARGEST_TEXT = 1048576;

/** Hands out lines one by one, so that a script is only read as far as its help text. */
export class LineReader {
  number: number = 0;
  private at: number;
  private readonly bytes: Buffer;
  private readonly ending: number;

  constructor(given: Buffer) {
    const head = textOf(given, 0, Math.min(given.length, 3));
    const isMarkedUtf16 = head.startsWith("\xff\xfe") || head.startsWith("\xfe\xff");
    if (head.slice(0, 2).includes("\0")) throw new TextError("line 1: the help text is UTF-16; save it as UTF-8");
    this.bytes = isMarkedUtf16 ? utf8Of(given) : given;
    this.at = head === BYTE_ORDER_MARK ? 3 : 0;
    this.ending = this.bytes.includes(Byte.Newline) ? Byte.Newline : Byte.Return;
  }

  isAtScript(): boolean {
    return textOf(this.bytes, this.at, Math.min(this.bytes.length, this.at + 2)) === "#!";
  }

  hasMore(): boolean {
    return this.at < this.bytes.length;
  }

  next(): string {
    const from = this.at;
    const found = this.bytes.indexOf(this.ending, from);
    const end = found < 0 ? this.bytes.length : found;
    this.at = end + 1;
    this.number++;
    return textOf(this.bytes, from, end > from && this.bytes[end - 1] === Byte.Return ? end - 1 : end);
  }
}

export function checkedLine(number: number, raw: string): Line {
  if (raw.includes("\0")) throw new TextError(`line ${number}: the help text has a NUL byte; remove it`);
  return new Line(number, raw, raw);
}

export class Source {
  lines: Line[] = [];
  /** The lines are the `##` comments of a script. */
  isScript: boolean = false;
}

export function sourceOfText(bytes: Buffer): Source {
  const reader = new LineReader(bytes);
  if (bytes.length > LARGEST_TEXT) throw new TextError("the help text is larger than 1 MiB");
  const source = new Source();
  while (reader.hasMore()) {
    const raw = reader.next();
    source.lines.push(checkedLine(reader.number, raw));
  }
  // Some scripts print their opening comment as it stands.
  const isComment = (line: Line): boolean =>
    line.text === "" || (line.text.startsWith("#") && !line.text.startsWith("##"));
  if (source.lines.every(isComment)) {
    source.lines = source.lines.map((line: Line): Line => new Line(line.number, line.written, line.written.slice(1)));
  }
  return source;
}

/** `bytes` are the file's first LARGEST_TEXT + 1. */
export function sourceOfFile(bytes: Buffer): Source {
  const reader = new LineReader(bytes);
  if (reader.isAtScript()) return sourceOfScript(reader, bytes.length > LARGEST_TEXT);
  const source = sourceOfText(bytes);
  if (source.lines.some((line: Line): boolean => isUsageLine(line))) return source;
  // A file that is sourced has no `#!`. In Markdown, `## Usage` is a heading.
  const isScript = source.lines.some((line: Line): boolean => lowerCased(line.content()).startsWith("## usage: "));
  return isScript ? sourceOfScript(new LineReader(bytes), false) : source;
}

/**
 * The first run of `##` lines that has a `Usage:` line, or else the first that is plainly a help text.
 * A script may be larger than a text, if that run ends in time.
 */
function sourceOfScript(reader: LineReader, truncated: boolean): Source {
  const source = new Source();
  source.isScript = true;
  const runs: Line[][] = [];
  let run: Line[] = [];
  let hasUsage = false;
  while (reader.hasMore()) {
    const raw = uncommented(reader.next());
    if (raw !== undefined) {
      const line = checkedLine(reader.number, raw);
      run.push(line);
      hasUsage = hasUsage || isUsageLine(line);
    } else if (hasUsage) {
      source.lines = run;
      return source;
    } else if (run.length > 0) {
      runs.push(run);
      run = [];
    }
  }
  if (truncated)
    throw new TextError("there is no complete help text in the first 1 MiB of the script; move it to the top");
  runs.push(run);
  source.lines = hasUsage
    ? run
    : (runs.find((each: Line[]): boolean => each.some((line: Line): boolean => isSignOfHelp(line))) ?? []);
  if (source.lines.length > 0) return source;
  throw new TextError(
    `line 1: this script has no '## Usage:' line\nIf a function prints its help, as from a here-document, call getopt --usage "$(usage)".`,
  );
}

function isSignOfHelp(line: Line): boolean {
  if (isOptionAt(line.text, line.start)) return findGap(line.text, line.start) >= 0;
  return (
    afterOtherLabel(line) >= 0 ||
    afterTranslatedLabel(line) >= 0 ||
    (line.text.includes(" [") && isPlainlySynopsis(line.text, line.start))
  );
}

/** Undefined for any other line, and for a banner of `###`. */
export function uncommented(raw: string): string | undefined {
  const start = skipSpaces(raw, 0);
  if (raw.charAt(start) !== "#" || raw.charAt(start + 1) !== "#") return undefined;
  const next = raw.charAt(start + 2);
  if (next === "#") return undefined;
  if (next === " " || next === "\xa0") return raw.slice(start + 3);
  return raw.slice(start + (next === "\xc2" && raw.charAt(start + 3) === "\xa0" ? 4 : 2));
}
