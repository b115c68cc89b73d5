#!/bin/bash
# `-` keeps operands among the options, so that an option applies to the files after it.
getopt -Q -o -e: -l encoding: -- "$@" || exit 2
eval set -- "$(getopt -q -o -e: -l encoding: -- "$@")"
encoding=utf-8
while (($#)); do
  case $1 in
    -e | --encoding) encoding=$2; shift ;;
    --) ;;
    *) echo "<$1> as $encoding" ;;
  esac
  shift
done
