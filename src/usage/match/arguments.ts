// Reads a script's command line by its spec.
import type { Words } from "../../bytes/words.ts";
import { describeError } from "../../scan/diagnostic.ts";
import { type Dialect, Scanner, Spelling, Token } from "../../scan/scanner.ts";
import { ArgumentError } from "../errors.ts";
import { type Command, isAction, type Parameter, Role, type Spec } from "../spec/spec.ts";
import { didYouMean } from "../suggest.ts";
import { OptionSet } from "./option-set.ts";
import { Origin, Settings } from "./setting.ts";

export class ArgumentReader {
  /** The command reached so far. */
  command: Command;
  /** Set when the user asked for help or the version; reading stops there. */
  action: Parameter | undefined = undefined;
  readonly settings: Settings = new Settings();
  /** Every operand, in order. */
  readonly operands: string[] = [];
  /** The operands that belong to the command reached, not to a parent. */
  readonly ownOperands: string[] = [];
  private readonly spec: Spec;
  private readonly scanner: Scanner;
  private readonly stopAtUnknown: boolean;
  private options: OptionSet;
  /** How many operands the command reached has had before its subcommand. */
  private leading: number = 0;
  private optionsEnded: boolean = false;

  constructor(spec: Spec, words: Words, first: number, dialect: Dialect, stopAtUnknown: boolean) {
    const program = spec.commands[0]!;
    if (first < words.count && program.subcommands.has(words.text(first))) dialect.dashless = false;
    this.spec = spec;
    this.command = program;
    this.stopAtUnknown = stopAtUnknown;
    this.options = new OptionSet(spec, program);
    this.scanner = new Scanner(words, first, this.options.table, dialect);
  }

  read(): void {
    const scanner = this.scanner;
    while (!this.optionsEnded && this.action === undefined) {
      const token = scanner.next();
      if (token === Token.End || token === Token.Terminator) this.optionsEnded = true;
      else if (token === Token.Option) this.takeOption();
      else if (token === Token.Operand) this.takeWord(scanner.words.text(scanner.word));
      else if (token === Token.UnknownWord) this.takeOperand(scanner.words.text(scanner.word));
      else throw new ArgumentError(describeError(scanner, token) + this.suggestOption(token));
    }
    if (this.action !== undefined) return;
    while (scanner.index < scanner.words.count) this.takeWord(scanner.words.text(scanner.index++));

    const command = this.command;
    if (command.subcommands.size === 0) return;
    if (this.leading < command.operands.length) {
      throw new ArgumentError(`missing operand ${command.operands[this.leading]!.label}`);
    }
    if (command.needsSubcommand) throw new ArgumentError(`missing command: expected ${this.describeCommands()}`);
  }

  /** A word that is not an option: a subcommand where one is due, else an operand. */
  private takeWord(word: string): void {
    const command = this.command;
    if (command.subcommands.size === 0) {
      this.takeOperand(word);
    } else if (this.leading < command.operands.length) {
      const setting = this.settings.of(command.operands[this.leading++]!);
      setting.origin = Origin.CommandLine;
      setting.given.push(word);
      this.operands.push(word);
    } else {
      this.enter(word);
    }
  }

  private takeOperand(word: string): void {
    this.operands.push(word);
    this.ownOperands.push(word);
    if (this.stopAtUnknown) this.optionsEnded = true;
  }

  private enter(word: string): void {
    const index = this.command.subcommands.get(word) ?? -1;
    if (index < 0) {
      const guess = didYouMean(word, [...this.command.subcommands.keys()], "");
      throw new ArgumentError(`unknown command '${word}': expected ${this.describeCommands()}${guess}`);
    }
    this.command = this.spec.commands[index]!;
    this.leading = 0;
    if (this.command.help.length === 0 && this.command.subcommands.size === 0) this.optionsEnded = true;
    this.options = new OptionSet(this.spec, this.command);
    this.scanner.table = this.options.table;
  }

  private takeOption(): void {
    const scanner = this.scanner;
    const index = this.options.indexOf(scanner);
    const option = this.options.options[index]!;
    const name = this.options.names[index]!;
    if (isAction(option)) {
      this.action = option;
      return;
    }
    const setting = this.settings.of(option);
    setting.origin = Origin.CommandLine;
    if (name.negates) {
      setting.occurrences = 0;
      setting.given = [];
    } else if (option.role === Role.Flag) {
      setting.occurrences++;
    } else {
      const before = setting.given.length;
      const tookNextWord = scanner.index - 1 > scanner.word;
      if (option.greedy && tookNextWord && !this.isPlainWord(scanner.index - 1)) {
        throw new ArgumentError(describeError(scanner, Token.MissingValue));
      }
      if (scanner.valueStart >= 0) setting.given.push(scanner.value());
      while (option.greedy && scanner.cursor === 0 && this.isPlainWord(scanner.index)) {
        setting.given.push(scanner.words.text(scanner.index++));
      }
      if (setting.given.length === before) setting.given.push(name.preset ?? option.implied);
    }
  }

  /** There, and neither an option nor `--`. */
  private isPlainWord(word: number): boolean {
    const words = this.scanner.words;
    return word < words.count && (!words.startsWithDash(word) || words.end(word) - words.start(word) === 1);
  }

  private suggestOption(token: Token): string {
    if (token !== Token.Unknown) return "";
    const scanner = this.scanner;
    // `-port` for --port shows up as an unknown letter.
    const typed =
      scanner.spelling === Spelling.Letter ? scanner.words.text(scanner.word).slice(1) : scanner.typedName();
    return didYouMean(typed, this.options.longNames(), "--");
  }

  private describeCommands(): string {
    return `one of ${[...this.command.subcommands.keys()].join(", ")}`;
  }
}
