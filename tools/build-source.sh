#!/bin/sh
# Usage: build-source.sh NAME. Leaves dist/NAME.tar.gz, the source release, from the C in build/c.
set -eu
stage=build/tarball/$1
rm -rf "$stage"
mkdir -p "$stage/packaging" "$stage/share" "$stage/src/getopts"
cp -R build/c packaging/source/* examples man LICENSE NOTICES "$stage"
rm "$stage/man/getopt-conformance.1"
cp packaging/install.sh "$stage/packaging"
cp -R share/completions "$stage/share"
cp src/getopts/getopts.sh "$stage/src/getopts"
tools/archive.sh "$stage" "dist/$1.tar.gz"
