# shellcheck shell=sh
# util-linux's getopt as a shell function, from getopt-ts (MIT licence). It starts no program, and never runs an
# argument. Names that start with _go_ are its own.

# There are two parsers here. _go_ordinary_call is short, needs no subshell, and gives up on anything unusual.
# _go_any_call does all that util-linux does, and follows src/scan and normalizer.ts. Both print the same line:
#
#   getopt -o vf: -l color:: -- a.txt -vf x --color    prints    -v -f 'x' --color '' -- 'a.txt'
#
# POSIX sh has no local variables, so a function leaves its result in the variable that its comment names.
#
# A script gets this file as tools/pack-shell.ts leaves it: with only the first line of each function's comment, and
# with the code between "BEGIN late" and "END late" in quotes.

# An alias would hide the function. `unalias` fails if there is none, so one is made first.
alias getopt=: && unalias getopt

# The braces keep this directive from reaching the rest of a script.
# shellcheck disable=SC1003,SC1007,SC2016,SC2194,SC2209,SC2249,SC2250,SC2292,SC2295,SC2310,SC2312,SC3041,SC3044
{

# Tries the short parser, and hands what that cannot do to the complete one.
getopt() {
	# Adding to a string takes time in proportion to its length, so long command lines go to the other parser.
	if [ "$#" -lt 100 ] && _go_is_plain_shell && _go_ordinary_call "$@"; then
		set -- "$_go_options --$_go_operands"
		_go_forget
		command printf '%s\n' "$1" || return 3
	else
		_go_forget
		_go_any_call "$@" || return "$?"
	fi
}

# Whether the shell and its settings suit _go_ordinary_call.
_go_is_plain_shell() {
	case ${POSIXLY_CORRECT+set}${GETOPT_COMPATIBLE+set}${KSH_VERSION+set}${ZSH_VERSION+set} in set*) return 1 ;; esac
	# This pattern fails under bash's nocasematch, and in bash 3.2 while IFS holds one of * ? [ ] !
	case abc in [!A]?*) ;; abc) return 1 ;; esac
}

_go_forget() {
	unset -v _go_optstring _go_longs _go_options _go_operands _go_expect _go_word _go_name _go_rest
}

# Parses a common, correct call into _go_options and _go_operands. Fails, silently, on any other.
# Here _go_longs is the long options as they were declared, between commas: ",verbose,file:,".
_go_ordinary_call() {
	# An optstring that starts with a dash is refused below, and so is a call without -o.
	_go_optstring=- _go_longs=, _go_options= _go_operands= _go_expect=anything
	while [ "$#" -gt 1 ]; do
		case $1 in
		-o | --options) _go_optstring=$2; shift ;;
		-l | --long | --longoptions) _go_longs=$_go_longs$2,; shift ;;
		--options=*) _go_optstring=${1#*=} ;;
		--long=* | --longoptions=*) _go_longs=$_go_longs${1#*=}, ;;
		-n | --name) shift ;;
		--name=* | -q) ;;
		-s) case $2 in sh | bash) shift ;; *) return 1 ;; esac ;;
		*) break ;;
		esac
		shift
	done
	[ "${1-}" = -- ] || return 1
	shift
	# Left to the other parser: operands in place (a leading dash), an empty name, and names separated by spaces.
	case $_go_optstring$_go_longs in -* | *,:* | *[[:space:]]*) return 1 ;; esac
	for _go_word; do
		case $_go_expect:$_go_word in
		# Any word without an apostrophe is safe between two of them.
		*\'*) return 1 ;;
		value:*) _go_options="$_go_options '$_go_word'" _go_expect=anything ;;
		anything:--) _go_expect=operand ;;
		anything:--*) _go_ordinary_long || return 1 ;;
		anything:-?*) _go_ordinary_letters || return 1 ;;
		*)
			_go_operands="$_go_operands '$_go_word'"
			case $_go_optstring in +*) _go_expect=operand ;; esac ;;
		esac
	done
	[ "$_go_expect" != value ]
}

