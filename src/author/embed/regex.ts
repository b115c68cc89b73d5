// The simple regular expressions of grep, sed and awk. JavaScript's would link an engine into the native build.
import { isAlphanumeric } from "../../bytes/characters.ts";
import { characterOf } from "../../bytes/text.ts";
import { isOneOf } from "../../script/syntax/cursor.ts";
import { UNKNOWN } from "../../script/syntax/words.ts";

const LONGEST_PATTERN = 200;

/** One character of a set, perhaps optional or repeated. */
class Atom {
  isOptional: boolean = false;
  isRepeated: boolean = false;

  constructor(
    readonly characters: string,
    readonly isNegated: boolean,
  ) {}
}

/** One of the alternatives that `|` parts. */
class Branch {
  readonly atoms: Atom[] = [];
  isAtStart: boolean = false;
  isAtEnd: boolean = false;

  /** Keeps every place in `atoms` that the text so far can reach, so the time is linear. */
  isIn(line: string): boolean {
    const count = this.atoms.length;
    const reached = new Uint8Array(count + 1);
    for (let at = 0; ; at++) {
      if (at === 0 || !this.isAtStart) reached[0] = 1;
      for (let place = 0; place < count; place++) {
        if (reached[place] === 1 && this.atoms[place]!.isOptional) reached[place + 1] = 1;
      }
      if (reached[count] === 1 && (!this.isAtEnd || at === line.length)) return true;
      if (at === line.length) return false;
      reached[count] = 0;
      let isAlive = !this.isAtStart;
      for (let place = count - 1; place >= 0; place--) {
        const atom = this.atoms[place]!;
        const passes = reached[place] === 1 && atom.characters.includes(line.charAt(at)) !== atom.isNegated;
        if (passes) reached[place + 1] = 1;
        reached[place] = passes && atom.isRepeated ? 1 : 0;
        isAlive = isAlive || passes;
      }
      if (!isAlive) return false;
    }
  }
}

export class Regex {
  /** False for counts, back-references, and groups that are repeated or have alternatives. */
  isKnown: boolean = true;
  private readonly branches: Branch[] = [new Branch()];
  private at: number = 0;
  private openGroups: number = 0;

  constructor(
    private readonly pattern: string,
    private readonly isExtended: boolean,
  ) {
    this.isKnown = pattern.length <= LONGEST_PATTERN && !pattern.includes(UNKNOWN);
    while (this.isKnown && this.at < pattern.length) this.readPiece(this.branches[this.branches.length - 1]!);
  }

  isIn(line: string): boolean {
    return this.isKnown && this.branches.some((branch: Branch): boolean => branch.isIn(line));
  }

  private takeOperator(operator: string): boolean {
    const written = this.isExtended || operator === "*" ? operator : `\\${operator}`;
    const isThere = this.pattern.slice(this.at, this.at + written.length) === written;
    if (isThere) this.at += written.length;
    return isThere;
  }

  private readPiece(branch: Branch): void {
    const character = this.pattern.charAt(this.at);
    if (this.takeOperator("|")) {
      this.isKnown = this.openGroups === 0;
      this.branches.push(new Branch());
    } else if (this.takeOperator("(")) {
      this.openGroups++;
    } else if (this.takeOperator(")")) {
      this.isKnown = --this.openGroups >= 0;
    } else if (this.takeOperator("*") || this.takeOperator("+") || this.takeOperator("?") || this.takeOperator("{")) {
      this.isKnown = false;
    } else if (character === "^" || character === "$") {
      this.at++;
      this.isKnown = !branch.isAtEnd && (character === "$" || (branch.atoms.length === 0 && !branch.isAtStart));
      if (character === "^") branch.isAtStart = true;
      else branch.isAtEnd = true;
    } else {
      const atom = this.readAtom();
      const isStarred = this.takeOperator("*");
      atom.isRepeated = isStarred || this.takeOperator("+");
      atom.isOptional = isStarred || this.takeOperator("?");
      branch.atoms.push(atom);
      if (branch.isAtEnd) this.isKnown = false;
    }
  }

  private readAtom(): Atom {
    const character = this.pattern.charAt(this.at++);
    if (character === ".") return new Atom("", true);
    if (character === "[") return this.readSet();
    if (character !== "\\") return new Atom(character, false);
    const escaped = this.pattern.charAt(this.at++);
    if (isOneOf("sS", escaped)) return new Atom(" \t", escaped === "S");
    if (isAlphanumeric(escaped.charCodeAt(0)) || "<>`'".includes(escaped)) this.isKnown = false;
    return new Atom(escaped, false);
  }

  private readSet(): Atom {
    const pattern = this.pattern;
    const isNegated = pattern.charAt(this.at) === "^";
    const start = this.at + (isNegated ? 1 : 0);
    let end = pattern.indexOf("]", start + 1);
    while (end >= 0 && pattern.charAt(end - 1) === ":" && pattern.slice(start, end).includes("[:"))
      end = pattern.indexOf("]", end + 1);
    const set = pattern
      .slice(start, Math.max(end, start))
      .split("[:space:]")
      .join(" \t")
      .split("[:blank:]")
      .join(" \t");
    if (end < 0 || set.includes("[:") || set.includes("\\")) this.isKnown = false;
    this.at = end + 1;
    let characters = "";
    for (let at = 0; at < set.length; at++) {
      const isRange = set.charAt(at + 1) === "-" && at + 2 < set.length;
      for (let code = set.charCodeAt(at); code <= set.charCodeAt(isRange ? at + 2 : at); code++)
        characters += characterOf(code);
      if (isRange) at += 2;
    }
    return new Atom(characters, isNegated);
  }
}
