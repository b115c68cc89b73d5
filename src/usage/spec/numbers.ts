import { decimalValue, isAllDigits } from "../../bytes/characters.ts";

const LARGEST_INT = "9223372036854775807";
const SMALLEST_INT = "-9223372036854775808";
/** Larger ones count as this, which every shell can compute with. */
const LARGEST_EXPONENT = 999999999;

function withoutSign(text: string): string {
  return text.startsWith("-") || text.startsWith("+") ? text.slice(1) : text;
}

export function isInteger(text: string): boolean {
  return isAllDigits(withoutSign(text));
}

/** An integer without a plus or leading zeros, which the shell would read as octal. */
export function plainInteger(text: string): string {
  const digits = withoutSign(text);
  let first = 0;
  while (first < digits.length - 1 && digits.charAt(first) === "0") first++;
  const plain = digits.slice(first);
  return text.startsWith("-") && plain !== "0" ? `-${plain}` : plain;
}

/** Compares plain integers as text, which stays exact past 2^53. */
export function isIntegerBelow(one: string, other: string): boolean {
  const negative = one.startsWith("-");
  if (negative !== other.startsWith("-")) return negative;
  if (negative) return isIntegerBelow(other.slice(1), one.slice(1));
  if (one.length !== other.length) return one.length < other.length;
  let at = 0;
  while (at < one.length - 1 && one.charAt(at) === other.charAt(at)) at++;
  return one.charCodeAt(at) < other.charCodeAt(at);
}

export function fitsShellArithmetic(plain: string): boolean {
  return !isIntegerBelow(LARGEST_INT, plain) && !isIntegerBelow(plain, SMALLEST_INT);
}

/** Decimal notation, with an optional exponent. */
export function isFloat(text: string): boolean {
  if (isInteger(text)) return true;
  const exponentAt = Math.max(text.indexOf("e"), text.indexOf("E"));
  if (exponentAt >= 0 && !isInteger(text.slice(exponentAt + 1))) return false;
  const parts = withoutSign(exponentAt < 0 ? text : text.slice(0, exponentAt)).split(".");
  return parts.length <= 2 && isAllDigits(parts.join(""));
}

export function isNegativeNumber(word: string): boolean {
  return word.startsWith("-") && isFloat(word);
}

/** A number as 0.DIGITS times a power of ten. Zero has no digits. */
export class Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;

  constructor(text: string) {
    const exponentAt = Math.max(text.indexOf("e"), text.indexOf("E"));
    const mantissa = withoutSign(exponentAt < 0 ? text : text.slice(0, exponentAt));
    const power = exponentAt < 0 ? "0" : plainInteger(text.slice(exponentAt + 1));
    const all = mantissa.split(".").join("");
    let first = 0;
    let end = all.length;
    while (all.charAt(first) === "0") first++;
    while (end > first && all.charAt(end - 1) === "0") end--;
    const size = Math.min(decimalValue(withoutSign(power)), LARGEST_EXPONENT);
    this.sign = first === end ? 0 : text.startsWith("-") ? -1 : 1;
    this.digits = all.slice(first, end);
    this.exponent =
      (mantissa.includes(".") ? mantissa.indexOf(".") : all.length) - first + (power.startsWith("-") ? -size : size);
  }
}

/** Compares digit by digit, as the embedded parser must, so that no rounding lets a value past its bound. */
export function isFloatBelow(oneText: string, otherText: string): boolean {
  const one = new Decimal(oneText);
  const other = new Decimal(otherText);
  if (one.sign !== other.sign || one.sign === 0) return one.sign < other.sign;
  if (one.exponent !== other.exponent) return one.sign * one.exponent < one.sign * other.exponent;
  const width = Math.max(one.digits.length, other.digits.length);
  const sign = one.sign < 0 ? "-" : "";
  const padded = (digits: string): string => sign + digits + "0".repeat(width - digits.length);
  return isIntegerBelow(padded(one.digits), padded(other.digits));
}
