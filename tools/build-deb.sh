#!/bin/sh
# Usage: build-deb.sh VERSION [DIRECTORY [ARCHITECTURE EXECUTABLE]]. Leaves the .deb in DIRECTORY, by default dist.
# By default it holds dist/getopt, and is for this machine.
set -eu
umask 022
version=$1
architecture=${3:-$(dpkg --print-architecture)}
executable=${4:-dist/getopt}
maintainer=${DEB_MAINTAINER:-getopt-ts maintainers <maintainers@getopt-ts.invalid>}
date=${SOURCE_DATE_EPOCH:-$(git log -1 --format=%ct 2>/dev/null || date +%s)}
root=$(mktemp -d)
trap 'rm -rf "$root"' EXIT
chmod 755 "$root"
doc=$root/usr/share/doc/getopt-ts

env -i PATH="$PATH" DESTDIR="$root" PREFIX=/usr ZSH_COMPLETIONS=/usr/share/zsh/vendor-completions \
  packaging/install.sh install "$executable"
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

# As dpkg-gencontrol counts, since du's answer depends on the file system.
size=$(find "$root" -printf '%y %s\n' | awk '{ total += $1 == "f" ? int(($2 + 1023) / 1024) : 1 } END { print total }')
mkdir "$root/DEBIAN"
(cd "$root" && find usr -type f -exec md5sum {} + | LC_ALL=C sort -k 2 >DEBIAN/md5sums)
install -m 755 packaging/deb/p* "$root/DEBIAN"
{
  printf 'Package: getopt-ts\nVersion: %s\nArchitecture: %s\nMaintainer: %s\nInstalled-Size: %s\n' \
    "$version" "$architecture" "$maintainer" "$size"
  cat packaging/deb/control
} >"$root/DEBIAN/control"

package=${2:-dist}/getopt-ts_${version}_$architecture.deb
SOURCE_DATE_EPOCH=$date dpkg-deb --root-owner-group -Zxz --build "$root" "$package" >/dev/null
echo "$package"
