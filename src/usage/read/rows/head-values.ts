// Whether the words after an option's name are its value, or already the description.
import { isLower, lowerCased } from "../../../bytes/characters.ts";
import { skipSpaces, wordAt } from "../../../bytes/spacing.ts";
import { columnOf, isCapitalized, isGapAt, isOptionAt, isUpperWord, quotedEnd } from "../lines/notation.ts";
import { isCommonPlaceholder, isFlagWord, startsSentence } from "../lines/vocabulary.ts";
import { looksLikeAnnotation } from "./annotations.ts";
import { Guess, type OptionHead } from "./option-head.ts";
import type { RowText } from "./row-text.ts";

const MOST_PLACEHOLDER_WORDS = 4;
const NO_VALUE = -1;

/** The rules for one word. Those that give a number give the end of the value, or NO_VALUE. */
export class WordAfterName {
  private readonly text: string;
  private readonly end: number;
  private readonly word: string;
  /** Where the word after it starts. */
  private readonly next: number;

  constructor(
    private readonly head: OptionHead,
    private readonly row: RowText,
    private readonly from: number,
  ) {
    this.text = row.text;
    this.end = row.tokenEnd(from);
    this.word = row.text.slice(from, this.end);
    this.next = skipSpaces(row.text, this.end);
  }

  /** The word stands one space after the name. */
  afterSpace(): number {
    const word = this.word;
    if (word.startsWith("<") || word.startsWith("{")) return this.end;
    // `-b ...  Bees`, but not `-0 ... -9`.
    if (word === "..." && !isOptionAt(this.text, this.next)) return this.guessValue();
    if (this.isPunctuation("-:=(") || word.startsWith("..") || (word === "/" && isOptionAt(this.text, this.end + 1)))
      return NO_VALUE;
    if (word.startsWith("[")) return this.end;
    if (this.end === this.text.length) return this.lastWordIsValue() ? this.end : NO_VALUE;
    if (this.isRepeated() || this.isSetOff()) return this.end;
    const end = this.amongWords();
    if (end !== NO_VALUE) this.head.isUnusual = true;
    return end;
  }

  /** The word stands after a gap, where most rows have their description. */
  afterGap(): number {
    const opensDescription = this.next === this.end + 1 && !isGapAt(this.text, this.end) && isCapitalized(this.word);
    if (opensDescription || this.isPunctuation("-:=(#")) return NO_VALUE;
    if (!(this.next === this.text.length ? this.isLastCellValue() : this.isMiddleCellValue())) return NO_VALUE;
    this.head.isUnusual = true;
    return this.end;
  }

  /** `-a or --all`, `-a - All`, `-a [required]` */
  private isPunctuation(marks: string): boolean {
    const word = this.word;
    return word === "or" || marks.includes(word.charAt(0)) || (word.startsWith("[") && looksLikeAnnotation(word));
  }

  /** `FILE`, `$file`, `'a file'` */
  private isStyled(): boolean {
    return isUpperWord(this.word) || this.word.startsWith("$") || quotedEnd(this.text, this.from) >= 0;
  }

  /** `<file>`, `{a,b}` */
  private isAngled(): boolean {
    return this.word.length > 2 && "<{".includes(this.word.charAt(0));
  }

  /** argparse's `--tag NAME [NAME ...]` and `--tag NAME ...` */
  private isRepeated(): boolean {
    const after = this.text.slice(this.end, this.end + this.word.length + 4);
    return after.startsWith(` [${this.word}`) || after.startsWith(" ...");
  }

  /** `-o dir  Where`, `-o dir, --out dir`, `-o dir --out dir`, `-o dir : Where` */
  private isSetOff(): boolean {
    const text = this.text;
    if (isGapAt(text, this.end)) return true;
    if (isCapitalized(this.word)) return false;
    return text.charAt(this.end) !== " " || isOptionAt(text, this.end + 1) || text.charAt(this.end + 1) === ":";
  }

  /** `-o FILE`, `-o dir`, and any word that is not known to describe a flag, as in `-v verbose`. */
  private lastWordIsValue(): boolean {
    const word = this.word;
    // No description wraps after its first word.
    if (isUpperWord(word) || word.startsWith("$") || this.row.nextIndent >= 0) return true;
    if (this.row.isInDescriptionColumn(this.from)) return false;
    if (isCommonPlaceholder(word) || (!isCapitalized(word) && !isLower(word.charCodeAt(0)))) return true;
    // `-v Loud`, in a table that has `-q Say less`.
    const isDescription = isFlagWord(word) || (isCapitalized(word) && this.row.columns.hasCrampedRows);
    this.head.guessAt(isDescription ? Guess.Description : Guess.Value, word);
    if (isDescription) this.head.isUnusual = true;
    return !isDescription;
  }

