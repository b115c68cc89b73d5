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
