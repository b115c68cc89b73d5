import type { Inspection } from "./inspection.ts";

/**
 * One kind of finding. Each file in rules/ exports `rule()`, which returns its record. --explain, docs/rules.md and
 * the tests of the two examples all come from that record. See "Adding a rule" in docs/maintaining.md.
 */
export interface Rule {
  /** The name in brackets after a message, and the name of the rule's file. Users store it, so it never changes. */
  kind: string;
  /** One sentence that says what is wrong. */
  summary: string;
  /** Why that matters and how to fix it. It is printed as it is written, so keep its lines within 80 columns. */
  explanation: string;
  /** A whole script that gets this kind of finding and no other. */
  bad: string;
  /** The same script after the fix. It gets no finding. */
  good: string;
  /** An optional rule runs only with --enable. */
  isOptional: boolean;
  check: (inspection: Inspection) => void;
}

/** The function of a kind that is reported while the script or its help text is read, before any rule runs. */
export function foundWhileReading(_inspection: Inspection): void {}
