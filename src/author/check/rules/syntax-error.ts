import { foundWhileReading, type Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "syntax-error",
    summary: "The file cannot be parsed as a shell script.",
    explanation: `Nothing else in the file is checked. Besides mistakes in the syntax, this kind
is for CRLF line endings, conflict markers, UTF-16, binary files, and scripts
that are too large or too deeply nested.

When getopt searches a directory, it reports this only for a file that seems to
parse options. For a template that does, put \`# getopt: ignore-file
syntax-error\` at its top.`,
    bad: `#!/bin/sh
if [ "$1" = -v ]; then
  verbose=1`,
    good: `#!/bin/sh
if [ "$1" = -v ]; then
  verbose=1
fi`,
    isOptional: false,
    check: foundWhileReading,
  };
}
