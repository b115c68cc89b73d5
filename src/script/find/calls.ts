// The places where a script runs getopt.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { isOneOf } from "../syntax/cursor.ts";
import { type Node, type Script, Syntax } from "../syntax/tree.ts";
import { textOfWord, UNKNOWN } from "../syntax/words.ts";

/** They run the program that follows them. */
const WRAPPERS = "command env exec busybox";

export class GetoptCall {
  constructor(
    readonly command: Node,
    /** The word that names getopt: its name, a path, or a variable such as `$GETOPT`. */
    readonly program: Node,
    /** The words after that one. */
    readonly words: Node[],
  ) {}

  /** Otherwise it is a classic call. */
  hasHelpText(): boolean {
    const flags = this.words.map((word: Node): string => textOfWord(word).split("=")[0]!);
    const end = flags.includes("--") ? flags.indexOf("--") : flags.length;
    return flags.slice(0, end).some((flag: string): boolean => flag === "--usage" || flag === "--usage-file");
  }
}

/** In the order of the script. Those in comments, strings and here-documents are text, and not among them. */
export function findGetoptCalls(script: Script): GetoptCall[] {
  const calls: GetoptCall[] = [];
  const mentions = getoptMentions(script.code).filter(
    (at: number): boolean => !isOneOf("sS", script.code.charAt(at + "getopt".length)),
  );
  for (const command of mentions.length === 0 ? [] : script.all(Syntax.Simple, script.root)) {
    const program = hasOffset(command, mentions) ? programOf(command) : undefined;
    if (program !== undefined && namesGetopt(script, program)) calls.push(callOf(command, program));
  }
  return calls;
}

/** Where the code has `getopt`, in order. A variable's name may have it in capitals. */
export function getoptMentions(code: string): number[] {
  const offsets: number[] = [];
  for (const start of ["get", "G"]) {
    for (let at = code.indexOf(start); at >= 0; at = code.indexOf(start, at + 1)) {
      if (isOneOf("oO", code.charAt(at + 3)) && lowerCased(code.slice(at, at + "getopt".length)) === "getopt")
        offsets.push(at);
    }
  }
  return offsets.sort((one: number, other: number): number => one - other);
}

/** Whether one of these offsets, which are in order, lies within the node. */
function hasOffset(node: Node, offsets: number[]): boolean {
  let low = 0;
  for (let high = offsets.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (offsets[middle]! < node.start) low = middle + 1;
    else high = middle;
  }
  return low < offsets.length && offsets[low]! < node.end;
}

export function callOf(command: Node, program: Node): GetoptCall {
  const words = command.childrenOf(Syntax.Word);
  return new GetoptCall(command, program, words.slice(words.indexOf(program) + 1));
}

/** The word that names what a simple command runs: `sort` in `env -i LC_ALL=C sort -u`. */
export function programOf(command: Node): Node | undefined {
  if (command.kind !== Syntax.Simple) return undefined;
  let isWrapped = false;
  for (const word of command.children) {
    if (word.kind !== Syntax.Word) continue;
    const text = textOfWord(word);
    const belongsToWrapper = isWrapped && (text.includes("=") || isAmong("-i -p - --", text));
    if (!belongsToWrapper && !isAmong(WRAPPERS, baseName(text))) return word;
    isWrapped = true;
  }
  return undefined;
}

/** Also under the names that the BSDs and the package managers of macOS give to util-linux's. */
export function isGetoptProgram(path: string): boolean {
  return isAmong("getopt gnu-getopt gnugetopt ggetopt", baseName(path));
}

function namesGetopt(script: Script, word: Node): boolean {
  const text = textOfWord(word);
  if (baseName(text) !== UNKNOWN) return isGetoptProgram(text) || baseName(text) === "getopt-ts";
  const written = lowerCased(script.source(word));
  return written.includes("getopt") && !written.includes("getopts");
}

/** Whether it parses by a help text for the script itself, so that --embed would put a parser in its place. */
export function becomesParser(script: Script, call: GetoptCall): boolean {
  const isForAuthor = call.words.some((word: Node): boolean =>
    isAmong("--check --emit", textOfWord(word).split("=")[0]!),
  );
  return call.hasHelpText() && !isForAuthor && script.around(call.command, Syntax.Substitution).index > 0;
}

/** The `$(...)` whose first command this is, alone or before `||`. */
export function substitutionOf(script: Script, command: Node): Node | undefined {
  const parent = script.parentOf(command);
  const statement = parent.kind === Syntax.Chain && command.operator === "" ? parent : command;
  const list = script.parentOf(statement);
  const outer = script.parentOf(list);
  return outer.kind === Syntax.Substitution && list.children.length === 1 ? outer : undefined;
}
