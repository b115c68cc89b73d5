// Whether the words after an option's name are its value, or already the description.

import { Byte } from "../../../bytes/byte.ts";
import { isLower, lowerCased } from "../../../bytes/characters.ts";
import { skipSpaces, wordEnd } from "../../../bytes/spacing.ts";
import {
  bracketedWordEnd,
  columnOf,
  isCapitalized,
  isGapAt,
  isOptionAt,
  isUpperWord,
  quotedEnd,
} from "../lines/notation.ts";
import { isCommonPlaceholder, isFlagWord, startsSentence } from "../lines/vocabulary.ts";
import { looksLikeAnnotation } from "./annotations.ts";
import type { Columns } from "./columns.ts";
import { Guess, isListPlaceholder, type OptionHead, type WrittenName } from "./option-head.ts";

const MOST_PLACEHOLDER_WORDS = 4;
/** No column lies further right. The bound keeps a hostile line from taking quadratic time. */
const WIDEST_HEAD = 200;
const TOKEN_MARKS = ")/,|";

export class HeadValues {
  protected readonly head: OptionHead;
  protected readonly text: string;
  protected at: number;
  protected inParentheses: boolean = false;
  protected hasValueColumn: boolean = false;
  private readonly columns: Columns;
  protected readonly nextIndent: number;

  constructor(head: OptionHead, text: string, from: number, columns: Columns, nextIndent: number) {
    this.head = head;
    this.text = text;
    this.at = from;
    this.columns = columns;
    this.nextIndent = nextIndent;
  }

  protected readValue(name: WrittenName): void {
    const text = this.text;
    const code = text.charCodeAt(this.at);
    if (code === Byte.Comma || this.at === text.length) return;
    const from = skipSpaces(text, this.at);
    let end = -1;
    if (from === this.at) end = "=[<{".includes(text.charAt(from)) ? this.tokenEnd(from) : -1;
    else if (from < text.length) end = isGapAt(text, this.at) ? this.valueInColumn(from) : this.valueAfterSpace(from);
    if (end < 0) return;
    this.at = text.charCodeAt(end - 1) === Byte.Colon && end > from + 2 ? end - 1 : end;
    name.setValue(text.slice(from, this.at));
    if (isListPlaceholder(name.placeholder)) this.head.greedy = true;
    if (this.isAtSingleSpace()) this.readMoreValues(name, code === Byte.Equals);
  }

  /** Where the value ends that starts here, after one space; -1 if it is none. */
  private valueAfterSpace(from: number): number {
    const text = this.text;
    const end = this.tokenEnd(from);
    const token = text.slice(from, end);
    const first = text.charAt(from);
    if (first === "<" || first === "{") return end;
    if (token === "..." && !isOptionAt(text, skipSpaces(text, end))) {
      return this.guessValue(token, end);
    }
    if (token === "" || "-:=(".includes(first) || token.startsWith("..") || token === "or") return -1;
    if (first === "[") return looksLikeAnnotation(token) ? -1 : end;
    if (token === "/" && isOptionAt(text, end + 1)) return -1;
    if (end === text.length) return this.lastWordIsValue(token, from) ? end : -1;
    // argparse's `NAME [NAME ...]`, and `NAME ...`.
    if (text.slice(end, end + token.length + 2) === ` [${token}` || text.slice(end, end + 4) === " ...") return end;
    if (isGapAt(text, end)) return end;
    if (
      !isCapitalized(token) &&
      (text.charAt(end) !== " " || isOptionAt(text, end + 1) || text.charAt(end + 1) === ":")
    ) {
      return end;
    }
    const valueEnd = this.valueBeforeWords(token, from, end);
    if (valueEnd >= 0) this.head.isLoose = true;
    return valueEnd;
  }

  /** `-o FILE`, `-v Verbose`, `-o dir`. */
  private lastWordIsValue(token: string, from: number): boolean {
    if (isUpperWord(token) || token.startsWith("$")) return true;
    // No description wraps after its first word.
    if (this.nextIndent >= 0) return true;
    if (this.isInDescriptionColumn(from)) return false;
    if (isCommonPlaceholder(token)) return true;
    if (!isCapitalized(token) && !isLower(token.charCodeAt(0))) return true;
    const isDescription = isFlagWord(token) || (isCapitalized(token) && this.columns.hasCrampedRows);
    this.guessAt(isDescription ? Guess.Description : Guess.Value, token);
    this.head.isLoose = this.head.isLoose || isDescription;
    return !isDescription;
  }

