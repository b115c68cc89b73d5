// What is asked about the old loop again for each option, worked out once.
import type { Branch } from "../../script/find/branch.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName } from "../../script/syntax/words.ts";
import { CaseIndex } from "../../script/trace/case-index.ts";
import type { Tracer } from "../../script/trace/tracer.ts";

export class LoopIndex {
  /** Each has the indexes of nodes. These two are for a Case, If or Chain that has branches, and one with named options. */
  readonly selectors: Set<number> = new Set<number>();
  readonly optionSelectors: Set<number> = new Set<number>();
  /** Those that hold a `shift`, or a `break` or `continue` of this loop. */
  readonly steering: Set<number> = new Set<number>();
  /** Those that hold a selector or `$#`. */
  readonly choosing: Set<number> = new Set<number>();
  hasShift: boolean = false;
  private readonly script: Script;
  private readonly branches: Map<number, Branch> = new Map<number, Branch>();
  private readonly cases: Map<number, CaseIndex> = new Map<number, CaseIndex>();

  constructor(readonly tracer: Tracer) {
    const loop = tracer.loop.node;
    this.script = tracer.facts.names.script;
    for (const branch of tracer.parser.branches) {
      this.branches.set(branch.node.index, branch);
      this.selectors.add(branch.selector.index);
      if (branch.names.length > 0) this.optionSelectors.add(branch.selector.index);
      this.addHolders(this.choosing, branch.selector, true);
    }
    for (const node of this.script.nodes.slice(loop.index, loop.after)) {
      const name = commandName(node);
      this.hasShift = this.hasShift || name === "shift";
      if (name === "shift" || name === "break" || name === "continue")
        this.addHolders(this.steering, node, name === "shift");
      if (node.kind === Syntax.Parameter && node.text === "#") this.addHolders(this.choosing, node, true);
    }
  }

  /** By its Arm or test. */
  branchAt(node: Node): Branch | undefined {
    return this.branches.get(node.index);
  }

  /** Those that may match a word. */
  armsFor(selector: Node, word: string): Node[] {
    const index = this.cases.get(selector.index) ?? new CaseIndex(selector);
    this.cases.set(selector.index, index);
    return index.candidates(word);
  }

  private addHolders(holders: Set<number>, node: Node, leavesLoops: boolean): void {
    for (let outer = node; outer.index > this.tracer.loop.node.index; outer = this.script.parentOf(outer)) {
      if (!leavesLoops && (outer.kind === Syntax.While || outer.kind === Syntax.For)) return;
      holders.add(outer.index);
    }
  }
}
