// The warnings about usage lines.
import { isLower, lowerCased } from "../bytes/characters.ts";
import { isAmong } from "../bytes/spacing.ts";
import { type Request, UnknownPolicy } from "../cli/request.ts";
import { Arity } from "../scan/arity.ts";
import { hasDivider } from "../usage/match/automaton.ts";
import { isProgram, stagesOf } from "../usage/match/wrapping.ts";
import type { Diagnostics } from "../usage/read/diagnostics.ts";
import { isCommandLeaf, leavesRestToCommand, showsOptionsAfterCommand } from "../usage/read/forms/after-command.ts";
import { standsForSubcommand } from "../usage/read/forms/placeholders.ts";
import { lastWordOfKey } from "../usage/read/lines/notation.ts";
import { isCommonPlaceholder } from "../usage/read/lines/vocabulary.ts";
import {
  holdsList,
  isAction,
  isNumeric,
  type OptionName,
  type Parameter,
  Role,
  ValueType,
} from "../usage/spec/parameter.ts";
import {
  contains,
  type Form,
  formsToMatch,
  isOnlyForAction,
  Kind,
  leavesOf,
  type Pattern,
} from "../usage/spec/pattern.ts";
import { type Command, handsOn, hasCommands, lineage, Matching, type Spec } from "../usage/spec/spec.ts";
import { warnOfOptionalValue } from "./lint-rows.ts";

const SINGULARS = "address status alias class process pass basis canvas this series dns os tls https bus";
const WRAPPED = "command cmd program prog utility script";

export function lintUsageLines(spec: Spec, command: Command, request: Request, diagnostics: Diagnostics): void {
  for (const form of command.forms) {
    lintForm(command, form, request, diagnostics);
    lintWrapper(spec, command, form, request, diagnostics);
    lintEchoes(form, diagnostics);
    if (request.stopAtOperand) lintSwallowedOptions(spec, command, form, diagnostics);
  }
  lintForms(spec, command, request, diagnostics);
  lintProgramStart(spec, command, diagnostics);
  lintUnreadOptions(spec, command, request, diagnostics);
  lintHandingOn(spec, command, diagnostics);
}

function passesOnUnknown(request: Request): boolean {
  return request.unknown === UnknownPolicy.Stop || request.unknown === UnknownPolicy.Keep;
}

function lintForm(command: Command, form: Form, request: Request, diagnostics: Diagnostics): void {
  const leaves = leavesOf(form.pattern);
  const words = wordsAmong(leaves);
  for (const leaf of leaves) {
    const parameter = leaf.parameter;
    if (
      leaf.kind === Kind.Literal &&
      request.strict &&
      isCommonPlaceholder(leaf.text) &&
      !isAmong("list format count", leaf.text)
    ) {
      diagnostics.warn(
        form.line,
        `under --strict '${leaf.text}' must be typed as it stands; for an operand write <${leaf.text}>`,
      );
    }
    if (parameter === undefined) continue;
    if (leaf.kind === Kind.Option && parameter.line === form.line && parameter.role === Role.Value) {
      const isOptional = parameter.names.some((name: OptionName): boolean => name.arity === Arity.Optional);
      if (isOptional && form.text.includes(` [${parameter.placeholder}]`))
        warnOfOptionalValue(parameter, form.line, diagnostics);
      if (
        parameter.required &&
        !parameter.placeholder.startsWith("=") &&
        form.text.endsWith(`${parameter.label} ${parameter.placeholder}`) &&
        words.length === 0
      ) {
        diagnostics.warn(
          form.line,
          `${parameter.placeholder} is read as the value of ${parameter.label}; give the option a row to say whether it takes one`,
        );
      }
    }
    const key = lowerCased(parameter.key);
    const isPlural =
      key.length > 3 &&
      key.endsWith("s") &&
      !key.endsWith("ss") &&
      !isAmong(SINGULARS, lastWordOfKey(key)) &&
      !key.endsWith("fs");
    if (
      leaf.kind === Kind.Operand &&
      isPlural &&
      !isNumeric(parameter) &&
      !isProgram(parameter) &&
      !holdsList(parameter) &&
      command.matching !== Matching.Free
    ) {
      diagnostics.warn(
        form.line,
        `${leaf.text} is read as one operand; write ${leaf.text}... for several, or name it in the singular`,
      );
    }
  }
}

function lintWrapper(spec: Spec, command: Command, form: Form, request: Request, diagnostics: Diagnostics): void {
  const stops =
    request.stopAtOperand || passesOnUnknown(request) || wordsAmong(leavesOf(form.pattern)).some(isProgramLeaf);
  if (stops || command.subcommands.size > 0 || contains(form.pattern, Kind.Divider) || !looksLikeWrapper(form)) return;
  // The flag would hold for the other commands and forms too.
  const isAlone = spec.commands.length === 1 && formsToMatch(command.forms).length === 1;
  const mend = isAlone ? "add --stop-at-operand" : markProgram(spec, command, form);
  diagnostics.warn(form.line, `this looks like a wrapper, whose command's options would be taken for its own; ${mend}`);
}

