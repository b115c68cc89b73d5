// A script that parses for itself: its parsers, the commands that they are for, and its help.
import { lowerCased } from "../bytes/characters.ts";
import { isAmong } from "../bytes/spacing.ts";
import { Arity } from "../scan/arity.ts";
import { comparedWords } from "../script/find/compared.ts";
import { type HelpFound, helpOfParser, helpOfScript, usageMessages } from "../script/find/help.ts";
import { commandWords, holdsArguments } from "../script/find/loops.ts";
import { Names } from "../script/find/names.ts";
import { optionsOf, type ScriptOption, takeAliases } from "../script/find/options.ts";
import { findParsers, Method, MOST_CALLERS, type Parser } from "../script/find/parsers.ts";
import { Printing } from "../script/find/printing.ts";
import type { Node, Script } from "../script/syntax/tree.ts";
import { tokensIn, UNKNOWN } from "../script/syntax/words.ts";
import { Line } from "../usage/read/lines/line.ts";
import { isCommandName } from "../usage/read/lines/notation.ts";
import { readSpec } from "../usage/read/read-spec.ts";
import { Reading } from "../usage/read/reading.ts";
import type { Spec } from "../usage/spec/spec.ts";

const LONGEST_HELP = 131072;
const MOST_USES = 20;

export class Survey {
  readonly script: Script;
  readonly names: Names;
  readonly printing: Printing;
  readonly parsers: Parser[];
  /** Those that parse the script's arguments, by the words of their command. The program's have none. */
  readonly byCommand: Map<string, Parser[]> = new Map<string, Parser[]>();
  /** The options and other words that the code compares a word with, outside the loops that getopt or getopts feeds. */
  readonly compared: Set<string>;
  /** The program's. */
  readonly help: HelpFound | undefined;

  constructor(
    script: Script,
    readonly name: string,
  ) {
    this.script = script;
    this.names = new Names(script);
    this.printing = new Printing(this.names, name, true);
    this.parsers = findParsers(this.names, new Printing(this.names, name, false));
    this.compared = comparedWords(script, this.parsers);
    this.byCommand.set("", []);
    const uncalled: Parser[] = [];
    for (const parser of this.parsers) {
      const scope = this.names.scopeOf(parser.node).text;
      const command = parser.isReached ? "" : this.commandOfFunction(scope);
      if (parser.isReached) this.add(parser.route.map((arm: Node): string => commandWords(arm)[0]!).join(" "), parser);
      else if (command !== "") this.add(command, parser);
      else if (parser.method !== Method.ByHand || parser.loop!.isLoop()) uncalled.push(parser);
    }
    this.addLikeliest(uncalled);
    this.help = this.bestHelp("");
  }

  /** Where the script calls `cmd_$1 "$@"` or `$command "$@"`, the command that a function is for; else empty. */
  private commandOfFunction(name: string): string {
    if (this.names.commands.of(name).length > 0) return "";
    const isCalled = (prefix: string): boolean =>
      name.startsWith(prefix) &&
      this.names.commands
        .of(prefix + UNKNOWN)
        .slice(0, MOST_CALLERS)
        .some((call: Node): boolean => holdsArguments(this.names, call, 0));
    const prefix = name.slice(0, name.indexOf("_") + 1);
    const command =
      prefix !== "" && isCalled(prefix) ? name.slice(prefix.length) : prefix === "" && isCalled("") ? name : "";
    return isCommandName(command) ? command : "";
  }

  private add(command: string, parser: Parser): void {
    const parsers = this.byCommand.get(command) ?? [];
    parsers.push(parser);
    this.byCommand.set(command, parsers);
  }

  /** A file that another script sources may only define the function that parses. So may one that hides its call. */
  private addLikeliest(uncalled: Parser[]): void {
    if (
      this.byCommand.size > 1 ||
      this.parsersOf("").some((parser: Parser): boolean => parser.method !== Method.ByHand || parser.loop!.isLoop())
    )
      return;
    let best: Parser | undefined;
    for (const parser of uncalled) {
      const isHelper =
        this.names.commands.of(this.names.scopeOf(parser.node).text).length > 1 &&
        parser.armsFor("--help").length === 0;
      if (!isHelper && (best === undefined || parser.arms.length > best.arms.length)) best = parser;
    }
    if (best !== undefined) this.add("", best);
  }

