/** The fields of a node, as offsets into `NameTrie.nodes`. */
enum Field {
  Byte,
  FirstChild,
  NextSibling,
  Exact,
  Abbreviated,
  Size,
}

/** A tree of names, a node for each distinct prefix. The cost of a search does not grow with their number. */
export class NameTrie {
  private readonly nodes: Int32Array;
  private used: number = Field.Size;

  constructor(totalNameBytes: number) {
    this.nodes = new Int32Array((totalNameBytes + 1) * Field.Size);
  }

  /** The node one byte below `parent`, made if need be. The root is 0. */
  grow(parent: number, byte: number): number {
    const nodes = this.nodes;
    let node = nodes[parent + Field.FirstChild];
    while (node !== 0 && nodes[node + Field.Byte] !== byte) node = nodes[node + Field.NextSibling];
    if (node !== 0) return node;
    node = this.used;
    this.used += Field.Size;
    nodes[node + Field.Byte] = byte;
    nodes[node + Field.NextSibling] = nodes[parent + Field.FirstChild];
    nodes[parent + Field.FirstChild] = node;
    return node;
  }

  /** The node of this prefix, or -1. */
  find(source: Buffer, from: number, to: number): number {
    const nodes = this.nodes;
    let node = 0;
    for (let at = from; at < to; at++) {
      const byte = source[at];
      node = nodes[node + Field.FirstChild];
      while (node !== 0 && nodes[node + Field.Byte] !== byte) node = nodes[node + Field.NextSibling];
      if (node === 0) return -1;
    }
    return node;
  }

  /** What the prefix means as a whole name; -1 until it is set. */
  exact(node: number): number {
    return this.nodes[node + Field.Exact] - 1;
  }

  setExact(node: number, value: number): void {
    this.nodes[node + Field.Exact] = value + 1;
  }

  /** What the prefix means as an abbreviation; -1 until it is set. */
  abbreviated(node: number): number {
    return this.nodes[node + Field.Abbreviated] - 1;
  }

  setAbbreviated(node: number, value: number): void {
    this.nodes[node + Field.Abbreviated] = value + 1;
  }
}
