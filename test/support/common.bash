# Loaded by every bats file.
bats_require_minimum_version 1.5.0

export ROOT=${BATS_TEST_DIRNAME%/test}
export REFERENCE=${REFERENCE:-/usr/bin/getopt}
export LC_ALL=C
unset POSIXLY_CORRECT GETOPT_COMPATIBLE MAKEFLAGS MAKELEVEL

# Where the getopt under test is. `make test-one` compiles nothing, so it tests the bundle.
PROGRAMS=$ROOT/dist
[[ ${TEST_ON_SOURCE-} != 1 ]] || PROGRAMS=$ROOT/build/node

setup() {
  PATH=$PROGRAMS:$PATH
  cd "$BATS_TEST_TMPDIR" || return
}

need() {
  local command
  for command; do
    command -v "$command" >/dev/null || skip "$command is not installed"
  done
}

only_in_test_all() {
  [[ ${TEST_ALL-} == 1 ]] || skip "slow; make test-all runs it"
}

# copy_checkout DIRECTORY: the working tree as it is, so that a test does not wait for a commit.
copy_checkout() {
  need git
  git -C "$ROOT" rev-parse 2>/dev/null || skip "not a git checkout"
  mkdir "$1"
  (cd "$ROOT" && git ls-files -zco --exclude-standard | tar -c --null --ignore-failed-read -T -) |
    tar -xC "$1" --no-same-permissions
}

same() {
  [[ $1 == "$2" ]] && return
  printf 'expected: %q\nactual:   %q\n' "$2" "$1" >&2
  return 1
}

contains() {
  [[ $1 == *"$2"* ]] && return
  printf 'expected to find: %q\nin: %q\n' "$2" "$1" >&2
  return 1
}

# prints EXPECTED COMMAND...: it succeeds, and that is all that it prints on both streams.
prints() {
  local actual status=0
  actual=$("${@:2}" 2>&1) || status=$?
  same "$actual" "$1"
  same "$status" 0
}

# fails STATUS TEXT COMMAND...
fails() {
  local actual status=0
  actual=$("${@:3}" 2>&1) || status=$?
  contains "$actual" "$2"
  same "$status" "$1"
}

# A wrong parser can make a script loop, hence the time limit.
# in_shells EXPECTED ARGUMENT... <SCRIPT: in each of $SHELLS, the script prints this.
# A path in $MORE_SHELLS joins them, unless $SHELLS is set and lacks a shell of that name.
in_shells() {
  local shell command missing='' shells='bash dash ksh mksh busybox zsh'
  cat >script
  # yash cannot hold bytes that are invalid in its locale.
  [[ $*$(<script) == *[$'\x80'-$'\xff']* ]] || shells+=' yash'
  shells=${SHELLS:-$shells}
  for shell in ${MORE_SHELLS-}; do
    [[ ${SHELLS-} && " $SHELLS " != *" ${shell##*/} "* ]] || shells+=" $shell"
  done
  for shell in $shells; do
    command=(timeout -k 5 60 "$shell")
    [[ $shell != busybox ]] || command+=(sh)
    if command -v "$shell" >/dev/null; then
      echo "in $shell:"
      prints "$1" "${command[@]}" ./script "${@:2}"
    else
      missing+=" $shell"
    fi
  done
  [[ -z $missing ]] || skip "passed in the other shells; not installed:$missing"
}

# does_main_job DIRECTORY: the getopt, getopts and getopt-ts there work from outside the checkout.
does_main_job() {
  local path=${PATH#"$PROGRAMS:"}
  cat >job <<'SCRIPT'
eval set -- "$(getopt -o f: -l file: -- "$@")"; printf '<%s>' "$@"
eval "$(getopt --init)"; getopts_long 'f:(file)' opt "$@"; printf '%s=%s' "$opt" "$OPTARG"
eval "$(getopt --usage 'Usage: t [--file F] <x>' -- "$@")"; printf ' %s ' "$arg_x"
env OPTIND=3 getopts ab opt -a -a -b | grep opt=
getopt -o '' -- -z 2>&1 >/dev/null | head -n 1
getopt -V | grep -o getopt-ts
SCRIPT
  prints $'<--file><it\'s><--><\xff>f=it\'s \xff opt=\'b\'\ngetopt: invalid option -- \'z\'\ngetopt-ts' \
    env PATH="$1:$path" bash job $'\xff' --fi "it's"

  # Last on PATH, where the system's getopt hides ours.
  # shellcheck disable=SC2016 # shell code is the data here
  echo 'while getopts ab o; do case $o in a) ;; esac; done' >buggy.sh
  fails 1 'buggy.sh:1: warning: -b ' env PATH="$path:$1" getopt-ts --check buggy.sh
  fails 2 "Try 'getopt-ts --help'" env PATH="$path:$1" getopt-ts --no-such-flag
}

# has_completions DIRECTORY: the share directory of an installed package.
has_completions() {
  local name
  for name in getopt getopt-ts getopts; do
    cmp "$1/bash-completion/completions/$name" "$ROOT/share/completions/$name.bash"
    cmp "$1"/zsh/*/"_$name" "$ROOT/share/completions/_$name"
    cmp "$1/fish/vendor_completions.d/$name.fish" "$ROOT/share/completions/$name.fish"
  done
}
