#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

commit_all() {
  git -C "$1" init -q && git -C "$1" add -A && git -C "$1" -c user.name=test -c user.email=test@example.org commit -qm all
}

# try_hooks [LINE]: the line is added to each hook's entry in the configuration.
try_hooks() {
  export PRE_COMMIT_HOME=$BATS_TEST_TMPDIR/cache
  commit_all hooks
  mkdir project
  printf '%s\n' repos: "- repo: file://$PWD/hooks" "  rev: $(git -C hooks rev-parse HEAD)" '  hooks:' \
    '  - id: getopt-check' "    ${1-}" '  - id: getopt-embed-check' "    ${1-}" >project/.pre-commit-config.yaml
  printf '%s\n' '#!/bin/sh' 'while getopts ab o; do case $o in a) ;; esac; done' >'project/old one.sh'
  printf '%s\n' '#!/bin/sh' '## Usage: t [-v]' 'eval "$(getopt --usage-file "$0" -- "$@")"' >project/new.sh
  commit_all project
  cd project || return
  fails 1 'old one.sh:2: warning: -b is declared' pre-commit run --all-files getopt-check
  fails 1 'new.sh: the embedded parser is missing' pre-commit run --all-files getopt-embed-check
  sed -i 's/ab o/a o/' 'old one.sh'
  "$ROOT/dist/getopt" --embed new.sh
  pre-commit run --all-files
  sed -i 's/^## Usage: t \[-v\]/## Usage: t [-w]/' new.sh
  fails 1 stale pre-commit run --all-files getopt-embed-check
}

@test "the hooks run the getopt that is installed" {
  need git pre-commit
  mkdir hooks
  cp "$ROOT/.pre-commit-hooks.yaml" hooks
  try_hooks 'language: system'
}

@test "by default they build their own" {
  only_in_test_all
  need pre-commit npm
  copy_checkout hooks
  PATH=${PATH#"$ROOT/dist:"}
  try_hooks
}
