import { isAmong } from "../../../bytes/spacing.ts";
import type { Request } from "../../../cli/request.ts";
import { interpreterOf } from "../../../script/syntax/parse.ts";
import { type Node, Syntax } from "../../../script/syntax/tree.ts";
import { variablesOf } from "../../../usage/emit/variables.ts";
import { styleOf } from "../../../usage/manner.ts";
import { holdsList, type Parameter } from "../../../usage/spec/parameter.ts";
import type { GetoptLine } from "../../getopt-line.ts";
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
  const quotedLists = new Set<string>();
  for (const used of inspection.texts) {
    if (styleOf(used.request).hasArrays()) {
      checkShell(inspection, used.line, used.request);
      continue;
    }
    for (const variable of variablesOf(used.text.spec)) {
      if (variable.parameters.some((each: Parameter): boolean => holdsList(each)))
        quotedLists.add(used.request.prefix + variable.name);
    }
  }
  for (const use of inspection.script.all(Syntax.Parameter, inspection.script.root)) {
    if (!quotedLists.has(use.text) || use.subscript() === undefined) continue;
    const assignments = inspection.survey.names.assignments.of(use.text);
    if (assignments.some((each: Node): boolean => each.value().kind === Syntax.Array)) continue;
    const fix = `give getopt -s bash for an array, or write eval "set -- $${use.text}"`;
    inspection.warn(use, `${use.text} is one string of quoted words, not an array; ${fix}`);
  }
}

function checkShell(inspection: Inspection, line: GetoptLine, request: Request): void {
  const script = inspection.script;
  const shell = interpreterOf(script.code);
  if (!isAmong(PLAIN_SHELLS, shell)) return;
  const place =
    script.nodes.find((node: Node): boolean => node.kind !== Syntax.List && node.start >= line.place.start) ??
    script.root;
  inspection.warnAt(
    place,
    line.place.start,
    `-s ${request.shell} makes arrays, which ${shell} lacks; drop the flag, or start the script with #!/usr/bin/env ${request.shell}`,
  );
}
