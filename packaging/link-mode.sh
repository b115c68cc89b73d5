#!/bin/sh
# Usage: link-mode.sh COMPILER FLAG... Prints -static, unless the toolchain cannot link so or the builder says otherwise:
# by STATIC=no, or by a flag that chooses how to link. Loading libc takes longer than all of a short call.
set -eu
case ${STATIC-} in
  no) exit 0 ;;
  yes) exec echo -static ;;
  '') ;;
  *)
    echo "STATIC is yes or no, not '$STATIC'" >&2
    exit 2
    ;;
esac
for flag; do
  case ,$flag, in *,-pie,* | *,-static-pie,* | *,-dynamic,* | *,-rdynamic,* | *,-Bdynamic,* | ,-fsanitize=*) exit 0 ;; esac
done
scratch=$(mktemp -d "${TMPDIR:-/tmp}/getopt-link.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
echo 'int main(void) { return 0; }' >"$scratch/empty.c"
if "$@" -static -o "$scratch/empty" "$scratch/empty.c" -lm >/dev/null 2>&1; then echo -static; fi
