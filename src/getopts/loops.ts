import { decimalValue, isAllDigits } from "../bytes/characters.ts";

/** Where one loop stands. */
export class Position {
  /** A hash of the optstring, which all calls of one function share. */
  readonly family: number;
  /** A hash of the optstring, the name and the arguments. */
  readonly loop: number;
  optind: number;
  running: boolean = true;
  /** How far into the word before `optind` its cluster goes on; 0 between words. */
  offset: number = 0;

  constructor(family: number, loop: number, optind: number) {
    this.family = family;
    this.loop = loop;
    this.optind = optind;
  }
}

const MOST_POSITIONS = 32;

export function hashOf(bytes: Buffer): number {
  let hash = 0;
  for (let at = 0; at < bytes.length; at++) hash = (hash * 65599 + bytes[at]) >>> 0;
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
      const numbers: number[] = [];
      for (const field of entry.split(".")) {
        if (isAllDigits(field)) numbers.push(decimalValue(field));
      }
      if (numbers.length !== 5) continue;
      const position = new Position(numbers[0]!, numbers[1]!, numbers[2]!);
      position.running = numbers[3]! !== 0;
      position.offset = numbers[4]!;
      this.positions.push(position);
    }
  }

  /**
   * Moves `wanted` to where its loop was left. OPTIND passes a cluster at its first letter, so 1 is always a restart.
   * `localInherits`: in this shell `local OPTIND` keeps the outer value, as in dash.
   */
  resume(wanted: Position, localInherits: boolean): void {
    const own = this.latest(wanted.loop);
    const running = own >= 0 && this.positions[own]!.running;
    // A restart in mid-cluster may be a recursive call, and then the old position is needed again.
    if (wanted.optind === 1 && running && this.positions[own]!.offset > 0) return;
    if (own >= 0) {
      const left = this.remove(own);
      if (left.optind === wanted.optind) wanted.offset = left.offset;
    }
    if (localInherits && !running && this.wasLeftAt(wanted.optind)) wanted.optind = 1;
  }

  /** Notes where the step stopped, and gives the new GETOPTS_STATE. */
  save(position: Position): string {
    const returnsToCaller = !position.running && this.latest(position.loop) >= 0;
    if (this.positions.length >= MOST_POSITIONS) this.forgetLeastNeeded();
    if (!returnsToCaller) this.positions.push(position);
    const entries: string[] = [];
    for (const each of this.positions) {
      entries.push(`${each.family}.${each.loop}.${each.optind}.${each.running ? 1 : 0}.${each.offset}`);
    }
    return entries.join(" ");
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

  private wasLeftAt(optind: number): boolean {
    return this.positions.some((each: Position): boolean => each.optind === optind);
  }

  /**
   * Positions pile up when one function is called with ever new arguments, so the largest family gives one up:
   * one that has ended if it can, else its latest, since an older one may be a loop around the others.
   */
  private forgetLeastNeeded(): void {
    let victim = 0;
    let highest = 0;
    for (let index = 0; index < this.positions.length; index++) {
      const position = this.positions[index]!;
      let score = position.running ? 0 : 1;
      for (const other of this.positions) score += other.family === position.family ? 2 : 0;
      if (score < highest) continue;
      highest = score;
      victim = index;
    }
    this.remove(victim);
  }
}
