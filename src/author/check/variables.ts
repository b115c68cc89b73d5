// unknown-variable and list-style: where a script in usage mode disagrees with its help text.
import { isAmong } from "../../bytes/spacing.ts";
import type { Request } from "../../cli/request.ts";
import type { Names } from "../../script/find/names.ts";
import { interpreterOf } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../script/syntax/words.ts";
import { variablesOf } from "../../usage/emit/variables.ts";
import { styleOf } from "../../usage/manner.ts";
import { holdsList, type Parameter } from "../../usage/spec/parameter.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import { didYouMean } from "../../usage/suggest.ts";
import type { GetoptLine } from "../getopt-line.ts";
import type { Findings } from "./findings.ts";

const PLAIN_SHELLS = "sh dash ash posh";
const SETTERS = "read readarray mapfile getopts getopts_long eval let local declare typeset export readonly";

export class GivenVariables {
  /** With their prefixes. */
  private readonly all: Set<string> = new Set<string>();
  /** The lists that are strings of quoted words, not arrays. */
  private readonly quotedLists: Set<string> = new Set<string>();
  private readonly stems: string[] = [];

  add(spec: Spec, request: Request): void {
    const style = styleOf(request);
    const hasVariables = spec.commands.some((command: Command): boolean => command.variables.length > 0);
    for (const stem of hasVariables ? ["opt_", "has_", "arg_", "env_"] : ["opt_", "has_", "arg_"]) {
      if (!this.stems.includes(style.prefix + stem)) this.stems.push(style.prefix + stem);
    }
    for (const variable of variablesOf(spec)) {
      this.all.add(style.prefix + variable.name);
      if (variable.presence !== "") this.all.add(style.prefix + variable.presence);
      if (!style.hasArrays() && variable.parameters.some((each: Parameter): boolean => holdsList(each)))
        this.quotedLists.add(style.prefix + variable.name);
    }
  }

  /** Unless `isComplete`, a text that could not be read may give more. */
  check(names: Names, isComplete: boolean, findings: Findings): void {
    const script = names.script;
    const own = ownVariables(script);
    for (const node of script.nodes) {
      if (
        node.kind === Syntax.Parameter &&
        this.quotedLists.has(node.text) &&
        node.childrenOf(Syntax.Subscript).length > 0
      ) {
        const mend = `give getopt -s bash for an array, or write eval "set -- $${node.text}"`;
        if (!names.assignments.of(node.text).some((each: Node): boolean => each.last().kind === Syntax.Array))
          findings.warn(node, "list-style", `${node.text} is one string of quoted words, not an array; ${mend}`);
      }
      for (const name of isComplete ? variablesReadBy(script, node) : []) {
        if (
          this.all.has(name) ||
          own.has(name) ||
          !this.stems.some((stem: string): boolean => name.startsWith(stem) && name !== stem)
        )
          continue;
        const guess = didYouMean(name, [...this.all], "$");
        // Another file may set it.
        if (guess === "" && names.commands.of(".").length + names.commands.of("source").length > 0) continue;
        findings.warn(
          node,
          "unknown-variable",
          `the help text gives no $${name}${guess === "" ? "; add its option or operand to the text" : guess}`,
        );
      }
    }
  }
}

function variablesReadBy(script: Script, node: Node): string[] {
  if (node.kind === Syntax.Parameter) return node.prefix === "!" || node.operator.endsWith("=") ? [] : [node.text];
  const isBare =
    node.kind === Syntax.Text && script.parentOf(node).kind === Syntax.Arithmetic && !node.text.includes("=");
  return isBare ? tokensIn(node.text.split("-").join(" ")) : [];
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

export function checkShell(script: Script, line: GetoptLine, request: Request, findings: Findings): void {
  const shell = interpreterOf(script.code);
  if (!styleOf(request).hasArrays() || !isAmong(PLAIN_SHELLS, shell)) return;
  const place =
    script.nodes.find((node: Node): boolean => node.kind !== Syntax.List && node.start >= line.place.start) ??
    script.root;
  findings.warnAt(
    place,
    line.place.start,
    "list-style",
    `-s ${request.shell} makes arrays, which ${shell} lacks; drop the flag, or start the script with #!/usr/bin/env ${request.shell}`,
  );
}
