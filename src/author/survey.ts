// A script that parses for itself: its parsers, the commands that they are for, and its help.

import { lowerCased } from "../bytes/characters.ts";
import { isAmong } from "../bytes/spacing.ts";
import { Arity } from "../scan/arity.ts";
import type { Branch } from "../script/find/branch.ts";
import { addComparedWords } from "../script/find/compared.ts";
import { type HelpFound, helpOfParser, helpOfScript, openingComments, usageMessages } from "../script/find/help.ts";
import { commandWords, holdsArguments } from "../script/find/loops.ts";
import { Names } from "../script/find/names.ts";
import type { Parser } from "../script/find/parser.ts";
import { findParsers, MOST_CALLERS } from "../script/find/parsers.ts";
import { Printing } from "../script/find/printing.ts";
import { type Node, type Script, Syntax } from "../script/syntax/tree.ts";
import { tokensIn, UNKNOWN, variableIn } from "../script/syntax/words.ts";
import { endsWithError, passesOperands, stopsAtOperand } from "../script/trace/conduct.ts";
import { VALUE } from "../script/trace/marks.ts";
import { optionNamesOf, optionsOf, type ScriptOption, takeAliases } from "../script/trace/options.ts";
import { ScriptFacts } from "../script/trace/surroundings.ts";
import { Tracer } from "../script/trace/tracer.ts";
import { isCommandName } from "../usage/read/lines/notation.ts";
import type { Spec } from "../usage/spec/spec.ts";
import { readHelp } from "./read-help.ts";

const LONGEST_HELP = 131072;
const MOST_USES = 20;

export class Survey {
  readonly script: Script;
  readonly names: Names;
  readonly printing: Printing;
  readonly parsers: Parser[];
  /** Those that parse the script's arguments, by the words of their command. The program's have none. */
  readonly byCommand: Map<string, Parser[]> = new Map<string, Parser[]>();

  readonly facts: ScriptFacts;
  /** One for each parser that has a loop or a test. */
  readonly tracers: Tracer[] = [];
  private readonly tracersByLoop: Map<number, Tracer> = new Map<number, Tracer>();
  /** Most scripts never need these, so each is found when it is first asked for. */
  private readonly compared: Set<string> = new Set<string>();
  private readonly helps: Map<string, HelpFound[]> = new Map<string, HelpFound[]>();
  private readonly specs: Map<string, Spec> = new Map<string, Spec>();
  private readonly commandsByParser: Map<number, string> = new Map<number, string>();
  /** By the index of a function or of the root, that of its last `$1`, `$@` or `$*`. */
  private readonly lastArgumentUses: Map<number, number> = new Map<number, number>();

  constructor(
    script: Script,
    readonly name: string,
  ) {
    this.script = script;
    this.names = new Names(script);
    this.printing = new Printing(this.names, name, true);
    this.facts = new ScriptFacts(this.names, new Printing(this.names, name, false));
    this.parsers = findParsers(this.names, this.facts.values);
    for (const parser of this.parsers) {
      if (parser.loop === undefined) continue;
      const tracer = new Tracer(this.facts, parser);
      this.tracers.push(tracer);
      this.tracersByLoop.set(tracer.loop.node.index, tracer);
    }

    this.byCommand.set("", []);
    const uncalled: Parser[] = [];
    for (const parser of this.parsers) {
      const scope = this.names.scopeOf(parser.node).text;
      const command = parser.isReached ? "" : this.commandOfFunction(scope);
      if (parser.isReached) this.add(parser.route.map((arm: Node): string => commandWords(arm)[0]!).join(" "), parser);
      else if (command !== "") this.add(command, parser);
      else if (!parser.isLooseTest()) uncalled.push(parser);
    }
    this.addLikeliest(uncalled);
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
    this.commandsByParser.set(parser.node.index, command);
  }

