import { IntList } from "../bytes/int-list.ts";
import { bytesOf, textOf } from "../bytes/text.ts";
import type { Arity } from "./arity.ts";
import { Lookup, NameTrie } from "./name-trie.ts";

export { Lookup };

/** The fields of an option, as offsets into `LongOptions.fields`. */
enum Field {
  Start,
  End,
  Arity,
  Meaning,
  ShortestPrefix,
  Size,
}

/** The declared long options, numbered in order of declaration. */
export class LongOptions {
  count: number = 0;
  /** Holds all the names. It is the first one's source until a name comes from elsewhere, so -l copies nothing. */
  names: Buffer = Buffer.alloc(0);
  private namesEnd: number = 0;
  private readonly fields: IntList = new IntList();
  private paths: number = 0;
  /** Built by the first search: many tables are never searched. */
  private trie: NameTrie | undefined = undefined;

  /**
   * Names with one `meaning` are aliases: a prefix of several of them is not ambiguous.
   * A prefix shorter than `shortestPrefix` does not stand for this name. `source` must not change afterwards.
   */
  add(source: Buffer, from: number, to: number, arity: Arity, meaning: number, shortestPrefix: number): void {
    if (this.count === 0) {
      this.names = source;
      this.namesEnd = source.length;
    }
    const start = source === this.names ? from : this.appendName(source, from, to);
    const fields = this.fields;
    fields.push(start);
    fields.push(start + to - from);
    fields.push(arity | 0);
    fields.push(meaning | 0);
    fields.push(shortestPrefix | 0);
    this.count++;
    this.paths += shortestPrefix > 1 && shortestPrefix <= to - from ? 2 : 1;
    this.trie = undefined;
  }

  addText(name: string, arity: Arity, meaning: number, shortestPrefix: number): void {
    const bytes = bytesOf(name);
    this.add(bytes, 0, bytes.length, arity, meaning, shortestPrefix);
  }

  start(option: number): number {
    return this.field(option, Field.Start);
  }

  end(option: number): number {
    return this.field(option, Field.End);
  }

  name(option: number): string {
    return textOf(this.names, this.start(option), this.end(option));
  }

  arity(option: number): Arity {
    return this.field(option, Field.Arity);
  }

  meaning(option: number): number {
    return this.field(option, Field.Meaning);
  }

  /** The first option of exactly this name, else the only one that it abbreviates, else a `Lookup`. */
  find(source: Buffer, from: number, to: number, abbreviate: boolean): number {
    return (this.trie ?? this.buildTrie()).find(source, from | 0, to | 0, abbreviate);
  }

  /** Every name that this abbreviates, in order of declaration. */
  possibilities(prefix: string): string[] {
    const names: string[] = [];
    for (let option = 0; option < this.count; option++) {
      const name = this.name(option);
      if (prefix.length >= this.field(option, Field.ShortestPrefix) && name.startsWith(prefix)) names.push(name);
    }
    return names;
  }

  private field(option: number, field: Field): number {
    return this.fields.at(option * Field.Size + field);
  }

  private appendName(source: Buffer, from: number, to: number): number {
    const start = this.namesEnd;
    if (start + to - from > this.names.length) {
      const larger = Buffer.alloc((start + to - from) * 2 + 64);
      larger.set(this.names);
      this.names = larger;
    }
    this.namesEnd += source.copy(this.names, start, from, to);
    return start;
  }

  private buildTrie(): NameTrie {
    const trie = new NameTrie(this.names, this.paths);
    for (let option = 0; option < this.count; option++) this.insert(trie, option);
    this.trie = trie;
    return trie;
  }

  private insert(trie: NameTrie, option: number): void {
    const end = this.end(option);
    let at = this.start(option);
    // The prefixes that end by here are too short. They get nodes of their own.
    const tooShort = Math.min(end, at + this.field(option, Field.ShortestPrefix) - 1);
    let node = 0;
    if (tooShort < at) this.noteAbbreviation(trie, node, option);
    while (at < end) {
      node = trie.grow(node, at, at < tooShort ? tooShort : end);
      if (at >= tooShort) this.noteAbbreviation(trie, node, option);
      at += trie.width(node);
    }
    if (trie.exact(node) === Lookup.Unknown) trie.setExact(node, option);
  }

  private noteAbbreviation(trie: NameTrie, node: number, option: number): void {
    const rival = trie.abbreviated(node);
    if (rival === Lookup.Unknown) trie.setAbbreviated(node, option);
    else if (rival >= 0 && this.meaning(rival) !== this.meaning(option)) trie.setAbbreviated(node, Lookup.Ambiguous);
  }
}
