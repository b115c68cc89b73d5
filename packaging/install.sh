#!/bin/sh
# Usage: install.sh install EXECUTABLE | install.sh uninstall
# The one list of installed files, for a checkout and for the source release. Run it at the top of either.
# DESTDIR, PREFIX and the directories below come from the environment.
set -eu
umask 022
action=$1
executable=${2-}
: "${DESTDIR=}" "${PREFIX=/usr/local}"
: "${BINDIR:=$PREFIX/bin}" "${DATADIR:=$PREFIX/share}"
: "${MANDIR:=$DATADIR/man}" "${DOCDIR:=$DATADIR/doc/getopt-ts}"
: "${BASH_COMPLETIONS:=$DATADIR/bash-completion/completions}"
: "${ZSH_COMPLETIONS:=$DATADIR/zsh/site-functions}"
: "${FISH_COMPLETIONS:=$DATADIR/fish/vendor_completions.d}"

# In `make install PREFIX=~/.local`, only bash expands the tilde.
for name in DESTDIR BINDIR DATADIR MANDIR DOCDIR BASH_COMPLETIONS ZSH_COMPLETIONS FISH_COMPLETIONS; do
  eval "directory=\$$name"
  # shellcheck disable=SC2154 # eval has set it
  tilde=${directory%%/*}
  home=$tilde
  case $tilde in
    '~'*[!A-Za-z0-9._-]*) ;;
    '~'*) eval "home=$tilde" ;;
    *) continue ;;
  esac
  case $home in /*) ;; *)
    echo "Cannot $action: $tilde is no home directory" >&2
    exit 2
    ;;
  esac
  eval "$name=\$home\${directory#\"\$tilde\"}"
done

# place MODE SOURCE TARGET
place() {
  if [ "$action" = uninstall ]; then
    rm -f "$DESTDIR$3"
  else
    mkdir -p "$DESTDIR${3%/*}"
    install -m "$1" "$2" "$DESTDIR$3"
  fi
}

place 755 "$executable" "$BINDIR/getopt"
place 644 man/getopt.1 "$MANDIR/man1/getopt-ts.1"
for page in man/getopt.1 man/getopts.1 man/*.[2-9]; do place 644 "$page" "$MANDIR/man${page##*.}/${page#man/}"; done
for name in getopt getopt-ts getopts; do
  place 644 "share/completions/$name.bash" "$BASH_COMPLETIONS/$name"
  place 644 "share/completions/$name.fish" "$FISH_COMPLETIONS/$name.fish"
  place 644 "share/completions/_$name" "$ZSH_COMPLETIONS/_$name"
done
for file in LICENSE NOTICES; do place 644 "$file" "$DOCDIR/$file"; done
find examples -type f | while IFS= read -r file; do
  if [ "$(head -c 2 "$file")" = '#!' ]; then mode=755; else mode=644; fi
  place "$mode" "$file" "$DOCDIR/$file"
done
for file in getopt.sh getopts.sh; do place 644 "share/getopt-ts/$file" "$DATADIR/getopt-ts/$file"; done

if [ "$action" = uninstall ]; then
  rm -f "$DESTDIR$BINDIR/getopts" "$DESTDIR$BINDIR/getopt-ts"
  find examples -depth -type d | while IFS= read -r directory; do rmdir "$DESTDIR$DOCDIR/$directory" 2>/dev/null || :; done
  rmdir "$DESTDIR$DOCDIR" "$DESTDIR$DATADIR/getopt-ts" 2>/dev/null || :
else
  ln -sf getopt "$DESTDIR$BINDIR/getopts"
  ln -sf getopt "$DESTDIR$BINDIR/getopt-ts"
fi
