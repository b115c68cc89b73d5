// The code that takes the place of a script's option loop.
import { isAmong, skipSpaces } from "../../bytes/spacing.ts";
import { type Request, UnknownPolicy } from "../../cli/request.ts";
import type { Names } from "../../script/find/names.ts";
import { interpreterOf } from "../../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { changesArguments, statementsBefore } from "../../script/trace/nearby.ts";
import type { Tracer } from "../../script/trace/tracer.ts";
import { quoted } from "../../shell/quote.ts";
import { indented } from "../../usage/emit/parser/template.ts";
import { type Variable, variablesOf } from "../../usage/emit/variables.ts";
import { styleOf } from "../../usage/manner.ts";
import { isUsageLine } from "../../usage/read/lines/labels.ts";
import { Line } from "../../usage/read/lines/line.ts";
import { uncommented } from "../../usage/read/lines/source.ts";
import { holdsList, isAction, type Parameter } from "../../usage/spec/parameter.ts";
import { hasCommands, type Spec } from "../../usage/spec/spec.ts";
import type { Sheet } from "../describe/sheet.ts";
import { GETOPT_LINE } from "../getopt-line.ts";
import { parsingFlags } from "../script-request.ts";
import type { Survey } from "../survey.ts";
import { linesOfStatement, marginAt } from "./layout.ts";
import { LoopIndex } from "./loop-index.ts";
import { Operands } from "./operands.ts";
import type { Region } from "./region.ts";
import { Text } from "./text.ts";
import type { Work } from "./work.ts";

/** ShellCheck cannot see getopt's variables being set. Below the top of a file, a directive holds for one command. */
const DIRECTIVE = "# shellcheck disable=SC2154";

export class Replacement {
  readonly operands: Operands;
  readonly text: Text;
  readonly spec: Spec;
  /** Those that the lines carry out, in the order in which they do. */
  readonly works: Work[];
  /** Why the help text cannot be `##` comments; else empty. */
  readonly whyInline: string;
  /** What follows the getopt line. */
  readonly body: string[];
  readonly code: string;
  private readonly names: Names;
  private readonly script: Script;
  /** Every word of the script that could be a name. */
  private readonly taken: Set<string> = new Set<string>();

  /** Adds to `request` the flags that make getopt parse as the loop did. */
  constructor(
    survey: Survey,
    readonly tracer: Tracer,
    readonly region: Region,
    sheet: Sheet,
    readonly request: Request,
  ) {
    this.names = survey.names;
    this.script = survey.script;
    for (const word of tokensIn(this.script.code.split("-").join(" "))) this.taken.add(word);
    const index = new LoopIndex(tracer);
    const operands = new Operands(index, region);
    this.operands = operands;
    request.stopAtOperand = request.stopAtOperand || (operands.stops && !operands.stopsAtUnknown);
    if (operands.stopsAtUnknown) request.unknown = UnknownPolicy.Stop;
    if (operands.keepsUnknown) request.unknown = UnknownPolicy.Keep;
    // An option for another program must not be taken for an abbreviation.
    if (operands.acceptsUnknown() || !tracer.parser.declared.hasAbbreviations) request.dialect.abbreviations = false;
    this.text = new Text(survey, index, sheet, operands);
    this.spec = this.text.settle(request, this.seesAllOperands());
    const works = this.text.works
      .filter((work: Work): boolean => work.parameter !== undefined && !isAction(work.parameter!))
      .sort((one: Work, other: Work): number => one.place().index - other.place().index);
    this.works = works
      .filter((work: Work): boolean => !work.ends())
      .concat(works.filter((work: Work): boolean => work.ends()));
    this.chooseStyle();
    this.whyInline = this.findWhyInline();
    this.body = this.bodyLines();
    this.code = this.layOut(this.allLines());
  }

