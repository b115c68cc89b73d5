// Scripts that parse for themselves, in the common styles.
export const OLD_SCRIPTS = {
  backup: `#!/bin/sh
# backup - copy files to a safe place
me=\${0##*/}
level=6
usage() {
  cat <<-E
\tUsage: $me [-v] [-o DIR] source...
\t  -o, --output   Where to put them
\t  -l N           How hard to compress (default: $level)
\t  -v, --verbose  Say more
\t  --color[=WHEN] Use colours
\tE
}
short=ho:l:v
long=help,output:
long="$long,verbose,color::,secret"
args=$(getopt -o "$short" -l "$long" -n "$me" -- "$@") || exit
eval set -- "$args"
while :; do
  case $1 in
    -h | --help) usage; exit ;;
    -o | --output) dir=$2; shift ;;
    -l) level=$2; shift ;;
    -v | --verbose) verbose=1 ;;
    --color) color=$2; shift ;;
    --secret) secret=1 ;; # Tell nobody
    --) shift; break ;;
  esac
  shift
done
`,
  convert: `#!/bin/bash
help() {
  echo "usage: $(basename "$0") [options] input"
  printf '  %-16s %s\\n' '-f|--format' 'What to write' '-q' 'Say nothing' -name 'What to call it'
}
while (($#)); do
  key=$1; shift
  case $key in
    -f | --format) format=$1; shift ;;
    --prefix=*) prefix=\${key#*=} ;;
    -name) name=$1; shift ;;
    -q) quiet=1 ;;
    -x) extra=1 ;;
    -h) help; exit ;;
    -*) help >&2; exit 2 ;;
    *) input=$key ;;
  esac
done
`,
  vault: `#!/bin/sh
usage() { cat <<E; }
Usage:
  vault add [-f] [-t tag] name
      Put a secret in.
  vault list
      Show the names.
E
do_add() {
  while getopts ft: opt; do
    case $opt in f) force=1 ;; t) tag=$OPTARG ;; *) usage; exit 2 ;; esac
  done
}
case $1 in
  add) shift; do_add "$@" ;;
  list | ls) ls ;;
  *) usage ;;
esac
`,
};