  /** A file that another script sources may only define the function that parses. So may one that hides its call. */
  private addLikeliest(uncalled: Parser[]): void {
    if (this.byCommand.size > 1 || this.parsersOf("").some((parser: Parser): boolean => !parser.isLooseTest())) return;
    let best: Parser | undefined;
    for (const parser of uncalled) {
      const isHelper =
        this.names.commands.of(this.names.scopeOf(parser.node).text).length > 1 &&
        parser.branchesFor("--help").length === 0;
      // Within `$(...)` it could set no variable for the script.
      const isApart = this.script.around(parser.node, Syntax.Substitution).index > 0 && !parser.callsGetopt();
      if (!isHelper && !isApart && (best === undefined || parser.branches.length > best.branches.length)) best = parser;
    }
    if (best !== undefined) this.add("", best);
  }

  /**
   * Whether the variable surely has this value when its option is not given: after `port=22`, or as `${port:-22}` after
   * `port=`. Not after `port=${PORT:-22}`, nor where nothing sets it, since the environment then has a say.
   */
  hasDefault(variable: string, value: string): boolean {
    const isInLoop = (node: Node): boolean =>
      this.tracers.some((each: Tracer): boolean => each.loop.isLoop() && each.loop.node.holds(node));
    const fallbacks = this.names.uses
      .of(variable)
      .slice(0, MOST_USES)
      .filter(
        (use: Node): boolean => isAmong(":- :=", use.operator) && this.facts.values.text(use.operand()) === value,
      );
    const starts = this.names.assignments
      .of(variable)
      .slice(0, MOST_USES)
      .filter((each: Node): boolean => !isInLoop(each) && variableIn(each.value()) !== variable);
    if (starts.length !== 1 || starts[0]!.kind !== Syntax.Assignment) return false;
    const holder = this.script.parentOf(this.script.parentOf(starts[0]!));
    const isAlways =
      holder.index === 0 || (holder.kind === Syntax.List && this.script.parentOf(holder).kind === Syntax.Group);
    const start = this.facts.values.text(starts[0]!.value());
    return isAlways && (start === value || (start === "" && fallbacks.length > 0));
  }

  parsersOf(command: string): Parser[] {
    return this.byCommand.get(command) ?? [];
  }

  /** The words of the command that it parses for; undefined if it is only for a function's own arguments. */
  commandOf(parser: Parser): string | undefined {
    return this.commandsByParser.get(parser.node.index);
  }

  tracerOf(parser: Parser): Tracer | undefined {
    const loop = parser.loop;
    return loop === undefined ? undefined : this.tracersByLoop.get(loop.node.index);
  }

  /** Whether the parser stops the script at this option, or at least says that it is unknown. */
  refuses(parser: Parser, name: string): boolean {
    const declared = parser.declared;
    const tracer = this.tracerOf(parser);
    if (parser.isLooseTest() || declared.byName.has(name) || parser.accepts(name)) return false;
    if (tracer === undefined || parser.callsGetopt()) return !declared.keepsUnknown;
    if (parser.callsGetopts() && !declared.isQuiet) return true;
    // `-? | --help)` is meant for the help, and matches `-h` too.
    const outcome = tracer.trace([name]);
    const asksForHelp = parser
      .branchesFor("--help")
      .some((branch: Branch): boolean => outcome.chosen().includes(branch.node));
    if (!endsWithError(outcome) || (asksForHelp && name === "-h")) return false;
    // The complaint may only be that its value is missing.
    return endsWithError(tracer.trace([name, VALUE]));
  }

  /** Whether the parser surely reads no option after a command's name. */
  stopsAtCommand(parser: Parser): boolean {
    if (parser.declaresOptions()) return parser.declared.stopsAtOperand;
    return parser.isLooseTest() || stopsAtOperand(this.tracerOf(parser)!);
  }

  /** Whether a command may use words besides its options. */
  takesOperands(command: string): boolean {
    const parsers = this.parsersOf(command);
    const parser = parsers.length === 0 ? undefined : parsers[parsers.length - 1]!;
    if (
      parser !== undefined &&
      !parser.declaresOptions() &&
      !parser.isLooseTest() &&
      passesOperands(this.tracerOf(parser)!)
    )
      return true;
    const scope = parser === undefined ? this.script.root : this.names.scopeOf(parser.node);
    const loop = parser === undefined || parser.isLooseTest() ? undefined : parser.loop;
    const end = loop !== undefined ? loop.node.after : parser === undefined ? 0 : parser.node.after;
    return this.lastArgumentUse(scope) >= end;
  }

