import { isAmong } from "../../../bytes/spacing.ts";
import type { Request } from "../../../cli/request.ts";
import { interpreterOf } from "../../../script/syntax/parse.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { styleOf } from "../../../usage/manner.ts";
import type { Caller } from "../checked-text.ts";
import { GivenVariables } from "../given-variables.ts";
import type { Inspection } from "../inspection.ts";
import type { Rule } from "../rule.ts";

const PLAIN_SHELLS = "sh dash ash posh";

export function rule(): Rule {
  return {
    kind: "list-style",
    summary: "A list is used as an array, but it is a string or the shell has no arrays.",
    explanation: `In usage mode, a list is one string of quoted words, which works in every shell.
With \`-s bash\`, \`-s ksh\` or \`-s zsh\` on the getopt line it is an array instead,
and the script must then be run by that shell.`,
    bad: `#!/bin/bash
## Usage: backup <file>...
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"
printf '%s\\n' "\${arg_file[@]}"`,
    good: `#!/bin/bash
## Usage: backup <file>...
parsed=$(getopt -s bash --usage-file "$0" -- "$@") || exit; eval "$parsed"
printf '%s\\n' "\${arg_file[@]}"`,
    isOptional: false,
    check,
  };
}

function check(inspection: Inspection): void {
  if (!inspection.isUsageMode) return;
  for (const text of inspection.texts) checkShell(inspection, text.caller!, text.request);
  const given = new GivenVariables(inspection);
  const names = inspection.survey.names;
  for (const name of given.all) {
    if (!given.isQuotedList(name)) continue;
    const use = names.uses.of(name).find((each: Node): boolean => each.subscript() !== undefined);
    const isMadeArray = names.assignments.of(name).some((each: Node): boolean => each.value().kind === Syntax.Array);
    if (use === undefined || isMadeArray) continue;
    const fix = `add -s bash to the getopt line to get an array, or write eval "set -- $${name}"`;
    inspection.warn(use, `${name} is one string of quoted words, not an array; ${fix}`);
  }
}

function checkShell(inspection: Inspection, caller: Caller, request: Request): void {
  const shell = interpreterOf(inspection.script.code);
  if (!styleOf(request).hasArrays() || !isAmong(PLAIN_SHELLS, shell)) return;
  inspection.warnAt(
    caller.node(),
    caller.line.place.start,
    `-s ${request.shell} makes arrays, which ${shell} does not have; remove the flag, or start the script with #!/usr/bin/env ${request.shell}`,
  );
}
