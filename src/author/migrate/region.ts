// The lines that the output replaces: the loop, and the getopt call or the `shift $((OPTIND - 1))` that goes with it.
import { isAmong, trimmed } from "../../bytes/spacing.ts";
import type { Branch } from "../../script/find/branch.ts";
import { getoptsWords } from "../../script/find/loops.ts";
import type { Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, tokensIn, variableIn } from "../../script/syntax/words.ts";
import { changesArguments, statementsAfter } from "../../script/trace/nearby.ts";
import { Feeding, type Tracer } from "../../script/trace/tracer.ts";
import { hasCommand } from "./layout.ts";

/** Each option is tried on each `if` or `elif` of the loop, and one with `=` on each branch of its `case`. */
const MOST_TESTS = 200;
const MOST_BRANCHES = 1000;

export class Region {
  first: Node;
  last: Node;
  /** Why the loop cannot be replaced; else empty. */
  obstacle: string = "";
  /** Statements between the getopt call and the loop that have nothing to do with either. */
  readonly bystanders: Node[] = [];
  /** The variables that held getopt's output or status. */
  readonly plumbing: string[] = [];
  /** Of those, the ones for its status that later code reads. */
  readonly statuses: string[] = [];
  /** Statements that look at that output, other than to set "$@". */
  readonly inspections: Node[] = [];
  /** The loop leaves the options in "$@", and later code may see them there. */
  keepsArguments: boolean = false;
  /** Other code reads OPTIND; or only a later `shift $((OPTIND - 1))` does. */
  needsIndex: boolean = false;
  shiftsLater: boolean = false;
  private readonly names: Names;
  private readonly script: Script;

  constructor(private readonly tracer: Tracer) {
    const loop = tracer.loop;
    this.names = tracer.facts.names;
    this.script = this.names.script;
    this.first = loop.node;
    this.last = loop.node;
    const items = loop.node.kind === Syntax.For ? loop.node.items() : undefined;
    const getopts = loop.getopts;
    const tests = loop.branches.filter((branch: Branch): boolean => branch.node.kind !== Syntax.Arm);
    const words = getopts !== undefined ? getoptsWords(getopts).slice(2) : items !== undefined ? items.children : [];
    if (this.script.parentOf(loop.node).kind !== Syntax.List) this.obstacle = "it is part of a larger command";
    else if (loop.branches.length > MOST_BRANCHES || tests.length > MOST_TESTS)
      this.obstacle = "it has too many branches";
    else if (
      loop.counter !== "" ||
      this.hasBusyCondition() ||
      (words.length > 0 && !isAllArguments(this.script, words))
    )
      this.obstacle = 'it does not go through "$@" in a usual way';
    else if (getopts !== undefined) this.addShift(getopts);
    else if (tracer.parser.callsGetopt()) this.addCall();
    else if (!hasCommand(this.script, loop.node, "shift")) this.keepsArguments = this.areArgumentsRead();
  }

  firstLine(): number {
    return this.script.lineAt(this.first.start);
  }

  lastLine(): number {
    return this.script.lineAt(this.last.end - 1);
  }

  holds(node: Node): boolean {
    return node.index >= this.first.index && node.index < this.last.after;
  }

  /** Other code on its first line, which the output must repeat. */
  codeBefore(): string {
    return trimmed(this.script.code.slice(this.script.lineStart(this.first.start), this.first.start));
  }

  codeAfter(): string {
    const rest = trimmed(this.script.code.slice(this.last.end, this.script.lineEnd(this.last.end - 1)));
    return rest.startsWith(";") && !rest.startsWith(";;") ? trimmed(rest.slice(1)) : rest;
  }

  isInLoop(): boolean {
    const scope = this.names.scopeOf(this.first).index;
    return (
      this.script.around(this.first, Syntax.While).index > scope ||
      this.script.around(this.first, Syntax.For).index > scope
    );
  }

  /** Whether code after it, in the same function, may look at "$@". */
  areArgumentsRead(): boolean {
    const isLater = (node: Node): boolean =>
      node.index >= this.last.after && this.names.scopeOf(node) === this.names.scopeOf(this.last);
    return (
      this.isInLoop() ||
      statementsAfter(this.script, this.last).length > 0 ||
      this.names.commands.of("getopts").some(isLater)
    );
  }

