// Works out what a script's commands would do. Each function takes one path and gives all that it may become: where a
// condition is unknown, both ways. No command is ever run, and no file is read.

import { isAmong } from "../../bytes/spacing.ts";
import type { Branch } from "../find/branch.ts";
import type { Loop } from "../find/loops.ts";
import type { Parser } from "../find/parser.ts";
import { parseScript } from "../syntax/parse.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { commandName, UNKNOWN } from "../syntax/words.ts";
import { numberOf, UNKNOWN_NUMBER } from "./arithmetic.ts";
import { Builtins } from "./builtins.ts";
import { CaseIndex } from "./case-index.ts";
import { truthOfTest } from "./conditions.ts";
import { hasMark, marksIn, unknownFrom } from "./marks.ts";
import { matchOf, Truth } from "./matching.ts";
import {
  areEqual,
  Flow,
  isAnyRunning,
  merged,
  type Path,
  Role,
  takeRunning,
  UNKNOWN_STATUS,
  type Use,
} from "./path.ts";
import { Shell, type Surroundings } from "./surroundings.ts";

/** Each unknown condition copies a path's uses, so a loop that has more is too large to follow. */
const MOST_USES_TO_COPY = 500;
/** A loop may count for so many turns without shifting. After that, what it changes is unknown. */
const PATIENT_TURNS = 8;
const MOST_TURNS = 24;
const DEEPEST_CALL = 4;
/** In nodes. A larger function does a script's real work, and is not followed. */
const LARGEST_FUNCTION = 400;

export class Interpreter extends Builtins {
  /** A branch was taken because it names the option, though its subject was unknown. */
  hasGuessed: boolean = false;
  private readonly loop: Loop;
  /** The loop's branches by the index of their Arm or test, and the first of each Case by the index of that. */
  private readonly branches: Map<number, Branch> = new Map<number, Branch>();
  private readonly caseIndexes: Map<number, CaseIndex> = new Map<number, CaseIndex>();
  /** Above 0 in a condition, where `set -e` does not hold. */
  private testDepth: number = 0;
  private callDepth: number = 0;

  constructor(surroundings: Surroundings, parser: Parser) {
    super(surroundings, parser);
    this.loop = parser.loop!;
    // A test that has no dash in any pattern is about a value or an operand.
    const selectors = new Set<number>();
    for (const branch of parser.branches) {
      if (parser.callsGetopts() || branch.patterns.some((pattern: string): boolean => pattern.startsWith("-")))
        selectors.add(branch.selector.index);
    }
    for (const branch of parser.branches) {
      if (!selectors.has(branch.selector.index)) continue;
      this.branches.set(branch.node.index, branch);
      if (branch.selector.kind === Syntax.Case) this.branches.set(branch.selector.index, branch);
    }
  }

  runAll(commands: Node[], start: Path[]): Path[] {
    let paths = start;
    for (let at = 0; at < commands.length && isAnyRunning(paths); at++) paths = this.runEach(commands[at]!, paths);
    return paths;
  }

  private runEach(node: Node, paths: Path[]): Path[] {
    if (paths.length === 1) return paths[0]!.isRunning() ? merged(this.run(node, paths[0]!)) : paths;
    const results: Path[] = [];
    for (const path of paths) {
      for (const result of path.isRunning() ? this.run(node, path) : [path]) results.push(result);
    }
    return merged(results);
  }

