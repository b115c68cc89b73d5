// Turns the operands of --check into files: a directory stands for the shell scripts below it.
import { isDigit } from "../../bytes/characters.ts";
import { isAmong, trimmed } from "../../bytes/spacing.ts";
import { textOf } from "../../bytes/text.ts";
import type { Invocation } from "../../cli/invocation.ts";
import { FileKind, type Host } from "../../host/host.ts";
import { interpreterOf } from "../../script/syntax/parse.ts";
import type { Script } from "../../script/syntax/tree.ts";
import { tokensIn } from "../../script/syntax/words.ts";
import { Status } from "../../usage/text.ts";
import { isShell, reportFileError } from "../files.ts";

export const STANDARD_INPUT: string = "-";

const SHELLS = "sh bash dash ash ksh mksh lksh oksh pdksh zsh yash posh";
const PARSERS = "getopt getopts getopts_long zparseopts DEFINE_string DEFINE_boolean DEFINE_integer DEFINE_float";
const LONGEST_FIRST_LINE = 256;
const USUAL_LISTING = 16384;

export class Target {
  constructor(
    /** As it is shown. */
    readonly path: string,
    /** False for a file that was found in a directory. */
    readonly isNamed: boolean,
  ) {}

  pathToRead(): string {
    return this.path === STANDARD_INPUT ? "/dev/stdin" : this.path;
  }

  /** A tree may hold bats files and templates, which nobody expects to be checked. */
  isPassedOver(script: Script): boolean {
    return !this.isNamed && (!isShell(script.code) || (script.fault !== "" && !seemsToParseOptions(script.code)));
  }
}

export class Search {
  /** In the order of the operands, and below a directory in the order of their names. */
  readonly targets: Target[] = [];
  status: number = Status.Ok;
  private readonly host: Host;
  private readonly seen: Set<string> = new Set<string>();

  constructor(
    private readonly call: Invocation,
    private readonly operands: string[],
  ) {
    this.host = call.host;
    for (const path of operands) this.seen.add(path);
    for (const path of operands) {
      if (path === STANDARD_INPUT || this.host.fileKind(path) !== FileKind.Directory)
        this.targets.push(new Target(path, true));
      else this.searchIn(path);
    }
  }

  isOneFile(): boolean {
    return this.operands.length === 1 && this.targets.length === 1 && this.targets[0]!.isNamed;
  }

  private searchIn(directory: string): void {
    for (const entry of this.entriesOf(directory)) {
      const name = entry.slice(1);
      const path = joined(directory, name);
      if (this.seen.has(path)) continue;
      this.seen.add(path);
      if (entry.startsWith("f")) {
        if (isShellScript(this.host, path, name)) this.targets.push(new Target(path, false));
      } else if (!name.startsWith(".") && name !== "node_modules") {
        this.searchIn(path);
      }
    }
  }

  /** Each is a name after the letter that Host.listDirectory gives it. */
  private entriesOf(directory: string): string[] {
    let list = Buffer.alloc(USUAL_LISTING);
    let size = this.host.listDirectory(directory, list);
    while (size > list.length) {
      list = Buffer.alloc(size);
      size = this.host.listDirectory(directory, list);
    }
    if (size < 0)
      this.status = reportFileError(this.call, directory, `cannot be read: ${this.host.describeErrno(-size)}`);
    const entries = size <= 0 ? [] : textOf(list, 0, size - 1).split("\0");
    return entries.sort((one: string, other: string): number => (one.slice(1) < other.slice(1) ? -1 : 1));
  }
}

function joined(directory: string, name: string): string {
  if (directory === "." && name !== STANDARD_INPUT) return name;
  return directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

function isShellScript(host: Host, path: string, name: string): boolean {
  const pieces = name.split(".");
  const extension = pieces.length > 1 ? pieces[pieces.length - 1]! : "";
  if (isAmong(SHELLS, extension)) return true;
  // Its `#!` line may name bash, but `@test` is not shell.
  if (extension === "bats") return false;
  const start = Buffer.alloc(LONGEST_FIRST_LINE);
  const size = host.readFile(path, start);
  return size > 0 && isAmong(SHELLS, withoutVersion(interpreterOf(textOf(start, 0, size))));
}

/** `ksh93`, `zsh-5.9` */
function withoutVersion(program: string): string {
  let end = program.length;
  while (end > 0 && (isDigit(program.charCodeAt(end - 1)) || ".-".includes(program.charAt(end - 1)))) end--;
  return program.slice(0, end);
}

/** For code that has no tree: outside comments it names a parser, or has a `case` pattern such as `-v|--verbose)`. */
function seemsToParseOptions(code: string): boolean {
  const hasCase = code.includes("case ") && code.includes("esac");
  return code.split("\n").some((written: string): boolean => {
    const line = trimmed(written);
    if (line.startsWith("#")) return false;
    return (
      tokensIn(line).some((word: string): boolean => isAmong(PARSERS, word)) || (hasCase && hasOptionPattern(line))
    );
  });
}

function hasOptionPattern(line: string): boolean {
  if (!line.includes(")")) return false;
  const pieces = line.split(")")[0]!.split(" in ");
  return pieces[pieces.length - 1]!.split("|").every((written: string): boolean => {
    const pattern = trimmed(written);
    return !pattern.includes(" ") && pattern.slice(0, 2).includes("-");
  });
}