# Adds _go_word, which is --name or --name=value, if that name is declared in full.
_go_ordinary_long() {
	_go_name=${_go_word%%=*}
	_go_name=${_go_name#--}
	case $_go_name in "" | *[,:]*) return 1 ;; esac
	case $_go_longs in *,"$_go_name"[,:]*) ;; *) return 1 ;; esac
	# What follows the name where it is first declared: its colons, a comma, and the other names.
	_go_rest=${_go_longs#"${_go_longs%%,"$_go_name"[,:]*},$_go_name"}
	_go_options="$_go_options --$_go_name"
	case $_go_word in
	*=*) case $_go_rest in :,* | ::,*) _go_options="$_go_options '${_go_word#*=}'" ;; *) return 1 ;; esac ;;
	*) case $_go_rest in ,*) ;; :,*) _go_expect=value ;; *) return 1 ;; esac ;;
	esac
}

# Adds _go_word, such as -v or -vfFILE, letter by letter.
_go_ordinary_letters() {
	while [ "$_go_word" != - ]; do
		_go_rest=${_go_word#-?}
		_go_name=${_go_word%%"$_go_rest"}
		# Not a range, which would depend on the locale. W is left out, since "W;" makes -W special.
		case $_go_name in -[!abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVXYZ0123456789]) return 1 ;; esac
		_go_options="$_go_options $_go_name"
		# What follows the letter in the optstring. That is all of it if the letter is not there.
		case ${_go_optstring#*"${_go_name#-}"} in
		"$_go_optstring") return 1 ;;
		::*) _go_options="$_go_options '$_go_rest'"; break ;;
		:*)
			case $_go_rest in "") _go_expect=value ;; *) _go_options="$_go_options '$_go_rest'" ;; esac
			break ;;
		esac
		_go_word=-$_go_rest
	done
}

# Does all that getopt does, in a subshell. Its code is in quotes so that a shell parses it only when it is needed.
# The subshell keeps its settings, functions and variables from the script, and `exit` ends only the subshell.
#
# The words are read twice by _go_scan: first getopt's own flags, then the script's arguments. The state is:
#
#   _go_phase      "flags" or "arguments"
#   _go_optstring  the letters in force, as in "vf:"
#   _go_longs      the long options in force, each as " name,colons,": " verbose,, file,:,"
#   _go_expect     what the next word is taken for:
#                    anything       an option, `--` or an operand
#                    value          the value of _go_option
#                    long-name      the name that follows -W, where the optstring has "W;"
#                    unknown-value  under -U, the value of an unknown option, unless it starts with a dash
#                    operand        an operand, as are all further words
#   _go_if_missing the message to give if the words run out while a value or a name is expected
#   _go_word       the word being read
#   _go_cluster    the letters of that word that are still to be read
#   _go_option     the option being read, as it will be printed: "-f" or "--file"
#   _go_colons     not empty if that option is printed with a value
#   _go_typed      that option as it was typed, which -U prints, and then _go_word too if _go_took_word is set
#   _go_options    the output before its `--`, and _go_operands the output after it
#
# _go_apply_flag sets a variable for each of getopt's flags, which is "yes" or empty unless it has a value. Also:
#
#   _go_quoting    the shell that the output is for: "sh", "csh", or "none" under -u
#   _go_posix      POSIXLY_CORRECT is exported
#   _go_silent     the optstring starts with a colon, which turns messages off
#   _go_order      "+" if the first operand ends the options, "-" if operands keep their places, else empty
#   _go_mode       the same, but always empty in the traditional form
#
# _go_rest and _go_piece are scratch variables, which any call may change. A `case` often tests several values at once,
# joined by colons or slashes. A user's word always comes last, so that it cannot be taken for one of the others.
_go_any_call() (
	_go_exported=${POSIXLY_CORRECT+set}${GETOPT_COMPATIBLE+set}
	eval "${ZSH_VERSION+emulate -R sh}"
	# BEGIN late
# A program would see these two variables only if they are exported.
[ -z "$_go_exported" ] || _go_exported=$(export -p)

# The script's settings are undone, so that patterns match bytes, in their own case. `command` keeps a readonly
# variable from ending the subshell.
set +aeux -f
# Only bash with nocasematch takes a for A.
case a in A) shopt -u nocasematch ;; esac
case ${KSH_VERSION-} in *MIRBSD*) set +U ;; esac
{ command export LC_ALL=C; command export IFS=" " && _go_can_split=yes || _go_can_split=; } 2>/dev/null
_go_newline="
"

