# shellcheck shell=sh disable=SC1003,SC1007,SC2016,SC2034,SC2154,SC2249,SC3044
# The helpers with which an embedded parser reads dotenv files; they follow match/dotenv.ts. _g_blank is a space and a
# tab, _g_variables has the text's variables between spaces, and _g_keep_entry keeps a value for one of them.

# Reads each file that is named after the option's label and what it expects.
_g_dotenv() {
  _g_label=$1 _g_expected=$2
  shift 2
  for _g_file; do
    [ -n "$_g_file" ] || continue
    if [ -d "$_g_file" ] || [ ! -r "$_g_file" ]; then _g_value=$_g_file; _g_invalid "$_g_label" "$_g_expected"; return 0; fi
    _g_number=0
    while [ -z "$_g_error" ] && _g_next_line; do _g_assignment; done <"$_g_file"
  done
}

_g_bad_line() { _g_fail "$_g_file, line $1: expected $2"; }

_g_bad_text() { _g_bad_line "$_g_number" 'UTF-8 text with LF or CRLF line ends'; }

_g_warn() { _g_notes="$_g_notes$_g_program: warning: $1$_g_newline"; }

# In UTF-8, bash would take a newline for part of a broken character; and bash 3.2 exits under -e if `command` fails.
_g_read() { case ${BASH_VERSION-} in '') IFS= command 'read' -r _g_line ;; *) LC_ALL=C IFS= builtin read -r _g_line || return 1; esac; }

_g_next_line() {
  _g_line= _g_number=$((_g_number + 1))
  if ! _g_read; then
    # yash also stops at a byte that is invalid in its locale, and then there is more to read.
    if [ -n "${YASH_VERSION-}" ]; then
      _g_text=$(! _g_read 2>&1 || _g_say more)
      [ -z "$_g_text" ] || { _g_bad_text; return 1; }
    fi
    [ -n "$_g_line" ] || return 1
  fi
  case $_g_number:$_g_line in 1:[!$_g_letters\#\[]*)
    if _g_drop_mark '\0377\0376' || _g_drop_mark '\0376\0377'; then _g_bad_text; return 1; fi
    _g_drop_mark '\0357\0273\0277' || :
  esac
  case $_g_line in *["$_g_blank"]) ;; *[[:cntrl:]]) _g_line=${_g_line%?} ;; esac
  case $_g_line in *[[:cntrl:]]*) _g_ahead=$_g_line _g_chunk= ;; *) return 0 ;; esac
  while :; do
    case $_g_chunk in
    ["$_g_blank"]*) _g_chunk=${_g_chunk#?} ;;
    [[:cntrl:]]*) _g_bad_text; return 1 ;;
    ?*) _g_chunk=${_g_chunk#"${_g_chunk%%[[:cntrl:]]*}"} ;;
    *) _g_next_chunk || return 0
    esac
  done
}

# Takes a byte-order mark off _g_line, or fails. It is given in octal, since yash cannot parse the bytes themselves.
_g_drop_mark() {
  { _g_text=$(_g_bytes "$1"); } 2>/dev/null
  case $_g_line in "${_g_text:-$_g_newline}"*) _g_line=${_g_line#"$_g_text"} ;; *) return 1 ;; esac
}

_g_bytes() { case ${KSH_VERSION-} in '') command printf %b "$1" ;; *) command print -- "$1"; esac; }

# Moves some characters from _g_ahead to _g_chunk, since each step through a long string takes as long as the string.
_g_next_chunk() {
  [ -n "$_g_ahead" ] || return 1
  case ${BASH_VERSION-}${KSH_VERSION-}${ZSH_VERSION-} in
  ?*) eval '_g_front=${_g_ahead:0:100} _g_text=${_g_ahead:100}' ;;
  *)
    _g_text=${_g_ahead#????????????????????????????????????????????????????????????????????????????????????????????????????}
    _g_front=${_g_ahead%%"$_g_text"}
  esac
  # Less than a hundred were left, or ksh has lost a byte that is invalid in its locale.
  [ -n "$_g_front" ] && [ "$_g_front$_g_text" = "$_g_ahead" ] || _g_front=$_g_ahead _g_text=
  _g_chunk=$_g_chunk$_g_front _g_ahead=$_g_text
}

# Into _g_text.
_g_trim() {
  _g_text=${1#"${1%%[!"$_g_blank"]*}"}
  while :; do case $_g_text in *["$_g_blank"]) _g_text=${_g_text%?} ;; *) break ;; esac; done
}

