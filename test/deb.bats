#!/usr/bin/env bats
load support/common

DIVERTED=(usr/bin/getopt usr/share/man/man1/getopt.1.gz usr/share/bash-completion/completions/getopt)

scratch_dpkg() {
  PATH=$PATH:/usr/sbin:/sbin dpkg --root="$PWD/root" --log=/dev/null --force-script-chrootless --force-not-root \
    --force-unsafe-io "$@"
}

# pack DIRECTORY PACKAGE VERSION [FIELD]: makes DIRECTORY.deb.
pack() {
  mkdir -p "$1/DEBIAN"
  printf '%s\n' "Package: $2" "Version: $3" 'Architecture: all' "${@:4}" 'Maintainer: none <none@example.invalid>' \
    'Description: stand-in' >"$1/DEBIAN/control"
  dpkg-deb --root-owner-group -Znone --build "$1" "$1.deb"
}

# install_stand_in VERSION: a package that owns the files of util-linux that ours diverts.
install_stand_in() {
  local file
  mkdir -p root/var/lib/dpkg/{updates,info}
  touch root/var/lib/dpkg/status
  for file in "${DIVERTED[@]}"; do
    mkdir -p "stand-in/${file%/*}"
    printf 'util-linux %s\n%40000s\n' "$1" . >"stand-in/$file"
  done
  pack stand-in util-linux "$1" 'Essential: yes'
  scratch_dpkg --install stand-in.deb
}

# pack_ours NAME VERSION SCRIPTS: a package with the maintainer scripts in that directory, and little else.
pack_ours() {
  local file
  for file in "${DIVERTED[@]}"; do
    mkdir -p "$1/${file%/*}" "$1/DEBIAN"
    printf 'getopt-ts %s\n%40000s\n' "$2" . >"$1/$file"
  done
  cp -L "$3"/p* "$1/DEBIAN"
  pack "$1" getopt-ts "$2"
}

# util-linux, and the packages old.deb and new.deb. clashing.deb is new.deb but fails at the end of unpacking.
set_stage() {
  need dpkg-deb
  install_stand_in 1
  pack_ours old 1 "$ROOT/test/support/deb-0.1.0"
  pack_ours new 2 "$ROOT/packaging/deb"
  mkdir -p other/var clashing/var
  touch other/var/taken clashing/var/taken
  pack other other 1
  scratch_dpkg --install other.deb
  pack_ours clashing 2 "$ROOT/packaging/deb"
}

# is_removed: util-linux's files are whole and in place, and nothing of ours is left.
is_removed() {
  diff -r stand-in/usr root/usr
  [ ! -s root/var/lib/dpkg/diversions ]
}

# is_installed DIRECTORY
is_installed() {
  local file
  for file in "${DIVERTED[@]}"; do
    cmp "$1/$file" "root/$file"
    cmp "stand-in/$file" "root/${file%getopt*}getopt.util-linux${file##*getopt}"
  done
  same "$(find root/usr ! -type d | wc -l)" 6
}

has_whole_getopt() {
  local package
  for package in stand-in old new; do cmp -s "$package/usr/bin/getopt" root/usr/bin/getopt && return; done
}

remove() {
  scratch_dpkg --force-remove-reinstreq --remove getopt-ts
}

