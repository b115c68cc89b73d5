// Completes what the command line gave: operands get their names, gaps are filled, and all is checked.

import { FileKind, type Host } from "../../host/host.ts";
import { ArgumentError } from "../errors.ts";
import { holdsList, isAction, type OptionName, type Parameter, Role } from "../spec/parameter.ts";
import { isSign } from "../spec/pattern.ts";
import {
  type Command,
  dotenvOption,
  environmentNames,
  findOption,
  handsOn,
  lineage,
  Matching,
  optionsInForce,
  ownOperands,
  type Spec,
} from "../spec/spec.ts";
import { invalidValue, valuesIn } from "../spec/values.ts";
import type { ArgumentReader, Manner } from "./arguments.ts";
import { type Automaton, automatonOf, optionAutomatonOf } from "./automaton.ts";
import { Dotenv, type Entry, NOT_EXPANDED, pathsIn } from "./dotenv.ts";
import { FormMatcher, Given } from "./form-matcher.ts";
import { Contest } from "./rivals.ts";
import { Origin, Setting, type Settings, withHome } from "./setting.ts";
import { endsInProgram } from "./wrapping.ts";

/** The operands of the command reached that its words are given to. */
export function operandsReached(spec: Spec, command: Command): Parameter[] {
  return command.subcommands.size > 0 ? [] : ownOperands(spec, command);
}

/** All that the command line has set or could have, in the order in which it is checked. */
export function parametersReached(spec: Spec, command: Command): Parameter[] {
  let parameters = optionsInForce(spec, command).filter((option: Parameter): boolean => !isAction(option));
  for (const each of lineage(spec, command).reverse()) {
    if (each.variables.length > 0) parameters = parameters.concat(each.variables);
    if (each.subcommands.size > 0) parameters = parameters.concat(each.operands);
  }
  return parameters.concat(operandsReached(spec, command));
}

export function describeMissing(parameter: Parameter): string {
  const choices = parameter.choices.length === 0 ? "" : `: expected one of ${parameter.choices.join(", ")}`;
  if (parameter.role === Role.Variable) return `missing required variable ${parameter.label}${choices}`;
  const variable = parameter.environment === "" ? "" : ` (or $${parameter.environment})`;
  return `missing ${parameter.role === Role.Operand ? "operand" : "required option"} ${parameter.label}${variable}${choices}`;
}

export const READABLE_FILE: string = "a file that can be read";

export function describeAllowed(operands: Parameter[]): string {
  return operands.length === 0
    ? "none"
    : `only ${operands.map((operand: Parameter): string => operand.label).join(" ")}`;
}

export function describeDeprecation(label: string, reason: string): string {
  return `warning: ${label} is deprecated${reason === "" ? "" : `: ${reason}`}`;
}

export function negates(option: Parameter, name: string): boolean {
  return option.names.some((each: OptionName): boolean => each.text === name && each.negates);
}

export class Resolver {
  /** The value of `cmd`. */
  commandWords: string;
  readonly warnings: string[] = [];
  private readonly host: Host;
  private readonly spec: Spec;
  private readonly reader: ArgumentReader;
  private readonly settings: Settings;
  private readonly manner: Manner;
  private dotenv: Dotenv | undefined = undefined;

  constructor(host: Host, spec: Spec, reader: ArgumentReader, manner: Manner) {
    this.host = host;
    this.spec = spec;
    this.reader = reader;
    this.settings = reader.settings;
    this.manner = manner;
    this.commandWords = reader.command.path;
  }

  resolve(): void {
    const command = this.reader.command;
    const commands = lineage(this.spec, command).reverse();
    if (this.spec.hasDotenv) this.readDotenv(command);
    for (const each of commands) {
      if (each.deprecation !== undefined) this.warnings.push(describeDeprecation(each.path, each.deprecation));
      if (each.matching === Matching.Strict && each.subcommands.size > 0) this.matchOptions(each);
    }
    if (command.subcommands.size === 0) {
      if (command.matching >= Matching.Loose) this.matchForms(command);
      else this.fillRow(operandsReached(this.spec, command), command.matching === Matching.Row);
    }
    const settings = parametersReached(this.spec, command).map((each: Parameter): Setting => this.settings.of(each));
    if (settings.some((setting: Setting): boolean => this.environmentValue(setting.parameter) !== "")) {
      for (const each of commands) this.settleChoices(each);
    }
    for (const setting of settings) this.complete(setting);
    for (const setting of settings) this.checkConstraints(setting);
  }

