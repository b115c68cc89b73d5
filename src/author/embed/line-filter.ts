// Which lines of its input a common use of grep, sed, awk, head or tail acts on. None of them is run.
import { decimalValue, isAllDigits, lowerCased } from "../../bytes/characters.ts";
import { isAmong, skipSpaces, trimmed } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import type { Node } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";
import { flagLettersOf } from "./lookups.ts";
import { Regex } from "./regex.ts";
import { SedScript } from "./sed-script.ts";

export class LineFilter {
  /** False once something is met that is not understood. What `apply` gives then means nothing. */
  isKnown: boolean = true;
  /** It prints something other than the lines that it acts on. */
  edits: boolean = false;
  private readonly name: string;
  private readonly words: string[];
  private readonly letters: string;

  /** With `isCaptured`, a line's number is taken to be for the script's own use, and may change. */
  constructor(
    command: Node,
    private readonly isCaptured: boolean,
  ) {
    this.name = baseName(commandName(command));
    this.words = argumentsOf(command).map((word: Node): string => textOfWord(word));
    this.letters = flagLettersOf(command);
  }

  apply(lines: string[]): string[] {
    if (this.name === "cat" && this.letters === "") return lines;
    if (this.name === "head" || this.name === "tail") return this.headOrTail(lines);
    if (this.name.endsWith("grep")) return this.grep(lines);
    if (this.name.endsWith("sed")) return this.sed(lines);
    if (this.name.endsWith("awk")) return this.awk(lines);
    this.isKnown = false;
    return lines;
  }

  /** The values of `-e`, or else the first operand. */
  private expressions(): string[] {
    const given = this.words.filter((_: string, at: number): boolean => {
      const flag = at === 0 ? "" : this.words[at - 1]!;
      return flag.startsWith("-") && !flag.startsWith("--") && flag.endsWith("e");
    });
    return given.length > 0 ? given : this.words.filter((word: string): boolean => !word.startsWith("-")).slice(0, 1);
  }

  private hasOnlyFlags(known: string, longs: string): boolean {
    const hasLetters = this.letters
      .split("")
      .every((letter: string): boolean => letter === "-" || known.includes(letter));
    return (
      hasLetters && this.words.every((word: string): boolean => !word.startsWith("--") || isAmong(`-- ${longs}`, word))
    );
  }

  private headOrTail(lines: string[]): string[] {
    const flag = this.words.length > 0 && isOneOf("-+", this.words[0]!.charAt(0)) ? this.words[0]! : "-10";
    const written =
      flag === "-n" && this.words.length > 1
        ? this.words[1]!
        : flag.startsWith("--lines=")
          ? flag.slice(8)
          : flag.startsWith("-n")
            ? flag.slice(2)
            : flag.startsWith("-")
              ? flag.slice(1)
              : flag;
    const digits = written.startsWith("+") ? written.slice(1) : written;
    if (!isAllDigits(digits) || digits.length > 9) {
      // A count of bytes from the end is as good as that many lines.
      const isFromEnd =
        this.name === "tail" && flag === "-c" && this.words.length > 1 && !this.words[1]!.startsWith("+");
      this.isKnown = this.isKnown && isFromEnd;
      return [];
    }
    const count = decimalValue(digits) | 0;
    if (this.name === "head") return lines.slice(0, count);
    // What follows the last newline is no line.
    return lines.slice(Math.max(written.startsWith("+") ? count - 1 : lines.length - count - 1, 0));
  }

  private grep(lines: string[]): string[] {
    const isCaseless = this.letters.includes("i");
    const isFixed = this.name === "fgrep" || this.letters.includes("F");
    const isExtended = this.name === "egrep" || this.letters.includes("E") || this.letters.includes("P");
    const patterns = this.expressions().map((text: string): string => (isCaseless ? lowerCased(text) : text));
    const regexes = patterns.map((text: string): Regex => new Regex(isFixed ? "" : text, isExtended));
    this.edits = this.letters.includes("o") || this.letters.includes("n") || this.letters.includes("c");
    this.isKnown =
      this.isKnown &&
      this.hasOnlyFlags(
        `EFPaceihoqsvxm1${this.isCaptured ? "n" : ""}`,
        `--text --max-count=1 ${this.isCaptured ? "--line-number" : ""}`,
      ) &&
      !this.words.includes("-m") &&
      !(this.letters.includes("x") && this.letters.includes("v")) &&
      !patterns.join("").includes(UNKNOWN) &&
      regexes.every((regex: Regex): boolean => regex.isKnown);
    return lines.filter((line: string): boolean => {
      const text = isCaseless ? lowerCased(line) : line;
      const isFound = patterns.some((pattern: string, at: number): boolean =>
        isFixed ? text.includes(pattern) : regexes[at]!.isIn(text),
      );
      return isFound !== this.letters.includes("v");
    });
  }

  private sed(lines: string[]): string[] {
    const isExtended = this.letters.includes("E") || this.letters.includes("r");
    const script = new SedScript(this.expressions().join("\n"), isExtended);
    this.isKnown = this.isKnown && script.isKnown && this.hasOnlyFlags("Eenr", "--quiet --silent");
    this.edits = true;
    const isQuiet = this.letters.includes("n") || this.words.includes("--quiet") || this.words.includes("--silent");
    return this.isKnown ? script.actsOn(lines, isQuiet) : lines;
  }

  /** One rule, `/REGEX/ { ... }`. */
  private awk(lines: string[]): string[] {
    const program = trimmed(this.expressions().join("").split("\n").join(" "));
    const end = program.indexOf("/", 1);
    const action = program.slice(skipSpaces(program, end + 1));
    const isOneRule =
      program.startsWith("/") &&
      end > 0 &&
      (action === "" || (action.startsWith("{") && action.indexOf("}") === action.length - 1));
    const regex = new Regex(program.slice(1, Math.max(end, 1)), true);
    this.edits = true;
    this.isKnown =
      this.isKnown &&
      isOneRule &&
      regex.isKnown &&
      !action.includes("getline") &&
      (this.isCaptured || !action.includes("NR"));
    return lines.filter((line: string): boolean => regex.isIn(line));
  }
}
