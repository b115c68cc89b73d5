// What a script does differently once its loop is replaced.
import { isAmong, trimmed } from "../../bytes/spacing.ts";
import type { Branch } from "../../script/find/branch.ts";
import type { Parser } from "../../script/find/parser.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName, variableIn } from "../../script/syntax/words.ts";
import { FILE, UNKNOWN_OPTION } from "../../script/trace/marks.ts";
import { Flow, Path } from "../../script/trace/path.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { Role } from "../../usage/spec/parameter.ts";
import type { Form } from "../../usage/spec/pattern.ts";
import { hasCommands } from "../../usage/spec/spec.ts";
import { listed } from "../check/wording.ts";
import { ANY_OPERANDS } from "../describe/forms.ts";
import type { Entry } from "../describe/sheet.ts";
import type { Survey } from "../survey.ts";
import { Effects } from "./effects.ts";
import { hasCommand } from "./layout.ts";
import { Notes } from "./notes.ts";
import { noteOptions } from "./option-differences.ts";
import type { Replacement } from "./replacement.ts";
import type { Work } from "./work.ts";

/** Those that can change a result come first. */
export function differencesOf(survey: Survey, replacement: Replacement): string {
  const notes = new Notes(survey.script);
  noteOptions(notes, replacement);
  noteOperands(notes, replacement);
  noteMistakes(notes, replacement);
  noteHelp(notes, survey, replacement);
  noteSurroundings(notes, survey, replacement);
  return notes.text();
}

function noteOperands(notes: Notes, replacement: Replacement): void {
  const parser = replacement.tracer.parser;
  const forms = replacement.spec.commands[0]!.forms.map((form: Form): string =>
    trimmed(form.text.split("[options]").pop()!),
  );
  if (!forms.some((form: string): boolean => form.startsWith(ANY_OPERANDS)) && forms.join("") !== "")
    notes.change(
      `getopt now checks the operands against the usage line: ${forms.join(", or ")}. If the script takes others, correct that line.`,
    );
  if (hasCommands(replacement.spec)) notes.change("getopt now refuses a command that the help text does not list.");
  if (parser.declared.isUnquoted) notes.change("A value or an operand with spaces now stays one word.");
  if (parser.declared.isPartial)
    notes.change(
      "Only running the script would tell all its options. The help text has those of its branches and of its old help.",
    );
  const leavesOption = (work: Work): boolean => work.turns[0]!.leavesSome;
  if (
    parser.callsGetopt() &&
    parser.loop!.node.kind === Syntax.For &&
    replacement.works.some(leavesOption) &&
    replacement.region.areArgumentsRead()
  )
    notes.change('The loop left options in "$@", which later code reads. Now they are no longer there.');
  if (replacement.operands.needsDivider && replacement.spec.commands[0]!.operands.length !== 2)
    notes.task("The loop treated the words after -- differently from other operands. The new lines do not.");
  if (!parser.declaresOptions()) noteLoopByHand(notes, replacement);
}

function noteLoopByHand(notes: Notes, replacement: Replacement): void {
  const tracer = replacement.tracer;
  const operands = replacement.operands;
  const loop = tracer.loop.node;
  const code = operands.lines.join("\n");
  if (operands.needsDivider) notes.change("A -- with no word after it is now ignored.");
  else if (operands.dividerMatters)
    notes.change("The loop took -- for an ordinary word. Now the first -- ends the options, and is removed.");
  if (operands.stops && code.includes("shift") && code.endsWith("done"))
    notes.change(
      'The loop went on after some words that are not its options. Now any options after such a word stay in "$@".',
    );
  if (!operands.stops && code.includes("break") && !operands.needsDivider)
    notes.change("The loop stopped at some operands. Now the options after them are read too.");
  if (!operands.stops && (code.includes("$2") || code.includes("${2") || code.includes("shift 2")))
    notes.change("The code for an operand looks at the next word, which is now never one of the script's options.");
  if (loop.kind === Syntax.For && hasCommand(tracer.facts.names.script, loop, "shift"))
    notes.change('The for loop shifted "$@" as if the options came first. Now they are removed wherever they stand.');
  if (endsBefore(tracer, ["-x"]))
    notes.change("The loop did not look at the last argument. Now that may be an option too.");
  if (!operands.stops && endsBefore(tracer, ["", FILE]))
    notes.change("The loop stopped at an empty argument. getopt does not.");
  if (endsAt(tracer, "-") && !endsAt(tracer, FILE)) notes.change("The loop refused a lone -. Now that is an operand.");
  const abbreviations = replacement.request.dialect.abbreviations ? ", and abbreviations of long names" : "";
  notes.change(`getopt also accepts -ab for -a -b, -oVALUE, both --name=VALUE and --name VALUE${abbreviations}.`);
}

