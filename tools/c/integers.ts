// scriptc makes every number a double. This makes an int64_t of each variable, field, parameter and result that only
// ever gets small literals, lengths, array elements, and sums and differences of those.
import {
  callIn,
  fieldNamer,
  indirectRoutines,
  type Program,
  printCall,
  type Routine,
  reachable,
  rewrite,
  surroundings,
  variableTypes,
} from "./program.ts";

const FRACTIONAL = "fractional";
const SMALL_INTEGER = /^(0|-?[1-9]\d{0,9})(\.0)?$/;
const COUNT = /^\(double\)(\w+->len|sc_i\d+|host_\w+\(.*\))$/;
const ASSIGNMENT = /^( *)(double )?([\w>-]+) = (.*);$/;
const STRUCT = /^((?:typedef )?struct (\w+) \{\n)([^}]*)/gm;
/** `text.slice(from)` ends at infinity, which is no integer. */
const OPEN_SLICE = /^( *double (\w+) = )INFINITY(;\n.* = scr_str_slice\(\w+, \w+, \2\);)$/gm;
const PAST_ANY_STRING = "9999999999.0";
/** Whatever their arguments are, these give integers. */
const INTEGER_RESULT =
  /^(sc_bytes_get_(u8|[iu]32)(_u64)?|scr_bit_\w+|scr_\w+_(len|size|state|copy_into|index_of(_num|_ref|_from)?))$/;

/** The numbers of one routine. A place is anything that holds one, by a name that is unique in the program. */
class Scope {
  readonly types: Map<string, string>;
  private readonly routine: Routine;
  private readonly strides: Set<string>;
  private readonly nameField: ReturnType<typeof fieldNamer>;

  constructor(routine: Routine, nameField: ReturnType<typeof fieldNamer>) {
    this.types = variableTypes(routine);
    this.routine = routine;
    this.strides = new Set(routine.body.join("\n").match(/(?<=double )sc_t\d+(?= = [1-7]\.0;)/g));
    this.nameField = nameField;
  }

  place(expression: string): string | undefined {
    if (this.types.get(expression) === "double") return `${this.routine.name} ${expression}`;
    const [, object, field] = expression.match(/^(\w+)->(sc_fld_\w+)$/) ?? [];
    return object ? this.nameField(this.types.get(object), field) : undefined;
  }

  /** The places that must hold integers for the expression to give one. */
  inputs(expression: string): string[] {
    if (SMALL_INTEGER.test(expression) || COUNT.test(expression)) return [];
    const sum = expression.match(/^(\w+) [+-] (\w+)$/);
    if (sum) return sum.slice(1).flatMap((term) => this.inputs(term));
    // A positive factor cannot make a negative zero. A small one is a stride, or a doubling that memory bounds.
    const [, factor, scale] = expression.match(/^(\w+) \* (\w+)$/) ?? [];
    if (this.strides.has(scale)) return this.inputs(factor);
    const call = callIn(`${expression};`);
    if (!call) return [this.place(expression) ?? FRACTIONAL];
    if (/^scr_math_m(in|ax)$/.test(call.callee)) return call.args.flatMap((argument) => this.inputs(argument));
    return INTEGER_RESULT.test(call.callee) ? [] : [call.callee.startsWith("sc_f_") ? call.callee : FRACTIONAL];
  }
}

/** The places that a fraction, a NaN or a negative zero might reach. A routine's result goes by the routine's name. */
function fractionalPlaces(program: Program, scopes: Map<Routine, Scope>): Set<string> {
  const flows = new Map<string, string[]>();
  const flow = (inputs: string[], place: string | undefined): void => {
    for (const input of place ? inputs : []) {
      if (!flows.has(input)) flows.set(input, []);
      flows.get(input)?.push(place ?? "");
    }
  };
  const indirect = indirectRoutines(program);
  for (const [routine, scope] of scopes) {
    if (indirect.has(routine.name)) {
      for (const place of [routine.name, ...routine.parameters.map(({ name }) => scope.place(name))]) {
        flow([FRACTIONAL], place);
      }
    }
    for (const line of routine.body) {
      const assignment = line.match(ASSIGNMENT);
      if (assignment) flow(scope.inputs(assignment[4]), scope.place(assignment[3]));
      const returned = line.match(/^ *return (.*);$/)?.[1];
      if (returned) flow(scope.inputs(returned), routine.name);
      const call = callIn(line);
      for (const [index, { name }] of program.routines.get(call?.callee ?? "")?.parameters.entries() ?? []) {
        flow(scope.inputs(call?.args[index] ?? ""), `${call?.callee} ${name}`);
      }
      // Written in some other way: through its address, or in the middle of a line.
      const rest = assignment ? assignment[4] : line;
      for (const written of rest.match(/(?<=&)[\w>-]+|[\w>-]+(?= [-+*/]?= )/g) ?? []) {
        flow([FRACTIONAL], scope.place(written));
      }
    }
  }
  return reachable([FRACTIONAL], (place) => flows.get(place) ?? []);
}

