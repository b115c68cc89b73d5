import { textOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import { type Request, Status, UnknownPolicy } from "../cli/request.ts";
import { localFormats } from "../locale/messages.ts";
import { takesValue } from "../scan/arity.ts";
import { errorLine } from "../scan/diagnostic.ts";
import { Scanner, Spelling, Token } from "../scan/scanner.ts";
import { type Modes, Ordering, readOptstring } from "./optstring.ts";
import { Printer } from "./printer.ts";

/** Declared letters that util-linux mistakes for the other things that getopt(3) returns. */
enum Sentinel {
  Operand = 1,
  Error = 63,
  End = 255,
}

/** The classic job: print a script's options one by one, then `--`, then its operands. */
export class Normalizer {
  private readonly call: Invocation;
  private readonly request: Request;
  private readonly posixlyCorrect: boolean;
  private readonly modes: Modes;
  private readonly scanner: Scanner;
  private readonly printer: Printer;
  /** 1 for each word that waits for the `--`. getopt(3) moves them instead, in quadratic time. */
  private readonly deferred: Buffer;
  /** Looked up at the first error. */
  private formats: string[] | undefined = undefined;
  private status: Status = Status.Ok;

  constructor(call: Invocation, request: Request) {
    this.call = call;
    this.request = request;
    this.posixlyCorrect = call.host.env("POSIXLY_CORRECT") !== undefined;
    this.modes = readOptstring(request, call.words.bytes, this.posixlyCorrect);
    this.scanner = new Scanner(call.words, request.firstParameter, request.table, request.dialect);
    this.deferred = Buffer.alloc(call.words.count + 1);
    this.printer = new Printer(call.out, this.scanner, request);
  }

  run(): Status {
    const firstUnread = this.printOptions();
    const printer = this.printer;
    const deferred = this.deferred;
    printer.endOptions();
    for (let word = 0; word < firstUnread; word++) {
      const first = word;
      while (deferred[word] === 1) word++;
      if (word > first) printer.words(first, word);
    }
    printer.words(firstUnread, this.call.words.count);
    printer.endLine();
    return this.status;
  }

  /** Gives the word from which everything is an operand. */
  private printOptions(): number {
    const scanner = this.scanner;
    const ordering = this.modes.ordering;
    const stopAtUnknown = this.request.unknown === UnknownPolicy.Stop;
    for (;;) {
      const token = scanner.next();
      if (token === Token.End || token === Token.Terminator) return scanner.index;
      if (token === Token.Operand || token === Token.UnknownWord) {
        if (stopAtUnknown || (token === Token.Operand && ordering === Ordering.StopAtOperand)) return scanner.word;
        if (token === Token.Operand) scanner.skipOperands();
        if (ordering === Ordering.InPlace) {
          this.printer.words(scanner.word, scanner.index);
        } else {
          for (let word = scanner.word; word < scanner.index; word++) this.deferred[word] = 1;
        }
      } else if (token !== Token.Option) {
        this.fail(token);
      } else if (scanner.spelling !== Spelling.Letter) {
        this.printer.long();
        if (takesValue(scanner.table.longs.arity(scanner.long))) this.printer.value();
      } else if (scanner.letter === Sentinel.End) {
        for (let word = 0; word < scanner.word; word++) this.deferred[word] = 0;
        return scanner.cursor === 0 ? scanner.index : scanner.word;
      } else {
        this.printLetter(scanner.letter);
      }
    }
  }

  private printLetter(letter: number): void {
    if (letter === Sentinel.Operand) {
      this.printer.text(this.scanner.value());
    } else if (letter === Sentinel.Error) {
      this.status = Status.BadParameters;
      if (this.request.unknown === UnknownPolicy.Print) this.printUnknown();
    } else {
      this.printer.letter(letter);
      // For `+` or `-` as a letter, util-linux looks for the colon after the mode marker instead.
      const hasValue =
        letter === this.modes.marker ? this.modes.silent : takesValue(this.request.table.letters[letter]);
      if (hasValue) this.printer.value();
    }
  }

  private fail(token: Token): void {
    this.status = Status.BadParameters;
    if (this.request.unknown === UnknownPolicy.Print) {
      if (token !== Token.MissingValue || !this.modes.silent) this.printUnknown();
    } else if (!this.request.quietErrors && !this.modes.silent) {
      this.reportError(token);
    }
  }

  private reportError(token: Token): void {
    const formats = this.formats ?? localFormats(this.call.host);
    this.formats = formats;
    this.call.err.text(errorLine(formats, this.request.name ?? this.call.name(), this.scanner, token));
  }

  /** -U: the option as typed, and the word after it if that could be its value. */
  private printUnknown(): void {
    if (this.posixlyCorrect) return;
    const scanner = this.scanner;
    const words = scanner.words;
    if (scanner.spelling === Spelling.Letter || scanner.spelling === Spelling.ViaW) {
      const end = scanner.cursor === 0 ? words.end(scanner.word) : scanner.cursor;
      this.printer.text(`-${textOf(words.bytes, scanner.letterAt, end)}`);
      // `-W name` and `-? value` took a second word.
      const taken = scanner.spelling === Spelling.ViaW ? scanner.nameStart : scanner.valueStart;
      if (taken > end) this.printer.word(scanner.index - 1);
    } else {
      this.printer.word(scanner.word);
    }
    const next = scanner.index;
    if (scanner.cursor === 0 && next < words.count && !words.startsWithDash(next)) {
      this.printer.word(scanner.index++);
    }
  }
}
