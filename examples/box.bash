#!/bin/bash
# shellcheck disable=SC2154,SC2317 # getopt assigns opt_*, arg_* and env_*, and calls the functions
## Usage: box [options] <command>
## A tool with nested commands.
##
## Options:
##   -H, --host <url>      Where the daemon is [default: local] [env: BOX_HOST]
##   --env-file <file>     Settings [dotenv] [default: .boxrc]
##
## Environment:
##   BOX_LOG   How much to say [choices: quiet, debug] [default: quiet]
set -euo pipefail

## Usage: box run [options] <image> [<program> [<argument>...]]
## Start a container.
##   -e, --env <pair>   Set a variable [repeat] [matches: ?*=*]
##   -d, --detach       Run in the background [conflicts: --tty]
##   -t, --tty          Attach a terminal
##   <image>            What to start [complete: box image list -q]
##   <program>          What to run in it [type: command]
start_container() {
  [[ $env_BOX_LOG == quiet ]] || echo "box: asking $opt_host" >&2
  # The - in ${opt_env[*]-} is for bash before 4.4, where set -u refuses an empty array.
  echo "$opt_host: run $arg_image (${*:2}) env=(${opt_env[*]-}) detach=$opt_detach"
}

## Usage: box image list [-q]
## List images.
##   -q, --quiet   Only their names
list_images() {
  ((opt_quiet)) || echo "Images on $opt_host:"
  printf '%s\n' alpine debian
}

## Usage: box image load <archive>
## Add an image from a file.
##   <archive>   [type: file] [matches: *.tar, *.tar.gz]
load_image() {
  echo "$opt_host: load $arg_archive"
}

## Usage: box image rm [options] <name>...
## Remove images.
##   -f, --force   Even if they are in use
##   <name>        [complete: box image list -q]
remove_images() {
  for name; do echo "$opt_host: remove $name force=$opt_force"; done
}

parsed=$(getopt --strict --dispatch --usage-file "$0" -s bash -- "$@") || exit; eval "$parsed"
