// Adds to each command's help what its block need not say: its commands, and the options that it inherits.
import { optionAsWritten } from "../emit/check-table.ts";
import { firstSentence } from "../emit/display.ts";
import type { Draft } from "../read/commands/command-tree.ts";
import type { Block } from "../read/commands/outline.ts";
import type { Line } from "../read/lines/line.ts";
import type { Reading } from "../read/reading.ts";
import { annotate } from "../read/rows/annotations.ts";
import type { Row } from "../read/rows/row.ts";
import { Part, Piece } from "../spec/page.ts";
import { declarationOf, isAction, type OptionName, Parameter, Role } from "../spec/parameter.ts";
import { type Command, fullName, lineage, type Spec } from "../spec/spec.ts";

export function completeHelp(reading: Reading, drafts: Draft[]): void {
  const spec = reading.spec;
  const listed = new Set<number>();
  for (const subject of reading.subjects.values()) listed.add(subject.command);
  const rows = new Map<string, string[]>();
  for (let at = 0; at < drafts.length; at++) {
    const command = spec.commands[at]!;
    const blocks = drafts[at]!.blocks;
    if (at > 0 && blocks.length > 0) describe(reading, command, blocks[0]!);
    if (command.subcommands.size > 0) noteRows(command, blocks, rows);
  }
  for (let at = 0; at < drafts.length; at++) {
    const command = spec.commands[at]!;
    if (command.help.length === 0) command.help.push(`Usage: ${fullName(spec, command)} <command>`);
    const below: number[] = [];
    findUnlisted(spec, drafts, command, listed, below);
    if (below.length > 0) listCommands(spec, command, below, drafts[at]!.blocks.length > 0 || at === 0);
    if (at > 0) listInherited(spec, command, drafts[at]!, rows);
  }
}

/** By its block's first paragraph of prose, which may hide it or deprecate it as a row would. */
function describe(reading: Reading, command: Command, block: Block): void {
  const usageLines = new Set<number>();
  for (const number of block.usageLines) usageLines.add(number);
  const prose: string[] = [];
  for (const line of block.lines) {
    const isBlank = line.text === "" || usageLines.has(line.number);
    const isTable = line.text.endsWith(":") || (block.rows.length > 0 && line.number >= block.rows[0]!.line.number);
    if (isBlank ? prose.length > 0 : isTable) break;
    if (!isBlank) prose.push(line.content());
  }
  const notes = new Parameter(Role.Help, block.forms[0]!.line, command.path, "");
  annotate(notes, prose.join("\n"), reading.diagnostics);
  if (command.description === "") command.description = notes.description;
  command.hidden = command.hidden || notes.hidden;
  command.deprecation = command.deprecation ?? notes.deprecation;
}

/** Those that no row names. A command that has no block is shown by the commands below it. */
function findUnlisted(spec: Spec, drafts: Draft[], parent: Command, listed: Set<number>, found: number[]): void {
  const seen = new Set<number>();
  for (const index of parent.subcommands.values()) {
    if (seen.has(index) || spec.commands[index]!.hidden) continue;
    seen.add(index);
    // A row in the program's block is no part of another command's help.
    if (listed.has(index) && parent.listsSubcommands) continue;
    if (drafts[index]!.blocks.length > 0) found.push(index);
    else findUnlisted(spec, drafts, spec.commands[index]!, listed, found);
  }
}

function listCommands(spec: Spec, parent: Command, indexes: number[], hasPage: boolean): void {
  let width = 0;
  const names = indexes.map((index: number): string =>
    spec.commands[index | 0]!.path.slice(parent.parent < 0 ? 0 : parent.path.length + 1),
  );
  for (const name of names) width = Math.max(width, name.length);
  const heading = parent.listsSubcommands ? "Other commands:" : "Commands:";
  parent.help.push("");
  parent.help.push(heading);
  if (hasPage) parent.page.push(new Piece(Part.Blank, 0, ""));
  if (hasPage) parent.page.push(new Piece(Part.Prose, 0, heading));
  for (let at = 0; at < indexes.length; at++) {
    const index = indexes[at]! | 0;
    const piece = new Piece(Part.Command, 2, names[at]!);
    piece.description = firstSentence(spec.commands[index]!.description);
    piece.command = index;
    const gap = piece.description === "" ? "" : " ".repeat(width - piece.text.length + 3);
    parent.help.push(`  ${piece.text}${gap}${piece.description}`);
    if (hasPage) parent.page.push(piece);
  }
}

/** The lines that show each of its options and variables: those of its row, as they are written. */
function noteRows(command: Command, blocks: Block[], shown: Map<string, string[]>): void {
  const linesByRow = new Map<number, string[]>();
  for (const block of blocks) {
    for (const row of block.rows) linesByRow.set(row.line.number, linesOf(block, row));
  }
  for (const each of command.options.concat(command.variables)) {
    if (each.hidden || isAction(each)) continue;
    shown.set(declarationOf(each), linesByRow.get(each.line) ?? [`  ${optionAsWritten(each)}`]);
    // Two options may share a line.
    if (linesByRow.has(each.line)) linesByRow.set(each.line, []);
  }
}

function linesOf(block: Block, row: Row): string[] {
  const first = block.lines[0]!.number;
  return block.lines.slice(row.line.number - first, row.lastLine - first + 1).map((line: Line): string => line.written);
}

function listInherited(spec: Spec, command: Command, draft: Draft, shown: Map<string, string[]>): void {
  const listedAgain = new Set<string>();
  for (const row of draft.rows) {
    if (row.head !== undefined) for (const name of row.head!.names) listedAgain.add(name.text);
  }
  const options: string[] = [];
  const variables: string[] = [];
  for (const parent of lineage(spec, command).slice(1)) {
    for (const option of parent.options) {
      if (option.names.every((name: OptionName): boolean => listedAgain.has(name.text))) continue;
      for (const line of shown.get(declarationOf(option)) ?? []) options.push(line);
    }
    for (const variable of parent.variables)
      for (const line of shown.get(declarationOf(variable)) ?? []) variables.push(line);
  }
  if (options.length > 0) command.help = command.help.concat(["", "Global options:"]).concat(options);
  if (variables.length > 0) command.help = command.help.concat(["", "Global environment:"]).concat(variables);
}
