// What commands print, where that is plain to see: echo, printf, here-documents, and the functions that call them.
import { decimalValue, lowerCased } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { unescaped } from "../syntax/escapes.ts";
import { isHereDocument } from "../syntax/line-parser.ts";
import { LARGEST_SCRIPT } from "../syntax/parse.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, tokensIn, UNKNOWN, variableIn } from "../syntax/words.ts";
import { Values } from "./values.ts";

/** Given a text, these give it back, for all that a help text or a script's name is concerned. */
const REPEATERS = "gettext eval_gettext readlink realpath";
/** In the names of functions that another file defines. */
const PRINTING_WORDS = "print echo say gettext";
const LONGEST_COMPLAINT = 80;
const LONGEST_PADDING = 200;
/** In nodes. */
const LARGEST_PRINTER = 150;

export class Printing extends Values {
  private readonly outputs: Map<number, string> = new Map<number, string>();
  /** By a function's index, 1 if it mostly prints and 0 if not. */
  private readonly printers: Map<number, number> = new Map<number, number>();

  captured(list: Node): string {
    const text = this.output(list, true);
    let end = text.length;
    while (text.charAt(end - 1) === "\n") end--;
    return text.slice(0, end);
  }

  /** On either stream, and in all branches. */
  printed(node: Node): string {
    return this.output(node, false);
  }

  /** A command that is not known prints UNKNOWN if it `isCaptured`, and else nothing. */
  private output(node: Node, isCaptured: boolean): string {
    if (this.isSpent()) return UNKNOWN;
    if (writesToFile(node)) return "";
    if (node.kind === Syntax.Simple) return this.paid(this.outputOfCommand(node, isCaptured));
    // `while read -r line; do echo "$line"; done <<END`
    if (node.kind === Syntax.Redirected && node.command().kind === Syntax.While && !isCaptured)
      return isHereDocument(node.last()) ? this.paid(this.document(node.last())) : "";
    // `IFS=, && echo "${names[*]}"`
    if (
      node.kind === Syntax.Chain &&
      node.children.length === 2 &&
      this.names.script.source(node.first()).startsWith("IFS=")
    )
      return this.output(node.last(), isCaptured);
    if (isCaptured && node.kind !== Syntax.List && node.kind !== Syntax.Group && node.kind !== Syntax.Pipeline)
      return UNKNOWN;
    let text = "";
    this.depth++;
    for (const child of this.printingChildren(node)) text += this.output(child, isCaptured);
    this.depth--;
    return node.kind === Syntax.Pipeline && isCaptured ? this.filtered(text, node) : text;
  }

  /** `| tr -d ' '` takes the indent out of a list of options. What any other filter does is not known. */
  private filtered(text: string, pipeline: Node): string {
    const words =
      pipeline.children.length === 2 && commandName(pipeline.last()) === "tr"
        ? this.fields(argumentsOf(pipeline.last()))
        : [];
    if (
      words.length === 2 &&
      words[0]! === "-d" &&
      isAmong("_ \\n _\\n \\n_ [:space:]", words[1]!.split(" ").join("_"))
    )
      return wordsOf(text.split("\n").join(" ")).join("");
    return this.isShown && (text.includes("\n\n") || text.startsWith(this.scriptName)) ? text : text + UNKNOWN;
  }

  private printingChildren(node: Node): Node[] {
    if (node.kind === Syntax.Pipeline || node.kind === Syntax.Redirected) return [node.first()];
    if (node.kind === Syntax.Case) return node.arms();
    if (node.kind === Syntax.Arm) return [node.body()];
    const isCompound =
      node.kind <= Syntax.Chain ||
      node.kind === Syntax.Group ||
      node.kind === Syntax.Subshell ||
      node.kind === Syntax.If;
    return isCompound ? node.children : [];
  }

  private outputOfCommand(command: Node, isCaptured: boolean): string {
    const name = baseName(commandName(command));
    const words = argumentsOf(command);
    const input = command.childrenOf(Syntax.Redirect).find((each: Node): boolean => each.operator.startsWith("<<"));
    if (input !== undefined && name !== "read")
      return this.document(input) + (name === "cat" || this.isShown ? "" : UNKNOWN);
    if (!isCaptured && this.isComplaint(command)) return "";
    if (name === "echo" || name === "print") return echoed(this.fields(words));
    if (name.endsWith("printf")) return formatted(this.fields(words));
    if (isAmong("sed awk grep", name)) return isCaptured ? UNKNOWN : "";
    if (name === "" || (name === "tput" && this.isShown)) return "";
    const called = this.names.functions.get(name);
    if (called !== undefined && !isCaptured && this.doesOtherWork(called)) return "";
    if (called !== undefined && words.length === 0) return this.outputOfFunction(called, isCaptured);
    if (isCaptured) {
      const operands = this.fields(words).filter(
        (field: string): boolean => !field.startsWith("-") || field.includes(" "),
      );
      if (name === "basename" && operands.length > 0) return baseName(operands[0]!);
      return isAmong(REPEATERS, name) && operands.length > 0 ? operands[0]! : UNKNOWN;
    }
    // `die "Usage: ..."`, `say "  -v  Be verbose"`, but not the status in `usage 1`.
    const fields = this.fields(words);
    const isRow = fields.length === 2 && fields[0]!.startsWith("-") && fields[0]!.length > 2;
    const message = isRow
      ? `  ${fields.join("  ")}`
      : fields.filter((field: string): boolean => field.includes(" ")).join(" ");
    const isPrinter =
      called === undefined
        ? (lowerCased(message).includes("usage:") && !message.startsWith("/")) ||
          tokensIn(name.split("_").join(" ")).some((word: string): boolean => isAmong(PRINTING_WORDS, lowerCased(word)))
        : this.printsArguments(called);
    const own = called === undefined ? "" : this.outputOfFunction(called, false);
    if (!isPrinter || message === "") return own;
    return own.split("\n").length > 2 ? own : `${unescaped(message, true)}\n`;
  }

