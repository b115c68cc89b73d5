// Traces one parser's loop with command lines, and remembers the outcomes.

import { Arity } from "../../scan/arity.ts";
import type { Branch } from "../find/branch.ts";
import type { Loop } from "../find/loops.ts";
import type { Parser } from "../find/parser.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN, variableIn } from "../syntax/words.ts";
import { Interpreter } from "./interpreter.ts";
import { FILE, FILE2, firstMark, VALUE, VALUE2 } from "./marks.ts";
import { changesArguments, statementOf, statementsAfter, statementsBefore } from "./nearby.ts";
import { Outcome } from "./outcome.ts";
import { areEqual, Flow, Path } from "./path.ts";
import { type ScriptFacts, Surroundings } from "./surroundings.ts";

/** How the output of getopt gets to the loop. */
export enum Feeding {
  Intact,
  /** The loop reads the script's own arguments. */
  None,
  /** Each value keeps getopt's quotes. */
  Quoted,
  /** By `eval set "$parsed"`, where `set` takes the options for its own. */
  WithoutDashes,
  Unknown,
}

export class Tracer {
  readonly loop: Loop;
  readonly feeding: Feeding;
  private readonly interpreter: Interpreter;
  /** What runs before the loop, and before getopt if there is one. */
  private readonly opening: Node[];
  /** From the call of getopt to the loop. */
  private readonly feed: Node[];
  /** The last assignments before the loop, such as `args=("$@")`. */
  private readonly copies: Node[];
  private readonly outcomes: Map<string, Outcome> = new Map<string, Outcome>();

  /** The parser must have a loop. */
  constructor(
    readonly facts: ScriptFacts,
    readonly parser: Parser,
  ) {
    const script = facts.names.script;
    this.loop = parser.loop!;
    this.interpreter = new Interpreter(
      new Surroundings(facts, this.loop.isLoop() ? this.loop.node : parser.node),
      parser,
    );
    const before = parser.isLooseTest() ? [] : statementsBefore(script, this.loop.node);
    const call = statementOf(script, parser.node);
    const isFed = parser.callsGetopt() && facts.names.scopeOf(call) === facts.names.scopeOf(this.loop.node);
    this.opening = parser.callsGetopt() ? statementsBefore(script, call) : before;
    this.feed = isFed ? feedOf(facts, call, this.loop.node, before) : [];
    let firstCopy = before.length;
    while (firstCopy > 0 && !this.changesArguments(before[firstCopy - 1]!)) firstCopy--;
    this.copies = before.slice(firstCopy).filter((each: Node): boolean => isAssignment(each));
    this.feeding = parser.callsGetopt() ? this.findFeeding() : Feeding.None;
  }

  /** An option as a user gives it. */
  wordsFor(name: string, arity: Arity, value: string): string[] {
    if (arity === Arity.Optional) return [name.length === 2 ? name + value : `${name}=${value}`];
    return arity === Arity.Flag ? [name] : [name, value];
  }

  /** The option with its value and an operand. If nothing declares it, it gets as many words as it may want. */
  traceOption(name: string): Outcome {
    const declared = this.parser.declared.byName.get(name);
    if (declared !== undefined) return this.trace(this.wordsFor(name, declared.arity, VALUE).concat([FILE]));
    const outcome = this.trace([name, VALUE, VALUE2]);
    const isEnough = (path: Path): boolean => outcome.wordsSkipped(path) === 0 || outcome.wordsSkipped(path) === 1;
    return outcome.alwaysOnward(isEnough) ? outcome : this.trace([name, VALUE, VALUE2, FILE, FILE2]);
  }

  /** From the start of the loop to its end. */
  trace(words: string[]): Outcome {
    const key = words.join("\n");
    const outcome = this.outcomes.get(key) ?? this.traceStream(words, this.streamOf(words), []);
    this.outcomes.set(key, outcome);
    return outcome;
  }

  /** The same, and then on through the code that uses the arguments. */
  traceBeyond(words: string[]): Outcome {
    const script = this.facts.names.script;
    const outcome = this.traceStream(words, this.streamOf(words), statementsAfter(script, this.loop.node));
    const call = this.soleCaller();
    if (call === undefined) return outcome;
    // A function shifts only its own copy of the arguments.
    for (const path of outcome.paths) path.args = words;
    const paths = this.interpreter.runAll(statementsAfter(script, call), outcome.paths);
    return new Outcome(words, outcome.stream, outcome.option, paths, this.interpreter.hasGuessed);
  }

  /** If the loop is in a function, and the one call of that is `function "$@"`. */
  soleCaller(): Node | undefined {
    const names = this.facts.names;
    const scope = names.scopeOf(this.loop.node);
    const calls = scope.index === 0 ? [] : names.commands.of(scope.text);
    const words = calls.length === 1 ? argumentsOf(calls[0]!) : [];
    return words.length === 1 && variableIn(words[0]!) === "@" ? calls[0]! : undefined;
  }

  /** The Arm of the same case that takes a word before it can get to this branch. */
  earlierArm(branch: Branch, word: string): Node | undefined {
    const isAttached = word.includes("=");
    const rivals = this.parser.defaultBranches.concat(this.parser.branchesFor(word));
    if (!isAttached && !rivals.some((rival: Branch): boolean => rival.node.index < branch.node.index)) return undefined;
    const outcome = isAttached ? this.trace([word, VALUE2]) : this.traceOption(word);
    const arms = outcome.chosen().filter((arm: Node): boolean => arm.parent === branch.selector.index);
    const isHidden = arms.length > 0 && !arms.includes(branch.node) && arms[0]!.rank < branch.node.rank;
    return isHidden && arms.every((arm: Node): boolean => arm === arms[0]! && arm.operator === ";;")
      ? arms[0]!
      : undefined;
  }

