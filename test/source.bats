#!/usr/bin/env bats
load support/common

setup_file() {
  TARBALL=$ROOT/$(make -sC "$ROOT" source)
  export TARBALL
  # A machine with a compiler and the standard utilities, and no Node.
  mkdir "$BATS_FILE_TMPDIR/tools"
  for tool in make bmake cc gcc clang musl-gcc "$(cc -dumpmachine)-gcc" as ld sh awk cat chmod env find grep head \
    install ln mkdir mktemp rm rmdir sed uname; do
    if command -v "$tool" >/dev/null; then ln -s "$(command -v "$tool")" "$BATS_FILE_TMPDIR/tools"; fi
  done
}

# builds MAKE SETTING...: leaves a checked build installed below stage/opt/g.
builds() {
  need "$1"
  tar -xzf "$TARBALL" --strip-components=1
  run -0 env -i PATH="$BATS_FILE_TMPDIR/tools" "$@" all check install DESTDIR="$PWD/stage" PREFIX=/opt/g
  contains "$output" ' passed, 0 failed'
  [[ $output != *warning* ]]
  does_main_job "$PWD/stage/opt/g/bin"
  has_completions stage/opt/g/share
}

passes_the_cases() {
  local sample=(--sample 5)
  [[ ${TEST_ALL-} != 1 ]] || sample=()
  contains "$("$ROOT/bin/getopt-conformance" "${sample[@]}" --cases "$ROOT/test/cases" stage/opt/g/bin/getopt)" ' 0 failed'
}

@test "the source release builds without Node, takes the flags, and installs what a checkout does" {
  builds make CPPFLAGS='-MD -MF headers' CFLAGS='-O0 -g -Wall' LDFLAGS=-Wl,-Map=link.map
  run ! grep -q INTERP <(readelf -l getopt)
  grep -q 'DW_AT_producer.*-O0' <(readelf --debug-dump=info --dwarf-depth=1 getopt)
  [ -s headers ]
  [ -s link.map ]
  passes_the_cases
  make -sC "$ROOT" install DESTDIR="$PWD/from-checkout" PREFIX=/opt/g
  diff -r -x getopt -x getopt-ts -x getopts stage from-checkout
  # shellcheck disable=SC2088 # as zsh and dash pass it
  HOME=$PWD make -s uninstall DESTDIR='~/stage' PREFIX=/opt/g
  prints '' find stage ! -type d
}

@test "it links statically unless the toolchain cannot or the packager says otherwise" {
  mode=$ROOT/packaging/link-mode.sh
  prints -static "$mode" cc -g -O2 -fstack-protector-strong -Wl,-z,relro -no-pie
  for flag in -pie -Wl,-z,now,-pie -static-pie -fsanitize=address; do prints '' "$mode" cc -O2 "$flag"; done
  STATIC=no prints '' "$mode" cc
  prints '' "$mode" false
  STATIC=yes prints -static "$mode" false
  STATIC=0 fails 2 "STATIC is yes or no, not '0'" "$mode" cc
}

@test "the source release's TypeScript and generator give its C" {
  only_in_test_all
  tar -xzf "$TARBALL" --strip-components=1
  mv c released
  ln -s "$ROOT/node_modules" .
  make -s generate NODE="$ROOT/tools/node/node_modules/.bin/node"
  diff -r c released
}

@test "the self-test fails a program that is not getopt-ts" {
  fails 1 'FAILED: getopt -T' "$ROOT/packaging/source/check.sh" /bin/echo
}

@test "gcc and glibc, by BSD make" {
  only_in_test_all
  builds bmake CC=gcc STATIC=no CFLAGS=-Wall
  grep -q INTERP <(readelf -l getopt)
  passes_the_cases
}

@test "gcc and musl" {
  only_in_test_all
  need musl-gcc
  builds make CC=musl-gcc
  passes_the_cases
}

@test "clang and glibc, as strict C11" {
  only_in_test_all
  need clang
  builds make CC=clang CFLAGS='-O2 -std=c11 -Wall'
  passes_the_cases
}

@test "clang and musl" {
  only_in_test_all
  need clang musl-gcc
  musl=$(uname -m)-linux-musl
  builds make CC=clang CPPFLAGS="-nostdlibinc -isystem /usr/include/$musl" LDFLAGS="-static -B/usr/lib/$musl -L/usr/lib/$musl"
  run ! grep -q GLIBC getopt
  passes_the_cases
}

@test "FreeBSD's make hands a checkout's goals to GNU make" {
  need bmake
  printf '#!/bin/sh\necho "gmake $*"\n' >gmake
  chmod +x gmake
  PATH=$PWD:$PATH prints 'gmake ' bmake -f "$ROOT/BSDmakefile"
  PATH=$PWD:$PATH prints 'gmake demo test' bmake -f "$ROOT/BSDmakefile" demo test
}
