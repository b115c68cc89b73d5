#!/usr/bin/env bats
load support/common

DIVERTED=(usr/bin/getopt usr/share/man/man1/getopt.1.gz usr/share/bash-completion/completions/getopt)

scratch_dpkg() {
  PATH=$PATH:/usr/sbin:/sbin dpkg --root="$PWD/root" --log="$PWD/dpkg.log" --force-script-chrootless --force-not-root "$@"
}

# install_stand_in VERSION: a package that owns the files of util-linux that ours diverts.
install_stand_in() {
  local file
  mkdir -p stand-in/DEBIAN root/var/lib/dpkg/{updates,info}
  touch root/var/lib/dpkg/status
  for file in "${DIVERTED[@]}"; do
    mkdir -p "stand-in/${file%/*}"
    echo "util-linux $1" >"stand-in/$file"
  done
  printf '%s\n' 'Package: util-linux' "Version: $1" 'Architecture: all' 'Essential: yes' \
    'Maintainer: none <none@example.invalid>' 'Description: stand-in' >stand-in/DEBIAN/control
  dpkg-deb --root-owner-group --build stand-in stand-in.deb
  scratch_dpkg --install stand-in.deb
}

@test "the .deb diverts util-linux's files through install, upgrades and removal" {
  need dpkg-deb
  package=$ROOT/$(make -sC "$ROOT" deb)
  later=$(cd "$ROOT" && tools/build-deb.sh 999 "$BATS_TEST_TMPDIR")
  install_stand_in 1

  scratch_dpkg --install "$package"
  does_main_job "$PWD/root/usr/bin"
  prints 'util-linux 1' cat root/usr/bin/getopt.util-linux
  contains "$(zcat root/usr/share/man/man1/getopt.1.gz)" getopt-ts

  install_stand_in 2
  scratch_dpkg --install "$later"
  does_main_job "$PWD/root/usr/bin"
  prints 'util-linux 2' cat root/usr/bin/getopt.util-linux

  scratch_dpkg --remove getopt-ts
  for file in "${DIVERTED[@]}"; do prints 'util-linux 2' cat "root/$file"; done
  same "$(find root/usr ! -type d | wc -l)" 3
  prints '' cat root/var/lib/dpkg/diversions
}

@test "the .deb depends on nothing and has no lintian errors" {
  need lintian
  package=$ROOT/$(make -sC "$ROOT" deb)
  prints '' dpkg-deb --field "$package" Depends
  lintian --fail-on error "$package"
}
