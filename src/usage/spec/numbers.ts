import { isAllDigits } from "../../bytes/characters.ts";

const LARGEST_INT = "9223372036854775807";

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
  return !isIntegerBelow(LARGEST_INT, withoutSign(plain));
}

/** Decimal notation, with an optional exponent. */
export function isFloat(text: string): boolean {
  const exponentAt = Math.max(text.indexOf("e"), text.indexOf("E"));
  if (exponentAt >= 0 && !isInteger(text.slice(exponentAt + 1))) return false;
  const parts = withoutSign(exponentAt < 0 ? text : text.slice(0, exponentAt)).split(".");
  return parts.length <= 2 && isAllDigits(parts.join(""));
}
