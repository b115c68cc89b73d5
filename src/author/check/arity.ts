// arity: an arm that does not take its option's value, or takes one that there is not.
import { Arity } from "../../scan/arity.ts";
import type { Arm } from "../../script/find/arms.ts";
import type { Declared } from "../../script/find/declarations.ts";
import type { Names } from "../../script/find/names.ts";
import { Method, type Parser } from "../../script/find/parsers.ts";
import { refuses } from "../../script/find/refusals.ts";
import { UNTOLD } from "../../script/find/shifts.ts";
import { Syntax } from "../../script/syntax/tree.ts";
import { variableIn } from "../../script/syntax/words.ts";
import { nearest } from "../../usage/suggest.ts";
import type { Findings } from "./findings.ts";

export function checkArity(names: Names, parser: Parser, findings: Findings): void {
  const strays = mindsStrayWord(names, parser);
  for (const arm of parser.arms) {
    if (parser.method === Method.Getopts) checkValueOfGetopts(names, parser, arm, findings);
    else if (parser.method === Method.Getopt) checkShifts(parser, arm, strays, findings);
    else if (strays) checkShiftsByHand(parser, arm, findings);
  }
}

function declaredIn(parser: Parser, arm: Arm): Declared[] {
  return arm.names
    .filter((name: string): boolean => parser.declared.byName.has(name))
    .map((name: string): Declared => parser.declared.byName.get(name)!);
}

/** Only an arm that alone sees its option, in a loop that shifts. */
function countsShifts(parser: Parser, arm: Arm): boolean {
  if (parser.loop!.node.kind !== Syntax.While || parser.loop!.counter !== "" || arm.names.length === 0) return false;
  if (arm.ends || arm.breaks || arm.skipsNext || arm.shifts.most >= UNTOLD || arm.shifts.most === 0) return false;
  return parser.armsFor(arm.names[0]!).length === 1;
}

/** Whether a value that is not shifted does harm. If not, the loop passes over it in its next turn. */
function mindsStrayWord(names: Names, parser: Parser): boolean {
  return parser.defaultArms.some(
    (arm: Arm): boolean =>
      arm.branch.patterns.includes("*") && (arm.breaks || (arm.ends && refuses(names, parser, arm))),
  );
}

function checkShifts(parser: Parser, arm: Arm, strays: boolean, findings: Findings): void {
  if (!countsShifts(parser, arm)) return;
  for (const option of declaredIn(parser, arm)) {
    const name = option.name;
    if (option.arity !== Arity.Flag && arm.shifts.most < 2 && (arm.read !== undefined || strays)) {
      const even = option.arity === Arity.Optional ? " (getopt gives an empty one if there is none)" : "";
      findings.warn(
        arm.branch.node,
        "arity",
        `${name} takes a value${even}, but its arm does not shift it, so the value is then read as an option; shift once more`,
      );
    } else if (option.arity === Arity.Flag && arm.shifts.least >= 2) {
      findings.warn(
        arm.branch.node,
        "arity",
        `${name} is declared as a flag, but its arm takes the next word too; put a colon after it, or shift once less`,
      );
    } else if (
      option.arity === Arity.Flag &&
      arm.stores &&
      arm.names.length <= 2 &&
      !arm.usesWord &&
      declaredIn(parser, arm).every((each: Declared): boolean => each.arity === Arity.Flag)
    ) {
      findings.warn(
        arm.branch.node,
        "arity",
        `${name} is declared as a flag, but its arm reads a value; put a colon after it`,
      );
    }
  }
}

function checkShiftsByHand(parser: Parser, arm: Arm, findings: Findings): void {
  if (
    !countsShifts(parser, arm) ||
    !arm.stores ||
    arm.shifts.most >= 2 ||
    arm.open.length > 0 ||
    arm.read!.text !== "2"
  )
    return;
  findings.warn(
    arm.branch.node,
    "arity",
    `the arm of ${arm.names[0]!} reads $2 but does not shift it, so the value is then read as an argument of its own; shift once more`,
  );
}

function checkValueOfGetopts(names: Names, parser: Parser, arm: Arm, findings: Findings): void {
  const options = declaredIn(parser, arm);
  if (options.length === 0 || options.length < arm.branch.patterns.length || arm.skipsNext) return;
  const name = options[0]!.name;
  if (options.every((each: Declared): boolean => each.arity === Arity.Flag)) {
    if (arm.stores && arm.read!.operator === "" && !arm.ends && !parser.declared.isPartial)
      findings.warn(
        arm.branch.node,
        "arity",
        `${name} is declared as a flag, but its arm reads $OPTARG, which is then empty; put a colon after it`,
      );
  } else if (arm.read === undefined && arm.shifts.most === 0) {
    for (const word of names.script.all(Syntax.Word, arm.branch.body)) {
      const read = variableIn(word);
      const isMisspelt =
        read !== "OPTARG" && nearest(read, ["OPTARG"]) !== "" && names.assignments.of(read).length === 0;
      const isOther = read === "OPTIND" || (read === "2" && parser.declared.options.length > 2);
      if (isMisspelt || (isOther && names.script.parentOf(word).kind === Syntax.Assignment))
        findings.warn(
          arm.branch.node,
          "arity",
          `${name} takes a value, but its arm reads $${read}; the value is in $OPTARG`,
        );
    }
  }
}
