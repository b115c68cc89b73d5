// ASCII classes, for character codes. Regular expressions would link an engine into the native build.
import { bytesOf, textOf } from "./text.ts";

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isUpper(code: number): boolean {
  return code >= 65 && code <= 90;
}

export function isLower(code: number): boolean {
  return code >= 97 && code <= 122;
}

export function isAlphanumeric(code: number): boolean {
  return isLower(code) || isUpper(code) || isDigit(code);
}

export function isAllDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    if (!isDigit(text.charCodeAt(at))) return false;
  }
  return text !== "";
}

/** The value of a run of digits. */
export function decimalValue(digits: string): number {
  let value = 0;
  for (let at = 0; at < digits.length; at++) value = value * 10 + digits.charCodeAt(at) - 48;
  return value;
}

/** Only A to Z change: toLowerCase would alter other bytes, and links Unicode's tables. */
export function lowerCased(text: string): string {
  let first = 0;
  while (first < text.length && !isUpper(text.charCodeAt(first))) first++;
  if (first === text.length) return text.slice(0, first);
  const bytes = bytesOf(text);
  for (let at = first; at < bytes.length; at++) {
    if (isUpper(bytes[at])) bytes[at] += 32;
  }
  return textOf(bytes, 0, bytes.length);
}
