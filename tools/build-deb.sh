#!/bin/sh
# Usage: build-deb.sh VERSION [DIRECTORY]. Leaves the .deb in DIRECTORY, by default dist.
set -eu
umask 022
version=$1
architecture=$(dpkg --print-architecture)
maintainer=${DEB_MAINTAINER:-getopt-ts maintainers <maintainers@getopt-ts.invalid>}
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"
doc=$root/usr/share/doc/getopt-ts

"${MAKE:-make}" -s install DESTDIR="$root" PREFIX=/usr ZSH_COMPLETIONS=/usr/share/zsh/vendor-completions >/dev/null
gzip -9n "$root"/usr/share/man/man*/*
# Debian wants one copyright file, which refers to the licences that the system has.
{
  cat LICENSE
  echo
  sed '/^Apache License 2.0, in full$/,$d' NOTICES
  echo "The Apache License 2.0 is in /usr/share/common-licenses/Apache-2.0,"
  echo "and the GNU LGPL 2.1 in /usr/share/common-licenses/LGPL-2.1."
} >"$doc/copyright"
rm "$doc/LICENSE" "$doc/NOTICES"
printf 'getopt-ts (%s) unstable; urgency=medium\n\n  * Release %s.\n\n -- %s  %s\n' \
  "$version" "$version" "$maintainer" "$(date -uRd "@$date")" | gzip -9n >"$doc/changelog.gz"
install -D -m 644 packaging/deb/lintian-overrides "$root/usr/share/lintian/overrides/getopt-ts"

size=$(du -sk "$root" | cut -f 1)
mkdir "$root/DEBIAN"
(cd "$root" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
install -m 755 packaging/deb/p* "$root/DEBIAN"
{
  printf 'Package: getopt-ts\nVersion: %s\nArchitecture: %s\nMaintainer: %s\nInstalled-Size: %s\n' \
    "$version" "$architecture" "$maintainer" "$size"
  cat packaging/deb/control
} >"$root/DEBIAN/control"

package=${2:-dist}/getopt-ts_${version}_$architecture.deb
SOURCE_DATE_EPOCH=$date dpkg-deb --root-owner-group -Zxz --build "$root" "$package" >/dev/null
echo "$package"
