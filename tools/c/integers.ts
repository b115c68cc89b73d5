// scriptc makes every number a double. This makes an int64_t of each variable, field, parameter and result that only
// ever gets small literals, lengths, typed arrays' elements, and sums, differences and small multiples of those.
// Past 2^53 the two would differ. So what multiplies itself stays a double, and what else might get there is checked.
import { RETAINER } from "./calls.ts";
import {
  exposedVariables,
  type FieldNamer,
  fieldNamer,
  indirectRoutines,
  type Program,
  type Routine,
  reachable,
  reversed,
  statementsOf,
  variableTypes,
} from "./program.ts";
import { replaceRuns, type Statement } from "./statement.ts";
import { match, replaceAll, splitAtCommas, type Tokens } from "./tokens.ts";

const FRACTIONAL = "fractional";
const SMALL_INTEGER = /^(0|(- )?[1-9]\d{0,9})(\.0)?$/;
/** A counter that goes by such steps stays small for as long as a process runs. */
const STEP = /^\d{1,2}(\.0)?$/;
/** A positive factor cannot make a negative zero. */
const STRIDE = /^[1-7]\.0$/;
/** `text.slice(from)` ends at infinity, which is no integer. */
const OPEN_SLICE = ["double $end = INFINITY;", "ScrStr *$_ = scr_str_slice($_, $_, $end);"];
const PAST_ANY_STRING = "9999999999.0";
/** Whatever their arguments are, these give integers. */
const INTEGER_RESULT = new RegExp(
  `^(${[
    "sc_bytes_get_(u8|[iu]32)(_u64)?|scr_bit_(and|or|xor|not|shl|shr|ushr)|scr_bytes_(copy_into|index_of_num)",
    "scr_arr_(len|state|index_of_ref)|scr_map_size|scr_str_(utf16_len|index_of|last_index_of(_from)?)",
  ].join("|")})$`,
);
/** The helpers that look at no field but those that hold references. */
const ONLY_REFERENCES = /^sc_(r?(release|trace|gcfree)|reld)_/;

/** The holders that a holder's value goes to. */
type Flow = (holder: string) => string[];
type IsInteger = (value: Tokens) => boolean;

/** The numbers of one routine. A holder is anything that holds one, by a name that is unique in the program. */
class Scope {
  readonly routine: Routine;
  readonly types: Map<string, string>;
  private readonly literals = new Map<string, string>();
  private readonly nameField: FieldNamer;
  private readonly integerCalls: Set<string>;

  constructor(routine: Routine, nameField: FieldNamer, integerCalls: Set<string>) {
    this.routine = routine;
    this.types = variableTypes(routine);
    this.nameField = nameField;
    this.integerCalls = integerCalls;
    for (const { type, variable = "", value } of routine.body) {
      if (type && value.length === 1) this.literals.set(variable, value[0]);
      else this.literals.delete(variable);
    }
    for (const variable of exposedVariables(routine.body)) this.literals.delete(variable);
  }

  holder(expression: Tokens): string | undefined {
    if (expression.length === 1) {
      return this.types.get(expression[0]) === "double" ? `${this.routine.name} ${expression[0]}` : undefined;
    }
    const { object, field } = match(expression, "$object->$field") ?? {};
    return field?.startsWith("sc_fld_") ? this.nameField(this.types.get(object), field) : undefined;
  }

  /** What the statement's value goes to. A routine's result goes by the routine's name. */
  target({ tokens, variable, store }: Statement): string | undefined {
    if (store) return this.holder([store.object, "->", store.field]);
    return tokens[0] === "return" ? this.routine.name : this.holder([variable ?? ""]);
  }

  /** The terms of a sum or a difference, or the factor of a small multiple twice over. */
  terms(value: Tokens): string[] {
    const [left, operator, right] = value.length === 3 ? value : [];
    if (operator === "+" || operator === "-") return [left, right];
    return operator === "*" && STRIDE.test(this.literals.get(right) ?? "") ? [left, left] : [];
  }

  isStep(term: string): boolean {
    return STEP.test(this.literals.get(term) ?? term);
  }

