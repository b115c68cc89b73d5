#!/bin/bash
# shellcheck disable=SC2154 # getopt assigns cmd, opt_* and arg_*
## Usage: box [options] <command> [<args>...]
## A tool with nested commands.
##
## Options:
##   -H, --host <url>   Where the daemon is [default: local] [env: BOX_HOST]
##
## Commands:
##   run     Start a container
##   image   Manage images
##   exec    Hand the rest of the line to another program
##
## Usage: box run [options] <image> [<argument>...]
##   -e, --env <pair>   Set a variable [repeat]
##   -d, --detach       Run in the background [conflicts: --tty]
##   -t, --tty          Attach a terminal
##
## Usage: box image <command>
## Commands:
##   list, ls   List images
##   rm         Remove images
##
## Usage: box image list [-q]
##
## Usage: box image rm [options] <name>...
##   -f, --force   Even if they are in use
set -euo pipefail
parsed=$(getopt --strict --usage-file "$0" -s bash -- "$@") || exit; eval "$parsed"

# The - in ${opt_env[*]-} is for bash before 4.4, where set -u refuses an empty array.
case $cmd in
  run) echo "$opt_host: run $arg_image (${arg_argument[*]-}) env=(${opt_env[*]-}) detach=$opt_detach" ;;
  'image list') echo "$opt_host: list quiet=$opt_q" ;;
  'image rm') for name in "${arg_name[@]}"; do echo "$opt_host: remove $name force=$opt_force"; done ;;
  exec) exec "$@" ;;
esac
