// Removes work that scriptc does for the general case, and that this program and its runtime have no use for.
import { isRelease, type Program, rewrite, rewriteAll } from "./program.ts";

const STAGED_PUSH =
  /^( *)ScrArr \*(\w+) = scr_arr_new.*\n\1(sc_l_\w*arrayItems\w*) = \2;\n((?:\1.*\n)*?)\1double (\w+) = scr_arr_push_spread\((\w+), \w+\);\n/gm;

/** To push what may be undefined, scriptc appends it to an array of its own first. Here that array is the target. */
export function pushInPlace({ routines }: Program): void {
  for (const routine of routines.values()) {
    rewrite(routine, STAGED_PUSH, (whole, indent, _new, items, filling, length, target) => {
      const calls = filling.match(/\bsc_f_(?!_x25_union_narrow)|scr_arr_(push|set_ref|new)/g) ?? [];
      const isOneElement = calls.join() === "scr_arr_set_ref";
      if (!isOneElement) return whole;
      return `${indent}${items} = scr_arr_retain(${target});\n${filling}${indent}double ${length} = scr_arr_len(${target});\n`;
    });
  }
}

const FIELD_STORE = /^ {2}\w+ \*(\w+) = \w+->(\w+);\n( {2}\w+->\2 = \w+;\n) {2}\w+\(\1\);\n/gm;
/** The process ends when these return. */
const LAST_ROUTINE = /_(runUsage|parseArguments)$/;

/** A field that a constructor sets for the first time holds nothing, and at the end the kernel frees everything. */
export function dropIdleReleases({ routines }: Program): void {
  for (const routine of routines.values()) {
    if (LAST_ROUTINE.test(routine.name)) routine.body = routine.body.filter((line) => !isRelease(line));
    if (!routine.name.endsWith("_constructor")) continue;
    const code = routine.body.join("\n");
    const isSetOnce = (field: string): boolean => code.split(`->${field} = `).length === 2;
    const isOwn = (store: string): boolean =>
      new RegExp(String.raw`\*${store.match(/\w+/)?.[0]} = (\w+\()?sc_l_this_0\b`).test(code);
    rewrite(routine, FIELD_STORE, (whole, _old, field, store) => (isSetOnce(field) && isOwn(store) ? store : whole));
  }
}

const CONTAINER = /\bscr_(arr_new_ref|map_new|box_new_obj)\(.*/g;

/** The lean runtime retains every type alike, and traces nothing. No object of a class is a constant. */
export function dropUnusedCallbacks(program: Program): void {
  rewriteAll(program, (code) =>
    code
      .replace(CONTAINER, (call) => call.replace(/&\w+_retain_v|&sc_r?retain_\w+/g, "NULL"))
      .replace(/&(sc_r?trace_\w+|scr_\w+_trace_v)\b/g, "NULL")
      .replace(/(?<=if \(!?o) (&& o->rc != SIZE_MAX|\|\| o->rc == SIZE_MAX)/g, "")
      .replace(/if \((o->\w+)\) (?=scr_\w+_release\(\1\))/g, ""),
  );
}
