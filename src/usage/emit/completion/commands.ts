// Fills a completion's tables from the spec, a command at a time.
import { type Request, UnknownPolicy } from "../../../cli/request.ts";
import { Arity } from "../../../scan/arity.ts";
import { automatonOf, hasDivider, optionAutomatonOf } from "../../match/automaton.ts";
import { OptionSet } from "../../match/option-set.ts";
import { stagesOf } from "../../match/wrapping.ts";
import { isNegatable, type OptionName, type Parameter, Role, spelling } from "../../spec/parameter.ts";
import { type Command, findOption, handsOn, isOnlyListed, Matching, type Spec } from "../../spec/spec.ts";
import { firstSentence } from "../display.ts";
import { StateWriter } from "./states.ts";
import { flag, list, Tables } from "./table.ts";
import { addWords, valueOfParameter, valueOfWords } from "./values.ts";

export function tablesOf(spec: Spec, request: Request): Tables {
  const tables = new Tables();
  tables.manner.add([
    flag(request.dialect.abbreviations),
    flag(request.dialect.oneDashLong),
    flag(request.dialect.dashless),
    flag(request.dialect.wholeUnknown),
    flag(request.stopAtOperand || request.unknown === UnknownPolicy.Stop),
    flag(spec.hasClusters),
  ]);
  const writer = new CommandWriter(spec, request, tables);
  for (let index = 0; index < spec.commands.length; index++) writer.add(index);
  return tables;
}

class CommandWriter {
  private readonly spec: Spec;
  private readonly request: Request;
  private readonly tables: Tables;
  private readonly states: StateWriter;
  /** By a command's index and a name. */
  private readonly nameRows: Map<string, number> = new Map<string, number>();
  /** By a command's index, the first state of the subcommands that it only lists. */
  private readonly handedOnStarts: Map<number, number> = new Map<number, number>();

  constructor(spec: Spec, request: Request, tables: Tables) {
    this.spec = spec;
    this.request = request;
    this.tables = tables;
    this.states = new StateWriter(tables);
  }

  /** Its row's number is one more than its index. */
  add(index: number): void {
    const command = this.spec.commands[index]!;
    const fallback = command.defaultSubcommand;
    // An unknown option is tried in the default command, unless it is kept as an operand.
    const triesDefault = fallback >= 0 && this.spec.commands[fallback]!.hasBlock && !this.request.dialect.wholeUnknown;
    const isCounted = command.matching !== Matching.Free && command.matching !== Matching.Loose;
    const literals: number[] = [];
    for (const literal of command.literals) {
      for (const word of addWords(this.tables, literal.words, literal.description)) literals.push(word);
    }
    this.states.banned = [];
    const start = this.start(command);
    const gates = this.gates(command);
    const below = hasOptionGate(command) ? [this.optionGate(command, true)] : [];
    const conflicts = this.conflicts(command);
    const shadows: number[] = [];
    const limited = new Set<number>();
    for (const option of this.states.banned) limited.add(option);
    this.tables.command.add([
      list(this.names(command, index, shadows)),
      list(this.subcommands(command)),
      `${command.subcommands.size > 0 ? command.operands.length : 0}`,
      `${triesDefault ? fallback + 1 : 0}`,
      list(literals),
      `${start}`,
      flag(!isCounted || this.request.stopAtOperand),
      flag(handsOn(command)),
      flag(hasDivider(command)),
      list(gates.concat(conflicts)),
      list(below.concat(conflicts)),
      list([...limited]),
      `${this.spec.inheritsOptions ? command.parent + 1 : 0}`,
      list(shadows),
      `${this.stages(command)}`,
    ]);
  }

  /** Gives the number of the first, or 0. */
  private stages(command: Command): number {
    const offset = this.tables.stage.rows.length;
    const numberOf = (stage: number): string => `${stage === 0 ? 0 : offset + stage}`;
    const stages = stagesOf(this.spec, command);
    for (const stage of stages) {
      const words: number[] = [];
      for (const [word, next] of stage.afterWords) words.push(this.tables.word.share([word, "", numberOf(next), "1"]));
      const rivals = stage.rivals.map((option: Parameter): number => this.states.optionNumber(option));
      this.tables.stage.add([list(words), numberOf(stage.afterOther), flag(stage.startsProgram), list(rivals)]);
    }
    return stages.length === 0 ? 0 : offset + 1;
  }

