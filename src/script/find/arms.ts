// What each branch of a loop does with its option.
import { decimalValue } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { commandName, textOfWord, tokensIn, UNKNOWN } from "../syntax/words.ts";
import { matchesGlob, wildcardIn } from "./globs.ts";
import { type Branch, isOptionPattern, type Loop } from "./loops.ts";
import { isTest, type Names } from "./names.ts";
import { Shifts, shiftsOf, UNTOLD } from "./shifts.ts";

export class Arm {
  /** The options that it names, with their dashes: `--file` for `--file=*` too. */
  readonly names: string[] = [];
  /** Those that are written with something after them: `--file=` for `--file=*`, and `-k` for `-k*`. */
  readonly open: string[] = [];
  /** It takes any option that no other has taken. */
  isDefault: boolean = false;
  /** Where it reads the option's value. */
  read: Node | undefined = undefined;
  /** It keeps the value in a variable, rather than only looks at it. */
  stores: boolean = false;
  variable: string = "";
  /** It adds the value to what the variable has; or, if it keeps no value, adds one to a number. */
  addsUp: boolean = false;
  /** It hands the value to a command other than a test. */
  passesValue: boolean = false;
  /** It reads a word beyond the value. */
  readsMore: boolean = false;
  /** It gives a variable a literal value. */
  setsFlag: boolean = false;
  /** It is in no loop. */
  isAlone: boolean = false;
  /** It uses the option's own word; it assigns that; it cuts a piece out of that. */
  usesWord: boolean = false;
  keepsWord: boolean = false;
  cutsWord: boolean = false;
  /** Its value was cut from that word before the arm was chosen. */
  readsPiece: boolean = false;
  /** It sets a variable that makes the next turn of the loop take a value, or it moves the loop's counter. */
  skipsNext: boolean = false;
  /** In one whole turn of the loop. */
  shifts: Shifts = new Shifts(0, 0);
  /** It ends the script or the function; or only the loop. */
  ends: boolean = false;
  breaks: boolean = false;
  /** It only names an abbreviation to refuse it. */
  isRefusal: boolean = false;

  constructor(readonly branch: Branch) {}

  /** Whether it is chosen for this word on purpose, which a default arm never is. */
  matches(word: string): boolean {
    return this.branch.patterns.some((pattern: string): boolean => !isCatchAll(pattern) && matchesGlob(pattern, word));
  }

  /** For a loop written by hand. */
  takesNextWord(): boolean {
    const shifts = this.shifts;
    if (this.skipsNext || (shifts.least >= 2 && shifts.most < UNTOLD && !this.ends && !this.breaks)) return true;
    const read = this.read;
    if (read === undefined || shifts.most >= 2) return read !== undefined;
    if (this.readsPiece) return false;
    // The word stays where it is, and may be an operand: `force=1 file=$2`, `count=${2:-1}`, `[ -z "$2" ]`.
    if (this.stores) return !(this.setsFlag && this.isAlone) && (shifts.most > 0 || read.operator === "");
    return this.passesValue && read.operator === "" && !this.names.includes("--help") && !this.names.includes("-h");
  }
}

function isCatchAll(pattern: string): boolean {
  return (
    isAmong("* -* --* -?* --?* -? -*=* --*=* *=* ?*", pattern) || pattern.startsWith("-[") || pattern.startsWith("--[")
  );
}

/** The shifts around a selector, on every way through it. */
class Surroundings {
  before: Shifts = new Shifts(0, 0);
  after: Shifts = new Shifts(0, 0);
}

export function armsOf(names: Names, loop: Loop): Arm[] {
  return new ArmReader(names, loop).read();
}

class ArmReader {
  /** Variables that are given the value before any arm is chosen: `next=$2`; and `optarg=${1#*=}`. */
  private readonly values: Set<string> = new Set<string>();
  private readonly pieces: Set<string> = new Set<string>();
  /** Variables that the loop tests before it looks at the option: `if [ -n "$prev" ]`. */
  private readonly states: Set<string> = new Set<string>();
  private readonly surroundings: Map<number, Surroundings> = new Map<number, Surroundings>();
  private readonly script: Script;

  constructor(
    private readonly names: Names,
    private readonly loop: Loop,
  ) {
    this.script = names.script;
  }

  read(): Arm[] {
    const arms = this.loop.branches.map((branch: Branch): Arm => namedArm(branch));
    const first = arms.find((arm: Arm): boolean => arm.names.length > 0);
    if (first !== undefined && this.loop.isLoop()) this.readOpening(first.branch.selector);
    for (const arm of arms) this.readBody(arm);
    return arms;
  }

