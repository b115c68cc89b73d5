#!/bin/sh
# shellcheck disable=SC2154 # getopt assigns cmd, opt_* and arg_*
## Usage:
##   notes [options] add [--tag <tag>] <text>...
##   notes [options] list [--tag <tag>] [--last <n>]
##   notes [options] export <format>
##
## Keep short notes in a file.
##
## Commands:
##   add      Write a note
##   list     Show the notes
##   export   Print all notes for another program
##
## Arguments:
##   <format>   What to print [choices: tsv, text]
##
## Options:
##   -f, --file <file>   Where the notes are [type: path] [default: ~/.notes] [env: NOTES_FILE]
##   -t, --tag <tag>     The kind of note [choices: home, work]
##   -n, --last <n>      Show only the latest ones [range: 1..] [default: 20]
##
## Examples:
##   notes add --tag home Water the ferns
##   notes list -n 3
##
## Version: 1.0
set -eu
parsed=$(getopt --strict --usage-file "$0" -- "$@") || exit; eval "$parsed"

: >>"$opt_file"
case $cmd in
  add) printf '%s\t%s\n' "$opt_tag" "$*" >>"$opt_file" ;;
  list) grep "^$opt_tag" "$opt_file" | cut -f 2- | tail -n "$opt_last" ;;
  export) if [ "$arg_format" = tsv ]; then cat "$opt_file"; else cut -f 2- "$opt_file"; fi ;;
esac
