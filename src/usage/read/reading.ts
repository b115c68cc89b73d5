// What all stages of one reading share: how to read, and the results so far.
import type { Parameter } from "../spec/parameter.ts";
import { Spec } from "../spec/spec.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Row } from "./rows/row.ts";

export class ReadOptions {
  oneDashLong: boolean = false;
  strict: boolean = false;
  /** From -n, else the name of the script's file, else empty. */
  knownName: string = "";
  /** Also prepare what only pages and completions need. */
  thorough: boolean = false;
}

/** What a row turned out to describe. */
export class Subject {
  parameter: Parameter | undefined = undefined;
  command: number = -1;

  constructor(
    readonly term: string,
    readonly description: string,
    readonly hidden: boolean,
  ) {}
}

export class Reading {
  readonly spec: Spec = new Spec();
  readonly oneDashLong: boolean;
  readonly strict: boolean;
  /** By a row's `id`. */
  readonly subjects: Map<number, Subject> = new Map<number, Subject>();
  /** Then `-list` in a usage line is a name too, and no cluster. */
  hasOneDashNames: boolean = false;
  /** The labels of the options that a usage line or a guess has added to. A row that lists one again may lack that. */
  readonly completed: Set<string> = new Set<string>();

  constructor(
    options: ReadOptions,
    readonly diagnostics: Diagnostics,
  ) {
    this.oneDashLong = options.oneDashLong;
    this.strict = options.strict;
  }

  describe(row: Row, term: string, description: string, hidden: boolean): Subject {
    const subject = new Subject(term, description, hidden);
    this.subjects.set(row.id, subject);
    return subject;
  }
}
