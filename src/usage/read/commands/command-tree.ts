// Which command each block, usage line and row belongs to.
import { baseName } from "../../../bytes/text.ts";
import { Part } from "../../spec/page.ts";
import { Command } from "../../spec/spec.ts";
import { didYouMean } from "../../suggest.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { type Element, isBareWord, Shape } from "../forms/elements.ts";
import { isForShow, operandName, standsForSubcommand } from "../forms/placeholders.ts";
import { Synopsis } from "../forms/synopsis.ts";
import { isCommandName } from "../lines/notation.ts";
import type { Reading } from "../reading.ts";
import type { Row } from "../rows/row.ts";
import { describeCommand, readCommandNames } from "./command-row.ts";
import type { Block } from "./outline.ts";

const DEEPEST_COMMAND = 32;

/** What the text says of one command, gathered from all its blocks. */
export class Draft {
  readonly blocks: Block[] = [];
  readonly forms: Synopsis[] = [];
  readonly fragments: Synopsis[] = [];
  readonly rows: Row[] = [];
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

/** Those that all the forms start with. */
function sharedWords(forms: Synopsis[]): string[] {
  const words = leadingWords(forms[0]!.elements, true);
  for (const form of forms.slice(1)) {
    const others = leadingWords(form.elements, true);
    while (others.slice(0, words.length).join(" ") !== words.join(" ")) words.pop();
  }
  return words;
}

function withoutLeadingWords(form: Synopsis, most: number): Synopsis {
  let left = most === 0 ? 0 : Math.min(leadingWords(form.elements, true).length, most);
  if (left === 0) return form;
  const elements = form.elements.filter((element: Element): boolean => !isBareWord(element) || left-- <= 0);
  return new Synopsis(form.written, elements, form.isVague);
}

function hasPlaceholders(elements: Element[]): boolean {
  return elements.some(
    (element: Element): boolean =>
      isForShow(element) ||
      (element.shape === Shape.Word && !isBareWord(element)) ||
      element.inner.some((inner: Element): boolean => inner.word.startsWith("<")),
  );
}

function hasCommandPlaceholder(forms: Synopsis[]): boolean {
  const isPlaceholder = (word: string): boolean => standsForSubcommand(operandName(word));
  return forms.some((form: Synopsis): boolean => wordsIn(form.elements).some(isPlaceholder));
}

/** At any depth. */
function wordsIn(elements: Element[]): string[] {
  return elements.flatMap((element: Element): string[] =>
    element.shape === Shape.Word ? [element.word] : wordsIn(element.inner),
  );
}

export class CommandTree {
  /** As the first usage line has it; empty if it has none. */
  readonly program: string;
  /** In `git remote add <name>` the words are the program's name; in `greet name` the word is an operand. */
  nameWords: string[] = [];
  private readonly commands: Command[];
  private readonly diagnostics: Diagnostics;
  private readonly drafts: Draft[] = [new Draft()];
  private readonly listedBy: Map<number, number> = new Map<number, number>();
  /** The text starts with a command's block, and has none for the program. */
  private startsWithCommand: boolean = false;

  constructor(
    private readonly reading: Reading,
    private readonly blocks: Block[],
  ) {
    this.commands = reading.spec.commands;
    this.diagnostics = reading.diagnostics;
    this.program = blocks[0]!.forms.length === 0 ? "" : blocks[0]!.forms[0]!.written.program;
  }

  /** Adds the commands to the spec, and gives a draft for each. */
  gather(): Draft[] {
    const blocks = this.blocks;
    if (blocks[0]!.forms.length > 0) this.findNameWords(this.reading.knownName);
    for (let at = 0; at < blocks.length; at++) {
      const block = blocks[at]!;
      const index = at === 0 && !this.startsWithCommand ? 0 : this.commandOf(block);
      if (index < 0) continue;
      const command = this.commands[index]!;
      const draft = this.drafts[index]!;
      command.hasBlock = true;
      draft.blocks.push(block);
      for (const form of block.forms)
        draft.forms.push(withoutLeadingWords(form, this.nameWords.length + command.depth));
      for (const fragment of block.fragments) draft.fragments.push(fragment);
      const describesLiterals = this.reading.strict && blocks.length === 1 && this.listsOnlyLiterals(block);
      for (const row of block.rows) {
        draft.rows.push(row);
        if (row.part === Part.Command && !describesLiterals) this.listCommand(index, row, block);
      }
    }
    this.commands[0]!.hasBlock = true;
    if (this.startsWithCommand && this.drafts[0]!.blocks.length === 0 && !this.reading.dispatches)
      for (const block of blocks) this.drafts[0]!.blocks.push(block);
    for (let index = 0; this.reading.strict && index < this.drafts.length; index++) this.handDownForms(index);
    return this.drafts;
  }

  private findNameWords(knownName: string): void {
    const forms = this.blocks[0]!.forms.filter((form: Synopsis): boolean => !form.written.isApart);
    const elements = forms[0]!.elements;
    const words = leadingWords(elements, false);
    if (this.reading.dispatches && !hasCommandPlaceholder(forms)) {
      // Unless the script is named for them, the words are those of a command.
      const named = knownName.split(" ").join("-");
      for (let count = 1; count <= words.length; count++)
        if (named === `${this.program}-${words.slice(0, count).join("-")}`) this.nameWords = words.slice(0, count);
      this.startsWithCommand = sharedWords(forms).length > this.nameWords.length;
      return;
    }
    if (words.length === 0) return;
    // `git-standup`, whose usage line is `git standup ...`.
    for (let count = words.length; count > 0 && this.blocks.length === 1; count--) {
      const name = [baseName(this.program)].concat(words.slice(0, count));
      if (knownName !== name.join(" ") && knownName !== name.join("-")) continue;
      if (
        !this.reading.strict &&
        forms.length === 1 &&
        count < words.length &&
        hasPlaceholders(elements.slice(words.length))
      )
        break;
      this.nameWords = words.slice(0, count);
      return;
    }
    if (forms.length > 1 || !hasPlaceholders(elements.slice(words.length))) return;
    if (this.reading.strict && this.blocks.length === 1 && !hasCommandPlaceholder(forms)) return;
    let shared = words.length;
    for (const block of this.blocks.slice(1)) {
      const others = leadingWords(block.forms[0]!.elements, true);
      while (shared > 0 && others.slice(0, shared).join(" ") !== words.slice(0, shared).join(" ")) shared--;
    }
    this.nameWords = words.slice(0, shared);
    this.startsWithCommand = shared < words.length;
  }

