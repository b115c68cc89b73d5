import type { Arm } from "../../script/find/arms.ts";
import type { Names } from "../../script/find/names.ts";
import { Method, type Parser } from "../../script/find/parsers.ts";
import { type Node, Syntax } from "../../script/syntax/tree.ts";
import { variableIn } from "../../script/syntax/words.ts";

export const HELP_NAMES = "-h --help -? --usage";

/** Whether the parser declares its options, and has a `case` that sees them as they were declared. */
export function matchesDeclaredNames(names: Names, parser: Parser): boolean {
  if (!parser.arms.some((arm: Arm): boolean => arm.names.length > 0 || arm.isDefault)) return false;
  return parser.method !== Method.ByHand && !rewritesOption(names, parser);
}

/** As in `opt=${OPTARG%%=*}`: the case then sees other words than those that were declared. */
function rewritesOption(names: Names, parser: Parser): boolean {
  const loop = parser.loop!;
  return names.script
    .all(Syntax.Assignment, loop.node)
    .some(
      (each: Node): boolean =>
        loop.selected.has(each.text) && (loop.getopts !== undefined || variableIn(each.last()) === ""),
    );
}
