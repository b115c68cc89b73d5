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
  /** One read of a regular file, from an offset below 2^31. */
  abstract readFileAt(path: string, offset: number, into: Buffer): number;
  /**
   * Gives a file new content, keeping its mode, owner, group, ACL and extended attributes, and any symbolic link to it.
   * It is replaced all at once if a new file can have all those, and otherwise written in place.
   * 0 on success. After a failure, HAS_HARD_LINKS or WOULD_LOSE_SET_ID, it has its old content.
   */
  abstract replaceFile(path: string, bytes: Buffer): number;
  /** Makes a new file, in the place of any file or link that has the name. 0 on success; a failure leaves no part of it. */
  abstract createFile(path: string, bytes: Buffer): number;
  /** 0 on success. */
  abstract makeDirectory(path: string): number;
  /** The text for a positive errno, in glibc's words. */
  abstract describeErrno(errno: number): string;
  /** Whether this positive errno says that the descriptor, or the far end of its pipe, is closed. */
  abstract meansClosed(errno: number): boolean;
  abstract fileKind(path: string): FileKind;
  /** A hint for sizing a buffer. 0 if the size is unknown, as that of a pipe is. */
  abstract fileSize(path: string): number;
  /**
   * Writes a directory's entries, in any order: `d` or `f`, the name, and a NUL. `d` is a directory, and `f` is a regular
   * file or a link to one. Anything else is left out. Gives the size of the whole list, even if `into` is too small.
   */
  abstract listDirectory(path: string, into: Buffer): number;
  /** For standard output or standard error. */
  abstract isTerminal(fd: number): boolean;
}

/** From replaceFile: a replacement would part the file from its other names. */
export const HAS_HARD_LINKS: number = 1;
/** From replaceFile: a write clears the set-user-ID and set-group-ID bits, and this user could not set them again. */
export const WOULD_LOSE_SET_ID: number = 2;

/** Set by a launcher that cannot pass argv[0] on. */
export const NAME_VARIABLE: string = "GETOPT_TS_ARGV0";