  private run(node: Node, path: Path): Path[] {
    this.path = path;
    this.spend(1);
    if (!path.isRunning()) return [path];
    switch (node.kind) {
      case Syntax.List:
        if (node.children.length === 0) path.status = 0;
        return this.runAll(node.children, [path]);
      case Syntax.Group:
        return this.run(node.body(), path);
      case Syntax.Redirected:
        for (const redirect of node.childrenOf(Syntax.Redirect)) this.skim(redirect);
        this.noteReads(Role.Passed, "", "");
        return this.run(node.command(), path);
      case Syntax.Simple:
        return this.underErrexit(this.runSimple(node, path));
      case Syntax.Test:
        this.setTruth(truthOfTest(this, node, this.isSelecting));
        return this.underErrexit([path]);
      case Syntax.Arithmetic:
        this.runArithmetic(this.text(node), node);
        return this.underErrexit([path]);
      case Syntax.Not:
        return this.runNot(node, path);
      case Syntax.Chain:
        return this.runChain(node, path);
      case Syntax.If:
        return this.runIf(node, path);
      case Syntax.Case:
        return this.runCase(node, path);
      case Syntax.While:
      case Syntax.For:
        return this.runLoop(node, path);
      case Syntax.Function:
        return [path];
      default:
        // A pipeline, a subshell or a job changes nothing in this shell.
        this.skimCode(node);
        this.noteReads(Role.Passed, "", "");
        path.status = UNKNOWN_STATUS;
        path.mayHaveEnded = path.mayHaveEnded || this.surroundings.stopsOnFailure;
        return [path];
    }
  }

  private fork(path: Path): Path {
    if (path.uses.length > MOST_USES_TO_COPY) this.surroundings.facts.giveUp();
    this.spend(1 + path.uses.length + path.variables.size);
    return path.copy();
  }

  private forks(paths: Path[]): Path[] {
    return paths.map((path: Path): Path => this.fork(path));
  }

  private underErrexit(paths: Path[]): Path[] {
    for (let at = 0; at < paths.length && this.testDepth === 0; at++) {
      const path = paths[at]!;
      if (path.status <= 0 || !path.isRunning()) continue;
      if (this.surroundings.stopsOnFailure) path.flow = Flow.Exited;
      else if (this.surroundings.hasUnseenCode) path.mayHaveEnded = true;
    }
    return paths;
  }

  private runArithmetic(expression: string, node: Node): void {
    const value = this.calculate(expression, node);
    if (expression.includes("=") && !expression.includes("==")) this.noteReads(Role.Passed, "let", "");
    this.setTruth(value === UNKNOWN_NUMBER ? Truth.Maybe : value === 0 ? Truth.No : Truth.Yes);
  }

  /** Gives paths whose status is known: an unknown one becomes two. */
  private runCondition(node: Node, paths: Path[]): Path[] {
    this.testDepth++;
    const results = this.runEach(node, paths);
    this.testDepth--;
    return this.decided(results);
  }

  private decided(paths: Path[]): Path[] {
    for (let at = paths.length - 1; at >= 0; at--) {
      const path = paths[at]!;
      if (!path.isRunning() || path.status !== UNKNOWN_STATUS) continue;
      const failing = this.fork(path);
      path.status = 0;
      failing.status = 1;
      paths.push(failing);
    }
    return paths;
  }

  private runNot(node: Node, path: Path): Path[] {
    const paths = this.runCondition(node.command(), [path]);
    for (const each of paths) {
      if (each.isRunning()) each.status = each.status === 0 ? 1 : 0;
    }
    return paths;
  }

  private runChain(chain: Node, path: Path): Path[] {
    const branch = this.branchAt(chain);
    const wasSelecting = this.isSelecting;
    if (branch !== undefined) this.select(branch, path);
    let paths = this.runCondition(chain.first(), [path]);
    for (const command of chain.children.slice(1)) {
      const going = takeRunning(paths, command.operator === "&&");
      if (branch !== undefined && command.operator === "&&") {
        for (const each of going) this.enter(branch, each);
      }
      paths = merged(
        paths.concat(command === chain.last() ? this.runEach(command, going) : this.runCondition(command, going)),
      );
    }
    this.isSelecting = wasSelecting;
    return paths;
  }

