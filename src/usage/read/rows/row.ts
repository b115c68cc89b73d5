import type { Part } from "../../spec/page.ts";
import type { Parameter } from "../../spec/parameter.ts";
import type { Line } from "../lines/line.ts";
import { columnOf } from "../lines/notation.ts";
import type { OptionHead } from "./option-head.ts";

/** Something described, with its description. */
export class Row {
  readonly part: Part;
  readonly line: Line;
  /** The number of its last line. */
  lastLine: number;
  /** The column in which it starts. */
  indent: number;
  /** What stands before the description. For an operand's row, the first word. */
  term: string = "";
  /** For an option's row. */
  head: OptionHead | undefined = undefined;
  table: number = 0;
  heading: string = "";
  /** Where the description starts, or -1 until it has. */
  column: number = -1;
  /** With a newline between its lines. */
  description: string = "";
  /** Version 1 of the format did not read it, or not all of it. */
  isLoose: boolean = false;
  /** Version 1 may have taken all of it for prose. */
  wasProse: boolean = false;
  /** It is in brackets, or in a table that starts on the line of its heading. */
  isBehindHeading: boolean = false;
  // What it turned out to describe.
  parameter: Parameter | undefined = undefined;
  command: number = -1;
  hidden: boolean = false;

  constructor(part: Part, line: Line) {
    this.part = part;
    this.line = line;
    this.lastLine = line.number;
    this.indent = line.indent;
  }

  describeFrom(line: Line, index: number): void {
    this.column = columnOf(line.text, index);
    this.addDescription(line, index);
  }

  addDescription(line: Line, index: number): void {
    if (this.description !== "") this.description += line.number > this.lastLine + 1 ? "\n\n" : "\n";
    this.description += line.describedFrom(index);
    this.lastLine = line.number;
  }
}
