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

Check a shell script's arguments, and print them in a form that is easy to loop
over. This accepts -v, --verbose, -f FILE and --file FILE:

    parsed=$(getopt -o vf: -l verbose,file: -n "$0" -- "$@") || exit
    eval set -- "$parsed"

Put ':' after an option that needs a value, and '::' if the value is optional.

Flags:
  -o, --options OPTSTRING  declare the script's short options
  -l, --longoptions NAMES  declare its long options, separated by commas
  -a, --alternative        also accept long options with a single dash
  -n, --name NAME          use this as the script's name in error messages
  -q, --quiet              do not print errors about the script's arguments
  -Q, --quiet-output       check the arguments, but do not print them
  -s, --shell SHELL        quote for sh, bash, dash, ksh, zsh, csh or tcsh
  -u, --unquoted           do not quote the output
  -U, --unknown            print unknown options instead of reporting them
  -T, --test               exit with status 4, to show that long options work
  -h, --help               print this help
  -V, --version            print the version

The remaining flags are not in util-linux's getopt, and cannot be abbreviated.

Wrapping another program:
      --keep-unknown       treat an unknown option as an operand
      --no-abbrev          do not accept abbreviated long options
      --stop-at-operand    end the options at the first operand
      --stop-at-unknown    end them at the first operand or unknown option
      --joined             print a value joined to its option, as --color='red'
      --dashless           accept options without a dash first, as in 'tar xf'

Long options in a getopts loop; see getopts(1):
      --init               print the shell function getopts_long
      --getopts            do the same as the getopts program

Parsing by a help text, with no loop; see getopt-usage(5):
      --usage TEXT         parse by this help text, and print code that sets a
                           variable for each option
      --usage-file FILE    read the help text from a file, or from the '##'
                           comments of a script
      --strict             require the arguments to match a usage line
      --local              print code for a function, with local variables
      --prefix PREFIX      put this before the name of every variable
      --dispatch           call the function of the command that was given

Working on scripts, without running them:
      --check              find bugs in how scripts parse their options; give it
                           files, directories, or - for standard input
      --emit KIND          print bash-completion, zsh-completion,
                           fish-completion, man, markdown, json, usage or parser
      --into DIR           with --emit all: write each script's man page and
                           completions below DIR/share
      --embed              copy the parser into a script, so that the script no
                           longer needs getopt
      --skip-unrelated     with --embed: skip files that are not in usage mode
                           and have no embedded code

With --check (add -q to leave out the table of options):
      --format FORMAT      print the findings as text, json or github
      --ignore KINDS       turn off these kinds of findings, separated by commas
      --enable KINDS       turn on these kinds, which are off by default
      --explain KIND       explain a kind of finding, with examples

See getopt(1) for the full manual.
`;
}