  /** The holders that must have integers for the expression to give one. */
  inputs(value: Tokens): string[] {
    if (SMALL_INTEGER.test(value.join(" ")) || this.isCount(value)) return [];
    const terms = this.terms(value);
    if (terms.length > 0) return terms.flatMap((term) => this.inputs([term]));
    const callee = (match(value, "$callee($$_)") ?? match(value, "$callee()"))?.callee;
    if (!callee) return [this.holder(value) ?? FRACTIONAL];
    if (/^scr_math_m(in|ax)$/.test(callee))
      return splitAtCommas(value.slice(2, -1)).flatMap((term) => this.inputs(term));
    return INTEGER_RESULT.test(callee) ? [] : [callee.startsWith("sc_f_") ? callee : FRACTIONAL];
  }

  private isCount(value: Tokens): boolean {
    if (match(value, "(double)$_->len") || /^sc_i\d+$/.test(match(value, "(double)$name")?.name ?? "")) return true;
    return this.integerCalls.has(match(value, "(double)$callee($$_)")?.callee ?? "");
  }
}

/** Each holder with the holders that it gets its values from. */
function flowsIn(scope: Scope, { routines }: Program, isIndirect: boolean): [string | undefined, string[]][] {
  const { name, parameters, body } = scope.routine;
  const unseen = [...exposedVariables(body), ...(isIndirect ? parameters.map(({ name }) => name) : [])];
  const flows = unseen.map((variable): [string | undefined, string[]] => [scope.holder([variable]), [FRACTIONAL]]);
  if (isIndirect) flows.push([name, [FRACTIONAL]]);
  for (const statement of body) {
    const { call, value } = statement;
    if (value.length > 0) flows.push([scope.target(statement), statement.isKnown ? scope.inputs(value) : [FRACTIONAL]]);
    for (const [index, parameter] of routines.get(call?.callee ?? "")?.parameters.entries() ?? []) {
      flows.push([`${call?.callee} ${parameter.name}`, scope.inputs(call?.args[index] ?? [])]);
    }
  }
  return flows;
}

/** A sum, a difference or a multiple that is more than a counter's step. */
interface Arithmetic {
  statement: Statement;
  target: string;
  terms: string[];
}

function arithmeticIn(scope: Scope): Arithmetic[] {
  return scope.routine.body.flatMap((statement) => {
    const [target, terms] = [scope.target(statement), scope.terms(statement.value)];
    if (!target || terms.length === 0 || terms.some((term) => scope.isStep(term))) return [];
    return { statement, target, terms: terms.map((term) => scope.holder([term]) ?? term) };
  });
}

/** Whether it feeds each of its own terms, as `n = n * 2` and `n = n + n` do, which soon outgrow any integer. */
function multipliesItself({ statement, target, terms }: Arithmetic, next: Flow): boolean {
  const later = reachable([target], next);
  return statement.value[1] !== "-" && terms.every((term) => later.has(term));
}

/** Lengths and counters stay below 2^44, and a result has three bits more at most. So the first three are safe. */
function mayPassExactRange(arithmetic: Arithmetic[], next: Flow): Set<Statement> {
  let deep = arithmetic;
  for (let safe = 0; safe < 3; safe++) {
    const results = reachable(
      deep.map(({ target }) => target),
      next,
    );
    deep = deep.filter(({ terms }) => terms.some((term) => results.has(term)));
  }
  return new Set(deep.map(({ statement }) => statement));
}

/** The statement's value, for the types that its holders now have. */
function narrowedValue({ value, call }: Statement, scope: Scope, isInteger: IsInteger, variants: Set<string>): string {
  // In any other expression an integer acts as the double that it was.
  const widened = (tokens: Tokens): string =>
    tokens.map((token) => (scope.holder([token]) && isInteger([token]) ? `(double)${token}` : token)).join(" ");
  if (call) {
    const isNoDouble = (argument: Tokens): boolean =>
      isInteger(argument) || (argument.length === 1 && !scope.holder(argument) && /^(sc_[tl]|SCR_)/.test(argument[0]));
    const hasVariant = variants.has(call.callee) && call.args.every(isNoDouble);
    const takesIntegers = hasVariant || call.callee.startsWith("sc_f_");
    const args = call.args.map((argument) =>
      takesIntegers && argument.length === 1 ? argument[0] : widened(argument),
    );
    return `${call.callee}${hasVariant ? "_int" : ""}(${args.join(", ")})`;
  }
  if (!isInteger(value)) return value.length === 3 && /^[<>=!]=?$/.test(value[1]) ? value.join(" ") : widened(value);
  return value.join(" ").replace(/^\( double \)|\.0$/g, "");
}

