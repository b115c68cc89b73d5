# shellcheck shell=sh disable=SC1007,SC2016,SC2119,SC2120,SC2124,SC2154,SC2194,SC2249,SC2250,SC2310,SC2317,SC3028,SC3041,SC3043,SC3044
# getopts_long OPTSTRING NAME "$@": getopts with long options, as in 'v(verbose)f:(file)'.
# From getopt-ts (MIT licence); see getopts(1). Names that start with _gl_ are its own.

# It follows src/getopts/step.ts, and starts no process. Reading this file is most of what it costs a script, so it has
# three parts. The first is for the usual case: a script's first loop, lone letters, and long names in full. The second
# reads every other word, and the third goes from one loop to another.
#
# A script gets this file as tools/pack-shell.ts leaves it: with only the first line of each function's comment, and
# with the code between "BEGIN late" and "END late" in quotes, so that a shell parses it only when it is needed.
#
# What is kept from one call to the next:
#
#   _gl_loop       the number of arguments and all their text, which tells one loop from another
#   _gl_optstring  that loop's optstring, and _gl_letters the same without its long names
#   _gl_variable   the name of the script's variable
#   _gl_argc       the number of arguments, less a leading --
#   _gl_index      what OPTIND was set to. It passes a cluster such as -abc at the first letter
#   _gl_cluster    the letters of that cluster that are still to be read
#   _gl_ended      "ended" once the options have run out, else empty
#
# What a call finds:
#
#   _gl_option     the value for the script's variable
#   _gl_optarg     code that sets or unsets OPTARG, such as OPTARG=$2. It names the value, and never holds it
#
# POSIX sh has no local variables, so a function leaves its result in the variable that its comment names.

# Reads one option. Its arguments are those of getopts_long.
_gl_next() {
	# Does this call go on from where the last one stopped?
	[ "${OPTIND-} $# $*" = "$_gl_ended$_gl_index $_gl_loop" ] ||
		_gl_first_loop "$@" || _gl_with_loops _gl_switch_loop "$@" || return 2
	# After this, $1 is the word at OPTIND.
	shift "$(($# - _gl_argc + _gl_index + 1))"
	_gl_optarg=${OPTARG+_gl_unset_optarg}
	case ${_gl_cluster:+cluster}:${1-} in
	:-[$_gl_alnum])
		_gl_option=${1#-}
		# What follows the letter in the optstring (all of it, if the letter is not there), and how many words are left.
		case ${_gl_letters#*"$_gl_option"}/$# in
		"$_gl_letters"/* | ::* | :*/1) _gl_with_words _gl_read_word "$1" "$#" ;;
		:*) _gl_optarg='OPTARG=$2' _gl_index=$((_gl_index + 2)) ;;
		*) _gl_index=$((_gl_index + 1)) ;;
		esac ;;
	:--?*) _gl_full_name "$1" "$#" || _gl_with_words _gl_read_word "$1" "$#" ;;
	:-?* | cluster:*) _gl_with_words _gl_read_word "${1-}" "$#" ;;
	*) _gl_option=\? _gl_ended=ended ;;
	esac
	# `command` keeps a readonly variable from ending the script.
	command eval "${_gl_optarg:-:}&&$_gl_variable=\$_gl_option OPTIND=$_gl_index" || return 2
	case $_gl_ended in ended) return 1 ;; esac
}

