# shellcheck shell=sh disable=SC2034,SC2154,SC2249
# The helpers with which an embedded parser matches usage lines; they follow match/form-matcher.ts.
# A thread is STATE.LAST.RUN.VIOLATION: where it is, the state that took its latest word, the number of that run of
# words, and the first forbidding state that it has ignored.

# Matches the words after the starting state. To find the nearest form, it tries again with options ignored.
_gto_match() {
  _gto_start=$1 _gto_matched='' _gto_mistake='' _gto_furthest=-1
  shift
  for _gto_level in 0 1 2; do
    _gto_threads="$_gto_start.0.0.0 " _gto_place=0 _gto_more=1
    for _gto_value; do
      _gto_step
      [ -n "$_gto_threads" ] || break
      _gto_place=$((_gto_place + 1))
    done
    [ -z "$_gto_threads" ] || { _gto_more='' && _gto_step; }
    [ -z "$_gto_matched" ] || return 0
    _gto_explain
  done
  _gto_mistake=${_gto_mistake:-the arguments fit no usage line}
}

# Follows every thread as far as the word at _gto_place, and leaves those that take it.
_gto_step() {
  _gto_stack=$_gto_threads _gto_threads='' _gto_seen=' ' _gto_wanted='' _gto_wants=0 _gto_literal=''
  while [ -n "$_gto_stack" ]; do
    _gto_past=${_gto_stack%% *} _gto_stack=${_gto_stack#* }
    _gto_here=${_gto_past%%.*} _gto_past=${_gto_past#*.}
    case $_gto_seen in *" $_gto_here "*) continue ;; esac
    _gto_seen="$_gto_seen$_gto_here "
    if [ "$_gto_here" != 0 ]; then _gto_state; elif [ -z "$_gto_more" ]; then _gto_accept && return; fi
  done
}

# Goes on to these states, the last one first.
_gto_goto() {
  for _gto_here; do _gto_stack="$_gto_here.$_gto_past $_gto_stack"; done
}

_gto_want() {
  case "$_gto_wanted, " in *", $1, "*) ;; *) _gto_wanted="$_gto_wanted, $1" _gto_wants=$((_gto_wants + 1)) ;; esac
}

# NEXT LEVEL MESSAGE, then for each option whether it was given, and its name.
_gto_forbid() {
  _gto_next=$1 _gto_rest=$2 _gto_violation=$3
  shift 3
  while [ "$#" -gt 0 ] && [ "$1" = 0 ]; do shift 2; done
  if [ "$#" -gt 0 ]; then
    _gto_violation="$2 $_gto_violation"
    [ "$_gto_rest" -le "$_gto_level" ] || return 0
    case $_gto_past in *.0) _gto_past=${_gto_past%.0}.$_gto_here ;; esac
  fi
  _gto_goto "$_gto_next"
}

# NEXT, whether it is optional, TEXT, and for a literal the words that it takes.
_gto_expect() {
  _gto_next=$1 _gto_optional=$2 _gto_text=$3
  shift 3
  if [ -z "$_gto_more" ]; then
    [ "$_gto_optional" = 0 ] && [ "${_gto_past%%.*}" != "$_gto_here" ] || return 0
  elif [ "$#" = 0 ]; then
    _gto_advance && return
  else
    for _gto_rest; do [ "$_gto_rest" != "$_gto_value" ] || { _gto_advance && return; }; done
  fi
  [ "$#" = 0 ] || _gto_literal=1
  _gto_want "$_gto_text"
}

_gto_advance() {
  if [ "${_gto_past%%.*}" != "$_gto_here" ]; then
    _gto_runs=$((_gto_runs + 1)) _gto_past=${_gto_past#*.}
    eval "_gto_run$_gto_runs=$_gto_here.$_gto_place.${_gto_past%.*}"
    _gto_past=$_gto_here.$_gto_runs.${_gto_past#*.}
  fi
  _gto_threads="$_gto_threads$_gto_next.$_gto_past "
}

# Whether a state on this side of the form's -- may take the word. Then come whether it is optional, and its text.
_gto_side() {
  case $1:$_gto_divider in
    before:-1 | either:-1) return 0 ;;
    after:-1) [ "$2" = 1 ] || _gto_want "-- $3" ;;
    before:*) [ "$_gto_place" -ge "$_gto_divider" ] || return 0; [ "$2" = 1 ] || _gto_want "$3" ;;
    *) [ "$_gto_place" -lt "$_gto_divider" ] || return 0 ;;
  esac
  return 1
}

# Turns the runs STATE.START.BEFORE into STATE.END.AFTER, for _gto_taker.
_gto_accept() {
  _gto_matched=1 _gto_mistake='' _gto_stack='' _gto_past=${_gto_past#*.} _gto_after=0
  _gto_back=${_gto_past%.*} _gto_here=${_gto_past#*.}
  if [ "$_gto_here" != 0 ]; then _gto_state && _gto_mistake=$_gto_violation; fi
  while [ "$_gto_back" != 0 ]; do
    eval "_gto_past=\$_gto_run$_gto_back"
    eval "_gto_run$_gto_back=${_gto_past%%.*}.$_gto_place.$_gto_after"
    _gto_after=$_gto_back _gto_back=${_gto_past##*.} _gto_past=${_gto_past#*.}
    _gto_place=${_gto_past%.*}
  done
  _gto_end=0
}

# Leaves in _gto_here the state that took the next word.
_gto_taker() {
  if [ "$_gto_place" = "$_gto_end" ]; then
    eval "_gto_past=\$_gto_run$_gto_after"
    _gto_here=${_gto_past%%.*} _gto_after=${_gto_past##*.} _gto_past=${_gto_past#*.}
    _gto_end=${_gto_past%.*}
  fi
  _gto_place=$((_gto_place + 1))
}

# The attempt that got furthest knows best what is wrong.
_gto_explain() {
  [ "$_gto_place" -gt "$_gto_furthest" ] || [ -z "$_gto_mistake" ] || return 0
  _gto_furthest=$_gto_place _gto_wanted=${_gto_wanted#, }
  [ "$_gto_wants" -lt 2 ] || _gto_wanted="one of $_gto_wanted"
  case $_gto_literal:$_gto_more:$_gto_wants:$_gto_wanted in
    1:1:*) _gto_mistake="unknown command '$_gto_value': expected $_gto_wanted" ;;
    1:*) _gto_mistake="missing command: expected $_gto_wanted" ;;
    :1:0:*) _gto_mistake="unexpected operand '$_gto_value'" ;;
    ::0:*) _gto_mistake='' ;;
    :1:1:'-- '* | ::1:'-- '* | :1:1:[!-]* | ::1:[!-]*) _gto_mistake="missing operand $_gto_wanted" ;;
    :1:1:* | ::1:*) _gto_mistake="missing required option $_gto_wanted" ;;
    *) _gto_mistake="missing $_gto_wanted" ;;
  esac
}
