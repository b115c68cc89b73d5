// A help text, found and read as a request says.
import { baseName, bytesOf } from "../bytes/text.ts";
import type { Request } from "../cli/request.ts";
import type { Output } from "../shell/output.ts";
import { readRuns } from "./dispatch/commands.ts";
import { findRuns, type Run } from "./dispatch/runs.ts";
import type { Diagnostic, Diagnostics } from "./read/diagnostics.ts";
import type { Line } from "./read/lines/line.ts";
import { Source, sourceOfFile, sourceOfText } from "./read/lines/source.ts";
import { readSpec } from "./read/read-spec.ts";
import { Reading } from "./read/reading.ts";
import type { Spec } from "./spec/spec.ts";

const LONGEST_SHOWN = 400;

export enum Status {
  Ok = 0,
  /** --check has warnings, or --embed would change the script. */
  Noted = 1,
  BadArguments = 2,
  BadText = 70,
}

export function reportTextError(err: Output, request: Request, message: string): void {
  err.text(`getopt: ${request.usageIsFile ? `${request.usage ?? ""}: ` : ""}${message}\n`);
}

function sourceOfRuns(runs: Run[]): Source {
  const source = new Source();
  source.isScript = true;
  for (const run of runs) for (const line of run.lines) source.lines.push(line);
  return source;
}

export class HelpText {
  readonly spec: Spec;
  readonly diagnostics: Diagnostics;
  readonly lines: Line[];
  /** They are a script's `##` lines. */
  readonly isFromComments: boolean;
  /** What messages start with: the file's name, if there is one. */
  private readonly place: string;

  /** `file` holds the bytes of the --usage-file, if the request has one. */
  constructor(request: Request, file: Buffer | undefined, thorough: boolean) {
    const given = request.usage ?? "";
    const runs = request.dispatch ? findRuns(file ?? bytesOf(given)) : undefined;
    const source =
      runs !== undefined ? sourceOfRuns(runs) : file === undefined ? sourceOfText(bytesOf(given)) : sourceOfFile(file);
    const reading = new Reading();
    reading.oneDashLong = request.dialect.oneDashLong;
    reading.strict = request.strict;
    reading.knownName =
      (request.name ?? "") === "" && source.isScript && file !== undefined ? baseName(given) : (request.name ?? "");
    reading.thorough = thorough;
    this.place = file === undefined ? "" : `${given}: `;
    this.lines = source.lines;
    this.isFromComments = source.isScript;
    this.spec = runs === undefined ? readSpec(source.lines, reading) : readRuns(runs, reading);
    this.diagnostics = reading.diagnostics;
    if (request.name !== undefined) this.spec.name = request.name;
  }

  /** For the jobs that need the text; --check makes findings of them instead. True if there are any. */
  reportFaults(err: Output): boolean {
    const faults = this.diagnostics.faults();
    if (faults.length > 0) this.report(err, faults);
    return faults.length > 0;
  }

  /** In the order of the text, each with its line. */
  private report(err: Output, diagnostics: Diagnostic[]): void {
    const byLine = new Map<number, string[]>();
    const seen = new Set<string>();
    for (const each of diagnostics) {
      if (seen.has(`${each.line} ${each.message}`)) continue;
      seen.add(`${each.line} ${each.message}`);
      const messages = byLine.get(each.line) ?? [];
      messages.push(each.message);
      byLine.set(each.line, messages);
    }
    for (const line of this.lines) {
      for (const message of byLine.get(line.number) ?? []) {
        const shown =
          line.text.length > LONGEST_SHOWN ? `${line.content().slice(0, LONGEST_SHOWN)}...` : line.content();
        err.text(`getopt: ${this.place}line ${line.number}: ${message}\n${shown === "" ? "" : `    ${shown}\n`}`);
      }
    }
    if (this.lines.length === 0 && diagnostics.length > 0)
      err.text(`getopt: ${this.place}line 1: ${diagnostics[0]!.message}\n`);
  }
}
