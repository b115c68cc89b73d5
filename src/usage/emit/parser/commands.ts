// What becomes of a word that is no option, and what the scanner must know of each command.
import { Arity } from "../../../scan/arity.ts";
import { describeCommands, takesNegativeNumbers } from "../../match/arguments.ts";
import { hasDivider } from "../../match/automaton.ts";
import type { OptionSet } from "../../match/option-set.ts";
import { holdsList, type OptionName, Role } from "../../spec/parameter.ts";
import { type Command, handsOn } from "../../spec/spec.ts";
import type { Plan, Slot } from "./plan.ts";
import { store } from "./storing.ts";
import { arm, cases, when, word } from "./template.ts";

export function chooseFeatures(plan: Plan): void {
  const dialect = plan.manner.dialect;
  if (plan.hasCommands()) plan.use("commands", "_g_helping=''");
  if (dialect.abbreviations) plan.use("abbreviations", "");
  if (dialect.wholeUnknown) plan.use("keep", "");
  if (dialect.dashless) plan.use("dashless", "_g_dashless= _g_later=");
  if (dialect.oneDashLong) plan.use("alternative", "");
  if (plan.spec.version !== "") plan.use("version", "");
  for (let at = 0; at < plan.spec.commands.length; at++) {
    const command = plan.spec.commands[at]!;
    if (dialect.oneDashLong || plan.optionSets[at]!.hasOneDashNames) plan.use("onedash", "");
    if (takesNegativeNumbers(plan.spec, command, plan.optionSets[at]!)) plan.use("negatives", "");
    const longs = plan.optionSets[at]!.table.longs;
    for (let long = 1; long < longs.count; long++) {
      if (plan.optionSets[at]!.names[longs.meaning(long)]!.text !== `--${longs.name(long)}`) plan.use("numbered", "");
    }
    if (hasDivider(command)) plan.use("divider", "_g_divider=-1 _g_own=0");
    if (command.defaultSubcommand >= 0) plan.use("default", "");
    if (command.subcommands.size > 0 && command.operands.length > 0)
      plan.use("leading", "_g_leaders='' _g_all='' _g_all_old=''");
  }
  if (plan.features.has("onedash")) plan.use("numbered", "_g_cut=");
  if (dialect.dashless || dialect.wholeUnknown || plan.features.has("onedash") || plan.features.has("negatives"))
    plan.use("single", "");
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
    if (features.has(feature)) parts.push(`_g_${name}=${value}`);
  };
  const orEmpty = (isOn: boolean): string => (isOn ? "1" : "''");
  set("commands", "cmd", word(command.path));
  set("commands", "leading", `${command.subcommands.size > 0 ? command.operands.length : 0}`);
  set("divider", "divides", orEmpty(hasDivider(command)));
  if (handsOn(command)) return [parts.join(" "), "_g_mode=x"];
  const hasDefault = command.defaultSubcommand >= 0 && plan.spec.commands[command.defaultSubcommand]!.hasBlock;
  set("default", "default", hasDefault ? `${command.defaultSubcommand}` : "''");
  set("negatives", "negatives", orEmpty(takesNegativeNumbers(plan.spec, command, options)));
  set("numbers", "no_digits", orEmpty(!options.hasDigits));
  const letters = features.has("keep") ? "keep" : "alternative";
  set(letters, "flags", lettersOf(options, false));
  set(letters, "valued", lettersOf(options, true));
  const oneDash = options.names.filter((name: OptionName): boolean => name.oneDash);
  if (!features.has("alternative"))
    set("onedash", "one_dash", listed(oneDash.map((name: OptionName): string => name.text.slice(1))));
  set("values", "names", listed(options.names.map((name: OptionName): string => name.text)));
  return parts.length === 0 ? [] : [parts.join(" ")];
}

