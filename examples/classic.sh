#!/bin/sh
# The classic loop. It runs unchanged on util-linux's getopt.
parsed=$(getopt -o vo:c:: -l verbose,output:,color:: -n "${0##*/}" -- "$@") || exit 2
eval set -- "$parsed"

verbose=no output=- color=never
while :; do
  case $1 in
    -v | --verbose) verbose=yes; shift ;;
    -o | --output) output=$2; shift 2 ;;
    -c | --color) color=${2:-always}; shift 2 ;;
    --) shift; break ;;
  esac
done

printf '%s\n' "verbose: $verbose" "output:  $output" "color:   $color"
for operand; do printf 'operand: %s\n' "$operand"; done
