// TypeScript has no characters, only short strings. This compares those as bytes, and spares them their counts.
import { FROZEN } from "./constants.ts";
import { exposedVariables, type Program, type Routine } from "./program.ts";
import { match } from "./tokens.ts";

const LITERAL = `${FROZEN} struct { $$_ } $name = { SIZE_MAX, $length, $length, $text };`;
const BYTE_TESTS = new Map([
  ["scr_str_eq", "is_byte"],
  ["scr_str_starts_with", "starts_with_byte"],
]);

function compareAsBytes(routine: Routine, shortLiterals: Map<string, string>): void {
  const changing = exposedVariables(routine.body);
  for (const { type, variable } of routine.body) if (variable && !type) changing.add(variable);
  const literals = new Map<string, string | undefined>();
  const characters = new Set<string>();
  routine.body = routine.body.flatMap((statement) => {
    const { variable, value, call, released } = statement;
    if (variable && !changing.has(variable)) {
      literals.set(variable, shortLiterals.get(match(value, "(ScrStr *)&$name")?.name ?? ""));
      if (/^scr_str_char_at(_int)?$/.test(call?.callee ?? "")) characters.add(variable);
    }
    if (characters.has(released ?? "")) return [];
    const { test, string, other } =
      match(value, "$test($string, $other)") ?? match(value, "!$test($string, $other)") ?? {};
    const text = literals.get(other);
    if (!text || !BYTE_TESTS.has(test)) return statement;
    const not = value[0] === "!" ? "!" : "";
    if (text !== '""') return statement.withValue(`${not}${BYTE_TESTS.get(test)}(${string}, ${text}[0])`);
    return test === "scr_str_eq" ? statement.withValue(`${not}(${string}->len == 0)`) : statement;
  });
}

export function simplifyCharacters({ items, routines }: Program): void {
  const literals = items.map(({ tokens }) => match(tokens, LITERAL)).filter((literal) => literal !== undefined);
  const short = new Map(literals.filter(({ length }) => Number(length) <= 1).map(({ name, text }) => [name, text]));
  for (const routine of routines.values()) compareAsBytes(routine, short);
}
