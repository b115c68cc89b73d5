/** The fields of a node, as offsets into `NameTrie.nodes`. */
enum Field {
  FirstChild,
  NextSibling,
  /** The bytes that lead here from the parent, as a range of the names. */
  From,
  To,
  /** What a prefix that ends anywhere in this node's bytes stands for. */
  Abbreviated,
  Size,
}

export enum Lookup {
  Unknown = -1,
  Ambiguous = -2,
}

/** For abbreviations: a tree of names that has a node only where they part. The cost of a search does not grow with their number. */
export class NameTrie {
  private readonly names: Buffer;
  private readonly nodes: Int32Array;
  private used: number = 0;

  /** Each of the `paths` that will be grown adds a fork and a leaf at most. */
  constructor(names: Buffer, paths: number) {
    this.names = names;
    this.nodes = new Int32Array((2 * paths + 1) * Field.Size);
    this.addNode(0, 0);
  }

  /** The child of `parent` on the path that this range of the names spells, made or cut short if need be. */
  grow(parent: number, from: number, to: number): number {
    const nodes = this.nodes;
    const names = this.names;
    let node = this.child(parent, names[from]);
    if (node === 0) {
      node = this.addNode(from, to);
      nodes[node + Field.NextSibling] = nodes[parent + Field.FirstChild];
      nodes[parent + Field.FirstChild] = node;
      return node;
    }
    const end = nodes[node + Field.To];
    let shared = nodes[node + Field.From];
    for (let at = from; at < to && shared < end && names[shared] === names[at]; at++) shared++;
    if (shared < end) this.split(node, shared);
    return node;
  }

  /** How many bytes lead to the node from its parent. */
  width(node: number): number {
    return this.nodes[node + Field.To] - this.nodes[node + Field.From];
  }

  /** The name that this abbreviates, or a `Lookup`. */
  find(source: Buffer, from: number, to: number): number {
    const nodes = this.nodes;
    const names = this.names;
    let node = 0;
    for (let at = from; at < to; ) {
      node = this.child(node, source[at++]);
      if (node === 0) return Lookup.Unknown;
      const end = nodes[node + Field.To];
      let next = nodes[node + Field.From] + 1;
      while (next < end && at < to) {
        if (names[next++] !== source[at++]) return Lookup.Unknown;
      }
    }
    return this.abbreviated(node);
  }

  abbreviated(node: number): number {
    return this.nodes[node + Field.Abbreviated];
  }

  setAbbreviated(node: number, value: number): void {
    this.nodes[node + Field.Abbreviated] = value;
  }

  /** 0, which is the root, if there is none. */
  private child(parent: number, byte: number): number {
    const nodes = this.nodes;
    const names = this.names;
    let node = nodes[parent + Field.FirstChild];
    while (node !== 0 && names[nodes[node + Field.From]] !== byte) node = nodes[node + Field.NextSibling];
    return node;
  }

  private addNode(from: number, to: number): number {
    const node = this.used;
    this.used += Field.Size;
    this.nodes[node + Field.From] = from;
    this.nodes[node + Field.To] = to;
    this.setAbbreviated(node, Lookup.Unknown);
    return node;
  }

  /** Moves the node's bytes from `at` on, and all that is below them, into a new child. */
  private split(node: number, at: number): void {
    const rest = this.addNode(at, this.nodes[node + Field.To]);
    this.nodes[rest + Field.FirstChild] = this.nodes[node + Field.FirstChild];
    this.setAbbreviated(rest, this.abbreviated(node));
    this.nodes[node + Field.To] = at;
    this.nodes[node + Field.FirstChild] = rest;
  }
}
