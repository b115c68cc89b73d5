import { Byte } from "../bytes/byte.ts";
import { characterOf, textOf } from "../bytes/text.ts";
import type { Words } from "../bytes/words.ts";
import { Arity } from "./arity.ts";
import { Lookup } from "./long-options.ts";
import type { OptionTable } from "./option-table.ts";

export enum Token {
  End,
  /** `--`: the words from `index` on are operands. */
  Terminator,
  Operand,
  Option,
  /** With `wholeUnknown`: a word that holds an unknown option, none of which was read. */
  UnknownWord,
  Unknown,
  Ambiguous,
  MissingValue,
  UnwantedValue,
}

/** How the current option was written. */
export enum Spelling {
  Letter,
  TwoDashes,
  OneDash,
  ViaW,
}

/** The ways in which front ends read a command line differently. */
export class Dialect {
  /** When false, `--x` is the letters `-` and `x`. */
  longOptions: boolean = true;
  oneDashLong: boolean = false;
  abbreviations: boolean = true;
  wholeUnknown: boolean = false;
  /** The first word is a cluster even without a dash. */
  dashless: boolean = false;
}

/**
 * Reads one token at a time, in the order given. What an operand means for the words after it
 * is the caller's business, so nothing is permuted. The fields describe the latest token.
 */
export class Scanner {
  /** May be replaced between words, as a subcommand does. */
  table: OptionTable;
  /** The first word that has not been started. */
  index: number;
  /** Where the next letter of an unfinished cluster is in `words.bytes`, else 0. */
  cursor: number = 0;
  /** The word in which the token began. */
  word: number = 0;
  spelling: Spelling = Spelling.Letter;
  /** The letter just read and its place. For a long option it is only meaningful via -W. */
  letter: number = 0;
  letterAt: number = 0;
  /** The long option's number, or a `Lookup`. */
  long: number = Lookup.Unknown;
  /** A long name as typed. `typedEnd` is past any `=value`. */
  nameStart: number = 0;
  nameEnd: number = 0;
  typedEnd: number = 0;
  /** Negative when there is no value. */
  valueStart: number = -1;
  valueEnd: number = -1;

  readonly words: Words;
  private readonly bytes: Buffer;
  private readonly dialect: Dialect;
  private readonly dashlessWord: number;

  constructor(words: Words, first: number, table: OptionTable, dialect: Dialect) {
    this.words = words;
    this.bytes = words.bytes;
    // Natively, one caller whose number might be a fraction would make doubles of all positions.
    this.index = first | 0;
    this.table = table;
    this.dialect = dialect;
    this.dashlessWord = dialect.dashless && first < words.count && !words.startsWithDash(this.index) ? this.index : -1;
  }

  /** Goes on inside the word before `index`, where an earlier process stopped. */
  resumeCluster(offset: number): void {
    this.word = this.index - 1;
    const cursor = this.words.start(this.word) + offset;
    if (offset > 0 && cursor < this.words.end(this.word)) this.cursor = cursor | 0;
  }

  next(): Token {
    this.valueStart = -1;
    if (this.cursor !== 0) return this.readLetter();
    if (this.index >= this.words.count) return Token.End;
    this.word = this.index++;
    const bytes = this.bytes;
    const start = this.words.start(this.word);
    if (bytes[start] !== Byte.Dash) {
      return this.word === this.dashlessWord && bytes[start] !== Byte.Nul ? this.readCluster(start) : Token.Operand;
    }
    if (bytes[start + 1] === Byte.Nul) return Token.Operand;
    if (bytes[start + 1] === Byte.Dash) {
      if (bytes[start + 2] === Byte.Nul) return Token.Terminator;
      if (this.dialect.longOptions) return this.orUnknownWord(this.readLong(Spelling.TwoDashes, start + 2, this.word));
    }
    if (this.dialect.oneDashLong) {
      // A lone known letter is short. Anything else is long, unless no name fits and it starts like a cluster.
      const startsWithLetter = this.table.letters[bytes[start + 1]] !== Arity.Undeclared;
      if (!startsWithLetter || bytes[start + 2] !== Byte.Nul) {
        const token = this.readLong(Spelling.OneDash, start + 1, this.word);
        if (token !== Token.Unknown || !startsWithLetter) return this.orUnknownWord(token);
      }
    }
    return this.readCluster(start + 1);
  }

