import * as fs from "node:fs";
import { bytesOf } from "../bytes/text.ts";
import { descriptorNamed } from "./descriptor.ts";
import { FileKind, HAS_HARD_LINKS, WOULD_LOSE_SET_ID } from "./host.ts";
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

const SET_ID_BITS = 0o6000;

/** From the start of the file. */
function writeAll(fd: number, bytes: Buffer): number {
  return orErrno(() => {
    for (let at = 0; at < bytes.length; ) at += fs.writeSync(fd, bytes, at, bytes.length - at, at);
    fs.fsyncSync(fd);
    return 0;
  });
}

/** After a failure the old bytes are put back. */
function overwrite(fd: number, original: fs.Stats, bytes: Buffer): number {
  const isSetId = (original.mode & SET_ID_BITS) !== 0;
  const user = process.geteuid?.();
  if (isSetId && user !== 0 && (user !== original.uid || process.getegid?.() !== original.gid))
    return WOULD_LOSE_SET_ID;
  const old = fs.readFileSync(fd);
  const result = writeAll(fd, bytes);
  if (result !== 0) writeAll(fd, old);
  fs.ftruncateSync(fd, result === 0 ? bytes.length : old.length);
  if (isSetId) fs.fchmodSync(fd, original.mode & 0o7777);
  return result;
}

/** Always in place: Node cannot tell whether a file has an ACL or extended attributes, which a new one would lack. */
export function replaceFile(path: string, bytes: Buffer): number {
  return orErrno(() => {
    const original = fs.statSync(bytesOf(path));
    if (!original.isFile()) return -errnoNamed(original.isDirectory() ? "EISDIR" : "EINVAL");
    if (original.nlink > 1) return HAS_HARD_LINKS;
    const fd = fs.openSync(bytesOf(path), "r+");
    try {
      return overwrite(fd, original, bytes);
    } finally {
      fs.closeSync(fd);
    }
  });
}

export function createFile(path: string, bytes: Buffer): number {
  const remove = (): number => orErrno(() => fs.unlinkSync(bytesOf(path)) ?? 0);
  remove();
  const result = orErrno(() => fs.writeFileSync(bytesOf(path), bytes) ?? 0);
  if (result !== 0) remove();
  return result;
}

export function makeDirectory(path: string): number {
  return orErrno(() => fs.mkdirSync(bytesOf(path)) ?? 0);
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
