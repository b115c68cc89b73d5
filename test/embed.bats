#!/usr/bin/env bats
# shellcheck disable=SC2016,SC2094 # shell code is the data here, and a script is both read and named
load support/common

CALL='parsed=$(getopt --usage-file "$0" --strict -- "$@") || exit; eval "$parsed"'

# write_tool CALL...: a script with these lines for its call.
write_tool() {
  printf '%s\n' '#!/bin/sh' '## Usage: $0 [options] <host> [<file>...]' '##   -p, --port <n>  Port [range: 1..99] [default: 22]' \
    '## # END getopt --embed' 'set -eu' "$@" 'echo "$arg_host:$opt_port $#"' >tool
  chmod 750 tool
}

@test "an embedded script runs in every shell with nothing on PATH, also piped and sourced" {
  write_tool "$CALL"
  prints '' getopt --embed tool
  for shell in bash dash ksh mksh zsh yash; do
    need "$shell"
    shell=$(command -v "$shell")
    prints 'web:8 2' env PATH=/nowhere "$shell" tool web --po 08 "it's"
    prints 'web:22 1' env PATH=/nowhere "$shell" -s web <tool
    prints 'web:22 1' env PATH=/nowhere "$shell" -c '. ./tool' sh web
    fails 2 $'tool: missing operand <host>\nTry \'tool --help' env PATH=/nowhere "$shell" tool
    contains "$(PATH=/nowhere "$shell" tool -h)" '# END getopt --embed'
  done
}

@test "it leaves only the script's variables, and none after a mistake" {
  getopt --usage $'Usage: t (add | rm) [-x X]... (<k> <v>)...' --strict --emit parser >parser
  prints $'arg_k\narg_v\ncmd\nhas_x\nopt_x' bash -c '
    names() { compgen -v -A function | grep -vx "before\|BASH_.*\|PIPESTATUS" | sort; }
    before=$(names); . ./parser; comm -13 <(echo "$before") <(names)' bash add a b c d
  getopt --usage 'Usage: t [-v] [-o F]' --emit parser >parser
  in_shells '2 unset unset' -v -o f -z <<'SCRIPT'
(trap 'echo "$? ${opt_v-unset} ${has_o-unset}"' EXIT; . ./parser 2>/dev/null; echo went on) || :
SCRIPT
}

@test "a value that fails its check never reaches an integer variable" {
  getopt --usage $'Usage: t [options] [<n>]\n  <n>  N [type: int]\n  -p <n>  P [type: int] [default: 22] [env: PORT]
  -l <n>  L [choices: 1, 2]\n  -r <n>  R [range: 1..9]' --emit parser >parser
  for option in -p -l -r --; do
    for value in 'a[$(touch ran)]' 80x; do
      SHELLS='bash ksh mksh zsh' in_shells '2 1' "$option" "$value" <<'SCRIPT'
(typeset -i opt_p opt_l opt_r arg_n; . ./parser; echo went on) 2>message
echo "$? $(grep -c 'invalid value' message)"
SCRIPT
    done
  done
  PORT='a[$(touch ran)]' fails 2 'from $PORT' bash -c 'declare -i opt_p; . ./parser'
  [ ! -e ran ]
}

@test "the script's options, IFS and functions change nothing, and stay" {
  getopt --usage $'Usage: t [-rv] [options]\n  -m <m>  M [choices: fast, ~]\n  -x <f>  X [range: 0..1.5]\n# it\'s' --emit parser >parser
  SHELLS=bash in_shells $'t: invalid option -- \'R\'\nt: invalid value \'FAST\'\n1 * on' <<'SCRIPT'
shopt -s nocasematch
IFS='*'
(set -- -R; . ./parser) 2>&1 | head -n 1
(set -- -m FAST; . ./parser) 2>&1 | grep -o ".*'FAST'"
set -- -v; . ./parser
shopt -q nocasematch && echo "$opt_v $IFS on"
SCRIPT
  SHELLS=zsh in_shells $'# it\'s\n~ on' <<'SCRIPT'
setopt glob_subst rc_quotes warn_create_global
(set -- -h; . ./parser) | tail -n 1
set -- -m '~'; . ./parser
[[ -o glob_subst && -o warn_create_global && ! -o posix_builtins ]] && echo "$opt_m on"
SCRIPT
  in_shells $'1.5\n# it\'s' <<'SCRIPT'
test() { echo called; }; print() { test; }; printf() { test; }; true() { test; }; false() { test; }
set -- -x 1.5; . ./parser; echo "$opt_x"
(set -- -h; . ./parser) | tail -n 1
SCRIPT
}

@test "it works in a trap, after a failure" {
  getopt --usage $'Usage: t (add | rm) [options] <x>\n  -one  O\n  -v  V' --strict --emit parser >parser
  in_shells 'add 1 1' <<'SCRIPT'
parse() { . ./parser; echo "$cmd $opt_one $opt_v"; exit 0; }
trap 'parse add -one -v x' EXIT
exit 3
SCRIPT
}

@test "with --local a mistake returns, and leaves nothing" {
  printf '%s\n' 'f() {' "  eval \"\$(getopt --usage 'Usage: f [-v]" "  -n N  Number' \\" '    --local -s bash -- "$@" || echo return 2)"' \
    '  echo "$opt_v $opt_n"' '}' 'f -vn1; f -z 2>/dev/null; echo "$? ${opt_v-unset} $(compgen -v -A function _g)"' >library
  getopt --embed library
  prints $'1 1\n2 unset ' env PATH=/nowhere "$BASH" library
  prints '' getopt --embed library --check
}

