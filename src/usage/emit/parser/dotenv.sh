# shellcheck shell=sh disable=SC1007,SC2034,SC2154,SC2249,SC3044
# The helpers with which an embedded parser reads a dotenv file; they follow match/dotenv.ts. _g_blank is a space and a
# tab, and _g_wanted_name says whether the text names a variable, and if so keeps its value.

# Reads _g_file. Then come the option's label, and what it expects.
_g_dotenv() {
  if [ -d "$_g_file" ] || [ ! -r "$_g_file" ]; then _g_value=$_g_file; _g_invalid "$1" "$2"; return 0; fi
  _g_number=0
  while [ -z "$_g_error" ] && _g_next_line; do _g_assignment; done <"$_g_file"
}

_g_bad_line() { _g_fail "$_g_file, line $1: expected $2"; }

# In UTF-8, bash would take a newline for part of a broken character; and bash 3.2 exits under -e if `command` fails.
_g_read() { case ${BASH_VERSION-} in '') IFS= command 'read' -r _g_line ;; *) LC_ALL=C IFS= builtin read -r _g_line || return 1; esac; }

_g_next_line() {
  _g_line=
  _g_read || [ -n "$_g_line" ] || return 1
  _g_number=$((_g_number + 1))
  [ "$_g_number" != 1 ] || _g_line=${_g_line#"$_g_bom"}
  case $_g_line in *["$_g_blank"]) ;; *[[:cntrl:]]) _g_line=${_g_line%?} ;; esac
  _g_text=$_g_line
  while :; do
    case $_g_text in *[[:cntrl:]]*) _g_text=${_g_text#"${_g_text%%[[:cntrl:]]*}"} ;; *) return 0 ;; esac
    case $_g_text in ["$_g_blank"]*) _g_text=${_g_text#?} ;; *) break ;; esac
  done
  _g_bad_line "$_g_number" 'UTF-8 text with LF or CRLF line ends'
  return 1
}

# Into _g_text.
_g_trim() {
  _g_text=${1#"${1%%[!"$_g_blank"]*}"}
  while :; do case $_g_text in *["$_g_blank"]) _g_text=${_g_text%?} ;; *) break ;; esac; done
}

_g_assignment() {
  _g_first=$_g_number _g_line=${_g_line#"${_g_line%%[!"$_g_blank"]*}"} _g_key=
  case $_g_line in
  '' | '#'*) return 0 ;;
  export["$_g_blank"]*) _g_line=${_g_line#export}; _g_trim "${_g_line%%=*}" ;;
  *=*) _g_trim "${_g_line%%=*}" ;;
  *) _g_text=
  esac
  case $_g_text in
  '' | *[!ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.-]*) _g_bad_line "$_g_first" NAME=value; return 0
  esac
  case $_g_line in *=*) _g_key=$_g_text _g_line=${_g_line#*=} ;; *) return 0 ;; esac
  _g_trim "$_g_line"
  case $_g_text in
  [\"\']*) _g_quoted ;;
  *) _g_trim "${_g_line%%["$_g_blank"]"#"*}"; _g_value=$_g_text _g_text=
  esac
  _g_wanted_name || return 0
  case $_g_text in '' | '#'*) ;; *) _g_bad_line "$_g_number" 'nothing after the closing quote' ;; esac
}

# Into _g_value. Leaves in _g_text what follows it.
_g_quoted() {
  _g_mark=${_g_text%"${_g_text#?}"} _g_value=
  _g_line=${_g_line#*"$_g_mark"}
  while :; do
    _g_text=${_g_line%%"$_g_mark"*}
    [ "$_g_mark" = \' ] || _g_text=${_g_text%%\\*}
    _g_value=$_g_value$_g_text _g_line=${_g_line#"$_g_text"}
    case $_g_line in
    "$_g_mark"*) _g_trim "${_g_line#?}"; return 0 ;;
    \\\"* | \\\\* | \\\$* | \\\`*) _g_line=${_g_line#?} ;;
    '') _g_value=$_g_value$_g_newline; _g_next_line && continue; _g_bad_line "$_g_first" 'a closing quote'; return 0
    esac
    _g_value=$_g_value${_g_line%"${_g_line#?}"} _g_line=${_g_line#?}
  done
}
