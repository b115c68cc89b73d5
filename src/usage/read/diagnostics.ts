/** Something to tell the author about one line. */
export class Diagnostic {
  readonly line: number;
  /** What is wrong, and how to mend it. */
  readonly message: string;

  constructor(line: number, message: string) {
    this.line = line;
    this.message = message;
  }
}

/** Reading goes on after a fault, so that one run reports them all. */
export class Diagnostics {
  readonly faults: Diagnostic[] = [];
  readonly warnings: Diagnostic[] = [];
  /**
   * Set while reading what version 1 of the format took for prose. A text that once opened is never refused, so a
   * fault there is only a warning.
   */
  lenient: boolean = false;

  fault(line: number, message: string): void {
    (this.lenient ? this.warnings : this.faults).push(new Diagnostic(line, message));
  }

  warn(line: number, message: string): void {
    this.warnings.push(new Diagnostic(line, message));
  }
}