@test "the script passes ShellCheck, which still checks the rest of it" {
  need shellcheck
  write_tool "$CALL"
  getopt --embed tool
  prints '' shellcheck tool
  same "$(shellcheck -o all -f gcc tool | grep -v "^tool:$(wc -l <tool):")" ''
  printf '%s\n' '#!/bin/sh' '## Usage: t [-v]' "$CALL" 'unused=1; echo "$opt_w"' >other
  getopt --embed other
  fails 1 SC2034 shellcheck other
  fails 1 SC2154 shellcheck other
}

@test "only the call changes, the markers keep it, and a second run changes nothing" {
  for call in "$CALL" 'eval "$(getopt --usage-file=$0 -- "$@")"' '  eval "$(getopt --usage-file "$0" -- "$@" || echo exit 2)"  # why' \
    $'args="$(/usr/bin/getopt --usage-file="${BASH_SOURCE:-$0}" \\\n  -- "$@")" || exit $?\neval "$args"'; do
    write_tool "$call"
    printf 'exit\n\0\xff no newline' >>tool
    cp tool original
    getopt --embed tool
    cmp <(sed '/^ *# BEGIN getopt/,/^ *# END getopt/d' tool) <(grep -avxF -- "$call" original | head -c -1)
    same "$(sed -n 's/# BEGIN getopt --embed: //p; s/^# | //p' tool)" "$call"
    inode=$(ls -i tool)
    cp tool once
    getopt --embed tool
    cmp tool once
    same "$(ls -i tool)" "$inode"
    prints 'web:22 1' ./tool web
  done
}

@test "--check tells a missing or stale parser, and writes nothing" {
  write_tool "$CALL"
  cp tool original
  fails 1 'missing or stale' getopt --embed tool --check
  cmp tool original
  getopt --embed tool
  prints '' getopt --embed tool --check
  sed -i 's/^## \(.*\)default: 22/## \1default: 23/' tool
  fails 1 'missing or stale' getopt --embed tool --check
  getopt --embed tool
  prints 'web:23 1' ./tool web
}

@test "the mode, the owner and a symbolic link stay; a hard link is not parted" {
  write_tool "$CALL"
  [ "$(id -u)" != 0 ] || chown 65534:65534 tool
  before=$(stat -c '%a %u %g' tool)
  ln -s tool link
  ln tool twin
  fails 70 'it has hard links' getopt --embed link
  rm twin
  getopt --embed link
  [ -L link ]
  same "$(stat -c '%a %u %g' tool)" "$before"
  grep -q '^# BEGIN' tool
}

@test "after a failed write the script is as it was" {
  write_tool "$CALL"
  cp tool original
  fails 70 'cannot be written: File too large' bash -c 'trap "" XFSZ; ulimit -f 1; getopt --embed tool'
  cmp tool original
  prints $'original\ntool' ls -A
}

@test "a call that cannot be replaced is refused by name, and never run" {
  while IFS=@ read -r message call; do
    write_tool "$call"
    cp tool original
    fails 70 "$message" getopt --embed tool
    cmp tool original
  done <<'CALLS'
line 6: "$(touch ran)" is only known when the script runs@eval "$(getopt --usage "$(touch ran)" -- "$@")"
line 6: $flags is only known when the script runs@eval "$(getopt --usage-file "$0" $flags -- "$@")"
give the call a line of its own@true | eval "$(getopt --usage-file "$0" -- "$@")"
the embedded parser has no end@# BEGIN getopt --embed: eval "$(getopt --usage-file "$0" -- "$@")"
no getopt line@: none
CALLS
  write_tool 'eval "$(getopt --usage-file "$0" -- -p1 "$@")"'
  fails 70 'ends in -- "$@"' getopt --embed tool
  [ ! -e ran ]
}

@test "--check and --emit take the flags of the script's own line, embedded or not" {
  write_tool 'eval "$(getopt --usage-file "$0" -s bash --prefix my_ -- "$@")"'
  contains "$(getopt --usage-file tool --check)" my_opt_port
  getopt --embed tool
  contains "$(getopt --usage-file tool --emit json)" '"shell": "bash"'
  fails 2 "the script's getopt line does not have --strict" getopt --usage-file tool --strict --check
  fails 2 'no other arguments' getopt --usage-file tool --check -- web
  fails 2 "unknown kind 'yaml'" getopt --usage-file tool --emit yaml
}

@test "--check warns of ## lines that look like help and are not read" {
  printf '%s\n' '#!/bin/sh' '## Usage: t <a>' '' '##   -p <n>  Port' >parted
  fails 1 'parted:2: warning: the help text ends here, so line 4 is not read; start the empty' getopt --usage-file parted --check
  printf '%s\n' '#!/bin/sh' '## Usage: up <a>' ':' '## Usage: down <b>' >two
  fails 1 'line 4 is not read; if it is the help of a command, add --dispatch' getopt --usage-file two --check
  printf '%s\n' '#!/bin/sh' '## Usage: up <a>' ':' '## -x  is for later' >comment
  getopt --usage-file comment --check
}
