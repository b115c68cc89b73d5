import { Lookup } from "./name-trie.ts";

/** The fields of a name, as offsets into `NameTable.entries`. */
enum Field {
  From,
  Length,
  /** The number of the bucket's previous name, plus 1; or 0 for none. */
  Next,
  Size,
}

/** Compares from the end, where similar names tend to differ. */
export function areSame(left: Buffer, leftFrom: number, right: Buffer, rightFrom: number, size: number): boolean {
  let last = size - 1;
  while (last >= 0 && left[leftFrom + last] === right[rightFrom + last]) last--;
  return last < 0;
}

/** A hash table of whole names, numbered in the order in which they are added. A Map would need a string for each. */
export class NameTable {
  private readonly names: Buffer;
  private readonly entries: Int32Array;
  private readonly buckets: Int32Array;
  private count: number = 0;

  constructor(names: Buffer, capacity: number) {
    this.names = names;
    this.entries = new Int32Array(capacity * Field.Size);
    let size = 1;
    while (size < capacity) size <<= 1;
    this.buckets = new Int32Array(size);
  }

  /** Adds this range of the names. A name that is there already keeps its first number. */
  add(from: number, to: number): void {
    const bucket = this.bucketOf(this.names, from, to);
    const entry = this.count++ * Field.Size;
    if (this.findIn(bucket, this.names, from, to) !== Lookup.Unknown) return;
    this.entries[entry + Field.From] = from;
    this.entries[entry + Field.Length] = to - from;
    this.entries[entry + Field.Next] = this.buckets[bucket];
    this.buckets[bucket] = this.count;
  }

  /** The name's number, or `Lookup.Unknown`. */
  find(source: Buffer, from: number, to: number): number {
    return this.findIn(this.bucketOf(source, from, to), source, from, to);
  }

  private bucketOf(source: Buffer, from: number, to: number): number {
    let hash = 0;
    for (let at = from; at < to; at++) hash = ((hash << 5) + hash + source[at]) | 0;
    return hash & (this.buckets.length - 1);
  }

  private findIn(bucket: number, source: Buffer, from: number, to: number): number {
    const size = to - from;
    for (let next = this.buckets[bucket]; next !== 0; ) {
      const entry = (next - 1) * Field.Size;
      const start = this.entries[entry + Field.From];
      if (this.entries[entry + Field.Length] === size && areSame(this.names, start, source, from, size))
        return next - 1;
      next = this.entries[entry + Field.Next];
    }
    return Lookup.Unknown;
  }
}
