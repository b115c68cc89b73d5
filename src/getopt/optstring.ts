import { Byte } from "../bytes/byte.ts";
import type { Request } from "../cli/request.ts";
import { declareLetters } from "../scan/declarations.ts";

/** What an operand does to the words after it. */
export enum Ordering {
  Permute,
  StopAtOperand,
  InPlace,
}

/** The modes that the front of an optstring selects. */
export class Modes {
  ordering: Ordering = Ordering.Permute;
  /** The `+` or `-` that selected the ordering, else NUL. */
  marker: number = Byte.Nul;
  /** A leading colon. */
  silent: boolean = false;
}

/** Declares the request's letters in its table, and gives the modes. */
export function readOptstring(request: Request, bytes: Buffer, posixlyCorrect: boolean): Modes {
  const modes = new Modes();
  const end = request.optstringEnd;
  let start = request.optstringStart;
  if (request.traditional) {
    while (start < end && (bytes[start] === Byte.Plus || bytes[start] === Byte.Dash)) start++;
  } else if (bytes[start] === Byte.Plus || (bytes[start] === Byte.Dash && !posixlyCorrect)) {
    modes.marker = bytes[start++];
  } else if (posixlyCorrect) {
    // util-linux acts as if a `+` stood first, which turns a leading `-` into a letter.
    modes.marker = Byte.Plus;
  }
  if (modes.marker === Byte.Dash) modes.ordering = Ordering.InPlace;
  else if (modes.marker === Byte.Plus || posixlyCorrect) modes.ordering = Ordering.StopAtOperand;
  if (request.stopAtOperand) modes.ordering = Ordering.StopAtOperand;
  modes.silent = start < end && bytes[start] === Byte.Colon;
  declareLetters(request.table, bytes, start, end);
  return modes;
}
