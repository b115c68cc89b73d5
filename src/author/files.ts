// Scripts, read whole and written whole.
import { isAmong } from "../bytes/spacing.ts";
import { bytesOf, textOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import { HAS_HARD_LINKS, type Host, WOULD_LOSE_SET_ID } from "../host/host.ts";
import { interpreterOf, LARGEST_SCRIPT, parseScript } from "../script/syntax/parse.ts";
import type { Script } from "../script/syntax/tree.ts";
import { TextError } from "../usage/errors.ts";
import { Status } from "../usage/text.ts";
import { withoutBlocks } from "./embed/blocks.ts";

/** With an archive at its end, a script may be far larger than its code. */
const LARGEST_FILE = 1073741824;

/** The file, or its first `limit` bytes. */
function readStart(host: Host, path: string, limit: number): string {
  const expected = host.fileSize(path);
  // A pipe has no size, and cannot be read twice.
  const buffer = Buffer.alloc(expected > 0 ? Math.min(expected + 1, limit) : Math.min(LARGEST_SCRIPT + 1, limit));
  const size = host.readFile(path, buffer);
  if (size < 0) throw new TextError(`cannot be read: ${host.describeErrno(-size)}`);
  if (size === buffer.length && size < limit) throw new TextError("cannot be read: it grows as it is read");
  return textOf(buffer, 0, size);
}

export function readWhole(host: Host, path: string): string {
  if (host.fileSize(path) >= LARGEST_FILE) throw new TextError("the script is larger than 1 GiB");
  return readStart(host, path, LARGEST_FILE);
}

/** For the jobs that do not write it, and so need nothing of a payload or of embedded code. */
export function readScript(host: Host, path: string): Script {
  return scriptOf(readCode(host, path), path);
}

export function readCode(host: Host, path: string): string {
  return readStart(host, path, LARGEST_SCRIPT + 1);
}

export function scriptOf(code: string, path: string): Script {
  return withoutBlocks(parseScript(code, path), path);
}

/** A file without `#!` may be one that is sourced. */
export function isShell(code: string): boolean {
  const name = interpreterOf(code);
  return name === "" || (name.includes("sh") && !isAmong("csh tcsh fish tclsh wish xonsh pwsh elvish", name));
}

/** Gives the status. */
export function reportFileError(call: Invocation, path: string, message: string): number {
  call.err.text(`getopt: ${path}: ${message}\n`);
  return Status.BadText;
}

export function refuseFault(script: Script): void {
  if (script.fault !== "") throw new TextError(`line ${script.faultLine}: ${script.fault}`);
}

export function writeWhole(host: Host, path: string, content: string): void {
  const failure = host.replaceFile(path, bytesOf(content));
  if (failure === HAS_HARD_LINKS) {
    throw new TextError(
      "it has hard links, which replacing it would part from it; make the other names symbolic links",
    );
  }
  if (failure === WOULD_LOSE_SET_ID)
    throw new TextError("writing it would clear its set-user-ID or set-group-ID bit; ask its owner to run this");
  if (failure !== 0) throw new TextError(`cannot be written: ${host.describeErrno(-failure)}`);
}
