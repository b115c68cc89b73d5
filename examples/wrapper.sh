#!/bin/sh
# shellcheck disable=SC2154 # getopt assigns opt_*
## Usage: top-lines [options] [<sort-argument>...]
## Print the first lines that sort(1) gives. Every other option goes to sort.
##
##   --top <n>   How many lines [range: 1..] [default: 10]
set -eu
# --no-abbrev leaves sort's abbreviations, such as --t, to sort.
parsed=$(getopt --strict --usage-file "$0" --keep-unknown --no-abbrev -- "$@") || exit; eval "$parsed"

sort "$@" | head -n "$opt_top"
