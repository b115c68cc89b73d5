// The places where a script runs getopt.
import { lowerCased } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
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
  for (const command of script.all(Syntax.Simple, script.root)) {
    const words = command.childrenOf(Syntax.Word);
    const at = words.findIndex((word: Node): boolean => !isWrapper(textOfWord(word)));
    if (at >= 0 && namesGetopt(script, words[at]!))
      calls.push(new GetoptCall(command, words[at]!, words.slice(at + 1)));
  }
  return calls;
}

/** Also the `POSIXLY_CORRECT=1` after `env`. */
function isWrapper(text: string): boolean {
  return isAmong(WRAPPERS, baseName(text)) || text.includes("=");
}

function namesGetopt(script: Script, word: Node): boolean {
  const name = baseName(textOfWord(word));
  if (name !== UNKNOWN) return isAmong("getopt getopt-ts gnu-getopt gnugetopt ggetopt", name);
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
  const statement =
    script.parentOf(command).kind === Syntax.Chain && command.rank === 0 ? script.parentOf(command) : command;
  const list = script.parentOf(statement);
  const outer = script.parentOf(list);
  return outer.kind === Syntax.Substitution && list.children.length === 1 ? outer : undefined;
}
