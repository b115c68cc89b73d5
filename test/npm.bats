#!/usr/bin/env bats
load support/common

setup_file() {
  cd "$ROOT" && npm pack --loglevel=error --pack-destination "$BATS_FILE_TMPDIR" >/dev/null
}

npm_install() {
  echo '{}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$@"
}

# runs_without_node GETOPT
runs_without_node() {
  mkdir -p trap
  printf '#!/bin/sh\necho node was started; exit 1\n' >trap/node
  chmod +x trap/node
  PATH=$PWD/trap:$PATH prints " -a --" "$1" -o a -- -a
}

has_working_harness() {
  contains "$("$1/getopt-conformance" --filter '^(abbrev|script idioms: classic)' "$1/getopt")" ' 0 failed'
}

@test "the tarball installs the native build itself" {
  npm_install "$BATS_FILE_TMPDIR"/*.tgz
  does_main_job "$PWD/node_modules/.bin"
  runs_without_node node_modules/.bin/getopt
  cmp node_modules/.bin/getopt "$ROOT/dist/getopt"
  has_working_harness node_modules/.bin
}

@test "under --ignore-scripts the launcher runs the native build, through any link" {
  npm_install --ignore-scripts --global --prefix "$PWD/global" "$BATS_FILE_TMPDIR"/*.tgz
  does_main_job "$PWD/global/bin"
  runs_without_node global/bin/getopt
  ln -s global/bin/getopt linked
  runs_without_node ./linked
  fails 2 'run getopts instead' ./linked --getopts a opt -a
}

@test "without a native build for the platform the launcher runs the bundle" {
  npm_install --ignore-scripts "$BATS_FILE_TMPDIR"/*.tgz
  mv node_modules/getopt-ts/dist/native/* node_modules/getopt-ts/dist/native/Other-platform
  node node_modules/getopt-ts/tools/postinstall.js
  does_main_job "$PWD/node_modules/.bin"
}

@test "a git URL builds and installs" {
  need git
  git -C "$ROOT" rev-parse 2>/dev/null || skip "not a git checkout"
  # The working tree as it is, so that the test does not wait for a commit.
  mkdir repository
  (cd "$ROOT" && git ls-files -zco --exclude-standard | tar -c --null --ignore-failed-read -T -) | tar -xC repository
  git -C repository init -q
  git -C repository add -A
  git -C repository -c user.name=test -c user.email=test@example.invalid commit -qm test
  npm_install "git+file://$PWD/repository"
  does_main_job "$PWD/node_modules/.bin"
  runs_without_node node_modules/.bin/getopt
  has_working_harness node_modules/.bin
}
