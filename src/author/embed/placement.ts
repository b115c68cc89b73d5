// Where the function getopt goes: before the first call, but after all that expects getopt to be a program.
import { skipSpaces } from "../../bytes/spacing.ts";
import type { Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { commandName, textOfWord } from "../../script/syntax/words.ts";
import { END_MARK, Place } from "./blocks.ts";
import { Lookups } from "./lookups.ts";

export class Placement {
  /** The function goes before this one. */
  statement: Node;
  readonly hasLookups: boolean;
  /** A lookup that no place for the function comes after. */
  obstacle: Node | undefined = undefined;
  /** The offset that the function must come after. */
  private earliest: number = 0;
  private readonly script: Script;

  constructor(
    private readonly names: Names,
    calls: Node[],
  ) {
    const script = names.script;
    this.script = script;
    const lookups = new Lookups(names).commands;
    this.hasLookups = lookups.length > 0;
    // With the function above it, `command -v getopt >/dev/null` also succeeds where no getopt is installed.
    const mention =
      script.nodes.find((node: Node): boolean => node.kind === Syntax.Word && textOfWord(node) === "getopt") ??
      calls[0]!;
    this.statement = this.statementOf(script.root, earliestOf(calls.concat([mention])));
    if (this.hasLookups && !this.placeBetween(this.withCallers(lookups), this.withCallers(calls)))
      this.obstacle = lookups[lookups.length - 1]!;
    this.keepTogether();
    if (this.statement.start < this.earliest) this.obstacle = lookups[lookups.length - 1]!;
  }

  /** Whether a block that is there already may stay where it is. */
  allows(block: Place): boolean {
    return block.end > this.earliest && block.start <= this.statement.start;
  }

  place(label: string): Place {
    const script = this.script;
    const lineStart = script.lineStart(this.statement.start);
    const startsLine = skipSpaces(script.code, lineStart) === this.statement.start;
    let start = startsLine ? lineStart : this.statement.start;
    // A comment stays with its command, but the file's heading stays at the top.
    const mayRise = startsLine && this.statement !== script.root.first();
    for (let index = script.comments.length - 1; mayRise && index >= 0; index--) {
      const comment = script.comments[index]!;
      const above = script.lineStart(comment.start);
      const isAbove = comment.end + 1 === start && skipSpaces(script.code, above) === comment.start;
      if (isAbove && !comment.text.startsWith(END_MARK)) start = above;
    }
    // At the top level the block is not indented, even where the statement is.
    const isTop = startsLine && script.parentOf(this.statement) === script.root;
    if (!isTop) start = skipSpaces(script.code, start);
    const place = new Place(script, start, start);
    if (isTop) place.indent = "";
    place.startsLine = startsLine;
    place.endsLine = false;
    place.statement = label;
    return place;
  }

  /** The commands, those that call the functions that they are in, and so on. A function that nothing calls stands for its callers. */
  private withCallers(commands: Node[]): Node[] {
    const all = commands.slice(0);
    const isSeen = new Uint8Array(this.script.nodes.length);
    for (let at = 0; at < all.length; at++) {
      const scope = this.names.scopeOf(all[at]!);
      if (scope.kind !== Syntax.Function || isSeen[scope.index] === 1) continue;
      isSeen[scope.index] = 1;
      const callers = this.names.commands.of(scope.text);
      if (callers.length === 0) all.push(scope);
      for (const caller of callers) all.push(caller);
    }
    return all;
  }

  /** Starts at the top level, and goes into a function or a branch for as long as one statement does both. */
  private placeBetween(allLookups: Node[], allCalls: Node[]): boolean {
    // Nothing tells when such a function runs.
    if (allLookups.some((node: Node): boolean => node.kind === Syntax.Function)) return false;
    let list: Node | undefined = this.script.root;
    while (list !== undefined) {
      const calls = this.runBy(list, allCalls);
      if (calls.length === 0) return false;
      const statement = this.statementOf(list, earliestOf(calls));
      const lookups = this.runBy(list, allLookups);
      this.statement = statement;
      this.earliest = list.start;
      for (const lookup of lookups) this.earliest = Math.max(this.earliest, this.statementOf(list, lookup).end);
      if (this.earliest <= statement.start) return true;
      list = this.listWith(statement, calls, lookups);
    }
    return false;
  }

  /** Not those in the functions that the list defines. */
  private runBy(list: Node, commands: Node[]): Node[] {
    const scope = this.names.scopeOf(list);
    return commands.filter((command: Node): boolean => list.holds(command) && this.names.scopeOf(command) === scope);
  }

  /** The list that makes all the calls of a statement, if it runs at most once, and no lookup follows it. */
  private listWith(statement: Node, calls: Node[], lookups: Node[]): Node | undefined {
    const called = this.names.functions.get(commandName(statement));
    const lists =
      statement.kind === Syntax.Case
        ? statement.arms().map((arm: Node): Node => arm.body())
        : statement.kind === Syntax.If || statement.kind === Syntax.Group
          ? statement.children
          : [];
    const holder = called === undefined ? lists.find((list: Node): boolean => list.holds(calls[0]!)) : statement;
    if (holder === undefined || !calls.every((call: Node): boolean => holder.holds(call))) return undefined;
    if (lookups.some((lookup: Node): boolean => lookup.index >= holder.after)) return undefined;
    if (called === undefined) return holder;
    const isOnlyCall = this.names.commands.of(called.text).length === 1 && earliestOf(calls) === statement;
    return isOnlyCall && called.body().kind === Syntax.Group ? called.body().body() : undefined;
  }

  /** Nothing may come between a command and one that reads its `$?`, or, at the top level, between two on a line. */
  private keepTogether(): void {
    const script = this.script;
    const list = script.parentOf(this.statement);
    const statements = list.children;
    let at = statements.indexOf(this.statement);
    for (; at > 0; at--) {
      const before = statements[at - 1]!;
      const sharesLine = list === script.root && script.lineStart(statements[at]!.start) < before.end;
      if (!(sharesLine && before.start >= this.earliest) && !readsLastStatus(script, statements[at]!)) break;
    }
    this.statement = statements[at]!;
  }

  private statementOf(list: Node, node: Node): Node {
    let statement = node;
    while (this.script.parentOf(statement) !== list) statement = this.script.parentOf(statement);
    return statement;
  }
}

function earliestOf(nodes: Node[]): Node {
  let earliest = nodes[0]!;
  for (const node of nodes) {
    if (node.index < earliest.index) earliest = node;
  }
  return earliest;
}

/** Before it has run any command of its own. */
function readsLastStatus(script: Script, statement: Node): boolean {
  let end = statement.after;
  for (let at = statement.index; at < end && statement.kind !== Syntax.Function; at++) {
    const node = script.nodes[at]!;
    if (node.kind === Syntax.Simple || node.kind === Syntax.Test) end = Math.min(end, node.after);
    if (node.kind === Syntax.Parameter && (node.text === "?" || node.text === "_" || node.text === "PIPESTATUS"))
      return true;
  }
  return false;
}
