# shellcheck shell=sh disable=SC1007,SC2034,SC2154,SC2221,SC2222,SC2317
# The helpers with which an embedded parser reads words. It gets those that it calls.

_g_stop() { _g_error=$1 _g_mode=e; }

_g_fail() { _g_error=${_g_error:-$1}; }

_g_say() { case ${KSH_VERSION-} in '') command printf '%s\n' "$1" ;; *) command print -r -- "$1"; esac; }

# The argument is a dash if it has only one.
_g_long() {
  _g_cut=$1 _g_name=${_g_arg%%=*}
  _g_rest=${_g_arg#"$_g_name"} _g_name=$1$_g_name
}

# Takes an attached value, or waits for one.
_g_take() {
  case $_g_dashless:$_g_rest in 1:[!=]*) _g_later=${_g_rest#?} _g_rest= ;; esac #? dashless
  case $_g_rest in '='* | ??*) _g_value=${_g_rest#?} _g_rest= ;; *) _g_mode=$1; return 1; esac
}

_g_attached() { case $_g_rest in '='*) _g_take o ;; *) return 1; esac; }

# Whether no letter of a cluster is left.
_g_last() {
  case $_g_rest in ??*) return 1; esac
  [ -z "$_g_later" ] #? dashless
}

# Completes an abbreviation, or fails.
_g_unknown() {
  _g_text= _g_word= #? abbreviations
  eval "set -- $_g_longs" #? abbreviations commands
  for _g_value; do #? abbreviations
    case $_g_name in --?*) ;; *) break; esac #? abbreviations
    case $_g_value in "$_g_name"*) _g_text="$_g_text '$_g_value'" _g_word=$_g_value${_g_word:+ }; esac #? abbreviations !numbered
    case $_g_value in "$_g_name"*) ;; *) continue; esac #? abbreviations numbered
    _g_each=${_g_value#"$_g_cut"}; case $_g_text in *"'${_g_each%=*}'"*) continue; esac #? abbreviations shadows
    case $_g_word in '') _g_word=$_g_value ;; *"=${_g_value#*=}") ;; *) _g_word=' '; esac #? abbreviations numbered
    _g_value=${_g_value#"$_g_cut"} #? abbreviations onedash
    _g_text="$_g_text '${_g_value%=*}'" #? abbreviations numbered
  done #? abbreviations
  case $_g_word in #? abbreviations
  *' ') _g_stop "option '$_g_arg' is ambiguous; possibilities:$_g_text"; return 1 ;; #? abbreviations
  ?*) _g_name=${_g_word%=*}; return 0 ;; #? abbreviations numbered
  ?*) _g_name=$_g_word; return 0 #? abbreviations !numbered
  esac #? abbreviations
  if [ -n "$_g_cut" ] && _g_starts_with_letter; then _g_cluster "${_g_arg#-}"; return "$?"; fi #? alternative
  _g_keep #? keep
  if [ -n "$_g_default" ] && [ "$_g_leading" = 0 ]; then #? default !keep
    _g_enter "$_g_default" #? default !keep
    [ -z "$_g_cut" ] || _g_single #? default onedash !keep
    return "$?" #? default !keep
  fi #? default !keep
  case $_g_name in #? !keep
  --*) _g_stop "unrecognized option '$_g_arg'" ;; #? !keep
  *) _g_name=${_g_name#?}; _g_stop "invalid option -- '${_g_name%"${_g_name#?}"}'" #? !keep
  esac #? !keep
  return 1
}

# A word that starts with one dash. Fails if it is no option.
_g_single() {
  _g_dashless= #? dashless
  if [ -n "$_g_negatives" ] && _g_value=$_g_arg && _g_float; then _g_operand; return 1; fi #? negatives
  case $_g_one_dash in *"=${_g_arg%%=*}="*) _g_long -; return 0; esac #? onedash !alternative
  case $_g_arg in -?) _g_starts_with_letter || { _g_long -; return 0; } ;; *) _g_long -; return 0; esac #? alternative
  _g_cluster "${_g_arg#-}"
}

_g_starts_with_letter() {
  _g_value=${_g_arg#-}
  case $_g_flags$_g_valued in *"${_g_value%"${_g_value#?}"}"*) ;; *) return 1; esac
}

_g_cluster() {
  _g_rest=$1 #? keep
  while [ -n "$_g_rest" ]; do #? keep
    _g_value=${_g_rest%"${_g_rest#?}"} _g_rest=${_g_rest#?} #? keep
    case $_g_flags$_g_valued in *"$_g_value"*) ;; *) _g_keep; return 1; esac #? keep
    case $_g_valued in *"$_g_value"*) break; esac #? keep !dashless
    case $_g_valued in *"$_g_value"*) [ -n "$_g_dashless" ] || break; esac #? keep dashless
  done #? keep
  _g_name=-$1 _g_rest=$1
  _g_cut= #? onedash
}

# Whether the next word goes to an option that takes several.
_g_continue() {
  if [ "$_g_mode" = m ]; then #? values
    _g_mode=v #? values
    case $_g_arg in *=*) return 0; esac #? values
    case "=--$_g_names" in *"=$_g_arg="*) _g_stop "$_g_too_few"; esac #? values
    return 0 #? values
  fi #? values
  case $_g_arg in -?*) ;; *) _g_mode=v; return 0; esac #? greedy
  if [ -n "$_g_numbers" ] && _g_value=$_g_arg && _g_float; then _g_mode=v; return 0; fi #? numbers
  case $_g_mode in w) return 0; esac #? greedy
  case $_g_mode in G) _g_bare; esac #? bare
  _g_mode=o #? greedy
}

# The first -- parts the operands, where a usage line has one.
_g_divide() {
  if [ -n "$_g_divides" ] && [ "$_g_divider" -lt 0 ]; then
    _g_divider=$_g_own
  elif [ "$_g_mode" = x ]; then
    _g_operand
  fi
  [ "$_g_mode" = e ] || _g_mode=x
}

# Quotes a word into _g_word.
_g_quote() {
  _g_word=" '" _g_text=$1
  while :; do
    case $_g_text in *\'*) ;; *) break; esac
    _g_word=$_g_word${_g_text%%\'*}"'\\''" _g_text=${_g_text#*\'}
  done
  _g_word=$_g_word$_g_text\'
}