# Whether _g_line is NAME=... or export NAME=..., and then the name is in _g_text.
_g_is_assignment() {
  case $_g_line in *=*) _g_trim "${_g_line%%=*}" ;; *) return 1 ;; esac
  case $_g_text in export["$_g_blank"]*) _g_trim "${_g_text#export}" ;; esac
  case $_g_text in '' | *[!$_g_letters.-]*) return 1 ;; esac
}

_g_is_wanted() { case $_g_variables in *" $1 "*) ;; *) return 1 ;; esac; }

# `PORT: 1` and `set PORT=1` are mistakes, but `[main]` is for some other tool.
_g_other_line() {
  _g_trim "$_g_line"
  case $_g_text in
  '' | [\#\;]*) return 0 ;;
  export["$_g_blank"]*) _g_trim "${_g_text#export}"; case $_g_text in *[!$_g_letters.-]*) ;; *) return 0 ;; esac
  esac
  _g_text=" ${_g_line%%[=:]*} "
  eval "set -- $_g_variables"
  for _g_key; do
    case $_g_text in *[!$_g_letters.-]"$_g_key"[!$_g_letters.-]*) _g_bad_line "$_g_number" NAME=value ;; esac
  done
}

# _g_expandable says that the value has something like $HOME or \n, which other tools expand.
_g_assignment() {
  _g_is_assignment || { _g_other_line; return 0; }
  _g_first=$_g_number _g_key=$_g_text _g_line=${_g_line#*=} _g_mark= _g_expandable=
  _g_trim "$_g_line"
  case $_g_text in
  [\"\']*) _g_quoted ;;
  *)
    _g_trim "${_g_line%%["$_g_blank"]"#"*}"
    _g_value=$_g_text
    case $_g_value in *\\n* | *\$[$_g_initials\{\(]*) _g_expandable=1 ;; esac
  esac
  _g_keep_entry
}

# Into _g_value. As in sh it may go on over lines, but a quote that was left open must not hide a wanted line.
_g_quoted() {
  case $_g_text in \'*) _g_mark=\' ;; *) _g_mark=\" ;; esac
  _g_line=${_g_line#*"$_g_mark"} _g_value= _g_hidden=
  until _g_in_quotes; do
    if ! _g_next_line; then
      if [ -n "$_g_hidden" ] || _g_is_wanted "$_g_key"; then _g_bad_line "$_g_first" 'a closing quote'; fi
      return 0
    fi
    _g_value=$_g_value$_g_newline
    if _g_is_assignment && _g_is_wanted "$_g_text"; then _g_hidden=${_g_hidden:-$_g_number}; fi
  done
  _g_trim "${_g_chunk#?}$_g_ahead"
  case $_g_hidden:$_g_text in
  : | :\#*) ;;
  :*) if _g_is_wanted "$_g_key"; then _g_bad_line "$_g_number" 'nothing after the closing quote'; fi ;;
  "$_g_hidden": | "$_g_hidden":\#*)
    _g_warn "$_g_file, line $_g_hidden: this sets nothing, as it is inside the quotes from line $_g_first" ;;
  *) _g_bad_line "$_g_first" 'a closing quote'
  esac
}

# Adds to _g_value what _g_line has inside the quotes. Fails unless it reaches the closing one, which starts _g_chunk.
_g_in_quotes() {
  _g_ahead=$_g_line _g_chunk= _g_piece=
  while :; do
    # The longest thing to look for has five characters.
    case $_g_chunk in ?????*) ;; *) _g_value=$_g_value$_g_piece _g_piece=; _g_next_chunk || [ -n "$_g_chunk" ] || return 1 ;; esac
    case $_g_mark$_g_chunk in
    "''\\''"*) _g_piece=$_g_piece\' _g_chunk=${_g_chunk#????}; continue ;;
    "''\"'\"'"*) _g_piece=$_g_piece\' _g_chunk=${_g_chunk#?????}; continue ;;
    \'\'* | \"\"*) _g_value=$_g_value$_g_piece; return 0 ;;
    \"\\\"* | \"\\\\* | \"\\\$* | \"\\\`*) _g_chunk=${_g_chunk#?} ;;
    \"\\[nrt]* | \"\$[$_g_initials\{\(]*) _g_expandable=1
    esac
    # One character, and then all up to the next that may mean something.
    _g_text=${_g_chunk#?}
    _g_text=${_g_text#"${_g_text%%[\"\'\\\$]*}"}
    _g_piece=$_g_piece${_g_chunk%"$_g_text"} _g_chunk=$_g_text
  done
}
