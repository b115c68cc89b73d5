// Whether an option that nothing declares takes a value, judged by what its turn does with the words after it.

import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Branch } from "../find/branch.ts";
import { Declared } from "../find/declarations.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { textOfWord, UNKNOWN, variableIn } from "../syntax/words.ts";
import { VALUE, VALUE2 } from "./marks.ts";
import type { Outcome } from "./outcome.ts";
import { isOfAllArguments } from "./outcome.ts";
import { type Path, Role, type Use } from "./path.ts";
import type { Tracer } from "./tracer.ts";

const MOST_CANDIDATES = 12;

/** For each path on which the loop goes on, how many words after the option it passes over. */
export function skippedWords(outcome: Outcome): number[] {
  return outcome.paths
    .map((path: Path): number => outcome.wordsSkipped(path))
    .filter((count: number): boolean => count >= 0);
}

/** `outcome` is that of the option followed by VALUE. */
export function takesNextWord(tracer: Tracer, outcome: Outcome): boolean {
  // A function that is given the word may only check it, but that too says that it is a value.
  const isGiven = (use: Use): boolean => use.role === Role.Tested && use.name !== "" && !isOfAllArguments(use);
  const takings = outcome.takings(VALUE).concat(outcome.uses(VALUE, outcome.option).filter(isGiven));
  if (tracer.parser.callsGetopts() && outcome.option.length === 2)
    return outcome.uses(VALUE, outcome.option).length > 0;
  if (skippedWords(outcome).some((count: number): boolean => count > 0)) return true;
  if (takings.length === 0) return !tracer.parser.isLooseTest() && primesNextTurn(tracer, outcome);
  // The word stays where it is, and may be an operand: `force=1 file=$2`, `count=${2:-1}`, `usage "$2"`.
  const isSure = (use: Use): boolean => !use.node.operator.endsWith("-") || shifts(outcome);
  const isStored = takings.some((use: Use): boolean => use.role === Role.Stored && use.owner === outcome.option);
  if (isAmong("-h --help", outcome.option)) return false;
  return (
    takings.some(isSure) && !(isStored && tracer.parser.isLooseTest() && !shifts(outcome) && setsFlag(tracer, outcome))
  );
}

function shifts(outcome: Outcome): boolean {
  return outcome.paths.some((path: Path): boolean => path.args.length < outcome.stream.length);
}

/** Whether the option's branch gives some variable a literal value. */
export function setsFlag(tracer: Tracer, outcome: Outcome): boolean {
  const script = tracer.facts.names.script;
  return tracer.parser
    .branchesFor(outcome.option)
    .slice(0, 1)
    .some((branch: Branch): boolean =>
      script
        .all(Syntax.Assignment, branch.body)
        .some(
          (each: Node): boolean => each.value().kind === Syntax.Word && !textOfWord(each.value()).includes(UNKNOWN),
        ),
    );
}

/** As `-o) next=output ;;`: the word after the option then goes somewhere else than an operand would. */
function primesNextTurn(tracer: Tracer, outcome: Outcome): boolean {
  const isTaking = (use: Use): boolean =>
    (use.role === Role.Stored && tracer.loop.node.holds(use.node)) || use.name === "eval";
  const later = outcome.uses(VALUE, VALUE).filter(isTaking);
  const isSure = outcome.paths.every((path: Path): boolean =>
    path.uses.some((use: Use): boolean => use.role === Role.Chosen && use.word === outcome.option),
  );
  if (!isSure) return false;
  const isChosen = (word: string): boolean =>
    outcome.allUses().some((use: Use): boolean => use.role === Role.Chosen && use.word === word);
  if (!isChosen(VALUE) && isChosen(VALUE2)) return true;
  if (later.length === 0) return false;
  const alone = tracer.trace([VALUE]).uses(VALUE, VALUE);
  const second = outcome.uses(VALUE2, VALUE2);
  const isElsewhere = (use: Use, others: Use[]): boolean =>
    !others.some((other: Use): boolean => other.name === use.name && other.role === use.role);
  return later.some((use: Use): boolean => isElsewhere(use, alone) && isElsewhere(use, second));
}

/** Where the branch takes a value that is in the option's own word, as in `--name=VALUE` or `-kVALUE`. */
export function attachedUse(tracer: Tracer, branch: Branch, name: string): Use | undefined {
  const isOpen = branch.open.includes(name);
  const mayBeCut = variableIn(branch.subject) !== "1" && !tracer.parser.declared.byName.has(name);
  if (!isOpen && !branch.open.includes(`${name}=`) && !mayBeCut) return undefined;
  const outcome = tracer.trace([isOpen && name.length === 2 ? name + VALUE : `${name}=${VALUE}`, VALUE2]);
  if (!outcome.chosen().includes(branch.node)) return undefined;
  const isWholeWord = (use: Use): boolean =>
    use.text.includes(`${name}=`) ||
    (use.role === Role.Passed &&
      use.node.operator === "" &&
      outcome.uses(name, name).some((own: Use): boolean => own.node === use.node));
  // `-a*|-b*) set -- ...` only takes a cluster apart, and `--all*) flags+=("$1")` hands on a flag.
  const isValue = (use: Use): boolean =>
    use.name !== "set" && (name.length === 2 || use.text.includes(UNKNOWN) || !isWholeWord(use));
  // On another path the word may have been taken for an operand.
  const paths = outcome.paths.filter((path: Path): boolean =>
    path.uses.some((use: Use): boolean => use.role === Role.Chosen && use.node === branch.node),
  );
  return outcome
    .takings(VALUE)
    .find((use: Use): boolean => isValue(use) && paths.some((path: Path): boolean => path.uses.includes(use)));
}

/** As it is declared, or else as its turn shows. */
export function arityOf(tracer: Tracer, name: string): Arity {
  const declared = tracer.parser.declared.byName.get(name);
  if (declared !== undefined) return declared.arity;
  return takesNextWord(tracer, tracer.traceOption(name)) ? Arity.Required : Arity.Flag;
}

/** Whether a name is written as a word of its own, for which the loop has a turn. */
export function isSeparateWord(tracer: Tracer, branch: Branch, name: string): boolean {
  const parser = tracer.parser;
  return parser.declaresOptions() ? parser.declared.byName.has(name) : branch.patterns.includes(name);
}

/**
 * A few options that the loop takes and then goes on from, flags first. A probe uses one as "another option".
 * None is in the branch of `except`.
 */
export function soundOptions(tracer: Tracer, except: string): Declared[] {
  const flags: Declared[] = [];
  const others: Declared[] = [];
  for (const branch of tracer.parser.branches.slice(0, MOST_CANDIDATES)) {
    const name = branch.names.find((each: string): boolean => isSeparateWord(tracer, branch, each));
    if (name === undefined || branch.names.includes(except) || isAmong("-h --help -?", name) || flags.length > 1)
      continue;
    const outcome = tracer.traceOption(name);
    const arity = arityOf(tracer, name);
    const count = arity === Arity.Flag ? 0 : 1;
    const twice = tracer.wordsFor(name, arity, VALUE).concat(tracer.wordsFor(name, arity, VALUE2));
    const isSound =
      outcome.alwaysOnward((path: Path): boolean => outcome.wordsSkipped(path) === count) &&
      tracer
        .trace(twice)
        .paths.some(
          (path: Path): boolean =>
            path.isRunning() &&
            path.uses.filter((use: Use): boolean => use.role === Role.Reached && use.word === name).length === 2,
        );
    if (isSound && arity !== Arity.Optional) (count === 0 ? flags : others).push(new Declared(name, arity, name, ""));
  }
  return flags.concat(others).slice(0, 2);
}
