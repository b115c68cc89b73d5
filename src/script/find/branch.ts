// One way through an option loop, and the options that its patterns name.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import type { Node } from "../syntax/tree.ts";
import { matchesGlob, wildcardIn } from "./globs.ts";

export class Branch {
  /** As `spellingsOf` gives them. For getopts too they have their dashes. */
  readonly patterns: string[] = [];
  /** One of them was written with brackets. */
  hasSets: boolean = false;
  /** The options that it names, with their dashes: `--file` for `--file=*` too. */
  readonly names: string[] = [];
  /** Those that are written with something after them: `--file=` for `--file=*`, and `-k` for `-k*`. */
  readonly open: string[] = [];
  /** It takes any option that no other has taken. */
  isDefault: boolean = false;

  constructor(
    /** The Arm, or the test. */
    readonly node: Node,
    readonly body: Node,
    /** The Case, If or Chain. */
    readonly selector: Node,
    /** The Word that its patterns are compared with. */
    public subject: Node,
  ) {}

  addPattern(pattern: string): void {
    this.patterns.push(pattern);
    this.isDefault = this.isDefault || (isCatchAll(pattern) && !pattern.includes("="));
    if (!isOptionPattern(pattern)) return;
    const wildcard = wildcardIn(pattern);
    const rest = pattern.slice(wildcard);
    const head = pattern.slice(0, wildcard).split("\\").join("");
    const name = head.split("=")[0]!;
    if (head.includes(" ") || (rest !== "" && !head.includes("=") && !isAmong("* ?*", rest))) return;
    if (!this.names.includes(name)) this.names.push(name);
    if (rest !== "" || head.includes("=")) this.open.push(head.includes("=") ? `${name}=` : name);
  }

  /** Whether it is chosen for this word on purpose, which a default branch never is. */
  matches(word: string): boolean {
    return this.patterns.some((pattern: string): boolean => !isCatchAll(pattern) && matchesGlob(pattern, word));
  }
}

export function isOptionPattern(pattern: string): boolean {
  const first = pattern.startsWith("--") ? 2 : 1;
  return pattern.startsWith("-") && (isAlphanumeric(pattern.charCodeAt(first)) || pattern.slice(first) === "\\?");
}

function isCatchAll(pattern: string): boolean {
  return (
    isAmong("* -* --* -?* --?* -? -*=* --*=* *=* ?*", pattern) || pattern.startsWith("-[") || pattern.startsWith("--[")
  );
}
