# shellcheck shell=sh
# Source this to define getopts_long; see getopts(1). It is `eval "$(getopt --init)"`
# for a script that cannot be sure which getopt comes first on PATH.

_getopts_search="@BINDIR@:$PATH:"
_getopts_code=
while [ -n "$_getopts_search" ] && [ -z "$_getopts_code" ]; do
  _getopts_directory=${_getopts_search%%:*}
  _getopts_search=${_getopts_search#*:}
  case $_getopts_directory in /*) ;; *) continue ;; esac
  if [ -x "$_getopts_directory/getopts" ] && [ -x "$_getopts_directory/getopt" ]; then
    _getopts_code=$("$_getopts_directory/getopt" --init 2>/dev/null) || :
    # Other systems have programs of both names.
    case $_getopts_code in *getopts_long*) ;; *) _getopts_code= ;; esac
  fi
done
unset _getopts_search _getopts_directory
if [ -z "$_getopts_code" ]; then
  echo "getopts.sh: getopt-ts's getopt and getopts are not on PATH" >&2
  return 2
fi
eval "$_getopts_code"
