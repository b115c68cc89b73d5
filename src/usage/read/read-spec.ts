// From the blocks of a help text to its spec.
import { baseName } from "../../bytes/text.ts";
import { faultAt } from "../errors.ts";
import { Command, Spec } from "../spec/spec.ts";
import { didYouMean } from "../suggest.ts";
import { isCommandName, readCommandNames } from "./command-row.ts";
import { checkConsistency } from "./consistency.ts";
import type { Form } from "./forms.ts";
import { type Block, Layout, type Row } from "./layout.ts";
import type { Line } from "./line.ts";
import { declareOperands, describeOperands, isBareWord, isForShow } from "./operands.ts";
import { OptionDeclarer } from "./options.ts";
import { type Element, readSynopsis, Shape } from "./synopsis.ts";
import { SynopsisOptions } from "./synopsis-options.ts";

const DEEPEST_COMMAND = 32;

/** What the text says of one command, gathered from all its blocks. */
class Draft {
  readonly formLines: number[] = [];
  /** Each form, less the words that name the command. */
  readonly synopses: Element[][] = [];
  readonly options: Row[] = [];
  readonly terms: Row[] = [];
}

export function readSpec(lines: Line[], oneDashLong: boolean): Spec {
  const layout = new Layout(lines, oneDashLong);
  layout.read();
  const reader = new SpecReader(layout.blocks[0]!.forms);
  const spec = reader.spec;
  spec.version = layout.version;
  for (let at = 0; at < layout.blocks.length; at++) reader.gather(layout.blocks[at]!, at === 0);
  for (let at = 0; at < spec.commands.length; at++) declare(spec, spec.commands[at]!, reader.drafts[at]!, oneDashLong);
  checkConsistency(spec);
  return spec;
}

/** Option lines first: the usage line only adds what they lack. */
function declare(spec: Spec, command: Command, draft: Draft, oneDashLong: boolean): void {
  const declarer = new OptionDeclarer(spec, command, oneDashLong);
  for (const row of draft.options) declarer.declareRow(row);
  const hasOneForm = draft.synopses.length === 1;
  for (let at = 0; at < draft.synopses.length; at++) {
    const line = draft.formLines[at]!;
    const rest = new SynopsisOptions(declarer, line).extract(draft.synopses[at]!, hasOneForm, false, false);
    if (hasOneForm) declareOperands(command, rest, line);
    else if (!hasRequiredWord(rest)) command.needsSubcommand = false;
  }
  describeOperands(command, draft.terms);
}

function hasRequiredWord(elements: Element[]): boolean {
  return elements.some((element: Element): boolean => element.shape !== Shape.Optional && !isForShow(element));
}

/** The lower-case words that a form starts with. `amongOptions` allows `box [options] image rm`. */
function leadingWords(elements: Element[], amongOptions: boolean): string[] {
  const words: string[] = [];
  for (const element of elements) {
    if (amongOptions && (element.shape === Shape.Optional || isForShow(element))) continue;
    if (!isBareWord(element) || element.repeated || !isCommandName(element.word)) break;
    if (element.word === "command" || element.word === "options") break;
    words.push(element.word);
  }
  return words;
}

function withoutBareWords(elements: Element[], count: number): Element[] {
  const rest: Element[] = [];
  let dropped = 0;
  for (const element of elements) {
    if (dropped < count && isBareWord(element)) dropped++;
    else rest.push(element);
  }
  return rest;
}

/** In `git remote add <name>` the words are the program's name; in `greet name` the word is an operand. */
function wordsOfProgramName(forms: Form[]): string[] {
  const elements = readSynopsis(forms[0]!);
  const words = leadingWords(elements, false);
  const hasPlaceholders = elements
    .slice(words.length)
    .some(
      (element: Element): boolean =>
        isForShow(element) ||
        (element.shape === Shape.Word && !isBareWord(element)) ||
        element.inner.some((inner: Element): boolean => inner.word.startsWith("<")),
    );
  return forms.length === 1 && hasPlaceholders ? words : [];
}

