import { lowerCased } from "../bytes/characters.ts";
import { wordsOf } from "../bytes/spacing.ts";

const LONGEST_COMPARED = 64;

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
function editDistance(one: string, other: string): number {
  const width = other.length + 1;
  const table = new Int32Array((one.length + 1) * width);
  for (let row = 0; row <= one.length; row++) {
    for (let column = 0; column < width; column++) {
      const cell = row * width + column;
      if (row === 0 || column === 0) {
        table[cell] = row + column;
        continue;
      }
      const mine = one.charCodeAt(row - 1);
      const theirs = other.charCodeAt(column - 1);
      const replaced = table[cell - width - 1] + (mine === theirs ? 0 : 1);
      table[cell] = Math.min(replaced, Math.min(table[cell - width], table[cell - 1]) + 1);
      if (row > 1 && column > 1 && mine === other.charCodeAt(column - 2) && theirs === one.charCodeAt(row - 2)) {
        table[cell] = Math.min(table[cell], table[cell - 2 * width - 2] + 1);
      }
    }
  }
  return table[table.length - 1];
}

/** The candidate that `typed` most likely is a slip for; empty if none is near. */
export function nearest(typed: string, candidates: string[]): string {
  if (typed.length < 2 || typed.length > LONGEST_COMPARED) return "";
  const lowered = lowerCased(typed);
  let best = "";
  let allowed = typed.length < 6 ? 1 : 2;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - typed.length) > allowed) continue;
    const distance = editDistance(lowered, lowerCased(candidate));
    if (distance > allowed) continue;
    best = candidate;
    allowed = distance - 1;
  }
  return best;
}

/** The end of a message: the nearest candidate, or else the first that `typed` begins. Often empty. */
export function didYouMean(typed: string, candidates: string[], prefix: string): string {
  let guess = nearest(typed, candidates);
  if (guess === "" && typed !== "") guess = candidates.find((each: string): boolean => each.startsWith(typed)) ?? "";
  return guess === "" ? "" : `; did you mean '${prefix}${guess}'?`;
}

/** The annotation that was likely meant, or nothing: `[mount]` and `[change: x]` are words of their own. */
export function likelyKey(written: string, keys: string): string {
  const meant = nearest(written, wordsOf(keys));
  return meant.charAt(0) === written.charAt(0) || meant.charAt(1) === written.charAt(0) ? meant : "";
}
