# shellcheck shell=sh disable=SC1007,SC2016,SC2034,SC2154,SC2195,SC2221,SC2222
# The outline of an embedded parser; it follows match/arguments.ts. template.ts explains `#?` and `: @`. A shell reads
# all of it on every run, and that is most of its cost, so every byte counts. A `return` always has a status: in a
# trap, bash would give it the one from before the trap.
#
# _g_mode says what the next word is: o an option or an operand, x an operand, v a value, e nothing, as reading has
# stopped. For an option of several words: w the first of a list, g or G (after none) a further one, m a further value.
# _g_name is a long option, or a dash and the rest of a cluster. _g_rest is its =value, or that rest.
#
# First it sets aside, until _g_undo is run, those of the script's settings that would change its meaning: some options
# of zsh, bash's nocasematch, and an IFS with characters of patterns, which bash 3.2 then takes literally. That code
# is quoted, which is quicker to read. POSIX_BUILTINS lets zsh's `command` run a builtin.

case ${ZSH_VERSION+z}abc in [!Az][!z]?*) _g_undo= ;; abc | zabc) eval '_g_undo=
  case a in A) shopt -u nocasematch; _g_undo="shopt -s nocasematch;"; esac
  case ab in [!b]?*) ;; ab) _g_undo+="IFS=\$_g_ifs" _g_ifs=$IFS IFS=" "; esac
  for _g_arg in warncreateglobal warnnestedvar globsubst forcefloat errreturn noposixbuiltins; do
    if [[ -o $_g_arg ]]; then set +o "$_g_arg"; _g_undo+="set -o $_g_arg;"; fi
  done' 2>/dev/null
esac
_g_mode=o _g_error= _g_words= _g_old= _g_count=0
: @state
_g_enter 0 #? commands
case ${1-} in @dashless) ;; *) _g_mode=d ;; esac #? dashless
for _g_arg; do
  : @flush
  case $_g_mode in [wgGm]) _g_continue ;; esac #? several
  case $_g_mode$_g_arg in
  [ew]*) break ;; #? greedy
  e*) break ;; #? !greedy
  v*) _g_mode=o _g_rest="=$_g_arg" ;;
  [ox]--) _g_divide; continue ;; #? divider
  o--) _g_mode=x; continue ;; #? !divider
  o--*) _g_name=${_g_arg%%=*}; _g_rest=${_g_arg#"$_g_name"} ;; #? !onedash
  o--*) _g_long '' ;; #? onedash
  o-?*) _g_name=$_g_arg _g_rest=${_g_arg#-} ;; #? !single
  o-?*) _g_single || continue ;; #? single
  d*) _g_mode=o _g_dashless=1; _g_cluster "$_g_arg" || continue ;; #? dashless
  *)
    : @operand
    continue
  esac
  while :; do
    : @options
    [ -z "$_g_later" ] || _g_rest=.$_g_later _g_later= #? dashless
    case $_g_rest in
    '='*) _g_stop "option '@name' doesn't allow an argument"; break ;;
    ?-*) _g_name=' -' ;;
    ??*) _g_rest=${_g_rest#?}; _g_name=-$_g_rest ;;
    *) break
    esac
  done
done
case $_g_mode in [Gm]) _g_arg=--; _g_continue ;; esac #? several
case $_g_mode in w) _g_mode=v; esac #? greedy
case $_g_mode in v) #? takes
  case $_g_name in #? takes
  --*) _g_stop "option '@name' requires an argument" ;; #? takes
  *) _g_name=${_g_name#-}; _g_stop "option requires an argument -- '${_g_name%"${_g_name#?}"}'" ;; #? takes dashless
  *) _g_stop "option requires an argument -- '${_g_name#-}'" #? takes !dashless
  esac #? takes
esac #? takes
[ -z "$_g_helping" ] || [ "$_g_mode" = e ] || _g_stop --help #? commands
: @checks
_g_forget #? forms
case $_g_error in ?*)
  : @failure
esac
[ -z "$_g_notes" ] || _g_say "${_g_notes%?}" >&2 #? notes
: @results
eval "$_g_undo"
