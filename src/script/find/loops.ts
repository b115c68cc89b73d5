// The code that picks by an option: a case, an if or a test on `$1`, on a copy of it, or on the variable of getopts.
import { isLower, lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isVariableName } from "../../shell/variable.ts";
import { Clause, type Node, type Script, Syntax } from "../syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN } from "../syntax/words.ts";
import { Branch, isOptionPattern } from "./branch.ts";
import { LONGEST_PATTERN, patternOf, patternsOfRegex, spellingsOf } from "./globs.ts";
import { isTest, type Names } from "./names.ts";

/** In bytes. A longer assignment is no mere copy of the arguments. */
const LONGEST_COPY = 2000;
/** Past these an arm is taken to match what is not known, and a selector is left alone. */
const MOST_PATTERNS = 300;
const DEEPEST_SELECTOR = 16;

/** A loop, or all the tests of `$1` that one function makes outside loops. */
export class Loop {
  readonly branches: Branch[] = [];
  /** The variables that hold the option, as `1` and `key`. */
  readonly subjects: Set<string> = new Set<string>();
  /** Those of them that its selectors look at. */
  readonly selected: Set<string> = new Set<string>();
  /** The `i` of `${args[i]}` or `${!i}`; else empty. */
  counter: string = "";
  /** The command `getopts`, if the loop is one of it. */
  getopts: Node | undefined = undefined;

  /** `node` is the While or the For; or, for no loop, the Function, the Arm or the root. */
  constructor(readonly node: Node) {}

  isLoop(): boolean {
    return this.node.kind === Syntax.While || this.node.kind === Syntax.For;
  }
}

/** In the order of the script. */
export function findLoops(names: Names): Loop[] {
  const script = names.script;
  const loops = new Map<number, Loop>();
  // The variables that may hold an option in any loop so far. Code that reads none of them is passed over quickly.
  const candidates = new Set<string>();
  candidates.add("1");
  candidates.add("OPTARG");
  const kinds = script.kinds;
  for (let at = 0; at < script.root.after; at++) {
    // Most nodes are words and their parts, whose kinds come last.
    if (kinds[at] > Syntax.Assignment || kinds[at] === Syntax.Simple || kinds[at] === Syntax.List) continue;
    const node = script.nodes[at]!;
    if (node.kind === Syntax.For) candidates.add(node.text);
    if (node.kind === Syntax.While && getoptsIn(script, node) !== undefined) {
      loops.set(node.index, newLoop(names, node));
      for (const subject of loops.get(node.index)!.subjects) candidates.add(subject);
    }
    const owner = readsCandidate(script, node, candidates) ? ownerOf(script, node) : undefined;
    if (owner === undefined) continue;
    const loop = loops.get(owner.index) ?? newLoop(names, owner);
    loops.set(owner.index, loop);
    if (node.kind === Syntax.Assignment) noteCopy(script, loop, node);
    else if (node.kind === Syntax.Case) addArms(script, loop, node);
    else addTests(script, loop, node);
    if (node.kind === Syntax.Assignment && loop.subjects.has(node.text)) candidates.add(node.text);
  }
  return [...loops.values()]
    .filter(
      (loop: Loop): boolean =>
        loop.getopts !== undefined ||
        loop.branches.some((branch: Branch): boolean =>
          branch.patterns.some((pattern: string): boolean => isOptionPattern(pattern)),
        ),
    )
    .sort((one: Loop, other: Loop): number => startOf(one) - startOf(other));
}

/** Whether a node is an assignment or a selector, and looks at one of these variables or at an item by its number. */
function readsCandidate(script: Script, node: Node, candidates: Set<string>): boolean {
  if (node.kind === Syntax.Chain || node.kind === Syntax.Assignment) return hasCandidate(script, node, candidates);
  if (node.kind !== Syntax.If) return node.kind === Syntax.Case && hasCandidate(script, node.subject(), candidates);
  for (let at = 0; at + 1 < node.children.length; at += 2) {
    if (hasCandidate(script, node.children[at]!, candidates)) return true;
  }
  return false;
}

function hasCandidate(script: Script, within: Node, candidates: Set<string>): boolean {
  for (let at = within.index; at < within.after; at++) {
    if (script.kinds[at] !== Syntax.Parameter) continue;
    const use = script.nodes[at]!;
    if (candidates.has(use.text) || use.prefix === "!" || use.subscript() !== undefined) return true;
  }
  return false;
}

export function startOf(loop: Loop): number {
  return loop.isLoop() ? loop.node.index : loop.branches[0]!.node.index;
}

