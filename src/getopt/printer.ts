import { Byte } from "../bytes/byte.ts";
import { bytesOf } from "../bytes/text.ts";
import type { Request } from "../cli/request.ts";
import type { LongOptions } from "../scan/long-options.ts";
import type { Scanner } from "../scan/scanner.ts";
import type { Output } from "../shell/output.ts";
import { Quoting, writeWord, writeWords } from "../shell/quote.ts";

/** Prints the parts of getopt's one line of output, each after a space. */
export class Printer {
  private readonly out: Output;
  private readonly scanner: Scanner;
  private readonly longs: LongOptions;
  private readonly quoting: Quoting;
  private readonly enabled: boolean;
  private readonly joined: boolean;

  constructor(out: Output, scanner: Scanner, request: Request) {
    this.out = out;
    this.scanner = scanner;
    this.longs = scanner.table.longs;
    this.quoting = request.unquoted ? Quoting.None : request.isForCsh() ? Quoting.Tcsh : Quoting.Sh;
    this.enabled = !request.quietOutput;
    this.joined = request.joined;
  }

  letter(letter: number): void {
    if (this.enabled) this.out.threeBytes(Byte.Space, Byte.Dash, letter);
  }

  /** The current long option, by its full name. */
  long(): void {
    if (!this.enabled) return;
    const option = this.scanner.long;
    this.letter(Byte.Dash);
    this.out.bytes(this.longs.names, this.longs.start(option), this.longs.end(option));
  }

  /** The current option's value. */
  value(): void {
    const scanner = this.scanner;
    const separator = this.joined ? Byte.Equals : Byte.Space;
    if (scanner.valueStart >= 0) this.range(separator, scanner.words.bytes, scanner.valueStart, scanner.valueEnd);
    else if (!this.joined) this.range(separator, scanner.words.bytes, 0, 0);
  }

  word(word: number): void {
    this.words(word, word + 1);
  }

  words(first: number, end: number): void {
    if (this.enabled) writeWords(this.out, this.quoting, this.scanner.words, first, end);
  }

  text(text: string): void {
    const bytes = bytesOf(text);
    this.range(Byte.Space, bytes, 0, bytes.length);
  }

  endOptions(): void {
    this.letter(Byte.Dash);
  }

  endLine(): void {
    if (this.enabled) this.out.byte(Byte.Newline);
  }

  private range(separator: number, source: Buffer, from: number, to: number): void {
    if (!this.enabled) return;
    this.out.byte(separator);
    writeWord(this.out, this.quoting, source, from, to);
  }
}
