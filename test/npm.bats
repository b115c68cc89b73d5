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
  diff -r node_modules/getopt-ts/share/completions "$ROOT/share/completions"
}

@test "npx runs getopt-ts from the package, without installing it in the project" {
  # shellcheck disable=SC2016 # shell code is the data here
  echo 'while getopts ab o; do case $o in a) ;; esac; done' >buggy.sh
  cp "$BATS_FILE_TMPDIR"/*.tgz package.tgz
  PATH=${PATH#"$PROGRAMS:"} fails 1 'buggy.sh:1: warning: -b ' \
    npx --yes --offline --cache "$PWD/cache" file:package.tgz --check .
}

@test "under --ignore-scripts the launcher runs the native build, through any link" {
  npm_install --ignore-scripts --global --prefix "$PWD/global" "$BATS_FILE_TMPDIR"/*.tgz
  does_main_job "$PWD/global/bin"
  runs_without_node global/bin/getopt
  ln -s global/bin/getopt linked
  runs_without_node ./linked
  fails 2 'run getopts instead' ./linked --getopts a opt -a
}

# install_without_fit COMPILER: as on a platform that the package has no executable for.
install_without_fit() {
  npm_install --ignore-scripts "$BATS_FILE_TMPDIR"/*.tgz
  mv node_modules/getopt-ts/dist/native/* node_modules/getopt-ts/dist/native/Other-platform
  CC=$1 run -0 node node_modules/getopt-ts/tools/postinstall.js
}

@test "without a native build for the platform or a compiler, the launcher runs the bundle" {
  install_without_fit no-such-compiler
  contains "$output" 'it runs on Node'
  does_main_job "$PWD/node_modules/.bin"
}

@test "with a compiler the install script builds the source" {
  if [[ ${TEST_ALL-} == 1 ]]; then
    # The last -O wins, and this one is quick.
    echo 'exec cc "$@" -O0' >compiler
  else
    # source.bats compiles the same C, so this only reads it, and hands over the executable that we have.
    cat >compiler <<'SCRIPT'
cc "$@" -fsyntax-only || exit
until [ "$1" = -o ]; do shift; done
cp "$ROOT/dist/getopt" "$2"
SCRIPT
  fi
  install_without_fit "sh $PWD/compiler"
  does_main_job "$PWD/node_modules/.bin"
  runs_without_node node_modules/.bin/getopt
  cmp node_modules/.bin/getopt node_modules/getopt-ts/dist/native/"$(uname -s)-$(uname -m)"/getopt
}

@test "a build that fails its self-test is not used" {
  cat >compiler <<'SCRIPT'
until [ "$1" = -o ]; do shift; done
printf '#!/bin/sh\nexit 4\n' >"$2"
chmod +x "$2"
SCRIPT
  install_without_fit "sh $PWD/compiler"
  contains "$output" 'it runs on Node'
  does_main_job "$PWD/node_modules/.bin"
}

@test "a git URL builds and installs" {
  only_in_test_all
  copy_checkout repository
  git -C repository init -q
  git -C repository add -A
  git -C repository -c user.name=test -c user.email=test@example.invalid commit -qm test
  npm_install "git+file://$PWD/repository"
  does_main_job "$PWD/node_modules/.bin"
  runs_without_node node_modules/.bin/getopt
  has_working_harness node_modules/.bin
}