# _go_print LINE FD prints a line, and _go_byte OCTAL a byte. In mksh, printf is a program.
case ${KSH_VERSION-} in
*KSH*)
	_go_print() { command print -ru"$2" -- "$1"; }
	_go_byte() { command print "\\0$1"; } ;;
*)
	_go_print() { command printf "%s\n" "$1" >&"$2"; }
	_go_byte() { command printf "\\$1"; } ;;
esac

# Reports the mistake $1 in the flags of getopt itself, and exits.
_go_refuse() {
	_go_print "getopt: $1${_go_newline}Try 'getopt --help' for more information." 2
	exit 2
}

# Puts the first character of $1 in _go_char.
_go_first_char() {
	_go_char=${1%%"${1#?}"}
	# ksh gets %% wrong for a word such as vvvv. % is always right, but takes quadratic time.
	case $_go_char in ??*) _go_char=${1%"${1#?}"} ;; esac
}

# Puts $1 in _go_quoted, as one word for the shell that -s named.
_go_quote() {
	_go_quoted=$1
	case $_go_quoting:$1 in
	none:*) return 0 ;;
	csh:*) _go_escape "$1" "'!\\\\[:space:]" ;;
	sh:*\'*) _go_escape_apostrophes "$1" ;;
	esac
	_go_quoted=\'$_go_quoted\'
}

# Puts $1 in _go_quoted, with each character of the set $2 escaped for use inside single quotes.
# Most are put outside the quotes, after a backslash: it's becomes it'\''s. csh wants \\ and \n inside them.
_go_escape() {
	_go_rest=$1 _go_quoted=
	while _go_piece=${_go_rest%%[$2]*}; [ "$_go_piece" != "$_go_rest" ]; do
		_go_rest=${_go_rest#"$_go_piece"}
		_go_first_char "$_go_rest"
		case $_go_char in
		\\) _go_char=\\\\ ;;
		"$_go_newline") _go_char=\\n ;;
		*) _go_char="'\\$_go_char'" ;;
		esac
		_go_quoted=$_go_quoted$_go_piece$_go_char _go_rest=${_go_rest#?}
	done
	_go_quoted=$_go_quoted$_go_rest
}

# The same for apostrophes alone. It splits $1 at them, which is far quicker, unless IFS is readonly.
_go_escape_apostrophes() {
	[ -n "$_go_can_split" ] || { _go_escape "$1" \'; return 0; }
	# The dot keeps an empty last piece from being dropped. `set -f` is on, so no piece is taken for a file pattern.
	_go_rest=$1. _go_quoted= _go_char= IFS=\'
	for _go_piece in $_go_rest; do
		_go_quoted=$_go_quoted$_go_char$_go_piece _go_char="'\\''"
	done
	_go_quoted=${_go_quoted%.} IFS=" "
}

# Adds the word $1 to the output, before the --.
_go_add() {
	_go_quote "$1"
	_go_options="$_go_options $_go_quoted"
}

# Acts on _go_option, a flag of getopt itself, whose value is $1.
_go_apply_flag() {
	case $_go_option in
	-o | --options) _go_script_optstring=$1 _go_has_optstring=yes ;;
	-l | --longoptions) _go_declare_longs "$1" ;;
	-n | --name) _go_program=$1 ;;
	-a | --alternative) _go_alternative=yes ;;
	-q | --quiet) _go_quiet=yes ;;
	-Q | --quiet-output) _go_no_output=yes ;;
	-U | --unknown) _go_keep_unknown=yes ;;
	-u | --unquoted) _go_unquoted=yes ;;
	-s | --shell)
		case $1 in
		sh | bash | dash | ksh | zsh) _go_quoting=sh ;;
		csh | tcsh) _go_quoting=csh ;;
		*) _go_refuse "unknown shell after -s or --shell argument" ;;
		esac ;;
	-T | --test) exit 4 ;;
	-V | --version)
		_go_print "getopt from util-linux 2.42 work-alike: getopt (enhanced) from getopt-ts getopt.sh, compatible with util-linux 2.42" 1
		exit ;;
	-h | --help)
		_go_print "Usage: getopt [flags] -o OPTSTRING [--] ARGUMENT...
  --options --longoptions --alternative --name --shell --unquoted
  --quiet --quiet-output --unknown --test --help --version" 1
		exit ;;
	esac
}

