// The texts in a script that may be its help.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { unescaped } from "../syntax/escapes.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord } from "../syntax/words.ts";
import type { Branch } from "./branch.ts";
import { holdsArguments } from "./loops.ts";
import type { Parser } from "./parser.ts";
import { MOST_CALLERS } from "./parsers.ts";
import { type Printing, speaksOfHelp } from "./printing.ts";

/** In bytes. */
const SHORTEST_HELP = 60;

export class HelpFound {
  /** It is printed after a mistake, and may start with a message. */
  isComplaint: boolean = false;

  constructor(
    readonly text: string,
    /** The code or the first comment that it comes from. */
    readonly node: Node,
    /** False for a comment: nobody may have read that for years. */
    readonly isPrinted: boolean,
  ) {}
}

/** What the parser's own branches print for -h, or for a mistake. */
export function helpOfParser(printing: Printing, parser: Parser): HelpFound[] {
  const asked = parser.branchesFor("--help").concat(parser.branchesFor("-h")).slice(0, 2);
  return asked.concat(parser.defaultBranches.slice(0, 1)).map((branch: Branch): HelpFound => {
    const help = new HelpFound(printing.printed(branch.body), branch.body, true);
    help.isComplaint = !asked.includes(branch);
    return help;
  });
}

/** The messages within a node that have a `Usage`. */
export function usageMessages(printing: Printing, within: Node): HelpFound[] {
  const script = printing.names.script;
  const lists = new Map<number, Node>();
  for (let at = within.index; at < within.after; at++) {
    if (script.kinds[at] !== Syntax.Text || script.nodes[at]!.text.length <= "usage".length) continue;
    const part = script.nodes[at]!;
    if (!part.text.includes("sage") && !part.text.includes("SAGE")) continue;
    const list = script.around(part, Syntax.List);
    if (within.holds(list)) lists.set(list.index, list);
  }
  return [...lists.values()]
    .sort((one: Node, other: Node): number => one.index - other.index)
    .map((list: Node): HelpFound => new HelpFound(usageMessage(printing, list), list, true))
    .filter((help: HelpFound): boolean => help.text !== "");
}

/** Functions and variables that are named for it, messages that start with `Usage`, and the opening comments. */
export function helpOfScript(printing: Printing): HelpFound[] {
  const script = printing.names.script;
  const found: HelpFound[] = [];
  for (let at = 0; at < script.nodes.length; at++) {
    const kind = script.kinds[at];
    if (kind !== Syntax.Function && kind !== Syntax.Assignment && kind !== Syntax.Simple) continue;
    const node = script.nodes[at]!;
    let text = "";
    if (node.kind === Syntax.Function && speaksOfHelp(node.text)) text = printing.printed(node.body());
    else if (node.kind === Syntax.Assignment && (speaksOfHelp(node.text) || holdsHelp(node)))
      text = asUsage(printing, node);
    else if (
      commandName(node) === "read" &&
      node.last().kind === Syntax.Redirect &&
      node.last().operator.startsWith("<<") &&
      (speaksOfHelp(script.source(node)) || speaksOfHelp(printing.names.scopeOf(node).text))
    )
      text = printing.document(node.last());
    if (text !== "" && text.includes(" ")) found.push(new HelpFound(text, node, true));
  }
  const messages = usageMessages(printing, script.root).filter(
    (help: HelpFound): boolean => !isOfHelper(printing, help),
  );
  return found.concat(messages).concat(openingComments(script, printing.scriptName));
}

/** A function that the script calls with arguments of its own making may have a usage message for those. */
function isOfHelper(printing: Printing, help: HelpFound): boolean {
  const names = printing.names;
  const scope = names.scopeOf(help.node);
  if (
    scope.index === 0 ||
    speaksOfHelp(scope.text) ||
    wordsOf(help.text).some((word: string): boolean => baseName(word) === printing.scriptName)
  )
    return false;
  const calls = names.commands.of(scope.text).slice(0, MOST_CALLERS);
  return (
    calls.length > 0 &&
    calls.every((call: Node): boolean => argumentsOf(call).length > 0 && !holdsArguments(names, call, 0))
  );
}