class SpecReader {
  readonly spec: Spec = new Spec();
  readonly drafts: Draft[] = [new Draft()];
  private readonly program: string;
  private readonly nameWords: string[];
  private readonly listedBy: Map<number, number> = new Map<number, number>();

  constructor(firstForms: Form[]) {
    this.program = firstForms[0]!.program;
    this.nameWords = wordsOfProgramName(firstForms);
    this.spec.name = [this.program].concat(this.nameWords).join(" ");
  }

  gather(block: Block, isFirst: boolean): void {
    const index = isFirst ? 0 : this.commandOf(block.forms[0]!);
    const command = this.spec.commands[index]!;
    const draft = this.drafts[index]!;
    for (const form of block.forms) {
      const elements = readSynopsis(form);
      const named = Math.min(leadingWords(elements, true).length, this.nameWords.length + command.depth);
      draft.synopses.push(withoutBareWords(elements, named));
      draft.formLines.push(form.line);
    }
    for (const row of block.options) draft.options.push(row);
    for (const row of block.terms) draft.terms.push(row);
    for (const line of block.commands) this.listCommand(index, line);

    let first = 0;
    let end = block.lines.length;
    while (block.lines[first]!.text === "") first++;
    while (block.lines[end - 1]!.text === "") end--;
    for (let at = first; at < end; at++) command.help.push(block.lines[at]!.written);
  }

  /** The command whose block a later usage line starts. */
  private commandOf(form: Form): number {
    if (baseName(form.program) !== baseName(this.program)) {
      throw faultAt(form.line, `this usage line is for '${form.program}', but the first is for '${this.program}'`);
    }
    const words = leadingWords(readSynopsis(form), this.spec.commands[0]!.listsSubcommands);
    const skipped = this.nameWords.length;
    if (words.slice(0, skipped).join(" ") !== this.nameWords.join(" ")) {
      throw faultAt(
        form.line,
        `the first usage line is for '${this.spec.name}'; start with one for '${this.program} <command>'`,
      );
    }
    let index = 0;
    for (const word of words.slice(skipped)) {
      const parent = this.spec.commands[index]!;
      if (parent.listsSubcommands && !parent.subcommands.has(word)) {
        throw faultAt(
          form.line,
          `'${word}' is not in the list of commands${didYouMean(word, [...parent.subcommands.keys()], "")}`,
        );
      }
      index = this.subcommand(index, word, form.line);
    }
    return index;
  }

  private listCommand(parentIndex: number, line: Line): void {
    const names = readCommandNames(line);
    const parent = this.spec.commands[parentIndex]!;
    parent.listsSubcommands = true;
    let index = parentIndex;
    for (const word of names[0]!.split(" ")) index = this.subcommand(index, word, line.number);
    const earlier = this.listedBy.get(index);
    // A parent may list `image rm`, and the block of `image` then `rm`.
    if (earlier !== undefined && earlier === parentIndex)
      throw faultAt(line.number, `the command ${names[0]!} is listed twice`);
    this.listedBy.set(index, parentIndex);
    for (const alias of names.slice(1)) {
      if (parent.subcommands.has(alias)) throw faultAt(line.number, `the command ${alias} is listed twice`);
      parent.subcommands.set(alias, index);
    }
  }

  /** Made if it is new. */
  private subcommand(parentIndex: number, word: string, line: number): number {
    const commands = this.spec.commands;
    const parent = commands[parentIndex]!;
    const existing = parent.subcommands.get(word);
    if (existing !== undefined) return existing;
    if (parent.depth === DEEPEST_COMMAND) throw faultAt(line, "commands are nested too deeply");
    parent.subcommands.set(word, commands.length);
    commands.push(new Command(parentIndex === 0 ? word : `${parent.path} ${word}`, parentIndex, parent.depth + 1));
    this.drafts.push(new Draft());
    return commands.length - 1;
  }
}
