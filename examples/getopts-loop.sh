#!/bin/sh
# A getopts loop with long options.
eval "$(getopt --init)"

verbose=0 file=- dry_run=no opt=
while getopts_long 'v(verbose) f:(file)(input) (dry-run)' opt "$@"; do
  case $opt in
    v) verbose=$((verbose + 1)) ;;
    f) file=$OPTARG ;;
    dry-run) dry_run=yes ;;
    *) exit 2 ;;
  esac
done
shift $((OPTIND - 1))

printf '%s\n' "verbose=$verbose file=$file dry_run=$dry_run operands=$*"
