// How a parser treats the words that are not its options.
import { isAmong } from "../../bytes/spacing.ts";
import type { Branch } from "../find/branch.ts";
import { commandWords } from "../find/loops.ts";
import type { Node } from "../syntax/tree.ts";
import { commandName } from "../syntax/words.ts";
import { FILE, FILE2 } from "./marks.ts";
import { type Outcome, reaches } from "./outcome.ts";
import { Flow, type Path, Role, type Use } from "./path.ts";
import type { Tracer } from "./tracer.ts";

/** Whether the loop ends the script at this option, without handing it to another program. */
export function endsWithError(outcome: Outcome): boolean {
  const isRefusal = (path: Path): boolean =>
    path.word === outcome.option && (path.flow === Flow.Exited || (path.flow === Flow.Returning && path.status > 0));
  return outcome.paths.length > 0 && outcome.paths.every(isRefusal) && !handsOn(outcome);
}

/** Whether the loop gives a word of the command line to another program, with `exec`. */
export function handsOn(outcome: Outcome): boolean {
  return outcome.allUses().some((use: Use): boolean => use.role === Role.Passed && use.name === "exec");
}

/** Whether the turn for a word stores it, or passes it to a command that is no message. */
export function keeps(outcome: Outcome, word: string): boolean {
  return outcome.uses(word, word).some((use: Use): boolean => use.role === Role.Stored || use.role === Role.Passed);
}

/** Whether a loop written by hand collects operands, or has a branch that leaves them to the code after it. */
export function passesOperands(tracer: Tracer): boolean {
  const outcome = tracer.trace([FILE]);
  const goesOn = (path: Path): boolean => path.isRunning() && reaches(path, FILE);
  const leavesIt = (path: Path): boolean =>
    path.leaves(FILE) && path.uses.some((use: Use): boolean => use.role === Role.Chosen);
  const usesIt = keeps(outcome, FILE);
  return outcome.paths.some((path: Path): boolean => goesOn(path) && (usesIt || leavesIt(path)));
}

/** Whether a loop written by hand surely reads nothing after an operand or a command's name. */
export function stopsAtOperand(tracer: Tracer): boolean {
  const commands = tracer.parser.branches.flatMap((branch: Branch): string[] => commandWords(branch.node).slice(0, 1));
  const stops = (word: string): boolean =>
    tracer.trace([word, FILE2]).always((path: Path): boolean => !reaches(path, FILE2));
  const goesOn = tracer.trace([FILE, FILE2]).paths.some((path: Path): boolean => path.isRunning());
  return goesOn && stops(FILE) && commands.every(stops);
}

/** Whether a branch does more than to pass over its option. */
export function doesWork(branch: Branch): boolean {
  return branch.body.children.some((command: Node): boolean => !isAmong("shift : true continue", commandName(command)));
}
