// Reads the `NAME=value` lines of dotenv files. Nothing in them is run. emit/parser/dotenv.sh does the same.
import { isAlphanumeric, isDigit } from "../../bytes/characters.ts";
import { isAmong, isSpace, skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { textOf } from "../../bytes/text.ts";
import { BYTE_ORDER_MARK } from "../../bytes/unicode.ts";
import { FileKind, type Host } from "../../host/host.ts";
import { ArgumentError } from "../errors.ts";
import type { Parameter } from "../spec/parameter.ts";

const LARGEST_FILE = 1048576;
const PLAIN_TEXT = "UTF-8 text with LF or CRLF line ends";
export const NOT_EXPANDED: string =
  "$NAME and \\n are not expanded; if you mean them as they are, put the value in single quotes";

/** What separates the files in the default or the variable of a `[dotenv]` option; empty if those name one. */
export function pathSeparator(option: Parameter): string {
  return option.separator === "" && option.valueCount > 1 ? " " : option.separator;
}

export function pathsIn(option: Parameter, text: string): string[] {
  const separator = pathSeparator(option);
  return (separator === "" ? [text] : text.split(separator)).filter((path: string): boolean => path !== "");
}

/** A value in a file. */
export class Entry {
  value: string = "";
  /** The file and the line, for a message. */
  readonly place: string;
  /** It is in single quotes, so not even `~` means anything. */
  isLiteral: boolean = false;
  /** It has something like `$HOME` or `\n`, which other tools expand and we do not. */
  looksExpandable: boolean = false;

  constructor(place: string) {
    this.place = place;
  }
}

/** What the files read so far say of the `wanted` variables. The last line for a name wins. */
export class Dotenv {
  readonly entries: Map<string, Entry> = new Map<string, Entry>();
  readonly warnings: string[] = [];
  private path: string = "";
  private lines: string[] = [];
  /** How many of them have been read. */
  private count: number = 0;

  constructor(private readonly wanted: string[]) {}

  /** False if the file cannot be read. */
  read(host: Host, path: string): boolean {
    const expected = host.fileKind(path) === FileKind.Other ? host.fileSize(path) : -1;
    if (expected < 0) return false;
    const buffer = Buffer.alloc((expected > 0 ? Math.min(expected, LARGEST_FILE) : LARGEST_FILE) + 1);
    const size = host.readFile(path, buffer);
    if (size < 0) return false;
    if (size > LARGEST_FILE) throw new ArgumentError(`${path} is larger than 1 MiB`);
    const text = textOf(buffer, 0, size);
    this.path = path;
    if (text.startsWith("\xff\xfe") || text.startsWith("\xfe\xff")) throw this.mistake(1, PLAIN_TEXT);
    this.lines = (text.startsWith(BYTE_ORDER_MARK) ? text.slice(BYTE_ORDER_MARK.length) : text).split("\n");
    this.count = 0;
    while (this.count < this.lines.length) this.readLine();
    return true;
  }

  /** The line itself is not shown, as it may hold a secret. */
  private mistake(line: number, expected: string): ArgumentError {
    return new ArgumentError(`${this.placeOf(line)}: expected ${expected}`);
  }

  private placeOf(line: number): string {
    return `${this.path}, line ${line}`;
  }

  /** A shell knows a carriage return only as a control character. With one inside a line, the file has odd line ends. */
  private nextLine(): string {
    const whole = this.lines[this.count++]!;
    const line = isControl(whole.charCodeAt(whole.length - 1)) ? whole.slice(0, -1) : whole;
    for (let at = 0; at < line.length; at++) {
      if (isControl(line.charCodeAt(at))) throw this.mistake(this.count, PLAIN_TEXT);
    }
    return line;
  }

  private readLine(): void {
    const line = this.nextLine();
    const name = assignedName(line);
    if (name === "") {
      if (this.meansToAssign(line)) throw this.mistake(this.count, "NAME=value");
      return;
    }
    const entry = new Entry(this.placeOf(this.count));
    const rest = line.slice(line.indexOf("=") + 1);
    const start = skipSpaces(rest, 0);
    const isWanted = this.wanted.includes(name);
    if (isAmong("\" '", rest.charAt(start))) this.readQuoted(rest.slice(start), entry, isWanted);
    else readBare(rest, entry);
    if (isWanted) this.entries.set(name, entry);
  }

  /** Of a line that is no assignment: `PORT: 1` and `set PORT=1` are mistakes, but `[main]` is for some other tool. */
  private meansToAssign(line: string): boolean {
    if (isAmong("# ;", line.charAt(skipSpaces(line, 0)))) return false;
    if (withoutExport(line) !== trimmed(line) && isName(withoutExport(line))) return false;
    let word = "";
    for (const character of `${line.split("=")[0]!.split(":")[0]!} `.split("")) {
      if (!isName(character) && this.wanted.includes(word)) return true;
      word = isName(character) ? word + character : "";
    }
    return false;
  }

  /** As in sh, it may go on over lines. A quote that was left open must not hide a wanted line without a word. */
  private readQuoted(first: string, entry: Entry, isWanted: boolean): void {
    const opening = this.count;
    const quote = first.charAt(0);
    let hidden = 0;
    let line = first;
    let end = readInQuotes(line, 1, quote, entry);
    while (end === line.length && this.count < this.lines.length) {
      entry.value += "\n";
      line = this.nextLine();
      if (hidden === 0 && this.wanted.includes(assignedName(line))) hidden = this.count;
      end = readInQuotes(line, 0, quote, entry);
    }
    entry.isLiteral = quote === "'";
    const isClosed = end < line.length;
    const after = trimmed(line.slice(end + 1));
    if (isClosed && (after === "" || after.startsWith("#"))) {
      if (hidden > 0)
        this.warnings.push(
          `warning: ${this.placeOf(hidden)}: this sets nothing, as it is inside the quotes from line ${opening}`,
        );
    } else if (hidden > 0 || (isWanted && !isClosed)) {
      throw this.mistake(opening, "a closing quote");
    } else if (isWanted) {
      throw this.mistake(this.count, "nothing after the closing quote");
    }
  }
}

function readBare(text: string, entry: Entry): void {
  const value = trimmed(text.split(" #")[0]!.split("\t#")[0]!);
  entry.value = value;
  entry.looksExpandable = value.includes("\\n");
  for (let at = 0; at < value.length; at++) {
    if (startsExpansion(value, at)) entry.looksExpandable = true;
  }
}

/** Adds to the entry what the line has inside the quotes. Gives the place of the closing quote, or the line's length. */
function readInQuotes(line: string, from: number, quote: string, entry: Entry): number {
  let at = from;
  while (at < line.length) {
    const isEscape = quote === '"' && line.charAt(at) === "\\";
    const apostrophe = quote === "'" ? apostropheLength(line, at) : 0;
    if (apostrophe > 0) {
      entry.value += "'";
      at += apostrophe;
    } else if (line.charAt(at) === quote) {
      break;
    } else if (isEscape && isAmong('" \\ $ `', line.charAt(at + 1))) {
      entry.value += line.charAt(at + 1);
      at += 2;
    } else {
      if (isEscape ? isAmong("n r t", line.charAt(at + 1)) : quote === '"' && startsExpansion(line, at))
        entry.looksExpandable = true;
      entry.value += line.charAt(at++);
    }
  }
  return at;
}

/** Inside single quotes, getopt and the shells write an apostrophe in one way, and Python in another. 0 if there is none. */
function apostropheLength(line: string, at: number): number {
  if (line.charAt(at) !== "'") return 0;
  if (line.slice(at, at + 4) === "'\\''") return 4;
  return line.slice(at, at + 5) === `'"'"'` ? 5 : 0;
}

/** `$NAME`, `${` or `$(`. */
function startsExpansion(text: string, at: number): boolean {
  if (text.charAt(at) !== "$") return false;
  const next = text.charCodeAt(at + 1);
  return (isAlphanumeric(next) && !isDigit(next)) || isAmong("_ { (", text.charAt(at + 1));
}

/** Empty unless the line is `NAME=...` or `export NAME=...`. */
function assignedName(line: string): string {
  const equals = line.indexOf("=");
  const name = equals < 0 ? "" : withoutExport(line.slice(0, equals));
  return isName(name) ? name : "";
}

/** And without spaces at either end. */
function withoutExport(text: string): string {
  const words = trimmed(text);
  return words.startsWith("export") && isSpace(words.charCodeAt(6)) ? trimmed(words.slice(6)) : words;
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
