# shellcheck shell=sh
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
