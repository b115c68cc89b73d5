#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

@test "hostile words come back through eval in every shell" {
  in_shells $'<-a><it\'s><--b><$(touch ran)\n><--><`touch ran`><><\xff\\><*>' \
    '`touch ran`' -a "it's" '' --b $'$(touch ran)\n' $'\xff\\' '*' <<'SCRIPT'
eval set -- "$(getopt -o a: -l b: -- "$@")"
printf '<%s>' "$@"
SCRIPT
  [ ! -e ran ]
}

@test "tcsh reads the quoting that is meant for it" {
  SHELLS=tcsh in_shells "<-a><it's  big!><--><x y>" -a "it's  big!" 'x y' <<'SCRIPT'
set parsed=(`getopt -s tcsh -o a: -- $argv:q`)
eval set argv=\($parsed:q\)
printf '<%s>' $argv:q
SCRIPT
}

@test "--version has the words that scripts look for, and the package's version" {
  version=$(node -p "require('$ROOT/package.json').version")
  prints "getopt from util-linux 2.42 work-alike: getopt (enhanced) from getopt-ts $version, compatible with util-linux 2.42" \
    getopt --version
  prints 2.42 sh -c 'getopt --version | cut -d " " -f 4'
  prints 2.42 sh -c 'getopt --version | grep -oE "[0-9][0-9.]*" | head -n 1'
}

@test "a closed standard output is excused as util-linux excuses it" {
  prints '' bash -c 'getopt -o a -- -a >&-'
  fails 3 'getopt: write error' bash -c 'getopt -o a -- {1..5000} >&-'
}

@test "a file that fills up part of the way is a write error" {
  fails 3 'getopt: write error: File too large' bash -c 'trap "" XFSZ; ulimit -f 1; getopt -o a -- {1..300} >out'
  same "$(wc -c <out)" 1024
}

@test "gigabytes of output take no memory" {
  name=$(printf '%0100000d' 0)
  mapfile -t uses < <(yes -- --0 | head -n 20000)
  prints $((20000 * 100003 + 4)) bash -c 'ulimit -v 100000; getopt "$@" | wc -c' - -o '' -l "$name" -- "${uses[@]}"
}

@test "the executable is static, and with musl at most 1.5 MB" {
  [[ -e $ROOT/build/libc-musl ]] || skip "not built with musl"
  (($(wc -c <"$ROOT/dist/getopt") <= 1500000))
  run ! ldd "$ROOT/dist/getopt"
}

@test "every flag in --help is in the man page and the completions" {
  mapfile -t flags < <(getopt --help | grep -E '^ +-' | grep -oE -- '--[a-z-]+ ')
  ((${#flags[@]} >= 23))
  for flag in "${flags[@]% }"; do
    grep -qE -- "Fl ${flag#-}( |$)" "$ROOT/man/getopt.1"
    for file in getopt.bash _getopt getopt.fish; do grep -qF -- "'$flag'" "$ROOT/share/completions/$file"; done
  done
}
