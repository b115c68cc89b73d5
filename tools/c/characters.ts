// TypeScript has no characters, only short strings. This compares those as bytes, and spares them their counts.
import { callIn, type Program, type Routine, released } from "./program.ts";

const SHORT_LITERAL = /(sc_lit_\d+) =\s*\{ SIZE_MAX, [01], [01], "(.*)" \};/g;
const LITERAL_USE = /^ *ScrStr \*(sc_t\d+) = \(ScrStr \*\)&(sc_lit_\d+);$/;

function compareAsBytes(routine: Routine, shortLiterals: Map<string, string>): void {
  const literals = new Map<string, string | undefined>();
  const characters = new Set<string>();
  routine.body = routine.body.flatMap((line) => {
    const [, temporary, literal] = line.match(LITERAL_USE) ?? [];
    if (temporary) literals.set(temporary, shortLiterals.get(literal));
    if (characters.has(released(line) ?? "")) return [];
    const call = callIn(line);
    if (call?.callee.startsWith("scr_str_char_at")) characters.add(call.before.match(/sc_t\d+/)?.[0] ?? "none");
    const text = literals.get(call?.args[1] ?? "");
    if (call === undefined || text === undefined) return line;
    if (call.callee === "scr_str_eq" && text === "") return `${call.before}${call.args[0]}->len == 0;`;
    const test = { scr_str_eq: "is_byte", scr_str_starts_with: "starts_with_byte" }[call.callee];
    return test && text !== "" ? `${call.before}${test}(${call.args[0]}, "${text}"[0]);` : line;
  });
}

export function simplifyCharacters(program: Program): void {
  const shortLiterals = new Map([...program.head.matchAll(SHORT_LITERAL)].map(([, name, text]) => [name, text]));
  for (const routine of program.routines.values()) compareAsBytes(routine, shortLiterals);
}
