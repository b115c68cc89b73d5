// What a parser does with an option that it does not list.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { type Node, Syntax } from "../syntax/tree.ts";
import { commandName, textOfWord, UNKNOWN } from "../syntax/words.ts";
import type { Arm } from "./arms.ts";
import type { Declared } from "./declarations.ts";
import type { Names } from "./names.ts";
import { takesLongNames } from "./options.ts";
import { Method, type Parser } from "./parsers.ts";

const COMPLAINTS = ">&2 usage error unknown invalid unrecogni illegal unexpected unsupported";

/** Whether an option that no arm names may yet be dealt with, or be dropped on purpose. */
export function handlesUnnamed(names: Names, parser: Parser): boolean {
  const loop = parser.loop!;
  const script = names.script;
  if (
    parser.arms.some((arm: Arm): boolean =>
      arm.branch.patterns.some((pattern: string): boolean => pattern.includes(UNKNOWN)),
    )
  )
    return true;
  if (parser.defaultArms.some((arm: Arm): boolean => !refuses(names, parser, arm))) return true;
  const hasElse = (selector: Node): boolean => selector.kind === Syntax.If && selector.children.length % 2 === 1;
  if (
    parser.method !== Method.ByHand &&
    parser.arms.some((arm: Arm): boolean => arm.names.length > 0 && hasElse(arm.branch.selector))
  )
    return true;
  // `flags="$flags -$opt"` before the case or after it.
  const selectors = new Set<number>();
  for (const arm of parser.arms) selectors.add(arm.branch.selector.index);
  for (let at = loop.node.last().index; at < loop.node.after; at++) {
    const node = script.nodes[at]!;
    const assignment = node.kind === Syntax.Parameter ? script.around(node, Syntax.Assignment) : node;
    if (selectors.has(at)) at = node.after - 1;
    else if (
      node.kind === Syntax.Parameter &&
      loop.selected.has(node.text) &&
      !loop.selected.has(assignment.text) &&
      (node.text !== "1" || (assignment.index > 0 && !loop.subjects.has(assignment.text)))
    )
      return true;
  }
  return false;
}

/**
 * A default arm that ends the script or complains; or does nothing, where an unknown option has had its message.
 * After getopt, one that leaves the loop makes an operand of the option.
 */
export function refuses(names: Names, parser: Parser, arm: Arm): boolean {
  const commands = arm.branch.body.children;
  const chooses = commands.some((command: Node): boolean => command.kind === Syntax.If || command.kind === Syntax.Case);
  if (chooses || (arm.usesWord && names.script.all(Syntax.Assignment, arm.branch.body).length > 0 && !arm.ends))
    return false;
  if (arm.ends) return commands.length > 1 || !handsOn(commands[0]!);
  if (arm.breaks) return parser.method === Method.Getopt && commands.length === 1;
  if (commands.every((command: Node): boolean => isAmong(": true shift", commandName(command))))
    return parser.method !== Method.ByHand && !parser.declared.isQuiet && !parser.declared.keepsUnknown;
  return complains(names.script.source(arm.branch.body));
}

/** `exec other "$@"`, or a `return` without a failure. */
function handsOn(command: Node): boolean {
  const name = commandName(command);
  return name === "exec" || (name === "return" && isAmong("return 0", textOfWord(command.last())));
}

export function complains(source: string): boolean {
  const lowered = lowerCased(source);
  return COMPLAINTS.split(" ").some((sign: string): boolean => lowered.includes(sign));
}

/** Whether an option that it does not know ends the script. */
export function refusesOthers(names: Names, parser: Parser): boolean {
  const loop = parser.loop;
  if (parser.method === Method.Getopt) return !parser.declared.keepsUnknown;
  if (parser.method === Method.ByHand)
    return loop!.isLoop() && !handlesUnnamed(names, parser) && parser.defaultArms.some((arm: Arm): boolean => arm.ends);
  const refuses = parser.arms.some((arm: Arm): boolean => arm.ends && (arm.isDefault || arm.names.includes("-?")));
  return !parser.declared.isQuiet || refuses;
}

/** Whether it takes a name that it does not list: by a pattern, as an abbreviation, or with one dash. */
export function accepts(parser: Parser, name: string): boolean {
  if (parser.method === Method.ByHand) return parser.armsFor(name).length > 0;
  const declared = parser.declared;
  const long = declared.hasOneDashLongs && !name.startsWith("--") ? `-${name}` : name;
  if (!long.startsWith("--")) return false;
  const longer = declared.options.filter((option: Declared): boolean => option.name.startsWith(long));
  return takesLongNames(parser) || declared.byName.has(long) || (declared.hasAbbreviations && longer.length === 1);
}
