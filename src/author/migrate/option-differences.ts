// What the options of a script do differently once its loop is replaced.
import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Branch } from "../../script/find/branch.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { isAbbreviation } from "../../script/trace/options.ts";
import { Role } from "../../usage/spec/parameter.ts";
import { listed } from "../check/wording.ts";
import { keyOfName } from "../describe/sheet.ts";
import { Effects } from "./effects.ts";
import { hasCommand } from "./layout.ts";
import type { Notes } from "./notes.ts";
import type { Replacement } from "./replacement.ts";
import type { Turn } from "./turn.ts";
import type { Work } from "./work.ts";

export function noteOptions(notes: Notes, replacement: Replacement): void {
  const namesOf = (works: Work[]): string[] => works.map((work: Work): string => work.name);
  const going = replacement.works.filter((work: Work): boolean => !work.ends());
  noteOrder(notes, replacement, going);
  notes.changeOf(
    namesOf(going.filter((work: Work): boolean => runsCommands(work))),
    "The code for % now runs after all options are parsed, in the order of the new lines. If an option is given twice, its code runs once, with the last value, unless its line in the help has [repeat] or [count].",
  );
  notes.changeOf(
    namesOf(replacement.works.filter((work: Work): boolean => work.ends() && replacement.works.length > 1)),
    "With %, the script now ends only after the other options have taken effect, also those typed later.",
  );
  for (const work of replacement.works) noteWork(notes, replacement, work);
  const turns = replacement.text.works.flatMap((work: Work): Turn[] => work.turns);
  const reached = new Set<number>();
  for (const node of turns.flatMap((turn: Turn): Node[] => turn.chosen).concat(replacement.operands.kept))
    reached.add(node.index);
  for (const branch of replacement.tracer.parser.branches)
    noteBranch(notes, replacement, branch, reached.has(branch.node.index));
  const unplaced = namesOf(replacement.text.works.filter((work: Work): boolean => work.parameter === undefined));
  if (unplaced.length > 0)
    notes.task(`The help text has no row for ${listed(unplaced)}, so that code is not carried over.`);
  notes.changeOf(replacement.text.strangers, "The help text leaves out %, which this loop does not handle.");
}

function runsCommands(work: Work): boolean {
  const script = work.effects.script;
  const hasChecks = script.nodes.some(
    (node: Node): boolean => node.kind === Syntax.If || node.kind === Syntax.Chain || node.kind === Syntax.Case,
  );
  return (
    work.effects.calls.length > 0 ||
    hasCommand(script, script.root, "echo printf") ||
    (hasChecks && work.option.arity === Arity.Required)
  );
}

/** getopt does not say in which order the options came. */
function noteOrder(notes: Notes, replacement: Replacement, works: Work[]): void {
  const names = replacement.tracer.facts.names;
  const users = works.map((work: Work): string => work.name).concat(["the operands"]);
  const operands = replacement.operands;
  const areMixed = !operands.stops && !replacement.tracer.parser.declaresOptions();
  const all = works
    .map((work: Work): Effects => work.effects)
    .concat([new Effects(names, areMixed ? operands.lines : [])]);
  const sharedByUsers = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const variable of all.flatMap((effects: Effects): string[] => effects.writes)) {
    if (seen.has(variable)) continue;
    seen.add(variable);
    const uses = names.uses.of(variable);
    const isLoopsOwn = uses.length > 0 && uses.every((use: Node): boolean => replacement.region.holds(use));
    const isInput = all.some((each: Effects): boolean => each.inputs.includes(variable));
    if (!isInput && (isLoopsOwn || isAmong("OPTARG option_word", variable) || isSetAlike(variable, all))) continue;
    const sharers = users.filter(
      (_: string, at: number): boolean => all[at]!.writes.includes(variable) || all[at]!.inputs.includes(variable),
    );
    const key = listed(sharers);
    if (sharers.length > 1) sharedByUsers.set(key, (sharedByUsers.get(key) ?? []).concat([variable]));
  }
  for (const [sharers, variables] of sharedByUsers)
    notes.change(
      `The order of ${sharers} mattered, since they share ${listed(variables)}. Now they take effect in this order, however they are typed.`,
    );
}

