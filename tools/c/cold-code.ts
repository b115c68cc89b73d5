// Sorts the code by who runs it: the classic call, a parse by a help text, or neither. tools/static.ld keeps each kind
// together by these names, so that a call touches few pages. The last kind is compiled for size.
import { type Program, reachable, rewriteAll } from "./program.ts";
import type { Tokens } from "./tokens.ts";

const USAGE_SOURCE = /^src\/usage\//;
/** The other front ends, and all that is printed for an author. */
const COLD_SOURCE =
  /^src\/(author|script|cli\/check-flags|getopts\/(main|step|loops)|usage\/(suggest|spec\/glob|match\/(dotenv|wrapping)|emit\/(parser|completion|page)))\b/;
/** In the other files: the ways out after a mistake, and what few help texts need. */
const COLD_ENTRY = new RegExp(
  `_(${[
    "release_globals|printFunction|helpText|describeError|reportError|HelpText_report|invalidValue|likelyCause",
    "Diagnostics_(fault|warn)|[A-Za-z]+Error_constructor|noteNearMiss|suggestOption|helpHint",
    "afterOtherLabel|unbracketed|amongWords|valueFromUsageLine|isOneDashName|FormOptions_join|declareDigits|unbundled",
    "isFloatBelow|checks|checkReferences|takeHelpCommand|listsOnlyLiterals|holdSubcommandsToForms|handDownForms",
    "Resolver_matchForms|Resolver_matchOptions|collectLiterals|utf8Of|withoutColours|addRow",
  ].join("|")})$`,
);

/** For each function and each piece of data, those that it names. */
function references({ items, routines }: Program): Map<string, string[]> {
  const code = new Map<string, Tokens>();
  for (const { kind, name, tokens } of items) if (kind === "helper" || kind === "data") code.set(name, tokens);
  for (const { name, body } of routines.values())
    code.set(
      name,
      body.flatMap(({ tokens }) => tokens),
    );
  return new Map([...code].map(([name, tokens]) => [name, [...new Set(tokens)].filter((token) => code.has(token))]));
}

export function markColdCode(program: Program): void {
  const named = references(program);
  // scriptc's own routines, such as the loop of a `map`, are shared: their place is only that of their first use.
  const isFrom = (source: RegExp, name: string): boolean =>
    /_x25_m\d+_/.test(name) && source.test(program.routines.get(name)?.place ?? "");
  const isCold = (name: string): boolean => COLD_ENTRY.test(name) || isFrom(COLD_SOURCE, name);
  const reachedWithout = (isBarred: (name: string) => boolean): Set<string> =>
    reachable(["main"], (name) => named.get(name)?.filter((other) => !isBarred(other)) ?? []);
  const warm = reachedWithout(isCold);
  const hot = reachedWithout((name) => isCold(name) || isFrom(USAGE_SOURCE, name));
  const borderOf = (kind: Set<string>): string[] =>
    [...kind].flatMap((name) => named.get(name) ?? []).filter((name) => !kind.has(name));
  const entries = new Set([...borderOf(hot), ...borderOf(warm)]);
  const attributesOf = (name: string): string[] => [
    ...(warm.has(name) ? [] : ["COLD"]),
    ...(entries.has(name) ? ["OUT_OF_LINE"] : []),
  ];
  const newName = (name: string): string =>
    !name.startsWith("sc_") || !warm.has(name) ? name : hot.has(name) ? `hot_${name}` : `warm_${name}`;

  for (const item of program.items) {
    const isPlain = item.kind === "helper" && item.tokens[0] === "static" && item.tokens[1] !== "inline";
    if (isPlain) item.tokens = ["static", ...attributesOf(item.name), ...item.tokens.slice(1)];
  }
  for (const routine of program.routines.values()) {
    routine.attributes = attributesOf(routine.name);
    routine.name = newName(routine.name);
  }
  rewriteAll(program, (tokens) => (tokens.some((token) => warm.has(token)) ? tokens.map(newName) : tokens));
}
