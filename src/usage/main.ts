import { bytesOf } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import type { Dialect } from "../scan/scanner.ts";
import { CodeWriter } from "./emit/assignments.ts";
import { ArgumentError, TextError } from "./errors.ts";
import { ArgumentReader } from "./match/arguments.ts";
import { resolve } from "./match/resolve.ts";
import { readSpec } from "./read/read-spec.ts";
import { linesOfFile, linesOfText } from "./read/source.ts";
import { type Command, lineage, Role, type Spec } from "./spec/spec.ts";

enum Status {
  Ok = 0,
  BadArguments = 2,
  BadText = 70,
}

export interface UsageRequest {
  /** The help text, or with `isFile` its path. */
  source: string;
  isFile: boolean;
  name: string | undefined;
  shell: string;
  local: boolean;
  prefix: string;
  dialect: Dialect;
  stopAtUnknown: boolean;
  firstParameter: number;
}

/** Prints the code that sets a script's variables, or that ends it. Gives the same status as that code. */
export function runUsage(call: Invocation, request: UsageRequest): number {
  const code = new CodeWriter(call.out, request.shell, request.local, request.prefix);
  try {
    const lines = request.isFile ? linesOfFile(call.host, request.source) : linesOfText(bytesOf(request.source));
    return runSpec(call, request, readSpec(lines, request.dialect.oneDashLong), code);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    call.err.text(`getopt: ${request.isFile ? `${request.source}: ` : ""}${error.message}\n`);
    code.leave(Status.BadText);
    return Status.BadText;
  }
}

function runSpec(call: Invocation, request: UsageRequest, spec: Spec, code: CodeWriter): number {
  const reader = new ArgumentReader(spec, call.words, request.firstParameter, request.dialect, request.stopAtUnknown);
  try {
    reader.read();
    if (reader.action === undefined) resolve(call.host, spec, reader);
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    const name = request.name ?? spec.name;
    const path = nearestWithHelp(spec, reader.command).path;
    call.err.text(
      `${name}: ${error.message}\nTry '${path === "" ? name : `${name} ${path}`} --help' for more information.\n`,
    );
    code.leave(Status.BadArguments);
    return Status.BadArguments;
  }
  const action = reader.action;
  if (action === undefined) {
    code.assignAll(spec, reader);
  } else {
    code.print(action.role === Role.Version ? [spec.version] : nearestWithHelp(spec, reader.command).help);
    code.leave(Status.Ok);
  }
  return Status.Ok;
}

function nearestWithHelp(spec: Spec, command: Command): Command {
  return lineage(spec, command).find((each: Command): boolean => each.help.length > 0) ?? command;
}
