// Where the page of a script that parses for itself differs from its completions and its JSON.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { speaksOfHelp } from "../../script/find/printing.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { descriptionOfHelp, summaryOfHelp } from "../../usage/emit/page/manual.ts";
import { Part, type Piece } from "../../usage/spec/page.ts";
import type { OptionName, Parameter } from "../../usage/spec/parameter.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import type { Survey } from "../survey.ts";
import { introductionOf } from "./introduction.ts";
import { HELP_DESCRIPTION, VERSION_DESCRIPTION } from "./rows.ts";
import { restoreSynopsis } from "./synopsis.ts";

/** In bytes. A help that says this much needs nothing from the comments. */
const LONG_DESCRIPTION = 200;
const MOST_IN_SENTENCE = 10;
const REPEAT_WORDS = "multiple repeat repeated repeatable twice times increase increases once several";

/** Changes `spec`, which was made from the code. `help` is the script's own help. */
export function arrangeForPage(spec: Spec, help: Spec, survey: Survey): void {
  const program = spec.commands[0]!;
  const inSynopsis = restoreSynopsis(spec, help);
  const description = descriptionOfHelp(help, survey.name);
  if (description.length < LONG_DESCRIPTION)
    spec.introduction = introductionOf(survey, description !== "" && summaryOfHelp(help, survey.name) !== "");
  joinHelpRows(program);
  joinTwinRows(program);
  for (const option of program.options) keepPlainFacts(option);
  dropBareRows(spec, inSynopsis);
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
  program.page = program.page.filter((piece: Piece): boolean => !isAdded(piece) || piece === rows[0]!);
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

/** The page says that values add up, unless the description does. Counting and `[alone]` are about our own parser. */
function keepPlainFacts(option: Parameter): void {
  const isSaid = tokensIn(lowerCased(option.description)).some((word: string): boolean => isAmong(REPEAT_WORDS, word));
  option.accumulates = option.accumulates && !option.counts && !isSaid;
  option.counts = false;
  option.alone = false;
}

/**
 * A row without a description says nothing if the synopsis shows its option. The others of that kind are named in one
 * sentence, unless they are many, or all that there is to list.
 */
function dropBareRows(spec: Spec, inSynopsis: Set<string>): void {
  const program = spec.commands[0]!;
  const isBare = (piece: Piece): boolean => piece.part === Part.Option && piece.description === "" && !hasFacts(piece);
  const isShown = (piece: Piece): boolean =>
    (piece.parameter?.names ?? []).every((name: OptionName): boolean => inSynopsis.has(name.text));
  const rest = program.page.filter((piece: Piece): boolean => !isBare(piece) || !isShown(piece));
  const hasDescriptions = rest.some(
    (piece: Piece): boolean =>
      piece.part === Part.Option && !["", HELP_DESCRIPTION, VERSION_DESCRIPTION].includes(piece.description),
  );
  const areFew = rest.filter(isBare).length <= MOST_IN_SENTENCE;
  const isOther = (piece: Piece): boolean =>
    areFew &&
    (hasDescriptions || rest.length < program.page.length) &&
    isBare(piece) &&
    (piece.parameter?.choices ?? []).length === 0;
  spec.otherOptions = rest.filter(isOther).map((piece: Piece): string => piece.text);
  program.page = rest.filter((piece: Piece): boolean => !isOther(piece));
}

function hasFacts(row: Piece): boolean {
  const option = row.parameter;
  return option !== undefined && (option.fallback !== undefined || option.required);
}
