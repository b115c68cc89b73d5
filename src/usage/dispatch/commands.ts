// Reads the help that is scattered over a script, and gives each command its function.
import { TextError } from "../errors.ts";
import type { Draft } from "../read/commands/command-tree.ts";
import type { Block } from "../read/commands/outline.ts";
import type { Diagnostics } from "../read/diagnostics.ts";
import { isCommandLeaf } from "../read/forms/after-command.ts";
import { blocksOf, readBlocks } from "../read/read-spec.ts";
import type { Reading } from "../read/reading.ts";
import { Part } from "../spec/page.ts";
import { type Form, leavesOf, type Pattern } from "../spec/pattern.ts";
import { type Command, fullName, type Spec } from "../spec/spec.ts";
import { completeHelp } from "./help.ts";
import type { Run } from "./runs.ts";

export function readRuns(runs: Run[], reading: Reading): Spec {
  const spec = reading.spec;
  const blocks: Block[] = [];
  const runsByLine = new Map<number, Run>();
  reading.dispatches = true;
  for (const run of runs) {
    for (const block of blocksOf(run.lines, reading)) {
      if (block.forms.length === 0) continue;
      blocks.push(block);
      runsByLine.set(lineOf(block), run);
    }
  }
  if (blocks.length === 0)
    throw new TextError("line 1: --dispatch needs a '## Usage:' line above each command's function");
  const drafts = readBlocks(blocks, reading);
  for (let at = 0; at < drafts.length; at++) {
    const command = spec.commands[at]!;
    const own = drafts[at]!.blocks;
    if (own.length > 0) bind(spec, command, own, runsByLine, reading.diagnostics);
    else if (command.subcommands.size === 0) {
      const message = `'${fullName(spec, command)}' has no function; add one, with a '## Usage:' line for this command above it`;
      reading.diagnostics.fault(lineOfMention(reading, drafts, at) || lineOf(blocks[0]!), message);
    }
  }
  completeHelp(reading, drafts);
  return spec;
}

function lineOf(block: Block): number {
  return block.forms[0]!.line;
}

/** Of the form or the row that names a command without a block; else 0. */
function lineOfMention(reading: Reading, drafts: Draft[], index: number): number {
  if (drafts[index]!.forms.length > 0) return drafts[index]!.forms[0]!.line;
  for (const draft of drafts) {
    for (const row of draft.rows) {
      if (row.part === Part.Command && reading.subjects.get(row.id)?.command === index) return row.line.number;
    }
  }
  return 0;
}

function bind(spec: Spec, command: Command, blocks: Block[], runs: Map<number, Run>, diagnostics: Diagnostics): void {
  const line = lineOf(blocks[0]!);
  const run = runs.get(line)!;
  const name = fullName(spec, command);
  const second = blocks.find((block: Block): boolean => runs.get(lineOf(block))! !== run);
  command.handler = run.isBelowComment && mayBeHelper(command, run, name, line, diagnostics) ? "" : run.handler;
  if (second !== undefined) {
    diagnostics.fault(
      lineOf(second),
      `'${name}' already has a help text on line ${line}; merge the two, or rename one command`,
    );
  } else if (command.handler === "") {
    if (command.subcommands.size === 0)
      diagnostics.fault(
        line,
        `there is no function directly below the help of '${name}'; put one there, with no empty line in between`,
      );
  } else if (run.earlierCall > 0) {
    diagnostics.fault(
      line,
      `${run.handler} is defined after the getopt line on line ${run.earlierCall}; move the getopt line to the end of the script`,
    );
  } else if (command.subcommands.size > 0) {
    bindParent(command, name, line, diagnostics);
  }
}

function showsCommand(command: Command): boolean {
  return command.forms.some((form: Form): boolean =>
    leavesOf(form.pattern).some((leaf: Pattern): boolean => isCommandLeaf(leaf)),
  );
}

/**
 * A group of commands needs no function, so one with a comment of its own may be a helper that merely comes next.
 * Scripts rely on that: it must not be called.
 */
function mayBeHelper(command: Command, run: Run, name: string, line: number, diagnostics: Diagnostics): boolean {
  if (command.subcommands.size === 0 || (command.parent >= 0 && !showsCommand(command))) return false;
  if (run.handler !== "" && (!showsCommand(command) || (!command.needsSubcommand && command.defaultSubcommand < 0))) {
    const fix = "move the comment into the function, or put an empty line above the comment if it is only a helper";
    const message = `${run.handler} is not called for '${name}', because a comment comes between them; ${fix}`;
    diagnostics.warn(line, "uncalled-function", message);
  }
  return true;
}

/** Its function is called when none of its commands is given. */
function bindParent(command: Command, name: string, line: number, diagnostics: Diagnostics): void {
  const runsByItself = !showsCommand(command);
  if (runsByItself) command.needsSubcommand = false;
  if (runsByItself && command.handedOn.length > 0) {
    const operand = command.handedOn[0]!.label;
    diagnostics.fault(
      line,
      `'${name}' has subcommands, so it cannot also take ${operand}; move ${operand} to a subcommand`,
    );
  } else if (command.needsSubcommand || command.defaultSubcommand >= 0) {
    const fix = "write [<command>] with no default, or put an empty line above the function if it is only a helper";
    const message = `${command.handler} is never called, because a command always follows '${name}'; ${fix}`;
    diagnostics.warn(line, "uncalled-function", message);
  }
}
