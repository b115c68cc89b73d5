#!/bin/sh
# Usage: build-npm.sh DIRECTORY... Leaves the npm package in dist, with the executables in these Linux-* directories.
set -eu
stage=build/npm
rm -rf "$stage"
mkdir -p "$stage/dist/native"
# shellcheck disable=SC2046 # a list of paths without spaces
tar -cf - package.json README.md LICENSE $(node -p 'require("./package.json").files.join("\n")' | grep -vx dist/native) |
  tar -xf - -C "$stage"
cp -R "$@" "$stage/dist/native"
chmod -R u=rwX,go=rX "$stage"
cd "$stage"
# Packing would run it, and there is nothing left to prepare.
npm pkg delete scripts.prepare
echo "dist/$(npm pack --loglevel=error --pack-destination ../../dist)"
