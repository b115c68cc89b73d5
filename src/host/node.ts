import { fstatSync, readFileSync, writeSync } from "node:fs";
import { baseName } from "../bytes/text.ts";
import { commandLineOf, type Words } from "../bytes/words.ts";
import type { Host } from "./host.ts";
import { describeErrno, errnoNamed, orErrno, whenReady } from "./node-errno.ts";
import {
  createFile,
  fileKind,
  fileSize,
  listDirectory,
  makeDirectory,
  readFile,
  readFileAt,
  replaceFile,
} from "./node-files.ts";

const REPLACEMENT_CHARACTER = "\ufffd";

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
  return commandLineOf([toByteString(name), ...words]);
}

function env(name: string): string | undefined {
  if (!Object.hasOwn(process.env, name)) return undefined;
  const value = process.env[name] ?? "";
  const entries = value.includes(REPLACEMENT_CHARACTER) ? rawEntries("environ") : undefined;
  return entries?.find((entry) => entry.startsWith(`${name}=`))?.slice(name.length + 1) ?? toByteString(value);
}

/** Node ignores SIGPIPE; removing the last listener brings back the default action. */
function dieOfBrokenPipe(): void {
  const listener = (): void => {};
  process.on("SIGPIPE", listener).off("SIGPIPE", listener).kill(process.pid, "SIGPIPE");
}

function write(fd: number, bytes: Buffer, from: number, to: number): number {
  const count = whenReady(() => writeSync(fd, bytes, from, to - from));
  if (count < 0 && count === -errnoNamed("EPIPE")) dieOfBrokenPipe();
  return count;
}

/** Not by node:tty, which every call would have to load. The stream is only made for a device. */
function isTerminal(fd: number): boolean {
  const isDevice = orErrno(() => Number(fstatSync(fd).isCharacterDevice())) === 1;
  return isDevice && (fd === 1 ? process.stdout : process.stderr).isTTY === true;
}

/** `standalone` is true where Node and the bundle are one executable. */
export function nodeHost(standalone: boolean): Host {
  return {
    args: () => args(standalone),
    env,
    write,
    blockSize: (fd) => orErrno(() => fstatSync(fd).blksize),
    readFile,
    readFileAt,
    replaceFile,
    createFile,
    makeDirectory,
    describeErrno,
    meansClosed: (errno) => errno === errnoNamed("EBADF") || errno === errnoNamed("EPIPE"),
    fileKind,
    fileSize,
    listDirectory,
    isTerminal,
  };
}
