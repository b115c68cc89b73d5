import { runAuthorsJob } from "./author/main.ts";
import { readCommandLine } from "./cli/command-line.ts";
import { Invocation } from "./cli/invocation.ts";
import { Action } from "./cli/request.ts";
import { Normalizer } from "./getopt/normalizer.ts";
import { isNamedGetopts, printFunction } from "./getopts/function.ts";
import { runGetopts } from "./getopts/main.ts";
import { runStep } from "./getopts/step.ts";
import type { Host } from "./host/host.ts";
import { runUsage } from "./usage/main.ts";

/** Runs the program and gives its exit status. */
export function main(host: Host): number {
  const call = new Invocation(host);
  return call.finish(dispatch(call));
}

function dispatch(call: Invocation): number {
  if (isNamedGetopts(call.name())) return runGetopts(call);
  const request = readCommandLine(call, call.words);
  switch (request.action) {
    case Action.Parse:
      return new Normalizer(call, request).run();
    case Action.Usage:
      return request.isForAuthor() ? runAuthorsJob(call, request) : runUsage(call, request);
    case Action.Init:
      return printFunction(call);
    case Action.GetoptsStep:
      return runStep(call, request.firstParameter);
    case Action.Exit:
      return request.status;
  }
}
