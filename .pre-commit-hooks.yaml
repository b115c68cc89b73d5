- id: getopt-check
  name: getopt --check
  description: Warn where the options, the case arms and the help of a shell script disagree.
  entry: getopt --check
  language: node
  types: [shell]
  exclude_types: [csh, tcsh]

- id: getopt-embed-check
  name: getopt --embed --check
  description: Fail if the parser of a script in usage mode is not embedded, or is stale.
  # Only for the scripts that have a getopt line: to --embed, any other is a mistake.
  entry: >-
    sh -c 'for file; do shift;
    if grep -Eq "^[^#]*(getopt|GETOPT).* --usage|^[[:space:]]*# BEGIN getopt --embed:" -- "$file"; then set -- "$@" "$file"; fi; done;
    [ $# = 0 ] || exec getopt --embed --check -- "$@"' sh
  language: node
  types: [shell]
  exclude_types: [csh, tcsh]
