#!/bin/sh
# scriptc's linker driver. It passes clang's `-target TRIPLE`, which gcc refuses.
skip=
for word do
  shift
  if [ "$word" = -target ]; then
    skip=yes
  elif [ -n "$skip" ]; then
    skip=
  else
    set -- "$@" "$word"
  fi
done
# shellcheck disable=SC2086 # LINK_COMMAND is a compiler and its flags
exec ${LINK_COMMAND:?} "$@"