# Reads $1 if it is a long name in full, declared straight after its letter. Fails on anything else.
# $2 is the number of words left, with this one.
_gl_full_name() {
	_gl_typed=${1%%=*}
	_gl_before=${_gl_optstring%%"(${_gl_typed#--})"*}
	# The name is not there, or the optstring has colons after a name, or what was typed has a parenthesis.
	case $_gl_optstring$_gl_typed in "$_gl_before--"* | *\):* | *--*\)*) return 1 ;; esac
	_gl_value=${1#"$_gl_typed"} _gl_option=${_gl_before%:}
	_gl_option=${_gl_option#"${_gl_option%?}"}
	case $_gl_option in [$_gl_alnum]) ;; *) return 1 ;; esac
	# Whether a value is attached, the words left, and whether the letter has a colon.
	case ${_gl_value:+attached}$2/$_gl_before in
	attached*:) _gl_optarg='OPTARG=${1#*=}' ;;
	attached* | 1/*:) return 1 ;;
	*:) _gl_optarg='OPTARG=$2' _gl_index=$((_gl_index + 1)) ;;
	esac
	_gl_index=$((_gl_index + 1))
}

# Starts a script's first loop, if there is nothing odd about it.
# That is: OPTIND is 1, this is no subshell, IFS is as usual, `set -a` is off, and each long name is plain and has its
# colons before it. Otherwise it fails, and _gl_switch_loop takes over.
_gl_first_loop() {
	case $_gl_loop:${OPTIND-}:${BASH_SUBSHELL-0}:${IFS-} in ":1:0:$_gl_blanks") ;; *) return 1 ;; esac
	_gl_is_variable "${2-}" || return 1
	case $1/$- in --/* | *\):* | "$1"/*a*) return 1 ;; esac
	# Each piece ends at a parenthesis, as "f:(file" does. One is added to end the last.
	_gl_after=$1\) _gl_letters=
	while _gl_piece=${_gl_after%%\)*}; do
		case $_gl_piece in
		*\(*[!0-9A-Z_a-z-]*) return 1 ;;
		*\([!-]*) _gl_letters=$_gl_letters${_gl_piece%\(*} _gl_after=${_gl_after#*\)} ;;
		*) break ;;
		esac
	done
	case $_gl_after in "" | *\(* | *\)?*) return 1 ;; esac
	_gl_letters=$_gl_letters$_gl_piece _gl_optstring=$1 _gl_variable=$2 _gl_loop="$# $*" _gl_argc=$#
	_gl_index=1 _gl_cluster= _gl_ended=
}

# The name goes into an `eval`, so it must be nothing but a name.
_gl_is_variable() {
	case $1 in "" | [0123456789]* | *[!_$_gl_alnum]* | OPTIND | GETOPTS_* | _gl_*) return 1 ;; esac
}

# A plain unset would destroy the local OPTARG of a caller.
# bash before 5.0 has no other way, so there OPTARG is emptied first.
_gl_unset_optarg() {
	OPTARG=
	case ${BASH_VERSION-}/${KSH_VERSION-} in
	[1234].*) ;;
	[123456789]*)
		shopt -q localvar_unset || { shopt -s localvar_unset; unset OPTARG; shopt -u localvar_unset; return 0; } ;;
	*KSH*) unset 'OPTARG[0]'; return 0 ;;
	esac
	unset OPTARG
}

# Defines the functions that read any word, once, and runs "$@".
_gl_with_words() {
	[ -n "$_gl_has_words" ] || {
	# BEGIN late
_gl_has_words=yes

# Reads the next option of the cluster, or else of the word $1.
# $2 is the number of words left, with this one.
_gl_read_word() {
	_gl_word=${_gl_cluster:-$1} _gl_words_left=$2
	case $_gl_optstring$_gl_word in *[!$_gl_alnum\ \(\):=_./,-]*) ;; *) _gl_read_option; return 0 ;; esac
	# There may be bytes above 127, and each is a letter, so the C locale is needed. The positional parameters keep
	# what is to be put back: the code that does it, the old LC_ALL, and the shell's options.
	set -- "${LC_ALL+LC_ALL=\$2}" "${LC_ALL-}" "$-"
	_gl_try LC_ALL=C || set -- : "" "$-"
	_gl_read_option
	eval "${1:-unset LC_ALL}" 2>/dev/null
	# mksh sets its option for UTF-8 by the locale.
	case ${KSH_VERSION-}/$3 in *MIRBSD*/*U*) set -U ;; *MIRBSD*) set +U ;; esac
}

_gl_try() { command eval "$1" 2>/dev/null; }

