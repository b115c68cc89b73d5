import { IntList } from "../bytes/int-list.ts";
import { bytesOf, textOf } from "../bytes/text.ts";
import type { Arity } from "./arity.ts";
import { areSame, NameTable } from "./name-table.ts";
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

/** Building an index costs about as much as this many searches without one, and most calls make fewer. */
export const SEARCHES_WITHOUT_INDEX: number = 8;

/** The declared long options, numbered in order of declaration. */
export class LongOptions {
  count: number = 0;
  /** Holds all the names. It is the first one's source until a name comes from elsewhere, so -l copies nothing. */
  names: Buffer = Buffer.alloc(0);
  private namesEnd: number = 0;
  private readonly fields: IntList = new IntList();
  private paths: number = 0;
  private searches: number = 0;
  /** The indexes, of whole names and of abbreviations. Each is built by the first search that needs it. */
  private table: NameTable | undefined = undefined;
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
    if (this.table !== undefined) this.dropIndexes();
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
    if (this.searches++ < SEARCHES_WITHOUT_INDEX) return this.findInOrder(source, from | 0, to | 0, abbreviate);
    const exact = (this.table ?? this.buildTable()).find(source, from | 0, to | 0);
    return exact !== Lookup.Unknown || !abbreviate ? exact : this.findAbbreviated(source, from | 0, to | 0);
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

  private findInOrder(source: Buffer, from: number, to: number, abbreviate: boolean): number {
    const size = to - from;
    let found: number = Lookup.Unknown;
    for (let option = 0; option < this.count; option++) {
      const start = this.start(option);
      const length = this.end(option) - start;
      if (length < size || !areSame(this.names, start, source, from, size)) continue;
      if (length === size) return option;
      if (abbreviate && size >= this.field(option, Field.ShortestPrefix)) found = this.either(found, option);
    }
    return found;
  }

  /** What an abbreviation stands for if it fits `option`, and so far stood for `rival`. */
  private either(rival: number, option: number): number {
    if (rival === Lookup.Unknown) return option;
    return rival >= 0 && this.meaning(rival) === this.meaning(option) ? rival : Lookup.Ambiguous;
  }

  private dropIndexes(): void {
    this.table = undefined;
    this.trie = undefined;
  }

  private buildTable(): NameTable {
    const table = new NameTable(this.names, this.count);
    for (let option = 0; option < this.count; option++) table.add(this.start(option), this.end(option));
    this.table = table;
    return table;
  }

  private findAbbreviated(source: Buffer, from: number, to: number): number {
    return (this.trie ?? this.buildTrie()).find(source, from, to);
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
  }

  private noteAbbreviation(trie: NameTrie, node: number, option: number): void {
    trie.setAbbreviated(node, this.either(trie.abbreviated(node), option));
  }
}
