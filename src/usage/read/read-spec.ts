// From the lines of a help text to its spec. docs/architecture.md has the stages, and where each guess is made.
import { Part } from "../spec/page.ts";
import type { Spec } from "../spec/spec.ts";
import { readCommand } from "./commands/command.ts";
import { CommandTree } from "./commands/command-tree.ts";
import { checkConsistency } from "./commands/consistency.ts";
import { HelpWriter } from "./commands/help.ts";
import { type Block, outlineOf } from "./commands/outline.ts";
import type { Diagnostics } from "./diagnostics.ts";
import { scriptNameEnd } from "./lines/labels.ts";
import type { Line } from "./lines/line.ts";
import { Reading, type ReadOptions } from "./reading.ts";
import type { Row } from "./rows/row.ts";
import { cutRows } from "./rows/tables.ts";

/** The spec is only of use if no fault was reported. */
export function readSpec(lines: Line[], options: ReadOptions, diagnostics: Diagnostics): Spec {
  const reading = new Reading(options, diagnostics);
  const spec = reading.spec;
  const outline = outlineOf(lines, cutRows(lines), reading);
  if (declaresNothing(outline.blocks[0]!, lines)) {
    diagnostics.fault(
      lines.length === 0 ? 1 : lines[0]!.number,
      "the text has no 'Usage:' line and no option; add a line such as 'Usage: name [options] <file>'",
    );
    return spec;
  }
  spec.version = outline.version;
  const tree = new CommandTree(reading, outline.blocks);
  const drafts = tree.gather(options.knownName);
  const isScriptName = scriptNameEnd(tree.program, 0) >= 0;
  const program = (isScriptName || tree.program === "") && options.knownName !== "" ? options.knownName : tree.program;
  spec.name = [program === "" ? "script" : program].concat(tree.nameWords).join(" ");
  if (isScriptName && options.knownName === "")
    diagnostics.warn(
      outline.blocks[0]!.forms[0]!.line,
      `${tree.program} has no script to stand for; give getopt -n NAME`,
    );

  for (let at = 0; at < drafts.length; at++) readCommand(reading, spec.commands[at]!, drafts[at]!, tree.program);
  const help = new HelpWriter(reading.subjects, isScriptName ? tree.program : "", program, options.thorough);
  for (let at = 0; at < drafts.length; at++) help.write(spec.commands[at]!, drafts[at]!.blocks);
  checkConsistency(spec, diagnostics);
  return spec;
}

function declaresNothing(block: Block, lines: Line[]): boolean {
  const hasLabel = block.usageLines.length > 0 && lines.length > 1;
  const hasOption = block.fragments.length > 0 || block.rows.some((row: Row): boolean => row.part === Part.Option);
  return block.forms.length === 0 && !hasLabel && !hasOption;
}
