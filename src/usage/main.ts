import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { runAuthorsJob } from "./author/main.ts";
import { CodeWriter } from "./emit/assignments.ts";
import { ArgumentError, TextError } from "./errors.ts";
import { ArgumentReader } from "./match/arguments.ts";
import { Resolver } from "./match/resolve.ts";
import { LARGEST_TEXT } from "./read/source.ts";
import { readScriptFile } from "./script-file.ts";
import { Role } from "./spec/parameter.ts";
import { helpHint, nearestWithHelp, type Spec } from "./spec/spec.ts";
import { HelpText, mannerOf, Status, styleOf } from "./text.ts";

/** Prints the code that sets a script's variables, or that ends it. Gives the same status as that code. */
export function runUsage(call: Invocation, request: Request): number {
  const isForAuthor = request.check || request.embed || request.emit !== undefined;
  const code = new CodeWriter(call.out, styleOf(request));
  try {
    if (isForAuthor) return runAuthorsJob(call, request);
    const file = request.usageIsFile ? readScriptFile(call.host, request.usage ?? "", LARGEST_TEXT) : undefined;
    const text = new HelpText(request, file, false);
    if (!text.reportFaults(call.err)) return parseArguments(call, request, text.spec, code);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    call.err.text(`getopt: ${request.usageIsFile ? `${request.usage ?? ""}: ` : ""}${error.message}\n`);
  }
  if (!isForAuthor) code.leave(Status.BadText);
  return Status.BadText;
}

function parseArguments(call: Invocation, request: Request, spec: Spec, code: CodeWriter): number {
  const manner = mannerOf(request);
  const reader = new ArgumentReader(call.host, spec, call.words, request.firstParameter, manner);
  try {
    reader.read();
    if (reader.isAction()) {
      code.print(reader.action === Role.Version ? [spec.version] : nearestWithHelp(spec, reader.command).help);
      code.leave(Status.Ok);
      return Status.Ok;
    }
    const resolver = new Resolver(call.host, spec, reader, manner);
    resolver.resolve();
    for (const warning of resolver.warnings) call.err.text(`${spec.name}: ${warning}\n`);
    code.assignAll(spec, reader, resolver.commandWords);
    return Status.Ok;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    call.err.text(`${spec.name}: ${error.message}\n${helpHint(spec, reader.command)}\n`);
    code.leave(Status.BadArguments);
    return Status.BadArguments;
  }
}