  /** -1 after a fault. */
  private commandOf(block: Block): number {
    const form = block.forms[0]!;
    const dispatches = this.reading.dispatches;
    const program = form.written.program;
    if (baseName(program) !== baseName(this.program) && program !== "" && this.program !== "") {
      const message = `this usage line is for '${program}', but the first is for '${this.program}'; use one name`;
      this.diagnostics.fault(form.line, message);
      return -1;
    }
    const words = dispatches
      ? sharedWords(block.forms)
      : leadingWords(form.elements, this.commands[0]!.listsSubcommands);
    let index = 0;
    for (const word of words.slice(this.nameWords.length)) {
      const parent = this.commands[index]!;
      if (parent.listsSubcommands && !parent.subcommands.has(word) && !dispatches) {
        const guess = didYouMean(word, [...parent.subcommands.keys()], "");
        const mend = guess === "" ? "; add it there" : guess;
        this.diagnostics.fault(form.line, `'${word}' is not in the list of commands${mend}`);
        return -1;
      }
      index = this.subcommand(index, word, form.line);
      if (index < 0) break;
    }
    return index;
  }

  /** A docopt text may list the words of its forms below `Commands:`. */
  private listsOnlyLiterals(block: Block): boolean {
    const words = new Set<string>();
    for (const form of block.forms) for (const word of wordsIn(form.elements)) words.add(word);
    if (hasCommandPlaceholder(block.forms)) return false;
    return block.rows.every((row: Row): boolean => {
      if (row.part !== Part.Command) return true;
      const names = readCommandNames(row.line, baseName(this.program));
      return names.some((name: string): boolean => words.has(name.slice(name.lastIndexOf(" ") + 1)));
    });
  }

  /** Under --strict, `box rm <name>` in the program's block is the grammar of `rm`, unless that has a block. */
  private handDownForms(index: number): void {
    const draft = this.drafts[index]!;
    if (this.commands[index]!.subcommands.size === 0) return;
    for (const form of draft.forms.splice(0, draft.forms.length)) {
      const words = leadingWords(form.elements, true);
      const child =
        words.length === 0 || standsForSubcommand(words[0]!) ? -1 : this.subcommand(index, words[0]!, form.line);
      if (child < 0) {
        draft.forms.push(form);
      } else if (this.drafts[child]!.blocks.length === 0) {
        this.drafts[child]!.forms.push(withoutLeadingWords(form, 1));
        this.commands[child]!.hasBlock = true;
      }
    }
  }

  private listCommand(parentIndex: number, row: Row, block: Block): void {
    const line = row.line.number;
    const names = readCommandNames(row.line, baseName(this.program));
    // `none  Do nothing`, above a row of options, says what happens without one.
    const isOptionBelow = (each: Row): boolean => each.part === Part.Option && each.line.number === line + 1;
    if (names.length === 0 || (names[0]! === "none" && block.rows.some(isOptionBelow))) return;
    const parent = this.commands[parentIndex]!;
    parent.listsSubcommands = true;
    let index = parentIndex;
    for (const word of names[0]!.split(" ")) {
      if (index >= 0) index = this.subcommand(index, word, line);
    }
    if (index < 0) return;
    // A parent may list `image rm`, and the block of `image` then `rm`. A row for each use of a command is no slip.
    const isAgain = this.listedBy.get(index) === parentIndex;
    if (isAgain && row.term === names.join(", ") && !row.line.text.includes(`${baseName(this.program)} `)) {
      this.diagnostics.clash(line, line, `the command ${names[0]!} is listed twice; remove one`);
    }
    this.listedBy.set(index, parentIndex);
    for (const alias of names.slice(1)) {
      if (!parent.subcommands.has(alias)) parent.subcommands.set(alias, index);
      else if (parent.subcommands.get(alias) !== index)
        this.diagnostics.clash(line, line, `the command ${alias} is listed twice; rename or remove one`);
    }
    const command = this.commands[index]!;
    const notes = describeCommand(this.reading, row, index);
    if (command.description === "") command.description = notes.description;
    command.hidden = command.hidden || notes.hidden;
    command.deprecation = command.deprecation ?? notes.deprecation;
  }

  /** Made if it is new; -1 after a fault. */
  private subcommand(parentIndex: number, word: string, line: number): number {
    const commands = this.commands;
    const parent = commands[parentIndex]!;
    const existing = parent.subcommands.get(word);
    if (existing !== undefined) return existing;
    if (parent.depth === DEEPEST_COMMAND) {
      this.diagnostics.fault(line, `commands are nested too deeply; the limit is ${DEEPEST_COMMAND} levels`);
      return -1;
    }
    parent.subcommands.set(word, commands.length);
    commands.push(new Command(parentIndex === 0 ? word : `${parent.path} ${word}`, parentIndex, parent.depth + 1));
    this.drafts.push(new Draft());
    return commands.length - 1;
  }
}
