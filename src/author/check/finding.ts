// One thing that --check has to say about one place in a file.
import type { Script } from "../../script/syntax/tree.ts";

export const LONGEST_SOURCE = 400;

export enum Severity {
  /** Something was not checked. It does not change the exit status. */
  Note,
  Warning,
  /** The script or its help text cannot be used at all. */
  Error,
}

export class Location {
  constructor(
    readonly file: string,
    /** Both count from 1, and the column counts bytes. */
    readonly line: number,
    readonly column: number,
    /** The line itself, for a terminal. A very long one is cut off. */
    readonly source: string,
  ) {}
}

export class Finding {
  /** The arguments that show the bug, without the script's name. An empty array means a call with no arguments. */
  example: string[] | undefined = undefined;
  /** The kind that an earlier release gave this finding. A `# getopt: ignore` comment for that kind silences it too. */
  formerKind: string = "";

  constructor(
    readonly location: Location,
    readonly severity: Severity,
    readonly kind: string,
    /** What is wrong, and how to fix it. */
    readonly message: string,
  ) {}
}

export function severityName(severity: Severity): string {
  return severity === Severity.Note ? "note" : severity === Severity.Warning ? "warning" : "error";
}

export function locationIn(file: string, script: Script, offset: number): Location {
  const start = script.lineStart(offset);
  const source = script.code.slice(start, Math.min(script.lineEnd(offset), start + LONGEST_SOURCE));
  return new Location(file, script.lineAt(offset), offset - start + 1, source);
}
