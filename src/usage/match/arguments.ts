// Reads a script's command line by its spec: options get their values, and commands are entered.
import { decimalValue } from "../../bytes/characters.ts";
import type { Words } from "../../bytes/words.ts";
import type { Host } from "../../host/host.ts";
import { describeError } from "../../scan/diagnostic.ts";
import { type Dialect, Scanner, Spelling, Token } from "../../scan/scanner.ts";
import { ArgumentError } from "../errors.ts";
import { isNegativeNumber } from "../spec/numbers.ts";
import { isAction, isNegatable, isNumeric, type OptionName, type Parameter, Role } from "../spec/parameter.ts";
import { type Command, handsOn, type Literal, ownOperands, type Spec, shownSubcommands } from "../spec/spec.ts";
import { didYouMean } from "../suggest.ts";
import { hasDivider } from "./automaton.ts";
import { OptionSet } from "./option-set.ts";
import { Origin, type Setting, Settings } from "./setting.ts";
import { type Stage, stagesOf, wrapsProgram } from "./wrapping.ts";

/** How the flags of getopt have a command line read. */
export class Manner {
  readonly dialect: Dialect;
  /** The first operand ends the options. */
  stopsAtOperand: boolean = false;
  /** Operands beyond those of the usage line are no mistake. */
  takesSurplus: boolean = false;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }
}

export function takesNegativeNumbers(spec: Spec, command: Command, hasDigits: boolean): boolean {
  return !hasDigits && ownOperands(spec, command).some((operand: Parameter): boolean => isNumeric(operand));
}

export function isLiteralOf(command: Command, word: string): boolean {
  return command.literals.some((literal: Literal): boolean => literal.words.includes(word));
}

export function describeCommands(spec: Spec, command: Command): string {
  return `one of ${shownSubcommands(spec, command).join(", ")}`;
}

export class ArgumentReader {
  /** The command reached so far. */
  command: Command;
  /** Help or Version, if the user asked for it; reading stops there. */
  action: Role = Role.Flag;
  readonly settings: Settings = new Settings();
  /** Every operand, in order. */
  operands: string[] = [];
  /** Those that came before a subcommand. */
  readonly leadingOperands: string[] = [];
  /** The operands that belong to the command reached, not to a parent, and how many of them came before `--`. */
  readonly ownOperands: string[] = [];
  divider: number = -1;
  /** An option was given with which nothing else is demanded. */
  isAlone: boolean = false;
  private readonly host: Host;
  private readonly spec: Spec;
  private readonly scanner: Scanner;
  private readonly manner: Manner;
  private options: OptionSet;
  private takesNegatives: boolean;
  /** How many operands the command reached has had before its subcommand. */
  private leading: number = 0;
  private optionsEnded: boolean = false;
  /** Those of the command reached, if it wraps a program; the one that is reached; and whether the program has come. */
  private stages: Stage[] | undefined = undefined;
  private stage: number = 0;
  private isInProgram: boolean = false;
  /** The first bad value waits, since --help may follow it. */
  private badValue: string = "";

  constructor(host: Host, spec: Spec, words: Words, first: number, manner: Manner) {
    const program = spec.commands[0]!;
    if (manner.dialect.dashless && first < words.count) {
      const word = words.text(first);
      manner.dialect.dashless = !program.subcommands.has(word) && !isLiteralOf(program, word);
    }
    this.host = host;
    this.spec = spec;
    this.command = program;
    this.manner = manner;
    this.options = new OptionSet(spec, program);
    this.takesNegatives = takesNegativeNumbers(spec, program, this.options.hasDigits);
    this.scanner = new Scanner(words, first, this.options.table, manner.dialect);
    if (program.wraps) this.awaitProgram();
  }

  isAction(): boolean {
    return this.action !== Role.Flag;
  }

