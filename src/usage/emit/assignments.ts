// The shell code that a script evaluates. Every byte from outside goes through `quoted`.
import { Byte } from "../../bytes/byte.ts";
import type { Output } from "../../shell/output.ts";
import { quoted } from "../../shell/quote.ts";
import type { ArgumentReader } from "../match/arguments.ts";
import { Setting } from "../match/setting.ts";
import { holdsList, Role, variableOf } from "../spec/parameter.ts";
import { type Command, hasCommands, type Spec } from "../spec/spec.ts";
import { type Style, variablesOf } from "./variables.ts";

export class CodeWriter {
  private readonly out: Output;
  private readonly style: Style;

  constructor(out: Output, style: Style) {
    this.out = out;
    this.style = style;
  }

  leave(status: number): void {
    this.out.text(`${this.style.leave(status)}\n`);
  }

  /** A line to a word: where printf is not built in, the kernel limits the size of each. */
  print(lines: string[]): void {
    const notAFunction = this.style.shell === "zsh" ? "builtin" : "command";
    this.out.text(`${notAFunction} printf '%s\\n' ${quotedWords(lines)}\n`);
  }

  /** The variables of other subcommands are assigned too, as if nothing had been given. */
  assignAll(spec: Spec, reader: ArgumentReader, commandWords: string): void {
    for (const variable of variablesOf(spec)) {
      const first = variable.parameters[0]!;
      const setting = reader.settings.byVariable.get(variableOf(first)) ?? new Setting(first);
      const items = setting.items;
      if (holdsList(setting.parameter)) this.assignList(variable.name, items);
      else if (setting.parameter.role === Role.Flag) this.assign(variable.name, items.length === 0 ? "0" : items[0]!);
      else this.assign(variable.name, quoted(items.length === 0 ? "" : items[items.length - 1]!));
      if (variable.presence !== "") this.assign(variable.presence, setting.isGiven() ? "1" : "0");
    }
    if (hasCommands(spec)) this.assign("cmd", quoted(commandWords));
    this.out.text(`set --${reader.operands.length === 0 ? "" : " "}${quotedWords(reader.operands)}\n`);
    if (reader.command.handler !== "") this.out.text(`${callOf(reader.command)}\n`);
  }

  private assign(variable: string, code: string): void {
    const name = this.style.prefix + variable;
    if (this.style.local) this.out.text(`${this.style.declare(name, false)}\n`);
    this.out.text(name);
    this.out.byte(Byte.Equals);
    this.out.text(code);
    this.out.byte(Byte.Newline);
  }

  private assignList(variable: string, items: string[]): void {
    if (!this.style.hasArrays()) {
      this.assign(variable, quoted(quotedWords(items)));
      return;
    }
    const name = this.style.prefix + variable;
    if (this.style.local) this.out.text(`${this.style.declare(name, true)}\n`);
    const words = quotedWords(items);
    // Inside name=(...), bash 3.2 would add a byte to each of these two. "$@" is set again at the end.
    if (this.style.shell === "bash" && (words.includes("\x01") || words.includes("\x7f")))
      this.out.text(`set -- ${words}\n${name}=("$@")\n`);
    else this.out.text(`${this.style.assignArray(name, words)}\n`);
  }
}

/** The name is quoted, so that it is no alias and no reserved word. */
export function callOf(command: Command): string {
  return `${quoted(command.handler)} "$@"`;
}

export function quotedWords(words: string[]): string {
  return words.map((word: string): string => quoted(word)).join(" ");
}