  private runIf(node: Node, path: Path): Path[] {
    let done: Path[] = [];
    let open = [path];
    for (let at = 0; at + 1 < node.children.length && open.length > 0; at += 2) {
      const condition = node.children[at]!;
      const branch = this.branchAt(condition);
      const wasSelecting = this.isSelecting;
      if (branch !== undefined) {
        for (const each of open) this.select(branch, each);
      }
      const entering = this.runCondition(condition, open);
      this.isSelecting = wasSelecting;
      open = takeRunning(entering, false);
      if (branch !== undefined) {
        for (const each of entering) this.enter(branch, each);
      }
      if (entering.length > 0) done = merged(done.concat(this.runEach(node.children[at + 1]!, entering)));
    }
    for (const each of open) each.status = 0;
    const otherwise = node.otherwise();
    return done.concat(otherwise === undefined ? open : this.runEach(otherwise, open));
  }

  private runCase(node: Node, path: Path): Path[] {
    const selecting = this.branchAt(node);
    let subject = this.text(node.subject());
    this.noteReads(Role.Tested, "", "");
    if (selecting !== undefined) this.select(selecting, path);
    const isSelecting = selecting !== undefined;
    this.isSelecting = false;
    if (isSelecting && subject.includes(UNKNOWN)) subject = this.guessSubject(node, path);
    if (!path.isRunning()) return [path];
    const isPlain = !subject.includes(UNKNOWN) && (isSelecting || !hasMark(subject));
    let done: Path[] = [];
    let open = [path];
    path.status = 0;
    for (const arm of isPlain && this.evaluating === undefined ? this.indexOf(node).candidates(subject) : node.arms()) {
      this.path = open[0]!;
      const truth = this.matchOfArm(arm, subject, isSelecting);
      if (truth === Truth.No) continue;
      const results = this.runArm(node, arm, truth === Truth.Yes ? open : this.forks(open));
      if (truth === Truth.Yes) open = [];
      // `;;&` goes on to try the other patterns.
      if (arm.operator === ";;&" || arm.operator === ";|")
        open = merged(open.concat(takeRunning(results, true)).concat(takeRunning(results, false)));
      done = done.length === 0 ? results : merged(done.concat(results));
      if (open.length === 0) break;
    }
    return done.concat(open);
  }

  private indexOf(selector: Node): CaseIndex {
    const index = this.caseIndexes.get(selector.index) ?? new CaseIndex(selector);
    this.caseIndexes.set(selector.index, index);
    return index;
  }

  private matchOfArm(arm: Node, subject: string, isSelecting: boolean): Truth {
    let best = Truth.No;
    for (const word of arm.patterns()) {
      const pattern = this.pattern(word);
      const truth = matchOf(pattern, subject, isSelecting);
      this.spend(1 + (pattern.length >> 3));
      if (truth > best) best = truth;
      if (best === Truth.Yes) break;
    }
    this.noteReads(Role.Tested, "", "");
    return best;
  }

  /** With the arms that `;&` goes on into. */
  private runArm(selector: Node, arm: Node, paths: Path[]): Path[] {
    const branch = this.branchAt(arm);
    if (branch !== undefined) {
      for (const path of paths) this.enter(branch, path);
    }
    let results = this.runEach(arm.body(), paths);
    for (
      let rank = arm.rank + 1;
      rank < selector.children.length && selector.children[rank - 1]!.operator === ";&";
      rank++
    )
      results = this.runEach(selector.children[rank]!.body(), results);
    return results;
  }

  /**
   * For a subject that is unknown, as after `key=$(echo "$1" | cut -d= -f1)`. In the first turn it is taken to be the
   * probe's option. No later word can be followed.
   */
  private guessSubject(selector: Node, path: Path): string {
    this.hasGuessed = true;
    if (this.options.length === 0 || path.uses.some((use: Use): boolean => use.role === Role.Chosen)) {
      path.flow = Flow.Lost;
      return "";
    }
    const option = this.options[0]!;
    path.reach(option, selector);
    if (this.parser.callsGetopts()) return option.slice(option.length === 2 ? 1 : 2);
    return this.indexOf(selector).names(option) ? option : this.words[0]!;
  }

