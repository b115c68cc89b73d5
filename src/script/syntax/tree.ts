// The tree of a shell script. Every node has one shape, so that one walk serves all; each kind says what it holds.
import { IntList } from "../../bytes/int-list.ts";

export enum Syntax {
  /** Commands, one after another. */
  List,
  /** Commands, each but the first with the `&&` or `||` before it as its `operator`. */
  Chain,
  Pipeline,
  /** One command, after `!`. */
  Not,
  /** One command, before `&` or after `coproc`. */
  Background,
  /** Assignments, Words and Redirects, as they are written. `text` is that of its first Word. */
  Simple,
  /** A compound command, then its Redirects. */
  Redirected,
  /** A List in braces. Also ksh's `namespace`. */
  Group,
  /** A List in parentheses. */
  Subshell,
  /** A List for each condition and each branch, in turn. */
  If,
  /** Two Lists: the condition and the body. `text` is `while` or `until`. */
  While,
  /**
   * An Array or an Arithmetic, unless it has neither, then a List. `text` is the variable. Also `select`, and
   * zsh's `foreach` and `repeat`. The count of `repeat` is the operand of a Parameter without a name.
   */
  For,
  /** A Word, then Arms. */
  Case,
  /** A Word for each pattern, then a List. `operator` is `;;`, also where that is left out, or `;&` or `;;&`. */
  Arm,
  /** One command. `text` is the name. */
  Function,
  /** The Words between `[[` and `]]`, operators too. */
  Test,
  /** Parts, as of a Word. It is a command or a part. */
  Arithmetic,
  /** Perhaps a Subscript, then a Word or an Array. `text` is the name, and `operator` is `=` or `+=`. */
  Assignment,
  /** Words. */
  Array,
  /** Parts, as of a Word. */
  Subscript,
  /** A Word; for a here-document, its body. `text` is the descriptor, if one is written. */
  Redirect,
  /** Parts: Text, Parameter, Substitution and Arithmetic. */
  Word,
  /** `text` is what is left once quotes and escapes have done their work. */
  Text,
  /** `${x[i]:-word}`: `text` is the name. It has a Subscript if one is written, and a Word if it has an `operator`. */
  Parameter,
  /** A List. `text` is `$`, also for backquotes, or the `<` or `>` of a process substitution. zsh's `=(...)` has `<`. */
  Substitution,
  /** In `Script.comments` only. `text` has its `#`. */
  Comment,
}

export class Node {
  /** Offsets of bytes. A here-document's body lies beyond the end of its command. */
  end: number;
  text: string = "";
  operator: string = "";
  /** What a Parameter has before its name: `#`, `!`, or zsh's flags. */
  prefix: string = "";
  /** For a part of a word. */
  isQuoted: boolean = false;
  /** Places in `Script.nodes`: its own, the one after its last descendant, and its parent's. The root is its own parent. */
  index: number = 0;
  after: number = 0;
  parent: number = 0;
  /** Its place among its parent's children. */
  rank: number = 0;

  constructor(
    readonly kind: Syntax,
    public start: number,
    /** The nodes that can have none share one empty array. */
    readonly children: Node[],
  ) {
    this.end = start;
  }

  first(): Node {
    return this.children[0]!;
  }

  last(): Node {
    return this.children[this.children.length - 1]!;
  }

  /** The List that a While tests, or that an If tests first. */
  condition(): Node {
    return this.first();
  }

  /** What a While, For, Arm, Function, Group, Subshell or Substitution runs. */
  body(): Node {
    return this.last();
  }

  /** The command of a Not, a Background or a Redirected. */
  command(): Node {
    return this.first();
  }

  /** The Word that a Case looks at. */
  subject(): Node {
    return this.first();
  }

  /** Of a Case. */
  arms(): Node[] {
    return this.children.slice(1);
  }

  /** Of an Arm. */
  patterns(): Node[] {
    return this.children.slice(0, -1);
  }

  /** The `if` and each `elif` of an If. */
  clauses(): Clause[] {
    const clauses: Clause[] = [];
    for (let at = 0; at + 1 < this.children.length; at += 2)
      clauses.push(new Clause(this.children[at]!, this.children[at + 1]!));
    return clauses;
  }

  /** The List after the `else` of an If. */
  otherwise(): Node | undefined {
    return this.children.length % 2 === 1 ? this.last() : undefined;
  }

  /** The Array after the `in` of a For, or the Arithmetic that it has in its place. */
  items(): Node | undefined {
    return this.children.length > 1 ? this.first() : undefined;
  }

  /** The Word or Array that an Assignment gives. */
  value(): Node {
    return this.last();
  }

