#!/bin/sh
# shellcheck disable=SC2154 # getopt assigns opt_* and arg_*
## Usage: deploy [options] <host> [<file>...]
## Print the command that copies files to a host.
##
## Options:
##   -v, --verbose          Say more [count]
##   -p, --port <n>         Port [type: int] [range: 1..65535] [default: 22] [env: DEPLOY_PORT]
##   -m, --mode <mode>      How to copy [choices: fast, safe] [required]
##   -x, --exclude <glob>   Skip these [repeat]
##       --[no-]backup      Keep a copy [default: on]
##
## Version: 1.0
set -eu
parsed=$(getopt --strict --usage-file "$0" -- "$@") || exit; eval "$parsed"

[ "$opt_verbose" -eq 0 ] || printf 'deploying to %s:%s\n' "$arg_host" "$opt_port" >&2

# In POSIX sh a list is quoted words.
eval "set -- $opt_exclude"
for glob; do
  shift
  set -- "$@" "--exclude=$glob"
done
[ "$opt_backup" -eq 0 ] || set -- "$@" --backup
[ "$opt_mode" = fast ] || set -- "$@" --checksum
eval "set -- \"\$@\" -- $arg_file"
printf '%s\n' "rsync --port=$opt_port $* $arg_host::deploy"
