// Reads the `NAME=value` lines of a dotenv file. Nothing in it is run or expanded. emit/parser/dotenv.sh does the same.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { isSpace, skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { textOf } from "../../bytes/text.ts";
import { BYTE_ORDER_MARK } from "../../bytes/unicode.ts";
import { FileKind, type Host } from "../../host/host.ts";
import { ArgumentError } from "../errors.ts";

const LARGEST_FILE = 1048576;

export class Dotenv {
  readonly values: Map<string, string> = new Map<string, string>();
  private readonly lineNumbers: Map<string, number> = new Map<string, number>();
  private lines: string[] = [];
  /** How many of them have been read. */
  private count: number = 0;

  /** Only the `wanted` names are kept. */
  constructor(
    private readonly path: string,
    private readonly wanted: string[],
  ) {}

  /** For a message, after a label. */
  describeOrigin(name: string): string {
    return ` (from ${this.path}, line ${this.lineNumbers.get(name) ?? 0})`;
  }

  /** False if the file cannot be read. */
  read(host: Host): boolean {
    const expected = host.fileKind(this.path) === FileKind.Other ? host.fileSize(this.path) : -1;
    if (expected < 0) return false;
    const buffer = Buffer.alloc((expected > 0 ? Math.min(expected, LARGEST_FILE) : LARGEST_FILE) + 1);
    const size = host.readFile(this.path, buffer);
    if (size < 0) return false;
    if (size > LARGEST_FILE) throw new ArgumentError(`${this.path} is larger than 1 MiB`);
    const text = textOf(buffer, 0, size);
    this.lines = (text.startsWith(BYTE_ORDER_MARK) ? text.slice(BYTE_ORDER_MARK.length) : text).split("\n");
    while (this.count < this.lines.length) this.readAssignment();
    return true;
  }

  /** The line itself is not shown, as it may hold a secret. */
  private mistake(line: number, expected: string): ArgumentError {
    return new ArgumentError(`${this.path}, line ${line}: expected ${expected}`);
  }

  /** A shell knows a carriage return only as a control character. With one inside a line, the file has odd line ends. */
  private nextLine(): string {
    const whole = this.lines[this.count++]!;
    const line = isControl(whole.charCodeAt(whole.length - 1)) ? whole.slice(0, -1) : whole;
    for (let at = 0; at < line.length; at++) {
      if (isControl(line.charCodeAt(at))) throw this.mistake(this.count, "UTF-8 text with LF or CRLF line ends");
    }
    return line;
  }

  private readAssignment(): void {
    const line = this.nextLine();
    const number = this.count;
    let from = skipSpaces(line, 0);
    if (from === line.length || line.charAt(from) === "#") return;
    const isExported = line.slice(from, from + 6) === "export" && isSpace(line.charCodeAt(from + 6));
    if (isExported) from += 6;
    const equals = line.indexOf("=");
    const name = trimmed(line.slice(from, equals < 0 ? line.length : equals));
    if (!isName(name) || (equals < 0 && !isExported)) throw this.mistake(number, "NAME=value");
    if (equals < 0) return;
    const rest = line.slice(equals + 1);
    const start = skipSpaces(rest, 0);
    const isQuoted = rest.charAt(start) === '"' || rest.charAt(start) === "'";
    const value = isQuoted ? this.readQuoted(rest.slice(start), name) : trimmed(rest.split(" #")[0]!.split("\t#")[0]!);
    if (!this.wanted.includes(name)) return;
    this.values.set(name, value);
    this.lineNumbers.set(name, number);
  }

  /** As in sh, it may go on over lines, and in double quotes a backslash escapes a few characters. */
  private readQuoted(first: string, name: string): string {
    const number = this.count;
    const quote = first.charAt(0);
    let value = "";
    let line = first;
    let at = 1;
    while (line.charAt(at) !== quote) {
      if (at < line.length) {
        const isEscape =
          quote === '"' && line.charAt(at) === "\\" && at + 1 < line.length && '"\\$`'.includes(line.charAt(at + 1));
        value += line.charAt(isEscape ? at + 1 : at);
        at += isEscape ? 2 : 1;
        continue;
      }
      if (this.count === this.lines.length) throw this.mistake(number, "a closing quote");
      value += "\n";
      line = this.nextLine();
      at = 0;
    }
    const after = skipSpaces(line, at + 1);
    if (after < line.length && line.charAt(after) !== "#" && this.wanted.includes(name))
      throw this.mistake(this.count, "nothing after the closing quote");
    return value;
  }
}

function isControl(code: number): boolean {
  return (code < 32 && code !== 9) || code === 127;
}

/** Other programs that share the file may have names with dots or dashes. */
function isName(name: string): boolean {
  for (let at = 0; at < name.length; at++) {
    if (!isAlphanumeric(name.charCodeAt(at)) && !"_.-".includes(name.charAt(at))) return false;
  }
  return name !== "";
}
