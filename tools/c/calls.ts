// Who calls whom. This is all that the passes know of scriptc's runtime and helpers: any other call is UNKNOWN.
import type { Program } from "./program.ts";
import type { Statement } from "./statement.ts";
import { isName, match, type Tokens } from "./tokens.ts";

/** Stands for code that may do anything. */
export const UNKNOWN = "unknown";

function anyOf(alternatives: string): RegExp {
  return new RegExp(`^(${alternatives.trim().split(/\s+/).join("|")})$`);
}

export const RETAINER = anyOf(String.raw`scr_[a-z]+_retain sc_r?retain_\w+`);
/** These may take an element out of an array. */
export const REMOVER = anyOf("scr_arr_(set_(ref|undefined|len)|(pop|shift)_state|splice|delete)");
/** These run none of the program's code, and store in no field. Nor do they change a string, except by concat. */
const RUNTIME = anyOf(String.raw`
  scr_[a-z]+_(retain|release)(_v)? sc_r?(retain|release|new|trace|gcfree)_\w+ sc_bytes_\w+ host_\w+ retain_fn
  scr_arr_(new|new_ref|len|has|state|next_present|join|slice|reverse|concat_copy|push_spread|set_f64|set_bool)
  scr_arr_(get|peek|push|includes|index_of)_(ref|f64|bool)
  scr_map_(new|size|(has|get|set|delete|iter)_\w+) scr_set_to_arr_(str|f64)
  scr_str_(eq|cmp|concat|utf16_len|char_at|char_code_at|slice|substring|repeat|split_limit|pad_start|pad_end)
  scr_str_(includes|(starts|ends)_with(_from)?|index_of|last_index_of(_from)?|from_char_code_one)
  scr_bytes_(new|from_str|to_str(_range)?|subarray|copy_into|set_from|index_of_num) scr_dataview_new
  scr_union_(peek|(new|get)_(ref|f64|bool)) scr_box_(new|new_obj|(get|set)_(ref|f64|bool)) scr_closure_new
  scr_bit_[a-z]+ scr_math_(min|max) scr_(f64|bool)_to_scrstr fabs floor ceil trunc fmod isnan isfinite sizeof
  scr_exc_(pending|take) scr_throw_(obj|node_coded|error_msg_code) scr_rethrow scr_error_(new|init) scr_caught_instanceof
  read_of_undefined require_no_exception`);
/** Helpers that store nothing themselves: a method or a function as a value, and a union's equality, text and truth. */
const GO_BETWEEN = anyOf(String.raw`sc_(vm|w|ue|us|ut)_\w+`);
/** A parenthesis after one of these and its own parenthesis is a cast's operand, not a call. */
const TYPE_END = anyOf(String.raw`\* void double bool size_t u?int\d+_t`);

export class CallGraph {
  /** The functions that each routine and each known helper may call. */
  readonly callees = new Map<string, string[]>();
  private readonly found = new Map<Statement, string[]>();
  private readonly defined: Set<string>;
  /** What the tables of virtual methods hold, and what may be in a closure. */
  private readonly methods: string[];
  private readonly values: string[];

  constructor({ items, routines }: Program) {
    const helpers = items.filter(({ kind }) => kind === "helper");
    this.defined = new Set([...routines.keys(), ...helpers.map(({ name }) => name)]);
    const asValues = (tokens: Tokens): string[] =>
      tokens.filter((token, at) => this.defined.has(token) && tokens[at + 1] !== "(" && !RUNTIME.test(token));
    const tables = items.filter(({ name }) => name.startsWith("sc_vtable_"));
    const others = [
      ...items.filter((item) => !tables.includes(item)),
      ...[...routines.values()].flatMap(({ body }) => body),
    ];
    this.methods = tables.flatMap(({ tokens }) => asValues(tokens));
    this.values = [...new Set(others.flatMap(({ tokens }) => asValues(tokens)))];
    for (const { name, tokens } of helpers) {
      if (!GO_BETWEEN.test(name)) continue;
      const usesFields = tokens.some((token) => token.startsWith("sc_fld_"));
      this.callees.set(name, usesFields ? [UNKNOWN] : this.calledIn(tokens.slice(tokens.indexOf("{"))));
    }
    for (const { name, body } of routines.values()) {
      this.callees.set(name, [...new Set(body.flatMap((statement) => this.calledBy(statement)))]);
    }
  }

  /** Each is a key of `callees`, a known function of the runtime, or UNKNOWN. */
  calledBy(statement: Statement): string[] {
    const called = this.found.get(statement) ?? (statement.isKnown ? this.calledIn(statement.value) : [UNKNOWN]);
    this.found.set(statement, called);
    return called;
  }

  private calledIn(tokens: Tokens): string[] {
    const named = tokens.flatMap((token, at): string[] => {
      if (tokens[at + 1] !== "(" || /^(if|switch|return|scr_trap)$/.test(token)) return [];
      if (token === ")" && tokens[at - 1] === "fn") return this.values;
      if (token === ")") return TYPE_END.test(tokens[at - 1]) ? [] : [UNKNOWN];
      if (token === "]") return [UNKNOWN];
      if (token === "memcpy" && match(tokens.slice(at + 2, at + 5), "&$_,")) return [];
      if (!isName(token) || (tokens[at + 2] === "*" && tokens[at + 3] === ")")) return [];
      return token.startsWith("sc_vs") ? this.overrides(token) : [token];
    });
    const isOurs = (name: string): boolean =>
      this.defined.has(name) && (name.startsWith("sc_f_") || GO_BETWEEN.test(name));
    return named.map((name) => (isOurs(name) || RUNTIME.test(name) || REMOVER.test(name) ? name : UNKNOWN));
  }

  private overrides(slot: string): string[] {
    const found = this.methods.filter((name) => name.endsWith(slot.replace(/^sc_vs\d*/, "")));
    return found.length > 0 ? found : [UNKNOWN];
  }
}