  /** `echo "error: $1"`, before the help. */
  private isComplaint(command: Node): boolean {
    const source = this.names.script.source(command);
    const hasMessage = this.names.script
      .all(Syntax.Parameter, command)
      .some((use: Node): boolean => isAmong("1 @ *", use.text));
    return (
      hasMessage &&
      source.length < LONGEST_COMPLAINT &&
      !source.includes("sage: ") &&
      argumentsOf(command).some((word: Node): boolean => variableIn(word) === "")
    );
  }

  document(redirect: Node): string {
    const text = this.text(redirect.operand());
    if (redirect.operator === "<<<") return `${text}\n`;
    return redirect.operator === "<<"
      ? text
      : text
          .split("\n")
          .map((line: string): string => withoutTabs(line))
          .join("\n");
  }

  private outputOfFunction(called: Node, isCaptured: boolean): string {
    const key = isCaptured ? -called.index : called.index;
    if (!this.outputs.has(key)) {
      this.outputs.set(key, "");
      this.outputs.set(key, this.output(called.body(), isCaptured));
    }
    return this.outputs.get(key)!;
  }

  /** A long function that mostly does not print. Its messages are no part of the help that calls it. */
  private doesOtherWork(called: Node): boolean {
    if (called.after - called.index <= LARGEST_PRINTER || speaksOfHelp(called.text)) return false;
    if (!this.printers.has(called.index)) {
      const commands = this.names.script.all(Syntax.Simple, called);
      const printing = commands.filter((each: Node): boolean => isAmong("echo printf print cat", commandName(each)));
      this.printers.set(called.index, printing.length * 4 >= commands.length ? 1 : 0);
    }
    return this.printers.get(called.index) === 0;
  }

  /** A short function that reads its arguments. */
  private printsArguments(called: Node): boolean {
    if (called.after - called.index > LARGEST_PRINTER) return false;
    return this.names.script.all(Syntax.Parameter, called).some((use: Node): boolean => isAmong("1 @ *", use.text));
  }
}

export function speaksOfHelp(name: string): boolean {
  const lowered = lowerCased(name);
  const help = lowered.indexOf("help");
  if (help >= 0 && lowered.slice(help, help + "helper".length) !== "helper") return true;
  return lowered.includes("usage") || lowered.includes("syntax") || lowered.includes("synopsis");
}

function withoutTabs(line: string): string {
  let start = 0;
  while (line.charAt(start) === "\t") start++;
  return line.slice(start);
}

function writesToFile(command: Node): boolean {
  return command
    .childrenOf(Syntax.Redirect)
    .some(
      (redirect: Node): boolean =>
        isAmong("> >>", redirect.operator) &&
        redirect.text !== "2" &&
        !textOfWord(redirect.operand()).startsWith("/dev/std"),
    );
}

/** Some shells' echo reads backslashes without -e, and no help text wants to show a `\t`. */
function echoed(fields: string[]): string {
  let first = 0;
  while (first < fields.length && isAmong("-e -n -ne -en -E -r --", fields[first]!)) first++;
  const flags = fields.slice(0, first).join("");
  const text = fields.slice(first).join(" ");
  const hasEscapes = flags.includes("e") || text.includes("\\t") || text.includes("\\n") || text.includes("\\033");
  return (hasEscapes ? unescaped(text, true) : text) + (flags.includes("n") ? "" : "\n");
}

function formatted(given: string[]): string {
  const fields = given.length > 0 && given[0]! === "--" ? given.slice(1) : given;
  if (fields.length === 0 || fields[0]! === "-v") return "";
  const format = unescaped(fields[0]!, false);
  let text = "";
  let next = 1;
  do {
    const before = next;
    let at = 0;
    for (let sign = format.indexOf("%"); sign >= 0; sign = format.indexOf("%", at)) {
      text += format.slice(at, sign);
      at = sign + 1;
      while (isOneOf("-0123456789.", format.charAt(at))) at++;
      const width = format.slice(sign + 1, at).split(".")[0]!;
      const conversion = format.charAt(at++);
      const field = conversion === "%" ? "%" : next < fields.length ? fields[next++]! : "";
      const value = conversion === "b" ? unescaped(field, true) : field;
      const size = Math.min(decimalValue(width.split("-").join("").slice(0, 3)), LONGEST_PADDING);
      const padding = " ".repeat(Math.max(size - value.length, 0));
      text += width.startsWith("-") ? value + padding : padding + value;
    }
    text += format.slice(at);
    if (next === before) break;
  } while (next < fields.length && text.length < LARGEST_SCRIPT);
  return text;
}