/** Whatever its name, a variable may hold a text of several lines with a `Usage:`. */
function holdsHelp(assignment: Node): boolean {
  const isLong = assignment.end - assignment.start > SHORTEST_HELP;
  const text = isLong && assignment.value().kind === Syntax.Word ? textOfWord(assignment.value()) : "";
  return text.includes("\n") && lowerCased(text).includes("usage:");
}

/** git's scripts set USAGE to what follows their name, and LONG_USAGE to the rest. */
function asUsage(printing: Printing, assignment: Node): string {
  const text = unescaped(printing.assigned(assignment), true);
  if (assignment.text !== "USAGE" || !isOneOf("[<(", text.charAt(0))) return text;
  const rest = printing.names.assignments.of("LONG_USAGE");
  return `Usage: ${printing.scriptName} ${text}\n\n${rest.length > 0 ? printing.assigned(rest[0]!) : ""}`;
}

/** The run of simple commands around the first that prints `Usage`. */
function usageMessage(printing: Printing, list: Node): string {
  const commands = list.children;
  const isSimple = (at: number): boolean =>
    at >= 0 &&
    at < commands.length &&
    commandName(commands[at]!) !== "" &&
    !printing.names.functions.has(commandName(commands[at]!));
  const label = commands.findIndex((command: Node): boolean => hasUsageLabel(command));
  if (label < 0) return "";
  let first = label;
  while (isSimple(first - 1) && commandName(commands[first - 1]!) === commandName(commands[label]!)) first--;
  let text = "";
  for (
    let at = first;
    at <= label ||
    (isSimple(at) &&
      (commandName(commands[at]!) === commandName(commands[label]!) ||
        isAmong("echo printf cat", commandName(commands[at]!))));
    at++
  )
    text += printing.printed(commands[at]!);
  return text;
}

function hasUsageLabel(statement: Node): boolean {
  const command = statement.kind === Syntax.Chain ? statement.last() : statement;
  return (command.kind === Syntax.Simple ? command.children : []).some((child: Node): boolean => {
    const word = child.kind === Syntax.Redirect ? child.first() : child;
    const text = word.kind === Syntax.Word ? lowerCased(textOfWord(word)) : "";
    return text.includes("usage:") || text.startsWith("usage ");
  });
}

/** The runs of comment lines before the script's first function or compound command. */
export function openingComments(script: Script, scriptName: string): HelpFound[] {
  const code = script.root.children.find(
    (command: Node): boolean => command.kind !== Syntax.Simple && command.kind !== Syntax.Chain,
  );
  const found: HelpFound[] = [];
  let run: Node[] = [];
  for (const comment of script.comments) {
    if (code !== undefined && comment.start > code.start) break;
    if (comment.start === 0 && comment.text.startsWith("#!")) continue;
    // Where a script prints only its `#/` lines, those are a run of their own.
    const last = run.length === 0 ? comment : run[run.length - 1]!;
    if (
      last !== comment &&
      (comment.start > last.end + 1 || comment.text.startsWith("#/") !== last.text.startsWith("#/"))
    ) {
      found.push(helpOfComments(run, scriptName));
      run = [];
    }
    run.push(comment);
  }
  if (run.length === 0) return found;
  const last = helpOfComments(run, scriptName);
  const isOfFunction = code?.kind === Syntax.Function && code.rank > 0 && run[run.length - 1]!.end + 1 === code.start;
  if (!isOfFunction || lowerCased(last.text).includes("usage:")) found.push(last);
  return found;
}

function withName(line: string, scriptName: string): string {
  let text = line;
  for (const form of line.includes("0")
    ? ["$(basename $0)", '$(basename "$0")', "`basename $0`", "${0##*/}", "$0"]
    : [])
    text = text.split(form).join(scriptName);
  return text;
}

function helpOfComments(run: Node[], scriptName: string): HelpFound {
  const lines: string[] = [];
  for (const comment of run) {
    let start = 0;
    while (comment.text.charAt(start) === "#") start++;
    if (isOneOf("/%+", comment.text.charAt(start))) start++;
    const line = comment.text.slice(comment.text.charAt(start) === " " ? start + 1 : start);
    if (!line.startsWith("shellcheck ") && !line.includes("vim:") && !line.includes("-*-"))
      lines.push(withName(line, scriptName));
  }
  return new HelpFound(lines.join("\n"), run[0]!, false);
}
