// All that the old loop does for one row of the help text, and the lines that do the same with getopt's variables.
import { isAmong } from "../../bytes/spacing.ts";
import { Arity } from "../../scan/arity.ts";
import type { Branch } from "../../script/find/branch.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { commandName } from "../../script/syntax/words.ts";
import { VALUE, VALUE2 } from "../../script/trace/marks.ts";
import type { ScriptOption } from "../../script/trace/options.ts";
import type { Style } from "../../usage/emit/variables.ts";
import { holdsList, type Parameter, Role } from "../../usage/spec/parameter.ts";
import { Effects } from "./effects.ts";
import { block, hasCommand, ifLines } from "./layout.ts";
import type { LoopIndex } from "./loop-index.ts";
import { FIRST_VALUE, SECOND_VALUE } from "./rewriter.ts";
import { Turn } from "./turn.ts";

export class Work {
  readonly name: string;
  /** That of the usual way to give the option comes first. */
  readonly turns: Turn[] = [];
  readonly lines: string[];
  readonly effects: Effects;
  /** Why it cannot be carried over; else empty. */
  obstacle: string = "";
  /** The other names in its row, if the lines have this one's as text. */
  readonly renamed: string[] = [];
  /** `--out=FILE` did something else than `--out FILE`. */
  hasOtherForm: boolean = false;
  /** Once the help text is settled. */
  parameter: Parameter | undefined = undefined;

  constructor(
    private readonly index: LoopIndex,
    readonly option: ScriptOption,
  ) {
    const tracer = index.tracer;
    const name = option.name;
    const parser = tracer.parser;
    const isDeclared = parser.declared.byName.has(name) || parser.callsGetopt();
    const isOpen = (start: string): boolean =>
      parser.branchesFor(name).some((branch: Branch): boolean => branch.open.includes(start));
    const attached = [name.length === 2 && !isOpen(`${name}=`) ? name + VALUE : `${name}=${VALUE}`];
    const separate = [name, VALUE, VALUE2].slice(0, option.arity === Arity.Flag ? 1 : option.count + 1);
    const isOptional = option.arity === Arity.Optional && !isDeclared;
    const isAttached = !isDeclared && option.arity !== Arity.Flag && (option.isAttached || isOptional);
    this.name = name;
    this.turns.push(new Turn(index, isAttached ? attached : separate));
    if (isOptional) this.turns.push(new Turn(index, [name]));
    for (const turn of this.turns) this.refuse(turn.rewriter.obstacle);
    const lines = this.turns[0]!.lines;
    this.lines = isOptional ? ifLines([`[ -n "$${FIRST_VALUE}" ]`], [lines, this.turns[1]!.lines]) : lines;
    this.effects = new Effects(tracer.facts.names, this.obstacle === "" ? this.lines : []);
    if (this.effects.script.fault !== "") this.refuse("its code could not be rewritten");
    if (option.count > 2) this.refuse("it takes more than two values");
    if (!isDeclared && !isAttached && option.arity === Arity.Required && (isOpen(`${name}=`) || isOpen(name))) {
      this.turns.push(new Turn(index, attached));
      const other = new Effects(tracer.facts.names, this.turns[1]!.lines);
      this.hasOtherForm = this.turns[1]!.rewriter.obstacle === "" && deedsOf(other) !== deedsOf(this.effects);
    }
  }

  refuse(reason: string): void {
    if (this.obstacle === "") this.obstacle = reason;
  }

  ends(): boolean {
    return this.obstacle === "" && this.turns[0]!.ends;
  }

  /** The branch that it goes through last; or else the loop. */
  place(): Node {
    const chosen = this.turns[0]!.chosen;
    return chosen.length > 0 ? chosen[chosen.length - 1]! : this.index.tracer.loop.node;
  }