_gl_read_option() {
	# Without a long name the optstring is plain POSIX: a space in it is a letter, and --x is a cluster.
	# _gl_value_at is the positional parameter of _gl_next that would be the value.
	_gl_value_at=1 _gl_separators=
	case $_gl_optstring in *\(*) _gl_separators=$_gl_blanks ;; esac
	if [ -z "$_gl_cluster" ]; then
		_gl_index=$((_gl_index + 1)) _gl_value_at=2
		case $_gl_word/${_gl_separators:+long} in
		--/ | --/long) _gl_option=\? _gl_ended=ended; return 0 ;;
		--*/long) _gl_read_long; return 0 ;;
		esac
		_gl_word=${_gl_word#-}
	fi
	_gl_cluster=${_gl_word#?}
	_gl_option=${_gl_word%%"$_gl_cluster"}
	# ksh gets %% wrong for a word such as vvvv. % is always right, but takes quadratic time.
	case $_gl_option in ??*) _gl_option=${_gl_word%"$_gl_cluster"} ;; esac
	# What follows the letter, and whether more is attached. What can be no letter is put first, and so is followed
	# by all of _gl_letters, as an unknown letter is.
	_gl_after=:$_gl_separators$_gl_letters
	case ${_gl_after#*"$_gl_option"}/${_gl_cluster:+attached} in
	*"$_gl_letters"/ | *"$_gl_letters"/attached) _gl_mistake \? "illegal option -- $_gl_option" ;;
	:*/attached) _gl_value=$_gl_cluster _gl_optarg=OPTARG=\$_gl_value _gl_cluster= ;;
	::*) ;;
	:*) _gl_take_value "option requires an argument -- $_gl_option" ;;
	esac
}

# Takes the next word for the value, or reports $1.
_gl_take_value() {
	[ "$_gl_words_left" -ge "$_gl_value_at" ] || { _gl_mistake : "$1"; return 0; }
	_gl_optarg=OPTARG=\$$_gl_value_at _gl_index=$((_gl_index + 1))
}

# Reads _gl_word, which is --name or --name=value.
_gl_read_long() {
	_gl_typed=${_gl_word%%=*}
	_gl_typed=${_gl_typed#--}
	_gl_option=$_gl_typed _gl_value=${_gl_word#"--$_gl_typed"}
	_gl_find_name || return 0
	_gl_find_letter
	# Whether a value is attached, and the option's colons.
	case ${_gl_value:+attached}/$_gl_after in
	attached/:*) _gl_value=${_gl_value#=} _gl_optarg=OPTARG=\$_gl_value ;;
	attached*) _gl_option=$_gl_typed; _gl_mistake \? "option '--$_gl_name' doesn't allow an argument" ;;
	/::*) ;;
	/:*) _gl_take_value "option '--$_gl_name' requires an argument" ;;
	esac
}

# Puts the long name that _gl_typed stands for in _gl_name, or reports a mistake and fails.
# _gl_before is then the optstring before that name, and _gl_after the optstring after the option's last name.
_gl_find_name() {
	# _gl_prefix stays empty for a name in full, which is never ambiguous.
	_gl_before=${_gl_optstring%%"($_gl_typed)"*} _gl_prefix=
	[ "$_gl_before" != "$_gl_optstring" ] || _gl_prefix=\($_gl_typed _gl_before=${_gl_optstring%%"($_gl_typed"*}
	case $_gl_typed in "" | *\)*) _gl_before=$_gl_optstring ;; esac
	[ "$_gl_before" != "$_gl_optstring" ] || { _gl_mistake \? "unrecognized option '$_gl_word'"; return 1; }
	_gl_after=${_gl_optstring#"$_gl_before("}
	_gl_name=${_gl_after%%\)*}
	while _gl_after=${_gl_after#*\)}; do case $_gl_after in \(*) ;; *) break ;; esac; done
	[ "${_gl_after#*"$_gl_prefix"}" != "$_gl_after" ] || return 0
	# A later option has a name with this prefix too.
	_gl_after=$_gl_optstring _gl_names=
	while [ "${_gl_after#*"$_gl_prefix"}" != "$_gl_after" ]; do
		_gl_after=${_gl_after#*"$_gl_prefix"}
		_gl_names="$_gl_names '--$_gl_typed${_gl_after%%\)*}'"
	done
	_gl_mistake \? "option '$_gl_word' is ambiguous; possibilities:$_gl_names"
	return 1
}

# Puts the letter of _gl_name in _gl_option, or if it has none its first long name.
# Colons that stand between the letter and the names go to _gl_after, where they would be if they followed the names.
_gl_find_letter() {
	_gl_option=$_gl_name
	while :; do
		case $_gl_before in *\)) _gl_option=${_gl_before##*\(} _gl_before=${_gl_before%\(*} ;; *) break ;; esac
	done
	_gl_colons=${_gl_before##*[!:]} _gl_option=${_gl_option%\)}
	_gl_before=${_gl_before%"$_gl_colons"}
	case $_gl_before in
	*\)) ;;
	*[!$_gl_blanks]) _gl_option=${_gl_before#"${_gl_before%?}"} _gl_after=${_gl_colons:-$_gl_after} ;;
	esac
}