/** The names of the fields that are used other than by a plain read or store in a routine. They stay doubles. */
function unseenFields(program: Program): Set<string> {
  const unusualIn = ({ isKnown, tokens, value, call }: Statement): Tokens =>
    !isKnown ? tokens : match(value, "$_->$_") || RETAINER.test(call?.callee ?? "") ? [] : value;
  const around = program.items.filter(({ kind, name }) => kind !== "type" && !ONLY_REFERENCES.test(name));
  const tokens = [...around.flatMap(({ tokens }) => tokens), ...statementsOf(program).flatMap(unusualIn)];
  return new Set(tokens.filter((token) => token.startsWith("sc_fld_")));
}

/** `variants` names the runtime's functions that have a twin, NAME_int, for integer arguments. */
export function narrowIntegers(program: Program, variants: Set<string>): void {
  for (const routine of program.routines.values()) {
    routine.body = replaceRuns(routine.body, OPEN_SLICE, (_, [end, slice]) => [end.withValue(PAST_ANY_STRING), slice]);
  }
  const nameField = fieldNamer(program);
  const integerCalls = new Set(
    program.items.flatMap(({ tokens }) => match(tokens, "extern int32_t $name($$_);")?.name ?? []),
  );
  const scopes = [...program.routines.values()].map((routine) => new Scope(routine, nameField, integerCalls));
  const structures = program.items.filter(({ kind }) => kind === "type");
  const unseen = unseenFields(program);
  const doubles = structures.flatMap(({ name, tokens }) =>
    tokens.filter((token) => unseen.has(token)).map((field) => nameField(`${name} *`, field)),
  );
  const indirect = indirectRoutines(program);
  const flows = scopes.flatMap((scope) => flowsIn(scope, program, indirect.has(scope.routine.name)));
  const next: Flow = reversed(flows.filter((flow): flow is [string, string[]] => flow[0] !== undefined));
  const arithmetic = scopes.flatMap(arithmeticIn);
  const exploding = arithmetic.filter((step) => multipliesItself(step, next)).map(({ target }) => target);
  const fractional = reachable([FRACTIONAL, ...doubles, ...exploding], next);
  const risky = mayPassExactRange(arithmetic, next);

  for (const item of structures) {
    item.tokens = replaceAll(item.tokens, "double $field;", ({ field }) => {
      const isInteger = field.startsWith("sc_fld_") && !fractional.has(nameField(`${item.name} *`, field));
      return `${isInteger ? "int64_t" : "double"} ${field};`;
    });
  }
  for (const scope of scopes) {
    const { routine } = scope;
    const isInteger: IsInteger = (value) => !scope.inputs(value).some((holder) => fractional.has(holder));
    routine.body = routine.body.map((original) => {
      const hasNumbers = original.type === "double" || original.tokens.some((token) => scope.holder([token]));
      if (!original.isKnown || !(hasNumbers || variants.has(original.call?.callee ?? ""))) return original;
      const value = narrowedValue(original, scope, isInteger, variants);
      const statement = original.withValue(
        risky.has(original) && isInteger(original.value) ? `exact(${value})` : value,
      );
      const isNarrowed = statement.type === "double" && isInteger([statement.variable ?? ""]);
      return isNarrowed ? statement.becomes(["int64_t", ...statement.tokens.slice(1)]) : statement;
    });
    if (routine.result === "double" && !fractional.has(routine.name)) routine.result = "int64_t";
    for (const parameter of routine.parameters) if (isInteger([parameter.name])) parameter.type = "int64_t";
  }
}
