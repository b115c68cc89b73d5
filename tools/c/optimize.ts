import { dropIdleReleases, dropIdleTests } from "./bookkeeping.ts";
import { appendInPlace, borrow } from "./borrow.ts";
import { simplifyCharacters } from "./characters.ts";
import { markColdCode } from "./cold-code.ts";
import { foldConstants, freezeLiterals } from "./constants.ts";
import { simplifyExceptions } from "./exceptions.ts";
import { narrowIntegers } from "./integers.ts";
import { type Program, parseProgram } from "./program.ts";
import { clearStaleVariables } from "./stale-variables.ts";
import { Refusal } from "./tokens.ts";
import { unboxUnions } from "./unions.ts";

/**
 * scriptc's C, made fit for the lean runtime, whose code is `replacements`.
 * `without` names passes to leave out, so as to measure them or to find the one at fault.
 */
export function optimize(code: string, replacements: string, without: string[] = []): Program {
  const variants = new Set(replacements.match(/\w+(?=_int\()/g));
  const passes = new Map<string, (program: Program) => void>([
    ["constants", foldConstants],
    ["exceptions", simplifyExceptions],
    ["append", appendInPlace],
    ["borrow", borrow],
    ["releases", dropIdleReleases],
    ["null-tests", dropIdleTests],
    ["integers", (program) => narrowIntegers(program, variants)],
    ["characters", simplifyCharacters],
    ["cold-code", markColdCode],
  ]);
  const stranger = without.find((name) => !passes.has(name));
  if (stranger) throw new Refusal("WITHOUT", `${stranger} is none of ${[...passes.keys()].join(", ")}`);

  const program = parseProgram(code);
  clearStaleVariables(program);
  freezeLiterals(program);
  for (const [name, pass] of passes) if (!without.includes(name)) pass(program);
  unboxUnions(program);
  return program;
}
