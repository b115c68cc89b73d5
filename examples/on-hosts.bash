#!/bin/bash
# shellcheck disable=SC2154 # getopt assigns opt_*
## Usage: on-hosts [options]
## Run several commands on several hosts.
##
##   -H, --hosts <host>...   Where to run them [required] [split: ,] [env: HOSTS]
##   -c, --command <line>    What to run, in order [required] [repeat]
##   -n, --dry-run           Only say what would be run
set -euo pipefail
parsed=$(getopt --strict --usage-file "$0" -s bash -- "$@") || exit; eval "$parsed"

for host in "${opt_hosts[@]}"; do
  for line in "${opt_command[@]}"; do
    printf '%s$ %s\n' "$host" "$line"
    # shellcheck disable=SC2029 # the line is meant for the remote shell
    ((opt_dry_run)) || ssh -- "$host" "$line"
  done
done