# Prints the message $2, or in silent mode gives the script $1, which is ? or :
_gl_mistake() {
	case $_gl_optstring in :*) _gl_value=$_gl_option _gl_option=$1 _gl_optarg=OPTARG=\$_gl_value; return 0 ;; esac
	# bash reads OPTERR as a number, in which text counts as 0.
	_gl_option=\? _gl_number=${OPTERR:-1}
	_gl_number=${_gl_number#[-+]}
	case ${_gl_number#"${_gl_number%%[!0]*}"} in [123456789]*) _gl_say "$2" ;; esac
}

_gl_say() {
	# In mksh, printf is a program.
	case ${KSH_VERSION-} in
	*KSH*) command print -r -- "$0: $1" ;;
	*) command printf %s\\n "${ZSH_ARGZERO:-$0}: $1" ;;
	esac >&2 || :
}
	# END late
	}
	"$@"
}

# Defines the functions that go from one loop to another, once, and runs "$@".
# A loop that is not the current one waits in a numbered slot: _gl_optstringN, _gl_loopN, and _gl_placeN, which is
# "$_gl_ended$_gl_index $_gl_cluster". _gl_slots lists the numbers, the latest first, as in " 3 1 ".
_gl_with_loops() {
	[ -n "$_gl_has_loops" ] || {
	# BEGIN late
_gl_has_loops=yes

# Runs _gl_next without the settings of bash that change patterns.
# Those are nocasematch and, in bash 3.2, an IFS with one of * ? [ ] !, which it then takes literally.
_gl_next_shielded() {
	case ab in [!b]?*) ;; ab) local IFS=" " ;; esac
	case a in A) shopt -u nocasematch ;; a) _gl_next "$@"; return "$?" ;; esac
	if _gl_next "$@"; then set -- 0; else set -- "$?"; fi
	shopt -s nocasematch
	return "$1"
}

