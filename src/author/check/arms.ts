// no-arm, undeclared-arm and arity: where a parser's arms disagree with what it declares.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Arm } from "../../script/find/arms.ts";
import type { Declared } from "../../script/find/declarations.ts";
import { getoptsWords, holdsArguments } from "../../script/find/loops.ts";
import type { Names } from "../../script/find/names.ts";
import { Method, type Parser } from "../../script/find/parsers.ts";
import { UNTOLD } from "../../script/find/shifts.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName, UNKNOWN, variableIn } from "../../script/syntax/words.ts";
import { nearest } from "../../usage/suggest.ts";
import type { Survey } from "../survey.ts";
import type { Findings } from "./findings.ts";

const COMPLAINTS = ">&2 usage error unknown invalid unrecogni illegal unexpected unsupported";
const MOST_PASSES = 10;
const HELP_NAMES = "-h --help -? --usage";

export function checkArms(survey: Survey, parser: Parser, findings: Findings): void {
  if (!parser.arms.some((arm: Arm): boolean => arm.names.length > 0)) return;
  const strays = mindsStrayWord(survey.names, parser);
  for (const arm of parser.arms) {
    if (parser.method === Method.Getopts) checkValueOfGetopts(survey.names, parser, arm, findings);
    else if (parser.method === Method.Getopt) checkShifts(parser, arm, strays, findings);
    else if (strays) checkShiftsByHand(parser, arm, findings);
  }
  if (parser.method === Method.ByHand || rewritesOption(survey.names, parser)) return;
  checkDeclared(survey, parser, findings);
  for (const arm of parser.declared.isPartial ? [] : parser.arms) checkNamed(parser, arm, findings);
}

/** getopts may take a few options from a command line that is another program's, or that goes on whole to one. */
function onlyPicks(names: Names, parser: Parser): boolean {
  if (parser.method !== Method.Getopts) return false;
  if (getoptsWords(parser.node).length > 2 && !holdsArguments(names, parser.node, 0)) return true;
  const loop = parser.loop!.node;
  const isBeside = (node: Node): boolean => !loop.holds(node) && names.scopeOf(node) === names.scopeOf(loop);
  const shift = names.commands
    .near("shift", loop)
    .find((command: Node): boolean => command.index > loop.index && isBeside(command));
  const keepsAll = (use: Node): boolean =>
    use.index < loop.index
      ? names.script.around(use, Syntax.Assignment).index > 0
      : (shift === undefined || use.index < shift.index) &&
        commandName(names.script.around(use, Syntax.Simple)) !== "set";
  return names.uses.near("@", loop).some((use: Node): boolean => use.operator === "" && isBeside(use) && keepsAll(use));
}

/** As in `opt=${OPTARG%%=*}`: the case then sees other words than those that were declared. */
function rewritesOption(names: Names, parser: Parser): boolean {
  const loop = parser.loop!;
  return names.script
    .all(Syntax.Assignment, loop.node)
    .some(
      (each: Node): boolean =>
        loop.selected.has(each.text) && (loop.getopts !== undefined || variableIn(each.last()) === ""),
    );
}

/** Whether an option that no arm names may yet be dealt with, or be dropped on purpose. */
export function handlesUnnamed(names: Names, parser: Parser): boolean {
  const loop = parser.loop!;
  const script = names.script;
  if (
    parser.arms.some((arm: Arm): boolean =>
      arm.branch.patterns.some((pattern: string): boolean => pattern.includes(UNKNOWN)),
    )
  )
    return true;
  if (parser.defaultArms.some((arm: Arm): boolean => !refuses(names, parser, arm))) return true;
  // `flags="$flags -$opt"` before the case or after it.
  const selectors = new Set<number>();
  for (const arm of parser.arms) selectors.add(arm.branch.selector.index);
  for (let at = loop.node.last().index; at < loop.node.after; at++) {
    const node = script.nodes[at]!;
    const assignment = node.kind === Syntax.Parameter ? script.around(node, Syntax.Assignment) : node;
    if (selectors.has(at)) at = node.after - 1;
    else if (
      node.kind === Syntax.Parameter &&
      loop.selected.has(node.text) &&
      !loop.selected.has(assignment.text) &&
      node.text !== "1"
    )
      return true;
  }
  return false;
}