# Adds the names in $1, such as "all,size:", to _go_script_longs.
_go_declare_longs() {
	_go_rest=$1,
	while [ -n "$_go_rest" ]; do
		# A comma, a space, a tab or a newline ends a name.
		_go_piece=${_go_rest%%[,\ "	"$_go_newline]*}
		_go_rest=${_go_rest#"$_go_piece"?} _go_name=${_go_piece%:}
		_go_name=${_go_name%:}
		case $_go_piece in
		: | ::) _go_refuse "empty long option after -l or --long argument" ;;
		?*) _go_script_longs="$_go_script_longs $_go_name,${_go_piece#"$_go_name"}," ;;
		esac
	done
}

# Takes _go_option, which has been read in full, with the value $1.
# util-linux mistakes three declared letters for the other results of getopt(3), and so do we: ? for an error, the byte
# 1 for an operand, and the byte 255 for the end of the options, which also loses the operands so far.
_go_accept() {
	_go_expect=anything
	case $_go_phase:$_go_option in
	flags:*) _go_apply_flag "$1" ;;
	arguments:-\?) _go_reject "" ;;
	"arguments:-$_go_byte_1") _go_add "$1" ;;
	"arguments:-$_go_byte_255")
		_go_operands= _go_saved_operands= _go_expect=operand
		[ -z "$_go_cluster" ] || { _go_quote "$_go_word"; _go_operands=" $_go_quoted" _go_cluster=; } ;;
	*)
		_go_options="$_go_options $_go_option"
		# For the letter + in "+a+", util-linux looks for a colon after the first +.
		[ "$_go_option" != "-$_go_mode" ] || _go_colons=$_go_silent
		[ -z "$_go_colons" ] || _go_add "$1" ;;
	esac
}

# Reports the mistake $1 in an option, or under -U passes the option on. $2 is set if its value is missing.
_go_reject() {
	[ "$_go_phase" = arguments ] || _go_refuse "$1"
	_go_status=${_go_status:-1} _go_expect=anything
	if [ -z "$_go_keep_unknown" ]; then
		[ -z "$1" ] || [ -n "$_go_quiet$_go_silent" ] || _go_print "$_go_program: $1" 2 || _go_status=3
	# util-linux drops the option under POSIXLY_CORRECT, or if its value is missing and the optstring starts with a colon.
	elif [ -z "$_go_posix${2:+$_go_silent}" ]; then
		_go_add "$_go_typed"
		[ -z "$_go_took_word" ] || _go_add "$_go_word"
		[ -n "$_go_cluster" ] || _go_expect=unknown-value
	fi
}