# Puts a watcher before each tool that the scripts change things with. It notes a missing getopt in `gaps` and
# each step in `steps`. After step $LAST_STEP the script fails, or dpkg is killed too, or no later step works.
# The three files go through the same code, so only `make test-all` stops at the steps of the other two.
make_watchers() {
  local tool counted='*bin/getopt*'
  [[ ${TEST_ALL-} != 1 ]] || counted='*'
  mkdir watchers
  for tool in dpkg-divert ln mv rm cp; do
    cat >"watchers/$tool" <<WATCHER
#!/bin/bash
[[ \$DPKG_MAINTSCRIPT_NAME && \$* == *getopt* ]] || exec $(PATH=$PATH:/usr/sbin command -v "$tool") "\$@"
[[ -s "$PWD/root/usr/bin/getopt" ]] || echo "before $tool \$*" >>"$PWD/gaps"
mapfile steps <"$PWD/steps"
[[ \$HOW != jam ]] || ((\${#steps[@]} < LAST_STEP)) || exit 1
$(PATH=$PATH:/usr/sbin command -v "$tool") "\$@" || exit
[[ \$* == $counted && \$* != *--listpackage* && \$* != *--truename* ]] || exit 0
echo "$tool \$*" >>"$PWD/steps"
((\${#steps[@]} + 1 == LAST_STEP)) || exit 0
[[ \$HOW != kill ]] || kill -KILL "\$(<"$PWD/dpkg.pid")"
exit 1
WATCHER
    chmod +x "watchers/$tool"
  done
  # shellcheck disable=SC2016 # expanded when it runs
  printf '#!/bin/sh\necho $$ >"%s"; exec %s "$@"\n' "$PWD/dpkg.pid" "$(command -v dpkg)" >watchers/dpkg
  chmod +x watchers/dpkg
}

# watched LAST_STEP HOW COMMAND...
watched() {
  : >steps
  : >>gaps
  LAST_STEP=$1 HOW=$2 PATH=$PWD/watchers:$PATH "${@:3}"
}

recover_by_installing() {
  scratch_dpkg --install new.deb
  is_installed new
  remove
  is_removed
}

recover_by_removing() {
  remove
  is_removed
}

# dpkg has no postrm to run if it was killed during preinst, so the diversion may stay.
recover_by_giving_up() {
  remove
  cmp stand-in/usr/bin/getopt root/usr/bin/getopt
}

# What an administrator is told to run first. It finishes an install, or takes back a removal.
recover_by_configuring() {
  if scratch_dpkg --configure getopt-ts; then is_installed new; fi
  recover_by_removing
}

# survives_every_stop RECOVERIES COMMAND...: stopped after any step in any way, it leaves a getopt, and can be mended.
# Only `make test-all` tries every way at each step.
survives_every_stop() {
  local count step how recovery ways=(fail kill jam)
  make_watchers
  cp -a root start
  watched 0 never "${@:2}" || :
  count=$(wc -l <steps)
  ((count >= 2))
  for ((step = 1; step <= count; step++)); do
    for how in "${ways[@]}"; do
      [[ ${TEST_ALL-} == 1 || $how == "${ways[step % 3]}" ]] || continue
      rm -rf root stopped && cp -a start root
      if watched "$step" "$how" "${@:2}"; then return 1; fi
      echo "$how after: $(sed -n "${step}p" steps)"
      has_whole_getopt
      mv root stopped
      for recovery in $1; do
        rm -rf root && cp -a stopped root
        "recover_by_$recovery"
      done
    done
  done
  prints '' cat gaps
}

@test "the .deb diverts util-linux's files through install, upgrades and removal" {
  need dpkg-deb
  package=$ROOT/$(make -sC "$ROOT" deb)
  later=$(cd "$ROOT" && tools/build-deb.sh 999 "$BATS_TEST_TMPDIR")
  install_stand_in 1

  scratch_dpkg --install "$package"
  does_main_job "$PWD/root/usr/bin"
  has_completions root/usr/share
  prints 'util-linux 1' head -n 1 root/usr/bin/getopt.util-linux
  contains "$(zcat root/usr/share/man/man1/getopt.1.gz)" getopt-ts

  install_stand_in 2
  scratch_dpkg --install "$later"
  does_main_job "$PWD/root/usr/bin"
  prints 'util-linux 2' head -n 1 root/usr/bin/getopt.util-linux

  scratch_dpkg --remove getopt-ts
  is_removed
}

@test "an install may be stopped at any step" {
  set_stage
  survives_every_stop 'installing giving_up' scratch_dpkg --install new.deb
}

@test "an install that fails is undone, and that may be stopped at any step" {
  set_stage
  fails 1 'trying to overwrite' scratch_dpkg --install clashing.deb
  is_removed
  survives_every_stop installing scratch_dpkg --install clashing.deb
}

@test "a removal always leaves a getopt, and may be stopped at any step" {
  set_stage
  scratch_dpkg --install new.deb
  survives_every_stop 'removing installing configuring' remove
}

@test "taking back a removal may be stopped at any step" {
  set_stage
  scratch_dpkg --install new.deb
  DPKG_ROOT=$PWD/root DPKG_ADMINDIR=$PWD/root/var/lib/dpkg root/var/lib/dpkg/info/getopt-ts.prerm remove
  survives_every_stop installing scratch_dpkg --install new.deb
}

@test "a limit on the size of files harms neither an install nor a removal" {
  set_stage
  limited() (ulimit -f 16 && "$@")
  run ! limited scratch_dpkg --install new.deb
  has_whole_getopt
  scratch_dpkg --install new.deb
  is_installed new
  limited remove
  is_removed
}

@test "an upgrade from the first release works, fails without harm, and can be taken back" {
  set_stage
  scratch_dpkg --install old.deb
  fails 1 'trying to overwrite' scratch_dpkg --install clashing.deb
  is_installed old
  scratch_dpkg --install new.deb
  is_installed new
  fails 1 'trying to overwrite' scratch_dpkg --install clashing.deb
  is_installed new
  scratch_dpkg --install old.deb
  is_installed old
  recover_by_installing
}

@test "what the first release's preinst left half done is mended" {
  set_stage
  for damage in rm 'truncate -s 16384'; do
    DPKG_ROOT=$PWD/root DPKG_ADMINDIR=$PWD/root/var/lib/dpkg old/DEBIAN/preinst install
    $damage root/usr/bin/getopt.util-linux
    recover_by_installing
  done
}

@test "a package that was only unpacked, or a file that util-linux lacks, leaves nothing behind" {
  set_stage
  scratch_dpkg --unpack new.deb
  recover_by_removing
  rm {root,stand-in}/usr/share/man/man1/getopt.1.gz
  scratch_dpkg --install new.deb
  recover_by_removing
}

@test "someone else's diversion is refused and left alone" {
  set_stage
  dpkg-divert --root "$PWD/root" --local --no-rename --divert /usr/bin/getopt.util-linux --add /usr/bin/getopt
  echo theirs >root/usr/bin/getopt.util-linux
  cp -a root before
  fails 1 'is already diverted' scratch_dpkg --install new.deb
  diff -r before/usr root/usr
  cmp {before,root}/var/lib/dpkg/diversions
}

@test "the .deb depends on nothing and has no lintian errors" {
  need lintian
  package=$ROOT/$(make -sC "$ROOT" deb)
  prints '' dpkg-deb --field "$package" Depends
  lintian --fail-on error "$package"
}
