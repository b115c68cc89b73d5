#!/bin/sh
# Usage: archive.sh DIRECTORY OUTPUT. Packs the directory as a .tar.gz. With GNU tar, the same files give the same bytes.
set -eu
parent=${1%/*}
name=${1##*/}
output=$2
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
chmod -R u=rwX,go=rX "$1"
case $(tar --version 2>&1) in
  *GNU*) set -- --format=ustar --sort=name --mtime="@$date" --owner=0 --group=0 --numeric-owner ;;
  *) set -- ;;
esac
tar -cf "${output%.gz}" "$@" -C "$parent" "$name"
gzip -9nf "${output%.gz}"
echo "$output"