  /** As `while key=$1; shift; do` */
  private hasBusyCondition(): boolean {
    const loop = this.tracer.loop.node;
    if (loop.kind !== Syntax.While) return false;
    return (
      hasCommand(this.script, loop.condition(), "shift read") ||
      this.script.all(Syntax.Assignment, loop.condition()).length > 0
    );
  }

  private addShift(getopts: Node): void {
    const start = this.names.assignmentBefore("OPTIND", this.names.scopeOf(getopts), getopts.index);
    if (start !== undefined && !["", "0", "1"].includes(textOfWord(start.value())))
      this.obstacle = "it does not start at the first argument";
    if (this.tracer.loop.node.condition().first() !== getopts) this.obstacle = "getopts is not its whole condition";
    const later = statementsAfter(this.script, this.last)
      .slice(0, 1)
      .filter((each: Node): boolean => isShiftByIndex(this.script, each));
    const shift = later.length > 0 && later[0]!.parent === this.last.parent ? later[0]! : undefined;
    if (shift !== undefined && shift.rank === this.last.rank + 1) this.last = shift;
    const own: Node = shift !== undefined ? shift : this.last;
    const isOther = (node: Node): boolean => !this.holds(node) && !own.holds(node);
    const inArithmetic = this.script
      .all(Syntax.Arithmetic, this.script.root)
      .filter((each: Node): boolean => textOfWord(each).includes("OPTIND"));
    this.needsIndex = this.names.uses.of("OPTIND").concat(inArithmetic).some(isOther);
    this.shiftsLater = shift !== undefined && shift !== this.last && !this.needsIndex;
    this.keepsArguments = shift !== this.last && !this.shiftsLater && this.areArgumentsRead();
  }

  private addCall(): void {
    const parser = this.tracer.parser;
    const list = this.script.parentOf(this.last);
    const start = list.children.findIndex((each: Node): boolean => each.holds(parser.calls[0]!.command));
    if (start < 0) this.obstacle = "its getopt call is in another block of code";
    else if (this.tracer.feeding === Feeding.None || this.tracer.feeding === Feeding.Quoted)
      this.obstacle = "it does not get getopt's output as it should; see getopt --check";
    else if (parser.declared.keepsOrder || parser.declared.keepsUnknown || parser.declared.joinsValues)
      this.obstacle = "its getopt call asks for an unusual form of output";
    else if (!isAllArguments(this.script, parser.calls[0]!.words.slice(-1)))
      this.obstacle = 'its getopt call does not parse "$@"';
    if (this.obstacle !== "") return;
    this.first = list.children[start]!;
    for (const statement of list.children.slice(start, this.last.rank)) this.sort(statement);
  }

  private sort(statement: Node): void {
    const script = this.script;
    const isCode = statement.kind !== Syntax.Function;
    const reads = isCode ? script.all(Syntax.Parameter, statement).map((use: Node): string => use.text) : [];
    const unset =
      commandName(statement) === "unset" ? argumentsOf(statement).map((word: Node): string => textOfWord(word)) : [];
    const isPlumbing = (name: string): boolean => this.plumbing.includes(name);
    const isCall = statement === this.first || statement.holds(this.tracer.parser.node);
    const changes =
      isCode && script.all(Syntax.Simple, statement).some((each: Node): boolean => changesArguments(each));
    if (isCall || reads.includes("?") || reads.some(isPlumbing) || (unset.length > 0 && unset.every(isPlumbing))) {
      if (!isCall && !changes && reads.some(isPlumbing)) this.inspections.push(statement);
      for (const each of script.all(Syntax.Assignment, statement)) {
        const isReadLater = this.names.uses.of(each.text).some((use: Node): boolean => use.index >= this.last.after);
        this.plumbing.push(each.text);
        if (isReadLater && variableIn(each.value()) === "?") this.statuses.push(each.text);
      }
    } else if (changes || reads.some((name: string): boolean => isAmong("1 2 @ * #", name))) {
      this.obstacle = "other code uses getopt's output before it";
    } else {
      this.bystanders.push(statement);
    }
  }
}

function isAllArguments(script: Script, words: Node[]): boolean {
  return words.length === 1 && (isAmong("@ *", variableIn(words[0]!)) || script.source(words[0]!) === '${1+"$@"}');
}

/** `shift $((OPTIND - 1))`, however it is written. */
function isShiftByIndex(script: Script, command: Node): boolean {
  const tokens = tokensIn(script.source(command)).filter((token: string): boolean => token !== "expr");
  return command.kind === Syntax.Simple && tokens.join("") === "shiftOPTIND-1" && !script.source(command).includes("+");
}
