// scriptc's C as data.
import { parseBody, type Statement } from "./statement.ts";
import {
  findOutside,
  isName,
  match,
  nesting,
  printTokens,
  Refusal,
  splitAtCommas,
  type Tokens,
  tokenizeWithPlaces,
} from "./tokens.ts";

export interface Variable {
  type: string;
  name: string;
}

/** A function that was compiled from TypeScript. */
export interface Routine {
  name: string;
  place: string;
  result: string;
  parameters: Variable[];
  body: Statement[];
  attributes: string[];
}

/** Anything else at the top level. A helper is a function that scriptc wrote for its own needs, or main. */
export interface Item {
  kind: "type" | "prototype" | "helper" | "data";
  name: string;
  tokens: Tokens;
}

export interface Program {
  items: Item[];
  routines: Map<string, Routine>;
}

/** Just past the declaration or definition that starts here. */
function itemEnd(tokens: Tokens, places: string[], start: number): number {
  let [isFunction, isData] = [false, false];
  for (let at = start, depth = 0; at < tokens.length; at++) {
    if (depth === 0 && tokens[at] === "=") isData = true;
    if (depth === 0 && tokens[at] === "{") isFunction = !isData && tokens[at - 1] === ")";
    depth += nesting(tokens[at]);
    if (depth === 0 && tokens[at] === (isFunction ? "}" : ";")) return at + 1;
  }
  throw new Refusal(places[start], "the passes find no end to scriptc's definition");
}

function itemOf(tokens: Tokens): Item {
  if (tokens[0] === "typedef" || tokens[0] === "struct") {
    return { kind: "type", name: tokens[tokens.indexOf("struct") + 1], tokens };
  }
  const ends = ["(", "[", "=", ";"].map((token) => findOutside(tokens, token, 0)).filter((at) => at > 0);
  const afterName = Math.min(...ends);
  const kind = tokens[afterName] !== "(" ? "data" : tokens.at(-1) === "}" ? "helper" : "prototype";
  return { kind, name: tokens[afterName - 1], tokens };
}

function routineOf({ name, tokens }: Item, places: string[]): Routine {
  const [open, brace] = [tokens.indexOf("("), tokens.indexOf("{")];
  const declared = splitAtCommas(tokens.slice(open + 1, brace - 1)).filter((words) => words.join() !== "void");
  if (tokens[0] !== "static" || !declared.every((words) => words.every((word) => word === "*" || isName(word)))) {
    throw new Refusal(places[0], `the passes cannot read the signature of ${name}`);
  }
  return {
    name,
    place: places[0],
    result: tokens.slice(1, open - 1).join(" "),
    parameters: declared.map((words) => ({ type: words.slice(0, -1).join(" "), name: words[words.length - 1] })),
    body: parseBody(tokens, places, brace + 1, tokens.length - 1),
    attributes: [],
  };
}

export function parseProgram(code: string): Program {
  const { tokens, places } = tokenizeWithPlaces(code);
  const program: Program = { items: [], routines: new Map() };
  for (let start = 0, end = 0; start < tokens.length; start = end) {
    end = itemEnd(tokens, places, start);
    const item = itemOf(tokens.slice(start, end));
    if (!item.name.startsWith("sc_f_")) program.items.push(item);
    else if (item.kind === "helper") program.routines.set(item.name, routineOf(item, places.slice(start, end)));
  }
  return program;
}

export function printProgram({ items, routines }: Program): string {
  const signature = ({ attributes, result, name, parameters }: Routine): string =>
    `static ${[...attributes, result].join(" ")} ${name}(${parameters.map(({ type, name }) => `${type} ${name}`).join(", ") || "void"})`;
  const line = ({ depth, tokens }: Statement): string => `${"  ".repeat(depth)}${printTokens(tokens)}\n`;
  return [
    ...items.filter(({ kind }) => kind === "type").map(({ tokens }) => printTokens(tokens)),
    ...[...routines.values()].map((routine) => `${signature(routine)};`),
    ...items.filter(({ kind }) => kind !== "type").map(({ tokens }) => printTokens(tokens)),
    ...[...routines.values()].map(
      (routine) => `\n/* ${routine.place} */\n${signature(routine)} {\n${routine.body.map(line).join("")}}`,
    ),
    "",
  ].join("\n");
}

