// From the names on an option line to an option of a command.

import { Byte } from "../../bytes/byte.ts";
import { isAlphanumeric, isDigit, lowerCased } from "../../bytes/characters.ts";
import { bytesOf, characterOf, textOf } from "../../bytes/text.ts";
import { Arity } from "../../scan/arity.ts";
import { faultAt } from "../errors.ts";
import { type Command, findOption, isAction, OptionName, Parameter, Role, type Spec } from "../spec/spec.ts";
import { annotate } from "./annotations.ts";
import type { Row } from "./layout.ts";
import { WrittenName } from "./option-head.ts";
import { isPlainName, isUpperWord } from "./spacing.ts";

/** A name as part of a variable's. */
export function variableKey(name: string): string {
  const bytes = bytesOf(name);
  for (let at = 0; at < bytes.length; at++) {
    if (!isAlphanumeric(bytes[at])) bytes[at] = Byte.Underscore;
  }
  return textOf(bytes, 0, bytes.length);
}

/** What `...` means: after a value it is `greedy`, after a name or its brackets it `repeats`. */
export function applyDots(option: Parameter, greedy: boolean, repeats: boolean): void {
  option.greedy = greedy;
  option.isList = option.role === Role.Value && (greedy || repeats);
  option.counts = option.role === Role.Flag && repeats;
}

export class OptionDeclarer {
  readonly oneDashLong: boolean;
  private readonly spec: Spec;
  private readonly command: Command;

  constructor(spec: Spec, command: Command, oneDashLong: boolean) {
    this.spec = spec;
    this.command = command;
    this.oneDashLong = oneDashLong;
  }

  find(name: string): Parameter | undefined {
    return findOption(this.spec, this.command, name);
  }

  owns(name: string): boolean {
    return this.command.optionsByName.has(name);
  }

  declareRow(row: Row): void {
    const head = row.head;
    const line = row.line.number;
    if (head.isDigitRange) {
      this.declareDigits(head.names, line);
      return;
    }
    const written = head.names.map((name: WrittenName): WrittenName => this.withTwoDashes(name, line));
    refusePattern(written[0]!.text, row);
    if (this.declareShorthand(written, line)) return;
    const option = this.build(written, line);
    if (written.length === 1 && option.label === "-h" && isAction(option) && !describesHelp(row))
      option.role = Role.Flag;
    applyDots(option, head.greedy, head.repeats);
    if (!isAction(option)) annotate(option, row.description.join(" "));
    this.add(option);
  }

  /** An option of these names, not yet added to the command. */
  build(written: WrittenName[], line: number): Parameter {
    const main = written.find((name: WrittenName): boolean => name.text.length > 2) ?? written[0]!;
    const valued = written.filter((name: WrittenName): boolean => name.arity !== Arity.Undeclared);
    const key = variableKey(main.text.slice(main.text.length > 2 ? 2 : 1));
    const option = new Parameter(this.roleOf(written, valued.length > 0), line, main.text, key);
    if (key === "_" && !isAction(option)) throw faultAt(line, `${main.text} needs a long name, to name its variable`);
    if (valued.length > 0) option.placeholder = valued[0]!.placeholder;

    // `--check, --check=quiet`: one name, written with and without its value.
    const valuedNames = new Set<string>();
    for (const name of valued) valuedNames.add(name.text);
    const bothWays = written.some(
      (name: WrittenName): boolean => name.arity === Arity.Undeclared && valuedNames.has(name.text),
    );
    // In `-c, -C NUM, --context[=NUM]` the letter that takes a value says so.
    const lettersSayWhich = bothWays || valued.some((name: WrittenName): boolean => name.text.length === 2);
    const shared = valued.length === 0 ? Arity.Flag : valued[valued.length - 1]!.arity;
    for (const name of written) {
      const isLetter = name.text.length === 2;
      let arity = name.arity !== Arity.Undeclared ? name.arity : isLetter && lettersSayWhich ? Arity.Flag : shared;
      if (bothWays && valuedNames.has(name.text)) {
        if (name.arity !== Arity.Undeclared) continue;
        arity = Arity.Optional;
      }
      if (isAction(option) && arity !== Arity.Flag) arity = isLetter ? Arity.Flag : Arity.Optional;
      option.names.push(new OptionName(name.text, arity));
      if (name.negatable) {
        const negation = new OptionName(`--no-${name.text.slice(2)}`, Arity.Flag);
        negation.negates = true;
        option.names.push(negation);
      }
    }
    return option;
  }