  /** What the loop does before it comes to its options. */
  private readOpening(selector: Node): void {
    let shifted = 0;
    let skips = false;
    const tested: string[] = [];
    for (let at = this.loop.node.last().index; at < selector.index; at++) {
      const node = this.script.nodes[at]!;
      if (node.kind === Syntax.Simple) shifted += shiftsOf(this.names, node).least;
      skips = skips || commandName(node) === "continue";
      if (node.kind !== Syntax.Parameter) continue;
      const assignment = this.script.around(node, Syntax.Assignment);
      const isCut = this.loop.subjects.has(node.text) && this.cuts(node);
      if (assignment.index === 0) tested.push(node.text);
      else if (this.loop.selected.has(assignment.text)) continue;
      else if (isValueAt(node, shifted)) this.values.add(assignment.text);
      else if (isCut) this.pieces.add(assignment.text);
    }
    const isElse = this.script.around(selector, Syntax.If).index > this.loop.node.index;
    for (const name of skips || isElse ? tested : []) {
      if (!this.loop.subjects.has(name) || !this.loop.selected.has(name)) this.states.add(name);
    }
  }

  private readBody(arm: Arm): void {
    const body = arm.branch.body;
    const around = this.around(arm.branch.selector);
    let shifted = around.before.least;
    let continues = false;
    for (let at = body.index; at < body.after; at++) {
      const node = this.script.nodes[at]!;
      if (node.kind === Syntax.Simple) {
        shifted += shiftsOf(this.names, node).least;
        const isDirect = this.script.around(node, Syntax.List) === body || body.kind === Syntax.Chain;
        continues = continues || commandName(node) === "continue";
        arm.breaks = arm.breaks || (isDirect && commandName(node) === "break");
      } else if (node.kind === Syntax.Assignment) {
        const value = textOfWord(node.last());
        arm.setsFlag = arm.setsFlag || !value.includes(UNKNOWN);
        arm.skipsNext =
          arm.skipsNext || (this.states.has(node.text) && !isAmong("0 1 true false yes no", value) && value !== "");
      } else if (node.kind === Syntax.Parameter) {
        this.readUse(arm, node, shifted);
      }
    }
    arm.skipsNext = arm.skipsNext || this.movesCounter(body);
    if (!arm.stores && this.loop.counter === "" && !arm.skipsNext) arm.addsUp = addsOne(this.script, body);
    arm.isAlone = !this.loop.isLoop();
    arm.ends = this.names.ends(body, 0);
    arm.isRefusal = arm.ends && arm.read === undefined && this.script.source(body).includes("ambiguous");
    const own = around.before.plus(shiftsOf(this.names, body));
    arm.shifts = arm.ends || arm.breaks ? own : own.plus(continues ? new Shifts(0, around.after.most) : around.after);
    // `;&` goes on into the next arm.
    if (arm.branch.node.kind === Syntax.Arm && arm.branch.node.operator !== ";;") arm.shifts = new Shifts(0, UNTOLD);
  }

  /** `${args[i+1]}`, `((i += 2))`; and `((i++))`, where the loop counts by itself. */
  private movesCounter(body: Node): boolean {
    const loop = this.loop;
    const counter = loop.getopts === undefined ? loop.counter : "OPTIND";
    if (counter === "") return false;
    const source = this.script.source(body).split(" ").join("");
    const countsItself = loop.node.kind === Syntax.For || loop.getopts !== undefined;
    const signs = countsItself
      ? [`${counter}+`, `++${counter}`]
      : [`${counter}+1]`, `${counter}+2`, `${counter}+=2`, `${counter}]`];
    return signs.some((sign: string): boolean => source.includes(sign));
  }