  /** The hard case: one space on both sides of the word. */
  private valueBeforeWords(token: string, from: number, end: number): number {
    const text = this.text;
    const isStyled = isUpperWord(token) || token.startsWith("$") || quotedEnd(text, from) >= 0;
    if (!isStyled && this.isInDescriptionColumn(from)) return -1;
    const phraseEnd = this.phraseEnd(from);
    if (isCapitalized(token)) return phraseEnd >= 0 && this.isInAnyColumn(skipSpaces(text, phraseEnd)) ? phraseEnd : -1;
    if (this.endsHead(end) || token.endsWith(":") || this.isInAnyColumn(end + 1)) return end;
    if (isStyled && this.furtherValuesEnd(end) > end && phraseEnd < 0) return end;
    if (phraseEnd >= 0) return isStyled && text.charAt(skipSpaces(text, phraseEnd)) !== ":" ? end : phraseEnd;
    if (startsSentence(token) || token === "A") return -1;
    const rest = text.slice(end + 1);
    if (isStyled && (!isUpperWord(token) || rest.startsWith("[-") || isCapitalized(rest.slice(0, wordEnd(rest, 0)))))
      return end;
    const isLikely =
      isCapitalized(rest.slice(0, wordEnd(rest, 0))) ||
      isCommonPlaceholder(token) ||
      ` ${rest} `.includes(` ${token} `) ||
      (isStyled && this.head.lastName().text.endsWith(lowerCased(token)));
    return isLikely ? this.guessValue(token, end) : -1;
  }

  /** The end of a few words that a mark or the description's column follows, as in `-r recipe file : Where`; or -1. */
  private phraseEnd(from: number): number {
    const text = this.text;
    let end = from - 1;
    for (let count = 0; count < MOST_PLACEHOLDER_WORDS; count++) {
      const start = end + 1;
      end = this.tokenEnd(start);
      const next = skipSpaces(text, end);
      if (next === text.length || next === end || startsSentence(text.slice(start, end))) return -1;
      if (text.charAt(next) === ":" && this.isMarkAt(next)) return end;
      if (isGapAt(text, end) || this.isMarkAt(next)) {
        const fits =
          this.isInAnyColumn(next) || (this.columns.usual < 0 && isCapitalized(text.slice(next, wordEnd(text, next))));
        return fits ? end : -1;
      }
    }
    return -1;
  }

  /** Where the value ends that starts here, after a gap; -1 if this is the description. */
  private valueInColumn(from: number): number {
    const text = this.text;
    const end = this.tokenEnd(from);
    const next = skipSpaces(text, end);
    const first = text.charAt(from);
    // A sentence, which is what most rows have here.
    if (next === end + 1 && !isGapAt(text, end) && isCapitalized(text.slice(from, end))) return -1;
    const token = text.slice(from, end);
    if (token === "" || token === "or" || "-:=(#".includes(first) || (first === "[" && looksLikeAnnotation(token)))
      return -1;
    const isAngled = (first === "<" || first === "{") && token.length > 2;
    const isStyled = isAngled || first === "[" || first === "$" || isUpperWord(token) || quotedEnd(text, from) >= 0;
    let isValue = false;
    if (next === text.length) {
      const isDescribedBelow = this.nextIndent >= 0 && this.nextIndent !== columnOf(text, from);
      isValue = (isAngled || (isStyled && isDescribedBelow)) && !this.isInDescriptionColumn(from);
    } else if (!"[(".includes(text.charAt(next)) && (!".,;:".includes(token.slice(-1)) || token.endsWith("..."))) {
      const isSetOff = isGapAt(text, end) || this.isMarkAt(next) || (isAngled && text.charAt(next) === "|");
      if (isSetOff && this.head.names[0]!.placeholder === token) isValue = true;
      else if (isSetOff)
        isValue =
          !this.isInDescriptionColumn(from) && (isStyled || this.isInAnyColumn(next) || isCommonPlaceholder(token));
      else if (isStyled)
        isValue = !this.isInDescriptionColumn(from) && (this.isInAnyColumn(next) || this.furtherValuesEnd(end) > end);
      if (!isValue && isSetOff && isLower(token.charCodeAt(0)) && !this.isInDescriptionColumn(from)) {
        this.guessAt(Guess.Description, token);
      }
    }
    this.hasValueColumn = isValue;
    this.head.isLoose = this.head.isLoose || isValue;
    return isValue ? end : -1;
  }

