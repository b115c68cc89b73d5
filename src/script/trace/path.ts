// One way that a script may go: the state of the shell, and what has become of the probe's words so far.
import type { Node } from "../syntax/tree.ts";
import { unknownFrom } from "./marks.ts";

export const UNKNOWN_STATUS = -1;
/** With more paths than this at one place, the trace gives up. */
const MOST_PATHS = 24;

export enum Flow {
  Running,
  Breaking,
  Continuing,
  Returning,
  Exited,
  /** The option loop has come back to a state that it had before. */
  Endless,
  /** The script did something that cannot be followed. */
  Lost,
}

export enum Role {
  /** A turn of the loop was for this word. `node` is the loop or the selector. */
  Reached,
  /** `node` is the Arm or the test of a branch that was taken for it. */
  Chosen,
  /** `node` is the option loop, which a `break` has left. */
  Left,
  /** `node` is a `shift` that found too few words, or an inner loop that never ends. */
  Failed,
  /** From here on, `node` is the Parameter that gave the word. `name` is the variable or the command that got it. */
  Tested,
  Printed,
  Passed,
  Stored,
  /** Code that was not followed may have read it. */
  Unseen,
}

export class Use {
  constructor(
    /** A mark, an option without its value, or `--`. Empty for what is no word of the probe, such as an unset OPTARG. */
    readonly word: string,
    readonly role: Role,
    readonly node: Node,
    readonly name: string,
    /** All that the variable was given. */
    readonly text: string,
    /** The word that this turn of the loop is for; empty after the loop. */
    readonly owner: string,
  ) {}
}

export class Path {
  flow: Flow = Flow.Running;
  /** How many loops a `break` or `continue` has still to leave. */
  levels: number = 0;
  status: number = 0;
  /** The variables that the trace has set. A string is one item, and an unset variable has none. */
  variables: Map<string, string[]> = new Map<string, string[]>();
  /** Where getopts is within a cluster. */
  letterOffset: number = 0;
  /** dash's getopts starts again at the first word after a `shift`, whatever OPTIND says. */
  restartsGetopts: boolean = false;

  uses: Use[] = [];
  /** The word that this turn of the loop is for. */
  word: string = "";
  /** Until a selector has looked at that word, where the turn's uses start; then -1. */
  turnStart: number = -1;
  /** The words and branches so far. Paths that differ in these are never merged. */
  trail: string = "";
  /** What was in "$@" when the loop ended. */
  left: string[] | undefined = undefined;
  /** A command that was not followed may have ended the script. */
  mayHaveEnded: boolean = false;

  /** `args` and the items of a variable are replaced, never changed, so copies may share them. */
  constructor(public args: string[]) {}

  /** Only the arguments and the variables. */
  snapshot(): Path {
    const copy = new Path(this.args);
    for (const name of this.variables.keys()) copy.variables.set(name, this.variables.get(name)!);
    copy.letterOffset = this.letterOffset;
    return copy;
  }

  copy(): Path {
    const copy = this.snapshot();
    copy.flow = this.flow;
    copy.levels = this.levels;
    copy.status = this.status;
    copy.restartsGetopts = this.restartsGetopts;
    copy.uses = this.uses.slice(0);
    copy.word = this.word;
    copy.turnStart = this.turnStart;
    copy.trail = this.trail;
    copy.left = this.left;
    copy.mayHaveEnded = this.mayHaveEnded;
    return copy;
  }

  /** None for a variable that the trace has not set. */
  itemsOf(name: string): string[] {
    return this.variables.get(name) ?? [];
  }

  isRunning(): boolean {
    return this.flow === Flow.Running;
  }

  /** Whether the loop ended with this word still in "$@". */
  leaves(word: string): boolean {
    const left: string[] = this.left ?? [];
    return left.includes(word);
  }

  /** The script, or the function that parses, has ended. */
  hasEnded(): boolean {
    return this.flow === Flow.Exited || this.flow === Flow.Returning;
  }

  /** A failure of a builtin may end the script, but nothing brings it back. */
  stop(flow: Flow): void {
    if (this.isRunning()) this.flow = flow;
  }

  note(word: string, role: Role, node: Node, name: string, text: string): void {
    this.uses.push(new Use(word, role, node, name, text, this.word));
    if (role <= Role.Chosen) this.trail += `${word} ${role === Role.Chosen ? node.index : 0} `;
  }

  /** Notes that the loop has come to a word. */
  reach(word: string, node: Node): void {
    if (word === "" || word === this.word) return;
    this.word = word;
    this.note(word, Role.Reached, node, "", "");
  }

  /** Makes each variable that the other has otherwise unknown. True if that lost nothing: all were equal. */
  blurWith(other: Path): boolean {
    let isSame = true;
    for (const name of [...this.variables.keys()].concat([...other.variables.keys()])) {
      const own = this.itemsOf(name);
      const others = other.itemsOf(name);
      if (this.variables.has(name) === other.variables.has(name) && areEqual(own, others)) continue;
      const blurred = [unknownFrom(own.join("") + others.join(""))];
      isSame = isSame && areEqual(blurred, others);
      this.variables.set(name, blurred);
    }
    return isSame;
  }

  hasVariablesOf(other: Path): boolean {
    for (const [name, items] of this.variables) {
      if (!other.variables.has(name) || !areEqual(items, other.itemsOf(name))) return false;
    }
    return true;
  }
}

export function areEqual(one: string[], other: string[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) {
    if (one[at]! !== other[at]!) return false;
  }
  return true;
}

export function isAnyRunning(paths: Path[]): boolean {
  for (let at = 0; at < paths.length; at++) {
    if (paths[at]!.isRunning()) return true;
  }
  return false;
}

/** Takes the running paths whose last command succeeded, or else those where it failed, out of the list. */
export function takeRunning(paths: Path[], hasSucceeded: boolean): Path[] {
  const taken: Path[] = [];
  let kept = 0;
  for (let at = 0; at < paths.length; at++) {
    const path = paths[at]!;
    if (path.isRunning() && (path.status === 0) === hasSucceeded) taken.push(path);
    else paths[kept++] = path;
  }
  while (paths.length > kept) paths.pop();
  return taken;
}

/** Joins the paths that are at the same place in the command line. That keeps a row of unknown conditions cheap. */
export function merged(paths: Path[]): Path[] {
  return paths.length < 2 ? paths : withTwinsJoined(paths);
}

function withTwinsJoined(paths: Path[]): Path[] {
  const kept: Path[] = [];
  for (const path of paths) {
    const twin = kept.find((each: Path): boolean => isAtSamePlace(each, path));
    if (twin !== undefined) {
      join(twin, path);
    } else if (kept.length < MOST_PATHS) {
      kept.push(path);
    } else {
      path.flow = Flow.Lost;
      return [path];
    }
  }
  return kept;
}

function isAtSamePlace(one: Path, other: Path): boolean {
  return (
    one.flow === other.flow &&
    one.levels === other.levels &&
    one.status === other.status &&
    one.trail === other.trail &&
    one.turnStart === other.turnStart &&
    areEqual(one.args, other.args) &&
    areEqual(one.itemsOf("OPTIND"), other.itemsOf("OPTIND"))
  );
}

function join(path: Path, other: Path): void {
  path.blurWith(other);
  path.mayHaveEnded = path.mayHaveEnded || other.mayHaveEnded;
  let shared = 0;
  while (shared < path.uses.length && shared < other.uses.length && path.uses[shared]! === other.uses[shared]!)
    shared++;
  for (const use of other.uses.slice(shared)) path.uses.push(use);
}
