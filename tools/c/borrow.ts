// scriptc counts a reference each time that a value is read or passed. This removes the counts that cannot matter,
// because something else holds the value for the whole time.
import { RETAINER } from "./calls.ts";
import { Effects, ELEMENTS } from "./effects.ts";
import {
  exposedVariables,
  indirectRoutines,
  type Program,
  type Routine,
  statementsOf,
  variableTypes,
} from "./program.ts";
import { replaceRuns, type Statement } from "./statement.ts";
import { match, type Tokens, tokenize } from "./tokens.ts";

const TEMPORARY = /^sc_t\d+$/;
const FIELD_APPEND = [
  "ScrStr *$joined = scr_str_concat($_, $_);",
  "ScrStr *$old = $object->$field;",
  "$object->$field = $joined;",
  "scr_str_release($old);",
];

/** In `object.text += more` the field lets go first, so that the string can grow in place and not be copied. */
export function appendInPlace({ routines }: Program): void {
  for (const routine of routines.values()) {
    routine.body = replaceRuns(routine.body, FIELD_APPEND, (_, [join, read, store, release]) => [
      read,
      release,
      join,
      store,
    ]);
  }
}

function onlyReads({ isKnown, tokens, type, value }: Statement, name: string): boolean {
  const isRead = (at: number): boolean =>
    tokens[at + 1] === "->" ||
    (tokens[at - 1] === "(" && (RETAINER.test(tokens[at - 2]) || /^scr_union_(peek|get_)/.test(tokens[at - 2])));
  // To index a typed array, scriptc itself takes no count.
  const isAlias = type === "ScrBytes *" && TEMPORARY.test(tokens[2]) && value.length === 1;
  return isKnown && (isAlias || tokens.every((token, at) => token !== name || isRead(at)));
}

/** The function that releases this parameter, if the routine only reads it. */
function releaserOfReadOnly({ body }: Routine, name: string): string | undefined {
  const others = body.filter((statement) => statement.tokens.includes(name) && !onlyReads(statement, name));
  return others.every(({ released }) => released) ? others[0]?.call?.callee : undefined;
}

/** Whether the next statement follows the call, and each argument is a name, or one that is retained on the spot. */
function canReleaseAfter({ tokens, call }: Statement): boolean {
  const isPlain = (argument: Tokens): boolean =>
    argument.length === 1 || RETAINER.test(match(argument, "$retain($_)")?.retain ?? "");
  return tokens[0] !== "return" && tokens[0] !== "if" && (call?.args.every(isPlain) ?? false);
}

/** Moves the release of each read-only parameter to the callers, where it may cancel out. */
function borrowParameters(program: Program): void {
  const fixed = indirectRoutines(program);
  for (const statement of statementsOf(program)) {
    if (statement.call && !canReleaseAfter(statement)) fixed.add(statement.call.callee);
  }
  const releasers = new Map<string, (string | undefined)[]>();
  for (const routine of program.routines.values()) {
    if (fixed.has(routine.name)) continue;
    const found = routine.parameters.map(({ name }) => releaserOfReadOnly(routine, name));
    const borrowed = routine.parameters.filter((_, index) => found[index]).map(({ name }) => name);
    routine.body = routine.body.filter(({ released }) => !borrowed.includes(released ?? ""));
    releasers.set(routine.name, found);
  }
  for (const routine of program.routines.values()) {
    routine.body = routine.body.flatMap((statement) => {
      const found = releasers.get(statement.call?.callee ?? "");
      if (!statement.call || !found) return statement;
      const releases: Statement[] = [];
      const args = statement.call.args.map((argument, index) => {
        if (!found[index]) return argument.join(" ");
        if (argument.length === 1) releases.push(statement.becomes(`${found[index]}(${argument[0]});`));
        return argument.length === 1 ? argument[0] : argument[2];
      });
      return [statement.withValue(`${statement.call.callee}(${args.join(", ")})`), ...releases];
    });
  }
}

/** An expression that gives a value without a count, and the statement at which it was evaluated. */
interface Loan {
  source: Tokens;
  from: number;
}

/** Decides, in order, which temporaries of one routine need no count of their own. */
class Borrower {
  readonly loans = new Map<string, Loan>();
  private readonly body: Statement[];
  private readonly types: Map<string, string>;
  private readonly exposed: Set<string>;
  private readonly effects: Effects;

