// scriptc counts a reference each time that a value is read or passed. This removes the counts that cannot matter,
// because something else holds the value for the whole time. valgrind checks the result in the tests.
import {
  callIn,
  fieldNamer,
  indirectRoutines,
  isRelease,
  type Program,
  printCall,
  type Routine,
  reachable,
  released,
  rewrite,
  routinesNamedIn,
  variableTypes,
} from "./program.ts";

const RETAINER = String.raw`(?:scr_[a-z]+_retain|sc_r?retain_\w+)`;
const RETAIN = new RegExp(String.raw`^( *\w+ \*(sc_t\d+) = )${RETAINER}\((.*)\);$`);
const RETAINED_ARGUMENT = new RegExp(String.raw`^${RETAINER}\((\w+)\)$`);
const ELEMENT = /^( *\w+ \*(sc_t\d+) = )scr_arr_get_ref\((\w+), (\w+)\);$/;
/** The elements of all arrays count as one field. */
const ELEMENTS = "[]";
const REMOVAL = /\bscr_arr_(set_(ref|undefined|len)|pop|shift|splice)/;
const STORE = /^ *(\w+)->(sc_fld_\w+) = /;

function indentation(line: string): number {
  return line.search(/\S/);
}

const FIELD_APPEND =
  /^( *ScrStr \*(\w+) = scr_str_concat\(.*\n)( *ScrStr \*(\w+) = (\w+->\w+);\n)( *\5 = \2;\n)( *scr_str_release\(\4\);\n)/gm;

/** In `object.text += more` the field lets go first, so that the string can grow in place and not be copied. */
export function appendInPlace({ routines }: Program): void {
  for (const routine of routines.values()) {
    rewrite(
      routine,
      FIELD_APPEND,
      (_, join, _new, read, _old, _field, store, release) => read + release + join + store,
    );
  }
}

/** The function that releases this parameter, if the routine only reads it. */
function releaserOfReadOnly({ body }: Routine, name: string): string | undefined {
  const reads = new RegExp(
    String.raw`(?:${RETAINER}|scr_union_(?:peek|get_\w+))\(${name}\)|^ *ScrBytes \*sc_t\d+ = ${name};|\b${name}->`,
    "g",
  );
  const mention = new RegExp(String.raw`\b${name}\b`);
  const others = body.filter((line) => line.includes(name) && mention.test(line.replace(reads, "")));
  return others.every((line) => isRelease(line)) ? callIn(others[0] ?? "")?.callee : undefined;
}

/** Moves the release of each read-only parameter to the callers, where it may cancel out. */
export function borrowParameters(program: Program): void {
  const indirect = indirectRoutines(program);
  const releasers = new Map<string, (string | undefined)[]>();
  for (const routine of program.routines.values()) {
    if (indirect.has(routine.name)) continue;
    const found = routine.parameters.map(({ name }) => releaserOfReadOnly(routine, name));
    const borrowed = routine.parameters.filter((_, index) => found[index]).map(({ name }) => name);
    routine.body = routine.body.filter((line) => !borrowed.includes(released(line) ?? ""));
    releasers.set(routine.name, found);
  }
  for (const routine of program.routines.values()) {
    routine.body = routine.body.flatMap((line) => {
      const call = callIn(line);
      const found = call && releasers.get(call.callee);
      if (!call || !found) return line;
      const releases: string[] = [];
      call.args = call.args.map((argument, index) => {
        if (!found[index]) return argument;
        const held = argument.match(RETAINED_ARGUMENT)?.[1];
        if (!held) releases.push(`${" ".repeat(indentation(line))}${found[index]}(${argument});`);
        return held ?? argument;
      });
      return [printCall(call), ...releases];
    });
  }
}

/** Which fields of existing objects each routine may overwrite, itself or through its calls. */
class Effects {
  readonly nameField: ReturnType<typeof fieldNamer>;
  private readonly callees = new Map<string, string[]>();
  private readonly stores = new Map<string, string[]>();
  private readonly closures = new Map<string, Set<string>>();

  constructor(program: Program) {
    this.nameField = fieldNamer(program);
    this.callees.set("indirect", [...indirectRoutines(program)]);
    for (const routine of program.routines.values()) {
      const types = variableTypes(routine);
      this.callees.set(routine.name, [...new Set(routine.body.flatMap((line) => Effects.calledBy(line, types)))]);
      const code = routine.name.endsWith("_constructor") ? routine.body.join("\n") : "";
      const beingBuilt = new Set<string>(code.match(/\w+(?= = \w+\(sc_l_this_0\))/g));
      const stores = routine.body.flatMap((line) => {
        if (REMOVAL.test(line)) return ELEMENTS;
        const [, object, field] = line.match(STORE) ?? [];
        return object && !beingBuilt.has(object) ? this.nameField(types.get(object), field) : [];
      });
      this.stores.set(routine.name, stores);
    }
  }

  private static calledBy(line: string, types: Map<string, string>): string[] {
    const usesClosure = line.match(/\bsc_\w+/g)?.some((name) => types.get(name) === "ScrClosure *");
    return [...routinesNamedIn(line), ...(usesClosure || line.includes("sc_vs_") ? ["indirect"] : [])];
  }

  mayStore(line: string, types: Map<string, string>, field: string): boolean {
    if (field === ELEMENTS && REMOVAL.test(line)) return true;
    const store = line.match(STORE);
    if (store && this.nameField(types.get(store[1]), store[2]) === field) return true;
    return Effects.calledBy(line, types).some((callee) => this.storedBy(callee).has(field));
  }

  private storedBy(routine: string): Set<string> {
    let fields = this.closures.get(routine);
    if (!fields) {
      const called = reachable([routine], (name) => this.callees.get(name) ?? []);
      fields = new Set([...called].flatMap((name) => this.stores.get(name) ?? []));
      this.closures.set(routine, fields);
    }
    return fields;
  }
}

/** Decides, in order, which temporaries of one routine need no count of their own. */
class Borrower {
  /** Each such temporary, with what it was read from and on which line. */
  readonly borrowed = new Map<string, { source: string; line: number }>();
  private readonly body: string[];
  private readonly types: Map<string, string>;
  private readonly effects: Effects;

  constructor(routine: Routine, effects: Effects) {
    this.body = routine.body;
    this.types = variableTypes(routine);
    this.effects = effects;
    for (const [line, text] of this.body.entries()) {
      const [, , name, read] = text.match(RETAIN) ?? text.match(ELEMENT) ?? [];
      const source = ELEMENT.test(text) ? read + ELEMENTS : read;
      if (name && this.canBorrow(name, source, line)) this.borrowed.set(name, { source, line });
    }
  }

  private canBorrow(name: string, source: string, line: number): boolean {
    if (/^\(ScrStr \*\)&sc_lit_\d+$/.test(source)) return true;
    let end = this.releaseLine(name, line);
    if (end < 0) return false;
    while (isRelease(this.body[end])) end--;
    // A string whose count is 1 is appended to in place.
    if (this.body.slice(line, end + 1).some((text) => text.includes(`scr_str_concat(${name},`))) return false;
    return this.holds(source, line, end);
  }

  /** Where the block of this line releases the temporary. -1 if it does not, as when it gives it away. */
  private releaseLine(name: string, line: number): number {
    const depth = indentation(this.body[line]);
    for (let at = line + 1; at < this.body.length && indentation(this.body[at]) >= depth; at++) {
      if (indentation(this.body[at]) === depth && released(this.body[at]) === name) return at;
    }
    return -1;
  }

  /** Whether the expression keeps its value, and so keeps that alive, from one line through another. */
  private holds(source: string, from: number, to: number): boolean {
    const lines = this.body.slice(from, to + 1);
    const union = source.match(/^\(\w+ \*\)scr_union_peek\((\w+)\)$/)?.[1];
    if (union) return this.holds(union, from, to);
    const [, object, member] = source.match(/^(\w+)(?:->(sc_fld_\w+)|\[\])$/) ?? [];
    if (object) {
      const field = member ? this.effects.nameField(this.types.get(object), member) : ELEMENTS;
      return this.holds(object, from, to) && !lines.some((line) => this.effects.mayStore(line, this.types, field));
    }
    const loan = this.borrowed.get(source);
    if (loan) return this.holds(loan.source, loan.line, to);
    if (/^sc_t\d+$/.test(source)) return this.releaseLine(source, from) > to;
    if (!/^sc_l_\w+$/.test(source)) return false;
    // A release in a deeper block is on the way out of the variable's scope, unless an assignment follows.
    const ends = (line: string): boolean => released(line) === source && indentation(line) <= indentation(lines[0]);
    return !lines.some((line) => line.includes(`${source} = `) || ends(line));
  }
}

export function borrowTemporaries(program: Program): void {
  const effects = new Effects(program);
  for (const routine of program.routines.values()) {
    const { borrowed } = new Borrower(routine, effects);
    routine.body = routine.body
      .filter((line) => !borrowed.has(released(line) ?? ""))
      .map((line) =>
        line
          .replace(RETAIN, (_, start, name, source) => (borrowed.has(name) ? `${start}${source};` : line))
          .replace(ELEMENT, (whole, _start, name) => (borrowed.has(name) ? whole.replace("_get_", "_peek_") : whole)),
      );
  }
}
