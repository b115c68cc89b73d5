#!/usr/bin/env bats
load support/common

can_cross_compile() {
  [[ $(id -u) == 0 && ${SYSTEM_PACKAGES-} != no ]] ||
    hash qemu-arm {x86_64,aarch64}-linux-gnu-gcc arm-linux-gnueabihf-gcc 2>/dev/null
}

setup_file() {
  [[ ${TEST_ALL-} == 1 ]] && command -v apt-get >/dev/null && can_cross_compile || return 0
  export SOURCE_DATE_EPOCH=1790000000
  make -sj2 -C "$ROOT" release >/dev/null
  VERSION=$(node -p "require('$ROOT/package.json').version")
  export VERSION
}

setup() {
  only_in_test_all
  [[ ${VERSION-} ]] || skip "the cross tools are not installed"
  cd "$BATS_TEST_TMPDIR" || return
}

teardown() {
  [[ -z ${PUBLIC-} ]] || rm -r "$PUBLIC"
}

unpack() {
  mkdir "$1"
  tar -xzf "$ROOT/dist/getopt-ts-$VERSION-Linux-$1.tar.gz" -C "$1" --strip-components=1
}

# passes_under ARCHITECTURE EMULATOR
passes_under() {
  unpack "$1"
  # The harness runs it as another user, who may not enter bats's directory.
  PUBLIC=$(mktemp -d)
  chmod 755 "$PUBLIC"
  cp "$1/bin/getopt" "$PUBLIC"
  cc -DEMULATOR="\"$(command -v "$2")\"" -DPROGRAM="\"$PUBLIC/getopt\"" "$ROOT/test/support/emulated.c" -o getopt
  "$ROOT/packaging/source/check.sh" getopt
  run -0 "$ROOT/bin/getopt-conformance" --cases "$ROOT/test/cases" --fuzz 1000 -r "$REFERENCE" --timeout 120 ./getopt
  contains "$output" ' 0 failed'
}

@test "SHA256SUMS covers every file of the release" {
  cd "$ROOT/dist"
  name=getopt-ts-$VERSION
  prints "$(printf '%s: OK\n' "$name"-{src,Linux-{x86_64,aarch64,armv7l}}.tar.gz "getopt-ts_${VERSION}_"{amd64,arm64}.deb \
    "$name.tgz")" sha256sum -c SHA256SUMS
}

@test "the x86_64 executable passes the cases and random calls" {
  if [[ $(uname -m) == x86_64 ]]; then
    unpack x86_64
    run -0 "$ROOT/bin/getopt-conformance" --cases "$ROOT/test/cases" --fuzz 1000 -r "$REFERENCE" x86_64/bin/getopt
  else
    passes_under x86_64 qemu-x86_64
  fi
}

@test "the aarch64 executable passes them under qemu" {
  passes_under aarch64 qemu-aarch64
}

@test "the armv7l executable passes them under qemu" {
  passes_under armv7l qemu-arm
}

@test "the .debs and the npm package hold those executables" {
  tar -xzf "$ROOT/dist/getopt-ts-$VERSION.tgz"
  for machine in x86_64 aarch64 armv7l; do
    unpack "$machine"
    cmp "$machine/bin/getopt" "package/dist/native/Linux-$machine/getopt"
    (($(wc -c <"$machine/bin/getopt") <= 1500000))
    contains "$(readelf -d "$machine/bin/getopt")" 'no dynamic section'
  done
  for pair in amd64:x86_64 arm64:aarch64; do
    deb=$ROOT/dist/getopt-ts_${VERSION}_${pair%:*}.deb
    prints "${pair%:*}" dpkg-deb --field "$deb" Architecture
    dpkg-deb --extract "$deb" "${pair%:*}"
    cmp "${pair%:*}/usr/bin/getopt" "${pair#*:}/bin/getopt"
  done
  echo '{}' >package.json
  npm install --no-audit --no-fund --loglevel=error "$ROOT/dist/getopt-ts-$VERSION.tgz"
  cmp node_modules/.bin/getopt "$(uname -m)/bin/getopt"
  does_main_job "$PWD/node_modules/.bin"
}

@test "a second run, elsewhere and under another umask, gives the same bytes" {
  umask 077
  copy_checkout elsewhere
  cp -a "$ROOT/node_modules" elsewhere
  cp -a "$ROOT/tools/node/node_modules" elsewhere/tools/node
  make -sj2 -C elsewhere -o node_modules/.package-lock.json -o tools/node/node_modules/.bin/node release >/dev/null
  diff "$ROOT/dist/SHA256SUMS" elsewhere/dist/SHA256SUMS
}

@test "no file names a path of this machine" {
  while read -r _ file; do
    mkdir "$file"
    if [[ $file == *.deb ]]; then dpkg-deb -R "$ROOT/dist/$file" "$file"; else tar -xzf "$ROOT/dist/$file" -C "$file"; fi
  done <"$ROOT/dist/SHA256SUMS"
  grep -rqF getopt-ts .
  run -1 grep -rlF -e "$ROOT" -e "$HOME/." .
}