  /** The hard case: one space on both sides, as in `-o file write here` and `-q be quiet`. */
  private amongWords(): number {
    const row = this.row;
    const isStyled = this.isStyled();
    if (!isStyled && row.isInDescriptionColumn(this.from)) return NO_VALUE;
    const phrase = phraseEnd(row, this.from);
    // `-c Cert file  Where it is`
    if (isCapitalized(this.word))
      return phrase >= 0 && row.isInAnyColumn(skipSpaces(this.text, phrase)) ? phrase : NO_VALUE;
    // `-o dir - Where`, `-o dir: Where`, and a head that reaches the description's column.
    if (row.endsHead(this.end) || this.word.endsWith(":") || row.isInAnyColumn(this.end + 1)) return this.end;
    // `--at X <y> Where`
    if (isStyled && furtherValuesEnd(row, this.end) > this.end && phrase < 0) return this.end;
    // `-r recipe file : Where`. Of `--at X Y  Where`, the first word.
    if (phrase >= 0) return isStyled && this.text.charAt(skipSpaces(this.text, phrase)) !== ":" ? this.end : phrase;
    if (startsSentence(this.word) || this.word === "A") return NO_VALUE;
    // `-o $dir write here`, `-o DIR [-f] ...`, `-o DIR Write here`
    const isBeforeSentence = isCapitalized(wordAt(this.text, this.end + 1));
    const isBeforeOption = this.text.slice(this.end + 1, this.end + 3) === "[-";
    if (isStyled && (!isUpperWord(this.word) || isBeforeOption || isBeforeSentence)) return this.end;
    // `-o place Write here`, `-o file write here`
    return isBeforeSentence || isCommonPlaceholder(this.word) || this.isEchoed() ? this.guessValue() : NO_VALUE;
  }

  /** `-m mods strip these mods`, `--zone ZONE work there` */
  private isEchoed(): boolean {
    if (`${this.text} `.includes(` ${this.word} `, this.end)) return true;
    return this.isStyled() && this.head.lastName().text.endsWith(lowerCased(this.word));
  }

  /** `--out   <dir>`; and `--out   DIR` with its description below. */
  private isLastCellValue(): boolean {
    const row = this.row;
    const isDescribedBelow = row.nextIndent >= 0 && row.nextIndent !== columnOf(this.text, this.from);
    const looksLikeValue = this.isAngled() || (isDescribedBelow && (this.isStyled() || this.word.startsWith("[")));
    return looksLikeValue && !row.isInDescriptionColumn(this.from);
  }

  /** `-L   package   List it`, where other rows have that last column; not `-a   all   (default)` or `-b   Bees.  Really`. */
  private isMiddleCellValue(): boolean {
    const row = this.row;
    const word = this.word;
    const after = this.text.charAt(this.next);
    if ("[(".includes(after) || (".,;:".includes(word.slice(-1)) && !word.endsWith("..."))) return false;
    const isStyled = this.isAngled() || this.isStyled() || word.startsWith("[");
    if (!isGapAt(this.text, this.end) && !row.isMarkAt(this.next) && !(this.isAngled() && after === "|")) {
      // `--out   DIR Where` with the description in its column, and `--at   <x> <y>  Where`.
      if (!isStyled || row.isInDescriptionColumn(this.from)) return false;
      return row.isInAnyColumn(this.next) || furtherValuesEnd(row, this.end) > this.end;
    }
    // `-o dir, --out   dir   Where`
    if (this.head.names[0]!.placeholder === word) return true;
    if (row.isInDescriptionColumn(this.from)) return false;
    if (isStyled || row.isInAnyColumn(this.next) || isCommonPlaceholder(word)) return true;
    if (isLower(word.charCodeAt(0))) this.head.guessAt(Guess.Description, word);
    return false;
  }

  private guessValue(): number {
    this.head.isUnusual = true;
    this.head.guessAt(Guess.Value, this.word);
    return this.end;
  }
}

/** The end of a few words that a mark or the description's column follows, as in `-r recipe file : Where`; or -1. */
export function phraseEnd(row: RowText, from: number): number {
  const text = row.text;
  let end = from - 1;
  for (let count = 0; count < MOST_PLACEHOLDER_WORDS; count++) {
    const start = end + 1;
    end = row.tokenEnd(start);
    const next = skipSpaces(text, end);
    if (next === text.length || next === end || startsSentence(text.slice(start, end))) return -1;
    if (text.charAt(next) === ":" && row.isMarkAt(next)) return end;
    if (isGapAt(text, end) || row.isMarkAt(next))
      return row.isInAnyColumn(next) || (row.columns.usual < 0 && isCapitalized(wordAt(text, next))) ? end : -1;
  }
  return -1;
}

/** Past the further placeholders that follow one which ends here, as in `<x> <y>` or `X Y`, up to the head's end. */
export function furtherValuesEnd(row: RowText, from: number): number {
  const text = row.text;
  let end = from;
  let lastAngled = from;
  while (text.charAt(end) === " " && !row.endsHead(end)) {
    const nextEnd = row.tokenEnd(end + 1);
    const token = text.slice(end + 1, nextEnd);
    if (!(token.startsWith("<") || isUpperWord(token)) || row.isInDescriptionColumn(end + 1))
      return isCapitalized(token) || (end > from && row.isInAnyColumn(end + 1)) ? lastAngled : from;
    if (token.startsWith("<")) lastAngled = nextEnd;
    end = nextEnd;
  }
  return end === text.length && row.nextIndent < 0 ? lastAngled : end;
}
