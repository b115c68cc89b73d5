// --embed for the two files of share/getopt-ts: getopt.sh goes before a script's first classic call, and either takes
// the place of a line that loads it.
import { isAmong, skipSpaces } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { shellCode as getoptCode } from "../../getopt/getopt.sh.ts";
import { shellCode as getoptsCode } from "../../getopts/getopts.sh.ts";
import { interpreterOf, parseScript } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, solePart, textOfWord } from "../../script/syntax/words.ts";
import { TextError } from "../../usage/errors.ts";
import { END_MARK, Filling, filled, findBlocks, Place, placeOfStatement } from "./blocks.ts";
import { ClassicCalls } from "./classic-calls.ts";

const GETOPT = "getopt.sh";
const GETOPTS = "getopts.sh";
/** What the marker says where no line was replaced. */
const FUNCTION_LABEL = "the function getopt";
const SHELL_DIRECTIVE = "# shellcheck shell=sh";

/** The file that a block holds; empty for a parser. */
export function libraryOf(block: Place): string {
  if (block.statement === FUNCTION_LABEL) return GETOPT;
  const commands = parseScript(block.statement, "").nodes.filter((node: Node): boolean => node.kind === Syntax.Simple);
  return commands.length === 0 ? "" : loadedBy(commands[0]!);
}

/** `. DIR/getopts.sh` or `eval "$(getopt --init)"`. Any script may have a getopt.sh of its own, so ours needs its directory. */
function loadedBy(command: Node): string {
  const words = argumentsOf(command);
  if (words.length !== 1 || !isAmong(". source eval", commandName(command))) return "";
  const substitution = solePart(words[0]!, Syntax.Substitution);
  if (substitution !== undefined) return printsGetopts(substitution.first()) ? GETOPTS : "";
  const path = commandName(command) === "eval" ? "" : textOfWord(words[0]!);
  return baseName(path) === GETOPTS ? GETOPTS : path.endsWith(`getopt-ts/${GETOPT}`) ? GETOPT : "";
}

function printsGetopts(list: Node): boolean {
  if (list.children.length !== 1 || !isAmong("getopt getopts", baseName(commandName(list.first())))) return false;
  const words = argumentsOf(list.first());
  return words.length === 1 && textOfWord(words[0]!) === "--init";
}

/** What a script has of the two files, and what it needs. */
export class Libraries {
  private readonly fillings: Filling[] = [];
  private readonly calls: ClassicCalls;
  private functionPlace: Place | undefined = undefined;
  /** What will still need a file or a program. Each starts with its line. */
  notes: string[] = [];

  constructor(private readonly script: Script) {
    for (const block of findBlocks(script)) {
      const library = libraryOf(block);
      if (library === "") continue;
      if (!block.isClosed)
        throw new TextError(`line ${block.line}: the block has no end; put the line '${END_MARK}' back`);
      this.fill(block, library);
    }
    const commands = script.all(Syntax.Simple, script.root);
    const usesGetopts = commands.some((command: Node): boolean => commandName(command) === "getopts_long");
    const loaders: Node[] = [];
    for (const command of commands) {
      const library = loadedBy(command);
      if (library === "") continue;
      // Others have a getopts.sh too.
      const isOurs =
        usesGetopts || script.source(command).includes("getopt-ts/") || script.source(command).includes("--init");
      if (!isOurs) continue;
      loaders.push(command);
      this.replace(command, library);
    }
    this.calls = new ClassicCalls(script, loaders);
    this.notes = this.notes.concat(this.calls.notes);
    if (!this.isEmpty() && isAmong("csh tcsh fish", interpreterOf(script.code)))
      throw new TextError(`line 1: ${interpreterOf(script.code)} cannot run a function of sh`);
  }

  isEmpty(): boolean {
    return this.fillings.length === 0 && this.notes.length === 0 && !this.calls.wantFunction;
  }

