// One thing that --check has to say about one place in a file.

export enum Severity {
  /** Something was not checked. It does not change the exit status. */
  Note,
  Warning,
  /** The script or its help text cannot be used at all. */
  Error,
}

export class Finding {
  /** The arguments that show the bug, without the script's name. An empty array means a call with no arguments. */
  example: string[] | undefined = undefined;
  /** The kind that an earlier release gave this finding. A `# getopt: ignore` comment for that kind silences it too. */
  formerKind: string = "";

  constructor(
    readonly file: string,
    /** Both count from 1. */
    readonly line: number,
    readonly column: number,
    readonly severity: Severity,
    readonly kind: string,
    /** What is wrong, and how to fix it. */
    readonly message: string,
  ) {}
}

export function severityName(severity: Severity): string {
  return severity === Severity.Note ? "note" : severity === Severity.Warning ? "warning" : "error";
}
