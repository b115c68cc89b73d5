import { Arity } from "../../scan/arity.ts";
import { OptionTable } from "../../scan/option-table.ts";
import { type Scanner, Spelling } from "../../scan/scanner.ts";
import { type Command, lineage, OptionName, Parameter, Role, type Spec } from "../spec/spec.ts";

/** The options that one command accepts: its own, its parents', and help and version. */
export class OptionSet {
  readonly table: OptionTable = new OptionTable();
  /** These two run in step; a long option's meaning is an index into them. */
  readonly names: OptionName[] = [];
  readonly options: Parameter[] = [];
  private readonly indexes: Map<string, number> = new Map<string, number>();

  constructor(spec: Spec, command: Command) {
    for (const each of lineage(spec, command)) {
      for (const option of each.options) this.add(option);
    }
    const help = new Parameter(Role.Help, 0, "--help", "help");
    for (const name of ["--help", "-h", "-?"]) help.names.push(new OptionName(name, Arity.Flag));
    this.add(help);
    if (spec.version !== "") {
      const version = new Parameter(Role.Version, 0, "--version", "version");
      version.names.push(new OptionName("--version", Arity.Flag));
      this.add(version);
    }
  }

  /** The index of the scanner's current option. */
  indexOf(scanner: Scanner): number {
    if (scanner.spelling !== Spelling.Letter) return this.table.longs.meaning(scanner.long);
    return this.indexes.get(`-${scanner.typedName()}`) ?? -1;
  }

  /** Without their dashes. */
  longNames(): string[] {
    const names = this.names.filter((name: OptionName): boolean => name.text.length > 2);
    return names.map((name: OptionName): string => name.text.slice(2));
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
      if (name.text.length === 2) {
        this.table.addLetter(name.text.charCodeAt(1), name.arity);
        continue;
      }
      // Aliases share a meaning, so that `--colo` is not ambiguous between --color and --colour.
      const isAlias = alias >= 0 && !name.negates && this.names[alias]!.arity === name.arity;
      if (!isAlias && !name.negates) alias = index;
      this.table.longs.addText(name.text.slice(2), name.arity, isAlias ? alias : index, 1);
    }
  }
}
