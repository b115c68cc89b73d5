// Makes constant what never changes, so that start-up neither runs code nor dirties a page for it.
import { type Program, reachable, rewrite, routinesNamedIn } from "./program.ts";

const LITERAL = /^static (struct \{.*char data\[)\d+(\]; \} sc_lit_\d+ =\n *\{ SIZE_MAX), \d+, \d+, (".*") \};$/gm;
const UTF8_PAIR = /\\\\|\\(30[23])\\([0-7]{3})|\\[23][0-7]{2}/g;

/** One byte for each character, as src/host/runtime/strings.c has it. scriptc writes UTF-8, in octal. */
function narrowed(literal: string): string {
  return literal.replace(UTF8_PAIR, (sequence, lead?: string, trail?: string) => {
    if (sequence === "\\\\") return sequence;
    if (!lead || !trail)
      throw new Error(`${literal.slice(0, 80)} is not a byte string: it has a character above U+00FF`);
    return `\\${(Number.parseInt(trail, 8) + (lead === "303" ? 64 : 0)).toString(8)}`;
  });
}

export function freezeLiterals(program: Program): void {
  program.head = program.head
    .replace(LITERAL, (_, type: string, name: string, literal: string) => {
      const bytes = narrowed(literal);
      const size = bytes.replace(/\\([0-7]{3}|.)/g, "x").length - 2;
      return `static const ${type}${size + 1}${name}, ${size}, ${size}, ${bytes} };`;
    })
    .replace(/^static ScrUnion sc_unit_/gm, "static const ScrUnion sc_unit_");
}

const NUMBER_CONSTANT = /^ {2}double (sc_t\d+) = (-?\d[\d.e+]*);\n {2}(sc_g_\w+) = \1;$/gm;
const STRING_CONSTANT =
  /^ {2}ScrStr \*(sc_t\d+) = scr_str_retain\((.*sc_lit_\d+)\);\n.*release.*\n {2}(sc_g_\w+) = \1;$/gm;

function isInitializer(name: string): boolean {
  return /^sc_f__x25_init_\d+$/.test(name);
}

/** Puts a module's constant numbers and strings where they are used. */
export function foldConstants(program: Program): void {
  const routines = [...program.routines.values()];
  const assigned = routines.flatMap(({ body }) => body.flatMap((line) => line.match(/sc_g_\w+(?= = )/g) ?? []));
  const values = new Map<string, string>();
  const fold = (statements: string, _: string, value: string, name: string): string => {
    if (assigned.indexOf(name) !== assigned.lastIndexOf(name)) return statements;
    values.set(name, value);
    return "";
  };
  for (const routine of routines.filter(({ name }) => isInitializer(name))) {
    rewrite(routine, NUMBER_CONSTANT, fold);
    rewrite(routine, STRING_CONSTANT, fold);
  }
  for (const routine of routines) {
    routine.body = routine.body.map((line) => line.replace(/\bsc_g_\w+/g, (name) => values.get(name) ?? name));
  }
}

const BOOKKEEPING = /_x25_loaded|^ *(if \(sc_t0\) \{|bool sc_t1 = true;|return;|\}|sc_f__x25_init_\d+\(\);)$/;

/** Removes the initializers of the modules that have nothing left to set up. */
export function dropEmptyInitializers({ routines }: Program): void {
  const imports = (name: string): string[] => routinesNamedIn(routines.get(name)?.body.join("\n") ?? "");
  const onlyImports = (name: string): boolean =>
    isInitializer(name) && (routines.get(name)?.body.every((line) => BOOKKEEPING.test(line)) ?? false);
  const empty = new Set(
    [...routines.keys()].filter((name) => onlyImports(name) && [...reachable([name], imports)].every(onlyImports)),
  );
  for (const name of empty) routines.delete(name);
  for (const routine of routines.values()) {
    routine.body = routine.body.filter((line) => !empty.has(routinesNamedIn(line)[0]));
  }
}