  read(): void {
    const scanner = this.scanner;
    while (!this.optionsEnded && !this.isAction()) this.takeToken(this.nextToken());
    while (!this.isAction() && scanner.index < scanner.words.count) {
      const word = scanner.words.text(scanner.index++);
      if (word === "--" && this.divider < 0 && !this.isInProgram && hasDivider(this.command))
        this.divider = this.ownOperands.length;
      else this.takeWord(word);
    }
    if (this.isAction()) return;
    if (this.badValue !== "") throw new ArgumentError(this.badValue);
    for (const setting of this.settings.byVariable.values()) {
      if (setting.parameter.alone && setting.isOn()) this.isAlone = true;
    }
    while (this.canEnterDefault()) this.enter(this.command.defaultSubcommand);
    const command = this.command;
    if (command.subcommands.size === 0 || this.isAlone) return;
    if (this.leading < command.operands.length) {
      throw new ArgumentError(`missing operand ${command.operands[this.leading]!.label}`);
    }
    if (command.needsSubcommand) {
      throw new ArgumentError(`missing command: expected ${describeCommands(this.spec, command)}`);
    }
  }

  private nextToken(): Token {
    const scanner = this.scanner;
    const isAtWord = scanner.cursor === 0 && scanner.index < scanner.words.count;
    if (!isAtWord || !(this.takesNegatives || this.options.hasOneDashNames)) return scanner.next();
    const word = scanner.words.text(scanner.index);
    if (this.takesNegatives && isNegativeNumber(word)) {
      scanner.word = scanner.index++;
      return Token.Operand;
    }
    if (!this.options.isOneDashName(word)) return scanner.next();
    this.manner.dialect.oneDashLong = true;
    const token = scanner.next();
    this.manner.dialect.oneDashLong = false;
    return token;
  }

  private takeToken(token: Token): void {
    const scanner = this.scanner;
    if (token === Token.End || token === Token.Terminator) {
      this.optionsEnded = true;
      if (token === Token.Terminator && hasDivider(this.command)) this.divider = this.ownOperands.length;
    } else if (token === Token.Option || (token === Token.UnwantedValue && this.isSwitch())) {
      this.takeOption();
    } else if (token === Token.Operand) {
      this.takeWord(scanner.words.text(scanner.word));
    } else if (token === Token.UnknownWord) {
      this.takeOperand(scanner.words.text(scanner.word));
    } else if (
      token === Token.Unknown &&
      this.canEnterDefault() &&
      this.spec.commands[this.command.defaultSubcommand]!.hasBlock
    ) {
      // It may be an option of the default command.
      this.enter(this.command.defaultSubcommand);
      if (scanner.spelling === Spelling.Letter) scanner.cursor = scanner.letterAt;
      else scanner.index = scanner.word;
    } else {
      throw new ArgumentError(describeError(scanner, token) + this.suggestOption(token));
    }
  }

  private canEnterDefault(): boolean {
    return this.command.defaultSubcommand >= 0 && this.leading === this.command.operands.length;
  }

  /** `--milk=false`, where the text has `--[no-]milk`. */
  private isSwitch(): boolean {
    const index = this.options.indexOf(this.scanner);
    const option = this.options.options[index]!;
    return option.role === Role.Flag && isNegatable(option) && !this.options.names[index]!.negates;
  }

  /** A word that is not an option: a subcommand where one is due, else an operand. */
  private takeWord(word: string): void {
    const command = this.command;
    if (command.subcommands.size === 0) {
      this.takeOperand(word);
    } else if (this.leading < command.operands.length) {
      this.give(this.onCommandLine(command.operands[this.leading++]!), word);
      this.operands.push(word);
      this.leadingOperands.push(word);
    } else if (word === "help" && !command.subcommands.has(word)) {
      this.takeHelpCommand();
    } else {
      this.enter(this.subcommandNamed(word));
    }
  }

  private takeOperand(word: string): void {
    this.operands.push(word);
    this.ownOperands.push(word);
    if (this.manner.stopsAtOperand && !isLiteralOf(this.command, word)) this.optionsEnded = true;
    if (this.stage > 0) this.advance(this.stages![this.stage - 1]!, word);
  }

  private awaitProgram(): void {
    const stages = stagesOf(this.spec, this.command);
    this.stages = stages;
    this.stage = stages.length > 0 ? 1 : 0;
  }

  private advance(stage: Stage, word: string): void {
    const isGiven = (option: Parameter): boolean => this.settings.of(option).isGiven();
    this.isInProgram = stage.startsProgram && !stage.afterWords.has(word) && !stage.rivals.some(isGiven);
    this.stage = this.isInProgram ? 0 : (stage.afterWords.get(word) ?? stage.afterOther);
    if (this.isInProgram) this.optionsEnded = true;
  }

