# shellcheck shell=sh disable=SC2016,SC2154,SC2194,SC2249,SC2250,SC2310,SC3028,SC3044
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
_gl_has_words='' _gl_has_loops='' _gl_space=' 	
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
