// Lines that read the script's own file, for its help or for a payload, and would read something else after --embed.
import { isDigit } from "../../bytes/characters.ts";
import { isAmong } from "../../bytes/spacing.ts";
import { baseName } from "../../bytes/text.ts";
import { programOf } from "../../script/find/calls.ts";
import type { Names } from "../../script/find/names.ts";
import { type Node, type Script, Syntax } from "../../script/syntax/tree.ts";
import { argumentsOf, commandName, textOfWord, UNKNOWN } from "../../script/syntax/words.ts";
import { LineFilter } from "./line-filter.ts";
import { valuesOf } from "./lookups.ts";
import { isWaived, Notes } from "./notes.ts";

/** Programs whose output depends on where a file's lines are. Those that look for a marker, as pod2man does, are not. */
const READERS =
  "cat tac head tail sed gsed awk gawk mawk nawk grep egrep fgrep dd cut wc od xxd sort less more nl cksum md5sum sha1sum sha256sum sha512sum shasum";
const OWN_PATHS = "0 BASH_SOURCE ZSH_ARGZERO";
/** They print their argument, or another path to the same file. */
const RESOLVERS = "readlink greadlink realpath which command type echo printf";
const DEEPEST_CHAIN = 20;
/** Each takes a pass over the file. Any further ones are named without that. */
const MOST_TRIED = 50;

/** What a value has to do with the script's own file. */
enum Own {
  Nothing,
  Directory,
  Name,
  Path,
}

/** `before` and `after` are the file, without and with the change. */
export function notesOnOwnFile(names: Names, path: string, before: string, after: string): Notes {
  const script = names.script;
  const notes = new Notes();
  const file = new OwnFile(names, baseName(path));
  const readers = script.nodes.filter((node: Node): boolean => file.isReadBy(node) && !isWaived(script, node));
  if (readers.length === 0) return notes;
  const oldLines = before.split("\n");
  const newLines = after.split("\n");
  for (let at = 0; at < readers.length; at++) {
    const reader = readers[at]!;
    if (at >= MOST_TRIED || !readsTheSame(file, reader, oldLines, newLines))
      notes.add(
        script,
        reader,
        "this reads the script's own file, and the embedded code could change what it reads; use a marker line to find the part that it needs",
      );
  }
  return notes;
}

/** Follows the pipeline that starts at `reader` until it has the same lines from both files, or cannot be followed. */
function readsTheSame(file: OwnFile, reader: Node, oldLines: string[], newLines: string[]): boolean {
  const script = file.script;
  const isPiped = script.parentOf(reader).kind === Syntax.Pipeline;
  let before = oldLines;
  let after = newLines;
  for (let stage: Node | undefined = reader; stage !== undefined; stage = isPiped ? script.next(stage) : undefined) {
    if (file.countsToMarker(stage) || copiesFile(stage)) return true;
    const filter = new LineFilter(stage, script.around(stage, Syntax.Substitution).index > 0);
    before = filter.apply(before);
    after = filter.apply(after);
    if (!filter.isKnown) return false;
    if (before.join("\n") === after.join("\n")) return true;
    if (filter.edits) return false;
  }
  return false;
}

/** `cat "$0" >copy`, or `ssh host sh <"$0"`: the copy works as the script does. */
function copiesFile(stage: Node): boolean {
  const name = commandName(stage);
  const isRedirected = stage
    .childrenOf(Syntax.Redirect)
    .some((each: Node): boolean => isAmong("> >>", each.text + each.operator));
  return isAmong("ssh sh bash tee", name) || (name === "cat" && isRedirected);
}

class OwnFile {
  readonly script: Script;
  /** By the index of the function that a variable is local to, or 0, and its name. */
  private readonly variables: Map<string, number> = new Map<string, number>();
  private depth: number = 0;

  constructor(
    private readonly names: Names,
    private readonly name: string,
  ) {
    this.script = names.script;
  }

  isReadBy(command: Node): boolean {
    if (command.kind !== Syntax.Simple && command.kind !== Syntax.Redirected) return false;
    if (
      command
        .childrenOf(Syntax.Redirect)
        .some((each: Node): boolean => each.operator === "<" && this.isFile(each.operand()))
    )
      return true;
    const program = programOf(command);
    if (program === undefined || !isAmong(READERS, baseName(textOfWord(program)))) return false;
    const operands = argumentsOf(command).filter((word: Node): boolean => !textOfWord(word).startsWith("-"));
    // In `ps | grep "$0"` it is the pattern.
    const hasPattern = textOfWord(program).endsWith("grep") && !this.script.source(command).includes("--regexp=");
    return operands.slice(hasPattern ? 1 : 0).some((word: Node): boolean => this.isFile(word));
  }

  /** As `tail -n +"$start" "$0"`, where `start` comes from a search of the file, and so follows what is added. */
  countsToMarker(stage: Node): boolean {
    if (!isAmong("head tail sed", commandName(stage))) return false;
    return argumentsOf(stage).some((word: Node): boolean => !this.isFile(word) && this.comesFromFile(word, 0));
  }

