// One command, from its draft: rows first, with what the usage lines say of their values; then the usage lines add
// what the rows lack.
import { trimmed } from "../../../bytes/spacing.ts";
import { baseName } from "../../../bytes/text.ts";
import { Part } from "../../spec/page.ts";
import type { Parameter } from "../../spec/parameter.ts";
import { Form, isSign, Kind, leavesOf } from "../../spec/pattern.ts";
import { type Command, Literal, Matching } from "../../spec/spec.ts";
import { type Element, isBareWord, Shape } from "../forms/elements.ts";
import { FormReader } from "../forms/form-reader.ts";
import { OperandDeclarer } from "../forms/operands.ts";
import { isForShow, isStyled } from "../forms/placeholders.ts";
import type { Synopsis } from "../forms/synopsis.ts";
import { UsageHints } from "../forms/usage-hints.ts";
import type { Reading } from "../reading.ts";
import { OptionRows } from "../rows/option-rows.ts";
import { OptionDeclarer } from "../rows/options.ts";
import type { Row } from "../rows/row.ts";
import { describeCommand, readCommandNames } from "./command-row.ts";
import type { Draft } from "./command-tree.ts";
import { withoutMark } from "./help.ts";

export function readCommand(reading: Reading, command: Command, draft: Draft, program: string): void {
  if (draft.forms.length + draft.rows.length + draft.fragments.length === 0) return;
  const declarer = new OptionDeclarer(reading, command);
  const hints = new UsageHints(draft.forms, draft.fragments);
  if (hints.bare.has("-help") || hints.bare.has("-version")) reading.hasOneDashNames = true;
  new OptionRows(declarer, draft.rows, hints).declareAll();

  const byKey = new Map<string, Parameter>();
  const isVague = readForms(declarer, draft.forms, byKey);
  for (const fragment of draft.fragments) {
    new FormReader(declarer, fragment.line, new Map<string, Parameter>()).read(fragment.elements, false);
  }
  const operands = new OperandDeclarer(reading, command, [...byKey.values()]);
  operands.declare(isVague);
  operands.describe(draft.rows);
  if (command.matching === Matching.Strict && command.subcommands.size === 0)
    collectLiterals(reading, command, draft.rows, baseName(program));
}

/** True if a form is vague. */
function readForms(declarer: OptionDeclarer, forms: Synopsis[], operands: Map<string, Parameter>): boolean {
  const isSeveral = forms.length > 1;
  // With `<title>` for an operand, `add` is none. Otherwise only first words that tell the forms apart are literal.
  const isStyledText = isSeveral && forms.some((form: Synopsis): boolean => hasStyledOperand(form.elements));
  const firstWords = new Set<string>();
  for (const form of isSeveral ? forms : []) firstWords.add(firstWordOf(form.elements));
  firstWords.delete("");
  let isVague = false;
  for (const form of forms) {
    const reader = new FormReader(declarer, form.line, operands);
    reader.bareWordsAreLiteral = isStyledText;
    reader.firstWordIsLiteral = firstWords.size > 1;
    const pattern = reader.read(form.elements, !isSeveral && !declarer.reading.strict);
    declarer.command.forms.push(new Form(form.line, trimmed(form.written.text), pattern));
    isVague = isVague || reader.isVague || form.isVague;
  }
  return isVague;
}

function collectLiterals(reading: Reading, command: Command, rows: Row[], program: string): void {
  const byWord = new Map<string, Literal>();
  for (const form of command.forms) {
    for (const leaf of leavesOf(form.pattern)) {
      if (leaf.kind !== Kind.Literal || isSign(leaf.text) || byWord.has(leaf.text)) continue;
      const literal = new Literal(leaf.text);
      byWord.set(leaf.text, literal);
      command.literals.push(literal);
    }
  }
  for (const row of rows) {
    if (row.part === Part.Option || reading.subjects.get(row.id)?.parameter !== undefined) continue;
    const names = row.part === Part.Command ? readCommandNames(row.line, program) : [row.term];
    const words = names.map((name: string): string => name.slice(name.lastIndexOf(" ") + 1));
    const literal = byWord.get(words.find((word: string): boolean => byWord.has(word)) ?? "");
    if (literal === undefined) continue;
    const description = describeCommand(reading, row, -1).description;
    if (literal.description === "") literal.description = withoutMark(description);
    for (const word of words) {
      if (!byWord.has(word) && !literal.words.includes(word)) literal.words.push(word);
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
