// A script of sed, as far as it takes to tell which lines it acts on: addresses, braces, and the commands p, d, q and s.
import { decimalValue, isDigit } from "../../bytes/characters.ts";
import { skipSpaces } from "../../bytes/spacing.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { Regex } from "./regex.ts";

/** A line's number, `$`, or a regular expression. */
class Address {
  line: number = 0;
  isLast: boolean = false;
  regex: Regex | undefined = undefined;

  matches(lines: string[], at: number): boolean {
    const regex = this.regex;
    if (regex !== undefined) return regex.isIn(lines[at]!);
    return this.isLast ? at === lines.length - 1 : at + 1 === this.line;
  }
}

class Command {
  firstAddress: Address | undefined = undefined;
  lastAddress: Address | undefined = undefined;
  isNegated: boolean = false;
  letter: string = "";
  /** For `{`: the place of its `}`. */
  end: number = 0;
  /** What `s` looks for, where that is understood. */
  pattern: Regex | undefined = undefined;
  prints: boolean = false;
  isInRange: boolean = false;

  selects(lines: string[], at: number): boolean {
    const from = this.firstAddress;
    const to = this.lastAddress;
    if (from === undefined) return !this.isNegated;
    const wasInRange = this.isInRange;
    const isSelected = wasInRange || from.matches(lines, at);
    if (to !== undefined && isSelected)
      this.isInRange = to.line > 0 ? at + 1 < to.line : !(wasInRange && to.matches(lines, at));
    return isSelected !== this.isNegated;
  }
}

export class SedScript {
  private at: number = 0;
  isKnown: boolean = true;
  private readonly commands: Command[] = [];

  constructor(
    private readonly code: string,
    private readonly isExtended: boolean,
  ) {
    const open: Command[] = [];
    while (this.isKnown && this.at < this.code.length) {
      if (this.take(";") || this.take("\n") || this.take(" ") || this.take("\t")) continue;
      const command = this.readCommand();
      if (command.letter === "{") open.push(command);
      else if (command.letter === "}" && open.length > 0) open.pop()!.end = this.commands.length;
      else if (!isOneOf("pdqQs", command.letter)) this.isKnown = false;
      this.commands.push(command);
    }
    if (open.length > 0) this.isKnown = false;
  }

  /** Each line that is printed in some form, after the places of the commands that act on it. */
  actsOn(lines: string[], isQuiet: boolean): string[] {
    const printed: string[] = [];
    for (const command of this.commands) command.isInRange = false;
    let hasQuit = false;
    for (let at = 0; at < lines.length && !hasQuit; at++) {
      let acts = "";
      let isPrinted = false;
      let isDeleted = false;
      // After a substitution the text is not known, so any pattern may match it, or fail to.
      let isEdited = false;
      for (let place = 0; place < this.commands.length && !isDeleted && !hasQuit; place++) {
        const command = this.commands[place]!;
        const from = command.firstAddress;
        const pattern = command.pattern;
        const isSelected = command.selects(lines, at);
        if (isEdited && from !== undefined && from.regex !== undefined) {
          isPrinted = true;
        } else if (!isSelected) {
          place = Math.max(place, command.end);
        } else if (pattern === undefined || isEdited || pattern.isIn(lines[at]!)) {
          acts += `${place} `;
          isEdited = isEdited || command.letter === "s";
          isPrinted = isPrinted || command.prints;
          isDeleted = command.letter === "d" || command.letter === "Q";
          hasQuit = command.letter === "q" || command.letter === "Q";
        }
      }
      if (isPrinted || !(isQuiet || isDeleted)) printed.push(`${acts}:${lines[at]!}`);
    }
    return printed;
  }

  private peek(): string {
    return this.code.charAt(this.at);
  }

  private take(character: string): boolean {
    const isThere = this.at < this.code.length && this.peek() === character;
    if (isThere) this.at++;
    return isThere;
  }

  private readCommand(): Command {
    const command = new Command();
    command.firstAddress = this.readAddress();
    if (this.take(",")) {
      command.lastAddress = this.readAddress();
      if (command.lastAddress === undefined) this.isKnown = false;
    }
    this.at = skipSpaces(this.code, this.at);
    command.isNegated = this.take("!");
    this.at = skipSpaces(this.code, this.at);
    command.letter = this.peek();
    command.prints = command.letter === "p";
    this.at++;
    if (command.letter !== "s") return command;
    const delimiter = this.peek();
    this.at++;
    const pattern = new Regex(this.readUpTo(delimiter), this.isExtended);
    if (pattern.isKnown) command.pattern = pattern;
    this.readUpTo(delimiter);
    this.take("g");
    command.prints = this.take("p");
    this.take("g");
    return command;
  }

  private readAddress(): Address | undefined {
    this.at = skipSpaces(this.code, this.at);
    const address = new Address();
    const start = this.at;
    while (isDigit(this.code.charCodeAt(this.at))) this.at++;
    if (this.at > start) {
      // GNU's `0,/x/` is `1,/x/` unless the first line matches.
      address.line = Math.max(decimalValue(this.code.slice(start, this.at)) | 0, 1);
    } else if (this.take("$")) {
      address.isLast = true;
    } else if (this.take("/")) {
      const regex = new Regex(this.readUpTo("/"), this.isExtended);
      this.isKnown = this.isKnown && regex.isKnown;
      address.regex = regex;
    }
    return this.at > start ? address : undefined;
  }

  private readUpTo(delimiter: string): string {
    const start = this.at;
    while (this.at < this.code.length && this.peek() !== delimiter) this.at += this.peek() === "\\" ? 2 : 1;
    const text = this.code.slice(start, this.at);
    if (!this.take(delimiter)) this.isKnown = false;
    return text;
  }
}
