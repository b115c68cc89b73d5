/** How far a line is from having been recognised for certain. */
export enum Doubt {
  None,
  /** It is a row or a usage line, but a guess or an unusual layout gave its meaning. */
  Meaning,
  /** It may be prose, or another kind of line. */
  Role,
}

const NO_EXCUSE = Doubt.Role + 1;

/** The kind that --check gives an error, also one that doubt has turned into a warning. */
export const INVALID_TEXT: string = "invalid-help-text";

/** Each is a rule in src/author/check/rules, which explains it. */
export type WarningKind =
  | "annotation-value"
  | "ignored-annotation"
  | "invalid-help-text"
  | "missing-default"
  | "missing-name"
  | "optional-value"
  | "uncalled-function"
  | "unclear-operand"
  | "unclear-option"
  | "unclear-value"
  | "unknown-annotation";

export class Diagnostic {
  constructor(
    readonly line: number,
    readonly kind: string,
    /** What is wrong, and how to fix it. */
    readonly message: string,
    /** With this much doubt of its line, or of the other, it is only a warning. */
    readonly excuse: number,
    readonly otherLine: number,
  ) {}
}

/** Reading goes on after a fault, so that one run reports them all. Our own guess never refuses a text. */
export class Diagnostics {
  private readonly all: Diagnostic[] = [];
  private readonly doubts: Map<number, Doubt> = new Map<number, Doubt>();

  doubt(line: number, doubt: Doubt): void {
    if (doubt > this.doubtOf(line)) this.doubts.set(line, doubt);
  }

  doubtOf(line: number): Doubt {
    return this.doubts.size === 0 ? Doubt.None : (this.doubts.get(line) ?? Doubt.None);
  }

  warn(line: number, kind: WarningKind, message: string): void {
    this.all.push(new Diagnostic(line, kind, message, Doubt.None, line));
  }

  /** What a line declares does not fit with the rest of the text. */
  clash(line: number, otherLine: number, message: string): void {
    this.all.push(new Diagnostic(line, INVALID_TEXT, message, Doubt.Meaning, otherLine));
  }

  /** A line is wrong in itself. */
  malformed(line: number, message: string): void {
    this.all.push(new Diagnostic(line, INVALID_TEXT, message, Doubt.Role, line));
  }

  /** The text has no usable shape. */
  fault(line: number, message: string): void {
    this.all.push(new Diagnostic(line, INVALID_TEXT, message, NO_EXCUSE, line));
  }

  faults(): Diagnostic[] {
    return this.all.filter((each: Diagnostic): boolean => this.isFault(each));
  }

  warnings(): Diagnostic[] {
    return this.all.filter((each: Diagnostic): boolean => !this.isFault(each));
  }

  private isFault(each: Diagnostic): boolean {
    return Math.max(this.doubtOf(each.line), this.doubtOf(each.otherLine)) < each.excuse;
  }
}
