#!/bin/sh
# BEGIN getopt --embed: . /usr/share/getopt-ts/getopts.sh
:
# shellcheck disable=SC2016,SC2154,SC2194,SC2249,SC2250,SC2310,SC3028,SC3044,SC2292
{
# getopts_long OPTSTRING NAME "$@": getopts with long options, as in 'v(verbose)f:(file)'.
# From getopt-ts (MIT licence); see getopts(1). Names that start with _gl_ are its own.
# _gl_set is code for OPTARG, which never holds an argument.
_gl_call() {
	[ "${OPTIND-} $# $*" = "$_gl_end$_gl_index $_gl_loop" ] || _gl_begin "$@" || _gl_loops _gl_enter "$@" || return 2
	shift "$(($# - _gl_argc + _gl_index + 1))"
	_gl_set=${OPTARG+_gl_unset}
	case ${_gl_rest:+-..}${1-} in
		-[$_gl_alnum])
			_gl_opt=${1#-}
			case ${_gl_letters#*"$_gl_opt"}/$# in
				"$_gl_letters"/* | ::* | :*/1) _gl_words _gl_step "$1" "$#" ;;
				:*) _gl_set='OPTARG=$2' _gl_index=$((_gl_index + 2)) ;;
				*) _gl_index=$((_gl_index + 1)) ;;
			esac ;;
		--?*) _gl_exact "$1" "$#" || _gl_words _gl_step "$1" "$#" ;;
		-?*) _gl_words _gl_step "${1-}" "$#" ;;
		*) _gl_opt=\? _gl_end=. ;;
	esac
	command eval "${_gl_set:-:}&&$_gl_var=\$_gl_opt OPTIND=$_gl_index" || return 2
	return "${#_gl_end}"
}
# A long name in full, straight after its letter.
_gl_exact() {
	_gl_opt=${1%%=*}
	_gl_text=${_gl_spec%%"(${_gl_opt#--})"*}
	case $_gl_spec$_gl_opt in "$_gl_text--"* | *\):* | *--*\)*) return 1 ;; esac
	_gl_value=${1#"$_gl_opt"} _gl_name=${_gl_text%:}
	_gl_opt=${_gl_name#"${_gl_name%?}"}
	case $_gl_opt in [$_gl_alnum]) ;; *) return 1 ;; esac
	case ${_gl_value:++}$2/$_gl_text in
		+*:) _gl_set='OPTARG=${1#*=}' ;;
		+* | 1/*:) return 1 ;;
		*:) _gl_set='OPTARG=$2' _gl_index=$((_gl_index + 1)) ;;
	esac
	_gl_index=$((_gl_index + 1))
}
# A first loop with nothing odd about it. _gl_letters is the optstring less its names.
_gl_begin() {
	[ "$_gl_loop${OPTIND-}${BASH_SUBSHELL-0}${IFS-}" = "10$_gl_space" ] && _gl_named "${2-}" || return 1
	_gl_tail=$1\) _gl_letters=
	case $1/$- in --/* | *\):* | "$1"/*a*) return 1 ;; esac
	while _gl_name=${_gl_tail%%\)*}; do
		case $_gl_name in
			*\(*[!0-9A-Z_a-z-]*) return 1 ;;
			*\([!-]*) _gl_letters=$_gl_letters${_gl_name%\(*} _gl_tail=${_gl_tail#*\)} ;;
			*) break ;;
		esac
	done
	case $_gl_tail in '' | *\(* | *\)?*) return 1 ;; esac
	_gl_letters=$_gl_letters$_gl_name _gl_spec=$1 _gl_var=$2 _gl_loop="$# $*" _gl_index=1 _gl_argc=$# _gl_rest='' _gl_end=
}
_gl_named() { case $1 in '' | [0123456789]* | *[!_$_gl_alnum]* | OPTIND | GETOPTS_* | _gl_*) return 1 ;; esac; }
# A plain unset would destroy the local OPTARG of a caller.
_gl_unset() {
	OPTARG=
	case ${BASH_VERSION-}/${KSH_VERSION-} in
		[1234].*) ;;
		[123456789]*) shopt -q localvar_unset || { shopt -s localvar_unset; unset OPTARG; shopt -u localvar_unset; return 0; } ;;
		*KSH*) unset 'OPTARG[0]'; return 0 ;;
	esac
	unset OPTARG
}
# The rest is quoted, so that a shell parses it only when it is needed.
_gl_words() { [ -n "$_gl_has_words" ] || eval '_gl_has_words=1
_gl_step() {
	_gl_word=${_gl_rest:-$1} _gl_left=$2
	case $_gl_spec$_gl_word in *[!$_gl_alnum\ \(\):=_./,-]*) ;; *) _gl_read; return 0 ;; esac
	# Letters are bytes.
	set -- "${LC_ALL+LC_ALL=\$2}" "${LC_ALL-}" "$-"
	_gl_try LC_ALL=C || set -- : "" "$-"
	_gl_read
	eval "${1:-unset LC_ALL}" 2>/dev/null
	# mksh sets this option by the locale.
	case ${KSH_VERSION-}/$3 in *MIRBSD*/*U*) set -U ;; *MIRBSD*) set +U ;; esac
}
_gl_try() { command eval "$1" 2>/dev/null; }
_gl_read() {
	_gl_ahead=1 _gl_blanks=
	case $_gl_spec in *\(*) _gl_blanks=$_gl_space ;; esac
	if [ -z "$_gl_rest" ]; then
		_gl_index=$((_gl_index + 1)) _gl_ahead=2 _gl_rest=${_gl_word#-}
		case $_gl_rest/${_gl_blanks:+long} in
			-/ | -/long) _gl_opt=\? _gl_rest="" _gl_end=.; return 0 ;;
			-*/long) _gl_rest=; _gl_long; return 0 ;;
		esac
	fi
	_gl_word=$_gl_rest _gl_rest=${_gl_rest#?}
	_gl_opt=${_gl_word%%"$_gl_rest"} _gl_text=:$_gl_blanks$_gl_letters
	# % is quadratic, but ksh gets %% wrong for vvvv.
	case $_gl_opt in ??*) _gl_opt=${_gl_word%"$_gl_rest"} ;; esac
	case ${_gl_text#*"$_gl_opt"}/${_gl_rest:++} in
		*"$_gl_letters"/ | *"$_gl_letters"/+) _gl_fault \? "illegal option -- $_gl_opt" ;;
		:*+) _gl_value=$_gl_rest _gl_set=OPTARG=\$_gl_value _gl_rest= ;;
		::*) ;;
		:*) _gl_take "option requires an argument -- $_gl_opt" ;;
	esac
}
_gl_take() {
	[ "$_gl_left" -ge "$_gl_ahead" ] || { _gl_fault : "$1"; return 0; }
	_gl_set=OPTARG=\$$_gl_ahead _gl_index=$((_gl_index + 1))
}
# head and tail are the optstring before and after the names of the option.
_gl_long() {
	_gl_opt=${_gl_word%%=*}
	_gl_opt=${_gl_opt#--} _gl_text=
	_gl_head=${_gl_spec%%"($_gl_opt)"*}
	[ "$_gl_head" != "$_gl_spec" ] || _gl_text=\($_gl_opt _gl_head=${_gl_spec%%"($_gl_opt"*}
	case $_gl_opt in "" | *\)*) _gl_head=$_gl_spec ;; esac
	[ "$_gl_head" != "$_gl_spec" ] || { _gl_fault \? "unrecognized option '\''$_gl_word'\''"; return 0; }
	_gl_tail=${_gl_spec#"$_gl_head("}
	_gl_name=${_gl_tail%%\)*}
	while _gl_tail=${_gl_tail#*\)}; do case $_gl_tail in \(*) ;; *) break ;; esac; done
	if [ "${_gl_tail#*"$_gl_text"}" != "$_gl_tail" ]; then
		_gl_tail=$_gl_spec _gl_name=
		while [ "${_gl_tail#*"$_gl_text"}" != "$_gl_tail" ]; do
			_gl_tail=${_gl_tail#*"$_gl_text"}
			_gl_name="$_gl_name '\''--$_gl_opt${_gl_tail%%\)*}'\''"
		done
		_gl_fault \? "option '\''$_gl_word'\'' is ambiguous; possibilities:$_gl_name"
		return 0
	fi
	_gl_value=${_gl_word#"--$_gl_opt"} _gl_word=$_gl_opt _gl_opt=$_gl_name
	while :; do
		case $_gl_head in *\)) _gl_opt=${_gl_head##*\(} _gl_head=${_gl_head%\(*} ;; *) break ;; esac
	done
	_gl_text=${_gl_head##*[!:]} _gl_opt=${_gl_opt%\)}
	_gl_head=${_gl_head%"$_gl_text"}
	case $_gl_head in *\)) ;; *[!$_gl_space]) _gl_opt=${_gl_head#"${_gl_head%?}"} _gl_tail=${_gl_text:-$_gl_tail} ;; esac
	case ${_gl_value:++}/$_gl_tail in
		+/:*) _gl_value=${_gl_value#=} _gl_set=OPTARG=\$_gl_value ;;
		+*) _gl_opt=$_gl_word; _gl_fault \? "option '\''--$_gl_name'\'' doesn'\''t allow an argument" ;;
		/::*) ;;
		/:*) _gl_take "option '\''--$_gl_name'\'' requires an argument" ;;
	esac
}
_gl_fault() {
	case $_gl_spec in :*) _gl_value=$_gl_opt _gl_opt=$1 _gl_set=OPTARG=\$_gl_value; return 0 ;; esac
	_gl_opt=\? _gl_text=${OPTERR:-1}
	_gl_text=${_gl_text#[-+]}
	case ${_gl_text#"${_gl_text%%[!0]*}"} in [123456789]*) _gl_say "$2" ;; esac
}
_gl_say() {
	case ${KSH_VERSION-} in *KSH*) command print -r -- "$0: $1" ;; *) command printf %s\\n "${ZSH_ARGZERO:-$0}: $1" ;; esac >&2 || :
}
'; "$@"; }
_gl_loops() { [ -n "$_gl_has_loops" ] || eval '_gl_has_loops=1
# For bash under nocasematch, and for bash 3.2, which takes the characters of IFS literally in patterns.
_gl_shield() {
	case ab in [!b]?*) ;; ab) local IFS=" " ;; esac
	case a in A) shopt -u nocasematch ;; a) _gl_call "$@"; return "$?" ;; esac
	if _gl_call "$@"; then set -- 0; else set -- "$?"; fi
	shopt -s nocasematch
	return "$1"
}
_gl_enter() {
	[ "${1-}" != -- ] || shift
	[ "$#" -gt 1 ] || _gl_refuse "usage: getopts optstring name [arg...]" || return 2
	_gl_new="$# $@" _gl_text=${IFS-}
	case $_gl_new in "$# $1 $2"*) ;; *) command eval "IFS=\\ ; _gl_new=\"\$# \$*\" IFS=\$_gl_text" 2>/dev/null || : ;; esac
	# Short enough for set -a to export.
	case $- in *a*) [ "${#_gl_new}" -lt 4096 ] || _gl_new="$# ${#_gl_new} $1 $2" ;; esac
	[ "${OPTIND-} $_gl_new" != "$_gl_end$_gl_index $_gl_loop" ] || return 0
	_gl_named "$2" || _gl_refuse "'\''$2'\'' is not a valid variable name" || return 2
	[ "${BASH_SUBSHELL-0}" = 0 ] || _gl_shadow "$2" || return 2
	_gl_strip "$1" || _gl_refuse "bad optstring: $_gl_text" || return 2
	case ${OPTIND-} in *[!0123456789]*) _gl_refuse "OPTIND is not a number: '\''$OPTIND'\''" || return 2 ;; esac
	[ -z "$_gl_loop" ] || _gl_park
	_gl_resume
	[ "$_gl_index" -lt "$#" ] || _gl_index=$(($# - 1))
	_gl_spec=$1 _gl_var=$2 _gl_loop=$_gl_new _gl_letters=$_gl_short _gl_argc=$# _gl_end=
}
# Fails if readonly, where an assignment would end a subshell of bash.
_gl_shadow() { local "$1" OPTARG; }
_gl_refuse() { _gl_words _gl_say "getopts: $1"; return 2; }
_gl_strip() {
	_gl_short=$1 _gl_tail=$1
	case $1 in *\(*) _gl_short= ;; *) return 0 ;; esac
	while :; do
		_gl_head=${_gl_tail%%\(*}
		_gl_short=$_gl_short$_gl_head
		case $_gl_head in *\)*) _gl_text="'\'')'\'' without '\''('\''"; return 1 ;; "$_gl_tail") return 0 ;; esac
		_gl_tail=${_gl_tail#*\(}
		_gl_name=${_gl_tail%%\)*}
		case $_gl_name in
			"$_gl_tail" | *\(*) _gl_text="'\''('\'' without '\'')'\''"; return 1 ;;
			"" | -* | *[=:,$_gl_space]* | *\|*) _gl_text="'\''$_gl_name'\'' cannot be a long name; write it as in f:(file)(input)"; return 1 ;;
		esac
		_gl_tail=${_gl_tail#*\)}
		_gl_text=${_gl_tail%%[!:]*}
		[ -n "$_gl_text" ] || continue
		case ${_gl_short%"${_gl_short##*[!:]}"} in
			"$_gl_short") ;;
			*[!$_gl_space]) _gl_text="colons both before and after a long name"; return 1 ;;
		esac
		_gl_short="$_gl_short$_gl_text " _gl_tail=${_gl_tail#"$_gl_text"}
	done
}
# A loop waits in a numbered slot while another runs. Of 32 with one optstring, one that has ended
# gives way, or else the latest, since an older one may be a loop around the others.
_gl_park() {
	_gl_own="" _gl_left=32 _gl_top=
	eval "set -- $_gl_slots"
	for _gl_slot; do
		eval "_gl_name=\$_gl_spec$_gl_slot _gl_text=\$_gl_loop$_gl_slot _gl_at=\$_gl_at$_gl_slot"
		[ "$_gl_name" = "$_gl_spec" ] || continue
		[ "$_gl_end$_gl_text" != ".$_gl_loop" ] || return 0
		_gl_left=$((_gl_left - 1))
		case $_gl_top$_gl_at in .*) _gl_own=$_gl_slot _gl_top=x ;; *) _gl_own=${_gl_own:-$_gl_slot} ;; esac
	done
	[ "$_gl_left" != 0 ] || _gl_forget
	_gl_own=$((${1-0} + 1)) _gl_at="$_gl_end$_gl_index $_gl_rest"
	_gl_slots=" $_gl_own$_gl_slots"
	eval "_gl_spec$_gl_own=\$_gl_spec _gl_loop$_gl_own=\$_gl_loop _gl_at$_gl_own=\$_gl_at"
}
_gl_resume() {
	_gl_index=${OPTIND-} _gl_rest="" _gl_own="" _gl_left="" _gl_at=.
	_gl_index=${_gl_index#"${_gl_index%%[!0]*}"}
	case $_gl_index in "") _gl_index=1 ;; ??????????*) _gl_index=999999999 ;; esac
	eval "set -- $_gl_slots"
	for _gl_slot; do
		eval "_gl_text=\$_gl_loop$_gl_slot _gl_value=\$_gl_at$_gl_slot"
		if [ -z "$_gl_own" ] && [ "$_gl_text" = "$_gl_new" ]; then
			_gl_own=$_gl_slot _gl_at=$_gl_value
		else
			case ${_gl_value#.} in "$_gl_index "*) _gl_left=here ;; esac
		fi
	done
	case $_gl_at in "$_gl_index "*) _gl_rest=${_gl_at#* } ;; esac
	# A restart in mid-cluster may be a recursive call, whose caller needs the slot.
	case $_gl_own/$_gl_index/${_gl_at#* } in /* | "$_gl_own"/1/?*) ;; *) _gl_forget ;; esac
	case $_gl_left$_gl_at in here.*) ! _gl_inherits || _gl_index=1 ;; esac
}
_gl_forget() {
	_gl_slots="${_gl_slots%% "$_gl_own" *} ${_gl_slots#* "$_gl_own" }"
	unset "_gl_spec$_gl_own" "_gl_loop$_gl_own" "_gl_at$_gl_own"
}
# Whether `local OPTIND` keeps the outer value.
_gl_inherits() {
	case ${GETOPTS_LOCAL_INHERITS-}${BASH_VERSION+0}${ZSH_VERSION+0}${YASH_VERSION+0}/${KSH_VERSION-} in
		1*) ;;
		/ | /*KSH*) local OPTIND 2>/dev/null && [ -n "${OPTIND-}" ] ;;
		*) return 1 ;;
	esac
}
'; "$@"; }
# What a range holds depends on the locale.
_gl_alnum=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789
_gl_has_words='' _gl_has_loops='' _gl_space=' 	''
'
[ "${_gl_pid-}" = "$$" ] || _gl_pid=$$ _gl_end=. _gl_index=1 _gl_loop='' _gl_slots=' '
# zsh hides OPTIND from functions: an alias carries it in, and POSIX_BUILTINS lets it out.
case ${ZSH_VERSION-} in
	'') eval 'getopts_long() { case abc in [!A][!z]?*) _gl_call "$@" ;; abc) _gl_loops _gl_shield "$@" ;; esac; }' ;;
	*) eval 'function getopts_long {
	if [[ -z ${_gl_optind-} && ! -o posix_builtins ]]; then
		_gl_words _gl_say "getopts_long: zsh hides OPTIND from functions here; run setopt POSIX_BUILTINS first"
		return 2
	fi
	setopt local_options posix_builtins no_multibyte no_extended_glob no_glob_subst no_force_float \
		no_err_return no_warn_create_global no_warn_nested_var
	OPTIND=${_gl_optind:-${OPTIND:-1}}
	unset _gl_optind
	_gl_call "$@"
}
alias getopts_long="_gl_optind=\${OPTIND:-1} getopts_long"' ;;
esac
}
# END getopt --embed
while getopts_long "v(verbose)" opt "$@"; do echo "$opt"; done
# BEGIN getopt --embed: the function getopt
# util-linux's getopt as a function, from getopt-ts (MIT licence). Names that start with _go_ are its own.
alias getopt=: && unalias getopt
# Reads an ordinary, correct call without a subshell, and leaves any other to _go_any.
# shellcheck disable=SC1007,SC2249,SC2250,SC2310
getopt() {
	# Also fails under nocasematch, or where IFS misleads bash 3.2.
	case ${POSIXLY_CORRECT+A}${GETOPT_COMPATIBLE+A}${KSH_VERSION+A}${ZSH_VERSION+A}a$# in [!A]? | [!A][!a]?)
		_go_at=f _go_s=- _go_l=, _go_o= _go_p=
		for _go_w; do
			case $_go_at$_go_w in
			*\'*) _go_at=; break ;;
			v*) _go_at=a _go_o="$_go_o '$_go_w'" ;;
			a--) _go_at=x ;;
			a--*)
				_go_k=${_go_w%%=*}
				_go_t=${_go_l%%,"${_go_k#--}"[,:]*},${_go_k#--}
				case $_go_k in -- | *[,:]*) _go_t= ;; esac
				case ${_go_t:+${_go_w#"$_go_k"}}${_go_t:+/}$_go_l in
				/"$_go_t",*) _go_o="$_go_o $_go_k" ;;
				/"$_go_t":,*) _go_o="$_go_o $_go_k" _go_at=v ;;
				=*) case $_go_l in "$_go_t":,* | "$_go_t"::,*) _go_o="$_go_o $_go_k '${_go_w#*=}'" ;; *) _go_at=; break ;; esac ;;
				*) _go_at=; break
				esac ;;
			a-?*)
				while _go_t=${_go_w#-?}; do
					_go_k=${_go_w%%"$_go_t"}
					case $_go_k in -[!abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVXYZ0123456789]) _go_at=; break 2 ;; esac
					case ${_go_t:+=}/${_go_s#*"${_go_k#-}"} in
					*/"$_go_s") _go_at=; break 2 ;;
					=/:* | /::*) _go_o="$_go_o $_go_k '$_go_t'"; break ;;
					=*) _go_o="$_go_o $_go_k" _go_w=-$_go_t; continue ;;
					/:*) _go_at=v
					esac
					_go_o="$_go_o $_go_k"
					break
				done ;;
			[ax]*) _go_p="$_go_p '$_go_w'"; case $_go_s in +*) _go_at=x ;; esac ;;
			f-[olns]) _go_at=${_go_w#-} ;;
			f--options | f--long | f--longoptions | f--name) _go_w=${_go_w#--}; _go_at=${_go_w%"${_go_w#?}"} ;;
			o*) _go_at=f _go_s=$_go_w ;;
			l*) _go_at=f _go_l=$_go_l$_go_w, ;;
			f--options=*) _go_s=${_go_w#*=} ;;
			f--long=* | f--longoptions=*) _go_l=$_go_l${_go_w#*=}, ;;
			n* | f--name=* | f-q | ssh | sbash) _go_at=f ;;
			f--) case $_go_s$_go_l in -* | *,:* | *[[:space:]]*) break ;; *) _go_at=a ;; esac ;;
			*) _go_at=; break
			esac
		done
		case $_go_at in [ax]) set -- "$_go_o --$_go_p" ;; *) set -- "" "$@" ;; esac
		unset _go_at _go_s _go_l _go_o _go_p _go_w _go_k _go_t
		case $1 in ?*) command printf '%s\n' "$1" || return 3; return 0 ;; *) shift ;; esac
	esac
	_go_any "$@" || return "$?"
}
# Quoted, so that a shell parses it only when it is needed.
# shellcheck disable=SC2016,SC2250
_go_any() (
	_go_env=${POSIXLY_CORRECT+1}${GETOPT_COMPATIBLE+1}
	eval "${ZSH_VERSION+emulate -R sh}"
	_go_q=\'
	eval '
[ -z "$_go_env" ] || _go_env=$(export -p)
set +aeux -f
case a in A) shopt -u nocasematch; esac
case ${KSH_VERSION-} in *MIRBSD*) set +U; esac
if (LC_ALL=C IFS=) 2>/dev/null; then LC_ALL=C IFS=" " _go_split=1
else _go_split=; (LC_ALL=C) 2>/dev/null && LC_ALL=C; fi
_go_nl="
"
case ${KSH_VERSION-} in
*KSH*) _go_say() { command print -ru"${2-1}" -- "$1"; }; _go_byte() { command print "\\0$1"; } ;;
*) _go_say() { command printf "%s\n" "$1" >&"${2-1}"; }; _go_byte() { command printf "\\$1"; }
esac
_go_refuse() {
	_go_say "getopt: $1${_go_nl}Try ${_go_q}getopt --help$_go_q for more information." 2
	exit 2
}
# % is quadratic, but ksh gets %% wrong for vvvv.
_go_first() { _go_c=${1%%"${1#?}"}; case $_go_c in ??*) _go_c=${1%"${1#?}"}; esac; }
_go_put() {
	_go_t=$1
	case $_go_sh$_go_split/$1 in
	u*) return 0 ;;
	s1*$_go_q*) _go_r=$1. _go_t= _go_c= IFS=$_go_q
		for _go_r in $_go_r; do _go_t=$_go_t$_go_c$_go_r _go_c=$_go_q\\$_go_q$_go_q; done
		_go_t=${_go_t%.} IFS=" " ;;
	c* | *$_go_q*) _go_r=$1 _go_t= _go_set=$_go_q
		[ "$_go_sh" = s ] || _go_set=$_go_q!\\\\[:space:]
		while _go_c=${_go_r%%[$_go_set]*}; [ "$_go_c" != "$_go_r" ]; do
			_go_t=$_go_t$_go_c _go_r=${_go_r#"$_go_c"}
			_go_first "$_go_r"; _go_r=${_go_r#?}
			case $_go_c in \\) _go_c=\\\\ ;; "$_go_nl") _go_c=\\n ;; *) _go_c=$_go_q\\$_go_c$_go_q; esac
			_go_t=$_go_t$_go_c
		done
		_go_t=$_go_t$_go_r
	esac
	_go_t=$_go_q$_go_t$_go_q
}
_go_add() { _go_put "$1"; _go_o="$_go_o $_go_t"; }
_go_flag() {
	case $_go_k in
	-o | --o*) _go_S=$1 _go_has=1 ;;
	-l | --l*) _go_r=$1,
		while [ -n "$_go_r" ]; do
			_go_t=${_go_r%%[,\ "	"$_go_nl]*}
			_go_r=${_go_r#"$_go_t"?} _go_c=${_go_t%:}
			_go_c=${_go_c%:}
			case $_go_t in : | ::) _go_refuse "empty long option after -l or --long argument" ;;
			?*) _go_L="$_go_L $_go_c,${_go_t#"$_go_c"},"; esac
		done ;;
	-n | --n*) _go_name=$1 ;;
	-a | --a*) _go_A=1 ;;
	-q | --quiet) _go_quiet=1 ;;
	-Q | --q*) _go_mute=1 ;;
	-U | --unk*) _go_U=1 ;;
	-u | --u*) _go_u=u ;;
	-s | --s*) case $1 in sh | bash | dash | ksh | zsh) _go_sh=s ;; csh | tcsh) _go_sh=c ;;
		*) _go_refuse "unknown shell after -s or --shell argument"; esac ;;
	-T | --t*) exit 4 ;;
	-V | --v*) _go_say "getopt from util-linux 2.42 work-alike: getopt (enhanced) from getopt-ts getopt.sh, compatible with util-linux 2.42"; exit ;;
	*) _go_say "Usage: getopt [flags] -o OPTSTRING [--] ARGUMENT...
  --options --longoptions --alternative --name --shell --unquoted
  --quiet --quiet-output --unknown --test --help --version"; exit
	esac
}
_go_got() {
	_go_at=a
	case $_go_own$_go_k in
	1*) _go_flag "$1" ;;
	-\?) _go_fail ;;
	"-$_go_1") _go_add "$1" ;;
	"-$_go_255") _go_p= _go_ps= _go_at=x
		[ -z "$_go_v" ] || { _go_put "$_go_w"; _go_p=" $_go_t" _go_v=; } ;;
	*) _go_o="$_go_o $_go_k"
		[ "$_go_k" != "-$_go_mark" ] || _go_kind=$_go_colon
		[ -z "$_go_kind" ] || _go_add "$1"
	esac
}
_go_fail() {
	_go_status=${_go_status:-1} _go_at=a
	[ -z "$_go_own" ] || _go_refuse "$1"
	if [ -z "$_go_U" ]; then
		[ -z "$1" ] || [ -n "$_go_quiet$_go_colon" ] || _go_say "$_go_name: $1" 2 || _go_status=3
	elif [ -z "$_go_posix${2:+$_go_colon}" ]; then
		_go_add "$_go_typed"
		[ -z "$_go_next" ] || _go_add "$_go_w"
		[ -n "$_go_v" ] || _go_at=u
	fi
}
_go_long() {
	_go_c=${2%%=*} _go_all= _go_v= _go_r=$_go_l
	case $_go_own/$_go_c in 1/unk*) _go_r=" unknown,,"; esac
	case $_go_c in *[\ ,]*) _go_r=; esac
	case $_go_r in *" $_go_c,"*) _go_r=${_go_r#*" $_go_c,"} _go_all=1; _go_kind=${_go_r%%,*} _go_k=$_go_c _go_r=; esac
	while case $_go_r in *" $_go_c"*) ;; *) break; esac; do
		_go_r=${_go_r#*" $_go_c"}
		_go_k=$_go_c${_go_r%%,*} _go_r=${_go_r#*,}
		_go_all="$_go_all $_go_q$1$_go_k$_go_q" _go_kind=${_go_r%%,*}
	done
	_go_shown=$_go_q$1$_go_k$_go_q _go_k=--$_go_k
	case $_go_all in
	"") [ -z "$3" ] || return 1; _go_fail "unrecognized option $_go_q$1$2$_go_q" ;;
	1 | " $_go_shown") case $_go_kind/$2 in
		/*=*) _go_fail "option $_go_shown doesn${_go_q}t allow an argument" ;;
		*=*) _go_got "${2#*=}" ;;
		:/*) _go_at=v _go_lack="option $_go_shown requires an argument" ;;
		*) _go_got ""; esac ;;
	*) _go_fail "option $_go_q$1$2$_go_q is ambiguous; possibilities:$_go_all"
	esac
	return 0
}
_go_letters() {
	_go_v=${_go_w#-}
	while [ -n "$_go_v" ]; do
		_go_first "$_go_v"; _go_v=${_go_v#?} _go_kind=:
		_go_k=-$_go_c _go_typed=-$_go_c _go_lack="option requires an argument -- $_go_q$_go_c$_go_q"
		case $_go_c${_go_s#*"$_go_c"} in
		[:\;]* | "$_go_c$_go_s") _go_fail "invalid option -- $_go_q$_go_c$_go_q"; continue ;;
		W\;*) _go_at=W ;;
		?::*) ;;
		?:*) _go_at=v ;;
		*) _go_kind=; _go_got ""; continue
		esac
		_go_c=$_go_v _go_typed=$_go_k$_go_v _go_v=
		case $_go_at$_go_c in W?*) _go_long "-W " "$_go_c" ;; [vW]) ;; *) _go_got "$_go_c"; esac
	done
}
_go_scan() {
	_go_at=a _go_n=0
	for _go_w in "$@"; do
		set --
		_go_n=$((_go_n + 1))
		case $_go_n in *00) eval "_go_o$_go_n=\$_go_o _go_p$_go_n=\$_go_p"
			_go_os=$_go_os\$_go_o$_go_n _go_ps=$_go_ps\$_go_p$_go_n _go_o= _go_p=; esac
		case $_go_at$_go_w in
		v*) _go_next=1; _go_got "$_go_w" ;;
		W*) _go_next=1; _go_long "-W " "$_go_w" ;;
		[au]--) _go_at=x; [ -z "$_go_own" ] || break ;;
		[au]-?*) _go_at=a _go_typed=$_go_w _go_next= _go_t=${_go_w#-}
			case $_go_a$_go_w in
			--* | 1--*) _go_long -- "${_go_t#-}" ;;
			-*) _go_letters ;;
			*) _go_first "$_go_t"; case $_go_s in
				*"$_go_c"*) [ "${#_go_t}" != 1 ] && _go_long - "$_go_t" 1 || _go_letters ;;
				*) _go_long - "$_go_t"; esac
			esac ;;
		u | u[!-]*) _go_at=a; _go_add "$_go_w" ;;
		*) case $_go_own$_go_at$_go_order in
			1*) _go_n=$((_go_n - 1)); break ;;
			[au]-) _go_at=a; _go_add "$_go_w"; continue ;;
			*+ | x*) _go_at=x ;;
			*) _go_at=a
			esac
			_go_put "$_go_w"; _go_p="$_go_p $_go_t"
		esac
	done
	case $_go_at in [vW]) _go_fail "$_go_lack" 1; esac
}
_go_own=1 _go_s=ahl:n:o:qQs:TuUV _go_name=getopt _go_sh=s
_go_l=" options,:, longoptions,:, quiet,, quiet-output,, shell,:, test,, unquoted,, help,, alternative,, name,:, version,,"
for _go_t in status a A L S has u U quiet mute posix mark order colon 1 255 o p os ps; do eval "_go_$_go_t="; done
case $_go_env in *" POSIXLY_CORRECT="*) _go_posix=1; esac
case $_go_env in *" GETOPT_COMPATIBLE="*) _go_t= ;; *) _go_t=${1--}; esac
case $_go_t in
-*) _go_scan "$@"; shift "$_go_n"
	[ -n "$_go_has" ] || { [ "$#" != 0 ] || _go_refuse "missing optstring argument"; _go_S=$1; shift; }
	case $_go_posix/$_go_S in /[+-]* | 1/+*) _go_mark=${_go_S%"${_go_S#?}"} _go_S=${_go_S#?} ;; *) _go_mark=${_go_posix:++}; esac ;;
*) _go_u=u _go_S=${1#"${1%%[!+-]*}"}; [ "$#" = 0 ] || shift
esac
_go_own= _go_s=$_go_S _go_l=$_go_L _go_a=$_go_A _go_sh=${_go_u:-$_go_sh} _go_order=${_go_mark:-${_go_posix:++}}
case $_go_s in :*) _go_colon=:; esac
case $_go_s in *[![:print:]]*) _go_1=$(_go_byte 001) _go_255=$(_go_byte 377 2>/dev/null); esac
_go_scan "$@"
[ -n "$_go_mute" ] || eval "_go_say \"$_go_os\$_go_o --$_go_ps\$_go_p\"" 2>/dev/null || { _go_say "getopt: write error" 2; exit 3; }
exit "${_go_status:-0}"'
)
# ksh93 passes `POSIXLY_CORRECT=1 getopt` on only to this kind of function, and `set -a` makes bash export functions.
# shellcheck disable=SC2016,SC2249,SC2250
case ${KSH_VERSION-}/${BASH_VERSION+$-} in
V*) eval 'function getopt { _go_any "$@" || return "$?"; }' ;;
/*a*) eval 'export -fn getopt _go_any'
esac
# END getopt --embed
parsed=$(getopt -o vf: -l verbose,file: -n t -- "$@") || exit; eval set -- "$parsed"; echo "$*"
