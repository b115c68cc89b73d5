#!/usr/bin/env bats
# shellcheck disable=SC2016 # shell code is the data here
load support/common

export GETOPTS_SH=$ROOT/share/getopt-ts/getopts.sh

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
  # In yash, and in bash before 5.0, unsetting a local OPTARG uncovers the outer one.
  MORE_SHELLS='' SHELLS='bash dash ksh mksh busybox zsh' in_shells '(x1)(y)(x2)a (x1)(y)(x2)b (x1)(y)(x2)fz (y)(y)3' -abf z <nested
}

@test "a hundred inner loops that stop early do not disturb the outer one" {
  with_inner 'OPTIND=1; getopts_long xy opt "$@"' <<'SCRIPT' >nested
while getopts_long ab opt "$@"; do
  n=0; while [ $((n += 1)) -le 100 ]; do inner -xy "$n"; done
  printf '%s ' "$opt"
done
[ "$(set | grep -c '^_gl_loop[0-9]')" -le 33 ]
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

@test "--init prints the file, under either name" {
  mkdir "it's"
  for name in getopt getopts; do
    cp "$ROOT/dist/getopt" "it's/$name"
    "it's/$name" --init | cmp - "$GETOPTS_SH"
  done
}

@test "zsh under POSIX_BUILTINS or sh emulation keeps no stale OPTIND for earlier functions or child scripts" {
  need zsh
  echo '. "$GETOPTS_SH"; n=0; while getopts_long ab o "$@" && [ $((n += 1)) -lt 9 ]; do printf %s $o; done' >child
  for mode in 'setopt POSIX_BUILTINS' 'emulate sh'; do
    SHELLS=zsh in_shells ababab "$mode" <<'SCRIPT'
eval "$1"
earlier() { OPTIND=1 n=0; while getopts_long ab o "$@" && [ $((n += 1)) -lt 9 ]; do printf %s $o; done; }
. "$GETOPTS_SH"
while getopts_long ab o -a -b; do printf %s $o; done
earlier -a -b
bash child -a -b
env | grep _gl_ || :
SCRIPT
  done
}

@test "a readonly name or OPTARG gives status 2" {
  for pair in opt:-a OPTARG:-a OPTARG:-fx; do
    # yash ends a script at any assignment to a readonly variable, hence the subshell.
    in_shells 2 "${pair%:*}" "${pair#*:}" <<'SCRIPT'
. "$GETOPTS_SH"
readonly "$1=fixed"
(getopts_long af: opt "$2") 2>message || echo $?
grep -q 'read.*only' message
SCRIPT
  done
  SHELLS='bash dash ksh mksh busybox zsh' in_shells 'went on' <<'SCRIPT'
. "$GETOPTS_SH"
readonly opt
while getopts_long a opt -a 2>/dev/null; do exit 1; done
echo went on
SCRIPT
}

@test "300,000 arguments, or one of 140 kB, are no obstacle" {
  in_shells 'v f 3 140000 140000 140000 ' <<'SCRIPT'
. "$GETOPTS_SH"
set -- -v --file=x $(seq 300000)
while getopts_long 'vf:(file)' opt "$@"; do printf '%s ' "$opt"; done
printf '%s ' $OPTIND
large=$(printf %0140000d 0)
set -- -vf"$large" --fi="$large" -f "$large"
OPTIND=1
while getopts_long 'vf:(file)' opt "$@"; do [ "$opt" = v ] || printf '%s ' ${#OPTARG}; done
SCRIPT
}

@test "it starts no process" {
  need strace
  cat >script <<'SCRIPT'
. "$GETOPTS_SH"
for optstring in 'v(verbose)f:(file)' 'f(file):v' 'f('; do
  while getopts_long "$optstring" opt -vfx --verb --file=é --nope -f; do :; done
done
SCRIPT
  for shell in bash dash ksh mksh 'busybox sh' yash zsh; do
    need "${shell% *}"
    # shellcheck disable=SC2086 # BusyBox is two words
    LC_ALL=C.UTF-8 strace -o calls -e trace=%process $shell script 2>messages
    contains "$(<messages)" "'(' without ')'"
    run ! grep -E 'fork|clone' calls
  done
}

@test "a loop goes on when its body changes IFS or loads the file again, and leaves IFS and the locale alone" {
  in_shells 'a b f a , C' <<'SCRIPT'
. "$GETOPTS_SH"
while getopts_long "$(printf 'abf:\1')" opt -abf x -a; do printf '%s ' "$opt"; IFS=,; . "$GETOPTS_SH"; done
echo "$IFS" "$LC_ALL"
SCRIPT
}

@test "it works with a readonly IFS and locale, and in a trap" {
  SHELLS='bash dash ksh mksh busybox zsh' in_shells 'a b f ' <<'SCRIPT'
. "$GETOPTS_SH"
readonly IFS=, LC_ALL
parse() { while getopts_long 'abf:(file)' opt -ab --fi=é; do printf '%s ' "$opt"; done; exit 0; }
trap parse EXIT
exit 3
SCRIPT
}

@test "under set -a, a long command line does not keep programs from starting" {
  in_shells ab <<'SCRIPT'
set -a
. "$GETOPTS_SH"
set -- -ab $(seq 30000)
while getopts_long ab opt "$@"; do env printf %s "$opt"; done
SCRIPT
}

@test "the shell's options do not change what matches" {
  loop='. "$GETOPTS_SH"
while getopts_long ":v(verbose)V:(Verbose)" o -V 1 -v --Verbose 2 --VERB -vV3 "-#" "--^x"; do printf "%s%s " "$o" "${OPTARG-}"; done'
  expected='V1 v V2 ?VERB v V3 ?# ?^x '
  SHELLS=bash in_shells "$expected" <<<"shopt -s nocasematch extglob failglob; $loop"
  for separator in '*' '?' - '['; do
    in_shells "$expected" "$separator" <<<"IFS=\$1; $loop"
  done
  SHELLS=zsh in_shells "$expected" <<<"setopt extended_glob ksh_glob glob_subst sh_word_split rc_quotes ksh_arrays
$loop"
}

@test "local OPTIND=1 starts afresh after a builtin loop" {
  SHELLS='bash dash mksh busybox yash zsh' in_shells xy -a -b <<'SCRIPT'
. "$GETOPTS_SH"
inner() { local OPTIND=1 opt; while getopts_long xy opt "$@"; do printf %s "$opt"; done; }
while getopts ab opt; do :; done
inner -x -y
SCRIPT
}

@test "ShellCheck has nothing to say of getopts.sh, packed or not" {
  need shellcheck
  shellcheck -o all "$GETOPTS_SH" "$ROOT/src/getopts/getopts.sh"
}

@test "the source of getopts.sh works before it is packed" {
  in_shells 'v f x ' -v --fi=a <<'SCRIPT'
. "$ROOT/src/getopts/getopts.sh"
while getopts_long 'vf:(file)' opt "$@"; do printf '%s ' "$opt"; done
OPTIND=1
while getopts_long x opt -x; do printf '%s ' "$opt"; done
SCRIPT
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
