# shellcheck shell=sh disable=SC2034,SC2154,SC2221,SC2222,SC2249
# The outline of an embedded parser; it follows match/arguments.ts. template.ts explains `#?` and `: @`.
#
# _gto_mode says what the next word is: o an option or an operand, x an operand, v a value, e nothing, as reading has
# stopped. For an option of several words it is w the first of a list, g or G (after none) a further one, m a further value.

_gto_mode=o _gto_error='' _gto_name='' _gto_letters='' _gto_tail=''
: @state
_gto_enter 0 #? commands
case ${1-} in @dashless) ;; *) _gto_mode=d ;; esac #? dashless
for _gto_arg; do
  : @flush
  case $_gto_mode in [wgGm]) _gto_continue ;; esac #? several
  case $_gto_mode$_gto_arg in
    e*) break ;;
    v*) _gto_mode=o _gto_tail="=$_gto_arg" ;;
    [ox]--) _gto_divide ;; #? divider
    o--) _gto_mode=x ;; #? !divider
    o--*) _gto_long -- ;;
    o-?*) _gto_single ;; #? single
    o-?*) _gto_letters=${_gto_arg#-} ;; #? !single
    d*) _gto_mode=o _gto_dashless=1 && _gto_cluster "$_gto_arg" ;; #? dashless
    *) _gto_operand ;;
  esac
  while [ -n "$_gto_name$_gto_letters" ]; do
    [ -n "$_gto_name" ] || _gto_letter
    : @options
    [ -z "$_gto_tail" ] || _gto_stop "option '$_gto_dashes${_gto_name#--}' doesn't allow an argument"
    _gto_name=''
  done
  [ -n "$_gto_letters" ] || _gto_dashless='' #? dashless
done
case $_gto_mode in [vw]) _gto_no_value ;; esac
case $_gto_mode in [Gm]) _gto_arg=-- && _gto_continue ;; esac #? several
[ -z "$_gto_helping" ] || [ "$_gto_mode" = e ] || _gto_stop --help #? commands
: @checks
case $_gto_error in
  '')
    [ -z "$_gto_notes" ] || _gto_say "${_gto_notes%?}" >&2 #? notes
    : @results
    ;;
  --help)
    : @help
    set -- 0
    ;;
  --version) _gto_say @version; set -- 0 ;; #? version
  *)
    : @mistake
    set -- 2
    ;;
esac
: @unset
: @leave
shift