  private branchAt(node: Node): Branch | undefined {
    return this.evaluating !== undefined ? undefined : this.branches.get(node.index);
  }

  /** A selector looks at a word. What the turn did before, such as `next=$2`, was only to get ready for that. */
  private select(branch: Branch, path: Path): void {
    this.path = path;
    this.isSelecting = true;
    while (path.turnStart >= 0 && path.uses.length > path.turnStart) path.uses.pop();
    path.turnStart = -1;
    if (!this.parser.callsGetopts()) path.reach(this.wordIn(this.peek(branch.subject)), branch.selector);
  }

  private enter(branch: Branch, path: Path): void {
    const last = path.uses.length === 0 ? undefined : path.uses[path.uses.length - 1]!;
    const isNoted = last !== undefined && last.node === branch.node;
    if (path.isRunning() && !isNoted) path.note(path.word, Role.Chosen, branch.node, "", "");
    this.isSelecting = false;
  }

  /** The word of the probe that a value stands for; else empty. */
  private wordIn(text: string): string {
    const option = this.optionIn(text);
    return option !== "" || !hasMark(text) ? option : marksIn(text)[0]!;
  }

  private runLoop(node: Node, start: Path): Path[] {
    const isWatched = node === this.loop.node;
    const header = node.kind === Syntax.For ? node.items() : undefined;
    const counts = header !== undefined && header.kind === Syntax.Arithmetic;
    let items = node.kind === Syntax.For ? start.args : [];
    if (header !== undefined && counts) this.runArithmetic(this.clauseOf(header, 0), header);
    else if (header !== undefined) items = this.fields(header.children);
    if (isWatched) this.forgetReads();
    else if (node.kind === Syntax.For) this.noteItems(node, header === undefined ? items : []);
    if (isWatched) this.startLoop(start);
    const hasKnownItems = node.kind === Syntax.For && !counts && !items.join("").includes(UNKNOWN);
    let left: Path[] = [];
    let turning = [start];
    for (let turn = 0; turning.length > 0; turn++) {
      if (hasKnownItems && turn === items.length) {
        left = left.concat(turning);
        break;
      }
      const next: Path[] = [];
      for (const path of turning) {
        if (turn >= MOST_TURNS) path.flow = Flow.Lost;
        const before = path.snapshot();
        this.spend(path.variables.size);
        const item = hasKnownItems ? items[turn]! : unknownFrom(items.join(""));
        const tested = this.testLoop(node, path, hasKnownItems, item);
        const isPatient = turn < PATIENT_TURNS && tested.length === 1;
        const results = this.runTurn(node, tested, item);
        const moving = hasKnownItems ? results : progressing(results, before, isPatient);
        if (moving.length === 0) {
          for (const each of results) this.stall(node, each);
        }
        for (const each of moving.length === 0 ? results : moving) (each.isRunning() ? next : left).push(each);
      }
      turning = merged(next);
      left = merged(left);
    }
    for (const path of left) this.leaveLoop(path, isWatched);
    return left;
  }

  /** `implied` are the arguments, for a loop that has no `in`. */
  private noteItems(loop: Node, implied: string[]): void {
    this.noteReads(Role.Passed, "for", "");
    for (const item of implied) {
      if (this.wordIn(item) !== "") this.path.note(this.wordIn(item), Role.Passed, this.placeOf(loop), "for", "");
    }
  }

  /** A loop may be meant to go on for ever. Not so the option loop, or one within it that shifts a list of values. */
  private stall(loop: Node, path: Path): void {
    const isWithin = this.evaluating === undefined && this.loop.node.holds(loop);
    const shifts = loop.body().children.some((command: Node): boolean => commandName(command) === "shift");
    if (loop !== this.loop.node) path.note("", Role.Failed, this.placeOf(loop), "", "");
    path.flow = loop === this.loop.node || (isWithin && shifts) ? Flow.Endless : Flow.Lost;
  }

  /** What came before the option loop is not about its options. */
  private startLoop(path: Path): void {
    path.uses = [];
    path.mayHaveEnded = false;
  }

