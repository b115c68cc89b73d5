#!/bin/sh
# Installs the Debian packages that the tests and the linters use, when run as root.
# Otherwise, or with SYSTEM_PACKAGES=no, it names them, and the tests that need them say that they are skipped.
set -eu

missing=
slow=
[ "${TEST_ALL-}" != 1 ] || slow=clang
for need in musl-gcc:musl-tools dash zsh ksh mksh busybox tcsh valgrind mandoc shellcheck lintian git curl xz:xz-utils \
  yash fish tmux prove:perl xmllint:libxml2-utils groff:groff-base cmark cmark-gfm lexgrog:man-db setfacl:acl setfattr:attr strace bmake shfmt pre-commit $slow; do
  command -v "${need%:*}" >/dev/null || missing="$missing ${need#*:}"
done

# The tests compile the locales that they need from these sources.
[ -d /usr/share/i18n/locales ] || missing="$missing locales"
[ -f /usr/share/locale/de/LC_MESSAGES/libc.mo ] || missing="$missing libc-l10n"
[ -f /usr/share/bash-completion/bash_completion ] || missing="$missing bash-completion"

if [ "${SYSTEM_PACKAGES-}" = no ] || [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
  [ -z "$missing" ] || echo "Not installed, so some tests will be skipped:$missing" >&2
  exit 0
fi
# The harness downloads packages too, which takes the package lists.
if [ -n "$missing" ] || ! apt-cache show git-flow >/dev/null 2>&1; then apt-get update -qq; fi
if [ -n "$missing" ]; then
  echo "Installing:$missing"
  # shellcheck disable=SC2086 # a list of words
  DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >/dev/null
fi
