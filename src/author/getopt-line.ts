// The places in a script where it parses by a help text: its getopt lines, and the parsers embedded in their stead.
import { isAmong } from "../bytes/spacing.ts";
import { becomesParser, findGetoptCalls, type GetoptCall, substitutionOf } from "../script/find/calls.ts";
import { isOneOf } from "../script/syntax/cursor.ts";
import { isHereDocument } from "../script/syntax/line-parser.ts";
import { parseScript } from "../script/syntax/parse.ts";
import { type Node, type Script, Syntax, walk } from "../script/syntax/tree.ts";
import { commandName, variableIn } from "../script/syntax/words.ts";
import { END_MARK, findBlocks, Place, placeOfStatement } from "./embed/blocks.ts";
import { libraryOf } from "./embed/libraries.ts";

export const GETOPT_LINE: string = `parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`;
const OWN_LINE = `give the call a line of its own, as in: parsed=$(getopt ... -- "$@") || exit; eval "$parsed"`;

export class GetoptLine {
  /** getopt's flags, then the script's arguments; and the same as they are written. */
  words: Node[] = [];
  written: string[] = [];
  /** What follows `||` when getopt fails; else empty. */
  handler: string = "";
  /** The handler ends the sequel, as in `parsed=$(...) && eval "$parsed" || exit`. */
  isHandlerLast: boolean = false;
  /** What follows the `eval` in its chain, as ` && run`. */
  sequel: string = "";
  /** It stands after `&&` or `||`. */
  isConditional: boolean = false;
  /** Of a line that is not embedded yet: the call, and the variable that takes its output, if one does. */
  call: GetoptCall | undefined = undefined;
  variable: string = "";
  /** The `eval` follows `&&`, so after a mistake it is not run. */
  skipsEval: boolean = false;
  /** The command that `handler` is the text of. */
  handlerCommand: Node | undefined = undefined;
  /** Why no parser can be put in its place; else empty. */
  obstacle: string = "";

  constructor(public place: Place) {}
}

/** In the order of the script. */
export function findGetoptLines(script: Script): GetoptLine[] {
  const bare = bareLines(script);
  const lines: GetoptLine[] = [];
  let taken = 0;
  let next = 0;
  for (const block of findBlocks(script)) {
    if (libraryOf(block) !== "") continue;
    while (taken < bare.length && bare[taken]!.place.start < block.start) lines.push(bare[taken++]!);
    const inMarker = bareLines(parseScript(block.statement, ""));
    const line = inMarker.length > 0 ? inMarker[0]! : new GetoptLine(block);
    line.place = block;
    if (inMarker.length === 0)
      line.obstacle = "the BEGIN comment has lost its getopt line; put the line back after '# BEGIN getopt --embed:'";
    if (!block.isClosed) line.obstacle = `the embedded parser has no end; put the line '${END_MARK}' back`;
    while (next < script.nodes.length - 1 && script.nodes[next]!.start < block.start) next++;
    line.isConditional = isAmong("&& ||", script.nodes[next]!.operator);
    lines.push(line);
  }
  return lines.concat(bare.slice(taken));
}

function bareLines(script: Script): GetoptLine[] {
  const lines: GetoptLine[] = [];
  if (!script.code.includes("--usage")) return lines;
  for (const call of findGetoptCalls(script)) {
    if (!becomesParser(script, call)) continue;
    const line = new GetoptLine(new Place(script, call.command.start, call.command.end));
    line.call = call;
    line.words = call.words;
    line.written = call.words.map((word: Node): string => script.source(word));
    if (!readStatement(script, call, line)) line.obstacle = OWN_LINE;
    lines.push(line);
  }
  return lines;
}

/** Finds the statement around the call. False if it has neither of the usual forms. */
function readStatement(script: Script, call: GetoptCall, line: GetoptLine): boolean {
  const substitution = substitutionOf(script, call.command);
  if (substitution === undefined || call.command.childrenOf(Syntax.Redirect).length > 0) return false;
  // The `|| echo exit 2` is only reached after getopt has printed its own `exit`.
  const inner = substitution.body().first();
  if (
    inner.kind === Syntax.Chain &&
    (inner.children.length > 2 || inner.last().operator !== "||" || commandName(inner.last()) !== "echo")
  )
    return false;
  const word = script.parentOf(substitution);
  const holder = script.parentOf(word);
  const first = holder.kind === Syntax.Assignment ? script.parentOf(holder) : holder;
  if (word.children.length > 1 || !isInList(script, first)) return false;

  let last: Node | undefined = first;
  if (holder.kind === Syntax.Assignment) {
    if (first.children.length > 1 || holder.children.length > 1 || holder.operator !== "=") return false;
    line.variable = holder.text;
    last = following(script, first);
    if (last !== undefined && last.operator === "||") {
      if (inner.kind !== Syntax.Chain) line.handler = script.source(last);
      if (!canMove(last)) return false;
      last = following(script, last);
    }
  }
  if (last === undefined || (last !== first && last.operator === "||")) return false;
  if (commandName(last) !== "eval" || last.children.length !== 2 || !isInList(script, last)) return false;
  if (!last.last().children.every((part: Node): boolean => part.isQuoted)) return false;
  if (last !== first && variableIn(last.last()) !== holder.text) return false;

  const parent = script.parentOf(last);
  const end = parent.kind === Syntax.Chain ? parent.end : last.end;
  const chain = parent.kind === Syntax.Chain ? parent.children : [];
  const rescue = chain.slice(chain.indexOf(last) + 1).find((command: Node): boolean => command.operator === "||");
  line.skipsEval = last !== first && last.operator === "&&" && line.handler === "" && inner.kind !== Syntax.Chain;
  if (last !== first && last.operator === "&&" && line.handler === "" && rescue !== undefined) {
    if (rescue.end !== end || !canMove(rescue)) return false;
    line.handler = script.source(rescue);
    line.handlerCommand = rescue;
    line.isHandlerLast = true;
  }
  line.sequel = script.code.slice(last.end, end);
  line.isConditional = first.operator !== "";
  line.place = placeOfStatement(script, first.start, end);
  return true;
}

function isInList(script: Script, command: Node): boolean {
  const parent = script.parentOf(command);
  return (parent.kind === Syntax.Chain ? script.parentOf(parent) : parent).kind === Syntax.List;
}

/** The next command of its chain, or else the first of the next statement. */
function following(script: Script, command: Node): Node | undefined {
  const parent = script.parentOf(command);
  const next = script.next(parent.kind === Syntax.Chain && command === parent.last() ? parent : command);
  return next !== undefined && next.kind === Syntax.Chain ? next.first() : next;
}

/** In the parser, the script's arguments are gone by the time that a handler runs. */
function canMove(handler: Node): boolean {
  return walk(handler).every(
    (node: Node): boolean =>
      !isHereDocument(node) && !(node.kind === Syntax.Parameter && isOneOf("123456789@*#", node.text.charAt(0))),
  );
}
