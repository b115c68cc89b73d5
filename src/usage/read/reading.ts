import type { Parameter } from "../spec/parameter.ts";
import { Spec } from "../spec/spec.ts";
import { Diagnostics } from "./diagnostics.ts";
import type { WrittenName } from "./rows/option-head.ts";

/** What a row turned out to say. */
export class Subject {
  names: WrittenName[] = [];
  parameter: Parameter | undefined = undefined;
  command: number = -1;
  hidden: boolean = false;

  constructor(
    readonly term: string,
    readonly description: string,
  ) {}
}

export class Reading {
  oneDashLong: boolean = false;
  strict: boolean = false;
  /** The blocks are scattered over a script, each above its function. */
  dispatches: boolean = false;
  /** From -n, else the name of the script's file, else empty. */
  knownName: string = "";
  /** Also prepare what only pages and completions need. */
  thorough: boolean = false;

  readonly spec: Spec = new Spec();
  readonly diagnostics: Diagnostics = new Diagnostics();
  /** By a row's `id`. That of an option is only here if it is hidden, or the reading is thorough. */
  readonly subjects: Map<number, Subject> = new Map<number, Subject>();
  /** Then `-list` in a usage line is a name too, and no cluster. */
  hasOneDashNames: boolean = false;
  /** The labels of the options that a usage line or a guess has added to. A row that lists one again may lack that. */
  readonly completed: Set<string> = new Set<string>();
}
