import { isDigit } from "../../bytes/characters.ts";
import { bytesOf } from "../../bytes/text.ts";
import { Arity } from "../../scan/arity.ts";
import { OptionTable } from "../../scan/option-table.ts";
import { type Scanner, Spelling } from "../../scan/scanner.ts";
import { OptionName, Parameter, Role } from "../spec/parameter.ts";
import { type Command, lineage, type Spec } from "../spec/spec.ts";

/** The options that one command accepts: its own, its parents', and help and version. */
export class OptionSet {
  readonly table: OptionTable = new OptionTable();
  /** These two run in step; a long option's meaning is an index into them. */
  readonly names: OptionName[] = [];
  readonly options: Parameter[] = [];
  hasOneDashNames: boolean = false;
  hasDigits: boolean = false;
  private readonly indexes: Map<string, number> = new Map<string, number>();

  /** Unless it `inherits`, it has only the command's own. */
  constructor(spec: Spec, command: Command, inherits: boolean = true) {
    for (const each of inherits ? lineage(spec, command) : [command]) {
      for (const option of each.options) this.add(option);
    }
    if (!inherits || !spec.hasBuiltIns) return;
    this.add(builtIn(Role.Help, ["--help", "-h", "-?"]));
    if (spec.version !== "") this.add(builtIn(Role.Version, ["--version"]));
  }

  /** The index of the scanner's current option. */
  indexOf(scanner: Scanner): number {
    if (scanner.spelling !== Spelling.Letter) return this.table.longs.meaning(scanner.long);
    return this.indexes.get(`-${scanner.typedName()}`) ?? -1;
  }

  has(name: string): boolean {
    return this.indexes.has(name);
  }

  /** Whether the word is a long name that the text writes with one dash, with or without a value. */
  isOneDashName(word: string): boolean {
    const index = this.indexes.get(`-${word.split("=")[0]!}`) ?? -1;
    return index >= 0 && this.names[index]!.oneDash;
  }

  /** Without their dashes, and without the hidden ones. */
  longNames(): string[] {
    const longs: string[] = [];
    for (let at = 0; at < this.names.length; at++) {
      if (this.names[at]!.text.length > 2 && !this.options[at]!.hidden) longs.push(this.names[at]!.text.slice(2));
    }
    return longs;
  }

  /** The nearest command's use of a name stands. */
  private add(option: Parameter): void {
    let alias = -1;
    for (const name of option.names) {
      if (this.indexes.has(name.text)) continue;
      const index = this.names.length;
      this.indexes.set(name.text, index);
      this.names.push(name);
      this.options.push(option);
      this.hasOneDashNames = this.hasOneDashNames || name.oneDash;
      if (name.text.length === 2) {
        this.hasDigits = this.hasDigits || isDigit(name.text.charCodeAt(1));
        this.table.addLetter(name.text.charCodeAt(1), name.arity);
        continue;
      }
      // Aliases share a meaning, so that `--colo` is not ambiguous between --color and --colour.
      const isAlias = alias >= 0 && !name.negates && this.names[alias]!.arity === name.arity;
      if (!isAlias && !name.negates) alias = index;
      this.table.longs.add(bytesOf(name.text), 2, name.text.length, name.arity, isAlias ? alias : index, 1);
    }
  }
}

function builtIn(role: Role, names: string[]): Parameter {
  const option = new Parameter(role, 0, names[0]!, names[0]!.slice(2));
  for (const name of names) option.names.push(new OptionName(name, Arity.Flag));
  return option;
}
