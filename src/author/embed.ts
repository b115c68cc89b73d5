// --embed: puts a parser in the place of each getopt line of a script, or refreshes the one that is there.
import { bytesOf, textOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { HAS_HARD_LINKS } from "../host/host.ts";
import { parserLines } from "../usage/emit/parser/parser.ts";
import { TextError } from "../usage/errors.ts";
import { HelpText, Status } from "../usage/text.ts";
import { BEGIN_MARK, END_MARK, findGetoptLines, type GetoptLine, MORE_MARK } from "./getopt-line.ts";
import { agrees, fileOfLine, parsesOwnArguments, requestOfLine } from "./script-request.ts";

const FIRST_READ = 1048576;
const LARGEST_SCRIPT = 1073741824;

export function embed(call: Invocation, given: Request): number {
  const path = given.usage ?? "";
  const bytes = readWhole(call, path);
  const script = textOf(bytes, 0, bytes.length);
  const lines = findGetoptLines(script);
  if (lines.length === 0) {
    throw new TextError(
      `this script has no getopt line to replace; add one:\n    parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    );
  }
  let result = "";
  let copied = 0;
  for (const line of lines) {
    if (line.obstacle !== "") throw new TextError(`line ${line.line}: ${line.obstacle}`);
    const request = requestOfLine(call, line, path);
    if (!parsesOwnArguments(line))
      throw new TextError(`line ${line.line}: a parser can only stand for a call that ends in -- "$@"`);
    if (!agrees(call, given, request, line)) return Status.BadArguments;
    const text = new HelpText(request, fileOfLine(call, line, request, bytes), false);
    if (text.reportFaults(call.err)) return Status.BadText;
    result += script.slice(copied, line.start) + replacement(line, parserLines(text.spec, request));
    copied = line.end;
  }
  result += script.slice(copied);
  if (result === script) return Status.Ok;
  if (given.check) {
    call.complain(`${path}: the embedded parser is missing or stale; run getopt --embed on it`);
    return Status.Noted;
  }
  const failure = call.host.replaceFile(path, bytesOf(result));
  if (failure === HAS_HARD_LINKS) {
    throw new TextError(
      "it has hard links, which replacing it would part from it; make the other names symbolic links",
    );
  }
  if (failure !== 0) throw new TextError(`cannot be written: ${call.host.describeErrno(-failure)}`);
  return Status.Ok;
}

/** A script may carry an archive at its end. */
function readWhole(call: Invocation, path: string): Buffer {
  for (let limit = FIRST_READ; limit <= LARGEST_SCRIPT; limit *= 4) {
    const buffer = Buffer.alloc(limit);
    const size = call.host.readFile(path, buffer);
    if (size < 0) throw new TextError(`cannot be read: ${call.host.describeErrno(-size)}`);
    if (size < limit) return buffer.subarray(0, size);
  }
  throw new TextError("the script is larger than 1 GiB");
}

function replacement(line: GetoptLine, parser: string[]): string {
  const marker = line.statement
    .split("\n")
    .map((text: string, at: number): string => (at === 0 ? BEGIN_MARK : MORE_MARK) + text);
  return marker
    .concat(parser)
    .concat([END_MARK])
    .map((text: string): string => line.indent + text)
    .join("\n");
}
