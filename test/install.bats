#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

@test "make install and uninstall honour PREFIX and DESTDIR" {
  make -sC "$ROOT" install DESTDIR="$PWD/a stage" PREFIX=/opt/g
  prefix="$PWD/a stage/opt/g"
  does_main_job "$prefix/bin"
  for file in man/man1/getopt.1 man/man1/getopts.1 man/man5/getopt-usage.5 bash-completion/completions/getopt \
    zsh/site-functions/_getopt doc/getopt-ts/examples/deploy.sh doc/getopt-ts/NOTICES; do
    [ -s "$prefix/share/$file" ]
  done
  make -sC "$ROOT" uninstall DESTDIR="$PWD/a stage" PREFIX=/opt/g
  prints '' find "a stage" ! -type d
}

@test "the installed getopts.sh works with no getopt-ts on PATH" {
  make -sC "$ROOT" install PREFIX="$PWD/prefix"
  PATH=${PATH#*:} in_shells v --verbose <<'SCRIPT'
set -eu
. ./prefix/share/getopt-ts/getopts.sh
getopts_long 'v(verbose)' opt "$@"
echo "$opt"
SCRIPT
}

@test "make dist leaves a tarball that works anywhere, and its checksum" {
  tarball=$(make -sC "$ROOT" dist)
  contains "$(cd "$ROOT/dist" && sha256sum -c SHA256SUMS)" "${tarball#dist/}: OK"
  tar -xzf "$ROOT/$tarball" --strip-components=1
  does_main_job "$PWD/bin"
  [ -s share/man/man1/getopt.1 ]
  PATH=$PWD/bin:${PATH#*:} prints a sh -c '. ./share/getopt-ts/getopts.sh; getopts_long a o -a; echo "$o"'
}

@test "the portable executable works under both names, with no Node on PATH" {
  mkdir bin
  cp "$ROOT/dist/getopt-portable" bin/getopt
  ln -s getopt bin/getopts
  does_main_job "$PWD/bin"
  prints ' -- -x' env PATH=/nowhere NODE_OPTIONS=--bogus bin/getopt -u -o '' -- -- -x
  contains "$(bin/getopts 'e:(env-file)' opt --env-file missing)" "OPTARG='missing'"
}
