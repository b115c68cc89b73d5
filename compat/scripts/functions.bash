#!/bin/bash
# Functions that parse their own arguments, one of them more than once.
log() {
  local parsed level=info
  parsed=$(getopt -n "${FUNCNAME[0]}" -o l: -l level: -- "$@") || return
  eval set -- "$parsed"
  while [[ $1 != -- ]]; do level=$2; shift 2; done
  shift
  echo "[$level] $*"
}

main() {
  local parsed
  parsed=$(getopt -n main -o q -l quiet -- "$@") || { log --level=error -- bad call: "$@"; return 2; }
  eval "set -- $parsed"
  for word; do log -l debug -- "$word"; done
}

main "$@"
