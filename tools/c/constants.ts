// Makes constant what never changes, so that start-up neither runs code nor dirties a page for it.
import { type Program, placeOfUse, reachable, statementsOf } from "./program.ts";
import { matchRun, replaceRuns, type Statement } from "./statement.ts";
import { match, NO_PLACE, Refusal, tokenize } from "./tokens.ts";

const LITERAL_TYPE = "struct { size_t rc; size_t len; size_t cap; char data[$size]; }";
const LITERAL = `static ${LITERAL_TYPE} $name = { SIZE_MAX, $length, $length, $text };`;
/** As runtime.ts has it. */
const LEAN_LITERAL_TYPE = "struct { size_t rc; uint32_t len; uint32_t cap; char data[$size]; }";
/** Without an alignment of its own, gcc would pad each to 32 bytes. */
export const FROZEN = "static const _Alignas(size_t)";

/** The bytes that a literal of scriptc's stands for, one character for each. */
function bytesOf(text: string): string {
  const byte = (_: string, code: string): string =>
    code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : code;
  return text.slice(1, -1).replace(/\\([0-7]{3}|["\\?])/g, byte);
}

function literalOf(bytes: string): string {
  const octal = (byte: string): string => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${bytes.replace(/["\\?]/g, "\\$&").replace(/[^ -~]/g, octal)}"`;
}

/** Gives each literal one byte for each character, as src/host/c/lean/strings.c has it. scriptc writes UTF-8. */
export function freezeLiterals(program: Program): void {
  for (const item of program.items.filter(({ name }) => name.startsWith("sc_lit_"))) {
    const refusal = (rule: string): Refusal => new Refusal(placeOfUse(program, item.name) ?? NO_PLACE, rule);
    const { text, length } = match(item.tokens, LITERAL) ?? {};
    if (!text || bytesOf(text).length !== Number(length)) throw refusal("the passes cannot read scriptc's literal");
    const bytes = Buffer.from(bytesOf(text), "latin1").toString("utf8");
    if ([...bytes].some((character) => character > "\xff")) {
      throw refusal("every string is a byte string, but this one has a character above U+00FF");
    }
    const [type, size] = [LEAN_LITERAL_TYPE.replace("$size", `${bytes.length + 1}`), bytes.length];
    item.tokens = tokenize(`${FROZEN} ${type} ${item.name} = { SIZE_MAX, ${size}, ${size}, ${literalOf(bytes)} };`);
  }
}

const NUMBER_CONSTANT = ["double $value = $$constant;", "$name = $value;"];
const STRING_CONSTANT = ["ScrStr *$value = scr_str_retain($$constant);", "scr_str_release($name);", "$name = $value;"];
const CONSTANT = /^((- )?\d\S*|\( ScrStr \* \) & sc_lit_\d+)$/;
const START_OF_INITIALIZER = ["bool $a = $loaded;", "if ($a) {", "return;", "}", "bool $b = true;", "$loaded = $b;"];

function isInitializer(name: string): boolean {
  return /^sc_f__x25_init_\d+$/.test(name);
}

/** The variable that the statement reads into a temporary, if that is all that it does. */
function readBy({ type, value }: Statement): string | undefined {
  return type ? (match(value, "$name") ?? match(value, "scr_str_retain($name)"))?.name : undefined;
}

/** Puts a module's constant numbers and strings where they are used. */
export function foldConstants(program: Program): void {
  const statements = statementsOf(program).filter((statement) => !readBy(statement));
  const helpers = program.items.filter(({ kind, name }) => kind === "helper" && name !== "sc_release_globals");
  const otherUses = [...statements, ...helpers].flatMap(({ tokens }) =>
    tokens.filter((name) => name.startsWith("sc_g_")),
  );
  const values = new Map<string, string>();
  for (const routine of [...program.routines.values()].filter(({ name }) => isInitializer(name))) {
    for (const patterns of [NUMBER_CONSTANT, STRING_CONSTANT]) {
      routine.body = replaceRuns(routine.body, patterns, ({ name, constant }, run) => {
        const isOnlyRead = otherUses.filter((other) => other === name).length === run.length - 1;
        if (!isOnlyRead || run[0].depth > 1 || !CONSTANT.test(constant)) return undefined;
        values.set(name, constant);
        return [];
      });
    }
  }
  for (const routine of program.routines.values()) {
    routine.body = routine.body.map((statement) => {
      if (!values.has(readBy(statement) ?? "")) return statement;
      return statement.withValue(statement.value.map((token) => values.get(token) ?? token).join(" "));
    });
  }
  dropEmptyInitializers(program);
  // A named function that is used as a value has a closure of its own, which is never counted.
  for (const item of program.items.filter(({ kind, name }) => kind === "data" && name.startsWith("sc_fc_"))) {
    item.tokens = [...tokenize(FROZEN), ...item.tokens.slice(1)];
  }
}

/** Removes the initializers of the modules that have nothing left to set up. */
function dropEmptyInitializers({ routines }: Program): void {
  const imported = ({ tokens }: Statement): string => match(tokens, "$name();")?.name ?? "something else";
  const work = (name: string): string[] =>
    (routines.get(name)?.body ?? []).slice(START_OF_INITIALIZER.length).map(imported);
  const isPlain = (name: string): boolean =>
    isInitializer(name) && matchRun(routines.get(name)?.body ?? [], 0, START_OF_INITIALIZER) !== undefined;
  const empty = new Set(
    [...routines.keys()].filter((name) => isPlain(name) && [...reachable([name], work)].every(isPlain)),
  );
  for (const name of empty) routines.delete(name);
  for (const routine of routines.values())
    routine.body = routine.body.filter((statement) => !empty.has(imported(statement)));
}