# Checks a call, sets the current loop aside, and starts or resumes the loop of this call.
_gl_switch_loop() {
	[ "${1-}" != -- ] || shift
	[ "$#" -gt 1 ] || _gl_refuse "usage: getopts optstring name [arg...]" || return 2
	# The arguments are joined by spaces whatever IFS is, since the body of a loop may change it.
	_gl_new_loop="$# $@" _gl_ifs=${IFS-}
	case $_gl_new_loop in
	"$# $1 $2"*) ;;
	*) command eval "IFS=\\ ; _gl_new_loop=\"\$# \$*\" IFS=\$_gl_ifs" 2>/dev/null || : ;;
	esac
	# `set -a` exports it, and no program starts if a variable is too long.
	case $- in *a*) [ "${#_gl_new_loop}" -lt 4096 ] || _gl_new_loop="$# ${#_gl_new_loop} $1 $2" ;; esac
	[ "${OPTIND-} $_gl_new_loop" != "$_gl_ended$_gl_index $_gl_loop" ] || return 0
	_gl_is_variable "$2" || _gl_refuse "'$2' is not a valid variable name" || return 2
	[ "${BASH_SUBSHELL-0}" = 0 ] || _gl_is_writable "$2" || return 2
	_gl_strip_names "$1" || _gl_refuse "bad optstring: $_gl_problem" || return 2
	case ${OPTIND-} in *[!0123456789]*) _gl_refuse "OPTIND is not a number: '$OPTIND'" || return 2 ;; esac
	[ -z "$_gl_loop" ] || _gl_save_loop
	_gl_resume_loop
	[ "$_gl_index" -lt "$#" ] || _gl_index=$(($# - 1))
	_gl_optstring=$1 _gl_variable=$2 _gl_loop=$_gl_new_loop _gl_letters=$_gl_stripped _gl_argc=$# _gl_ended=
}

_gl_is_writable() {
	# This fails for a readonly variable, where an assignment would end a subshell of bash.
	local "$1" OPTARG
}

_gl_refuse() { _gl_with_words _gl_say "getopts: $1"; return 2; }

# Puts the optstring $1 without its long names in _gl_stripped, or sets _gl_problem and fails.
_gl_strip_names() {
	_gl_stripped=$1 _gl_after=$1
	case $1 in *\(*) _gl_stripped= ;; *) return 0 ;; esac
	while :; do
		_gl_before=${_gl_after%%\(*}
		_gl_stripped=$_gl_stripped$_gl_before
		case $_gl_before in *\)*) _gl_problem="')' without '('"; return 1 ;; "$_gl_after") return 0 ;; esac
		_gl_after=${_gl_after#*\(}
		_gl_name=${_gl_after%%\)*}
		case $_gl_name in
		"$_gl_after" | *\(*) _gl_problem="'(' without ')'"; return 1 ;;
		"" | -* | *[=:,$_gl_blanks]* | *\|*)
			_gl_problem="'$_gl_name' cannot be a long name; write it as in f:(file)(input)"; return 1 ;;
		esac
		_gl_after=${_gl_after#*\)}
		_gl_colons=${_gl_after%%[!:]*}
		[ -n "$_gl_colons" ] || continue
		# Colons follow the name, as in f(file): so none may follow its letter.
		case ${_gl_stripped%"${_gl_stripped##*[!:]}"} in
		"$_gl_stripped") ;;
		*[!$_gl_blanks]) _gl_problem="colons both before and after a long name"; return 1 ;;
		esac
		_gl_stripped="$_gl_stripped$_gl_colons " _gl_after=${_gl_after#"$_gl_colons"}
	done
}

# Puts the current loop in a new slot.
# Slots pile up when one function is called with ever new arguments, so an optstring has at most 32. The latest loop
# that has ended gives way, or else the latest of all, since an older one may be a loop around the others.
_gl_save_loop() {
	_gl_room=32 _gl_latest= _gl_latest_ended=
	eval "set -- $_gl_slots"
	for _gl_slot; do
		_gl_read_slot
		[ "$_gl_slot_optstring" = "$_gl_optstring" ] || continue
		# A recursive call has ended, and this slot has the place of its caller.
		[ "$_gl_ended$_gl_slot_loop" != "ended$_gl_loop" ] || return 0
		_gl_room=$((_gl_room - 1)) _gl_latest=${_gl_latest:-$_gl_slot}
		case $_gl_slot_place in ended*) _gl_latest_ended=${_gl_latest_ended:-$_gl_slot} ;; esac
	done
	[ "$_gl_room" != 0 ] || _gl_free_slot "${_gl_latest_ended:-$_gl_latest}"
	_gl_slot=$((${1-0} + 1)) _gl_place="$_gl_ended$_gl_index $_gl_cluster"
	_gl_slots=" $_gl_slot$_gl_slots"
	eval "_gl_optstring$_gl_slot=\$_gl_optstring _gl_loop$_gl_slot=\$_gl_loop _gl_place$_gl_slot=\$_gl_place"
}

