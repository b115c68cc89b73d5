#!/bin/bash
# Declarations built from an array, and the result read into one.
longs=(include: exclude: in-place)
declare -a words includes=() rest=()
parsed=$(getopt --options I:i --longoptions "$(printf '%s,' "${longs[@]}")" --name arrays -- "$@") || exit
eval "words=($parsed)"
for ((i = 0; i < ${#words[@]}; i++)); do
  case ${words[i]} in
    -I | --include) includes+=("${words[++i]}") ;;
    --) rest=("${words[@]:i+1}"); break ;;
  esac
done
declare -p includes rest