/** Outside a loop, each command's arm has tests of its own. */
function ownerOf(script: Script, node: Node): Node | undefined {
  let arm: Node | undefined;
  let outer = script.parentOf(node);
  for (let depth = 0; outer.index > 0 && outer.kind !== Syntax.Function; outer = script.parentOf(outer)) {
    if (outer.kind === Syntax.List && ++depth > DEEPEST_SELECTOR) return undefined;
    if (outer.kind === Syntax.While || outer.kind === Syntax.For) return outer;
    if (arm === undefined && commandWords(outer).length > 0) arm = outer;
  }
  return arm ?? outer;
}

/** The words of an arm such as `list|ls)`, without any others such as `--list`. */
export function commandWords(arm: Node): string[] {
  if (arm.kind !== Syntax.Arm) return [];
  return arm
    .patterns()
    .map((word: Node): string => patternOf(word))
    .filter(
      (word: string): boolean =>
        isLower(word.charCodeAt(0)) && word.length > 1 && isVariableName(word.split("-").join("_")),
    );
}

function getoptsIn(script: Script, loop: Node): Node | undefined {
  // Also `while ...; do if getopts ...` and `do getopts ... || break`, which let operands come between options.
  const opening = loop
    .body()
    .children.slice(0, 1)
    .filter((each: Node): boolean => each.kind === Syntax.If || each.kind === Syntax.Chain);
  const commands = script.all(Syntax.Simple, loop.condition());
  return commands
    .concat(opening.length === 0 ? [] : script.all(Syntax.Simple, opening[0]!.first()))
    .find((command: Node): boolean => getoptsWords(command).length >= 2);
}

/** The optstring, the variable and any arguments, if this is a call of getopts. */
export function getoptsWords(command: Node): Node[] {
  if (!isAmong("getopts getopts_long builtin command", commandName(command))) return [];
  const words = command.childrenOf(Syntax.Word);
  const at = words.findIndex((word: Node): boolean => !isAmong("builtin command", textOfWord(word)));
  if (at < 0 || !isAmong("getopts getopts_long", textOfWord(words[at]!))) return [];
  return words.slice(at + 1 < words.length && textOfWord(words[at + 1]!) === "--" ? at + 2 : at + 1);
}

function newLoop(names: Names, node: Node): Loop {
  const loop = new Loop(node);
  const getopts = node.kind === Syntax.While ? getoptsIn(names.script, node) : undefined;
  loop.getopts = getopts;
  if (getopts !== undefined) loop.subjects.add(textOfWord(getoptsWords(getopts)[1]!));
  else loop.subjects.add("1");
  const items = node.kind === Syntax.For ? node.items() : undefined;
  if (node.kind === Syntax.For && (items === undefined || holdsArguments(names, items, 0)))
    loop.subjects.add(node.text);
  return loop;
}

/** Whether the words have `"$@"` in them, or a variable that was made from it. */
export function holdsArguments(names: Names, words: Node, depth: number): boolean {
  return names.script.all(Syntax.Parameter, words).some((use: Node): boolean => {
    if (use.text === "@" || use.text === "*") return use.prefix === "";
    if (depth > 0) return false;
    const source =
      names.assignmentBefore(use.text, names.scopeOf(use), use.index) ??
      names.assignmentBefore(use.text, names.script.root, names.script.root.after);
    return (
      source !== undefined &&
      source.kind === Syntax.Assignment &&
      source.end - source.start < LONGEST_COPY &&
      holdsArguments(names, source, depth + 1)
    );
  });
}

/** `key=$1`, `key=${1%%=*}`, `arg=${args[i]}`; and for getopts `opt=${OPTARG%%=*}`, which it has already. */
function noteCopy(script: Script, loop: Loop, assignment: Node): void {
  if (assignment.value().kind === Syntax.Word && subjectIn(script, loop, assignment.value()) !== "")
    loop.subjects.add(assignment.text);
}

/** The subject that a word is made from; else empty. */
function subjectIn(script: Script, loop: Loop, word: Node): string {
  const uses = script.all(Syntax.Parameter, word);
  if (uses.length === 0) return "";
  const use = uses[0]!;
  if (loop.subjects.has(use.text) && use.prefix === "") return use.text;
  if (!loop.isLoop() || loop.getopts !== undefined) return "";
  const subscript = use.subscript();
  if (use.prefix === "!") loop.counter = use.text;
  else if (subscript !== undefined && lowerCased(use.text).includes("arg"))
    loop.counter = uses.length > 1 ? uses[1]!.text : textOfWord(subscript);
  else return "";
  return use.text;
}

