// For a person at a terminal: each finding with its source line, and a count at the end.
import { baseName } from "../../../bytes/text.ts";
import type { Invocation } from "../../../cli/invocation.ts";
import { printable } from "../../../usage/emit/display.ts";
import { type Finding, type Location, Severity, severityName } from "../finding.ts";
import { counted } from "../wording.ts";
import { Format } from "./format.ts";

const BOLD = "1";
const FAINT = "2";
const RED = "1;31";
const YELLOW = "1;33";
const CYAN = "1;36";
const TAB = "    ";

export class TerminalFormat extends Format {
  private readonly hasColour: boolean;
  private files: number = 0;
  private findings: number = 0;
  private firstKind: string = "";

  constructor(private readonly call: Invocation) {
    super();
    this.hasColour = (call.host.env("NO_COLOR") ?? "") === "" && call.host.env("TERM") !== "dumb";
  }

  addFile(findings: Finding[]): void {
    // The table comes first, and each file's findings appear as soon as they are known.
    this.call.out.flush();
    for (const finding of findings) this.show(finding);
    this.call.err.flush();
    this.files++;
    this.findings += findings.length;
    if (this.firstKind === "" && findings.length > 0) this.firstKind = findings[0]!.kind;
  }

  finish(): void {
    const err = this.call.err;
    const explain = `${baseName(this.call.name())} --explain ${this.firstKind}`;
    if (this.findings > 0) err.text(`To learn about a kind of finding, run: ${explain}\n`);
    const findings = this.findings === 0 ? "no findings" : counted(this.findings, "finding");
    err.text(`${this.painted(BOLD, `Checked ${counted(this.files, "file")}: ${findings}`)}\n`);
  }

  private show(finding: Finding): void {
    const location = finding.location;
    const colour = finding.severity === Severity.Error ? RED : finding.severity === Severity.Warning ? YELLOW : CYAN;
    const where = this.painted(BOLD, `${printable(location.file)}:${location.line}:`);
    const severity = this.painted(colour, `${severityName(finding.severity)}:`);
    const kind = this.painted(FAINT, `[${finding.kind}]`);
    this.call.err.text(
      `${where} ${severity} ${printable(finding.message)} ${kind}\n${this.excerpt(location, colour)}\n`,
    );
  }

  /** The source line, and a caret below the column. */
  private excerpt(location: Location, colour: string): string {
    if (location.source === "") return "";
    const number = `${location.line}`;
    const line = `${this.painted(FAINT, `  ${number} |`)} ${shown(location.source)}\n`;
    if (location.column > location.source.length) return line;
    const indent = " ".repeat(characterCount(shown(location.source.slice(0, location.column - 1))));
    return `${line}${this.painted(FAINT, `  ${" ".repeat(number.length)} |`)} ${indent}${this.painted(colour, "^")}\n`;
  }

  private painted(colour: string, text: string): string {
    return this.hasColour ? `\x1b[${colour}m${text}\x1b[0m` : text;
  }
}

/** A script must not be able to send its own escape sequences to the terminal. */
function shown(source: string): string {
  return printable(source.split("\t").join(TAB));
}

function characterCount(utf8: string): number {
  let count = 0;
  for (let at = 0; at < utf8.length; at++) {
    const isContinuation = (utf8.charCodeAt(at) & 0xc0) === 0x80;
    if (!isContinuation) count++;
  }
  return count;
}
