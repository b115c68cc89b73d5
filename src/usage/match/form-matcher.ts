// Runs an automaton over the operands, on all its paths at once. emit/parser/forms.sh does the same in shell.
import { IntList } from "../../bytes/int-list.ts";
import type { Parameter } from "../spec/parameter.ts";
import { didYouMean } from "../suggest.ts";
import { type Automaton, Level, Side, type State, Step } from "./automaton.ts";
import { Mentions } from "./mentions.ts";

/** What the command line holds. */
export class Given {
  words: string[] = [];
  /** How many of them come before `--`; -1 without one. */
  divider: number = -1;
  /** Its options, in the order of their declaration. */
  options: Parameter[] = [];
  /** Those, and the parameters that have a value from elsewhere. */
  readonly valued: Mentions = new Mentions();
}

/** A path through the automaton, as far as a state. */
class Thread {
  readonly state: number;
  /** Its latest run of words, or -1. */
  readonly run: number;
  /** The first Forbid that it has ignored, as a message. */
  readonly violation: string;
  /** What it lacked, if it could go no further. */
  missing: string = "";

  constructor(state: number, run: number, violation: string) {
    this.state = state;
    this.run = run;
    this.violation = violation;
  }
}

export class FormMatcher {
  /** After a match, the state that took each word. */
  taken: number[] = [];
  /** Whether there was one, if only with options ignored. */
  isMatched: boolean = false;
  /** What is wrong, going by the nearest form; empty after an exact match. */
  mistake: string = "";
  private readonly automaton: Automaton;
  private readonly given: Given;
  private furthest: number = -1;
  // Runs of words that one state took: the state, the first word, and the run before.
  private readonly runStates: IntList = new IntList();
  private readonly runStarts: IntList = new IntList();
  private readonly runsBefore: IntList = new IntList();
  private readonly visits: Int32Array;
  private visit: number = 0;
  private level: Level = Level.Exact;
  /** Every thread that the latest step ended in, in order; those that wanted something say what. */
  private ends: Thread[] = [];

  constructor(automaton: Automaton, given: Given) {
    this.automaton = automaton;
    this.given = given;
    this.visits = new Int32Array(automaton.states.length);
  }

  match(): void {
    for (let level = Level.Exact; level <= Level.AcrossForms && !this.isMatched; level++) {
      this.level = level;
      this.run();
    }
    if (!this.isMatched && this.mistake === "") this.mistake = "the arguments fit no usage line";
  }

  private run(): void {
    const words = this.given.words;
    let threads = this.spread([new Thread(this.automaton.start, -1, "")], 0);
    for (let at = 0; at < words.length; at++) {
      const moved: Thread[] = [];
      for (const thread of threads) {
        const state = this.automaton.states[thread.state]!;
        if (state.step !== Step.Take || (state.words.length > 0 && !state.words.includes(words[at]!))) continue;
        moved.push(new Thread(state.targets[0]!, this.extend(thread, at), thread.violation));
      }
      if (moved.length === 0) {
        this.fail(at);
        return;
      }
      threads = this.spread(moved, at + 1);
    }
    const winner = threads.find((thread: Thread): boolean => thread.state === 0);
    if (winner === undefined) this.fail(words.length);
    else this.succeed(winner);
  }

  private extend(thread: Thread, at: number): number {
    if (this.isRepeating(thread)) return thread.run;
    this.runStates.push(thread.state | 0);
    this.runStarts.push(at);
    this.runsBefore.push(thread.run);
    return this.runStates.length - 1;
  }

  private isRepeating(thread: Thread): boolean {
    return thread.run >= 0 && this.runStates.at(thread.run) === thread.state;
  }

  /** The threads that can take word `at`, or accept, from the most preferred on. */
  private spread(from: Thread[], at: number): Thread[] {
    const ready: Thread[] = [];
    const stack = from.reverse();
    this.visit++;
    this.ends = [];
    while (stack.length > 0) {
      const thread = stack.pop()!;
      if (this.visits[thread.state] === this.visit) continue;
      this.visits[thread.state] = this.visit;
      const state = this.automaton.states[thread.state]!;
      let violation = thread.violation;
      if (state.step === Step.Accept || state.step === Step.Take) {
        if (this.isOnSide(thread, state, at)) {
          ready.push(thread);
          this.ends.push(thread);
        }
        continue;
      }
      if (state.step === Step.Need && !this.given.valued.has(state.parameter!)) {
        if (!state.isOptional) this.lack(thread, state.text);
        continue;
      }
      const forbidden = state.step === Step.Forbid ? this.forbidden(state) : "";
      if (forbidden !== "" && state.level > this.level) continue;
      if (forbidden !== "" && violation === "") violation = `${forbidden} ${state.text}`;
      for (let each = state.targets.length - 1; each >= 0; each--) {
        stack.push(new Thread(state.targets[each]!, thread.run, violation));
      }
    }
    return ready;
  }

  private lack(thread: Thread, text: string): void {
    thread.missing = text;
    this.ends.push(thread);
  }

  private isOnSide(thread: Thread, state: State, at: number): boolean {
    const divider = this.given.divider;
    if (state.side === Side.Any) return true;
    const isBefore = state.side === Side.Before;
    if (divider < 0 ? isBefore || !this.automaton.needsDivider : isBefore === at < divider) return true;
    if (!state.isOptional && isBefore) this.lack(thread, state.text);
    else if (!state.isOptional && divider < 0) this.lack(thread, `-- ${state.text}`);
    return false;
  }

  private forbidden(state: State): string {
    for (const option of this.given.options) {
      if (state.among!.has(option) && !state.allowed!.has(option)) return option.label;
    }
    return "";
  }

  private succeed(winner: Thread): void {
    this.isMatched = true;
    this.mistake = winner.violation;
    let run = winner.run;
    for (let at = this.given.words.length - 1; at >= 0; at--) {
      if (at < this.runStarts.at(run)) run = this.runsBefore.at(run);
      this.taken.push(this.runStates.at(run));
    }
    this.taken.reverse();
  }

  /** No thread takes word `at`, or at the end none accepts. The attempt that got furthest knows best why. */
  private fail(at: number): void {
    if (at <= this.furthest && this.mistake !== "") return;
    const words = this.given.words;
    const isAtWord = at < words.length;
    const wanted = new Set<string>();
    let wantsCommand = false;
    for (const thread of this.ends) {
      const state = this.automaton.states[thread.state]!;
      if (thread.missing !== "") wanted.add(thread.missing);
      else if (state.step === Step.Take && (isAtWord || !(state.isOptional || this.isRepeating(thread)))) {
        wanted.add(state.text);
        wantsCommand = wantsCommand || state.words.length > 0;
      }
    }
    const all = [...wanted];
    const listed = all.length > 1 ? `one of ${all.join(", ")}` : all.join("");
    this.furthest = at;
    if (wantsCommand && isAtWord) {
      this.mistake = `unknown command '${words[at]!}': expected ${listed}${didYouMean(words[at]!, all, "")}`;
    } else if (wantsCommand) {
      this.mistake = `missing command: expected ${listed}`;
    } else if (all.length === 0) {
      this.mistake = isAtWord ? `unexpected operand '${words[at]!}'` : "";
    } else {
      const isOption = listed.startsWith("-") && !listed.startsWith("-- ");
      this.mistake = `missing ${all.length > 1 ? "" : isOption ? "required option " : "operand "}${listed}`;
    }
  }
}
