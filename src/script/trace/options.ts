// The options of a parser, for the table of --check and for --emit. What a declaration does not say, the traces do.

import { lowerCased } from "../../bytes/characters.ts";
import { Arity } from "../../scan/arity.ts";
import type { Branch } from "../find/branch.ts";
import type { Declarations, Declared } from "../find/declarations.ts";
import type { Parser } from "../find/parser.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { commandName, tokensIn, UNKNOWN } from "../syntax/words.ts";
import { doesWork } from "./conduct.ts";
import { VALUE, VALUE2 } from "./marks.ts";
import type { Outcome } from "./outcome.ts";
import { Path, Role, type Use } from "./path.ts";
import { attachedUse, skippedWords, takesNextWord } from "./taking.ts";
import type { Tracer } from "./tracer.ts";

/** More than any branch has. */
const MOST_NAMES = 512;

export class ScriptOption {
  /** Its value must be in the same word: `--prefix=DIR`, `-kKEY`. */
  isAttached: boolean = false;
  /** An attached value comes after `=`, as in `-w=80`. */
  hasEquals: boolean = false;
  /** It is only the start of its name, as in `--verb*`. */
  isStem: boolean = false;
  /** How many words its value has. */
  count: number = 1;
  /** Its arm, the variable that the arm keeps the value in, and whether it ends the script. */
  arm: Node | undefined = undefined;
  variable: string = "";
  ends: boolean = false;
  /** From its declaration, if that has room for one. */
  description: string = "";
  /** Each use counts, or adds to a list of its own. */
  repeats: boolean = false;
  /** Its variable is a list to which other options add too, such as `make_args`. */
  sharesVariable: boolean = false;

  constructor(
    /** With its dashes. */
    readonly name: string,
    public arity: Arity,
    /** Options that have the same number are handled alike. Negative if the script does not say. */
    public group: number,
  ) {}
}

/** Without any tracing. */
export function optionNamesOf(parser: Parser): string[] {
  const declared = parser.declared.options
    .map((each: Declared): string => each.name)
    .filter((name: string): boolean => isTypable(parser, name));
  return declared.concat(
    parser.branches.flatMap((branch: Branch): string[] =>
      branch.names.filter((name: string): boolean => isAddedBy(parser, branch, name)),
    ),
  );
}

/** `dest-dir:DEBUG::` lacks a comma, and getopts has no option `?`. */
function isTypable(parser: Parser, name: string): boolean {
  return (
    !name.includes(":") && !name.includes("=") && !name.includes("\\") && !(name === "-?" && parser.callsGetopts())
  );
}

/** Whether only the branch says that there is such an option. With `-:`, getopts hands on `--name` as the option `-`. */
function isAddedBy(parser: Parser, branch: Branch, name: string): boolean {
  const declared = parser.declared;
  const isOpen = !parser.declaresOptions() || declared.isPartial || (declared.hasDash && name.startsWith("--"));
  return isOpen && !declared.byName.has(name) && !isAbbreviation(branch, name) && !name.endsWith("-");
}

/** `tracer` is that of the parser, if it has a loop. */
export function optionsOf(parser: Parser, tracer: Tracer | undefined): ScriptOption[] {
  const options = new Map<string, ScriptOption>();
  for (const each of parser.declared.options) {
    const option = new ScriptOption(each.name, each.arity, -1);
    option.description = each.description;
    if (isTypable(parser, each.name)) options.set(each.name, option);
  }
  if (tracer !== undefined) {
    for (const branch of parser.branches) addBranch(options, tracer, branch);
  }
  for (const each of parser.declared.options) {
    const option = options.get(each.name);
    const seen = options.get(each.seenAs);
    if (option === undefined || seen === undefined || option === seen) continue;
    if (seen.group < 0)
      seen.group = parser.node.index * MOST_NAMES + (parser.declared.options.indexOf(each) % MOST_NAMES);
    option.group = seen.group;
  }
  return [...options.values()];
}