  /** Whether the variable starts with this value, as in `port=22`, or falls back on it, as in `${port:-22}`. */
  hasDefault(variable: string, value: string): boolean {
    const assignments = this.names.assignments.of(variable);
    if (assignments.length > 0 && this.printing.assigned(assignments[0]!) === value) return true;
    return this.names.uses
      .of(variable)
      .slice(0, MOST_USES)
      .some((use: Node): boolean => isAmong(":- - := =", use.operator) && this.printing.text(use.last()) === value);
  }

  parsersOf(command: string): Parser[] {
    return this.byCommand.get(command) ?? [];
  }

  /** Where two parsers have a name, a declaration has the last word. */
  optionsOf(command: string): ScriptOption[] {
    const options = new Map<string, ScriptOption>();
    for (const parser of this.parsersOf(command)) {
      for (const option of optionsOf(parser)) {
        const known = options.get(option.name);
        if (known === undefined || parser.method !== Method.ByHand || known.arity === Arity.Flag)
          options.set(option.name, option);
      }
      if (parser.method === Method.Getopts) takeAliases(this.script, options, parser.declared);
    }
    return [...options.values()];
  }

  /** Undefined for a command that only prints the program's. */
  helpOf(command: string): HelpFound | undefined {
    if (command === "") return this.help;
    const own = this.bestHelp(command);
    const general = this.help;
    return own !== undefined && general !== undefined && own.text.includes(general.text) ? undefined : own;
  }

  /** Of the texts that may be a command's help, the one that shows most of its options. */
  private bestHelp(command: string): HelpFound | undefined {
    const wanted = new Set<string>();
    for (const option of this.optionsOf(command)) wanted.add(option.name);
    let candidates: HelpFound[] = [];
    for (const parser of this.parsersOf(command).slice(0, 10))
      candidates = candidates.concat(helpOfParser(this.printing, parser));
    if (command === "") {
      for (const path of this.byCommand.keys()) wanted.add(path);
      candidates = candidates.concat(helpOfScript(this.printing));
    } else if (candidates.length === 0 && this.parsersOf(command).length > 0) {
      const scope = this.names.scopeOf(this.parsersOf(command)[0]!.node);
      if (scope.index > 0) candidates = usageMessages(this.printing, scope);
    }
    let best: HelpFound | undefined;
    let most = 0;
    for (const help of candidates) {
      const score = scoreOf(help, wanted);
      if (score > most || (score === most && best !== undefined && isTidier(help, best))) best = help;
      most = Math.max(most, score);
    }
    return best;
  }
}

function scoreOf(help: HelpFound, wanted: Set<string>): number {
  if (help.text.length > LONGEST_HELP || help.text.includes(UNKNOWN)) return 0;
  const shown = new Set<string>();
  for (const word of tokensIn(help.text)) {
    if (wanted.has(word)) shown.add(word);
  }
  const lowered = lowerCased(help.text);
  const hasLabel = lowered.includes("usage") || lowered.includes("synopsis") || lowered.includes("syntax:");
  if (!help.isPrinted) return hasLabel || shown.size > 1 ? shown.size + (hasLabel ? 1 : 0) : 0;
  return shown.size + (hasLabel ? 2 : 0) + (help.text.split("\n").length > 3 ? 1 : 0);
}

/** The same help without the complaint that comes before it. */
function isTidier(help: HelpFound, best: HelpFound): boolean {
  return best.isComplaint && !help.isComplaint && help.isPrinted;
}

/** A help text as the reader takes it, whatever its faults. */
export function readHelp(help: HelpFound | undefined, name: string, hasOneDashLongs: boolean): Spec {
  const text = help === undefined ? "" : help.text;
  const spec = readLines(text, name, hasOneDashLongs);
  // The reader makes nothing of mere prose.
  return spec.name !== "" || text === "" ? spec : readLines(`Usage: ${name}\n\n${text}`, name, hasOneDashLongs);
}

function readLines(text: string, name: string, hasOneDashLongs: boolean): Spec {
  const reading = new Reading();
  reading.knownName = name;
  reading.thorough = true;
  reading.oneDashLong = hasOneDashLongs;
  return readSpec(linesOf(text.split("\n")), reading);
}

export function linesOf(texts: string[]): Line[] {
  return texts.map((text: string, at: number): Line => new Line((at + 1) | 0, text, text));
}
