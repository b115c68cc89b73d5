// Sorts the code by who runs it: the classic call, a parse by a help text, or neither. tools/static.ld keeps each kind
// together by these names, so that a call touches few pages. The last kind is compiled for size.
import { type Program, reachable, routinesNamedIn, surroundings } from "./program.ts";

const LITERAL = /\bsc_lit_\d+/g;
const USAGE_ENTRY = /_runUsage$/;
/** The other front ends, the ways out after a mistake, and what few help texts need. */
const COLD_ENTRY = new RegExp(
  `_(${[
    "runStep|runGetopts|printFunction|helpText|runAuthorsJob",
    "describeError|HelpText_report|didYouMean|nearest|invalidValue|likelyCause",
    "Diagnostics_(fault|warn)|(Text|Argument|Annotation)Error_constructor|noteNearMiss|suggestOption|helpHint",
    "readNeighbour|readFirstForm|afterOtherLabel|unbracketed|valueBeforeWords|settleGuess|declareDigits|unbundled",
    "isFloatBelow|checks|checkReferences|hasPlainRow|takeHelpCommand",
    "Resolver_matchForms|Resolver_matchOptions|CommandReader_collectLiterals|utf8Of|withoutColours|addRow",
  ].join("|")})$`,
);

/** Gives the new names of routines and literals. */
export function markColdCode(program: Program): Map<string, string> {
  const codeOf = (name: string): string => program.routines.get(name)?.body.join("\n") ?? "";
  const reachedWithout = (isBarred: (name: string) => boolean): Set<string> => {
    const callees = (code: string): string[] => routinesNamedIn(code).filter((name) => !isBarred(name));
    return reachable(callees(surroundings(program)), (name) => callees(codeOf(name)));
  };
  const hot = reachedWithout((name) => COLD_ENTRY.test(name) || USAGE_ENTRY.test(name));
  const warm = reachedWithout((name) => COLD_ENTRY.test(name));

  const names = new Map<string, string>();
  for (const name of warm) {
    if (!hot.has(name)) names.set(name, `warm_${name}`);
    for (const literal of codeOf(name).match(LITERAL) ?? []) names.set(literal, `warm_${literal}`);
  }
  for (const name of hot) {
    for (const literal of codeOf(name).match(LITERAL) ?? []) names.set(literal, `hot_${literal}`);
  }
  for (const routine of program.routines.values()) {
    const isEntry = COLD_ENTRY.test(routine.name) || USAGE_ENTRY.test(routine.name);
    routine.attributes = (warm.has(routine.name) ? "" : "COLD ") + (isEntry ? "OUT_OF_LINE " : "");
  }
  return names;
}
