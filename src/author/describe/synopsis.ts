// A page shows a script's usage lines as their author wrote them, as far as the code agrees.

import { lowerCased } from "../../bytes/characters.ts";
import { skipSpaces, trimmedEnd, wordsOf } from "../../bytes/spacing.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { programName } from "../../usage/emit/display.ts";
import { closingBracket } from "../../usage/read/lines/notation.ts";
import { Part, Piece } from "../../usage/spec/page.ts";
import { Role, spelling } from "../../usage/spec/parameter.ts";
import { Form, Kind, leavesOf } from "../../usage/spec/pattern.ts";
import type { Command, Spec } from "../../usage/spec/spec.ts";
import { isProse } from "./forms.ts";
import { keyOfName } from "./sheet.ts";

/** Puts the usage lines of `help` into `spec`, which was made from the code. Gives the options' names in them. */
export function restoreSynopsis(spec: Spec, help: Spec): Set<string> {
  const program = spec.commands[0]!;
  const written = help.commands[0]!;
  const shown = new Set<string>();
  const wrong = new Set<string>();
  for (const form of written.forms) sortNames(form, program, shown, wrong);
  const isKnown = [...wrong].some((name: string): boolean => program.optionsByName.has(keyOfName(name)));
  const corrected = (text: string): string =>
    without(text, wrong, isKnown && !lowerCased(text).includes("option") ? "[options] " : "");
  const forms = written.forms.map((form: Form): Form => new Form(form.line, corrected(form.text), form.pattern));
  const isUnfit = (form: Form): boolean =>
    isProse(form) ||
    tokensIn(form.text).some((word: string): boolean => wrong.has(word)) ||
    (wrong.size > 0 && hasCluster(form, wrong));
  if (spec.commands.length > 1 || forms.every((form: Form): boolean => form.text === "") || forms.some(isUnfit))
    return new Set<string>();
  // `git sp` for git-sp, and `jail start` for start.sh.
  const second = `${wordsOf(forms[0]!.text).concat([""])[0]!}`;
  const isCommand = second !== "" && (programName(spec).endsWith(second) || spec.name.startsWith(`${second}.`));
  if (isCommand || wordsOf(help.name).length > 1) spec.calledAs = wordsOf(help.name)[0]!;
  program.forms = forms;
  program.page = written.page
    .filter((piece: Piece): boolean => piece.part === Part.Usage)
    .map((piece: Piece): Piece => new Piece(Part.Usage, piece.indent, corrected(piece.text)))
    .concat(program.page.filter((piece: Piece): boolean => piece.part !== Part.Usage));
  for (const word of forms.flatMap((form: Form): string[] => tokensIn(form.text))) shown.add(keyOfName(word));
  return shown;
}

/** An option is wrong if the code lacks it, or disagrees on whether it has a value. */
function sortNames(form: Form, program: Command, right: Set<string>, wrong: Set<string>): void {
  const leaves = leavesOf(form.pattern);
  for (let at = 0; at < leaves.length; at++) {
    const shown = leaves[at]!.kind === Kind.Option ? leaves[at]!.parameter : undefined;
    if (shown === undefined) continue;
    const option = program.optionsByName.get(shown.names[0]!.text);
    const showsValue = shown.role === Role.Value || (at + 1 < leaves.length && leaves[at + 1]!.kind !== Kind.Option);
    const isRight = option !== undefined && (option.role === Role.Value ? showsValue : shown.role !== Role.Value);
    for (const name of shown.names) {
      if (isRight) right.add(name.text);
      else wrong.add(spelling(name));
    }
  }
}

/** Whether one of these letters stands among others, as in `[-abc]`. */
function hasCluster(form: Form, names: Set<string>): boolean {
  const clusters = tokensIn(form.text).filter(
    (word: string): boolean => word.startsWith("-") && !word.startsWith("--"),
  );
  return clusters.some((word: string): boolean =>
    word.split("").some((letter: string): boolean => names.has(`-${letter}`)),
  );
}

/** Without each `[--old FILE]` that holds only these options. `standIn` takes the place of the first. */
function without(text: string, names: Set<string>, standIn: string): string {
  let kept = "";
  let filler = standIn;
  let from = 0;
  for (let open = text.indexOf("["); open >= 0 && names.size > 0; open = text.indexOf("[", from)) {
    const close = closingBracket(text, open);
    if (close < 0) break;
    const options = tokensIn(text.slice(open, close)).filter((word: string): boolean => word.startsWith("-"));
    const isLeftOut = options.length > 0 && options.every((option: string): boolean => names.has(option));
    kept += isLeftOut ? text.slice(from, open) + filler : text.slice(from, close + 1);
    if (isLeftOut) filler = "";
    from = isLeftOut ? skipSpaces(text, close + 1) : close + 1;
  }
  kept += text.slice(from);
  return kept.slice(0, trimmedEnd(kept));
}