  /** Whether the operands that come to the loop are those that the user typed. */
  private seesAllOperands(): boolean {
    const caller = this.tracer.soleCaller();
    const changes = (node: Node): boolean =>
      statementsBefore(this.script, node).some((statement: Node): boolean =>
        this.script.all(Syntax.Simple, statement).some((each: Node): boolean => changesArguments(each)),
      );
    const isCalledPlainly = caller !== undefined ? !changes(caller) : this.names.scopeOf(this.region.first).index === 0;
    const hasUnknown = this.operands.acceptsUnknown();
    return isCalledPlainly && !changes(this.region.first) && !this.region.isInLoop() && !hasUnknown;
  }

  /** Arrays for lists where the shell has them, and a prefix if the script uses one of getopt's names. */
  private chooseStyle(): void {
    const request = this.request;
    const shell = this.script.isZsh ? "zsh" : interpreterOf(this.script.code);
    const hasLists = this.works.some((work: Work): boolean => holdsList(work.parameter!));
    if (request.shell === "sh" && hasLists && isAmong("bash ksh zsh", shell)) request.shell = shell;
    const clashes = (variable: Variable): boolean =>
      this.taken.has(request.prefix + variable.name) ||
      (variable.presence !== "" && this.taken.has(request.prefix + variable.presence));
    while (variablesOf(this.spec).some(clashes)) request.prefix = `cli_${request.prefix}`;
  }

  private freeName(name: string): string {
    const isUsed =
      this.names.uses.of(name).length + this.names.assignments.of(name).length > 0 || this.names.functions.has(name);
    return isUsed ? this.freeName(`cli_${name}`) : name;
  }

  private findWhyInline(): string {
    const script = this.script;
    const first = this.region.first;
    const isInFunction = this.names.scopeOf(first).index > 0;
    const runsFirst = (node: Node): boolean => {
      const scope = this.names.scopeOf(node);
      return (node.index < this.region.last.index && scope.holds(first)) || (isInFunction && scope.index === 0);
    };
    const mayComeFirst = (command: Node): boolean =>
      script.around(command, Syntax.Substitution).index + script.around(command, Syntax.Subshell).index === 0 &&
      (runsFirst(command) || this.names.commands.of(this.names.scopeOf(command).text).some(runsFirst));
    const isUsage = (line: string): boolean => isUsageLine(new Line(1, line, uncommented(line) ?? ""));
    if (!script.code.startsWith("#!")) return 'it has no #! line, so "$0" may be another file';
    if ((script.isZsh || interpreterOf(script.code) === "ksh") && (isInFunction || this.region.keepsArguments))
      return 'in a function of this shell, "$0" may not be the script';
    if (this.names.commands.of("cd").concat(this.names.commands.of("pushd")).some(mayComeFirst))
      return 'after a cd, "$0" may not lead to the script';
    return script.code.slice(0, first.start).split("\n").some(isUsage) ? "the script has a ## Usage: line already" : "";
  }

  private allLines(): string[] {
    const region = this.region;
    const script = this.script;
    let lines = region.codeBefore() === "" ? [] : [region.codeBefore()];
    for (const statement of region.bystanders)
      lines = lines.concat(linesOfStatement(script, statement, script.source(statement)));
    // A run of ## comments above would become part of the text.
    const above = script.code.slice(
      script.lineStart(Math.max(script.lineStart(region.first.start) - 1, 0)),
      region.first.start,
    );
    if (lines.length === 0 && uncommented(above) !== undefined) lines.push("");
    if (this.whyInline === "") lines = lines.concat(asComments(this.text.sheet.lines));
    lines = lines.concat(region.keepsArguments ? this.linesInFunction() : this.linesInPlace());
    return region.codeAfter() === "" ? lines : lines.concat([region.codeAfter()]);
  }

  private linesInPlace(): string[] {
    const count = this.freeName("argument_count");
    const call = this.getoptLine();
    const lines = this.region.needsIndex ? [`${count}=$#`, call, `OPTIND=$((${count} - $# + 1))`] : [call];
    if (this.region.shiftsLater) lines.push("OPTIND=1");
    return this.body.length === 0 ? lines : lines.concat([DIRECTIVE, "{"]).concat(indented(this.body)).concat(["}"]);
  }

