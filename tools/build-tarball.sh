#!/bin/sh
# Usage: build-tarball.sh NAME. Leaves dist/NAME.tar.gz, which unpacks like a prefix, and dist/SHA256SUMS.
set -eu
umask 022
name=$1
stage=build/tarball
rm -rf "$stage"
"${MAKE:-make}" -s install DESTDIR="$stage/$name" PREFIX= >/dev/null
# It may be unpacked anywhere, so getopts.sh must go by PATH alone.
[ -f src/getopts/getopts.sh ] || cp share/getopts.sh "$stage/$name/share/getopt-ts/getopts.sh"
cp README.md "$stage/$name"
tar -C "$stage" --owner=0 --group=0 --numeric-owner -czf "dist/$name.tar.gz" "$name"

cd dist
set -- "$name.tar.gz"
for file in getopt-ts_*.deb getopt-portable; do
  if [ -f "$file" ]; then set -- "$@" "$file"; fi
done
if command -v sha256sum >/dev/null; then sha256sum "$@"; else shasum -a 256 "$@"; fi >SHA256SUMS
echo "dist/$name.tar.gz"
