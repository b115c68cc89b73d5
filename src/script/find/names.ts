// A script's functions and variables, by name: where each is defined, and where it is used.

import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { DECLARERS } from "../syntax/command-parser.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName } from "../syntax/words.ts";

/** Functions that other files commonly define, and that end the script. */
const ENDING_WORDS = "die fatal abort usage help fail error err bail exit";
const DEEPEST_CALL = 3;
const NEIGHBOURS = 30;

/** The nodes are only found and sorted at the first question, which may never come. */
class NodesByName {
  private isSorted: boolean = false;
  private readonly nodes: Map<string, Node[]> = new Map<string, Node[]>();

  constructor(
    private readonly find: () => Node[],
    private readonly nameOf: (node: Node) => string,
  ) {}

  /** In the order of the script. */
  of(name: string): Node[] {
    if (!this.isSorted) this.sort();
    return this.nodes.get(name) ?? [];
  }

  /** Each name once. */
  names(): string[] {
    if (!this.isSorted) this.sort();
    return [...this.nodes.keys()];
  }

  private sort(): void {
    for (const node of this.find()) {
      const name = this.nameOf(node);
      const known = this.nodes.get(name);
      if (known === undefined) this.nodes.set(name, [node]);
      else known.push(node);
    }
    this.isSorted = true;
  }

  /** The nearest on either side of a node, so that a question about each of many nodes stays cheap. */
  near(name: string, node: Node): Node[] {
    const all = this.of(name);
    const middle = countBefore(all, node.index);
    return all.slice(Math.max(middle - NEIGHBOURS, 0), middle + NEIGHBOURS);
  }
}

export class Names {
  readonly functions: Map<string, Node> = new Map<string, Node>();
  /** Simple commands, by their first word. */
  readonly commands: NodesByName;
  /** Assignments, and the For loops that set the variable. */
  readonly assignments: NodesByName;
  readonly uses: NodesByName;
  /** The same assignments, by their function's index, a space and the variable. */
  private readonly scoped: Map<string, Node[]> = new Map<string, Node[]>();
  private readonly endings: Map<string, number> = new Map<string, number>();

  constructor(readonly script: Script) {
    const textOf = (node: Node): string => node.text;
    this.commands = new NodesByName(
      (): Node[] => script.all(Syntax.Simple, script.root),
      (node: Node): string => commandName(node),
    );
    this.assignments = new NodesByName((): Node[] => settingsOf(script), textOf);
    this.uses = new NodesByName((): Node[] => script.all(Syntax.Parameter, script.root), textOf);
    for (const node of script.all(Syntax.Function, script.root)) this.functions.set(node.text, node);
  }

  /** The function that a node is in, or else the root. */
  scopeOf(node: Node): Node {
    return this.script.around(node, Syntax.Function);
  }

  /** The last assignment to a variable in one scope that is complete before the node at `index`. */
  assignmentBefore(name: string, scope: Node, index: number): Node | undefined {
    const all = this.assignmentsIn(name, scope);
    let low = countBefore(all, index);
    if (low > 0 && all[low - 1]!.kind === Syntax.Assignment && all[low - 1]!.after > index) low--;
    return low > 0 ? all[low - 1]! : undefined;
  }

  private assignmentsIn(name: string, scope: Node): Node[] {
    // A key without a scope marks the variable as sorted.
    if (!this.scoped.has(name)) {
      this.scoped.set(name, []);
      for (const node of this.assignments.of(name)) {
        const key = `${this.scopeOf(node).index} ${name}`;
        if (!this.scoped.has(key)) this.scoped.set(key, []);
        this.scoped.get(key)!.push(node);
      }
    }
    return this.scoped.get(`${scope.index} ${name}`) ?? [];
  }

  sourcesFiles(): boolean {
    return this.commands.of(".").length + this.commands.of("source").length > 0;
  }

  /** Whether the script, or the function, surely ends here. */
  ends(node: Node, depth: number): boolean {
    if (node.kind === Syntax.List) return node.children.some((child: Node): boolean => this.ends(child, depth));
    if (node.kind === Syntax.Group || node.kind === Syntax.Redirected) return this.ends(node.first(), depth);
    // `echo "$message" && exit`
    if (node.kind === Syntax.Chain)
      return !isTest(node.first()) && node.last().operator === "&&" && this.ends(node.last(), depth);
    const name = commandName(node);
    if (name === "exit" || (name === "return" && depth === 0) || (name === "exec" && argumentsOf(node).length > 0))
      return true;
    return this.callEnds(name, depth);
  }

  /** The same for the call of a function, by its name. */
  callEnds(name: string, depth: number): boolean {
    const called = this.functions.get(name);
    if (called === undefined) return soundsFinal(name);
    if (depth >= DEEPEST_CALL) return false;
    if (!this.endings.has(name)) this.endings.set(name, this.exits(called, depth) ? 1 : 0);
    return this.endings.get(name) === 1;
  }

  /** A `usage` that picks its status with an `if` ends the script too. */
  private exits(called: Node, depth: number): boolean {
    const isNamedSo = lowerCased(called.text).includes("usage") || lowerCased(called.text).includes("help");
    const hasExit = (): boolean =>
      this.script.all(Syntax.Simple, called).some((each: Node): boolean => commandName(each) === "exit");
    return this.ends(called.body(), depth + 1) || (isNamedSo && hasExit());
  }
}

/** Whether a command that the script does not define is named like a function that ends it. */
export function soundsFinal(name: string): boolean {
  const words = lowerCased(name).split("-").join("_").split("_");
  return words.some((word: string): boolean => isAmong(ENDING_WORDS, word));
}

function settingsOf(script: Script): Node[] {
  const found: Node[] = [];
  const kinds = script.kinds;
  for (let at = 0; at < script.root.after; at++) {
    if (kinds[at] === Syntax.For || (kinds[at] === Syntax.Assignment && isSetting(script, script.nodes[at]!)))
      found.push(script.nodes[at]!);
  }
  return found;
}

/** Not a command's own environment, as in `LANG=C sort`. */
function isSetting(script: Script, node: Node): boolean {
  const last = script.parentOf(node).last();
  return last.kind !== Syntax.Word || isAmong(DECLARERS, commandName(script.parentOf(node)));
}

export function isTest(command: Node): boolean {
  return command.kind === Syntax.Test || command.kind === Syntax.Arithmetic || isAmong("[ test", commandName(command));
}

/** How many of these nodes, which are in order, come before the one at `index`. */
function countBefore(nodes: Node[], index: number): number {
  let low = 0;
  for (let high = nodes.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (nodes[middle]!.index < index) low = middle + 1;
    else high = middle;
  }
  return low;
}
