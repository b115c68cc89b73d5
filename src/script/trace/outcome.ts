// What a loop does with one command line, and the questions that can be asked of that.
import { type Node, Syntax } from "../syntax/tree.ts";
import { Flow, type Path, Role, type Use } from "./path.ts";

export class Outcome {
  constructor(
    /** The command line, with marks. */
    readonly words: string[],
    /** What the loop is given. After getopt, that is its output. */
    readonly stream: string[],
    /** The first option of the line, without its value; else empty. */
    readonly option: string,
    readonly paths: Path[],
    private readonly hasGuessed: boolean,
  ) {}

  /** Whether every path was followed to its end. If not, a rule must say nothing. */
  isSure(): boolean {
    return (
      !this.hasGuessed && this.paths.length > 0 && this.paths.every((path: Path): boolean => path.flow !== Flow.Lost)
    );
  }

  always(test: (path: Path) => boolean): boolean {
    return this.isSure() && this.paths.every(test);
  }

  neverEnds(): boolean {
    return this.always((path: Path): boolean => path.flow === Flow.Endless && !path.mayHaveEnded);
  }

  /** The word that the loop stays at, if it never ends. */
  stuckAt(): string {
    return this.paths[0]!.word;
  }

  /** Whether the script ends in the option's own turn, as it does for --help. */
  endsAtOption(): boolean {
    return this.paths.length > 0 && this.onward().length === 0;
  }

  /** The paths that get past the option's turn. The others are its checks, which a real value would pass. */
  onward(): Path[] {
    return this.paths.filter((path: Path): boolean => !path.hasEnded() || path.word !== this.option);
  }

  alwaysOnward(test: (path: Path) => boolean): boolean {
    return this.isSure() && !this.endsAtOption() && this.onward().every(test);
  }

  /** On any path, what the turn for `owner` does with a word. */
  uses(word: string, owner: string): Use[] {
    return this.allUses().filter(
      (use: Use): boolean => use.word === word && use.owner === owner && use.role >= Role.Tested,
    );
  }

  allUses(): Use[] {
    return this.paths.length === 1 ? this.paths[0]!.uses : this.paths.flatMap((path: Path): Use[] => path.uses);
  }

  /** Where the option's turn stores a word, or passes it to a command, other than as a part of `"$@"`. */
  takings(word: string): Use[] {
    return this.uses(word, this.option).filter(
      (use: Use): boolean => (use.role === Role.Stored || use.role === Role.Passed) && !isOfAllArguments(use),
    );
  }

  /** The Arms or tests that the option may choose. */
  chosen(): Node[] {
    return this.allUses()
      .filter((use: Use): boolean => use.role === Role.Chosen && use.word === this.option)
      .map((use: Use): Node => use.node);
  }

  /** How many words after the option its turn passes over. -1 if it stays at the option, or the loop goes no further. */
  wordsSkipped(path: Path): number {
    const reached = path.uses.filter((use: Use): boolean => use.role === Role.Reached);
    const own = reached.findIndex((use: Use): boolean => use.word === this.option);
    const left = path.left;
    if (own < 0) return -1;
    const rest = this.stream.slice(this.stream.findIndex((word: string): boolean => word.startsWith(this.option)) + 1);
    if (own + 1 < reached.length) return rest.indexOf(reached[own + 1]!.word);
    return left === undefined ? -1 : left.length === 0 ? rest.length : rest.indexOf(left[0]!);
  }

  /** Whether the option's turn always passes over this word, and never looks at it. */
  drops(word: string): boolean {
    const own = this.stream.findIndex((each: string): boolean => each.startsWith(this.option));
    const distance = this.stream.indexOf(word) - own;
    // A check of the value, as in `need "$@"`, is no use of the words after it.
    const isUsed = (use: Use): boolean =>
      (use.word === word && !(use.role === Role.Tested && isOfAllArguments(use))) ||
      (use.role === Role.Unseen && use.name === "eval");
    return (
      this.alwaysOnward((path: Path): boolean => this.wordsSkipped(path) >= distance) && !this.allUses().some(isUsed)
    );
  }
}

export function reaches(path: Path, word: string): boolean {
  return path.uses.some((use: Use): boolean => use.role === Role.Reached && use.word === word);
}

export function isOfAllArguments(use: Use): boolean {
  if (use.node.kind === Syntax.For) return true;
  return (
    use.node.kind === Syntax.Parameter && (use.node.text === "@" || use.node.text === "*") && use.node.operator !== ":"
  );
}
