import type { Invocation } from "../cli/invocation.ts";
import type { Request } from "../cli/request.ts";
import { CodeWriter } from "./emit/assignments.ts";
import { ArgumentError, TextError } from "./errors.ts";
import { mannerOf, styleOf } from "./manner.ts";
import { ArgumentReader } from "./match/arguments.ts";
import { Resolver } from "./match/resolve.ts";
import { LARGEST_TEXT } from "./read/lines/source.ts";
import { readScriptFile } from "./script-file.ts";
import { Role } from "./spec/parameter.ts";
import { helpHint, nearestWithHelp, type Spec } from "./spec/spec.ts";
import { HelpText, reportTextError, Status } from "./text.ts";

/** Prints the code that sets a script's variables, or that ends it. Gives the same status as that code. */
export function runUsage(call: Invocation, request: Request): number {
  const code = new CodeWriter(call.out, styleOf(request));
  try {
    const file = request.usageIsFile ? readScriptFile(call.host, request.usage ?? "", LARGEST_TEXT) : undefined;
    const text = new HelpText(request, file, false);
    if (!text.reportFaults(call.err)) return parseArguments(call, request, text.spec, code);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    reportTextError(call.err, request, error.message);
  }
  code.leave(Status.BadText);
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
