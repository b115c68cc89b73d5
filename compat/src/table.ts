// Tables as people and spreadsheets write them. getopt-conformance(1) describes the format.
import { UsageError } from "./errors.ts";
import { readLines } from "./text-file.ts";

export interface Row {
  /** `file:line` */
  place: string;
  cells: string[];
}

const SEPARATORS: string[] = ["\t", ",", ";"];

function isQuoted(cell: string): boolean {
  return /^"(?:[^"]|"")*"$/.test(cell.trim());
}

function unquoted(cell: string): string {
  return (isQuoted(cell) ? cell.trim().slice(1, -1).replaceAll('""', '"') : cell).trim();
}

function namesIn({ cells }: Row): string[] {
  return cells.map((cell) => unquoted(cell).toLowerCase());
}

/** Leaves out blank rows and comments. Cells keep their quotes, inside which a separator is text. */
function splitRows(path: string, lines: string[], separator: string, cellsSpanLines: boolean): Row[] {
  const text = `${lines.join("\n")}\n`;
  const quotedCell = ` *"(?:[^"${cellsSpanLines ? "" : "\n"}]|"")*" *`;
  const nextCell = new RegExp(`((?<=^|\n)#[^\n]*|${quotedCell}|[^${separator}\n]*)([${separator}\n])`, "gy");
  const rows: Row[] = [];
  let line = 1;
  let cells: string[] = [];
  for (const [, cell, end] of text.matchAll(nextCell)) {
    cells.push(cell);
    if (end !== "\n") continue;
    rows.push({ place: `${path}:${line}`, cells });
    line += cells.join("").split("\n").length;
    cells = [];
  }
  return rows.filter((row) => !/^"?#/.test(row.cells[0]) && row.cells.some((cell) => unquoted(cell) !== ""));
}

interface Table {
  separator: string;
  /** The names of its columns, in lower case. */
  names: string[];
  heading: Row;
  rows: Row[];
}

function findTable(path: string, columns: string[]): Table {
  const lines = readLines(path);
  const [first, ...rest] = splitRows(path, lines, "\t", false);
  // The plain heading may be lined up with its rows by any mixture of spaces and tabs.
  if (first?.cells.join(" ").trim().toLowerCase().split(/\s+/).join(" ") === columns.join(" ")) {
    return { separator: "\t", names: columns, heading: first, rows: rest };
  }
  for (const separator of SEPARATORS) {
    const rows = splitRows(path, lines, separator, true);
    const at = rows.findIndex((row) => columns.every((column) => namesIn(row).includes(column)));
    const isTitle = (row: Row): boolean => namesIn(row).filter(Boolean).length === 1;
    if (at < 0 || !rows.slice(0, at).every(isTitle)) continue;
    const names = namesIn(rows[at]);
    while (names.at(-1) === "") names.pop();
    const twice = columns.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
    if (twice) throw new UsageError(`${rows[at].place}: the heading has two columns named ${twice}`);
    return { separator, names, heading: rows[at], rows: rows.slice(at + 1) };
  }
  throw new UsageError(`${first?.place ?? path}: the heading must name the columns ${columns.join(", ")}`);
}

/** `"a b"` is one word to bash and two to a spreadsheet. It is bash's unless the table shows quoting that bash would not need. */
function isFromSpreadsheet({ separator, names, heading, rows }: Table, plainColumns: string[]): boolean {
  const isSign = (cell: string, index: number): boolean =>
    isQuoted(cell) && (plainColumns.includes(names[index]) || /["\n]/.test(unquoted(cell)));
  return separator !== "\t" || heading.cells.some(isQuoted) || rows.some(({ cells }) => cells.some(isSign));
}

/** The cells of the named columns, in that order. The shell columns hold words of bash, and the last may be left out. */
export function readTable(path: string, plainColumns: string[], shellColumns: string[]): Row[] {
  const columns = [...plainColumns, ...shellColumns];
  const table = findTable(path, columns);
  const { separator, names } = table;
  const read = isFromSpreadsheet(table, plainColumns) ? unquoted : (cell: string): string => cell.trim();
  const last = names.length - 1;
  const tabsAreText = separator === "\t" && shellColumns.includes(names[last]);
  return table.rows.map(({ place, cells }) => {
    const fitted = tabsAreText && cells.length > last ? [...cells.slice(0, last), cells.slice(last).join("\t")] : cells;
    if (fitted.slice(names.length).some((cell) => read(cell) !== "")) {
      throw new UsageError(`${place}: more cells than the heading has; put a cell that holds the separator in quotes`);
    }
    const missing = columns.slice(0, -1).find((column) => names.indexOf(column) >= cells.length);
    if (missing) throw new UsageError(`${place}: no ${missing} in this row; use the same separator as in the heading`);
    return { place, cells: columns.map((column) => read(fitted[names.indexOf(column)] ?? "")) };
  });
}