  private leaveLoop(path: Path, isWatched: boolean): void {
    if (path.flow === Flow.Breaking || path.flow === Flow.Continuing) {
      path.levels--;
      if (path.levels <= 0 || isWatched) path.flow = Flow.Running;
    }
    if (!isWatched || !path.isRunning()) return;
    this.path = path;
    path.left = this.parser.callsGetopts() ? path.args.slice(Math.max(numberOf(this.get("OPTIND")) - 1, 0)) : path.args;
    path.word = "";
  }

  /** Gives the paths with status 0 if they take another turn. */
  private testLoop(node: Node, path: Path, hasKnownItems: boolean, item: string): Path[] {
    this.path = path;
    if (node === this.loop.node) path.word = "";
    if (node.kind === Syntax.While) {
      const paths = this.runCondition(node.condition(), [path]);
      for (const each of node.text === "until" ? paths : []) each.status = each.status === 0 ? 1 : 0;
      return paths;
    }
    const header = node.items();
    if (header !== undefined && header.kind === Syntax.Arithmetic) {
      const condition = this.clauseOf(header, 1);
      this.runArithmetic(condition.split(" ").join("") === "" ? "1" : condition, header);
    } else {
      this.set(node.text, item);
      path.status = hasKnownItems ? 0 : UNKNOWN_STATUS;
    }
    return this.decided([path]);
  }

  /** Of `for ((start; test; step))`. */
  private clauseOf(header: Node, number: number): string {
    return `${this.text(header)};;`.split(";")[number]!;
  }

  /** A path that is still running afterwards goes round again. */
  private runTurn(node: Node, tested: Path[], item: string): Path[] {
    for (const path of tested) {
      if (path.isRunning() && path.status !== 0) {
        path.flow = Flow.Breaking;
        path.levels = 1;
      } else if (node === this.loop.node) {
        this.startTurn(path, item);
      }
      if (path.flow <= Flow.Breaking) path.status = 0;
    }
    const turning = takeRunning(tested, true);
    const results = this.runEach(node.body(), turning);
    const header = node.kind === Syntax.For ? node.items() : undefined;
    for (const path of results) {
      if (path.flow === Flow.Continuing && path.levels <= 1) path.flow = Flow.Running;
      if (path.flow === Flow.Breaking && node === this.loop.node) path.note("", Role.Left, node, "", "");
      if (!path.isRunning()) continue;
      this.path = path;
      if (header !== undefined && header.kind === Syntax.Arithmetic)
        this.runArithmetic(this.clauseOf(header, 2), header);
      path.status = 0;
      path.levels = 0;
    }
    return merged(tested.length === 0 ? results : tested.concat(results));
  }

  private startTurn(path: Path, item: string): void {
    const loop = this.loop;
    // `for word; do case $1 in` only counts the turns.
    const readsItem = loop.node.kind === Syntax.For && !loop.selected.has("1");
    if (loop.getopts === undefined && loop.counter === "")
      path.reach(this.wordIn(readsItem ? item : path.args.slice(0, 1).join("")), loop.node);
    path.turnStart = loop.getopts === undefined ? path.uses.length : -1;
  }

  private runSimple(command: Node, path: Path): Path[] {
    let words = command.childrenOf(Syntax.Word);
    if (words.length === 0) {
      this.hasCaptured = false;
      for (const assignment of command.childrenOf(Syntax.Assignment)) this.assign(assignment);
      // Otherwise the status is that of the last `$(...)`.
      if (!this.hasCaptured) path.status = 0;
      if (path.status === UNKNOWN_STATUS && this.surroundings.stopsOnFailure) path.mayHaveEnded = true;
      return [path];
    }
    let name = this.text(words[0]!);
    if (words[0]!.rank > 0) this.runPrefix(command.children.slice(0, words[0]!.rank), name);
    if (isAmong("command builtin", name) && words.length > 1 && !this.text(words[1]!).startsWith("-")) {
      words = words.slice(1);
      name = this.text(words[0]!);
    }
    const called = this.surroundings.facts.names.functions.get(name);
    if (name === "eval") return this.runEval(command, this.fields(words.slice(1)).join(" "), path);
    if (called !== undefined && name !== "getopts_long") return this.call(called, this.fields(words.slice(1)), path);
    // A variable that holds a command with its arguments, or none at all.
    this.runCommand(command, name === "" || name.includes(" ") ? UNKNOWN : name, words.slice(1));
    return [path];
  }

