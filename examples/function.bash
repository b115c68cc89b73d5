#!/bin/bash
# shellcheck disable=SC2154 # getopt assigns opt_* and arg_*
# A function with its own help text. Its variables are local, and a mistake returns instead of exiting.
set -u

retry() {
  eval "$(getopt --usage '
Usage: retry [options] <program> [<argument>...]
Run a program until it succeeds.

  -t, --times <n>    How often to try [range: 1..] [default: 3]
  -w, --wait <secs>  How long to wait between tries [type: float] [range: 0..] [default: 0]
' --local -s bash --stop-at-operand -- "$@" || echo return 2)"

  local try
  for ((try = 1; try <= opt_times; try++)); do
    "$@" && return
    echo "retry: $arg_program failed ($try of $opt_times)" >&2
    sleep "$opt_wait"
  done
  return 1
}

retry "$@"
echo "retry returned $?"