function isProgramLeaf(leaf: Pattern): boolean {
  return leaf.kind === Kind.Operand && isProgram(leaf.parameter!);
}

/** How to say where the form's program starts: at an operand named so, else at the one before the last. */
function markProgram(spec: Spec, command: Command, form: Form): string {
  const words = wordsAmong(leavesOf(form.pattern)).filter((leaf: Pattern): boolean => leaf.kind !== Kind.Literal);
  if (words.length === 0) return "show a -- before it";
  const named = words.find((leaf: Pattern): boolean => isAmong(WRAPPED, lowerCased(leaf.parameter?.key ?? "")));
  const leaf = named ?? words[Math.max(words.length - 2, 0)]!;
  const operand = leaf.parameter;
  if (operand === undefined || !command.operands.includes(operand) || !wouldStart(spec, command, operand))
    return `show a -- before ${leaf.text}`;
  const row = `an indented row '${operand.label}  What to run [type: command]'`;
  return command.help.length === 0 ? `give it a 'Usage:' block of its own, with ${row}` : `give it ${row}`;
}

/** Whether options could end at the operand. It is tried, and put back. */
function wouldStart(spec: Spec, command: Command, operand: Parameter): boolean {
  const type = operand.type;
  const wraps = command.wraps;
  operand.type = ValueType.Command;
  command.wraps = true;
  const starts = stagesOf(spec, command).length > 0;
  operand.type = type;
  command.wraps = wraps;
  return starts;
}

/** After a list, no word can be told for the program while options are still being read. */
function lintProgramStart(spec: Spec, command: Command, diagnostics: Diagnostics): void {
  const operand = command.operands.find((each: Parameter): boolean => isProgram(each));
  if (operand === undefined || hasDivider(command) || stagesOf(spec, command).length > 0) return;
  const mend =
    command.subcommands.size > 0
      ? "it comes before a command; remove [type: command]"
      : "a list comes before it; show a -- there";
  diagnostics.warn(operand.line, `options cannot end at ${operand.label}, as ${mend}`);
}

function wordsAmong(leaves: Pattern[]): Pattern[] {
  return leaves.filter((leaf: Pattern): boolean => leaf.kind >= Kind.Operand && leaf.kind <= Kind.Word);
}

/** `<program> [<arg>...]`, `[options] COMMAND`, `[options] <file> [options]` */
function looksLikeWrapper(form: Form): boolean {
  const leaves = leavesOf(form.pattern);
  const words = wordsAmong(leaves);
  if (words.length === 0) return false;
  const last = lowerCased(words[words.length - 1]!.text);
  if (words.length > 1 && (last.includes("args") || last.includes("arguments") || isAmong("<arg> arg", last)))
    return true;
  if (leaves[leaves.length - 1]!.kind === Kind.AnyOptions && leaves[0]!.kind === Kind.AnyOptions) return true;
  const wrapped = words.findIndex((leaf: Pattern): boolean => isAmong(WRAPPED, lowerCased(leaf.parameter?.key ?? "")));
  if (wrapped === words.length - 1) return !last.includes("script");
  return wrapped >= 0 && wrapped === words.length - 2 && words[wrapped + 1]!.kind === Kind.Word;
}

function lintForms(spec: Spec, command: Command, request: Request, diagnostics: Diagnostics): void {
  if (command.forms.length === 0) return;
  const line = command.forms[0]!.line;
  const forms = formsToMatch(command.forms);
  const isChoice = forms.some((form: Form): boolean => hasChoice(form.pattern));
  const leaves = forms.flatMap((form: Form): Pattern[] => leavesOf(form.pattern));
  // --strict would take what it does not understand for one word.
  const isUnderstood =
    !leaves.some((leaf: Pattern): boolean => leaf.kind === Kind.Word) &&
    !forms.some((form: Form): boolean => repeatsLiterals(form));
  if (!request.strict && isUnderstood && (command.forms.length > 1 || isChoice)) {
    const what = command.forms.length > 1 ? "several forms are" : "alternatives are";
    diagnostics.warn(
      line,
      `${what} not enforced; add --strict to refuse a command line that matches none${costOfStrict(command, leaves)}`,
    );
  } else if (command.matching === Matching.Free && command.subcommands.size === 0) {
    diagnostics.warn(
      line,
      `these operands get no names and are not counted; write them as in ${spec.name} <host> [<file>...]`,
    );
  }
}

