// Marks what the classic call never runs, so that it is compiled for size and kept off the pages that the call touches.
import { type Program, reachable, routinesNamedIn, surroundings } from "./program.ts";

const LITERAL = /\bsc_lit_\d+/g;
/** The front ends other than the classic one, and its rare ways out. */
const COLD_ENTRY = /_(runUsage|runStep|runGetopts|printFunction|helpText|describeError)$/;

export function markColdCode(program: Program): void {
  const { routines } = program;
  const warmIn = (code: string): string[] => routinesNamedIn(code).filter((name) => !COLD_ENTRY.test(name));
  const hot = reachable(warmIn(surroundings(program)), (name) => warmIn(routines.get(name)?.body.join("\n") ?? ""));
  const hotCode = [...hot].flatMap((name) => routines.get(name)?.body ?? []).join("\n");
  const hotLiterals = new Set<string>(hotCode.match(LITERAL));
  // tools/static.ld places them by name.
  const rename = (code: string): string =>
    code.replace(LITERAL, (name) => (hotLiterals.has(name) ? `sc_hot_${name}` : name));
  program.head = rename(program.head);
  for (const routine of routines.values()) {
    routine.body = routine.body.map(rename);
    if (!hot.has(routine.name)) routine.attributes = COLD_ENTRY.test(routine.name) ? "COLD OUT_OF_LINE " : "COLD ";
  }
}
