import type { Invocation } from "../cli/invocation.ts";
import { VERSION } from "../version.ts";
import { printFunction } from "./function.ts";
import { runStep } from "./step.ts";

function helpText(): string {
  return `Usage: getopts OPTSTRING NAME [ARGUMENT...]
   or: getopts --init | --help | --version

To parse long options in a getopts loop, use the shell function getopts_long,
which --init prints:

    eval "$(getopt --init)"
    while getopts_long ':v(verbose)f:(file)' opt "$@"; do ...; done
    shift $((OPTIND - 1))

The getopts program does the same as one call of that function. It reads the
option at $OPTIND, and prints shell code that sets NAME, OPTARG and OPTIND.

See getopts(1) for the full manual.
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