function addArms(script: Script, loop: Loop, selector: Node): void {
  const word = selector.subject();
  // `-:` lets getopts pass a long name as OPTARG.
  const outer = script.around(selector, Syntax.Arm);
  const isLongName =
    loop.getopts !== undefined &&
    outer.index > 0 &&
    patternOf(outer.first()) === "-" &&
    script.source(word).includes("OPTARG");
  const subject = isLongName ? "OPTARG" : subjectIn(script, loop, word);
  if (subject === "" || isOnValue(script, loop, selector)) return;
  if (!isLongName) loop.selected.add(subject);
  const isJoined = loop.getopts !== undefined && textOfWord(word) === UNKNOWN + UNKNOWN;
  for (const arm of selector.arms()) {
    const branch = new Branch(arm, arm.body(), selector, word);
    for (const written of arm.patterns()) {
      const pattern = patternOf(written);
      // `case $opt$OPTARG in c*) ... -help)`
      if (isJoined && pattern.startsWith("-")) addPattern(loop, branch, word, pattern.slice(1), true);
      else addPattern(loop, branch, word, isJoined ? pattern.charAt(0) : pattern, isLongName);
    }
    loop.branches.push(branch);
  }
}

/** In `-m) shift; case $1 in` the word is a value. */
function isOnValue(script: Script, loop: Loop, selector: Node): boolean {
  const arm = script.around(selector, Syntax.Arm);
  if (arm.index <= loop.node.index || loop.getopts !== undefined) return false;
  return !arm.patterns().some((word: Node): boolean => isAmong("* -* --* -?* --?* --*=*", patternOf(word)));
}

/** Takes off what the subject's word puts around it, as in `case x$1 in x-h)`. */
function addPattern(loop: Loop, branch: Branch, subject: Node, written: string, isLongName: boolean): void {
  const sides = textOfWord(subject).split(UNKNOWN);
  const tail = sides.length > 1 ? sides[sides.length - 1]! : "";
  const rest = written.startsWith(sides[0]!) ? written.slice(sides[0]!.length) : written;
  const pattern = rest.endsWith(tail) ? rest.slice(0, rest.length - tail.length) : rest;
  if (pattern.length > LONGEST_PATTERN || branch.patterns.length >= MOST_PATTERNS) {
    if (branch.patterns.length <= MOST_PATTERNS) branch.addPattern(UNKNOWN);
    return;
  }
  const dashes = loop.isLoop() ? dashesCutBy(subject) : "";
  branch.hasSets = branch.hasSets || pattern.includes("[");
  for (const spelling of spellingsOf(pattern)) {
    const isLetter = spelling.length === 1 || spelling.startsWith("\\") || spelling.startsWith("[");
    if (loop.getopts === undefined) branch.addPattern(spelling === "*" ? spelling : dashes + spelling);
    else if (isLongName) branch.addPattern(`--${spelling}`);
    else branch.addPattern(spelling === "*" || spelling === "?" ? "*" : isLetter ? `-${spelling}` : `--${spelling}`);
  }
}

/** Those of `${1#--}`. */
function dashesCutBy(subject: Node): string {
  const use = subject.children.find(
    (part: Node): boolean => part.kind === Syntax.Parameter && part.operator.startsWith("#"),
  );
  const cut = use === undefined ? "" : textOfWord(use.operand());
  return isAmong("- --", cut) ? cut : "";
}

/** `if [ "$1" = -v ]; then ... elif ...`, and `[ "$1" = -v ] && ...` */
function addTests(script: Script, loop: Loop, selector: Node): void {
  const list = script.parentOf(selector);
  const isCondition = script.isCondition(list) && script.parentOf(list).kind === Syntax.If;
  if ((isCondition && selector.kind === Syntax.Chain) || isOnValue(script, loop, selector)) return;
  for (const clause of selector.kind === Syntax.Chain ? [new Clause(selector, selector)] : selector.clauses()) {
    const branch = new Branch(clause.condition, clause.body, selector, selector);
    addComparisons(script, loop, branch, clause.condition);
    if (branch.patterns.length > 0) loop.branches.push(branch);
  }
}

function addComparisons(script: Script, loop: Loop, branch: Branch, test: Node): void {
  if (test.kind === Syntax.List || test.kind === Syntax.Chain) {
    for (const child of test.children) addComparisons(script, loop, branch, child);
  }
  const words = isTest(test) ? test.childrenOf(Syntax.Word) : [];
  for (let at = 1; at + 1 < words.length; at++) {
    if (!isAmong("= == =~", textOfWord(words[at]!))) continue;
    const side = textOfWord(words[at - 1]!).includes(UNKNOWN) ? -1 : 1;
    const subject = subjectIn(script, loop, words[at + side]!);
    if (subject === "") continue;
    const other = words[at - side]!;
    for (const pattern of textOfWord(words[at]!) === "=~" ? patternsOfRegex(textOfWord(other)) : [patternOf(other)]) {
      loop.selected.add(subject);
      branch.subject = words[at + side]!;
      addPattern(loop, branch, words[at + side]!, pattern, false);
    }
  }
}
