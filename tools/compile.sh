#!/bin/sh
# Usage: compile.sh OUTPUT FLAVOUR [DIRECTORY]. Compiles the C there, or in build/c.
# `musl` and `system` name the libc, and honour CPPFLAGS, CFLAGS, LDFLAGS and LDLIBS.
# `checked` keeps symbols and the system's malloc, linked dynamically, so that valgrind sees every block.
# `sanitized` is the same with the compiler's own checks, and `sanitized-heap` has those on our allocator, and on the
# boxes that unions are on other processors.
# An architecture is a musl build by a cross compiler, which tools/install-cross-tools.sh provides.
set -eu
output=$1
flavour=$2
source=${3:-build/c}
compiler=${CC:-cc}
linked="statically with musl"
flags="${CPPFLAGS-} ${CFLAGS-} ${LDFLAGS-}"
libraries=${LDLIBS-}

# shellcheck disable=SC2046 # a list of words
set -- -O2 $(cat "$source/flags")
static='-static -fno-pie -no-pie -fno-stack-protector -fno-asynchronous-unwind-tables -ffunction-sections -fdata-sections'
# Most code runs once, so padding only adds to what must be fetched.
packed='-falign-functions=1 -falign-jumps=1 -falign-labels=1'
musl="$static $packed -Wl,--gc-sections,--build-id=none,-T,tools/static.ld"
# shellcheck disable=SC2086 # lists of words
case $flavour in
  checked | sanitized | sanitized-heap)
    flags='-O0 -DSYSTEM_MALLOC' libraries=
    [ "$flavour" != sanitized-heap ] || flags='-O0 -DBOXED_UNIONS'
    [ "$flavour" = checked ] || set -- "$@" -fsanitize=address,undefined -fno-pie -no-pie
    linked="dynamically with the system's libc"
    KEEP_SYMBOLS=1
    ;;
  system)
    mode=$(packaging/link-mode.sh $compiler $flags)
    linked="dynamically with the system's libc"
    if [ -n "$mode" ]; then
      [ "$(uname -s)" != Linux ] || mode="$static $packed -Wl,--gc-sections,-z,norelro,-z,noseparate-code"
      set -- "$@" $mode
      linked="statically with the system's libc"
      [ "$output" != dist/getopt ] || linked="$linked (with musl-gcc it is smaller and starts sooner)"
    fi
    ;;
  musl)
    compiler='musl-gcc'
    set -- "$@" $musl
    ;;
  x86_64 | aarch64 | armv7l)
    compiler=build/cross/$flavour/cc flags='' libraries=
    set -- "$@" $musl
    # AArch64 has the largest code. All of it is compiled for size, to keep it below 1.5 MB.
    [ "$flavour" != aarch64 ] || set -- "$@" -Os -fomit-frame-pointer
    ;;
  *)
    echo "LIBC is musl or system, not '$flavour'" >&2
    exit 2
    ;;
esac
case " $flags" in *' -g'*) KEEP_SYMBOLS=1 ;; esac
[ -n "${KEEP_SYMBOLS+set}" ] || [ "$(uname -s)" = Darwin ] || set -- "$@" -s

mkdir -p "${output%/*}"
# shellcheck disable=SC2086 # lists of words
$compiler "$@" $flags "$source/getopt.c" "$source/system.c" -lm $libraries -o "$output.new"
# By renaming, so that a script that is running the old file is not disturbed.
mv -f "$output.new" "$output"
echo "$output: linked $linked" >&2
