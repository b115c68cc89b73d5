// The shell code that a script evaluates. Every byte from outside goes through `quoted`.
import type { Output } from "../../shell/output.ts";
import { quoted } from "../../shell/quote.ts";
import type { ArgumentReader } from "../match/arguments.ts";
import { Setting } from "../match/setting.ts";
import { isAction, Role, type Spec, variableOf } from "../spec/spec.ts";

export class CodeWriter {
  private readonly out: Output;
  private readonly shell: string;
  private readonly local: boolean;
  private readonly prefix: string;

  constructor(out: Output, shell: string, local: boolean, prefix: string) {
    this.out = out;
    this.shell = shell;
    this.local = local;
    this.prefix = prefix;
  }

  leave(status: number): void {
    this.out.text(`${this.local ? "return" : "exit"} ${status}\n`);
  }

  /** A line to a word: where printf is not built in, the kernel limits the size of each. */
  print(lines: string[]): void {
    this.out.text(`printf '%s\\n' ${quotedWords(lines)}\n`);
  }

  assignAll(spec: Spec, reader: ArgumentReader): void {
    const settings = new Map<string, Setting>();
    const withValue = new Set<string>();
    // The variables of other subcommands are assigned too, as if nothing had been given.
    for (const command of spec.commands) {
      for (const parameter of command.options.concat(command.operands).concat(command.handedOn)) {
        if (isAction(parameter)) continue;
        const variable = variableOf(parameter);
        if (parameter.role === Role.Value) withValue.add(variable);
        if (!settings.has(variable))
          settings.set(variable, reader.settings.byVariable.get(variable) ?? new Setting(parameter));
      }
    }
    for (const [variable, setting] of settings) {
      const parameter = setting.parameter;
      const items = setting.items;
      if (parameter.isList || parameter.separator !== "") this.assignList(variable, items);
      else if (parameter.role === Role.Flag) this.assign(variable, items.length === 0 ? "0" : items[0]!);
      else this.assign(variable, quoted(items.length === 0 ? "" : items[items.length - 1]!));
      if (withValue.has(variable)) this.assign(`has_${parameter.key}`, setting.isGiven() ? "1" : "0");
    }
    if (spec.commands.length > 1) this.assign("cmd", quoted(reader.command.path));
    this.out.text(`set --${reader.operands.length === 0 ? "" : " "}${quotedWords(reader.operands)}\n`);
  }

  private assign(variable: string, code: string): void {
    const name = this.prefix + variable;
    this.declare(name, false);
    this.out.text(`${name}=${code}\n`);
  }

  private assignList(variable: string, items: string[]): void {
    if (this.shell === "sh" || this.shell === "dash") {
      this.assign(variable, quoted(quotedWords(items)));
      return;
    }
    const name = this.prefix + variable;
    this.declare(name, true);
    // In ksh93, `name=()` makes a compound variable, not an empty array.
    this.out.text(
      this.shell === "ksh" ? `set -A ${name} -- ${quotedWords(items)}\n` : `${name}=(${quotedWords(items)})\n`,
    );
  }

  /** With a value, or zsh would print a variable that is local already. */
  private declare(name: string, isArray: boolean): void {
    if (!this.local) return;
    if (this.shell === "ksh") this.out.text(`typeset ${name}=\n`);
    else if (this.shell === "sh") this.out.text(`local ${name}= 2>/dev/null || typeset ${name}=\n`);
    else this.out.text(isArray ? `local -a ${name}=()\n` : `local ${name}=\n`);
  }
}

function quotedWords(words: string[]): string {
  return words.map((word: string): string => quoted(word)).join(" ");
}