  /** A function has a "$@" of its own, so the script's stays whole. */
  private linesInFunction(): string[] {
    const name = this.freeName("parse_options");
    const count = this.freeName("operand_count");
    const needsIndex = this.region.needsIndex;
    const inner = [this.getoptLine()].concat(needsIndex ? [`${count}=$#`] : []).concat(this.body);
    const lines = [DIRECTIVE, `${name}() {`].concat(indented(inner)).concat(["}", `${name} "$@"`]);
    return needsIndex ? lines.concat([`OPTIND=$(($# - ${count} + 1))`]) : lines;
  }

  private getoptLine(): string {
    const line = getoptLineOf(this.request).split("parsed").join(this.freeName("parsed"));
    const text = this.text.sheet.lines
      .join("\n")
      .split("$0")
      .join(this.request.name ?? "");
    return this.whyInline === "" ? line : line.split('--usage-file "$0"').join(`--usage ${quoted(`${text}\n`)}`);
  }

  private bodyLines(): string[] {
    const style = styleOf(this.request);
    let lines = this.region.statuses.map((name: string): string => `${name}=0`);
    for (const work of this.works) lines = lines.concat(work.code(work.parameter!, style, this.freeName("value")));
    if (hasCommands(this.spec)) lines.push(`eval "set -- $${style.prefix}cmd \\"\\$@\\""`);
    const lists = this.spec.commands[0]!.operands.map((each: Parameter): string => style.prefix + each.variable);
    if (this.operands.needsDivider && lists.length === 2)
      lines = lines.concat(dividedArguments(lists[0]!, lists[1]!, style.hasArrays()));
    const mayHaveOperands =
      lists.length > 0 ||
      this.request.stopAtOperand ||
      !this.operands.areRefused ||
      this.text.sheet.lines.some((line: string): boolean => line.startsWith("   or:"));
    if (mayHaveOperands) lines = lines.concat(this.operands.lines);
    // A loop ends with status 0, which may be that of its function. `[ -d "$dir" ] && found=1` may not.
    const isLast = this.region.keepsArguments || this.script.next(this.region.last) === undefined;
    return isLast && lines.some((line: string): boolean => line.includes(" && ")) ? lines.concat([":"]) : lines;
  }

  /** With the script's own indentation. */
  private layOut(lines: string[]): string {
    const loop = this.tracer.loop.node;
    const margin = marginAt(this.script, this.region.first.start);
    const inner = loop.body().children.length === 0 ? "" : marginAt(this.script, loop.body().first().start);
    const step = inner.length > margin.length && inner.startsWith(margin) ? inner.slice(margin.length) : "  ";
    const laidOut = (line: string): string => {
      let depth = 0;
      while (line.charAt(depth) === "\t") depth++;
      return skipSpaces(line, 0) === line.length ? "\n" : `${margin}${step.repeat(depth)}${line.slice(depth)}\n`;
    };
    return lines.map(laidOut).join("");
  }
}

/** Sets "$@" to the operands with their `--`, which getopt takes out. */
function dividedArguments(before: string, after: string, hasArrays: boolean): string[] {
  if (!hasArrays) return [`eval "set -- $${before} \${${after}:+--} $${after}"`];
  const add = (list: string, words: string): string =>
    `if [ "\${#${list}[@]}" -gt 0 ]; then set -- ${words}"\${${list}[@]}"; fi`;
  return ["set --", add(before, ""), add(after, '"$@" -- ')];
}

export function asComments(lines: string[]): string[] {
  return lines.map((line: string): string => (line === "" ? "##" : `## ${line}`));
}

export function getoptLineOf(request: Request): string {
  const flags = parsingFlags(request).filter((flag: string): boolean => !flag.startsWith("-n "));
  return GETOPT_LINE.split("--usage-file").join(flags.concat(["--usage-file"]).join(" "));
}
