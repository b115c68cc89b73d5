#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

@test "make install and uninstall honour PREFIX and DESTDIR" {
  make -sC "$ROOT" install DESTDIR="$PWD/a stage" PREFIX=/opt/g
  prefix="$PWD/a stage/opt/g"
  does_main_job "$prefix/bin"
  has_completions "$prefix/share"
  for file in man/man1/{getopt,getopt-ts,getopts}.1 man/man5/getopt-{usage,json}.5 zsh/site-functions/_getopt \
    doc/getopt-ts/examples/deploy.sh doc/getopt-ts/NOTICES; do
    [ -s "$prefix/share/$file" ]
  done
  make -sC "$ROOT" uninstall DESTDIR="$PWD/a stage" PREFIX=/opt/g
  prints '' find "a stage" ! -type d
}

# shellcheck disable=SC2088 # as zsh and dash pass it
@test "a tilde that the shell has left in a directory is a home directory" {
  mkdir home
  set -- PREFIX='~/.local' MANDIR='~/my man' FISH_COMPLETIONS='~'
  HOME=$PWD/home make -sC "$ROOT" install "$@"
  does_main_job "$PWD/home/.local/bin"
  [ -s 'home/my man/man1/getopt.1' ]
  [ -s home/getopt.fish ]
  HOME=$PWD/home make -sC "$ROOT" uninstall "$@"
  prints '' find home ! -type d

  HOME=$PWD/home make -sC "$ROOT" install DESTDIR='~/stage' PREFIX='~root/a~'
  root_home=~root
  [ -x "home/stage$root_home/a~/bin/getopt" ]
  fails 2 '~no-such-user is no home directory' make -sC "$ROOT" install DESTDIR="$PWD/" PREFIX='~no-such-user/x'
  fails 2 '~a b is no home directory' make -sC "$ROOT" uninstall DESTDIR="$PWD/" PREFIX='~a b'
  [ ! -e "$ROOT/~" ]
}

@test "a checkout's build takes the flags" {
  cd "$ROOT"
  for libc in system $(command -v musl-gcc >/dev/null && echo musl); do
    built=$BATS_TEST_TMPDIR/$libc
    CPPFLAGS="-MD -MF $built.d" CFLAGS='-O0 -g' LDFLAGS="-Wl,-Map=$built.map" tools/compile.sh "$built" "$libc" build/probe/c
    grep -q 'DW_AT_producer.*-O0' <(readelf --debug-dump=info --dwarf-depth=1 "$built")
    [ -s "$built.d" ]
    [ -s "$built.map" ]
    prints 'No such file or directory' "$built" errno 2
  done
}

@test "the installed getopt.sh and getopts.sh work with no getopt-ts on PATH" {
  make -sC "$ROOT" install PREFIX="$PWD/prefix"
  PATH=${PATH#*:} in_shells v --verbose <<'SCRIPT'
set -eu
. ./prefix/share/getopt-ts/getopt.sh
. ./prefix/share/getopt-ts/getopts.sh
eval "set -- $(PATH=/nonexistent; getopt -o '' -l verbose -- "$@")"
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
  has_completions share
  PATH=$PWD/bin:${PATH#*:} prints a sh -c '. ./share/getopt-ts/getopts.sh; getopts_long a o -a; echo "$o"'
}

@test "the portable executable works under all three names, with no Node on PATH" {
  mkdir bin
  cp "$ROOT/dist/getopt-portable" bin/getopt
  ln -s getopt bin/getopts
  ln -s getopt bin/getopt-ts
  does_main_job "$PWD/bin"
  prints ' -- -x' env PATH=/nowhere NODE_OPTIONS=--bogus bin/getopt -u -o '' -- -- -x
  contains "$(bin/getopts 'e:(env-file)' opt --env-file missing)" "OPTARG='missing'"
}
