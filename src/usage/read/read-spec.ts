// From the lines of a help text to its spec: tables, outline, command tree, then each command's rows and forms.

import { trimmed } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { Part } from "../spec/page.ts";
import type { Parameter } from "../spec/parameter.ts";
import { Form, isSign, Kind, leavesOf } from "../spec/pattern.ts";
import { type Command, declaredParameters, Literal, Matching, Spec } from "../spec/spec.ts";
import { readCommandNames } from "./commands/command-row.ts";
import { CommandTree, type Draft, notesOf } from "./commands/command-tree.ts";
import { checkConsistency } from "./commands/consistency.ts";
import { addHelp, Renaming, withoutMark } from "./commands/help.ts";
import { Outline } from "./commands/outline.ts";
import type { Diagnostics } from "./diagnostics.ts";
import { FormReader } from "./forms/form-reader.ts";
import { OperandDeclarer } from "./forms/operands.ts";
import { isForShow, isStyled } from "./forms/placeholders.ts";
import { spellOut } from "./forms/shorthands.ts";
import { type Element, isBareWord, readSynopsis, Shape } from "./forms/synopsis.ts";
import { UsageHints } from "./forms/usage-hints.ts";
import type { WrittenForm } from "./forms/written-forms.ts";
import { scriptNameEnd } from "./lines/labels.ts";
import type { Line } from "./lines/line.ts";
import { OptionRows } from "./rows/option-rows.ts";
import { OptionDeclarer, Reading } from "./rows/options.ts";
import type { Row } from "./rows/row.ts";

export class ReadOptions {
  oneDashLong: boolean = false;
  strict: boolean = false;
  /** From -n, else empty. */
  givenName: string = "";
  /** The name of the script's file, else empty. */
  fileName: string = "";
  /** Also prepare what only pages and completions need. */
  thorough: boolean = false;
}

/** The spec is only of use if no fault was reported. */
export function readSpec(lines: Line[], options: ReadOptions, diagnostics: Diagnostics): Spec {
  const outline = new Outline(lines, options.oneDashLong);
  outline.read();
  const spec = new Spec();
  const blocks = outline.blocks;
  const hasLabel = blocks[0]!.usageLines.length > 0 && lines.length > 1;
  if (
    blocks[0]!.forms.length + blocks[0]!.fragments.length === 0 &&
    !hasLabel &&
    !blocks[0]!.rows.some((row: Row): boolean => row.part === Part.Option)
  ) {
    diagnostics.fault(
      lines.length === 0 ? 1 : lines[0]!.number,
      "the text has no 'Usage:' line and no option; add a line such as 'Usage: name [options] <file>'",
    );
    return spec;
  }
  spec.version = outline.version;
  const reading = new Reading(spec, diagnostics, options.oneDashLong, options.strict);
  const looseLines = reading.looseLines;
  for (const block of blocks) {
    for (const fragment of block.fragments) fragment.isLoose = true;
    for (const form of block.forms.concat(block.fragments)) {
      readSynopsis(form, options.strict, diagnostics);
      if (spellOut(form.elements)) form.hasLoosePiece = true;
      if (form.isLoose) looseLines.add(form.line);
    }
  }

  const tree = new CommandTree(reading, blocks);
  const knownName = options.givenName === "" ? options.fileName : options.givenName;
  tree.gather(knownName);
  const isScriptName = scriptNameEnd(tree.program, 0) >= 0;
  const program = (isScriptName || tree.program === "") && knownName !== "" ? knownName : tree.program;
  spec.name = [program === "" ? "script" : program].concat(tree.nameWords).join(" ");
  if (isScriptName && knownName === "")
    diagnostics.warn(blocks[0]!.forms[0]!.line, `${tree.program} has no script to stand for; give getopt -n NAME`);
  const renaming = new Renaming(isScriptName ? tree.program : "", program);

  for (let at = 0; at < spec.commands.length; at++) {
    const command = spec.commands[at]!;
    const draft = tree.drafts[at]!;
    new CommandReader(reading, command, draft).read(baseName(tree.program));
    for (const row of draft.rows) {
      if (row.wasProse || (row.part === Part.Term && command.matching !== Matching.Row))
        looseLines.add(row.line.number);
    }
  }
  for (let at = 0; at < spec.commands.length; at++) {
    const command = spec.commands[at]!;
    for (const block of tree.drafts[at]!.blocks) addHelp(command, block, renaming, options.thorough);
    if (!options.thorough) continue;
    command.description = renaming.apply(withoutMark(command.description));
    for (const each of declaredParameters(command)) each.description = renaming.apply(withoutMark(each.description));
  }
  checkConsistency(spec, looseLines, diagnostics);
  return spec;
}

