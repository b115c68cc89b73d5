#!/bin/bash
# No look at the status: the script goes on with the partial output, and loops if that lacks `--`.
eval set -- "$(getopt -o ab: -l all,batch: -- "$@")"
while true; do
  case $1 in
    -b | --batch) echo "batch <$2>"; shift 2 ;;
    --) shift; break ;;
    *) echo "saw <$1>"; shift ;;
  esac
done
echo "left: $*"
