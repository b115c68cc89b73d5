import { readCommandLine } from "./getopt/command-line.ts";
import { Normalizer } from "./getopt/normalizer.ts";
import { Action } from "./getopt/request.ts";
import type { Host } from "./host/host.ts";
import { Invocation } from "./shell/invocation.ts";

/** Runs the program and gives its exit status. */
export function main(host: Host): number {
  const call = new Invocation(host);
  return call.finish(dispatch(call));
}

function dispatch(call: Invocation): number {
  const request = readCommandLine(call);
  switch (request.action) {
    case Action.Parse:
      return new Normalizer(call, request).run();
    case Action.Exit:
      return request.status;
  }
}