# Counts in _go_matches the long options that the name $2 may stand for, and lists them in _go_candidates.
# $1 goes before each name in that list, which is for a message. The last match is left in _go_name and _go_colons.
_go_find_long() {
	_go_rest=$_go_longs _go_matches=0 _go_candidates=
	case $_go_phase:$2 in
	*[\ ,]*) return 0 ;;
	# --unknown is not in the list of flags, so that --u and --un still mean --unquoted.
	flags:unk*) _go_rest=" unknown,," ;;
	esac
	# A name in full hides the longer names that start with it, so the list is cut down to its entry.
	case $_go_rest in *" $2,"*)
		_go_rest=${_go_rest#*" $2,"}
		_go_rest=" $2,${_go_rest%%,*}," ;;
	esac
	while :; do
		case $_go_rest in *" $2"*) _go_rest=${_go_rest#*" $2"} ;; *) break ;; esac
		_go_name=$2${_go_rest%%,*} _go_rest=${_go_rest#*,}
		_go_colons=${_go_rest%%,*} _go_matches=$((_go_matches + 1)) _go_candidates="$_go_candidates '$1$_go_name'"
	done
}

# Reads the long option $2, which is name or name=value, and was typed after $1: "--", "-" or "-W ".
_go_read_long() {
	_go_find_long "$1" "${2%%=*}"
	_go_option=--$_go_name _go_cluster=
	# How many names match, the option's colons (none, : or ::), and what was typed.
	case $_go_matches:$_go_colons/$2 in
	0:*) _go_reject "unrecognized option '$1$2'" ;;
	1:/*=*) _go_reject "option '$1$_go_name' doesn't allow an argument" ;;
	1:*=*) _go_accept "${2#*=}" ;;
	1::/*) _go_expect=value _go_if_missing="option '$1$_go_name' requires an argument" ;;
	1:*) _go_accept "" ;;
	*) _go_reject "option '$1$2' is ambiguous; possibilities:$_go_candidates" ;;
	esac
}

# Reads _go_word as letters, such as -v or -vfFILE.
_go_read_letters() {
	_go_cluster=${_go_word#-}
	while [ -n "$_go_cluster" ]; do
		_go_first_char "$_go_cluster"
		_go_cluster=${_go_cluster#?} _go_option=-$_go_char _go_typed=-$_go_char
		# The letter, and what follows it in the optstring. That is all of it if the letter is not there.
		case $_go_char${_go_optstring#*"$_go_char"} in
		[:\;]* | "$_go_char$_go_optstring") _go_reject "invalid option -- '$_go_char'" ;;
		# With "W;" in the optstring, -W name means --name. Two colons mean a value that counts only if it is attached.
		W\;*) _go_read_value long-name ;;
		?::*) _go_read_value anything ;;
		?:*) _go_read_value value ;;
		*) _go_colons=; _go_accept "" ;;
		esac
	done
}

# Gives the rest of the cluster to the letter just read. If there is none, $1 says what the next word is.
_go_read_value() {
	# $2 keeps the rest, since the cluster is used up.
	set -- "$1" "$_go_cluster"
	_go_typed=$_go_option$2 _go_cluster= _go_colons=:
	case $1:$2 in
	long-name: | value:) _go_expect=$1 _go_if_missing="option requires an argument -- '$_go_char'" ;;
	long-name:*) _go_read_long "-W " "$2" ;;
	*) _go_accept "$2" ;;
	esac
}

# Under -a, reads _go_word, which has one dash, as a long option or else as letters.
_go_read_either() {
	set -- "${_go_word#-}"
	_go_first_char "$1"
	_go_find_long - "${1%%=*}"
	# Letters win if the first is declared, and it stands alone or no long name starts so.
	case $_go_optstring in *"$_go_char"*)
		if [ "${#1}" = 1 ] || [ "$_go_matches" = 0 ]; then _go_read_letters; return 0; fi ;;
	esac
	_go_read_long - "$1"
}

# Moves the output so far into numbered variables, since adding to a long string is slow.
# The two _go_saved_ lists get only the names of those, as in "$_go_options100$_go_options200".
_go_save_output() {
	eval "_go_options$_go_count=\$_go_options _go_operands$_go_count=\$_go_operands"
	_go_saved_options=$_go_saved_options\$_go_options$_go_count _go_options=
	_go_saved_operands=$_go_saved_operands\$_go_operands$_go_count _go_operands=
}

# Reads its arguments, and counts them in _go_count. Among the flags of getopt, it stops after -- or at an operand.
_go_scan() {
	_go_expect=anything _go_count=0 _go_saved_options= _go_saved_operands=
	for _go_word in "$@"; do
		case $((_go_count += 1)) in
		# The loop has its own copy of the words. bash 3.2 would copy them all again at each call of a function.
		1) set -- ;;
		# At every hundredth word.
		*00) _go_save_output ;;
		esac
		# A word with a dash is no value for an unknown option.
		case $_go_expect:$_go_word in unknown-value:-*) _go_expect=anything ;; esac
		case $_go_expect:$_go_word in
		value:*) _go_took_word=yes; _go_accept "$_go_word" ;;
		long-name:*) _go_took_word=yes; _go_read_long "-W " "$_go_word" ;;
		unknown-value:*) _go_expect=anything; _go_add "$_go_word" ;;
		anything:--) _go_expect=operand; [ "$_go_phase" = arguments ] || break ;;
		anything:--*) _go_typed=$_go_word _go_took_word=; _go_read_long -- "${_go_word#--}" ;;
		anything:-?*)
			_go_typed=$_go_word _go_took_word=
			case $_go_phase:$_go_alternative in arguments:yes) _go_read_either ;; *) _go_read_letters ;; esac ;;
		*)
			case $_go_phase:$_go_expect:$_go_order in
			flags:*) _go_count=$((_go_count - 1)); break ;;
			*:anything:-) _go_add "$_go_word"; continue ;;
			*:+) _go_expect=operand ;;
			esac
			_go_quote "$_go_word"
			_go_operands="$_go_operands $_go_quoted" ;;
		esac
	done
	case $_go_expect in value | long-name) _go_reject "$_go_if_missing" missing ;; esac
}

# The script, or its environment, may have set any of these.
_go_script_optstring= _go_has_optstring= _go_script_longs= _go_alternative= _go_quiet= _go_no_output= _go_keep_unknown=
_go_unquoted= _go_posix= _go_mode= _go_silent= _go_byte_1= _go_byte_255= _go_options= _go_operands= _go_status= _go_colons=
_go_program=getopt _go_quoting=sh
case $_go_exported in *" POSIXLY_CORRECT="*) _go_posix=yes ;; esac

case ${1--} in -*) _go_phase=flags ;; *) _go_phase=arguments ;; esac
case $_go_exported in *" GETOPT_COMPATIBLE="*) _go_phase=arguments ;; esac
if [ "$_go_phase" = flags ]; then
	_go_optstring=ahl:n:o:qQs:TuUV
	_go_longs=" options,:, longoptions,:, quiet,, quiet-output,, shell,:, test,, unquoted,, help,, alternative,, name,:, version,,"
	_go_scan "$@"
	shift "$_go_count"
	if [ -z "$_go_has_optstring" ]; then
		[ "$#" != 0 ] || _go_refuse "missing optstring argument"
		_go_script_optstring=$1
		shift
	fi
	# An optstring may start with a mode: + ends the options at the first operand, and - leaves operands in their
	# places. Under POSIXLY_CORRECT the mode is +, and a dash is a letter.
	_go_optstring=$_go_script_optstring _go_mode=${_go_posix:++}
	case $_go_posix:$_go_optstring in
	:[+-]* | yes:+*) _go_mode=${_go_optstring%"${_go_optstring#?}"} _go_optstring=${_go_optstring#?} ;;
	esac
	_go_order=$_go_mode
else
	# The traditional form, `getopt OPTSTRING ARGUMENT...`, quotes nothing and ignores a mode.
	_go_unquoted=yes _go_optstring=${1#"${1%%[!+-]*}"} _go_order=${_go_posix:++}
	[ "$#" = 0 ] || shift
fi

_go_phase=arguments _go_longs=$_go_script_longs
[ -z "$_go_unquoted" ] || _go_quoting=none
case $_go_optstring in :*) _go_silent=yes ;; esac
case $_go_optstring in *[![:print:]]*) _go_byte_1=$(_go_byte 001) _go_byte_255=$(_go_byte 377 2>/dev/null) ;; esac
_go_scan "$@"

# Only the names of variables are evaluated here, never their values.
eval "_go_options=$_go_saved_options\$_go_options _go_operands=$_go_saved_operands\$_go_operands"
[ -n "$_go_no_output" ] || _go_print "$_go_options --$_go_operands" 1 2>/dev/null || {
	_go_print "getopt: write error" 2
	exit 3
}
exit "${_go_status:-0}"
	# END late
)

# ksh93, whose version starts with V, passes `POSIXLY_CORRECT=1 getopt` on only to this kind of function.
# And `set -a` makes bash export functions.
case ${KSH_VERSION-}/${BASH_VERSION+$-} in
V*) eval 'function getopt { _go_any_call "$@" || return "$?"; }' ;;
/*a*) eval 'export -fn getopt _go_is_plain_shell _go_forget _go_ordinary_call _go_ordinary_long _go_ordinary_letters _go_any_call' ;;
esac

}
