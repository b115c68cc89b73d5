// scriptc throws by a flag that every caller tests. Most of those tests are for mistakes that only a bug could make,
// such as reading a property of undefined. This makes those end the process, and removes the tests that cannot fire.
import { CallGraph, UNKNOWN } from "./calls.ts";
import { type Program, reachable, reversed } from "./program.ts";
import { matchRun, replaceRuns, type Statement } from "./statement.ts";
import { match } from "./tokens.ts";

/** The test, one statement that leaves, and the closing brace. */
const CHECK = ["if (scr_exc_pending()) {", "$$_;", "}"];

/** The test of a value that may be undefined, the branch that throws, and the branch that reads it. */
const GUARDED_READ = [
  "$type *$result;",
  "if ($isUndefined) {",
  ...["double $_ = $_;", "ScrStr *$code = scr_str_retain($$_);", "ScrStr *$message = scr_str_retain($$_);"],
  "$type *$none = (scr_throw_node_coded($_, $code, $message), ($type *)NULL);",
  ...CHECK,
  ...["$result = $none;", "scr_str_release($code);", "scr_str_release($message);"],
  "}",
  "else {",
  "ScrUnion *$box = $$source;",
  "$type *$value = $retain(($type *)scr_union_peek($box));",
  ...["$result = $value;", "scr_union_release($box);"],
  "}",
];

/** The body of a routine that gives the T of a `T | undefined`, or throws. */
const NARROWER = [
  ...["ScrUnion *$a = scr_union_retain($union);", "bool $isWrong = $a->tag == $tag;", "scr_union_release($a);"],
  "if ($isWrong) {",
  ...["ScrStr *$text = scr_str_retain($$_);", "ScrError *$error = scr_error_new($_, $text);"],
  ...["scr_throw_obj($error, $$_);", "scr_str_release($text);", "scr_union_release($union);", "return NULL;"],
  "}",
  ...["ScrUnion *$b = scr_union_retain($union);", "$type *$value = $retain(($type *)scr_union_peek($b));"],
  ...["scr_union_release($b);", "scr_union_release($union);", "return $value;"],
];

/** After a throw, what the unwound functions held is leaked. Throws are few, and their clean-up is half of the code. */
function dropUnwinding({ routines }: Program): void {
  for (const routine of routines.values()) {
    let unwinding = false;
    routine.body = routine.body.filter((statement) => {
      if (unwinding && statement.released) return false;
      unwinding = match(statement.tokens, CHECK[0]) !== undefined;
      return true;
    });
  }
}

function trapIf(condition: string, site: Statement): Statement[] {
  return [site.becomes(`if (${condition}) {`), site.becomes("read_of_undefined();", 1), site.becomes("}")];
}

/** Reads each `T | undefined` that must be a T in line, where its counts may cancel out. */
function trapUndefined({ routines }: Program): void {
  const read = (site: Statement, { type, result, retain, box }: Record<string, string>): Statement[] => [
    site.becomes(`${type} *${result} = ${retain}((${type} *)scr_union_peek(${box}));`),
    site.becomes(`scr_union_release(${box});`),
  ];
  for (const routine of routines.values()) {
    routine.body = replaceRuns(routine.body, GUARDED_READ, (found, [site]) => [
      ...trapIf(found.isUndefined, site),
      site.becomes(`ScrUnion *${found.box} = ${found.source};`),
      ...read(site, found),
    ]);
    routine.body = replaceRuns(routine.body, ["$type *$result = $callee($box);", ...CHECK], (call, [site]) => {
      const body = call.callee.startsWith("sc_f__x25_union_narrow_") ? routines.get(call.callee)?.body : undefined;
      const narrower = body && matchRun(body, 0, NARROWER);
      return (
        narrower && [...trapIf(`${call.box}->tag == ${narrower.tag}`, site), ...read(site, { ...narrower, ...call })]
      );
    });
  }
}

/** These throw only if a length or an offset is out of range. */
const RANGE_CHECKED = /^scr_(bytes_(?!release|retain)|dataview_new|arr_set_len)/;
const USES_FLAG = /^scr_(exc_|throw_|rethrow)/;

function dropNeedlessChecks(program: Program): void {
  const graph = new CallGraph(program);
  /** The routines by which the flag may be set when a statement that scriptc has checked has run, or UNKNOWN. */
  const causesOfCheck = (checked: Statement | undefined): string[] => {
    const called = checked ? graph.calledBy(checked) : [];
    if (called.some((name) => graph.callees.has(name))) return called;
    return called.length === 1 && RANGE_CHECKED.test(called[0]) ? [] : [UNKNOWN];
  };
  const causes = new Map(graph.callees);
  for (const { name, body } of program.routines.values()) {
    const causesAt = (statement: Statement, at: number): string[] =>
      matchRun(body, at, CHECK) ? causesOfCheck(body[at - 1]) : graph.calledBy(statement);
    causes.set(name, [...new Set(body.flatMap(causesAt))]);
  }
  const origins = [...causes.values()].flat().filter((name) => USES_FLAG.test(name));
  const throwing = reachable([UNKNOWN, ...origins], reversed(causes));
  for (const routine of program.routines.values()) {
    routine.body = replaceRuns(routine.body, ["$$_;", ...CHECK], (_, [checked, check]) => {
      const found = causesOfCheck(checked);
      if (found.some((name) => throwing.has(name))) return undefined;
      return found.length > 0 ? [checked] : [checked, check.becomes("require_no_exception();")];
    });
  }
}

export function simplifyExceptions(program: Program): void {
  dropUnwinding(program);
  trapUndefined(program);
  dropNeedlessChecks(program);
}
