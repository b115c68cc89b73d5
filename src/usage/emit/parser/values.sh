# shellcheck shell=sh disable=SC2034,SC2154,SC2249
# The helpers with which an embedded parser checks _gto_value; they follow spec/values.ts and spec/numbers.ts.

_gto_invalid() { _gto_fail "invalid value '$_gto_value' for $1: expected $2"; }

# Leaves an integer in _gto_int, in plain decimal.
_gto_integer() {
  _gto_int=${_gto_value#[+-]}
  case $_gto_int in '' | *[!0123456789]*) return 1 ;; 0*) _gto_int=${_gto_int#"${_gto_int%%[!0]*}"} ;; esac
  case $_gto_int:$_gto_value in :*) _gto_int=0 ;; *:-*) _gto_int=-$_gto_int ;; esac
}

# For bounds that every shell can compute with.
_gto_within() {
  case ${_gto_int#-} in ??????????*) return 1 ;; esac
  [ "$_gto_int" -ge "$1" ] && [ "$_gto_int" -le "$2" ]
}

# Compares integers of any size.
_gto_below() {
  case $1:$2 in -*:-*) set -- "${2#-}" "${1#-}" ;; -*) return 0 ;; *:-*) return 1 ;; esac
  if [ "${#1}" != "${#2}" ]; then set -- "${#1}" "${#2}"; else
    while [ "${#1}" -gt 1 ] && [ "${1%"${1#?}"}" = "${2%"${2#?}"}" ]; do set -- "${1#?}" "${2#?}"; done
    set -- "${1%"${1#?}"}" "${2%"${2#?}"}"
  fi
  [ "$1" -lt "$2" ]
}

_gto_fits_64_bits() {
  case $_gto_int in ???????????????????*) ;; *) return 0 ;; esac
  ! _gto_below 9223372036854775807 "$_gto_int" && ! _gto_below "$_gto_int" -9223372036854775808
}

# Decimal notation, with an optional exponent.
_gto_float() {
  _gto_power=${_gto_value#[+-]}
  _gto_digits=${_gto_power%%[eE]*}
  case $_gto_digits in '' | . | *.*.* | *[!0123456789.]*) return 1 ;; esac
  case $_gto_power in *[eE]*) _gto_power=${_gto_power#*[eE]} ;; *) _gto_power=0 ;; esac
  case ${_gto_power#[+-]} in '' | *[!0123456789]*) return 1 ;; esac
}

# After _gto_float: whether the value is less (-lt) or more (-gt) than SIGN * 0.DIGITS * 10^EXPONENT.
_gto_exceeds() {
  set -- "$1" "$2" "$3" "$4" "${_gto_digits%%.*}" "${_gto_power#[+-]}"
  case $_gto_digits in *.*) _gto_rest=$5${_gto_digits#*.} ;; *) _gto_rest=$5 ;; esac
  _gto_zeros=${_gto_rest%%[!0]*} _gto_size=${6#"${6%%[!0]*}"}
  _gto_rest=${_gto_rest#"$_gto_zeros"}
  case $_gto_rest:$_gto_value in :*) _gto_sign=0 ;; *:-*) _gto_sign=-1 ;; *) _gto_sign=1 ;; esac
  case $_gto_size in '') _gto_size=0 ;; ??????????*) _gto_size=999999999 ;; esac
  case $_gto_power in -*) _gto_size=-$_gto_size ;; esac
  _gto_size=$((${#5} - ${#_gto_zeros} + _gto_size))
  if [ "$_gto_sign" != "$2" ] || [ "$2" = 0 ]; then
    test "$_gto_sign" "$1" "$2"
  elif [ "$_gto_size" != "$4" ]; then
    test "$((_gto_sign * _gto_size))" "$1" "$((_gto_sign * $4))"
  else
    set -- "$1$2" "$_gto_rest" "$3"
    while [ "${#2}" -lt "${#3}" ]; do set -- "$1" "${2}0" "$3"; done
    while [ "${#3}" -lt "${#2}" ]; do set -- "$1" "$2" "${3}0"; done
    case $1 in -lt1 | -gt-1) _gto_below "$2" "$3" ;; *) _gto_below "$3" "$2" ;; esac
  fi
}

# Leaves a flag's value in _gto_int. With a third argument it may be a count.
_gto_switch() {
  case $_gto_value in
    1 | [Oo][Nn] | [Tt][Rr][Uu][Ee] | [Yy][Ee][Ss]) _gto_int=1 && return ;;
    0 | [Oo][Ff][Ff] | [Ff][Aa][Ll][Ss][Ee] | [Nn][Oo]) _gto_int=0 && return ;;
    [!+-]*) if [ "$#" = 3 ] && _gto_integer && _gto_fits_64_bits; then return 0; fi ;; #? counts
  esac
  _gto_int=0
  _gto_invalid "$1" "$2"
}

# Takes the next item of _gto_list, which starts with + while it has any.
_gto_split() {
  [ -n "$_gto_list" ] || return 1
  _gto_value=${_gto_list#+} _gto_list=''
  case $_gto_value in *"$1"*) _gto_list=+${_gto_value#*"$1"} && _gto_value=${_gto_value%%"$1"*} ;; esac
}
