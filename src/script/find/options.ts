import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { commandName, tokensIn } from "../syntax/words.ts";
import type { Arm } from "./arms.ts";
import type { Declarations } from "./declarations.ts";
import { Method, type Parser } from "./parsers.ts";
import { UNTOLD } from "./shifts.ts";

/** More than any arm has. */
const MOST_NAMES = 512;

export class ScriptOption {
  /** Its value must be in the same word: `--prefix=DIR`, `-kKEY`. */
  isAttached: boolean = false;
  /** It is only the start of its name, as in `--verb*`. */
  isStem: boolean = false;
  /** How many words its value has. */
  count: number = 1;
  /** Its arm, the variable that the arm keeps the value in, and whether it ends the script. */
  arm: Node | undefined = undefined;
  variable: string = "";
  ends: boolean = false;
  /** Each use counts, or adds to a list of its own. */
  repeats: boolean = false;

  constructor(
    /** With its dashes. */
    readonly name: string,
    public arity: Arity,
    /** Options that have the same number are handled alike. Negative if the script does not say. */
    public group: number,
  ) {}
}

export function optionsOf(parser: Parser): ScriptOption[] {
  const options = new Map<string, ScriptOption>();
  for (const each of parser.declared.options) {
    // `dest-dir:DEBUG::` lacks a comma, and getopts has no option `?`.
    if (
      ":=\\".split("").some((mark: string): boolean => each.name.includes(mark)) ||
      (each.name === "-?" && parser.method === Method.Getopts)
    )
      continue;
    options.set(each.name, new ScriptOption(each.name, each.arity, -1));
  }
  const byArms = parser.method === Method.ByHand || parser.declared.isPartial;
  for (const arm of parser.arms) {
    // `--v|--ve|--ver) echo "$1 is ambiguous"`
    if (arm.isRefusal) continue;
    const groups = groupsOf(arm);
    for (let at = 0; at < arm.names.length; at++) {
      const name = arm.names[at]!;
      const known = options.get(name);
      if (known !== undefined && known.group < 0) known.group = groups[at]!;
      const isTaken = byArms || (takesLongNames(parser) && name.startsWith("--"));
      if (isTaken && !parser.declared.byName.has(name) && !isAbbreviation(arm, name) && !name.endsWith("-"))
        note(options, optionOfArm(parser, arm, name, groups[at]!));
    }
  }
  for (const arm of parser.arms) {
    for (const name of arm.names) {
      const option = options.get(name);
      if (option === undefined || option.arm !== undefined) continue;
      option.arm = arm.branch.node;
      option.variable = arm.variable;
      option.ends = arm.ends;
      option.repeats = arm.addsUp && arm.stores === (option.arity !== Arity.Flag);
    }
  }
  for (const each of parser.declared.options) {
    const option = options.get(each.name);
    const seen = options.get(each.seenAs);
    if (option !== undefined && seen !== undefined && option !== seen) option.group = seen.group;
  }
  return [...options.values()];
}

/** With `-:` in its optstring, getopts hands on `--name` as the option `-`. */
export function takesLongNames(parser: Parser): boolean {
  return parser.method === Method.Getopts && parser.declared.hasDash;
}

/**
 * A group for each of the arm's names. They are one option, unless the arm tells them apart or only drops them;
 * then a letter still goes with a long name that follows it and starts with it.
 */
function groupsOf(arm: Arm): number[] {
  const letters = arm.names.filter((name: string): boolean => name.length === 2 && name !== "-?");
  const isPair = letters.length === 1 && arm.names.length === 2;
  const doesWork = arm.branch.body.children.some(
    (command: Node): boolean => !isAmong("shift : true", commandName(command)),
  );
  const isOne =
    isPair ||
    (doesWork &&
      (!arm.usesWord || arm.cutsWord) &&
      !arm.branch.hasSets &&
      (letters.length < 2 || arm.ends || lowerCased(letters[0]!) === lowerCased(letters[1]!)));
  const groups: number[] = [];
  for (let at = 0; at < arm.names.length; at++) {
    const isSame =
      at > 0 && (isOne || (arm.names[at - 1]!.length === 2 && arm.names[at]!.startsWith(`-${arm.names[at - 1]!}`)));
    groups.push(isSame ? groups[at - 1]! : arm.branch.node.index * MOST_NAMES + at);
  }
  return groups;
}

/** `--he` in `--h|--he|--hel|--help`. */
function isAbbreviation(arm: Arm, name: string): boolean {
  const longer = arm.names.filter((other: string): boolean => other.startsWith(name) && other.length > name.length);
  const hasShorter = name.length > 3 && arm.names.includes(name.slice(0, -1));
  return name.length > 2 && longer.length > (hasShorter ? 0 : 1);
}

function optionOfArm(parser: Parser, arm: Arm, name: string, group: number): ScriptOption {
  const isBare = (arm.branch.patterns.includes(name) && !arm.readsPiece) || name === "-?";
  const isGetopts = parser.method === Method.Getopts;
  const takesNext = isGetopts ? arm.skipsNext || (arm.read !== undefined && arm.stores) : arm.takesNextWord();
  const isOpen = arm.open.includes(name);
  // `-a*|-b*) set -- ...` only takes a cluster apart.
  const splitsCluster = name.length === 2 && arm.shifts.most >= UNTOLD;
  const hasAttached =
    arm.readsPiece ||
    arm.open.includes(`${name}=`) ||
    (isOpen && !splitsCluster && (arm.cutsWord || arm.read !== undefined || (arm.usesWord && name.length === 2)));
  // Everybody knows what `--h*` and `--v*` stand for.
  const whole = ["--help", "--version"].find(
    (each: string): boolean => isOpen && arm.ends && name.length > 2 && each.startsWith(name),
  );
  const option = new ScriptOption(
    whole ?? name,
    takesNext || (hasAttached && !isBare) ? Arity.Required : hasAttached ? Arity.Optional : Arity.Flag,
    group,
  );
  option.isAttached = hasAttached && !((isBare || isOpen) && takesNext && arm.shifts.most >= 2);
  if (arm.shifts.least > 2 && arm.shifts.least === arm.shifts.most) option.count = arm.shifts.least - 1;
  option.isStem = isOpen && !arm.branch.patterns.includes(name) && name.length > 2 && whole === undefined;
  return option;
}

/** Two arms may have the one option: `--file` and `--file=*`. */
function note(options: Map<string, ScriptOption>, option: ScriptOption): void {
  const known = options.get(option.name);
  if (known === undefined) {
    options.set(option.name, option);
    return;
  }
  const isRequired = (each: ScriptOption): boolean => each.arity === Arity.Required && !each.isAttached;
  if (isRequired(known) || isRequired(option)) known.arity = Arity.Required;
  else if (known.arity !== option.arity) known.arity = Arity.Optional;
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
    const given = tokensIn(script.source(arm.last())).filter((word: string): boolean => letters.byName.has(word));
    const letter = given.length === 1 ? options.get(given[0]!) : undefined;
    if (
      letter === undefined ||
      letter.arm === arm ||
      arm.last().children.some((command: Node): boolean => command.kind !== Syntax.Simple)
    )
      continue;
    option.arity = letter.arity;
    option.group = letter.group;
  }
}