  /** `help image rm` */
  private takeHelpCommand(): void {
    const words = this.scanner.words;
    for (let at = this.scanner.index; at < words.count && this.command.subcommands.size > 0; at++) {
      if (!words.startsWithDash(at)) this.enter(this.subcommandNamed(words.text(at)));
    }
    this.action = Role.Help;
  }

  private subcommandNamed(word: string): number {
    const index = this.command.subcommands.get(word) ?? -1;
    if (index >= 0) return index;
    const guess = didYouMean(word, shownSubcommands(this.spec, this.command), "");
    throw new ArgumentError(`unknown command '${word}': expected ${describeCommands(this.spec, this.command)}${guess}`);
  }

  private enter(index: number): void {
    this.command = this.spec.commands[index]!;
    this.leading = 0;
    if (wrapsProgram(this.spec, this.command)) this.awaitProgram();
    if (handsOn(this.command)) this.optionsEnded = true;
    this.options = new OptionSet(this.spec, this.command);
    this.takesNegatives = takesNegativeNumbers(this.spec, this.command, this.options.hasDigits);
    this.scanner.table = this.options.table;
  }

  private takeOption(): void {
    const index = this.options.indexOf(this.scanner);
    const option = this.options.options[index]!;
    const name = this.options.names[index]!;
    if (isAction(option)) {
      this.action = option.role;
      return;
    }
    const setting = this.onCommandLine(option);
    if (name.negates) setting.items = option.role === Role.Flag ? ["0"] : [];
    else if (option.role === Role.Value) this.takeValues(setting, name);
    else if (this.scanner.valueStart >= 0) this.setSwitch(setting, this.scanner.value());
    else setting.items = [option.counts && setting.items.length > 0 ? `${decimalValue(setting.items[0]!) + 1}` : "1"];
  }

  private setSwitch(setting: Setting, value: string): void {
    setting.items = [];
    this.give(setting, value);
  }

  private takeValues(setting: Setting, name: OptionName): void {
    const scanner = this.scanner;
    const option = setting.parameter;
    const tookNextWord = scanner.valueStart >= 0 && scanner.valueStart >= scanner.words.start(scanner.word + 1);
    if (option.greedy && tookNextWord && !this.isListItem(option, scanner.index - 1)) {
      throw new ArgumentError(describeError(scanner, Token.MissingValue));
    }
    if (option.valueCount > 1 && !option.accumulates) setting.items = [];
    let count = scanner.valueStart >= 0 ? 1 : 0;
    if (count > 0) this.give(setting, scanner.value());
    for (; count > 0 && count < option.valueCount; count++) {
      const word = scanner.index < scanner.words.count ? scanner.words.text(scanner.index++) : "--";
      if (word === "--" || this.options.has(word)) {
        throw new ArgumentError(`option '${option.label}' requires ${option.valueCount} arguments`);
      }
      this.give(setting, word);
    }
    for (; option.greedy && scanner.cursor === 0 && this.isListItem(option, scanner.index); count++) {
      this.give(setting, scanner.words.text(scanner.index++));
    }
    if (count > 0) return;
    const implied = name.preset ?? option.implied;
    if (implied !== undefined) this.give(setting, implied);
    else if (!option.greedy && option.separator === "") setting.items.push("");
  }

  private onCommandLine(parameter: Parameter): Setting {
    const setting = this.settings.of(parameter);
    setting.origin = Origin.CommandLine;
    return setting;
  }

  private give(setting: Setting, value: string): void {
    try {
      setting.add(this.host, value);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      if (this.badValue === "") this.badValue = error.message;
    }
  }

  /** There, and neither an option nor `--`. */
  private isListItem(option: Parameter, word: number): boolean {
    const words = this.scanner.words;
    if (word >= words.count) return false;
    if (!words.startsWithDash(word) || words.end(word) - words.start(word) === 1) return true;
    return isNumeric(option) && !this.options.hasDigits && isNegativeNumber(words.text(word));
  }

  private suggestOption(token: Token): string {
    if (token !== Token.Unknown) return "";
    const scanner = this.scanner;
    // `-port` for --port shows up as an unknown letter.
    const typed =
      scanner.spelling === Spelling.Letter ? scanner.words.text(scanner.word).slice(1) : scanner.typedName();
    return didYouMean(typed, this.options.longNames(), "--");
  }
}