function endsAt(tracer: Tracer, word: string): boolean {
  return tracer.trace([word]).always((path: Path): boolean => path.hasEnded());
}

function endsBefore(tracer: Tracer, words: string[]): boolean {
  const loop = tracer.loop.node;
  if (loop.kind !== Syntax.While || loop.condition().children.length !== 1) return false;
  return tracer.runAlone(loop.condition().first(), new Path(words)).status === (loop.text === "while" ? 1 : 0);
}

function noteMistakes(notes: Notes, replacement: Replacement): void {
  const tracer = replacement.tracer;
  const operands = replacement.operands;
  const isKept = operands.acceptsUnknown();
  const mistake = isKept ? "A missing value" : "An unknown option or a missing value";
  const fallback = tracer.parser.defaultBranches.find((each: Branch): boolean => !operands.kept.includes(each.node));
  const branch = fallback === undefined ? "" : `, in place of the branch at ${notes.lineOf(fallback.node)}`;
  notes.change(
    `${mistake} now ends the script with getopt's message and status 2${branch}. ${isKept ? "" : formerEnd(tracer)}`,
  );
}

/** What became of an unknown option. */
function formerEnd(tracer: Tracer): string {
  const paths = tracer.parser.callsGetopt()
    ? []
    : tracer.trace([tracer.parser.callsGetopts() ? "-%" : UNKNOWN_OPTION]).paths;
  if (paths.length !== 1) return "";
  const path = paths[0]!;
  if (path.isRunning() && !path.mayHaveEnded) return "The script used to go on.";
  if (path.flow === Flow.Returning) return "The function used to return.";
  return path.flow === Flow.Exited && path.status >= 0 && path.status !== 2
    ? `The status used to be ${path.status}.`
    : "";
}

function noteHelp(notes: Notes, survey: Survey, replacement: Replacement): void {
  const options = replacement.spec.commands[0]!.optionsByName;
  const branchOf = (role: Role): string => {
    const work = replacement.text.works.find((each: Work): boolean => each.parameter?.role === role);
    return work === undefined ? "" : `, in place of the branch at ${notes.lineOf(work.place())}`;
  };
  notes.changeOf(
    ["-h", "--help"].filter((name: string): boolean => (options.get(name)?.role ?? Role.Help) === Role.Help),
    `With %, getopt prints the new help text and ends the script with status 0${branchOf(Role.Help)}.`,
  );
  if (branchOf(Role.Version) !== "")
    notes.change(`--version prints the Version: line of the help text${branchOf(Role.Version)}.`);
  noteOldHelp(notes, survey, replacement);
  if (replacement.whyInline !== "")
    notes.change(`The help text is an argument of getopt and not ## comments, because ${replacement.whyInline}.`);
  if (replacement.text.hasLostBlocks)
    notes.change("The help text lists the commands, but not their own options and operands.");
  const wordsIn = (entry: Entry): string => trimmed(entry.wordings[0]!.split("\n").join(" "));
  const isCut = (entry: Entry): boolean =>
    !entry.isUsage &&
    !isAmong("Options:", wordsIn(entry)) &&
    wordsIn(entry) !== "" &&
    entry.choice >= Math.max(entry.wordings.length - (entry.options.length > 0 ? 1 : 0), 1);
  const cut = replacement.text.sheet.entries.filter(isCut).map((entry: Entry): string => `'${wordsIn(entry)}'`);
  notes.changeOf(cut, "getopt would misread these words of the old help, so they are left out: %.");
}