function addBranch(options: Map<string, ScriptOption>, tracer: Tracer, branch: Branch): void {
  if (branch.names.length === 0) return;
  // `--v|--ve|--ver) echo "$1 is ambiguous"`
  const isRefusal = tracer.facts.names.script.source(branch.body).includes("ambiguous");
  if (isRefusal && traceOf(tracer, branch, branch.names[0]!).endsAtOption()) return;
  const groups = groupsOf(tracer, branch);
  for (let at = 0; at < branch.names.length; at++) {
    const name = branch.names[at]!;
    if (onlyComplains(tracer, branch, name)) continue;
    if (isAddedBy(tracer.parser, branch, name)) note(options, optionOfBranch(tracer, branch, name, groups[at]!));
    const option = options.get(name);
    if (option === undefined || option.arm !== undefined) continue;
    if (option.group < 0) option.group = groups[at]!;
    const outcome = traceOf(tracer, branch, name);
    const stored = outcome
      .takings(VALUE)
      .find((use: Use): boolean => use.role === Role.Stored && branch.body.holds(use.node));
    option.arm = branch.node;
    option.variable = stored === undefined ? "" : stored.name;
    option.ends = outcome.endsAtOption();
    option.repeats = option.arity === Arity.Flag ? counts(tracer, branch) : collects(tracer, option, outcome);
    option.sharesVariable =
      stored !== undefined && !option.repeats && addsToVariable(tracer.facts.names.script, stored.node);
  }
}

/** `--dir) die "needs a value"` beside `--dir=*)`, or `--force=*) die "takes none"` beside `--force)`. */
function onlyComplains(tracer: Tracer, branch: Branch, name: string): boolean {
  const branches = tracer.parser.branchesFor(name);
  const ends = (each: Branch): boolean => traceOf(tracer, each, name).endsAtOption();
  return branches.length > 1 && branches.length <= 3 && ends(branch) && !branches.every(ends);
}

/** With the value attached, if the branch takes the option only so. */
function traceOf(tracer: Tracer, branch: Branch, name: string): Outcome {
  const isOnlyAttached = !branch.patterns.includes(name) && branch.open.includes(`${name}=`);
  return isOnlyAttached ? tracer.trace([`${name}=${VALUE}`, VALUE2]) : tracer.traceOption(name);
}

/**
 * A group for each of the branch's names. They are one option, unless the branch tells them apart or only drops them;
 * then a letter still goes with a long name that follows it and starts with it.
 */
function groupsOf(tracer: Tracer, branch: Branch): number[] {
  const names = branch.names;
  const letters = names.filter((name: string): boolean => name.length === 2 && name !== "-?");
  const outcome = traceOf(tracer, branch, names[0]!);
  const tellsApart = outcome
    .uses(names[0]!, names[0]!)
    .some(
      (use: Use): boolean =>
        branch.body.holds(use.node) &&
        use.node.text !== "@" &&
        !use.text.includes(UNKNOWN) &&
        attachedUse(tracer, branch, names[0]!) === undefined,
    );
  const areAlike = letters.length < 2 || outcome.endsAtOption() || lowerCased(letters[0]!) === lowerCased(letters[1]!);
  const isOne =
    (letters.length === 1 && names.length === 2) || (doesWork(branch) && !tellsApart && !branch.hasSets && areAlike);
  const groups: number[] = [];
  for (let at = 0; at < names.length; at++) {
    const isSame = at > 0 && (isOne || (names[at - 1]!.length === 2 && names[at]!.startsWith(`-${names[at - 1]!}`)));
    groups.push(isSame ? groups[at - 1]! : branch.node.index * MOST_NAMES + at);
  }
  return groups;
}

/** `--he` in `--h|--he|--hel|--help`. */
export function isAbbreviation(branch: Branch, name: string): boolean {
  const longer = branch.names.filter((other: string): boolean => other.startsWith(name) && other.length > name.length);
  const hasShorter = name.length > 3 && branch.names.includes(name.slice(0, -1));
  return name.length > 2 && longer.length > (hasShorter ? 0 : 1);
}

function optionOfBranch(tracer: Tracer, branch: Branch, name: string, group: number): ScriptOption {
  const isOpen = branch.open.includes(name);
  const isBare = branch.patterns.includes(name) || name === "-?";
  const outcome = traceOf(tracer, branch, name);
  const takesNext = (isBare || isOpen) && takesNextWord(tracer, outcome);
  const attached = attachedUse(tracer, branch, name);
  const hasAttached = attached !== undefined || branch.open.includes(`${name}=`);
  // The loop has cut `--name=value` in two before it chose the branch, which then cannot do without a value.
  const isCut = attached !== undefined && !isOpen && !branch.open.includes(`${name}=`);
  // Everybody knows what `--h*` and `--v*` stand for.
  const whole = ["--help", "--version"].find(
    (each: string): boolean => isOpen && name.length > 2 && each.startsWith(name) && outcome.endsAtOption(),
  );
  const isRequired = takesNext || isCut || (hasAttached && !isBare);
  const option = new ScriptOption(
    whole ?? name,
    isRequired ? Arity.Required : hasAttached ? Arity.Optional : Arity.Flag,
    group,
  );
  option.isAttached = hasAttached && !takesNext;
  option.hasEquals = !isOpen && hasAttached;
  option.isStem = isOpen && !isBare && name.length > 2 && whole === undefined;
  const skipped = takesNext ? skippedWords(outcome) : [];
  // A branch that takes all the words of the probe takes a list.
  const isFixed = skipped.every((count: number): boolean => count === skipped[0]! && count < outcome.words.length - 1);
  if (isFixed && skipped.length > 0 && skipped[0]! > 1) option.count = skipped[0]!;
  return option;
}

