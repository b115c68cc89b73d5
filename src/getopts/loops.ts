import { decimalValue, isAllDigits } from "../bytes/characters.ts";

export enum Phase {
  Ended,
  BetweenWords,
  InCluster,
}

/** Where one loop was left. */
export class Position {
  /** A hash of the loop's optstring, name and arguments. */
  readonly loop: number;
  readonly optind: number;
  readonly phase: Phase;
  /** How far into the word before `optind` its cluster goes on. */
  readonly offset: number;

  constructor(loop: number, optind: number, phase: Phase, offset: number) {
    this.loop = loop;
    this.optind = optind;
    this.phase = phase;
    this.offset = offset;
  }
}

const MOST_POSITIONS = 64;

export function hashLoop(words: Buffer): number {
  let hash = 0;
  for (let at = 0; at < words.length; at++) hash = (hash * 65599 + words[at]) >>> 0;
  return hash;
}

/**
 * What a builtin getopts hides inside the shell, kept in GETOPTS_STATE instead. There is a position
 * for each loop, oldest first, because a nested loop must not make the outer one lose half a cluster.
 */
export class Loops {
  private positions: Position[] = [];

  constructor(state: string) {
    for (const entry of state.split(" ")) {
      const fields = entry.split(".");
      if (fields.length !== 4 || !fields.every((field: string): boolean => isAllDigits(field))) continue;
      const numbers = fields.map((field: string): number => decimalValue(field));
      this.positions.push(new Position(numbers[0]!, numbers[1]!, numbers[2]!, numbers[3]!));
    }
  }

  /**
   * Where this step starts. OPTIND moves past a cluster at its first letter, so 1 always means a restart.
   * `localInherits`: in this shell `local OPTIND` keeps the outer value, as in dash.
   */
  resume(loop: number, optind: number, localInherits: boolean): Position {
    const own = this.latest(loop);
    const phase = own < 0 ? Phase.Ended : this.positions[own]!.phase;
    // A restart in mid-cluster may be a recursive call, and then the old position is needed again.
    if (optind === 1 && phase === Phase.InCluster) return new Position(loop, 1, Phase.BetweenWords, 0);
    if (own >= 0) {
      const left = this.remove(own);
      if (phase === Phase.InCluster && left.optind === optind) return left;
    }
    const inherited = localInherits && phase === Phase.Ended && this.touchLoopLeftAt(optind);
    return new Position(loop, inherited ? 1 : optind, Phase.BetweenWords, 0);
  }

  /** Notes where the step stopped, and gives the new GETOPTS_STATE. */
  save(position: Position): string {
    if (position.phase !== Phase.Ended || this.latest(position.loop) < 0) this.positions.push(position);
    if (this.positions.length > MOST_POSITIONS) this.forgetLeastNeeded();
    return this.positions
      .map((each: Position): string => `${each.loop}.${each.optind}.${each.phase}.${each.offset}`)
      .join(" ");
  }

  private latest(loop: number): number {
    let index = this.positions.length - 1;
    while (index >= 0 && this.positions[index]!.loop !== loop) index--;
    return index;
  }

  private remove(index: number): Position {
    const position = this.positions[index]!;
    this.positions.splice(index, 1);
    return position;
  }

  /** Whether another loop left OPTIND at this value. If so it is still of use, and becomes the newest. */
  private touchLoopLeftAt(optind: number): boolean {
    const index = this.positions.findIndex((each: Position): boolean => each.optind === optind);
    if (index >= 0 && this.positions[index]!.phase === Phase.Ended) this.positions.push(this.remove(index));
    return index >= 0;
  }

  /** An old loop that has ended, else one from the middle: the oldest and the newest may still be running. */
  private forgetLeastNeeded(): void {
    const ended = this.positions.findIndex((each: Position): boolean => each.phase === Phase.Ended);
    this.remove(ended >= 0 && ended < MOST_POSITIONS / 2 ? ended : MOST_POSITIONS / 2);
  }
}
