// A help text in the making. Each entry has wordings in reserve, and the reader decides which one stands:
// the text is read back, and whatever it misreads or objects to gives way to its next wording.
import { trimmedEnd } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import type { ScriptOption } from "../../script/trace/options.ts";
import type { Diagnostic } from "../../usage/read/diagnostics.ts";
import { readSpec } from "../../usage/read/read-spec.ts";
import { Reading } from "../../usage/read/reading.ts";
import type { OptionName } from "../../usage/spec/parameter.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import type { Finding } from "../check/finding.ts";
import { ADD_THE_FLAG } from "../check/rules/wrapped-command.ts";
import { findingsOfText } from "../check/text.ts";
import { linesOf } from "../read-help.ts";

const WIDEST_TERM = 28;
const MOST_ROUNDS = 12;

export class Entry {
  /** Those that an option's row is to declare, and the command that they are for. */
  options: ScriptOption[] = [];
  command: string = "";
  isUsage: boolean = false;
  /** With the placeholder as the author wrote it, which the reader might take for more than a name. */
  termOnPage: string = "";
  /** Past the last wording, the entry is left out. */
  choice: number = 0;

  /** `term` is what starts a row; it is empty for any other line. */
  constructor(
    readonly term: string,
    readonly wordings: string[],
  ) {}
}

export function plainLine(text: string): Entry {
  return new Entry("", [text]);
}

export class Sheet {
  readonly entries: Entry[] = [];
  /** Of the latest reading. */
  lines: string[] = [];
  private owners: Entry[] = [];

  /** With `isForAuthor`, --check must have no warning for the text; else it is enough that it is read right. */
  settle(request: Request, isForAuthor: boolean): Spec {
    for (let round = 0; ; round++) {
      this.layOut();
      const reading = new Reading();
      reading.knownName = request.name ?? "";
      reading.strict = request.strict;
      reading.oneDashLong = request.dialect.oneDashLong;
      reading.thorough = true;
      const lines = linesOf(this.lines);
      const spec = readSpec(lines, reading);
      const diagnostics = reading.diagnostics;
      let objections = diagnostics.faults().map((each: Diagnostic): number => each.line);
      if (objections.length === 0) objections = this.misread(spec);
      if (objections.length === 0 && isForAuthor) {
        const warnings = findingsOfText(spec, lines, diagnostics, request);
        const isWrapper = warnings.some((each: Finding): boolean => each.message.endsWith(ADD_THE_FLAG));
        request.stopAtOperand = request.stopAtOperand || isWrapper;
        objections = isWrapper ? [0] : warnings.map((each: Finding): number => each.location.line);
      }
      if (objections.length === 0 || round === MOST_ROUNDS) return spec;
      this.giveWay(objections);
    }
  }

  entryAt(line: number): Entry {
    return this.owners[line - 1]!;
  }

  private giveWay(lines: number[]): void {
    const owners = lines
      .filter((line: number): boolean => line > 0 && line <= this.owners.length)
      .map((line: number): Entry => this.owners[line - 1]!);
    const choices = owners.map((entry: Entry): number => entry.choice + 1);
    for (let at = 0; at < owners.length; at++) owners[at]!.choice = choices[at]!;
  }

  private layOut(): void {
    const shown = this.entries.filter((entry: Entry): boolean => entry.choice < entry.wordings.length);
    let width = 0;
    for (const entry of shown) width = entry.term.length > WIDEST_TERM ? width : Math.max(width, entry.term.length);
    const margin = " ".repeat(width + 4);
    this.lines = [];
    this.owners = [];
    for (const entry of shown) {
      const texts = entry.wordings[entry.choice]!.split("\n");
      if (entry.term.length > width && texts[0]! !== "") this.addLine(entry, `  ${entry.term}`);
      for (let at = 0; at < texts.length; at++) {
        const isBeside = at === 0 && (entry.term.length <= width || texts[0]! === "");
        const lead =
          entry.term === "" ? "" : isBeside ? `  ${entry.term}${margin.slice(entry.term.length + 2)}` : margin;
        this.addLine(entry, lead + texts[at]!);
      }
    }
    while (this.lines.length > 0 && this.lines[this.lines.length - 1]! === "") this.lines.pop();
  }

  private addLine(entry: Entry, text: string): void {
    const line = text.slice(0, trimmedEnd(text));
    if (line === "" && (this.lines.length === 0 || this.lines[this.lines.length - 1]! === "")) return;
    this.lines.push(line);
    this.owners.push(entry);
  }

  /** The lines that declare an option or a command that nobody meant; or else the rows that do not declare theirs. */
  private misread(spec: Spec): number[] {
    const lines: number[] = [];
    const commands = new Map<string, Command>();
    for (const command of spec.commands) {
      commands.set(command.path, command);
      for (const option of command.options) {
        const isMeant =
          option.line > 0 &&
          this.owners[option.line - 1]!.options.some(
            (each: ScriptOption): boolean => keyOfName(each.name) === option.names[0]!.text,
          );
        if (!isMeant) lines.push(option.line);
      }
      for (const form of command.forms) {
        if (!this.owners[form.line - 1]!.isUsage) lines.push(form.line);
      }
    }
    const isClean = lines.length === 0;
    for (let at = 0; isClean && at < this.lines.length; at++) {
      const entry = this.owners[at]!;
      const command = commands.get(entry.command);
      if (command !== undefined && !entry.options.every((option: ScriptOption): boolean => isDeclared(command, option)))
        lines.push(at + 1);
    }
    return lines;
  }
}

/** A spec gives every long name two dashes. */
export function keyOfName(name: string): string {
  return name.length > 2 && !name.startsWith("--") ? `-${name}` : name;
}

function isDeclared(command: Command, option: ScriptOption): boolean {
  const key = keyOfName(option.name);
  const names = command.optionsByName.get(key)?.names ?? [];
  return names.some((name: OptionName): boolean => name.text === key && name.arity === option.arity);
}