function noteOldHelp(notes: Notes, survey: Survey, replacement: Replacement): void {
  const names = survey.names;
  const script = survey.script;
  const region = replacement.region;
  const old = survey.helpOf("")?.node ?? script.root;
  const printer = old.kind === Syntax.Function ? old : names.scopeOf(old);
  if (printer.index > 0 && !printer.holds(region.first)) {
    const isCalled =
      names.commands.of(printer.text).some((call: Node): boolean => !region.holds(call)) ||
      replacement.body.join("\n").includes(printer.text);
    notes.change(
      `The function ${printer.text} (${notes.lineOf(printer)}) ${isCalled ? "is still called, and prints the old help" : "is no longer called in this file"}.`,
    );
  }
  const namesScript = (word: Node): boolean =>
    isAmong(
      "0 BASH_SOURCE",
      variableIn(word.kind === Syntax.Redirect && word.operator === "<" ? word.operand() : word),
    );
  const readsScript = (command: Node): boolean =>
    isAmong("sed grep egrep awk head tail cat perl", commandName(command)) &&
    command.children.some(namesScript) &&
    !region.holds(command);
  const readers = script.all(Syntax.Simple, script.root).filter(readsScript);
  notes.changeOf(
    readers.map((each: Node): string => notes.lineOf(each)),
    "The script reads its own file (%). That may now find the new lines too, and later lines have moved.",
  );
}

function noteSurroundings(notes: Notes, survey: Survey, replacement: Replacement): void {
  const region = replacement.region;
  const names = survey.names;
  const script = survey.script;
  const linesOf = (nodes: Node[]): string[] => nodes.map((node: Node): string => notes.lineOf(node));
  const others = survey.parsers.filter(
    (each: Parser): boolean => survey.commandOf(each) !== undefined && !region.holds(each.node),
  );
  notes.changeOf(
    linesOf(others.map((each: Parser): Node => each.node)),
    "Other code that looks for options stays as it is: %.",
  );
  notes.changeOf(
    linesOf(region.inspections),
    "The code that looked at the output or the status of the old getopt call is gone: %.",
  );
  const effects = new Effects(names, replacement.body);
  const isMissed = (name: string): boolean =>
    !isAmong("1 OPTARG", name) &&
    !effects.writes.includes(name) &&
    names.uses.of(name).some((use: Node): boolean => use.index >= region.last.after) &&
    names.assignments.of(name).length > 0 &&
    names.assignments.of(name).every((each: Node): boolean => each.index < region.last.after);
  const missed = region.plumbing.concat([...replacement.tracer.loop.selected]).filter(isMissed);
  if (missed.length > 0) notes.task(`Later code reads ${listed(missed)}, which the new lines do not set.`);
  if (region.keepsArguments && hasCommand(effects.script, effects.script.root, "return local declare typeset"))
    notes.task(
      'The new lines are in a function, so that "$@" stays whole. Check their return, local or declare, which now act on that function.',
    );
  if (script.comments.some((each: Node): boolean => each.start > region.first.start && each.start < region.last.end))
    notes.change("The comments in the old lines are not copied.");
  const path = names.assignments
    .of("PATH")
    .find((each: Node): boolean => each.index < region.first.index && !script.source(each).includes("$"));
  notes.change(
    `The script now needs getopt-ts as getopt on PATH${path === undefined ? "" : `, which ${notes.lineOf(path)} sets`}. To do without, run getopt --embed on it.`,
  );
}
