import * as fs from "node:fs";
import { bytesOf } from "../bytes/text.ts";
import { descriptorNamed } from "./descriptor.ts";
import { FileKind, HAS_HARD_LINKS } from "./host.ts";
import { errnoNamed, orErrno, whenReady } from "./node-errno.ts";

function readAll(fd: number, into: Buffer): number {
  let total = 0;
  while (total < into.length) {
    const count = whenReady(() => fs.readSync(fd, into, total, into.length - total, null));
    if (count < 0) return count;
    if (count === 0) break;
    total += count;
  }
  return total;
}

export function readFile(path: string, into: Buffer): number {
  const fd = orErrno(() => fs.openSync(bytesOf(path), "r"));
  if (fd < 0) {
    const descriptor = descriptorNamed(path);
    // Node has descriptors of its own, which are of no type.
    const mode = descriptor < 0 ? -1 : orErrno(() => fs.fstatSync(descriptor).mode);
    return mode >= 0 && (mode & fs.constants.S_IFMT) !== 0 ? readAll(descriptor, into) : fd;
  }
  const result = readAll(fd, into);
  fs.closeSync(fd);
  return result;
}

export function readFileAt(path: string, offset: number, into: Buffer): number {
  const fd = orErrno(() => fs.openSync(bytesOf(path), "r"));
  if (fd < 0) return fd;
  const result = orErrno(() => fs.readSync(fd, into, 0, into.length, offset));
  fs.closeSync(fd);
  return result;
}

function fillLike(fd: number, original: fs.Stats, bytes: Buffer): void {
  try {
    fs.writeFileSync(fd, bytes);
    // The mode comes last, since a write or a new owner clears the set-id bits.
    fs.fchownSync(fd, original.uid, original.gid);
    fs.fchmodSync(fd, original.mode & 0o7777);
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function swapIn(real: Buffer, original: fs.Stats, bytes: Buffer): void {
  const name = `/.getopt-${Math.random().toString(36).slice(2)}`;
  const temporary = Buffer.concat([real.subarray(0, real.lastIndexOf("/")), bytesOf(name)]);
  const fd = fs.openSync(temporary, "wx", 0o600);
  try {
    fillLike(fd, original, bytes);
    fs.renameSync(temporary, real);
  } catch (error) {
    fs.unlinkSync(temporary);
    throw error;
  }
}

export function replaceFile(path: string, bytes: Buffer): number {
  return orErrno(() => {
    const real = fs.realpathSync.native(bytesOf(path), "buffer");
    const original = fs.statSync(real);
    if (!original.isFile()) return -errnoNamed(original.isDirectory() ? "EISDIR" : "EINVAL");
    fs.accessSync(real, fs.constants.W_OK);
    if (original.nlink > 1) return HAS_HARD_LINKS;
    swapIn(real, original, bytes);
    return 0;
  });
}

export function fileKind(path: string): FileKind {
  try {
    return fs.statSync(bytesOf(path)).isDirectory() ? FileKind.Directory : FileKind.Other;
  } catch {
    return FileKind.Missing;
  }
}

export function fileSize(path: string): number {
  const size = orErrno(() => {
    const status = fs.statSync(bytesOf(path));
    return status.isFile() ? status.size : 0;
  });
  return Math.max(size, 0);
}

export function listDirectory(path: string, into: Buffer): number {
  return orErrno(() => {
    let list = "";
    for (const name of fs.readdirSync(bytesOf(path), "latin1")) {
      const entry = bytesOf(`${path}/${name}`);
      if (orErrno(() => Number(fs.statSync(entry).isFile())) === 1) list += `f${name}\0`;
      else if (orErrno(() => Number(fs.lstatSync(entry).isDirectory())) === 1) list += `d${name}\0`;
    }
    into.write(list, "latin1");
    return list.length;
  });
}
