#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

export TEXT='Usage: t [options] [<file>...]
  -v       Verbose
  -n <n>   Number [type: int]
  -x <g>   Exclude [repeat]'

@test "nothing leaks in from the environment, under set -u" {
  opt_v=9 opt_n=9 has_n=9 opt_x=9 arg_file=9 in_shells '0//0///0' <<'SCRIPT'
set -eu
eval "$(getopt --usage "$TEXT" -- "$@" || echo exit 2)"
echo "$opt_v/$opt_n/$has_n/$opt_x/$arg_file/$#"
SCRIPT
}

@test "after a mistake the script exits with 2 and no variable is set" {
  in_shells "t: invalid value 'x' for -n: expected an integer
Try 't --help' for more information.
2 unset" -v -n x <<'SCRIPT'
(trap 'echo "$? ${opt_v-unset}"' EXIT; eval "$(getopt --usage "$TEXT" -- "$@" || echo exit 2)"; echo went on) || :
SCRIPT
}

@test "after a fault in the text the script exits with 70" {
  fails 70 'getopt: line 3: -v is declared twice' \
    sh -c 'eval "$(getopt --usage "$0" -- || echo exit 2)"; exit 0' $'Usage: t\n -v  A\n -v  B'
}

@test "--help prints the text and ends the script" {
  in_shells "$TEXT" --help <<'SCRIPT'
eval "$(getopt --usage "$TEXT" -- "$@" || echo exit 2)"
echo went on
SCRIPT
}

@test "arrays are right when empty, full, and assigned again" {
  for pair in bash:bash zsh:zsh ksh:ksh mksh:ksh; do
    SHELLS=${pair%:*} in_shells '2<a b><>0' "${pair#*:}" <<'SCRIPT'
set -u
shell=$1
eval "$(getopt --usage "$TEXT" -s "$shell" -- -x 'a b' -x '')"
printf %s "${#opt_x[@]}"; printf '<%s>' "${opt_x[@]}"
eval "$(getopt --usage "$TEXT" -s "$shell" --)"
echo "${#opt_x[@]}"
SCRIPT
  done
}

@test "--local keeps variables inside the function, and returns" {
  for pair in 'bash dash ksh mksh busybox zsh:sh' bash:bash zsh:zsh 'ksh mksh:ksh'; do
    SHELLS=${pair%:*} in_shells '1 0 [2] outer outer' "${pair#*:}" <<'SCRIPT'
shell=$1 opt_v=outer opt_x=outer
body='eval "$(getopt --usage "$TEXT" --local -s "$shell" -- "$@" 2>/dev/null || echo return 2)"; printf "%s " "$opt_v"'
case ${KSH_VERSION-} in *93*) eval "function f { $body; }" ;; *) eval "f() { $body; }" ;; esac
f -v -x a; f; f -z
echo "[$?] $opt_v $opt_x"
SCRIPT
  done
}

# write_tool PATH LINE...: a script that does these before it parses.
write_tool() {
  mkdir -p "$(dirname "$1")"
  printf '%s\n' '#!/bin/sh' '## Usage: $0 <x>' "${@:2}" 'parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"' \
    'echo "$arg_x"' >"$1"
}

@test "a script that the shell found on PATH is found there, and \$0 is its name" {
  write_tool bin/tool
  PATH=$PWD/bin:$PATH prints a bash tool a
  prints 'Usage: tool <x>' bash bin/tool --help
  fails 2 "Try 'tool --help'" bash bin/tool
}

@test "where \$0 is no file, the message names the cause and the way out" {
  write_tool ./tool
  for shell in bash /bin/sh; do fails 70 'A script that is piped to a shell' "$shell" -s a <tool; done
  write_tool ./moved 'cd /'
  fails 70 'call getopt before the cd' sh ./moved a
  printf '#!/bin/sh\nusage() { cat <<END\nUsage: t\nEND\n}\n' >here
  fails 70 '--usage "$(usage)"' getopt --usage-file here --
  need zsh
  write_tool ./inside 'main() {'
  echo '}; main "$@"' >>inside
  fails 70 'write "$ZSH_ARGZERO"' zsh inside a
  sed -i 's/"\$0"/"$ZSH_ARGZERO"/' inside
  prints a zsh inside a
}

@test "a sourced file, which has no #!, is parsed by its own text" {
  printf '%s\n' '## Usage: library <y>' 'eval "$(getopt --usage-file "${BASH_SOURCE:-$0}" -- "$@")"; echo "$arg_y"' >library
  write_tool ./tool '. ./library inner'
  contains "$(bash tool outer)" inner
}

@test "the form with one fork stops the script if getopt is missing or is util-linux's" {
  write_tool ./tool
  run -127 env PATH=/nowhere /bin/sh tool a
  [[ $("$REFERENCE" -V) != *work-alike* ]] || skip "util-linux's getopt is not installed"
  mkdir other && ln -s "$REFERENCE" other/getopt
  fails 2 'unrecognized option' env PATH="$PWD/other" /bin/sh tool ';touch ran'
  [ ! -e ran ]
}

@test "with --strict first, so does a getopt that takes its first word for an optstring" {
  [[ $("$REFERENCE" -V) != *work-alike* ]] || skip "util-linux's getopt is not installed"
  mkdir other && ln -s "$REFERENCE" other/getopt
  fails 1 --usage-file env GETOPT_COMPATIBLE=1 PATH="$PWD/other" /bin/sh "$ROOT/examples/deploy.sh" ';:>ran'
  [ ! -e ran ]
  GETOPT_COMPATIBLE=1 prints 'rsync --port=22 --backup -- ;:>ran::deploy' "$ROOT/examples/deploy.sh" -mfast ';:>ran'
}
