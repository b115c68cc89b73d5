// What becomes of a word that is no option, and what the scanner must know of each command.
import { Arity } from "../../../scan/arity.ts";
import { describeCommands, takesNegativeNumbers } from "../../match/arguments.ts";
import { hasDivider } from "../../match/automaton.ts";
import type { OptionSet } from "../../match/option-set.ts";
import type { OptionName } from "../../spec/parameter.ts";
import { type Command, handsOn } from "../../spec/spec.ts";
import type { Plan } from "./plan.ts";
import { store } from "./storing.ts";
import { arm, block, when, word } from "./template.ts";

export function chooseFeatures(plan: Plan): void {
  const dialect = plan.manner.dialect;
  if (plan.hasCommands()) plan.use("commands", "_gto_helping=''");
  if (dialect.abbreviations) plan.use("abbreviations", "");
  if (dialect.wholeUnknown) plan.use("keep", "");
  if (dialect.dashless) plan.use("dashless", "_gto_dashless=''");
  if (dialect.oneDashLong) plan.use("alternative", "");
  if (plan.spec.version !== "") plan.use("version", "");
  for (let at = 0; at < plan.spec.commands.length; at++) {
    const command = plan.spec.commands[at]!;
    if (dialect.oneDashLong || plan.optionSets[at]!.hasOneDashNames) plan.use("onedash", "");
    if (takesNegativeNumbers(command, plan.optionSets[at]!)) plan.use("negatives", "");
    if (hasDivider(command)) plan.use("divider", "_gto_divider=-1 _gto_own=0");
    if (command.defaultSubcommand >= 0) plan.use("default", "");
    if (command.subcommands.size > 0 && command.operands.length > 0)
      plan.use("leading", "_gto_leaders='' _gto_all='' _gto_all_old=''");
  }
  if (dialect.wholeUnknown || plan.features.has("onedash") || plan.features.has("negatives")) plan.use("single", "");
}

/** The first words that are no cluster under --dashless, as a pattern. */
export function dashlessExceptions(plan: Plan): string {
  const program = plan.spec.commands[0]!;
  let words = [...program.subcommands.keys()];
  for (const literal of program.literals) words = words.concat(literal.words);
  return ["''", "-*"].concat(words.map((each: string): string => word(each))).join(" | ");
}

/** Names between `=` signs, which no name has. */
function listed(names: string[]): string {
  return word(`=${names.join("=")}=`);
}

function lettersOf(options: OptionSet, valued: boolean): string {
  const names = options.names.filter(
    (name: OptionName): boolean => name.text.length === 2 && (name.arity !== Arity.Flag) === valued,
  );
  return word(names.map((name: OptionName): string => name.text.slice(1)).join(""));
}

/** The assignments that describe a command to the helpers. */
function describe(plan: Plan, index: number): string[] {
  const features = plan.features;
  const command = plan.spec.commands[index]!;
  const options = plan.optionSets[index]!;
  const parts: string[] = [];
  const set = (feature: string, name: string, value: string): void => {
    if (features.has(feature)) parts.push(`_gto_${name}=${value}`);
  };
  const orEmpty = (isOn: boolean): string => (isOn ? "1" : "''");
  set("commands", "cmd", word(command.path));
  set("commands", "leading", `${command.subcommands.size > 0 ? command.operands.length : 0}`);
  set("divider", "divides", orEmpty(hasDivider(command)));
  if (index > 0 && handsOn(command)) return [parts.join(" "), "_gto_mode=x"];
  const hasDefault = command.defaultSubcommand >= 0 && plan.spec.commands[command.defaultSubcommand]!.hasBlock;
  set("default", "default", hasDefault ? `${command.defaultSubcommand}` : "''");
  set("negatives", "negatives", orEmpty(takesNegativeNumbers(command, options)));
  set("numbers", "no_digits", orEmpty(!options.hasDigits));
  const letters = features.has("keep") ? "keep" : "alternative";
  set(letters, "flags", lettersOf(options, false));
  set(letters, "valued", lettersOf(options, true));
  const oneDash = options.names.filter((name: OptionName): boolean => name.oneDash);
  if (!features.has("alternative"))
    set("onedash", "one_dash", listed(oneDash.map((name: OptionName): string => name.text.slice(1))));
  set("values", "names", listed(options.names.map((name: OptionName): string => name.text)));
  const longs = options.table.longs;
  const numbered: string[] = [];
  for (let at = 0; at < longs.count; at++) numbered.push(`--${longs.name(at)}=${longs.meaning(at)}`);
  set("abbreviations", "longs", listed(numbered));
  return parts.length === 0 ? [] : [parts.join(" ")];
}

