#!/bin/sh
# Usage: own-completions.sh [DIRECTORY]
# Makes share/completions from what --help prints. Run it after a change to either, or to src/usage/emit/completion.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
directory=${1:-$root/share/completions}
mkdir -p "$directory"

# emit NAME TEXT
emit() {
  "$root/dist/getopt" --usage "$2" --stop-at-operand --emit bash-completion >"$directory/$1.bash"
  "$root/dist/getopt" --usage "$2" --stop-at-operand --emit zsh-completion >"$directory/_$1"
  "$root/dist/getopt" --usage "$2" --stop-at-operand --emit fish-completion >"$directory/$1.fish"
}

emit getopt "Usage: getopt [flags] [<argument>...]
$("$root/dist/getopt" --help | sed -n '
  /^ .*--shell /s/$/ [choices: sh, bash, dash, ksh, zsh, csh, tcsh]/
  /^ .*--emit /s/KIND  */&[choices: parser, bash-completion, zsh-completion, fish-completion, man, markdown, json, usage] /
  /^Flags:/,$p')"

emit getopts 'Usage: getopts [flags] [<argument>...]
  --init     print the shell function getopts_long
  --help     print the help
  --version  print the version'
