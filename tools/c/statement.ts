// A function's body as a flat list. scriptc writes simple statements, and names each intermediate value sc_tN.
import { type Captures, findOutside, isName, match, Refusal, splitAtCommas, type Tokens, tokenize } from "./tokens.ts";

export interface Call {
  callee: string;
  args: Tokens[];
}

const WITHOUT_VALUE = ["{", "}", "else {", "for (;;) {", "return;", "break;", "continue;", "goto $_;", "$_:;"];
/** A value with one of these does more than to compute and to call. */
const SIDE_EFFECT = /^(([-+*/%&|^]|<<|>>)?=|\+\+|--|[{};]|goto|return|case|default|asm|__asm__)$/;

function callOf(value: Tokens): Call | undefined {
  const isCall = isName(value[0]) && value[1] === "(" && findOutside(value, ")", 2) === value.length - 1;
  return isCall ? { callee: value[0], args: splitAtCommas(value.slice(2, -1)) } : undefined;
}

/** Each line that opens or closes a block is a statement too, at the depth of what is around the block. */
export class Statement {
  readonly tokens: Tokens;
  readonly depth: number;
  readonly place: string;
  /** False if it has none of the forms here. It may then do anything to whatever it can reach. */
  readonly isKnown: boolean;
  /** What it computes: the right side, the condition, the result, or all of it. */
  readonly value: Tokens;
  /** The value, if that is one call. */
  readonly call: Call | undefined;
  /** The variable that it declares or assigns, with the type if it declares it. */
  readonly variable: string | undefined;
  readonly type: string | undefined;
  /** The field that it assigns. */
  readonly store: { object: string; field: string } | undefined;
  private readonly valueStart: number;

  constructor(tokens: Tokens, depth: number, place: string) {
    this.tokens = tokens;
    this.depth = depth;
    this.place = place;
    let [start, end] = [0, tokens.length - 1];
    if (tokens.length <= 6 && WITHOUT_VALUE.some((form) => match(tokens, form))) start = end;
    else if (tokens[0] === "if") [start, end] = [2, end - 1];
    else if (tokens[0] === "return") start = 1;
    else {
      const sign = findOutside(tokens, "=", 0);
      const left = tokens.slice(0, sign < 0 ? end : sign);
      const declared = match(left, "$type $name") ?? match(left, "$type *$name");
      const stored = sign < 0 ? undefined : (match(left, "$object->$field") ?? match(left, "$object->$field[$_]"));
      this.type = declared && left.slice(0, -1).join(" ");
      this.variable = (declared ?? (sign < 0 ? undefined : match(left, "$name")))?.name;
      if (stored && /^(sc_fld_|caps$)/.test(stored.field)) this.store = { object: stored.object, field: stored.field };
      if (this.variable || this.store) start = sign < 0 ? end : sign + 1;
    }
    this.valueStart = start;
    this.value = tokens.slice(start, end);
    const opensOtherBlock = tokens.at(-1) === "{" && tokens[0] !== "if" && start < end;
    this.isKnown = !opensOtherBlock && !this.value.some((token) => SIDE_EFFECT.test(token));
    this.call = this.isKnown ? callOf(this.value) : undefined;
  }

  /** Another statement in this one's place, or that much deeper. */
  becomes(code: string | Tokens, deeper: number = 0): Statement {
    if (code === this.tokens) return this;
    return new Statement(typeof code === "string" ? tokenize(code) : code, this.depth + deeper, this.place);
  }

  withValue(value: string | Tokens): Statement {
    const [before, after] = [
      this.tokens.slice(0, this.valueStart),
      this.tokens.slice(this.valueStart + this.value.length),
    ];
    return this.becomes([...before, ...(typeof value === "string" ? tokenize(value) : value), ...after]);
  }

  /** The variable that it releases, if that is what it does. */
  get released(): string | undefined {
    const isRelease = this.tokens.length === 5 && /^(scr_[a-z]+_release$|sc_r?release_)/.test(this.tokens[0]);
    return isRelease && this.call ? this.tokens[2] : undefined;
  }
}

/** Reads the statements from `start` up to `end`. Every body of an `if` or a loop is given braces. */
export function parseBody(tokens: Tokens, places: string[], start: number, end: number): Statement[] {
  const body: Statement[] = [];
  let at = start;
  const through = (last: string, from: number): Tokens => {
    const found = findOutside(tokens, last, from);
    if (found < 0 || found >= end) throw new Refusal(places[at], `the passes find no "${last}" in scriptc's statement`);
    const taken = tokens.slice(at, found + 1);
    at = found + 1;
    return taken;
  };
  const readBlock = (head: Tokens, depth: number, place: string): void => {
    body.push(new Statement([...head, "{"], depth, place));
    if (tokens[at] !== "{") readStatement(depth + 1);
    else {
      for (at++; tokens[at] !== "}"; ) readStatement(depth + 1);
      at++;
    }
    body.push(new Statement(["}"], depth, place));
  };
  const readStatement = (depth: number): void => {
    const [first, place] = [tokens[at], places[at]];
    if (first === "{") readBlock([], depth, place);
    else if (["if", "for", "while", "switch"].includes(first)) {
      readBlock(through(")", at + 2), depth, place);
      if (first === "if" && tokens[at] === "else") readBlock([tokens[at++]], depth, place);
    } else if (first === "do" || first === "else") {
      throw new Refusal(place, `the passes do not know scriptc's "${first}" here`);
    } else if (first === "case" || tokens[at + 1] === ":") {
      body.push(new Statement([...through(":", at), ";"], depth, place));
      if (tokens[at] === ";") at++;
    } else {
      const simple = through(";", at);
      const counter = match(simple, "$name++;")?.name;
      body.push(new Statement(counter ? [counter, "=", counter, "+", "1", ";"] : simple, depth, place));
    }
  };
  while (at < end) readStatement(1);
  return body;
}

/** Matches a pattern to each of the statements from `at` on. */
export function matchRun(body: Statement[], at: number, patterns: string[]): Captures | undefined {
  const captures: Captures = {};
  const fits = (pattern: string, step: number): unknown =>
    body[at + step]?.isKnown && match(body[at + step].tokens, pattern, captures);
  return patterns.every(fits) ? captures : undefined;
}

/** Replaces each run of statements that fits the patterns, unless `replace` gives undefined for it. */
export function replaceRuns(
  body: Statement[],
  patterns: string[],
  replace: (captures: Captures, run: Statement[]) => Statement[] | undefined,
): Statement[] {
  const result: Statement[] = [];
  for (let at = 0; at < body.length; ) {
    const captures = matchRun(body, at, patterns);
    const replacement = captures && replace(captures, body.slice(at, at + patterns.length));
    result.push(...(replacement ?? [body[at]]));
    at += replacement ? patterns.length : 1;
  }
  return result;
}