  /** After an operand: passes the plain operands that follow, so that `word` up to `index` is a run of them. */
  skipOperands(): void {
    this.index = this.words.nextDashWord(this.index);
  }

  /** The value as a byte string; empty if there is none. */
  value(): string {
    return this.valueStart < 0 ? "" : textOf(this.bytes, this.valueStart, this.valueEnd);
  }

  /** The option's letter or long name as typed, without dashes or value. */
  typedName(): string {
    if (this.spelling === Spelling.Letter) return characterOf(this.letter);
    return textOf(this.bytes, this.nameStart, this.nameEnd);
  }

  /** What stood before the name. */
  prefix(): string {
    if (this.spelling === Spelling.ViaW) return "-W ";
    return this.spelling === Spelling.TwoDashes ? "--" : "-";
  }

  private orUnknownWord(token: Token): Token {
    return token === Token.Unknown && this.dialect.wholeUnknown ? Token.UnknownWord : token;
  }

  private readCluster(start: number): Token {
    if (this.dialect.wholeUnknown && this.hasUnknownLetter(start)) return Token.UnknownWord;
    this.cursor = start;
    return this.readLetter();
  }

  private hasUnknownLetter(start: number): boolean {
    for (let at = start; this.bytes[at] !== Byte.Nul; at++) {
      const arity = this.table.letters[this.bytes[at]];
      if (arity === Arity.Undeclared || arity === Arity.Punctuation) return true;
      // The rest of the word is a value.
      if (arity !== Arity.Flag && this.word !== this.dashlessWord) break;
    }
    return false;
  }

  private readLetter(): Token {
    this.spelling = Spelling.Letter;
    this.letterAt = this.cursor++;
    this.letter = this.bytes[this.letterAt];
    if (this.bytes[this.cursor] === Byte.Nul) this.cursor = 0;
    const arity = this.table.letters[this.letter];
    if (arity === Arity.Flag) return Token.Option;
    if (arity === Arity.Undeclared || arity === Arity.Punctuation) return Token.Unknown;

    // As in tar, the letters of a dashless cluster take their values from the words after it.
    const attached = this.cursor !== 0 && this.word !== this.dashlessWord;
    if (attached) {
      this.valueStart = this.cursor;
      this.valueEnd = this.words.end(this.word);
      this.cursor = 0;
    } else if (arity !== Arity.Optional && !this.takeWordAsValue()) {
      return Token.MissingValue;
    }
    if (arity !== Arity.LongName) return Token.Option;
    return this.readLong(Spelling.ViaW, this.valueStart, attached ? this.word : this.index - 1);
  }

  private readLong(spelling: Spelling, start: number, word: number): Token {
    const bytes = this.bytes;
    const end = this.words.end(word);
    let nameEnd = start;
    while (nameEnd < end && bytes[nameEnd] !== Byte.Equals) nameEnd++;
    this.spelling = spelling;
    this.nameStart = start;
    this.nameEnd = nameEnd;
    this.typedEnd = end;
    this.valueStart = -1;
    this.long = this.table.longs.find(bytes, start, nameEnd, this.dialect.abbreviations);
    if (this.long < 0) return this.long === Lookup.Unknown ? Token.Unknown : Token.Ambiguous;

    const arity = this.table.longs.arity(this.long);
    if (nameEnd === end) return arity !== Arity.Required || this.takeWordAsValue() ? Token.Option : Token.MissingValue;
    this.valueStart = nameEnd + 1;
    this.valueEnd = end;
    return arity === Arity.Flag ? Token.UnwantedValue : Token.Option;
  }

  private takeWordAsValue(): boolean {
    if (this.index >= this.words.count) return false;
    this.valueStart = this.words.start(this.index);
    this.valueEnd = this.words.end(this.index++);
    return true;
  }
}
