// What a script's own getopt line asks for.
import { bytesOf } from "../bytes/text.ts";
import { Words } from "../bytes/words.ts";
import { readCommandLine } from "../cli/command-line.ts";
import type { Invocation } from "../cli/invocation.ts";
import { Action, type Request, UnknownPolicy } from "../cli/request.ts";
import { TextError } from "../usage/errors.ts";
import { LARGEST_TEXT } from "../usage/read/lines/source.ts";
import { readScriptFile } from "../usage/script-file.ts";
import type { GetoptLine } from "./getopt-line.ts";
import type { ShellWord } from "./shell-words.ts";

/** `"$0"`, `"${BASH_SOURCE:-$0}"`, `"$ZSH_ARGZERO"` and their like. */
function namesOwnFile(word: ShellWord): boolean {
  const raw = word.raw.split('"').join("");
  const value = raw.startsWith("--usage-file=") ? raw.slice("--usage-file=".length) : raw;
  if (value === "$0" || value === "${0}" || value === "${(%):-%x}") return true;
  const name = value.slice(value.startsWith("${") ? 2 : 1);
  return (
    (name.startsWith("BASH_SOURCE") || name.startsWith("ZSH_ARGZERO")) && !name.includes("/") && !name.includes("%")
  );
}

/** Whether the line reads the `##` text of the script that it is in. */
export function readsOwnText(line: GetoptLine): boolean {
  return line.words.some((word: ShellWord, at: number): boolean => isOwnFileAt(line.words, at) && !word.isPlain);
}

function isOwnFileAt(words: ShellWord[], at: number): boolean {
  const isFile = words[at]!.value.startsWith("--usage-file=") || (at > 0 && words[at - 1]!.value === "--usage-file");
  return isFile && namesOwnFile(words[at]!);
}

/** Whether it parses `"$@"`, as a parser in its place would. */
export function parsesOwnArguments(line: GetoptLine): boolean {
  const last = line.words.slice(-2).map((word: ShellWord): string => word.raw);
  return (
    last[0]! === "--" &&
    line.words.findIndex((word: ShellWord): boolean => word.raw === "--") === line.words.length - 2 &&
    ['"$@"', '"${@}"', '${1+"$@"}'].includes(last[1]!)
  );
}

export function requestOfLine(call: Invocation, line: GetoptLine, path: string): Request {
  const values = ["getopt"];
  for (let at = 0; at < line.words.length && line.words[at]!.raw !== "--" && line.words[at]!.raw !== '"$@"'; at++) {
    const word = line.words[at]!;
    if (!word.isPlain && !isOwnFileAt(line.words, at)) {
      throw new TextError(
        `line ${line.line}: ${word.raw} is not a plain word, and the script is never run to find its value; write the value there`,
      );
    }
    values.push(word.isPlain ? word.value : word.value.startsWith("--usage-file=") ? `--usage-file=${path}` : path);
  }
  const request = readCommandLine(call, new Words(bytesOf(`${values.join("\0")}\0`), values.length));
  if (request.action !== Action.Usage || request.isForAuthor()) {
    throw new TextError(`line ${line.line}: these flags of getopt do not parse a command line`);
  }
  return request;
}

/** The flags that decide how a command line is parsed, each as it would be written. */
function parsingFlags(request: Request): string[] {
  const flags: string[] = [];
  if (request.shell !== "sh") flags.push(`-s ${request.shell}`);
  if (request.name !== undefined) flags.push(`-n ${request.name}`);
  if (request.prefix !== "") flags.push(`--prefix ${request.prefix}`);
  if (request.local) flags.push("--local");
  if (request.strict) flags.push("--strict");
  if (request.stopAtOperand) flags.push("--stop-at-operand");
  if (request.unknown === UnknownPolicy.Keep) flags.push("--keep-unknown");
  if (request.unknown === UnknownPolicy.Stop) flags.push("--stop-at-unknown");
  if (request.dialect.oneDashLong) flags.push("-a");
  if (!request.dialect.abbreviations) flags.push("--no-abbrev");
  if (request.dialect.dashless) flags.push("--dashless");
  return flags;
}

/** Flags beside a script would let what is shown differ from what runs. */
export function agrees(call: Invocation, given: Request, own: Request, line: GetoptLine): boolean {
  const ownFlags = parsingFlags(own);
  const extra = parsingFlags(given).filter((flag: string): boolean => !ownFlags.includes(flag));
  if (extra.length === 0) return true;
  call.complain(
    `${given.usage ?? ""}: line ${line.line}: the script's getopt line does not have ${extra.join(" ")}; put it there`,
  );
  return false;
}

/** The bytes of the --usage-file that the line names, if it names one. */
export function fileOfLine(call: Invocation, line: GetoptLine, request: Request, script: Buffer): Buffer | undefined {
  if (readsOwnText(line)) return script.subarray(0, LARGEST_TEXT + 1);
  return request.usageIsFile ? readScriptFile(call.host, request.usage ?? "", LARGEST_TEXT) : undefined;
}