  /** `file` is that of the script. */
  embeddedIn(file: string, path: string): string {
    const use = this.calls.wantFunction && !this.calls.forbidFunction ? placeBeforeUse(this.script) : undefined;
    const old = this.functionPlace;
    if (use !== undefined && old !== undefined && isLeftBehind(old, use)) {
      const without = file.slice(0, old.start) + file.slice(old.end + 1);
      return new Libraries(parseScript(without, path)).embeddedIn(without, path);
    }
    const fillings = this.fillings.slice(0);
    if (use !== undefined && old === undefined) fillings.push(new Filling(use, linesOf(GETOPT, use)));
    return filled(
      file,
      fillings.sort(
        (one: Filling, other: Filling): number =>
          one.place.start - other.place.start || one.place.end - other.place.end,
      ),
    );
  }

  private fill(place: Place, library: string): void {
    this.fillings.push(new Filling(place, linesOf(library, place)));
    if (library === GETOPT) this.functionPlace = place;
  }

  /** With its `|| exit`, which can no longer be reached. */
  private replace(command: Node, library: string): void {
    const script = this.script;
    const parent = script.parentOf(command);
    const hasHandler =
      parent.kind === Syntax.Chain &&
      parent.children.slice(1).every((each: Node): boolean => each !== command && each.operator === "||");
    const statement = hasHandler ? parent : command;
    const isWithinOther = this.fillings.some(
      (each: Filling): boolean => each.place.start <= command.start && command.start < each.place.end,
    );
    if (isWithinOther) return;
    if (script.parentOf(statement).kind === Syntax.List && script.around(command, Syntax.Substitution).index === 0)
      this.fill(placeOfStatement(script, statement.start, statement.end), library);
    else
      this.notes.push(
        `line ${script.lineAt(command.start)}: to have ${library} embedded, load it on a line of its own`,
      );
  }
}

/** A call has been written above the function. One that the author has indented, as under an `if`, stays there. */
function isLeftBehind(block: Place, use: Place): boolean {
  return use.start < block.start && block.statement === FUNCTION_LABEL && block.indent === "";
}

/** The start of a line at the top level, before getopt is called or looked for, as by `command -v getopt`. */
function placeBeforeUse(script: Script): Place {
  const statements = script.root.children;
  let at = Math.max(
    statements.findIndex((statement: Node): boolean => namesGetopt(script, statement)),
    0,
  );
  while (at > 0 && script.lineStart(statements[at]!.start) < statements[at - 1]!.end) at--;
  let start = script.lineStart(statements[at]!.start);
  // A comment stays with its command, but the file's heading stays at the top.
  for (let index = script.comments.length - 1; at > 0 && index >= 0; index--) {
    const comment = script.comments[index]!;
    const isAbove =
      comment.end + 1 === start && skipSpaces(script.code, script.lineStart(comment.start)) === comment.start;
    if (isAbove && !comment.text.startsWith(END_MARK)) start = script.lineStart(comment.start);
  }
  const place = new Place(script, start, start);
  place.indent = "";
  place.startsLine = true;
  place.endsLine = false;
  place.statement = FUNCTION_LABEL;
  return place;
}

function namesGetopt(script: Script, statement: Node): boolean {
  return script.all(Syntax.Word, statement).some((word: Node): boolean => textOfWord(word) === "getopt");
}

function linesOf(library: string, place: Place): string[] {
  const all = (library === GETOPT ? getoptCode() : getoptsCode()).split("\n");
  const lines = all
    .slice(1, -1)
    // With an indent, a blank line would end in white space.
    .filter((line: string): boolean => line !== "" || place.indent === "")
    .map((line: string): string => (place.indent.includes(" ") ? withoutLeadingTabs(line) : line));
  const disabled = all[0]!.slice(SHELL_DIRECTIVE.length);
  // Before a script's first command, the directive would hold for all of it.
  return disabled === "" ? lines : [":", `# shellcheck${disabled},SC2292`, "{"].concat(lines).concat(["}"]);
}

/** `git diff --check` objects to a tab after a space. */
function withoutLeadingTabs(line: string): string {
  return line.startsWith("\t") ? `  ${withoutLeadingTabs(line.slice(1))}` : line;
}
