// What the old loop does with the words that are no options. That is the same loop, less its branches for options.
import { isAmong } from "../../bytes/spacing.ts";
import type { Branch } from "../../script/find/branch.ts";
import { patternOf } from "../../script/find/globs.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName } from "../../script/syntax/words.ts";
import { endsWithError, handsOn, keeps, stopsAtOperand } from "../../script/trace/conduct.ts";
import { FILE, FILE2, UNKNOWN_OPTION } from "../../script/trace/marks.ts";
import { reaches } from "../../script/trace/outcome.ts";
import { areEqual, Flow, type Path } from "../../script/trace/path.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { withoutIdleCopies } from "./effects.ts";
import { block, caseLines, ifLines, linesOfStatement } from "./layout.ts";
import type { LoopIndex } from "./loop-index.ts";
import type { Region } from "./region.ts";

export class Operands {
  lines: string[] = [];
  /** The first operand ends the options. */
  stops: boolean = false;
  /** An operand ends the script. */
  areRefused: boolean = false;
  /** An unknown option does not end the script, and the loop goes on or stops there. */
  keepsUnknown: boolean = false;
  stopsAtUnknown: boolean = false;
  /** The words after `--` go somewhere else than those before it; and the lines need `--` back in "$@" for that. */
  dividerMatters: boolean = false;
  needsDivider: boolean = false;
  /** The Arms and tests that the lines still have. */
  readonly kept: Node[] = [];
  private readonly tracer: Tracer;
  private readonly script: Script;
  private readonly copies: string[] = [];

  constructor(
    private readonly index: LoopIndex,
    region: Region,
  ) {
    const tracer = index.tracer;
    this.tracer = tracer;
    const parser = tracer.parser;
    this.script = tracer.facts.names.script;
    if (parser.declaresOptions()) this.stops = parser.declared.stopsAtOperand;
    if (parser.callsGetopt()) this.followGetopt();
    else if (!parser.callsGetopts()) this.followHand(region);
  }

  acceptsUnknown(): boolean {
    return this.keepsUnknown || this.stopsAtUnknown;
  }

  /** getopt has put `--` before the operands. Most loops shift that away and stop. */
  private followGetopt(): void {
    const outcome = this.tracer.trace([FILE]);
    const leaves = (words: string[]): boolean =>
      outcome.always((path: Path): boolean => areEqual(path.left ?? [], words));
    this.needsDivider = true;
    const divider = this.tracer.parser.branches.find((branch: Branch): boolean => branch.patterns.includes("--"));
    const isIdle =
      divider === undefined ||
      divider.body.children.every((each: Node): boolean => isAmong("shift break", commandName(each)));
    if (isIdle && leaves([FILE])) this.lines = [];
    else this.lines = ['set -- -- "$@"'].concat(isIdle && leaves(["--", FILE]) ? [] : this.loopLines());
    this.needsDivider = false;
  }

  private followHand(region: Region): void {
    const tracer = this.tracer;
    const unknown = tracer.trace([UNKNOWN_OPTION, FILE2]);
    const operand = tracer.trace([FILE, FILE2]);
    const isRefusal = (path: Path): boolean => path.hasEnded() || path.flow === Flow.Endless;
    this.areRefused =
      operand.paths.every((path: Path): boolean => isRefusal(path) && !reaches(path, FILE2)) && !handsOn(operand);
    this.stops = stopsAtOperand(tracer) || handsOn(operand);
    const isRefused =
      endsWithError(unknown) || unknown.paths.every((path: Path): boolean => path.flow === Flow.Endless);
    this.stopsAtUnknown =
      !isRefused && this.stops && !unknown.paths.some((path: Path): boolean => reaches(path, FILE2));
    // With both flags, getopt would stop at an unknown option too. That is better refused, unless the script needs it.
    this.keepsUnknown = !isRefused && !this.stopsAtUnknown && (!this.stops || keeps(unknown, UNKNOWN_OPTION));
    const divided = tracer.trace(["--", FILE]).paths.filter((path: Path): boolean => path.isRunning());
    const plain = tracer.trace([FILE]).paths.filter((path: Path): boolean => path.isRunning());
    const placesOf = (path: Path): string =>
      [...path.variables.keys()]
        .filter(
          (name: string): boolean => path.itemsOf(name).join("").includes(FILE) && !tracer.loop.selected.has(name),
        )
        .map((name: string): string => `${name}=${path.itemsOf(name).join(" ")}`)
        .concat(region.areArgumentsRead() && !region.keepsArguments ? path.args : [])
        .join("\n");
    const divider = tracer.parser.branches.find((branch: Branch): boolean => branch.patterns.includes("--"));
    const setsMore =
      divider !== undefined &&
      this.script
        .all(Syntax.Assignment, divider.body)
        .some((each: Node): boolean => !this.script.source(each).includes("$"));
    this.dividerMatters =
      setsMore || (divided.length > 0 && (plain.length === 0 || placesOf(divided[0]!) !== placesOf(plain[0]!)));
    this.needsDivider = this.dividerMatters && divider !== undefined;
    const isEntered = operand.paths.some((path: Path): boolean => reaches(path, FILE));
    if (isEntered || !operand.isSure() || this.keepsUnknown || this.needsDivider) this.lines = this.loopLines();
    // After `--`, the loop did not tell one kind of word from another.
    const sorts =
      this.lines.length > 0 &&
      this.kept.some((node: Node): boolean => node.kind !== Syntax.Arm || patternOf(node.first()) !== "*");
    if (divider === undefined || this.needsDivider || !sorts) return;
    this.needsDivider = true;
    this.lines = this.loopLines();
  }

