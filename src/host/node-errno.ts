// Node's exceptions as errno numbers, and those as text.
import { constants } from "node:os";
import { getSystemErrorMap } from "node:util";

type ErrnoName = keyof typeof constants.errno;

const RETRY_MILLISECONDS = 1;

export function errnoNamed(name: ErrnoName): number {
  return constants.errno[name];
}

export function orErrno(call: () => number): number {
  try {
    return call();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    return errno;
  }
}

/** Repeats a read or a write for as long as its descriptor would block. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    const count = orErrno(transfer);
    if (count >= 0 || count !== -errnoNamed("EAGAIN")) return count;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
  }
}

/** Scripts know glibc's words. Listed are the errors of files and pipes for which Node has others, or none. */
export function describeErrno(errno: number): string {
  const glibcTexts: [ErrnoName, string][] = [
    ["EBUSY", "Device or resource busy"],
    ["EDQUOT", "Disk quota exceeded"],
    ["EEXIST", "File exists"],
    ["EIO", "Input/output error"],
    ["EISDIR", "Is a directory"],
    ["ELOOP", "Too many levels of symbolic links"],
    ["ENAMETOOLONG", "File name too long"],
    ["ENFILE", "Too many open files in system"],
    ["ENOMEM", "Cannot allocate memory"],
    ["ENOTCONN", "Transport endpoint is not connected"],
    ["ESTALE", "Stale file handle"],
    ["ETXTBSY", "Text file busy"],
  ];
  const text = glibcTexts.find(([name]) => errnoNamed(name) === errno)?.[1] ?? getSystemErrorMap().get(-errno)?.[1];
  return text === undefined ? `Unknown error ${errno}` : text.charAt(0).toUpperCase() + text.slice(1);
}
