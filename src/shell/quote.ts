import { Byte } from "../bytes/byte.ts";
import type { Words } from "../bytes/words.ts";
import type { Output } from "./output.ts";

export enum Quoting {
  None,
  Sh,
  Tcsh,
}

export function writeWord(out: Output, quoting: Quoting, source: Buffer, from: number, to: number): void {
  if (quoting === Quoting.None) {
    out.bytes(source, from, to);
    return;
  }
  out.byte(Byte.Quote);
  if (quoting === Quoting.Sh && !hasQuote(source, from | 0, to | 0)) out.bytes(source, from, to);
  else writeEscaped(out, quoting, source, from | 0, to | 0);
  out.byte(Byte.Quote);
}

/** Writes a run of words, each after a space. */
export function writeWords(out: Output, quoting: Quoting, words: Words, first: number, end: number): void {
  const source = words.bytes;
  const plain = quoting === Quoting.Sh && !hasQuote(source, words.start(first), words.start(end));
  for (let word = first | 0; word < end; word++) {
    const from = words.starts[word];
    const to = words.starts[word + 1] - 1;
    const used = out.used;
    const size = to - from + 3;
    // Long lists of file names take this branch, which asks for room once.
    if (plain && used + size <= out.buffer.length) {
      out.buffer[used] = Byte.Space;
      out.buffer[used + 1] = Byte.Quote;
      source.copy(out.buffer, used + 2, from, to);
      out.buffer[used + size - 1] = Byte.Quote;
      out.used = used + size;
    } else {
      out.byte(Byte.Space);
      writeWord(out, quoting, source, from, to);
    }
  }
}

/** A byte string as one word of sh. */
export function quoted(text: string): string {
  if (text === "") return "''";
  return `'${text.includes("'") ? text.split("'").join("'\\''") : text}'`;
}

/** Buffer's search looks at many bytes a step, but costs more to start. */
function hasQuote(source: Buffer, from: number, to: number): boolean {
  if (to - from > 64) return source.subarray(from, to).includes(Byte.Quote);
  for (let at = from; at < to; at++) {
    if (source[at] === Byte.Quote) return true;
  }
  return false;
}

function writeEscaped(out: Output, quoting: Quoting, source: Buffer, from: number, to: number): void {
  const tcsh = quoting === Quoting.Tcsh;
  for (let at = from; at < to; at++) {
    const byte = source[at];
    if (tcsh && (byte === Byte.Backslash || byte === Byte.Newline)) {
      out.text(byte === Byte.Newline ? "\\n" : "\\\\");
    } else if (byte === Byte.Quote || (tcsh && isSpecialInTcsh(byte))) {
      out.byte(Byte.Quote);
      out.byte(Byte.Backslash);
      out.byte(byte);
      out.byte(Byte.Quote);
    } else {
      out.byte(byte);
    }
  }
}

function isSpecialInTcsh(byte: number): boolean {
  return byte === Byte.Bang || byte === Byte.Space || (byte >= Byte.Tab && byte <= Byte.Return);
}