  /** The Word after the `operator` of a Parameter or a Redirect; for a here-document, its body. */
  operand(): Node {
    return this.last();
  }

  /** Of a Parameter or an Assignment. */
  subscript(): Node | undefined {
    return this.children.length > 0 && this.first().kind === Syntax.Subscript ? this.first() : undefined;
  }

  childrenOf(kind: Syntax): Node[] {
    const found: Node[] = [];
    for (let at = 0; at < this.children.length; at++) {
      if (this.children[at]!.kind === kind) found.push(this.children[at]!);
    }
    return found;
  }

  /** Whether the other is this node, or lies within it. */
  holds(other: Node): boolean {
    return other.index >= this.index && other.index < this.after;
  }
}

export class Clause {
  constructor(
    readonly condition: Node,
    readonly body: Node,
  ) {}
}

/** The one walk: a node, then all that is within it, in the order of the script. */
export function walk(node: Node): Node[] {
  const nodes: Node[] = [];
  collect(node, nodes);
  return nodes;
}

function collect(node: Node, nodes: Node[]): void {
  nodes.push(node);
  for (let at = 0; at < node.children.length; at++) collect(node.children[at]!, nodes);
}

/** The same, and tells each node its places. */
function collectPlaced(node: Node, parent: number, rank: number, nodes: Node[], kinds: Uint8Array): void {
  const index = nodes.length;
  kinds[index] = node.kind;
  node.index = index;
  node.parent = parent;
  node.rank = rank;
  nodes.push(node);
  for (let at = 0; at < node.children.length; at++) collectPlaced(node.children[at]!, index, at, nodes, kinds);
  node.after = nodes.length;
}

export class Script {
  readonly nodes: Node[] = [];
  /** The kind of each node, by its index. A search through these is many times faster than one through the nodes. */
  readonly kinds: Uint8Array;
  /** Why no shell would run it, or why it was not read; else empty. The tree then has what comes before the fault. */
  fault: string = "";
  faultLine: number = 0;
  /** By its `#!` line or its name. */
  isZsh: boolean = false;
  /** By a statement's index, 1 if it has to do with the arguments and 0 if not. Filled as each is asked about. */
  readonly argumentConcerns: Map<number, number> = new Map<number, number>();
  /** Filled when a line is first asked for, which for most scripts is never. */
  private readonly lineStarts: IntList = new IntList();

  constructor(
    readonly code: string,
    readonly root: Node,
    readonly comments: Node[],
    mostNodes: number,
  ) {
    this.kinds = new Uint8Array(mostNodes);
    collectPlaced(root, 0, 0, this.nodes, this.kinds);
  }

  parentOf(node: Node): Node {
    return this.nodes[node.parent]!;
  }

  /** The nearest node of this kind around the given one, or else the root. */
  around(node: Node, kind: Syntax): Node {
    let outer = this.parentOf(node);
    while (outer.kind !== kind && outer.index > 0) outer = this.parentOf(outer);
    return outer;
  }

  /** Whether this List is what an `if`, an `elif` or a `while` tests. */
  isCondition(list: Node): boolean {
    const parent = this.parentOf(list);
    const hasConditions = parent.kind === Syntax.If || parent.kind === Syntax.While;
    return hasConditions && list.rank % 2 === 0 && list !== parent.last();
  }

  /** The next child of the same parent. */
  next(node: Node): Node | undefined {
    return node.after < this.parentOf(node).after ? this.nodes[node.after]! : undefined;
  }

  /** The nodes of a kind within a node, which may be one itself. */
  all(kind: Syntax, within: Node): Node[] {
    const found: Node[] = [];
    const kinds = this.kinds;
    const end = within.after;
    for (let at = within.index; at < end; at++) {
      if (kinds[at] === kind) found.push(this.nodes[at]!);
    }
    return found;
  }

  /** As it is written. */
  source(node: Node): string {
    return this.code.slice(node.start, node.end);
  }

  /** The number of the line that has this offset, from 1. */
  lineAt(offset: number): number {
    if (this.lineStarts.length === 0) this.findLines();
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts.at(middle) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  private findLines(): void {
    const code = this.code;
    this.lineStarts.push(0);
    for (let at = code.indexOf("\n"); at >= 0; at = code.indexOf("\n", at + 1)) this.lineStarts.push(at + 1);
  }

  lineStart(offset: number): number {
    return this.lineStarts.at(this.lineAt(offset) - 1);
  }

  /** Where the line's newline is. */
  lineEnd(offset: number): number {
    const line = this.lineAt(offset);
    return line < this.lineStarts.length ? this.lineStarts.at(line) - 1 : this.code.length;
  }
}
