#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
# --embed on classic calls, and on a line that loads getopts.sh.
load support/common

CALL='parsed=$(getopt -o vf: -l verbose,file: -n t -- "$@") || exit; eval set -- "$parsed"; echo "$*"'
LOOP='while getopts_long "v(verbose)" opt "$@"; do echo "$opt"; done'
BEGIN='# BEGIN getopt --embed: the function getopt'

write_tool() {
  printf '%s\n' '#!/bin/sh' "$@" >tool
}

outside_blocks() {
  sed '/^ *# BEGIN getopt --embed/,/^ *# END getopt --embed/d' tool
}

# embeds LINE: the block comes before this line, and is all that is new.
embeds() {
  local before
  before=$(<tool)
  fails 1 'the embedded function is missing or stale' getopt --embed --check tool
  prints '' getopt --embed tool
  same "$(outside_blocks)" "$before"
  same "$(grep -c "$BEGIN" tool)" 1
  same "$(sed -n '/^# END getopt/{n;p;}' tool)" "$1"
  prints '' getopt --embed --check tool
}

# runs_alone EXPECTED ARGUMENT...: with a getopt on PATH that always fails.
runs_alone() {
  mkdir -p failing
  printf '#!/bin/sh\nexit 99\n' >failing/getopt
  chmod +x failing/getopt
  PATH=$PWD/failing:$PATH in_shells "$@" <tool
}

@test "a classic call gets the function once, and its options can then change" {
  write_tool 'set -eu' '' '# Parse' "$CALL" 'again() { getopt -Q -o a -- -a; }' again
  embeds '# Parse'
  sed -i 's/verbose,file:/&,new/' tool
  prints '' getopt --embed --check tool
  runs_alone "--verbose --file it's --new -- x" x --verb --file="it's" --new
}

@test "the function goes to the top level, before a probe, and below the file's heading" {
  write_tool '# A heading' 'main() {' "  $CALL" '}' 'main "$@"'
  embeds 'main() {'
  write_tool : '  a=1; command -v getopt >/dev/null || exit' "$CALL"
  embeds '  a=1; command -v getopt >/dev/null || exit'
  write_tool 'cat <<E' '# text' E "if :; then :" "fi; $CALL"
  embeds 'if :; then :'
  write_tool : 'GETOPT=${GETOPT:-getopt}' '"$GETOPT" -o a -- "$@"'
  embeds 'GETOPT=${GETOPT:-getopt}'
  runs_alone ' -a --' -a
}

@test "a function that is stale, or below a new call, is put right" {
  write_tool : "$CALL"
  getopt --embed tool
  cp tool fresh
  sed -i 's/exit 4/exit 5/' tool
  fails 1 'stale' getopt --embed --check tool
  prints '' getopt --embed tool
  cmp tool fresh
  sed -i '2s/.*/getopt -T/' tool
  prints '' getopt --embed tool
  same "$(sed -n 2p tool)" "$BEGIN"
  same "$(outside_blocks)" "$(printf '%s\n' '#!/bin/sh' 'getopt -T' "$CALL")"
  sed -i '/^# END/d' tool
  fails 70 'line 2: the embedded block has no end' getopt --embed tool
}

@test "a call that would bypass the embedded function is named by its line" {
  local call
  for call in /usr/bin/getopt 'command getopt' 'env A=1 getopt' gnu-getopt '"$GETOPT"' '$(which getopt)'; do
    write_tool "$CALL" "x=\$($call -o a -- \"\$@\")"
    run -1 getopt --embed tool
    contains "$output" "tool: line $(wc -l <tool): $call "
    contains "$output" 'bypass the embedded function'
    grep -q "$BEGIN" tool
  done
  write_tool 'cmd=/opt/getopt' "$CALL"
  fails 1 'line 2: a call through cmd=/opt/getopt would bypass' getopt --embed tool
}

@test "a script that the function would break, or not help, is left as it is" {
  local line text
  while IFS=@ read -r text line; do
    write_tool "$line"
    cp tool before
    fails 1 "line 2: $text" getopt --embed tool
    cmp tool before
  done <<EOF
the embedded function would not support --keep-unknown@getopt -n "\$0" --keep-unknown -o a --; ${CALL//\$@/x}
the script has a function getopt of its own@getopt() { :; }; getopt -o a --
/usr/bin/getopt would bypass@/usr/bin/getopt -o a --
EOF
  printf '%s\n' '#!/bin/tcsh' 'getopt -o a -- $argv' >tool
  fails 70 'tcsh cannot run' getopt --embed tool
}

@test "our flags are only ours before the arguments" {
  write_tool 'getopt -n --joined -o "" -l joined -- --joined'
  embeds 'getopt -n --joined -o "" -l joined -- --joined'
}

@test "a line that loads getopts.sh becomes that file" {
  local line
  for line in '. /usr/share/getopt-ts/getopts.sh' 'source "$(dirname "$0")/getopts.sh" || exit' \
    'eval "$(getopt --init)" # long options' '  . ./getopts.sh || . /opt/getopts.sh'; do
    write_tool "$line" "$LOOP"
    fails 1 stale getopt --embed --check tool
    prints '' getopt --embed tool
    same "$(outside_blocks)" "#!/bin/sh"$'\n'"$LOOP"
    prints '' getopt --embed --check tool
    runs_alone v --verb
  done
  write_tool '[ -f getopts.sh ] && . ./getopts.sh' "$LOOP"
  fails 1 'line 2: to have getopts.sh embedded' getopt --embed tool
  write_tool '. ./getopts.sh' 'their_own_function "$@"'
  fails 70 'no getopt line' getopt --embed tool
}

@test "a parser and both functions share a script" {
  write_tool '## Usage: t [-v]' 'eval "$(getopt --init)"' "$LOOP" "($CALL)" \
    'parsed=$(getopt --usage-file "$0" -- "$@") || exit; eval "$parsed"' 'echo "$opt_v"'
  prints '' getopt --embed tool
  same "$(grep -c '^# BEGIN' tool)" 3
  prints '' getopt --embed --check tool
  runs_alone $'v\n-v --\n1' -v
}

@test "the blocks are quiet under ShellCheck and git, and the function's is at most 16 kB" {
  need shellcheck git
  local shell
  for shell in sh bash; do
    printf '%s\n' "#!/bin/$shell" '  . /usr/share/getopt-ts/getopts.sh' 'getopt -o a -- "$@"' >tool
    getopt --embed tool
    prints '' shellcheck -o all tool
    run git diff --no-index --check /dev/null tool
    same "$output" ''
  done
  (($(sed -n "/^$BEGIN/,/^# END/p" tool | wc -c) <= 16000))
}

@test "the functions that version 0.1.0 embedded still run, and are refreshed" {
  cp "$ROOT/test/data/functions-0.1.0.sh" tool
  runs_alone $'v\n-v --' -v
  fails 1 'the embedded function is missing or stale' getopt --embed --check tool
  prints '' getopt --embed tool
  runs_alone $'v\n-v --' -v
  mv tool refreshed
  write_tool '. /usr/share/getopt-ts/getopts.sh' "$LOOP" "$CALL"
  getopt --embed tool
  cmp tool refreshed
}
