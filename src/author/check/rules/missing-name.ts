import { foundWhileReading, type Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "missing-name",
    summary: "The help text has $0 in it, but getopt does not know the name of the script.",
    explanation: `With --usage-file "$0", getopt replaces $0 in the help text with the name of the
file. With --usage there is no file, so the help and the error messages show $0
as it is. Give the name with -n.`,
    bad: `#!/bin/sh
parsed=$(getopt --usage 'Usage: $0 <file>' -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
parsed=$(getopt -n backup --usage 'Usage: $0 <file>' -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check: foundWhileReading,
  };
}
