#!/bin/sh
# Usage: build-tarball.sh NAME EXECUTABLE. Leaves dist/NAME.tar.gz, which unpacks like a prefix.
set -eu
stage=build/tarball/$1
rm -rf "$stage"
env -i PATH="$PATH" DESTDIR="$stage" PREFIX= packaging/install.sh install "$2"
cp README.md "$stage"
tools/archive.sh "$stage" "dist/$1.tar.gz"
