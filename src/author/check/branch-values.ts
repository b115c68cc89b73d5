// For the rules that ask where a branch gets its option's value.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import type { Branch } from "../../script/find/branch.ts";
import { isTest } from "../../script/find/names.ts";
import type { Parser } from "../../script/find/parser.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, variableIn } from "../../script/syntax/words.ts";
import { VALUE, VALUE2 } from "../../script/trace/marks.ts";
import type { Outcome } from "../../script/trace/outcome.ts";
import { Role, type Use } from "../../script/trace/path.ts";
import { isSeparateWord, soundOptions } from "../../script/trace/taking.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { Role as HelpRole } from "../../usage/spec/parameter.ts";
import { nearest } from "../../usage/suggest.ts";
import type { Survey } from "../survey.ts";

const SIGNS_OF_IGNORING =
  "ignor,deprecat,obsolete,compat,unused,no longer,not used,unsupported,not supported,discard,todo";

/** The names of a branch that are worth a probe each: one of those that are declared alike. */
export function namesToTrace(tracer: Tracer, branch: Branch): string[] {
  const names = branch.names.filter((name: string): boolean => isSeparateWord(tracer, branch, name));
  return names.filter((name: string): boolean => namesLike(tracer, names, name)[0]! === name);
}

/** Those of the names that are declared as this one is. In a loop written by hand, that is all of them. */
export function namesLike(tracer: Tracer, names: string[], name: string): string[] {
  const declared = tracer.parser.declared.byName;
  const arity = declared.get(name)?.arity;
  return names.filter((other: string): boolean => declared.get(other)?.arity === arity);
}

/**
 * The words of an option that works, to put beside this one in a command line; none if there is no such option.
 * With an empty `name`, it is the only option of the line.
 */
export function anotherOption(tracer: Tracer, name: string): string[] {
  const others = soundOptions(tracer, name);
  return others.length === 0 ? [] : tracer.wordsFor(others[0]!.name, others[0]!.arity, name === "" ? VALUE : VALUE2);
}

/** Not with a default, as in `${OPTARG:-1}`. */
export function readsPlainly(use: Use, name: string): boolean {
  return use.node.kind === Syntax.Parameter && use.node.text === name && !isAmong("- :- :+ +", use.node.operator);
}

/** What a branch reads where it should read the value, as it is written; else empty. */
export function wrongSource(tracer: Tracer, branch: Branch, outcome: Outcome): string {
  const names = tracer.facts.names;
  const script = names.script;
  for (let at = branch.body.index; at < branch.body.after; at++) {
    const node = script.nodes[at]!;
    const holder = script.parentOf(script.parentOf(node));
    if (node.kind === Syntax.Text && node.text === "OPTARG" && holder.kind === Syntax.Assignment)
      return "the word OPTARG";
    if (node.kind !== Syntax.Parameter || node.prefix !== "") continue;
    const name = node.text;
    // `size=$size`
    if (
      holder.kind === Syntax.Assignment &&
      holder.text === name &&
      holder.operator === "=" &&
      variableIn(holder.value()) === name &&
      node.operator === ""
    )
      return `$${name}`;
    // Not `${@:$OPTIND}`, `$(($OPTIND - 1))` or `eval`, which find a word by its number.
    const isIndex =
      script.parentOf(node).kind !== Syntax.Word ||
      holder.kind === Syntax.Parameter ||
      isTest(holder) ||
      isAmong("eval expr let shift", commandName(holder));
    const isMisspelt = name !== "OPTIND" && nearest(name, ["OPTARG"]) !== "" && names.assignments.of(name).length === 0;
    if (name === "OPTARG" ? !tracer.parser.callsGetopts() : isMisspelt || (name === "OPTIND" && !isIndex))
      return `$${name}`;
  }
  const isOwnName = (use: Use): boolean =>
    use.role === Role.Stored &&
    branch.body.holds(use.node) &&
    use.text.length <= use.word.length &&
    script.parentOf(script.parentOf(use.node)).kind === Syntax.Assignment;
  const own = outcome.takings(outcome.option).find(isOwnName);
  const isOneOption =
    branch.names.length < 3 && branch.names.filter((name: string): boolean => name.length === 2).length < 2;
  return own !== undefined && isOneOption && own.node.text === "1" ? "$1, the option itself" : "";
}

/** Whether an option that is declared with a value is handled as a flag: its branch does some work without the value. */
export function hasStrayColon(tracer: Tracer, branch: Branch, outcome: Outcome): boolean {
  const isUnseen = (use: Use): boolean =>
    use.role === Role.Unseen && use.owner === outcome.option && (tracer.parser.callsGetopts() || use.name === "eval");
  const isUsed = (use: Use): boolean =>
    use.word === VALUE && use.role >= Role.Tested && (use.owner === outcome.option || use.role === Role.Stored);
  const isHelp = outcome.endsAtOption() && isAmong("-h --help -V --version", outcome.option);
  if (!outcome.isSure() || outcome.allUses().some(isUsed) || (!isHelp && outcome.allUses().some(isUnseen)))
    return false;
  if (tracer.facts.names.script.source(branch.body).includes("OPTIND")) return false;
  // After a `break`, the value is still in OPTARG or `$2`.
  const leaves =
    outcome.endsAtOption() ||
    outcome.allUses().some((use: Use): boolean => use.role === Role.Left && use.owner === outcome.option);
  if (!isHelp && (leaves || onlyPrints(branch) || mayIgnoreValue(tracer.facts.names.script, branch))) return false;
  // A branch for several options may be one that ignores them all.
  const letters = branch.names.filter((name: string): boolean => name.length === 2);
  return (isHelp || letters.length < 2) && wrongSource(tracer, branch, outcome) === "";
}

/** Whether the help shows the branch's option as a flag or with a value; undefined if it does not show it. */
export function roleInHelp(survey: Survey, parser: Parser, branch: Branch): HelpRole | undefined {
  const command = survey.commandOf(parser);
  const help = command === undefined ? undefined : survey.helpFor(command);
  if (command === undefined || help === undefined) return undefined;
  const rows = survey.specOfHelp(command).commands[0]!.optionsByName;
  for (const name of branch.names) {
    if (help.text.includes(`[${name}]`)) return HelpRole.Flag;
    const row = rows.get(name);
    if (row !== undefined) return row.role === HelpRole.Value ? HelpRole.Value : HelpRole.Flag;
  }
  return undefined;
}

/** A comment or a message may say that the option's value is no longer used. */
export function mayIgnoreValue(script: Script, branch: Branch): boolean {
  const source = lowerCased(script.code.slice(branch.node.start, script.lineEnd(branch.node.end)));
  return SIGNS_OF_IGNORING.split(",").some((sign: string): boolean => source.includes(sign));
}

function onlyPrints(branch: Branch): boolean {
  return branch.body.children.every((command: Node): boolean =>
    isAmong("echo printf shift : true continue", commandName(command)),
  );
}
