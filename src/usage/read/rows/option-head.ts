// The part of an option's row before its description, as it is written: `-o, --output <file>`.
import { Arity } from "../../../scan/arity.ts";
import { closingBracket, isPlainName } from "../lines/notation.ts";

export class WrittenName {
  /** `no-` or `no` if the name has it in brackets, else empty. */
  negation: string = "";
  /** Undeclared when no value is written beside this name. */
  arity: Arity = Arity.Undeclared;
  placeholder: string = "";
  /** Written `-name`; `text` has two dashes all the same. */
  oneDash: boolean = false;
  afterSlash: boolean = false;

  /** `text` has its dashes, and no `[no-]`. */
  constructor(public text: string) {}

  /** The same name with this value in place of its own; with none if it is empty. */
  withValue(written: string): WrittenName {
    const name = new WrittenName(this.text);
    name.negation = this.negation;
    name.afterSlash = this.afterSlash;
    if (written !== "") name.setValue(written);
    return name;
  }

  /** `-name` as `--name`. */
  asLongName(oneDash: boolean): WrittenName {
    const name = this.withValue("");
    name.text = `-${this.text}`;
    name.arity = this.arity;
    name.placeholder = this.placeholder;
    name.oneDash = oneDash;
    return name;
  }

  setValue(written: string): void {
    const isOptional = written.startsWith("[") && closingBracket(written, 0) === written.length - 1;
    const inner = isOptional ? written.slice(1, -1) : written;
    this.arity = isOptional ? Arity.Optional : Arity.Required;
    this.placeholder = inner.startsWith("=") ? inner.slice(1) : inner;
  }

  isLetter(): boolean {
    return this.text.length === 2;
  }
}

/** How sure the reading of the word after the last name is. The usage line may know better. */
export enum Guess {
  None,
  /** Taken for a value. */
  Value,
  /** Taken for the description. */
  Description,
  /** Nothing on the row tells. */
  Open,
}

export class OptionHead {
  readonly names: WrittenName[] = [];
  greedy: boolean = false;
  valueCount: number = 1;
  /** `--verbose...` */
  repeats: boolean = false;
  /** `-0 ... -9`: each digit is an option of its own. */
  isDigitRange: boolean = false;
  /** Ends in a comma: the next line has more names. */
  isOpen: boolean = false;
  /** `--force-<thing>`: stands for options that it does not list. */
  isFamily: boolean = false;
  /** An index into the line, or -1. */
  descriptionAt: number = -1;
  /** Where a second row starts on the same line, or -1. */
  neighbourAt: number = -1;
  /** Whether a gap or a mark such as ` : ` comes before the description. */
  isSetOff: boolean = false;
  /** It is not laid out as `-o, --out <file>  Description`, so a sentence might look the same. */
  isUnusual: boolean = false;
  guess: Guess = Guess.None;
  guessedWord: string = "";
  /** Why the line cannot be read, and where it was read one of two ways. Empty if not. */
  fault: string = "";
  doubt: string = "";

  showsValue(): boolean {
    return this.names.some((name: WrittenName): boolean => name.arity !== Arity.Undeclared);
  }

  guessAt(guess: Guess, word: string): void {
    this.guess = guess;
    this.guessedWord = word;
  }

  lastName(): WrittenName {
    return this.names[this.names.length - 1]!;
  }
}

/** `<tag>...`, `TAG...`, `TAG ...`; not `A[,B]...`, which is one word. */
export function isListPlaceholder(placeholder: string): boolean {
  if (!placeholder.endsWith("...")) return false;
  const item = placeholder.slice(0, placeholder.endsWith(" ...") ? -4 : -3);
  return isPlainName(item) || (item.startsWith("<") && item.indexOf(">") === item.length - 1);
}
