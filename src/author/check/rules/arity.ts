import { isAmong } from "../../../bytes/spacing.ts";
import { Arity } from "../../../scan/arity.ts";
import type { Arm } from "../../../script/find/arms.ts";
import type { Declared } from "../../../script/find/declarations.ts";
import type { HelpFound } from "../../../script/find/help.ts";
import { isTest, type Names } from "../../../script/find/names.ts";
import { Method, type Parser } from "../../../script/find/parsers.ts";
import { refuses } from "../../../script/find/refusals.ts";
import { UNTOLD } from "../../../script/find/shifts.ts";
import { type Node, type Script, Syntax } from "../../../script/syntax/tree.ts";
import { commandName, tokensIn } from "../../../script/syntax/words.ts";
import { Role } from "../../../usage/spec/parameter.ts";
import type { Spec } from "../../../usage/spec/spec.ts";
import { nearest } from "../../../usage/suggest.ts";
import { readHelp, type Survey } from "../../survey.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

/** Commands that surely do not end the script. */
const HARMLESS = ": true [ test echo printf export local declare readonly let unset";
const LONGEST_CONDITION = 200;

export function rule(): Rule {
  return {
    kind: "arity",
    summary: "A `case` branch takes more or fewer words than its option has.",
    explanation: `An option that takes a value needs a colon where it is declared, and its branch
must read the value and shift it. A flag must do neither. Otherwise the value is
empty or is read as another option, or the next argument is lost.`,
    bad: `#!/bin/sh
while getopts o option; do
  case $option in
    o) output=$OPTARG ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$output"`,
    good: `#!/bin/sh
while getopts o: option; do
  case $option in
    o) output=$OPTARG ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))
echo "$output"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  for (const parser of inspection.survey.parsers) checkArity(inspection.survey.names, parser, inspection);
  checkDroppedWords(inspection.survey, inspection);
}

function checkArity(names: Names, parser: Parser, inspection: Inspection): void {
  if (parser.loop === undefined) return;
  const selector = soleShifter(names, parser);
  // With no arm for it, a stray word would stay for ever.
  const strays = mindsStrayWord(names, parser) || (selector !== undefined && parser.defaultArms.length === 0);
  // Then an arm that keeps `$1` has meant to shift first.
  const shiftsValues =
    parser.arms.some((arm: Arm): boolean => arm.shifts.least >= 2) &&
    !parser.defaultArms.some((arm: Arm): boolean => arm.keepsWord);
  for (const arm of parser.arms) {
    if (parser.method === Method.Getopts) checkValueOfGetopts(names, parser, arm, inspection);
    else if (selector !== undefined && arm.branch.selector === selector && staysPut(names.script, arm))
      inspection.warn(
        arm.branch.node,
        `the arm of ${arm.names[0]!} does not shift, so the loop never ends; shift there`,
      );
    else if (parser.method === Method.Getopt)
      checkShifts(parser, arm, strays || (shiftsValues && arm.keepsWord), inspection);
    else if (strays) checkShiftsByHand(parser, arm, inspection);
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

/** The loop's case, if its arms shift and nothing else in the loop shifts or ends it. */
function soleShifter(names: Names, parser: Parser): Node | undefined {
  const loop = parser.loop!;
  const shifting = parser.arms.find((arm: Arm): boolean => arm.names.length > 0 && arm.shifts.least > 0);
  if (shifting === undefined || loop.node.kind !== Syntax.While || loop.counter !== "") return undefined;
  const selector = shifting.branch.selector;
  const hasOther = names.script
    .all(Syntax.Simple, loop.node)
    .some(
      (each: Node): boolean =>
        !selector.holds(each) && isAmong("shift set eval read break exit return", commandName(each)),
    );
  const condition = tokensIn(names.script.source(loop.node.first()).slice(0, LONGEST_CONDITION));
  const setsCondition = names.script
    .all(Syntax.Assignment, loop.node)
    .some((each: Node): boolean => condition.includes(each.text));
  return hasOther || setsCondition || selector.kind !== Syntax.Case ? undefined : selector;
}

/** The arm neither shifts nor can end the script. */
function staysPut(script: Script, arm: Arm): boolean {
  if (arm.names.length === 0 || arm.shifts.most > 0 || arm.skipsNext) return false;
  const body = arm.branch.body;
  const isHarmless = (command: Node): boolean =>
    commandName(command) === "" ||
    isAmong(HARMLESS, commandName(command)) ||
    script.around(command, Syntax.Substitution).index > body.index;
  return script.all(Syntax.Simple, body).every(isHarmless);
}

function checkShifts(parser: Parser, arm: Arm, strays: boolean, inspection: Inspection): void {
  if (!countsShifts(parser, arm)) return;
  for (const option of declaredIn(parser, arm)) {
    const name = option.name;
    if (option.arity !== Arity.Flag && arm.shifts.most < 2 && (arm.read !== undefined || strays)) {
      const even = option.arity === Arity.Optional ? " (getopt gives an empty one if there is none)" : "";
      inspection.warn(
        arm.branch.node,
        `${name} takes a value${even}, but its arm does not shift it, so the value is then read as an option; shift once more`,
      );
    } else if (option.arity !== Arity.Flag && arm.shifts.least > 2 && !arm.readsMore) {
      inspection.warn(
        arm.branch.node,
        `${name} takes one value, but its arm shifts the word after that too; shift once less`,
      );
    } else if (option.arity === Arity.Flag && arm.shifts.least >= 2) {
      inspection.warn(
        arm.branch.node,
        `${name} is declared as a flag, but its arm takes the next word too; put a colon after it, or shift once less`,
      );
    } else if (
      option.arity === Arity.Flag &&
      arm.stores &&
      arm.names.length <= 2 &&
      !arm.usesWord &&
      declaredIn(parser, arm).every((each: Declared): boolean => each.arity === Arity.Flag)
    ) {
      inspection.warn(
        arm.branch.node,
        `${name} is declared as a flag, but its arm reads a value; put a colon after it`,
      );
    }
  }
}

function checkShiftsByHand(parser: Parser, arm: Arm, inspection: Inspection): void {
  if (
    !countsShifts(parser, arm) ||
    !arm.stores ||
    arm.shifts.most >= 2 ||
    arm.open.length > 0 ||
    arm.read!.text !== "2"
  )
    return;
  inspection.warn(
    arm.branch.node,
    `the arm of ${arm.names[0]!} reads $2 but does not shift it, so the value is then read as an argument of its own; shift once more`,
  );
}

/** An arm written by hand may drop a value on purpose, but not if it sets a flag and the help shows no value. */
function checkDroppedWords(survey: Survey, inspection: Inspection): void {
  for (const [command, parsers] of survey.byCommand) {
    let help: HelpFound | undefined;
    let spec: Spec | undefined;
    for (const parser of parsers) {
      for (const arm of parser.method === Method.ByHand ? parser.arms : []) {
        if (!arm.setsFlag || arm.shifts.least < 2 || arm.read !== undefined || !countsShifts(parser, arm)) continue;
        if (survey.script.all(Syntax.Parameter, arm.branch.body).length > 0) continue;
        help = help ?? survey.helpOf(command) ?? survey.help;
        if (help === undefined) return;
        const shown: Spec = spec ?? readHelp(help, survey.name, false);
        spec = shown;
        const name = arm.names[0]!;
        if (!help.text.includes(`[${name}]`) && shown.commands[0]!.optionsByName.get(name)?.role !== Role.Flag)
          continue;
        inspection.warn(
          arm.branch.node,
          `the help shows ${name} as a flag, but its arm shifts the next word too and never reads it; shift once less`,
        );
      }
    }
  }
}

function checkValueOfGetopts(names: Names, parser: Parser, arm: Arm, inspection: Inspection): void {
  const options = declaredIn(parser, arm);
  if (options.length === 0 || options.length < arm.branch.patterns.length || arm.skipsNext) return;
  const name = options[0]!.name;
  if (options.every((each: Declared): boolean => each.arity === Arity.Flag)) {
    if (arm.read !== undefined && !isAmong("- :- :+", arm.read!.operator) && !arm.ends && !parser.declared.isPartial)
      inspection.warn(
        arm.branch.node,
        `${name} is declared as a flag, but its arm reads $OPTARG, which is then empty; put a colon after it`,
      );
  } else if (arm.read === undefined) {
    const script = names.script;
    for (const use of script.all(Syntax.Parameter, arm.branch.body)) {
      const read = use.text;
      const isMisspelt =
        read !== "OPTARG" && nearest(read, ["OPTARG"]) !== "" && names.assignments.of(read).length === 0;
      const holder = script.parentOf(script.parentOf(use));
      // Not `${!OPTIND}`, `${@:$OPTIND}`, `$(($OPTIND - 1))` or `eval`, which find a word by its number.
      const isIndex =
        use.prefix !== "" ||
        script.parentOf(use).kind !== Syntax.Word ||
        holder.kind === Syntax.Parameter ||
        isTest(holder) ||
        isAmong("eval expr let shift", commandName(holder));
      const isSecond =
        read === "2" &&
        arm.shifts.most === 0 &&
        parser.declared.options.length > 2 &&
        holder.kind === Syntax.Assignment;
      if (isMisspelt || isSecond || (read === "OPTIND" && !isIndex))
        inspection.warn(arm.branch.node, `${name} takes a value, but its arm reads $${read}; the value is in $OPTARG`);
    }
  }
}
