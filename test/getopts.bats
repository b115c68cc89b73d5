#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

# loops EXPECTED OPTSTRING ARGUMENT...
loops() {
  in_shells "$@" <<'SCRIPT'
set -eu
eval "$(getopt --init)"
optstring=$1; shift
while getopts_long "$optstring" opt "$@"; do printf '%s<%s> ' "$opt" "${OPTARG-unset}"; done
shift $((OPTIND - 1))
printf 'rest<%s>' "$*"
SCRIPT
}

# with_inner BODY: prefixes a script with a function that has its own loop, in the way that each shell keeps variables local.
with_inner() {
  echo "body='$1'"
  cat <<'SCRIPT'
set -eu
eval "$(getopt --init)"
case ${KSH_VERSION-} in
  *93*) eval "function inner { typeset OPTIND OPTARG opt; $body; }" ;;
  *) eval "inner() { local OPTIND OPTARG opt; $body; }" ;;
esac
SCRIPT
  cat
}

@test "long names, aliases and abbreviations" {
  loops 'v<unset> f<a> f<b> f<c> f<> f<d> rest<x -v>' 'v(verbose)f:(file)(input)' \
    --verb --file=a --file b --in c --file= -fd x -v
}

@test "colons after the names, and optional values" {
  loops 'f<a> c<unset> c<red> c<unset> c<> rest<x>' 'f(file):c::(color)' --file a -c -cred --color --color= x
}

@test "a long option without a letter" {
  loops 'dry-run<unset> level<3> level<4> v<unset> rest<>' '(dry-run) v(verbose) (level)(depth):' --dry --level 3 --depth=4 -v
}

@test "aliases of one option are not ambiguous" {
  loops 'c<unset> rest<>' 'c(color)(colour)' --col
}

@test "in silent mode, long mistakes reach the ? and : arms" {
  loops '?<nope> ?<ver> ?<verbose> :<f> rest<>' ':v(verbose)V(version)f:(file)' --nope=1 --ver --verbose=1 --file
}

@test "messages carry the script's name" {
  loops "./script: unrecognized option '--nope'
?<unset> ./script: illegal option -- x
?<unset> ./script: option '--file' requires an argument
?<unset> rest<>" 'f:(file)' --nope -x --file
}

@test "values are never run" {
  loops $'f<$(touch ran)\'\n\xff> ?<`touch ran`> rest<>' ':f:(file)' --file $'$(touch ran)\'\n\xff' '--`touch ran`'
  [ ! -e ran ]
}

@test "OPTIND=1 restarts a loop that was left in mid-cluster" {
  in_shells 'a a b c 2' -abc <<'SCRIPT'
eval "$(getopt --init)"
getopts_long abc opt "$@"; printf '%s ' "$opt"
OPTIND=1
while getopts_long abc opt "$@"; do printf '%s ' "$opt"; done
echo $OPTIND
SCRIPT
}

@test "a nested loop keeps the outer one's cluster and OPTARG" {
  with_inner 'while getopts_long x:y opt "$@"; do printf "(%s%s)" "$opt" "${OPTARG-}"; done' <<'SCRIPT' >nested
while getopts_long abf: opt "$@"; do inner -x 1 -yx2; printf '%s%s ' "$opt" "${OPTARG-}"; done
inner -y; inner -y; echo $OPTIND
SCRIPT
  SHELLS='bash dash ksh mksh busybox zsh' in_shells '(x1)(y)(x2)a (x1)(y)(x2)b (x1)(y)(x2)fz (y)(y)3' -abf z <nested
}

@test "a hundred inner loops that stop early do not disturb the outer one" {
  with_inner 'OPTIND=1; getopts_long xy opt "$@"' <<'SCRIPT' >nested
while getopts_long ab opt "$@"; do
  n=0; while [ $((n += 1)) -le 100 ]; do inner -xy "$n"; done
  printf '%s ' "$opt"
done
[ ${#GETOPTS_STATE} -lt 2000 ]
SCRIPT
  in_shells 'a b ' -ab <nested
}

@test "a loop may call itself with the same arguments" {
  with_inner 'OPTIND=1; while getopts_long ab opt "$@"; do printf %s "$opt"; [ -n "$inside" ] || { inside=1; inner "$@"; }; done' \
    <<<'inside=; inner -ab' >nested
  in_shells aabb <nested
}

@test "a script may take a second word by moving OPTIND" {
  in_shells 'p 1 2 v' -p 1 2 -v <<'SCRIPT'
eval "$(getopt --init)"
getopts_long p:v opt "$@"; eval "second=\${$OPTIND}"; OPTIND=$((OPTIND + 1)); printf '%s ' "$opt" "$OPTARG" "$second"
getopts_long p:v opt "$@"; echo "$opt"
SCRIPT
}

@test "a bad variable name ends the loop and is not evaluated" {
  in_shells "./script: getopts: 'a[\$(touch ran)]' is not a valid variable name
2" <<'SCRIPT'
eval "$(getopt --init)"
getopts_long a 'a[$(touch ran)]' -a; echo $?
SCRIPT
  [ ! -e ran ]
}

@test "it works after a second --init, with no PATH, and under getopt's variables" {
  in_shells v --verbose <<'SCRIPT'
export GETOPT_COMPATIBLE=1 POSIXLY_CORRECT=1
eval "$(getopt --init)"
eval "$(getopt --init)"
PATH=/nowhere
getopts_long 'v(verbose)' opt "$@" && echo "$opt"
SCRIPT
}

@test "zsh -c says what it needs, and works with it" {
  need zsh
  loop='eval "$(getopt --init)"; getopts_long ab opt -a -b && getopts_long ab opt -a -b && echo $opt'
  fails 2 'run setopt POSIX_BUILTINS' zsh -fc "$loop"
  prints b zsh -fc "setopt POSIX_BUILTINS; $loop"
}

@test "the function survives a path with a quote in it, under either name" {
  mkdir "it's"
  for name in getopt getopts; do
    cp "$ROOT/dist/getopt" "it's/$name"
    prints a bash -c 'eval "$("$0" --init)"; cd /; getopts_long a opt -a; echo "$opt"' "it's/$name"
  done
}

@test "the getopts executable runs a loop without the function" {
  SHELLS='bash dash' in_shells 'a b f' -ab --file x <<'SCRIPT'
found=
while code=$(env OPTIND="$OPTIND" GETOPTS_STATE="${GETOPTS_STATE-}" getopts 'abf:(file)' opt "$@"); do
  eval "$code"; found="$found $opt"
done
echo $found
SCRIPT
}