/** Adds _g_enter, _g_keep and _g_operand, and gives the code for an operand. The other features must be known by now. */
export function addCommandFunctions(plan: Plan): string[] {
  const commands = plan.spec.commands;
  if (!plan.hasCommands()) {
    for (const line of describe(plan, 0)) plan.state.push(line);
    plan.library.add("_g_keep", "Keeps an operand.", keeping(plan));
    plan.library.add("_g_operand", "A word that is no option.", ["_g_keep"]);
    return plan.features.has("single") || plan.features.has("divider") ? ["_g_keep"] : keeping(plan);
  }
  let entries: string[] = [];
  let words: string[] = [];
  for (let at = 0; at < commands.length; at++) {
    entries = entries.concat(arm(`${at}`, describe(plan, at)));
    if (commands[at]!.subcommands.size > 0) words = words.concat(arm(`${at}`, choosing(plan, commands[at]!)));
  }
  plan.library.add("_g_enter", "Goes into a command.", ["_g_at=$1"].concat(cases("$1", entries)));
  plan.library.add("_g_keep", "Keeps an operand.", keeping(plan));
  plan.library.add(
    "_g_operand",
    "A word that is no option: a command where one is due.",
    ["case $_g_helping:$_g_arg in 1:-*) return 0 ;; esac"].concat(cases("$_g_at", words.concat(["*) _g_keep ;;"]))),
  );
  return ["_g_operand"];
}

function keeping(plan: Plan): string[] {
  if (plan.hasPositions) {
    const singles = wordsBeforeList(plan);
    if (singles > 0) plan.use("head", "_g_head=");
    const head =
      singles === 0 ? "" : `${singles === 1 ? "1" : `[1-${singles}]`}) _g_head=$_g_head$_g_words _g_words= ;; `;
    return keepingWord(plan).concat([`case $((_g_count += 1)) in ${head}*00) _g_old=$_g_old$_g_words _g_words=; esac`]);
  }
  const flush = plan.flush([], plan.features.has("leading") ? ["_g_words", "_g_all"] : ["_g_words"]);
  return keepingWord(plan).concat(hasListOptions(plan) ? [] : flush);
}

/** They are kept apart, so that the words after them are the list. */
export function wordsBeforeList(plan: Plan): number {
  const operands = plan.spec.commands[0]!.operands;
  return operands.length > 0 && operands[operands.length - 1]!.greedy ? operands.length - 1 : 0;
}

/** Then all lists are flushed together, before each word. */
export function hasListOptions(plan: Plan): boolean {
  return plan.slots.some((slot: Slot): boolean => slot.parameter.role === Role.Value && holdsList(slot.parameter));
}

function keepingWord(plan: Plan): string[] {
  let line = '_g_quote "$_g_arg"; _g_words=$_g_words$_g_word';
  if (plan.features.has("leading")) line += " _g_all=$_g_all$_g_word";
  if (plan.features.has("divider")) line += " _g_own=$((_g_own + 1))";
  if (!plan.manner.stopsAtOperand) return [line];
  const literals: string[] = [];
  for (let at = 0; at < plan.spec.commands.length; at++) {
    for (const literal of plan.spec.commands[at]!.literals) {
      for (const each of literal.words) literals.push(word(`${at}:${each}`));
    }
  }
  if (literals.length === 0) return [`${line} _g_mode=x`];
  plan.use("at", "_g_at=0");
  return [line, `case $_g_at:$_g_arg in ${literals.join(" | ")}) ;; *) _g_mode=x ;; esac`];
}

function choosing(plan: Plan, command: Command): string[] {
  let leading: string[] = [];
  for (let at = 0; at < command.operands.length; at++) {
    leading = leading.concat(
      arm(`${command.operands.length - at}`, store(plan, plan.slotOf(command.operands[at]!), "")),
    );
  }
  const takeLeading = ["_g_value=$_g_arg"]
    .concat(cases("$_g_leading", leading))
    .concat([
      '_g_quote "$_g_arg" && _g_leaders=$_g_leaders$_g_word _g_all=$_g_all$_g_word',
      "_g_leading=$((_g_leading - 1)) && return",
    ]);
  const names = new Map<number, string>();
  for (const [name, index] of command.subcommands)
    names.set(index, names.has(index) ? `${names.get(index)!} | ${word(name)}` : word(name));
  const arms: string[] = [];
  for (const [index, pattern] of names) arms.push(`${pattern}) _g_enter ${index} ;;`);
  const unknown = `_g_stop "unknown command '$_g_arg': expected "${word(describeCommands(plan.spec, command))}`;
  const other = command.subcommands.has("help")
    ? [unknown]
    : ['if [ "$_g_helping:$_g_arg" = :help ]; then _g_helping=1 _g_mode=x', `else ${unknown}; fi`];
  const choice = cases("$_g_arg", arms.concat(arm("*", other)));
  return command.operands.length === 0
    ? choice
    : when('[ "$_g_leading" != 0 ] && [ -z "$_g_helping" ]', takeLeading).concat(choice);
}
