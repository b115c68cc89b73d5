/** How far a line is from having been recognised for certain. */
export enum Doubt {
  None,
  /** It is a row or a usage line, but a guess or an unusual layout gave its meaning. */
  Meaning,
  /** It may be prose, or another kind of line. */
  Role,
}

const NO_EXCUSE = Doubt.Role + 1;

export class Diagnostic {
  constructor(
    readonly line: number,
    /** What is wrong, and how to mend it. */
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

  warn(line: number, message: string): void {
    this.all.push(new Diagnostic(line, message, Doubt.None, line));
  }

  /** What a line declares does not fit with the rest of the text. */
  clash(line: number, otherLine: number, message: string): void {
    this.all.push(new Diagnostic(line, message, Doubt.Meaning, otherLine));
  }

  /** A line is wrong in itself. */
  malformed(line: number, message: string): void {
    this.all.push(new Diagnostic(line, message, Doubt.Role, line));
  }

  /** The text has no usable shape. */
  fault(line: number, message: string): void {
    this.all.push(new Diagnostic(line, message, NO_EXCUSE, line));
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
