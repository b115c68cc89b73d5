// A command's help in the order in which it is written, for making manual pages.
import type { Parameter } from "./parameter.ts";

export enum Part {
  Blank,
  /** A line that is none of the others; a heading too. */
  Prose,
  /** A line that belongs to a usage line, or that only holds its label. The command's `forms` say all of it. */
  Usage,
  /** The rows of tables. An option's row has no `parameter` if it could not be declared. */
  Option,
  Operand,
  Command,
  /** Any other row, such as one for an environment variable. */
  Term,
}

/** A line, or a row with its whole description. Hidden rows have none. */
export class Piece {
  readonly part: Part;
  /** The column in which it starts. */
  readonly indent: number;
  /** A line without its indent, or what stands before a row's description. Without colour codes. */
  text: string;
  /** Without annotations; a newline stands where the text has one. */
  description: string = "";
  /** For a row: the number of its line, and but for a variable its description with the annotations. */
  line: number = 0;
  written: string = "";
  parameter: Parameter | undefined = undefined;
  /** For a command's row, its index; -1 if under --strict it describes a literal word. */
  command: number = -1;

  constructor(part: Part, indent: number, text: string) {
    this.part = part;
    this.indent = indent;
    this.text = text;
  }
}
