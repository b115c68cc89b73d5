#!/bin/sh
# Usage: check.sh GETOPT. A quick self-test of a new build, with nothing but a POSIX shell and its utilities.
# shellcheck disable=SC2016 # shell code is the data here
unset POSIXLY_CORRECT GETOPT_COMPATIBLE GETOPT_TS_ARGV0
export LC_ALL=C
case $1 in /*) program=$1 ;; *) program=$PWD/$1 ;; esac
scratch=$(mktemp -d "${TMPDIR:-/tmp}/getopt-check.XXXXXX") || exit 2
trap 'rm -rf "$scratch"' EXIT
ln -s "$program" "$scratch/getopt" && ln -s "$program" "$scratch/getopts" || exit 2
PATH=$scratch:$PATH
passed=0
failed=0

# check STATUS OUTPUT CODE: the code gives this status, and this on both streams.
check() {
  actual=$(sh -c "$3" 2>&1 </dev/null)
  status=$?
  if [ "$status" = "$1" ] && [ "$actual" = "$2" ]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    printf 'FAILED: %s\nexpected %s: %s\ngot %s: %s\n' "$3" "$1" "$2" "$status" "$actual"
  fi
}

check 4 '' 'getopt -T'
check 0 " -a -b 'x' -c '' -- 'one' '-d'" 'getopt -o ab:c:: -- one -abx -c -- -d'
check 0 " --file 'it'\\''s' --force --" 'getopt -o "" -l file:,force -- --fi "it'\''s" --fo'
check 0 " -a -- b" 'getopt a b -a'
check 0 " -- 'a'\\!''" 'getopt -s tcsh -o "" -- a!'
check 1 "tool: option '--f' is ambiguous; possibilities: '--file' '--force'" 'getopt -Q -n tool -o "" -l file,force -- --f'
check 0 "$(printf ' -- \377\303')" 'getopt -u -o "" -- "$(printf "\377\303")"'
check 0 '30001 word-30000' 'eval "set -- $(getopt -o v -- $(awk "BEGIN { while (n++ < 30000) print \"word-\" n }"))"
  printf "%s " $#; shift 30000; echo "$1"'
check 0 "opt='b'" 'env OPTIND=2 getopts ab opt -a -b | grep opt='
check 0 'f=x' 'eval "$(getopt --init)"; getopts_long "f:(file)" opt --fi x; echo "$opt=$OPTARG"'
check 0 "22 $(printf '\351') 1" 'eval "$(printf "%s\n" "Usage: t [options] <host>" "  -v  Say more" \
  "  -p, --port <n>  Port [range: 1..65535] [default: 22]" | getopt --usage-file /dev/stdin -- -v "$(printf "\351")")"
  echo "$opt_port $arg_host $opt_v"'
check 0 'refused' 'getopt --usage "Usage: t <host>" -- 2>/dev/null | grep -q "^exit [1-9]" && echo refused'

echo "$passed passed, $failed failed"
[ "$failed" = 0 ]
