#!/bin/bash
# `+` stops at the subcommand, which has options of its own.
parsed=$(getopt -n tool -o +C:v -l directory:,verbose -- "$@") || exit 2
eval set -- "$parsed"
until [ "$1" = -- ]; do echo "global <$1>"; shift; done
command=$2
shift 2 || { echo "tool: which command?" >&2; exit 2; }
case $command in
  add) parsed=$(getopt -n "tool add" -o fn -l force,dry-run -- "$@") ;;
  commit) parsed=$(getopt -n "tool commit" -o am:v -l all,amend,message: -- "$@") ;;
  *) echo "tool: no command <$command>" >&2; false ;;
esac || exit 2
eval set -- "$parsed"
printf "$command <%s>\n" "$@"
