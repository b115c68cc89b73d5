import { bytesOf, textOf } from "../bytes/text.ts";
import { Words } from "../bytes/words.ts";
import { descriptorNamed } from "./descriptor.ts";
import { type FileKind, Host } from "./host.ts";

// Bound to the C in c/ by native.ffi.json.
declare function hostLendArgs(bytes: Buffer, starts: Buffer): void;
declare function hostEnvSize(name: string): number;
declare function hostCopyEnv(name: string, into: Buffer): void;
declare function hostWrite(fd: number, bytes: Buffer, from: number, to: number): number;
declare function hostBlockSize(fd: number): number;
declare function hostReadFile(path: Buffer, descriptor: number, into: Buffer): number;
declare function hostReadFileAt(path: Buffer, offset: number, into: Buffer): number;
declare function hostReplaceFile(path: Buffer, bytes: Buffer): number;
declare function hostCreateFile(path: Buffer, bytes: Buffer): number;
declare function hostMakeDirectory(path: Buffer): number;
declare function hostDescribeErrno(errno: number, into: Buffer): number;
declare function hostMeansClosed(errno: number): number;
declare function hostFileKind(path: Buffer): number;
declare function hostFileSize(path: Buffer): number;
declare function hostListDirectory(path: Buffer, into: Buffer): number;
declare function hostIsTerminal(fd: number): number;
declare function hostExit(status: number): void;

export class NativeHost extends Host {
  args(): Words {
    const bytes = Buffer.alloc(0);
    const starts = new Int32Array(0);
    hostLendArgs(bytes, Buffer.from(starts.buffer));
    return new Words(bytes, starts.length - 1, starts);
  }

  env(name: string): string | undefined {
    const size = hostEnvSize(name);
    if (size < 0) return undefined;
    const value = Buffer.alloc(size);
    hostCopyEnv(name, value);
    return textOf(value, 0, size);
  }

  write(fd: number, bytes: Buffer, from: number, to: number): number {
    return hostWrite(fd, bytes, from, to);
  }

  blockSize(fd: number): number {
    return hostBlockSize(fd);
  }

  readFile(path: string, into: Buffer): number {
    return hostReadFile(bytesOf(`${path}\0`), descriptorNamed(path), into);
  }

  readFileAt(path: string, offset: number, into: Buffer): number {
    return hostReadFileAt(bytesOf(`${path}\0`), offset | 0, into);
  }

  replaceFile(path: string, bytes: Buffer): number {
    return hostReplaceFile(bytesOf(`${path}\0`), bytes);
  }

  createFile(path: string, bytes: Buffer): number {
    return hostCreateFile(bytesOf(`${path}\0`), bytes);
  }

  makeDirectory(path: string): number {
    return hostMakeDirectory(bytesOf(`${path}\0`));
  }

  describeErrno(errno: number): string {
    const text = Buffer.alloc(128);
    return textOf(text, 0, hostDescribeErrno(errno, text));
  }

  meansClosed(errno: number): boolean {
    return hostMeansClosed(errno) !== 0;
  }

  fileKind(path: string): FileKind {
    return hostFileKind(bytesOf(`${path}\0`));
  }

  fileSize(path: string): number {
    return hostFileSize(bytesOf(`${path}\0`));
  }

  listDirectory(path: string, into: Buffer): number {
    return hostListDirectory(bytesOf(`${path}\0`), into);
  }

  isTerminal(fd: number): boolean {
    return hostIsTerminal(fd) !== 0;
  }
}

/** Ends the process without freeing what the kernel is about to take back anyway. */
export function exitNow(status: number): void {
  hostExit(status);
}
