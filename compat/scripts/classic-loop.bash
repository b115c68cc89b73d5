#!/bin/bash
# The usual way: check the status, eval, loop until `--`.
parsed=$(getopt -o vo:c:: --long verbose,output:,color:: -n classic-loop -- "$@") || exit 64
eval set -- "$parsed"
while true; do
  case $1 in
    -v | --verbose) echo verbose; shift ;;
    -o | --output) echo "output <$2>"; shift 2 ;;
    -c | --color) echo "color <${2:-auto}>"; shift 2 ;;
    --) shift; break ;;
    *) echo "unexpected <$1>" >&2; exit 70 ;;
  esac
done
printf 'operand <%s>\n' "$@"
