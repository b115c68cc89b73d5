// What becomes of a word that is no option, and what the scanner must know of each command.
import { Arity } from "../../../scan/arity.ts";
import { describeCommands } from "../../match/arguments.ts";
import { hasDivider } from "../../match/automaton.ts";
import type { OptionName } from "../../spec/parameter.ts";
import { handsOn } from "../../spec/spec.ts";
import type { Plan } from "./plan.ts";
import type { Scope } from "./scope.ts";
import { store } from "./storing.ts";
import { append, arm, cases, when, word } from "./template.ts";
import { advanceStage } from "./wrapping.ts";

/** The first words that are no cluster under --dashless, as a pattern. */
export function dashlessExceptions(plan: Plan): string {
  const program = plan.spec.commands[0]!;
  const words = [...program.subcommands.keys()];
  for (const literal of program.literals) append(words, literal.words);
  return ["''", "-*"].concat(words.map((each: string): string => word(each))).join(" | ");
}

/** For `_g_unknown`, each after a space. Where options have several long names, those of one have one number. */
export function longNames(plan: Plan, scope: Scope): string {
  const longs = scope.options.table.longs;
  const level = scope.isProgram() ? "" : `${scope.command.depth}.`;
  let names = "";
  for (let at = 0; at < longs.count; at++) {
    names += ` ${word(`--${longs.name(at)}`)}${plan.features.has("numbered") ? `=${level}${longs.meaning(at)}` : ""}`;
  }
  return names;
}

/** Names between `=` signs, which no name has. */
function listed(names: string[]): string {
  return names.length === 0 ? "" : `=${names.join("=")}=`;
}

function lettersOf(scope: Scope, valued: boolean): string {
  const names = scope.letters.filter((name: OptionName): boolean => (name.arity !== Arity.Flag) === valued);
  return word(names.map((name: OptionName): string => name.text.slice(1)).join(""));
}

/** The assignments that describe a command to the helpers. */
export function describe(plan: Plan, scope: Scope): string[] {
  const features = plan.features;
  const command = scope.command;
  const options = scope.options;
  const parts: string[] = [];
  const set = (feature: string, name: string, value: string): void => {
    if (features.has(feature)) parts.push(`_g_${name}=${value}`);
  };
  const extend = (feature: string, name: string, text: string): void => {
    if (scope.isProgram()) set(feature, name, word(text));
    else if (text !== "") set(feature, name, `${word(text)}$_g_${name}`);
  };
  const orEmpty = (isOn: boolean): string => (isOn ? "1" : "''");
  set("commands", "cmd", word(command.path));
  set("commands", "leading", `${command.subcommands.size > 0 ? command.operands.length : 0}`);
  set("divider", "divides", orEmpty(hasDivider(command)));
  set("wraps", "stage", `${scope.firstStage}`);
  if (handsOn(command)) return [parts.join(" "), "_g_mode=x"];
  const hasDefault = command.defaultSubcommand >= 0 && plan.spec.commands[command.defaultSubcommand]!.hasBlock;
  set("default", "default", hasDefault ? plan.scopes[command.defaultSubcommand]!.id : "''");
  set("negatives", "negatives", orEmpty(scope.takesNegatives));
  set("numbers", "no_digits", orEmpty(!scope.hasDigits));
  const letters = features.has("keep") ? "keep" : "alternative";
  set(letters, "flags", lettersOf(scope, false));
  set(letters, "valued", lettersOf(scope, true));
  const oneDash = options.names.filter((name: OptionName): boolean => name.oneDash);
  if (!features.has("alternative"))
    extend("onedash", "one_dash", listed(oneDash.map((name: OptionName): string => name.text.slice(1))));
  if (features.has("abbreviations")) extend("commands", "longs", longNames(plan, scope));
  extend("values", "names", listed(options.names.map((name: OptionName): string => name.text)));
  return parts.length === 0 ? [] : [parts.join(" ")];
}

