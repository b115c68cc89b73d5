// What a call of getopt or getopts declares.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { wordsOf } from "../../bytes/spacing.ts";
import { commandLineOf } from "../../bytes/words.ts";
import { addMoreLongFlags, Flag, flagLetters } from "../../cli/flags.ts";
import { Arity } from "../../scan/arity.ts";
import { Dialect, Scanner, Spelling, Token } from "../../scan/scanner.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { UNKNOWN } from "../syntax/words.ts";

/** NUL ends a word of a command line, so there this stands for UNKNOWN. */
const UNKNOWN_BYTE = "\x02";

export class Declared {
  constructor(
    /** With its dashes. */
    readonly name: string,
    readonly arity: Arity,
    /** What the script's case sees: the name itself, or the letter of a long name of getopts_long. */
    readonly seenAs: string,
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

  add(name: string, arity: Arity, seenAs: string): void {
    if (this.byName.has(name)) return;
    const option = new Declared(name, arity, seenAs);
    this.options.push(option);
    this.byName.set(name, option);
  }

  /** Letters and their colons. Commas and bars are a common slip, and do no harm. */
  addLetters(written: string): void {
    const text = this.known(written);
    this.stopsAtOperand = this.stopsAtOperand || text.startsWith("+");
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

function arityOf(colons: string): Arity {
  return colons === "::" ? Arity.Optional : colons.startsWith(":") ? Arity.Required : Arity.Flag;
}

/** Reads a call's words, from `getopt` on, as getopt reads its own flags. */
export function flagScanner(line: string[]): Scanner {
  const table = flagLetters();
  while (addMoreLongFlags(table.longs, "")) {}
  return new Scanner(commandLineOf(line), 1, table, new Dialect());
}

/** From the words after `getopt`, in any of its three forms. */
export function declaredByGetopt(fields: string[]): Declarations {
  const declared = new Declarations();
  const line = ["getopt"].concat(fields).map((field: string): string => field.split(UNKNOWN).join(UNKNOWN_BYTE));
  const scanner = flagScanner(line);
  let hasLetters = false;
  let token = scanner.next();
  for (; token === Token.Option; token = scanner.next()) {
    const flag: Flag =
      scanner.spelling === Spelling.Letter ? scanner.letter : scanner.table.longs.meaning(scanner.long);
    hasLetters = hasLetters || flag === Flag.Options;
    if (flag === Flag.Options) declared.addLetters(scanner.value());
    else if (flag === Flag.LongOptions) declared.addLongs(scanner.value());
    else if (flag === Flag.Alternative) declared.hasOneDashLongs = true;
    else if (flag === Flag.NoAbbrev) declared.hasAbbreviations = false;
    else if (flag === Flag.StopAtOperand) declared.stopsAtOperand = true;
    else if (flag === Flag.Quiet) declared.isQuiet = true;
    else if (flag === Flag.Unknown || flag === Flag.KeepUnknown || flag === Flag.StopAtUnknown)
      declared.keepsUnknown = true;
    else if (flag === Flag.QuietOutput || flag === Flag.Test || flag === Flag.Init || flag === Flag.Getopts)
      declared.printsNothing = true;
  }
  const next = token === Token.Operand ? scanner.word : scanner.index;
  // An unknown word before the arguments may hold more flags, or be the value of one.
  const flags = token === Token.Operand ? line.slice(next, Math.max(line.indexOf("--"), next)) : [];
  const hasMore = token > Token.Option || flags.length > (hasLetters ? 0 : 1);
  if (!hasLetters && !hasMore && next < line.length) declared.addLetters(line[next]!);
  declared.isPartial = declared.isPartial || hasMore;
  return declared;
}

/** From the optstring of getopts or getopts_long. */
export function declaredByGetopts(optstring: string): Declarations {
  const declared = new Declarations();
  declared.stopsAtOperand = true;
  declared.hasDash = optstring.includes("-:");
  declared.isQuiet = optstring.startsWith(":");
  // ksh93's optstring may be a whole manual.
  if (optstring.includes("[")) declared.isPartial = true;
  else if (!optstring.includes("(")) declared.addLetters(optstring.split("::").join(":"));
  else addLongNames(declared, optstring);
  return declared;
}

/** `v(verbose)f:(file) (dry-run) (level):` */
function addLongNames(declared: Declarations, optstring: string): void {
  declared.isPartial = optstring.includes(UNKNOWN);
  for (let at = 0; at < optstring.length; ) {
    const letter = isAlphanumeric(optstring.charCodeAt(at)) ? optstring.charAt(at) : "";
    const names = letter === "" ? [] : [`-${letter}`];
    let colons = "";
    if (optstring.charAt(at) !== "(") at++;
    while (isOneOf(":(", optstring.charAt(at))) {
      const end = optstring.charAt(at) === ":" ? at : `${optstring})`.indexOf(")", at);
      if (end === at) colons += ":";
      else names.push(`--${optstring.slice(at + 1, end)}`);
      at = end + 1;
    }
    for (const name of names) declared.add(name, arityOf(colons), names[0]!);
  }
}
