import type { Words } from "../bytes/words.ts";

export enum FileKind {
  Missing,
  Directory,
  Other,
}

/**
 * All that the program may ask of its process. A failure is a negative errno.
 * Not an interface: natively that is a record of closures, and all that holds one pays for cycle collection.
 */
export abstract class Host {
  /** The command line; word 0 is the program's name. */
  abstract args(): Words;
  abstract env(name: string): string | undefined;
  /** Writes at least one byte of the range, waiting if it must, and says how many. */
  abstract write(fd: number, bytes: Buffer, from: number, to: number): number;
  /** The preferred size of a write to this descriptor. */
  abstract blockSize(fd: number): number;
  /** Reads the file until it ends or `into` is full, and says how many bytes that was. */
  abstract readFile(path: string, into: Buffer): number;
  abstract fileKind(path: string): FileKind;
  /** The words that start this program again from any directory. */
  abstract selfCommand(): string[];
}

/** Set by a launcher that cannot pass argv[0] on. */
export const NAME_VARIABLE: string = "GETOPT_TS_ARGV0";