/** Adds _gto_enter, _gto_keep and _gto_operand. The other features must be known by now. */
export function addCommandFunctions(plan: Plan): void {
  const commands = plan.spec.commands;
  plan.state.push("_gto_words='' _gto_words_old=''");
  if (!plan.hasCommands()) {
    for (const line of describe(plan, 0)) plan.state.push(line);
    const isCalled = plan.features.has("keep");
    plan.library.add("_gto_keep", "Keeps an operand.", keeping(plan));
    plan.library.add("_gto_operand", "A word that is no option.", isCalled ? ["_gto_keep"] : keeping(plan));
    return;
  }
  let entries: string[] = [];
  let words: string[] = [];
  for (let at = 0; at < commands.length; at++) {
    entries = entries.concat(arm(`${at}`, describe(plan, at)));
    if (commands[at]!.subcommands.size > 0) words = words.concat(arm(`${at}`, choosing(plan, commands[at]!)));
  }
  plan.library.add("_gto_enter", "Goes into a command.", ["_gto_at=$1"].concat(block("case $1 in", entries, "esac")));
  plan.library.add("_gto_keep", "Keeps an operand.", keeping(plan));
  plan.library.add(
    "_gto_operand",
    "A word that is no option: a command where one is due.",
    ["case $_gto_helping:$_gto_arg in 1:-*) return 0 ;; esac"].concat(
      block("case $_gto_at in", words.concat(["*) _gto_keep ;;"]), "esac"),
    ),
  );
}

function keeping(plan: Plan): string[] {
  let line = '_gto_quote "$_gto_arg" && _gto_words=$_gto_words$_gto_word';
  if (plan.features.has("leading")) line += " _gto_all=$_gto_all$_gto_word";
  if (plan.features.has("divider")) line += " _gto_own=$((_gto_own + 1))";
  if (!plan.manner.stopsAtOperand) return [line];
  const literals: string[] = [];
  for (let at = 0; at < plan.spec.commands.length; at++) {
    for (const literal of plan.spec.commands[at]!.literals) {
      for (const each of literal.words) literals.push(word(`${at}:${each}`));
    }
  }
  if (literals.length === 0) return [`${line} _gto_mode=x`];
  plan.use("at", "_gto_at=0");
  return [line, `case $_gto_at:$_gto_arg in ${literals.join(" | ")}) ;; *) _gto_mode=x ;; esac`];
}

function choosing(plan: Plan, command: Command): string[] {
  let leading: string[] = [];
  for (let at = 0; at < command.operands.length; at++) {
    leading = leading.concat(
      arm(`${command.operands.length - at}`, store(plan, plan.slotOf(command.operands[at]!), "")),
    );
  }
  const takeLeading = ["_gto_value=$_gto_arg"]
    .concat(block("case $_gto_leading in", leading, "esac"))
    .concat([
      '_gto_quote "$_gto_arg" && _gto_leaders=$_gto_leaders$_gto_word _gto_all=$_gto_all$_gto_word',
      "_gto_leading=$((_gto_leading - 1)) && return",
    ]);
  const names = new Map<number, string>();
  for (const [name, index] of command.subcommands)
    names.set(index, names.has(index) ? `${names.get(index)!} | ${word(name)}` : word(name));
  const arms: string[] = [];
  for (const [index, pattern] of names) arms.push(`${pattern}) _gto_enter ${index} ;;`);
  const unknown = `_gto_stop "unknown command '$_gto_arg': expected "${word(describeCommands(plan.spec, command))}`;
  const other = command.subcommands.has("help")
    ? [unknown]
    : ['if [ "$_gto_helping:$_gto_arg" = :help ]; then _gto_helping=1 _gto_mode=x', `else ${unknown}; fi`];
  const choice = block("case $_gto_arg in", arms.concat(arm("*", other)), "esac");
  return command.operands.length === 0
    ? choice
    : when('[ "$_gto_leading" != 0 ] && [ -z "$_gto_helping" ]', takeLeading).concat(choice);
}
