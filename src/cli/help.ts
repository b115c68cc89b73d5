import { VERSION } from "../version.ts";

/** Scripts look here for "getopt from util-linux" or "getopt (enhanced)", and take a version from field 4 or either end. */
export function versionText(): string {
  return `getopt from util-linux 2.42 work-alike: getopt (enhanced) from getopt-ts ${VERSION}, compatible with util-linux 2.42\n`;
}

export function helpText(): string {
  return `Usage: getopt [flags] -o OPTSTRING [flags] [--] ARGUMENT...
   or: getopt [flags] [--] OPTSTRING ARGUMENT...
   or: getopt OPTSTRING ARGUMENT...
   or: getopt --usage-file FILE [flags] -- ARGUMENT...
   or: getopt (--check | --emit KIND | --embed) SCRIPT...

Check a script's arguments and print them in a form that is easy to loop over:

    parsed=$(getopt -o vf: -l verbose,file: -n "$0" -- "$@") || exit
    eval set -- "$parsed"

A letter or name followed by ':' needs a value; one followed by '::' may have one.

Flags:
  -o, --options OPTSTRING  the script's one-letter options
  -l, --longoptions NAMES  its long options, with commas between; may be repeated
  -a, --alternative        a long option may also start with one dash
  -n, --name NAME          what to call the script in error messages
  -q, --quiet              print no messages about the script's arguments
  -Q, --quiet-output       only check the arguments
  -s, --shell SHELL        quote for sh, bash, dash, ksh, zsh, csh or tcsh
  -u, --unquoted           print words without quotes
  -U, --unknown            print unknown options instead of reporting them
  -T, --test               exit with status 4, the sign of an enhanced getopt
  -h, --help               print this text
  -V, --version            print the version

Flags that util-linux lacks; these cannot be abbreviated:
      --no-abbrev          the script's long options must be written in full
      --keep-unknown       an unknown option becomes an operand
      --stop-at-unknown    the first unknown option or operand ends the options
      --stop-at-operand    the first operand ends the options
      --joined             print a value joined to its option, as --color='red'
      --dashless           a first word without a dash is a cluster, as in tar
      --init               print the shell function getopts_long; see getopts(1)
      --getopts            take the rest of the line as getopts(1) does

To parse by a help text, and set a variable for each option; see getopt-usage(5):
      --usage TEXT         the help text
      --usage-file FILE    the same from a file, or from the '##' lines of a script
      --local              for a function: local variables, and return for exit
      --prefix PREFIX      put this before every variable's name
      --strict             the command line must match a usage line, as in docopt
      --dispatch           call the function that stands below the command's '##' help

For a script's author; these only read scripts, and never run them:
      --check              find bugs in how scripts parse their options; it takes
                           files, directories to search, or - for standard input
      --emit KIND          print bash-completion, zsh-completion, fish-completion,
                           man, markdown, json, usage or parser
      --into DIR           with --emit all: write each script's man page and three
                           completions to their usual places below DIR/share
      --embed              put its parser, or getopt as a function, into a script
      --skip-unrelated     with --embed: skip scripts with no getopt line or block

For --check, where -q leaves out the table of options:
      --format FORMAT      print the findings as text, json or github
      --ignore KINDS       turn off these kinds of findings, with commas between
      --enable KINDS       turn on these optional kinds
      --explain KIND       say what a kind means, with a bad and a good script

The manual is getopt(1).
`;
}