/** Under --strict a lower-case word is typed as it stands, and leaves "$@". */
function costOfStrict(command: Command, leaves: Pattern[]): string {
  const words = new Set<string>();
  for (const leaf of wordsAmong(leaves)) {
    const choosesCommand = command.subcommands.size > 0 && standsForSubcommand(leaf.text);
    if (isLower(leaf.text.charCodeAt(0)) && !choosesCommand) words.add(leaf.text);
  }
  if (words.size === 0) return "";
  return `. First put <> round each operand among '${[...words].join(" ")}': the rest must then be typed, and go to $cmd`;
}

/** Not counting that of `t [-f] | -h`. */
function hasChoice(pattern: Pattern): boolean {
  const live = pattern.children.filter((child: Pattern): boolean => !isOnlyForAction(child));
  return (pattern.kind === Kind.Choice && live.length > 1) || live.some((child: Pattern): boolean => hasChoice(child));
}

/** `{a | b} ...`, where the dots mean "and so on". */
function repeatsLiterals(form: Form): boolean {
  return form.pattern.children.some(
    (child: Pattern): boolean => child.kind === Kind.Repeat && contains(child, Kind.Literal),
  );
}

/** --stop-at-operand is for the command that wraps a program, but holds for the others too. */
function lintSwallowedOptions(spec: Spec, command: Command, form: Form, diagnostics: Diagnostics): void {
  const leaves = leavesOf(form.pattern);
  const first = leaves.findIndex((leaf: Pattern): boolean => leaf.kind === Kind.Operand);
  if (first < 0 || command.subcommands.size > 0) return;
  // Those that it shows after an operand; or, if it is one of several commands and no wrapper, all its own.
  const isOneOfSeveral = command.parent >= 0 || (hasCommands(spec) && command.forms.length > 1);
  const isAnywhere = isOneOfSeveral && !looksLikeWrapper(form);
  const shown = leaves.slice(isAnywhere ? 0 : first).filter((leaf: Pattern): boolean => leaf.kind === Kind.Option);
  const options = shown
    .map((leaf: Pattern): Parameter => leaf.parameter!)
    .concat(isAnywhere && command.parent >= 0 ? command.options.slice(0, 2) : []);
  const option = options.find((each: Parameter): boolean => !isAction(each));
  if (option === undefined) return;
  diagnostics.warn(
    form.line,
    `under --stop-at-operand, ${option.label} after ${leaves[first]!.text} is an operand; drop that flag, and put [type: command] in the row of any operand that starts a wrapped command`,
  );
}

/** Options after a command that has no block may be meant as the listed ones, or as the command's own. */
function lintHandingOn(spec: Spec, command: Command, diagnostics: Diagnostics): void {
  const words = [...command.subcommands.keys()].filter((name: string): boolean =>
    handsOn(spec.commands[command.subcommands.get(name)!]!),
  );
  const noneHasBlock = words.length === command.subcommands.size;
  const form = command.forms.find(
    (each: Form): boolean => showsOptionsAfterCommand(each) || (noneHasBlock && endsInCommand(each)),
  );
  if (
    form === undefined ||
    words.length === 0 ||
    lineage(spec, command).every((each: Command): boolean =>
      each.options.every((option: Parameter): boolean => isAction(option)),
    )
  )
    return;
  diagnostics.warn(
    form.line,
    `options after '${words[0]!}' stay in "$@", as it has no usage line of its own; write <command> [<args>...] to say so, or give each command a usage line`,
  );
}

function lintUnreadOptions(spec: Spec, command: Command, request: Request, diagnostics: Diagnostics): void {
  const form = command.forms.find((each: Form): boolean => contains(each.pattern, Kind.AnyOptions));
  if (
    form === undefined ||
    passesOnUnknown(request) ||
    command.subcommands.size > 0 ||
    lineage(spec, command).some((each: Command): boolean => each.options.length > 0)
  )
    return;
  diagnostics.warn(form.line, "this line speaks of options, but none was read; start a row for each with its dash");
}

/** `[--name] NAME` */
function lintEchoes(form: Form, diagnostics: Diagnostics): void {
  const leaves = leavesOf(form.pattern);
  for (let at = 1; at < leaves.length; at++) {
    if (leaves[at - 1]!.kind !== Kind.Option || leaves[at]!.kind !== Kind.Operand) continue;
    const option = leaves[at - 1]!.parameter!;
    const operand = leaves[at]!.parameter!;
    if (option.role !== Role.Flag || option.key !== operand.key || option.key.length < 2 || option.line !== form.line)
      continue;
    diagnostics.warn(
      form.line,
      `${option.label} is read as a flag, and ${operand.label} as an operand; if that is its value, write [${option.label} ${operand.label}]`,
    );
  }
}

function endsInCommand(form: Form): boolean {
  const leaves = leavesOf(form.pattern);
  return leaves.length > 0 && isCommandLeaf(leaves[leaves.length - 1]!) && !leavesRestToCommand(form);
}
