// The variables that getopt sets in a script in usage mode, for the rules that look at how the script reads them.

import { isAmong } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import type { Names } from "../../script/find/names.ts";
import { type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../script/syntax/words.ts";
import { variablesOf } from "../../usage/emit/variables.ts";
import { styleOf } from "../../usage/manner.ts";
import { holdsList, Role } from "../../usage/spec/parameter.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import type { Inspection } from "./inspection.ts";

const SETTERS = "read readarray mapfile getopts getopts_long eval let local declare typeset export readonly";

export class GivenVariables {
  /** Every name here has its --prefix. */
  readonly all: Set<string> = new Set<string>();
  /** How those names start: `opt_`, `has_` and so on. */
  readonly stems: string[] = [];
  /** Those that hold a number: 0, 1 or a count. */
  private readonly flags: Set<string> = new Set<string>();
  private readonly quotedLists: Set<string> = new Set<string>();
  /** Those that hold any other value, in some command or some help text. */
  private readonly others: Set<string> = new Set<string>();
  private readonly own: Set<string>;

  constructor(inspection: Inspection) {
    this.own = ownVariables(inspection.script);
    for (const text of inspection.texts) this.add(text.spec, text.request);
  }

  /** Whether the script may set it too. Then anything may be in it. */
  isOwn(name: string): boolean {
    return this.own.has(name);
  }

  isFlag(name: string): boolean {
    return this.flags.has(name) && !this.others.has(name) && !this.quotedLists.has(name);
  }

  /** Whether it is a list that is one string of quoted words, and not an array. */
  isQuotedList(name: string): boolean {
    return this.quotedLists.has(name);
  }

  isAlwaysQuotedList(name: string): boolean {
    return this.quotedLists.has(name) && !this.others.has(name) && !this.flags.has(name);
  }

  private add(spec: Spec, request: Request): void {
    const prefix = request.prefix;
    const hasVariables = spec.commands.some((command: Command): boolean => command.variables.length > 0);
    for (const stem of hasVariables ? ["opt_", "has_", "arg_", "env_"] : ["opt_", "has_", "arg_"]) {
      if (!this.stems.includes(prefix + stem)) this.stems.push(prefix + stem);
    }
    const hasArrays = styleOf(request).hasArrays();
    for (const variable of variablesOf(spec)) {
      const name = prefix + variable.name;
      this.all.add(name);
      for (const parameter of variable.parameters) {
        if (holdsList(parameter) && !hasArrays) this.quotedLists.add(name);
        else if (parameter.role === Role.Flag && !holdsList(parameter)) this.flags.add(name);
        else this.others.add(name);
      }
      if (variable.presence === "") continue;
      this.all.add(prefix + variable.presence);
      this.flags.add(prefix + variable.presence);
    }
  }
}

/** Then another file may set or read any variable. */
export function sourcesFiles(names: Names): boolean {
  return names.commands.of(".").length + names.commands.of("source").length > 0;
}

/** Those that the script may set: by an assignment or a loop, or by naming them to a command such as `read` or `eval`. */
function ownVariables(script: Script): Set<string> {
  const own = new Set<string>();
  for (const node of script.nodes) {
    if (
      node.kind === Syntax.Assignment ||
      node.kind === Syntax.For ||
      (node.kind === Syntax.Parameter && node.operator.endsWith("="))
    )
      own.add(node.text);
    if (node.kind !== Syntax.Text) continue;
    const word = script.parentOf(node);
    const command = commandName(script.parentOf(word));
    const sets =
      word.kind === Syntax.Arithmetic
        ? node.text.includes("=")
        : isAmong(SETTERS, command) || (command === "printf" && word.rank === 2);
    for (const name of sets ? tokensIn(node.text.split("-").join(" ")) : []) own.add(name);
  }
  return own;
}