/** A default arm that ends the script or complains. After getopt, one that leaves the loop makes an operand of the option. */
function refuses(names: Names, parser: Parser, arm: Arm): boolean {
  const commands = arm.branch.body.children;
  const chooses = commands.some((command: Node): boolean => command.kind === Syntax.If || command.kind === Syntax.Case);
  if (chooses || (arm.usesWord && names.script.all(Syntax.Assignment, arm.branch.body).length > 0 && !arm.ends))
    return false;
  if (arm.ends)
    return !commands.some(
      (command: Node): boolean => isAmong("exec return", commandName(command)) && commands.length === 1,
    );
  if (arm.breaks) return parser.method === Method.Getopt && parser.armsFor("--").length > 0 && commands.length === 1;
  const source = lowerCased(names.script.source(arm.branch.body));
  return COMPLAINTS.split(" ").some((sign: string): boolean => source.includes(sign));
}

function checkDeclared(survey: Survey, parser: Parser, findings: Findings): void {
  const hasDefault = parser.defaultArms.length > 0;
  const unhandled = parser.declared.options.filter((option: Declared): boolean => {
    const name = option.seenAs;
    // A backslash at the end of a quoted line declares a name that nobody will type.
    if (name === "-?" || name.endsWith("\\") || (hasDefault && isAmong(HELP_NAMES, name))) return false;
    return parser.armsFor(name).length === 0 && !survey.compared.has(name);
  });
  if (unhandled.length === 0 || onlyPicks(survey.names, parser) || handlesUnnamed(survey.names, parser)) return;
  // A first pass may look for one option only, such as the name of a file of settings.
  const passes = parser.isReached && parser.route.length === 0 ? survey.parsersOf("").slice(0, MOST_PASSES) : [];
  for (const option of unhandled) {
    const name = option.seenAs;
    if (passes.some((other: Parser): boolean => other.armsFor(name).length > 0)) continue;
    const effect = !hasDefault ? "it is ignored" : "it falls to the default arm";
    const mend = name.slice(2).includes(":")
      ? "a comma seems to be missing in its declaration"
      : "give it one, or take it out of the declaration";
    findings.warn(parser.node, "no-arm", `${option.name} is declared but has no arm, so ${effect}; ${mend}`);
  }
}

function checkNamed(parser: Parser, arm: Arm, findings: Findings): void {
  const declared = parser.declared;
  const isGetopts = parser.method === Method.Getopts;
  // An unknown option may reach the loop of a getopt that is told to let it through.
  if (arm.isDefault || arm.branch.hasSets || arm.open.length > 0 || declared.keepsUnknown) return;
  if (arm.branch.patterns.includes("-\\?") && isGetopts) return;
  const reached = arm.names.filter((name: string): boolean => declared.byName.has(name));
  for (const name of arm.names) {
    if (reached.includes(name) || name === "-?") continue;
    // getopt writes out an abbreviation, and puts two dashes for one. In `v|verbose)` the word is a mere reminder.
    const isSpelling = reached.some(
      (other: string): boolean => name.length > 2 && (other.startsWith(name) || other === `-${name}` || isGetopts),
    );
    if (isSpelling || (isGetopts && name.length > 2 && declared.hasDash)) continue;
    // Without a message, the arm for mistakes may print the same help.
    if (isAmong(HELP_NAMES, name) && declared.isQuiet && parser.defaultArms.length + parser.armsFor("-?").length > 0)
      continue;
    const shown = isGetopts && name.startsWith("---") ? name.slice(2) : name;
    const mend =
      name !== shown
        ? "getopts gives only a letter, without its dash"
        : `add it to ${isGetopts ? "the optstring" : name.length > 2 ? "the list after -l" : "the letters after -o"}, or remove it`;
    findings.warn(
      arm.branch.node,
      "undeclared-arm",
      `${shown} has an arm but is not declared, so it is refused; ${mend}`,
    );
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
