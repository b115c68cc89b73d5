// The options that a script lists for getopt, getopts or a library.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { wordsOf } from "../../bytes/spacing.ts";
import { commandLineOf } from "../../bytes/words.ts";
import { addMoreLongFlags, flagLetters } from "../../cli/flags.ts";
import { Arity } from "../../scan/arity.ts";
import { Dialect, Scanner } from "../../scan/scanner.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { UNKNOWN } from "../syntax/words.ts";

/** NUL ends a word of a command line, so there this stands for UNKNOWN. */
export const UNKNOWN_BYTE: string = "\x02";

export class Declared {
  constructor(
    /** With its dashes. */
    readonly name: string,
    readonly arity: Arity,
    /** The name that the script gets it by: its own, or another, such as the letter of a long name of getopts_long. */
    readonly seenAs: string,
    readonly description: string,
  ) {}
}

export class Declarations {
  readonly options: Declared[] = [];
  readonly byName: Map<string, Declared> = new Map<string, Declared>();
  /** There may be more options, which only running the script would tell. */
  isPartial: boolean = false;
  hasOneDashLongs: boolean = false;
  hasAbbreviations: boolean = true;
  stopsAtOperand: boolean = false;
  /** The optstring of getopts has `-:`. */
  hasDash: boolean = false;
  /** The script has asked for no message about an unknown option; or to be handed it. */
  isQuiet: boolean = false;
  keepsUnknown: boolean = false;
  /** The call only tests getopt, or checks the arguments without printing them. */
  printsNothing: boolean = false;
  /** How getopt prints: operands where they stand, no quotes, and `--name=value` as one word. */
  keepsOrder: boolean = false;
  isUnquoted: boolean = false;
  joinsValues: boolean = false;
  /** Without these two, getopt takes some of the script's arguments for its own. */
  hasOptstring: boolean = true;
  endsOwnFlags: boolean = true;
  /** How many words the call of getopt has to parse; `"$@"` is one. */
  argumentCount: number = 1;

  add(name: string, arity: Arity, seenAs: string, description: string = ""): void {
    if (this.byName.has(name)) return;
    const option = new Declared(name, arity, seenAs, description);
    this.options.push(option);
    this.byName.set(name, option);
  }

  /** Letters and their colons. Commas and bars are a common slip, and do no harm. */
  addLetters(written: string): void {
    const text = this.known(written);
    this.stopsAtOperand = this.stopsAtOperand || text.startsWith("+");
    this.keepsOrder = text.startsWith("-");
    for (let at = 0; at < text.length; at++) {
      const name = `-${text.charAt(at)}`;
      if (isAlphanumeric(text.charCodeAt(at)) || isOneOf("?@#", text.charAt(at)))
        this.add(name, arityOf(text.slice(at + 1, at + 3)), name);
    }
  }

  addLongs(written: string): void {
    for (const item of wordsOf(this.known(written).split(",").join(" ").split("\n").join(" "))) {
      const colons = item.endsWith("::") ? 2 : item.endsWith(":") ? 1 : 0;
      const name = `--${item.slice(0, item.length - colons)}`;
      if (name !== "--") this.add(name, arityOf(item.slice(item.length - colons)), name);
    }
  }

  private known(written: string): string {
    const pieces = written.split(UNKNOWN_BYTE).join(UNKNOWN).split(UNKNOWN);
    this.isPartial = this.isPartial || pieces.length > 1;
    return pieces.join(" ");
  }
}

export function arityOf(colons: string): Arity {
  return colons === "::" ? Arity.Optional : colons.startsWith(":") ? Arity.Required : Arity.Flag;
}

/** Reads a call's words, from `getopt` on, as getopt reads its own flags. */
export function flagScanner(line: string[]): Scanner {
  const table = flagLetters();
  while (addMoreLongFlags(table.longs, "")) {}
  return new Scanner(commandLineOf(line), 1, table, new Dialect());
}