/** Whether a flag does nothing but add one to a variable. */
function counts(tracer: Tracer, branch: Branch): boolean {
  const work = branch.body.children.filter((command: Node): boolean => commandName(command) !== "shift");
  if (work.length !== 1) return false;
  const changed = [...tracer.runAlone(work[0]!, new Path([])).variables.keys()];
  if (changed.length !== 1) return false;
  const start = new Path([]);
  start.variables.set(changed[0]!, ["7"]);
  return tracer.runAlone(work[0]!, start).itemsOf(changed[0]!).join("") === "8";
}

/** `dirs+=("$2")`, `dirs="$dirs $2"`; not `flags="$flags -l $2"`, which gathers words for another program. */
function collects(tracer: Tracer, option: ScriptOption, outcome: Outcome): boolean {
  const names = tracer.facts.names;
  if (option.variable === "") return false;
  const given = outcome.words.slice(0, outcome.words.findIndex((word: string): boolean => word.includes(VALUE)) + 1);
  const again = given.map((word: string): string => word.split(VALUE).join(VALUE2));
  const holdsBoth = (path: Path): boolean => {
    const list = path.itemsOf(option.variable).join(" ");
    const hasOptions = tokensIn(list).some((word: string): boolean => word.startsWith("-"));
    return list.includes(VALUE) && list.includes(VALUE2) && !hasOptions;
  };
  // `--dir` and `--dir=*` may each have a branch. A variable that more of them add to is no option's own.
  const inLoop = names.assignments
    .near(option.variable, option.arm!)
    .filter((each: Node): boolean => tracer.loop.node.holds(each));
  const addsToIt = (each: Node): boolean => addsToVariable(names.script, each);
  return inLoop.length <= 2 && inLoop.some(addsToIt) && tracer.trace(given.concat(again)).paths.some(holdsBoth);
}

/** `list+=...`, `list[n]=...`, `list="$list ..."`, or a part of one of them. */
function addsToVariable(script: Script, node: Node): boolean {
  const assignment = node.kind === Syntax.Assignment ? node : script.around(node, Syntax.Assignment);
  if (assignment.kind !== Syntax.Assignment) return false;
  const readsItself = (use: Node): boolean => use.text === assignment.text;
  return (
    assignment.operator === "+=" ||
    assignment.subscript() !== undefined ||
    script.all(Syntax.Parameter, assignment).some(readsItself)
  );
}

/** Two branches may have the one option: `--file` and `--file=*`. */
function note(options: Map<string, ScriptOption>, option: ScriptOption): void {
  const known = options.get(option.name);
  if (known === undefined) {
    options.set(option.name, option);
    return;
  }
  const isRequired = (each: ScriptOption): boolean => each.arity === Arity.Required && !each.isAttached;
  if (isRequired(known) || isRequired(option)) known.arity = Arity.Required;
  else if (known.arity !== option.arity) known.arity = Arity.Optional;
  known.hasEquals = known.hasEquals || option.hasEquals;
  known.isAttached = known.isAttached && option.isAttached;
}

/** The names of each option together. Names that take their value differently are options of their own. */
export function groupedOptions(options: ScriptOption[]): ScriptOption[][] {
  const groups = new Map<string, ScriptOption[]>();
  for (const option of options) {
    const key = option.group < 0 ? option.name : `${option.group} ${option.arity}`;
    groups.set(key, (groups.get(key) ?? []).concat([option]));
  }
  return [...groups.values()];
}

/** A first loop may only turn long names into the letters of getopts: `--file) set -- "$@" -f`. */
export function takeAliases(script: Script, options: Map<string, ScriptOption>, letters: Declarations): void {
  for (const option of options.values()) {
    const arm = option.arm;
    if (arm === undefined || arm.kind !== Syntax.Arm || !option.name.startsWith("--") || option.ends) continue;
    const given = tokensIn(script.source(arm.body())).filter((word: string): boolean => letters.byName.has(word));
    const letter = given.length === 1 ? options.get(given[0]!) : undefined;
    if (
      letter === undefined ||
      letter.arm === arm ||
      arm.body().children.some((command: Node): boolean => command.kind !== Syntax.Simple)
    )
      continue;
    option.arity = letter.arity;
    option.group = letter.group;
  }
}
