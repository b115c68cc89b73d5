// --embed for the two files of share/getopt-ts: getopt.sh goes before a script's first classic call, and either takes
// the place of a line that loads it.
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { shellCode as getoptCode } from "../../getopt/getopt.sh.ts";
import { shellCode as getoptsCode } from "../../getopts/getopts.sh.ts";
import { Names } from "../../script/find/names.ts";
import { interpreterOf, parseScript } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, solePart, textOfWord } from "../../script/syntax/words.ts";
import { TextError } from "../../usage/errors.ts";
import { END_MARK, Filling, filled, findBlocks, type Place, placeOfStatement, withoutBlocks } from "./blocks.ts";
import { ClassicCalls } from "./classic-calls.ts";
import { noteGuards } from "./guards.ts";
import { Notes } from "./notes.ts";
import { Placement } from "./placement.ts";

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
  if (substitution !== undefined) return printsGetopts(substitution.body()) ? GETOPTS : "";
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
  /** The script as its author wrote it. */
  private readonly own: Script;
  readonly names: Names;
  private functionPlace: Place | undefined = undefined;
  private readonly placement: Placement | undefined;
  readonly notes: Notes;

  constructor(script: Script, path: string) {
    const own = withoutBlocks(script, path);
    this.own = own;
    this.notes = new Notes();
    const blocks = findBlocks(script);
    for (const block of blocks) {
      const library = libraryOf(block);
      if (library === "") continue;
      if (!block.isClosed)
        throw new TextError(`line ${block.line}: the embedded block has no end; put the line '${END_MARK}' back`);
      this.fill(block, library);
    }
    const names = new Names(own);
    this.names = names;
    const loaders = own.nodes.filter((command: Node): boolean => isOurLoader(names, command));
    for (const command of loaders) this.replace(command, loadedBy(command));
    const calls = new ClassicCalls(names, loaders, this.notes);
    if (calls.isAny || blocks.length > 0) noteGuards(names, this.notes);
    this.placement = calls.served.length > 0 && !calls.forbidFunction ? new Placement(names, calls.served) : undefined;
    this.noteMisplacement();
    if (!this.isEmpty() && isAmong("csh tcsh fish", interpreterOf(script.code)))
      throw new TextError(
        `line 1: ${interpreterOf(script.code)} cannot run the embedded code, which is written for POSIX shells`,
      );
  }

  isEmpty(): boolean {
    return this.fillings.length === 0 && this.notes.texts.length === 0 && this.placement === undefined;
  }

  /** `file` is that of the script. */
  withoutMisplacedFunction(file: string): string {
    const placement = this.placement;
    const old = this.functionPlace;
    if (placement === undefined || placement.obstacle !== undefined || old === undefined) return file;
    return canMove(old) && !placement.allows(old) ? file.slice(0, old.start) + file.slice(old.end + 1) : file;
  }

  embeddedIn(file: string): string {
    const placement = this.placement;
    const fillings = this.fillings.slice(0);
    if (placement !== undefined && placement.obstacle === undefined && this.functionPlace === undefined)
      fillings.push(new Filling(placement.place(FUNCTION_LABEL), linesOf(GETOPT)));
    return filled(
      file,
      fillings.sort(
        (one: Filling, other: Filling): number =>
          one.place.start - other.place.start || one.place.end - other.place.end,
      ),
    );
  }

  private noteMisplacement(): void {
    const placement = this.placement;
    const old = this.functionPlace;
    // A line that loads the function was there before.
    if (placement === undefined || (old !== undefined && old.statement !== FUNCTION_LABEL)) return;
    const obstacle = placement.obstacle;
    if (obstacle !== undefined)
      this.notes.addUnserved(
        this.own,
        obstacle,
        `${this.own.source(obstacle)} would find the embedded function instead of the getopt program; move it above the first call of getopt`,
      );
    else if (old !== undefined && !canMove(old) && placement.hasLookups && !placement.allows(old))
      this.notes.addUnserved(
        this.own,
        placement.statement,
        "the embedded getopt function must come before this line; delete its block, and run getopt --embed again",
      );
  }

  private fill(place: Place, library: string): void {
    this.fillings.push(new Filling(place, linesOf(library)));
    if (library === GETOPT) this.functionPlace = place;
  }

  /** With its `|| exit`, which can no longer be reached. */
  private replace(command: Node, library: string): void {
    const script = this.own;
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
    else this.notes.add(this.own, command, `to have ${library} embedded, load it on a line of its own`);
  }
}

/** Others have a getopts.sh too. */
function isOurLoader(names: Names, command: Node): boolean {
  if (command.kind !== Syntax.Simple || loadedBy(command) === "") return false;
  const written = names.script.source(command);
  return names.commands.of("getopts_long").length > 0 || written.includes("getopt-ts/") || written.includes("--init");
}

/** A function that the author has indented, as under an `if`, stays there. */
function canMove(block: Place): boolean {
  return block.statement === FUNCTION_LABEL && block.indent === "";
}

function linesOf(library: string): string[] {
  const all = (library === GETOPT ? getoptCode() : getoptsCode()).split("\n");
  const lines = all.slice(1, -1);
  const disabled = all[0]!.slice(SHELL_DIRECTIVE.length);
  // Before a script's first command, the directive would hold for all of it.
  return disabled === "" ? lines : [":", `# shellcheck${disabled},SC2292`, "{"].concat(lines).concat(["}"]);
}
