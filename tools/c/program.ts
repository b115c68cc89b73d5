// scriptc's C as data. It writes one simple statement a line, and names each intermediate value sc_tN.

export interface Variable {
  type: string;
  name: string;
}

/** A function that was compiled from TypeScript. */
export interface Routine {
  name: string;
  result: string;
  parameters: Variable[];
  body: string[];
  attributes: string;
}

export interface Program {
  /** Types, data and scriptc's helpers. */
  head: string;
  routines: Map<string, Routine>;
  /** main, and the clean-up that it calls. */
  tail: string;
}

export interface Call {
  /** What stands before the function's name: the indentation, and any declaration of the result. */
  before: string;
  callee: string;
  args: string[];
}

const STRING_OR_COMMENT = /("(?:[^"\\\n]|\\.)*")|[ \t]*\/\*.*?\*\//g;
const PROTOTYPE = /^static .* sc_f_\w+\(.*\);\n/gm;
const DEFINITION = /^static (.*?) ?(sc_f_\w+)\(([^()]*)\) \{.*\n((?:.*\n)*?)\}\n/gm;

function withoutComments(code: string): string {
  return code.replace(STRING_OR_COMMENT, "$1");
}

function variableOf(declaration: string): Variable {
  const name = declaration.match(/\w+$/)?.[0] ?? "";
  return { type: declaration.slice(0, -name.length).trim(), name };
}

export function parseProgram(code: string): Program {
  const routines = new Map<string, Routine>();
  let [first, end] = [-1, -1];
  for (const match of code.matchAll(DEFINITION)) {
    const [whole, result, name, parameters, body] = match;
    if (first < 0) first = match.index;
    else if (code.slice(end, match.index).trim() !== "") throw new Error(`scriptc's C has unknown code before ${name}`);
    end = match.index + whole.length;
    routines.set(name, {
      name,
      result,
      parameters: parameters === "void" ? [] : parameters.split(", ").map(variableOf),
      body: withoutComments(body).split("\n").filter(Boolean),
      attributes: "",
    });
  }
  return { head: withoutComments(code.slice(0, first)), routines, tail: withoutComments(code.slice(end)) };
}

export function printProgram({ head, routines, tail }: Program): string {
  const signature = ({ attributes, result, name, parameters }: Routine): string =>
    `static ${attributes}${result} ${name}(${parameters.map(({ type, name }) => `${type} ${name}`).join(", ") || "void"})`;
  const prototypes = head.replace(PROTOTYPE, (line) => {
    const routine = routines.get(routinesNamedIn(line)[0]);
    return routine ? `${signature(routine)};\n` : "";
  });
  const definitions = [...routines.values()].map(
    (routine) => `${signature(routine)} {\n${routine.body.join("\n")}\n}\n`,
  );
  return prototypes + definitions.join("\n") + tail;
}

export function routinesNamedIn(code: string): string[] {
  return code.match(/\bsc_f_\w+/g) ?? [];
}

/** The code around the routines, less their prototypes. */
export function surroundings({ head, tail }: Program): string {
  return head.replace(PROTOTYPE, "") + tail;
}

/** The line as one call whose arguments are simple, if that is what it is. */
export function callIn(line: string): Call | undefined {
  const match = line.match(/^( *(?:[\w *]+ = )?)(\w+)\(((?:[\w, .]|\(\w+\))*)\);$/);
  return match ? { before: match[1], callee: match[2], args: match[3] === "" ? [] : match[3].split(", ") } : undefined;
}

export function printCall({ before, callee, args }: Call): string {
  return `${before}${callee}(${args.join(", ")});`;
}

/** The variable that this line releases, if that is what it does. */
export function released(line: string): string | undefined {
  return line.match(/^ *(?:scr_[a-z]+_release|sc_r?release_\w+)\((\w+)\);$/)?.[1];
}

export function isRelease(line: string): boolean {
  return released(line) !== undefined;
}

/** Replaces a pattern that may span lines. */
export function rewrite(routine: Routine, pattern: RegExp, replace: (...groups: string[]) => string): void {
  routine.body = `${routine.body.join("\n")}\n`.replace(pattern, replace).split("\n").filter(Boolean);
}

/** Changes all of the code, the routines' and that around them. */
export function rewriteAll(program: Program, change: (code: string) => string): void {
  program.head = change(program.head);
  program.tail = change(program.tail);
  for (const routine of program.routines.values()) routine.body = change(routine.body.join("\n")).split("\n");
}

/** The routines that are reached other than by a plain call. Their signatures must stay as they are. */
export function indirectRoutines(program: Program): Set<string> {
  const lines = [...program.routines.values()].flatMap(({ body }) => body);
  const unusual = lines.filter((line) => line.includes("sc_f_") && !callIn(line));
  return new Set(routinesNamedIn(surroundings(program) + unusual.join("\n")));
}

export function variableTypes({ parameters, body }: Routine): Map<string, string> {
  const types = new Map(parameters.map(({ name, type }) => [name, type]));
  for (const line of body) {
    const match = line.match(/^ *(?!return |goto )(\w+(?: \*)?) ?\b(sc_\w+)(?: =|;)/);
    if (match) types.set(match[2], match[1]);
  }
  return types;
}

/** Names a field uniquely. Where structures may be cast to each other, all fields of one name count as one. */
export function fieldNamer({ head }: Program): (type: string | undefined, field: string) => string {
  const classes = [...head.matchAll(/^struct (sc_o_\w+) \{\n([^}]*)\}/gm)];
  const neverCast = new Set(classes.filter(([, , fields]) => !fields.includes("*vt;")).map(([, name]) => `${name} *`));
  return (type, field) => (type !== undefined && neverCast.has(type) ? `${type}${field}` : field);
}

/** Everything that the roots lead to, and the roots. */
export function reachable<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}
