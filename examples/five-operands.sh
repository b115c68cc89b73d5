#!/bin/sh
# shellcheck disable=SC2154 # getopt assigns opt_* and arg_*
## Usage: book [options] <name> <from> <to> <date> <seats>
## Book a train. Options may come before, between or after the operands.
##
##   <seats>               How many [range: 1..9]
##   -c, --class <class>   Which class [choices: first, second] [default: second]
##   -r, --return          Both ways
set -eu
parsed=$(getopt --strict --usage-file "$0" -- "$@") || exit; eval "$parsed"

tickets=$((arg_seats * (1 + opt_return)))
printf '%s\n' "$arg_name: $tickets $opt_class-class tickets, $arg_from to $arg_to on $arg_date"
