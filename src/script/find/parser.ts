// One place where a script parses options: a declaration, a loop or both. Each way to do that is a subclass in methods/.
import type { Node } from "../syntax/tree.ts";
import type { Branch } from "./branch.ts";
import type { GetoptCall } from "./calls.ts";
import { Declarations, type Declared } from "./declarations.ts";
import { wildcardIn } from "./globs.ts";
import type { Loop } from "./loops.ts";

export abstract class Parser {
  declared: Declarations = new Declarations();
  /** Of getopt. More than one where the script falls back on another getopt, or checks its arguments first. */
  calls: GetoptCall[] = [];
  loop: Loop | undefined = undefined;
  branches: Branch[] = [];
  readonly defaultBranches: Branch[] = [];
  /** Those with other wildcards than that of `--name=*` are under the empty name. */
  private readonly branchesByName: Map<string, Branch[]> = new Map<string, Branch[]>();
  /** The Arms that choose its command, outermost first; none for the program itself. */
  route: Node[] = [];
  /** The script's arguments are seen to reach it. If not, it may be a function's own. */
  isReached: boolean = false;

  /** `node` is the call, or else the loop or its first test. */
  constructor(public node: Node) {}

  /** For the user, as in "getopts at line 3". */
  abstract methodName(): string;

  /** Whether its options are listed in `declared`. Otherwise only its branches tell them. */
  declaresOptions(): boolean {
    return true;
  }

  /** Whether it only tests `$1` here and there, without going through the arguments. */
  isLooseTest(): boolean {
    return false;
  }

  /** Whether it takes a name that it may not list: by a pattern, as an abbreviation, or with one dash. */
  accepts(name: string): boolean {
    if (!this.declaresOptions()) return this.branchesFor(name).length > 0;
    const declared = this.declared;
    const long = declared.hasOneDashLongs && !name.startsWith("--") ? `-${name}` : name;
    if (!long.startsWith("--")) return false;
    if (declared.hasDash || declared.byName.has(long)) return true;
    const longer = declared.options.filter((option: Declared): boolean => option.name.startsWith(long));
    return declared.hasAbbreviations && longer.length === 1;
  }

  callsGetopt(): boolean {
    return this.calls.length > 0;
  }

  callsGetopts(): boolean {
    const loop = this.loop;
    return loop !== undefined && loop.getopts !== undefined;
  }

  setLoop(loop: Loop): void {
    this.loop = loop;
    this.branches = loop.branches;
    for (const branch of loop.branches) {
      if (branch.isDefault) this.defaultBranches.push(branch);
      for (const pattern of branch.patterns) {
        const wildcard = wildcardIn(pattern);
        const isWild = wildcard < pattern.length && !(pattern.endsWith("=*") && wildcard === pattern.length - 1);
        const key = isWild ? "" : pattern.split("\\").join("").split("=")[0]!;
        const known = this.branchesByName.get(key) ?? [];
        if (known.length === 0 || known[known.length - 1]! !== branch) known.push(branch);
        this.branchesByName.set(key, known);
      }
    }
  }

  /** The branches that are meant for an option, alone or with a value attached. */
  branchesFor(name: string): Branch[] {
    const named = this.branchesByName.get(name) ?? [];
    const wild = this.branchesByName.get("") ?? [];
    const matched = wild.filter(
      (branch: Branch): boolean => (branch.matches(name) || branch.matches(`${name}=x`)) && !named.includes(branch),
    );
    return matched.length === 0 ? named : named.concat(matched);
  }
}