  /** Whether another name does the same, but for the name itself in a message or a variable. */
  isLike(other: Work): boolean {
    const names = this.name.length > other.name.length ? [this.name, other.name] : [other.name, this.name];
    const textOf = (work: Work): string => work.lines.join("\n").split(names[0]!).join("").split(names[1]!).join("");
    return (
      (this.obstacle !== "" && other.obstacle !== "") ||
      (this.obstacle === other.obstacle && textOf(this) === textOf(other))
    );
  }

  /** Whether every use counts. Otherwise the last one overwrites all that the others did. */
  repeats(): boolean {
    const effects = this.effects;
    const script = effects.script;
    if (this.ends() || this.obstacle !== "") return false;
    if (effects.accumulates()) return true;
    if (this.option.arity === Arity.Flag) return false;
    const assignments = effects.assignments;
    // `--with) case $2 in a) a=1 ;; b) b=1 ;; esac`
    const listOf = (each: Node): number =>
      script.root.children.length > 0 && script.nodes.includes(each)
        ? script.around(each, Syntax.List).index
        : -each.parent;
    const isScattered =
      effects.writes.length > 1 && assignments.some((each: Node): boolean => listOf(each) !== listOf(assignments[0]!));
    const isStored = script
      .all(Syntax.Assignment, script.root)
      .some((each: Node): boolean => script.source(each).includes(FIRST_VALUE));
    const isPassed = effects.calls.some(
      (each: Node): boolean => script.nodes.includes(each) && script.source(each).includes(FIRST_VALUE),
    );
    return effects.isIndirect || isScattered || (isPassed && !isStored);
  }

  /** `item` is a free name for the variable of a `for`. */
  code(parameter: Parameter, style: Style, item: string): string[] {
    const variable = style.prefix + parameter.variable;
    const given = parameter.role === Role.Flag ? variable : `${style.prefix}has_${parameter.key}`;
    const isGiven = parameter.counts ? `[ "$${given}" -gt 0 ]` : `[ "$${given}" = 1 ]`;
    const needsFunction = holdsList(parameter) && (!style.hasArrays() || this.option.count > 1);
    const effects = this.effects;
    if (this.repeats() && !parameter.counts && !parameter.accumulates)
      this.refuse("the help text cannot say that it repeats");
    if (needsFunction && hasCommand(effects.script, effects.script.root, "return local declare typeset"))
      this.refuse("its code would do something else in a function");
    if (this.obstacle !== "")
      return ifLines([isGiven], [[`echo "$0: TODO: the code for ${this.name} is missing" >&2`, "exit 70"]]);
    if (this.lines.length === 0) return [];
    if (parameter.counts)
      return block(`while ${isGiven}; do`, this.lines.concat([`${given}=$((${given} - 1))`]), "done");
    if (!holdsList(parameter)) return ifLines([isGiven], [this.linesWith(variable)]);
    const each = (list: string): string[] => block(`for ${item} in ${list}; do`, this.linesWith(item), "done");
    if (!needsFunction) return ifLines([isGiven], [each(`"\${${variable}[@]}"`)]);
    const name = `take_${variable}`;
    const body =
      this.option.count > 1
        ? block("while [ $# -gt 0 ]; do", this.linesWith("1").concat(["shift 2"]), "done")
        : each('"$@"');
    const call = style.hasArrays()
      ? ifLines([isGiven], [[`${name} "\${${variable}[@]}"`]])
      : [`eval "${name} $${variable}"`];
    return block(`${name}() {`, body, "}").concat(call);
  }

  private linesWith(variable: string): string[] {
    return this.lines.map((line: string): string =>
      line.split(FIRST_VALUE).join(variable).split(SECOND_VALUE).join("2"),
    );
  }
}

/** The assignments and calls, without the quotes and braces that two branches may write differently. */
function deedsOf(effects: Effects): string {
  const script = effects.script;
  const isDeed = (node: Node): boolean =>
    node.kind === Syntax.Assignment || (effects.calls.includes(node) && !isAmong("[ test", commandName(node)));
  const deeds = script.nodes.filter(isDeed).map((node: Node): string => script.source(node));
  return deeds.join("\n").split('"').join("").split("{").join("").split("}").join("");
}