  constructor(routine: Routine, effects: Effects) {
    this.body = routine.body;
    this.types = variableTypes(routine);
    this.exposed = exposedVariables(routine.body);
    this.effects = effects;
    const assigned = new Set(this.body.filter(({ type }) => !type).map(({ variable }) => variable));
    for (const [from, statement] of this.body.entries()) {
      const [name, source] = [statement.variable ?? "", Borrower.sourceOf(statement)];
      if (!source || !TEMPORARY.test(name) || assigned.has(name) || this.exposed.has(name)) continue;
      if (this.canBorrow(name, { source, from })) this.loans.set(name, { source, from });
    }
  }

  private static sourceOf({ call }: Statement): Tokens | undefined {
    if (call?.callee === "scr_arr_get_ref") return tokenize(`scr_arr_peek_ref(${call.args.map((a) => a.join(" "))})`);
    return call && RETAINER.test(call.callee) ? call.args[0] : undefined;
  }

  private canBorrow(name: string, { source, from }: Loan): boolean {
    if (match(source, "(ScrStr *)&$name")?.name.startsWith("sc_lit_")) return true;
    let to = this.releaseAt(name, from);
    if (to < 0) return false;
    while (this.body[to].released) to--;
    return !this.isCountUsed(name, from, to) && this.holds(source, from, to);
  }

  /** A string whose count is 1 is appended to in place, and unknown code may do the like. */
  private isCountUsed(name: string, from: number, to: number): boolean {
    const usesCount = (statement: Statement): boolean =>
      this.effects.callsUnknown(statement) ||
      statement.tokens.some((token, at, tokens) => token === name && tokens[at - 2] === "scr_str_concat");
    return this.body
      .slice(from + 1, to + 1)
      .some((statement) => statement.tokens.includes(name) && usesCount(statement));
  }

  /** Where the block of this statement releases the temporary. -1 if it does not, as when it gives it away. */
  private releaseAt(name: string, from: number): number {
    const { depth } = this.body[from];
    for (let at = from + 1; at < this.body.length && this.body[at].depth >= depth; at++) {
      if (this.body[at].depth === depth && this.body[at].released === name) return at;
    }
    return -1;
  }

  /** Whether the expression keeps its value, and so keeps that alive, from one statement through another. */
  private holds(source: Tokens, from: number, to: number): boolean {
    if (source.length === 1) return this.variableHolds(source[0], from, to);
    const union = match(source, "($_ *)scr_union_peek($name)")?.name;
    if (union) return this.variableHolds(union, from, to);
    const { object, member } =
      match(source, "$object->$member") ?? match(source, "scr_arr_peek_ref($object, $_)") ?? {};
    if (!object || (member && !member.startsWith("sc_fld_")) || !this.variableHolds(object, from, to)) return false;
    const field = member ? this.effects.nameField(this.types.get(object), member) : ELEMENTS;
    return !this.body.slice(from, to + 1).some((statement) => this.effects.mayStore(statement, this.types, field));
  }

  private variableHolds(name: string, from: number, to: number): boolean {
    const loan = this.loans.get(name);
    if (loan) return this.holds(loan.source, loan.from, to);
    const statements = this.body.slice(from, to + 1);
    if (this.exposed.has(name) || statements.some(({ variable }) => variable === name)) return false;
    if (TEMPORARY.test(name)) return this.releaseAt(name, from) > to && !this.isCountUsed(name, from, to);
    // A release in a deeper block is on the way out of the variable's scope, as no assignment follows.
    const ends = ({ released, depth }: Statement): boolean => released === name && depth <= statements[0].depth;
    return name.startsWith("sc_l_") && !statements.some(ends);
  }
}

function borrowTemporaries(program: Program): void {
  const effects = new Effects(program);
  for (const routine of program.routines.values()) {
    const { loans } = new Borrower(routine, effects);
    routine.body = routine.body.flatMap((statement) => {
      const loan = loans.get(statement.variable ?? "");
      return loan ? statement.withValue(loan.source) : loans.has(statement.released ?? "") ? [] : statement;
    });
  }
}

export function borrow(program: Program): void {
  borrowParameters(program);
  borrowTemporaries(program);
}
