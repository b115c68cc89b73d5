// From the lines of a help text to its spec. docs/architecture.md has the stages, and where each guess is made.
import { Part } from "../spec/page.ts";
import type { Spec } from "../spec/spec.ts";
import { readCommand } from "./commands/command.ts";
import { CommandTree, type Draft } from "./commands/command-tree.ts";
import { checkConsistency } from "./commands/consistency.ts";
import { HelpWriter } from "./commands/help.ts";
import { type Block, Outline } from "./commands/outline.ts";
import { scriptNameEnd } from "./lines/labels.ts";
import type { Line } from "./lines/line.ts";
import type { Reading } from "./reading.ts";
import type { Row } from "./rows/row.ts";
import { cutRows } from "./rows/tables.ts";

/** The spec is only of use if no fault was reported. */
export function readSpec(lines: Line[], reading: Reading): Spec {
  const blocks = blocksOf(lines, reading);
  if (declaresNothing(blocks[0]!, lines)) {
    const fix = "add a line such as 'Usage: name [options] <file>'";
    reading.diagnostics.fault(
      lines.length === 0 ? 1 : lines[0]!.number,
      `the help text has no 'Usage:' line and no options; ${fix}`,
    );
  } else {
    readBlocks(blocks, reading);
  }
  return reading.spec;
}

export function blocksOf(lines: Line[], reading: Reading): Block[] {
  return new Outline(lines, cutRows(lines), reading).read();
}

/** Fills the spec, and gives the draft of each of its commands. */
export function readBlocks(blocks: Block[], reading: Reading): Draft[] {
  const diagnostics = reading.diagnostics;
  const spec = reading.spec;
  const tree = new CommandTree(reading, blocks);
  const drafts = tree.gather();
  const isScriptName = scriptNameEnd(tree.program, 0) >= 0;
  const program = (isScriptName || tree.program === "") && reading.knownName !== "" ? reading.knownName : tree.program;
  spec.name = [program === "" ? "script" : program].concat(tree.nameWords).join(" ");
  if (isScriptName && reading.knownName === "")
    diagnostics.warn(
      blocks[0]!.forms[0]!.line,
      "missing-name",
      `${tree.program} is printed literally, because getopt does not know the script's name; add -n NAME to the getopt line`,
    );

  for (let at = 0; at < drafts.length; at++) readCommand(reading, spec.commands[at]!, drafts[at]!, tree.program);
  const help = new HelpWriter(reading.subjects, isScriptName ? tree.program : "", program, reading.thorough);
  for (let at = 0; at < drafts.length; at++) help.write(spec.commands[at]!, drafts[at]!.blocks);
  checkConsistency(spec, diagnostics);
  return drafts;
}

function declaresNothing(block: Block, lines: Line[]): boolean {
  const hasLabel = block.usageLines.length > 0 && lines.length > 1;
  const hasOption = block.fragments.length > 0 || block.rows.some((row: Row): boolean => row.part === Part.Option);
  return block.forms.length === 0 && !hasLabel && !hasOption;
}
