#!/bin/sh
# npm runs this before it packs the package or installs it from git.
set -eu

# pre-commit installs its hooks in a nodeenv of this name. Compiling would take minutes, to save a moment per commit.
is_for_pre_commit() {
  case ${NODE_VIRTUAL_ENV-} in */node_env-*) return 0 ;; *) return 1 ;; esac
}

# run_typescript PROGRAM ARGUMENT...: Node 20 cannot run it as it is.
run_typescript() {
  tools/bundle.sh "$1" build/generator.cjs
  shift
  node build/generator.cjs "$@"
}

# The files of `make npm-files`, except the executable and its C.
build_with_node_alone() {
  # shellcheck disable=SC2046 # a list of paths without spaces
  run_typescript tools/embed-shell.ts $(find src -name '*.sh' -o -name '*.bash' -o -name '*.zsh' -o -name '*.fish')
  run_typescript tools/list-rules.ts
  tools/bundle.sh src/main-node.ts dist/getopt.cjs
  tools/bundle.sh compat/src/main.ts dist/getopt-conformance.cjs
  tools/own-completions.sh
}

if is_for_pre_commit; then
  build_with_node_alone
elif command -v make >/dev/null; then
  make -s npm-files
else
  echo "getopt-ts: make is not installed, so the package will run on Node"
  build_with_node_alone
fi
