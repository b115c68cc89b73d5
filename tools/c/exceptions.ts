// scriptc throws by a flag that every caller tests. Most of those tests are for mistakes that only a bug could make,
// such as reading a property of undefined. This makes those end the process, and removes the tests that cannot fire.
import { callIn, isRelease, type Program, type Routine, reachable, rewrite, routinesNamedIn } from "./program.ts";

const CHECK = "if (scr_exc_pending()) {";
/** The test of a value that may be undefined, and the branch that reads it. */
const GUARDED_READ =
  /^( *)\w+ \*(sc_t\d+);\n\1if \((\w+)\) \{\n(?:.*\n){3}.*scr_throw_node_coded.*\n(?:\1 .*\n)*\1\} else \{\n(.*)\n *(\w+ \*)(sc_t\d+)( = .*scr_union_peek.*)\n *\2 = \6;\n(.*)\n\1\}$/gm;
const NARROWER = /^.*\n.*->(tag == \d+);\n(?:.*\n){2}(?: {4}.*\n)+ {2}\}\n.*\n.* = (\w+\(\(\w+ \*\))scr_union_peek/;

/** After a throw, what the unwound functions held is leaked. Throws are few, and their clean-up is half of the code. */
export function dropUnwinding({ routines }: Program): void {
  for (const routine of routines.values()) {
    let unwinding = false;
    routine.body = routine.body.filter((line) => {
      if (unwinding && isRelease(line)) return false;
      unwinding = line.endsWith(CHECK);
      return true;
    });
  }
}

/** Reads each `T | undefined` that must be a T in line, where its counts may cancel out. */
export function trapUndefined({ routines }: Program): void {
  const narrower = (name: string): RegExpMatchArray | null | undefined =>
    name.includes("_x25_union_narrow_") ? routines.get(name)?.body.join("\n").match(NARROWER) : undefined;
  for (const routine of routines.values()) {
    rewrite(routine, GUARDED_READ, (_, indent, result, isUndefined, box, type, _value, read, release) =>
      [`if (${isUndefined}) read_of_undefined();`, box.trim(), type + result + read, release.trim()]
        .map((line) => indent + line)
        .join("\n"),
    );
    rewrite(
      routine,
      /^( *)(.* = )(sc_f_\w+)\((sc_t\d+)\);\n\1if \(scr_exc_pending.*\n.*\n\1\}$/gm,
      (whole, indent, start, name, box) => {
        const [, test, retain] = narrower(name) ?? [];
        if (!test) return whole;
        return [
          `if (${box}->${test}) read_of_undefined();`,
          `${start}${retain}scr_union_peek(${box}));`,
          `scr_union_release(${box});`,
        ]
          .map((line) => indent + line)
          .join("\n");
      },
    );
  }
}

const UNKNOWN = "unknown";
/** These throw only if a length or an offset is out of range. */
const RANGE_CHECKED = /^scr_(bytes_(?!release)|dataview_new|arr_set_len)/;

/** The routines that may have set the flag when this statement has run, or UNKNOWN. */
function throwers(statement: string, { routines }: Program): string[] {
  const method = statement.match(/->sc_vs(_\w+)\(/)?.[1];
  if (method) return [...routines.keys()].filter((name) => name.endsWith(method));
  const callee = callIn(statement)?.callee ?? "";
  if (routines.has(callee)) return [callee];
  return RANGE_CHECKED.test(callee) ? [] : [UNKNOWN];
}

function checkedStatements({ body }: Routine): Map<number, string> {
  const statements = new Map<number, string>();
  for (const [at, line] of body.entries()) {
    // The test, one statement that leaves, and the closing brace.
    if (line.endsWith(CHECK) && body[at + 2].trim() === "}") statements.set(at, body[at - 1]);
  }
  return statements;
}

export function dropNeedlessChecks(program: Program): void {
  const callers = new Map<string, string[]>();
  for (const routine of program.routines.values()) {
    const checked = checkedStatements(routine);
    const causes = routine.body.flatMap((line, at) => {
      const statement = checked.get(at);
      if (statement !== undefined) return throwers(statement, program);
      return /scr_(exc_|throw|rethrow)/.test(line) ? [UNKNOWN] : routinesNamedIn(line);
    });
    for (const cause of new Set(causes)) callers.set(cause, [...(callers.get(cause) ?? []), routine.name]);
  }
  const throwing = reachable([UNKNOWN], (name) => callers.get(name) ?? []);
  for (const routine of program.routines.values()) {
    for (const [at, statement] of [...checkedStatements(routine)].reverse()) {
      const causes = throwers(statement, program);
      const trap = routine.body[at].replace(CHECK, "require_no_exception();");
      if (!causes.some((name) => throwing.has(name))) routine.body.splice(at, 3, ...(causes.length > 0 ? [] : [trap]));
    }
  }
}