  private readDotenv(command: Command): void {
    const option = dotenvOption(this.spec, command);
    if (option === undefined) return;
    // Its own setting is completed later, with the others.
    const setting = new Setting(option);
    const fromEnvironment = this.environmentValue(option);
    let paths = pathsIn(option, fromEnvironment);
    setting.origin = Origin.Environment;
    if (this.isOnCommandLine(option)) {
      setting.origin = Origin.CommandLine;
      const items = this.settings.of(option).items;
      paths = holdsList(option) ? items : items.slice(-1);
    } else if (fromEnvironment === "") {
      setting.origin = Origin.Default;
      paths = pathsIn(option, option.fallback ?? "").map((path: string): string => withHome(this.host, path));
    }
    const dotenv = new Dotenv(environmentNames(this.spec));
    for (const path of paths) {
      if (path === "" || (!setting.isGiven() && this.host.fileKind(path) !== FileKind.Other)) continue;
      if (!dotenv.read(this.host, path)) throw invalidValue(option, path, setting.describeOrigin(), READABLE_FILE);
    }
    for (const warning of dotenv.warnings) this.warnings.push(warning);
    this.dotenv = dotenv;
  }

  private hasValue(parameter: Parameter): boolean {
    if (parameter.role !== Role.Operand && this.isOnCommandLine(parameter)) return true;
    return (
      parameter.role !== Role.Flag && (parameter.fallback !== undefined || this.environmentValue(parameter) !== "")
    );
  }

  private isOnCommandLine(option: Parameter): boolean {
    return this.settings.of(option).origin === Origin.CommandLine;
  }

  /** An empty variable counts as unset, as it does in `${NAME:-default}`. */
  private environmentValue(parameter: Parameter): string {
    if (parameter.environment === "") return "";
    const entry = this.entryFor(parameter);
    return entry === undefined ? (this.host.env(parameter.environment) ?? "") : entry.value;
  }

  /** The line of a dotenv file that stands in for its variable. */
  private entryFor(parameter: Parameter): Entry | undefined {
    if (this.dotenv === undefined || parameter.isDotenv) return undefined;
    if ((this.host.env(parameter.environment) ?? "") !== "") return undefined;
    return this.dotenv!.entries.get(parameter.environment);
  }

  private match(automaton: Automaton, words: string[], isDemanded: boolean): FormMatcher {
    const given = new Given();
    given.words = words;
    given.divider = this.reader.divider;
    for (const parameter of parametersReached(this.spec, this.reader.command)) {
      if (this.hasValue(parameter)) given.valued.add(parameter);
      if (parameter.role !== Role.Operand && this.isOnCommandLine(parameter)) given.options.push(parameter);
    }
    const matcher = new FormMatcher(automaton, given);
    matcher.match();
    if (matcher.mistake !== "" && isDemanded && !this.reader.isAlone) throw new ArgumentError(matcher.mistake);
    return matcher;
  }

  private matchOptions(command: Command): void {
    this.match(optionAutomatonOf(command, this.spec.name, command !== this.reader.command), [], true);
  }

  private matchForms(command: Command): void {
    const reader = this.reader;
    const automaton = automatonOf(command, this.spec.name, this.manner.takesSurplus);
    const words = reader.ownOperands;
    const matcher = this.match(automaton, words, command.matching !== Matching.Loose);
    if (!matcher.isMatched) return;
    const kept = reader.leadingOperands;
    for (let at = 0; at < words.length; at++) {
      const state = automaton.states[matcher.taken[at]!]!;
      if (state.parameter !== undefined) this.give(state.parameter, words[at]!);
      if (state.words.length === 0 || isSign(state.text)) kept.push(words[at]!);
      else if (command.matching === Matching.Strict)
        this.commandWords += (this.commandWords === "" ? "" : " ") + state.text;
    }
    if (command.literals.length > 0) reader.operands = kept;
  }

  private give(operand: Parameter, word: string): void {
    const setting = this.settings.of(operand);
    setting.origin = Origin.CommandLine;
    setting.add(this.host, word);
  }