# Sets _gl_index and _gl_cluster for _gl_new_loop, from OPTIND and its slot.
_gl_resume_loop() {
	_gl_index=${OPTIND-} _gl_cluster= _gl_own_slot= _gl_place=ended _gl_left_here=
	# With a leading zero it would be octal, and with ten digits it might overflow.
	_gl_index=${_gl_index#"${_gl_index%%[!0]*}"}
	case $_gl_index in "") _gl_index=1 ;; ??????????*) _gl_index=999999999 ;; esac
	eval "set -- $_gl_slots"
	for _gl_slot; do
		_gl_read_slot
		if [ -z "$_gl_own_slot" ] && [ "$_gl_slot_loop" = "$_gl_new_loop" ]; then
			_gl_own_slot=$_gl_slot _gl_place=$_gl_slot_place
		else
			case ${_gl_slot_place#ended} in "$_gl_index "*) _gl_left_here=yes ;; esac
		fi
	done
	case $_gl_place in "$_gl_index "*) _gl_cluster=${_gl_place#* } ;; esac
	# A restart in mid-cluster may be a recursive call, whose caller still needs the slot.
	case $_gl_index/${_gl_place#* } in 1/?*) ;; *) [ -z "$_gl_own_slot" ] || _gl_free_slot "$_gl_own_slot" ;; esac
	# This loop is not running, and OPTIND is where another left it: it was not chosen, but came through `local OPTIND`.
	case $_gl_left_here:$_gl_place in yes:ended*) ! _gl_local_inherits || _gl_index=1 ;; esac
}

_gl_read_slot() {
	eval "_gl_slot_optstring=\$_gl_optstring$_gl_slot _gl_slot_loop=\$_gl_loop$_gl_slot _gl_slot_place=\$_gl_place$_gl_slot"
}

_gl_free_slot() {
	_gl_slots="${_gl_slots%% "$1" *} ${_gl_slots#* "$1" }"
	unset "_gl_optstring$1" "_gl_loop$1" "_gl_place$1"
}

# Whether `local OPTIND` keeps the outer value, as in dash.
_gl_local_inherits() {
	case ${GETOPTS_LOCAL_INHERITS-}${BASH_VERSION+0}${ZSH_VERSION+0}${YASH_VERSION+0}/${KSH_VERSION-} in
	1*) ;;
	/ | /*KSH*) local OPTIND 2>/dev/null && [ -n "${OPTIND-}" ] ;;
	*) return 1 ;;
	esac
}
	# END late
	}
	"$@"
}

# Not a range, which would depend on the locale.
_gl_alnum=abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789
# The blanks are a space, a tab and a newline.
_gl_has_words= _gl_has_loops= _gl_blanks=' 	
'
# A loop outlives a second loading of this file, but one that `set -a` handed to another script does not count there.
[ "${_gl_process-}" = "$$" ] || _gl_process=$$ _gl_ended=ended _gl_index=1 _gl_loop= _gl_slots=' '

# Both definitions are quoted, since zsh would expand its alias in the first, and other shells cannot parse the second.
# The first pattern of the `case abc` fails under the settings that _gl_next_shielded sets aside.
# zsh hides OPTIND from functions: an alias carries it in, and POSIX_BUILTINS lets it out.
case ${ZSH_VERSION-} in
"") eval 'getopts_long() { case abc in [!A][!z]?*) _gl_next "$@" ;; abc) _gl_with_loops _gl_next_shielded "$@" ;; esac; }' ;;
*) eval 'function getopts_long {
	if [[ -z ${_gl_optind-} && ! -o posix_builtins ]]; then
		_gl_with_words _gl_say "getopts_long: zsh hides OPTIND from functions here; run setopt POSIX_BUILTINS first"
		return 2
	fi
	setopt local_options posix_builtins no_multibyte no_extended_glob no_glob_subst no_force_float \
		no_err_return no_warn_create_global no_warn_nested_var
	OPTIND=${_gl_optind:-${OPTIND:-1}}
	unset _gl_optind
	_gl_next "$@"
}
alias getopts_long="_gl_optind=\${OPTIND:-1} getopts_long"' ;;
esac
