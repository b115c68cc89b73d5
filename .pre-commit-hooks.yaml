- id: getopt-check
  name: getopt --check
  description: Warn where the options, the case branches and the help of a shell script disagree.
  entry: getopt-ts --check -q
  # Here and not in the entry, so that a project's own args can be flags.
  args: [--]
  language: node
  types: [shell]
  exclude_types: [csh, tcsh]

- id: getopt-embed-check
  name: getopt --embed --check
  description: Fail if the parser of a script in usage mode is not embedded, or is stale.
  entry: getopt-ts --embed --check --skip-unrelated --
  language: node
  types: [shell]
  exclude_types: [csh, tcsh]
