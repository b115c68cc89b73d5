// From the bytes of a help text or a script to its lines.
import { Byte } from "../../bytes/byte.ts";
import { textOf } from "../../bytes/text.ts";
import type { Host } from "../../host/host.ts";
import { faultAt, TextError } from "../errors.ts";
import { isUsageLine } from "./forms.ts";
import { Line } from "./line.ts";
import { skipSpaces } from "./spacing.ts";

const LARGEST_TEXT = 1048576;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Hands out lines one by one, so that a script is only read as far as its help text. */
class LineReader {
  number: number = 0;
  private at: number;
  private readonly bytes: Buffer;
  private readonly ending: number;

  constructor(bytes: Buffer) {
    const head = textOf(bytes, 0, Math.min(bytes.length, 3));
    if (head.startsWith("\xff\xfe") || head.startsWith("\xfe\xff") || head.slice(0, 2).includes("\0")) {
      throw faultAt(1, "the text is UTF-16; save it as UTF-8");
    }
    this.bytes = bytes;
    this.at = head === BYTE_ORDER_MARK ? 3 : 0;
    this.ending = bytes.includes(Byte.Newline) ? Byte.Newline : Byte.Return;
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

function checkedLine(number: number, raw: string): Line {
  if (raw.includes("\0")) throw faultAt(number, "the text has a NUL byte");
  return new Line(number, raw);
}

export function linesOfText(bytes: Buffer): Line[] {
  const reader = new LineReader(bytes);
  if (bytes.length > LARGEST_TEXT) throw new TextError("the text is larger than 1 MiB");
  const lines: Line[] = [];
  while (reader.hasMore()) {
    const raw = reader.next();
    lines.push(checkedLine(reader.number, raw));
  }
  return lines;
}

export function linesOfFile(host: Host, path: string): Line[] {
  const buffer = Buffer.alloc(LARGEST_TEXT + 1);
  const size = host.readFile(path, buffer);
  if (size < 0) throw new TextError(`cannot be read: ${host.describeErrno(-size)}`);
  const bytes = buffer.subarray(0, size);
  const reader = new LineReader(bytes);
  return reader.isAtScript() ? linesOfScript(reader, size > LARGEST_TEXT) : linesOfText(bytes);
}

/** The first run of `##` lines that has a usage line. A script may be larger than a text, if that run ends in time. */
function linesOfScript(reader: LineReader, truncated: boolean): Line[] {
  let run: Line[] = [];
  let hasUsage = false;
  while (reader.hasMore()) {
    const raw = uncommented(reader.next());
    if (raw !== undefined) {
      const line = checkedLine(reader.number, raw);
      run.push(line);
      hasUsage = hasUsage || isUsageLine(line);
    } else if (hasUsage) {
      return run;
    } else if (run.length > 0) {
      run = [];
    }
  }
  if (truncated) throw new TextError("no help text ends within the first 1 MiB");
  if (!hasUsage) throw faultAt(1, "this script has no '## Usage:' line");
  return run;
}

/** Undefined for any other line, and for a banner of `###`. */
function uncommented(raw: string): string | undefined {
  const start = skipSpaces(raw, 0);
  if (raw.slice(start, start + 2) !== "##" || raw.charAt(start + 2) === "#") return undefined;
  const rest = raw.slice(start + 2);
  return rest.slice(rest.startsWith("\xc2\xa0") ? 2 : rest.startsWith(" ") || rest.startsWith("\xa0") ? 1 : 0);
}
