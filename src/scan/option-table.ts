import { Arity } from "./arity.ts";
import { LongOptions } from "./long-options.ts";

/** The options that a scanner knows. */
export class OptionTable {
  /** An `Arity` for each byte. */
  readonly letters: Buffer = Buffer.alloc(256);
  readonly longs: LongOptions = new LongOptions();

  /** The first declaration of a letter stands. */
  addLetter(letter: number, arity: Arity): void {
    if (this.letters[letter] === Arity.Undeclared) this.letters[letter] = arity;
  }
}
