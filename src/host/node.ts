import { closeSync, fstatSync, openSync, readFileSync, readSync, realpathSync, statSync, writeSync } from "node:fs";
import { baseName, bytesOf } from "../bytes/text.ts";
import { Words } from "../bytes/words.ts";
import { FileKind, type Host } from "./host.ts";

const REPLACEMENT_CHARACTER = "\ufffd";
const RETRY_MILLISECONDS = 1;

function toByteString(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** Node turns invalid UTF-8 into U+FFFD, but Linux still has the bytes. */
function rawEntries(file: "cmdline" | "environ"): string[] | undefined {
  try {
    return readFileSync(`/proc/self/${file}`, "latin1").split("\0").slice(0, -1);
  } catch {
    return undefined;
  }
}

function args(standalone: boolean): Words {
  const given = process.argv.slice(2);
  const raw = given.some((word) => word.includes(REPLACEMENT_CHARACTER)) ? rawEntries("cmdline") : undefined;
  const words = raw && raw.length > given.length ? raw.slice(-given.length) : given.map(toByteString);
  // A script is never told its argv[0]; its file name is what a call through PATH would have had.
  const name = standalone ? process.argv0 : baseName(process.argv[1]).replace(/\.cjs$/, "");
  return new Words(bytesOf(`${[toByteString(name), ...words].join("\0")}\0`), words.length + 1);
}

function env(name: string): string | undefined {
  if (!Object.hasOwn(process.env, name)) return undefined;
  const value = process.env[name] ?? "";
  const entries = value.includes(REPLACEMENT_CHARACTER) ? rawEntries("environ") : undefined;
  return entries?.find((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1) ?? toByteString(value);
}

function orErrno(call: () => number): number {
  try {
    return call();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    return errno;
  }
}

/** Node ignores SIGPIPE; removing the last listener brings back the default action. */
function dieOfBrokenPipe(): void {
  const listener = (): void => {};
  process.on("SIGPIPE", listener).off("SIGPIPE", listener).kill(process.pid, "SIGPIPE");
}

function write(fd: number, bytes: Buffer, from: number, to: number): number {
  return orErrno(() => {
    for (;;) {
      try {
        return writeSync(fd, bytes, from, to - from);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "EPIPE") dieOfBrokenPipe();
        if (code !== "EAGAIN") throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
      }
    }
  });
}

function readFile(path: string, into: Buffer): number {
  return orErrno(() => {
    const fd = openSync(Buffer.from(path, "latin1"), "r");
    try {
      let total = 0;
      for (let count = -1; count !== 0 && total < into.length; total += count) {
        count = readSync(fd, into, total, into.length - total, null);
      }
      return total;
    } finally {
      closeSync(fd);
    }
  });
}

function fileKind(path: string): FileKind {
  try {
    return statSync(Buffer.from(path, "latin1")).isDirectory() ? FileKind.Directory : FileKind.Other;
  } catch {
    return FileKind.Missing;
  }
}

/** `standalone` is true where Node and the bundle are one executable. */
export function nodeHost(standalone: boolean): Host {
  return {
    args: () => args(standalone),
    env,
    write,
    blockSize: (fd) => orErrno(() => fstatSync(fd).blksize),
    readFile,
    fileKind,
    selfCommand: () =>
      (standalone ? [process.execPath] : [process.execPath, "--", realpathSync(process.argv[1])]).map(toByteString),
  };
}
