// The data that a completion's shell code walks: tables, each column an array, whose rows refer to each other by number.

export class Table {
  /** The arrays' names. */
  readonly columns: string[];
  /** Row 1 is the first, so that 0 can mean none. */
  readonly rows: string[][] = [];
  private readonly numbers: Map<string, number> = new Map<string, number>();

  constructor(name: string, columns: string) {
    this.columns = columns.split(" ").map((column: string): string => `${name}_${column}`);
  }

  add(row: string[]): number {
    this.rows.push(row);
    return this.rows.length;
  }

  /** The number of an equal row, which is added if there is none. */
  share(row: string[]): number {
    const key = row.join("\0");
    if (!this.numbers.has(key)) this.numbers.set(key, this.add(row));
    return this.numbers.get(key)!;
  }
}

/** A flag is 1 or 0, and a list is numbers with spaces between. */
export class Tables {
  /** One row, from getopt's flags. */
  readonly manner: Table = new Table("manner", "abbreviates alternative dashless keeps_unknown stops clusters");
  /**
   * `words` choose a subcommand, once `leading` operands have come. `start` is the state for operands, and when they
   * have run out an `open` command takes more. Each of the `gates` is a state from which the options given must leave
   * a way to the end; `limited` are the options that could bar one. In its subcommands `gates_below` hold, and
   * its `names` too, but for those that a subcommand `shadows`. `stage` is its first, if it wraps a program.
   */
  readonly command: Table = new Table(
    "command",
    "names words leading default literals start open hands_on divides gates gates_below limited parent shadows stage",
  );
  /**
   * `takes` is none, optional, attached or required; `count` is how many words, or 0 for all up to the next option.
   * `one_dash` is 2 where two dashes will not do. One that `repeats` is offered again.
   */
  readonly name: Table = new Table("name", "text about option takes value count one_dash hidden repeats");
  /** `paths` is files, dirs, programs or empty. Files must match the `regex`, if any. `lister` prints further words. */
  readonly value: Table = new Table("value", "words paths separator regex lister");
  readonly word: Table = new Table("word", "text about command hidden");
  /**
   * `step` is end, fork, take (any word) or literal (one of the value's). A fork is barred by the options that it
   * `bans`: a group, then those of its options that are allowed. `side` is any, before `--`, after it, or later: after it
   * if there is one.
   */
  readonly state: Table = new Table("state", "step next value side bans");
  readonly group: Table = new Table("group", "options");
  /** As in match/wrapping.ts. The `command` of each of its `words` is the next stage. */
  readonly stage: Table = new Table("stage", "words other starts rivals");
  /** The rows of `value` that parameters have been given, so that a long list of choices is gone through once. */
  readonly valueRows: Map<string, number> = new Map<string, number>();

  all(): Table[] {
    return [this.manner, this.command, this.name, this.value, this.word, this.state, this.group, this.stage];
  }
}

export function flag(isOn: boolean): string {
  return isOn ? "1" : "0";
}

export function list(numbers: number[]): string {
  return numbers.map((each: number): string => `${each}`).join(" ");
}