  private loopLines(): string[] {
    const loop = this.tracer.loop.node;
    const items = loop.kind === Syntax.For ? loop.items() : undefined;
    const list = items === undefined ? '"$@"' : this.script.source(items.first());
    const condition =
      loop.kind === Syntax.For
        ? ""
        : loop
            .condition()
            .children.map((each: Node): string => this.script.source(each))
            .join("; ");
    const body = withoutIdleCopies(this.tracer.facts.names, this.linesOf(loop.body().children, true), this.copies);
    if (body.length > 0 && body[body.length - 1]! === "continue") body.pop();
    const once = body.slice(0, -1);
    const runsOnce =
      body.slice(-1).join("") === "break" &&
      !once.some((line: string): boolean => line.includes("break") || line.includes("continue"));
    if ((runsOnce && once.length === 0) || (loop.kind === Syntax.For && body.length === 0)) return [];
    if (loop.kind === Syntax.For) return block(`for ${loop.text} in ${list}; do`, body, "done");
    if (runsOnce && loop.text === "while") return isAmong("true :", condition) ? once : ifLines([condition], [once]);
    return block(`${loop.text} ${condition}; do`, body, "done");
  }

  private linesOf(statements: Node[], isOutermost: boolean): string[] {
    let lines: string[] = [];
    for (const node of statements) {
      const selects = this.index.selectors.has(node.index);
      if (selects && node.kind === Syntax.Case) lines = lines.concat(this.linesOfCase(node));
      else if (selects && node.kind === Syntax.If) lines = lines.concat(this.linesOfIf(node));
      else if (!selects || node.last().operator !== "&&" || this.keeps(node))
        lines = lines.concat(this.keep(node, isOutermost));
      if (lines.length > 0 && isAmong("break continue exit", lines[lines.length - 1]!.split(" ")[0]!)) break;
    }
    return lines;
  }

  private keep(node: Node, isOutermost: boolean): string[] {
    const lines = linesOfStatement(this.script, node, this.script.source(node));
    const name = node.kind === Syntax.Simple && node.children.length === 1 ? node.first().text : "";
    const uses = name === "" ? [] : this.tracer.facts.names.uses.of(name);
    const isScratch =
      uses.length > 0 &&
      uses.every((use: Node): boolean => this.tracer.loop.node.holds(use) && use.index >= node.after);
    if (isOutermost && isScratch && node.first().operator === "=") this.copies.push(lines[0]!);
    for (const branch of this.tracer.parser.branches) {
      if (node.holds(branch.node)) this.kept.push(branch.node);
    }
    return lines;
  }

  private linesOfCase(node: Node): string[] {
    const arms = node.arms().filter((arm: Node): boolean => this.keeps(arm));
    const bodies = arms.map((arm: Node): string[] => this.linesOf(arm.body().children, false));
    if (arms.length === 0) return [];
    const takesAll =
      arms[0]!.operator === ";;" && arms[0]!.patterns().some((word: Node): boolean => patternOf(word) === "*");
    return takesAll ? bodies[0]! : caseLines(this.script, this.script.source(node.subject()), arms, bodies);
  }

  private linesOfIf(node: Node): string[] {
    const conditions: string[] = [];
    const bodies: string[][] = [];
    for (const clause of node.clauses()) {
      if (!this.keeps(clause.condition)) continue;
      conditions.push(clause.condition.children.map((each: Node): string => this.script.source(each)).join("; "));
      bodies.push(this.linesOf(clause.body.children, false));
    }
    const otherwise = node.otherwise();
    bodies.push(otherwise === undefined ? [] : this.linesOf(otherwise.children, false));
    return ifLines(conditions, bodies);
  }

  /** Whether a word that getopt leaves in "$@" may come to this Arm or test. */
  private keeps(node: Node): boolean {
    const branch = this.index.branchAt(node);
    const hasUnknown = this.acceptsUnknown();
    const mayCome = (pattern: string): boolean =>
      pattern === "--"
        ? this.needsDivider
        : !pattern.startsWith("-") || pattern === "-" || (hasUnknown && branch!.names.length === 0);
    const isKept = branch === undefined || branch.patterns.some(mayCome);
    if (isKept) this.kept.push(node);
    return isKept;
  }
}
