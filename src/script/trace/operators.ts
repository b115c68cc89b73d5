// The operators of `${...}` that edit a value, such as `${1#*=}` and `${1:0:2}`.
import { lowerCased } from "../../bytes/characters.ts";
import { LONGEST_PATTERN, matchesGlob, wildcardIn } from "../find/globs.ts";
import { UNKNOWN } from "../syntax/words.ts";
import { unknownFrom } from "./marks.ts";

/** `pattern` is what follows the operator. */
export function edited(value: string, operator: string, pattern: string): string {
  const isKnown = !value.includes(UNKNOWN) && !pattern.includes(UNKNOWN) && !pattern.includes("(");
  if (!isKnown || value.length + pattern.length > LONGEST_PATTERN) return unknownFrom(value);
  if (operator.startsWith("#") || operator.startsWith("%")) return withoutEnd(value, operator, pattern);
  if (operator.startsWith("/")) return replaced(value, operator, pattern);
  return operator === ",," ? lowerCased(value) : unknownFrom(value);
}

/** `${value#pattern}` and the other three. */
export function withoutEnd(value: string, operator: string, pattern: string): string {
  const isAtStart = operator.startsWith("#");
  for (let step = 0; step <= value.length; step++) {
    const size = operator.length === 1 ? step : value.length - step;
    const cut = isAtStart ? size : value.length - size;
    if (matchesGlob(pattern, isAtStart ? value.slice(0, cut) : value.slice(cut)))
      return isAtStart ? value.slice(cut) : value.slice(0, cut);
  }
  return value;
}

function replaced(value: string, operator: string, operand: string): string {
  const pattern = operand.split("/")[0]!;
  const replacement = operand.slice(pattern.length + 1);
  if (operand.includes("\\") || pattern === "") return unknownFrom(value);
  if (operator === "//")
    return wildcardIn(pattern) < pattern.length ? unknownFrom(value) : value.split(pattern).join(replacement);
  for (let start = 0; start < (operator === "/#" ? 1 : value.length); start++) {
    const rest = withoutEnd(value.slice(start), "##", pattern);
    if (rest.length < value.length - start && (operator !== "/%" || rest === ""))
      return value.slice(0, start) + replacement + rest;
  }
  return value;
}
