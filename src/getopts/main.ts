import type { Invocation } from "../cli/invocation.ts";
import { VERSION } from "../version.ts";
import { printFunction } from "./function.ts";
import { runStep } from "./step.ts";

function helpText(): string {
  return `Usage: getopts OPTSTRING NAME [ARGUMENT...]
   or: getopts --init | --help | --version

Read the option at $OPTIND and print shell assignments to NAME, OPTARG and OPTIND.
Scripts use it through the function that --init defines:

    eval "$(getopt --init)"
    while getopts_long ':v(verbose)f:(file)' opt "$@"; do ...; done
    shift $((OPTIND - 1))

The manual is getopts(1).
`;
}

/** The program under its second name. A lone word is never a valid step, so it is free to be a flag. */
export function runGetopts(call: Invocation): number {
  const flag = call.words.count === 2 ? call.words.text(1) : "";
  if (flag === "--init") return printFunction(call);
  if (flag !== "--help" && flag !== "--version") return runStep(call, 1);
  call.out.text(flag === "--help" ? helpText() : `getopts from getopt-ts ${VERSION}\n`);
  return 0;
}
