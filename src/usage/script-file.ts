// Finds the file that `--usage-file "$0"` means, or says why there is none.

import { isAmong } from "../bytes/spacing.ts";
import { baseName, textOf } from "../bytes/text.ts";
import { FileKind, type Host } from "../host/host.ts";
import { TextError } from "./errors.ts";

const SHELLS = "sh bash dash ash ksh ksh93 mksh zsh yash busybox";

/** At most `limit` + 1 bytes of the file. */
export function readScriptFile(host: Host, given: string, limit: number): Buffer {
  const expected = host.fileSize(given);
  let buffer = Buffer.alloc((expected > 0 ? Math.min(expected, limit) : limit) + 1);
  let size = host.readFile(given, buffer);
  if (size === buffer.length && size <= limit) {
    // The file has grown meanwhile.
    buffer = Buffer.alloc(limit + 1);
    size = host.readFile(given, buffer);
  }
  if (size < 0 && host.fileKind(given) === FileKind.Missing && !given.includes("/")) {
    // `bash tool` looks for the script on PATH, and leaves $0 as it was typed.
    for (const directory of (host.env("PATH") ?? "").split(":")) {
      const path = `${directory === "" ? "." : directory}/${given}`;
      if (size < 0 && host.fileKind(path) === FileKind.Other) size = host.readFile(path, buffer);
    }
  }
  const name = baseName(given);
  const isProgram = size > 4 && isAmong("\x7fELF \xcf\xfa\xed\xfe \xca\xfe\xba\xbe", textOf(buffer, 0, 4));
  if (isAmong(SHELLS, name.startsWith("-") ? name.slice(1) : name) && (size < 0 || isProgram)) {
    throw new TextError(
      `this is the shell, not a script\nA script that is piped to a shell has no file to read. Call getopt --usage "$(usage)", or put the parser in with getopt --embed.\nIn a sourced file, write "\${BASH_SOURCE:-$0}".`,
    );
  }
  if (isProgram) throw new TextError("this is a compiled program, not a script or a help text");
  if (size >= 0) return buffer.subarray(0, size);
  throw new TextError(
    `cannot be read: ${host.describeErrno(-size)}${host.fileKind(given) === FileKind.Missing ? likelyCause(given) : ""}`,
  );
}

function likelyCause(given: string): string {
  if (given.startsWith("/") || given === "") return "";
  const afterCd = "\nIf the script has changed its directory, call getopt before the cd.";
  if (given.includes("/")) return afterCd;
  return `${afterCd}\nIn a zsh function $0 is the function's name: write "$ZSH_ARGZERO".`;
}