  private lastArgumentUse(scope: Node): number {
    const last = this.lastArgumentUses;
    for (const name of last.size === 0 ? ["1", "@", "*"] : []) {
      for (const use of this.names.uses.of(name)) {
        const owner = this.names.scopeOf(use).index;
        last.set(owner, Math.max(last.get(owner) ?? 0, use.index));
      }
    }
    return last.get(scope.index) ?? -1;
  }

  /** Those that a command's parsers know, found without any tracing. */
  optionNames(command: string): Set<string> {
    const names = new Set<string>();
    for (const parser of this.parsersOf(command)) {
      for (const name of optionNamesOf(parser)) names.add(name);
    }
    return names;
  }

  /** Where two parsers have a name, a declaration has the last word. */
  optionsOf(command: string): ScriptOption[] {
    const options = new Map<string, ScriptOption>();
    for (const parser of this.parsersOf(command)) {
      for (const option of optionsOf(parser, this.tracerOf(parser))) {
        const known = options.get(option.name);
        if (known === undefined || parser.declaresOptions() || known.arity === Arity.Flag)
          options.set(option.name, option);
      }
      if (parser.callsGetopts()) takeAliases(this.script, options, parser.declared);
    }
    return [...options.values()];
  }

  /** The options and other words that the code compares a word with, outside the loops that getopt or getopts feeds. */
  comparedWords(): Set<string> {
    if (this.compared.size === 0) addComparedWords(this.compared, this.names, this.parsers);
    return this.compared;
  }

  /** A command's own help, or else the program's. */
  helpFor(command: string): HelpFound | undefined {
    return this.helpOf(command) ?? this.helpOf("");
  }

  /** The same, as the reader takes it. */
  specOfHelp(command: string): Spec {
    const own = this.helpOf(command);
    const key = own === undefined ? "" : command;
    const hasOneDashLongs = this.parsersOf(key).some((parser: Parser): boolean => parser.declared.hasOneDashLongs);
    const spec = this.specs.get(key) ?? readHelp(this.helpFor(command)?.text ?? "", this.name, hasOneDashLongs);
    this.specs.set(key, spec);
    return spec;
  }

  /** Undefined for a command that only prints the program's. */
  helpOf(command: string): HelpFound | undefined {
    if (!this.helps.has(command)) {
      const best = this.bestHelp(command);
      this.helps.set(command, best === undefined ? [] : [best]);
    }
    const found = this.helps.get(command)!;
    const own = found.length === 0 ? undefined : found[0]!;
    const general = command === "" || own === undefined ? undefined : this.helpOf("");
    return own !== undefined && general !== undefined && own.text.includes(general.text) ? undefined : own;
  }

  /** The comments at the top may describe options that the printed help only names. */
  commentedHelp(): HelpFound | undefined {
    return bestOf(openingComments(this.script, this.name), this.optionNames(""));
  }

  /** Of the texts that may be a command's help, the one that shows most of its options. */
  private bestHelp(command: string): HelpFound | undefined {
    const wanted = this.optionNames(command);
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
    return bestOf(candidates, wanted);
  }
}

function bestOf(candidates: HelpFound[], wanted: Set<string>): HelpFound | undefined {
  let best: HelpFound | undefined;
  let most = 0;
  // Several branches often print the same.
  const scores = new Map<string, number>();
  for (const help of candidates) {
    const score = (help.isPrinted ? scores.get(help.text) : undefined) ?? scoreOf(help, wanted);
    if (help.isPrinted) scores.set(help.text, score);
    if (score > most || (score === most && best !== undefined && isTidier(help, best))) best = help;
    most = Math.max(most, score);
  }
  return best;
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
