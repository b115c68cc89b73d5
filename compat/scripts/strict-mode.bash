#!/bin/bash
# Strict mode, with the test for an enhanced getopt first.
set -euo pipefail
IFS=$'\n\t'
getopt --test >/dev/null && status=0 || status=$?
((status == 4)) || { echo "this getopt is not enhanced" >&2; exit 69; }
parsed=$(getopt --options=dfo: --longoptions=debug,force,output: --name "$0" -- "$@")
eval set -- "$parsed"
force=no output=-
while :; do
  case $1 in
    -f | --force) force=yes ;;
    -o | --output) output=$2; shift ;;
    --) shift; break ;;
  esac
  shift
done
echo "force=$force output=$output operands=$*"