  private readUse(arm: Arm, use: Node, shifted: number): void {
    const loop = this.loop;
    const isWord =
      use.text === "1"
        ? shifted === 0 && loop.getopts === undefined
        : loop.selected.has(use.text) || (loop.node.kind === Syntax.For && use.text === loop.node.text);
    const isValue =
      this.values.has(use.text) ||
      this.pieces.has(use.text) ||
      (loop.getopts === undefined ? isValueAt(use, shifted) : use.text === "OPTARG");
    arm.readsMore = arm.readsMore || (isOneOf("123456789", use.text.charAt(0)) && decimalValue(use.text) + shifted > 2);
    arm.usesWord = arm.usesWord || isWord;
    arm.keepsWord = arm.keepsWord || (isWord && this.script.around(use, Syntax.Assignment).index > 0);
    arm.cutsWord = arm.cutsWord || (isWord && this.cuts(use));
    // `${1+"$@"}` is no more than `"$@"`.
    if (!isValue || use.prefix !== "" || use.operator === "+") return;
    arm.read = arm.read ?? use;
    arm.readsPiece = arm.readsPiece || (this.pieces.has(use.text) && !this.values.has(use.text));
    const command = this.script.parentOf(this.script.parentOf(use));
    arm.passesValue = arm.passesValue || (command.kind === Syntax.Simple && !isTest(command));
    const assignment = this.script.around(use, Syntax.Assignment);
    if (arm.stores || assignment.index === 0) return;
    arm.stores = true;
    arm.variable = assignment.text;
    // `--dir` and `--dir=*` may each have an arm. A variable that more arms add to is no option's own.
    const inLoop = this.names.assignments
      .near(assignment.text, assignment)
      .filter((each: Node): boolean => loop.node.holds(each));
    arm.addsUp = inLoop.length <= 2 && appends(this.script, assignment);
  }

  /** `${1#*=}`, `$(echo "$1" | cut -d= -f2)` */
  private cuts(use: Node): boolean {
    return (
      isOneOf("#/", use.operator.charAt(0)) ||
      use.operator === ":" ||
      this.script.around(use, Syntax.Substitution).index > this.loop.node.index
    );
  }

  private around(selector: Node): Surroundings {
    const known = this.surroundings.get(selector.index);
    if (known !== undefined) return known;
    const found = new Surroundings();
    if (!this.loop.isLoop()) return found;
    // One pass for each list gives the answer for all its statements.
    const list = this.script.parentOf(selector);
    const outer = list === this.loop.node ? found : this.around(list);
    const isSequence = list.kind === Syntax.List || (list === this.loop.node && list.kind === Syntax.While);
    const shifts = list.children.map(
      (child: Node): Shifts => (isSequence ? shiftsOf(this.names, child) : new Shifts(0, 0)),
    );
    let sum = outer.before;
    for (const child of list.children) {
      const each = new Surroundings();
      each.before = sum;
      this.surroundings.set(child.index, each);
      sum = sum.plus(shifts[child.rank]!);
    }
    sum = outer.after;
    for (let rank = shifts.length - 1; rank >= 0; rank--) {
      const each = this.surroundings.get(list.children[rank]!.index)!;
      each.after = sum;
      sum = sum.plus(shifts[rank]!);
    }
    return this.surroundings.get(selector.index)!;
  }
}

/** `dirs+=("$2")`, `dirs="$dirs $2"`; not `flags="$flags -l $2"`, which gathers words for another program. */
function appends(script: Script, assignment: Node): boolean {
  const uses = script.all(Syntax.Parameter, assignment);
  const isOption = (word: string): boolean => word.startsWith("-");
  if (script.all(Syntax.Text, assignment).some((part: Node): boolean => tokensIn(part.text).some(isOption)))
    return false;
  if (assignment.operator === "+=") return uses.length === 1;
  const own = uses.filter((use: Node): boolean => use.text === assignment.text);
  return own.length > 0 && uses.length === own.length + 1;
}

/** It does no more than `v=$((v + 1))`, `((v++))` or `let v+=1`. */
function addsOne(script: Script, body: Node): boolean {
  const work = body.children.filter((command: Node): boolean => commandName(command) !== "shift");
  const code = work.length === 1 ? script.source(work[0]!).split(" ").join("") : "";
  const isArithmetic = code.includes("((") || code.startsWith("let");
  return isArithmetic && (code.includes("+1))") || code.includes("++") || code.includes("+=1"));
}

/** Whether `$N` is the word after the option, once so many have been shifted. */
function isValueAt(use: Node, shifted: number): boolean {
  return isOneOf("12", use.text) && use.text.length === 1 && decimalValue(use.text) + shifted === 2;
}

function namedArm(branch: Branch): Arm {
  const arm = new Arm(branch);
  for (const pattern of branch.patterns) {
    arm.isDefault = arm.isDefault || (isCatchAll(pattern) && !pattern.includes("="));
    if (!isOptionPattern(pattern)) continue;
    const wildcard = wildcardIn(pattern);
    const rest = pattern.slice(wildcard);
    const head = pattern.slice(0, wildcard).split("\\").join("");
    const name = head.split("=")[0]!;
    if (head.includes(" ") || (rest !== "" && !head.includes("=") && !isAmong("* ?*", rest))) continue;
    if (!arm.names.includes(name)) arm.names.push(name);
    if (rest !== "" || head.includes("=")) arm.open.push(head.includes("=") ? `${name}=` : name);
  }
  return arm;
}