/** Rows first, with what the usage lines say of their values; then the usage lines add what the rows lack. */
class CommandReader {
  private readonly reading: Reading;
  private readonly command: Command;
  private readonly draft: Draft;

  constructor(reading: Reading, command: Command, draft: Draft) {
    this.reading = reading;
    this.command = command;
    this.draft = draft;
  }

  read(program: string): void {
    const draft = this.draft;
    if (draft.forms.length + draft.rows.length + draft.fragments.length === 0) return;
    const declarer = new OptionDeclarer(this.reading, this.command);
    const hints = new UsageHints();
    hints.isOnlyForm = draft.forms.length === 1;
    for (const form of draft.forms.concat(draft.fragments)) hints.collect(form.elements, false);
    if (hints.bare.has("-help") || hints.bare.has("-version")) this.reading.hasOneDashNames = true;
    new OptionRows(declarer, draft.rows, hints).declareAll();

    const byKey = new Map<string, Parameter>();
    const isVague = this.readForms(declarer, byKey);
    this.reading.diagnostics.lenient = true;
    for (const fragment of draft.fragments) {
      new FormReader(declarer, fragment.line, new Map<string, Parameter>()).read(fragment.elements, false);
    }
    const operands = new OperandDeclarer(this.reading, this.command, [...byKey.values()]);
    this.reading.diagnostics.lenient = false;
    operands.declare(isVague);
    operands.describe(draft.rows);
    if (this.command.matching === Matching.Strict && this.command.subcommands.size === 0) this.collectLiterals(program);
  }

  /** True if a form is vague. */
  private readForms(declarer: OptionDeclarer, operands: Map<string, Parameter>): boolean {
    const forms = this.draft.forms;
    const isSeveral = forms.length > 1;
    // With `<title>` for an operand, `add` is none. Otherwise only first words that tell the forms apart are literal.
    const isStyledText = isSeveral && forms.some((form: WrittenForm): boolean => hasStyledOperand(form.elements));
    const firstWords = new Set<string>();
    for (const form of isSeveral ? forms : []) firstWords.add(firstWordOf(form.elements));
    firstWords.delete("");
    let isVague = false;
    for (const form of forms) {
      const reader = new FormReader(declarer, form.line, operands);
      reader.bareWordsAreLiteral = isStyledText;
      reader.firstWordIsLiteral = firstWords.size > 1;
      this.reading.diagnostics.lenient = form.isLoose || form.hasLoosePiece;
      const pattern = reader.read(form.elements, !isSeveral && !this.reading.strict);
      this.command.forms.push(new Form(form.line, trimmed(form.pieces.join(" ")), pattern));
      isVague = isVague || reader.isVague || form.isVague;
    }
    return isVague;
  }

  private collectLiterals(program: string): void {
    const byWord = new Map<string, Literal>();
    for (const form of this.command.forms) {
      for (const leaf of leavesOf(form.pattern)) {
        if (leaf.kind !== Kind.Literal || isSign(leaf.text) || byWord.has(leaf.text)) continue;
        const literal = new Literal(leaf.text);
        byWord.set(leaf.text, literal);
        this.command.literals.push(literal);
      }
    }
    for (const row of this.draft.rows) {
      if (row.part === Part.Option || row.parameter !== undefined) continue;
      const names = row.part === Part.Command ? readCommandNames(row.line, program) : [row.term];
      const words = names.map((name: string): string => name.slice(name.lastIndexOf(" ") + 1));
      const literal = byWord.get(words.find((word: string): boolean => byWord.has(word)) ?? "");
      if (literal === undefined) continue;
      const description = withoutMark(notesOf(row, this.reading.diagnostics).description);
      if (literal.description === "") literal.description = description;
      for (const word of words) {
        if (!byWord.has(word) && !literal.words.includes(word)) literal.words.push(word);
      }
    }
  }
}

/** Not counting options' values, or `[OPTIONS]`. */
function hasStyledOperand(elements: Element[]): boolean {
  let isValue = false;
  for (const element of elements) {
    if (!isValue && !isForShow(element) && (isStyled(element.word) || hasStyledOperand(element.inner))) return true;
    isValue = element.word.startsWith("-");
  }
  return false;
}

function firstWordOf(elements: Element[]): string {
  const first = elements.find((element: Element): boolean => element.shape !== Shape.Optional && !isForShow(element));
  return first !== undefined && isBareWord(first) && !first.repeated ? first.word : "";
}
