#!/bin/bash
# Long options with one dash, in the manner of find and java.
if ! parsed=$(getopt -a -n "${0##*/}" -o n:vd -l name:,version,debug,depth: -- "$@"); then
  echo "usage: $0 [-name NAME] [-depth N] [-debug] [-version]" >/dev/stderr
  exit 2
fi
eval set -- "$parsed"
printf '<%s>\n' "$@"