export function statementsOf({ routines }: Program): Statement[] {
  return [...routines.values()].flatMap(({ body }) => body);
}

/** Where the TypeScript first needs this name. */
export function placeOfUse(program: Program, name: string): string | undefined {
  return statementsOf(program).find(({ tokens }) => tokens.includes(name))?.place;
}

/** Changes all of the code, the routines' and that around them. */
export function rewriteAll({ items, routines }: Program, change: (tokens: Tokens, place?: string) => Tokens): void {
  for (const item of items) item.tokens = change(item.tokens);
  for (const routine of routines.values()) {
    routine.body = routine.body.map((statement) => statement.becomes(change(statement.tokens, statement.place)));
  }
}

/** The routines that are reached other than by a statement that is just their call. Their signatures must stay. */
export function indirectRoutines(program: Program): Set<string> {
  const mentions = statementsOf(program).flatMap(({ tokens, call }) => (call ? call.args.flat() : tokens));
  const others = program.items.flatMap(({ tokens }) => tokens);
  return new Set([...mentions, ...others].filter((token) => program.routines.has(token)));
}

/** In a constructor, the names of the object that it builds. */
export function objectBeingBuilt({ name, parameters: [self], body }: Routine): Set<string> {
  if (name !== `sc_f__x25_${self?.type.slice("sc_o_".length, -2)}_constructor`) return new Set();
  const isSelf = (value: Tokens): boolean => (match(value, "$_($name)") ?? match(value, "$name"))?.name === self.name;
  return new Set(body.flatMap(({ type, variable, value }) => (type && variable && isSelf(value) ? variable : [])));
}

export function variableTypes({ parameters, body }: Routine): Map<string, string> {
  const types = new Map(parameters.map(({ name, type }) => [name, type]));
  for (const { variable, type, place } of body) {
    if (!variable || !type) continue;
    if ((types.get(variable) ?? type) !== type) throw new Refusal(place, `scriptc gives ${variable} two types`);
    types.set(variable, type);
  }
  return types;
}

/** The variables that may change unseen: those whose address is taken, and those in a statement that is not known. */
export function exposedVariables(body: Statement[]): Set<string> {
  const addressed = (tokens: Tokens): Tokens =>
    tokens.filter((_, at) => tokens[at - 1] === "&" || (tokens[at - 1] === "(" && tokens[at - 2] === "&"));
  return new Set(body.flatMap(({ isKnown, tokens }) => (isKnown ? addressed(tokens) : tokens)));
}

export type FieldNamer = (type: string | undefined, field: string) => string;

/** Names a field uniquely. Where structures may be cast to each other, all fields of one name count as one. */
export function fieldNamer({ items }: Program): FieldNamer {
  const classes = items.filter(({ kind, name, tokens }) => kind === "type" && /^sc_o_/.test(name) && tokens[2] === "{");
  const neverCast = new Set(classes.filter(({ tokens }) => !tokens.includes("vt")).map(({ name }) => `${name} *`));
  return (type, field) => (type !== undefined && neverCast.has(type) ? `${type}${field}` : field);
}

/** Everything that the roots lead to, and the roots. */
export function reachable<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

/** For each node, those that lead to it. */
export function reversed(edges: Iterable<[string, Iterable<string>]>): (node: string) => string[] {
  const sources = new Map<string, string[]>();
  for (const [from, targets] of edges) {
    for (const target of targets) {
      if (!sources.has(target)) sources.set(target, []);
      sources.get(target)?.push(from);
    }
  }
  return (node) => sources.get(node) ?? [];
}
