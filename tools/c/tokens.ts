// C as tokens, and patterns over them. No pass sees the text, so white space and the inside of a literal mean nothing.
import { relative } from "node:path";

export type Tokens = readonly string[];
/** What each variable of a pattern stood for. A run of tokens is joined by spaces. */
export type Captures = Record<string, string>;

/** Stops the build. `place` is in the TypeScript, where that is known. */
export class Refusal extends Error {
  constructor(place: string, rule: string) {
    super(`${place}: ${rule}`);
  }
}

const COMMENT = String.raw`/\*[^]*?\*/|//.*`;
const LITERAL = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const NUMBER = String.raw`\.?\d(?:[eEpP][-+]|[\w.])*`;
const OPERATOR = String.raw`->|\+\+|--|&&|\|\||\.\.\.|(?:<<|>>|[-+*/%&|^<>=!])=?`;
const TOKEN = new RegExp(String.raw`${COMMENT}|#.*|${LITERAL}|${NUMBER}|[\w$]+|${OPERATOR}|\S`, "g");
const LINE_DIRECTIVE = /^#\s*line\s+(\d+)\s+(".*")/;
export const NO_PLACE = "scriptc's own code";

export function tokenize(code: string): string[] {
  return (code.match(TOKEN) ?? []).filter((token) => !token.startsWith("/*") && !token.startsWith("//"));
}

/** The tokens of scriptc's output, and for each the place in the TypeScript that it was made from. */
export function tokenizeWithPlaces(code: string): { tokens: string[]; places: string[] } {
  const [tokens, places]: string[][] = [[], []];
  const known = new Map<string, string>();
  const placeOf = (directive: string): string => {
    const [, line, file] = directive.match(LINE_DIRECTIVE) ?? [];
    if (!file) throw new Refusal(place, `the passes do not know the directive ${directive}`);
    return file === '"<scriptc>"' ? NO_PLACE : `${relative(".", JSON.parse(file))}:${line}`;
  };
  let place = NO_PLACE;
  for (const token of tokenize(code)) {
    if (!token.startsWith("#")) {
      tokens.push(token);
      places.push(place);
    } else if (!/^#\s*include\b/.test(token)) {
      place = known.get(token) ?? placeOf(token);
      known.set(token, place);
    }
  }
  return { tokens, places };
}

export function printTokens(tokens: Tokens): string {
  const isTight = (before: string, token: string): boolean =>
    /^([([!]|->)$/.test(before) || /^([,;)[\]]|->)$/.test(token) || (token === "(" && isName(before));
  return tokens.map((token, at) => (at === 0 || isTight(tokens[at - 1], token) ? token : ` ${token}`)).join("");
}

export function isName(token: string | undefined): boolean {
  return token !== undefined && /^[A-Za-z_]/.test(token);
}

/** 1 for a bracket that opens, -1 for one that closes. */
export function nesting(token: string): number {
  if (token === "(" || token === "[" || token === "{") return 1;
  return token === ")" || token === "]" || token === "}" ? -1 : 0;
}

/** Where the token next stands outside of any further brackets, or -1. */
export function findOutside(tokens: Tokens, wanted: string, from: number): number {
  for (let at = from, depth = 0; at < tokens.length && depth >= 0; at++) {
    if (depth === 0 && tokens[at] === wanted) return at;
    depth += nesting(tokens[at]);
  }
  return -1;
}

export function splitAtCommas(tokens: Tokens): Tokens[] {
  const comma = findOutside(tokens, ",", 0);
  if (comma < 0) return tokens.length > 0 ? [tokens] : [];
  return [tokens.slice(0, comma), ...splitAtCommas(tokens.slice(comma + 1))];
}

const patterns = new Map<string, Tokens>();

function compiled(pattern: string): Tokens {
  if (!patterns.has(pattern)) patterns.set(pattern, tokenize(pattern));
  return patterns.get(pattern) as Tokens;
}

/** Where a match that starts at `from` ends, or -1. It adds to the captures, and agrees with those that it is given. */
function matchFrom(tokens: Tokens, from: number, pattern: Tokens, captures: Captures): number {
  let at = from;
  for (let step = 0; step < pattern.length; step++) {
    const wanted = pattern[step];
    if (at >= tokens.length) return -1;
    if (wanted[0] !== "$") {
      if (tokens[at++] !== wanted) return -1;
      continue;
    }
    const isRun = wanted[1] === "$";
    const end = !isRun
      ? at + 1
      : step + 1 < pattern.length
        ? findOutside(tokens, pattern[step + 1], at)
        : tokens.length;
    if (end <= at || (!isRun && !/^[\w"']/.test(tokens[at]))) return -1;
    const [name, found] = isRun ? [wanted.slice(2), tokens.slice(at, end).join(" ")] : [wanted.slice(1), tokens[at]];
    if (name !== "_" && (captures[name] ?? found) !== found) return -1;
    captures[name] = found;
    at = end;
  }
  return at;
}

/**
 * A pattern is C in which `$x` stands for a name or a literal, and `$$x` for all up to the pattern's next token.
 * A variable that is used twice stands for the same both times, unless it is `_`.
 */
export function match(tokens: Tokens, pattern: string, captures: Captures = {}): Captures | undefined {
  return matchFrom(tokens, 0, compiled(pattern), captures) === tokens.length ? captures : undefined;
}

/** Replaces each match among the tokens by the code that is made for it. */
export function replaceAll(tokens: Tokens, pattern: string, replace: (captures: Captures) => string): Tokens {
  const wanted = compiled(pattern);
  if (!wanted.every((token) => token[0] === "$" || tokens.includes(token))) return tokens;
  const result: string[] = [];
  for (let at = 0; at < tokens.length; ) {
    const captures: Captures = {};
    const end = matchFrom(tokens, at, wanted, captures);
    result.push(...(end < 0 ? [tokens[at]] : tokenize(replace(captures))));
    at = Math.max(end, at + 1);
  }
  return result;
}