  traceStream(words: string[], stream: string[], after: Node[]): Outcome {
    const interpreter = this.interpreter;
    const option = this.prepare(words, stream);
    const statements = this.parser.isLooseTest()
      ? this.testsFor(option)
      : this.copies.concat([this.loop.node]).concat(after);
    let paths: Path[] = [];
    for (const shell of this.facts.shells) {
      const start = new Path(stream);
      for (const subject of this.parser.isLooseTest() ? [...this.loop.subjects] : [])
        start.variables.set(subject, words.slice(0, 1));
      interpreter.shell = shell;
      paths = paths.concat(interpreter.runAll(statements, [start]));
      if (!interpreter.dependsOnShell) break;
    }
    for (const path of this.parser.isLooseTest() ? paths : []) path.left = path.isRunning() ? path.args : undefined;
    return new Outcome(words, stream, option, paths, interpreter.hasGuessed);
  }

  /** What `"$@"` holds when the loop starts, after getopt has been given these words. Undefined if that is not sure. */
  fedWords(words: string[]): string[] | undefined {
    this.prepare(words, words);
    const paths = this.interpreter
      .runAll(this.feed, [new Path(words)])
      .filter((path: Path): boolean => !path.hasEnded());
    const isSure = paths.every((path: Path): boolean => path.isRunning() && areEqual(path.args, paths[0]!.args));
    return isSure && paths.length > 0 && this.feed.length > 0 ? paths[0]!.args : undefined;
  }

  /** Whether the code before the parser, given `line`, may go on to it with just `words`. */
  leadsTo(line: string[], words: string[]): boolean {
    this.prepare(line, line);
    const paths = this.interpreter.runAll(this.opening, [new Path(line)]);
    const isFollowed = paths.every((path: Path): boolean => path.flow !== Flow.Lost);
    const arriving = paths.filter((path: Path): boolean => path.isRunning());
    return isFollowed && arriving.length > 0 && arriving.every((path: Path): boolean => areEqual(path.args, words));
  }

  /** One command by itself, and one of the paths that it gives. */
  runAlone(command: Node, start: Path): Path {
    this.prepare([], []);
    return this.interpreter.runAll([command], [start]).concat([start])[0]!;
  }

  /** What a word expands to on a path. */
  textOf(word: Node, path: Path): string {
    this.prepare([], []);
    this.interpreter.path = path;
    return this.interpreter.text(word);
  }

  /** Gives the first option. */
  private prepare(words: string[], stream: string[]): string {
    const interpreter = this.interpreter;
    const nameOf = (word: string): string =>
      word.slice(0, firstMark(word) < 0 ? word.length : firstMark(word)).split("=")[0]!;
    interpreter.words = stream;
    interpreter.options = words.filter((word: string): boolean => word.startsWith("-") && word !== "--").map(nameOf);
    interpreter.shell = this.facts.shells[0]!;
    interpreter.dependsOnShell = false;
    interpreter.hasGuessed = false;
    interpreter.forgetReads();
    return words.length > 0 && words[0]! === "--" ? "--" : interpreter.options.slice(0, 1).join("");
  }

  /** Where getopt's options are only partly known, an unlisted one is passed on as it is. */
  private streamOf(words: string[]): string[] {
    if (this.feeding === Feeding.None) return words;
    return this.interpreter.getopt.normalized(words) ?? words.concat(["--"]);
  }

  private findFeeding(): Feeding {
    const fed = this.fedWords([FILE]);
    if (fed === undefined) return Feeding.Unknown;
    if (areEqual(fed, this.interpreter.getopt.normalized([FILE]) ?? [])) return Feeding.Intact;
    const isUnset = areEqual(fed, [FILE]) && !this.feed.some((each: Node): boolean => this.changesArguments(each));
    const lacksDashes = (each: Node): boolean =>
      commandName(each) === "eval" &&
      argumentsOf(each)
        .map((word: Node): string => textOfWord(word))
        .join(" ") === `set ${UNKNOWN}`;
    if (areEqual(fed, [FILE]) && this.feed.some(lacksDashes)) return Feeding.WithoutDashes;
    return fed.includes(`'${FILE}'`) ? Feeding.Quoted : isUnset ? Feeding.None : Feeding.Unknown;
  }

  private testsFor(option: string): Node[] {
    return this.parser
      .branchesFor(option)
      .slice(0, 1)
      .map((branch: Branch): Node => branch.selector);
  }

  private changesArguments(statement: Node): boolean {
    return this.facts.names.script.all(Syntax.Simple, statement).some((each: Node): boolean => changesArguments(each));
  }
}

/** The call, and what follows it before the loop. An earlier loop that reads the same words is left out. */
function feedOf(facts: ScriptFacts, call: Node, loop: Node, beforeLoop: Node[]): Node[] {
  const script = facts.names.script;
  const afterCall = statementsAfter(script, call).filter((each: Node): boolean => each.after <= loop.index);
  const rest = beforeLoop.filter((each: Node): boolean => each.index >= call.after && !afterCall.includes(each));
  return [call]
    .concat(afterCall)
    .concat(rest)
    .filter((each: Node): boolean => each.kind !== Syntax.For && !each.holds(loop));
}

function isAssignment(statement: Node): boolean {
  const name = commandName(statement);
  return statement.kind === Syntax.Simple && (name === "" || statement.childrenOf(Syntax.Assignment).length > 0);
}
