// `test`, `[` and `[[`.
import { isAmong } from "../../bytes/spacing.ts";
import { literalPattern } from "../find/globs.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { textOfWord, UNKNOWN } from "../syntax/words.ts";
import { applied, numberOf, UNKNOWN_NUMBER } from "./arithmetic.ts";
import type { Expansion } from "./expansion.ts";
import { matchOf, matchOfRegex, negated, Truth, truthOf } from "./matching.ts";

const NUMERIC = "-eq -ne -lt -le -gt -ge";
const NUMERIC_SIGNS = "==  !=  <   <=  >   >= ";
const BINARY = `= == != =~ < > -nt -ot -ef ${NUMERIC}`;
const LONGEST_CONDITION = 200;

/** The words of `[` are expanded before it runs. Those of `[[` are expanded when they are needed. */
export function truthOfFields(expansion: Expansion, fields: string[], isSelecting: boolean): Truth {
  return new Condition(expansion, fields, [], isSelecting).evaluate();
}

export function truthOfTest(expansion: Expansion, test: Node, isSelecting: boolean): Truth {
  const tokens = test.children.map((word: Node): string =>
    word.children.length === 1 && !word.first().isQuoted ? textOfWord(word) : UNKNOWN,
  );
  return new Condition(expansion, tokens, test.children, isSelecting).evaluate();
}

class Condition {
  private at: number = 0;
  /** False on the side of `&&` or `||` that the shell passes over. */
  private isLive: boolean = true;
  private isMalformed: boolean = false;
  private readonly hasTwoBrackets: boolean;

  constructor(
    private readonly expansion: Expansion,
    private readonly tokens: string[],
    private readonly words: Node[],
    private readonly isSelecting: boolean,
  ) {
    this.hasTwoBrackets = words.length > 0;
  }

  evaluate(): Truth {
    if (this.tokens.length === 0) return Truth.No;
    if (this.tokens.length > LONGEST_CONDITION) return Truth.Maybe;
    const truth = this.readEither();
    if (!this.isMalformed && this.at === this.tokens.length) return truth;
    // As in `[ $1 = x ]` with no `$1`, which is an error.
    return this.hasTwoBrackets || this.tokens.join("").includes(UNKNOWN) ? Truth.Maybe : Truth.No;
  }

  private ahead(count: number): string {
    return this.at + count < this.tokens.length ? this.tokens[this.at + count]! : "";
  }

  private take(token: string): boolean {
    const isThere = this.ahead(0) === token;
    if (isThere) this.at++;
    return isThere;
  }

  private readEither(): Truth {
    const wasLive = this.isLive;
    let truth = this.readBoth();
    while (this.take(this.hasTwoBrackets ? "||" : "-o")) {
      this.isLive = wasLive && truth !== Truth.Yes;
      const right = this.readBoth();
      if (right > truth) truth = right;
    }
    this.isLive = wasLive;
    return truth;
  }

  private readBoth(): Truth {
    const wasLive = this.isLive;
    let truth = this.readOne();
    while (this.take(this.hasTwoBrackets ? "&&" : "-a")) {
      this.isLive = wasLive && truth !== Truth.No;
      const right = this.readOne();
      if (right < truth) truth = right;
    }
    this.isLive = wasLive;
    return truth;
  }

  private readOne(): Truth {
    const remaining = this.tokens.length - this.at;
    if (remaining >= 3 && isAmong(BINARY, this.ahead(1))) return this.readComparison();
    if (remaining >= 2 && this.take("!")) return negated(this.readOne());
    if (remaining >= 3 && this.take("(")) {
      const truth = this.readEither();
      if (!this.take(")")) this.isMalformed = true;
      return truth;
    }
    const operator = this.ahead(0);
    const isJoined = remaining >= 3 && isAmong("-a -o", this.ahead(1)) && !isAmong("-a -o", this.ahead(2));
    if (
      remaining < 2 ||
      operator.length !== 2 ||
      !operator.startsWith("-") ||
      (isJoined && !isAmong("-n -z", operator))
    )
      return isFilled(this.readOperand());
    this.at++;
    const operand = this.readOperand();
    if (operator === "-n" || operator === "-z")
      return operator === "-n" ? isFilled(operand) : negated(isFilled(operand));
    // No file has an empty name.
    return operand === "" ? Truth.No : Truth.Maybe;
  }

  private readOperand(): string {
    const at = this.at++;
    if (at >= this.tokens.length) this.isMalformed = true;
    if (this.isMalformed || !this.isLive) return UNKNOWN;
    return this.hasTwoBrackets ? this.expansion.text(this.words[at]!) : this.tokens[at]!;
  }

  private readComparison(): Truth {
    const left = this.readOperand();
    const operator = this.tokens[this.at++]!;
    if (operator === "=~") return this.readRegex(left);
    if (isAmong("= == !=", operator)) {
      const truth = this.readEquality(left);
      return operator === "!=" ? negated(truth) : truth;
    }
    const right = this.readOperand();
    if (!isAmong(NUMERIC, operator)) {
      // `[[ $# > 0 ]]` compares texts, which comes to the same for single digits.
      const areDigits = isAmong("< >", operator) && left.length === 1 && right.length === 1;
      return areDigits ? compared(operator, numberOf(left), numberOf(right)) : Truth.Maybe;
    }
    const sign = NUMERIC_SIGNS.slice(NUMERIC.indexOf(operator)).split(" ")[0]!;
    return compared(sign, this.numberIn(left), this.numberIn(right));
  }

  private numberIn(operand: string): number {
    return this.hasTwoBrackets ? this.expansion.calculate(operand, this.words[0]!) : numberOf(operand);
  }

  /** Either side may be the literal one. */
  private readEquality(left: string): Truth {
    const hasPattern = this.hasTwoBrackets && this.isLive && this.words[this.at]!.children.some(isBareText);
    if (hasPattern) return matchOf(this.expansion.pattern(this.words[this.at++]!), left, this.isSelecting);
    const right = this.readOperand();
    const forwards = matchOf(literalPattern(right), left, this.isSelecting);
    const backwards = matchOf(literalPattern(left), right, this.isSelecting);
    return Math.max(forwards, backwards);
  }

  /** The parser ends a word at each `|`. */
  private readRegex(left: string): Truth {
    if (!this.hasTwoBrackets) this.isMalformed = true;
    let regex = this.readOperand();
    while (this.take("|")) regex += `|${this.readOperand()}`;
    const truth = matchOfRegex(regex, left, this.isSelecting);
    if (truth !== Truth.No) this.expansion.set("BASH_REMATCH", this.expansion.unknownFromReads());
    return truth;
  }
}

function isBareText(part: Node): boolean {
  return part.kind === Syntax.Text && !part.isQuoted;
}

/** What was made from a word of the probe is not empty. */
function isFilled(text: string): Truth {
  return text.includes(UNKNOWN) && text.split(UNKNOWN).join("") === "" ? Truth.Maybe : truthOf(text !== "");
}

function compared(operator: string, left: number, right: number): Truth {
  const result = applied(operator, left, right);
  return result === UNKNOWN_NUMBER ? Truth.Maybe : truthOf(result === 1);
}