  /** `name=value command` sets the variable for that command alone. But sh keeps it after a special builtin. */
  private runPrefix(prefix: Node[], name: string): void {
    const isSpecial = isAmong("shift break continue :", name);
    const isKept = this.surroundings.facts.shells.some(
      (shell: Shell): boolean => shell === Shell.Dash || shell === Shell.Ksh,
    );
    for (const assignment of prefix) {
      if (!isSpecial) this.skim(assignment);
      else if (isKept && assignment.kind === Syntax.Assignment) this.assign(assignment);
    }
    this.noteReads(Role.Passed, name, "");
  }

  private call(called: Node, args: string[], path: Path): Path[] {
    if (this.callDepth >= DEEPEST_CALL || called.after - called.index > LARGEST_FUNCTION) {
      this.noteReads(Role.Passed, called.text, "");
      path.note("", Role.Unseen, called, called.text, "");
      path.status = UNKNOWN_STATUS;
      path.mayHaveEnded = true;
      if (this.surroundings.facts.names.callEnds(called.text, 0)) path.stop(Flow.Exited);
      return [path];
    }
    this.noteReads(Role.Tested, called.text, "");
    const caller = path.snapshot();
    this.spend(path.variables.size);
    const firstLocal = this.locals.length;
    const evaluating = this.evaluating;
    path.args = args;
    this.evaluating = undefined;
    this.callDepth++;
    const results = this.run(called.body(), path);
    this.callDepth--;
    this.evaluating = evaluating;
    for (const each of results) {
      each.args = caller.args;
      if (each.flow === Flow.Returning) each.flow = Flow.Running;
      for (const name of this.locals.slice(firstLocal))
        each.variables.set(name, caller.variables.get(name) ?? this.surroundings.initial(name));
    }
    while (this.locals.length > firstLocal) this.locals.pop();
    return merged(results);
  }

  private runEval(command: Node, code: string, path: Path): Path[] {
    const script = parseScript(code.split(UNKNOWN).join("$unknown"), "");
    const isAssignment = code.split(" ")[0]!.includes("=");
    const outer = this.evaluating;
    let results = [path];
    this.spend(script.nodes.length);
    this.evaluating = outer ?? command;
    if (!code.includes(UNKNOWN) && script.fault === "" && this.callDepth < DEEPEST_CALL) {
      this.noteReads(isAssignment || code.startsWith("set") ? Role.Tested : Role.Passed, "eval", "");
      this.callDepth++;
      results = this.run(script.root, path);
      this.callDepth--;
    } else {
      this.skim(script.root);
      this.noteReads(Role.Passed, "eval", "");
      path.note("", Role.Unseen, this.placeOf(command), "eval", "");
      path.status = UNKNOWN_STATUS;
      if (!isAssignment) path.flow = Flow.Lost;
    }
    this.evaluating = outer;
    return results;
  }
}

function progressing(paths: Path[], before: Path, isPatient: boolean): Path[] {
  return paths.filter((path: Path): boolean => !repeats(path, before, isPatient));
}

/** Whether a turn has brought a loop back to where it was. Unless `isPatient`, a variable that changes is no progress. */
function repeats(path: Path, before: Path, isPatient: boolean): boolean {
  if (!path.isRunning() || !areEqual(path.args, before.args) || path.letterOffset !== before.letterOffset) return false;
  return isPatient ? path.hasVariablesOf(before) : path.blurWith(before);
}
