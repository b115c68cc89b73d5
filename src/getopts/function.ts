import { baseName } from "../bytes/text.ts";
import type { Invocation } from "../cli/invocation.ts";
import { shellCode } from "./getopts.sh.ts";

/** Prints the shell code that defines getopts_long. */
export function printFunction(call: Invocation): number {
  call.out.text(shellCode());
  return 0;
}

export function isNamedGetopts(path: string): boolean {
  const name = baseName(path);
  return name === "getopts" || name === "getopts.cjs";
}
