#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

BUGGY_LOOP='while getopts ab o; do case $o in a) ;; esac; done'

commit_all() {
  git -C "$1" init -q && git -C "$1" add -A && git -C "$1" -c user.name=test -c user.email=test@example.org commit -qm all
}

# enter_project [LINE]: a project that uses the repository in ./hooks. The line is added to each hook's settings.
enter_project() {
  export PRE_COMMIT_HOME=$BATS_TEST_TMPDIR/cache
  commit_all hooks
  git init -q project
  printf '%s\n' repos: "- repo: file://$PWD/hooks" "  rev: $(git -C hooks rev-parse HEAD)" '  hooks:' \
    '  - id: getopt-check' "    ${1-}" '  - id: getopt-embed-check' "    ${1-}" >project/.pre-commit-config.yaml
  cd project || return
}

# The hooks run the getopt-ts on PATH, behind the system's getopt.
enter_project_with_installed_getopt() {
  need git pre-commit
  PATH=${PATH#"$PROGRAMS:"}:$PROGRAMS
  mkdir hooks
  cp "$ROOT/.pre-commit-hooks.yaml" hooks
  enter_project 'language: system'
}

# add_script NAME LINE...
add_script() {
  printf '%s\n' '#!/bin/sh' "${@:2}" >"./$1"
  git add -A
}

# Sets NODE_ALONE to a PATH that has Node and the system's utilities, but no make or C compiler.
keep_node_alone() {
  NODE_ALONE=$PWD/node-alone
  mkdir "$NODE_ALONE"
  ln -s /usr/bin/* "$NODE_ALONE"
  ln -sf "$(command -v node)" "$(command -v npm)" "$(command -v pre-commit)" "$NODE_ALONE"
  rm -f "$NODE_ALONE"/{*make,cc,*gcc*,clang*,getopt-ts}
}

# prepares_bundles [VARIABLE=VALUE]: npm's prepare step leaves a package that works.
prepares_bundles() {
  copy_checkout package
  ln -s "$ROOT/node_modules" package
  (cd package && env PATH="$NODE_ALONE" "$@" tools/prepare.sh)
  prints ' -a --' package/bin/getopt -o a -- -a
  package/bin/getopt-conformance --version
  diff -r package/share "$ROOT/share"
}

@test "getopt-check reads files such as -x.sh and 'a b.sh', and passes once they are fixed" {
  enter_project_with_installed_getopt
  add_script -x.sh "$BUGGY_LOOP"
  add_script 'a b.sh' "$BUGGY_LOOP"
  run -1 pre-commit run --all-files getopt-check
  contains "$output" '-x.sh:2: warning: -b '
  contains "$output" 'a b.sh:2: warning: -b '
  sed -i 's/ab o/a o/' ./*.sh
  pre-commit run --all-files getopt-check
}

@test "getopt-check takes flags in args" {
  enter_project_with_installed_getopt
  sed -i '/id: getopt-check/a\    args: [--ignore, no-arm, --]' .pre-commit-config.yaml
  add_script -x.sh "$BUGGY_LOOP"
  pre-commit run --all-files getopt-check
}

@test "getopt-embed-check sees a getopt line that is continued, or follows \$#" {
  enter_project_with_installed_getopt
  add_script -x.sh '## Usage: t [-v]' $'eval "$(getopt \\' '  --usage-file "$0" -- "$@")"'
  add_script counted.sh '## Usage: t [-v]' '[ $# -gt 0 ] || exit; eval "$(getopt --usage-file "$0" -- "$@")"'
  run -1 pre-commit run --all-files getopt-embed-check
  contains "$output" '-x.sh: the embedded parser is missing'
  contains "$output" 'counted.sh: the embedded parser is missing'
}

@test "getopt-embed-check passes an embedded parser until its help text changes" {
  enter_project_with_installed_getopt
  add_script -x.sh '## Usage: t [-v]' 'eval "$(getopt --usage-file "$0" -- "$@")"'
  getopt-ts --embed ./-x.sh
  pre-commit run --all-files getopt-embed-check
  sed -i 's/^## Usage: t \[-v\]/## Usage: t [-w]/' ./-x.sh
  fails 1 stale pre-commit run --all-files getopt-embed-check
}

@test "getopt-embed-check passes over scripts that have no parser to embed" {
  enter_project_with_installed_getopt
  add_script plain.sh "$BUGGY_LOOP"
  add_script classic.sh 'eval set -- "$(getopt -o a -- "$@")"'
  add_script ci.sh 'getopt-ts --embed --check bin/*'
  pre-commit run --all-files getopt-embed-check
}

@test "for pre-commit, npm's prepare step does not run make" {
  need pre-commit npm
  keep_node_alone
  ln -s /bin/false "$NODE_ALONE/make"
  prepares_bundles NODE_VIRTUAL_ENV="$PWD/node_env-system"
}

@test "without make, npm's prepare step makes the bundles by itself" {
  need pre-commit npm
  keep_node_alone
  prepares_bundles
}

@test "by default pre-commit installs the hooks itself, with Node alone" {
  only_in_test_all
  need pre-commit npm
  copy_checkout hooks
  keep_node_alone
  enter_project
  add_script -x.sh "$BUGGY_LOOP"
  add_script new.sh '## Usage: t [-v]' 'eval "$(getopt --usage-file "$0" -- "$@")"'
  PATH=$NODE_ALONE run -1 pre-commit run --all-files
  contains "$output" '-x.sh:2: warning: -b '
  contains "$output" 'new.sh: the embedded parser is missing'
}
