// A classic call of getopt, with the loops that read its output.
import { Flag } from "../../../cli/flags.ts";
import { Spelling, Token } from "../../../scan/scanner.ts";
import { type Node, Syntax } from "../../syntax/tree.ts";
import { argumentsOf, textOfWord, UNKNOWN } from "../../syntax/words.ts";
import type { Branch } from "../branch.ts";
import { findGetoptCalls, type GetoptCall } from "../calls.ts";
import { Declarations, type Declared, flagScanner, UNKNOWN_BYTE } from "../declarations.ts";
import type { Loop } from "../loops.ts";
import type { Names } from "../names.ts";
import { Parser } from "../parser.ts";
import type { Values } from "../values.ts";

class GetoptParser extends Parser {
  methodName(): string {
    return "getopt";
  }
}

/** One for each call that parses, as yet without a loop. */
export function getoptParsers(names: Names, values: Values): Parser[] {
  const parsers: Parser[] = [];
  for (const call of findGetoptCalls(names.script)) {
    if (call.hasHelpText() || call.words.length === 0) continue;
    const parser = new GetoptParser(call.command);
    parser.calls = [call];
    parser.declared = declaredBy(values, call);
    // Not `getopt -T`, nor a trial on words of the script's own.
    const hasArguments = call.words.some((word: Node): boolean => textOfWord(word).includes(UNKNOWN));
    const parses = hasArguments
      ? parser.declared.options.length > 0 || !parser.declared.printsNothing
      : parser.declared.argumentCount === 0 && parser.declared.options.length > 0 && !parser.declared.printsNothing;
    if (parses) parsers.push(parser);
  }
  return parsers;
}

/** From the words after `getopt`, in any of its three forms. */
function declaredBy(values: Values, call: GetoptCall): Declarations {
  const declared = new Declarations();
  const line = ["getopt"]
    .concat(values.fields(call.words))
    .map((field: string): string => field.split(UNKNOWN).join(UNKNOWN_BYTE));
  const scanner = flagScanner(line);
  let hasLetters = false;
  let token = scanner.next();
  for (; token === Token.Option; token = scanner.next()) {
    const flag: Flag =
      scanner.spelling === Spelling.Letter ? scanner.letter : scanner.table.longs.meaning(scanner.long);
    hasLetters = hasLetters || flag === Flag.Options;
    applyFlag(declared, flag, scanner.value());
  }
  let next = token === Token.Operand ? scanner.word : scanner.index;
  // An unknown word before the arguments may hold more flags, or be the value of one.
  const flags = token === Token.Operand ? line.slice(next, Math.max(line.indexOf("--"), next)) : [];
  const hasMore = token > Token.Option || flags.length > (hasLetters ? 0 : 1);
  declared.isUnquoted =
    declared.isUnquoted || (next === 1 && !hasMore && line.length > 1 && !line[1]!.startsWith(UNKNOWN_BYTE));
  declared.hasOptstring =
    hasLetters || hasMore || line.length - next > 1 || (next < line.length && line[next]! !== UNKNOWN_BYTE);
  declared.endsOwnFlags = token === Token.Terminator || !hasLetters || line.includes("--") || hasMore;
  if (!hasLetters && !hasMore && next < line.length && declared.hasOptstring) declared.addLetters(line[next++]!);
  declared.isPartial = declared.isPartial || hasMore;
  declared.argumentCount = line.length - next;
  return declared;
}

function applyFlag(declared: Declarations, flag: Flag, value: string): void {
  if (flag === Flag.Options) declared.addLetters(value);
  else if (flag === Flag.LongOptions) declared.addLongs(value);
  else if (flag === Flag.Alternative) declared.hasOneDashLongs = true;
  else if (flag === Flag.NoAbbrev) declared.hasAbbreviations = false;
  else if (flag === Flag.StopAtOperand) declared.stopsAtOperand = true;
  else if (flag === Flag.Quiet) declared.isQuiet = true;
  else if (flag === Flag.Unquoted) declared.isUnquoted = true;
  else if (flag === Flag.Joined) declared.joinsValues = true;
  else if (flag === Flag.Unknown || flag === Flag.KeepUnknown || flag === Flag.StopAtUnknown)
    declared.keepsUnknown = true;
  else if (flag === Flag.QuietOutput || flag === Flag.Test || flag === Flag.Init || flag === Flag.Getopts)
    declared.printsNothing = true;
}

/**
 * Gives each call the loops after it that have its options. `found` is in the order of the script.
 * Calls with no loop between them are one parser, and a call with two loops is two.
 */
export function withLoopsOfGetopt(names: Names, found: Parser[]): Parser[] {
  const parsers: Parser[] = [];
  let call: Parser | undefined;
  for (const parser of found) {
    const isNear = call !== undefined && names.scopeOf(call.node) === names.scopeOf(parser.node);
    if (call !== undefined && parser.callsGetopt() && isNear && call.loop === undefined && isSameCall(call, parser)) {
      call.calls.push(parser.calls[0]!);
      if (parser.declared.options.length <= call.declared.options.length) continue;
      call.declared = parser.declared;
      call.node = parser.node;
    } else if (call !== undefined && !parser.declaresOptions() && isLoopOf(names, call, parser, isNear)) {
      if (call.loop !== undefined) {
        call = withoutLoop(call);
        parsers.push(call);
      }
      call.setLoop(parser.loop!);
    } else {
      parsers.push(parser);
      if (parser.callsGetopt()) call = parser;
    }
  }
  return parsers;
}

function withoutLoop(call: Parser): Parser {
  const parser = new GetoptParser(call.node);
  parser.calls = call.calls;
  parser.declared = call.declared;
  return parser;
}

function isSameCall(one: Parser, other: Parser): boolean {
  const declared = one.declared;
  return (
    declared.isPartial ||
    other.declared.isPartial ||
    other.declared.options.some((option: Declared): boolean => declared.byName.has(option.name))
  );
}

/** In another function, only if most of its options are the call's. */
function isLoopOf(names: Names, call: Parser, parser: Parser, isNear: boolean): boolean {
  const earlier = call.loop;
  if (parser.isLooseTest()) return false;
  if (earlier !== undefined && !startsOver(names, earlier, parser.loop!)) return false;
  const named = parser.branches.filter((branch: Branch): boolean => branch.names.length > 0);
  const shared = named.filter((branch: Branch): boolean =>
    branch.names.some((name: string): boolean => call.declared.byName.has(name)),
  );
  return isNear
    ? shared.length > 0 || call.declared.isPartial || call.declared.options.length === 0
    : shared.length * 2 > named.length;
}

/** Whether the later loop sees the same words as the earlier: that one shifted none, or they are set again. */
function startsOver(names: Names, earlier: Loop, later: Loop): boolean {
  const first = earlier.node;
  if (first.holds(later.node) || names.scopeOf(first) !== names.scopeOf(later.node)) return false;
  if (first.kind === Syntax.For) return true;
  return names.commands
    .near("eval", later.node)
    .some(
      (command: Node): boolean =>
        command.index >= first.after &&
        command.index < later.node.index &&
        argumentsOf(command).some((word: Node): boolean => textOfWord(word).startsWith("set")),
    );
}
