#!/bin/bash
# The form that every Unix has, with its splitting at spaces.
parsed=$(getopt abo: "$@") || { echo "usage: $0 [-ab] [-o file]" >&2; exit 2; }
set -f
# shellcheck disable=SC2086 # splitting is the idiom
set -- $parsed
printf '<%s>\n' "$@"
