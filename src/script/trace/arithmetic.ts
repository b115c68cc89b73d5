// Shell arithmetic on small numbers. Whatever else it meets gives UNKNOWN_NUMBER.
import { decimalValue, isAllDigits, isDigit } from "../../bytes/characters.ts";
import { isAmong, trimmed } from "../../bytes/spacing.ts";
import { isOneOf, isVariableCharacter } from "../syntax/cursor.ts";
import { UNKNOWN } from "../syntax/words.ts";

export const UNKNOWN_NUMBER = 99999999;
const DEEPEST_EXPRESSION = 32;
const LONGEST_NUMBER = 7;

export abstract class Variables {
  abstract get(name: string): string;
  abstract set(name: string, value: string): void;
}

export function numberOf(text: string): number {
  const written = trimmed(text);
  const digits = written.startsWith("-") ? written.slice(1) : written;
  if (!isAllDigits(digits) || digits.length > LONGEST_NUMBER) return UNKNOWN_NUMBER;
  return (written === digits ? decimalValue(digits) : -decimalValue(digits)) | 0;
}

export function textOfNumber(value: number): string {
  return value === UNKNOWN_NUMBER ? UNKNOWN : `${value}`;
}

/** `expression` has had its `$` expansions already. */
export function calculate(expression: string, variables: Variables): number {
  const calculation = new Calculation(tokensOf(expression), variables);
  let value = calculation.read(0);
  while (calculation.take(",")) value = calculation.read(0);
  return calculation.isAtEnd() ? value : UNKNOWN_NUMBER;
}

function tokensOf(expression: string): string[] {
  const tokens: string[] = [];
  const isInOperand = (at: number): boolean =>
    at < expression.length && (isVariableCharacter(expression.charAt(at)) || expression.charCodeAt(at) < 9);
  for (let at = 0; at < expression.length; ) {
    let end = at;
    while (isInOperand(end)) end++;
    if (end === at) end += isAmong("++ -- += -= *= /= == != <= >= && ||", expression.slice(at, at + 2)) ? 2 : 1;
    if (!isOneOf(" \t\n", expression.charAt(at))) tokens.push(expression.slice(at, end));
    at = end;
  }
  return tokens;
}

/** How tightly an operator binds; 0 for what is none of those that are known. */
function strengthOf(operator: string): number {
  if (isAmong("* / %", operator)) return 6;
  if (isAmong("+ -", operator)) return 5;
  if (isAmong("< > <= >=", operator)) return 4;
  if (isAmong("== !=", operator)) return 3;
  return operator === "&&" ? 2 : operator === "||" ? 1 : 0;
}

export function applied(operator: string, left: number, right: number): number {
  if (operator === "&&" && (left === 0 || right === 0)) return 0;
  if (operator === "||" && ((left !== 0 && left !== UNKNOWN_NUMBER) || (right !== 0 && right !== UNKNOWN_NUMBER)))
    return 1;
  if (left === UNKNOWN_NUMBER || right === UNKNOWN_NUMBER) return UNKNOWN_NUMBER;
  if (strengthOf(operator) <= 4) return compares(operator, left, right) ? 1 : 0;
  if (right === 0 && (operator === "/" || operator === "%")) return UNKNOWN_NUMBER;
  let value = operator === "+" ? left + right : left - right;
  if (operator === "*") value = left * right;
  else if (operator === "/") value = left / right;
  else if (operator === "%") value = left % right;
  return value > -UNKNOWN_NUMBER && value < UNKNOWN_NUMBER ? value | 0 : UNKNOWN_NUMBER;
}

function compares(operator: string, left: number, right: number): boolean {
  if (operator === "&&" || operator === "||") return left !== 0;
  if (operator === "!=") return left !== right;
  return left === right ? operator.endsWith("=") : operator.startsWith(left < right ? "<" : ">");
}

class Calculation {
  private at: number = 0;
  private depth: number = 0;
  /** After `&&`, `||` or `?`, an assignment may not happen. */
  private isConditional: boolean = false;

  constructor(
    private readonly tokens: string[],
    private readonly variables: Variables,
  ) {}

  isAtEnd(): boolean {
    return this.at >= this.tokens.length;
  }

  take(token: string): boolean {
    const isThere = this.peek() === token;
    if (isThere) this.at++;
    return isThere;
  }

  /** Reads up to an operator that binds no tighter than `strength`. */
  read(strength: number): number {
    if (++this.depth > DEEPEST_EXPRESSION) return UNKNOWN_NUMBER;
    let value = this.readOperand();
    for (let operator = this.peek(); strengthOf(operator) > strength; operator = this.peek()) {
      this.at++;
      this.isConditional = this.isConditional || strengthOf(operator) <= 2;
      value = applied(operator, value, this.read(strengthOf(operator)));
    }
    if (strength === 0 && this.take("?")) {
      this.isConditional = true;
      const ifTrue = this.read(0);
      const ifFalse = this.take(":") ? this.read(0) : UNKNOWN_NUMBER;
      if (value !== UNKNOWN_NUMBER) value = value === 0 ? ifFalse : ifTrue;
    }
    this.depth--;
    return value;
  }

  private peek(): string {
    return this.isAtEnd() ? "" : this.tokens[this.at]!;
  }

  private readOperand(): number {
    const token = this.peek();
    this.at++;
    if (token === "(") {
      const value = this.read(0);
      return this.take(")") ? value : UNKNOWN_NUMBER;
    }
    if (token === "!") return applied("==", this.read(strengthOf("*")), 0);
    if (token === "-" || token === "+") return applied(token, 0, this.read(strengthOf("*")));
    if (token === "++" || token === "--") {
      const name = this.peek();
      this.at++;
      return this.assign(name, applied(token.charAt(0), this.valueOf(name), 1));
    }
    return isVariableCharacter(token.charAt(0)) && !isDigit(token.charCodeAt(0))
      ? this.readVariable(token)
      : numberOf(token);
  }

  private readVariable(name: string): number {
    if (this.take("=")) return this.assign(name, this.read(0));
    const value = this.valueOf(name);
    const operator = this.peek();
    if (!isAmong("++ -- += -= *= /=", operator)) return value;
    this.at++;
    if (operator.endsWith("=")) return this.assign(name, applied(operator.charAt(0), value, this.read(0)));
    this.assign(name, applied(operator.charAt(0), value, 1));
    return value;
  }

  private valueOf(name: string): number {
    const text = this.variables.get(name);
    return text === "" ? 0 : numberOf(text);
  }

  private assign(name: string, value: number): number {
    this.variables.set(name, this.isConditional ? UNKNOWN : textOfNumber(value));
    return value;
  }
}
