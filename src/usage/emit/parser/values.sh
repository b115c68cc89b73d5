# shellcheck shell=sh disable=SC1007,SC2034,SC2154,SC2249,SC2317
# The helpers with which an embedded parser checks _g_value; they follow spec/values.ts and spec/numbers.ts.
# _g_invalid drops the value, since a variable that the script has declared an integer would run it as code.

_g_invalid() { _g_fail "invalid value '$_g_value' for $1: expected $2"; _g_value= _g_int=0; } #? !secrets
_g_invalid() { #? secrets
  if [ -n "$_g_secret" ]; then _g_value=; else _g_value=" '$_g_value'"; fi #? secrets
  _g_fail "invalid value$_g_value for $1: expected $2"; _g_value= _g_int=0 #? secrets
} #? secrets

# Into _g_int, in plain decimal.
_g_integer() {
  _g_int=${_g_value#[+-]}
  case $_g_int in '' | *[!0123456789]*) return 1 ;; 0*) _g_int=${_g_int#"${_g_int%%[!0]*}"} ;; esac
  case $_g_int:$_g_value in :*) _g_int=0 ;; *:-*) _g_int=-$_g_int ;; esac
}

# An integer, into _g_int, within bounds that every shell can compute with. ksh would keep the sign of $((-0)).
_g_within() {
  _g_int=${_g_value#[+-]}
  case $_g_int in '' | *[!0123456789]* | *[!0]?????????*) return 1 ;; 0?*) _g_int=${_g_int#"${_g_int%%[!0]*}"}; esac
  case $_g_value in -*) _g_int=$((0 - ${_g_int:-0})) ;; *) _g_int=${_g_int:-0}; esac
  [ "$((_g_int < $1 || _g_int > $2))" = 0 ]
}

# Compares integers of any size.
_g_below() {
  case $1:$2 in -*:-*) set -- "${2#-}" "${1#-}" ;; -*) return 0 ;; *:-*) return 1 ;; esac
  if [ "${#1}" != "${#2}" ]; then set -- "${#1}" "${#2}"; else
    while [ "${#1}" -gt 1 ] && [ "${1%"${1#?}"}" = "${2%"${2#?}"}" ]; do set -- "${1#?}" "${2#?}"; done
    set -- "${1%"${1#?}"}" "${2%"${2#?}"}"
  fi
  [ "$1" -lt "$2" ]
}

_g_fits_64_bits() {
  case $_g_int in ???????????????????*) ;; *) return 0 ;; esac
  ! _g_below 9223372036854775807 "$_g_int" && ! _g_below "$_g_int" -9223372036854775808
}

# Decimal notation, with an optional exponent.
_g_float() {
  _g_power=${_g_value#[+-]}
  _g_digits=${_g_power%%[eE]*}
  case $_g_digits in '' | . | *.*.* | *[!0123456789.]*) return 1 ;; esac
  case $_g_power in *[eE]*) _g_power=${_g_power#*[eE]} ;; *) _g_power=0 ;; esac
  case ${_g_power#[+-]} in '' | *[!0123456789]*) return 1 ;; esac
}

# After _g_float: whether the value is less (-1) or more (1) than SIGN * 0.DIGITS * 10^EXPONENT.
_g_exceeds() {
  set -- "$1" "$2" "$3" "$4" "${_g_digits%%.*}" "${_g_power#[+-]}"
  case $_g_digits in *.*) _g_figures=$5${_g_digits#*.} ;; *) _g_figures=$5 ;; esac
  _g_zeros=${_g_figures%%[!0]*} _g_size=${6#"${6%%[!0]*}"}
  _g_figures=${_g_figures#"$_g_zeros"}
  case $_g_figures:$_g_value in :*) _g_sign=0 ;; *:-*) _g_sign=-1 ;; *) _g_sign=1 ;; esac
  case $_g_size in '') _g_size=0 ;; ??????????*) _g_size=999999999 ;; esac
  case $_g_power in -*) _g_size=-$_g_size ;; esac
  _g_size=$((${#5} - ${#_g_zeros} + _g_size))
  if [ "$_g_sign" != "$2" ] || [ "$2" = 0 ]; then
    [ "$(($1 * (_g_sign - $2)))" -gt 0 ]
  elif [ "$_g_size" != "$4" ]; then
    [ "$(($1 * _g_sign * (_g_size - $4)))" -gt 0 ]
  else
    set -- "$(($1 * $2))" "$_g_figures" "$3"
    while [ "${#2}" -lt "${#3}" ]; do set -- "$1" "${2}0" "$3"; done
    while [ "${#3}" -lt "${#2}" ]; do set -- "$1" "$2" "${3}0"; done
    case $1 in -1) _g_below "$2" "$3" ;; *) _g_below "$3" "$2" ;; esac
  fi
}

# Leaves a flag's value in _g_int. With a third argument it may be a count.
_g_switch() {
  case $_g_value in
    1 | [Oo][Nn] | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss]) _g_int=1 && return 0 ;;
    0 | [Oo][Ff][Ff] | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo]) _g_int=0 && return 0 ;;
    [!+-]*) if [ "$#" = 3 ] && _g_integer && _g_fits_64_bits; then return 0; fi ;; #? counts
  esac
  _g_invalid "$1" "$2"
}

# Takes the next item of _g_list, which starts with + while it has any.
_g_split() {
  [ -n "$_g_list" ] || return 1
  _g_value=${_g_list#+} _g_list=''
  case $_g_value in *"$1"*) _g_list=+${_g_value#*"$1"} && _g_value=${_g_value%%"$1"*} ;; esac
}

# Whether the variable is exported. In bash its line is like `declare -x A=1` or `declare -irx A=1`.
_g_is_exported() {
  case ${ZSH_VERSION-} in ?*) eval '[[ ${(tP)1} = *export* ]]'; return "$?" ;; esac
  _g_text=$(_g_say ''; export -p)
  case $_g_text in
  *[[:cntrl:]]"export $1="* | *[[:cntrl:]]"declare -x $1="* | *[[:cntrl:]]"declare -"?"x $1="*) ;;
  *[[:cntrl:]]"declare -"??"x $1="*) ;;
  *) return 1
  esac
}

# Gives the array $1 the other arguments. Inside name=(...), bash 3.2 would add a byte to each byte 1 or 127.
_g_array() { [ "$#" = 1 ] || eval "shift; $1=(\"\$@\")"; }
