# shellcheck shell=sh disable=SC2034,SC2154,SC2249,SC2317
# The helpers with which an embedded parser reads words. It gets those that it calls.

# Stops reading, for a mistake or for --help.
_gto_stop() { _gto_error=$1 _gto_mode=e _gto_name='' _gto_letters=''; }

# Notes a mistake, unless there is an earlier one.
_gto_fail() { _gto_error=${_gto_error:-$1}; }

_gto_say() { case ${KSH_VERSION-} in *'BSD KSH'* | *'LEGACY KSH'*) print -r -- "$1" ;; *) printf '%s\n' "$1" ;; esac; }

# Splits a long option into its name and any =value.
_gto_long() {
  _gto_dashes=$1 _gto_name=${_gto_arg%%=*}
  _gto_tail=${_gto_arg#"$_gto_name"}
  [ "$1" = -- ] || _gto_name=-$_gto_name #? onedash
}

# Goes to a cluster's next letter. The name then starts with it.
_gto_letter() {
  case $_gto_letters in -*) _gto_name=' -' ;; *) _gto_name=-$_gto_letters ;; esac
  _gto_letters=${_gto_letters#?} _gto_dashes=''
}

# Takes an attached value, or else waits for the next word.
_gto_take() {
  if [ -n "$_gto_tail" ]; then
    _gto_value=${_gto_tail#=} _gto_tail=''
  elif [ -n "$_gto_dashless" ]; then #? dashless
    _gto_mode=$1 && return 1 #? dashless
  elif [ -n "$_gto_letters" ]; then
    _gto_value=$_gto_letters _gto_letters=''
  else
    _gto_mode=$1
    return 1
  fi
}

_gto_no_value() {
  if [ -n "$_gto_dashes" ]; then
    _gto_stop "option '$_gto_dashes${_gto_name#--}' requires an argument"
  else
    _gto_name=${_gto_name#-} && _gto_name=-${_gto_name%"${_gto_name#?}"} #? dashless
    _gto_stop "option requires an argument -- '${_gto_name#-}'"
  fi
}

# Completes an abbreviation from _gto_longs, in which the names of one option have one number.
_gto_unknown() {
  _gto_rest=$_gto_longs _gto_fits='' _gto_option='' #? abbreviations
  while [ -n "$_gto_dashes" ] && [ "$_gto_name" != -- ]; do #? abbreviations
    case $_gto_rest in *"=$_gto_name"*) _gto_rest=${_gto_rest#*"=$_gto_name"} ;; *) break ;; esac #? abbreviations
    _gto_value=$_gto_name${_gto_rest%%=*} _gto_rest=${_gto_rest#*=} #? abbreviations
    _gto_fits="$_gto_fits '$_gto_dashes${_gto_value#--}'" #? abbreviations
    case $_gto_option in '') _gto_option=${_gto_rest%%=*}$_gto_value ;; "${_gto_rest%%=*}"-*) ;; *) _gto_option=many ;; esac #? abbreviations
  done #? abbreviations
  case $_gto_option in #? abbreviations
    many) _gto_stop "option '$_gto_arg' is ambiguous; possibilities:$_gto_fits" && return ;; #? abbreviations
    ?*) _gto_name=--${_gto_option#*--} && return ;; #? abbreviations
  esac #? abbreviations
  if [ "$_gto_dashes" = - ] && _gto_starts_with_letter; then #? alternative
    _gto_name='' _gto_tail='' && _gto_cluster "${_gto_arg#-}" && return #? alternative
  fi #? alternative
  _gto_name='' _gto_tail='' && _gto_keep && return #? keep
  if [ -n "$_gto_default" ] && [ "$_gto_leading" = 0 ]; then #? default
    _gto_enter "$_gto_default" #? default
    [ "$_gto_dashes" != - ] || { _gto_name='' _gto_tail='' && _gto_single; } #? default single
    return #? default
  fi #? default
  _gto_name=${_gto_name#?} #? !keep
  case $_gto_dashes in #? !keep
    '') _gto_stop "invalid option -- '${_gto_name%"${_gto_name#?}"}'" ;; #? !keep
    *) _gto_stop "unrecognized option '$_gto_arg'" ;; #? !keep
  esac #? !keep
}

# A word that starts with one dash.
_gto_single() {
  if [ -n "$_gto_negatives" ] && _gto_value=$_gto_arg && _gto_float; then _gto_operand && return; fi #? negatives
  case $_gto_one_dash in *"=${_gto_arg%%=*}="*) _gto_long - && return ;; esac #? onedash !alternative
  case $_gto_arg in -?) _gto_starts_with_letter ;; *) false ;; esac || { _gto_long - && return; } #? alternative
  _gto_cluster "${_gto_arg#-}"
}

_gto_starts_with_letter() {
  _gto_rest=${_gto_arg#-}
  case $_gto_flags$_gto_valued in *"${_gto_rest%"${_gto_rest#?}"}"*) return 0 ;; esac
  return 1
}

# Starts a cluster.
_gto_cluster() {
  _gto_rest=$1 #? keep
  while [ -n "$_gto_rest" ]; do #? keep
    _gto_value=${_gto_rest%"${_gto_rest#?}"} _gto_rest=${_gto_rest#?} #? keep
    case $_gto_flags$_gto_valued in *"$_gto_value"*) ;; *) _gto_keep && return ;; esac #? keep
    case $_gto_valued in *"$_gto_value"*) break ;; esac #? keep !dashless
    case $_gto_valued in *"$_gto_value"*) [ -n "$_gto_dashless" ] || break ;; esac #? keep dashless
  done #? keep
  _gto_letters=$1
}

# Whether the next word goes to an option that takes several.
_gto_continue() {
  if [ "$_gto_mode" = m ]; then #? values
    _gto_mode=v #? values
    case $_gto_arg in *=*) return 0 ;; esac #? values
    case "=--$_gto_names" in *"=$_gto_arg="*) _gto_stop "$_gto_too_few" ;; esac #? values
    return 0 #? values
  fi #? values
  case $_gto_arg in -?*) ;; *) _gto_mode=v && return ;; esac #? greedy
  if [ -n "$_gto_numbers" ] && _gto_value=$_gto_arg && _gto_float; then _gto_mode=v && return; fi #? numbers
  case $_gto_mode in w) _gto_no_value && return ;; esac #? greedy
  case $_gto_mode in G) _gto_bare ;; esac #? bare
  _gto_mode=o _gto_name='' #? greedy
}

# The first -- parts the operands, where a usage line has one.
_gto_divide() {
  if [ -n "$_gto_divides" ] && [ "$_gto_divider" -lt 0 ]; then
    _gto_divider=$_gto_own
  elif [ "$_gto_mode" = x ]; then
    _gto_operand
  fi
  [ "$_gto_mode" = e ] || _gto_mode=x
}

# Leaves a word in _gto_word, quoted and after a space.
_gto_quote() {
  _gto_word='' _gto_rest=$1
  while :; do
    case $_gto_rest in *\'*) ;; *) break ;; esac
    _gto_word=$_gto_word${_gto_rest%%\'*}\'\\\'\' _gto_rest=${_gto_rest#*\'}
  done
  _gto_word=" '$_gto_word$_gto_rest'"
}
