import { textOf } from "../bytes/text.ts";
import type { Host } from "../host/host.ts";

/** More than any catalogue or table of names has. */
const LARGEST_PIECE = 4194304;

/** As much of the range as the file has: nothing, if it cannot be read. */
export function readPiece(host: Host, path: string, from: number, size: number): string {
  const available = Math.min(host.fileSize(path) - from, size);
  if (from < 0 || available <= 0 || available > LARGEST_PIECE) return "";
  const buffer = Buffer.alloc(available | 0);
  return textOf(buffer, 0, Math.max(host.readFileAt(path, from, buffer), 0) | 0);
}

export function readSmallFile(host: Host, path: string): string {
  return readPiece(host, path, 0, LARGEST_PIECE + 1);
}

/** The 32-bit number here. Bytes that are missing count as 0, and what is 2^31 or more is negative. */
export function numberAt(bytes: string, at: number, isBigEndian: boolean): number {
  let number = 0;
  for (let step = 0; step < 4; step++) number = (number << 8) | bytes.charCodeAt(at + (isBigEndian ? step : 3 - step));
  return number;
}