  private comesFromFile(node: Node, depth: number): boolean {
    const script = this.script;
    if (script.all(Syntax.Simple, node).some((command: Node): boolean => this.isReadBy(command))) return true;
    return (
      depth < 2 &&
      script
        .all(Syntax.Parameter, node)
        .some((parameter: Node): boolean =>
          this.names.assignments
            .near(parameter.text, parameter)
            .some(
              (setting: Node): boolean => setting.kind === Syntax.Assignment && this.comesFromFile(setting, depth + 1),
            ),
        )
    );
  }

  private isFile(word: Node): boolean {
    return this.ofWord(word) >= Own.Name;
  }

  private ofWord(word: Node): Own {
    const text = textOfWord(word);
    const name = text.startsWith("if=") ? text.slice(3) : text;
    if (name === this.name || name === `./${this.name}`) return Own.Path;
    if (name === UNKNOWN || name === `./${UNKNOWN}`) return this.ofPart(word.children.filter(isExpansion)[0]!);
    const isInDirectory = name === `${UNKNOWN}/${UNKNOWN}` || name === `${UNKNOWN}/${this.name}`;
    if (!isInDirectory) return Own.Nothing;
    const parts = word.children.filter(isExpansion);
    const isOwn =
      this.ofPart(parts[0]!) === Own.Directory && (parts.length === 1 || this.ofPart(parts[1]!) >= Own.Name);
    return isOwn ? Own.Path : Own.Nothing;
  }

  private ofPart(part: Node): Own {
    if (part.kind === Syntax.Substitution) return this.ofOutput(part);
    if (part.kind !== Syntax.Parameter) return Own.Nothing;
    if (part.text === "PWD") return Own.Directory;
    const own = isAmong(OWN_PATHS, part.text) || part.prefix === "(%)" ? Own.Path : this.ofVariable(part);
    if (own === Own.Nothing) return isAmong("- :-", part.operator) ? this.ofWord(part.operand()) : own;
    return part.operator.startsWith("%") ? Own.Directory : part.operator === "##" ? Own.Name : own;
  }

  private ofOutput(substitution: Node): Own {
    let own = Own.Nothing;
    for (const command of this.script.all(Syntax.Simple, substitution)) {
      if (this.script.around(command, Syntax.Substitution) !== substitution) continue;
      const name = baseName(commandName(command));
      const given = this.ofWords(argumentsOf(command));
      if (name === "pwd" || (name === "dirname" && given !== Own.Nothing)) own = Own.Directory;
      else if (name === "basename" && given >= Own.Name) own = Own.Name;
      else if (isAmong(RESOLVERS, name) && given !== Own.Nothing) own = given;
    }
    return own;
  }

  private ofWords(words: Node[]): Own {
    let own = Own.Nothing;
    for (const word of words) own = Math.max(own, this.ofWord(word));
    return own;
  }

  private ofVariable(parameter: Node): Own {
    const name = parameter.text;
    const scope = this.names.scopeOf(parameter);
    const isArgument = isDigit(name.charCodeAt(0));
    const isLocal =
      isArgument ||
      this.names.assignments
        .near(name, parameter)
        .some((each: Node): boolean => this.localScopeOf(each) === scope.index);
    const key = `${isLocal ? scope.index : 0} ${name}`;
    if (!this.variables.has(key) && this.depth < DEEPEST_CHAIN) {
      // First, so that `me=$(readlink "$me")` ends.
      this.variables.set(key, Own.Nothing);
      this.depth++;
      this.variables.set(
        key,
        isArgument
          ? this.ofArgument(scope, name.charCodeAt(0) - 48)
          : this.ofSettings(name, isLocal ? scope : this.script.root),
      );
      this.depth--;
    }
    return this.variables.get(key) ?? Own.Nothing;
  }

  /** The index of the function that an assignment declares its variable in; else 0. */
  private localScopeOf(setting: Node): number {
    const isDeclared = isAmong("local declare typeset", commandName(this.script.parentOf(setting)));
    return isDeclared ? this.names.scopeOf(setting).index : 0;
  }

  private ofArgument(scope: Node, position: number): Own {
    let own = Own.Nothing;
    if (scope.kind !== Syntax.Function) return own;
    for (const caller of this.names.commands.of(scope.text))
      own = Math.max(own, this.ofWords(argumentsOf(caller).slice(position - 1, position)));
    return own;
  }

  private ofSettings(name: string, scope: Node): Own {
    let own = Own.Nothing;
    for (const setting of this.names.assignments.of(name)) {
      if (scope.holds(setting) && (scope.index > 0 || this.localScopeOf(setting) === 0))
        own = Math.max(own, this.ofWords(valuesOf(setting)));
    }
    return own;
  }
}

function isExpansion(part: Node): boolean {
  return part.kind !== Syntax.Text;
}
