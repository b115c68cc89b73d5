import { readFileSync } from "node:fs";
import { UsageError } from "./errors.ts";

/** The lines of a file that a person wrote: UTF-8 or marked UTF-16, with any line ending. */
export function readLines(path: string): string[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${(error as NodeJS.ErrnoException).code}`);
  }
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes("\0")) return text.split(/\r\n|\r|\n/);
  } catch {
    // Reported below, like a NUL.
  }
  throw new UsageError(`${path} is not UTF-8 text; write other bytes as $'\\xNN'`);
}