  /** Required operands get a word each, then optional ones from the left, then the list. */
  private fillRow(operands: Parameter[], isCounted: boolean): void {
    const words = this.reader.ownOperands;
    const needsWord = operands.map((operand: Parameter): boolean => operand.required && !this.hasValue(operand));
    let spare = Math.max(words.length - needsWord.filter((needs: boolean): boolean => needs).length, 0);
    const shares: number[] = [];
    for (let at = 0; at < operands.length; at++) {
      const takesSpare = !needsWord[at]! && !operands[at]!.greedy && spare > 0;
      if (takesSpare) spare--;
      shares.push(takesSpare || needsWord[at]! ? 1 : 0);
    }
    let next = 0;
    let previousIsGiven = false;
    for (let at = 0; at < operands.length; at++) {
      const operand = operands[at]!;
      const end = Math.min(next + shares[at]! + (operand.greedy ? spare : 0), words.length);
      if (operand.tied && previousIsGiven && end === next && !this.reader.isAlone) {
        throw new ArgumentError(`missing operand ${operand.label}`);
      }
      previousIsGiven = end > next;
      for (; next < end; next++) this.give(operand, words[next]!);
    }
    if (next < words.length && isCounted && !this.manner.takesSurplus && !endsInProgram(operands)) {
      throw new ArgumentError(`unexpected operand '${words[next]!}': expected ${describeAllowed(operands)}`);
    }
  }

  private settleChoices(command: Command): void {
    const contest = new Contest(command);
    for (const parameter of contest.entrants) {
      if (this.environmentValue(parameter) === "" || this.isOnCommandLine(parameter)) continue;
      if (contest.fieldOf(parameter).some((each: Parameter): boolean => this.isOnCommandLine(each)))
        this.settings.of(parameter).hasLost = true;
    }
  }

  private complete(setting: Setting): void {
    const parameter = setting.parameter;
    if (setting.origin === Origin.CommandLine) {
      if (parameter.deprecation !== undefined)
        this.warnings.push(describeDeprecation(parameter.label, parameter.deprecation));
      return;
    }
    const fromEnvironment = setting.hasLost ? "" : this.environmentValue(parameter);
    const text = fromEnvironment === "" ? parameter.fallback : fromEnvironment;
    if (text === undefined || setting.origin !== Origin.Nowhere) return;
    setting.origin = fromEnvironment === "" ? Origin.Default : Origin.Environment;
    if (fromEnvironment !== "") this.noteEnvironment(setting);
    const values = valuesIn(parameter, text);
    if (parameter.valueCount > 1 && text !== "" && values.length !== parameter.valueCount) {
      throw invalidValue(parameter, text, setting.originOfValue(), `${parameter.valueCount} words`);
    }
    for (const value of values) setting.add(this.host, value);
  }

  private noteEnvironment(setting: Setting): void {
    const parameter = setting.parameter;
    const entry = this.entryFor(parameter);
    if (entry !== undefined) {
      setting.place = ` (from ${entry.place})`;
      setting.knowsHome = !entry.isLiteral;
      if (entry.looksExpandable) this.warnings.push(`warning: ${entry.place}: ${NOT_EXPANDED}`);
      // Once is enough, though several options may share the variable.
      entry.looksExpandable = false;
    }
    if (parameter.role === Role.Variable && parameter.deprecation !== undefined)
      this.warnings.push(describeDeprecation(parameter.label, parameter.deprecation));
  }

  private checkConstraints(setting: Setting): void {
    const parameter = setting.parameter;
    const command = this.reader.command;
    // What is handed on is for the other script to count.
    const isDemanded = !this.reader.isAlone && (parameter.role !== Role.Operand || !handsOn(command));
    if (parameter.required && setting.origin === Origin.Nowhere && isDemanded)
      throw new ArgumentError(describeMissing(parameter));
    if (!setting.isGiven() || !setting.isOn()) return;
    const label = parameter.label + setting.describeOrigin();
    for (const name of parameter.requires) {
      const option = findOption(this.spec, command, name);
      if (option === undefined || isAction(option)) continue;
      if (this.settings.of(option).isOn() === negates(option, name))
        throw new ArgumentError(`${label} requires ${name}`);
    }
    for (const name of parameter.conflicts) {
      const option = findOption(this.spec, command, name);
      if (option === undefined || isAction(option)) continue;
      const other = this.settings.of(option);
      if (other.isGiven() && other.isOn() !== negates(option, name)) {
        throw new ArgumentError(`${label} conflicts with ${name}${other.describeOrigin()}`);
      }
    }
  }
}
