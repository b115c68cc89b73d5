import { foundWhileReading, type Rule } from "../rule.ts";

export function rule(): Rule {
  return {
    kind: "uncalled-function",
    summary: "With --dispatch, the function below a group of commands is not called.",
    explanation: `The function directly below the help of a group, or of the whole program, is
called when the user gives no command. That can only happen if the command is
optional, as in [<command>], and has no default. A comment between this help and
the function marks the function as a helper, which is not called either.

If the function is only a helper, put an empty line below the help.`,
    bad: `#!/bin/sh
## Usage: notes <command>
list() { ls ~/notes; }

## Usage: notes add <name>
add() { touch ~/notes/"$1"; }

parsed=$(getopt --dispatch --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    good: `#!/bin/sh
## Usage: notes [<command>]
list() { ls ~/notes; }

## Usage: notes add <name>
add() { touch ~/notes/"$1"; }

parsed=$(getopt --dispatch --usage-file "$0" -- "$@") || exit; eval "$parsed"`,
    isOptional: false,
    check: foundWhileReading,
  };
}
