// Where the page of a script that parses for itself differs from its completions and its JSON.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong, wordsOf } from "../../bytes/spacing.ts";
import { speaksOfHelp } from "../../script/find/printing.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { programName } from "../../usage/emit/display.ts";
import { Part, type Piece } from "../../usage/spec/page.ts";
import { type OptionName, type Parameter, Role } from "../../usage/spec/parameter.ts";
import { type Form, Kind, leavesOf, type Pattern } from "../../usage/spec/pattern.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import { isProse } from "./forms.ts";
import { HELP_DESCRIPTION, VERSION_DESCRIPTION } from "./rows.ts";

const MOST_IN_SENTENCE = 10;
const REPEAT_WORDS = "multiple repeat repeated repeatable twice times increase increases once several";

/** Changes `spec`, which was made from the code. `help` is the script's own help. */
export function arrangeForPage(spec: Spec, help: Spec): void {
  const program = spec.commands[0]!;
  const written = help.commands[0]!;
  const keepsUsage =
    spec.commands.length === 1 &&
    written.forms.some((form: Form): boolean => form.text !== "") &&
    written.forms.every((form: Form): boolean => !isProse(form) && isTrue(form.pattern, program));
  if (keepsUsage) restoreSynopsis(spec, help);
  joinHelpRows(program);
  joinTwinRows(program);
  for (const option of program.options) keepPlainFacts(option);
  dropBareRows(spec, keepsUsage ? namesIn(written.forms) : new Set<string>());
}

/** A page shows the usage lines as their author wrote them, if the code has all that they show. */
function restoreSynopsis(spec: Spec, help: Spec): void {
  const program = spec.commands[0]!;
  const written = help.commands[0]!;
  // `git sp` for git-sp, and `jail start` for start.sh.
  const second = `${wordsOf(written.forms[0]!.text).concat([""])[0]!}`;
  const isCommand = second !== "" && (programName(spec).endsWith(second) || spec.name.startsWith(`${second}.`));
  if (isCommand || wordsOf(help.name).length > 1) spec.calledAs = wordsOf(help.name)[0]!;
  program.forms = written.forms;
  const isUsage = (piece: Piece): boolean => piece.part === Part.Usage;
  program.page = written.page.filter(isUsage).concat(program.page.filter((piece: Piece): boolean => !isUsage(piece)));
}

function isTrue(form: Pattern, command: Command): boolean {
  const leaves = leavesOf(form);
  return leaves.every((leaf: Pattern, at: number): boolean => {
    const shown = leaf.kind === Kind.Option ? leaf.parameter : undefined;
    if (shown === undefined) return true;
    const option = command.optionsByName.get(shown.names[0]!.text);
    const showsValue = shown.role === Role.Value || (at + 1 < leaves.length && leaves[at + 1]!.kind !== Kind.Option);
    return option !== undefined && (option.role === Role.Value ? showsValue : shown.role !== Role.Value);
  });
}

/** `-h`, `--help` and `--usage` may each have a branch, and the help a row for only one of them. */
function joinHelpRows(program: Command): void {
  const isAdded = (piece: Piece): boolean => piece.part === Part.Option && piece.description === HELP_DESCRIPTION;
  const isOwn = (piece: Piece): boolean =>
    piece.part === Part.Option &&
    isAmong("-h --help", piece.text) &&
    speaksOfHelp(piece.description) &&
    !isAdded(piece);
  const rows = program.page.filter(isOwn).slice(0, 1).concat(program.page.filter(isAdded));
  for (const row of rows.slice(1)) addNames(rows[0]!, row);
  program.page = program.page.filter((piece: Piece): boolean => rows.indexOf(piece) < 1);
}

/** A letter and a long name that have separate branches, and one description. */
function joinTwinRows(program: Command): void {
  const page: Piece[] = [];
  const isFlag = (piece: Piece): boolean => piece.part === Part.Option && !piece.text.includes(" ");
  for (const piece of program.page) {
    const above = page.length === 0 ? piece : page[page.length - 1]!;
    const isAlike =
      isFlag(above) && isFlag(piece) && piece.description !== "" && piece.description === above.description;
    if (isAlike && (above.text.length === 2) !== (piece.text.length === 2)) addNames(above, piece);
    else page.push(piece);
  }
  program.page = page;
}

function addNames(row: Piece, other: Piece): void {
  const names = `${row.text}, ${other.text}`.split(", ");
  row.text = names.sort((one: string, another: string): number => one.length - another.length).join(", ");
}

/** The page says that an option may be repeated, unless its description does. The other facts are about our own parser. */
function keepPlainFacts(option: Parameter): void {
  const isSaid = tokensIn(lowerCased(option.description)).some((word: string): boolean => isAmong(REPEAT_WORDS, word));
  option.accumulates = (option.accumulates || option.counts) && !isSaid;
  option.counts = false;
  option.alone = false;
}

function namesIn(forms: Form[]): Set<string> {
  const names = new Set<string>();
  for (const leaf of forms.flatMap((form: Form): Pattern[] => leavesOf(form.pattern))) {
    for (const name of leaf.parameter?.names ?? []) names.add(name.text);
  }
  return names;
}

/**
 * A row without a description says nothing if the synopsis shows its option. The others of that kind are named in one
 * sentence, unless they are many, or all that there is to list.
 */
function dropBareRows(spec: Spec, inSynopsis: Set<string>): void {
  const program = spec.commands[0]!;
  const isBare = (piece: Piece): boolean => piece.part === Part.Option && piece.description === "";
  const isShown = (piece: Piece): boolean =>
    (piece.parameter?.names ?? []).every((name: OptionName): boolean => inSynopsis.has(name.text));
  const rest = program.page.filter((piece: Piece): boolean => !isBare(piece) || !isShown(piece));
  const hasDescriptions = rest.some(
    (piece: Piece): boolean =>
      piece.part === Part.Option && !["", HELP_DESCRIPTION, VERSION_DESCRIPTION].includes(piece.description),
  );
  const areFew = rest.filter(isBare).length <= MOST_IN_SENTENCE;
  const isOther = (piece: Piece): boolean =>
    areFew && (hasDescriptions || rest.length < program.page.length) && isBare(piece) && !hasFacts(piece);
  spec.otherOptions = rest.filter(isOther).map((piece: Piece): string => piece.text);
  program.page = rest.filter((piece: Piece): boolean => !isOther(piece));
}

function hasFacts(row: Piece): boolean {
  const option = row.parameter;
  return option !== undefined && (option.fallback !== undefined || option.required || option.choices.length > 0);
}
