import { Byte } from "../bytes/byte.ts";
import { Arity } from "./arity.ts";
import type { OptionTable } from "./option-table.ts";

/** Declares the letters of a getopt(3) optstring whose `+` or `-` has been taken off. */
export function declareLetters(table: OptionTable, source: Buffer, from: number, to: number): void {
  for (let at = from; at < to; at++) {
    const letter = source[at];
    const following = at + 1 < to ? source[at + 1] : Byte.Nul;
    let arity: Arity = Arity.Flag;
    if (letter === Byte.Colon || letter === Byte.Semicolon) arity = Arity.Punctuation;
    else if (letter === Byte.UpperW && following === Byte.Semicolon) arity = Arity.LongName;
    else if (following === Byte.Colon) {
      arity = at + 2 < to && source[at + 2] === Byte.Colon ? Arity.Optional : Arity.Required;
    }
    table.addLetter(letter, arity);
  }
}

/** Declares the names in a value of -l. False if one of them is empty but for its colons. */
export function declareLongs(table: OptionTable, source: Buffer, from: number, to: number): boolean {
  const longs = table.longs;
  let start = from;
  for (let at = from; at <= to; at++) {
    if (at < to && !isSeparator(source[at])) continue;
    if (at > start) {
      let end = at;
      while (end > start && at - end < 2 && source[end - 1] === Byte.Colon) end--;
      if (end === start) return false;
      const arity = end === at ? Arity.Flag : end === at - 1 ? Arity.Required : Arity.Optional;
      // Each has a meaning of its own: even a name declared twice makes its abbreviations ambiguous.
      longs.add(source, start, end, arity, longs.count, 0);
    }
    start = at + 1;
  }
  return true;
}

function isSeparator(byte: number): boolean {
  return byte === Byte.Comma || byte === Byte.Space || byte === Byte.Tab || byte === Byte.Newline;
}
