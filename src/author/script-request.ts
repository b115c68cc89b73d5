// What a script's own getopt line asks for.
import { isAmong } from "../bytes/spacing.ts";
import { bytesOf, textOf } from "../bytes/text.ts";
import { commandLineOf } from "../bytes/words.ts";
import { readCommandLine } from "../cli/command-line.ts";
import type { Invocation } from "../cli/invocation.ts";
import { Action, type Request, UnknownPolicy } from "../cli/request.ts";
import { parseScript } from "../script/syntax/parse.ts";
import { type Node, type Script, Syntax } from "../script/syntax/tree.ts";
import { isPlain, textOfWord, UNKNOWN } from "../script/syntax/words.ts";
import { TextError } from "../usage/errors.ts";
import { LARGEST_TEXT } from "../usage/read/lines/source.ts";
import { readScriptFile } from "../usage/script-file.ts";
import { findGetoptLines, type GetoptLine } from "./getopt-line.ts";

/** `"$0"`, `"${BASH_SOURCE:-$0}"`, `"$ZSH_ARGZERO"` and their like. */
function namesOwnFile(word: Node): boolean {
  const text = textOfWord(word);
  const part = word.last();
  if (part.kind !== Syntax.Parameter || (text !== UNKNOWN && text !== `--usage-file=${UNKNOWN}`)) return false;
  if (part.prefix === "(%)") return part.operator === ":-" && textOfWord(part.last()) === "%x";
  return isAmong("0 BASH_SOURCE ZSH_ARGZERO", part.text) && (part.operator === "" || part.operator.endsWith("-"));
}

/** Whether the line reads the `##` text of the script that it is in. */
export function readsOwnText(line: GetoptLine): boolean {
  return line.words.some((_: Node, at: number): boolean => isOwnFileAt(line.words, at));
}

function isOwnFileAt(words: Node[], at: number): boolean {
  const isFile =
    textOfWord(words[at]!).startsWith("--usage-file=") || (at > 0 && textOfWord(words[at - 1]!) === "--usage-file");
  return isFile && !isPlain(words[at]!) && namesOwnFile(words[at]!);
}

/** Whether it parses `"$@"`, as a parser in its place would. */
export function parsesOwnArguments(line: GetoptLine): boolean {
  const count = line.written.length;
  return (
    count >= 2 && line.written.indexOf("--") === count - 2 && isAmong('"$@" "${@}" ${1+"$@"}', line.written[count - 1]!)
  );
}

/** getopt's own flags, with `path` for the script's own file and UNKNOWN for whatever else the shell would expand. */
export function flagsOf(line: GetoptLine, path: string): string[] {
  const flags: string[] = [];
  for (let at = 0; at < line.words.length && !isAmong('-- "$@"', line.written[at]!); at++) {
    const text = textOfWord(line.words[at]!);
    if (isOwnFileAt(line.words, at)) flags.push(text.split(UNKNOWN).join(path));
    else flags.push(isPlain(line.words[at]!) || text.includes(UNKNOWN) ? text : UNKNOWN);
  }
  return flags;
}

export function requestOfLine(call: Invocation, line: GetoptLine, path: string): Request {
  const flags = flagsOf(line, path);
  const unknown = flags.findIndex((flag: string): boolean => flag.includes(UNKNOWN));
  if (unknown < 0) return requestOfFlags(call, line, flags);
  throw new TextError(
    `line ${line.place.line}: ${line.written[unknown]!} is only known when the script runs; write its value literally in the getopt line`,
  );
}

export function requestOfFlags(call: Invocation, line: GetoptLine, flags: string[]): Request {
  const request = readCommandLine(call, commandLineOf(["getopt"].concat(flags)));
  if (request.action !== Action.Usage || request.isForAuthor()) {
    throw new TextError(`line ${line.place.line}: with these flags, getopt does not parse the script's arguments`);
  }
  return request;
}

/** The flags that decide how a command line is parsed, each as it would be written. */
export function parsingFlags(request: Request): string[] {
  const flags: string[] = [];
  if (request.shell !== "sh") flags.push(`-s ${request.shell}`);
  if (request.name !== undefined) flags.push(`-n ${request.name}`);
  if (request.prefix !== "") flags.push(`--prefix ${request.prefix}`);
  if (request.local) flags.push("--local");
  if (request.strict) flags.push("--strict");
  if (request.dispatch) flags.push("--dispatch");
  if (request.stopAtOperand) flags.push("--stop-at-operand");
  if (request.unknown === UnknownPolicy.Keep) flags.push("--keep-unknown");
  if (request.unknown === UnknownPolicy.Stop) flags.push("--stop-at-unknown");
  if (request.dialect.oneDashLong) flags.push("-a");
  if (!request.dialect.abbreviations) flags.push("--no-abbrev");
  if (request.dialect.dashless) flags.push("--dashless");
  return flags;
}

/** Flags beside a script would let what is shown differ from what runs. */
export function agrees(call: Invocation, given: Request, own: Request, line: GetoptLine, path: string): boolean {
  const ownFlags = parsingFlags(own);
  const extra = parsingFlags(given).filter((flag: string): boolean => !ownFlags.includes(flag));
  if (extra.length === 0) return true;
  call.complain(
    `${path}: line ${line.place.line}: the script's getopt line does not have ${extra.join(" ")}; add it to that line, or leave it out of this command`,
  );
  return false;
}

/** The bytes of the --usage-file that the line names, if it names one. */
export function fileOfLine(call: Invocation, line: GetoptLine, request: Request, script: string): Buffer | undefined {
  if (readsOwnText(line)) return bytesOf(script.slice(0, LARGEST_TEXT + 1));
  return request.usageIsFile ? readScriptFile(call.host, request.usage ?? "", LARGEST_TEXT) : undefined;
}

/** The help text that --usage or --usage-file names beside --check or --emit. */
export class TextSource {
  constructor(
    /** If the file is a script, the flags of its own getopt line. */
    readonly request: Request,
    /** The bytes of the --usage-file. */
    readonly file: Buffer | undefined,
    /** The same file, if it is a script. */
    readonly script: Script | undefined,
  ) {}
}

/** Undefined, after a message, if the given flags contradict the script's. */
export function textSourceOf(call: Invocation, given: Request): TextSource | undefined {
  if (!given.usageIsFile) return new TextSource(given, undefined, undefined);
  const path = given.usage ?? "";
  const file = readScriptFile(call.host, path, LARGEST_TEXT);
  const code = textOf(file, 0, file.length);
  if (!code.startsWith("#!") && !code.includes("\n##") && !code.startsWith("##"))
    return new TextSource(given, file, undefined);
  const script = parseScript(code, path);
  const line = ownLine(script);
  if (line === undefined) return new TextSource(given, file, script);
  const request = requestOfLine(call, line, path);
  if (!agrees(call, given, request, line, path)) return undefined;
  return new TextSource(request, fileOfLine(call, line, request, code), script);
}

/** The getopt line of a script's `##` text, or if it has none its first. */
function ownLine(script: Script): GetoptLine | undefined {
  const lines = findGetoptLines(script).filter((line: GetoptLine): boolean => line.words.length > 0);
  const own = lines.find((line: GetoptLine): boolean => readsOwnText(line));
  return own !== undefined || lines.length === 0 || script.code.includes("## Usage") ? own : lines[0]!;
}
