// What getopt and getopts give for a command line, by the scanner that this program has for those very jobs.
import { commandLineOf } from "../../bytes/words.ts";
import type { Optstring } from "../../getopts/optstring.ts";
import { Arity } from "../../scan/arity.ts";
import { OptionTable } from "../../scan/option-table.ts";
import { Dialect, Scanner, Spelling, Token } from "../../scan/scanner.ts";
import { quoted } from "../../shell/quote.ts";
import type { Declarations } from "../find/declarations.ts";

/** One call of getopt. Its table is made once, for all the probes. */
export class Getopt {
  private readonly table: OptionTable = new OptionTable();
  private readonly dialect: Dialect = new Dialect();

  constructor(readonly declared: Declarations) {
    this.dialect.oneDashLong = declared.hasOneDashLongs;
    this.dialect.abbreviations = declared.hasAbbreviations;
    const longs = this.table.longs;
    for (const option of declared.options) {
      if (option.name.startsWith("--")) longs.addText(option.name.slice(2), option.arity, longs.count, 0);
      else this.table.addLetter(option.name.charCodeAt(1), option.arity);
    }
  }

  /** The words that it prints, before they are quoted; undefined if it refuses the arguments. */
  normalized(args: string[]): string[] | undefined {
    const scanner = new Scanner(commandLineOf(["getopt"].concat(args)), 1, this.table, this.dialect);
    const words: string[] = [];
    const operands: string[] = [];
    for (;;) {
      const token = scanner.next();
      if (token === Token.Option) {
        this.addOption(words, scanner);
      } else if (token === Token.Operand && !this.declared.stopsAtOperand) {
        (this.declared.keepsOrder ? words : operands).push(args[scanner.word - 1]!);
      } else {
        const unread = args.slice((token === Token.Operand ? scanner.word : scanner.index) - 1);
        return token > Token.Option ? undefined : words.concat(["--"]).concat(operands).concat(unread);
      }
    }
  }

  private addOption(words: string[], scanner: Scanner): void {
    const isLetter = scanner.spelling === Spelling.Letter;
    const name = isLetter ? `-${scanner.typedName()}` : `--${this.table.longs.name(scanner.long)}`;
    const isJoined = this.declared.joinsValues;
    words.push(isJoined && scanner.valueStart >= 0 ? `${name}=${scanner.value()}` : name);
    if (!isJoined && this.declared.byName.get(name)!.arity !== Arity.Flag) words.push(scanner.value());
  }

  printed(words: string[]): string {
    const isBare = (word: string): boolean =>
      this.declared.isUnquoted || word === "--" || this.declared.byName.has(word);
    return words.map((word: string): string => ` ${isBare(word) ? word : quoted(word)}`).join("");
  }
}

/** What one call of getopts gives. */
export class GetoptsStep {
  /** For the script's variable; empty at the end of the options. */
  result: string = "";
  optarg: string | undefined = undefined;
  /** The argument that the option is in. */
  argument: string = "";
  isUnknown: boolean = false;
  optind: number;
  /** Within a cluster, where its next letter is. OPTIND is then already past the cluster. */
  letterOffset: number = 0;

  constructor(optstring: Optstring, args: string[], optind: number, letterOffset: number) {
    const dialect = new Dialect();
    dialect.longOptions = optstring.hasLongs;
    const words = commandLineOf(["getopts"].concat(args));
    const scanner = new Scanner(words, Math.min(optind, words.count), optstring.table, dialect);
    scanner.resumeCluster(letterOffset);
    const token = scanner.next();
    this.optind = token === Token.Operand ? scanner.word : scanner.index;
    if (token < Token.Option) return;
    this.argument = words.text(scanner.word);
    this.letterOffset = scanner.cursor === 0 ? 0 : scanner.cursor - words.start(scanner.word);
    const isLong = scanner.spelling !== Spelling.Letter && scanner.long >= 0;
    const option = isLong ? optstring.results[optstring.table.longs.meaning(scanner.long)]! : scanner.typedName();
    this.isUnknown = token === Token.Unknown;
    if (token === Token.Option) {
      this.result = option;
      if (scanner.valueStart >= 0) this.optarg = scanner.value();
    } else {
      this.result = optstring.silent && token === Token.MissingValue ? ":" : "?";
      if (optstring.silent) this.optarg = option;
    }
  }
}
