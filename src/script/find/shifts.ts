// How many words a piece of code shifts.
import { decimalValue, isAllDigits } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { argumentsOf, commandName, textOfWord } from "../syntax/words.ts";
import { patternOf } from "./globs.ts";
import { isTest, type Names } from "./names.ts";

export class Shifts {
  constructor(
    readonly least: number,
    readonly most: number,
  ) {}

  plus(other: Shifts): Shifts {
    return new Shifts(this.least + other.least, this.most + other.most);
  }
}

/** As the `most`: the code sets the arguments anew, or shifts by a count that it computes. */
export const UNTOLD = 1000;

export function shiftsOf(names: Names, node: Node): Shifts {
  if (node.kind === Syntax.Simple) return shiftsOfCommand(node);
  if (node.kind === Syntax.If)
    return shiftsOfBranches(
      names,
      node.children.filter((list: Node): boolean => list.rank % 2 === 1 || list === node.last()),
      node.children.length % 2 === 1,
    );
  if (node.kind === Syntax.Case) {
    const arms = node.childrenOf(Syntax.Arm);
    return shiftsOfBranches(
      names,
      arms.map((arm: Node): Node => arm.last()),
      arms.some((arm: Node): boolean => patternOf(arm.first()) === "*"),
    );
  }
  const isLoop = node.kind === Syntax.While || node.kind === Syntax.For;
  const isSequence = node.kind <= Syntax.Chain || node.kind === Syntax.Group || node.kind === Syntax.Redirected;
  let sum = new Shifts(0, 0);
  for (const child of isLoop || isSequence ? node.children : []) {
    const shifts = shiftsOf(names, child);
    // In `value=$2 && shift` the shift is as good as sure.
    const isSure = child.operator === "" || (child.operator === "&&" && !isTest(node.first()));
    sum = sum.plus(isSure ? shifts : new Shifts(0, shifts.most));
  }
  return isLoop && sum.most > 0 ? new Shifts(0, UNTOLD) : sum;
}

function shiftsOfCommand(command: Node): Shifts {
  const name = commandName(command);
  if (!isAmong("shift set eval", name)) return new Shifts(0, 0);
  const words = argumentsOf(command);
  const first = words.length === 0 ? "1" : textOfWord(words[0]!);
  if (name === "shift" && isAllDigits(first) && first.length === 1)
    return new Shifts(decimalValue(first), decimalValue(first));
  const keepsArguments =
    name === "set"
      ? first.length > 1 && first !== "--" && isOneOf("-+", first.charAt(0))
      : name === "eval" && first.includes("=");
  return new Shifts(0, keepsArguments ? 0 : UNTOLD);
}

/** A branch that ends the script does not count. */
function shiftsOfBranches(names: Names, branches: Node[], isComplete: boolean): Shifts {
  let least = isComplete ? UNTOLD : 0;
  let most = 0;
  for (const branch of branches) {
    if (names.ends(branch, 0)) continue;
    const shifts = shiftsOf(names, branch);
    least = Math.min(least, shifts.least);
    most = Math.max(most, shifts.most);
  }
  return new Shifts(Math.min(least, most), most);
}