/** Adds _g_enter, _g_keep and _g_operand, and gives the code for an operand. */
export function addCommandFunctions(plan: Plan): string[] {
  const keeping = keepingOperand(plan).concat(plan.features.has("wraps") ? advanceStage(plan) : []);
  if (!plan.hasCommands()) {
    plan.library.add("_g_keep", "Keeps an operand.", keeping);
    plan.library.add("_g_operand", "A word that is no option.", ["_g_keep"]);
    return plan.features.has("single") || plan.features.has("divider") ? ["_g_keep"] : keeping;
  }
  const entries: string[] = [];
  const words: string[] = [];
  for (const scope of plan.scopes) {
    append(entries, arm(scope.id, describe(plan, scope)));
    if (scope.children.length > 0) append(words, arm(scope.id, choosing(plan, scope)));
  }
  plan.library.add("_g_enter", "Goes into a command.", ["_g_at=$1"].concat(cases("$1", entries)));
  plan.library.add("_g_keep", "Keeps an operand.", keeping);
  plan.library.add(
    "_g_operand",
    "A word that is no option: a command where one is due.",
    ["case $_g_helping:$_g_arg in 1:-*) return 0 ;; esac"].concat(cases("$_g_at", words.concat(["*) _g_keep ;;"]))),
  );
  return ["_g_operand"];
}

function keepingOperand(plan: Plan): string[] {
  if (plan.hasPositions) {
    const singles = wordsBeforeList(plan);
    const counts = singles === 1 ? "1" : `[${"123456789".slice(0, singles)}]`;
    const head = singles === 0 ? "" : `${counts}) _g_head=$_g_head$_g_words _g_words= ;; `;
    return keepingWord(plan).concat([`case $((_g_count += 1)) in ${head}*00) _g_old=$_g_old$_g_words _g_words=; esac`]);
  }
  const flush = plan.flush([], plan.features.has("leading") ? ["_g_words", "_g_all"] : ["_g_words"]);
  return keepingWord(plan).concat(plan.hasListOptions() ? [] : flush);
}

/** They are kept apart, so that the words after them are the list. */
export function wordsBeforeList(plan: Plan): number {
  const operands = plan.spec.commands[0]!.operands;
  return operands.length > 0 && operands[operands.length - 1]!.greedy ? operands.length - 1 : 0;
}

function keepingWord(plan: Plan): string[] {
  let line = '_g_quote "$_g_arg"; _g_words=$_g_words$_g_word';
  if (plan.features.has("leading")) line += " _g_all=$_g_all$_g_word";
  if (plan.features.has("divider")) line += " _g_own=$((_g_own + 1))";
  if (!plan.manner.stopsAtOperand) return [line];
  const literals: string[] = [];
  for (const scope of plan.scopes) {
    for (const literal of scope.command.literals) {
      for (const each of literal.words) literals.push(word(plan.hasCommands() ? `${scope.id}:${each}` : each));
    }
  }
  if (literals.length === 0) return [`${line} _g_mode=x`];
  return [
    line,
    `case ${plan.hasCommands() ? "$_g_at:" : ""}$_g_arg in ${literals.join(" | ")}) ;; *) _g_mode=x ;; esac`,
  ];
}

function choosing(plan: Plan, scope: Scope): string[] {
  const command = scope.command;
  const leading: string[] = [];
  for (let at = 0; at < command.operands.length; at++)
    append(leading, arm(`${command.operands.length - at}`, store(plan.slotOf(command.operands[at]!), "")));
  const takeLeading = ["_g_value=$_g_arg"]
    .concat(cases("$_g_leading", leading))
    .concat([
      '_g_quote "$_g_arg" && _g_leaders=$_g_leaders$_g_word _g_all=$_g_all$_g_word',
      "_g_leading=$((_g_leading - 1)) && return 0",
    ]);
  const names = new Map<number, string>();
  for (const [name, index] of command.subcommands)
    names.set(index, names.has(index) ? `${names.get(index)!} | ${word(name)}` : word(name));
  const arms: string[] = [];
  for (const [index, pattern] of names) arms.push(`${pattern}) _g_enter ${plan.scopes[index]!.id} ;;`);
  const unknown = `_g_stop "unknown command '$_g_arg': expected "${word(describeCommands(plan.spec, command))}`;
  const other = command.subcommands.has("help")
    ? [unknown]
    : ['if [ "$_g_helping:$_g_arg" = :help ]; then _g_helping=1 _g_mode=x', `else ${unknown}; fi`];
  const choice = cases("$_g_arg", arms.concat(arm("*", other)));
  return command.operands.length === 0
    ? choice
    : when('[ "$_g_leading" != 0 ] && [ -z "$_g_helping" ]', takeLeading).concat(choice);
}
