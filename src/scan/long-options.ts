import { IntList } from "../bytes/int-list.ts";
import { bytesOf, textOf } from "../bytes/text.ts";
import type { Arity } from "./arity.ts";
import { NameTrie } from "./name-trie.ts";

export enum Lookup {
  Unknown = -1,
  Ambiguous = -2,
}

/** The declared long options, numbered in order of declaration. */
export class LongOptions {
  count: number = 0;
  /** All the names, end to end. */
  names: Buffer = Buffer.alloc(64);
  private readonly starts: IntList = new IntList();
  private readonly arities: IntList = new IntList();
  private readonly meanings: IntList = new IntList();
  private readonly shortestPrefixes: IntList = new IntList();
  /** Built by the first search: many tables are never searched. */
  private trie: NameTrie | undefined = undefined;

  constructor() {
    this.starts.push(0);
  }

  /**
   * Names with one `meaning` are aliases: a prefix of several of them is not ambiguous.
   * A prefix shorter than `shortestPrefix` does not stand for this name.
   */
  add(source: Buffer, from: number, to: number, arity: Arity, meaning: number, shortestPrefix: number): void {
    const end = this.starts.at(this.count);
    if (end + to - from > this.names.length) {
      const larger = Buffer.alloc((end + to - from) * 2);
      larger.set(this.names);
      this.names = larger;
    }
    this.starts.push(end + source.copy(this.names, end, from, to));
    this.arities.push(arity);
    this.meanings.push(meaning);
    this.shortestPrefixes.push(shortestPrefix);
    this.count++;
    this.trie = undefined;
  }

  addText(name: string, arity: Arity, meaning: number, shortestPrefix: number): void {
    const bytes = bytesOf(name);
    this.add(bytes, 0, bytes.length, arity, meaning, shortestPrefix);
  }

  start(option: number): number {
    return this.starts.at(option);
  }

  end(option: number): number {
    return this.starts.at(option + 1);
  }

  name(option: number): string {
    return textOf(this.names, this.start(option), this.end(option));
  }

  arity(option: number): Arity {
    return this.arities.at(option);
  }

  meaning(option: number): number {
    return this.meanings.at(option);
  }

  /** The first option of exactly this name, else the only one that it abbreviates, else a `Lookup`. */
  find(source: Buffer, from: number, to: number, abbreviate: boolean): number {
    const trie = this.trie ?? this.buildTrie();
    const node = trie.find(source, from, to);
    if (node < 0) return Lookup.Unknown;
    const exact = trie.exact(node);
    return exact === Lookup.Unknown && abbreviate ? trie.abbreviated(node) : exact;
  }

  /** Every name that this abbreviates, in order of declaration. */
  possibilities(prefix: string): string[] {
    const names: string[] = [];
    for (let option = 0; option < this.count; option++) {
      const name = this.name(option);
      if (prefix.length >= this.shortestPrefixes.at(option) && name.startsWith(prefix)) names.push(name);
    }
    return names;
  }

  private buildTrie(): NameTrie {
    const trie = new NameTrie(this.start(this.count));
    const names = this.names;
    for (let option = 0; option < this.count; option++) {
      const start = this.start(option);
      const end = this.end(option);
      const abbreviationsFrom = start + this.shortestPrefixes.at(option);
      let node = 0;
      for (let at = start; at < end; at++) {
        if (at >= abbreviationsFrom) {
          const rival = trie.abbreviated(node);
          if (rival === Lookup.Unknown) trie.setAbbreviated(node, option);
          else if (rival >= 0 && this.meaning(rival) !== this.meaning(option)) {
            trie.setAbbreviated(node, Lookup.Ambiguous);
          }
        }
        node = trie.grow(node, names[at]);
      }
      if (trie.exact(node) === Lookup.Unknown) trie.setExact(node, option);
    }
    this.trie = trie;
    return trie;
  }
}
