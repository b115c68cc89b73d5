// What one turn of the old loop does for one option: the loop's body, less all that only chose the branch and shifted.
import { decimalValue, isAllDigits } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { patternOf } from "../../script/find/globs.ts";
import { getoptsWords } from "../../script/find/loops.ts";
import { isTest, type Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";
import { FILE, hasMark, VALUE } from "../../script/trace/marks.ts";
import { matchOf, Truth } from "../../script/trace/matching.ts";
import { Flow, Path, UNKNOWN_STATUS } from "../../script/trace/path.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { quoted } from "../../shell/quote.ts";
import { withoutIdleCopies } from "./effects.ts";
import { caseLines, ifLines, linesOfStatement } from "./layout.ts";
import type { LoopIndex } from "./loop-index.ts";
import { FIRST_VALUE, inlined, isSafe, Rewriter } from "./rewriter.ts";

const OTHER_WORD = "getopt_other_word";

export class Turn {
  lines: string[] = [];
  readonly rewriter: Rewriter;
  /** The Arms and tests that it goes through. */
  readonly chosen: Node[] = [];
  /** The script ends, as it does for --version. */
  ends: boolean = false;
  /** The loop ends. */
  breaks: boolean = false;
  /** Whether it may shift all its words away, and whether it may leave some. */
  takesAll: boolean = false;
  leavesSome: boolean = false;
  private readonly tracer: Tracer;
  private readonly names: Names;
  private readonly script: Script;
  private readonly copies: string[] = [];
  private isInBranch: boolean = false;
  /** The ways that the latest `run` has come to. A path's `mayHaveEnded` is set by a call such as `die`. */
  private ways: Path[] = [];
  private refusesToLeave: boolean = false;

  /** `words` are the option and its values, as the loop gets them. */
  constructor(
    private readonly index: LoopIndex,
    readonly words: string[],
  ) {
    const tracer = index.tracer;
    this.tracer = tracer;
    this.names = tracer.facts.names;
    this.script = this.names.script;
    this.rewriter = new Rewriter(tracer, index.hasShift && !tracer.parser.callsGetopts());
    this.follow();
    // `if [[ $2 != -* ]]; then out=$2; shift; fi`: getopt has taken the word, so the other way is lost.
    this.refusesToLeave = this.takesAll && this.leavesSome && words.length > 1;
    if (this.refusesToLeave) this.follow();
    const text = this.lines.join("\n");
    if (text.includes(OTHER_WORD)) this.rewriter.refuse("it reads other arguments");
    if (text.includes("BASH_REMATCH") && !text.includes("=~")) this.rewriter.refuse("it reads BASH_REMATCH");
    if (!tracer.parser.declaresOptions() && words.length > 1 && !text.includes(FIRST_VALUE) && !this.takesAll)
      this.rewriter.refuse("its value is taken in a later turn of the loop");
  }

  private follow(): void {
    const loop = this.tracer.loop;
    const path = new Path(this.words);
    const word = this.words[0]!;
    const getopts = loop.getopts;
    let lines: string[] = [];
    if (getopts !== undefined) {
      const seen = this.tracer.parser.declared.byName.get(word)?.seenAs ?? "";
      const letter = seen === "" ? "-" : seen.slice(seen.length === 2 ? 1 : 2);
      lines.push(this.copy(path, textOfWord(getoptsWords(getopts)[1]!), letter));
      lines.push(this.copy(path, "OPTARG", seen === "" ? word.slice(2) : this.words.slice(1).join("")));
    } else if (loop.node.kind === Syntax.For) {
      lines.push(this.copy(path, loop.node.text, word));
    }
    this.isInBranch = false;
    // The loop's own node stands for the end of the turn.
    lines = lines.concat(this.run(loop.node.body().children.concat([loop.node]), path));
    if (this.rewriter.prelude !== "") lines = [this.rewriter.prelude].concat(lines);
    this.lines = withoutIdleCopies(this.names, lines, this.copies);
    this.ends = this.ways.every((way: Path): boolean => way.mayHaveEnded);
  }

  private copy(path: Path, name: string, value: string): string {
    const line = `${name}=${
      isSafe(value)
        ? inlined(value, false)
        : quoted(value)
            .split(VALUE)
            .join(`'"${inlined(VALUE, false)}"'`)
    }`;
    path.variables.set(name, [value]);
    this.copies.push(line);
    return line;
  }

  /** `statements` may have the commands of a chain among them, each with its operator. */
  private run(statements: Node[], path: Path): string[] {
    let lines: string[] = [];
    for (let at = 0; at < statements.length && path.isRunning() && this.rewriter.obstacle === ""; at++) {
      const node = statements[at]!;
      if (node.operator === (path.status === 0 ? "||" : "&&")) continue;
      if (!this.tracer.facts.spend(statements.length)) this.rewriter.refuse("it is too large");
      const rest = statements.slice(at + 1);
      const name = commandName(node);
      const isChained = rest.length > 0 && rest[0]!.operator !== "";
      path.status = 0;
      if (node === this.tracer.loop.node || name === "continue") lines = lines.concat(this.finish(path));
      else if (name === "break") this.leave(path);
      else if (name === "shift") this.shift(node, path);
      else if (isChained && !this.steers(node) && !surelySucceeds(this.script, node))
        return lines.concat(this.runChain(statements.slice(at), path));
      else if (!this.needsOpening(node)) lines = lines.concat(this.keep(node, path));
      else if (node.kind === Syntax.If) return lines.concat(this.runIf(node, rest, path));
      else if (node.kind === Syntax.Case) return lines.concat(this.runCase(node, rest, path));
      else if (node.kind === Syntax.Chain) return lines.concat(this.run(node.children.concat(rest), path));
      else if (node.kind === Syntax.Group) return lines.concat(this.run(node.body().children.concat(rest), path));
      else this.rewriter.refuse("it shifts in a loop or in another place that cannot be followed");
    }
    this.ways = [path];
    return lines;
  }

  private steers(node: Node): boolean {
    return this.index.steering.has(node.index);
  }

  /** Whether some of a statement is the loop's own business. If not, it is kept whole. */
  private needsOpening(node: Node): boolean {
    const isChoice = node.kind === Syntax.If || node.kind === Syntax.Case || node.kind === Syntax.Chain;
    return this.steers(node) || (isChoice && this.index.choosing.has(node.index));
  }

  private finish(path: Path): string[] {
    path.flow = Flow.Continuing;
    if (path.mayHaveEnded) return [];
    if (path.args.length === 0) this.takesAll = true;
    else this.leavesSome = true;
    return path.args.length > 0 && this.refusesToLeave
      ? [`echo "$0: ${this.words[0]!} needs a value" >&2`, "exit 2"]
      : [];
  }

  private leave(path: Path): void {
    path.flow = Flow.Breaking;
    this.breaks = this.breaks || !path.mayHaveEnded;
  }

  private shift(command: Node, path: Path): void {
    const count = argumentsOf(command)
      .map((word: Node): string => textOfWord(word))
      .concat(["1"])[0]!;
    const isOwn = isAllDigits(count) && decimalValue(count) <= path.args.length && !this.tracer.parser.callsGetopts();
    if (isOwn) path.args = path.args.slice(decimalValue(count));
    else if (!path.mayHaveEnded) this.rewriter.refuse("it shifts other arguments");
  }

  private keep(node: Node, path: Path): string[] {
    const name = commandName(node);
    const assignments = node.kind === Syntax.Simple ? node.children.slice(name === "local" ? 1 : 0) : [];
    if (!this.isInBranch && assignments.length > 0 && assignments.every((each: Node): boolean => this.isScratch(each)))
      return assignments.map((each: Node): string => this.keepScratch(each, path));
    if (isAmong(": true", name) && node.children.length === 1) return [];
    for (const each of this.script.all(Syntax.Assignment, node)) {
      if (path.variables.has(each.text)) path.variables.set(each.text, [UNKNOWN]);
    }
    if (isAmong("exit return", name)) path.flow = Flow.Exited;
    if (this.names.ends(node, 0)) path.mayHaveEnded = true;
    return linesOfStatement(this.script, node, this.rewriter.rewritten(node, path));
  }

  /** As `key=$1` or `next=$2` at the start of the turn. That a flag has no `$2` only matters if its branch reads it. */
  private keepScratch(assignment: Node, path: Path): string {
    const value = this.rewriter.valueOf(assignment.value(), path);
    if (value !== UNKNOWN) return this.copy(path, assignment.text, value);
    const text = this.rewriter.rewritten(assignment, path);
    const line = this.rewriter.obstacle === "" ? text : `${assignment.text}=${OTHER_WORD}`;
    this.rewriter.obstacle = "";
    path.variables.set(assignment.text, [UNKNOWN]);
    this.copies.push(line);
    return line;
  }

  /** Whether it is for this turn alone: the loop reads the variable, and only after this. */
  private isScratch(assignment: Node): boolean {
    if (assignment.kind !== Syntax.Assignment || assignment.operator !== "=" || assignment.subscript() !== undefined)
      return false;
    const loop = this.tracer.loop;
    const uses = this.names.uses.of(assignment.text).filter((use: Node): boolean => loop.node.holds(use));
    const isGiven = assignment.text === "OPTARG" || loop.selected.has(assignment.text);
    return (
      assignment.value().kind === Syntax.Word && (isGiven || (uses.length > 0 && uses[0]!.index >= assignment.after))
    );
  }

  /** From a command of a chain up to the next that shifts or leaves the turn. */
  private runChain(statements: Node[], path: Path): string[] {
    const isLinked = (at: number): boolean => at < statements.length && statements[at]!.operator !== "";
    const isBranch = this.index.branchAt(this.script.parentOf(statements[0]!)) !== undefined;
    let count = 1;
    while (isLinked(count) && !this.steers(statements[count]!) && (!isBranch || isTest(statements[count]!))) count++;
    let end = count;
    while (isLinked(end)) end++;
    const condition = this.conditionOf(statements.slice(0, count), path);
    if (isAmong("true false", condition)) {
      path.status = condition === "true" ? 0 : 1;
      if (path.status === 0) this.choose(this.script.parentOf(statements[0]!));
      return this.run(statements.slice(count), path);
    }
    if (count === end) return [condition].concat(this.run(statements.slice(end), path));
    const links = statements.slice(count, end);
    const layout = (bodies: string[][]): string[] => ifLines([condition], bodies);
    return this.fork([links, links], statements.slice(end), path, layout);
  }

  private runIf(node: Node, rest: Node[], path: Path): string[] {
    const conditions: string[] = [];
    const bodies: Node[][] = [];
    let otherwise = node.otherwise();
    for (const clause of node.clauses()) {
      const condition = this.conditionOf([clause.condition], path);
      if (condition === "false") continue;
      this.choose(clause.condition);
      if (condition === "true") {
        otherwise = clause.body;
        break;
      }
      conditions.push(condition);
      bodies.push(clause.body.children);
    }
    bodies.push(otherwise === undefined ? [] : otherwise.children);
    return this.fork(bodies, rest, path, (lines: string[][]): string[] => ifLines(conditions, lines));
  }

  private runCase(node: Node, rest: Node[], path: Path): string[] {
    // A word that starts with the option, as `--out=FILE` or `$opt$OPTARG` does, shows which patterns can match it.
    const given = this.rewriter.valueOf(node.subject(), path);
    const start = this.words[0]!.slice(this.tracer.parser.callsGetopts() ? 1 : 0);
    const isWhole = given.startsWith(start) || (this.words.length === 1 && given.includes(`=${VALUE}`));
    const known = isWhole || !hasMark(given) ? given : UNKNOWN;
    if (known === UNKNOWN && this.index.optionSelectors.has(node.index) && !this.isInBranch)
      this.rewriter.refuse("the word that its case looks at is not known");
    const arms: Node[] = [];
    let truth = Truth.No;
    for (const arm of known === UNKNOWN || hasMark(known) ? node.arms() : this.index.armsFor(node, known)) {
      if (truth === Truth.Yes) break;
      truth = Truth.No;
      for (const word of arm.patterns()) truth = Math.max(truth, matchOf(patternOf(word), known, false));
      if (truth === Truth.No) continue;
      if (arm.operator !== ";;") this.rewriter.refuse(`its branch ends in ${arm.operator}`);
      this.choose(arm);
      arms.push(arm);
    }
    const bodies = arms.map((arm: Node): Node[] => arm.body().children);
    if (arms.length === 0) return this.run(rest, path);
    if (truth === Truth.Yes && arms.length === 1) return this.run(bodies[0]!.concat(rest), path);
    const subject = this.rewriter.rewritten(node.subject(), path);
    if (truth !== Truth.Yes) bodies.push([]);
    return this.fork(bodies, rest, path, (lines: string[][]): string[] => {
      const code = caseLines(this.script, subject, arms, lines);
      const otherwise = lines.length > arms.length ? lines[arms.length]! : [];
      return otherwise.length === 0
        ? code
        : code
            .slice(0, -1)
            .concat(["\t*)"])
            .concat(otherwise.map((line: string): string => `\t\t${line}`))
            .concat(["\t\t;;", "esac"]);
    });
  }

  /** If the alternatives go on alike, the rest comes once, after them. If not, each has a copy of it. */
  private fork(alternatives: Node[][], rest: Node[], path: Path, layout: (bodies: string[][]) => string[]): string[] {
    if (alternatives.length === 1) return this.run(alternatives[0]!.concat(rest), path);
    const lines = layout(this.runEach(alternatives, [], path));
    const onward = this.ways.filter((way: Path): boolean => !way.mayHaveEnded);
    const first = onward.concat(this.ways)[0]!;
    const isAlike = (way: Path): boolean =>
      way.flow === first.flow &&
      way.args.length === first.args.length &&
      way.hasVariablesOf(first) &&
      first.hasVariablesOf(way);
    if (!onward.every(isAlike)) return layout(this.runEach(alternatives, rest, path));
    if (rest.length > 0 && rest[0]!.operator !== "") this.rewriter.refuse("its chain of commands cannot be followed");
    return lines.concat(this.run(rest, first));
  }

  private runEach(alternatives: Node[][], rest: Node[], path: Path): string[][] {
    const bodies: string[][] = [];
    let ways: Path[] = [];
    for (const statements of alternatives) {
      const way = path.copy();
      // For the links of a chain, the first alternative is success.
      way.status = bodies.length;
      bodies.push(this.run(statements.concat(rest), way));
      ways = ways.concat(this.ways);
    }
    this.ways = ways;
    return bodies;
  }

  private choose(node: Node): void {
    const branch = this.index.branchAt(node);
    if (branch === undefined) return;
    this.chosen.push(node);
    this.isInBranch = this.isInBranch || branch.names.length > 0;
  }

  /** `true` or `false` if the option alone decides these commands, which are one or the links of a chain; else code. */
  private conditionOf(commands: Node[], path: Path): string {
    let text = "";
    for (const command of commands) {
      const isIdle = command.operator === "&&" ? "true" : "false";
      if (text !== isIdle && isAmong("true false", text)) continue;
      const own = this.conditionOfOne(command, path, text === "" || text === isIdle);
      if (text === "" || text === isIdle) text = own;
      else if (own !== isIdle) text += ` ${command.operator} ${own}`;
    }
    return text;
  }

  private conditionOfOne(node: Node, path: Path, isSurelyRun: boolean): string {
    if (node.kind === Syntax.Chain || (node.kind === Syntax.List && node.children.length === 1))
      return this.conditionOf(node.children, path);
    if (node.kind === Syntax.Not) {
      const text = this.conditionOfOne(node.command(), path, isSurelyRun);
      return text === "true" ? "false" : text === "false" ? "true" : `! ${text}`;
    }
    if (commandName(node) === "shift" && isSurelyRun) {
      this.shift(node, path);
      return "true";
    }
    if (this.steers(node)) this.rewriter.refuse("it shifts in a condition");
    if (isTest(node) && this.isAboutOption(node, path)) {
      // Other arguments may follow the option, or none.
      const longer = path.copy();
      longer.args = path.args.concat([FILE, FILE, FILE, FILE]);
      const status = this.tracer.runAlone(node, path.copy()).status;
      if (status !== UNKNOWN_STATUS && status === this.tracer.runAlone(node, longer).status)
        return status === 0 ? "true" : "false";
    }
    return this.rewriter.rewritten(node, path);
  }

  /** Whether it looks only at the option's own word and at `$#`, and so not at a value or at any state. */
  private isAboutOption(node: Node, path: Path): boolean {
    const uses = this.script.all(Syntax.Parameter, node);
    const isOwn = (use: Node): boolean => {
      const held = this.rewriter.held(use, path);
      const part =
        hasMark(held) && use.operator !== "" ? this.tracer.textOf(this.script.parentOf(use), path.copy()) : held;
      return use.text === "#"
        ? this.rewriter.hasWords
        : held !== UNKNOWN && !part.startsWith(VALUE) && !(hasMark(held) && !held.includes("="));
    };
    const hasNames =
      node.kind === Syntax.Arithmetic &&
      textOfWord(node)
        .split("")
        .some((each: string): boolean => each >= "A" && each !== "|");
    return uses.length > 0 && uses.every(isOwn) && !hasNames;
  }
}

function surelySucceeds(script: Script, node: Node): boolean {
  const name = commandName(node);
  return (
    node.kind === Syntax.Simple &&
    (name === "" ? script.all(Syntax.Substitution, node).length === 0 : isAmong("echo printf : true", name))
  );
}
