// Completes what the command line gave: operands get their names, gaps are filled, and all is checked.
import { FileKind, type Host } from "../../host/host.ts";
import { ArgumentError } from "../errors.ts";
import {
  type Command,
  findOption,
  isAction,
  lineage,
  type OptionName,
  type Parameter,
  Role,
  type Spec,
  ValueType,
} from "../spec/spec.ts";
import { checkedItems, invalidValue } from "../spec/values.ts";
import type { ArgumentReader } from "./arguments.ts";
import { Origin, type Setting, type Settings } from "./setting.ts";

export function resolve(host: Host, spec: Spec, reader: ArgumentReader): void {
  const command = reader.command;
  const settings = reader.settings;
  if (command.subcommands.size === 0) {
    const isHandedOn = command.help.length === 0;
    const operands = isHandedOn ? spec.commands[command.parent]!.handedOn : command.operands;
    const unnamed = nameOperands(host, operands, reader.ownOperands, settings);
    if (unnamed < reader.ownOperands.length && command.countsOperands) {
      const allowed = operands.map((operand: Parameter): string => operand.label).join(" ");
      throw new ArgumentError(
        `unexpected operand '${reader.ownOperands[unnamed]!}': expected ${allowed === "" ? "none" : `only ${allowed}`}`,
      );
    }
  }
  for (const each of lineage(spec, command).reverse()) {
    for (const option of each.options) {
      if (!isAction(option)) settings.of(option);
    }
  }
  for (const setting of settings.byVariable.values()) complete(host, setting);
  for (const setting of settings.byVariable.values()) checkConstraints(spec, command, settings, setting);
}

/** An empty variable counts as unset, as it does in `${NAME:-default}`. */
function environmentValue(host: Host, parameter: Parameter): string {
  return parameter.environment === "" ? "" : (host.env(parameter.environment) ?? "");
}

/** Required operands get a word each, then optional ones from the left, then the list. Gives how many were used. */
function nameOperands(host: Host, operands: Parameter[], words: string[], settings: Settings): number {
  const needsWord = (operand: Parameter): boolean =>
    operand.required && operand.fallback === undefined && environmentValue(host, operand) === "";
  let spare = Math.max(words.length - operands.filter(needsWord).length, 0);
  const shares = operands.map((operand: Parameter): number => {
    if (needsWord(operand)) return 1;
    if (operand.greedy || spare === 0) return 0;
    spare--;
    return 1;
  });
  let next = 0;
  let previousIsGiven = false;
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at]!;
    const setting = settings.of(operand);
    const end = Math.min(next + shares[at]! + (operand.greedy ? spare : 0), words.length);
    if (operand.tied && previousIsGiven && end === next) throw new ArgumentError(`missing operand ${operand.label}`);
    previousIsGiven = end > next;
    if (previousIsGiven) setting.origin = Origin.CommandLine;
    for (; next < end; next++) setting.given.push(words[next]!);
  }
  return next;
}

function complete(host: Host, setting: Setting): void {
  const parameter = setting.parameter;
  if (setting.origin === Origin.Nowhere) {
    const fromEnvironment = environmentValue(host, parameter);
    const value = fromEnvironment === "" ? parameter.fallback : fromEnvironment;
    if (value === undefined) return;
    setting.origin = fromEnvironment === "" ? Origin.Default : Origin.Environment;
    // `[default: ]` on a list means no items.
    if (value !== "" || !parameter.isList) setting.given.push(value);
  } else if (parameter.role === Role.Flag) {
    setting.items.push(`${parameter.counts ? setting.occurrences : Math.min(setting.occurrences, 1)}`);
  }
  const origin = setting.describeOrigin();
  for (const given of setting.given) {
    if (given === undefined) {
      if (!parameter.greedy && parameter.separator === "") setting.items.push("");
      continue;
    }
    for (const item of checkedItems(parameter, given, origin)) {
      checkExists(host, parameter, item, origin);
      setting.items.push(item);
    }
  }
}

function checkExists(host: Host, parameter: Parameter, path: string, origin: string): void {
  const isDir = parameter.type === ValueType.Dir;
  if (!isDir && parameter.type !== ValueType.File) return;
  if (host.fileKind(path) !== (isDir ? FileKind.Directory : FileKind.Other)) {
    throw invalidValue(parameter, path, origin, `an existing ${isDir ? "directory" : "file"}`);
  }
}

/** Has a value, or as a flag is on. */
function isOn(setting: Setting): boolean {
  return setting.items.length > 0 && (setting.parameter.role !== Role.Flag || setting.items[0]! !== "0");
}

/** Whether the option is in effect under this name: `--no-x` is when --x is off. */
function holds(setting: Setting, name: string): boolean {
  const negates = setting.parameter.names.some((each: OptionName): boolean => each.text === name && each.negates);
  return isOn(setting) !== negates;
}

function checkConstraints(spec: Spec, command: Command, settings: Settings, setting: Setting): void {
  const parameter = setting.parameter;
  // What is handed on is for the other script to count.
  const isChecked = parameter.role !== Role.Operand || command.help.length > 0;
  if (parameter.required && setting.origin === Origin.Nowhere && isChecked) {
    const choices = parameter.choices.length === 0 ? "" : `: expected one of ${parameter.choices.join(", ")}`;
    const variable = parameter.environment === "" ? "" : ` (or $${parameter.environment})`;
    const what = parameter.role === Role.Operand ? "operand" : "required option";
    throw new ArgumentError(`missing ${what} ${parameter.label}${variable}${choices}`);
  }
  if (!setting.isGiven() || !isOn(setting)) return;
  const label = parameter.label + setting.describeOrigin();
  for (const name of parameter.requires) {
    const option = findOption(spec, command, name);
    if (option !== undefined && !holds(settings.of(option), name)) throw new ArgumentError(`${label} requires ${name}`);
  }
  for (const name of parameter.conflicts) {
    const option = findOption(spec, command, name);
    if (option === undefined) continue;
    const other = settings.of(option);
    if (other.isGiven() && holds(other, name)) {
      throw new ArgumentError(`${label} conflicts with ${name}${other.describeOrigin()}`);
    }
  }
}