  private start(command: Command): number {
    if (command.subcommands.size > 0) return this.states.row(command.operands);
    if (command.matching >= Matching.Loose) return this.states.copy(automatonOf(command, "", false), command);
    if (command.parent < 0 || !isOnlyListed(command)) return this.states.row(command.operands);
    if (!this.handedOnStarts.has(command.parent))
      this.handedOnStarts.set(command.parent, this.states.row(this.spec.commands[command.parent]!.handedOn));
    return this.handedOnStarts.get(command.parent)!;
  }

  /** Where the line ends at this command. */
  private gates(command: Command): number[] {
    if (!hasOptionGate(command)) return [];
    return [this.states.fork([this.optionGate(command, true), this.optionGate(command, false)], [])];
  }

  private conflicts(command: Command): number[] {
    const gates: number[] = [];
    for (const option of command.options) {
      for (const name of option.conflicts) {
        const other = findOption(this.spec, command, name);
        // One that can be turned off again may not conflict in the end.
        if (other === undefined || isNegatable(option) || isNegatable(other)) continue;
        gates.push(this.states.conflict(option, other));
      }
    }
    return gates;
  }

  private optionGate(command: Command, hasSubcommand: boolean): number {
    return this.states.copy(optionAutomatonOf(command, "", hasSubcommand), command);
  }

  private subcommands(command: Command): number[] {
    const words: number[] = [];
    for (const [word, index] of command.subcommands) {
      const chosen = this.spec.commands[index]!;
      words.push(this.tables.word.add([word, firstSentence(chosen.description), `${index + 1}`, flag(chosen.hidden)]));
    }
    if (words.length > 0 && this.spec.hasBuiltIns && !command.subcommands.has("help")) {
      words.push(this.tables.word.share(["help", "Print a command's help", "0", "0"]));
    }
    return words;
  }

  /** Its own, which for the program include help and version. Adds to `shadows` the rows that they stand in front of. */
  private names(command: Command, index: number, shadows: number[]): number[] {
    const rows: number[] = [];
    for (const option of command.parent < 0 ? programOptions(this.spec) : command.options) {
      const isSwitch = option.role === Role.Flag && isNegatable(option);
      const positive = option.names.find((each: OptionName): boolean => !each.negates && each.text.length > 2);
      for (const name of option.names) {
        if (this.nameRows.has(`${index} ${name.text}`)) continue;
        const row = this.name(option, name, isSwitch, describe(option, name, positive));
        this.nameRows.set(`${index} ${name.text}`, row);
        rows.push(row);
        for (let at = command.parent; at >= 0; at = this.spec.commands[at]!.parent) {
          if (this.nameRows.has(`${at} ${name.text}`)) shadows.push(this.nameRows.get(`${at} ${name.text}`)!);
        }
      }
    }
    return rows;
  }

  private name(option: Parameter, name: OptionName, isSwitch: boolean, about: string): number {
    const takesValue = name.arity !== Arity.Flag;
    let value = takesValue ? valueOfParameter(this.tables, option) : 0;
    if (isSwitch && !name.negates) value = valueOfWords(this.tables, ["true", "false"], "");
    // `-w=80` is typed like a long name with one dash.
    const isLikeLong = name.needsEquals && name.text.length === 2;
    const hasOneDashOnly = isLikeLong || (name.oneDash && !name.isWrittenBothWays && !this.spec.hasBuiltIns);
    return this.tables.name.add([
      isLikeLong ? `-${name.text}` : name.text,
      about,
      `${this.states.optionNumber(option)}`,
      !takesValue ? "none" : name.isAttached ? "attached" : name.arity === Arity.Required ? "required" : "optional",
      `${value}`,
      `${option.greedy && !name.negates ? 0 : option.valueCount}`,
      hasOneDashOnly ? "2" : flag(name.oneDash),
      flag(option.hidden || name.text === "-?"),
      // A script that parses for itself does not say.
      flag(option.counts || option.accumulates || option.separator !== "" || !this.spec.hasBuiltIns),
    ]);
  }
}

function hasOptionGate(command: Command): boolean {
  return command.subcommands.size > 0 && command.matching === Matching.Strict;
}

function programOptions(spec: Spec): Parameter[] {
  const options = new OptionSet(spec, spec.commands[0]!).options;
  return options.filter((option: Parameter, at: number): boolean => at === 0 || options[at - 1]! !== option);
}

function describe(option: Parameter, name: OptionName, positive: OptionName | undefined): string {
  if (name.negates && positive !== undefined) return `The opposite of ${spelling(positive)}`;
  if (name.preset !== undefined) return firstSentence(`The same as ${option.label}=${name.preset}`);
  if (option.description === "" && option.role === Role.Help) return "Print the help";
  if (option.description === "" && option.role === Role.Version) return "Print the version";
  return firstSentence(option.description);
}
