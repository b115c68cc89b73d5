#!/bin/sh
# Makes share/completions from what the bundle's --help prints.
set -eu
draft=build/completions
rm -rf "$draft"
mkdir -p "$draft"

getopt() {
  node -- dist/getopt.cjs "$@"
}

# emit NAME OPTIONS
emit() {
  text="Usage: $1 [flags] [<argument>...]
$2"
  getopt --usage "$text" --stop-at-operand --emit bash-completion >"$draft/$1.bash"
  getopt --usage "$text" --stop-at-operand --emit zsh-completion >"$draft/_$1"
  getopt --usage "$text" --stop-at-operand --emit fish-completion >"$draft/$1.fish"
}

help=$(getopt --help)
kinds=$(for rule in src/author/check/rules/*.ts; do basename "$rule" .ts; done | paste -sd , -)
flags=$(printf '%s\n' "$help" | sed -n '
  /^ .*--shell /s/$/ [choices: sh, bash, dash, ksh, zsh, csh, tcsh]/
  /^ .*--emit /s/KIND  */&[choices: parser, bash-completion, zsh-completion, fish-completion, man, markdown, json, usage, all] /
  /^ .*--format /s/$/ [choices: text, json, github]/
  /^ .* KINDS* .* kind/s/$/ [choices: '"$kinds"']/
  /^Flags:/,$p')

emit getopt "$flags"
emit getopt-ts "$flags"
emit getopts '  --init     print the shell function getopts_long
  --help     print the help
  --version  print the version'

rm -rf share/completions
mv "$draft" share/completions