function narrowBody(routine: Routine, scope: Scope, fractional: Set<string>, variants: Set<string>): string[] {
  const isInteger = (expression: string): boolean => !scope.inputs(expression).some((place) => fractional.has(place));
  const isFractional = (argument: string): boolean =>
    (scope.place(argument) !== undefined || /^(-?\d|NAN|INFINITY)/.test(argument)) && !isInteger(argument);
  return routine.body.map((original) => {
    const line = original.replace(/^( *)double (\w+)/, (whole, indent, name) =>
      isInteger(name) ? `${indent}int64_t ${name}` : whole,
    );
    const call = callIn(line);
    if (call?.callee.startsWith("sc")) {
      const hasVariant = variants.has(call.callee) && !call.args.some(isFractional);
      return printCall({ ...call, callee: hasVariant ? `${call.callee}_int` : call.callee });
    }
    const [, start, value] = line.match(/^( *(?:\w+ )?[\w>-]+ = | *return )(.*);$/) ?? [];
    if (value !== undefined && isInteger(value)) return `${start}${value.replace(/^\(double\)|\.0$/, "")};`;
    if (/^\w+( [<>=!]=? \w+)?$/.test(value ?? "?") || /^ *\w+ \w+;$/.test(line)) return line;
    // In any other expression an integer acts as the double that it was.
    const widen = (code: string): string =>
      code.replace(/\bsc_\w+(->sc_fld_\w+)?/g, (name) => {
        const isNumber = scope.types.get(name) === "double";
        return isNumber && isInteger(name) ? `(double)${name}` : name;
      });
    return value === undefined ? widen(line) : `${start}${widen(value)};`;
  });
}

/** `variants` names the runtime's functions that have a twin, NAME_int, for integer arguments. */
export function narrowIntegers(program: Program, variants: Set<string>): void {
  for (const routine of program.routines.values())
    rewrite(routine, OPEN_SLICE, (_, start, _end, call) => `${start}${PAST_ANY_STRING}${call}`);
  const nameField = fieldNamer(program);
  const scopes = new Map([...program.routines.values()].map((routine) => [routine, new Scope(routine, nameField)]));
  const fractional = fractionalPlaces(program, scopes);
  const numberFields = new Set<string>(program.head.match(/(?<=double )sc_fld_\w+(?=;)/g));
  for (const [, field] of surroundings(program).matchAll(
    /->(sc_fld_\w+) = (?!0|NULL|false|\(|sc_|scr_\w+_(retain|new))/g,
  )) {
    if (numberFields.has(field)) throw new Error(`one of scriptc's helpers sets the number ${field}`);
  }

  program.head = program.head.replace(STRUCT, (_, start: string, name: string, fields: string) => {
    const narrow = (whole: string, field: string): string =>
      fractional.has(nameField(`${name} *`, field)) ? whole : `int64_t ${field};`;
    return start + fields.replace(/double (sc_fld_\w+);/g, narrow);
  });
  for (const [routine, scope] of scopes) {
    routine.body = narrowBody(routine, scope, fractional, variants);
    if (routine.result === "double" && !fractional.has(routine.name)) routine.result = "int64_t";
    for (const parameter of routine.parameters) {
      if (!fractional.has(scope.place(parameter.name) ?? FRACTIONAL)) parameter.type = "int64_t";
    }
  }
}
