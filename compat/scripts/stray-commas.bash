#!/bin/bash
# Commas between the letters, as between long names. That declares `-,` as well.
parsed=$(getopt -o c:,d:,h --long city:,date:,help, -- "$@") || exit 2
eval set -- "$parsed"
while [ "$1" != -- ]; do
  case $1 in
    -c | --city | -d | --date) echo "$1 is <$2>"; shift ;;
    *) echo "flag $1" ;;
  esac
  shift
done
echo "$(($# - 1)) operands"
