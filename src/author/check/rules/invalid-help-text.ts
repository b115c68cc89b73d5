import { foundWhileReading, type Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "invalid-help-text",
    summary: "getopt cannot make sense of a line in the help text.",
    explanation: `In usage mode the help text is the parser, so a mistake in it is like a syntax
error. Examples are brackets that do not match, an option that is listed twice,
and an unknown type. As an error, it stops the script on every run, with status
70.

It is only a warning if getopt had to guess what the line is, or could read past
the mistake. The script then runs, but may not accept what you meant it to.`,
    bad: `#!/bin/sh
## Usage: backup [<file>
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: backup [<file>]
parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check: foundWhileReading,
  };
}
