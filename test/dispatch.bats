#!/usr/bin/env bats
# shellcheck disable=SC2016
load support/common

LINE='parsed=$(getopt --strict --dispatch --usage-file "$0" -- "$@") || exit; eval "$parsed"'

# Writes ./t from standard input and the getopt line, and ./e with the parser embedded.
tool() {
  printf '%s\n' '#!/bin/bash' "$(cat)" "$LINE" >t
  chmod +x t
  cp t e
  getopt --embed e
}

# MESSAGE: the script on standard input has this fault.
refused() {
  printf '%s\n' '#!/bin/sh' "$(cat)" "$LINE" >t
  run -70 getopt --usage-file t --check
  contains "$output" "$1"
}

@test "the function gets the operands, gives the status, and runs under set -e" {
  tool <<'END'
set -e
declare -i opt_n
## Usage: t get [-n N] <file>...
##   -n N  Tries [type: int]
fetch() { echo "$cmd $opt_n $# $1 [$(compgen -v _g_)$(compgen -A function _g_)]"; return 3; }
## Usage: t cache clear
# shellcheck disable=SC2317
function cache:clear
{ false; echo not reached; }
END
  for shell in bash "${MORE_SHELLS:-bash}"; do
    for script in t e; do
      run -3 "${shell%% *}" "$script" get 'a b' -n 010 c
      [ "$output" = 'get 10 2 a b []' ]
      run -1 "${shell%% *}" "$script" cache clear
      [ "$output" = '' ]
    done
  done
  getopt --embed --check e
}

@test "help lists the commands and what a command inherits" {
  tool <<'END'
## Usage: t [-q] <command>
##   -H, --host <h>  Where,
##                   and so on
##   --old  Old [hidden]

## Fetch files. All of them.
## Usage: t get <file>
fetch() { :; }
## Usage: t cache clear
## Forget it.
clear() { :; }
## Usage: t debug
## Look inside. [hidden]
debug() { echo inside; }
END
  inherited=$'\n\nGlobal options:\n  -H, --host <h>  Where,\n                  and so on\n  -q'
  for script in ./t ./e; do
    contains "$($script -h)" $'so on\n\nCommands:\n  get           Fetch files\n  cache clear   Forget it'
    [[ $($script -h) != *debug* ]]
    prints $'Fetch files. All of them.\nUsage: t get <file>'"$inherited" $script get -h
    prints $'Usage: t cache <command>\n\nCommands:\n  clear   Forget it'"$inherited" $script help cache
    prints inside $script debug
  done
}

@test "a parent's function serves when no command follows; a list gives aliases" {
  tool <<'END'
## Usage: t [<command>]
## Commands:
##   remote, r   Manage them
status() { echo status; }
## Usage: t remote [-v]
show() { echo "show $opt_v"; }
## Usage: t remote add <name>
add() { echo "add $1"; }
## Usage: t service start
##        t service stop
service() { echo "$cmd"; }
END
  for script in ./t ./e; do
    prints status $script
    prints 'show 1' $script r -v
    prints 'add x' $script r add x
    prints 'service stop' $script service stop
    contains "$($script -h)" $'Other commands:\n  service'
  done
}

@test "here-documents are passed over, and what only looks like one is not" {
  tool <<'END'
## Usage: t a
a() {
  cat <<-'ONE' 3<<TWO
## Usage: t b
b() { :; }
	ONE
## Usage: other
TWO
}
: "<<EOF" $((1 << 2)) <<<EOF # <<EOF
## Usage: t c
c() { cat <<EOF; }
c
EOF
END
  prints c ./t c
  fails 2 "t: unknown command 'b': expected one of a, c" ./t b
}

@test "comments may come between a command's help and its function" {
  tool <<'END'
## Usage: t get <file>
# TODO: retry
  ### Banner
# shellcheck disable=SC2317
fetch() { echo "fetch $1"; }
## Usage: t remote
# TODO: sort them
show() { echo show; }
## Usage: t remote add
add() { :; }
END
  getopt --check -q t
  for script in ./t ./e; do
    prints 'fetch x' $script get x
    prints show $script remote
  done
}

@test "a helper with a comment of its own is not called for the program, and --check says so" {
  tool <<<$'## Usage: t [<command>]\n# Prints a message.\nsay() { echo said; }\n## Usage: t a\na() { :; }'
  prints '' ./t
  prints '' ./e
  fails 1 "t:2: warning: say is not called for 't', because a comment comes between them" getopt --check -q t
}

@test "a comment does not lead a command to a function of the embedded parser" {
  tool <<<$'## Usage: t a b\nb() { :; }\n## Usage: t a\n# TODO: say more'
  getopt --check -q e
  getopt --embed --check e
}

@test "--check says so when a string has a usage line" {
  tool <<<$'## Usage: t a\na() { echo "\n## Usage: t b\nb() { :; }"; }'
  fails 1 't:4: warning: this line is inside a string' getopt --check -q t
  fails 1 'e:4: warning: this line is inside a string' getopt --check -q e
  refused 't:4: error: this line is inside a string' <<<$'## Usage: t a\na() { echo "\n## Usage: other b\n"; }'
  [ "${#lines[@]}" = 1 ]
}

@test "--check says so when a command is taken for part of a here-document" {
  tool <<<$'## Usage: t a\na() { echo "use\n<<END here"; }\n## Usage: t b\nb() { cat <<END; }\nEND'
  fails 1 't:5: warning: --dispatch skips this command' getopt --check -q t
}

@test "faults" {
  refused "there is no function directly below the help of 't a'" <<<$'## Usage: t a\n\na() { :; }\n## Usage: t b\nb() { :; }'
  refused "t:4: error: 't a' already has a help text on line 2" <<<$'## Usage: t a\na() { :; }\n## Usage: t a <x>\nb() { :; }'
  refused "t:4: error: 't b' has no function" <<<$'## Usage: t <command>\n## Commands:\n##   b  B\n\n## Usage: t a\na() { :; }'
  refused 'rm is defined after the getopt line on line 2' <<<"$LINE"$'\n## Usage: t <x>\nrm() { :; }'
  refused "'t a' has subcommands, so it cannot also take <x>" <<<$'## Usage: t a <x>\na() { :; }\n## Usage: t a b\nb() { :; }'
  refused "--dispatch needs a '## Usage:' line" <<<'a() { :; }'
}

@test "one command needs no block for the program, and a row that is given again is shown once" {
  prints $'opt_f=1\ncmd=\'start\'\nset --\n\'go\' "$@"' getopt --dispatch --usage $'## Usage: t start [-f]\ngo() {' -- start -f
  tool <<<$'## Usage: t <command>\n##   -q  Hush\n\n## Usage: t a\n##   -q  Hush\na() { :; }'
  prints $'Usage: t a\n  -q  Hush' ./t a -h
}

@test "--embed leaves no function where set -e would not hold" {
  printf '%s\n' '#!/bin/sh' '## Usage: t' 'a() { :; }' "true && $LINE" >t
  fails 70 'put the getopt line in an if' getopt --embed t
}

@test "without the flag only the first run is read" {
  printf '%s\n' '#!/bin/sh' '## Usage: t [-v]' 'a() { :; }' '## Usage: t b' 'b() { :; }' >t
  prints $'opt_v=0\nset --' getopt --usage-file t --
}
