#!/bin/sh
# Usage: install-cross-tools.sh x86_64|aarch64|armv7l. On Debian, makes build/cross/ARCHITECTURE/cc, which compiles
# for Linux with musl. As root it installs the compiler and qemu; otherwise, or with SYSTEM_PACKAGES=no, it names them.
set -eu
case $1 in
  x86_64) debian=amd64 triple=x86_64-linux-gnu emulator=qemu-x86_64 ;;
  aarch64) debian=arm64 triple=aarch64-linux-gnu emulator=qemu-aarch64 ;;
  armv7l) debian=armhf triple=arm-linux-gnueabihf emulator=qemu-arm ;;
  *) echo "no cross tools are known for '$1'" >&2 && exit 2 ;;
esac
directory=build/cross/$1

missing=
command -v "$triple-gcc" >/dev/null || missing=" gcc-$(echo "$triple" | tr _ -)"
command -v "$emulator" >/dev/null || missing="$missing qemu-user"
if ! command -v apt-get >/dev/null; then
  echo "Building for $1 takes Debian's apt-get, to fetch musl-dev:$debian${missing:+, and the packages$missing}" >&2
  exit 1
elif [ -n "$missing" ] && { [ "${SYSTEM_PACKAGES-}" = no ] || [ "$(id -u)" != 0 ]; }; then
  echo "Building for $1 takes these packages:$missing" >&2
  exit 1
elif [ -n "$missing" ]; then
  echo "Installing:$missing" >&2
  # Under make -j, another run of this script may be installing too.
  flock "$0" sh -c "apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >/dev/null"
fi

# With package lists of its own, apt fetches a foreign musl without changing the system's architectures.
rm -rf "$directory"
mkdir -p "$directory/apt/lists/partial" "$directory/apt/archives/partial"
(
  cd "$directory/apt"
  : >status
  set -- -qq -o "Dir::State=$PWD" -o "Dir::State::status=$PWD/status" -o "Dir::Cache=$PWD" -o Acquire::Languages=none \
    -o "APT::Architecture=$debian" -o "APT::Architectures=$debian" -o "APT::Sandbox::User=$(id -un)"
  apt-get "$@" update
  apt-get "$@" download musl-dev
  dpkg-deb --extract musl-dev_*.deb ..
)
rm -rf "$directory/apt"

sed "s|/usr/|$directory/usr/|g" "$directory"/usr/lib/*/musl-gcc.specs >"$directory/specs"
printf '#!/bin/sh\nexec %s-gcc -specs %s/specs "$@"\n' "$triple" "$directory" >"$directory/cc.new"
chmod +x "$directory/cc.new"
mv "$directory/cc.new" "$directory/cc"