/** As `verbose=1` in two branches. */
function isSetAlike(variable: string, all: Effects[]): boolean {
  const texts: string[] = [];
  for (const effects of all) {
    const script = effects.script;
    const own = script.all(Syntax.Assignment, script.root).filter((each: Node): boolean => each.text === variable);
    if (effects.writes.includes(variable) && own.length === 0) return false;
    for (const each of own) texts.push(script.source(each));
  }
  return texts.every((text: string): boolean => text === texts[0]! && !text.includes("$"));
}

function noteWork(notes: Notes, replacement: Replacement, work: Work): void {
  const name = work.name;
  const placed = `${name} (${notes.lineOf(work.place())})`;
  if (work.obstacle !== "") {
    notes.task(
      `The branch for ${placed} is not carried over, because ${work.obstacle}. Until you replace the TODO, that option ends the script with status 70.`,
    );
    return;
  }
  const turn = work.turns[0]!;
  const parameter = work.parameter!;
  const isByHand = !replacement.tracer.parser.declaresOptions();
  const mayLeaveValue = turn.words.length > 1 && turn.leavesSome;
  if (turn.breaks)
    notes.change(
      `The loop stopped at ${placed} and left the rest in "$@". Now the options and operands after it are read as usual.`,
    );
  if (mayLeaveValue && turn.takesAll)
    notes.change(`${placed} did not always take the next word as its value. Now it must have one.`);
  else if (mayLeaveValue && isByHand)
    notes.change(`The loop read the value of ${placed} again, as a word of its own. Now it is only a value.`);
  if (isByHand && work.option.arity === Arity.Optional)
    notes.change(`${name}= with an empty value now does what ${name} does alone.`);
  if (work.hasOtherForm)
    notes.change(
      `${name} had other code for a value in the same word. Now that does what ${name} VALUE does (${notes.lineOf(work.place())}).`,
    );
  if (turn.rewriter.hasCutArguments)
    notes.change(`The branch for ${placed} gave "$@" to a function, which now gets only the option and its value.`);
  notes.changeOf(
    work.renamed,
    `The code for ${placed} uses the option's name. It now gets ${name} when the user types %.`,
  );
  notes.changeOf(parameter.choices, `${name} now accepts only the values in its help: %.`);
  const isBound =
    parameter.least + parameter.most + parameter.globs !== "" ||
    parameter.requires.length + parameter.conflicts.length > 0;
  if (parameter.required) notes.change(`${name} is now required, as its help says.`);
  if (isBound) notes.change(`getopt now enforces the annotations in the help of ${name}.`);
}

function noteBranch(notes: Notes, replacement: Replacement, branch: Branch, isReached: boolean): void {
  const place = notes.lineOf(branch.node);
  const options = replacement.spec.commands[0]!.optionsByName;
  const isGetoptsJob =
    (branch.isDefault && !branch.hasSets) ||
    branch.patterns.every((each: string): boolean => isAmong("-- -: -\\? -\\: -h --help", each));
  if (!isReached && !isGetoptsJob) {
    notes.change(
      `The branch for ${branch.patterns.join(" | ")} (${place}) is left out, since no option of the help text leads to it.`,
    );
    return;
  }
  const abbreviates = replacement.request.dialect.abbreviations;
  const stems = branch.open.filter(
    (name: string): boolean =>
      !name.endsWith("=") && (options.get(keyOfName(name))?.role !== Role.Value || name.length > 2),
  );
  const isLost = (name: string): boolean =>
    !options.has(keyOfName(name)) &&
    !isAmong("-h -? --help", name) &&
    !stems.includes(name) &&
    !(abbreviates && isAbbreviation(branch, name));
  notes.changeOf(
    branch.names.filter(isLost),
    `The help text cannot have % (${place}), so that is no longer an option.`,
  );
  notes.changeOf(
    stems,
    `The loop took any word that starts with % (${place}). Now only the names in the help text count.`,
  );
}