  private readMoreValues(name: WrittenName, isAttached: boolean): void {
    const text = this.text;
    const head = this.head;
    const from = this.at + 1;
    const end = this.tokenEnd(from);
    const more = text.slice(from, end);
    if (
      more === "..." ||
      (more.startsWith(`[${name.placeholder}`) && (more.endsWith("...]") || more.endsWith("]...")))
    ) {
      head.greedy = true;
      this.at = end;
      return;
    }
    if (name.placeholder === "" && more.startsWith("<")) {
      name.placeholder = more;
      this.at = end;
      return;
    }
    const runEnd = this.furtherValuesEnd(this.at);
    let last = runEnd;
    if (runEnd > this.at && !isAttached) {
      head.valueCount = 1;
      for (let at = this.at; at < runEnd; at = this.tokenEnd(at + 1)) head.valueCount++;
      head.greedy = text.slice(runEnd - 3, runEnd) === "...";
      if (head.greedy) head.valueCount = 1;
      else if (!more.startsWith("<"))
        head.doubt = `${name.text} is read as taking ${head.valueCount} words; write <two words> for one, or <a> <b> for several`;
    } else if (runEnd === this.at && isLower(more.charCodeAt(0)) && more !== "or" && !this.isInAnyColumn(from)) {
      last = Math.max(this.phraseEnd(from), this.at);
    }
    if (last === this.at) return;
    head.isLoose = true;
    name.placeholder += text.slice(this.at, last);
    this.at = last;
  }

  /** Past the further placeholders that follow one which ends here, as in `<x> <y>` or `X Y`, up to the head's end. */
  private furtherValuesEnd(from: number): number {
    const text = this.text;
    let end = from;
    let lastAngled = from;
    while (text.charAt(end) === " " && !this.endsHead(end)) {
      const nextEnd = this.tokenEnd(end + 1);
      const token = text.slice(end + 1, nextEnd);
      if (!(token.startsWith("<") || isUpperWord(token)) || this.isInDescriptionColumn(end + 1)) {
        const isAtDescription = isCapitalized(token) || (end > from && this.isInAnyColumn(end + 1));
        return isAtDescription ? lastAngled : from;
      }
      if (token.startsWith("<")) lastAngled = nextEnd;
      end = nextEnd;
    }
    return end === text.length && this.nextIndent < 0 ? lastAngled : end;
  }

  private guessValue(word: string, end: number): number {
    this.head.isLoose = true;
    this.guessAt(Guess.Value, word);
    return end;
  }

  protected guessAt(guess: Guess, word: string): void {
    this.head.guess = guess;
    this.head.guessedWord = word;
  }

  /** Whether what comes after a token that ends here is no further word of it. */
  protected endsHead(at: number): boolean {
    const text = this.text;
    if (text.charAt(at) !== " " || isGapAt(text, at) || this.isMarkAt(at + 1) || isOptionAt(text, at + 1)) return true;
    const word = text.slice(at + 1, wordEnd(text, at + 1));
    return (word === "|" || word === "or" || word === "/") && isOptionAt(text, at + word.length + 2);
  }

  /** A lone `:`, `-`, `=`, `#` or `--` before a description. */
  protected isMarkAt(at: number): boolean {
    const size = wordEnd(this.text, at) - at;
    return size === 1 ? ":-=#".includes(this.text.charAt(at)) : size === 2 && this.text.slice(at, at + 2) === "--";
  }

  protected isInDescriptionColumn(index: number): boolean {
    this.head.usedColumns = true;
    return index <= WIDEST_HEAD && this.columns.isCommon(columnOf(this.text, index));
  }

  protected isInAnyColumn(index: number): boolean {
    this.head.usedColumns = true;
    return index <= WIDEST_HEAD && this.columns.isUsed(columnOf(this.text, index));
  }

  private isAtSingleSpace(): boolean {
    return this.text.charCodeAt(this.at) === Byte.Space && !isGapAt(this.text, this.at);
  }

  /** A comma, a bar or a slash belongs to a placeholder unless an option, a space or the end follows. */
  protected tokenEnd(from: number): number {
    const text = this.text;
    const quoted = quotedEnd(text, text.charCodeAt(from) === Byte.Equals ? from + 1 : from);
    let end = bracketedWordEnd(text, quoted < 0 ? from : quoted, TOKEN_MARKS);
    while (this.continuesToken(end)) end = bracketedWordEnd(text, end + 1, TOKEN_MARKS);
    return end;
  }

  private continuesToken(at: number): boolean {
    const text = this.text;
    const character = text.charAt(at);
    if (character === ")") return !this.inParentheses;
    if (character === "/") return !isOptionAt(text, at + 1);
    return (character === "," || character === "|") && !" -".includes(text.charAt(at + 1));
  }
}
