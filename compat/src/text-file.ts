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

export interface Row {
  /** `file:line` */
  place: string;
  cells: string[];
}

/** A tab-separated table with these columns. The last one is shell text, so it may be empty or hold tabs. */
export function readTable(path: string, columns: string[]): Row[] {
  const [heading, ...rows] = readLines(path)
    .map((line, index) => ({ place: `${path}:${index + 1}`, line }))
    .filter(({ line }) => line.trim() !== "" && !line.startsWith("#"))
    .map(({ place, line }) => ({ place, cells: line.split("\t") }));
  const last = columns.length - 1;
  if (
    heading?.cells
      .map((cell) => cell.trim().toLowerCase())
      .join(" ")
      .trim() !== columns.join(" ")
  ) {
    throw new UsageError(`${heading?.place ?? path}: the heading must be ${columns.join(", ")}, with tabs between`);
  }
  return rows.map(({ place, cells }) => {
    if (cells.length < last) throw new UsageError(`${place}: expected ${columns.join(", ")}, with tabs between`);
    if (/^".*"".*"$/.test(cells.slice(last).join("\t").trim())) {
      throw new UsageError(`${place}: the last column is quoted as a spreadsheet does it; write plain words of bash`);
    }
    return { place, cells: [...cells.slice(0, last).map((cell) => cell.trim()), cells.slice(last).join("\t").trim()] };
  });
}