  add(option: Parameter): void {
    if (this.repeatsParent(option)) return;
    for (const name of option.names) this.claim(option, name.text, option.line);
    this.command.options.push(option);
  }

  private claim(option: Parameter, name: string, line: number): void {
    const earlier = this.find(name);
    // A subcommand may list -h again, or claim it.
    if (earlier !== undefined && (!isAction(earlier) || this.owns(name))) {
      throw faultAt(line, `${name} is declared twice; it is also on line ${earlier.line}`);
    }
    this.command.optionsByName.set(name, option);
  }

  /** A subcommand's block may list its parent's options again, as `Global options:` does. */
  private repeatsParent(option: Parameter): boolean {
    if (this.command.parent < 0 || this.owns(option.label)) return false;
    const inherited = this.find(option.label);
    return inherited !== undefined && signature(inherited) === signature(option);
  }

  private roleOf(written: WrittenName[], takesValue: boolean): Role {
    const texts = written.map((name: WrittenName): string => name.text);
    if (texts.includes("--help")) return Role.Help;
    if (takesValue) return Role.Value;
    if (texts.every((text: string): boolean => text === "-h" || text === "-?")) return Role.Help;
    return texts.includes("--version") && this.spec.version !== "" ? Role.Version : Role.Flag;
  }

  private withTwoDashes(name: WrittenName, line: number): WrittenName {
    if (name.text.length === 2 || name.text.startsWith("--")) return name;
    if (!this.oneDashLong)
      throw faultAt(line, `${name.text} is a long name with one dash; write two, or call getopt with -a`);
    return name.renamed(`-${name.text}`);
  }

  private declareDigits(ends: WrittenName[], line: number): void {
    const isDigitName = (name: WrittenName): boolean => name.text.length === 2 && isDigit(name.text.charCodeAt(1));
    if (ends.length !== 2 || !isDigitName(ends[0]!) || !isDigitName(ends[1]!)) {
      throw faultAt(line, "a range of options must run from one digit to another");
    }
    for (let digit = ends[0]!.text.charCodeAt(1); digit <= ends[1]!.text.charCodeAt(1); digit++) {
      this.add(this.build([new WrittenName(`-${characterOf(digit)}`)], line));
    }
  }

  /** ls's `-p, --indicator-style=slash`: a letter for one value of an option that has been declared. */
  private declareShorthand(written: WrittenName[], line: number): boolean {
    if (written.length < 2 || written[0]!.text.length > 2 || written[0]!.arity !== Arity.Undeclared) return false;
    const long = written[1]!;
    const option = this.command.optionsByName.get(long.text);
    if (option === undefined || option.role !== Role.Value || long.arity !== Arity.Required) return false;
    const value = long.placeholder;
    const isLiteral = isPlainName(value) && !isUpperWord(value) && value !== option.placeholder;
    if (!isLiteral || !written.slice(1).every((name: WrittenName): boolean => name.text === long.text)) return false;
    const shorthand = new OptionName(written[0]!.text, Arity.Flag);
    shorthand.preset = value;
    this.claim(option, shorthand.text, line);
    option.names.push(shorthand);
    return true;
  }
}

/** Whether a lone `-h` is the help option, or has been claimed, as in `-h  human-readable sizes`. */
function describesHelp(row: Row): boolean {
  const text = lowerCased(`${row.line.text} ${row.description.join(" ")}`);
  for (const sign of ["help", "usage", "show this", "print this", "display this", "this message", "this text"]) {
    if (text.includes(sign)) return true;
  }
  return row.column < 0;
}

/** All that makes two declarations behave alike. */
function signature(option: Parameter): string {
  const names = option.names.map((name: OptionName): string => `${name.text} ${name.arity}`);
  return [
    names.join(" "),
    `${option.role} ${option.type} ${option.isList} ${option.greedy} ${option.counts} ${option.required}`,
    `${option.least} ${option.most} ${option.environment} ${option.separator}`,
    option.fallback ?? "\n",
    option.implied ?? "\n",
    option.choices.join(","),
    option.requires.join(","),
    option.conflicts.join(","),
  ].join("\n");
}

/** diff's `--GTYPE-group-format  format GTYPE ...` stands for several options. */
function refusePattern(name: string, row: Row): void {
  const end = name.indexOf("-", 2);
  const part = end < 0 ? "" : name.slice(2, end);
  if (part.length > 1 && isUpperWord(part) && row.line.text.includes(` ${part} `)) {
    throw faultAt(row.line.number, `${part} in ${name} seems to be a placeholder; list each option`);
  }
}
