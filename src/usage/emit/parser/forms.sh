# shellcheck shell=sh disable=SC2034,SC2154,SC2249
# The helpers with which an embedded parser matches usage lines; they follow match/form-matcher.ts.
# A thread is STATE.LAST.RUN.VIOLATION: where it is, the state that took its latest word, the number of that run of
# words, and the first forbidding state that it has ignored.

# Matches the words after the starting state. To find the nearest form, it tries again with options ignored.
_g_match() {
  _g_start=$1 _g_matched='' _g_mistake='' _g_furthest=-1
  shift
  for _g_level in 0 1 2; do
    _g_threads="$_g_start.0.0.0 " _g_place=0 _g_more=1
    for _g_value; do
      _g_step
      [ -n "$_g_threads" ] || break
      _g_place=$((_g_place + 1))
    done
    [ -z "$_g_threads" ] || { _g_more='' && _g_step; }
    [ -z "$_g_matched" ] || return 0
    _g_explain
  done
  _g_mistake=${_g_mistake:-the arguments fit no usage line}
}

# Follows every thread as far as the word at _g_place, and leaves those that take it.
_g_step() {
  _g_stack=$_g_threads _g_threads='' _g_seen=' ' _g_wanted='' _g_wants=0 _g_literal=''
  while [ -n "$_g_stack" ]; do
    _g_past=${_g_stack%% *} _g_stack=${_g_stack#* }
    _g_here=${_g_past%%.*} _g_past=${_g_past#*.}
    case $_g_seen in *" $_g_here "*) continue ;; esac
    _g_seen="$_g_seen$_g_here "
    if [ "$_g_here" != 0 ]; then _g_state; elif [ -z "$_g_more" ]; then _g_accept && return 0; fi
  done
}

# Goes on to these states, the last one first.
_g_goto() {
  for _g_here; do _g_stack="$_g_here.$_g_past $_g_stack"; done
}

_g_want() {
  case "$_g_wanted, " in *", $1, "*) ;; *) _g_wanted="$_g_wanted, $1" _g_wants=$((_g_wants + 1)) ;; esac
}

# Lists in _g_text the names that follow a 1.
_g_given() {
  _g_text=''
  for _g_each; do case $_g_each in 1*) _g_text="$_g_text${_g_each#1} " ;; esac; done
}

# NEXT LEVEL MESSAGE, the options that were given, and those that are allowed.
_g_forbid() {
  _g_text=$4
  while [ -n "$_g_text" ]; do
    case " $5 " in *" ${_g_text%% *} "*) _g_text=${_g_text#* } ;; *) break ;; esac
  done
  if [ -n "$_g_text" ]; then
    _g_violation="${_g_text%% *} $3"
    [ "$2" -le "$_g_level" ] || return 0
    case $_g_past in *.0) _g_past=${_g_past%.0}.$_g_here ;; esac
  fi
  _g_goto "$1"
}

# NEXT, whether it is optional, TEXT, and for a literal the words that it takes.
_g_expect() {
  _g_next=$1 _g_optional=$2 _g_text=$3
  shift 3
  if [ -z "$_g_more" ]; then
    [ "$_g_optional" = 0 ] && [ "${_g_past%%.*}" != "$_g_here" ] || return 0
  elif [ "$#" = 0 ]; then
    _g_advance && return 0
  else
    for _g_each; do [ "$_g_each" != "$_g_value" ] || { _g_advance && return 0; }; done
  fi
  [ "$#" = 0 ] || _g_literal=1
  _g_want "$_g_text"
}

_g_advance() {
  if [ "${_g_past%%.*}" != "$_g_here" ]; then
    _g_runs=$((_g_runs + 1)) _g_past=${_g_past#*.}
    eval "_g_run$_g_runs=$_g_here.$_g_place.${_g_past%.*}"
    _g_past=$_g_here.$_g_runs.${_g_past#*.}
  fi
  _g_threads="$_g_threads$_g_next.$_g_past "
}

# Whether a state on this side of the form's -- may take the word. Then come whether it is optional, and its text.
_g_side() {
  case $1:$_g_divider in
    before:-1 | either:-1) return 0 ;;
    after:-1) [ "$2" = 1 ] || _g_want "-- $3" ;;
    before:*) [ "$_g_place" -ge "$_g_divider" ] || return 0; [ "$2" = 1 ] || _g_want "$3" ;;
    *) [ "$_g_place" -lt "$_g_divider" ] || return 0 ;;
  esac
  return 1
}

# Turns the runs STATE.START.BEFORE into STATE.END.AFTER, for _g_taker.
_g_accept() {
  _g_matched=1 _g_mistake='' _g_stack='' _g_past=${_g_past#*.} _g_after=0
  _g_back=${_g_past%.*} _g_here=${_g_past#*.}
  if [ "$_g_here" != 0 ]; then _g_state && _g_mistake=$_g_violation; fi #? forbids
  while [ "$_g_back" != 0 ]; do
    eval "_g_past=\$_g_run$_g_back"
    eval "_g_run$_g_back=${_g_past%%.*}.$_g_place.$_g_after"
    _g_after=$_g_back _g_back=${_g_past##*.} _g_past=${_g_past#*.}
    _g_place=${_g_past%.*}
  done
  _g_end=0
}

# Leaves in _g_here the state that took the next word.
_g_taker() {
  if [ "$_g_place" = "$_g_end" ]; then
    eval "_g_past=\$_g_run$_g_after"
    _g_here=${_g_past%%.*} _g_after=${_g_past##*.} _g_past=${_g_past#*.}
    _g_end=${_g_past%.*}
  fi
  _g_place=$((_g_place + 1))
}

# The attempt that got furthest knows best what is wrong.
_g_explain() {
  [ "$_g_place" -gt "$_g_furthest" ] || [ -z "$_g_mistake" ] || return 0
  _g_furthest=$_g_place _g_wanted=${_g_wanted#, }
  [ "$_g_wants" -lt 2 ] || _g_wanted="one of $_g_wanted"
  case $_g_literal:$_g_more:$_g_wants:$_g_wanted in
    1:1:*) _g_mistake="unknown command '$_g_value': expected $_g_wanted" ;;
    1:*) _g_mistake="missing command: expected $_g_wanted" ;;
    :1:0:*) _g_mistake="unexpected operand '$_g_value'" ;;
    ::0:*) _g_mistake='' ;;
    :1:1:'-- '* | ::1:'-- '* | :1:1:[!-]* | ::1:[!-]*) _g_mistake="missing operand $_g_wanted" ;;
    :1:1:* | ::1:*) _g_mistake="missing required option $_g_wanted" ;;
    *) _g_mistake="missing $_g_wanted" ;;
  esac
}

_g_forget() {
  while [ "$_g_runs" != 0 ]; do unset "_g_run$_g_runs" && _g_runs=$((_g_runs - 1)); done
}
