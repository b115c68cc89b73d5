#!/bin/sh
# Usage: build-source.sh NAME. Leaves dist/NAME.tar.gz, the source release, with the C in build/c.
set -eu
stage=build/tarball/$1
rm -rf "$stage"
mkdir -p "$stage/packaging" "$stage/share" "$stage/tools"
cp -R build/c packaging/source/* src examples man LICENSE NOTICES package.json package-lock.json tsconfig.json .npmrc "$stage"
rm "$stage/man/getopt-conformance.1"
cp packaging/install.sh packaging/link-mode.sh "$stage/packaging"
cp -R share/completions share/getopt-ts "$stage/share"
cp -R tools/c tools/embed-shell.ts tools/pack-shell.ts tools/list-rules.ts "$stage/tools"
find "$stage/src" \( -name '*.*sh.ts' -o -name rule-list.ts \) -exec rm {} +
tools/archive.sh "$stage" "dist/$1.tar.gz"
