import { characterOf } from "../bytes/text.ts";
import { Arity } from "../scan/arity.ts";
import { OptionTable } from "../scan/option-table.ts";

/** A getopts optstring: POSIX's, with ksh93's `(name)` for long options. */
export class Optstring {
  readonly table: OptionTable = new OptionTable();
  /** What the script's variable is set to, by the meaning of a long option. */
  readonly results: string[] = [];
  readonly silent: boolean;
  /** Without a long name the optstring is plain POSIX: `--x` is a cluster, and a space is a letter. */
  readonly hasLongs: boolean;
  /** Empty if the optstring is well formed. */
  fault: string = "";
  private readonly text: string;
  private at: number = 0;

  constructor(text: string) {
    this.text = text;
    this.silent = text.startsWith(":");
    this.hasLongs = text.includes("(");
  }

  read(): void {
    while (this.at < this.text.length && this.fault === "") {
      const character = this.text.charAt(this.at);
      if (character === ":" || (this.hasLongs && " \t\n".includes(character))) this.at++;
      else if (character === ")" && this.hasLongs) this.fault = "')' without '('";
      else this.readOption();
    }
  }

  /** `f:(file)`, `f(file):`, or the same without the letter. */
  private readOption(): void {
    const letter = this.text.charAt(this.at) === "(" ? -1 : this.text.charCodeAt(this.at++);
    const before = this.readColons();
    const names = this.readNames();
    const after = this.readColons();
    if (before !== Arity.Flag && after !== Arity.Flag) this.fault = "colons both before and after a long name";
    const arity = before === Arity.Flag ? after : before;
    if (letter >= 0) this.table.addLetter(letter, arity);
    if (names.length === 0) return;
    for (const name of names) this.table.longs.addText(name, arity, this.results.length, 1);
    this.results.push(letter >= 0 ? characterOf(letter) : names[0]!);
  }

  private readColons(): Arity {
    const start = this.at;
    while (this.text.charAt(this.at) === ":") this.at++;
    return this.at === start ? Arity.Flag : this.at === start + 1 ? Arity.Required : Arity.Optional;
  }

  private readNames(): string[] {
    const names: string[] = [];
    while (this.text.charAt(this.at) === "(" && this.fault === "") {
      const end = this.text.indexOf(")", this.at);
      const name = end < 0 ? "" : this.text.slice(this.at + 1, end);
      if (end < 0 || name.includes("(")) this.fault = "'(' without ')'";
      else if (isLongName(name)) names.push(name);
      else this.fault = `'${name}' cannot be a long name; write it as in f:(file)(input)`;
      this.at = end + 1;
    }
    return names;
  }
}

/** Refuses what no user could type, and the likely slips `(--file)`, `(file:)` and `(file,input)`. */
function isLongName(name: string): boolean {
  for (let at = 0; at < name.length; at++) {
    if ("=:,| \t\n".includes(name.charAt(at))) return false;
  }
  return name !== "" && !name.startsWith("-");
}
