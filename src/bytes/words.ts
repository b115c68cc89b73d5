import { Byte } from "./byte.ts";
import { bytesOf, textOf } from "./text.ts";

function findStarts(bytes: Buffer, count: number): Int32Array {
  const starts = new Int32Array(count + 1);
  let word = 1;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] === Byte.Nul) starts[word++] = at + 1;
  }
  return starts;
}

/**
 * An argument vector in one buffer, since an object for each argument costs more than parsing it.
 * Every word ends in NUL, so a reader may always look one byte past a byte that is not NUL.
 */
export class Words {
  readonly bytes: Buffer;
  readonly count: number;
  /** Where each word starts, and last where one more would. */
  readonly starts: Int32Array;

  constructor(bytes: Buffer, count: number, starts: Int32Array = findStarts(bytes, count)) {
    this.bytes = bytes;
    this.count = count;
    this.starts = starts;
  }

  start(word: number): number {
    return this.starts[word];
  }

  /** Where the word's NUL is. */
  end(word: number): number {
    return this.starts[word + 1] - 1;
  }

  text(word: number): string {
    return textOf(this.bytes, this.start(word), this.end(word));
  }

  startsWithDash(word: number): boolean {
    return this.bytes[this.starts[word]] === Byte.Dash;
  }

  /** The first word from `first` on that starts with a dash, or `count`. */
  nextDashWord(first: number): number {
    const bytes = this.bytes;
    const starts = this.starts;
    const count = this.count;
    let word = first;
    while (word < count && bytes[starts[word]] !== Byte.Dash) word++;
    return word;
  }
}

/** A command line that is not the process's own. */
export function commandLineOf(texts: string[]): Words {
  return new Words(bytesOf(`${texts.join("\0")}\0`), texts.length);
}
